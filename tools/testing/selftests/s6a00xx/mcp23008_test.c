// SPDX-License-Identifier: GPL-2.0
/* What a backpack with an MCP23008, or a plate, needs beyond one with a PCF8574. */
#include "fixture.h"

PANEL_FIXTURE(mcp23008);
PANEL(mcp23008, adafruit, "s6a0069 backpack=adafruit 20x4 osc=155000");
PANEL(mcp23008, widehk, "s6a0069 backpack=widehk 16x2 read-back i2c-hz=400000");
PANEL(mcp23008, smbus, "s6a0069 backpack=elecfreaks 16x2 smbus-bytes");
PANEL(mcp23008, plate, "s6a0069 plate 16x2 smbus-bytes");
PANEL(mcp23008, plate_clone, "s6a0069 plate-clone 16x2 read-back i2c-hz=400000");

TEST_F(mcp23008, heals_at_the_first_write_after_a_dip)
{
	static const int dips[] = { LCDSIM_DIP_EXPANDER, LCDSIM_DIP_EXPANDER | LCDSIM_DIP_CHIP };

	SET("backlight", "1");
	for (size_t i = 0; i < ARRAY_SIZE(dips); i++) {
		put("\fbefore\nthe dip");
		EXPECT_SHOWN("before|the dip");
		set_faults((struct lcdsim_faults){ .dip = dips[i] });
		sim_clear_log();
		put(ESC "[Hafter ");
		sleep_ms(1000);
		EXPECT_TEXT("after|the dip", glass());
		EXPECT_TRUE(glass_backlit(sim_state()));
		EXPECT_EQ(0, bus_log()->breaks);
	}
}

/* The rest of that transfer lands in the expander's registers, and may break any rule. */
TEST_F(mcp23008, heals_unasked_after_a_dip_within_a_write)
{
	for (unsigned int bytes = 1; bytes < 50; bytes += 3) {
		struct lcdsim_faults dip = { .dip = LCDSIM_DIP_EXPANDER, .dip_after = bytes };

		SET("text", "0123456789");
		set_faults(dip);
		put(ESC "[Habcdefghij");
		sleep_ms(1000);
		ASSERT_STREQ("abcdefghij", glass()) TH_LOG("after %u bytes", bytes);
		ASSERT_STREQ("", disagreement());
		sim_clear_log();
	}
}

PANEL_FIXTURE(board);

TEST_F(board, takes_a_frame_in_one_transfer)
{
	attach("s6a0069 backpack=adafruit 20x4");
	put_frame(ESC "[H", 'a', 'a');
	sleep_ms(5000);
	sim_clear_log();
	put_frame(ESC "[H", 'b', 'b');
	EXPECT_EQ(80, count_of(shown(), "b"));

	/* The address and the run, between two checks of two messages each. */
	EXPECT_EQ(2 + 2 + 2, bus_log()->i2c_transfers);
}

TEST_F(board, with_rw_grounded_is_never_read)
{
	attach("s6a0069 backpack=adafruit 16x2");
	SET("text", "kept");
	SET("refresh", "1");
	EXPECT_EQ(0, strncmp(get("ddram"), "kept", 4));
	EXPECT_EQ(0, bus_log()->reads + bus_log()->status_reads);
}

TEST_F(board, with_rw_wired_can_be_read)
{
	struct lcdsim_chip chip;

	attach("s6a0069 backpack=widehk 16x2 read-back");
	SET("text", "kept");
	chip = sim_state()->chip;
	chip.ddram[0] = 'w';
	sim_put("chip", &chip, sizeof(chip));
	EXPECT_EQ(0, strncmp(get("ddram"), "wept", 4));
}

TEST_F(board, that_shares_a_switched_supply_resumes_without_an_error)
{
	attach("s6a0069 backpack=adafruit 16x2 supply");
	SET("text", "asleep");
	ASSERT_EQ(0, write_file("/sys/power/pm_test", "devices", 7));
	ASSERT_EQ(0, write_file("/sys/power/state", "freeze", 6));
	EXPECT_SHOWN("asleep");
	EXPECT_EQ(0, counter("bus_errors"));
}

TEST_HARNESS_MAIN
