// SPDX-License-Identifier: GPL-2.0
/*
 * Every wait, on a machine too swift to keep a rule by itself: see qemu/swift.sh.
 * host/delays_test.sh shows that a case here fails without each of them. To spin
 * costs real time on that machine, so the parallel cases mostly use the smallest chip.
 */
#include <sched.h>
#include <signal.h>

#include "every-model.h"

#define SLOWEST		" osc=155000 swift"
#define AT_125_KHZ	" osc=125000 samsung,oscillator-hz=125000 swift"

#define ASSERT_NO_RULE_BROKEN()	ASSERT_STREQ("", bus_log()->first_break)

/* Two million instructions would take 2 ms on the usual machine. */
TEST(the_machine_is_swift)
{
	long long start = now_us();

	for (int i = 0; i < 1000000; i++)
		asm volatile("");
	EXPECT_LT(now_us() - start, 100);
}

PANEL_FIXTURE(bus);
PANEL(bus, 4bit, "s6a0072 4bit 8x2 reset" SLOWEST);
PANEL(bus, read_back, "s6a0072 8bit 8x2 read-back" SLOWEST);
PANEL(bus, never_busy, "s6a0094 8bit-80 16x2 cs swift");
PANEL(bus, s6a0069, "s6a0069 8bit 8x1 missed-reset" SLOWEST);
PANEL(bus, two_controllers, "s6a0069 8bit 21x4" SLOWEST);
PANEL(bus, ssd1803a, "ssd1803a 8bit 10x1 reset swift");
PANEL(bus, us2066, "us2066 8bit 16x1 reset swift");
PANEL(bus, spi, "ks0074 spi 16x1 read-back reset" SLOWEST);
PANEL(bus, spi_ie_low, "ks0074 spi 16x1 ie-low" SLOWEST);
PANEL(bus, spi_plain, "s6a0094 spi 16x2 reset swift");
PANEL(bus, backpack, "s6a0069 backpack 16x2 i2c-hz=400000" SLOWEST);
PANEL(bus, i2c_native, "us2066 i2c-native 16x2 i2c-hz=400000 samsung,font-width=6 swift");
PANEL(bus, i2c_too_quick_for_runs, "aip31068 i2c-native 16x2 i2c-hz=400000" AT_125_KHZ);
PANEL(bus, slow_read, "st7036 8bit 8x1 read-back swift");
PANEL(bus, short_strobes, "st7036 4bit 8x1 swift");
PANEL(bus, spi_paced_by_its_clock, "st7036 spi 8x1 reset swift");
EVERY_MODEL(bus, EACH_CHIP, ANY_BUS, "swift");

TEST_F(bus, keeps_every_rule)
{
	ASSERT_NO_RULE_BROKEN();
	SET("text", "swift");
	EXPECT_LE(bus_log()->right_at_ns, sim_state()->now_ns);
	EXPECT_TEXT("swift", glass());
	if (has("ddram") && panel.read_back)
		EXPECT_EQ(0, strncmp(get("ddram"), "swift", 5));
}

PANEL_FIXTURE(power);
PANEL(power, s6a0069, "s6a0069 8bit 8x1 supply" SLOWEST);
PANEL(power, backpack, "s6a0069 backpack 8x1 supply" SLOWEST);
PANEL(power, s6a0073, "s6a0073 spi 12x1 reset supply" SLOWEST);
PANEL(power, s6a0094, "s6a0094 spi 16x2 reset supply swift");
PANEL(power, ssd1803a, "ssd1803a spi 10x1 reset supply swift");
PANEL(power, us2066, "us2066 spi 16x2 reset supply swift");
EVERY_MODEL(power, EACH_CHIP_ONCE, "spi 4bit i2c-native", "supply swift");

TEST_F(power, comes_and_goes_gently)
{
	ASSERT_NO_RULE_BROKEN();
	ASSERT_EQ(0, set_bound(false));
	EXPECT_EQ(0, bus_log()->rough_power);
}

PANEL_FIXTURE(timing);

static void slip_a_nibble(void)
{
	struct lcdsim_chip chip = sim_state()->chip;

	chip.dl = 0;
	chip.second_nibble = 1;
	chip.first_nibble = 0;
	sim_put("chip", &chip, sizeof(chip));
}

/* The first nibble of a start may complete "return home". */
TEST_F(timing, allows_for_a_pending_nibble)
{
	panel_fit(1, "s6a0072 4bit 8x2" SLOWEST);
	slip_a_nibble();
	panel_describe("s6a0072 4bit 8x2");
	EXPECT_TEXT(greeting(), glass());
}

/* With a 0 pending, the function set 29h starts "return home". */
TEST_F(timing, allows_for_a_byte_taken_amiss)
{
	attach("s6a0073 backpack 12x2 i2c-hz=400000" SLOWEST);
	slip_a_nibble();
	SET("reverse", "1");
	ASSERT_EQ(1 << LCDSIM_BUSY, broken());
	SET("refresh", "1");
}

/* A WS0010 is slow only to clear, which a 0 pending and the mode 13h start. */
TEST_F(timing, allows_for_a_clear_taken_amiss)
{
	attach("ws0010 backpack 16x2 i2c-hz=400000 swift");
	slip_a_nibble();
	SET("power_down", "1");
	ASSERT_EQ(1 << LCDSIM_BUSY, broken());
	SET("refresh", "1");
}

/* A byte is taken amiss, and a transfer fails while E is high. The retry ends that strobe. */
TEST_F(timing, allows_for_a_strobe_that_ends_late)
{
	bool was_high = false;

	attach("s6a0073 i2c 12x2 i2c-hz=400000" SLOWEST);
	for (unsigned int good = 0; !was_high; good++) {
		ASSERT_LT(good, 8);
		SET("reverse", "0");
		/* Both end in the nibble 0, so each round needs the same transfers. */
		SET("text", good % 2 ? "0" : "P");
		sim_clear_log();
		slip_a_nibble();
		set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 1 });
		EXPECT_NE(0, set("reverse", "1"));
		was_high = sim_state()->pins & LCDSIM_E;
		sleep_ms(200);
	}
}

/* A chip that has left the OLED page takes a contrast of 1, sent again, for "clear". */
TEST_F(timing, allows_for_an_argument_taken_amiss)
{
	attach("us2066 spi 16x2 swift");
	for (unsigned int good = 0; good < 4; good++) {
		struct lcdsim_chip before;

		SET("contrast", "9");
		/* A recovery leaves a flush queued, which must not be the one to meet the fault. */
		sleep_ms(10);
		before = sim_state()->chip;
		set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 1 });
		EXPECT_NE(0, set("contrast", "1"));
		sim_put("chip", &before, sizeof(before));
		EXPECT_SHOWN(greeting());
	}
}

/* A pull-up may hold E high before the driver comes, and a failed read leaves it so. */
TEST_F(timing, ends_a_strobe_before_other_lines_move)
{
	for_each_string("s6a0072 8bit 8x2 read-back" SLOWEST,
			"s6a0072 8bit 8x2 read-back posted" SLOWEST) {
		ASSERT_STREQ("", detach());
		panel_fit(1, each);
		wave_add(LCDSIM_RW, LCDSIM_RW, 1000);
		wave_add(LCDSIM_E, LCDSIM_E, 1000);
		wave_play();
		sim_clear_log();
		panel_describe(each);
		ASSERT_NO_RULE_BROKEN();

		set_faults((struct lcdsim_faults){ .failures = 1 });
		EXPECT_EQ(-EIO, set("text", "again"));
		EXPECT_SHOWN("again");
	}
}

/* A rival that is just running when each write of 75 us is over makes the driver wake late. */
TEST_F(timing, is_kept_when_the_time_to_wake_varies)
{
	pid_t rival;

	attach("s6a0072 8bit 8x2" SLOWEST);
	rival = fork();
	while (!rival) {
		usleep(70);
		for (long long end = now_us() + 8; now_us() < end;)
			continue;
	}

	EXPECT_EQ(0, sched_setscheduler(rival, SCHED_FIFO, &(struct sched_param){ 1 }));
	EXPECT_EQ(0, set("refresh", "1") ?: set("refresh", "1"));
	kill(rival, SIGKILL);
	waitpid(rival, NULL, 0);
}

TEST_F(timing, waits_for_a_panel_that_was_just_plugged_in)
{
	for_each_string("s6a0069 backpack 16x2" SLOWEST, "ssd1803a i2c-native 10x1 swift") {
		attach(each);
		set_faults((struct lcdsim_faults){ .unplugged = 1 });
		EXPECT_NE(0, set("text", "back"));
		set_faults((struct lcdsim_faults){});
		EXPECT_SHOWN("back");
	}
}

TEST_HARNESS_MAIN
