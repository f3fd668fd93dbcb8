// SPDX-License-Identifier: GPL-2.0
/* The simulator's hosts do what their words say, seen without the driver where that can be. */
#include "by-hand.h"
#include "fixture.h"

#define RATE	"/sys/firmware/devicetree/base/board1/i2c/clock-frequency"

static int smbus_send(int size, int command, const char *bytes)
{
	union i2c_smbus_data data;
	struct i2c_smbus_ioctl_data request = { I2C_SMBUS_WRITE, command, size, &data };

	memcpy(&data, bytes, strlen(bytes));
	return bus_ioctl(0x3c, I2C_SMBUS, &request);
}

static int stated_rate(void)
{
	unsigned char rate[8];
	int len = read_file(RATE, (char *)rate, sizeof(rate));

	return len < 0 ? len : rate[1] << 16 | rate[2] << 8 | rate[3];
}

PANEL_FIXTURE(host);

TEST_F(host, i2c_states_its_clock_and_keeps_to_it)
{
	static const char zeros[100];

	for_each_string("s6a0069 backpack 16x2", "s6a0069 backpack 16x2 i2c-hz=400000") {
		long long wire_us, start;

		panel_fit(1, each);
		EXPECT_EQ(panel.setup.i2c_hz, stated_rate());
		wire_us = (11 + 9 * sizeof(zeros)) * 1000000 / panel.setup.i2c_hz;
		start = now_us();
		EXPECT_EQ(0, bus_transfer(0x27, 0, zeros, sizeof(zeros)));
		EXPECT_GE(now_us() - start, wire_us);
		EXPECT_LT(now_us() - start, wire_us + 1000);
		EXPECT_GT(bus_log()->i2c_cost_ns, 0);
		EXPECT_EQ(1, bus_log()->i2c_transfers);
	}

	panel_fit(1, "us2066 i2c-native 16x2 hidden-rate i2c-hz=400001");
	EXPECT_EQ(-ENOENT, stated_rate());
	EXPECT_EQ(0, SEND(0x3c, "\x00"));
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
}

/* The chip is in 8-bit mode, so each strobe is a write: 180 or 45 us after the last. */
TEST_F(host, i2c_moves_a_backpacks_pins_at_each_byte)
{
	for_each_string("s6a0069 backpack 16x2", "s6a0069 backpack 16x2 i2c-hz=400000") {
		panel_fit(1, each);
		EXPECT_EQ(0, SEND(0x27, "\xfb\x01\x01\x01\x45\x41\x55\x51"));
		EXPECT_EQ('O', sim_state()->chip.ddram[0]);
		EXPECT_EQ(panel.setup.i2c_hz > 100000 ? 1 << LCDSIM_BUSY : 0, broken());
	}

	panel_fit(1, "s6a0069 backpack-low-data 16x2");
	EXPECT_FALSE(glass_backlit(sim_state()));
	EXPECT_EQ(0, SEND(0x27, "\xef\x40\x54\x44"));
	EXPECT_EQ('O', sim_state()->chip.ddram[0]);
	EXPECT_TRUE(glass_backlit(sim_state()));
}

TEST_F(host, i2c_carries_the_later_chips_protocol)
{
	unsigned char bytes[3];

	panel_fit(1, "ssd1803a i2c-native 20x4 i2c-hz=400000");
	EXPECT_EQ(0, SEND(0x3c, "\x80\x85\xc0o\x40kay"));
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram + 5, "okay", 4));

	EXPECT_EQ(0, SEND(0x3c, "\x00\x86") ?: bus_transfer(0x3c, I2C_M_RD, bytes, 2));
	EXPECT_EQ(0, memcmp(bytes, "\x06\x1a", 2));
	EXPECT_EQ(0, SEND(0x3c, "\x40") ?: bus_transfer(0x3c, I2C_M_RD, bytes, 3));
	EXPECT_TRUE(bytes[0] != 'k' && !memcmp(bytes + 1, "ka", 2));
	EXPECT_EQ(0, broken());

	EXPECT_EQ(0, SEND(0x3c, "\x00\x01\x0c"));
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
	EXPECT_EQ(0, SEND(0x3c, "\x41"));
	EXPECT_EQ(1 << LCDSIM_FRAMING, broken());
}

TEST_F(host, i2c_is_answered_only_by_what_is_there)
{
	panel_fit(2, "us2066 i2c-native 16x2 address=0x3d i2c-board=1");
	panel_fit(1, "s6a0069 backpack 16x2 address=0x3f");
	EXPECT_EQ(-ENXIO, SEND(0x27, "\xff"));
	EXPECT_EQ(-ENXIO, SEND(0x3c, "\x00"));
	EXPECT_EQ(0, SEND(0x3d, "\x00"));
	EXPECT_EQ(0, SEND(0x3f, "\xfb\x00"));

	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	EXPECT_EQ(-ENXIO, SEND(0x3f, "\x00"));
	set_faults((struct lcdsim_faults){});
	EXPECT_EQ(0, SEND(0x3f, "\xfb\x30\x34\x30"));
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
}

TEST_F(host, i2c_can_have_limits)
{
	panel_fit(1, "us2066 i2c-native 16x2 i2c-longest=3");
	EXPECT_EQ(0, SEND(0x3c, "\x40on"));
	EXPECT_EQ(-EOPNOTSUPP, SEND(0x3c, "\x40one"));

	panel_fit(1, "us2066 i2c-native 16x2 smbus");
	EXPECT_EQ(-EOPNOTSUPP, SEND(0x3c, "\x40on"));
	EXPECT_EQ(0, smbus_send(I2C_SMBUS_I2C_BLOCK_DATA, 0x40, "\3one"));
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "one", 3));

	panel_fit(1, "us2066 i2c-native 16x2 smbus-bytes");
	EXPECT_EQ(-EOPNOTSUPP, smbus_send(I2C_SMBUS_I2C_BLOCK_DATA, 0x40, "\3one"));
	EXPECT_EQ(0, smbus_send(I2C_SMBUS_BYTE_DATA, 0x40, "x"));
	EXPECT_EQ('x', sim_state()->chip.ddram[0]);
}

TEST_F(host, spi_at_its_idle_clock_is_too_slow_for_the_chips_minimum)
{
	attach("s6a0073 spi 12x1 spi-max-frequency=125000 idle-clock");
	attach("s6a0073 spi 12x1 spi-max-frequency=120000 idle-clock");
	panel_remove_node();
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
}

TEST_F(host, late_spi_cuts_short_a_transfer_that_receives_nothing)
{
	attach("s6a0073 spi 12x1 spi-rx-bus-width=0");
	EXPECT_TEXT(greeting(), glass());
	attach("s6a0073 spi 12x1 spi-rx-bus-width=0 late-polarity");
	EXPECT_TEXT("", glass());
}

/* The kernel's hd44780 never reads a line back. */
TEST_F(host, posted_gpio_bunches_the_strobes_of_hd44780)
{
	attach("s6a0069 4bit 16x2 osc=270000 compatible=hit,hd44780 posted");
	panel_remove_node();
	EXPECT_TRUE(broken() & (1 << LCDSIM_PULSE | 1 << LCDSIM_SETUP | 1 << LCDSIM_HOLD));
}

TEST_HARNESS_MAIN
