// SPDX-License-Identifier: GPL-2.0
/*
 * Pin timing on a Raspberry Pi 1 or Zero, whose clock moves in whole microseconds.
 * It runs on the swift machine, where only a real wait keeps a rule: see qemu/swift.sh.
 */
#include "fixture.h"

#define PARAMETER	"/sys/module/lcdsim/parameters/microsecond_clock"
#define SLOWEST		" osc=155000 swift"

static void use_coarse_clock(bool coarse)
{
	if (write_file(PARAMETER, coarse ? "1" : "0", 1))
		rig_fail("cannot set " PARAMETER);
}

static long long clock_ns(void)
{
	return sim_state()->now_ns;
}

PANEL_FIXTURE(zero);

TEST_F(zero, has_a_clock_that_moves_in_microseconds)
{
	long long start;

	use_coarse_clock(true);
	start = clock_ns();
	for (int i = 0; i < 20; i++)
		EXPECT_EQ(0, (clock_ns() - start) % 1000);
	EXPECT_GT(clock_ns(), start);
}

TEST_F(zero, keeps_every_rule)
{
	use_coarse_clock(true);
	for_each_string("s6a0072 4bit 8x2 reset" SLOWEST, "s6a0072 8bit 8x2 read-back" SLOWEST,
			"s6a0094 8bit-80 16x2 cs read-back swift", "s6a0094 4bit 16x2 swift") {
		attach(each);
		SET("text", "Zero");
		EXPECT_TEXT("Zero", glass());
		EXPECT_EQ(0, strncmp(get("ddram"), "Zero", 4));
		EXPECT_TEXT("", detach());
	}
}

/* An S6A0094 is never busy, so a frame takes as long as its 33 strobes. */
static long long ns_for_a_strobe(bool coarse)
{
	long long start;

	use_coarse_clock(coarse);
	attach("s6a0094 8bit 16x2 swift");
	start = clock_ns();
	if (set("text", "################\n################"))
		rig_fail("cannot write the frame");

	return (clock_ns() - start) / 33;
}

TEST_F(zero, costs_a_finer_clock_nothing)
{
	EXPECT_GT(ns_for_a_strobe(true), 2000);
	EXPECT_LT(ns_for_a_strobe(false), 1000);
}

TEST_HARNESS_MAIN
