// SPDX-License-Identifier: GPL-2.0
/*
 * The operations that charlcd calls. They act only on what a program has written, and
 * ignore charlcd's own boot and shutdown messages. Those would reach only one panel, so
 * core/messages.c shows them instead.
 */
#include "devlcd.h"

/* Returns the picture to edit, or NULL. */
static struct s6a00xx_screen *note_call(struct charlcd *lcd)
{
	struct s6a00xx_charlcd *charlcd = lcd->drvdata;

	charlcd->called = true;
	return charlcd->screen;
}

static int s6a00xx_print(struct charlcd *lcd, int byte)
{
	struct s6a00xx_screen *screen = note_call(lcd);
	u8 text = byte;
	int advance;

	if (!screen)
		return 0;

	advance = -screen->pen.column;
	s6a00xx_screen_print(screen, &text, 1);
	advance += screen->pen.column;

	/* charlcd moves its cursor on by one cell if this returns 0, and else not at all. */
	if (advance == 1)
		return 0;

	lcd->addr.x += advance;
	return 1;
}

static int goto_charlcd_cursor(struct charlcd *lcd)
{
	struct s6a00xx_screen *screen = note_call(lcd);

	if (screen)
		s6a00xx_goto(screen, lcd->addr.x, lcd->addr.y);
	return 0;
}

/* Use lcd->addr, not the arguments: cut to 32 bits, column 4294967296 would be column 0. */
static int s6a00xx_gotoxy(struct charlcd *lcd, unsigned int column, unsigned int row)
{
	return goto_charlcd_cursor(lcd);
}

static int s6a00xx_shift_cursor(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct s6a00xx_screen *screen = note_call(lcd);

	return screen && s6a00xx_step_cursor(screen, direction == CHARLCD_SHIFT_LEFT) ? 0 : -ERANGE;
}

static int s6a00xx_shift_display(struct charlcd *lcd, enum charlcd_shift_dir direction)
{
	struct s6a00xx_screen *screen = note_call(lcd);

	if (screen)
		s6a00xx_screen_shift(screen, direction == CHARLCD_SHIFT_LEFT);
	return 0;
}

static int s6a00xx_clear_display(struct charlcd *lcd)
{
	struct s6a00xx_screen *screen = note_call(lcd);

	if (screen)
		s6a00xx_form_feed(screen);
	return 0;
}

/* charlcd calls this after each byte of the escape, until it returns non-zero. */
static int s6a00xx_redefine_char(struct charlcd *lcd, char *escape)
{
	struct s6a00xx_charlcd *charlcd = lcd->drvdata;

	if (charlcd->screen)
		s6a00xx_define_glyph(charlcd->screen, escape);
	return !!strchr(escape, ';');
}

/* feed.c sets the switches, and so these four have nothing to do. */
static int ignore_init(struct charlcd *lcd)
{
	return 0;
}

static int ignore_switch(struct charlcd *lcd, enum charlcd_onoff state)
{
	return 0;
}

static int ignore_fontsize(struct charlcd *lcd, enum charlcd_fontsize font)
{
	return 0;
}

static int ignore_lines(struct charlcd *lcd, enum charlcd_lines count)
{
	return 0;
}

static const struct charlcd_ops s6a00xx_charlcd_ops = {
	.print = s6a00xx_print,
	.gotoxy = s6a00xx_gotoxy,
	.home = goto_charlcd_cursor,
	.clear_display = s6a00xx_clear_display,
	.shift_cursor = s6a00xx_shift_cursor,
	.shift_display = s6a00xx_shift_display,
	.redefine_char = s6a00xx_redefine_char,
	.init_display = ignore_init,
	.display = ignore_switch,
	.cursor = ignore_switch,
	.blink = ignore_switch,
	.fontsize = ignore_fontsize,
	.lines = ignore_lines,
};

int s6a00xx_charlcd_alloc(struct s6a00xx_charlcd *charlcd)
{
	charlcd->lcd = charlcd_alloc(0);
	if (!charlcd->lcd)
		return -ENOMEM;

	charlcd->lcd->ops = &s6a00xx_charlcd_ops;
	charlcd->lcd->drvdata = charlcd;
	charlcd->lcd->width = 1;
	charlcd->lcd->height = 1;

	return 0;
}
