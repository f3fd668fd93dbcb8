// SPDX-License-Identifier: GPL-2.0
/* Keeps the list of layers, and decides which of them each row shows. */
#include "layers.h"

static unsigned long rows_of(const struct s6a00xx_layer *layer)
{
	return layer->covers ? s6a00xx_all_lines(&layer->screen) << layer->first_row : 0;
}

/* Starts @layer as @info asks, and makes it the newest. */
int s6a00xx_layer_add(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer,
		      const struct s6a00xx_layer_info *info)
{
	struct s6a00xx_layout layout = stack->base.layout;
	struct s6a00xx_modes modes = { .display = true };
	struct s6a00xx_layer **end = &stack->layers;
	unsigned int count = 0;

	if (info->flags & ~S6A00XX_LAYER_TAKE_TURNS)
		return -EINVAL;
	if (!info->priority || info->priority > S6A00XX_MAX_PRIORITY || !info->rows ||
	    info->rows > layout.rows || info->first_row > layout.rows - info->rows)
		return -ERANGE;

	for (; *end; end = &(*end)->next)
		count++;
	if (count == S6A00XX_MAX_LAYERS)
		return -ENOSPC;

	/* The chip's knobs act on the whole glass, so they belong to the base. */
	layout.knobs &= BIT(S6A00XX_BACKLIGHT);
	layout.rows = info->rows;
	layout.lines = info->rows;
	modes.knob[S6A00XX_SHIFT_ROWS] = BIT(info->rows) - 1;
	s6a00xx_screen_start(&layer->screen, &layout, &modes);

	layer->next = NULL;
	layer->id = ++stack->last_id;
	layer->priority = info->priority;
	layer->first_row = info->first_row;
	layer->takes_turns = info->flags & S6A00XX_LAYER_TAKE_TURNS;
	layer->covers = false;
	*end = layer;

	return 0;
}

bool s6a00xx_layer_shows(const struct s6a00xx_stack *stack, const struct s6a00xx_layer *layer)
{
	unsigned int row;

	for (row = 0; row < layer->screen.layout.rows; row++)
		if (s6a00xx_layer_at(stack, layer->first_row + row) == layer)
			return true;

	return false;
}

/* Makes @layer cover its rows, if it does not yet. Returns true if a new turn begins. */
bool s6a00xx_layer_cover(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer)
{
	if (layer->covers)
		return false;

	layer->covers = true;
	layer->turn = ++stack->last_turn;
	return layer->takes_turns;
}

/* Returns true if a new turn begins. */
bool s6a00xx_layer_remove(struct s6a00xx_stack *stack, struct s6a00xx_layer *layer)
{
	struct s6a00xx_layer **link = &stack->layers;
	bool had_turn = layer->takes_turns && s6a00xx_layer_shows(stack, layer);

	while (*link != layer)
		link = &(*link)->next;
	*link = layer->next;

	return had_turn;
}

/* Returns the oldest layer whose id is @id or more, or NULL. */
struct s6a00xx_layer *s6a00xx_seek_layer(const struct s6a00xx_stack *stack, u32 id)
{
	struct s6a00xx_layer *layer = stack->layers;

	while (layer && layer->id < id)
		layer = layer->next;

	return layer;
}

/* Returns the layer with just this @id, or NULL if it has ended. */
struct s6a00xx_layer *s6a00xx_find_layer(const struct s6a00xx_stack *stack, u32 id)
{
	struct s6a00xx_layer *layer = s6a00xx_seek_layer(stack, id);

	return layer && layer->id == id ? layer : NULL;
}

/* Returns the picture of @layer, in the font that the panel has now. */
struct s6a00xx_screen *s6a00xx_layer_screen(const struct s6a00xx_stack *stack,
					    struct s6a00xx_layer *layer)
{
	layer->screen.layout.rom[0] = s6a00xx_current_rom(&stack->base);
	s6a00xx_set_font_width(&layer->screen, stack->base.modes.knob[S6A00XX_FONT_WIDTH]);

	return &layer->screen;
}

/* Fills in what @info says of the layer, but not of its process. */
void s6a00xx_layer_describe(const struct s6a00xx_stack *stack, const struct s6a00xx_layer *layer,
			    struct s6a00xx_layer_info *info)
{
	info->id = layer->id;
	info->flags = layer->takes_turns ? S6A00XX_LAYER_TAKE_TURNS : 0;
	info->priority = layer->priority;
	info->first_row = layer->first_row;
	info->rows = layer->screen.layout.rows;
	if (s6a00xx_layer_shows(stack, layer))
		info->flags |= S6A00XX_LAYER_SHOWING;
}

/* NULL stands for the base, which is below every layer. */
bool s6a00xx_layer_is_above(const struct s6a00xx_layer *layer, const struct s6a00xx_layer *other)
{
	if (!layer || !other)
		return layer;

	return layer->priority != other->priority ? layer->priority > other->priority :
						    layer->id > other->id;
}

/*
 * Of @one and the layers that take turns with it in @row, returns the one whose turn began
 * last if @latest is set, and else the one that has waited longest.
 */
static struct s6a00xx_layer *by_turn(const struct s6a00xx_stack *stack, struct s6a00xx_layer *one,
				     unsigned int row, bool latest)
{
	struct s6a00xx_layer *layer;

	for (layer = stack->layers; layer; layer = layer->next)
		if (layer->takes_turns && layer->priority == one->priority &&
		    rows_of(layer) & BIT(row) &&
		    (latest ? layer->turn > one->turn : layer->turn < one->turn))
			one = layer;

	return one;
}

/* Returns the layer that shows in @row of the glass, or NULL for the base. */
struct s6a00xx_layer *s6a00xx_layer_at(const struct s6a00xx_stack *stack, unsigned int row)
{
	struct s6a00xx_layer *layer, *top = NULL;

	for (layer = stack->layers; layer; layer = layer->next)
		if (rows_of(layer) & BIT(row) && s6a00xx_layer_is_above(layer, top))
			top = layer;

	return top && top->takes_turns ? by_turn(stack, top, row, true) : top;
}

/*
 * Gives each row's turn to the layer that has waited longest. Where two of those share
 * a row, only the one that has waited longer gets its turn, so that it is seen whole.
 * Returns false if no layer takes turns, so that there is no need to call it again.
 */
bool s6a00xx_next_turn(struct s6a00xx_stack *stack)
{
	struct s6a00xx_layer *waiting[S6A00XX_MAX_ROWS] = {}, *layer;
	unsigned int rows = stack->base.layout.rows, row;
	unsigned long given = 0;

	for (row = 0; row < rows; row++) {
		layer = s6a00xx_layer_at(stack, row);
		if (layer && layer->takes_turns && by_turn(stack, layer, row, false) != layer)
			waiting[row] = by_turn(stack, layer, row, false);
	}

	do {
		layer = NULL;
		for (row = 0; row < rows; row++)
			if (waiting[row] && !(rows_of(waiting[row]) & given) &&
			    (!layer || waiting[row]->turn < layer->turn))
				layer = waiting[row];
		if (layer) {
			layer->turn = ++stack->last_turn;
			given |= rows_of(layer);
		}
	} while (layer);

	for (layer = stack->layers; layer; layer = layer->next)
		if (layer->takes_turns)
			return true;

	return false;
}
