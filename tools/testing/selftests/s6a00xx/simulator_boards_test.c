// SPDX-License-Identifier: GPL-2.0
/* The simulator's expanders, lights and relays, by hand and under the kernel's own drivers. */
#include "by-hand.h"
#include "fixture.h"

#define HD44780	" compatible=hit,hd44780 osc=270000"

static int read_byte(int address)
{
	unsigned char byte = 0;

	return bus_transfer(address, I2C_M_RD, &byte, 1) ?: byte;
}

static int read_register(int address, unsigned char pointer)
{
	return bus_transfer(address, 0, &pointer, 1) ?: read_byte(address);
}

static unsigned int colour(void)
{
	const unsigned char *levels = sim_state()->colour;

	return levels[0] << 16 | levels[1] << 8 | levels[2];
}

static void set_led(const char *name, const char *level)
{
	char path[64];

	sprintf(path, "/sys/class/leds/%sboard1:%s/brightness",
		panel.setup.rgb_address ? "pca963x:" : "", name);
	if (write_file(path, level, strlen(level)))
		rig_fail("cannot write %s", path);
	sleep_ms(50);
}

PANEL_FIXTURE(board);

/* The maps again, in another form: the signal on each pin from 0 to 7. "l" is lit when low. */
TEST_F(board, of_each_name_has_its_pin_map)
{
	static const char signals[] = "4567SWEL";
	static const unsigned int pins[] = {
		0x10, 0x20, 0x40, 0x80, LCDSIM_RS, LCDSIM_RW, LCDSIM_E, LCDSIM_BACKLIGHT,
	};
	char spec[64];

	for_each_string("SWEL4567 ywrobot", "SWEl4567 lcm1602", "4567EWSl mjkdz", "4567SWEl lcdxio",
			"-SE4567L adafruit", "4567SWLE widehk", "4567S-EL lcdplug",
			"-L7654ES elecfreaks", "LS-E4567 mltblue") {
		unsigned int rest = strchr(each, 'l') && strchr(each, 'l') < each + 8 ?
				    LCDSIM_BACKLIGHT : 0;
		bool is_mcp;

		sprintf(spec, "s6a0069 16x2 backpack=%s", each + 9);
		panel_fit(1, spec);
		is_mcp = panel.setup.i2c_address == 0x20;
		if (is_mcp)
			EXPECT_EQ(0, SEND(0x20, "\x00\x00"));

		for (int pin = 0; pin < 8; pin++) {
			const char *signal = strchr(signals, each[pin] == 'l' ? 'L' : each[pin]);
			unsigned char bytes[] = { 0x0a, 1 << pin };

			bus_transfer(panel.setup.i2c_address, 0, bytes + !is_mcp, 1 + is_mcp);
			EXPECT_EQ(rest ^ (signal ? pins[signal - signals] : 0),
				  sim_state()->pins & (0x7f0 | LCDSIM_BACKLIGHT))
				TH_LOG("%s, pin %d", each, pin);
		}
	}
	sim_clear_log();
}

TEST_F(board, with_a_pcf8574_reads_its_loads)
{
	/* With E low nothing drives the data lines, and only an NPN's base loads a pin. */
	panel_fit(1, "s6a0069 16x2 backpack");
	EXPECT_EQ(0x27, read_byte(0x27));
	EXPECT_EQ(0xf3, read_register(0x27, 0xfb));
	panel_fit(1, "s6a0069 16x2 backpack fet-light");
	EXPECT_EQ(0xfb, read_register(0x27, 0xfb));
	panel_fit(1, "s6a0069 16x2 backpack=lcdxio address=0x20");
	EXPECT_EQ(0xbf, read_register(0x20, 0xbf));

	/* The status, with the address counter at 0. */
	EXPECT_EQ(0, SEND(0x20, "\xaf\xef"));
	EXPECT_EQ(0xe0, read_byte(0x20));
	EXPECT_EQ(0, broken());
	EXPECT_EQ(0, SEND(0x20, "\xee"));
	EXPECT_EQ(1 << LCDSIM_CONTENTION, broken());
}

TEST_F(board, with_an_mcp23008_has_its_registers)
{
	unsigned char bytes[22] = {};

	panel_fit(1, "s6a0069 16x2 backpack=adafruit");
	EXPECT_EQ(0, bus_transfer(0x20, I2C_M_RD, bytes, sizeof(bytes)));
	EXPECT_EQ(0, memcmp(bytes, "\xff\0\0\0\0\0\0\0\0\x7a\0", 11));
	EXPECT_EQ(0, memcmp(bytes, bytes + 11, 11));
	EXPECT_EQ(22, bus_log()->i2c_bytes_read);

	EXPECT_EQ(0, SEND(0x20, "\x06\xff"));
	EXPECT_EQ(0x7f, read_register(0x20, 0x09));
	EXPECT_FALSE(glass_backlit(sim_state()));

	/* The pointer wraps from OLAT to IODIR, unless SEQOP holds it. */
	panel_fit(1, "s6a0069 16x2 backpack=adafruit");
	EXPECT_EQ(0, SEND(0x20, "\x0a\x80\x01"));
	EXPECT_EQ(0x01, read_register(0x20, 0x00));
	EXPECT_TRUE(glass_backlit(sim_state()));
	EXPECT_EQ(0, SEND(0x20, "\x05\x20"));
	EXPECT_EQ(0, SEND(0x20, "\x09\x22\x26\x22"));
	EXPECT_EQ('O', sim_state()->chip.ddram[0]);
	EXPECT_EQ(0x22, read_register(0x20, 0x0a));
	EXPECT_EQ(0, broken());
}

TEST_F(board, with_an_mcp23008_has_rules)
{
	panel_fit(1, "s6a0069 16x2 backpack=widehk");
	EXPECT_EQ(0, SEND(0x20, "\x0a\x80\x2f"));
	EXPECT_TRUE(broken() & 1 << LCDSIM_FLOATING);

	panel_fit(1, "s6a0069 16x2 backpack=widehk");
	EXPECT_EQ(0, SEND(0x20, "\x0a\x2f\x00") ?: SEND(0x20, "\x0a\xaf"));
	EXPECT_EQ(1 << LCDSIM_CONTENTION, broken());

	panel_fit(1, "s6a0069 16x2 backpack=adafruit");
	EXPECT_EQ(0, SEND(0x20, "\x0b\x00"));
	EXPECT_EQ(1 << LCDSIM_ADDRESS, broken());

	panel_fit(1, "s6a0069 16x2 backpack=adafruit i2c-hz=400001");
	EXPECT_EQ(0, SEND(0x20, ""));
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
}

TEST_F(board, loses_its_registers_in_a_dip)
{
	panel_fit(1, "s6a0069 16x2 backpack=adafruit");
	EXPECT_EQ(0, SEND(0x20, "\x00\x00") ?: SEND(0x20, "\x05\x20"));
	EXPECT_EQ(0, SEND(0x20, "\x0a\x90\x94\x90"));
	EXPECT_FALSE(sim_state()->chip.dl);

	set_faults((struct lcdsim_faults){ .dip = LCDSIM_DIP_EXPANDER, .dip_after = 2 });
	EXPECT_EQ(0x20, read_register(0x20, 0x05));
	EXPECT_EQ(0, SEND(0x20, "\x05"));
	EXPECT_EQ(0x00, read_register(0x20, 0x05));
	EXPECT_EQ(0xff, read_register(0x20, 0x00));
	EXPECT_FALSE(glass_backlit(sim_state()));
	EXPECT_TRUE(sim_state()->chip.second_nibble && !sim_state()->chip.dl);

	set_faults((struct lcdsim_faults){ .dip = LCDSIM_DIP_CHIP });
	EXPECT_TRUE(sim_state()->chip.dl);
}

TEST_F(board, with_an_mcp23017_has_both_banks_and_keys)
{
	unsigned char bytes[44] = {};

	panel_fit(1, "s6a0069 16x2 plate");
	EXPECT_EQ(0, bus_transfer(0x20, I2C_M_RD, bytes, sizeof(bytes)));
	EXPECT_EQ(0, memcmp(bytes, "\xff\xff\0", 3) || memcmp(bytes, bytes + 22, 22));

	/* A key can be read only against a pull-up. */
	EXPECT_EQ(0x00, read_register(0x20, 0x12) & 0x1f);
	EXPECT_EQ(0, SEND(0x20, "\x0c\x1f"));
	set_faults((struct lcdsim_faults){ .keys = LCDSIM_KEY_UP });
	EXPECT_EQ(0x17, read_register(0x20, 0x12) & 0x1f);

	/* With SEQOP the pointer goes to and fro between the ports, and with BANK too it stays. */
	EXPECT_EQ(0, SEND(0x20, "\x00\x3f\x00") ?: SEND(0x20, "\x0a\x20"));
	EXPECT_EQ(0, SEND(0x20, "\x14\xc0\x00\x80\x01"));
	EXPECT_EQ(0xff0000, colour());
	EXPECT_EQ(0, SEND(0x20, "\x0a\xa0") ?: SEND(0x20, "\x1a\x01\x00"));
	EXPECT_EQ(0xff00ff, colour());
	EXPECT_EQ(0xa0, read_register(0x20, 0x05));
	EXPECT_EQ(0, broken());

	EXPECT_EQ(0, SEND(0x20, "\x0a\x08") ?: SEND(0x20, "\x00\x00"));
	EXPECT_EQ(1 << LCDSIM_CONTENTION, broken());
}

TEST_F(board, works_under_the_kernels_expander_drivers)
{
	for_each_string("s6a0069 16x2 i2c plate" HD44780, "s6a0069 16x2 i2c plate-clone" HD44780,
			"s6a0069 16x2 i2c backpack=adafruit" HD44780) {
		attach(each);
		put("\fHello,\nworld" L "+");
		EXPECT_TEXT("Hello,|world", glass());
		EXPECT_EQ(panel.setup.backpack != LCDSIM_PLATE, glass_backlit(sim_state()));
	}
}

TEST_F(board, shows_the_colours_of_the_kernels_led_drivers)
{
	attach("s6a0069 16x2 i2c plate" HD44780);
	set_led("green", "1");
	EXPECT_EQ(0x00ff00, colour());
	set_led("blue", "1");
	EXPECT_EQ(0x00ffff, colour());
	EXPECT_TRUE(glass_backlit(sim_state()));

	attach("s6a0069 16x2 4bit rgb=0x62" HD44780);
	EXPECT_FALSE(glass_backlit(sim_state()));
	set_led("red", "255");
	set_led("blue", "64");
	EXPECT_EQ(0xff0040, colour());
	EXPECT_TRUE(glass_backlit(sim_state()));
}

static void strobe(unsigned int enables, unsigned int levels, unsigned int wait_ns)
{
	wave_add(LCDSIM_RS | LCDSIM_DB, levels, 200);
	wave_add(enables, enables, PULSE_NS);
	wave_add(enables, 0, wait_ns);
}

TEST_F(board, of_40x4_has_two_controllers_that_share_all_but_e)
{
	unsigned int both = LCDSIM_E | LCDSIM_E2;
	struct glass_cells cells;

	panel_fit(1, "s6a0069 40x4 8bit");
	strobe(both, 0x38, WAIT_NS);
	strobe(both, 0x0e, WAIT_NS);
	strobe(LCDSIM_E, LCDSIM_RS | 'a', 1000);
	strobe(LCDSIM_E2, LCDSIM_RS | 'b', WAIT_NS);
	strobe(both, LCDSIM_RS | '!', WAIT_NS);
	wave_play();
	EXPECT_TEXT("a!||b!", glass());
	EXPECT_EQ(0, broken());
	glass_cells(sim_state(), &cells);
	EXPECT_EQ(2, cells.cursors);

	strobe(LCDSIM_E, 0x0c, 1000);
	strobe(LCDSIM_E2, LCDSIM_RS | 'c', 1000);
	strobe(LCDSIM_E2, LCDSIM_RS | 'd', WAIT_NS);
	wave_play();
	EXPECT_TEXT("a!||b!c", glass());
	EXPECT_TEXT("3,2", cursor());
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());

	set_faults((struct lcdsim_faults){ .dip = LCDSIM_DIP_CHIP });
	EXPECT_TEXT("", glass());
}

TEST_F(board, of_40x4_has_e2_on_p1_of_its_backpack)
{
	/* The strobes that the PCF8574 wakes with end on both: 1111 and the pulled-up 1111. */
	panel_fit(1, "s6a0069 40x4 backpack=dual");
	EXPECT_EQ(0, SEND(0x27, "\xf9\x49\x4d\x49\x5b\x59"));
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "\xffO ", 3));
	EXPECT_EQ(0, memcmp(sim_state()->lower.ddram, "\xff_ ", 3));
}

TEST_F(board, with_a_light_at_0x30_needs_its_start)
{
	panel_fit(1, "aip31068 i2c-native 16x2 light=grove-v5");
	EXPECT_EQ(0, SEND(0x30, "\x06\xff") ?: SEND(0x30, "\x08\x10"));
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, SEND(0x30, "\x04\x15"));
	EXPECT_EQ(0xff0010, colour());
	EXPECT_EQ(-EREMOTEIO, SEND(0x30, "\x00\x07"));
	EXPECT_EQ(0, colour() + broken());

	panel_fit(1, "aip31068 i2c-native 16x2 light=dfrobot-0x30");
	EXPECT_EQ(0, SEND(0x30, "\x04\x15") ?: SEND(0x30, "\x07\xc0"));
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, SEND(0x30, "\x02\xff"));
	EXPECT_EQ(0x00c000, colour() + broken());
	EXPECT_EQ(0, SEND(0x30, "\x07\xc1"));
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	EXPECT_EQ(0, SEND(0x30, "\x07\x01\x02"));
	EXPECT_EQ(1 << LCDSIM_ADDRESS, broken());
}

TEST_F(board, with_an_sn3193_latches_its_levels_and_cannot_be_read)
{
	panel_fit(1, "aip31068 i2c-native 16x2 light=dfrobot-v11");
	EXPECT_EQ(-ENXIO, read_byte(0x6b));
	EXPECT_EQ(0, SEND(0x6b, "\x00\x20") ?: SEND(0x6b, "\x02\x01") ?: SEND(0x6b, "\x03\x04"));
	EXPECT_EQ(0, SEND(0x6b, "\x06\x80"));
	EXPECT_EQ(0, colour());
	EXPECT_EQ(0, SEND(0x6b, "\x07\xff"));
	EXPECT_EQ(0x800000, colour() + broken());
	EXPECT_EQ(0, SEND(0x6b, "\x03\x00"));
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	set_faults((struct lcdsim_faults){ .dip = LCDSIM_DIP_LIGHT });
	EXPECT_EQ(0, colour());
}

TEST_F(board, with_relays_counts_what_moves_them)
{
	panel_fit(1, "relay=0x27");
	EXPECT_EQ(0xff, SEND(0x27, "") ?: read_byte(0x27));
	EXPECT_EQ(0, bus_log()->relay_moves + bus_log()->relay_bytes);
	EXPECT_EQ(0, SEND(0x27, "\xff\xfc\xfe"));
	EXPECT_EQ(3, bus_log()->relay_moves);
	EXPECT_EQ(3, bus_log()->relay_bytes);

	panel_fit(1, "s6a0069 16x2 backpack address=0x3f relay=0x20");
	EXPECT_EQ(0, SEND(0x3f, "\xfb") ?: SEND(0x20, "\x00"));
	EXPECT_EQ(8, bus_log()->relay_moves);
	EXPECT_EQ(1, bus_log()->i2c_bytes_written);

	panel_fit(1, "empty");
	for (int address = 0x08; address < 0x78; address++)
		EXPECT_EQ(-ENXIO, SEND(address, ""));
}

TEST_F(board, measures_the_time_that_its_light_is_on)
{
	panel_fit(1, "s6a0069 16x2 4bit");
	for (int i = 0; i < 10; i++) {
		wave_add(LCDSIM_BACKLIGHT, LCDSIM_BACKLIGHT, 1000000);
		wave_add(LCDSIM_BACKLIGHT, 0, 3000000);
	}
	wave_play();
	EXPECT_EQ(10000000, bus_log()->lit_ns);
	EXPECT_GE(bus_log()->dark_ns, 30000000);
	EXPECT_EQ(20, bus_log()->light_edges);
}

TEST_HARNESS_MAIN
