// SPDX-License-Identifier: GPL-2.0
/* The WS0010's fonts, and its warm restarts. */
#include "fixture.h"

PANEL_FIXTURE(ws0010);
PANEL(ws0010, 4bit, "ws0010 4bit 16x2");
PANEL(ws0010, 8bit, "ws0010 8bit 20x4 read-back");
PANEL(ws0010, backpack, "ws0010 backpack 40x2");

TEST_F(ws0010, has_four_fonts)
{
	/* Each has more letters than there are glyph slots, so only its own font shows it. */
	static const char * const samples[] = {
		"アイウエオカキクケコ", "àáâãäèéêëì",
		"БГДЖЗИЛПФЦ", "ΓΔΘΛΞΠΣΦΨΩ",
	};

	for (size_t bank = 0; bank < ARRAY_SIZE(samples); bank++) {
		ASSERT_EQ(0, set_number("rom_bank", bank));
		SET("text", samples[bank]);
		EXPECT_EQ(bank, look()->rom);
		EXPECT_TEXT(samples[bank], glass());
	}
	EXPECT_EQ(-ERANGE, set("rom_bank", "4"));
}

TEST_F(ws0010, power_down_stops_the_converter_and_keeps_the_text)
{
	SET("text", "kept");
	SET("power_down", "1");
	EXPECT_EQ(1, look()->pd);
	EXPECT_EQ(0, look()->d);
	SET("power_down", "0");
	EXPECT_TEXT("kept", glass());
}

/* Any program may have run before, and been stopped after half a byte. */
TEST_F_TIMEOUT(ws0010, comes_up_after_any_warm_restart, LONG_TIMEOUT)
{
	/* 0 to 15 is the nibble that is pending, 16 is none, and 17 is 8-bit mode. */
	for (int phase = 0; phase < 18; phase++) {
		struct lcdsim_chip chip;

		ASSERT_EQ(0, set_bound(false));
		chip = sim_state()->chip;
		chip.look.graphic = 1;
		chip.look.pd = phase & 1;
		chip.look.rom = 3;
		chip.look.n = 0;
		chip.id = 0;
		chip.dl = phase == 17;
		chip.second_nibble = phase < 16;
		chip.first_nibble = phase % 16;
		sim_put("chip", &chip, sizeof(chip));

		ASSERT_EQ(0, set_bound(true));
		SET("text", "upper\nlower");
		ASSERT_STREQ("upper|lower", glass()) TH_LOG("phase %d", phase);
		ASSERT_STREQ("", disagreement());
	}
}

TEST_F(ws0010, a_cursor_after_a_full_line_is_on_the_next)
{
	char row[41] = {};

	memset(row, '#', panel.setup.columns);
	putf("\f" L "C%s" L "x0y1;", row);
	SET("flush", "1");
	EXPECT_TEXT("0,1", cursor());
}

TEST_HARNESS_MAIN
