// SPDX-License-Identifier: GPL-2.0
/* Text and every charlcd operation, on each chip, bus and size. */
#include "every-model.h"

#define CHECKER		"150a150a150a150a"

PANEL_FIXTURE(panel);
PANEL(panel, s6a0073_4bit_20x4, "s6a0073 4bit 20x4 backlight");
PANEL(panel, s6a0073_8bit_20x4, "s6a0073 8bit 20x4 reset supply backlight-device");
PANEL(panel, s6a0073_spi_20x4, "s6a0073 spi 20x4 reset");
PANEL(panel, s6a0073_spi_mode0_12x4, "s6a0073 spi-mode0 12x4");
PANEL(panel, s6a0073_spi_gpio_20x4, "s6a0073 spi-gpio 20x4");
PANEL(panel, s6a0073_spi_hidden_rate_24x1, "s6a0073 spi 24x1 hidden-rate");
PANEL(panel, s6a0073_spi_slow_24x2, "s6a0073 spi 24x2 spi-max-frequency=50000");
PANEL(panel, s6a0073_spi_fast_32x2, "s6a0073 spi 32x2 spi-max-frequency=8000000");
PANEL(panel, s6a0073_i2c_20x4, "s6a0073 i2c 20x4");
PANEL(panel, s6a0073_4bit_read_back_52x1, "s6a0073 4bit 52x1 read-back");
PANEL(panel, s6a0073_set_2_24x2, "s6a0073 spi 24x2 ie-low samsung,instruction-set=2");
PANEL(panel, s6a0073_set_2_called_1, "s6a0073 4bit 12x4 ie-low");
PANEL(panel, s6a0073_set_1_called_2, "s6a0073 8bit 20x4 samsung,instruction-set=2");
PANEL(panel, s6a0073_6_dots_50x1, "s6a0073 8bit 50x1 samsung,font-width=6");
PANEL(panel, s6a0073_6_dots_20x4, "s6a0073 spi 20x4 samsung,font-width=6");
PANEL(panel, s6a0073_slowest_clock, "s6a0073 spi 20x4 osc=125000 samsung,oscillator-hz=125000");
PANEL(panel, ks0074_4bit_16x4, "ks0074 4bit 16x4");
PANEL(panel, ks0074_8bit_read_back_32x2, "ks0074 8bit 32x2 read-back osc=350000");
PANEL(panel, ks0074_spi_read_back_32x1, "ks0074 spi 32x1 read-back");
PANEL(panel, ks0074_set_2_16x4, "ks0074 4bit 16x4 ie-low samsung,instruction-set=2");
PANEL(panel, ks0074_6_dots_13x4, "ks0074 4bit 13x4 samsung,font-width=6");
PANEL(panel, s6a0072_4bit_16x1, "s6a0072 4bit 16x1 reset");
PANEL(panel, s6a0072_8bit_8x2, "s6a0072 8bit 8x2 supply");
PANEL(panel, s6a0072_4bit_read_back_8x2, "s6a0072 4bit 8x2 read-back");
PANEL(panel, s6a0094_4bit_16x2, "s6a0094 4bit 16x2");
PANEL(panel, s6a0094_8bit_16x3, "s6a0094 8bit 16x3 cs reset supply");
PANEL(panel, s6a0094_4bit_80_16x4, "s6a0094 4bit-80 16x4 reset");
PANEL(panel, s6a0094_8bit_80_12x4, "s6a0094 8bit-80 12x4 cs");
PANEL(panel, s6a0094_spi_16x4, "s6a0094 spi 16x4 reset backlight");
PANEL(panel, s6a0094_spi_gpio_16x2, "s6a0094 spi-gpio 16x2");
PANEL(panel, ks0074_backpack_16x4, "ks0074 backpack-low-data 16x4");
PANEL(panel, s6a0094_backpack_16x3, "s6a0094 backpack 16x3 reset");
PANEL(panel, s6a0069_4bit_8x1, "s6a0069 4bit 8x1");
PANEL(panel, s6a0069_4bit_16x1, "s6a0069 4bit 16x1");
PANEL(panel, s6a0069_8bit_16x1, "s6a0069 8bit 16x1 continuous-row supply osc=155000");
PANEL(panel, s6a0069_8bit_40x2, "s6a0069 8bit 40x2 read-back");
PANEL(panel, s6a0069_i2c_16x4, "s6a0069 i2c 16x4");
PANEL(panel, s6a0069_4bit_20x4, "s6a0069 4bit 20x4 backlight");
PANEL(panel, ssd1803a_4bit_20x4, "ssd1803a 4bit 20x4 reset supply");
PANEL(panel, ssd1803a_8bit_16x3, "ssd1803a 8bit 16x3 cs read-back");
PANEL(panel, ssd1803a_spi_20x4, "ssd1803a spi 20x4 no-cs");
PANEL(panel, ssd1803a_spi_20x2, "ssd1803a spi 20x2 solomon,oscillator-hz=420000");
PANEL(panel, ssd1803a_i2c_10x4, "ssd1803a i2c-native 10x4 top-view");
PANEL(panel, ssd1803a_i2c_16x4, "ssd1803a i2c-native 16x4 top-view i2c-hz=400000");
PANEL(panel, ssd1803a_6_dots_15x1, "ssd1803a i2c-native 15x1 i2c-hz=400000 samsung,font-width=6");
PANEL(panel, us2066_4bit_16x2, "us2066 4bit 16x2");
PANEL(panel, us2066_8bit_20x3, "us2066 8bit 20x3 reset supply read-back");
PANEL(panel, us2066_4bit_80_20x2, "us2066 4bit-80 20x2 cs reset");
PANEL(panel, us2066_i2c_16x1, "us2066 i2c-native 16x1 address=0x3d");
PANEL(panel, us2066_i2c_16x2, "us2066 i2c-native 16x2 top-view wisechip,sequential-segments");
EVERY_MODEL(panel, EACH_BUS, ANY_BUS, "");
EVERY_BACKPACK(panel, "s6a0069 8x2");

/* Writes a different letter to every cell, and returns what should show. */
static const char *fill(void)
{
	static char expected[128];
	char *end = expected;

	for (int row = 0; row < panel.setup.rows; row++) {
		char *start = end;

		for (int column = 0; column < panel.setup.columns; column++)
			*end++ = (row & 1 ? 'a' : 'A') + (7 * row + column) % 26;
		putf("%.*sspill\n", panel.setup.columns, start);
		*end++ = '|';
	}
	end[-1] = '\0';

	return expected;
}

TEST_F(panel, starts_clean_and_fills_every_cell)
{
	const char *expected;

	EXPECT_TEXT(greeting(), glass());
	EXPECT_TEXT("", lit_icons(false));
	EXPECT_TEXT("none", cursor());
	EXPECT_EQ(panel.setup.rows, atoi(get("rows")));
	EXPECT_EQ(panel.setup.columns, atoi(get("columns")));

	put("");
	sleep_ms(100);
	EXPECT_TEXT("", glass());

	/* Without a flush, as programs do it. */
	expected = fill();
	sleep_ms(200);
	EXPECT_TEXT(expected, glass());
	EXPECT_TEXT("", disagreement());
}

TEST_F(panel, obeys_controls_and_escapes)
{
	put("abcdef\rX\t" L "r" L "rY" L "l" L "lZ");
	EXPECT_SHOWN("X cZYf");
	put("\b" L "x5;" L "k");
	EXPECT_SHOWN("X c Y");
	put(L "L");
	EXPECT_EQ(0, strncmp(shown(), " c Y", 4));
	put(L "R" L "R");
	EXPECT_SHOWN(" X c Y");
	put(L "C" ESC "[H");
	EXPECT_TEXT("1,0", cursor());
	put(L "d");
	EXPECT_SHOWN("");
	put(L "D" L "c" L "B");
	EXPECT_SHOWN(" X c Y");
	EXPECT_TRUE(look()->b);

	put(ESC "[2J" L "b" L "G2" CHECKER ";a\002b");
	EXPECT_SHOWN("a₂b");
	EXPECT_TEXT(CHECKER, glyph_at(1, 0));
	EXPECT_TEXT("none", cursor());

	putf(L "x%dy%d;#" L "C", panel.setup.columns - 1, panel.setup.rows - 1);
	EXPECT_EQ('#', strchr(shown(), '\0')[-1]);
	EXPECT_EQ(panel.setup.columns - 1, atoi(cursor()));

	put(L "I");
	EXPECT_SHOWN("");
	EXPECT_TEXT("0,0", cursor());
	EXPECT_TRUE(look()->c && look()->b);
	put("one\ntwo" L "n");
	EXPECT_SHOWN(panel.setup.rows > 1 ? "one" : "two");
	put(L "N");
	EXPECT_SHOWN(panel.setup.rows > 1 ? "one|two" : "two");
}

PANEL_FIXTURE(backlight);
PANEL(backlight, gpio, "s6a0073 4bit 20x4 backlight");
PANEL(backlight, device, "s6a0094 spi 16x4 backlight-device");
PANEL(backlight, expander, "s6a0073 i2c 20x4");
EVERY_BACKPACK(backlight, "s6a0069 8x2");

static bool backlit_after(int ms)
{
	sleep_ms(ms);
	return glass_backlit(sim_state());
}

TEST_F(backlight, follows_its_escapes)
{
	EXPECT_TRUE(backlit_after(3000));
	EXPECT_FALSE(backlit_after(2000));
	put(L "+");
	EXPECT_TRUE(backlit_after(5000));
	put(L "-");
	EXPECT_FALSE(backlit_after(100));
	put(L "*");
	EXPECT_TRUE(backlit_after(100));
	EXPECT_FALSE(backlit_after(5000));
}

TEST_F(backlight, set_in_sysfs_outlasts_the_flash_and_a_new_start)
{
	SET("backlight", "1");
	EXPECT_TRUE(backlit_after(5000));
	put(L "*");
	EXPECT_TRUE(backlit_after(5000));
	put(L "I");
	EXPECT_TRUE(backlit_after(500));
	SET("backlight", "0");
	EXPECT_FALSE(backlit_after(0));
}

TEST_HARNESS_MAIN
