// SPDX-License-Identifier: GPL-2.0
/* The simulator is the only witness: show that it is right, and that it can fail. */
#include "by-hand.h"
#include "fixture.h"

/* EA's start-up, with the supplies of the module that has that size. */
static void start_dog(const char *spec)
{
	panel_fit(1, spec);
	send_script("3A 09 06 1E 39 1B");
	send_script(strstr(spec, "10x") ? "6E 56 7A" :
		    strstr(spec, "16x") ? "6C 56 7A" : "6E 57 72");
	send_script("38 0C 01");
}

/* Newhaven's, for the NHD-0420CW. */
static void start_oled(const char *spec)
{
	panel_fit(1, spec);
	send_script("2A 71 d00 28 08 2A 79 D5 70 78 09 06 72 d00 2A 79 DA 10 DC 00 81 7F");
	send_script("D9 F1 DB 40 78 28 01 80 0C");
}

static void four_words(void)
{
	for_each_string("80 one", "A0 two", "C0 three", "E0 four") {
		send_script(strndupa(each, 2));
		send_data(each + 3);
	}
}

PANEL_FIXTURE(simulator);

TEST_F(simulator, follows_the_worked_example_for_ie_low)
{
	panel_fit(1, "ks0074 8bit 32x1 ie-low");
	send_instructions("\x30\x0e\x06");
	send_data("SAMSUNG");
	EXPECT_TEXT("SAMSUNG", glass());
	send_instructions("\x14\x07");
	EXPECT_TEXT("8,0", cursor());
	send_data("K");
	EXPECT_TEXT("AMSUNG K", glass());
	send_data("S0073");
	EXPECT_TEXT("G KS0073", glass());
	send_instructions("\x10");
	EXPECT_TEXT("7,0", cursor());
	send_data("4");
	EXPECT_TEXT(" KS0074", glass());
	send_instructions("\x02");
	EXPECT_TEXT("SAMSUNG KS0074", glass());
	send_instructions("\x01");
	EXPECT_TEXT("", glass());
	EXPECT_TEXT("0,0", cursor());
}

TEST_F(simulator, follows_the_worked_example_for_ie_high)
{
	panel_fit(1, "s6a0073 8bit 20x4");
	send_instructions("\x3c\x09\x38\x0e");
	send_data("SAMSUNG");
	send_instructions("\xa0");
	send_data("KS0073");
	send_instructions("\xc0");
	send_data("LCD DRIVER");
	send_instructions("\xe0");
	send_data("& CONTROLLER");
	EXPECT_TEXT("SAMSUNG|KS0073|LCD DRIVER|& CONTROLLER", glass());

	send_instructions("\x3a\x3c\x18\x3a\x18");
	EXPECT_TEXT("SAMSUNG|KS0073|LCD DRIVER| CONTROLLER        &", glass());
	send_instructions("\x18\x18\x18");
	EXPECT_TEXT("SAMSUNG|KS0073|LCD DRIVER|NTROLLER        & CO", glass());
	send_instructions("\x02\x3b\x1c\x1c");
	EXPECT_TEXT("SAMSUNG|KS0073|LCD DRIVER|  & CONTROLLER", glass());
	EXPECT_TRUE(look()->rev);

	send_instructions("\x02\x38\x3c\x07");
	send_data("BID");
	EXPECT_TEXT("BIDSUNG|KS0073|LCD DRIVER|& CONTROLLER", glass());
	EXPECT_TRUE(look()->bid && !look()->rev);
	send_instructions("\x01");
	EXPECT_TEXT("", glass());
}

TEST_F(simulator, shows_what_hd44780_writes_in_two_line_mode)
{
	for_each_string("ks0074 4bit 16x2 compatible=hit,hd44780",
			"s6a0073 8bit 16x2 compatible=hit,hd44780") {
		attach(each);
		put("Hello,\nworld $@");
		EXPECT_TEXT("Hello,|world ¤¡", glass());
	}
}

TEST_F(simulator, takes_the_serial_frames_seen_on_real_panels)
{
	panel_fit(1, "s6a0073 spi 20x4");
	send_serial("\xf8\x20\xc0", 3, 500);
	EXPECT_TRUE(sim_state()->chip.re);
	send_serial("\xfa\x80\x20", 3, 500);
	EXPECT_EQ('A', sim_state()->chip.ddram[0]);
}

TEST_F(simulator, catches_a_wait_that_is_too_short)
{
	panel_fit(1, "s6a0073 8bit 20x2");
	send_instructions("\x0c");
	wave_strobe(true, 'a', PULSE_NS, 60000);
	send_data("bc");
	EXPECT_TEXT("ac", glass());
	EXPECT_EQ(1 << LCDSIM_BUSY, broken());
}

TEST_F(simulator, stretches_the_wait_for_six_dots_and_low_power)
{
	for_each_string("\x3c\x0c", "\x3d") {
		panel_fit(1, "s6a0073 8bit 20x2");
		send_instructions(each);
		sleep_ms(1);
		send_data("ab");
		EXPECT_EQ(1 << LCDSIM_BUSY, broken());
	}
}

TEST_F(simulator, catches_a_pulse_that_is_too_short)
{
	panel_fit(1, "s6a0073 8bit 20x2");
	wave_strobe(true, 'a', 450, WAIT_NS);
	wave_play();
	EXPECT_EQ(0, broken());
	wave_strobe(true, 'a', 449, WAIT_NS);
	wave_play();
	EXPECT_EQ(1 << LCDSIM_PULSE, broken());
}

TEST_F(simulator, catches_swapped_nibbles)
{
	panel_fit(1, "ks0074 4bit 20x2");
	wave_strobe(false, 0x20, PULSE_NS, WAIT_NS);
	send_nibbles(false, 0x2, 0x8);
	send_nibbles(false, 0x0, 0xc);
	send_nibbles(true, 0x4, 0x7);
	send_nibbles(true, 0x7, 0x4);
	EXPECT_TEXT("Gt", glass());
}

TEST_F(simulator, catches_setup_hold_and_cycle_times)
{
	panel_fit(1, "s6a0073 8bit 20x2");
	wave_add(LCDSIM_RS, LCDSIM_RS, 59);
	wave_add(LCDSIM_E, LCDSIM_E, PULSE_NS);
	wave_add(LCDSIM_E, 0, WAIT_NS);
	wave_play();
	EXPECT_EQ(1 << LCDSIM_SETUP, broken());

	wave_strobe(true, 'a', PULSE_NS, 9);
	wave_add(LCDSIM_DB, 'b', WAIT_NS);
	wave_play();
	EXPECT_EQ(1 << LCDSIM_HOLD, broken());

	send_instructions("\x28");
	wave_strobe(true, 0x40, 450, 300);
	wave_strobe(true, 0x10, 450, WAIT_NS);
	wave_play();
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
}

TEST_F(simulator, catches_bus_contention)
{
	panel_fit(1, "s6a0073 8bit 20x2");
	wave_add(LCDSIM_DB | LCDSIM_RW, LCDSIM_RW, 1000);
	wave_add(LCDSIM_E, LCDSIM_E, 1000);
	wave_add(LCDSIM_E, 0, 1000);
	wave_play();
	EXPECT_EQ(1 << LCDSIM_CONTENTION, broken());
}

TEST_F(simulator, catches_a_serial_clock_out_of_range_and_bad_padding)
{
	panel_fit(1, "s6a0073 spi 20x4");
	send_serial("\xfa\x80\x20", 3, 450);
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
	send_serial("\xfa\x80\x20", 3, 10100);
	EXPECT_EQ(1 << LCDSIM_CYCLE, broken());
	send_serial("\xfa\x81\x20", 3, 500);
	EXPECT_EQ(1 << LCDSIM_FRAMING, broken());
}

TEST_F(simulator, catches_missing_addresses_and_forbidden_instructions)
{
	panel_fit(1, "s6a0073 8bit 12x4");
	send_instructions("\x3c\x09\x38\x94");
	send_data("x");
	EXPECT_EQ(1 << LCDSIM_ADDRESS, broken());
	wave_strobe(false, 0x3d, PULSE_NS, SLOW_NS);
	wave_strobe(false, 0x3a, PULSE_NS, SLOW_NS);
	send_instructions("\x18");
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());

	panel_fit(1, "s6a0072 4bit 16x1");
	send_instructions("\x20");
	send_nibbles(false, 0, 0);
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());

	panel_fit(1, "s6a0094 8bit 16x4");
	send_instructions("\x88");
	send_data("12");
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	send_instructions("\x51");
	EXPECT_EQ(1 << LCDSIM_POWER, broken());
}

TEST_F(simulator, catches_4_bit_mode_on_a_serial_bus)
{
	for_each_string("s6a0073 spi 20x4", "ssd1803a spi 20x4") {
		panel_fit(1, each);
		send_serial("\xf8\x00\xc0", 3, 500);
		EXPECT_EQ(0, broken());
		send_serial("\xf8\x00\x40", 3, 500);
		EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	}
}

/* 16 clocks of 4 us outlast a write of 61 us, and 13 do not. */
TEST_F(simulator, can_take_figure_20_to_the_letter)
{
	for_each_string("s6a0073 spi 20x4", "s6a0073 spi 20x4 early-latch") {
		panel_fit(1, each);
		send_serial("\xfa\x80\x20\x80\x20", 5, 2000);
		EXPECT_EQ(panel.setup.early_latch << LCDSIM_BUSY, broken());
	}
}

TEST_F(simulator, stays_in_its_frame_without_chip_select)
{
	for_each_string("ssd1803a spi 20x4", "ssd1803a spi 20x4 no-cs") {
		panel_fit(1, each);
		send_serial("\xfa\x80\x20", 3, 500);
		send_serial("\x80\x20", 2, 500);
		EXPECT_EQ(1 + panel.setup.no_chip_select, bus_log()->writes);
	}
}

TEST_F(simulator, scales_the_wait_after_power_on)
{
	for (unsigned int ms = 56; ms <= 57; ms++) {
		panel_fit(1, "s6a0069 8bit 16x2");
		wave_add(LCDSIM_VDD, 0, 1000);
		wave_add(LCDSIM_VDD, LCDSIM_VDD, ms * 1000000);
		send_instructions("\x38");
		EXPECT_EQ(ms == 56 ? 1 << LCDSIM_BUSY : 0, broken());
	}
}

TEST_F(simulator, follows_the_s6a0069s_start_up_on_4_bits)
{
	panel_fit(1, "s6a0069 4bit 16x2");
	wave_strobe(false, 0x20, PULSE_NS, WAIT_NS);
	send_nibbles(false, 0x2, 0x8);
	send_nibbles(false, 0x0, 0xe);
	send_nibbles(false, 0x0, 0x1);
	sleep_ms(3);
	send_nibbles(false, 0x0, 0x6);
	send_nibbles(true, 0x4, 0x7);
	EXPECT_TEXT("G", glass());
	EXPECT_TEXT("1,0", cursor());
}

TEST_F(simulator, can_need_the_hd44780s_start_by_instruction)
{
	for (int i = 0; i < 3; i++) {
		panel_fit(1, "s6a0069 8bit 16x2 missed-reset");
		wave_strobe(false, 0x30, PULSE_NS, i == 1 ? 4099000 : 4100000);
		wave_strobe(false, 0x30, PULSE_NS, i == 2 ? 99000 : 100000);
		send_script("30 38");
		EXPECT_EQ(i ? 1 << LCDSIM_BUSY : 0, broken());
	}
}

TEST_F(simulator, wires_the_s6a0069_as_its_modules_are)
{
	static const struct { const char *spec, *two_lines, *one_line; } modules[] = {
		{ "s6a0069 8bit 8x2", "abcdefgh|AB", "abcdefgh" },
		{ "s6a0069 8bit 16x1", "abcdefghAB", "abcdefgh" },
		{ "s6a0069 8bit 16x1 continuous-row", "abcdefghijklmnop", "abcdefghijklmnop" },
		{ "s6a0069 8bit 16x4", "abcdefghijklmnop|AB|qrstuv", "abcdefghijklmnop||qrstuv" },
		{ "s6a0069 8bit 20x4", "abcdefghijklmnopqrst|AB|uv", "abcdefghijklmnopqrst||uv" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(modules); i++) {
		panel_fit(1, modules[i].spec);
		send_script("38 0C 01 06");
		send_data("abcdefghijklmnopqrstuv");
		send_script("C0 d41 d42");
		EXPECT_TEXT(modules[i].two_lines, glass());
		send_script("30");
		EXPECT_TEXT(modules[i].one_line, glass());
		EXPECT_EQ(0, broken());
	}
}

TEST_F(simulator, follows_the_ssd1803as_own_start_up)
{
	panel_fit(1, "ssd1803a 8bit 20x1");
	send_script("31 01 13 7F 5C 6E 0F");
	send_data("Solomon");

	/* It leaves the segments' order to a pin, and EA's glass needs the other. */
	EXPECT_TEXT("             nomoloS", glass());
	EXPECT_TRUE(look()->ion && look()->ev == 15 && !bus_log()->ignored);
}

TEST_F(simulator, follows_the_start_up_of_each_dog_module)
{
	for_each_string("ssd1803a 8bit 10x4", "ssd1803a 8bit 16x4", "ssd1803a 8bit 20x4") {
		start_dog(each);
		four_words();
		EXPECT_TEXT("one|two|three|four", glass());
		EXPECT_EQ(0, bus_log()->ignored + broken());
	}
}

TEST_F(simulator, shows_later_cells_from_the_top)
{
	start_dog("ssd1803a 8bit 10x4 top-view");
	send_script("8A d61 d62 3A 05 38");
	EXPECT_TEXT("ab", glass());
	send_script("40 d18 8A d00");
	EXPECT_TEXT("##...", dot_row(0, 1, false));

	start_dog("ssd1803a 8bit 16x4 top-view");
	send_script("3A 05 38 84 d61 d62");
	EXPECT_TEXT("ab", glass());
	send_script("3A 06 38");
	EXPECT_TEXT("|||          ba", glass());
}

TEST_F(simulator, needs_the_ssd1803as_supplies)
{
	static const struct { const char *script, *glass; } changes[] = {
		{ "39 55", "ok" }, { "39 52", "" }, { "39 66", "" }, { "39 6D", "" },
		{ "39 54 70", "" }, { "3A 03", "" }, { "39 6F", "████████" },
		{ "3A 1C", "████████" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		start_dog("ssd1803a 8bit 8x1");
		send_data("ok");
		send_script(changes[i].script);
		EXPECT_TEXT(changes[i].glass, glass()) TH_LOG("%s", changes[i].script);
	}
}

TEST_F(simulator, follows_eas_table_of_double_heights)
{
	start_dog("ssd1803a 8bit 10x4");
	four_words();
	send_script("3A 1F 3C");
	EXPECT_TEXT("one|one|two|three", glass());
	send_script("3A 17 3C");
	EXPECT_TEXT("one|two|two|three", glass());
	send_script("3A 13 3C");
	EXPECT_TEXT("one|two|three|three", glass());
	send_script("3A 1B 3C");
	EXPECT_TEXT("one|one|two|two", glass());
	EXPECT_EQ(0, broken());

	send_script("38 3A 08 3C");
	EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
}

TEST_F(simulator, keeps_the_later_chips_pages_apart)
{
	start_dog("ssd1803a 8bit 10x4");
	four_words();
	send_script("3A 1F 39 3A 12 38 18");
	EXPECT_TEXT("one|wo|three|four", glass());

	send_script("40 d04 80 d00 3A 1E 39 3A 11 82 38");
	EXPECT_TEXT("#....", dot_row(0, 1, false));
	send_script("3B");
	EXPECT_TEXT(".####", dot_row(0, 1, false));

	send_script("39 40");
	for (int i = 0; i < 16; i++)
		send_script(i == 1 ? "d10" : "d00");
	EXPECT_TEXT("", lit_icons(false));
	send_script("5E");
	EXPECT_TEXT("5,", lit_icons(false));
}

TEST_F(simulator, awaits_arguments_and_catches_wrong_ones)
{
	start_dog("ssd1803a 8bit 20x4");
	send_script("3A 72 d04 76 d06 38");
	EXPECT_EQ(LCDSIM_FONT_SSD1803A_B, glass_font(sim_state()));
	EXPECT_EQ(6, look()->tc);
	EXPECT_TEXT("", glass());
	EXPECT_EQ(0, broken());
	for_each_string("3A 72 d0C", "3A 76 d03", "3A 72 38") {
		send_script(each);
		EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	}
	EXPECT_TRUE(sim_state()->chip.re);

	for_each_string("2A 71 d01", "2A 72 d0C", "2A 79 D9 01", "2A 79 DB 50", "2A 79 23 10") {
		start_oled("us2066 8bit 20x4");
		send_script(each);
		EXPECT_EQ(1 << LCDSIM_FORBIDDEN, broken());
	}
}

TEST_F(simulator, follows_newhavens_start_up)
{
	start_oled("us2066 8bit 20x4");
	four_words();
	EXPECT_TEXT("one|two|three|four", glass());
	EXPECT_EQ(0, bus_log()->ignored);
	send_script("20");
	EXPECT_TEXT("one|two|three", glass());
	send_script("28 2A 04 28");
	EXPECT_TEXT("four|three|two|one", glass());

	send_script("2A 06 72 d0B 28");
	EXPECT_EQ(LCDSIM_FONT_US2066_C, glass_font(sim_state()));
	EXPECT_EQ(-1, glass_glyph_slot(sim_state(), 0));

	/* The OLED page hides every other instruction, and 78 may be an argument. */
	send_script("2A 79 01 81 78 28");
	EXPECT_TRUE(sim_state()->chip.sd && look()->ev == 0x78 && bus_log()->ignored == 2);
	send_script("DA 00");
	EXPECT_TEXT("▒▒▒|▒▒▒|▒▒▒▒▒|▒▒▒▒", glass());
	send_script("DA 10 23 20");
	EXPECT_TEXT("", glass());
	send_script("23 30");
	EXPECT_TEXT("one|two|three|four", glass());
	EXPECT_TEXT(".....", dot_row(4, 1, true));
}

TEST_F(simulator, catches_a_later_chip_that_is_hurried)
{
	static const struct { const char *script; unsigned int ns; } modes[] = {
		{ "38", 20000 }, { "3A 0D 38", 24000 }, { "39 18 38", 25714 },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(modes); i++) {
		start_dog("ssd1803a 8bit 20x4");
		send_script(modes[i / 2].script);
		wave_strobe(true, 'a', PULSE_NS, modes[i / 2].ns - 200 - PULSE_NS - i % 2);
		send_data("b");
		EXPECT_EQ(i % 2 << LCDSIM_BUSY, broken());
	}
}

TEST_F(simulator, notes_a_later_chip_that_is_cut_off_roughly)
{
	start_dog("ssd1803a 8bit 20x4");
	send_script("39 50 60 70");
	sleep_ms(26);
	send_script("08");
	sleep_ms(1);
	send_script("3A 03");
	cut_power();
	EXPECT_EQ(0, bus_log()->rough_power);

	start_dog("ssd1803a 8bit 20x4");
	send_script("3A 03");
	cut_power();
	EXPECT_EQ(2, bus_log()->rough_power);

	start_oled("us2066 8bit 20x4");
	cut_power();
	EXPECT_EQ(1, bus_log()->rough_power);
}

TEST_F(simulator, catches_the_driver_when_its_node_is_wrong)
{
	attach("s6a0073 4bit 20x4 samsung,oscillator-hz=350000");
	EXPECT_EQ(1 << LCDSIM_BUSY, broken() & 1 << LCDSIM_BUSY);
	panel_remove_node();
	sim_clear_log();

	attach("s6a0073 8bit 20x4 data-gpios=@23,22,24,25,6,13,19,26");
	put("ABDHP");
	EXPECT_STRNE("ABDHP", shown());
	close_lcd();
	panel_remove_node();
	sim_clear_log();
}

TEST_HARNESS_MAIN
