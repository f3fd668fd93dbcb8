// SPDX-License-Identifier: GPL-2.0
/* Fuzzes layers over a base, and holds their sum against each picture that is in it. */
#include "fuzz.h"

#define LAYERS	4

static struct s6a00xx_stack stack;
static struct s6a00xx_screen sum;
static struct s6a00xx_layer layers[LAYERS];
/* Two files draw on each layer. */
static struct s6a00xx_stream streams[LAYERS][2];
static bool in_use[LAYERS];

void forget_layers(void)
{
	stack = (struct s6a00xx_stack){ .sum = &sum };
	memset(in_use, 0, sizeof(in_use));
}

static const u8 *dots_of(const struct s6a00xx_screen *screen, u32 cell)
{
	return screen->cgram + s6a00xx_slot_of(screen, cell) * S6A00XX_GLYPH_ROWS;
}

/* A cell shows its own character, or its own glyph's dots, or a stand-in for that glyph. */
static void check_cell(const struct s6a00xx_screen *glass, u32 shown,
		       const struct s6a00xx_screen *owner, u32 cell, bool is_highest)
{
	if (!s6a00xx_is_glyph(owner, cell))
		require(shown == cell);
	else if (s6a00xx_is_glyph(glass, shown))
		require(!memcmp(dots_of(glass, shown), dots_of(owner, cell), S6A00XX_GLYPH_ROWS));
	else
		require(!is_highest && (shown == '#' || shown == ' '));

	/* Nor may a sign that the driver draws show a user's glyph. */
	if (!(shown & S6A00XX_CELL_RAW) &&
	    s6a00xx_code_of(glass, shown) < glass->layout.glyph_slots)
		require(!(glass->modes.knob[S6A00XX_USER_GLYPHS] &
			  BIT(s6a00xx_code_of(glass, shown))));
}

static void check_sum(void)
{
	struct s6a00xx_screen *glass = s6a00xx_compose_glass(&stack);
	struct s6a00xx_image image = {}, again = {};
	struct s6a00xx_layer *highest = NULL;
	unsigned int row, column;

	for (row = 0; row < glass->layout.rows; row++)
		if (s6a00xx_layer_is_above(s6a00xx_layer_at(&stack, row), highest))
			highest = s6a00xx_layer_at(&stack, row);

	for (row = 0; highest && row < glass->layout.rows; row++) {
		struct s6a00xx_layer *layer = s6a00xx_layer_at(&stack, row);
		struct s6a00xx_screen *owner = layer ? &layer->screen : &stack.base;
		unsigned int line = layer ? row - layer->first_row : row;

		for (column = 0; owner->modes.display && column < s6a00xx_columns(glass); column++)
			check_cell(glass, s6a00xx_shown_cell(glass, row, column, glass->shift[row]),
				   owner,
				   s6a00xx_shown_cell(owner, line, column, owner->shift[line]),
				   layer == highest);
	}

	/* Nothing moves while the pictures stay. */
	s6a00xx_screen_render(glass, false, &image);
	s6a00xx_screen_render(s6a00xx_compose_glass(&stack), false, &again);
	require(!memcmp(&image, &again, sizeof(image)));
	require(image.cursor_cell < glass->layout.lines * glass->layout.ddram_width);
}

static void add_layer(unsigned int i, u8 bits)
{
	struct s6a00xx_layer_info info = {
		.flags = bits & 1, .priority = (bits >> 1 & 1) + 1, .first_row = bits >> 2 & 3,
		.rows = bits >> 4 & 7,
	};

	in_use[i] = !s6a00xx_layer_add(&stack, &layers[i], &info);
	memset(streams[i], 0, sizeof(streams[i]));
}

static void set_frame(struct s6a00xx_screen *screen, const char *buf, size_t len)
{
	struct s6a00xx_screen before = *screen;
	struct s6a00xx_frame frame = { buf[0] & 0x3f, len - 9 };
	char text[S6A00XX_MAX_TEXT];

	memcpy(&frame.define_glyphs, buf + 1, 8);
	memset(frame.glyphs, buf[1], sizeof(frame.glyphs));
	if (s6a00xx_screen_set_frame(screen, &frame, buf + 9))
		require(!memcmp(before.cells, screen->cells, sizeof(before.cells)));

	frame.parts = S6A00XX_PART_TEXT | (len & 1 ? S6A00XX_PART_GLASS : 0);
	frame.text_size = sizeof(text);
	require(!s6a00xx_get_frame(&stack, screen, &frame, text));
}

/* The low bits of @action choose a layer, and the high ones what is done to it. */
void try_layers(const struct s6a00xx_screen *base, unsigned int action, const char *buf,
		size_t len)
{
	unsigned int i = action % LAYERS;
	struct s6a00xx_screen *screen;

	stack.base = *base;
	if (!in_use[i])
		add_layer(i, buf[0]);
	if (!in_use[i])
		return;

	screen = s6a00xx_layer_screen(&stack, &layers[i]);
	s6a00xx_layer_cover(&stack, &layers[i]);
	if (action / LAYERS < 2) {
		struct s6a00xx_write write = { &streams[i][action / LAYERS], screen, &stack.base };

		s6a00xx_write(&write, buf, len);
	} else if (action / LAYERS == 2 && len >= 9) {
		set_frame(screen, buf, len);
	} else if (action / LAYERS == 2) {
		s6a00xx_next_turn(&stack);
	} else {
		s6a00xx_layer_remove(&stack, &layers[i]);
		in_use[i] = false;
	}

	check_sum();
}
