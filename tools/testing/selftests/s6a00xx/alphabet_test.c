// SPDX-License-Identifier: GPL-2.0
/* Cyrillic and Greek are legible with every ROM, and however few slots there are. */
#include "fixture.h"

/* Each has its capitals and then its small letters, in the same order. */
static const wchar_t * const alphabets[] = {
	L"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдеёжзийклмнопрстуфхцчшщъыьэюя",
	L"АБВГҐДЕЄЖЗИІЇЙОУЎЬабвгґдеєжзиіїйоуўь",
	L"БВГЃДЂЗЅЈКЌЛЉНЊЋЦЧЏбвгѓдђзѕјкќлљнњћцчџ",
	L"АӘГҒКҚНҢОӨУҰҮХҺаәгғкқнңоөуұүхһ",
	L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρστυφχψω",
};

static const char *reported(void)
{
	return on_one_line(get("text"));
}

static void set_letters(const wchar_t *letters, int count)
{
	char text[128] = {}, *end = text;

	while (count--)
		end += put_utf8(end, *letters++);
	if (set("text", text))
		rig_fail("'%s' was refused", text);
}

static const unsigned char *codes(void)
{
	static unsigned char row[GLASS_COLUMNS];
	struct glass_cells cells;

	shown();
	glass_cells(sim_state(), &cells);
	for (int column = 0; column < cells.columns; column++)
		row[column] = cells.code[0][column];

	return row;
}

#define WITH_CYRILLIC	"s6a0069 8bit 20x4 rom=cyrillic samsung,character-rom=cyrillic"

PANEL_FIXTURE(any_rom);
PANEL(any_rom, ks0073, "s6a0073 spi 20x4");
PANEL(any_rom, a00, "s6a0069 8bit 16x2");
PANEL(any_rom, a02, "s6a0069 8bit 16x2 rom=hd44780-a02 samsung,character-rom=hd44780-a02");
PANEL(any_rom, cyrillic, WITH_CYRILLIC);
PANEL(any_rom, four_slots, "s6a0072 8bit 16x1");
PANEL(any_rom, six_slots, "s6a0094 spi 16x2");

TEST_F(any_rom, each_letter_alone_shows_as_itself_and_like_no_other)
{
	for (size_t i = 0; i < ARRAY_SIZE(alphabets); i++) {
		char seen[2048] = "", look[32], utf8[5];

		for (const wchar_t *letter = alphabets[i]; *letter; letter++) {
			utf8[put_utf8(utf8, *letter)] = '\0';
			SET("text", utf8);
			EXPECT_TEXT(utf8, reported());

			sprintf(look, "<%s>", glyph_at(0, 0));
			if (!strcmp(look, "<rom>"))
				sprintf(look, "<%d>", codes()[0]);
			EXPECT_EQ(NULL, strstr(seen, look)) TH_LOG("%s is not distinct", utf8);
			strcat(seen, look);
		}
	}
}

/* Four letters in both cases, with four slots free. */
TEST_F(any_rom, as_many_letters_as_slots_never_look_alike)
{
	set("user_glyphs", panel.setup.model == LCDSIM_S6A0072 ? "\n" :
			   panel.setup.model == LCDSIM_S6A0094 ? "0-1" : "0-3");

	for (unsigned int number = 0; number < 60; number++) {
		const wchar_t *alphabet = alphabets[number % ARRAY_SIZE(alphabets)];
		int size = wcslen(alphabet) / 2;
		const unsigned char *code;
		wchar_t text[8];

		seed(number);
		for (int i = 0; i < 4; i++) {
			int letter = below(size);

			text[i] = alphabet[letter];
			text[i + 4] = alphabet[letter + size];
		}
		set_letters(text, 8);
		code = codes();
		for (int a = 0; a < 8; a++)
			for (int b = 0; b < a; b++)
				EXPECT_TRUE(code[a] != code[b] || text[a % 4] == text[b % 4])
					TH_LOG("seed %u: %s", number, reported());
	}
}

PANEL_FIXTURE(words);
PANEL(words, s6a0073, "s6a0073 spi 20x4");

TEST_F(words, take_look_alikes_from_the_rom_and_draw_the_rest)
{
	put("Привет, мир");
	EXPECT_SHOWN("Πp₇₆eτ, ₅₇p");
	EXPECT_TEXT("Привет, мир", reported());
	EXPECT_TEXT("0000111315191100", glyph_at(2, 0));

	put("\fΚαλημέρα κόσμε");
	EXPECT_SHOWN("Kαλ₇µ₆pα ₅ó₄µε");
	EXPECT_TEXT("Καλημέρα κόσμε", reported());
}

TEST_F(words, share_a_shape_between_cases_before_any_turns_latin)
{
	static const char * const by_slots[][2] = {
		{ "0-1", "Жжём Бим" },
		{ "0-2", "ЖжёМ БиМ" },
		{ "0-3", "жжёМ БиМ" },
		{ "0-4", "жжёМ БuМ" },
		{ "0-6", "жжeМ buМ" },
		{ "0-7", "JJeМ buМ" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(by_slots); i++) {
		SET("reset", "1");
		SET("user_glyphs", by_slots[i][0]);
		put("Жжём Бим");
		EXPECT_TEXT(by_slots[i][1], reported());
	}
}

TEST_F(words, give_the_last_slot_to_the_letter_that_would_be_misread)
{
	SET("user_glyphs", "0-6");
	put("ззззз эе");
	EXPECT_TEXT("zzzzz эе", reported());
	put("\fб ззззз");
	EXPECT_TEXT("b ззззз", reported());
}

TEST_F(words, may_come_with_their_accents_apart)
{
	put("и\u0306 е\u0308 α\u0301 ι\u0308\u0301 о\u0301 ᾄ");
	EXPECT_TEXT("й ё ά ΐ о ά", reported());
}

PANEL_FIXTURE(russian);
PANEL(russian, cyrillic_rom, WITH_CYRILLIC);

/* Each row comes with what the glass shows, where letters such as "o" are the Latin ones. */
static void expect_exact(struct __test_metadata *_metadata, const char * const rows[4][2])
{
	char text[256], on_glass[256];

	putf("%s\n%s\n%s\n%s", rows[0][0], rows[1][0], rows[2][0], rows[3][0]);
	sprintf(text, "%s|%s|%s|%s", rows[0][0], rows[1][0], rows[2][0], rows[3][0]);
	sprintf(on_glass, "%s|%s|%s|%s", rows[0][1], rows[1][1], rows[2][1], rows[3][1]);
	EXPECT_SHOWN(on_glass);
	EXPECT_TEXT(text, reported());
}

TEST_F(russian, a_full_screen_of_pushkin_is_exact_with_no_slot)
{
	static const char * const rows[][2] = {
		{ "Мороз и солнце; день", "Mopoз и coлнцe; дeнь" },
		{ "чудесный! Ещё ты", "чyдecный! Eщё ты" },
		{ "дремлешь, друг", "дpeмлeшь, дpyг" },
		{ "прелестный - Пора,", "пpeлecтный - Пopa," },
	};

	SET("user_glyphs", "0-7");
	expect_exact(_metadata, rows);
}

/* The ROM lacks only the capital soft sign. */
TEST_F(russian, the_whole_alphabet_is_exact_with_one_slot)
{
	static const char * const rows[][2] = {
		{ "АБВГДЕЁЖЗИЙКЛМНОПРСТ",
		  "AБBГДEЁЖЗИЙKЛMHOПPCT" },
		{ "УФХЦЧШЩЪЫЬЭЮЯ «№»", "УФXЦЧШЩЪЫ₇ЭЮЯ «№»" },
		{ "абвгдеёжзийклмнопрст",
		  "aбвгдeёжзийклмнoпpcт" },
		{ "уфхцчшщъыьэюя", "yфxцчшщъыьэюя" },
	};

	SET("user_glyphs", "0-6");
	expect_exact(_metadata, rows);
}

TEST_HARNESS_MAIN
