// SPDX-License-Identifier: GPL-2.0
/* The charlcd operations. They edit the wanted picture, and their caller flushes. */
#include <linux/errno.h>
#include <linux/workqueue.h>

#include "../compat.h"
#include "front.h"

static struct s6a00xx_screen *edit(struct charlcd *core)
{
	struct s6a00xx_front *front = core->drvdata;

	mutex_lock(&front->wanted.lock);
	return &front->wanted.screen;
}

static int done(struct charlcd *core)
{
	struct s6a00xx_front *front = core->drvdata;

	mutex_unlock(&front->wanted.lock);
	return 0;
}

/*
 * The core stops calling print once its cursor reaches the width. One spare
 * column lets the rest of a character in the last real one come through.
 */
static void set_width(struct charlcd *core, const struct s6a00xx_screen *screen)
{
	core->width = s6a00xx_columns(screen) + 1;
}

/* Catches up with a font chosen through sysfs. */
void s6a00xx_charlcd_resize(struct s6a00xx_front *front)
{
	set_width(front->charlcd, edit(front->charlcd));
	done(front->charlcd);
}

/* Puts text, charset and glyphs back as the board starts. The caller holds both locks. */
void s6a00xx_reset_text(struct s6a00xx_front *front)
{
	s6a00xx_screen_reset_text(&front->wanted.screen);
	s6a00xx_stream_reset(&front->stream);
	if (front->charlcd) {
		front->charlcd->addr.x = 0;
		front->charlcd->addr.y = 0;
	}
}

static int move_cursor(struct charlcd *core, unsigned int column)
{
	struct s6a00xx_screen *screen = edit(core);

	screen->row = core->addr.y;
	s6a00xx_pen_move(&screen->pen, column);

	return done(core);
}

void s6a00xx_charlcd_goto(struct s6a00xx_front *front, unsigned int column, unsigned int row)
{
	front->charlcd->addr.x = column;
	front->charlcd->addr.y = row;
	move_cursor(front->charlcd, column);
}

static int s6a00xx_print(struct charlcd *core, int byte)
{
	struct s6a00xx_screen *screen = edit(core);
	int advance = -screen->pen.column;

	s6a00xx_screen_print(screen, byte);
	advance += screen->pen.column;
	done(core);

	/* The core steps on by one, or not at all. */
	if (advance == 1)
		return 0;

	core->addr.x += advance;
	return 1;
}

/* The core checks no range and truncates to int, which could land back on the glass. */
static int s6a00xx_gotoxy(struct charlcd *core, unsigned int column, unsigned int row)
{
	core->addr.x = min_t(unsigned long, core->addr.x, U8_MAX);
	core->addr.y = min_t(unsigned long, core->addr.y, U8_MAX);

	return move_cursor(core, core->addr.x);
}

static int s6a00xx_home(struct charlcd *core)
{
	return move_cursor(core, 0);
}

static int s6a00xx_shift_cursor(struct charlcd *core, enum charlcd_shift_dir direction)
{
	if (direction == CHARLCD_SHIFT_LEFT)
		return core->addr.x ? move_cursor(core, core->addr.x - 1) : -ERANGE;

	return core->addr.x + 1 < core->width ? move_cursor(core, core->addr.x + 1) : -ERANGE;
}

static int s6a00xx_shift_display(struct charlcd *core, enum charlcd_shift_dir direction)
{
	s6a00xx_screen_shift(edit(core), direction == CHARLCD_SHIFT_LEFT);
	return done(core);
}

static int s6a00xx_clear_display(struct charlcd *core)
{
	s6a00xx_screen_clear(edit(core));
	return done(core);
}

/* Undoes what escapes did, and keeps glyphs and whatever sysfs has set. */
static int s6a00xx_init_display(struct charlcd *core)
{
	struct s6a00xx_screen *screen = edit(core);
	struct s6a00xx_front *front = core->drvdata;
	bool light_off = !front->backlight_from_sysfs;

	s6a00xx_screen_clear(screen);
	s6a00xx_screen_set_font(screen, front->default_font_width);
	screen->modes.display = true;
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->modes.first_row_only = false;
	s6a00xx_request_recovery(&front->wanted, S6A00XX_RECOVERY_REFRESH);

	set_width(core, screen);
	core->addr.x = 0;
	core->addr.y = 0;
	done(core);

	if (light_off)
		charlcd_backlight(core, CHARLCD_OFF);

	return 0;
}

static int s6a00xx_display(struct charlcd *core, enum charlcd_onoff state)
{
	edit(core)->modes.display = state;
	return done(core);
}

static int s6a00xx_cursor(struct charlcd *core, enum charlcd_onoff state)
{
	edit(core)->modes.cursor = state;
	return done(core);
}

static int s6a00xx_blink(struct charlcd *core, enum charlcd_onoff state)
{
	edit(core)->modes.blink = state;
	return done(core);
}

static int s6a00xx_fontsize(struct charlcd *core, enum charlcd_fontsize font)
{
	struct s6a00xx_screen *screen = edit(core);

	if (s6a00xx_has(&screen->layout, S6A00XX_FONT_WIDTH))
		s6a00xx_screen_set_font(screen, font == CHARLCD_FONTSIZE_LARGE ? 6 : 5);
	set_width(core, screen);

	return done(core);
}

/* The chip keeps its duty cycle, which belongs to the glass. */
static int s6a00xx_lines(struct charlcd *core, enum charlcd_lines count)
{
	edit(core)->modes.first_row_only = count == CHARLCD_LINES_1;
	return done(core);
}

/* Returns non-zero once the escape is complete. */
static int s6a00xx_redefine_char(struct charlcd *core, char *escape)
{
	struct s6a00xx_screen *screen;
	u8 glyph[S6A00XX_GLYPH_ROWS];
	unsigned int slot;
	int rows;

	rows = s6a00xx_parse_glyph(escape, &slot, glyph);
	if (rows < 0)
		return rows != -EAGAIN;

	screen = edit(core);
	if (slot < screen->layout.glyphs)
		s6a00xx_screen_set_ram(screen, S6A00XX_CGRAM, slot * S6A00XX_GLYPH_ROWS, glyph,
				       rows);
	done(core);

	return 1;
}

static void s6a00xx_backlight(struct charlcd *core, enum charlcd_onoff state)
{
	u8 *light = &edit(core)->modes.knob[S6A00XX_BACKLIGHT];
	struct s6a00xx_front *front = core->drvdata;
	bool flash_ended = state == CHARLCD_OFF && current_work();

	/* A flash does not put out a light that sysfs has turned on. */
	if (*light != state && !(flash_ended && front->backlight_from_sysfs)) {
		*light = state;
		front->backlight_from_sysfs = false;
	}
	done(core);

	if (flash_ended)
		s6a00xx_flush_soon(front->flusher);
}

static const struct charlcd_ops s6a00xx_charlcd_ops = {
	.backlight = s6a00xx_backlight,
	.print = s6a00xx_print,
	.gotoxy = s6a00xx_gotoxy,
	.home = s6a00xx_home,
	.clear_display = s6a00xx_clear_display,
	.init_display = s6a00xx_init_display,
	.shift_cursor = s6a00xx_shift_cursor,
	.shift_display = s6a00xx_shift_display,
	.display = s6a00xx_display,
	.cursor = s6a00xx_cursor,
	.blink = s6a00xx_blink,
	.fontsize = s6a00xx_fontsize,
	.lines = s6a00xx_lines,
	.redefine_char = s6a00xx_redefine_char,
};

struct charlcd *s6a00xx_charlcd_alloc(struct s6a00xx_front *front)
{
	struct charlcd *core = charlcd_alloc(0);

	if (!core)
		return NULL;

	core->ops = &s6a00xx_charlcd_ops;
	core->height = front->wanted.screen.layout.rows;
	core->drvdata = front;
	set_width(core, &front->wanted.screen);

	return core;
}
