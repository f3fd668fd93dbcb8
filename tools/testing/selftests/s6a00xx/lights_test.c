// SPDX-License-Identifier: GPL-2.0
/* The backlights that have a chip of their own, which the driver drives itself. */
#include "fixture.h"

#define AIP		"aip31068 i2c-native 16x2 "
#define DOT		"st7036 spi 16x3 samsung,backlight-on light="
#define MODULE(kind)	AIP "samsung,backlight-on light=" kind
#define FAMILY(kind, family)	MODULE(kind) " samsung,backlight-kind=" family

PANEL_FIXTURE(light);
PANEL(light, grove, MODULE("grove"));
PANEL(light, grove_v5, MODULE("grove-v5"));
PANEL(light, grove_finds_v5, FAMILY("grove-v5", "grove"));
PANEL(light, waveshare_rgb, MODULE("waveshare-rgb") " smbus-bytes");
PANEL(light, waveshare_white, MODULE("waveshare-white"));
PANEL(light, dfrobot, MODULE("dfrobot"));
PANEL(light, dfrobot_finds_v11, FAMILY("dfrobot-v11", "dfrobot") " i2c-hz=400000");
PANEL(light, dfrobot_finds_v2, FAMILY("dfrobot-v2", "dfrobot"));
PANEL(light, dfrobot_finds_0x30, FAMILY("dfrobot-0x30", "dfrobot"));
PANEL(light, dot3k, DOT "dot3k");
PANEL(light, dothat, DOT "dothat");

static bool is_white(void)
{
	return panel.setup.light == LCDSIM_WAVESHARE_WHITE;
}

static unsigned int colour(void)
{
	const unsigned char *levels = sim_state()->colour;

	return levels[0] << 16 | levels[1] << 8 | levels[2];
}

static unsigned int full(void)
{
	return panel.setup.light == LCDSIM_DFROBOT_0X30 ? 0xc0c0c0 : 0xffffff;
}

/* A colour whose three levels differ, or a dim white. */
static int set_orange(void)
{
	return is_white() ? set("dimmer/brightness", "64") : set("backlight_color", "255 128 4");
}

static unsigned int orange(void)
{
	return is_white() ? 0x404040 : full() == 0xffffff ? 0xff8004 : 0xc06104;
}

static const char *described_by(struct __test_metadata *_metadata, const char *spec,
				struct lcdsim_faults faults)
{
	EXPECT_TEXT("", detach());
	sleep_ms(10000);	/* for the log's rate limit */
	kernel_log();
	panel_fit(1, spec);
	set_faults(faults);
	panel_describe(spec);

	return panel.sysfs;
}

TEST_F(light, starts_white_and_keeps_its_colour_in_the_dark)
{
	EXPECT_EQ(full(), colour());
	ASSERT_EQ(0, set_orange());
	EXPECT_EQ(orange(), colour());
	SET("backlight", "0");
	EXPECT_EQ(0, colour());
	SET("refresh", "1");
	EXPECT_EQ(0, colour());
	SET("backlight", "1");
	EXPECT_EQ(orange(), colour());
	EXPECT_EQ(!is_white(), has("backlight_color"));
}

TEST_F(light, is_in_the_led_class)
{
	const char *led = is_white() ? "device/leds/lcd:white:backlight/brightness" :
				       "led_green/brightness";

	EXPECT_TEXT("255", get(led));
	SET(led, "1");
	sleep_ms(50);
	EXPECT_EQ(1, sim_state()->colour[1]);
	SET("refresh", "1");
	EXPECT_EQ(1, sim_state()->colour[1]);
}

TEST_F(light, comes_back_after_a_dip_and_never_blinks_for_that)
{
	SET("text", "kept");
	ASSERT_EQ(0, set_orange());
	SET("refresh_interval_ms", "1000");
	sim_clear_log();
	sleep_ms(3500);
	EXPECT_EQ(0, bus_log()->light_edges + bus_log()->breaks);

	for (int dip = LCDSIM_DIP_CHIP; dip <= LCDSIM_DIP_LIGHT; dip *= 2) {
		SET("refresh_interval_ms", "1000");
		set_faults((struct lcdsim_faults){ .dip = dip });
		EXPECT_EQ(0, colour());
		sleep_ms(1500);
		EXPECT_EQ(orange(), colour());
		EXPECT_TEXT("kept", glass());
	}
}

TEST_F(light, is_mended_by_setting_it)
{
	ASSERT_EQ(0, set_orange());
	set_faults((struct lcdsim_faults){ .dip = LCDSIM_DIP_LIGHT });
	ASSERT_EQ(0, set_orange());
	EXPECT_EQ(orange(), colour());
}

TEST_F(light, and_the_text_come_when_the_module_is_plugged_in_late)
{
	ASSERT_STRNE("", described_by(_metadata, variant->spec,
				      (struct lcdsim_faults){ .unplugged = 1 }));
	set("text", "late");
	/* SPI cannot tell that a panel is away. */
	if (panel.is_spi)
		SET("refresh_interval_ms", "7000");
	sleep_ms(5000);
	set_faults((struct lcdsim_faults){});
	sleep_ms(3000);
	EXPECT_TEXT("late", glass());
	EXPECT_EQ(full(), colour());

	set_faults((struct lcdsim_faults){ .unplugged = 1 });
	EXPECT_NE(0, set_orange());
	set("text", "again");
	set_faults((struct lcdsim_faults){});
	sleep_ms(8000);
	EXPECT_TEXT("again", glass());
	EXPECT_EQ(orange(), colour());
}

TEST_F(light, that_is_missing_costs_one_line_and_no_text)
{
	struct lcdsim_faults gone = { .leds_gone = 1 };

	ASSERT_STRNE("", described_by(_metadata, variant->spec, gone));
	SET("refresh_interval_ms", "1000");
	SET("idle_timeout_ms", "2000");
	sleep_ms(10000);
	SET("text", "awake");
	EXPECT_TEXT("awake", glass());
	EXPECT_EQ(0, counter("bus_errors"));
	EXPECT_EQ(1, count_of(kernel_log(), "cannot reach the backlight's LEDs"));
	if (panel.is_i2c)
		EXPECT_TEXT("missing", get("device/backlight_chip"));

	SET("idle_timeout_ms", "0");
	SET("refresh_interval_ms", "0");
	EXPECT_EQ(-ENXIO, set("backlight", "0"));
	EXPECT_EQ(-ENXIO, set("backlight", "1"));

	gone.failures = 1;
	set_faults(gone);
	EXPECT_NE(0, set("text", "lost"));
	SET("text", "found");

	set_faults((struct lcdsim_faults){});
	sleep_ms(1500);
	EXPECT_EQ(full(), colour());
	if (panel.is_i2c)
		EXPECT_EQ(panel.setup.rgb_address,
			  strtol(strchr(get("device/backlight_chip"), ' ') ?: "", NULL, 0));
}

TEST_F(light, is_dark_in_sleep_and_back_after_it)
{
	ASSERT_EQ(0, set_orange());
	sim_clear_log();
	ASSERT_EQ(0, write_file("/sys/power/pm_test", "devices", 7));
	ASSERT_EQ(0, write_file("/sys/power/state", "freeze", 6));
	sleep_ms(1000);
	EXPECT_GT(bus_log()->dark_ns, 0);
	EXPECT_EQ(orange(), colour());
}

PANEL_FIXTURE(module);

TEST_F(module, keeps_the_led_names_of_the_kernels_driver)
{
	char before[PATH_MAX], name[PATH_MAX];

	for_each_string("grove", "grove-v5") {
		char spec[128];

		/* That driver, with a node that has no labels, names them by bus and address. */
		sprintf(spec, AIP "light=%s samsung,backlight-kind=grove", each);
		attach(spec);
		ASSERT_NE(NULL, realpath(attribute("device"), before));
		ASSERT_NE(NULL, realpath(attribute("led_red"), name));
		sprintf(spec, "pca963x:%d:62:2", atoi(basename(before)));
		EXPECT_STREQ(spec, basename(name));
	}
}

TEST_F(module, leaves_a_stranger_at_a_later_chips_address_alone)
{
	const char *spec = MODULE("dfrobot") " relay=0x6b";

	ASSERT_STRNE("", described_by(_metadata, spec, (struct lcdsim_faults){ .unplugged = 1 }));
	sleep_ms(5000);
	set_faults((struct lcdsim_faults){});
	sleep_ms(3000);
	EXPECT_EQ(0xffffff, colour());

	set_faults((struct lcdsim_faults){ .leds_gone = 1 });
	set("refresh", "1");
	sleep_ms(3000);
	EXPECT_EQ(0, bus_log()->relay_bytes);
}

TEST_F(module, of_one_generation_looks_for_no_other)
{
	attach(FAMILY("dfrobot-v11", "dfrobot-v2"));
	sleep_ms(3000);
	EXPECT_EQ(0, bus_log()->light_bytes);
}

TEST_F(module, with_a_wrong_kind_says_so)
{
	EXPECT_STREQ("", described_by(_metadata, FAMILY("grove", "grave"),
				      (struct lcdsim_faults){}));
	EXPECT_EQ(1, count_of(kernel_log(), "samsung,backlight-kind: there is no \"grave\""));
	EXPECT_STREQ("", described_by(_metadata, "s6a0069 backpack 16x2 light=grove",
				      (struct lcdsim_faults){}));
	EXPECT_EQ(1, count_of(kernel_log(), "not allowed behind a backpack"));
}

TEST_HARNESS_MAIN
