// SPDX-License-Identifier: GPL-2.0
/* An on or off escape always acts, although charlcd ignores one that it takes for a repeat. */
#include "fixture.h"

static bool lit_after(int ms)
{
	sleep_ms(ms);
	return glass_backlit(sim_state());
}

PANEL_FIXTURE(switches);

TEST_F(switches, put_out_a_light_that_the_node_has_on)
{
	/* During the flash at probe, and after it. */
	for (int ms = 0; ms <= 5000; ms += 5000) {
		attach("s6a0069 backpack 16x2 samsung,backlight-on");
		ASSERT_TRUE(lit_after(ms));
		put(L "-");
		EXPECT_FALSE(lit_after(200));
		EXPECT_TEXT("0", get("backlight"));
	}
}

TEST_F(switches, of_the_light_are_undone_by_a_new_start)
{
	attach("s6a0069 backpack 16x2 samsung,backlight-on");
	for_each_string(L "-", L "-" L "+", L "-" L "*") {
		put(each);
		put(L "I");
		EXPECT_TRUE(lit_after(5000)) TH_LOG("%s", each + 1);
	}

	for (int on = 0; on <= 1; on++) {
		ASSERT_EQ(0, set_number("backlight", on));
		put(L "+" L "-" L "+" L "I");
		EXPECT_EQ(on, lit_after(100));
	}

	SET("backlight", "0");
	SET("reset", "1");
	put(L "-" L "I");
	EXPECT_TRUE(lit_after(100));
}

TEST_F(switches, overrule_the_backlight_of_sysfs_in_every_charset)
{
	attach("s6a0073 spi 20x4 backlight");
	for_each_string("utf-8", "raw", "hd44780") {
		SET("charset", each);
		put(L "+");
		SET("backlight", "0");
		put(L);
		put("+");
		EXPECT_TRUE(lit_after(100)) TH_LOG("%s", each);
		EXPECT_TRUE(lit_after(5000));

		put(L "-");
		SET("backlight", "1");
		put(L "-");
		EXPECT_FALSE(lit_after(100)) TH_LOG("%s", each);
	}
}

TEST_F(switches, overrule_the_font_of_sysfs_and_of_the_node)
{
	attach("s6a0073 spi 16x4 samsung,font-width=6");
	put(L "f");
	EXPECT_TEXT("5", get("font_width"));

	put(L "F");
	SET("font_width", "5");
	put(L "F0123456789abcdefghij");
	EXPECT_SHOWN("0123456789abcdef");
	EXPECT_TRUE(look()->fw);
}

TEST_F(switches, hide_the_rows_again_that_sysfs_has_shown)
{
	attach("s6a0073 spi 20x4");
	put("one" L "n");
	SET("row_text", "1 two");
	EXPECT_TEXT("one|two", glass());
	put(L "n");
	EXPECT_SHOWN("one");
}

TEST_F(switches, flash_a_light_that_sysfs_has_put_out)
{
	attach("s6a0073 spi 20x4 backlight");
	put(L "+");
	SET("backlight", "0");
	put(L "*");
	EXPECT_TRUE(lit_after(3000));
	put(L "*");
	EXPECT_TRUE(lit_after(3000));
	EXPECT_FALSE(lit_after(2000));

	put(L "*" L "+");
	EXPECT_TRUE(lit_after(5000));

	/* The timer must not outlive the panel. */
	SET("backlight", "0");
	put(L "*");
	EXPECT_TEXT("", detach());
	EXPECT_FALSE(lit_after(5000));
}

TEST_HARNESS_MAIN
