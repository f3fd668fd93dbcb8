// SPDX-License-Identifier: GPL-2.0
/* Layers: which shows, their glyphs, their turns, their ends, and what they cost on the bus. */
#include <signal.h>

#include "device.h"
#include "fixture.h"

#define TURNS	S6A00XX_LAYER_TAKE_TURNS

/* Defines @count glyphs whose top row is @mark and whose next is their number, and shows them. */
static const char *glyphs(int mark, int count)
{
	static char text[512];
	char *end = text;

	for (int i = 0; i < count; i++)
		end += sprintf(end, L "G%d%02x%02x000000000000;", i, mark, i);
	/* A C string cannot hold glyph 0, but its private-use character names the same code. */
	for (int i = 0; i < count; i++)
		end += put_utf8(end, 0x10fe00 + i);
	*end = '\0';

	return text;
}

/* How many cells from the left of @row show the glyphs that glyphs() made with @mark. */
static int right_glyphs(int row, int mark)
{
	int count = 0;

	for (int i = 0; i < 8; i++) {
		char dots[17];

		sprintf(dots, "%02x%02x000000000000", mark, i);
		if (!strcmp(dots, glyph_at(i, row)))
			count++;
		else if (strcmp("rom", glyph_at(i, row)))
			rig_fail("cell %d of row %d shows the wrong glyph", i, row);
	}

	return count;
}

static int open_base(void)
{
	int fd = open_device();

	say(fd, "\fa\nb\nc\nd");
	return fd;
}

PANEL_FIXTURE(layers);
PANEL(layers, s6a0073, "s6a0073 spi 20x4");
/* This one can shift only all rows together. */
PANEL(layers, set_2, "s6a0073 spi 20x4 samsung,instruction-set=2 ie-low");
PANEL(layers, s6a0069, "s6a0069 8bit 20x4");

TEST_F(layers, each_row_shows_the_highest_and_among_equals_the_newest)
{
	int base = open_base(), high = open_layer(50, 1, 1, 0, "high");
	int low = open_layer(10, 0, 3, 0, "l0\nl1\nl2"), newer = open_layer(10, 2, 2, 0, "new");

	EXPECT_SHOWN("l0|high|new");
	EXPECT_TEXT("l0|high|new", on_one_line(get("glass")));
	EXPECT_TEXT("l0|high|new", frame_text(base, S6A00XX_PART_GLASS));
	EXPECT_TEXT("a|b|c|d", on_one_line(get("text")));
	EXPECT_TEXT("l0|l1|l2", frame_text(low, 0));

	say(low, L "y1x0;L1");
	SET("row_text", "3 D");
	close(high);
	EXPECT_SHOWN("l0|L1|new");
	close(newer);
	EXPECT_SHOWN("l0|L1|l2|D");
	close(low);
	sleep_ms(100);
	EXPECT_TEXT("a|b|c|D", glass());
}

TEST_F(layers, one_appears_with_its_first_text_or_an_fsync)
{
	int fd = open_device();

	open_base();
	ASSERT_EQ(0, try_layer(fd, 1, 1, 2, 0));
	EXPECT_SHOWN("a|b|c|d");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_TEXT("a|||d", glass());

	say(fd, "1\n2\n3" L "y2;out");
	EXPECT_SHOWN("a|3|2|d");
	EXPECT_EQ(-ERANGE, set_rows(fd, "2 out"));
	say(fd, "\f");
	EXPECT_SHOWN("a|||d");
}

TEST_F(layers, each_has_its_own_charset_and_switches)
{
	struct s6a00xx_frame frame = { S6A00XX_PART_CHARSET, .charset = S6A00XX_CHARSET_HD44780 };
	int base = open_base(), first = open_layer(5, 0, 1, 0, "\337");
	int second = open_layer(6, 1, 1, 0, "");

	ASSERT_EQ(0, ask(second, S6A00XX_SET_FRAME, &frame));
	say(second, "\337");
	EXPECT_TEXT("ß|°|c|d", on_one_line(get("glass")));
	EXPECT_TEXT("utf-8", get("charset"));

	say(first, L "d");
	say(second, "\rx" L "R");
	EXPECT_SHOWN("| x|c|d");
	say(first, "\rone" L "D");
	say(base, L "d");
	EXPECT_SHOWN("one| x");
	say(base, L "D" L "n");
	EXPECT_SHOWN("one| x");
}

TEST_F(layers, the_cursor_is_the_highest_that_is_in_view)
{
	int base = open_base(), low = open_layer(5, 1, 2, 0, "\nlow"), high;

	say(base, L "C");
	EXPECT_TEXT("1,3", cursor());
	say(low, L "C");
	EXPECT_TEXT("3,2", cursor());
	high = open_layer(9, 2, 2, 0, "hi");
	EXPECT_TEXT("none", cursor());
	say(high, L "B");
	EXPECT_TEXT("2,2", cursor());
	close(high);
	close(low);
	EXPECT_TEXT("1,3", cursor());
}

TEST_F(layers, slots_go_to_the_highest_and_others_show_a_stand_in)
{
	int base = open_device(), low, high;

	say(base, glyphs(1, 3));
	low = open_layer(5, 1, 1, 0, glyphs(2, 4));
	EXPECT_TRUE(right_glyphs(0, 1) == 3 && right_glyphs(1, 2) == 4);

	high = open_layer(9, 2, 1, 0, glyphs(3, 5));
	EXPECT_TRUE(right_glyphs(2, 3) == 5 && right_glyphs(1, 2) == 3 && !right_glyphs(0, 1));
	EXPECT_EQ(0, strncmp("###|", shown(), 4));

	/* The signs that the driver draws count as the layer's too. */
	say(high, "\f★✓⏸℉¾▒");
	EXPECT_NE(NULL, strstr(get("glass"), "★✓⏸℉¾▒"));
	EXPECT_LT(right_glyphs(1, 2), 4);

	close(high);
	EXPECT_TRUE(right_glyphs(0, 1) == 3 && right_glyphs(1, 2) == 4);
	close(low);
	EXPECT_EQ(3, right_glyphs(0, 1));
}

TEST_F(layers, covered_glyphs_take_no_slot_and_come_back)
{
	int base = open_device(), fd;

	say(base, glyphs(1, 8));
	fd = open_layer(5, 0, 1, 0, glyphs(2, 8));
	EXPECT_EQ(8, right_glyphs(0, 2));
	say(base, "\r");
	say(base, glyphs(3, 8));
	EXPECT_EQ(8, right_glyphs(0, 2));
	close(fd);
	EXPECT_EQ(8, right_glyphs(0, 3));
}

TEST_F(layers, a_write_to_what_is_covered_sends_nothing)
{
	int base = open_base(), low = open_layer(5, 0, 4, 0, "low");

	open_layer(9, 0, 4, 0, "top ★");
	shown();
	sim_clear_log();
	for (int fd = base; fd <= low; fd++) {
		say(fd, "\fЖук ✓" L "C" L "L");
		say(fd, glyphs(1, 8));
		EXPECT_EQ(0, fsync(fd));
	}
	EXPECT_EQ(0, bus_bytes());
}

TEST_F(layers, a_hidden_layer_does_not_wake_the_flusher)
{
	int low = open_layer(5, 0, 4, 0, "low"), top = open_layer(9, 0, 4, 0, "top");
	long flushes;

	shown();
	flushes = counter("flushes");
	say(low, "\fwritten");
	EXPECT_EQ(0, set_rows(low, "1 set"));
	sleep_ms(100);
	EXPECT_EQ(flushes, counter("flushes"));

	close(top);
	EXPECT_NE(NULL, strstr(shown(), "written|set"));
}

TEST_F(layers, a_row_that_comes_and_goes_sends_only_its_changed_cells)
{
	int base = open_device(), fd;

	say(base, glyphs(1, 2));
	say(base, "★✓\n12:34\nłąż");
	shown();
	sim_clear_log();
	fd = open_layer(5, 1, 1, 0, "12:56");
	EXPECT_NE(NULL, strstr(shown(), "|12:56|"));
	EXPECT_EQ(2, bus_log()->writes);
	close(fd);
	EXPECT_NE(NULL, strstr(shown(), "|12:34|"));
	EXPECT_EQ(4, bus_log()->writes);
	EXPECT_EQ(2, bus_log()->instructions);
}

TEST_F(layers, a_shift_of_the_base_leaves_them_where_they_are)
{
	int base = open_base(), fd;

	say(base, L "R");
	fd = open_layer(5, 1, 1, 0, "still");
	EXPECT_SHOWN(" a|still| c| d");
	say(base, L "R");
	EXPECT_SHOWN("  a|still|  c|  d");
	close(fd);
	EXPECT_SHOWN("  a|  b|  c|  d");
}

TEST_F(layers, take_turns_for_turn_ms_each)
{
	int one = open_layer(5, 0, 2, TURNS, "1"), two = open_layer(5, 0, 2, TURNS, "2"), notice;

	open_layer(5, 0, 2, TURNS, "3");
	open_layer(5, 2, 1, TURNS, "x");
	open_layer(5, 2, 1, TURNS, "y");
	open_layer(4, 0, 3, TURNS, "lower");
	SET("turn_ms", "2000");
	sleep_ms(1000);
	for_each_string("3||y", "1||x", "2||y", "3||x") {
		EXPECT_TEXT(each, glass());
		sleep_ms(2000);
	}

	close(one);
	sleep_ms(1000);
	EXPECT_TEXT("3||y", glass());
	say(two, "!");
	sleep_ms(2000);
	EXPECT_TEXT("2!||x", glass());

	notice = open_layer(5, 0, 3, 0, "no turns");
	for (int i = 0; i < 3; i++, sleep_ms(2000))
		EXPECT_SHOWN("no turns");
	close(notice);
}

TEST_F(layers, can_be_listed_and_end_with_their_process)
{
	struct s6a00xx_layer_info info = {};
	int base = open_base(), guest = open_device(), ready[2];
	pid_t child;

	ASSERT_EQ(0, pipe(ready));
	child = fork();
	if (!child) {
		open_layer(7, 1, 2, TURNS, "child");
		say(ready[1], "!");
		pause();
	}
	ASSERT_EQ(1, read(ready[0], info.name, 1));
	open_layer(6, 1, 1, 0, "under");

	ASSERT_EQ(0, ask(base, S6A00XX_GET_LAYER, &info));
	EXPECT_TRUE(info.pid == child && info.priority == 7 && info.first_row == 1);
	EXPECT_TRUE(info.rows == 2 && info.flags == (TURNS | S6A00XX_LAYER_SHOWING));
	EXPECT_STREQ("layers_test", info.name);

	ASSERT_EQ(0, ask(guest, S6A00XX_JOIN_LAYER, &info.id));
	say(guest, "+guest");
	EXPECT_SHOWN("a|child+guest||d");
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	EXPECT_SHOWN("a|under|c|d");
	EXPECT_EQ(-ENODEV, set_rows(guest, "0 late"));
	EXPECT_EQ(-ENOENT, ask(base, S6A00XX_JOIN_LAYER, &info.id));

	ASSERT_EQ(0, ask(base, S6A00XX_GET_LAYER, &info));
	EXPECT_TRUE(info.pid == getpid() && info.priority == 6);
	info.id++;
	EXPECT_EQ(-ENOENT, ask(base, S6A00XX_GET_LAYER, &info));
}

TEST_F(layers, a_bad_one_or_one_too_many_is_refused)
{
	static const int bad[][3] = {
		{ 0, 0, 1 }, { 101, 0, 1 }, { 257, 0, 1 }, { 1, 0, 0 }, { 1, 0, 5 }, { 1, 4, 1 },
		{ 1, 3, 2 }, { 1, -1, 2 }, { 1, 2, -1 },
	};
	struct s6a00xx_layer_info reserved = { .priority = 1, .rows = 1, .reserved[5] = 1 };
	int fd = open_device(), last = -1;

	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-ERANGE, try_layer(fd, bad[i][0], bad[i][1], bad[i][2], 0));
	EXPECT_EQ(-EINVAL, try_layer(fd, 1, 0, 1, S6A00XX_LAYER_SHOWING));
	EXPECT_EQ(-EINVAL, ask(fd, S6A00XX_NEW_LAYER, &reserved));

	for (int i = 0; i < S6A00XX_MAX_LAYERS; i++)
		last = open_layer(100, 0, 1, 0, "x");
	EXPECT_EQ(-ENOSPC, try_layer(fd, 1, 0, 1, 0));
	EXPECT_EQ(-EBUSY, try_layer(last, 1, 0, 1, 0));
	close(last);
	EXPECT_EQ(0, try_layer(fd, 1, 0, 1, 0));
}

TEST_F(layers, are_sent_again_after_a_dip_and_wake_an_idle_panel)
{
	int fd;

	attach("s6a0069 backpack 20x4 samsung,backlight-on");
	open_base();
	fd = open_layer(5, 1, 1, 0, glyphs(2, 2));
	shown();
	cut_power();
	sleep_ms(200);
	SET("refresh", "1");
	EXPECT_EQ(2, right_glyphs(1, 2));

	SET("idle_timeout_ms", "1000");
	sleep_ms(1500);
	EXPECT_FALSE(glass_backlit(sim_state()));
	say(fd, "!");
	ASSERT_EQ(0, fsync(fd));
	EXPECT_TRUE(glass_backlit(sim_state()));

	/* The light is the panel's, so a layer that is covered can switch it too. */
	say(open_layer(1, 1, 1, 0, ""), L "-");
	sleep_ms(100);
	EXPECT_FALSE(glass_backlit(sim_state()));
	sim_clear_log();
}

PANEL_FIXTURE(effects);

TEST_F(effects, a_dot_scroll_or_a_font_of_the_base)
{
	int fd;

	attach("s6a0073 spi 20x4");
	say(open_device(), CORNERS "\001\n\001");
	fd = open_layer(5, 1, 1, 0, CORNERS "\001");
	SET("scroll_rows", "0-3");
	SET("scroll_dots", "1");
	EXPECT_TEXT("#....", dot_row(0, 1, false));
	EXPECT_TEXT("##...", dot_row(8, 1, false));

	say(fd, L "F");
	EXPECT_TEXT("5", get("font_width"));
	SET("font_width", "6");
	say(fd, "\r12345678901234567890");
	EXPECT_TEXT("1234567890123456", frame_text(fd, 0));
}

TEST_F(effects, a_line_shift_or_a_tall_row_of_an_s6a0094)
{
	int fd;

	attach("s6a0094 spi 16x3");
	SET("row_text", "0 a\n1 b\n2 c\n3 d\n4 e");
	fd = open_layer(5, 1, 1, 0, "layer" L "C");
	SET("line_shift", "3");
	EXPECT_SHOWN("d|layer|a");
	EXPECT_TEXT("5,1", cursor());

	SET("line_shift", "0");
	SET("blink_rows", "0-1");
	EXPECT_EQ(1, look()->lb);
	SET("double_height_rows", "0");
	EXPECT_SHOWN("a|layer|c");
	close(fd);
	EXPECT_SHOWN("a|a|b");
}

TEST_HARNESS_MAIN
