// SPDX-License-Identifier: GPL-2.0
/* Noise, power cuts, bus errors and sleep. */
#include "every-model.h"

#define GLYPH	"1f11111111111f00"

/* Something in every RAM and most registers. */
static void dress(void)
{
	put(L "G1" GLYPH ";\f \001ok" L "L");
	set("icons", "1,8");
	set("reverse", "1");
	set("glyph_blink", "1");
	set_number("contrast", models[panel.setup.model].contrast);
	set("mirror_glyphs", "1");
	shown();
}

/* Does not flush, which would hide a driver that never acts by itself. */
static const char *damage(void)
{
	if (strncmp(glass(), "₁ok", strlen("₁ok")))
		return *glass() ? glass() : "a blank glass";

	return look()->c || look()->b ? "a cursor" : disagreement();
}

PANEL_FIXTURE(noise);
PANEL(noise, s6a0073_4bit, "s6a0073 4bit 20x4");
PANEL(noise, s6a0073_4bit_read_back, "s6a0073 4bit 12x4 read-back");
PANEL(noise, s6a0073_8bit, "s6a0073 8bit 20x4 reset");
PANEL(noise, ks0074_spi_read_back, "ks0074 spi 16x2 read-back");
PANEL(noise, s6a0094_4bit_read_back, "s6a0094 4bit 16x4 reset read-back");
PANEL(noise, s6a0094_8bit, "s6a0094 8bit-80 16x4");
PANEL(noise, s6a0069_8bit_read_back, "s6a0069 8bit 16x1 read-back");
PANEL(noise, ssd1803a_spi_read_back, "ssd1803a spi 16x4 read-back");
PANEL(noise, us2066_4bit_read_back, "us2066 4bit 20x4 reset read-back");
PANEL(noise, us2066_spi, "us2066 spi 20x3");
PANEL(noise, 40x4_backpack, "s6a0069 backpack=dual 40x4");
PANEL(noise, plate, "s6a0069 plate 16x2");
PANEL(noise, grove_v5, "aip31068 i2c-native 16x2 light=grove-v5");
PANEL(noise, dothat, "st7036 spi 16x3 reset light=dothat");
EVERY_MODEL(noise, EACH_BUS, ANY_BUS, "");

static void overnight_decay(void)
{
	struct lcdsim_chip chip = sim_state()->chip;

	chip.look.c = 1;
	chip.cgram[9] ^= 4;
	sim_put("chip", &chip, sizeof(chip));
}

static void only_a_mode_flips(void)
{
	struct lcdsim_chip chip = sim_state()->chip;

	chip.look.d = 0;
	sim_put("chip", &chip, sizeof(chip));
}

static void write_on(void)
{
	put(L "x4;abc");
	set("flush", "1");
	put(L "x4;" L "k");
	set("flush", "1");
	sleep_ms(20);
}

static void pulse_and_write_on(void)
{
	stray_pulse();
	write_on();
}

static void drop_a_bit(void)
{
	set_faults((struct lcdsim_faults){ .lose_edge = 2 + below(panel.is_spi ? 40 : 6) });
	write_on();
}

static void (* const accidents[])(void) = {
	overnight_decay, only_a_mode_flips, pulse_and_write_on, drop_a_bit, drop_a_bit, cut_power,
};

TEST_F(noise, is_undone_by_refresh)
{
	struct lcdsim_log log;

	dress();
	for (size_t i = 0; i < ARRAY_SIZE(accidents); i++) {
		accidents[i]();
		sim_clear_log();
		SET("refresh", "1");

		/* An S6A0094 that is a nibble out misreads the check that leads to its reset. */
		log = *bus_log();
		if (log.resets)
			log.breaks -= log.broken[LCDSIM_FORBIDDEN] + log.broken[LCDSIM_ADDRESS];
		EXPECT_EQ(0, log.breaks) TH_LOG("accident %zu: %s", i, log.first_break);
		sim_clear_log();
		EXPECT_TEXT("", damage()) TH_LOG("accident %zu", i);
	}
}

TEST_F(noise, is_undone_periodically)
{
	dress();
	for (size_t i = 0; i < ARRAY_SIZE(accidents); i++) {
		SET("refresh_interval_ms", "1000");
		accidents[i]();
		sleep_ms(1200 + 2 * models[panel.setup.model].slow_start_ms);
		EXPECT_TEXT("", damage()) TH_LOG("accident %zu", i);

		/* A chip out of step takes good bytes for bad ones. */
		sim_clear_log();
	}
}

TEST_F(noise, is_not_needed_for_refresh_to_be_invisible)
{
	/* Its resync passes through another output pattern, for two instructions. */
	bool unseen = panel.setup.model != LCDSIM_S6A0072;

	dress();
	sim_clear_log();
	SET("refresh", "1");
	EXPECT_EQ(0, bus_log()->blanks);

	SET("refresh_interval_ms", "100");
	ASSERT_EQ(0, bus_log()->breaks);
	sim_clear_log();
	SET("refresh", "1");
	sleep_ms(1000);
	EXPECT_GT(bus_log()->instructions, 50);
	EXPECT_EQ(0, bus_log()->blanks);
	EXPECT_TRUE(!bus_log()->changes || !unseen);

	SET("refresh_interval_ms", "0");
	sim_clear_log();
	sleep_ms(1000);
	EXPECT_EQ(0, bus_log()->edges);
}

PANEL_FIXTURE(healing);

TEST_F(healing, with_read_back_rewrites_ram_only_on_a_mismatch)
{
	for_each_string("s6a0073 4bit 20x4 read-back", "s6a0073 spi 20x4 read-back",
			"s6a0072 8bit 16x1 read-back", "s6a0069 backpack 20x4 read-back",
			"ssd1803a i2c-native 20x4 read-back", "us2066 spi 20x4 read-back") {
		attach(each);
		dress();
		SET("refresh_interval_ms", "100");
		sim_clear_log();
		sleep_ms(1000);
		EXPECT_GT(bus_log()->reads, 300);
		EXPECT_EQ(0, bus_log()->changes + counter("recoveries"));

		/* Two of the later chips' registers take their values as data. */
		EXPECT_LE(bus_log()->writes, lcdsim_is_later(&panel.setup) ? 2 * 10 : 0);

		SET("refresh_interval_ms", "100");
		overnight_decay();
		sleep_ms(1000);
		EXPECT_EQ(1, counter("recoveries"));
		EXPECT_TEXT("", damage());
	}
}

TEST_F(healing, of_an_s6a0094_on_4_bits_takes_its_reset_line)
{
	attach("s6a0094 4bit 16x4 reset");
	dress();
	SET("refresh_interval_ms", "100");
	sim_clear_log();
	sleep_ms(500);
	EXPECT_EQ(0, bus_log()->resets + bus_log()->changes);

	SET("refresh_interval_ms", "0");
	stray_pulse();
	SET("refresh", "1");
	EXPECT_EQ(1, bus_log()->resets);
	EXPECT_TEXT("", damage());
}

TEST_F(healing, of_an_ssd1803a_makes_a_legal_instruction_of_any_pending_nibble)
{
	attach("ssd1803a 4bit 20x2");
	SET("text", "a\nb");
	SET("double_height_rows", "0");

	for (int state = 0; state < 64; state++) {
		struct lcdsim_chip chip = sim_state()->chip;

		chip.second_nibble = 1;
		chip.first_nibble = state & 0xf;
		chip.re = state >> 4 & 1;
		chip.is = state >> 5;
		sim_put("chip", &chip, sizeof(chip));
		SET("refresh", "1");
		ASSERT_EQ(0, bus_log()->breaks) TH_LOG("%x: %s", state, bus_log()->first_break);
		EXPECT_TEXT("a|a", glass());
	}
}

TEST_F(healing, is_not_needed_while_chip_select_keeps_noise_out)
{
	attach("s6a0094 4bit 16x4 cs");
	dress();
	pulse_and_write_on();
	EXPECT_TEXT("", damage());
}

PANEL_FIXTURE(broken_bus);
PANEL(broken_bus, spi, "s6a0073 spi 20x4");
PANEL(broken_bus, spi_plain, "s6a0094 spi 16x4");
PANEL(broken_bus, i2c, "s6a0073 i2c 20x4");
PANEL(broken_bus, backpack, "s6a0073 backpack 20x4");
PANEL(broken_bus, ssd1803a_i2c, "ssd1803a i2c-native 20x4");
PANEL(broken_bus, ssd1803a_spi, "ssd1803a spi 20x4");
PANEL(broken_bus, s6a0069, "s6a0069 backpack 16x2");
PANEL(broken_bus, 40x4_backpack, "s6a0069 backpack=dual 40x4");
PANEL(broken_bus, plate, "s6a0069 plate 16x2");
PANEL(broken_bus, grove_v5, "aip31068 i2c-native 16x2 light=grove-v5");
EVERY_MODEL(broken_bus, EACH_CHIP_ONCE, "spi backpack i2c-native", "");

TEST_F_TIMEOUT(broken_bus, loses_nothing_and_is_retried_less_and_less, LONG_TIMEOUT)
{
	int error = panel.is_spi ? -EIO : -ENXIO;
	long errors;

	dress();
	sleep_ms(10000);
	kernel_log();
	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	put("\fstale");
	EXPECT_EQ(error, set("flush", "1"));
	EXPECT_EQ(has("icons") ? error : -ENOENT, set("icons", "5"));
	for (int i = 0; i < 50; i++)
		set("flush", "1");
	EXPECT_EQ(1, count_of(kernel_log(), "cannot reach the panel"));

	errors = counter("bus_errors");
	put("\fnewest");
	sleep_ms(60000);
	EXPECT_GT(counter("bus_errors") - errors, 10);
	EXPECT_LT(counter("bus_errors") - errors, 40);
	EXPECT_EQ(0, count_of(kernel_log(), "the panel"));

	set_faults((struct lcdsim_faults){});
	sleep_ms(3000);
	EXPECT_TEXT("newest", glass());
	EXPECT_TEXT(has("icons") ? "5," : "", lit_icons(false));
	EXPECT_EQ(1, count_of(kernel_log(), "the panel is back"));
}

TEST_F(broken_bus, does_not_delay_text_once_a_flush_has_worked)
{
	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	for (int i = 0; i < 10; i++)
		EXPECT_NE(0, set_number("text", i));

	set_faults((struct lcdsim_faults){});
	SET("flush", "1");
	put("prompt");
	sleep_ms(100);
	EXPECT_TEXT("prompt", glass());
}

/* The driver takes that one first for a sign that the ROM lacks. */
static const char *last_glyph(void)
{
	if (panel.setup.model == LCDSIM_S6A0072)
		return "₃";

	return panel.setup.model == LCDSIM_S6A0094 ? "₅" : "₇";
}

TEST_F_TIMEOUT(broken_bus, is_survived_at_every_point_of_a_flush, LONG_TIMEOUT)
{
	char expected[16];

	for (unsigned int good = 0; good < 24; good++) {
		set_faults((struct lcdsim_faults){ .fail_after = good, .failures = 3 });
		set_number("icons", good);
		putf("\f%c€%u", 'a' + good, good);
		set_number("contrast", models[panel.setup.model].contrast - good % 8);
		set_number("scroll_dots", good);
		sleep_ms(1000);
		set_faults((struct lcdsim_faults){});
		sleep_ms(1000);

		sprintf(expected, "%c%s%u", 'a' + good, last_glyph(), good);
		EXPECT_TEXT(expected, glass());
		EXPECT_TEXT("", disagreement());
	}
}

TEST_F(broken_bus, at_probe_only_delays_the_panel)
{
	set_faults((struct lcdsim_faults){});
	ASSERT_EQ(0, set_bound(false));
	set_faults((struct lcdsim_faults){ .fail_after = 12, .failures = 6 });
	ASSERT_EQ(0, set_bound(true));
	put("late");
	sleep_ms(5000);
	EXPECT_TEXT("late", glass());
}

static int suspend_and_resume(void)
{
	return write_file("/sys/power/pm_test", "devices", 7) ?:
	       write_file("/sys/power/state", "freeze", 6);
}

PANEL_FIXTURE(dead_panel);
PANEL(dead_panel, 4bit, "s6a0073 4bit 20x4 read-back");
PANEL(dead_panel, 8bit, "s6a0072 8bit 16x1 read-back");

TEST_F(dead_panel, hangs_no_writer_suspend_or_rmmod)
{
	static const struct lcdsim_faults faults[] = { { .stuck_busy = 1 }, { .unplugged = 1 } };

	for (size_t i = 0; i < ARRAY_SIZE(faults); i++) {
		long long start = now_us();

		set_faults(faults[i]);
		put(i ? "\fgone" : "\fstuck");
		EXPECT_EQ(-ETIMEDOUT, set("flush", "1"));
		EXPECT_EQ(0, suspend_and_resume());
		EXPECT_LT(now_us() - start, 1000000);

		set_faults((struct lcdsim_faults){});
		sleep_ms(3000);
		EXPECT_TEXT(i ? "gone" : "stuck", glass());
	}

	set_faults(faults[1]);
	close_lcd();
	EXPECT_EQ(0, system("rmmod s6a00xx-gpio"));
}

TEST_F(dead_panel, whose_lines_read_low_is_logged_and_restored)
{
	put("back again");
	SET("refresh_interval_ms", "500");
	set_faults((struct lcdsim_faults){ .unplugged = 1, .pulled_low = 1 });
	cut_power();
	kernel_log();
	sleep_ms(6000);
	EXPECT_EQ(1, count_of(kernel_log(), "reads back wrong"));

	set_faults((struct lcdsim_faults){});
	sleep_ms(1200);
	EXPECT_TEXT("back again", glass());
	sleep_ms(2000);
	EXPECT_EQ(1, count_of(kernel_log(), "reads back right again"));

	/* It may have come back in the middle of a byte. */
	sim_clear_log();
}

PANEL_FIXTURE(sleeping);
PANEL(sleeping, s6a0073, "s6a0073 4bit 20x4 backlight");
PANEL(sleeping, s6a0073_supply, "s6a0073 spi 20x4 supply reset backlight");
PANEL(sleeping, s6a0073_i2c, "s6a0073 i2c 20x4");
PANEL(sleeping, s6a0072_supply, "s6a0072 4bit 8x2 supply backlight");
PANEL(sleeping, s6a0094_supply, "s6a0094 4bit 16x4 supply backlight");
PANEL(sleeping, s6a0069_backpack, "s6a0069 backpack 16x2");
PANEL(sleeping, backpack_supply, "s6a0069 backpack 16x2 supply");
PANEL(sleeping, mcp23008_supply, "s6a0069 backpack=adafruit 16x2 supply");
PANEL(sleeping, 40x4_supply, "s6a0069 4bit 40x4 supply backlight");
PANEL(sleeping, plate_supply, "s6a0069 plate 16x2 supply");
PANEL(sleeping, s6a0069_supply, "s6a0069 4bit 20x4 supply backlight");
PANEL(sleeping, ssd1803a_supply, "ssd1803a i2c-native 20x4 supply reset backlight");
PANEL(sleeping, us2066_supply, "us2066 spi 16x2 supply reset backlight");
EVERY_MODEL(sleeping, EACH_CHIP_ONCE, "spi 4bit i2c-native", "supply backlight");

TEST_F(sleeping, ends_with_everything_restored)
{
	dress();
	SET("backlight", "1");
	SET("refresh_interval_ms", "2000");
	sim_clear_log();
	ASSERT_EQ(0, suspend_and_resume());
	sleep_ms(1000);

	EXPECT_GT(bus_log()->blanks, 0);
	EXPECT_EQ(0, bus_log()->rough_power);
	EXPECT_TEXT("", damage());
	EXPECT_TRUE(glass_backlit(sim_state()));

	overnight_decay();
	sleep_ms(2000);
	EXPECT_TEXT("", damage());
}

TEST_HARNESS_MAIN
