// SPDX-License-Identifier: GPL-2.0
/* The driver's fonts against the simulator's, which were read from the charts apart. */
#include "fixture.h"

#define FIRST_CODE	16

static enum lcdsim_font font(void)
{
	return glass_font(sim_state());
}

/* Switches to the next bank, if there is one. */
static bool select_bank(int bank)
{
	return has("rom_bank") ? !set_number("rom_bank", bank) : !bank;
}

static const char *in_utf8(wchar_t c)
{
	static char utf8[5];

	utf8[put_utf8(utf8, c)] = '\0';
	return utf8;
}

static const char *reported(void)
{
	return on_one_line(get("text"));
}

static int first_code(void)
{
	struct glass_cells cells;

	shown();
	glass_cells(sim_state(), &cells);
	return cells.code[0][0];
}

/* The code that has @c in this font, or 0. */
static int code_of(enum lcdsim_font font, wchar_t c)
{
	for (int code = FIRST_CODE; code < 256; code++)
		if (rom_char(font, code) == c && c != UNKNOWN_SIGN)
			return code;

	return 0;
}

#define WITH_A02	"s6a0069 8bit 20x4 rom=hd44780-a02 samsung,character-rom=hd44780-a02"

PANEL_FIXTURE(rom);
PANEL(rom, ks0073, "s6a0073 spi 20x4");
PANEL(rom, ascii, "s6a0073 spi 20x4 rom=ascii samsung,character-rom=ascii");
PANEL(rom, a00, "s6a0069 8bit 20x4");
PANEL(rom, a02, WITH_A02);
PANEL(rom, cyrillic, "s6a0069 8bit 20x4 rom=cyrillic samsung,character-rom=cyrillic");
PANEL(rom, st7066_0b, "s6a0069 8bit 20x4 rom=st7066-0b samsung,character-rom=st7066-0b");
PANEL(rom, ssd1803a, "ssd1803a spi 20x4");
PANEL(rom, us2066, "us2066 spi 20x4");
PANEL(rom, st7032, "st7032 i2c-native 16x2");
PANEL(rom, st7036, "st7036 spi 20x2");
PANEL(rom, ws0010, "ws0010 8bit 20x4");

TEST_F(rom, has_the_same_sign_at_every_code)
{
	put("\f");
	for (int bank = 0; select_bank(bank); bank++) {
		for (int code = FIRST_CODE; code < 256; code++) {
			wchar_t sign = rom_chart(font(), code);

			ASSERT_EQ(0, set_ram("ddram", 0, &(char){ code }, 1));
			sign = sign == EMPTY_SIGN ? ' ' : sign == UNKNOWN_SIGN ? 0xfffd : sign;
			EXPECT_TEXT(sign == ' ' ? "" : in_utf8(sign), reported())
				TH_LOG("bank %d, code %02x", bank, code);
		}
	}
}

TEST_F(rom, shows_each_of_its_signs_with_no_slot)
{
	SET("user_glyphs", "0-7");
	for (int bank = 0; select_bank(bank); bank++) {
		for (int code = FIRST_CODE; code < 256; code++) {
			wchar_t sign = rom_char(font(), code);

			if (sign == UNKNOWN_SIGN)
				continue;
			SET("text", in_utf8(sign));
			EXPECT_EQ(sign, rom_char(font(), first_code()))
				TH_LOG("bank %d, code %02x", bank, code);
		}
	}
}

TEST_F(rom, shows_all_of_ascii)
{
	for (int bank = 0; select_bank(bank); bank++) {
		for_each_string("!\"#$%&'()*+,-./0", "9:;<=>?", "@AZ[\\]^_`az{|}~") {
			SET("text", each);
			EXPECT_TEXT(each, reported());
			EXPECT_TEXT("", disagreement());
		}
	}
}

/* With slots, every code is its own sign. Without, those that the ROM has still are. */
TEST_F(rom, shows_the_codes_of_an_hd44780)
{
	SET("charset", "hd44780");
	for (int code = ' '; code < 256; code++) {
		wchar_t sign = rom_char(LCDSIM_FONT_A00, code);

		SET("user_glyphs", code_of(font(), sign) ? "0-7" : "\n");
		putf("\f%c", code);
		EXPECT_TEXT(sign == UNKNOWN_SIGN || sign == ' ' ? "" : in_utf8(sign), reported())
			TH_LOG("code %02x", code);
		if (font() == LCDSIM_FONT_A00)
			EXPECT_EQ(code, first_code());
		if (code_of(font(), sign))
			EXPECT_EQ(sign, rom_char(font(), first_code()));
	}
}

PANEL_FIXTURE(font);

TEST_F(font, a_radio_that_holds_all_glyphs_gets_its_signs)
{
	attach("s6a0073 spi 20x4");
	SET("charset", "hd44780");
	for (int slot = 0; slot < 8; slot++)
		putf(L "G%d1f;", slot);

	put("\37721\337C Gr\365\342e \341\357 5\344s \176\r\n\007\016" ESC "[1m\245\260");
	EXPECT_SHOWN("█21°C Grüße äö 5µs →|₇₆·-");
	EXPECT_EQ(0x1f, first_code());
}

TEST_F(font, kana_come_from_either_width_with_their_marks)
{
	attach("s6a0069 8bit 20x4");
	SET("user_glyphs", "0-7");
	for_each_string("ガッパー。", "ｶﾞｯﾊﾟｰ｡",
			"カ\u3099ッハ\u309aー。", "がっぱー。") {
		putf("\f%s", each);
		shown();
		EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "\xb6\xde\xaf\xca\xdf\xb0\xa1 ", 8))
			TH_LOG("%s shows as %s", each, glass());
	}

	EXPECT_EQ(-ERANGE, set("text", "1234567890123456789ガ"));
}

TEST_F(font, drawn_letters_stand_as_low_as_those_of_a02)
{
	attach(WITH_A02);
	put("Hн▀");
	EXPECT_TEXT("..........#####", dot_row(0, 3, false));
	EXPECT_TEXT("#...##...#.....", dot_row(7, 3, false));
}

TEST_F(font, text_follows_the_bank)
{
	static const char * const by_bank[] = { "@ä ₇ ₆", "@ä Ж ₆", "@ä ₇ ア" };

	for_each_string("ssd1803a spi 20x4", "us2066 spi 20x4") {
		attach(each);
		put("@ä Ж ア");
		for (int bank = 0; select_bank(bank); bank++)
			EXPECT_SHOWN(by_bank[bank]);
	}
}

TEST_F(font, a_ws0010_has_four_banks)
{
	static const char * const by_bank[] = {
		"ア ₇ ₆ ₅", "₇ Û ₆ ₅", "₇ Û ж ₆", "₇ ₆ ₅ ψ"
	};

	attach("ws0010 8bit 20x4");
	for (size_t bank = 0; bank < ARRAY_SIZE(by_bank); bank++) {
		SET("reset", "1");
		ASSERT_TRUE(select_bank(bank));
		put("ア Û ж ψ");
		EXPECT_SHOWN(by_bank[bank]);
	}
}

TEST_HARNESS_MAIN
