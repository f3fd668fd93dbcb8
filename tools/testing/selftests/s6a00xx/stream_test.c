// SPDX-License-Identifier: GPL-2.0
/* What real programs and files send to /dev/lcd shows as their text. */
#include "fixture.h"

#define CSI	ESC "["

static void put_one_byte_an_open(const char *text)
{
	for (; *text; text++) {
		put_bytes(text, 1);
		close_lcd();
	}
}

PANEL_FIXTURE(stream);
PANEL(stream, s6a0073, "s6a0073 spi 20x4 backlight");

TEST_F(stream, cr_lf_is_a_line_end)
{
	put("long old row\rone\r\ntwo\r\n");
	EXPECT_SHOWN("one|two");
	put_one_byte_an_open("\fone\r\r\n\r\nthree\r" CSI "m\nfour");
	EXPECT_SHOWN("one||three|four");
	put("\f12345678901234567890 and more\r\nx");
	EXPECT_SHOWN("12345678901234567890|x");
}

TEST_F(stream, a_lone_cr_returns_to_the_start_of_the_row)
{
	put(L "Cabcdef\r");
	EXPECT_TEXT("0,0", cursor());
	put("xy\nabcdef\r" L "x2;\nabcdef\r" CSI "3;2H\n");
	EXPECT_SHOWN("xy|ab|a");
}

TEST_F(stream, the_samples_from_the_field_show_right)
{
	put(CSI "32mOK" CSI "0m disk 41%");
	EXPECT_SHOWN("OK disk 41%");
	put("\fold" CSI "H" CSI "2J" CSI "3J");
	close_lcd();
	put("new");
	EXPECT_SHOWN("new");
	put("\fabcdef\r" CSI "Kxy");
	EXPECT_SHOWN("xy");
	put("\fa" CSI "2;5HX");
	EXPECT_SHOWN("a|    X");
}

TEST_F(stream, other_escapes_of_a_terminal_do_nothing)
{
	for_each_string(CSI "m", CSI "1;4;38;2;255;255;255;48;2;100;100;100m", CSI "38:5:1m",
			CSI "?1049h", CSI ">c", CSI "!p", CSI "2A", CSI "2L", CSI "5G", CSI "3J",
			CSI "3K", CSI "?2J", CSI "2 J", CSI "22;0;0t", ESC "(B", ESC ")0",
			ESC "%G", ESC "$(A", ESC "#8", ESC "=", ESC "7", ESC "c", ESC "M",
			ESC "]0;user@host: ~/ünï and then some more\a", ESC "]2;t" ESC "\\",
			ESC "]52;c;YQ\nYg\a", ESC "kvi" ESC "\\", ESC "Pq#0\n~-" ESC "\\",
			ESC "_G" ESC "\\", ESC "]R", ESC "]P1ff00aa", CSI "m\017", CSI "3\030") {
		putf("\fwhole\ra%sH", each);
		EXPECT_SHOWN("aHole") TH_LOG("ESC%s", each + 1);
	}
}

TEST_F(stream, an_escape_may_straddle_the_pieces_of_a_long_write)
{
	for (int before = 1; before <= 6; before++) {
		char bytes[4200];

		memset(bytes, '\f', 4096);
		stpcpy(bytes + 4096 - before, CSI "2;3Hok");
		put(bytes);
		EXPECT_SHOWN("|  ok");
	}
}

TEST_F(stream, the_cursor_position_counts_from_one_and_stays_on_the_glass)
{
	put(CSI "2Ha" CSI ";3fb" CSI "0;0Hc" CSI "99;4294967297Hd" CSI "003;002;7He" L "rf");
	EXPECT_SHOWN("c b|a| e f|                   d");
}

TEST_F(stream, erasing_leaves_the_cursor_where_it_is)
{
	static const char * const cases[][2] = {
		{ "K", "abcd|ef*|ijkl" },
		{ "0K", "abcd|ef*|ijkl" },
		{ "1K", "abcd|  *h|ijkl" },
		{ "2K", "abcd|  *|ijkl" },
		{ "J", "abcd|ef*" },
		{ "1J", "|  *h|ijkl" },
		{ "02J", "|  *" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		putf("\fabcd\nefgh\nijkl" CSI "2;3H" CSI "%s*", cases[i][0]);
		EXPECT_SHOWN(cases[i][1]);
	}

	/* As grep colours a match. */
	put("\f12345678901234567890" CSI "m" CSI "K");
	EXPECT_SHOWN("12345678901234567890");
}

TEST_F(stream, colour_does_not_part_a_letter_from_its_accent)
{
	put("e" CSI "1m\xcc\x81");
	EXPECT_SHOWN("é");
}

TEST_F(stream, an_inserted_line_is_told_from_charlcds_escapes)
{
	put(L "Hi\n" L "yes\n" L "Good" CSI "1;2m\n" L "xx;" L "x 1;" L "Dark");
	EXPECT_SHOWN("Hi|yes|Good|ark");
	put("\f" L);
	put("yes");
	EXPECT_SHOWN("yes");
}

TEST_F(stream, charlcds_escapes_work_a_byte_an_open)
{
	sleep_ms(5000);
	put_one_byte_an_open("old" CSI "2J" L "+" L "x3y2;a" CSI "Hb" L "G10a1f;\001" L "C");
	EXPECT_SHOWN("b₁||   a");
	EXPECT_TEXT("0a1f000000000000", glyph_at(1, 0));
	EXPECT_TEXT("2,0", cursor());
	EXPECT_TRUE(glass_backlit(sim_state()));
}

TEST_F(stream, a_terminals_escapes_work_a_byte_an_open)
{
	put_one_byte_an_open("ab" CSI "31mc" ESC "(Bd" CSI "2;2He" CSI "Kf" L "?");
	EXPECT_SHOWN("abcd| ef?");
}

TEST_F(stream, an_unfinished_escape_does_not_eat_what_comes_next)
{
	for_each_string(ESC, CSI, CSI "2", CSI "1;", L, L "x1", L "G01f", ESC "]0;title") {
		putf("\fa%s", each);
		put(CSI "1mb");
		put(each);
		put("\nc");
		EXPECT_SHOWN("ab|c") TH_LOG("ESC%s", each + 1);
	}

	put("\f" ESC "]0;title");
	close_lcd();
	put("next");
	EXPECT_SHOWN("next");
}

TEST_F(stream, reset_forgets_an_unfinished_escape)
{
	for_each_string(L "G01f", L "x", CSI "1;", ESC "]0;", "abc\r") {
		put(each);
		SET("reset", "1");
		put("new");
		EXPECT_SHOWN("new");
	}
}

TEST_F(stream, raw_leaves_everything_to_charlcd)
{
	SET("charset", "raw");
	put("gone\r\nb" CSI "32mswallowed\nc" CSI "K");
	EXPECT_SHOWN("|b|c");

	/* charlcd is still in that escape. */
	SET("charset", "utf-8");
	put("d");
	EXPECT_SHOWN("|b|cd");
}

TEST_HARNESS_MAIN
