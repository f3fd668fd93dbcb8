// SPDX-License-Identifier: GPL-2.0
/* The 40x4, whose two controllers must act as one panel. */
#include "fixture.h"

#define DRAW_FOUR_ROWS	L "G11f11111111111f00;\f\001 one\ntwo\n\001 three\nfour"
#define FOUR_ROWS	"₁ one|two|₁ three|four"

static void show_four_rows(void)
{
	put(DRAW_FOUR_ROWS);
	shown();
}

static bool has_the_glyph(const struct lcdsim_chip *chip)
{
	return !memcmp(chip->cgram + 8, "\x1f\x11\x11\x11\x11\x11\x1f\x00", 8);
}

static int cursors(void)
{
	struct glass_cells cells;

	glass_cells(sim_state(), &cells);
	return cells.cursors;
}

/* Does not flush, which would hide a driver that never acts by itself. */
static const char *damage(void)
{
	if (strcmp(glass(), FOUR_ROWS))
		return *glass() ? glass() : "a blank glass";
	if (!has_the_glyph(&sim_state()->chip) || !has_the_glyph(&sim_state()->lower))
		return "a wrong glyph";

	return cursors() ? "a cursor" : "";
}

/* Every cell gets another letter, and no two rows are alike. The buffer is static. */
static const char *frame(int rows, int number)
{
	static char text[4 * 41];

	for (int i = 0; i < rows * 41; i++)
		text[i] = i % 41 == 40 ? '\n' : 'A' + (i + number) % 26;
	text[rows * 41 - 1] = '\0';

	return text;
}

PANEL_FIXTURE(wide);
PANEL(wide, 4bit, "s6a0069 4bit 40x4");
PANEL(wide, 8bit, "s6a0069 8bit 40x4");
PANEL(wide, 4bit_read_back, "s6a0069 4bit 40x4 read-back");
PANEL(wide, 8bit_posted, "s6a0069 8bit 40x4 read-back posted");
PANEL(wide, backpack, "s6a0069 backpack=dual 40x4");
PANEL(wide, quick_backpack, "s6a0069 backpack=dual 40x4 i2c-hz=400000");

TEST_F(wide, is_one_panel_of_four_rows)
{
	EXPECT_TEXT("40", get("columns"));
	EXPECT_TEXT("4", get("rows"));

	for (int i = 0; i < 3; i++) {
		SET("text", frame(4, i));
		EXPECT_TEXT(on_one_line(frame(4, i)), glass());
		EXPECT_EQ(0, memcmp(get("ddram") + 3 * 40, frame(4, i) + 3 * 41, 40));
	}

	show_four_rows();
	EXPECT_TEXT("", damage());
	put(L "L");
	EXPECT_EQ(0, strncmp(shown(), " one ", 5));
	EXPECT_NE(NULL, strstr(glass(), "| three "));
}

TEST_F(wide, sends_only_the_cells_that_change)
{
	put("");
	SET("text", frame(4, 0));
	sim_clear_log();
	put(L "x39y1;#" L "x0y2;#" L "x38y3;##");
	shown();
	EXPECT_EQ(4, bus_log()->writes);
	EXPECT_TEXT(on_one_line(get("text")), glass());
}

TEST_F(wide, has_one_cursor)
{
	static const int places[][2] = {
		{ 0, 0 }, { 5, 2 }, { 39, 1 }, { 0, 2 }, { 39, 3 }, { 7, 0 },
	};
	char expected[16];

	show_four_rows();
	put(L "C" L "B");
	for (size_t i = 0; i < ARRAY_SIZE(places); i++) {
		/* Text in either half, and a glyph, move the address that the cursor is at. */
		putf(L "x20y%d;%zu" L "G2%02zx00000000000000;", i % 2 ? 0 : 3, i, i);
		putf(L "x%dy%d;", places[i][0], places[i][1]);
		shown();
		sprintf(expected, "%d,%d", places[i][0], places[i][1]);
		EXPECT_TEXT(expected, cursor());
		EXPECT_EQ(1, cursors());

		SET("refresh", "1");
		EXPECT_TEXT(expected, cursor());
		EXPECT_EQ(1, cursors());
	}

	put(L "c" L "b");
	shown();
	EXPECT_EQ(0, cursors());
	put(L "d");
	EXPECT_SHOWN("");
}

/* The two are left in different states, in the middle of a byte too. */
TEST_F(wide, comes_right_from_any_state)
{
	show_four_rows();
	for (int i = 0; i < 20; i++) {
		seed(i);
		scramble_chip();
		SET("refresh", "1");
		EXPECT_TEXT("", damage()) TH_LOG("refresh, seed %d", i);

		close_lcd();
		ASSERT_EQ(0, set_bound(false));
		scramble_chip();
		ASSERT_EQ(0, set_bound(true));
		show_four_rows();
		EXPECT_TEXT("", damage()) TH_LOG("probe, seed %d", i);
		EXPECT_EQ(0, bus_log()->broken[LCDSIM_BUSY]);
		sim_clear_log();
	}
}

static void spoil_the_lower_glyph(void)
{
	struct lcdsim_chip chip = sim_state()->lower;

	chip.cgram[9] ^= 4;
	sim_put("lower", &chip, sizeof(chip));
}

static void spoil_the_lower_text(void)
{
	struct lcdsim_chip chip = sim_state()->lower;

	chip.ddram[3] = '?';
	sim_put("lower", &chip, sizeof(chip));
}

static void show_a_lower_cursor(void)
{
	struct lcdsim_chip chip = sim_state()->lower;

	chip.look.c = 1;
	sim_put("lower", &chip, sizeof(chip));
}

TEST_F(wide, heals_by_itself_from_noise_and_a_dip)
{
	static void (* const accidents[])(void) = {
		spoil_the_lower_glyph, spoil_the_lower_text, show_a_lower_cursor, cut_power,
	};

	show_four_rows();
	for (size_t i = 0; i < ARRAY_SIZE(accidents); i++) {
		SET("refresh_interval_ms", "1000");
		accidents[i]();
		EXPECT_STRNE("", damage()) TH_LOG("accident %zu", i);
		sleep_ms(1300);
		EXPECT_TEXT("", damage()) TH_LOG("accident %zu", i);
		sim_clear_log();
	}

	SET("refresh", "1");
	EXPECT_EQ(0, bus_log()->blanks + bus_log()->changes);
}

PANEL_FIXTURE(pair);

/* Of the Pi's own lines, only a read can fail. */
TEST_F(pair, heals_after_a_bus_error_at_any_point)
{
	for_each_string("s6a0069 4bit 40x4 read-back", "s6a0069 backpack=dual 40x4") {
		attach(each);
		put("");
		for (unsigned int good = 0; good < 4; good++) {
			SET("text", frame(4, good));
			set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 1 });
			put(DRAW_FOUR_ROWS);
			sleep_ms(1000);
			EXPECT_EQ(1, bus_log()->bus_errors);
			EXPECT_TEXT("", damage());
			sim_clear_log();
		}
	}
}

TEST_F(pair, drives_a_narrower_glass)
{
	attach("s6a0069 4bit 27x4");
	show_four_rows();
	EXPECT_TEXT("", damage());
}

static long long us_for_a_frame(const char *bus, int rows)
{
	long long start = 0;
	char spec[64];

	sprintf(spec, "s6a0069 %s %s", bus, rows == 4 ? "40x4" : "40x2");
	attach(spec);

	/* With read-back, the first frames teach the driver the chip's pace. */
	for (int i = 0; i < 8; i++) {
		start = now_us();
		if (set("text", frame(rows, i)))
			rig_fail("cannot write the frame");
	}

	return now_us() - start;
}

TEST_F(pair, writes_one_controller_while_the_other_is_busy)
{
	for_each_string("4bit", "8bit", "4bit read-back osc=270000", "8bit read-back osc=270000") {
		long long two = us_for_a_frame(each, 2), four = us_for_a_frame(each, 4);

		TH_LOG("%s: 40x2 %lld us, 40x4 %lld us", each, two, four);
		EXPECT_LE(4 * four, 5 * two);
	}
}

TEST_HARNESS_MAIN
