// SPDX-License-Identifier: GPL-2.0
/* Converts between a picture and the structs of the ioctls. */
#include "layers.h"

#define TEXT_PARTS	(S6A00XX_PART_TEXT | S6A00XX_PART_SCREEN)
#define SETTABLE_PARTS	(TEXT_PARTS | S6A00XX_PART_GLYPHS | S6A00XX_PART_CURSOR |	\
			 S6A00XX_PART_CHARSET | S6A00XX_PART_SCROLL)

/* Fills in what @info says of the picture, and leaves the rest. */
void s6a00xx_screen_describe(const struct s6a00xx_screen *screen, struct s6a00xx_info *info)
{
	info->rows = screen->layout.rows;
	info->columns = s6a00xx_columns(screen);
	info->lines = s6a00xx_reachable_lines(screen);
	info->line_cells = screen->layout.line_cells;
	info->glyph_slots = screen->layout.glyph_slots;
	info->font_width = screen->modes.knob[S6A00XX_FONT_WIDTH];
	if (s6a00xx_has(&screen->layout, S6A00XX_BACKLIGHT))
		info->flags |= S6A00XX_INFO_LIGHT;
	if (s6a00xx_has(&screen->layout, S6A00XX_SCROLL_DOTS))
		info->flags |= S6A00XX_INFO_SCROLL;
}

static int check_frame(const struct s6a00xx_screen *screen, const struct s6a00xx_frame *frame)
{
	u32 parts = frame->parts;

	if (parts & ~SETTABLE_PARTS || (parts & TEXT_PARTS) == TEXT_PARTS)
		return -EINVAL;
	if (parts & S6A00XX_PART_CHARSET && frame->charset > S6A00XX_CHARSET_HD44780)
		return -EINVAL;
	if (parts & S6A00XX_PART_GLYPHS && frame->define_glyphs & ~s6a00xx_all_slots(screen))
		return -ERANGE;

	if (parts & S6A00XX_PART_CURSOR && frame->cursor_style != S6A00XX_CURSOR_OFF) {
		if (frame->cursor_style > S6A00XX_CURSOR_BLINK)
			return -EINVAL;
		if (!s6a00xx_can_place_cursor(screen, frame->cursor_row, frame->cursor_column))
			return -ERANGE;
	}

	if (parts & S6A00XX_PART_SCROLL) {
		if (!s6a00xx_has(&screen->layout, S6A00XX_SCROLL_DOTS))
			return -EOPNOTSUPP;
		if (frame->scroll_rows >> screen->layout.rows ||
		    frame->scroll_dots > S6A00XX_MAX_SCROLL_DOTS)
			return -ERANGE;
	}

	return 0;
}

static void set_glyphs(struct s6a00xx_screen *screen, const struct s6a00xx_frame *frame)
{
	unsigned int slot;

	for (slot = 0; slot < screen->layout.glyph_slots; slot++)
		if (frame->define_glyphs & BIT(slot))
			s6a00xx_screen_set_ram(screen, S6A00XX_CGRAM, slot * S6A00XX_GLYPH_ROWS,
					       frame->glyphs[slot], S6A00XX_GLYPH_ROWS);
	screen->modes.knob[S6A00XX_USER_GLYPHS] &= ~frame->free_glyphs;
}

/* Sets every part of @frame or none. @text is a copy of its text, with a NUL after it. */
int s6a00xx_screen_set_frame(struct s6a00xx_screen *screen, const struct s6a00xx_frame *frame,
			     const char *text)
{
	int ret;

	ret = check_frame(screen, frame);
	if (!ret && frame->parts & S6A00XX_PART_TEXT)
		ret = s6a00xx_screen_set_rows(screen, text, frame->text_size);
	if (!ret && frame->parts & S6A00XX_PART_SCREEN)
		ret = s6a00xx_screen_set_text(screen, text, frame->text_size);
	if (ret)
		return ret;

	if (frame->parts & S6A00XX_PART_GLYPHS)
		set_glyphs(screen, frame);
	if (frame->parts & S6A00XX_PART_CURSOR)
		screen->placed_cursor = (struct s6a00xx_placed_cursor){
			frame->cursor_style, frame->cursor_row, frame->cursor_column
		};
	if (frame->parts & S6A00XX_PART_CHARSET)
		screen->charset = frame->charset;
	if (frame->parts & S6A00XX_PART_SCROLL) {
		screen->modes.knob[S6A00XX_SCROLL_ROWS] = frame->scroll_rows;
		screen->modes.knob[S6A00XX_SCROLL_DOTS] = frame->scroll_dots;
	}

	return 0;
}

/*
 * Returns the cursor that shows on @glass, placed or a stream's, at its position after any
 * shift.
 */
static struct s6a00xx_placed_cursor visible_cursor(const struct s6a00xx_screen *glass)
{
	const struct s6a00xx_layout *layout = &glass->layout;
	struct s6a00xx_placed_cursor placed = {};
	struct s6a00xx_cursor cursor;

	if (!s6a00xx_shows_cursor(glass, &cursor))
		return placed;

	placed.row = (cursor.row + layout->lines - glass->modes.knob[S6A00XX_LINE_SHIFT]) %
		     layout->lines;
	placed.column = s6a00xx_shifted_column(glass, &cursor);
	if (placed.row < layout->rows && placed.column < s6a00xx_columns(glass))
		placed.style = cursor.line && !cursor.blink ? S6A00XX_CURSOR_LINE :
							      S6A00XX_CURSOR_BLINK;

	return placed;
}

/*
 * Fills in @frame from @screen, or from the glass if it asks for that. If it asks for the
 * text, that goes to @text, which must have room for S6A00XX_MAX_TEXT.
 */
int s6a00xx_get_frame(struct s6a00xx_stack *stack, struct s6a00xx_screen *screen,
		      struct s6a00xx_frame *frame, char *text)
{
	bool glass = frame->parts & S6A00XX_PART_GLASS;
	struct s6a00xx_placed_cursor cursor;
	size_t len = 0;

	if (frame->parts & ~(SETTABLE_PARTS | S6A00XX_PART_GLASS))
		return -EINVAL;

	if (glass)
		screen = s6a00xx_compose_glass(stack);
	else
		s6a00xx_glyphs_assign(screen);

	if (frame->parts & TEXT_PARTS)
		len = glass ? s6a00xx_glass_get_text(screen, text) :
			      s6a00xx_screen_get_text(screen, 0, text);
	if (len > frame->text_size)
		return -ENOBUFS;

	cursor = glass ? visible_cursor(screen) : screen->placed_cursor;
	if (cursor.style == S6A00XX_CURSOR_OFF)
		cursor = (struct s6a00xx_placed_cursor){};

	frame->text_size = len;
	memcpy(frame->glyphs, screen->cgram, sizeof(frame->glyphs));
	frame->define_glyphs = screen->modes.knob[S6A00XX_USER_GLYPHS];
	frame->free_glyphs = 0;
	frame->cursor_style = cursor.style;
	frame->cursor_row = cursor.row;
	frame->cursor_column = cursor.column;
	frame->charset = screen->charset;
	frame->scroll_rows = screen->modes.knob[S6A00XX_SCROLL_ROWS];
	frame->scroll_dots = screen->modes.knob[S6A00XX_SCROLL_DOTS];

	return 0;
}
