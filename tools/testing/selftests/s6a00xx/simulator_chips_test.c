// SPDX-License-Identifier: GPL-2.0
/* The AiP31068, ST7032, ST7036 and WS0010 follow their makers' start-ups, and can fail. */
#include "by-hand.h"
#include "fixture.h"

#define AQM0802	"38 39 14 70 56 6C"
#define BLACK	"████████|████████"

/* As send_script(), with one I2C transfer for each byte. */
static void i2c_script(const char *words)
{
	while (*words) {
		bool rs = *words == 'd';
		unsigned char bytes[] = { rs << 6, strtoul(words + rs, (char **)&words, 16) };

		if (bus_transfer(panel.setup.i2c_address, 0, bytes, 2))
			rig_fail("nothing answers");
		if (!rs && bytes[1] < 4)
			sleep_ms(3);
		words += *words == ' ';
	}
}

/* One strobe for each hex digit. */
static void nibble_script(bool rs, const char *digits)
{
	for (; *digits; digits++)
		if (*digits != ' ')
			wave_strobe(rs, strtoul(strndupa(digits, 1), NULL, 16) << 4, PULSE_NS,
				    WAIT_NS);
	wave_play();
}

/* EA's start-up at 3.3 V. */
static void start_dogm(const char *spec)
{
	panel_fit(1, spec);
	send_script(strstr(spec, "x1") ? "31 14 55 6D 7C 30" :
		    strstr(spec, "x2") ? "39 14 55 6D 78 38" : "39 15 55 6E 72 38");
	send_script("0C 01 06");
}

static void start_ws0010(const char *spec)
{
	panel_fit(1, spec);
	send_script("38 0C 01");
	sleep_ms(5);
	send_script("02 06");
}

PANEL_FIXTURE(aip31068);

TEST_F(aip31068, follows_its_start_up)
{
	/* Its chart leaves out bit 2 of the entry mode, which makes that "return home". */
	panel_fit(1, "aip31068 i2c-native 16x2");
	i2c_script("28 0C 01 06");
	EXPECT_EQ(0, SEND(0x3e, "\x40Grove") ?: SEND(0x3e, "\x80\xc1\x40LCD"));
	EXPECT_TEXT("Grove| LCD", glass());
}

TEST_F(aip31068, drops_a_run_at_400_khz)
{
	panel_fit(1, "aip31068 i2c-native 16x2 i2c-hz=400000");
	i2c_script("28 0C 01 06 d61 d62");
	EXPECT_EQ(0, broken());
	EXPECT_EQ(0, SEND(0x3e, "\xc0x\xc0y\xc0z"));
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
	EXPECT_TEXT("abxz", glass());
}

TEST_F(aip31068, hangs_at_a_read_until_its_power_is_cut)
{
	char byte = 0;

	panel_fit(1, "aip31068 i2c-native 16x2");
	EXPECT_EQ(-ENXIO, bus_transfer(0x3e, I2C_M_RD, &byte, 1));
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	EXPECT_EQ(-ENXIO, SEND(0x3e, ""));
	cut_power();
	EXPECT_EQ(0, SEND(0x3e, ""));
}

PANEL_FIXTURE(sitronix);

TEST_F(sitronix, st7032_follows_its_start_up_and_those_of_its_modules)
{
	for_each_string("38 39 14 78 5E 6A", AQM0802, "38 39 14 75 5F 6A", "38 39 14 74 54 6F") {
		panel_fit(1, "st7032 i2c-native 8x2");
		i2c_script(each);
		sleep_ms(200);
		i2c_script("0C 01 06 d6F d6B C1 d32");
		EXPECT_TEXT("ok| 2", glass()) TH_LOG("%s", each);
		EXPECT_EQ(0, bus_log()->breaks + bus_log()->rough_power);
	}

	panel_fit(1, "st7032 i2c-native 8x2");
	i2c_script(AQM0802 " 0C");
	EXPECT_EQ(1, bus_log()->rough_power);
}

TEST_F(sitronix, glass_needs_the_supplies)
{
	static const struct { const char *script, *glass; } changes[] = {
		{ "38", "" }, { AQM0802, "ok" }, { AQM0802 " 52", "" }, { AQM0802 " 64", "" },
		{ AQM0802 " 55", "" }, { AQM0802 " 57 7F", BLACK }, { AQM0802 " 6E", BLACK },
	};

	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		panel_fit(1, "st7032 i2c-native 8x2");
		i2c_script(changes[i].script);
		i2c_script("0C d6F d6B");
		EXPECT_TEXT(changes[i].glass, glass()) TH_LOG("%s", changes[i].script);
	}
}

TEST_F(sitronix, st7036_follows_each_of_eas_start_ups)
{
	static const struct { const char *spec, *script, *glass; } modules[] = {
		{ "st7036 8bit 8x1", "31 14 55 6D 7C 30", "01234567" },
		{ "st7036 8bit 8x1 5v", "31 1C 51 6A 74 30", "01234567" },
		{ "st7036 8bit 16x2", "39 14 55 6D 78 38", "0123456789abcdef" },
		{ "st7036 8bit 16x2 5v", "39 1C 52 69 74 38", "0123456789abcdef" },
		{ "st7036 8bit 16x3", "39 15 55 6E 72 38", "0123456789abcdef|gh" },
		{ "st7036 8bit 16x3 5v", "39 1D 50 6C 7C 38", "0123456789abcdef|gh" },
		/* Pimoroni's and Newhaven's */
		{ "st7036 8bit 16x3", "39 15 56 6B 78 38", "0123456789abcdef|gh" },
		{ "st7036 8bit 20x2", "39 14 5E 6D 70", "0123456789abcdefgh" },
		/* Sitronix's own example never selects table 1. */
		{ "st7036 8bit 16x2", "38 38 14 78 5E 6A", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		panel_fit(1, modules[i].spec);
		send_script(modules[i].script);
		send_script("0F 01 06");
		send_data("0123456789abcdefgh");
		EXPECT_TEXT(modules[i].glass, glass()) TH_LOG("%s", modules[i].script);
		EXPECT_EQ(0, broken());
	}
}

TEST_F(sitronix, st7036_takes_each_of_its_buses)
{
	panel_fit(1, "st7036 4bit 16x2");
	nibble_script(false, "3 3 3 2 29 14 55 6D 78 28 0C");
	nibble_script(true, "34");
	EXPECT_TEXT("4", glass());
	EXPECT_EQ(0, broken());

	panel_fit(1, "st7036 i2c-native 20x2");
	i2c_script("39 14 5E 6D 70 0C d49");
	EXPECT_TEXT("I", glass());
	EXPECT_EQ(0, broken());

	/* A byte at 250 kHz outlasts an instruction, and one at 3.1 MHz just keeps the low time. */
	panel_fit(1, "st7036 spi 16x3");
	send_serial("\x39\x15\x55\x6e\x72\x38\x0c\xa1", 8, 2000);
	wave_add(LCDSIM_RS, LCDSIM_RS, 100);
	send_serial("S", 1, 160);
	EXPECT_TEXT("|| S", glass());
	EXPECT_EQ(0, broken());
	send_serial("S", 1, 159);
	EXPECT_TRUE(broken() & 1 << LCDSIM_PULSE);
	send_serial("SS", 2, 1750);
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
}

TEST_F(sitronix, shows_double_height_icons_and_shifts)
{
	start_dogm("st7036 8bit 16x3");
	send_script("d61 90 d62 A0 d63 3C");
	EXPECT_TEXT("a|b|b", glass());
	send_script("3E 18 3C");
	EXPECT_TEXT("a|a|b", glass());
	send_script("38 18");
	EXPECT_TEXT("               a|               b|               c", glass());

	start_dogm("st7036 8bit 16x2");
	send_script("d61 C0 d62 34");
	EXPECT_TEXT("a|a", glass());
	send_script("39 40");
	for (int i = 0; i < 16; i++)
		send_script(i == 15 ? "d01" : "d00");
	EXPECT_TEXT("", lit_icons(false));
	send_script("5D");
	EXPECT_TEXT("79,", lit_icons(false));
	EXPECT_EQ(-1, glass_glyph_slot(sim_state(), 8));
}

TEST_F(sitronix, has_rules)
{
	static const struct { const char *spec, *script; enum lcdsim_rule rule; } mistakes[] = {
		{ "st7036 8bit 16x2", "3C d61", LCDSIM_FORBIDDEN },
		{ "st7036 8bit 16x3", "30 d61", LCDSIM_FORBIDDEN },
		{ "st7036 8bit 16x3", "39 14", LCDSIM_FORBIDDEN },
		{ "st7036 8bit 16x2", "3A 40", LCDSIM_FORBIDDEN },
		{ "st7036 8bit 16x2", "3B 10", LCDSIM_FORBIDDEN },
		{ "st7036 8bit 16x2", "34 A8 d61", LCDSIM_ADDRESS },
		{ "st7036 8bit 16x3", "38 B0 d61", LCDSIM_ADDRESS },
		{ "st7036 8bit 16x2 5v", "39 54", LCDSIM_POWER },
		{ "st7036 8bit 16x2 samsung,power-mode=external", "39 68", LCDSIM_POWER },
		{ "st7032 i2c-native 8x2", "3A", LCDSIM_FORBIDDEN },
		{ "st7036 i2c-native 20x2 i2c-hz=300001", "38", LCDSIM_CYCLE },
	};
	char byte = 0;

	for (size_t i = 0; i < ARRAY_SIZE(mistakes); i++) {
		panel_fit(1, mistakes[i].spec);
		if (panel.is_i2c)
			i2c_script(mistakes[i].script);
		else
			send_script(mistakes[i].script);
		EXPECT_EQ(1 << mistakes[i].rule, broken()) TH_LOG("%s", mistakes[i].script);
	}

	for_each_string("st7032 i2c-native 8x2", "st7036 i2c-native 20x2") {
		panel_fit(1, each);
		EXPECT_EQ(-ENXIO, bus_transfer(panel.setup.i2c_address, I2C_M_RD, &byte, 1));
		EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	}
}

/* At 240 kHz a byte lasts 37 us: more than 29, and less than 43. */
TEST_F(sitronix, st7032_is_slowed_by_its_oscillator_bits)
{
	panel_fit(1, "st7032 i2c-native 8x2 i2c-hz=240000");
	EXPECT_EQ(0, SEND(0x3e, "\x40ok"));
	EXPECT_EQ(0, broken());
	i2c_script("39 10");
	EXPECT_EQ(0, SEND(0x3e, "\x40ok"));
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
}

PANEL_FIXTURE(ws0010);

TEST_F(ws0010, follows_its_start_ups)
{
	start_ws0010("ws0010 8bit 20x4");
	send_script("d31 C0 d32 94 d33 D4 d34");
	EXPECT_TEXT("1|2|3|4", glass());
	EXPECT_EQ(0, broken());

	panel_fit(1, "ws0010 4bit 16x2");
	nibble_script(false, "2 28 0C 01");
	sleep_ms(7);
	nibble_script(false, "02 06");
	nibble_script(true, "6F 6B");
	EXPECT_TEXT("ok", glass());
}

TEST_F(ws0010, is_brought_into_step_by_five_zeros)
{
	for_each_string("", "2 28", "2 28 8", "2 28 0", "2 28 80") {
		panel_fit(1, "ws0010 4bit 16x2");
		nibble_script(false, each);
		nibble_script(false, "00000 2 28 0C 06 80");
		nibble_script(true, "6F 6B");
		EXPECT_TEXT("ok", glass()) TH_LOG("after '%s'", each);
		EXPECT_EQ(0, broken());
	}
}

TEST_F(ws0010, keeps_its_mode_and_power_through_a_new_start)
{
	static const struct { const char *script, *glass; } modes[] = {
		{ "1F", "▒▒▒▒|▒▒▒▒" }, { "13", "" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++) {
		start_ws0010("ws0010 8bit 4x2");
		send_script(modes[i].script);
		send_script("38 0C 06 80 d61");
		EXPECT_TEXT(modes[i].glass, glass());
		send_script("17 81 d62");
		EXPECT_TEXT(i ? "ab" : " b", glass());
	}
}

TEST_F(ws0010, has_four_fonts_and_lines_of_64)
{
	start_ws0010("ws0010 8bit 16x2");
	send_script("08 3A 0C dA0");
	EXPECT_TEXT("Б", glass());
	send_script("08 3B 0C 80 d84");
	EXPECT_TEXT("ä", glass());

	send_script("A7 d61 d62 BF d63 1C");
	EXPECT_TEXT("cä", glass());
}

TEST_F(ws0010, has_rules)
{
	for_each_string("03", "11", "1A") {
		start_ws0010("ws0010 8bit 16x2");
		send_script(each);
		EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	}

	send_script("01 02");
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());

	for (unsigned int ms = 499; ms <= 500; ms++) {
		wave_add(LCDSIM_VDD, 0, 1000);
		wave_add(LCDSIM_VDD, LCDSIM_VDD, ms * 1000000);
		send_script("38");
		EXPECT_EQ(ms == 499 ? 1 << LCDSIM_BUSY : 0, broken());
	}
	EXPECT_FALSE(sim_state()->chip.id);
}

TEST_HARNESS_MAIN
