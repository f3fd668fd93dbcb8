// SPDX-License-Identifier: GPL-2.0
/* Draws a panel live in the terminal, and gives a virtual one the keyboard. */
#include <termios.h>
#include <unistd.h>

#include "input/wait.h"
#include "lcdctl.h"

#define LOOK_NS		(NS_A_SECOND / 25)
#define GLYPH_DOTS	5
#define BRAILLE		0x2800
#define ESC		"\033"

static struct termios modes;
static bool on_terminal, has_modes;

static void restore_terminal(void)
{
	if (has_modes)
		tcsetattr(STDIN_FILENO, TCSANOW, &modes);
	if (on_terminal)
		fputs(ESC "[?7h" ESC "[?25h", stdout);
}

/* Returns false in the background, where reading the terminal would stop the program. */
static bool take_keyboard(void)
{
	struct termios raw;

	if (!isatty(STDIN_FILENO))
		return true;
	if (tcgetpgrp(STDIN_FILENO) != getpgrp() || tcgetattr(STDIN_FILENO, &modes))
		return false;

	raw = modes;
	raw.c_lflag &= ~(ICANON | ECHO);
	has_modes = !tcsetattr(STDIN_FILENO, TCSANOW, &raw);
	return true;
}

/* Returns false at the end of the input. */
static bool pass_keys(struct s6a00xx_lcd *lcd)
{
	static const char * const arrows[] = { "up", "down", "right", "left" };
	char bytes[256] = "", digit[2] = "";
	ssize_t len = read(STDIN_FILENO, bytes, sizeof(bytes) - 1);

	for (char *c = bytes; c < bytes + len; c++) {
		const char *key = NULL;

		digit[0] = *c;
		if (*c == *ESC && (c[1] == '[' || c[1] == 'O')) {
			c += 2 + strspn(c + 2, "0123456789;");
			key = *c >= 'A' && *c <= 'D' ? arrows[*c - 'A'] : NULL;
		} else if (*c && strchr("\r\n" ESC "\b\177", *c)) {
			key = isspace(*c) ? "select" : "back";
		} else if (*c >= '1' && *c <= '9') {
			key = digit;
		}
		if (*c == 'q')
			exit(EXIT_SUCCESS);
		if (key)
			or_exit(lcd, s6a00xx_lcd_set(lcd, "press", key, -1));
	}

	return len > 0;
}

/*
 * Shrinks a glyph to a Braille sign of 2 by 4 dots. Each Braille dot is raised if at least half of
 * the glyph's dots under it are lit.
 */
static wchar_t shrink(const u8 glyph[GLYPH_ROWS])
{
	static const u8 bits[2][4] = { { 0x01, 0x02, 0x04, 0x40 }, { 0x08, 0x10, 0x20, 0x80 } };
	static const u8 blank[GLYPH_ROWS];
	wchar_t sign = BRAILLE;

	for (int side = 0; side < 2; side++)
		for (int y = 0; y < 4; y++)
			if (__builtin_popcount((glyph[2 * y] << 8 | glyph[2 * y + 1]) &
					       (side ? 0x0707 : 0x1c1c)) >= 3)
				sign |= bits[side][y];

	return sign == BRAILLE && memcmp(glyph, blank, GLYPH_ROWS) ? L'·' : sign;
}

/* Makes the escape that colours the glass as its light is. A panel without a light looks lit. */
static void find_colors(struct s6a00xx_lcd *lcd, char escape[64])
{
	int red = 150, green = 200, blue = 40;

	if (s6a00xx_lcd_get(lcd, "color", escape, 64) > 0 &&
	    sscanf(escape, "%d %d %d", &red, &green, &blue) != 3)
		escape[0] = '\0';
	else if (!s6a00xx_lcd_number(lcd, "light"))
		sprintf(escape, ESC "[37;100m");
	else
		sprintf(escape, ESC "[%d;48;2;%d;%d;%dm",
			2 * red + 5 * green + blue > 800 ? 30 : 97, red, green, blue);
}

/*
 * Returns a bit for each glyph slot shown. The cursor is moved back into its column after any sign
 * beyond ASCII, since a terminal draws some of those two cells wide.
 */
static unsigned int draw_rows(FILE *out, struct s6a00xx_lcd *lcd, const struct buffer *text,
			      const struct s6a00xx_frame *frame)
{
	struct reader reader = reader_of(text->bytes, text->len, READ_LENIENT);
	unsigned int slots = 0, column = 0;
	u8 bytes[S6A00XX_MAX_CHAR_BYTES];
	char colors[64] = "";

	if (on_terminal)
		find_colors(lcd, colors);

	for (int c; (c = reader_next(&reader)) >= 0; column = c == '\n' ? 0 : column + 1) {
		bool has_cursor = on_terminal && frame->cursor_style &&
				  frame->cursor_row == reader.lines &&
				  frame->cursor_column == column;

		if (!column)
			fprintf(out, "|%s", colors);
		if (c == '\n') {
			fputs(on_terminal ? ESC "[m|\n" : "|\n", out);
			continue;
		}

		if (c < S6A00XX_MAX_GLYPHS) {
			slots |= 1 << c;
			c = shrink(frame->glyphs[c]);
		}
		fprintf(out, "%s%.*s%s", has_cursor ? ESC "[4m" : "", (int)encode_char(c, bytes),
			bytes, has_cursor ? ESC "[24m" : "");
		if (on_terminal && c > '~')
			fprintf(out, ESC "[%uG", column + 3);
	}

	return slots;
}

static void draw(FILE *out, struct s6a00xx_lcd *lcd)
{
	struct buffer text, edge = {};
	struct s6a00xx_frame frame;
	unsigned int slots;

	or_exit(lcd, lcd_refresh(lcd) ?: lcd_get_frame(lcd, S6A00XX_PART_GLASS, &frame, &text));
	add_char(&edge, '-', lcd->info.columns);
	fprintf(out, "+%s+\n", edge.bytes);
	slots = draw_rows(out, lcd, &text, &frame);
	fprintf(out, "+%s+\n", edge.bytes);

	for (int y = 0; slots && y < GLYPH_ROWS; y++) {
		for (int slot = 0; slots >> slot; slot++) {
			for (int x = GLYPH_DOTS; slots & 1 << slot && x--;)
				putc(frame.glyphs[slot][y] >> x & 1 ? '#' : '.', out);
			fputs(slots & 1 << slot && slots >> slot > 1 ? "  " : "", out);
		}
		putc('\n', out);
	}
	print_layers(out, lcd);
}

/* On a terminal each picture takes the place of the last, and else it follows it. */
static void show(const char *picture, const char *last)
{
	for (; on_terminal && *last; last++)
		if (*last == '\n')
			fputs(ESC "[A", stdout);

	printf("%s%s", on_terminal ? "\r" ESC "[J" : "", picture);
	fflush(stdout);
}

int follow_screen(struct s6a00xx_lcd *lcd)
{
	static char picture[4 * VALUE_SIZE], last[sizeof(picture)];
	bool has_keys = s6a00xx_lcd_has(lcd, "press");
	enum event event;

	catch_signals(false);
	has_keys = has_keys && take_keyboard();
	on_terminal = isatty(STDOUT_FILENO);
	atexit(restore_terminal);
	if (on_terminal)
		fputs(ESC "[?7l" ESC "[?25l", stdout);

	do {
		FILE *out = fmemopen(picture, sizeof(picture) - 1, "w");

		if (!out)
			err(EXIT_FAILURE, NULL);
		draw(out, lcd);
		fclose(out);
		if (strcmp(picture, last))
			show(picture, last);
		memcpy(last, picture, sizeof(last));

		event = wait_until(now_ns() + LOOK_NS, has_keys);
		if (event == HAS_INPUT)
			has_keys = pass_keys(lcd);
	} while (event != STOP && !ferror(stdout));

	return EXIT_SUCCESS;
}
