// SPDX-License-Identifier: GPL-2.0
/* What people type is what the glass shows. */
#include "fixture.h"

#define EURO		"07081e081e080700"
#define L_STROKE	"0c04060c04040e00"
#define A_OGONEK	"00000e010f110f03"
#define U_MACRON	"0e00111111110f00"
#define Z_DOT_CAPITAL	"04001f010204081f"

#define JOINER		"\u200d"
#define AS_EMOJI	"\ufe0f"
#define KEYCAP		"\u20e3"
#define WALES		"\U000e0067\U000e0062\U000e0077\U000e006c\U000e0073\U000e007f"

static const char *reported(void)
{
	return on_one_line(get("text"));
}

PANEL_FIXTURE(text);
PANEL(text, s6a0073, "s6a0073 8bit 20x4");

TEST_F(text, displaced_signs_come_out_right)
{
	put("a@b $5 21°C");
	EXPECT_SHOWN("a@b $5 21°C");
	EXPECT_EQ(0, memcmp(sim_state()->chip.ddram, "a\240b \2425 21\200C", 11));
}

TEST_F(text, all_printable_ascii_reads_correctly)
{
	for (char c = '!'; c <= '~'; c++) {
		putf("\f%c", c);
		EXPECT_TEXT(c == '`' ? "₇" : ((char []){ c, '\0' }), shown());
		EXPECT_TEXT(c == '`' ? "1008040000000000" : "rom", glyph_at(0, 0));
	}
}

TEST_F(text, a_near_sign_comes_from_the_rom)
{
	put("•–‘’");
	EXPECT_SHOWN("·-''");
}

TEST_F(text, five_languages_read_correctly)
{
	static const char * const sentences[][2] = {
		{ "Zwölf Boxkämpfer\nüben größere Stöße\nfür 5 €.",
		  "Zwölf Boxkämpfer|üben größere Stöße|für 5 ₇." },
		{ "À Noël, ma sœur a\ngoûté ce gâteau\nglacé près de l'île.",
		  "₇ No₆l, ma s₅ur a|go₄té ce g₃teau|glacé près de l'₂le." },
		{ "¿Quién añadió más\nazúcar aquí?\n¡El pingüino!",
		  "¿Quién añadió más|azúcar aquí?|¡El pingüino!" },
		{ "Příliš žluťoučký kůň\núpěl ďábelské ódy.",
		  "Příliš žlu₇oučký ků₆|úpěl ₅ábelské ódy." },
		{ "Zażółć gęślą jaźń.", "Za₇ó₆₅ g₄₃l₂ ja₁₀." },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sentences); i++) {
		putf("\f%s", sentences[i][0]);
		EXPECT_SHOWN(sentences[i][1]);
		EXPECT_TEXT(on_one_line(sentences[i][0]), reported());
	}

	EXPECT_TEXT(L_STROKE, glyph_at(4, 0));
	EXPECT_TEXT(A_OGONEK, glyph_at(11, 0));
	put("\fūŻ€");
	EXPECT_TEXT(U_MACRON, glyph_at(0, 0));
	EXPECT_TEXT(Z_DOT_CAPITAL, glyph_at(1, 0));
	EXPECT_TEXT(EURO, glyph_at(2, 0));
}

TEST_F(text, a_character_may_be_split_over_writes_and_opens)
{
	for (const char *byte = "é€🔔"; *byte; byte++) {
		put_bytes(byte, 1);
		shown();
		close_lcd();
	}
	put("!");
	EXPECT_SHOWN("é₇🔔!");
}

TEST_F(text, a_character_overwrites_one_cell_only)
{
	put("abcde\r🔔");
	EXPECT_SHOWN("🔔bcde");
}

TEST_F(text, the_last_column_takes_a_whole_character)
{
	char expected[128];

	put(L "x19;€\n" L "x18;éñö\n" L "x19;e\xcc\x81\n" L "x19;ae\xcc\x81");
	sprintf(expected, "%19s₇|%18séñ|%19sé|%19sa", "", "", "", "");
	EXPECT_SHOWN(expected);
}

TEST_F(text, bytes_that_are_not_utf8_are_windows_1252)
{
	put("caf\xe9");
	EXPECT_SHOWN("café");
	put(" \x80 \223a\x94 \xc4\xd6\xdc\xdf\n\xe4\n\xe0\xa3\r");
	EXPECT_SHOWN("café ₇ “a” ÄÖÜß|ä|à£");

	/* A surrogate, and an overlong "/". */
	put("\f\xed\xa1\xbf \xe0\x80\xaf");
	EXPECT_TEXT("í¡¿ à€¯", reported());
}

TEST_F(text, a_byte_order_mark_shows_nothing)
{
	put("xyz\r" BOM "a");
	EXPECT_SHOWN("ayz");
}

TEST_F(text, a_combining_accent_joins_its_letter)
{
	put("e\xcc\x81u\xcc\204a\xcc\xa8q\xcc\x81\n\xcc\201e");
	shown();
	put("\xcc\x80");
	EXPECT_TEXT("éūąq|è", reported());
	EXPECT_TEXT(U_MACRON, glyph_at(1, 0));
}

TEST_F(text, slots_of_the_user_are_never_taken)
{
	put(L "G71f1f1f1f1f1f1f1f;\006€ł");
	EXPECT_SHOWN("₆₅₄");
	EXPECT_EQ(0x1f, sim_state()->chip.cgram[56]);

	/* The euro moves out of a slot that the user wants. */
	put(L "G501;\005");
	EXPECT_TEXT(EURO, glyph_at(1, 0));
	EXPECT_TEXT("0100000000000000", glyph_at(3, 0));
	EXPECT_TEXT("5,7", get("user_glyphs"));
}

TEST_F(text, without_a_free_slot_a_near_sign_shows_until_one_is_freed)
{
	SET("user_glyphs", "0-6");
	put("ąłż€œ…’ế日");
	EXPECT_SHOWN("₇lzEo.'e?");
	EXPECT_TEXT("ąlzEo.'e?", reported());

	put("\ra");
	EXPECT_TEXT(L_STROKE, glyph_at(1, 0));
	SET("user_glyphs", "\n");
	EXPECT_TEXT("ałż€œ…'e?", reported());
}

TEST_F(text, raw_passes_bytes_through)
{
	EXPECT_TEXT("utf-8", get("charset"));
	SET("charset", "raw\n");
	put("$@é\x10\x03\xff");
	EXPECT_SHOWN("¤¡ΥÇ▶₃}");
	SET("charset", "utf-8");
	put("$\x03");
	EXPECT_SHOWN("¤¡ΥÇ▶₃}$₃");
}

TEST_F(text, controls_show_nothing)
{
	put("a\016b\017c\013d\177e\302\205f\032");
	EXPECT_SHOWN("abcdef");
}

TEST_F(text, charset_takes_only_its_three_names)
{
	for_each_string("hd44780", "raw", "utf-8") {
		SET("charset", each);
		EXPECT_EQ(-EINVAL, set("charset", "hd4478"));
		EXPECT_EQ(-EINVAL, set("charset", "\n"));
		EXPECT_TEXT(each, get("charset"));
	}
}

TEST_F(text, signs_show_as_themselves_or_else_as_near_ones)
{
	static const char * const lines[][3] = {
		/* written, with slots, without */
		{ "Sơn Tùng", "Sơn Tùng", "Son Tùng" },
		{ "70℉ ¾ ™ ≈ ✗ ⏸ ﬁ ＡＢ", "70℉ ¾ ™ ≈ ✗ ⏸ ﬁ AB",
		  "70F / T ~ x | f AB" },
		{ "┌──┐ ░▒▓ ▀▐", "┌──┐ ░▒▓ ▀▐",
		  "+--+ :#█ \"|" },
		{ "╔═╦╗┃╰╋", "┌─┬┐│└┼", "+-++|++" },
		{ "21℃ 5Ω 3‰ ⅓ ㎏ ①", "21℃ 5Ω 3‰ ⅓ k 1", "21C 5Ω 3% / k 1" },
		{ "★☆⭐ ✓✔✅ ♫♩🎵", "★☆★ ✓✔✓ ♫♪♪",
		  "*** vvv ♫♪♪" },
		{ "⏮⏪▶⏯⏹⏩⏭", "⏮⏪▶⏯⏹⏩⏭", "<<▶>⏹>>" },
		{ "🔇 ♡", "🔇 ♡", "x ♥" },
	};

	for (int column = 1; column <= 2; column++) {
		for (size_t i = 0; i < ARRAY_SIZE(lines); i++) {
			putf("\f%s", lines[i][0]);
			EXPECT_TEXT(lines[i][column], reported());
		}
		SET("user_glyphs", "0-7");
	}
}

TEST_F(text, an_emoji_takes_one_cell_however_it_is_made)
{
	for_each_string("👍🏽", "🇩🇪", "👨" JOINER "👩" JOINER "👧",
			"🏃🏿" JOINER "♀" AS_EMOJI, "🏳" AS_EMOJI JOINER "🌈",
			"❤" AS_EMOJI JOINER "🔥", "1" AS_EMOJI KEYCAP, "🏴" WALES, "🏽") {
		char row[128];

		put("\f" L "C-");
		for (const char *byte = each; *byte; byte++)
			put_bytes(byte, 1);
		EXPECT_TEXT("2,0", cursor()) TH_LOG("%s", each);

		/* The rest of it is not beyond the glass. */
		sprintf(row, "%19s%s", "", each);
		EXPECT_EQ(0, set("text", row));
	}

	put("\f👍🏽 🇩🇪🇫🇷|a" JOINER "b|👍" JOINER "c|👍👍");
	EXPECT_TEXT("👍 ⚑⚑|ab|👍c|👍👍", reported());
}

/* The first and the last row of dots, over three cells. */
static const char *edges(void)
{
	static char text[64];

	sprintf(text, "%s ", dot_row(0, 3, false));
	return strcat(text, dot_row(7, 3, false));
}

TEST_F(text, a_bar_is_even_and_keeps_its_height_as_it_grows)
{
	SET("user_glyphs", "0-7");
	put("█▊");
	EXPECT_TEXT("#########...... ...............", edges());
	put("\f██");
	EXPECT_TEXT("##########..... ...............", edges());
	put("\f██▏\n███");
	EXPECT_TEXT("###########.... ...............", edges());
}

TEST_F(text, stacked_blocks_are_all_eight_dots_high)
{
	put("▇█▌");
	EXPECT_TEXT(".....########.. #############..", edges());
	put("\f▌");
	shown();
	put("\f█\n█");
	EXPECT_TEXT("#####.......... #####..........", edges());
	put("\f█");
	EXPECT_TEXT("#####.......... #####..........", edges());
}

TEST_F(text, the_core_module_with_its_tables_stays_under_128_kib)
{
	char size[32];

	ASSERT_GT(read_file("/sys/module/s6a00xx/coresize", size, sizeof(size)), 0);
	TH_LOG("%d KiB", atoi(size) / 1024);
	EXPECT_LT(atoi(size), 128 * 1024);
}

PANEL_FIXTURE(unknown_rom);
PANEL(unknown_rom, s6a0072, "s6a0072 8bit 16x1");
PANEL(unknown_rom, s6a0094, "s6a0094 8bit 16x2");

TEST_F(unknown_rom, is_trusted_for_ascii_only)
{
	put("$@`~°");
	EXPECT_SHOWN(panel.setup.model == LCDSIM_S6A0072 ? "$@`~₃" : "$@`~₅");
	EXPECT_TEXT("0c12120c00000000", glyph_at(4, 0));
}

TEST_F(unknown_rom, gets_a_different_glyph_for_each_european_letter_and_block)
{
	static const wchar_t letters[] =
		/* west */	L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞß"
		/* small */	L"àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ"
		/* A to H */	L"ĀāĂăĄąĆćĊċČčĎďđĒēĖėĘęĚěĞğĠġĢģĦħ"
		/* I to R */	L"ĪīĮįİıĶķĹĺĻļĽľŁłŃńŅņŇňŐőŒœŔŕŘř"
		/* S to U */	L"ŚśŞşŠšȘșŢţŤťȚțŪūŮůŰűŲų"
		/* W to Z */	L"ŴŵŶŷŸŹźŻżŽž"
		/* signs */	L"¡¿€▁▂▃▄▅▆▇█▎▍▌▊";
	static char seen[8192];

	for (const wchar_t *letter = letters; *letter; letter++) {
		char utf8[5] = {};

		put_utf8(utf8, *letter);
		SET("text", utf8);
		EXPECT_TEXT(utf8, reported());
		EXPECT_EQ(NULL, strstr(seen, glyph_at(0, 0))) TH_LOG("%s is not distinct", utf8);
		sprintf(strchr(seen, '\0'), "%s ", glyph_at(0, 0));
	}
}

TEST_HARNESS_MAIN
