// SPDX-License-Identifier: GPL-2.0
/*
 * The operations that charlcd calls. They only edit the wanted picture. The code
 * that handed the bytes to charlcd asks for a flush afterwards.
 */
#include <linux/ctype.h>
#include <linux/errno.h>

#include "../front.h"

static struct s6a00xx_wanted *wanted_of(struct charlcd *lcd)
{
	struct s6a00xx_front *front = lcd->drvdata;

	return &front->wanted;
}

/*
 * charlcd stops calling print once its cursor reaches the width. It is told of one
 * column more than the glass has, so that a character in the last column can still
 * receive its remaining bytes or its accent.
 */
static void set_width(struct charlcd *lcd, const struct s6a00xx_screen *screen)
{
	lcd->width = s6a00xx_columns(screen) + 1;
}

/* Updates charlcd's width, which is out of date if sysfs has changed the font. */
void s6a00xx_charlcd_resize(struct s6a00xx_front *front)
{
	mutex_lock(&front->wanted.lock);
	set_width(front->charlcd, &front->wanted.screen);
	mutex_unlock(&front->wanted.lock);
}

static void move_cursor(struct charlcd *lcd, unsigned int column)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	wanted->screen.row = lcd->addr.y;
	s6a00xx_pen_move(&wanted->screen.pen, column);
	mutex_unlock(&wanted->lock);
}

void s6a00xx_charlcd_goto(struct s6a00xx_front *front, unsigned int column, unsigned int row)
{
	lockdep_assert_held(&front->wanted.frame_lock);

	front->charlcd->addr.x = column;
	front->charlcd->addr.y = row;
	move_cursor(front->charlcd, column);
}

/* Prints text that has no controls, and moves charlcd's cursor as if charlcd had done it. */
void s6a00xx_charlcd_print(struct s6a00xx_front *front, const u8 *text, size_t len)
{
	lockdep_assert_held(&front->wanted.frame_lock);

	mutex_lock(&front->wanted.lock);
	s6a00xx_screen_print(&front->wanted.screen, text, len);
	front->charlcd->addr.x = front->wanted.screen.pen.column;
	mutex_unlock(&front->wanted.lock);
}

static int s6a00xx_print(struct charlcd *lcd, int byte)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);
	u8 text = byte;
	int advance;

	mutex_lock(&wanted->lock);
	advance = -wanted->screen.pen.column;
	s6a00xx_screen_print(&wanted->screen, &text, 1);
	advance += wanted->screen.pen.column;
	mutex_unlock(&wanted->lock);

	/* charlcd moves its cursor on by one cell if this returns 0, and else not at all. */
	if (advance == 1)
		return 0;

	lcd->addr.x += advance;
	return 1;
}

/*
 * charlcd does not check the range of a goto, and truncates the arguments to int.
 * Column 4294967296 would then become column 0, so the untruncated numbers in lcd->addr
 * are used.
 */
static int s6a00xx_gotoxy(struct charlcd *lcd, unsigned int column, unsigned int row)
{
	lcd->addr.x = min_t(unsigned long, lcd->addr.x, U8_MAX);
	lcd->addr.y = min_t(unsigned long, lcd->addr.y, U8_MAX);
	move_cursor(lcd, lcd->addr.x);

	return 0;
}

static int s6a00xx_home(struct charlcd *lcd)
{
	move_cursor(lcd, 0);
	return 0;
}

static int s6a00xx_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	if (direction == CHARLCD_SHIFT_LEFT && lcd->addr.x > 0)
		move_cursor(lcd, lcd->addr.x - 1);
	else if (direction == CHARLCD_SHIFT_RIGHT && lcd->addr.x + 1 < lcd->width)
		move_cursor(lcd, lcd->addr.x + 1);
	else
		return -ERANGE;

	return 0;
}

static int s6a00xx_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	s6a00xx_screen_shift(&wanted->screen, direction == CHARLCD_SHIFT_LEFT);
	mutex_unlock(&wanted->lock);

	return 0;
}

static int s6a00xx_clear_display(struct charlcd *lcd)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	s6a00xx_screen_clear(&wanted->screen);
	mutex_unlock(&wanted->lock);

	return 0;
}

/* Undoes what escapes have done. It keeps the glyphs, and whatever sysfs has set. */
static int s6a00xx_init_display(struct charlcd *lcd)
{
	struct s6a00xx_front *front = lcd->drvdata;
	struct s6a00xx_screen *screen = &front->wanted.screen;
	bool light_off;

	mutex_lock(&front->wanted.lock);
	s6a00xx_screen_clear(screen);
	s6a00xx_screen_set_font(screen, front->default_font_width);
	screen->modes.display = true;
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->placed_cursor.style = S6A00XX_CURSOR_OFF;
	screen->modes.first_row_only = false;
	s6a00xx_request_recovery(&front->wanted, S6A00XX_RECOVERY_REFRESH);
	set_width(lcd, screen);
	light_off = !front->default_backlight;
	if (front->default_backlight) {
		screen->modes.knob[S6A00XX_BACKLIGHT] = 1;
		front->backlight_from_sysfs = true;
	}
	mutex_unlock(&front->wanted.lock);

	lcd->addr.x = 0;
	lcd->addr.y = 0;
	if (light_off)
		charlcd_backlight(lcd, CHARLCD_OFF);

	return 0;
}

static int s6a00xx_display(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	wanted->screen.modes.display = state;
	mutex_unlock(&wanted->lock);

	return 0;
}

static int s6a00xx_cursor(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	wanted->screen.modes.cursor = state;
	wanted->screen.placed_cursor.style = S6A00XX_CURSOR_OFF;
	mutex_unlock(&wanted->lock);

	return 0;
}

static int s6a00xx_blink(struct charlcd *lcd, enum charlcd_onoff state)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	wanted->screen.modes.blink = state;
	wanted->screen.placed_cursor.style = S6A00XX_CURSOR_OFF;
	mutex_unlock(&wanted->lock);

	return 0;
}

static int s6a00xx_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	if (s6a00xx_has(&wanted->screen.layout, S6A00XX_FONT_WIDTH))
		s6a00xx_screen_set_font(&wanted->screen, font == CHARLCD_FONTSIZE_LARGE ? 6 : 5);
	set_width(lcd, &wanted->screen);
	mutex_unlock(&wanted->lock);

	return 0;
}

/* This only blanks the other rows. The chip's number of lines must go on matching the glass. */
static int s6a00xx_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);

	mutex_lock(&wanted->lock);
	wanted->screen.modes.first_row_only = count == CHARLCD_LINES_1;
	mutex_unlock(&wanted->lock);

	return 0;
}

/* charlcd calls this after each byte of the escape, until it returns non-zero. */
static int s6a00xx_redefine_char(struct charlcd *lcd, char *escape)
{
	struct s6a00xx_wanted *wanted = wanted_of(lcd);
	u8 glyph[S6A00XX_GLYPH_ROWS];
	unsigned int slot;
	int rows;

	rows = s6a00xx_parse_glyph(escape, &slot, glyph);
	if (rows < 0)
		return rows != -EAGAIN;

	mutex_lock(&wanted->lock);
	if (slot < wanted->screen.layout.glyphs)
		s6a00xx_screen_set_ram(&wanted->screen, S6A00XX_CGRAM, slot * S6A00XX_GLYPH_ROWS,
				       glyph, rows);
	mutex_unlock(&wanted->lock);

	return 1;
}

/*
 * charlcd remembers each switch, and ignores an escape that would not change it.
 * But sysfs and the device tree change the same things behind its back. So once
 * charlcd has run ESC[L with @command, this makes sure that the command has acted.
 */
void s6a00xx_charlcd_enforce(struct s6a00xx_front *front, char command)
{
	enum charlcd_onoff state = isupper(command) || command == '+' ? CHARLCD_ON : CHARLCD_OFF;
	struct charlcd *lcd = front->charlcd;

	switch (tolower(command)) {
	case 'b':
		s6a00xx_blink(lcd, state);
		break;
	case 'c':
		s6a00xx_cursor(lcd, state);
		break;
	case 'd':
		s6a00xx_display(lcd, state);
		break;
	case 'f':
		s6a00xx_fontsize(lcd, state ? CHARLCD_FONTSIZE_LARGE : CHARLCD_FONTSIZE_SMALL);
		break;
	case 'n':
		s6a00xx_lines(lcd, state ? CHARLCD_LINES_2 : CHARLCD_LINES_1);
		break;
	case '+':
	case '-':
		s6a00xx_charlcd_switch_light(front, state);
		break;
	case '*':
		s6a00xx_charlcd_flash(front);
		break;
	}
}

static const struct charlcd_ops s6a00xx_charlcd_ops = {
	.backlight = s6a00xx_charlcd_backlight,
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
	struct charlcd *lcd = charlcd_alloc(0);

	if (!lcd)
		return NULL;

	lcd->ops = &s6a00xx_charlcd_ops;
	lcd->height = front->wanted.screen.layout.rows;
	lcd->drvdata = front;
	set_width(lcd, &front->wanted.screen);

	return lcd;
}
