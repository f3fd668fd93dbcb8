// SPDX-License-Identifier: GPL-2.0
/* The modules of the catalog, and how each of them starts. */
#include "virtual.h"

#define GLYPH_SLOTS	8

#define CHIP(_name, _rom, ...) \
	static const struct virtual_chip _name = { #_name, S6A00XX_ROM_##_rom, __VA_ARGS__ }

/* Copied from the driver's chips/, which builds only in a kernel. A test compares the two. */
CHIP(aip31068, HD44780_A00, .glyph_codes = 16);
CHIP(s6a0069, HD44780_A00, .glyph_codes = 16);
CHIP(s6a0073, KS0073, .glyph_codes = 16);
CHIP(ssd1803a, SSD1803A_A, .glyph_codes = 16, .has_rom_banks = true);
CHIP(st7032, ST7032, .glyph_codes = 8);
CHIP(st7036, ST7036, .glyph_codes = 8);
CHIP(us2066, US2066_A, .glyph_codes = 16, .has_rom_banks = true, .self_lit = true);
CHIP(ws0010, WS0010_JAPANESE, .glyph_codes = 16, .has_rom_banks = true, .self_lit = true);

static const struct virtual_module modules[] = {
#include "virtual-modules.inc"
};

const struct virtual_module *virtual_find_module(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(modules); i++)
		if (!strcasecmp(modules[i].name, name))
			return &modules[i];

	return NULL;
}

/* Does what the attribute reset does, which leaves the layers and the stream's switches alone. */
void virtual_reset(const struct virtual_module *module, struct virtual_state *state)
{
	struct s6a00xx_screen *base = &state->stack.base;

	s6a00xx_light_set_usual(base, !module->chip->self_lit);
	base->modes.knob[S6A00XX_POWER_DOWN] = 0;
	base->layout.rom[0] = module->chip->rom;
	s6a00xx_screen_reset_text(base);
	memset32(state->color, FULL_LEVEL, LEDS);
	state->turn_ms = S6A00XX_USUAL_TURN_MS;
}

void virtual_start(const struct virtual_module *module, struct virtual_state *state)
{
	u8 line_cells = module->rows > 2 ? MAX(module->columns, 20) :
					   S6A00XX_MAX_LINE_CELLS / module->rows;
	const struct virtual_chip *chip = module->chip;
	struct s6a00xx_layout layout = {
		.knobs = BIT(chip->self_lit ? S6A00XX_POWER_DOWN : S6A00XX_BACKLIGHT),
		.ram_size[S6A00XX_CGRAM] = GLYPH_SLOTS * S6A00XX_GLYPH_ROWS,
		.rows = module->rows,
		.columns = { module->columns },
		.lines = module->rows,
		.ddram_width = line_cells,
		.line_cells = line_cells,
		.glyph_slots = GLYPH_SLOTS,
		.glyph_codes = chip->glyph_codes,
		.self_lit = chip->self_lit,
	};
	struct s6a00xx_modes modes = {
		.knob[S6A00XX_FONT_WIDTH] = 5,
		.knob[S6A00XX_SHIFT_ROWS] = BIT(module->rows) - 1,
		.display = true,
	};

	memset(state, 0, offsetof(struct virtual_state, layers));
	s6a00xx_screen_start(&state->stack.base, &layout, &modes);
	virtual_reset(module, state);
}
