// SPDX-License-Identifier: GPL-2.0
/* The commonest complaints from owners of these panels, one test each. */
#include <sys/utsname.h>

#include "fixture.h"

#define GLYPH	"040e1f040404040c"

PANEL_FIXTURE(no_complaint);

TEST_F(no_complaint, that_four_rows_repeat_or_are_offset)
{
	attach("ks0074 4bit 16x4");
	put("one\ntwo\nthree\nfour");
	EXPECT_SHOWN("one|two|three|four");
	EXPECT_TRUE(look()->nw);
}

TEST_F(no_complaint, that_signs_show_as_other_signs)
{
	attach("s6a0073 spi 20x4");
	put("$@_");
	EXPECT_SHOWN("$@_");
}

TEST_F(no_complaint, that_a_warm_restart_leaves_the_bus_a_nibble_out)
{
	attach("s6a0073 4bit 20x4");
	ASSERT_EQ(0, set_bound(false));
	stray_pulse();
	ASSERT_TRUE(sim_state()->chip.second_nibble);
	ASSERT_EQ(0, set_bound(true));
	put("in step");
	EXPECT_SHOWN("in step");
}

TEST_F(no_complaint, that_a_relay_leaves_garbage_for_good)
{
	attach("s6a0073 4bit 20x4");
	SET("refresh_interval_ms", "500");
	stray_pulse();
	put("boiler on");
	EXPECT_STRNE("boiler on", shown());
	sleep_ms(600);
	EXPECT_TEXT("boiler on", glass());
	sim_clear_log();
}

TEST_F(no_complaint, that_overnight_a_cursor_appears_and_glyphs_decay)
{
	struct lcdsim_chip chip;

	attach("s6a0073 8bit 20x4");
	put(L "G1" GLYPH ";\001");
	SET("refresh_interval_ms", "10000");
	chip = sim_state()->chip;
	chip.look.c = 1;
	chip.cgram[8] = 0x15;
	sim_put("chip", &chip, sizeof(chip));

	sleep_ms(11000);
	EXPECT_TEXT("none", cursor());
	EXPECT_TEXT(GLYPH, glyph_at(0, 0));
}

TEST_F(no_complaint, that_glyphs_are_lost_on_a_new_start)
{
	attach("s6a0073 4bit 20x4");
	put(L "G1" GLYPH ";" L "I\001");
	EXPECT_TEXT(GLYPH, glyph_at(0, 0));
}

TEST_F(no_complaint, that_text_lands_in_cgram)
{
	attach("s6a0073 4bit 20x4");
	put("\001a" L "G1" GLYPH ";");
	shown();
	put("bcdefghij");
	EXPECT_SHOWN("₁abcdefghij");
	EXPECT_EQ(0, sim_state()->chip.cgram[16]);
}

TEST_F(no_complaint, that_a_slow_oscillator_drops_characters)
{
	/* With the busy flag, even one that is slower than the node says. */
	for_each_string("s6a0073 8bit 20x4 osc=155000", "s6a0073 spi 20x4 osc=155000",
			"s6a0073 4bit 20x4 osc=155000", "s6a0072 4bit 16x1 osc=155000",
			"s6a0073 4bit 20x4 osc=125000 read-back") {
		attach(each);
		put("abcdefghijklmnop");
		EXPECT_SHOWN("abcdefghijklmnop");
	}
}

TEST_F(no_complaint, that_an_unplugged_panel_hangs_the_busy_poll)
{
	long long start;

	attach("s6a0073 4bit 20x4 read-back");
	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	start = now_us();
	EXPECT_EQ(-ETIMEDOUT, set("text", "anyone?"));
	EXPECT_LT(now_us() - start, 50000);
}

TEST_F(no_complaint, that_text_is_misplaced_after_a_clear_on_a_clone)
{
	attach("s6a0073 4bit 20x4 clone");
	put("\n  before" L "L");
	shown();
	put("\fafter" L "C");
	EXPECT_SHOWN("after");
	EXPECT_TEXT("5,0", cursor());
}

/* What the kernel's expander driver adds for the text below, beyond four transfers a byte. */
static int extra_transfers(void)
{
	int major, minor, stable;
	struct utsname system;

	if (uname(&system) || sscanf(system.release, "%d.%d.%d", &major, &minor, &stable) != 3)
		rig_fail("cannot tell the kernel's version");
	if (major > 6 || minor >= 15 || (minor == 12 && stable >= 122))
		return 0;

	/*
	 * The older driver reports an error only for a line that is set by itself, and the
	 * text changes a data line 58 times.
	 */
	return 58;
}

TEST_F(no_complaint, that_a_backpack_takes_20_ms_for_16_characters)
{
	attach("s6a0073 i2c 16x2");
	put("");
	sleep_ms(5000);
	sim_clear_log();
	put("0123456789abcdef");
	EXPECT_SHOWN("0123456789abcdef");

	/* Each transfer takes 0.2 ms: four a byte, and one for each change of RS. */
	EXPECT_LE(bus_log()->edges, 4 * 17 + 2 + extra_transfers());
}

TEST_F(no_complaint, that_a_program_cannot_ask_for_the_size)
{
	attach("s6a0094 spi 12x3");
	EXPECT_TEXT("12", get("columns"));
	EXPECT_TEXT("3", get("rows"));
}

TEST_HARNESS_MAIN
