// SPDX-License-Identifier: GPL-2.0
/* What a program can show through sysfs alone: several rows at once, a cursor, and its font. */
#include "fixture.h"

PANEL_FIXTURE(drawing);
PANEL(drawing, s6a0073, "s6a0073 spi 20x4");

TEST_F(drawing, several_rows_go_out_as_one_frame)
{
	long flushes;

	SET("text", "a\nb\nc\nd");
	flushes = counter("flushes");
	SET("row_text", "3 last\r\n0 lost\n2\n0 1st\n\n");
	EXPECT_TEXT("1st|b||last", glass());
	EXPECT_EQ(flushes + 1, counter("flushes"));
}

TEST_F(drawing, one_bad_row_changes_none)
{
	SET("text", "a\nb");
	EXPECT_EQ(-ERANGE, set("row_text", "0 x\n4 y"));
	EXPECT_EQ(-ERANGE, set("row_text", "0 x\n1 123456789012345678901"));
	EXPECT_EQ(-EINVAL, set("row_text", "0 x\n1y"));
	EXPECT_EQ(-EINVAL, set("row_text", "0 x\n1 " ESC));
	EXPECT_SHOWN("a|b");
}

TEST_F(drawing, a_cursor_shows_without_moving_where_dev_lcd_prints)
{
	put("ab");
	SET("cursor", "3 19 line\n");
	EXPECT_TEXT("3 19 line", get("cursor"));
	put("c");
	EXPECT_SHOWN("abc");
	EXPECT_TEXT("19,3", cursor());
	EXPECT_TRUE(look()->c && !look()->b);

	SET("cursor", "1 0 blink");
	EXPECT_TEXT("0,1", cursor());
	EXPECT_TRUE(!look()->c && look()->b);

	SET("cursor", "off");
	EXPECT_TEXT("none", cursor());
}

TEST_F(drawing, a_cursor_gives_way_to_an_escape_a_reset_and_the_farewell)
{
	for_each_string(L "c", L "b", L "C", L "B", L "I") {
		SET("cursor", "1 1 line");
		put(each);
		EXPECT_TEXT("off", get("cursor"));
		EXPECT_STRNE("1,1", cursor());
	}

	SET("cursor", "1 1 line");
	SET("reset", "1");
	EXPECT_TEXT("off", get("cursor"));

	put(L "c" L "b");
	SET("cursor", "1 1 line");
	ASSERT_EQ(0, set_bound(false));
	EXPECT_FALSE(look()->c);
}

TEST_F(drawing, a_bad_cursor_is_refused)
{
	SET("cursor", "1 2 line");
	for_each_string("line", "1 line", "1 2", "1 2 off", "1 2 lines", "-1 2 line", "\n",
			"1 4294967296 line")
		EXPECT_EQ(-EINVAL, set("cursor", each));
	EXPECT_EQ(-ERANGE, set("cursor", "4 0 line"));
	EXPECT_EQ(-ERANGE, set("cursor", "0 20 line"));
	EXPECT_TEXT("2,1", cursor());
}

PANEL_FIXTURE(character_rom);

TEST_F(character_rom, redraws_the_text_and_is_put_back_by_reset)
{
	attach("s6a0069 backpack 16x2 rom=hd44780-a02 samsung,character-rom=ks0073");
	EXPECT_TEXT("ks0073", get("character_rom"));
	SET("text", "ä");
	EXPECT_TEXT("{", glass());

	SET("character_rom", "hd44780-a02\n");
	EXPECT_TEXT("ä", glass());

	for_each_string("ascii", "ks0073", "hd44780-a00", "cyrillic", "st7066-0b") {
		SET("character_rom", each);
		EXPECT_EQ(-EINVAL, set("character_rom", "a02"));
		EXPECT_TEXT(each, get("character_rom"));
	}

	SET("reset", "1");
	EXPECT_TEXT("ks0073", get("character_rom"));
}

TEST_HARNESS_MAIN
