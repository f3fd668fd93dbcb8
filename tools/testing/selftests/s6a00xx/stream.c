// SPDX-License-Identifier: GPL-2.0
/* Seeded random input. */
#include "actions.h"

#define PICK(...) ({						\
	static const char * const choices[] = { __VA_ARGS__ };	\
	choices[below(sizeof(choices) / sizeof(*choices))];	\
})

void seed(unsigned int value)
{
	srandom(value + 1);
}

unsigned int below(unsigned int limit)
{
	return random() % limit;
}

static int add_glyph(char *out, int slots)
{
	int len = sprintf(out, L "G%d", below(slots));

	for (int rows = below(4) ? 8 : below(8); rows; rows--)
		len += sprintf(out + len, below(2) ? "%02x" : "%02X", below(32));

	return len + sprintf(out + len, ";");
}

static int add_letter(char *out, int *column, bool any_byte)
{
	do {
		*out = any_byte ? below(256) : below(8) ? 'A' + below(26) : below(4);
	} while (*out && strchr("\b\n\f\r" ESC, *out));

	*column += *column < panel.setup.columns;
	return 1;
}

/* Near the right edge charlcd loses track of hd44780's cursor: stay clear of that. */
static int add_cursor_step(char *out, int *column)
{
	switch (*column < panel.setup.columns ? below(5) : 5) {
	case 0:
		*column -= *column > 0;
		return sprintf(out, "%s", PICK("\b", L "l"));
	case 1:
		if (*column + 1 == panel.setup.columns)
			return 0;
		++*column;
		return sprintf(out, L "r");
	case 2:
		return sprintf(out, L "k");
	case 3:
		return sprintf(out, L "y%d;", below(panel.setup.rows));
	case 4:
		return add_glyph(out, 4);
	default:
		*column = below(panel.setup.columns);
		return sprintf(out, L "x%03dy%d;", *column, below(panel.setup.rows));
	}
}

size_t random_plain_stream(char *out, int steps, int *column, bool any_byte)
{
	char *start = out;

	while (steps--) {
		unsigned int kind = below(100);

		if (kind < 60) {
			out += add_letter(out, column, any_byte);
		} else if (kind < 78) {
			out += add_cursor_step(out, column);
		} else if (kind < 81) {
			/* On four rows, hd44780 shifts one row into another. */
			if (panel.setup.rows < 4 || panel.setup.model != LCDSIM_S6A0069)
				out = stpcpy(out, PICK(L "L", L "L", L "R"));
		} else if (kind < 92) {
			out = stpcpy(stpcpy(out, L), PICK("D", "D", "D", "d", "C", "c", "B", "b",
							  "+", "-", "N", "xx;"));
		} else {
			out = stpcpy(out, kind < 99 ?
				     PICK("\n", "\n", "\r", ESC "[H", L "?junk\n") :
				     PICK("\f", ESC "[2J", L "I" ESC "[H"));
			*column = 0;
		}
	}

	return out - start;
}

static char *add_words(char *out, int count)
{
	while (count--)
		out = stpcpy(out, PICK("a", "Q", " ", "$", "@", "`", "é", "ß", "€", "ł",
				       "ż", "ą", "Ů", "ő", "œ", "▃", "▌", "°", "日",
				       "😀", "e\xcc\x81", "\xe9", "\x01", "\x05", BOM,
				       "Жук", "щи", "ЩИ", "пёс", "Ωμέγα", "ψάρι",
				       "█", "┼", "✓", "ガ", "ア", "👍🏽", "🇩🇪"));

	return out;
}

size_t random_bytes(char *bytes)
{
	char *out = bytes;
	int column = 0;

	for (int parts = 1 + below(6); parts; parts--) {
		switch (below(8)) {
		case 0:
			for (int len = below(12); len; len--)
				*out++ = below(256);
			break;
		case 1:
			out = stpcpy(out, PICK(L "F", L "f", L "n", L "N", L "r", L "l", L "k",
					       "\b", L "x99;", L "y7;", L "x4294967297;",
					       "\xe2\x82", "\r\n", ESC "[1;31m", ESC "[K",
					       ESC "[2;9H", ESC "[1J", ESC "]0;", ESC "(",
					       ESC "["));
			break;
		case 2:
			out += add_glyph(out, 10);
			break;
		case 3:
		case 4:
			out += random_plain_stream(out, 5, &column, true);
			break;
		default:
			out = add_words(out, below(10));
		}
	}

	/* The flash would end at a time of its own. */
	for (char *c = bytes; c < out; c++)
		*c = *c == '*' ? '+' : *c;

	return out - bytes;
}

void random_write(void)
{
	char bytes[RANDOM_BYTES];

	put_bytes(bytes, random_bytes(bytes));
}

static void random_ram(void)
{
	char bytes[12];

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = below(256);

	set_ram(PICK("ddram", "cgram", "iconram"), below(below(2) ? 16 : 80), bytes,
		1 + below(sizeof(bytes)));
}

/* Some of these are absent from a panel, and some values are refused. */
void random_setting(void)
{
	char value[256];

	switch (below(10)) {
	case 0:
		random_ram();
		break;
	case 1:
		sprintf(value, "%d ", below(4));
		stpcpy(add_words(value + 2, below(12)), "\r\n");
		set(PICK("text", "row_text"), value);
		break;
	case 2:
		sprintf(value, "%d,%d-%d", below(60), 10 + below(10), 20 + below(70));
		set(PICK("icons", "icons_blink"), value);
		break;
	case 3:
	case 4:
		set(PICK("shift_rows", "scroll_rows", "blink_rows", "double_height_rows",
			 "user_glyphs"), PICK("\n", "\n", "0", "1", "0-1", "1,3", "0-3"));
		break;
	case 5:
		set_number(PICK("contrast", "scroll_dots", "scroll_dots"), below(2) * below(50));
		set_number("font_width", 5 + below(2));
		break;
	case 6:
		set("charset", PICK("raw", "hd44780", "utf-8", "utf-8"));
		set_number(PICK("line_shift", "rom_bank", "refresh"), below(4));
		break;
	default:
		set_number(PICK("backlight", "reverse", "mirror_x", "mirror_y", "mirror_glyphs",
				"power_down", "cursor_invert", "glyph_blink", "low_power",
				"high_power", "fade_out", "fade_blink"), below(3) == 1);
	}
}
