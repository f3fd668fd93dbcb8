// SPDX-License-Identifier: GPL-2.0
/*
 * Shares the chip's glyph slots among the pictures that show. Each picture numbers its
 * own glyphs from 0, so a glyph may go to a slot of another number. The highest picture
 * is served first: its own glyphs, and then the signs that the driver draws for it.
 *
 * Whatever is on the chip already stays in its slot, so that other rows are not sent again.
 */
#include "layers.h"

/**
 * struct glyph - one of a picture's own glyphs that is to get a slot
 * @owner: its layer, or NULL for the base
 * @dots: its rows
 * @number: its number in that picture
 * @slot: its slot on the chip, or -1 while it has none
 */
struct glyph {
	const struct s6a00xx_layer *owner;
	const u8 *dots;
	unsigned int number;
	int slot;
};

struct sharing {
	struct glyph glyphs[S6A00XX_MAX_GLYPHS];
	unsigned int glyph_count;
	struct s6a00xx_chosen signs;
};

static const u8 *dots_of(const struct s6a00xx_stack *stack, const struct s6a00xx_layer *owner,
			 unsigned int number)
{
	return (owner ? owner->screen.cgram : stack->base.cgram) + number * S6A00XX_GLYPH_ROWS;
}

/*
 * Of the pictures that show in the mask @lines, takes the topmost, and reserves room for
 * its glyphs and signs. Returns the mask of that picture's lines.
 */
static unsigned long serve_highest(struct s6a00xx_stack *stack, struct sharing *sharing,
				   struct s6a00xx_layer * const *owners, unsigned long lines)
{
	struct s6a00xx_screen *sum = stack->sum;
	const struct s6a00xx_layer *owner = NULL;
	unsigned int line, number;
	unsigned long glyphs;

	for (line = 0; line < sum->layout.lines; line++)
		if (lines & BIT(line) && s6a00xx_layer_is_above(owners[line], owner))
			owner = owners[line];
	for (line = 0; line < sum->layout.lines; line++)
		if (owners[line] != owner)
			lines &= ~BIT(line);

	glyphs = s6a00xx_glyphs_in(sum, lines);
	for (number = 0; number < sum->layout.glyph_slots; number++) {
		if (!(glyphs & BIT(number)) || sharing->signs.count == sharing->signs.room)
			continue;

		sharing->glyphs[sharing->glyph_count++] =
			(struct glyph){ owner, dots_of(stack, owner, number), number, -1 };
		sharing->signs.room--;
	}

	s6a00xx_choose_glyphs(&sum->palette, &sharing->signs, sum->cells, sum->layout.line_cells,
			      lines);

	return lines;
}

/*
 * If @glyph has no slot yet, gives it one from the mask @slots: that of its own number, or
 * else the highest. Returns that slot's bit, or 0 if it gave none.
 */
static unsigned long give_slot(struct glyph *glyph, unsigned long slots)
{
	if (glyph->slot >= 0 || !slots)
		return 0;

	glyph->slot = slots & BIT(glyph->number) ? glyph->number : __fls(slots);
	return BIT(glyph->slot);
}

/* Returns an id for @glyph that is unique on the panel. For the base it is the glyph's number. */
static u32 id_of(const struct glyph *glyph)
{
	return (glyph->owner ? glyph->owner->id * S6A00XX_MAX_GLYPHS : 0) + glyph->number;
}

/*
 * Puts the glyphs in slots from the mask @free, and returns the mask of those used. A glyph
 * keeps the slot that it had. Otherwise a layer's glyph prefers one of @spare, which are
 * the slots that the base's own glyphs do not use.
 */
static unsigned long place_glyphs(struct s6a00xx_stack *stack, struct sharing *sharing,
				  unsigned long free, unsigned long spare)
{
	struct glyph *glyph, *end = sharing->glyphs + sharing->glyph_count;
	unsigned long used = 0;
	unsigned int slot;

	for (glyph = sharing->glyphs; glyph < end; glyph++)
		for (slot = 0; slot < S6A00XX_MAX_GLYPHS; slot++)
			if (stack->slot_holds[slot] == id_of(glyph))
				used |= give_slot(glyph, BIT(slot) & free);

	/* From the lowest picture up, so that the base gets its own numbers. */
	memset(stack->slot_holds, 0xff, sizeof(stack->slot_holds));
	for (glyph = end; glyph-- > sharing->glyphs;) {
		unsigned long best = glyph->owner ? spare : BIT(glyph->number);

		used |= give_slot(glyph, best & free & ~used);
		used |= give_slot(glyph, free & ~used);
		stack->slot_holds[glyph->slot] = id_of(glyph);
		memcpy(stack->sum->cgram + glyph->slot * S6A00XX_GLYPH_ROWS, glyph->dots,
		       S6A00XX_GLYPH_ROWS);
	}

	return used;
}

/* A glyph with no slot shows as "#", or as a space if it has no dots. */
static u32 cell_for(const struct s6a00xx_stack *stack, const struct sharing *sharing,
		    const struct s6a00xx_layer *owner, unsigned int number)
{
	unsigned int i;

	for (i = 0; i < sharing->glyph_count; i++)
		if (sharing->glyphs[i].owner == owner && sharing->glyphs[i].number == number)
			return S6A00XX_CELL_RAW | sharing->glyphs[i].slot;

	return memchr_inv(dots_of(stack, owner, number), 0, S6A00XX_GLYPH_ROWS) ? '#' : ' ';
}

/* @owners has the layer of each line of the sum, or NULL where the base shows. */
void s6a00xx_share_slots(struct s6a00xx_stack *stack, struct s6a00xx_layer * const *owners)
{
	struct s6a00xx_screen *sum = stack->sum;
	struct sharing sharing = { .signs.room = sum->layout.glyph_slots };
	unsigned long lines = s6a00xx_all_lines(sum), all = s6a00xx_all_slots(sum);
	unsigned long drawn, spare, used;
	unsigned int i;

	s6a00xx_glyphs_choose_bars(sum);
	while (lines)
		lines &= ~serve_highest(stack, &sharing, owners, lines);

	/* Prefer "spare": the slots that no glyph of the base uses, even one out of view. */
	drawn = s6a00xx_slots_holding(&sum->palette, &sharing.signs);
	spare = all & ~s6a00xx_user_slots(&stack->base);
	used = place_glyphs(stack, &sharing, all & ~drawn, spare);
	if (hweight8((spare | drawn) & ~used) < sharing.signs.count)
		spare = all;

	s6a00xx_give_up_slots(&sum->palette, used);
	s6a00xx_draw_glyphs(&sum->palette, &sharing.signs, spare & ~used, sum->cgram);
	sum->modes.knob[S6A00XX_USER_GLYPHS] = used;

	for (i = 0; i < s6a00xx_cell_count(sum); i++) {
		u32 *cell = &sum->cells[i], new;

		if (!s6a00xx_is_glyph(sum, *cell))
			continue;

		/* A slot has several codes. A cell that keeps its slot keeps its code too. */
		new = cell_for(stack, &sharing, owners[i / sum->layout.line_cells],
			       s6a00xx_slot_of(sum, *cell));
		if (new != (S6A00XX_CELL_RAW | s6a00xx_slot_of(sum, *cell)))
			*cell = new;
	}
}

/* Once no layer shows, the base takes over the signs that are drawn on the chip. */
void s6a00xx_hand_slots_back(struct s6a00xx_stack *stack)
{
	struct s6a00xx_screen *base = &stack->base, *sum = stack->sum;
	unsigned long users = s6a00xx_user_slots(base);
	unsigned int slot;

	for (slot = 0; slot < base->layout.glyph_slots; slot++) {
		unsigned int offset = slot * S6A00XX_GLYPH_ROWS;

		if (users & BIT(slot))
			continue;

		if (sum->palette.drawn[slot])
			memcpy(base->cgram + offset, sum->cgram + offset, S6A00XX_GLYPH_ROWS);
		else if (base->palette.drawn[slot])
			memset(base->cgram + offset, 0, S6A00XX_GLYPH_ROWS);
	}

	base->palette = sum->palette;
	s6a00xx_give_up_slots(&base->palette, users);
}
