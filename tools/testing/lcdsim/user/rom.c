// SPDX-License-Identifier: GPL-2.0
/*
 * The sign at each code of each character ROM, read from the makers' charts and
 * not from the driver's tables. □ is a code that CGRAM hides, or a sign that has
 * no name. ␣ is a cell that the chart leaves empty.
 */
#include "rom.h"

#define CGRAM_ROW	L"□□□□□□□□□□□□□□□□"
#define BLANK_ROW	L"␣␣␣␣␣␣␣␣␣␣␣␣␣␣␣␣"
#define HEBREW_ALEF	0x5d0
#define HEBREW_NUN	0x5e0

/*
 * Electronic Assembly's EA DIP204 datasheet, page 3. ROM A has the same signs in
 * section 15.1 of the SSD1803A's datasheet and 12.1 of the US2066's.
 * D0 to D4 are low bars, and only 1F is a block of all eight rows: see font.c.
 */
static const wchar_t ks0073[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ L"▶◀⏫⏬«»↖↗↙↘▲▼↵^ˇ█"
	/* 20 */ L" !\"#¤%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"¡ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZÄÖÑÜ§"
	/* 60 */ L"¿abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyzäöñüà"
	/* 80 */ L"°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤µ"
	/* 90 */ L"♪♬🔔♥◆T「」“”()αεδ∞"
	/* a0 */ L"@£$¥èéùìòÇᴾØøʳÅå"
	/* b0 */ L"Δ¢ΦτλΩπΨΣΘΞ⏺ÆæßÉ"
	/* c0 */ L"ΓΛΠΥ_ÈÊêçğŞşİı~◇"
	/* d0 */ L"■□▮□□ƒ█▊▌▍▎₧◦·↑→"
	/* e0 */ L"↓←ÁÍÓÚÝáíóúýÔôŮů"
	/* f0 */ L"ČĚŘŠŽčěřšž[\\]{|}";

/*
 * Samsung's KS0066-00 code map, and table 4 of Hitachi's HD44780U datasheet.
 * E7, EA, F0, F1 and F9 have tails for the 5x10 font. Unicode lacks E9, a raised -1,
 * and F8, a barred x, so they have the private codes that the driver reports.
 */
static const wchar_t hd44780_a00[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ BLANK_ROW
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ BLANK_ROW
	/* 90 */ BLANK_ROW
	/* a0 */ L"␣。「」、・ヲァィゥェォャュョッ"
	/* b0 */ L"ーアイウエオカキクケコサシスセソ"
	/* c0 */ L"タチツテトナニヌネノハヒフヘホマ"
	/* d0 */ L"ミムメモヤユヨラリルレロワン゛°"
	/* e0 */ L"αäβεµσρg√\uf8e9jˣ¢£ñö"
	/* f0 */ L"pqθ∞ΩüΣπ\uf8e8y千万円÷␣█";

/* Table 4 of the HD44780U's datasheet. D8 and F8 stand in Ø's places, but are upright. */
static const wchar_t hd44780_a02[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ L"▶◀“”⏫⏬⏺↵↑↓→←≤≥▲▼"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~⌂"
	/* 80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
	/* 90 */ L"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩"
	/* a0 */ L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
	/* b0 */ L"°±²³₧µ¶·ω¹º»¼½¾¿"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷φùúûüýþÿ";

/*
 * Section 15.2 of the SSD1803A's datasheet, and 12.2 of the US2066's. In rows a0 and
 * b0 the dots do not always tell a letter's case, or a breve from a caron.
 */
static const wchar_t rom_b[] =
	/* 00 */ BLANK_ROW
	/* 10 */ L"▶◀⏫⏬£¿¡♪□□✓␣␣␣␣␣"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~¦"
	/* 80 */ L"АБВГДЕЖЗИЙКЛМНОП"
	/* 90 */ L"РСТУФХЦЧШЩЪЫЬЭЮЯ"
	/* a0 */ L"ĂĄĆČĎĚĘĞğıİłŃŇŐŘ"
	/* b0 */ L"ŚŞşŠŢŤŮŰŹŻŽ␣␣␣␣␣"
	/* c0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
	/* d0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
	/* e0 */ L"àáâãäåæçèéêëìíîï"
	/* f0 */ L"ðñòóôõö÷øùúûüýþÿ";

/*
 * Section 15.3 of the SSD1803A's datasheet. Section 12.3 of the US2066's swaps F9 and FA.
 * The ST7032's 0D (table A1) and the ST7036's 0A (table 4) have the same signs as the first.
 */
static const wchar_t rom_c[] =
	/* 00 */ L"⌠⌡∞∇↵↑↓→←⌜⌝⌞⌟·®©"
	/* 10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"␣。「」、・ヲァィゥェォャュョッ"
	/* b0 */ L"ーアイウエオカキクケコサシスセソ"
	/* c0 */ L"タチツテトナニヌネノハヒフヘホマ"
	/* d0 */ L"ミムメモヤユヨラリルレロワン゛°"
	/* e0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* f0 */ L"˙¨˚`´½¼×÷≤≥«»≠√‾";

/*
 * Page 14 of Winstar's WH1602B-YYH-CTK datasheet, and section 9.2 of the AiP31068's.
 * The first has ¥ at 5C and the second has ¢, so that code has no name here.
 */
static const wchar_t cyrillic[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ BLANK_ROW
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[□]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz□□□↵□"
	/* 80 */ BLANK_ROW
	/* 90 */ BLANK_ROW
	/* a0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
	/* b0 */ L"ЮЯбвгёжзийклмнпт"
	/* c0 */ L"чшъыьэюя«»„”№¿ƒ£"
	/* d0 */ L"□□□□□□□□□↑↓□□□□·"
	/* e0 */ L"ДЦЩдфцщ´¨~éçĳ🔔□□"
	/* f0 */ L"¼⅓½¾□□□□□□□□□§¶█";

/*
 * Table 4 of the ST7066's datasheet, and the WS0010's second Western European table.
 * 12 to 19 are halves of tall signs.
 */
static const wchar_t st7066_0b[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ L"±≡□□□□□□□□≈∫□□²³"
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[\\]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}~Δ"
	/* 80 */ L"ÇüéâäàåçêëèïîìÄÅ"
	/* 90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
	/* a0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
	/* b0 */ L"˙¨°`´½¼×÷≤≥«»≠√‾"
	/* c0 */ L"⌠⌡∞∇↵↑↓→←⌜⌝⌞⌟·®©"
	/* d0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
	/* e0 */ L"βγδεζηθικλµνξπρσ"
	/* f0 */ L"τυχψω▼▶◀□□□□□□□□";

/*
 * The WS0010's first Western European table. Many signs from E1 on are ten dots high.
 * Those that a cell of eight rows would cut past reading have no name here.
 */
static const wchar_t ws0010_western_1[] =
	/* 00 */ CGRAM_ROW
	/* 10 */ BLANK_ROW
	/* 20 */ L" !\"#$%&'()*+,-./"
	/* 30 */ L"0123456789:;<=>?"
	/* 40 */ L"@ABCDEFGHIJKLMNO"
	/* 50 */ L"PQRSTUVWXYZ[¥]^_"
	/* 60 */ L"`abcdefghijklmno"
	/* 70 */ L"pqrstuvwxyz{|}→←"
	/* 80 */ L"ÛÙÚÜûùúÔÒÓºôòóö¿"
	/* 90 */ L"ÊÈÉËêèéëÅÄåâàáä□"
	/* a0 */ L"ªîìíï¡Ññ□□□□□□□Æ"
	/* b0 */ L"§±ĳ↑↓↵ƒ£□□□□¶½⅓¼"
	/* c0 */ L"øĿÐßç□¤□µØÿÃ¢ãÕõ"
	/* d0 */ L"˙¨°`´~÷«»ŀ\\×®©□≡"
	/* e0 */ L"α□□□□□ρg□□j□□□□□"
	/* f0 */ L"pqθ∞ΩβΣ□□y□□Й□□█";

/* The WS0010's English and Japanese table is A00, with Hebrew and Arabic in its gaps. */
static wchar_t ws0010_japanese(unsigned char code)
{
	if (code >= 0x10 && code <= 0x1f)
		return HEBREW_ALEF + code - 0x10;
	if (code >= 0x80 && code <= 0x8a)
		return HEBREW_NUN + code - 0x80;

	/* The chart is too coarse to tell the Arabic letters and their forms apart. */
	return code >= 0x8b && code <= 0x9f ? UNKNOWN_SIGN : hd44780_a00[code];
}

/* Its English and Russian table is the Cyrillic ROM, with three rows of A02 in the gaps. */
static wchar_t ws0010_russian(unsigned char code)
{
	if (code >= 0x10 && code <= 0x1f)
		return hd44780_a02[0xc0 + code - 0x10];
	if (code >= 0x80 && code <= 0x9f)
		return hd44780_a02[0xd0 + code - 0x80];

	return code == 0x5c ? L'¢' : cyrillic[code];
}

wchar_t rom_chart(enum lcdsim_font font, unsigned char code)
{
	switch (font) {
	case LCDSIM_FONT_KS0073:
	case LCDSIM_FONT_SSD1803A_A:
	case LCDSIM_FONT_US2066_A:
		return ks0073[code];
	case LCDSIM_FONT_A00:
		return hd44780_a00[code];
	case LCDSIM_FONT_A02:
		return hd44780_a02[code];
	case LCDSIM_FONT_SSD1803A_B:
	case LCDSIM_FONT_US2066_B:
		return rom_b[code];
	case LCDSIM_FONT_SSD1803A_C:
	case LCDSIM_FONT_ST7032:
	case LCDSIM_FONT_ST7036:
		return rom_c[code];
	case LCDSIM_FONT_US2066_C:
		return rom_c[code == 0xf9 ? 0xfa : code == 0xfa ? 0xf9 : code];
	case LCDSIM_FONT_CYRILLIC:
		return cyrillic[code];
	case LCDSIM_FONT_ST7066_0B:
	case LCDSIM_FONT_WS0010_WESTERN_2:
		return st7066_0b[code];
	case LCDSIM_FONT_WS0010_JAPANESE:
		return ws0010_japanese(code);
	case LCDSIM_FONT_WS0010_WESTERN_1:
		return ws0010_western_1[code];
	case LCDSIM_FONT_WS0010_RUSSIAN:
		return ws0010_russian(code);
	default:
		return code >= ' ' && code <= '~' ? code : UNKNOWN_SIGN;
	}
}

wchar_t rom_char(enum lcdsim_font font, unsigned char code)
{
	wchar_t sign = rom_chart(font, code);

	/* Not a space, so that a test sees a stray code. */
	return sign == EMPTY_SIGN ? UNKNOWN_SIGN : sign;
}
