// SPDX-License-Identifier: GPL-2.0
/* idle_timeout_ms puts the light out when the picture stays the same. */
#include "fixture.h"

#define TIMEOUT_MS	1000
#define GLYPH		L "G11f1f1f1f1f1f1f1f;"

/* Does not flush, which would hide a driver that never acts by itself. */
static bool lit_after(int ms)
{
	sleep_ms(ms);
	return has("backlight") ? glass_backlit(sim_state()) : look()->d;
}

static bool goes_dark_on_time(void)
{
	return lit_after(TIMEOUT_MS - 100) && !lit_after(300);
}

static void show_text_and_set_timeout(void)
{
	put(L "+" GLYPH "\001text");
	if (set_number("idle_timeout_ms", TIMEOUT_MS))
		rig_fail("cannot set idle_timeout_ms");
}

static int suspend_and_resume(void)
{
	int ret = write_file("/sys/power/pm_test", "devices", 7);

	if (ret)
		return ret;

	return write_file("/sys/power/state", "freeze", 6);
}

PANEL_FIXTURE(idle);
PANEL(idle, gpio, "s6a0073 4bit 16x2 backlight");
PANEL(idle, backpack, "s6a0069 backpack 16x2");
PANEL(idle, oled, "us2066 spi 16x2");

TEST_F_TIMEOUT(idle, a_long_timeout_is_on_time, LONG_TIMEOUT)
{
	show_text_and_set_timeout();
	for (int ms = 17000; ms <= 170000; ms *= 3) {
		ASSERT_EQ(0, set_number("idle_timeout_ms", ms));
		EXPECT_TRUE(lit_after(ms - 50) && !lit_after(100)) TH_LOG("%d ms", ms);
	}
}

TEST_F(idle, darkens_the_panel_until_the_next_change)
{
	EXPECT_TEXT("0", get("idle_timeout_ms"));
	show_text_and_set_timeout();
	EXPECT_TRUE(goes_dark_on_time());
	EXPECT_TEXT("1", has("backlight") ? get("backlight") : "1");
	EXPECT_EQ(0, strncmp("\001text", get("text"), 5));

	for_each_string("!", L "G100;", L "L", L "R", L "C", L "l", L "B", L "c" L "b", L "*") {
		put(each);
		EXPECT_TRUE(goes_dark_on_time()) TH_LOG("%s", each);
	}

	SET("row_text", "1 more");
	EXPECT_TRUE(lit_after(TIMEOUT_MS / 2));
	EXPECT_TEXT("₁text!|more", glass());
	SET("row_text", "1 and more");
	EXPECT_TRUE(goes_dark_on_time());
}

TEST_F(idle, is_not_ended_by_what_changes_nothing_in_view)
{
	show_text_and_set_timeout();

	/* As LCDproc does. */
	for (int frame = 0; frame < 10; frame++) {
		put(L "+");
		put(ESC "[H\001text\n\n");
		sleep_ms(125);
	}
	EXPECT_FALSE(lit_after(0));

	for_each_string(L "x3y1;", "\f\001text", GLYPH, L "G21f;", L "D" L "c" L "b",
			L "I" L "c" L "b" L "+\001text") {
		put(each);
		EXPECT_FALSE(lit_after(200)) TH_LOG("%s", each);
	}

	SET("text", "\001text");
	SET("row_text", "1                 hidden");
	SET("dark_at_shutdown", "1");
	SET("user_glyphs", "0-7");
	SET("refresh", "1");
	SET("refresh_interval_ms", "100");
	EXPECT_FALSE(lit_after(500));
}

TEST_F(idle, ends_when_it_is_turned_off_or_reset)
{
	show_text_and_set_timeout();
	EXPECT_TRUE(goes_dark_on_time());
	SET("idle_timeout_ms", "0");
	EXPECT_TRUE(lit_after(0));

	set_number("idle_timeout_ms", TIMEOUT_MS);
	EXPECT_TRUE(goes_dark_on_time());
	SET("reset", "1");
	EXPECT_TEXT("0", get("idle_timeout_ms"));
	put(L "+");
	EXPECT_TRUE(lit_after(3 * TIMEOUT_MS));
}

TEST_F(idle, lasts_through_suspend_and_still_comes_after_it)
{
	show_text_and_set_timeout();
	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_TRUE(lit_after(500));
	EXPECT_FALSE(lit_after(TIMEOUT_MS));

	ASSERT_EQ(0, suspend_and_resume());
	EXPECT_FALSE(lit_after(500));
	put("!");
	EXPECT_TRUE(goes_dark_on_time());
}

TEST_F(idle, costs_one_flush_and_no_more)
{
	long flushes;

	/* Past charlcd's flash at probe. */
	sleep_ms(5000);
	show_text_and_set_timeout();
	sleep_ms(200);
	flushes = counter("flushes");
	sleep_ms(20000);
	EXPECT_EQ(flushes + 1, counter("flushes"));

	SET("text", "the timer runs");
	SET("idle_timeout_ms", "0");
	sleep_ms(200);
	flushes = counter("flushes");
	sleep_ms(2 * TIMEOUT_MS);
	EXPECT_EQ(flushes, counter("flushes"));
}

TEST_F(idle, leaves_the_farewell_and_no_timer_at_unbind)
{
	show_text_and_set_timeout();
	EXPECT_TRUE(goes_dark_on_time());
	ASSERT_EQ(0, set_bound(false));
	sleep_ms(2 * TIMEOUT_MS);
	EXPECT_TEXT("LCD driver unloa", glass());
}

PANEL_FIXTURE(idle_light);
PANEL(idle_light, backpack, "s6a0069 backpack 16x2");

TEST_F(idle_light, comes_on_for_another_period_when_asked)
{
	show_text_and_set_timeout();
	EXPECT_TRUE(goes_dark_on_time());
	SET("backlight", "1");
	EXPECT_TRUE(goes_dark_on_time());

	put(L "-");
	EXPECT_FALSE(lit_after(2 * TIMEOUT_MS));
	put("a change does not light what is switched off");
	EXPECT_FALSE(lit_after(200));
	EXPECT_FALSE(lit_after(2 * TIMEOUT_MS));
	put(L "+");
	EXPECT_TRUE(goes_dark_on_time());
}

TEST_F(idle_light, stays_out_when_the_panel_comes_back)
{
	show_text_and_set_timeout();
	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	sleep_ms(2 * TIMEOUT_MS);
	set_faults((struct lcdsim_faults){});
	EXPECT_FALSE(lit_after(3000));
	EXPECT_TEXT("₁text", glass());
}

TEST_HARNESS_MAIN
