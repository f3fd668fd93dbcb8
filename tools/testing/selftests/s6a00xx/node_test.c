// SPDX-License-Identifier: GPL-2.0
/* Device tree properties: what they set, and how a bad node is refused. */
#include "fixture.h"

PANEL_FIXTURE(node);

/* Returns "" if probe failed with one message, which has @words in it. */
static const char *refusal(const char *spec, const char *words)
{
	const char *log;

	panel_fit(1, spec);
	kernel_log();
	panel_describe(spec);
	log = kernel_log();

	if (*panel.sysfs || !access("/dev/lcd", F_OK))
		return spec;

	return count_of(log, "error -22: ") == 1 && strstr(log, words) && !bus_bytes() ? "" : log;
}

#define EXPECT_REFUSAL(spec, words)	EXPECT_TEXT("", refusal(spec, words))

TEST_F(node, takes_each_widest_glass_and_refuses_a_wider_one)
{
	static const struct {
		const char *chip;
		int dots, columns[4];
	} limits[] = {
		{ "s6a0072", 5, { 16, 8 } },
		{ "s6a0073", 5, { 52, 32, 0, 20 } },
		{ "s6a0073", 6, { 50, 30, 0, 20 } },
		{ "ks0074", 5, { 32, 32, 0, 16 } },
		{ "ks0074", 6, { 26, 26, 0, 13 } },
		{ "s6a0094", 5, { 0, 16, 16, 16 } },
		{ "s6a0069", 5, { 40, 40, 0, 20 } },
		{ "ssd1803a", 5, { 20, 20, 20, 20 } },
		{ "us2066", 5, { 20, 20, 20, 20 } },
		{ "us2066", 6, { 16, 16, 16, 16 } },
		{ "st7036", 5, { 20, 20, 16 } },
		{ "ws0010", 5, { 40, 40, 0, 20 } },
	};
	char spec[128], words[64];

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		for (int rows = 1; rows <= 4; rows++) {
			int columns = limits[i].columns[rows - 1];
			int len = sprintf(spec, "%s 8bit %dx%d%s", limits[i].chip, columns ?: 8,
					  rows, limits[i].dots == 6 ? " samsung,font-width=6" : "");

			if (!columns) {
				EXPECT_REFUSAL(spec, "display-height-chars must be");
				continue;
			}

			attach(spec);
			putf(L "x%dy%d;#", columns - 1, rows - 1);
			EXPECT_EQ(rows - 1 + columns, strlen(shown()));
			EXPECT_TEXT("", detach());

			sprintf(spec + len, " display-width-chars=%d", columns + 1);
			sprintf(words, "display-width-chars must be 1 to %d ", columns);
			EXPECT_REFUSAL(spec, words);
		}
	}
}

TEST_F(node, takes_a_glass_of_one_cell)
{
	attach("ks0074 4bit 1x1");
	put("€x" L "F" L "C");
	EXPECT_TEXT("1", get("columns"));
	put(L "f");
	EXPECT_SHOWN("₇");
}

TEST_F(node, refuses_a_missing_or_impossible_size)
{
	EXPECT_REFUSAL("s6a0073 4bit 20x4 -display-height-chars", "must be 1, 2 or 4");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 display-height-chars=0", "must be 1, 2 or 4");
	EXPECT_REFUSAL("s6a0094 4bit 16x4 display-height-chars=5", "must be 2, 3 or 4");
	EXPECT_REFUSAL("s6a0073 spi 20x4 -display-width-chars", "must be 1 to 20");
	EXPECT_REFUSAL("s6a0073 spi 20x4 display-width-chars=276", "must be 1 to 20");
}

TEST_F(node, refuses_wiring_that_cannot_work)
{
	EXPECT_REFUSAL("s6a0073 4bit 20x4 data-gpios=@25,6,13,19,26",
		       "data-gpios must have 4 or 8");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 -data-gpios", "data-gpios must have 4 or 8");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 -rs-gpios", "rs-gpios is required");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 -enable-gpios", "enable-gpios is required");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 enable-gpios=@21,12", "second enable line is not");
	EXPECT_REFUSAL("s6a0069 4bit 40x2 enable-gpios=@21,12", "must be 4 with two enable lines");
	EXPECT_REFUSAL("s6a0069 4bit 40x4 enable-gpios=@21,12,5", "one line, or two for a 40x4");
	EXPECT_REFUSAL("s6a0069 4bit 40x4 display-width-chars=41", "must be 1 to 40");
	EXPECT_REFUSAL("s6a0073 4bit-80 20x4", "wr-gpios and rd-gpios are not allowed");
	EXPECT_REFUSAL("s6a0073 4bit 20x4 cs", "cs-gpios is not allowed");
	EXPECT_REFUSAL("s6a0094 4bit-80 16x4 enable-gpios=@21", "wr-gpios goes with rd-gpios");
	EXPECT_REFUSAL("s6a0094 4bit 16x4 rd-gpios=@16", "rd-gpios goes with wr-gpios");
	EXPECT_REFUSAL("s6a0072 spi 16x1", "compatible: this chip has no SPI");
	EXPECT_REFUSAL("s6a0069 spi 16x2", "compatible: this chip has no SPI");
	EXPECT_REFUSAL("s6a0069 backpack 16x2 samsung,backpack-rs-pin=8", "pin 8 is not 0 to 7");
	EXPECT_REFUSAL("s6a0069 backpack 16x2 samsung,backpack-rs-pin=4", "pin 4 is used twice");
	EXPECT_REFUSAL("s6a0069 backpack 16x2 samsung,backpack-data-pins=4", "must have four pins");
	EXPECT_REFUSAL("us2066 i2c-native 16x2 i2c-longest=1", "cannot write two bytes");
	EXPECT_REFUSAL("s6a0094 spi 16x4 -rs-gpios", "rs-gpios is required");
	EXPECT_REFUSAL("ks0074 spi 16x4 rs-gpios=@20", "rs-gpios is not allowed on this chip");
	EXPECT_REFUSAL("ks0074 spi 16x4 -spi-cpha", "spi-cpol and spi-cpha must be");
	EXPECT_REFUSAL("ks0074 spi 16x4 spi-max-frequency=49999", "must be at least 50000");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,read-back", "read-back needs rw-gpios");
	EXPECT_REFUSAL("s6a0094 spi 16x4 read-back", "read-back needs a parallel bus");
	EXPECT_REFUSAL("st7036 i2c-native 16x2 samsung,read-back", "needs a parallel bus");
	EXPECT_REFUSAL("st7032 i2c-native 16x2 samsung,read-back", "needs a parallel bus");
	EXPECT_REFUSAL("aip31068 i2c-native 16x2 samsung,read-back", "needs a parallel bus");
	EXPECT_REFUSAL("s6a0069 4bit 16x2 compatible=icore,aip31068", "it belongs on I2C");
	EXPECT_REFUSAL("s6a0069 backpack=adafruit 16x2 samsung,read-back",
		       "read-back needs samsung,backpack-rw-pin");
	EXPECT_REFUSAL("s6a0069 backpack 16x2 samsung,backpack-expander=pca9555",
		       "backpack-expander must be pcf8574 or mcp23008");
	EXPECT_REFUSAL("ks0074 4bit 16x4 backlight backlight-device", "only one is allowed");
}

TEST_F(node, refuses_values_and_properties_that_the_chip_lacks)
{
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,font-width=7", "font-width must be 5 or 6");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,font-width", "font-width must be 5 or 6");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,instruction-set=0", "must be 1 or 2");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,oscillator-hz=270", "must be 125000 to 410000");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,extension-driver", "not allowed on the ks0074");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,reverse-commons", "the s6a0094 has it");
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,instruction-set=2 samsung,reverse-segments",
		       "needs samsung,instruction-set 1");
	EXPECT_REFUSAL("s6a0094 8bit 16x4 samsung,bias=3", "bias must be 4 or 5");
	EXPECT_REFUSAL("s6a0094 8bit 16x4 samsung,contrast=32", "contrast must be 0 to 31");
	EXPECT_REFUSAL("s6a0094 8bit 16x4 samsung,power-mode=solar", "must be internal, external-");
	EXPECT_REFUSAL("s6a0094 8bit 16x4 samsung,regulator-ratio-percent=3", "must be 281, 300");
	EXPECT_REFUSAL("s6a0069 4bit 16x2 samsung,contrast=1", "not allowed on the s6a0069");
	EXPECT_REFUSAL("ssd1803a spi 20x4 samsung,contrast=64", "contrast must be 0 to 63");
	EXPECT_REFUSAL("ssd1803a spi 20x4 samsung,power-mode=external-vout",
		       "must be internal, external-v0 or external");
	EXPECT_REFUSAL("ssd1803a spi 20x4 solomon,oscillator-hz=540", "640000 or 680000");
	EXPECT_REFUSAL("ssd1803a spi 20x4 wisechip,gpio-high", "the us2066 has it");
	EXPECT_REFUSAL("us2066 spi 20x4 wisechip,phase2-period=0", "must be 1 to 15");
	EXPECT_REFUSAL("us2066 spi 20x4 wisechip,gpio-high wisechip,gpio-low", "only one");
}

TEST_F(node, of_hd44780_works_with_its_compatible_changed)
{
	attach("s6a0073 4bit 20x4 backlight rw-gpios=@16 internal-buffer-width=20");
	put("1\n2\n3\n4");
	EXPECT_SHOWN("1|2|3|4");
}

TEST_F(node, names_the_font)
{
	attach("s6a0073 spi 24x2 samsung,character-rom=hd44780-a00");
	put("äöü");
	SET("flush", "1");
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "\xe1\xef\xf5", 3));

	attach("s6a0072 4bit 16x1 samsung,character-rom=ks0073");
	put("ä@");
	SET("flush", "1");
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "\x7b\xa0", 2));

	EXPECT_TEXT("", detach());
	EXPECT_REFUSAL("ks0074 4bit 16x4 samsung,character-rom=a00",
		       "must be ascii, ks0073, hd44780-a00, hd44780-a02, cyrillic or st7066-0b");
}

#define KATAKANA	"アイウエオカキクケ"

TEST_F(node, chooses_the_bank_that_has_the_named_font)
{
	static const struct {
		const char *panel, *property, *bank, *text;
	} fonts[] = {
		{ "ws0010 8bit 16x2", "character-rom=cyrillic", "2", "БГЖЗИЙЛПФЧШЭ" },
		{ "ws0010 8bit 16x2", "character-rom=st7066-0b", "3", "βγδεζηθικλ" },
		{ "ws0010 4bit 16x2", "character-rom=hd44780-a00", "0", KATAKANA },
		{ "ws0010 4bit 16x2", "rom-bank=2", "2", "БГЖЗИЙЛПФЧШЭ" },
		{ "us2066 spi 16x2", "character-rom=cyrillic", "1", "БГЖЗИЙЛПФЧШЭ" },
		{ "us2066 spi 16x2", "character-rom=hd44780-a02", "1", "ÀÁÂÃÈÉÊÌÍÎ" },
		{ "us2066 spi 16x2", "character-rom=ks0073", "0", "@$ÄÖÑÜäöñü" },
		{ "ssd1803a spi 16x4", "character-rom=hd44780-a00", "2", KATAKANA },
		{ "ssd1803a spi 16x4 samsung,character-rom=ks0073", "rom-bank=1", "1", "БГЖ" },
		{ "s6a0094 spi 16x4", "rom-bank=3", "3", "plain" },
	};
	char spec[128];

	for (size_t i = 0; i < ARRAY_SIZE(fonts); i++) {
		sprintf(spec, "%s samsung,%s", fonts[i].panel, fonts[i].property);
		attach(spec);
		SET("text", fonts[i].text);
		EXPECT_TEXT(fonts[i].text, glass());
		SET("rom_bank", "1");
		SET("reset", "1");
		EXPECT_TEXT(fonts[i].bank, get("rom_bank"));
	}

	EXPECT_TEXT("", detach());
	EXPECT_REFUSAL("ws0010 4bit 16x2 samsung,character-rom=ks0073", "has no ks0073 font");
	EXPECT_REFUSAL("us2066 spi 16x2 samsung,rom-bank=3", "rom-bank must be 0 to 2");
	EXPECT_REFUSAL("s6a0069 4bit 16x2 samsung,rom-bank=0", "the s6a0069 has one font");
}

/* The fixture fails the test if a byte came while the chip was busy. */
TEST_F(node, slows_any_chip)
{
	char spec[128];

	for_each_string("ws0010 8bit 16x2", "ws0010 backpack 16x2 i2c-hz=400000",
			"st7032 i2c-native 16x2 i2c-hz=400000", "st7036 4bit 16x2",
			"st7036 spi 16x2", "ssd1803a spi 16x4", "us2066 8bit 16x2",
			"ssd1803a 8bit 16x4 solomon,oscillator-hz=420000", "s6a0094 8bit 16x2") {
		sprintf(spec, "%s osc=125000 samsung,oscillator-hz=125000", each);
		attach(spec);
		SET("text", "slow but\nsure");
		EXPECT_TEXT("slow but|sure", glass());
	}
}

static unsigned int edges_for_16_cells(const char *spec)
{
	attach(spec);
	if (set("text", "................"))
		rig_fail("cannot write the text");
	sim_clear_log();
	if (set("text", "################"))
		rig_fail("cannot write the text");

	return bus_log()->edges;
}

/* Chip select rises and falls in each of the 15 gaps. */
TEST_F(node, sends_plain_bytes_one_by_one_without_streaming)
{
	for_each_string("st7036 spi 16x2", "s6a0094 spi 16x2") {
		unsigned int streamed = edges_for_16_cells(each);
		char spec[64];

		sprintf(spec, "%s samsung,no-streaming", each);
		EXPECT_GE(edges_for_16_cells(spec), streamed + 2 * 15);
		EXPECT_TEXT("################", glass());
	}
}

/* Some kernels' drivers for these report no error when they set a value. */
TEST_F(node, reports_every_failed_transfer_of_an_expander)
{
	for_each_string("s6a0069 i2c 16x2", "s6a0069 i2c plate 16x2") {
		attach(each);
		sleep_ms(5000);
		for (unsigned int good = 0; good < 10; good++) {
			set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 1 });
			EXPECT_NE(0, set("text", good % 2 ? "ZY" : "ef"))
				TH_LOG("%s, after %u transfers", each, good);
			sleep_ms(500);
			EXPECT_TEXT(good % 2 ? "ZY" : "ef", glass());
			sim_clear_log();
		}
	}
}

TEST_F(node, keeps_the_backlight_on_from_probe)
{
	attach("s6a0073 4bit 20x4 backlight samsung,backlight-on");
	EXPECT_TRUE(glass_backlit(sim_state()));
	put(L "I");
	sleep_ms(10000);
	EXPECT_TRUE(glass_backlit(sim_state()));

	SET("backlight", "0");
	EXPECT_FALSE(glass_backlit(sim_state()));
	SET("reset", "1");
	put(L "*");
	sleep_ms(10000);
	EXPECT_TRUE(glass_backlit(sim_state()));
}

TEST_F(node, says_how_the_glass_is_bonded)
{
	attach("ks0074 4bit 16x4 samsung,reverse-segments");
	EXPECT_TRUE(look()->bid);
	EXPECT_TEXT("1", get("mirror_x"));

	/* In set 2 that instruction turns the entry shift on. */
	attach("ks0074 4bit 16x4 samsung,reverse-segments ie-low");
	put("plain");
	EXPECT_SHOWN("plain");

	attach("s6a0094 8bit 16x4 samsung,reverse-commons");
	EXPECT_TRUE(look()->cs);
	EXPECT_TEXT("1", get("mirror_y"));

	attach("s6a0072 4bit 16x1");
	EXPECT_TRUE(!look()->m0 && !look()->m1 && !look()->a);
	attach("s6a0072 4bit 8x2 samsung,output-pattern-b");
	EXPECT_TRUE(look()->m0 && look()->m1 && look()->a);
}

/* VR, VF and VC, as the datasheet's table 14 lists them. */
static int supplies(void)
{
	return look()->vr * 100 + look()->vf * 10 + look()->vc;
}

TEST_F(node, chooses_the_supplies_of_an_s6a0094)
{
	attach("s6a0094 8bit 16x4");
	EXPECT_EQ(111, supplies());
	EXPECT_TRUE(look()->os && look()->irs && !look()->bs && !look()->ir && look()->ev == 16);

	attach("s6a0094 8bit 16x4 samsung,power-mode=external-vout samsung,bias=4");
	EXPECT_EQ(110, supplies());
	EXPECT_TRUE(look()->bs);
	EXPECT_EQ(0, bus_log()->rough_power);

	attach("s6a0094 8bit 16x4 samsung,power-mode=external-v0 samsung,contrast=31");
	EXPECT_EQ(10, supplies());
	EXPECT_EQ(31, look()->ev);

	attach("s6a0094 8bit 16x4 samsung,power-mode=external samsung,external-resistors");
	EXPECT_EQ(0, supplies());
	EXPECT_FALSE(look()->irs);

	attach("s6a0094 8bit 16x4 samsung,external-clock samsung,regulator-ratio-percent=327");
	EXPECT_TRUE(!look()->os && look()->ir == 1);
	put("lit");
	EXPECT_SHOWN("lit");

	attach("s6a0094 8bit 16x4 samsung,regulator-ratio-percent=350");
	EXPECT_EQ(2, look()->ir);
	attach("s6a0094 8bit 16x4 samsung,regulator-ratio-percent=300");
	EXPECT_EQ(3, look()->ir);
}

TEST_F(node, with_a_supply_powers_an_s6a0094_up_and_down_in_order)
{
	attach("s6a0094 spi 16x4 supply reset");
	EXPECT_EQ(111, supplies());
	EXPECT_EQ(1, bus_log()->resets);
	panel_remove_node();
	EXPECT_EQ(0, supplies());
	EXPECT_FALSE(sim_state()->pins & LCDSIM_VDD);
	EXPECT_EQ(0, bus_log()->rough_power);
}

/* As EA's start-up examples have them. */
TEST_F(node, gives_an_ssd1803a_the_supplies_of_its_module)
{
	static const struct {
		const char *spec;
		int ratio, contrast;
	} modules[] = {
		{ "ssd1803a spi 20x4", 6, 0x32 }, { "ssd1803a spi 16x4", 4, 0x2a },
		{ "ssd1803a spi 10x4", 6, 0x2a },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		attach(modules[i].spec);
		EXPECT_EQ(modules[i].ratio, look()->rab);
		EXPECT_EQ(modules[i].contrast, look()->ev);
		EXPECT_TRUE(look()->bs == 3 && look()->osc == 3 && look()->tc == 2);
	}
}

TEST_F(node, chooses_the_supplies_of_an_ssd1803a)
{
	attach("ssd1803a spi 20x4 samsung,power-mode=external-v0 samsung,bias=4");
	EXPECT_TRUE(!look()->bon && look()->don && look()->bs == 1);
	attach("ssd1803a spi 20x4 samsung,power-mode=external samsung,bias=7");
	EXPECT_TRUE(!look()->bon && !look()->don && look()->bs == 2);
	attach("ssd1803a spi 20x4 samsung,bias=5 samsung,regulator-ratio-percent=440");
	EXPECT_TRUE(look()->bs == 0 && look()->rab == 5);
	attach("ssd1803a spi 20x4 solomon,oscillator-hz=680000 samsung,contrast=63");
	EXPECT_TRUE(look()->osc == 7 && look()->ev == 63);
	attach("ssd1803a spi 20x4 solomon,temperature-coefficient-ppm=1500");
	EXPECT_EQ(6, look()->tc);

	attach("ssd1803a spi 20x4 supply reset");
	panel_remove_node();
	EXPECT_FALSE(sim_state()->pins & LCDSIM_VDD);
	EXPECT_EQ(0, bus_log()->rough_power);
}

TEST_F(node, chooses_the_drive_of_a_us2066)
{
	/* Newhaven's example, with the regulator as for 5 V. */
	attach("us2066 spi 20x4");
	EXPECT_TRUE(look()->clock == 0x70 && look()->seg_pins == 0x10 && look()->vsl_gpio == 0);
	EXPECT_TRUE(look()->ev == 0x7f && look()->phase == 0xf1 && look()->vcomh == 0x40);
	EXPECT_EQ(0x5c, look()->regulator);

	attach("us2066 spi 20x4 wisechip,oscillator-level=9 wisechip,clock-divider=3");
	EXPECT_EQ(0x92, look()->clock);
	attach("us2066 spi 20x4 wisechip,phase1-period=8 wisechip,phase2-period=7");
	EXPECT_EQ(0x78, look()->phase);
	attach("us2066 spi 20x4 wisechip,vcomh-level=2 wisechip,regulator-off wisechip,gpio-low");
	EXPECT_TRUE(look()->vcomh == 0x20 && !look()->regulator && look()->vsl_gpio == 0x02);
	attach("us2066 spi 20x4 wisechip,external-vsl wisechip,gpio-high samsung,contrast=255");
	EXPECT_TRUE(look()->vsl_gpio == 0x83 && look()->ev == 255);
	attach("us2066 spi 20x4 wisechip,sequential-segments wisechip,swap-segment-halves");
	EXPECT_EQ(0x20, look()->seg_pins);
}

TEST_HARNESS_MAIN
