// SPDX-License-Identifier: GPL-2.0
/* The knobs and supplies of the ST7032 and ST7036. */
#include "fixture.h"

#define DOGM162_AT_5V \
	"samsung,power-mode=external-vout samsung,bias=4 samsung,regulator-ratio-percent=125"

PANEL_FIXTURE(two_rows);
PANEL(two_rows, st7032, "st7032 i2c-native 16x2");
PANEL(two_rows, st7036_4bit, "st7036 4bit 16x2 read-back");
PANEL(two_rows, st7036_spi, "st7036 spi 20x2");

TEST_F(two_rows, contrast_takes_all_six_bits)
{
	EXPECT_TEXT("63", get("max_contrast"));
	for (int value = 0; value <= 63; value += 7) {
		ASSERT_EQ(0, set_number("contrast", value));
		EXPECT_EQ(value, look()->ev);
	}
	EXPECT_EQ(-ERANGE, set("contrast", "64"));
}

TEST_F(two_rows, icons_light_but_cannot_blink)
{
	SET("icons", "0,7,79");
	EXPECT_TEXT("0,7,79,", lit_icons(false));
	EXPECT_EQ(-ERANGE, set("icons", "80"));
	EXPECT_FALSE(has("icons_blink"));
}

TEST_F(two_rows, the_second_row_comes_back_after_double_height)
{
	put("tall\nhidden");
	SET("double_height_rows", "0");
	EXPECT_TEXT("tall|tall", glass());
	put(L "C" L "x3y1;");
	SET("row_text", "1 changed");
	EXPECT_TEXT("tall|tall", glass());
	EXPECT_TEXT("none", cursor());

	SET("double_height_rows", "\n");
	EXPECT_TEXT("tall|changed", glass());
	EXPECT_TEXT("3,1", cursor());
	EXPECT_EQ(-EINVAL, set("double_height_rows", "1"));
}

PANEL_FIXTURE(sitronix);

TEST_F(sitronix, either_of_two_rows_in_three_can_be_tall)
{
	static const char * const formats[][2] = {
		{ "0", "a|a|b" }, { "1", "a|b|b" }, { "\n", "a|b|c" },
	};

	attach("st7036 spi 16x3");
	SET("text", "a\nb\nc");
	for (size_t i = 0; i < ARRAY_SIZE(formats); i++) {
		SET("double_height_rows", formats[i][0]);
		EXPECT_TEXT(formats[i][1], glass());
	}
	EXPECT_EQ(-EINVAL, set("double_height_rows", "2"));

	attach("st7036 8bit 8x1");
	EXPECT_FALSE(has("double_height_rows"));
}

/* The values are those of the makers' start-up examples. */
TEST_F(sitronix, supplies_are_as_the_modules_need_them)
{
	static const struct {
		const char *spec;
		int bs, bon, don, rab, ev;
	} boards[] = {
		{ "st7032 i2c-native 8x2", 0, 1, 1, 4, 32 },
		{ "st7036 8bit 8x1", 0, 1, 1, 5, 28 },
		{ "st7036 4bit 16x2", 0, 1, 1, 5, 24 },
		{ "st7036 spi 16x3", 0, 1, 1, 6, 18 },
		{ "st7036 spi 16x2 5v " DOGM162_AT_5V " samsung,contrast=36", 1, 0, 1, 1, 36 },
		{ "st7032 i2c-native 16x2 samsung,power-mode=external", 0, 0, 0, 4, 32 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		attach(boards[i].spec);
		EXPECT_EQ(boards[i].bs, look()->bs);
		EXPECT_EQ(boards[i].bon, look()->bon);
		EXPECT_EQ(boards[i].don, look()->don);
		EXPECT_EQ(boards[i].rab, look()->rab);
		EXPECT_EQ(boards[i].ev, look()->ev);
		EXPECT_EQ(0, bus_log()->rough_power);
	}
}

TEST_F(sitronix, a_host_that_hides_its_spi_clock_is_paced_byte_by_byte)
{
	attach("st7036 spi 16x3 hidden-rate");
	SET("text", "one byte\nat a\ntime");
	EXPECT_TEXT("one byte|at a|time", glass());
}

TEST_HARNESS_MAIN
