// SPDX-License-Identifier: GPL-2.0
/*
 * Pin timing on the older Raspberry Pis, whose clocks move in steps of 1000 or 52 ns.
 * It runs on the swift machine, where only a real wait keeps a rule: see qemu/swift.sh.
 */
#include "every-model.h"

#define PARAMETER	"/sys/module/lcdsim/parameters/clock_hz"
#define PI_ZERO		"1000000"
#define PI_3		"19200000"
#define OWN_CLOCK	"0"

#define SLOWEST		" osc=155000 swift"

static void use_clock(const char *hz)
{
	if (write_file(PARAMETER, hz, strlen(hz)))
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

	use_clock(PI_ZERO);
	start = clock_ns();
	for (int i = 0; i < 20; i++)
		EXPECT_EQ(0, (clock_ns() - start) % 1000);
	EXPECT_GT(clock_ns(), start);
}

TEST_F(zero, keeps_every_rule)
{
	use_clock(PI_ZERO);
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
static long long ns_for_a_strobe(const char *hz)
{
	long long start;

	use_clock(hz);
	attach("s6a0094 8bit 16x2 swift");
	start = clock_ns();
	if (set("text", "################\n################"))
		rig_fail("cannot write the frame");

	return (clock_ns() - start) / 33;
}

TEST_F(zero, costs_a_finer_clock_nothing)
{
	EXPECT_GT(ns_for_a_strobe(PI_ZERO), 2000);
	EXPECT_LT(ns_for_a_strobe(PI_3), 1000);
	EXPECT_LT(ns_for_a_strobe(OWN_CLOCK), 750);
}

/* The driver measures the clock at probe, so the clock is set first. */
FIXTURE(pi_3) {};
FIXTURE_VARIANT(pi_3) { const char *spec; };

FIXTURE_SETUP(pi_3)
{
	clear_boards();
	load_modules();
	use_clock(PI_3);
	attach(variant->spec);
}

FIXTURE_TEARDOWN(pi_3)
{
	EXPECT_TEXT("", detach());
}

PANEL(pi_3, 4bit, "s6a0072 4bit 8x2 reset" SLOWEST);
PANEL(pi_3, read_back, "s6a0072 8bit 8x2 read-back" SLOWEST);
PANEL(pi_3, never_busy, "s6a0094 8bit-80 16x2 cs read-back swift");
PANEL(pi_3, never_busy_4bit, "s6a0094 4bit 16x2 swift");
PANEL(pi_3, rs_beside_spi, "s6a0094 spi 16x2 reset supply swift");
PANEL(pi_3, ssd1803a, "ssd1803a 8bit 10x1 reset supply swift");
PANEL(pi_3, us2066, "us2066 8bit 16x1 reset supply swift");
EVERY_MODEL(pi_3, EACH_CHIP_ONCE, "4bit 8bit", "swift");

TEST_F(pi_3, keeps_every_rule)
{
	SET("text", "Three");
	EXPECT_TEXT("Three", glass());
	if (panel.read_back)
		EXPECT_EQ(0, strncmp(get("ddram"), "Three", 5));
}

TEST_HARNESS_MAIN
