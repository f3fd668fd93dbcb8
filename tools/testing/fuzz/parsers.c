// SPDX-License-Identifier: GPL-2.0
/*
 * A libFuzzer target for the driver's parsers, and the pictures that they edit. Each stream
 * goes to one panel through the kernel's charlcd and to its twin through the driver's own
 * parser, and both must come out the same.
 * It is built against the kernel's headers and helpers, but runs as a program.
 *
 * An input is a panel's number, then records: a kind, a length, and bytes.
 */
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "charlcd/devlcd.h"
#include "fuzz.h"
#include "kernel-charlcd.h"
#include "text/values.h"

#define LAYOUT(_rows, narrow, wide, _lines, cells, _line_cells, slots, codes, ...) {	\
	.knobs = BIT(S6A00XX_FONT_WIDTH), .rows = _rows, .columns = { narrow, wide },	\
	.lines = _lines, .ddram_width = cells, .line_cells = _line_cells,		\
	.glyph_slots = slots, .glyph_codes = codes, __VA_ARGS__				\
}

static const struct s6a00xx_layout layouts[] = {
	LAYOUT(4, 20, 16, 4, 20, 20, 8, 16, .icons = { 80, 96 }, .blink_first = 0x40),
	LAYOUT(1, 52, 43, 1, 80, 80, 8, 16, .icons = { 80, 96 }, .blink_all = 0x80),
	LAYOUT(2, 1, 1, 2, 40, 40, 8, 16, .icons = { 80, 78 }),
	LAYOUT(2, 8, 8, 2, 8, 40, 4, 16),
	LAYOUT(2, 16, 16, 5, 16, 40, 6, 6, .icons = { 160, 160 }, .blink_all = 0xc0),
	LAYOUT(4, 40, 40, 4, 40, 40, 8, 16),
};

/* The first is written through charlcd, and the second through /dev/lcdN's parser. */
static struct s6a00xx_screen theirs, ours;
static struct s6a00xx_charlcd charlcd;
static struct s6a00xx_stream stream;

/* If not 0, the user's page is missing at that many reads from now. */
static unsigned int reads_until_fault;

/* The driver may have lost track of charlcd's escape. */
static bool buffer_changed;

static int feed_charlcd(const char __user *byte)
{
	if (reads_until_fault && !--reads_until_fault)
		return -EFAULT;

	give_to_charlcd(*byte);
	return 0;
}

/* The driver has a @copy of what was written, and charlcd reads @user. */
static void try_stream(const char *copy, const char *user, size_t len)
{
	struct s6a00xx_write write = { &charlcd.stream, &theirs, &theirs };
	size_t done = 0;

	while (done < len)
		done += s6a00xx_charlcd_write(&charlcd, &write, copy + done, user + done,
					      len - done);
	if (len)
		s6a00xx_write(&(struct s6a00xx_write){ &stream, &ours, &ours }, copy, len);

	buffer_changed |= copy != user;
	require(buffer_changed || charlcd.held.len == charlcd_escape_len());
	require(charlcd.held.len == charlcd.stream.parser.escape.len || buffer_changed);
}

static void compare_twins(void)
{
	struct s6a00xx_image images[2] = {};

	s6a00xx_glyphs_assign(&theirs);
	s6a00xx_glyphs_assign(&ours);
	s6a00xx_screen_render(&theirs, false, &images[0]);
	s6a00xx_screen_render(&ours, false, &images[1]);
	require(buffer_changed || !memcmp(&images[0], &images[1], sizeof(*images)));
	require(buffer_changed || (theirs.row == ours.row && theirs.pen.column == ours.pen.column));
}

/* A write that is refused must change nothing. */
static void try_text(struct s6a00xx_screen *screen, const char *buf, size_t len,
		     int (*set)(struct s6a00xx_screen *screen, const char *buf, size_t len))
{
	static struct s6a00xx_screen before;
	int ret;

	memcpy(&before, screen, sizeof(before));
	ret = set(screen, buf, len);
	require(!ret || ret == -EINVAL || ret == -ERANGE);
	require(!ret || !memcmp(&before, screen, sizeof(before)));
}

static void try_glyph(struct s6a00xx_screen *screen, const char *buf)
{
	u8 glyph[S6A00XX_GLYPH_ROWS];
	unsigned int slot;
	int rows;

	/* charlcd calls only for an escape that starts so. */
	if (buf[0] != 'G')
		return;

	rows = s6a00xx_parse_glyph(buf, &slot, glyph);
	require(rows <= S6A00XX_GLYPH_ROWS && (rows < 0 || slot < S6A00XX_MAX_GLYPHS));
	if (rows >= 0 && slot < screen->layout.glyph_slots)
		s6a00xx_screen_set_ram(screen, S6A00XX_CGRAM, slot * S6A00XX_GLYPH_ROWS, glyph,
				       rows);
}

static void try_values(struct s6a00xx_screen *screen, const char *buf, size_t len)
{
	DECLARE_BITMAP(bits, S6A00XX_MAX_ICONS) = {};
	unsigned int value;
	unsigned long rows;
	int charset;

	if (!s6a00xx_parse_number(buf, len, 5, 6, &value)) {
		require(value == 5 || value == 6);
		s6a00xx_set_font_width(screen, value);
	}
	charset = s6a00xx_parse_charset(buf, len);
	if (charset >= 0)
		screen->charset = charset;
	if (!s6a00xx_parse_list(buf, len, &rows, screen->layout.rows)) {
		require(rows < BIT(screen->layout.rows));
		screen->modes.knob[S6A00XX_SHIFT_ROWS] = rows;
	}
	if (s6a00xx_icon_count(screen) &&
	    !s6a00xx_parse_list(buf, len, bits, s6a00xx_icon_count(screen))) {
		bitmap_copy(len & 1 ? screen->icons : screen->icons_blink, bits, S6A00XX_MAX_ICONS);
		s6a00xx_icons_pack(screen);
	}
}

static void edit(struct s6a00xx_screen *screen, u8 kind, const char *buf, size_t len)
{
	switch (kind % 16) {
	case 1:
		try_text(screen, buf, len, s6a00xx_screen_set_text);
		break;
	case 2:
		try_text(screen, buf, len, s6a00xx_screen_set_rows);
		break;
	case 3:
		try_glyph(screen, buf);
		break;
	case 4:
		try_values(screen, buf, len);
		break;
	case 5:
		s6a00xx_goto(screen, (u8)buf[0], kind / 16);
		break;
	case 6:
		s6a00xx_screen_shift(screen, kind & 16);
		break;
	case 7:
		s6a00xx_screen_set_ram(screen, kind / 16 % S6A00XX_RAMS, 0, buf, min(len, 16UL));
		break;
	case 8:
		screen->layout.rom[0] = kind / 16 % S6A00XX_ROMS;
		screen->modes.knob[S6A00XX_USER_GLYPHS] = buf[0];
		s6a00xx_glyphs_assign(screen);
		break;
	case 9:
		s6a00xx_screen_reset_text(screen);
		break;
	}
}

static void apply(u8 kind, const char *buf, size_t len)
{
	switch (kind % 16) {
	case 1 ... 9:
		edit(&theirs, kind, buf, len);
		edit(&ours, kind, buf, len);
		break;
	case 10:
		try_stream(buf, buf + len / 2, len / 2);
		break;
	case 11:
		reads_until_fault = buf[0];
		break;
	case 12:
		try_layers(&ours, kind / 16, buf, len);
		break;
	default:
		try_stream(buf, buf, len);
	}
	compare_twins();
}

/* Whatever went before, both kinds of escape act, and the text after them shows. */
static void check_stream(void)
{
	static const char message[] = "\033[1;9H\033[Lx0;\033[32mk";

	theirs.charset = S6A00XX_CHARSET_UTF8;
	ours.charset = S6A00XX_CHARSET_UTF8;
	try_stream(message, message, strlen(message));
	require(theirs.cells[0] == 'k' && theirs.pen.column == 1);
	require(ours.cells[0] == 'k' && ours.pen.column == 1);
}

/* The text read back has one character a cell, and can be written again. */
static void check_picture(struct s6a00xx_screen *screen)
{
	unsigned int chars = 0, i;
	struct s6a00xx_image image = {}, again = {};
	char text[S6A00XX_MAX_TEXT + 1] = {};
	size_t len;

	s6a00xx_glyphs_assign(screen);
	s6a00xx_screen_render(screen, false, &image);
	require(image.cursor_cell < screen->layout.lines * screen->layout.ddram_width);

	/* Glyphs do not move while the text stays. */
	s6a00xx_glyphs_assign(screen);
	s6a00xx_screen_render(screen, false, &again);
	require(!memcmp(&image.ram, &again.ram, sizeof(image.ram)));

	len = s6a00xx_screen_get_text(screen, 0, text);
	for (i = 0; i < len; i++)
		chars += (text[i] & 0xc0) != 0x80;
	require(chars == screen->layout.rows * (s6a00xx_columns(screen) + 1));
	require(!s6a00xx_screen_set_text(screen, text, len));
}

/* The build gives it the name that libFuzzer looks for. */
int fuzz_one_input(const u8 *data, size_t size)
{
	const u8 *end = data + size;
	struct s6a00xx_modes modes = { .knob[S6A00XX_FONT_WIDTH] = 5, .display = true };
	struct s6a00xx_layout layout;

	if (!size)
		return 0;

	reads_until_fault = 0;
	buffer_changed = false;
	layout = layouts[*data % ARRAY_SIZE(layouts)];
	layout.rom[0] = *data++ / ARRAY_SIZE(layouts) % S6A00XX_ROMS;
	s6a00xx_screen_start(&theirs, &layout, &modes);
	ours = theirs;
	stream = (struct s6a00xx_stream){};
	charlcd = (struct s6a00xx_charlcd){ .feed = feed_charlcd };
	s6a00xx_charlcd_alloc(&charlcd);
	forget_layers();

	while (end - data >= 2) {
		size_t len = min_t(size_t, data[1], end - data - 2);
		char *buf = __builtin_malloc(len + 1);	/* exact, so that an overrun shows */

		memcpy(buf, data + 2, len);
		buf[len] = '\0';
		apply(data[0], buf, len);
		__builtin_free(buf);
		data += 2 + len;
	}

	check_picture(&theirs);
	check_stream();
	return 0;
}
