// SPDX-License-Identifier: GPL-2.0
/* "lcdctl setup" on a machine with a config.txt and the command dtoverlay. */
#include "fixture.h"
#include "person.h"

#define STOPPED_BY_CTRL_C	130
#define LCD			"s6a0069 16x2 "
#define STOCK			"dtparam=audio=on\n[cm4]\notg_mode=1\n[all]\n"
#define GPIO			"dtoverlay=s6a00xx-gpio,"
#define I2C			"dtoverlay=s6a00xx-i2c,"
#define REFRESH			"refresh_interval_ms=5000\n"
#define NEW			"backlight_on," REFRESH
#define USUAL_LINE		I2C "module=1602,addr=0x27," NEW

FIXTURE(pi) {};
FIXTURE_SETUP(pi)
{
	start_afresh();
	become_a_pi(STOCK);
}

FIXTURE_TEARDOWN(pi)
{
	shell("echo board0 >/sys/bus/platform/drivers/lcdsim/bind");
}

#define PI_TEST(name)		TEST_F_TIMEOUT(pi, name, LONG_TIMEOUT)
#define EXPECT_NOT_DONE()	EXPECT_EQ(NULL, strstr(said(), "Done"))
#define EXPECT_CONFIG(text)	EXPECT_TEXT(text, contents(CONFIG_TXT))

static bool is_lit_for_good(void)
{
	sleep_ms(5000);
	return glass_backlit(sim_state());
}

static bool came_by_overlay(void)
{
	return !access("/sys/class/s6a00xx/lcd0/device/of_node", F_OK);
}

PI_TEST(writes_the_line_that_it_has_applied)
{
	static const char * const cases[][2] = {
		{ LCD "backpack", STOCK USUAL_LINE },
		{ "s6a0069 20x4 backpack=mjkdz address=0x3f rom=cyrillic", STOCK
		  I2C "module=2004,backpack=mjkdz,addr=0x3f,backlight_on,character_rom=cyrillic\n"
		  "dtparam=" REFRESH },
		{ "s6a0069 16x1 backpack continuous-row", STOCK
		  I2C "module=1601,addr=0x27,backlight_on,continuous_row," REFRESH },
		{ LCD "plate", STOCK
		  "dtoverlay=s6a00xx-plate,module=1602,addr=0x20," NEW },
		{ LCD "plate address=0x27", STOCK
		  "dtoverlay=s6a00xx-plate,module=1602,addr=0x27," NEW },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start_afresh();
		become_a_pi(STOCK);
		panel_fit(0, cases[i][0]);
		ASSERT_STATUS(0, converse());
		EXPECT_SAID("+ dtoverlay=s6a00xx-");
		EXPECT_CONFIG(cases[i][1]);
		EXPECT_TEXT(STOCK, contents(CONFIG_TXT ".before-lcdctl"));
		EXPECT_TEXT(panel.setup.rows > 1 ? HELLO : "Hello!", glass());
		EXPECT_TRUE(is_lit_for_good());
		EXPECT_TRUE(came_by_overlay());
		EXPECT_NE(0, access(RULES, F_OK));
	}
}

PI_TEST(works_at_once_without_the_command_dtoverlay)
{
	unlink("/usr/bin/dtoverlay");
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, converse());
	EXPECT_SAID("could not be tried, because dtoverlay failed");
	EXPECT_NOT_DONE();
	EXPECT_CONFIG(STOCK USUAL_LINE);
	EXPECT_TEXT(HELLO, glass());
	EXPECT_TRUE(is_lit_for_good());
}

PI_TEST(turns_i2c_on_and_off_again_unless_it_ends_well)
{
	const char *before;

	panel_fit(2, LCD "backpack i2c-board=0");
	ASSERT_STATUS(0, shell("echo board0 >/sys/bus/platform/drivers/lcdsim/unbind"));
	before = state_of_system();

	ASSERT_STATUS(STOPPED_BY_CTRL_C, converse(.interrupts_at = 4));
	EXPECT_SAID("I2C was off, and is on now");
	EXPECT_STREQ(before, state_of_system());
	ASSERT_STATUS(0, shell("lcdctl setup"));
	EXPECT_SAID("0x27 on I2C bus");
	EXPECT_STREQ(before, state_of_system());

	ASSERT_STATUS(0, converse());
	EXPECT_TEXT(HELLO, glass());
}

PI_TEST(a_dry_run_changes_nothing)
{
	const char *before = state_of_system();

	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --dry-run --yes"));
	EXPECT_NE(NULL, strstr(printed(), "+ " USUAL_LINE));
	ASSERT_STATUS(0, converse("--dry-run", { ") 2004 " }));
	EXPECT_SAID("+ dtoverlay=s6a00xx-i2c,module=2004,");
	ASSERT_STATUS(0, shell("lcdctl setup --dry-run --yes --bus gpio --module 2004"));
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);
	EXPECT_STREQ(before, state_of_system());
}

PI_TEST(a_second_run_replaces_its_own_line_and_keeps_another_panels)
{
#define OTHERS	"dtoverlay=s6a00xx-i2c,module=1602,addr=0x3f\ndtoverlay=s6a00xx-gpio\n"
	become_a_pi(STOCK OTHERS);
	panel_fit(2, LCD "backpack address=0x3f i2c-board=0");
	panel_fit(0, "s6a0069 20x4 backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --address 0x27"));
	ASSERT_STATUS(0, shell("lcdctl setup --yes --address 0x27"));
	EXPECT_SAID("set up already");
	EXPECT_CONFIG(STOCK OTHERS USUAL_LINE);

	ASSERT_STATUS(0, converse(.picks = { "0x27" }));
	EXPECT_CONFIG(STOCK OTHERS I2C
		      "module=2004,addr=0x27,refresh_interval_ms=5000,backlight_on\n");
	ASSERT_STATUS(0, shell("lcdctl list | grep -c lcd; lcdctl get rows"));
	EXPECT_TEXT("1\n4\n", printed());
}

PI_TEST(mends_a_wrong_line_from_the_last_boot_without_a_reboot)
{
	const char *before;
	int question = 1;

	become_a_pi("dtoverlay=s6a00xx-i2c,module=lcd1602\n" STOCK);
	panel_fit(0, "s6a0069 20x4 backpack=mjkdz");
	describe_at_boot(LCD "backpack");
	shell("modprobe s6a00xx-i2c; lcdctl print mine");
	before = state_of_system();

	for (; converse(.interrupts_at = question) == STOPPED_BY_CTRL_C; question++)
		ASSERT_STREQ(before, state_of_system());
	EXPECT_LT(6, question);
	EXPECT_SAID("Done: lcd0");
	EXPECT_TEXT(HELLO, glass());
	EXPECT_CONFIG("dtoverlay=s6a00xx-i2c,module=2004,backpack=mjkdz,addr=0x27,backlight_on\n"
		      STOCK);
}

PI_TEST(asks_for_a_reboot_where_the_old_line_cannot_be_lifted)
{
	become_a_pi("dtoverlay=s6a00xx-i2c,module=2004,gpio_bl=18,oscillator_hz=125000\n");
	unlink("/usr/bin/dtoverlay");
	panel_fit(0, LCD "backpack=lcdxio");
	describe_at_boot("s6a0069 20x4 backpack");
	shell("modprobe s6a00xx-i2c");

	ASSERT_STATUS(0, converse(.picks = { ") 1602 " }));
	EXPECT_SAID("Reboot for this to take effect");
	EXPECT_CONFIG(I2C
		      "module=1602,backpack=lcdxio,addr=0x27,gpio_bl=18,oscillator_hz=125000\n"
		      "dtparam=backlight_on\n");
}

PI_TEST(takes_over_from_a_line_with_the_wrong_address)
{
	become_a_pi(STOCK "dtoverlay=s6a00xx-i2c,module=1602\n");
	panel_fit(0, LCD "backpack address=0x3f");
	describe_at_boot(LCD "backpack");
	shell("modprobe s6a00xx-i2c");

	ASSERT_STATUS(0, converse(.picks = { "0x3f" }));
	EXPECT_CONFIG(STOCK I2C "module=1602,addr=0x3f," NEW);
	ASSERT_STATUS(0, shell("printf '\\fright' >/dev/lcd; lcdctl set flush 1"));
	EXPECT_TEXT("right", glass());
}

PI_TEST(saves_no_line_that_the_driver_refuses)
{
	become_a_pi(I2C "module=1602,contrast=40\n");
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(1, converse());
	EXPECT_SAID("Check the parameters that the old line");
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	EXPECT_CONFIG(I2C "module=1602,contrast=40\n");
}

PI_TEST(takes_no_second_chip_for_a_backlight_unasked)
{
	panel_fit(0, "aip31068 i2c-native 16x2 rgb=0x62");
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	EXPECT_SAID("as on: grove-rgb");
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);
	EXPECT_CONFIG(STOCK);
}

PI_TEST(takes_over_unasked_too_and_keeps_what_that_line_said)
{
	become_a_pi(I2C "module=2004,oscillator_hz=125000\n");
	panel_fit(0, "s6a0069 20x4 backpack address=0x3f");
	describe_at_boot("s6a0069 20x4 backpack");
	shell("modprobe s6a00xx-i2c");

	ASSERT_STATUS(0, shell("lcdctl setup --yes"));
	EXPECT_CONFIG(I2C "module=2004,addr=0x3f,oscillator_hz=125000,backlight_on\n"
		      "dtparam=" REFRESH);
	EXPECT_TEXT(HELLO, glass());
}

PI_TEST(lights_a_panel_whose_line_leaves_it_dark)
{
	become_a_pi(I2C "module=1602,pin_en=2\n");
	panel_fit(0, LCD "backpack");
	describe_at_boot(LCD "backpack");
	shell("modprobe s6a00xx-i2c");

	ASSERT_STATUS(0, shell("lcdctl setup --yes --dry-run"));
	EXPECT_SAID("+ " I2C "addr=0x27,module=1602,pin_en=2,backlight_on");

	become_a_pi(I2C "module=1602\n");
	ASSERT_STATUS(0, shell("lcdctl setup --yes"));
	EXPECT_CONFIG(I2C "addr=0x27,module=1602,backlight_on\n");
	EXPECT_TRUE(is_lit_for_good());
}

PI_TEST(keeps_a_chip_that_no_module_has)
{
	become_a_pi(I2C "chip=ks0074,display_height=2\n");
	panel_fit(0, "ks0074 20x2 backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --dry-run"));
	EXPECT_SAID("+ " I2C "addr=0x27,chip=ks0074,display_height=2,backlight_on");

	become_a_pi(I2C "module=1602,display_width=20\n");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --dry-run"));
	EXPECT_SAID("+ " I2C "addr=0x27,module=1602,display_width=20,backlight_on");
}

PI_TEST(a_new_answer_overrules_an_old_line_and_a_saved_setting)
{
	become_a_pi(I2C "module=1601,continuous_row\n");
	panel_fit(0, "s6a0069 16x1 backpack");
	ASSERT_STATUS(0, converse());
	EXPECT_CONFIG(I2C "module=1601,addr=0x27,backlight_on\n");

	ASSERT_STATUS(0, shell("lcdctl set character_rom cyrillic && lcdctl save"));
	ASSERT_STATUS(0, converse());
	ASSERT_STATUS(0, shell("lcdctl restore && lcdctl get character_rom"));
	EXPECT_TEXT("hd44780-a00\n", printed());
}

PI_TEST(ctrl_c_brings_back_the_light_the_settings_and_the_glyphs)
{
	const char *before;

	become_a_pi(I2C "module=1602\n");
	panel_fit(0, LCD "backpack");
	describe_at_boot(LCD "backpack");
	ASSERT_STATUS(0, shell("modprobe s6a00xx-i2c; set -e; lcdctl light on\n"
			       "lcdctl set charset raw; echo '#.#' | lcdctl glyph 1\n"
			       "lcdctl print 'a\1'; lcdctl show; lcdctl get cgram"));
	before = strdupa(printed());

	ASSERT_STATUS(STOPPED_BY_CTRL_C, converse(.interrupts_at = 3));
	EXPECT_TRUE(is_lit_for_good());
	ASSERT_STATUS(0, shell("lcdctl show; lcdctl get cgram"));
	EXPECT_STREQ(before, printed());
}

PI_TEST(ctrl_c_brings_back_an_overlay_whose_label_has_a_blank)
{
	const char *before;

	become_a_pi(I2C "module=1602,label=\"front door\"\n");
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes && grep 'label=front door' /run/overlays"));
	before = state_of_system();

	ASSERT_STATUS(STOPPED_BY_CTRL_C, converse(.interrupts_at = 3));
	EXPECT_STREQ(before, state_of_system());
}

PI_TEST(offers_to_replace_an_hd44780_line_on_i2c)
{
#define OLD_I2C	"dtoverlay=hd44780-i2c-lcd,display_height=4\ndtparam=display_width=20,spi=on\n"
	become_a_pi(OLD_I2C);
	panel_fit(0, "s6a0069 20x4 i2c address=0x27");
	describe_at_boot("s6a0069 20x4 i2c address=0x27");
	sim_clear_log();

	ASSERT_STATUS(1, converse(.replies = { { "Replace", "n" } }, .picks = { "to I2C" }));
	EXPECT_CONFIG(OLD_I2C);
	ASSERT_STATUS(0, converse());
	EXPECT_SAID("Reboot");
	EXPECT_CONFIG(I2C
		      "chip=hd44780,addr=0x27,display_height=4,display_width=20,backlight_on\n"
		      "dtparam=" REFRESH "dtparam=spi=on\n");
	EXPECT_EQ(0, bus_log()->i2c_transfers);
}

PI_TEST(keeps_the_size_of_an_hd44780_line_that_is_not_in_force)
{
	become_a_pi("dtoverlay=hd44780-i2c-lcd,addr=0x27,display_height=4,display_width=20\n");
	panel_fit(0, "s6a0069 20x4 backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes"));
	EXPECT_CONFIG(I2C "module=2004,addr=0x27," NEW);
	EXPECT_TEXT(HELLO, glass());
}

PI_TEST(keeps_the_pins_of_an_hd44780_line_on_gpio)
{
	become_a_pi("dtoverlay=hd44780-lcd,pin_rs=25,pin_en=24\ndtparam=pin_d4=23\n");
	ASSERT_STATUS(0, converse("--bus gpio --module 2004", .replies = { { "already", "n" } }));
	EXPECT_SAID("4 RS GPIO25, which is pin 22");
	EXPECT_SAID("12 D5 GPIO13, which is pin 33");
	EXPECT_SAID("Now shut down");
	EXPECT_CONFIG(GPIO "module=2004,pin_rs=25,pin_en=24,pin_d4=23,backlight_on\n"
		      "dtparam=" REFRESH);
}

PI_TEST(asks_for_a_module_on_gpio_and_prints_its_pins)
{
	const char *before = state_of_system();
	int question = 1;

	panel_fit(0, "s6a0069 20x4 4bit");
	while (converse(.replies = { { "How is your display wired", "1" } }, .picks = { ") 2004 " },
			.interrupts_at = question++) == STOPPED_BY_CTRL_C)
		ASSERT_STREQ(before, state_of_system());

	EXPECT_LT(6, question);
	EXPECT_SAID("6 E GPIO21, which is pin 40");
	EXPECT_TEXT(HELLO, glass());
	EXPECT_CONFIG(STOCK GPIO "module=2004," NEW);

	ASSERT_STATUS(0, shell("lcdctl setup --yes --bus gpio --module 1602 && lcdctl get rows"));
	EXPECT_SAID("Good morning 2");
	EXPECT_CONFIG(STOCK GPIO "module=1602,refresh_interval_ms=5000,backlight_on\n");
}

PI_TEST(sets_up_a_module_on_spi)
{
	panel_fit(0, "s6a0073 20x4 spi");
	ASSERT_STATUS(0, converse(.replies = { { "wired?", "2" } }, .picks = { "dip204" }));
	EXPECT_SAID("4 CS GPIO8, which is pin 24");
	EXPECT_CONFIG(STOCK "dtoverlay=s6a00xx-spi,module=dip204," NEW);
	EXPECT_TEXT(HELLO, glass());

	/* Another module in its place needs a further line. */
	ASSERT_STATUS(0, shell("lcdctl setup --yes --dry-run --bus spi --module oled2004"));
	EXPECT_SAID("16 /RES GPIO17, which is pin 11");
	EXPECT_SAID("+ dtoverlay=s6a00xx-spi,module=oled2004,pin_reset=17,");
}

PI_TEST(knows_the_pins_of_a_module_that_comes_wired)
{
	become_a_pi(STOCK GPIO "module=raspdac\n");
	ASSERT_STATUS(0, converse("--dry-run --bus gpio --module weh2002",
				  .replies = { { "for this display", "y" } }));
	EXPECT_SAID("module=weh2002,pin_rs=7,pin_en=8,pin_d4=25,");

	panel_fit(0, LCD "4bit");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --bus gpio --module 1602"));
	EXPECT_CONFIG(STOCK GPIO "module=raspdac\n" GPIO "module=1602," NEW);
}

PI_TEST(names_another_bus_in_the_line)
{
	panel_fit(2, LCD "backpack");
	ASSERT_STATUS(0, shell("cd /sys/devices/platform/board2; bus=$(echo i2c-*)\n"
			       "lcdctl setup --yes --bus ${bus#i2c-}"));
	EXPECT_CONFIG(STOCK I2C "module=1602,addr=0x27,i2c-path=/board2/i2c,backlight_on\n"
		      "dtparam=" REFRESH);
	EXPECT_TEXT(HELLO, glass());
}

PI_TEST(a_third_run_says_that_nothing_needs_changing)
{
	become_a_pi(USUAL_LINE);
	panel_fit(0, LCD "backpack");
	describe_at_boot(LCD "backpack");
	shell("modprobe s6a00xx-i2c");

	for (int time = 0; time < 3; time++) {
		ASSERT_STATUS(0, converse());
		EXPECT_SAID("Nothing needs changing");
		EXPECT_SAID("Done: lcd0");
		EXPECT_TEXT(HELLO, glass());
	}
	EXPECT_CONFIG(USUAL_LINE);
	EXPECT_NE(0, access(CONFIG_TXT ".before-lcdctl", F_OK));
}

PI_TEST(works_round_an_old_dtoverlay_and_asks_for_a_reboot)
{
	shell("touch " OLD_DTOVERLAY);
	panel_fit(0, "aip31068 i2c-native 16x2 rgb=0x62");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --module grove-rgb"));
	EXPECT_SAID("Reboot to try it");
	EXPECT_NOT_DONE();
	EXPECT_TEXT(HELLO, glass());
	EXPECT_CONFIG(STOCK I2C "module=grove-rgb,addr=0x3e," NEW);

	panel_fit(2, LCD "backpack");
	ASSERT_STATUS(0, shell("cd /sys/devices/platform/board2; bus=$(echo i2c-*)\n"
			       "lcdctl setup --yes --bus ${bus#i2c-}"));
	EXPECT_SAID("dtoverlay is too old, and made a panel at 0x27 on I2C bus");
	EXPECT_NOT_DONE();
	EXPECT_TEXT(HELLO, glass());
}

PI_TEST(turns_i2c_on_for_the_next_boot_without_the_command_dtparam)
{
	unlink("/usr/bin/dtparam");
	ASSERT_STATUS(0, shell("echo board0 >/sys/bus/platform/drivers/lcdsim/unbind"));
	ASSERT_STATUS(1, converse(.picks = { "to I2C" }));
	EXPECT_SAID("I2C is off");
	EXPECT_SAID("Reboot, and run");
	EXPECT_EQ(NULL, strstr(said(), "check its"));
	ASSERT_STATUS(1, shell("lcdctl setup --yes --address 27"));
	EXPECT_SAID("Reboot, and run");
	EXPECT_CONFIG(STOCK "dtparam=i2c_arm=on\n");
}

PI_TEST(names_an_overlay_that_is_gone)
{
	become_a_pi(USUAL_LINE);
	panel_fit(0, LCD "backpack");
	unlink("/boot/firmware/overlays/s6a00xx-i2c.dtbo");
	for_each_string("doctor", "setup --yes") {
		ASSERT_STATUS(1, shell("lcdctl %s", each));
		EXPECT_SAID("/boot/firmware/overlays/s6a00xx-i2c.dtbo is missing");
		EXPECT_NOT_DONE();
	}
}

PI_TEST(leads_to_the_cyrillic_bank)
{
	panel_fit(0, "us2066 i2c-native 16x2");
	ASSERT_STATUS(0, converse(.replies = { { "Russian", "y" } }));
	EXPECT_CONFIG(STOCK I2C "module=oled1602,addr=0x3c,backlight_on,rom_bank=1," REFRESH);
	ASSERT_STATUS(0, shell("lcdctl print БГДЖЗИЙЛПЦЧШЩЭЮЯ"));
	EXPECT_TEXT("БГДЖЗИЙЛПЦЧШЩЭЮЯ", glass());

	/* Enter keeps that, and no takes it back. */
	ASSERT_STATUS(0, converse(.replies = { { "Russian", "" } }));
	EXPECT_SAID("Nothing needs changing");
	ASSERT_STATUS(0, converse());
	EXPECT_EQ(NULL, strstr(contents(CONFIG_TXT), "rom_bank"));
}

PI_TEST(says_at_once_that_it_cannot_write)
{
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(1, shell("mount -t tmpfs none /boot; touch /boot/config.txt\n"
			       "mount -o remount,ro /boot; lcdctl setup --yes; status=$?\n"
			       "umount /boot; exit $status"));
	EXPECT_SAID("cannot write /boot/config.txt: Read-only file system");
	EXPECT_EQ(0, bus_log()->i2c_transfers);
}

TEST_HARNESS_MAIN
