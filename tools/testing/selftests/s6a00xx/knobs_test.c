// SPDX-License-Identifier: GPL-2.0
/* What each knob does to the glass or the chip's registers. */
#include "fixture.h"

PANEL_FIXTURE(ks007x);
PANEL(ks007x, s6a0073_4bit, "s6a0073 4bit 12x4");
PANEL(ks007x, s6a0073_spi, "s6a0073 spi 20x4");
PANEL(ks007x, ks0074_8bit, "ks0074 8bit 16x4 read-back");

TEST_F(ks007x, reverse_inverts_every_dot)
{
	put(CORNERS "\001");
	SET("reverse", "1");
	EXPECT_TEXT("..########", dot_row(0, 2, false));
	SET("reverse", "0");
	EXPECT_TEXT("##........", dot_row(0, 2, false));
}

TEST_F(ks007x, mirror_x_swaps_left_and_right)
{
	putf(CORNERS L "x%d;\001", panel.setup.columns - 1);
	SET("mirror_x", "1");
	EXPECT_TEXT("...##.....", dot_row(0, 2, false));
}

TEST_F(ks007x, text_written_in_power_down_shows_on_waking)
{
	put("old");
	SET("power_down", "1");
	EXPECT_TRUE(look()->pd);
	put("\fnew");
	EXPECT_SHOWN("");
	SET("power_down", "0");
	EXPECT_TEXT("new", glass());
}

TEST_F(ks007x, shift_rows_chooses_what_moves)
{
	EXPECT_TEXT("0-3", get("shift_rows"));
	put(" a\n b\n c\n d");
	SET("shift_rows", "1,3");
	put(L "L");
	EXPECT_SHOWN(" a|b| c|d");
	EXPECT_EQ(0xa, sim_state()->chip.ds);
	SET("shift_rows", "0-1");
	put(L "R" L "R");
	EXPECT_SHOWN("   a|  b| c|d");
	put("\fe");
	EXPECT_SHOWN("e");
}

TEST_F(ks007x, scroll_moves_the_chosen_rows_by_dots)
{
	put(CORNERS " \001\n \001");
	SET("scroll_rows", "1");
	SET("scroll_dots", "3");
	EXPECT_TEXT(".....##...", dot_row(0, 2, false));
	EXPECT_TEXT("..##......", dot_row(8, 2, false));
	SET("scroll_dots", "48");
	EXPECT_EQ(48, look()->sq);
}

TEST_F(ks007x, scroll_and_shift_work_together)
{
	put(CORNERS "  \001" L "L");
	EXPECT_TEXT(".....##...", dot_row(0, 2, false));
	SET("scroll_rows", "0");
	SET("scroll_dots", "2");
	EXPECT_TEXT("...##.....", dot_row(0, 2, false));
	put(L "R");
	EXPECT_TEXT("........##", dot_row(0, 2, false));
}

TEST_F(ks007x, font_width_changes_the_cells_and_columns)
{
	int narrower = panel.setup.columns * 5 / 6;

	put(L "G13f00000000000000;\001 \001");
	SET("font_width", "6");
	EXPECT_TEXT("######......###", dot_row(0, 3, false));
	EXPECT_EQ(narrower, atoi(get("columns")));
	put("\fabcdefghijklmnopqrstuvwxyz");
	EXPECT_EQ(narrower, strlen(shown()));
	EXPECT_EQ(' ', sim_state()->chip.ddram[narrower]);

	SET("font_width", "5");
	put(L "F");
	EXPECT_TEXT("6", get("font_width"));
	EXPECT_TEXT("", disagreement());
	put(L "f\fabcdefghijklmnopqrstuvwxyz");
	EXPECT_EQ(panel.setup.columns, strlen(shown()));
	put(L "F" L "I");
	EXPECT_TEXT("5", get("font_width"));
}

TEST_F(ks007x, cursor_invert_flashes_the_cell_at_the_cursor)
{
	put(CORNERS "\001\001" L "l");
	SET("cursor_invert", "1");
	EXPECT_TEXT("##...##...", dot_row(0, 2, false));
	EXPECT_TEXT("##.....###", dot_row(0, 2, true));
}

TEST_F(ks007x, glyph_blink_blinks_the_marked_rows_of_a_glyph)
{
	put(L "G19f5f1f0000000000;\001");
	EXPECT_TEXT("#####", dot_row(0, 1, true));
	SET("glyph_blink", "1");
	EXPECT_TEXT(".....", dot_row(0, 1, true));
	EXPECT_TEXT(".####", dot_row(1, 1, true));
	EXPECT_TEXT("#####", dot_row(2, 1, true));
}

TEST_F(ks007x, icons_keep_their_numbers_in_both_fonts)
{
	SET("icons", "0,7,59");
	EXPECT_TEXT("0,7,59,", lit_icons(false));
	EXPECT_EQ(0x10, sim_state()->chip.iconram[0]);
	SET("font_width", "6");
	EXPECT_TEXT("0,7,59,", lit_icons(false));
	EXPECT_EQ(0x20, sim_state()->chip.iconram[0]);
	SET("icons", "\n");
	EXPECT_TEXT("", lit_icons(false));
}

TEST_F(ks007x, icons_blink_alone_if_first_in_a_byte_and_else_together)
{
	SET("icons", "0-1,5-6,10");
	SET("icons_blink", "0,6,11");
	EXPECT_TEXT("0,1,5,6,10,", lit_icons(true));
	SET("glyph_blink", "1");
	EXPECT_TEXT("1,10,", lit_icons(true));
	EXPECT_TEXT("0,6,11", get("icons_blink"));

	ASSERT_EQ(0, set_ram("iconram", 1, "\x51\x83", 2));
	EXPECT_TEXT("0-1,5,9,13-14", get("icons"));
	EXPECT_TEXT("0,5,13-14", get("icons_blink"));
}

PANEL_FIXTURE(small);
PANEL(small, one_row_4bit, "s6a0073 4bit 24x1");
PANEL(small, one_row_spi, "s6a0073 spi 24x1 samsung,oscillator-hz=125000 osc=125000");
PANEL(small, two_rows_spi, "s6a0073 spi 24x2");
PANEL(small, two_rows_read_back, "s6a0073 8bit 24x2 read-back");

TEST_F(small, low_power_keeps_text_and_shift_right_in_both_fonts)
{
	put("  abc" L "L");
	EXPECT_SHOWN(" abc");
	SET("low_power", "1");
	EXPECT_TRUE(look()->lp);
	SET("font_width", "6");
	put("def" L "L");
	EXPECT_SHOWN("abcdef");
	SET("low_power", "0");
	put("g");
	EXPECT_SHOWN("abcdefg");
}

TEST_F(small, mirror_x_reverses_the_segments_of_each_half_row)
{
	put(CORNERS L "x11;\001");
	SET("icons", "0");
	SET("mirror_x", "1");
	EXPECT_TEXT("...##.....", dot_row(0, 2, false));
	EXPECT_TEXT("59,", lit_icons(false));
}

TEST_F(small, a_row_is_two_quarters_of_the_commons)
{
	bool two_rows = panel.setup.rows == 2;

	SET("scroll_rows", two_rows ? "1" : "0");
	EXPECT_EQ(two_rows ? 0xc : 0x3, look()->hs);
	SET("scroll_rows", "\n");
	SET("shift_rows", "0");
	put("a" L "x22;z" L "R");
	EXPECT_SHOWN(" a                     z");
	EXPECT_EQ(0x3, sim_state()->chip.ds);
}

PANEL_FIXTURE(s6a0094);
PANEL(s6a0094, 4bit, "s6a0094 4bit 16x4");
PANEL(s6a0094, 8bit_80, "s6a0094 8bit-80 16x4 cs read-back");
PANEL(s6a0094, spi, "s6a0094 spi 16x4");

TEST_F(s6a0094, registers_take_their_values)
{
	unsigned int blanks = bus_log()->blanks;

	for (int value = 0; value < 32; value++) {
		ASSERT_EQ(0, set_number("contrast", value));
		EXPECT_EQ(value, look()->ev);
		ASSERT_EQ(0, set_number("rom_bank", value % 4));
		EXPECT_EQ(value % 4, look()->rom);
		ASSERT_EQ(0, set_number("high_power", value % 2));
		EXPECT_EQ(value % 2, look()->hpm);
	}
	EXPECT_EQ(blanks, bus_log()->blanks);
}

TEST_F(s6a0094, double_height_takes_two_rows)
{
	put(CORNERS "\001\nb\nc\nd");
	SET("double_height_rows", "0");
	EXPECT_SHOWN("₁|₁|b|c");
	EXPECT_TEXT("##...", dot_row(1, 1, false));
	EXPECT_TEXT("....#", dot_row(14, 1, false));
}

TEST_F(s6a0094, blink_rows_inverts_those_rows)
{
	SET("text", "\n");
	SET("blink_rows", "1");
	EXPECT_TEXT(".....", dot_row(0, 1, true));
	EXPECT_TEXT("#####", dot_row(8, 1, true));
}

TEST_F(s6a0094, line_shift_brings_up_the_fifth_line)
{
	SET("text", "a\nb\nc\nd");
	ASSERT_EQ(0, set_ram("ddram", 64, "fifth", 5));
	SET("line_shift", "1");
	EXPECT_TEXT("b|c|d|fifth", glass());
}

TEST_F(s6a0094, a_whole_new_screen_undoes_the_line_shift)
{
	attach("s6a0094 spi 16x2");
	SET("text", "a\nb");
	SET("line_shift", "1");
	EXPECT_TEXT("b", glass());
	SET("row_text", "0 c\n1 d");
	EXPECT_TEXT("d", glass());

	SET("line_shift", "2");
	SET("text", "NEW");
	EXPECT_TEXT("NEW", glass());
	SET("line_shift", "2");
	put("\fnewer");
	EXPECT_SHOWN("newer");
	EXPECT_TEXT("0", get("line_shift"));
}

TEST_F(s6a0094, lines_beyond_the_glass_can_be_reached)
{
	attach("s6a0094 spi 16x2");
	SET("row_text", "2 third\n3 fourth\n4 fifth");
	EXPECT_EQ(-ERANGE, set("row_text", "5 sixth"));
	SET("line_shift", "3");
	EXPECT_TEXT("fourth|fifth", glass());
	EXPECT_TEXT("fourth|fifth", on_one_line(get("glass")));

	SET("line_shift", "2");
	SET("cursor", "3 1 line");
	EXPECT_TEXT("1,1", cursor());
	SET("cursor", "off");
	SET("row_text", "3 ");
	SET("blink_rows", "3");
	EXPECT_TEXT("#####", dot_row(8, 1, true));
	SET("double_height_rows", "2");
	EXPECT_TEXT("third|third", glass());
}

TEST_F(s6a0094, icons_blink_in_reverse)
{
	SET("icons", "0,5");
	SET("icons_blink_reverse", "0");
	EXPECT_EQ(0x90, sim_state()->chip.iconram[0]);
	EXPECT_TEXT("0,5,", lit_icons(false));
	EXPECT_TEXT("1,2,3,4,5,", lit_icons(true));

	/* It outlasts a change of another icon, even if it was set through the RAM. */
	ASSERT_EQ(0, set_ram("iconram", 0, "\xd0\x90", 2));
	SET("icons", "0,5,20");
	EXPECT_TEXT("0", get("icons_blink"));
	EXPECT_TEXT("5-9", get("icons_blink_reverse"));
	EXPECT_TEXT("6,7,8,9,20,", lit_icons(true));
}

TEST_F(s6a0094, mirrors_turn_the_glass_and_the_glyphs)
{
	put(CORNERS "\001");
	SET("mirror_glyphs", "1");
	EXPECT_TEXT("...##.....", dot_row(0, 2, false));
	SET("mirror_y", "1");
	EXPECT_TEXT("...##.....", dot_row(31, 2, false));
}

TEST_F(s6a0094, sleeps_and_wakes_in_order)
{
	SET("power_down", "1");
	EXPECT_TRUE(look()->ps && !look()->os && !look()->vc && !look()->vr && !look()->vf);
	put("woken");
	EXPECT_SHOWN("");
	SET("power_down", "0");
	EXPECT_TEXT("woken", glass());
	EXPECT_EQ(0, bus_log()->rough_power);
}

TEST_F(s6a0094, icons_blink_by_the_byte)
{
	SET("icons", "0-1,80,159");
	SET("icons_blink", "0,159");
	EXPECT_TEXT("0,1,80,159,", lit_icons(false));
	EXPECT_TEXT("80,", lit_icons(true));

	/* Only the RAM reaches the other kind of blink, which inverts. */
	ASSERT_EQ(0, set_ram("iconram", 0, "\x9e", 1));
	EXPECT_TEXT("4,80,", lit_icons(true));
}

TEST_HARNESS_MAIN
