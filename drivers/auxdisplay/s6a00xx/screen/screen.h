/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wanted picture, and how it becomes the contents of a chip. These functions
 * use no bus and know of no lock: their callers hold &s6a00xx_wanted.lock.
 */
#ifndef S6A00XX_SCREEN_H
#define S6A00XX_SCREEN_H

#include <linux/bitmap.h>
#include <linux/types.h>

#include "../text/choose.h"
#include "image.h"

enum s6a00xx_cursor_style {
	S6A00XX_CURSOR_OFF,
	S6A00XX_CURSOR_LINE,
	S6A00XX_CURSOR_BLINK,
};

/* A cursor that sysfs shows. Unless it is off, it takes the place of the one of /dev/lcd. */
struct s6a00xx_placed_cursor {
	u8 style;	/* an enum s6a00xx_cursor_style */
	u8 row;
	u8 column;
};

/**
 * struct s6a00xx_screen - the panel as users have set it
 * @layout: its shape. Only the ROM can change after probe.
 * @modes: its settings
 * @cells: the text, with &s6a00xx_layout.span cells for each line
 * @shift: how many cells each line has moved to the left
 * @row: the cursor's row, which may be outside the glass
 * @pen: the cursor's column, which may be outside too, and any unfinished character
 * @placed_cursor: a cursor that is only shown, and at which nothing is printed
 * @charset: how the bytes from /dev/lcd are read
 * @cgram: the glyphs
 * @palette: the ROM and the drawn glyphs, as s6a00xx_glyphs_assign() last chose them
 * @iconram: the icons as the chip stores them
 * @icons: the lit icons
 * @icons_blink: the blinking icons
 */
struct s6a00xx_screen {
	struct s6a00xx_layout layout;
	struct s6a00xx_modes modes;
	u32 *cells;
	u8 shift[S6A00XX_MAX_LINES];
	unsigned int row;
	struct s6a00xx_pen pen;
	struct s6a00xx_placed_cursor placed_cursor;
	enum s6a00xx_charset charset;
	u8 cgram[S6A00XX_MAX_GLYPHS * S6A00XX_GLYPH_ROWS];
	struct s6a00xx_palette palette;
	u8 iconram[S6A00XX_MAX_ICON_BYTES];
	DECLARE_BITMAP(icons, S6A00XX_MAX_ICONS);
	DECLARE_BITMAP(icons_blink, S6A00XX_MAX_ICONS);
};

static inline unsigned int s6a00xx_cell_count(const struct s6a00xx_screen *screen)
{
	return screen->layout.lines * screen->layout.span;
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
	return screen->cells + line * screen->layout.span;
}

/* edit.c */
void s6a00xx_screen_clear(struct s6a00xx_screen *screen);
void s6a00xx_screen_reset_text(struct s6a00xx_screen *screen);
void s6a00xx_screen_print(struct s6a00xx_screen *screen, const u8 *text, size_t len);
void s6a00xx_screen_erase(struct s6a00xx_screen *screen, bool all_rows, bool before, bool after);
void s6a00xx_screen_shift(struct s6a00xx_screen *screen, bool left);
void s6a00xx_screen_set_font(struct s6a00xx_screen *screen, unsigned int width);
int s6a00xx_screen_set_text(struct s6a00xx_screen *screen, const char *buf, size_t len);
int s6a00xx_screen_set_rows(struct s6a00xx_screen *screen, const char *buf, size_t len);
void s6a00xx_screen_set_ram(struct s6a00xx_screen *screen, enum s6a00xx_ram_id ram,
			    unsigned int offset, const u8 *bytes, unsigned int count);

/* glyphs.c */
void s6a00xx_glyphs_assign(struct s6a00xx_screen *screen);
void s6a00xx_glyphs_claim(struct s6a00xx_screen *screen, unsigned int slot);
u8 s6a00xx_code_of(const struct s6a00xx_screen *screen, u32 cell);
u32 s6a00xx_char_of(const struct s6a00xx_screen *screen, u32 cell);

/* render.c */
size_t s6a00xx_screen_get_text(struct s6a00xx_screen *screen, char *buf, size_t size);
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
