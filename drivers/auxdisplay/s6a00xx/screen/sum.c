// SPDX-License-Identifier: GPL-2.0
/* Adds the layers to the base, which gives the picture that goes to the glass. */
#include "layers.h"

/* Returns the line of the chip that @row of the glass shows. */
static unsigned int line_at(const struct s6a00xx_screen *screen, unsigned int row)
{
	return (row + screen->modes.knob[S6A00XX_LINE_SHIFT]) % screen->layout.lines;
}

/* Starts the sum as a copy of the base, but keeps the glyphs that are on the chip already. */
static void start_sum(struct s6a00xx_stack *stack)
{
	struct s6a00xx_screen *base = &stack->base, *sum = stack->sum;
	struct s6a00xx_screen *last = stack->summed ? sum : base;
	struct s6a00xx_palette palette = last->palette;
	u8 cgram[sizeof(last->cgram)];
	unsigned int line, slot;

	memcpy(cgram, last->cgram, sizeof(cgram));
	*sum = *base;
	sum->palette = palette;
	memcpy(sum->cgram, cgram, sizeof(cgram));
	for (slot = 0; !stack->summed && slot < S6A00XX_MAX_GLYPHS; slot++)
		stack->slot_holds[slot] = slot;
	stack->summed = true;

	/*
	 * Display-off and first_row_only would hide the layers too, so blank the base's
	 * cells instead.
	 */
	for (line = 0; line < base->layout.lines; line++)
		if (!base->modes.display || (line && base->modes.first_row_only))
			memset32(s6a00xx_line(sum, line), ' ', base->layout.line_cells);
	if (!base->modes.display)
		memset(sum->iconram, 0, sizeof(sum->iconram));
	sum->modes.display = true;
	sum->modes.first_row_only = false;
}

/* Copies a layer's @row to @line, and exempts that line from the base's shift, blink and scroll. */
static void cover_line(struct s6a00xx_screen *sum, unsigned int line, struct s6a00xx_screen *screen,
		       unsigned int row)
{
	u32 *cells = s6a00xx_line(sum, line);
	u8 *knob = sum->modes.knob;
	unsigned int column;

	memset32(cells, ' ', sum->layout.line_cells);
	for (column = 0; screen->modes.display && column < s6a00xx_columns(sum); column++)
		cells[column] = s6a00xx_shown_cell(screen, row, column, screen->shift[row]);

	sum->shift[line] = 0;
	knob[S6A00XX_BLINK_ROWS] &= ~BIT(line);
	knob[S6A00XX_SCROLL_ROWS] &= ~BIT(line);
	if (!knob[S6A00XX_SCROLL_ROWS])
		knob[S6A00XX_SCROLL_DOTS] = 0;
}

/* A chip has one cursor. It goes to the topmost picture whose own cursor is in view. */
static void choose_cursor(struct s6a00xx_stack *stack, struct s6a00xx_layer * const *owners)
{
	struct s6a00xx_screen *sum = stack->sum;
	struct s6a00xx_layer *best = NULL;
	struct s6a00xx_cursor cursor;
	unsigned int line;

	if (!s6a00xx_shows_cursor(&stack->base, &cursor) || owners[cursor.row]) {
		sum->placed_cursor.style = S6A00XX_CURSOR_OFF;
		sum->row = U8_MAX;
	}

	for (line = 0; line < sum->layout.lines; line++) {
		struct s6a00xx_layer *layer = owners[line];
		unsigned int column;

		if (!s6a00xx_layer_is_above(layer, best) ||
		    !s6a00xx_shows_cursor(&layer->screen, &cursor))
			continue;

		column = s6a00xx_shifted_column(&layer->screen, &cursor);
		if (line_at(sum, layer->first_row + cursor.row) != line ||
		    column >= s6a00xx_columns(sum))
			continue;

		best = layer;
		sum->placed_cursor = (struct s6a00xx_placed_cursor){
			cursor.blink ? S6A00XX_CURSOR_BLINK : S6A00XX_CURSOR_LINE, line, column
		};
	}
}

/*
 * Returns the picture that is to be on the glass, with its glyphs up to date. That is
 * the base itself unless a layer covers some of it.
 */
struct s6a00xx_screen *s6a00xx_compose_glass(struct s6a00xx_stack *stack)
{
	struct s6a00xx_layer *owners[S6A00XX_MAX_LINES] = {};
	struct s6a00xx_screen *base = &stack->base;
	unsigned long lines_so_far = 0;
	bool started = false;
	unsigned int row;

	for (row = 0; stack->layers && row < base->layout.rows; row++) {
		struct s6a00xx_layer *layer = s6a00xx_layer_at(stack, row);
		unsigned int line = line_at(base, row);

		lines_so_far |= BIT(line);
		if (!layer)
			continue;

		if (!started)
			start_sum(stack);
		started = true;
		owners[line] = layer;
		cover_line(stack->sum, line, s6a00xx_layer_screen(stack, layer),
			   row - layer->first_row);

		/* A double-height row at or above this one would stretch it, or push it down. */
		if (base->modes.knob[S6A00XX_DOUBLE_HEIGHT_ROWS] & lines_so_far)
			stack->sum->modes.knob[S6A00XX_DOUBLE_HEIGHT_ROWS] = 0;
	}

	if (started) {
		choose_cursor(stack, owners);
		s6a00xx_share_slots(stack, owners);
		return stack->sum;
	}

	if (stack->summed)
		s6a00xx_hand_slots_back(stack);
	stack->summed = false;
	s6a00xx_glyphs_assign(base);

	return base;
}

/* As s6a00xx_screen_get_text(), for the result of s6a00xx_compose_glass(). */
size_t s6a00xx_glass_get_text(struct s6a00xx_screen *glass, char *buf)
{
	size_t line_len = s6a00xx_columns(glass) + 1, len;

	if (glass->modes.display)
		return s6a00xx_screen_get_text(glass, line_at(glass, 0), buf);

	for (len = 0; len < glass->layout.rows * line_len; len++)
		buf[len] = (len + 1) % line_len ? ' ' : '\n';

	return len;
}
