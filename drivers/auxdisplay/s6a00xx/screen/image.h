/* SPDX-License-Identifier: GPL-2.0 */
/* What a screen is rendered to. It is all that a chip's code sees of the picture. */
#ifndef S6A00XX_IMAGE_H
#define S6A00XX_IMAGE_H

#include "../text/env.h"
#include "../text/rom.h"

#define S6A00XX_MAX_ROWS	4
#define S6A00XX_MAX_LINES	5	/* the S6A0094 has a fifth, which a line shift can show */
#define S6A00XX_MAX_RAM		160	/* the two controllers of a 40x4 */
#define S6A00XX_MAX_ROM_BANKS	4
#define S6A00XX_MAX_ICONS	160
#define S6A00XX_MAX_ICON_BYTES	32
#define S6A00XX_MAX_GLYPH_BYTES	64

enum s6a00xx_ram_id {
	S6A00XX_CGRAM,
	S6A00XX_ICONRAM,
	S6A00XX_DDRAM,
	S6A00XX_RAMS
};

struct s6a00xx_rams {
	u8 cgram[S6A00XX_MAX_GLYPH_BYTES];
	u8 iconram[S6A00XX_MAX_ICON_BYTES];
	u8 ddram[S6A00XX_MAX_RAM];
};

/* Settings that are a small number, or a bit per row. */
enum s6a00xx_knob {
	S6A00XX_BACKLIGHT,
	S6A00XX_BLINK_ROWS,
	S6A00XX_CONTRAST,
	S6A00XX_CURSOR_INVERT,
	S6A00XX_DARK_AT_SHUTDOWN,
	S6A00XX_DOUBLE_HEIGHT_ROWS,
	S6A00XX_FADE_BLINK,
	S6A00XX_FADE_INTERVAL,
	S6A00XX_FADE_OUT,
	S6A00XX_FONT_WIDTH,
	S6A00XX_GLYPH_BLINK,
	S6A00XX_HIGH_POWER,
	S6A00XX_LINE_SHIFT,
	S6A00XX_LOW_POWER,
	S6A00XX_MIRROR_GLYPHS,
	S6A00XX_MIRROR_X,
	S6A00XX_MIRROR_Y,
	S6A00XX_POWER_DOWN,
	S6A00XX_REVERSE,
	S6A00XX_ROM_BANK,
	S6A00XX_SCROLL_DOTS,
	S6A00XX_SCROLL_ROWS,
	S6A00XX_SHIFT_ROWS,
	S6A00XX_USER_GLYPHS,
	S6A00XX_KNOBS
};

struct s6a00xx_modes {
	u8 knob[S6A00XX_KNOBS];
	bool display;
	bool cursor;
	bool blink;
	bool first_row_only;
	bool powering_off;	/* the supply may be about to go */
};

/**
 * struct s6a00xx_layout - the shape of a panel; arrays of two are for fonts 5 and 6 dots wide
 * @knobs: a bit for each &enum s6a00xx_knob that the panel has
 * @ram_size: bytes in each RAM; 0 if the chip has none
 * @max_contrast: the greatest value of that knob
 * @max_rom_bank: likewise
 * @double_heights: bit N is set if the rows in mask N may be tall together; 0 allows any mask
 * @rows: rows of the glass
 * @columns: columns of the glass
 * @icons: icons that the chip can drive
 * @lines: lines of DDRAM
 * @ddram_width: cells in a line of DDRAM
 * @line_cells: cells in a line of the wanted picture. It is an HD44780's length for that
 *	glass (80, 40 or 20), so that a shift wraps alike on all chips.
 * @glyph_slots: how many glyphs CGRAM holds
 * @glyph_codes: how many codes, from 0, show those slots
 * @rom: the font, for each value of the ROM bank knob
 * @blink_first: bits of an icon byte that blink its first icon alone, if any
 * @blink_all: bits of an icon byte that blink all its lit icons; 0 if icons cannot blink
 * @blink_reverse: bits of an icon byte that make all its icons blink in reverse, if any
 * @self_lit: it is an OLED, which has no backlight and is dark while the display is off
 */
struct s6a00xx_layout {
	unsigned long knobs;
	u8 ram_size[S6A00XX_RAMS];
	u8 max_contrast;
	u8 max_rom_bank;
	u16 double_heights;
	u8 rows;
	u8 columns[2];
	u8 icons[2];
	u8 lines;
	u8 ddram_width;
	u8 line_cells;
	u8 glyph_slots;
	u8 glyph_codes;
	enum s6a00xx_rom rom[S6A00XX_MAX_ROM_BANKS];
	u8 blink_first;
	u8 blink_all;
	u8 blink_reverse;
	bool self_lit;
};

/**
 * struct s6a00xx_image - a screen in the chip's terms
 * @modes: the settings
 * @ram: each RAM; DDRAM goes line after line
 * @shift: how far the chip itself is to shift each line
 * @moved: how far the driver has shifted each line within @ram
 * @cursor_cell: the cursor's offset in DDRAM; negative if it is not to be seen
 */
struct s6a00xx_image {
	struct s6a00xx_modes modes;
	struct s6a00xx_rams ram;
	u8 shift[S6A00XX_MAX_LINES];
	u8 moved[S6A00XX_MAX_LINES];
	int cursor_cell;
};

static inline bool s6a00xx_wide_font(const struct s6a00xx_modes *modes)
{
	return modes->knob[S6A00XX_FONT_WIDTH] == 6;
}

static inline bool s6a00xx_has(const struct s6a00xx_layout *layout, enum s6a00xx_knob knob)
{
	return layout->knobs & BIT(knob);
}

#endif /* S6A00XX_IMAGE_H */
