// SPDX-License-Identifier: GPL-2.0
/* Which attributes exist, what they refuse, and the RAMs. */
#include <dirent.h>
#include <sys/stat.h>

#include "fixture.h"

#define ABI_FILE	"/usr/share/sysfs-class-s6a00xx"

#define ALWAYS	"cgram charset chip columns dark_at_shutdown ddram flush has_dev_lcd refresh " \
		"cursor idle_timeout_ms refresh_interval_ms reset row_text rows text user_glyphs " \
		"glass glyph_slots label line_cells shutdown_text turn_ms "
#define ONE_ROM	ALWAYS "character_rom "
#define ICONS	"iconram icons icons_blink "
#define SET_2	ONE_ROM ICONS "cursor_invert font_width glyph_blink scroll_dots scroll_rows "
#define SET_1	SET_2 "mirror_x power_down reverse shift_rows "
#define S6A0094	ALWAYS ICONS "blink_rows contrast double_height_rows high_power line_shift " \
		"icons_blink_reverse max_contrast mirror_glyphs mirror_y power_down rom_bank "
#define LATER	ALWAYS "contrast cursor_invert font_width glyph_blink max_contrast mirror_x " \
		"mirror_y power_down reverse rom_bank scroll_dots scroll_rows shift_rows "

static const struct {
	const char *spec, *names;
} panels[] = {
	{ "s6a0072 4bit 16x1", ONE_ROM },
	{ "s6a0073 4bit 12x4 backlight", SET_1 "backlight flashing low_power " },
	{ "s6a0073 4bit 13x4", SET_1 },
	{ "s6a0073 4bit 12x4 samsung,extension-driver", SET_1 },
	{ "s6a0073 spi 24x2 samsung,instruction-set=2 ie-low", SET_2 "low_power " },
	{ "ks0074 8bit 16x2", SET_1 },
	{ "s6a0094 spi 16x3", S6A0094 },
	{ "s6a0069 backpack 16x2", ONE_ROM "backlight flashing " },
	{ "s6a0069 plate 16x2", ONE_ROM "backlight backlight_color flashing " },
	{ "ssd1803a spi 20x1", LATER ICONS },
	{ "us2066 i2c-native 16x2",
	  LATER "double_height_rows fade_blink fade_interval fade_out oled " },
};

/* The driver's attributes between spaces, so that a search can match whole words. */
static const char *list_attributes(void)
{
	DIR *directory = opendir(panel.sysfs);
	static char names[1024];
	struct dirent *entry;

	sprintf(names, " ");
	while ((entry = readdir(directory)))
		if (entry->d_type == DT_REG && strcmp(entry->d_name, "uevent") &&
		    strcmp(entry->d_name, "dev"))
			sprintf(strchr(names, '\0'), "%s ", entry->d_name);
	closedir(directory);

	return names;
}

#define for_each_name_in(text) \
	for (char *rest = strdupa(text), *name; (name = strtok_r(rest, " ", &rest));)

PANEL_FIXTURE(sysfs);

TEST_F(sysfs, has_just_the_attributes_that_chip_and_wiring_allow)
{
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		attach(panels[i].spec);
		EXPECT_EQ(0, strncmp(panels[i].spec, get("chip"), strlen(get("chip"))));
		EXPECT_EQ(strlen(panels[i].names) + 1, strlen(list_attributes()))
			TH_LOG("%s:%s", panels[i].spec, list_attributes());
		for_each_name_in(panels[i].names) {
			EXPECT_TRUE(has(name))
				TH_LOG("%s lacks %s", panels[i].spec, name);
		}
	}
}

TEST_F(sysfs, agrees_with_the_abi_document)
{
	static char document[32768], seen[8192], word[64];
	const char *what = "What:\t\t/sys/class/s6a00xx/lcd<N>/";
	struct stat status;

	ASSERT_GT(read_file(ABI_FILE, document, sizeof(document)), 0);
	for (size_t i = 0; i < ARRAY_SIZE(panels); i++) {
		attach(panels[i].spec);
		strcat(seen, list_attributes());

		for_each_name_in(list_attributes()) {
			const char *entry;

			sprintf(word, "%s%s\n", what, name);
			entry = strstr(document, word);
			ASSERT_NE(NULL, entry) TH_LOG("%s is not documented", name);

			stat(attribute(name), &status);
			EXPECT_TEXT(!(status.st_mode & 0200) ? "(RO)" :
				    status.st_mode & 0400 ? "(RW)" : "(WO)",
				    strndupa(strchr(entry, '('), 4));
		}
	}

	for (const char *at = document; (at = strstr(at, what)); at++) {
		const char *name = at + strlen(what);

		sprintf(word, " %.*s ", (int)strcspn(name, "\n"), name);
		/* The tests of the light and of saving look into the directories. */
		if (!strchr(word, '/'))
			EXPECT_NE(NULL, strstr(seen, word)) TH_LOG("no panel has%s", word);
	}
}

static const struct {
	const char *name, *good, *too_big;
} values[] = {
	{ "backlight", "1", "2" }, { "blink_rows", "0,3", "4" }, { "charset", "raw", NULL },
	{ "contrast", "31", "32" }, { "cursor_invert", "1", "10" },
	{ "dark_at_shutdown", "1", "2" },
	{ "double_height_rows", "1-2", "0-4" }, { "font_width", "6", "4" },
	{ "glyph_blink", "1", "2" }, { "high_power", "1", "2" }, { "icons", "3,58-59", "160" },
	{ "icons_blink", "3", "0,160" }, { "line_shift", "3", "4" }, { "low_power", "1", "2" },
	{ "mirror_glyphs", "1", "2" }, { "mirror_x", "1", "2" }, { "mirror_y", "1", "2" },
	{ "power_down", "1", "2" }, { "refresh_interval_ms", "60000", "86400001" },
	{ "reverse", "1", "99999999999" }, { "rom_bank", "3", "4" }, { "scroll_dots", "48", "49" },
	{ "scroll_rows", "0,3", "4" }, { "shift_rows", "2", "99999999999" },
	{ "user_glyphs", "1,5", "8" }, { "idle_timeout_ms", "86400000", "86400001" },
	{ "turn_ms", "86400000", "0" }, { "icons_blink_reverse", "7", "160" },
};

PANEL_FIXTURE(knobs);
PANEL(knobs, s6a0073, "s6a0073 4bit 12x4 backlight");
PANEL(knobs, s6a0094, "s6a0094 spi 16x3");

TEST_F(knobs, read_back_as_set_and_survive_a_new_start)
{
	for (size_t i = 0; i < ARRAY_SIZE(values); i++)
		if (has(values[i].name))
			SET(values[i].name, values[i].good);

	put(L "I");
	EXPECT_TEXT("", disagreement());
	for (size_t i = 0; i < ARRAY_SIZE(values); i++)
		if (has(values[i].name))
			EXPECT_TEXT(values[i].good, get(values[i].name));
}

TEST_F(knobs, refuse_a_bad_value_and_change_nothing)
{
	static char huge[8192];

	memset(huge, '0', sizeof(huge) - 1);
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		const char *name = values[i].name;

		if (!has(name))
			continue;

		SET(name, values[i].good);
		sim_clear_log();
		for_each_string("x", "-1", "1x", "1\n1", "1-", "0x1") {
			EXPECT_EQ(-EINVAL, set(name, each))
				TH_LOG("%s took '%s'", name, each);
		}
		EXPECT_EQ(-EINVAL, write_file(attribute(name), "1\0001", 3));
		EXPECT_EQ(-ERANGE, set(name, huge));
		if (values[i].too_big)
			EXPECT_EQ(-ERANGE, set(name, values[i].too_big)) TH_LOG("%s", name);

		EXPECT_TEXT(values[i].good, get(name));
		EXPECT_EQ(0, bus_bytes());
	}

	EXPECT_EQ(-ERANGE, set("flush", "0"));
	EXPECT_EQ(-EINVAL, set("refresh", "soon"));
}

TEST_F(knobs, are_put_back_by_reset)
{
	char *before[ARRAY_SIZE(values)];

	sleep_ms(5000);
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		before[i] = has(values[i].name) ? strdup(get(values[i].name)) : NULL;
		if (before[i])
			SET(values[i].name, values[i].good);
	}
	put("text" L "G21f1f1f1f1f1f1f1f;" L "L");

	SET("reset", "1");
	EXPECT_TEXT("", glass());
	EXPECT_TEXT("", disagreement());
	for (size_t i = 0; i < ARRAY_SIZE(values); i++) {
		if (!before[i])
			continue;
		EXPECT_TEXT(before[i], get(values[i].name)) TH_LOG("%s", values[i].name);
	}

	put("\f€");
	EXPECT_SHOWN(has("contrast") ? "₅" : "₇");
}

TEST_F(knobs, that_are_switches_take_words)
{
	for_each_string("on", "ON\n", "Y", "yes", "true", "01") {
		SET("power_down", "0");
		SET("power_down", each);
		EXPECT_TEXT("1", get("power_down"));
	}
	for_each_string("off", "Off\n", "n", "no", "false") {
		SET("power_down", "1");
		SET("power_down", each);
		EXPECT_TEXT("0", get("power_down"));
	}

	EXPECT_EQ(-EINVAL, set("power_down", "on\noff"));
	EXPECT_EQ(-EINVAL, set("power_down", "maybe"));
	SET("flush", "on");
}

TEST_F(sysfs, counts_the_icons_that_each_chip_can_drive)
{
	static const struct {
		const char *spec;
		int icons;
	} counts[] = {
		{ "s6a0073 4bit 12x4", 60 }, { "s6a0073 4bit 20x4", 80 },
		{ "s6a0073 4bit 20x4 samsung,font-width=6", 96 }, { "ks0074 4bit 16x4", 80 },
		{ "ks0074 4bit 13x4 samsung,font-width=6", 78 }, { "s6a0094 4bit 16x2", 160 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(counts); i++) {
		attach(counts[i].spec);
		EXPECT_EQ(-ERANGE, set_number("icons", counts[i].icons));
		EXPECT_EQ(0, set_number("icons", counts[i].icons - 1));
		EXPECT_EQ(counts[i].icons - 1, atoi(lit_icons(false)));
	}
}

TEST_F(sysfs, text_replaces_the_screen_while_dev_lcd_is_held)
{
	char padded[64];

	attach("s6a0073 4bit 8x4");
	put("held\n\n\nold" L "L");
	SET("text", BOM "a@b\r\n21°C\t€\n\n");
	EXPECT_TEXT("a@b|21°C ₇", glass());
	sprintf(padded, "%-8s\n21°C €%2s\n%8s\n%8s", "a@b", "", "", "");
	EXPECT_TEXT(padded, get("text"));
	SET("text", "12345678\t\r\n2\n3\n4\n\n   ");
	EXPECT_TEXT("12345678|2|3|4", glass());

	EXPECT_EQ(-ERANGE, set("text", "123456789"));
	EXPECT_EQ(-ERANGE, set("text", "1\n2\n3\n4\n5"));
	EXPECT_EQ(-EINVAL, set("text", "a" L "C"));
	EXPECT_SHOWN("12345678|2|3|4");
	SET("text", "\n");
	EXPECT_TEXT("", glass());
}

TEST_F(sysfs, row_text_replaces_one_row_with_its_hidden_columns)
{
	attach("s6a0072 4bit 8x2");
	put("top\nbottom");
	SET("row_text", "1 12345678more\n");
	EXPECT_TEXT("top|12345678", glass());
	put(L "L" L "L");
	EXPECT_SHOWN("p|345678mo");
	SET("row_text", "0\n");
	EXPECT_TEXT("|345678mo", glass());

	EXPECT_EQ(-ERANGE, set("row_text", "2 x"));
	EXPECT_EQ(-ERANGE, set("row_text", "0 x\ny"));
	EXPECT_EQ(-ERANGE, set("row_text", "0 12345678901234567890123456789012345678901"));
	EXPECT_EQ(-EINVAL, set("row_text", "0x"));
	EXPECT_EQ(-EINVAL, set("row_text", "x"));
}

PANEL_FIXTURE(rams);
PANEL(rams, s6a0072, "s6a0072 8bit 8x2");
PANEL(rams, s6a0073, "s6a0073 spi 16x2");
PANEL(rams, s6a0072_4bit_read, "s6a0072 4bit 16x1 read-back");
PANEL(rams, s6a0073_4bit_read, "s6a0073 4bit 20x4 read-back");
PANEL(rams, s6a0073_spi_read, "s6a0073 spi 20x4 read-back");
PANEL(rams, s6a0073_spi_gpio_read, "s6a0073 spi-gpio 20x4 read-back");
PANEL(rams, s6a0073_i2c_read, "s6a0073 i2c 20x4 read-back");
PANEL(rams, ks0074_8bit_read, "ks0074 8bit 32x2 read-back");
PANEL(rams, ks0074_spi_mode0_read, "ks0074 spi-mode0 32x1 read-back");
PANEL(rams, s6a0094_4bit_read, "s6a0094 4bit 16x2 read-back");
PANEL(rams, s6a0094_8bit_read, "s6a0094 8bit 16x3 read-back cs");
PANEL(rams, s6a0094_4bit_80_read, "s6a0094 4bit-80 16x4 read-back cs");
PANEL(rams, s6a0094_8bit_80_read, "s6a0094 8bit-80 16x4 read-back");
PANEL(rams, s6a0094_backpack_read, "s6a0094 backpack 16x2 read-back reset");
PANEL(rams, s6a0069_4bit_read, "s6a0069 4bit 16x2 read-back");
PANEL(rams, s6a0069_backpack_read, "s6a0069 backpack-low-data 40x2 read-back");
PANEL(rams, ssd1803a_4bit_read, "ssd1803a 4bit 20x4 read-back");
PANEL(rams, ssd1803a_spi_read, "ssd1803a spi 20x4 read-back no-cs");
PANEL(rams, ssd1803a_i2c_read, "ssd1803a i2c-native 20x4 read-back i2c-hz=400000");
PANEL(rams, ssd1803a_smbus_read, "ssd1803a i2c-native 20x2 read-back smbus");
PANEL(rams, us2066_8bit_80_read, "us2066 8bit-80 20x4 read-back");
PANEL(rams, us2066_smbus_bytes_read, "us2066 i2c-native 20x4 read-back smbus-bytes");
PANEL(rams, us2066_short_read, "us2066 i2c-native 16x2 read-back i2c-longest=7");

TEST_F(rams, are_written_whole_and_read_from_the_chip_if_allowed)
{
	static const int sizes[][3] = {
		{ 16, 32 }, { 80, 64, 16 }, { 80, 64, 16 }, { 80, 48, 32 },
		{ 80, 64 }, { 80, 64, 16 }, { 80, 64 },
	};
	static const char * const names[] = { "ddram", "cgram", "iconram" };
	unsigned char bytes[81], back[128];

	put(L "C" L "x3;");
	for (int ram = 0; ram < 3 && has(names[ram]); ram++) {
		int size = sizes[panel.setup.model][ram];
		struct lcdsim_chip chip;
		unsigned char *stored = !ram ? chip.ddram : ram == 1 ? chip.cgram : chip.iconram;

		for (size_t i = 0; i < sizeof(bytes); i++)
			bytes[i] = 37 * i + 11;
		EXPECT_EQ(-ERANGE, set_ram(names[ram], 0, bytes, size + 1));
		EXPECT_EQ(-ERANGE, set_ram(names[ram], size, bytes, 1));
		ASSERT_EQ(0, set_ram(names[ram], 0, bytes, size));

		chip = sim_state()->chip;
		for (int i = 0; i < size; i++)
			EXPECT_EQ(0, (stored[i] ^ bytes[i]) & (ram ? 0x1f : 0xff));

		stored[size - 1] ^= 1;
		bytes[size - 1] ^= panel.read_back;
		sim_put("chip", &chip, sizeof(chip));
		ASSERT_EQ(size, read_file(attribute(names[ram]), (char *)back, sizeof(back)));
		EXPECT_EQ(0, memcmp(bytes, back, size)) TH_LOG("%s", names[ram]);
		EXPECT_TEXT("3,0", cursor());
	}
}

TEST_F(rams, ddram_reads_unshifted_and_shift_works_after_a_read)
{
	put("abc" L "L");
	EXPECT_EQ(0, strncmp("abc ", get("ddram"), 4));
	get("cgram");
	put(L "R" L "R");
	EXPECT_SHOWN(" abc");
}

TEST_F(sysfs, ddram_goes_row_after_row_however_the_chip_stores_it)
{
	attach("s6a0069 4bit 4x4 read-back");
	put("ab\ncd\nef\ngh");
	EXPECT_TEXT("ab  cd  ef  gh  ", get("ddram"));

	attach("s6a0069 4bit 16x1 read-back");
	ASSERT_EQ(0, set_ram("ddram", 0, "0123456789abcdef", 16));
	EXPECT_TEXT("0123456789abcdef", glass());
	EXPECT_TEXT("0123456789abcdef", get("ddram"));

	attach("ssd1803a spi 10x3 top-view read-back");
	put("top");
	EXPECT_EQ(60, strlen(get("ddram")));
	EXPECT_EQ(0, strncmp("top ", get("ddram"), 4));
}

TEST_HARNESS_MAIN
