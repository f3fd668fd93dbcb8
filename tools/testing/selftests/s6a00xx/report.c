// SPDX-License-Identifier: GPL-2.0
/* Holds what the driver reports in sysfs against the simulated chip. */
#include <stdarg.h>

#include "actions.h"

static char complaint[1024];

[[gnu::format(printf, 1, 2)]]
static void complain(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	if (!*complaint)
		vsnprintf(complaint, sizeof(complaint), format, args);
	va_end(args);
}

static unsigned int number(const char *name)
{
	return has(name) ? atoi(get(name)) : 0;
}

static void read_list(const char *name, bool *bits, size_t count)
{
	char *at = has(name) ? (char *)get(name) : "";

	memset(bits, 0, count);
	while (*at) {
		size_t first = strtoul(at, &at, 10);
		size_t last = *at == '-' ? strtoul(at + 1, &at, 10) : first;

		memset(bits + first, true, last - first + 1);
		at += *at == ',';
	}
}

static unsigned int row_bits(const char *name)
{
	bool rows[4];

	read_list(name, rows, sizeof(rows));
	return rows[0] | rows[1] << 1 | rows[2] << 2 | rows[3] << 3;
}

static void compare(const char *name, unsigned int reported, unsigned int seen)
{
	if (reported != seen)
		complain("%s is %u, and the chip has %u", name, reported, seen);
}

static void compare_knob(const char *name, unsigned int seen)
{
	compare(name, number(name), seen);
}

static void compare_ks007x(const struct lcdsim_chip *chip)
{
	const struct lcdsim_look *look = &chip->look;
	unsigned int rows = row_bits("scroll_rows");

	if (panel.setup.rows < 4)
		rows = (rows & 1) * 3 + (rows & 2) * 6;

	compare("scroll_rows", rows, chip->dh ? 0 : look->hs * (rows || look->sq));
	compare("lines", panel.setup.rows, look->nw ? 4 : look->n + 1);
	compare("cursor_invert", number("cursor_invert") & look->bw, look->bw);
	compare("entry mode", 2, chip->id << 1 | chip->s);
	compare_knob("font_width", 5 + look->fw);
	compare_knob("glyph_blink", look->be);
	compare_knob("low_power", look->lp);
	compare_knob("mirror_x", look->bid);
	compare_knob("power_down", look->pd);
	compare_knob("reverse", look->rev);
	compare_knob("scroll_dots", look->sq);
}

static void compare_later(const struct lcdsim_state *state)
{
	const struct lcdsim_chip *chip = &state->chip;
	const struct lcdsim_look *look = &chip->look;
	unsigned int rows = row_bits("scroll_rows");

	compare("scroll_rows", rows, chip->dh ? 0 : look->hs * (rows || look->sq));
	compare("lines", panel.setup.rows, 2 * look->nw + look->n + 1);
	compare("cursor_invert", number("cursor_invert") & look->bw, look->bw);
	compare("entry mode", 2, chip->id << 1 | chip->s);
	compare("page", 0, chip->re | chip->is | chip->sd | chip->awaits);
	compare("double_height_rows", row_bits("double_height_rows"), glass_tall_lines(state));
	compare("display in power-down", 0, number("power_down") & look->d);
	compare_knob("contrast", look->ev);
	compare_knob("font_width", 5 + look->fw);
	compare_knob("glyph_blink", look->be);
	compare_knob("mirror_x", look->bds);
	compare_knob("mirror_y", !look->bdc);
	compare_knob("reverse", look->rev);
	compare_knob("rom_bank", look->rom);
	compare_knob("scroll_dots", look->sq);

	if (panel.setup.model == LCDSIM_US2066) {
		compare("fade", number("fade_blink") ? 3 : 2 * number("fade_out"), look->fade >> 4);
		compare_knob("fade_interval", look->fade & 0xf);
		compare("glyph codes", 0, look->opr);
		compare("segment pins", panel.setup.seg_pins, look->seg_pins);
	} else {
		compare_knob("power_down", look->pd);
		compare("supplies", 2 - panel.setup.external_v0 - panel.setup.external_divider,
			look->bon + look->don);
		compare("icons on", *get("icons") != '\0', look->ion * (*get("icons") != '\0'));
	}
}

static void compare_sitronix(const struct lcdsim_state *state)
{
	const struct lcdsim_chip *chip = &state->chip;
	const struct lcdsim_look *look = &chip->look;
	bool has_icons = has("icons") && *get("icons");

	compare("double_height_rows", row_bits("double_height_rows"), glass_tall_lines(state));
	compare("N", panel.setup.rows == 3 || (panel.setup.rows == 2 && !look->double_height),
		look->n);
	compare("entry mode", 2, chip->id << 1 | chip->s);
	compare("booster", !panel.setup.external_v0 && !number("power_down"), look->bon);
	compare("follower", !panel.setup.external_divider && !number("power_down"), look->don);
	compare("icons on", has_icons, look->ion && has_icons);
	compare_knob("contrast", look->ev);
}

/* Without its converter the glass is said to be only dim, so the display must be off too. */
static void compare_ws0010(const struct lcdsim_chip *chip)
{
	const struct lcdsim_look *look = &chip->look;

	compare("N", panel.setup.rows > 1, look->n);
	compare("entry mode", 2, chip->id << 1 | chip->s);
	compare("graphic mode or tall font", 0, look->graphic | look->f);
	compare("display in power-down", 0, number("power_down") & look->d);
	compare_knob("power_down", look->pd);
	compare_knob("rom_bank", look->rom);
}

static void compare_s6a0094(const struct lcdsim_look *look)
{
	compare("blink_rows", row_bits("blink_rows"), look->lb);
	compare("double_height_rows", row_bits("double_height_rows"), look->double_height);
	compare("supplies", number("power_down") ? 0 : 4,
		look->os + look->vc + look->vr + look->vf);
	compare_knob("contrast", look->ev);
	compare_knob("high_power", look->hpm);
	compare_knob("line_shift", look->ls);
	compare_knob("mirror_glyphs", look->ss);
	compare_knob("mirror_y", look->cs);
	compare_knob("power_down", look->ps);
	compare_knob("rom_bank", look->rom);
}

static void compare_ram(const char *name, const unsigned char *ram, unsigned int bits)
{
	char bytes[128];
	int len = has(name) ? read_file(attribute(name), bytes, sizeof(bytes)) : 0;

	if (len < 0)
		complain("%s: %s", name, strerror(-len));
	for (int i = 0; i < len; i++)
		compare(name, bytes[i] & bits, ram[i] & bits);
}

/* On a Sitronix chip these codes show ROM signs or repeat the glyphs, as the glass is strapped. */
static bool depends_on_straps(const struct lcdsim_state *state, int code)
{
	return lcdsim_is_sitronix(&state->setup) && code >= 8 && code < 16;
}

/* ROM C has signs at the glyphs' codes too, which cannot be shown. */
static bool is_in_rom(const struct lcdsim_state *state, wchar_t c)
{
	for (int code = 0; code < 256; code++)
		if (glass_glyph_slot(state, code) < 0 && !depends_on_straps(state, code) &&
		    rom_char(glass_font(state), code) == c)
			return c != UNKNOWN_SIGN;

	return false;
}

/* Pairs of a character and the commoner one that it looks like. */
static wchar_t plain_form(wchar_t c)
{
	static const wchar_t pairs[] =
		/* Greek */	L"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοoρpυuνvχxιı"
		/* more */	L"ΆÁΈÉΊÍΪÏΌÓΎÝίíϊïόó"
		/* more */	L"ύúϋüβßμµϹCϲcϳjͿJϴΘϕφ"
		/* Cyrillic */	L"АAВBЕEКKМMНHОOРPСCТT"
		/* more */	L"ХXІIЈJЅSҮYӀIԚQԜWЁËЇÏЀÈ"
		/* small */	L"аaеeоoрpсcуyхxіiјjѕsһhӏlԛqԝwёëїïѐè"
		/* Turkic */	L"ӐĂӒÄӓäӔÆӕæӦÖӧöӱÿҪÇҫç"
		/* as Greek */	L"ГΓДΔЛΛПΠФΦӨΘпπтτфφɛε"
		/* signs */	L"ĐÐƉÐ♫♬・·゜°‾¯"
		/* rarer */	L"\u212aK\u212bÅΫŸӑăӖĔӗĕћħƏӘəәǝә∆Δ∏Π"
		/* more */	L"∑Σ\u2126Ωкκĸκー-ｰ-ﾟ°･·∙·⋅·\u0387·"
		/* more */	L"≪«《«≫»》»●⏺⚫⏺⏹■◼■◾■►▶"
		/* more */	L"⏵▶◄◀⏴◀⏶▲⏷▼♦◆❤♥✔✓✘✗｡。"
		/* more */	L"｢「｣」､、ｦヲｧァｨィｩゥｪェｫォｬャ"
		/* more */	L"ｭュｮョｯッｱアｲイｳウｴエｵオｶカｷキ"
		/* more */	L"ｸクｹケｺコｻサｼシｽスｾセｿソﾀタﾁチ"
		/* more */	L"ﾂツﾃテﾄトﾅナﾆニﾇヌﾈネﾉノﾊハﾋヒ"
		/* more */	L"ﾌフﾍヘﾎホﾏマﾐミﾑムﾒメﾓモﾔヤﾕユ"
		/* more */	L"ﾖヨﾗラﾘリﾙルﾚレﾛロﾜワﾝンﾞ゛";

	for (const wchar_t *pair = pairs; *pair; pair += 2)
		if (pair[0] == c)
			return pair[1];

	return c;
}

/* A slot is reported by its number, or as a character that the ROM lacks or has too short. */
static bool cell_agrees(const struct lcdsim_state *state, int code, wchar_t reported)
{
	wchar_t sign = rom_char(glass_font(state), code);
	int slot = glass_glyph_slot(state, code);

	/* The driver cannot know what such a code shows, so it must never choose one for text. */
	if (depends_on_straps(state, code))
		return reported == 0xfffd;
	if (slot >= 0)
		return reported == slot || (reported >= L'█' && reported <= L'▏') ||
		       (reported >= ' ' && !is_in_rom(state, reported));
	if (sign == UNKNOWN_SIGN)
		return reported == 0xfffd || reported == ' ';

	return plain_form(reported) == plain_form(sign);
}

static wchar_t take_char(const char **text)
{
	unsigned char first = *(*text)++;
	wchar_t c = first & (first < 0x80 ? 0x7f : first < 0xe0 ? 0x1f : 0x0f);

	while ((**text & 0xc0) == 0x80)
		c = c << 6 | (*(*text)++ & 0x3f);

	return c;
}

static void compare_text(struct lcdsim_state state)
{
	int columns = number("columns");
	struct glass_cells cells;
	char text[1024];
	const char *at = text;

	/* These hide or move whole rows, and have been compared already. */
	state.chip.look.d = 1;
	state.chip.look.os = 1;
	state.chip.look.pd = 0;
	state.chip.look.ps = 0;
	state.chip.look.ls = 0;

	/* At double height a Sitronix chip with two rows has only the first line. */
	if (lcdsim_is_sitronix(&state.setup) && state.setup.rows == 2 && !state.chip.look.n)
		state.setup.rows = 1;
	else
		state.chip.look.double_height = 0;
	glass_cells(&state, &cells);
	read_file(attribute("text"), text, sizeof(text));

	for (int row = 0; row < cells.rows; row++, at++) {
		for (int column = 0; column < columns; column++) {
			wchar_t reported = take_char(&at);

			if (!cell_agrees(&state, cells.code[row][column], reported))
				complain("at %d,%d text has U+%04X, and the glass:\n%s", column,
					 row, reported, glass_text(&state));
		}
	}
}

static void compare_icons(const struct lcdsim_chip *chip)
{
	int group = has("font_width") ? number("font_width") : 5;
	struct lcdsim_state state = { .setup = panel.setup, .chip = *chip };
	struct glass_dots dots;
	bool icons[160];

	glass_dots(&state, false, &dots);
	read_list("icons", icons, sizeof(icons));
	for (int icon = 0; icon < dots.icon_count; icon++)
		compare("an icon", icons[icon],
			chip->iconram[icon / group] >> (group - 1 - icon % group) & 1);
}

const char *disagreement(void)
{
	int ret = set("flush", "1");
	struct lcdsim_state state = *sim_state();
	bool ks007x = has("font_width");

	if (ret)
		return strerror(-ret);

	complaint[0] = '\0';
	if (lcdsim_is_later(&state.setup))
		compare_later(&state);
	else if (ks007x)
		compare_ks007x(&state.chip);
	else if (state.setup.model == LCDSIM_S6A0094)
		compare_s6a0094(&state.chip.look);
	else if (lcdsim_is_sitronix(&state.setup))
		compare_sitronix(&state);
	else if (state.setup.model == LCDSIM_WS0010)
		compare_ws0010(&state.chip);

	compare_knob("backlight", glass_backlit(&state));
	compare_ram("cgram", state.chip.cgram, ks007x ? 0xff : 0x1f);
	compare_ram("iconram", state.chip.iconram, ks007x ? 0xff : 0xdf);
	compare_icons(&state.chip);
	compare_text(state);

	return complaint;
}
