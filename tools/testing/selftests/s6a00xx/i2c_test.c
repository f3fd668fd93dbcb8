// SPDX-License-Identifier: GPL-2.0
/* s6a00xx-i2c: every clock and kind of adapter, and panels that come and go. */
#include "fixture.h"

#define SLOW_CHIP	" solomon,oscillator-hz=420000"

PANEL_FIXTURE(i2c);

TEST_F(i2c, keeps_execution_times_at_any_clock)
{
	static const int clocks[] = { 10000, 100000, 119000, 121000, 240000, 374000, 400000 };
	char spec[128];

	for_each_string("s6a0069 backpack 20x4 osc=155000", "ssd1803a i2c-native 20x4",
			"ssd1803a i2c-native 20x4" SLOW_CHIP,
			"s6a0073 backpack 20x4 osc=155000 hidden-rate") {
		for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
			sprintf(spec, "%s i2c-hz=%d", each, clocks[i]);
			attach(spec);
			put_frame(ESC "[H", 'a', 'a');
			EXPECT_EQ(80, count_of(shown(), "a")) TH_LOG("%s", spec);
		}
	}
}

TEST_F(i2c, keeps_them_in_the_slowest_mode)
{
	attach("s6a0073 backpack 24x1 osc=155000 i2c-hz=400000");
	SET("low_power", "1");
	SET("font_width", "6");
	put("abcdefghijklmnopqrst");
	EXPECT_SHOWN("abcdefghijklmnopqrst");
}

TEST_F_TIMEOUT(i2c, sends_a_frame_in_as_few_transfers_as_the_adapter_allows, LONG_TIMEOUT)
{
	static const struct {
		const char *spec;
		unsigned int transfers;
	} adapters[] = {
		/* An address of 5 bytes, and a run of 321. */
		{ "s6a0069 backpack 20x4", 2 },
		{ "s6a0069 backpack 20x4 i2c-hz=400000", 2 },
		{ "s6a0069 backpack 20x4 i2c-longest=16", 1 + 21 },
		{ "s6a0069 backpack 20x4 cp2112", 1 + 6 },
		{ "s6a0069 backpack 20x4 smbus", 1 + 10 },
		{ "s6a0069 backpack 20x4 smbus-bytes", 3 + 161 },
		/* The address takes two bytes of the first, and a control byte leads each run. */
		{ "us2066 i2c-native 20x4 i2c-hz=400000", 1 },
		{ "us2066 i2c-native 20x4 i2c-longest=11", 1 + 8 },
		{ "us2066 i2c-native 20x4 cp2112", 2 },
		{ "us2066 i2c-native 20x4 smbus", 3 },
		{ "us2066 i2c-native 20x4 smbus-bytes", 1 + 80 },
		/* Or each byte, to slow them. */
		{ "ssd1803a i2c-native 20x4 i2c-hz=400000 i2c-longest=11" SLOW_CHIP, 1 + 16 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		unsigned int before;

		attach(adapters[i].spec);
		put_frame(ESC "[H", 'a', 'a');
		sleep_ms(5000);
		before = bus_log()->i2c_transfers;
		put_frame(ESC "[H", 'b', 'b');
		EXPECT_EQ(80, count_of(shown(), "b"));
		EXPECT_EQ(adapters[i].transfers, bus_log()->i2c_transfers - before)
			TH_LOG("%s", adapters[i].spec);
	}
}

TEST_F(i2c, serves_two_panels_on_one_bus)
{
	struct panel first;

	attach("s6a0069 backpack 16x2");
	first = panel;
	panel_fit(2, "us2066 i2c-native 16x2 i2c-board=1");
	panel_describe("us2066 i2c-native 16x2 i2c-board=1");
	SET("text", "second");
	EXPECT_TEXT("second", glass());
	EXPECT_TEXT("", detach());

	/* Or it would go on answering on that bus. */
	panel_fit(2, "us2066 spi 16x2");

	panel = first;
	put("first");
	EXPECT_SHOWN("first");
}

PANEL_FIXTURE(unplugged);
PANEL(unplugged, backpack, "s6a0069 backpack 16x2 osc=155000");
PANEL(unplugged, backpack_smbus, "s6a0073 backpack-low-data 20x4 smbus-bytes");
PANEL(unplugged, dual, "s6a0069 backpack=dual 40x4");
PANEL(unplugged, plate, "s6a0069 plate 16x2");
PANEL(unplugged, grove_v5, "aip31068 i2c-native 16x2 light=grove-v5");
PANEL(unplugged, ssd1803a, "ssd1803a i2c-native 16x4 top-view");
PANEL(unplugged, us2066, "us2066 i2c-native 16x2 i2c-hz=400000");

/* It comes back just before a retry, and so while its chip is still in reset. */
TEST_F(unplugged, is_retried_and_heals_when_it_is_back)
{
	set("backlight", "1");
	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	put("\fhello\nagain");
	EXPECT_EQ(-ENXIO, set("flush", "1"));
	sleep_ms(3000);

	set_faults((struct lcdsim_faults){});
	EXPECT_SHOWN("hello|again");
	EXPECT_TEXT("", disagreement());
}

TEST_F(unplugged, at_probe_is_found_later_unasked)
{
	ASSERT_EQ(0, set_bound(false));
	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	ASSERT_EQ(0, set_bound(true));
	put("late");
	sleep_ms(10000);

	set_faults((struct lcdsim_faults){});
	sleep_ms(3000);
	EXPECT_TEXT("late", glass());
}

PANEL_FIXTURE(interrupted);
PANEL(interrupted, ssd1803a, "ssd1803a i2c-native 20x4");
PANEL(interrupted, us2066, "us2066 i2c-native 20x4");
PANEL(interrupted, backpack, "s6a0069 backpack 20x4 i2c-longest=3");
PANEL(interrupted, dual, "s6a0069 backpack=dual 40x4 i2c-longest=3");
PANEL(interrupted, plate, "s6a0069 plate 16x2 i2c-longest=3");

/* Among them are those between an instruction and its argument, and within a strobe. */
TEST_F(interrupted, at_any_transfer_of_a_refresh_breaks_no_rule)
{
	put("whole");
	for (unsigned int good = 0; good < 50; good++) {
		set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 1 });
		set("refresh", "1");
		set_faults((struct lcdsim_faults){});
		EXPECT_SHOWN("whole");
		ASSERT_EQ(0, bus_log()->breaks) TH_LOG("%u: %s", good, bus_log()->first_break);
	}
}

TEST_HARNESS_MAIN
