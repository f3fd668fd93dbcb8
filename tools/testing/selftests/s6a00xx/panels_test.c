// SPDX-License-Identifier: GPL-2.0
/* Several panels: their names, which one is the default, and that all are treated alike. */
#include "device.h"
#include "fixture.h"

#define PLAIN		"s6a0069 backpack 20x4"
#define DEFAULT		PLAIN " samsung,default-panel"

static struct panel panels[BOARDS];

static void add(int board, const char *spec)
{
	panel_fit(board, spec);
	panel_describe(spec);
	panels[board] = panel;
}

/* Returns the board whose panel has /dev/lcd, and makes sure that the device writes there. */
static int default_board(int boards)
{
	int found = 0;

	for (int board = 1; board <= boards; board++) {
		panel = panels[board];
		if (!*panel.sysfs || !atoi(get("has_dev_lcd")))
			continue;
		if (found)
			rig_fail("two panels have /dev/lcd");

		found = board;
		if (!has_charlcd())
			continue;

		put("\fdefault");
		close_lcd();
		if (strcmp(shown(), "default"))
			rig_fail("/dev/lcd does not write to board %d", board);
	}

	return found;
}

static void remove_panel(int board)
{
	panel = panels[board];
	if (*detach())
		rig_fail("board %d broke a rule", board);
	*panels[board].sysfs = '\0';
}

PANEL_FIXTURE(panels);

TEST_F(panels, the_one_that_asks_has_dev_lcd_in_any_order)
{
	add(1, PLAIN " label=shed");
	add(2, DEFAULT " label=hall");
	add(3, DEFAULT);
	EXPECT_EQ(2, default_board(3));
	panel = panels[1];
	EXPECT_TEXT("shed", get("label"));

	remove_panel(2);
	EXPECT_EQ(3, default_board(3));
	remove_panel(3);
	EXPECT_EQ(1, default_board(3));
	remove_panel(1);

	add(2, DEFAULT " label=hall");
	add(1, PLAIN " label=shed");
	EXPECT_EQ(2, default_board(2));
	EXPECT_TEXT("hall", get("label"));
}

TEST_F(panels, handing_dev_lcd_over_leaves_both_pictures_alone)
{
	int stale = -1;

	add(1, PLAIN);
	if (has_charlcd())
		stale = open("/dev/lcd", O_WRONLY);
	SET("text", "first");
	add(2, DEFAULT);
	EXPECT_TRUE(stale < 0 || (write(stale, "x", 1) < 0 && errno == ENODEV));

	remove_panel(2);
	panel = panels[1];
	EXPECT_SHOWN("first");
}

TEST_F(panels, a_second_one_is_like_the_first)
{
	add(1, PLAIN);
	add(2, PLAIN);
	EXPECT_TEXT(greeting(), glass());
	EXPECT_TRUE(glass_backlit(sim_state()));
	sleep_ms(4100);
	EXPECT_FALSE(glass_backlit(sim_state()));

	SET("row_text", "1 row");
	EXPECT_TEXT("|row", glass());
	SET("charset", "hd44780");
	say(open_device(), "\337" L "+");
	EXPECT_SHOWN("°|row");
	EXPECT_TRUE(glass_backlit(sim_state()));

	panel_remove_node();
	EXPECT_TEXT("LCD driver unloaded.", glass());
	EXPECT_FALSE(glass_backlit(sim_state()));

	add(3, "s6a0073 spi 20x4");
	SET("shift_rows", "1");
	say(open_device(), "a\nb" L "R");
	EXPECT_SHOWN("a| b");
}

TEST_F(panels, dark_at_shutdown_holds_for_removal_too)
{
	attach(PLAIN " samsung,backlight-on");
	SET("dark_at_shutdown", "1");
	ASSERT_EQ(0, set_bound(false));
	EXPECT_TEXT("", glass());
	EXPECT_FALSE(glass_backlit(sim_state()));
}

TEST_F(panels, a_bad_label_costs_only_itself)
{
	kernel_log();
	attach(PLAIN " label=sixty-four-bytes-long-sixty-four-bytes-long-sixty-four-bytes-lon");
	EXPECT_TEXT("", get("label"));
	EXPECT_EQ(1, count_of(kernel_log(), "ignoring the label"));
}

TEST_F(panels, shutdown_text_reads_back_as_one_line_and_must_fit)
{
	static const char * const cases[][2] = {
		{ "Safe to unplug\n", "Safe to unplug" }, { "Safe\nto go\n\n", "Safe\\nto go" },
		{ "a\\nb", "a\\nb" }, { "C:\\\\new", "C:\\\\new" }, { "\\o/", "\\o/" },
		{ "a\\\nb", "a\\\\\\nb" }, { "\n", "" }, { "Grüße", "Grüße" },
	};

	attach(PLAIN);
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		SET("shutdown_text", cases[i][0]);
		EXPECT_TEXT(cases[i][1], get("shutdown_text"));
	}

	EXPECT_EQ(-ERANGE, set("shutdown_text", "123456789012345678901"));
	EXPECT_EQ(-ERANGE, set("shutdown_text", "1\\n2\\n3\\n4\\n5"));
	EXPECT_EQ(-EINVAL, set("shutdown_text", L "+"));
	EXPECT_TEXT("Grüße", get("shutdown_text"));
	SET("reset", "1");
	EXPECT_TEXT("", get("shutdown_text"));
}

TEST_F(panels, the_node_can_turn_the_periodic_refresh_on)
{
	attach(PLAIN " samsung,refresh-interval-ms=1000");
	EXPECT_TEXT("1000", get("defaults/refresh_interval_ms"));
	SET("refresh_interval_ms", "0");
	SET("reset", "1");
	SET("text", "back");
	cut_power();
	sleep_ms(2500);
	EXPECT_TEXT("back", glass());
	sim_clear_log();
}

TEST_HARNESS_MAIN
