/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A picture, and how it becomes the contents of a chip. These functions use no bus and know
 * of no lock: in the driver, their callers hold &s6a00xx_wanted.lock.
 *
 *   glass    the visible part of the panel, which has rows and columns
 *   line     a row with its hidden cells; a chip may have more lines than the glass has rows
 *   picture  text, glyphs and settings as users gave them: a struct s6a00xx_screen
 *   image    a picture rendered to a chip's codes: a struct s6a00xx_image
 *   slot     the room for one glyph in the chip's CGRAM
 *   knob     a setting that fits a byte, such as the contrast
 */
#ifndef S6A00XX_SCREEN_H
#define S6A00XX_SCREEN_H

#include "../text/choose.h"
#include "image.h"

/* The picture of an S6A0094 with two rows has the most: five lines, of 40 line_cells. */
#define S6A00XX_MAX_CELLS	200
#define S6A00XX_MAX_LINE_CELLS	80

/* The longest text that s6a00xx_screen_get_text() writes. */
#define S6A00XX_MAX_TEXT	(S6A00XX_MAX_CELLS * S6A00XX_MAX_CHAR_BYTES)

#define S6A00XX_MAX_SCROLL_DOTS	48

/* A cursor set through sysfs or an ioctl. Unless it is off, it shows instead of the stream's. */
struct s6a00xx_placed_cursor {
	u8 style;	/* an enum s6a00xx_cursor_style */
	u8 row;
	u8 column;
};

/**
 * struct s6a00xx_screen - a picture: a panel's base, a layer, or the sum of them
 * @layout: its shape. Only the ROM can change after probe.
 * @modes: its settings
 * @shift: how many cells each line has moved to the left
 * @row: the cursor's row, which may be outside the glass
 * @pen: the cursor's column, which may be outside too, and any unfinished character
 * @placed_cursor: a cursor that is only shown, and at which nothing is printed
 * @charset: how the bytes of a stream are read
 * @cgram: the glyphs
 * @palette: the ROM and the drawn glyphs, as s6a00xx_glyphs_assign() last chose them
 * @iconram: the icons as the chip stores them
 * @icons: the lit icons
 * @icons_blink: the blinking icons
 * @icons_reverse: the icons that blink in reverse
 * @usual_font_width: the font width that ESC[LI returns to
 * @light: whether ESC[LI leaves the light on, and whether it is flashing: see light/switch.h
 * @greeting: the text is still the greeting, which the first new text wipes
 * @writes: how many writes there have been, so that a stream can tell if its own was the last
 * @resets: likewise, how often the text has been reset
 * @cells: the text, with &s6a00xx_layout.line_cells cells for each line
 */
struct s6a00xx_screen {
	struct s6a00xx_layout layout;
	struct s6a00xx_modes modes;
	u8 shift[S6A00XX_MAX_LINES];
	unsigned int row;
	struct s6a00xx_pen pen;
	struct s6a00xx_placed_cursor placed_cursor;
	enum s6a00xx_charset charset;
	u8 cgram[S6A00XX_MAX_GLYPH_BYTES];
	struct s6a00xx_palette palette;
	u8 iconram[S6A00XX_MAX_ICON_BYTES];
	DECLARE_BITMAP(icons, S6A00XX_MAX_ICONS);
	DECLARE_BITMAP(icons_blink, S6A00XX_MAX_ICONS);
	DECLARE_BITMAP(icons_reverse, S6A00XX_MAX_ICONS);
	u8 usual_font_width;
	struct {
		bool usually_on;
		bool flashing;
	} light;
	bool greeting;
	u32 writes;
	u32 resets;
	u32 cells[S6A00XX_MAX_CELLS];
};

static inline unsigned int s6a00xx_cell_count(const struct s6a00xx_screen *screen)
{
	return screen->layout.lines * screen->layout.line_cells;
}

static inline unsigned int s6a00xx_columns(const struct s6a00xx_screen *screen)
{
	return screen->layout.columns[s6a00xx_wide_font(&screen->modes)];
}

static inline unsigned int s6a00xx_icon_count(const struct s6a00xx_screen *screen)
{
	return screen->layout.icons[s6a00xx_wide_font(&screen->modes)];
}

static inline enum s6a00xx_rom s6a00xx_current_rom(const struct s6a00xx_screen *screen)
{
	return screen->layout.rom[screen->modes.knob[S6A00XX_ROM_BANK]];
}

static inline u32 *s6a00xx_line(struct s6a00xx_screen *screen, unsigned int line)
{
	return screen->cells + line * screen->layout.line_cells;
}

/* The lines that text can be put on. A line shift brings those below the glass into view. */
static inline unsigned int s6a00xx_reachable_lines(const struct s6a00xx_screen *screen)
{
	const struct s6a00xx_layout *layout = &screen->layout;

	return s6a00xx_has(layout, S6A00XX_LINE_SHIFT) ? layout->lines : layout->rows;
}

static inline bool s6a00xx_can_place_cursor(const struct s6a00xx_screen *screen, unsigned int row,
					    unsigned int column)
{
	return row < s6a00xx_reachable_lines(screen) && column < s6a00xx_columns(screen);
}

static inline unsigned long s6a00xx_all_lines(const struct s6a00xx_screen *screen)
{
	return BIT(screen->layout.lines) - 1;
}

static inline unsigned long s6a00xx_all_slots(const struct s6a00xx_screen *screen)
{
	return BIT(screen->layout.glyph_slots) - 1;
}

/* True if @cell shows one of the user's glyphs. */
static inline bool s6a00xx_is_glyph(const struct s6a00xx_screen *screen, u32 cell)
{
	return (cell ^ S6A00XX_CELL_RAW) < screen->layout.glyph_codes;
}

static inline unsigned int s6a00xx_slot_of(const struct s6a00xx_screen *screen, u32 cell)
{
	return (u8)cell % screen->layout.glyph_slots;
}

/* This needs glyphs that are up to date: see s6a00xx_glyphs_assign(). */
static __always_inline u8 s6a00xx_code_of(const struct s6a00xx_screen *screen, u32 cell)
{
	return cell & S6A00XX_CELL_RAW ? cell : s6a00xx_palette_code(&screen->palette, cell);
}

/* The cursor that a screen shows, at its place before any shift. */
struct s6a00xx_cursor {
	unsigned int row;
	unsigned int column;
	bool line;
	bool blink;
};

/* Returns the column that the display shift has moved @cursor to. It may be a hidden one. */
static inline unsigned int s6a00xx_shifted_column(const struct s6a00xx_screen *screen,
						  const struct s6a00xx_cursor *cursor)
{
	unsigned int line_cells = screen->layout.line_cells;

	return (cursor->column + line_cells - screen->shift[cursor->row]) % line_cells;
}

/* edit.c */
void s6a00xx_screen_start(struct s6a00xx_screen *screen, const struct s6a00xx_layout *layout,
			  const struct s6a00xx_modes *modes);
void s6a00xx_screen_clear(struct s6a00xx_screen *screen);
void s6a00xx_screen_wipe_greeting(struct s6a00xx_screen *screen);
void s6a00xx_screen_reset_text(struct s6a00xx_screen *screen);
void s6a00xx_screen_print(struct s6a00xx_screen *screen, const u8 *text, size_t len);
void s6a00xx_screen_erase(struct s6a00xx_screen *screen, bool all_rows, bool before, bool after);
void s6a00xx_screen_shift(struct s6a00xx_screen *screen, bool left);
void s6a00xx_set_font_width(struct s6a00xx_screen *screen, unsigned int width);
int s6a00xx_screen_set_text(struct s6a00xx_screen *screen, const char *buf, size_t len);
int s6a00xx_screen_set_rows(struct s6a00xx_screen *screen, const char *buf, size_t len);
void s6a00xx_screen_set_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram,
			    unsigned int offset, const u8 *bytes, unsigned int count);

/* glyphs.c */
unsigned long s6a00xx_glyphs_in(const struct s6a00xx_screen *screen, unsigned long lines);
unsigned long s6a00xx_user_slots(const struct s6a00xx_screen *screen);
void s6a00xx_glyphs_choose_bars(struct s6a00xx_screen *screen);
void s6a00xx_glyphs_assign(struct s6a00xx_screen *screen);
void s6a00xx_glyphs_claim(struct s6a00xx_screen *screen, unsigned int slot);
u32 s6a00xx_char_of(const struct s6a00xx_screen *screen, u32 cell);

/* render.c. These need glyphs that are up to date: see s6a00xx_glyphs_assign(). */
bool s6a00xx_shows_cursor(const struct s6a00xx_screen *screen, struct s6a00xx_cursor *cursor);
u32 s6a00xx_shown_cell(struct s6a00xx_screen *screen, unsigned int line, unsigned int column,
		       unsigned int shift);
size_t s6a00xx_screen_get_text(struct s6a00xx_screen *screen, unsigned int top, char *buf);
void s6a00xx_screen_get_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram, u8 *bytes);
void s6a00xx_screen_render(struct s6a00xx_screen *screen, bool chip_shifts,
			   struct s6a00xx_image *image);
void s6a00xx_image_unrender(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image,
			    enum s6a00xx_ram_id ram, const u8 *from_chip, u8 *bytes);

/* hash.c */
u32 s6a00xx_image_hash(const struct s6a00xx_layout *layout, const struct s6a00xx_image *image);

/* icons.c */
void s6a00xx_icons_pack(struct s6a00xx_screen *screen);
void s6a00xx_icons_unpack(struct s6a00xx_screen *screen, unsigned int byte);

#endif /* S6A00XX_SCREEN_H */
