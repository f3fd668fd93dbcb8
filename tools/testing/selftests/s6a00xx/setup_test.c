// SPDX-License-Identifier: GPL-2.0
/* How "lcdctl setup" and doctor find a panel. There is no config.txt, so new_device makes it. */
#include "fixture.h"
#include "person.h"

#define STOPPED_BY_CTRL_C	130
#define LCD			"s6a0069 16x2 "
#define LIT			"aip31068 i2c-native 16x2 light="

FIXTURE(board) {};
FIXTURE_VARIANT(board) { const char *spec, *picks[2], *device; bool is_proved; };
FIXTURE_SETUP(board) { start_afresh(); }
FIXTURE_TEARDOWN(board) {}

#define BOARD(name)	FIXTURE_VARIANT_ADD(board, name)

BOARD(ywrobot_27) { LCD "backpack", {}, "1602 0x27", true };
BOARD(ywrobot_3f) { LCD "backpack address=0x3f", {}, "1602 0x3f", true };
BOARD(ywrobot_3c) { LCD "backpack address=0x3c", {}, "1602 0x3c", true };
BOARD(ywrobot_3e) { LCD "backpack address=0x3e", { "ordinary" }, "1602 0x3e" };
BOARD(fet_light_27) { LCD "backpack fet-light", {}, "1602 0x27", true };
BOARD(fet_light_3f) { LCD "backpack fet-light address=0x3f", {}, "1602 0x3f", true };
BOARD(lcm1602_27) { LCD "backpack=lcm1602", {}, "1602-lcm1602 0x27", true };
BOARD(lcm1602_3f) { LCD "backpack=lcm1602 address=0x3f", {}, "1602-lcm1602 0x3f", true };
BOARD(mjkdz_27) { LCD "backpack=mjkdz", {}, "1602-mjkdz 0x27", true };
BOARD(mjkdz_3f) { LCD "backpack=mjkdz address=0x3f", {}, "1602-mjkdz 0x3f", true };
BOARD(lcdxio_27) { LCD "backpack=lcdxio", {}, "1602-lcdxio 0x27", true };
BOARD(lcdxio_3f) { LCD "backpack=lcdxio address=0x3f", {}, "1602-lcdxio 0x3f", true };
BOARD(adafruit_20) { LCD "backpack=adafruit", {}, "1602-adafruit 0x20" };
BOARD(adafruit_27) { LCD "backpack=adafruit address=0x27", {}, "1602-adafruit 0x27" };
BOARD(widehk_20) { LCD "backpack=widehk", {}, "1602-widehk 0x20", true };
BOARD(widehk_27) { LCD "backpack=widehk address=0x27", {}, "1602-widehk 0x27", true };
BOARD(lcdplug_20) { LCD "backpack=lcdplug", {}, "1602-lcdplug 0x20" };
BOARD(lcdplug_27) { LCD "backpack=lcdplug address=0x27", {}, "1602-lcdplug 0x27" };
BOARD(elecfreaks_20) { LCD "backpack=elecfreaks", {}, "1602-elecfreaks 0x20" };
BOARD(elecfreaks_27) { LCD "backpack=elecfreaks address=0x27", {}, "1602-elecfreaks 0x27" };
BOARD(mltblue_20) { LCD "backpack=mltblue", {}, "1602-mltblue 0x20" };
BOARD(mltblue_27) { LCD "backpack=mltblue address=0x27", {}, "1602-mltblue 0x27" };
BOARD(on_smbus) { LCD "backpack=widehk smbus-bytes", {}, "1602-widehk 0x20", true };
BOARD(dip204) { "s6a0073 backpack 20x4", { "dip204" }, "dip204 0x27", true };
BOARD(us2066_3c) { "us2066 i2c-native 16x2", {}, "oled1602 0x3c" };
BOARD(us2066_3d) { "us2066 i2c-native 20x4 address=0x3d", {}, "oled2004 0x3d" };
BOARD(ssd1803a_3c) { "ssd1803a i2c-native 16x4", { "dogs164" }, "dogs164 0x3c" };
BOARD(ssd1803a_3d) { "ssd1803a i2c-native 10x4 address=0x3d", { "dogs104" }, "dogs104 0x3d" };
BOARD(sequential) {
	"us2066 i2c-native 16x2 wisechip,sequential-segments", { "0216aw" }, "nhd-0216aw 0x3c"
};

BOARD(ws0010_27) { "ws0010 backpack 16x2", { "weh" }, "weh1602 0x27", true };
BOARD(ws0010_3f) { "ws0010 backpack 20x4 address=0x3f", { "weh" }, "weh2004 0x3f", true };
BOARD(grove) { "aip31068 i2c-native 16x2", { "grove" }, "grove 0x3e" };
BOARD(grove_rgb) { "aip31068 i2c-native 16x2 rgb=0x62", {}, "grove-rgb 0x3e" };
BOARD(waveshare_rgb) { LIT "waveshare-rgb", { ") waveshare-rgb" }, "waveshare-rgb 0x3e" };
BOARD(grove_v5) { LIT "grove-v5", { "grove-rgb-v5" }, "grove-rgb-v5 0x3e" };
BOARD(dfrobot_v11) { LIT "dfrobot-v11", { "dfr0464-v11" }, "dfr0464-v11 0x3e" };
BOARD(dfrobot_v2) { LIT "dfrobot-v2", {}, "dfr0464-v2 0x3e" };
BOARD(dfrobot_30) { LIT "dfrobot-0x30", { "dfr0464-0x30" }, "dfr0464-0x30 0x3e" };
BOARD(waveshare_white) { LIT "waveshare-white", { "waveshare-white" }, "waveshare-white 0x3e" };
BOARD(two_chips) { "s6a0069 backpack=dual 40x4", {}, "4004 0x27" };
BOARD(aqm0802) { "st7032 i2c-native 8x2", { "aqm0802" }, "aqm0802 0x3e" };
BOARD(st7036_3c) { "st7036 i2c-native 20x2", { "c0220biz" }, "nhd-c0220biz 0x3c" };
BOARD(st7036_3f) { "st7036 i2c-native 20x2 address=0x3f", { "c0220biz" }, "nhd-c0220biz 0x3f" };

static bool rule_makes(const char *device)
{
	char end[64];

	snprintf(end, sizeof(end), "ATTR{new_device}=\"%s\"\n", device);
	return strstr(contents(RULES), end);
}

static bool has_light(void)
{
	return panel.setup.rgb_address ||
	       (panel.setup.backpack && panel.setup.model != LCDSIM_WS0010);
}

/* A wrong guess at the pins may break a rule of timing, but the driver's own work must not. */
static bool keeps_the_rules(void)
{
	sim_clear_log();
	return !shell("lcdctl set refresh 1 && lcdctl print again") && !strcmp(glass(), "again") &&
	       !broken();
}

TEST_F_TIMEOUT(board, ends_lit_with_text_and_is_found_again, LONG_TIMEOUT)
{
	panel_fit(0, variant->spec);

	/* The second time, the board is as the driver has left it, and not fresh from power-on. */
	for (int time = 0; time < 2; time++) {
		ASSERT_STATUS(0, converse(.picks = { variant->picks[0], variant->picks[1] }));
		EXPECT_EQ(variant->is_proved, !!strstr(said(), "gave back what was written"));
		EXPECT_TRUE(rule_makes(variant->device))
			TH_LOG("%s", printed());
		EXPECT_EQ(1, count_of(contents(RULES), "ACTION"));

		sleep_ms(5000);
		EXPECT_TEXT(HELLO, glass());
		EXPECT_TRUE(!has_light() || glass_backlit(sim_state()));
		EXPECT_TRUE(keeps_the_rules());
	}
	ASSERT_STATUS(0, shell("lcdctl doctor"));
}

FIXTURE(setup) {};
FIXTURE_SETUP(setup) { start_afresh(); }
FIXTURE_TEARDOWN(setup) {}

#define SETUP_TEST(name)	TEST_F_TIMEOUT(setup, name, LONG_TIMEOUT)

SETUP_TEST(breaks_no_rule_on_the_commonest_boards)
{
	for_each_string(LCD "backpack", LCD "backpack address=0x3f", LCD "backpack missed-reset",
			LCD "backpack=adafruit", "us2066 i2c-native 16x2") {
		start_afresh();
		panel_fit(0, each);
		ASSERT_STATUS(0, shell("lcdctl setup --yes"));
		EXPECT_TEXT(HELLO, glass());
		EXPECT_TEXT("", sim_state()->log.first_break);
	}
}

SETUP_TEST(reads_each_size_from_the_pattern)
{
	for_each_string("8x1", "8x2", "12x2", "16x1", "16x4", "20x1", "20x2", "20x4", "24x2",
			"40x2") {
		char words[64];

		start_afresh();
		snprintf(words, sizeof(words), "s6a0069 backpack %s", each);
		panel_fit(0, words);
		ASSERT_STATUS(0, converse());
		snprintf(words, sizeof(words), "%02d%02d 0x27", panel.setup.columns,
			 panel.setup.rows);
		EXPECT_TRUE(rule_makes(words));
	}
}

SETUP_TEST(tells_each_font_from_a_word_and_saves_it)
{
	for_each_string("hd44780-a02", "cyrillic", "st7066-0b", "ascii") {
		char words[64];

		start_afresh();
		snprintf(words, sizeof(words), LCD "backpack rom=%s", each);
		panel_fit(0, words);
		ASSERT_STATUS(0, converse());
		shell("cd /sys/class/s6a00xx/lcd0; echo -n $(cat character_rom user_glyphs)");
		EXPECT_TEXT(each, printed());
		EXPECT_NE(NULL, strstr(contents("/etc/s6a00xx.conf"), each));
	}
}

SETUP_TEST(leads_from_blocks_or_nothing_to_the_trimmer_and_the_supply)
{
	for_each_string("2", "3") {
		start_afresh();
		panel_fit(0, LCD "backpack");
		ASSERT_STATUS(0, converse(.replies = { { "display show", each } }));
		EXPECT_SAID("Turn the contrast trimmer");
		EXPECT_SAID("check the supply");
	}
}

SETUP_TEST(saves_a_contrast_that_the_person_has_changed)
{
	panel_fit(0, "st7032 i2c-native 8x2");
	ASSERT_STATUS(0, converse(.picks = { "aqm0802" }, .replies = {
		{ "display show", "3" }, { "Type another", "35" }, { "Name one?", "n" },
	}));
	ASSERT_STATUS(0, shell("lcdctl get contrast; grep -c 'contrast.*35' /etc/s6a00xx.conf"));
	EXPECT_TEXT("35\n1\n", printed());
}

SETUP_TEST(enter_keeps_a_contrast_of_0)
{
	panel_fit(0, "st7032 i2c-native 8x2");
	ASSERT_STATUS(0, converse(.picks = { "aqm0802" }, .replies = {
		{ "display show", "3" }, { "Type another", "0" }, { "Name one?", "n" },
		{ "display show", "3" }, { "to 63: [0]", "" }, { "Name one?", "n" },
	}));
	EXPECT_SAID("to 63: [0]");
	EXPECT_EQ(NULL, strstr(said(), "Please type"));
}

SETUP_TEST(asks_again_after_an_answer_that_makes_no_sense)
{
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, converse(.replies = {
		{ "may data be sent", "perhaps" }, { "How many rows", "7" },
		{ "last number", "" }, { "Please type a number from 1 to 40", " 16 " },
	}));
	EXPECT_SAID("Please type y or n.");
	EXPECT_SAID("Please type a number from 1 to 4.");
	EXPECT_TRUE(rule_makes("1602 0x27"));
}

SETUP_TEST(asks_again_after_enter_at_the_first_question)
{
	panel_fit(0, LCD "backpack");
	for_each_string("may data be sent", "again?") {
		ASSERT_STATUS(0, converse(.replies = { { each, "" } }));
		EXPECT_SAID("Please type y or n.");
	}
	EXPECT_SAID("Nothing needs changing");
}

SETUP_TEST(goes_on_if_the_rows_come_out_scrambled)
{
	const char *before = state_of_system();

	panel_fit(0, "s6a0073 backpack 20x4");
	ASSERT_STATUS(1, converse(.replies = { { "once more", "n" } }));
	EXPECT_STREQ(before, state_of_system());

	ASSERT_STATUS(0, converse(.replies = { { "What kind", "1" } }, .picks = { "dip204" }));
	EXPECT_EQ(2, count_of(said(), "Is the picture right"));
	EXPECT_TRUE(rule_makes("dip204 0x27"));
}

SETUP_TEST(drops_the_font_of_the_module_that_was_there)
{
	panel_fit(0, LCD "backpack rom=cyrillic");
	ASSERT_STATUS(0, converse());
	panel_fit(0, "s6a0069 20x4 backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes --module 2004 >/dev/null && lcdctl restore &&\n"
			       "lcdctl get character_rom"));
	EXPECT_TEXT("hd44780-a00\n", printed());
}

SETUP_TEST(a_new_panel_heals_after_a_dip)
{
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes && lcdctl reset && lcdctl print A &&\n"
			       "lcdsim dip chip && lcdctl print B"));
	sleep_ms(6000);
	EXPECT_TEXT("B", glass());
	ASSERT_STATUS(0, shell("lcdctl set refresh_interval_ms 0 && lcdctl doctor"));
	EXPECT_SAID("the periodic refresh is off");
}

SETUP_TEST(says_that_sys_is_read_only)
{
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes"));
	ASSERT_STATUS(1, shell("mount -o remount,ro /sys; lcdctl setup --yes --module 2004\n"
			       "status=$?; mount -o remount,rw /sys; exit $status"));
	EXPECT_SAID("/sys is read-only");
}

SETUP_TEST(says_that_the_kernel_has_no_driver_and_no_headers)
{
	panel_fit(0, LCD "backpack");
	for_each_string("doctor", "setup --yes") {
		ASSERT_STATUS(1, shell("cd /lib/modules/*; mv modules.dep all; touch modules.dep\n"
				       "lcdctl %s; status=$?; mv all modules.dep; exit $status",
				       each));
		EXPECT_SAID("It has no headers");
	}
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);
}

SETUP_TEST(options_overrule_each_guess)
{
	panel_fit(2, "s6a0069 20x4 backpack=lcdplug address=0x23");
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	ASSERT_STATUS(0, shell("cd /sys/devices/platform/board2; bus=$(echo i2c-*)\n"
			       "lcdctl setup -y --bus ${bus#i2c-} --address 23 %s",
			       "--module LCD2004 --backpack lcdplug"));
	EXPECT_TEXT(HELLO, glass());
	EXPECT_TRUE(rule_makes("2004-lcdplug 0x23"));
	EXPECT_NE(NULL, strstr(contents(RULES), "DEVPATH==\"/devices/platform/board2/i2c-*\""));
}

SETUP_TEST(refuses_bad_options_and_lists_good_ones)
{
	static const char * const cases[][2] = {
		{ "--module 1603", "1602, 1604" }, { "--backpack none", "ywrobot, lcm1602" },
		{ "--address 0x50", "0x20 to 0x27" }, { "--address ''", "0x20 to 0x27" },
		{ "--bus one", "gpio or spi" }, { "-m oled1602 -B mjkdz", "takes no backpack" },
		{ "--bus spi --address 27", "on I2C" }, { "--address 127", "0x20 to 0x27" },
		{ "--module 1602=x", "1602, 1604" }, { "--bus gpio=3", "gpio or spi" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		ASSERT_STATUS(2, shell("lcdctl setup --yes %s", cases[i][0]));
		EXPECT_SAID(cases[i][1]);
	}
	ASSERT_STATUS(1, shell("lcdctl setup --yes --bus 99"));
	EXPECT_SAID("no I2C bus 99");
}

SETUP_TEST(finds_nothing_on_an_empty_bus)
{
	const char *before = state_of_system();

	ASSERT_STATUS(1, converse(.picks = { "to I2C" }));
	EXPECT_SAID("Nothing answers");
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	EXPECT_SAID("no display to set up was found");
	EXPECT_STREQ(before, state_of_system());
}

SETUP_TEST(sends_a_relay_board_nothing_without_leave)
{
	for_each_string("relay=0x27", "relay=0x3f") {
		panel_fit(0, each);
		ASSERT_STATUS(0, shell("lcdctl setup"));
		EXPECT_SAID("or a relay board");
		ASSERT_STATUS(1, shell("lcdctl doctor"));
		EXPECT_SAID("or a relay board");
		ASSERT_STATUS(0, shell("lcdctl setup --yes --dry-run"));
		ASSERT_STATUS(1, shell("lcdctl setup --yes --module oled1602"));
		ASSERT_STATUS(1, converse(.replies = { { "may data", "n" } },
					  .picks = { "to I2C" }));
		ASSERT_STATUS(STOPPED_BY_CTRL_C, converse(.interrupts_at = 1));
		EXPECT_EQ(0, bus_log()->relay_bytes);
		EXPECT_EQ(0, bus_log()->relay_moves);
	}
}

SETUP_TEST(sets_up_a_panel_beside_a_relay_board)
{
	panel_fit(0, LCD "backpack address=0x3f relay=0x27");
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	EXPECT_SAID("--address 0x27");
	EXPECT_SAID("--address 0x3f");
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);

	ASSERT_STATUS(0, converse(.picks = { "0x3f" }));
	EXPECT_TEXT(HELLO, glass());

	/* The relay board is the only free one now, but that does not make it a panel. */
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	ASSERT_STATUS(0, shell("lcdctl doctor"));
	EXPECT_EQ(0, bus_log()->relay_bytes);
	EXPECT_EQ(0, bus_log()->relay_moves);
}

SETUP_TEST(takes_no_relay_board_for_a_panel_even_with_leave)
{
	const char *before = state_of_system();

	for_each_string("relay=0x27", "relay=0x3f") {
		panel_fit(0, each);
		ASSERT_STATUS(1, shell("lcdctl setup --yes"));
		ASSERT_STATUS(1, shell("lcdctl setup --yes --module 1602"));
		EXPECT_SAID("no display answers behind");
	}
	EXPECT_STREQ(before, state_of_system());
}

SETUP_TEST(only_reports_without_a_terminal)
{
	const char *before = state_of_system();

	panel_fit(0, LCD "backpack=adafruit");
	ASSERT_STATUS(0, shell("yes | lcdctl setup"));
	EXPECT_SAID("0x20 on I2C bus 0: an MCP23008");
	panel_fit(0, LCD "plate");
	ASSERT_STATUS(0, shell("lcdctl setup"));
	EXPECT_SAID("0x20 on I2C bus 0: an MCP23017");
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);
	EXPECT_STREQ(before, state_of_system());
}

SETUP_TEST(never_reads_at_0x3e)
{
	panel_fit(0, "aip31068 i2c-native 16x2");
	ASSERT_STATUS(0, shell("lcdctl setup"));
	EXPECT_SAID("0x3e on I2C bus 0");
	ASSERT_STATUS(1, shell("lcdctl doctor"));
	ASSERT_STATUS(1, shell("lcdctl setup --yes"));
	EXPECT_SAID("--module with one of: grove");
	ASSERT_STATUS(0, converse(.picks = { "grove" }));
	ASSERT_STATUS(0, shell("lcdctl doctor"));
	EXPECT_EQ(0, bus_log()->i2c_bytes_read);
	EXPECT_EQ(0, broken());
}

SETUP_TEST(leaves_alone_what_another_driver_owns)
{
	panel_fit(0, LCD "i2c address=0x27");
	panel_describe(LCD "i2c address=0x27");
	sim_clear_log();
	ASSERT_STATUS(1, shell("lcdctl setup --yes --address 0x27"));
	EXPECT_SAID("in use by the driver pcf857x");
	EXPECT_EQ(0, bus_log()->i2c_transfers);
}

SETUP_TEST(sets_up_two_panels_one_after_the_other)
{
	panel_fit(0, LCD "backpack");
	panel_fit(2, "s6a0069 20x4 backpack=mjkdz address=0x3f i2c-board=0");
	ASSERT_STATUS(1, shell("mkdir /run/udev; touch /run/udev/control; lcdctl setup --yes"));
	ASSERT_STATUS(0, converse(.picks = { "0x3f" }));
	ASSERT_STATUS(0, shell("lcdctl print second"));

	panel.board = 0;
	EXPECT_EQ(0, bus_log()->i2c_bytes_written);
	ASSERT_STATUS(0, converse(.picks = { "0x27" }));
	EXPECT_SAID("lcdctl --panel lcd1 print");
	EXPECT_TEXT(HELLO, glass());
	panel.board = 2;
	EXPECT_TEXT("second", glass());
	EXPECT_TRUE(rule_makes("1602 0x27"));
	EXPECT_TRUE(rule_makes("2004-mjkdz 0x3f"));
}

SETUP_TEST(follows_a_panel_to_its_new_address)
{
	panel_fit(0, LCD "backpack");
	ASSERT_STATUS(0, shell("lcdctl setup --yes"));
	panel_fit(0, LCD "backpack address=0x26");
	ASSERT_STATUS(0, converse(.picks = { "0x26" }));
	EXPECT_TRUE(rule_makes("1602 0x26"));
	EXPECT_FALSE(rule_makes("1602 0x27"));
	ASSERT_STATUS(0, shell("printf '\\fmoved' >/dev/lcd; lcdctl set flush 1"));
	EXPECT_TEXT("moved", glass());
}

SETUP_TEST(ctrl_c_at_any_question_changes_nothing)
{
	panel_fit(0, LCD "backpack fet-light rom=cyrillic");

	/* First with no panel, and then with the one that the last conversation has made. */
	for (int time = 0; time < 2; time++) {
		const char *before = state_of_system();
		int question = 1;

		for (; converse(.interrupts_at = question) == STOPPED_BY_CTRL_C; question++) {
			ASSERT_STREQ(before, state_of_system());
			EXPECT_TEXT(time ? "mine" : "", glass());
		}
		EXPECT_LT(8, question);
		EXPECT_TEXT(HELLO, glass());
		shell("lcdctl print mine");
	}
}

SETUP_TEST(doctor_says_when_the_board_is_another)
{
	static const char * const cases[][3] = {
		{ LCD "backpack=mjkdz", "1602 0x27", "as a PCF8574 backpack of the kind 'mjkdz'" },
		{ LCD "backpack", "1602-lcdxio 0x27", "as a PCF8574 backpack of the kind 'ywr" },
		{ LCD "backpack=adafruit", "1602 0x20", "answers as an MCP23008" },
		{ LCD "backpack", "1602-adafruit 0x27", "answers as a PCF8574" },
		{ LCD "plate", "1602 0x20", "an MCP23017" },
		{ "us2066 i2c-native 16x4", "dogs164 0x3c", "the chip us2066" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		start_afresh();
		panel_fit(0, cases[i][0]);
		ASSERT_STATUS(1, shell("modprobe s6a00xx-i2c; echo %s >%s; lcdctl doctor",
				       cases[i][1], "/sys/bus/i2c/devices/i2c-0/new_device"));
		EXPECT_SAID("is not what its description claims");
		EXPECT_SAID(cases[i][2]);
	}
}

TEST_HARNESS_MAIN
