// SPDX-License-Identifier: GPL-2.0
/* Adafruit's plate: its lights and keys, beside a panel on the same expander. */
#include <glob.h>
#include <linux/gpio.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#include "by-hand.h"
#include "fixture.h"

#define BOTH_DIP	(LCDSIM_DIP_EXPANDER | LCDSIM_DIP_CHIP)

PANEL_FIXTURE(plate);
PANEL(plate, adafruit, "s6a0069 plate 16x2 samsung,backlight-on");
PANEL(plate, clone, "s6a0069 plate-clone 16x2 samsung,backlight-on read-back");

static unsigned int colour(void)
{
	const unsigned char *levels = sim_state()->colour;

	return levels[0] << 16 | levels[1] << 8 | levels[2];
}

/* Opens the one node in /dev that the panel's device has at @pattern. */
static int open_node(const char *pattern, const char *folder)
{
	char path[64];
	glob_t found;

	if (glob(attribute(pattern), 0, NULL, &found) || found.gl_pathc != 1)
		rig_fail("not just one %s", pattern);

	snprintf(path, sizeof(path), "/dev/%s%s", folder, basename(found.gl_pathv[0]));
	globfree(&found);
	return open(path, O_RDONLY | O_NONBLOCK);
}

static int open_keys(void)
{
	return open_node("device/input/input*/event*", "input/");
}

/* Such as "+103 -103 ", after a while. */
static const char *events(int fd)
{
	static char text[256];
	struct input_event event;
	int len = 0;

	sleep_ms(200);
	text[0] = '\0';
	while (len < 200 && read(fd, &event, sizeof(event)) > 0)
		if (event.type == EV_KEY)
			len += sprintf(text + len, "%c%d ", event.value ? '+' : '-', event.code);

	return text;
}

static void hold(int keys)
{
	set_faults((struct lcdsim_faults){ .keys = keys });
}

TEST_F(plate, gives_each_key_its_code)
{
	static const int codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
	int fd = open_keys();
	char expected[32];

	for (size_t i = 0; i < ARRAY_SIZE(codes); i++) {
		hold(1 << i);
		sleep_ms(60);
		hold(0);
		sprintf(expected, "+%d -%d ", codes[i], codes[i]);
		EXPECT_TEXT(expected, events(fd));
	}

	hold(LCDSIM_KEY_UP | LCDSIM_KEY_LEFT);
	EXPECT_TEXT("+103 +105 ", events(fd));
	close(fd);
	hold(0);
	EXPECT_TEXT("", events(open_keys()));
}

TEST_F(plate, takes_a_bouncing_key_once)
{
	int fd = open_keys();

	set_faults((struct lcdsim_faults){ .bouncing = LCDSIM_KEY_UP });
	EXPECT_TEXT("", events(fd));
	hold(LCDSIM_KEY_UP);
	EXPECT_TEXT("+103 ", events(fd));
	set_faults((struct lcdsim_faults){ .keys = LCDSIM_KEY_UP, .bouncing = LCDSIM_KEY_UP });
	EXPECT_TEXT("", events(fd));
	hold(0);
	EXPECT_TEXT("-103 ", events(fd));
}

TEST_F(plate, is_polled_only_while_its_keys_are_open)
{
	sleep_ms(5000);
	for (int opened = 0; opened < 3; opened++) {
		int fd = opened == 1 ? open_keys() : -1;

		sim_clear_log();
		sleep_ms(1000);
		EXPECT_EQ(opened == 1, bus_log()->i2c_transfers > 0);
		/* A poll is one read of a register, which is two messages. */
		EXPECT_LE(bus_log()->i2c_transfers, 2 * 51);
		close(fd);
	}
}

/* Returns when a poll of the keys has just ended, so that the next is far off. */
static void wait_for_quiet_bus(void)
{
	unsigned long long cost = bus_log()->i2c_cost_ns;

	while (cost == bus_log()->i2c_cost_ns)
		sleep_ms(1);
	do {
		cost = bus_log()->i2c_cost_ns;
		sleep_ms(2);
	} while (cost != bus_log()->i2c_cost_ns);
}

TEST_F(plate, has_no_key_held_after_a_dip_or_a_replug)
{
	int fd = open_keys();

	put("kept");
	SET("backlight_color", "1 0 1");
	for (int unplugged = 0; unplugged < 2; unplugged++) {
		hold(LCDSIM_KEY_DOWN);
		EXPECT_TEXT("+108 ", events(fd));
		wait_for_quiet_bus();
		set_faults((struct lcdsim_faults){ .dip = BOTH_DIP, .unplugged = unplugged });
		EXPECT_TEXT("-108 ", events(fd));
		hold(0);
		EXPECT_TEXT("", events(fd));
		EXPECT_EQ(0xff00ff, colour());

		/* The keys found the loss first, and must not have hidden it from the panel. */
		put(ESC "[HK");
		sleep_ms(1000);
		EXPECT_TEXT("Kept", glass());
		EXPECT_EQ(0xff00ff, colour());
		EXPECT_TRUE(glass_backlit(sim_state()));
	}
}

TEST_F_TIMEOUT(plate, outlasts_a_dip_at_any_moment_of_a_key_poll, LONG_TIMEOUT)
{
	int fd = open_keys();

	put("");
	SET("backlight_color", "1 0 1");
	for (int us = 0; us < 24000; us += 200) {
		SET("text", "kept");
		hold(LCDSIM_KEY_DOWN);
		ASSERT_STREQ("+108 ", events(fd));
		usleep(us);
		set_faults((struct lcdsim_faults){ .dip = BOTH_DIP });
		ASSERT_STREQ("-108 ", events(fd)) TH_LOG("after %d us", us);
		ASSERT_EQ(0xff00ff, colour()) TH_LOG("after %d us", us);

		put(ESC "[HK");
		sleep_ms(1000);
		ASSERT_STREQ("Kept", glass()) TH_LOG("after %d us", us);
		/* What was under way at the dip may have strobed the chip. */
		sim_clear_log();
	}
}

TEST_F(plate, heals_by_the_periodic_refresh_without_a_blink)
{
	SET("text", "kept");
	SET("backlight_color", "0 1 1");
	SET("refresh_interval_ms", "1000");
	sim_clear_log();
	sleep_ms(3500);
	EXPECT_EQ(0, bus_log()->light_edges + bus_log()->blanks + bus_log()->breaks);

	set_faults((struct lcdsim_faults){ .dip = BOTH_DIP });
	sleep_ms(2000);
	EXPECT_TEXT("kept", glass());
	EXPECT_EQ(0x00ffff, colour());
}

TEST_F(plate, takes_keys_and_colours_in_the_middle_of_text)
{
	int fd = open_keys();
	char expected[32];

	for (int i = 0; i < 20; i++) {
		hold(i % 2 ? 0 : LCDSIM_KEY_SELECT);
		for (int frame = 0; frame < 10; frame++) {
			putf("\f%016d\n%016d", i * frame, frame);
			SET("led_blue/brightness", frame % 2 ? "0" : "1");
			sleep_ms(7);
		}
		sprintf(expected, "%016d|%08d", i * 9, 0);
		EXPECT_TEXT(i % 2 ? "-28 " : "+28 ", events(fd));
		EXPECT_EQ(0, strncmp(expected, glass(), strlen(expected)));
		EXPECT_EQ(0xffff00, colour());
	}
	EXPECT_EQ(0, counter("bus_errors"));
}

TEST_F(plate, takes_a_frame_nearly_as_fast_as_the_wire_can)
{
	/* Two addresses and 32 cells, of four bytes each, at 100 kHz. */
	unsigned long long wire_ns = 34 * 4 * 90000, start;

	put("\f");
	sleep_ms(5000);
	start = sim_state()->now_ns;
	put("0123456789abcdef\nfedcba9876543210");
	EXPECT_SHOWN("0123456789abcdef|fedcba9876543210");
	TH_LOG("%.3f of the wire's limit", (double)(bus_log()->right_at_ns - start) / wire_ns);
	EXPECT_LT(bus_log()->right_at_ns - start, wire_ns * 115 / 100);
}

TEST_F(plate, has_its_led_names_and_gpio_lines)
{
	struct gpio_v2_line_request request = {
		.offsets = { 0, 1, 2, 3, 4 },
		.num_lines = 5,
		.config.flags = GPIO_V2_LINE_FLAG_INPUT,
	};
	struct gpio_v2_line_values values = { .mask = 0x1f };
	struct gpio_v2_line_info info = { .offset = 3 };
	int fd = open_node("device/gpiochip*", "");

	ASSERT_EQ(0, write_file("/sys/class/leds/lcd:green:backlight/brightness", "0", 1));
	sleep_ms(50);
	EXPECT_EQ(0xff00ff, colour());

	ASSERT_EQ(0, ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info));
	EXPECT_STREQ("lcd-up", info.name);
	ASSERT_EQ(0, ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request));
	set_faults((struct lcdsim_faults){ .keys = LCDSIM_KEY_UP, .dip = BOTH_DIP });
	ASSERT_EQ(0, ioctl(request.fd, GPIO_V2_LINE_GET_VALUES_IOCTL, &values));
	EXPECT_EQ(0x17, values.bits);
	close(request.fd);
	close(fd);
	sleep_ms(200);
}

TEST_F(plate, is_handed_back_as_other_software_expects_it)
{
	unsigned char iocon[2] = { 0xff, 0xff };
	int fd = open_keys();
	char byte;

	ASSERT_EQ(0, set_bound(false));
	EXPECT_EQ(-1, read(fd, &byte, 1));
	ASSERT_EQ(0, SEND(0x20, "\x0a") ?: bus_transfer(0x20, I2C_M_RD, iocon, 2));
	EXPECT_EQ(0, iocon[0] | iocon[1]);
}

TEST_HARNESS_MAIN
