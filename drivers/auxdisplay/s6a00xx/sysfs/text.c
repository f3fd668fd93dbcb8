// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold text, and those that say how text is read and shown. */
#include <linux/string.h>

#include "sysfs.h"

static ssize_t show_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return s6a00xx_screen_get_text(&front->wanted.screen, buf, PAGE_SIZE);
}

static int store_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		      const char *buf, size_t len)
{
	return s6a00xx_screen_set_text(&front->wanted.screen, buf, len);
}

OTHER_SETTING(text);

static ssize_t show_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%s\n", s6a00xx_charset_names[front->wanted.screen.charset]);
}

static int store_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	int charset = s6a00xx_parse_charset(buf, len);

	if (charset < 0)
		return charset;

	front->wanted.screen.charset = charset;
	return 0;
}

OTHER_SETTING(charset);

static int store_row_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  const char *buf, size_t len)
{
	return s6a00xx_screen_set_rows(&front->wanted.screen, buf, len);
}

COMMAND(row_text);

static const char * const cursor_styles[] = {
	[S6A00XX_CURSOR_OFF] = "off",
	[S6A00XX_CURSOR_LINE] = "line",
	[S6A00XX_CURSOR_BLINK] = "blink",
};

static ssize_t show_cursor(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			   char *buf)
{
	const struct s6a00xx_placed_cursor *cursor = &front->wanted.screen.placed_cursor;

	if (cursor->style == S6A00XX_CURSOR_OFF)
		return sysfs_emit(buf, "%s\n", cursor_styles[cursor->style]);

	return sysfs_emit(buf, "%u %u %s\n", cursor->row, cursor->column,
			  cursor_styles[cursor->style]);
}

/* Takes "off", or a row, a column and a style, such as "1 15 line". */
static int store_cursor(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			const char *buf, size_t len)
{
	struct s6a00xx_screen *screen = &front->wanted.screen;
	unsigned int row = 0, column = 0;
	int style, style_at = 0;
	bool has_place;

	/* Nine digits cannot overflow. */
	has_place = sscanf(buf, "%9u %9u %n", &row, &column, &style_at) == 2;
	style = sysfs_match_string(cursor_styles, buf + style_at);
	if (style < 0 || strlen(buf) != len)
		return -EINVAL;
	if (style == S6A00XX_CURSOR_OFF ? has_place : !has_place)
		return -EINVAL;
	if (row >= screen->layout.rows || column >= s6a00xx_columns(screen))
		return -ERANGE;

	screen->placed_cursor = (struct s6a00xx_placed_cursor){ style, row, column };
	return 0;
}

OTHER_SETTING(cursor);

/* A ROM that samsung,character-rom cannot name belongs to one chip, so the chip's name is shown. */
static const char *rom_name(const struct s6a00xx_front *front, enum s6a00xx_rom rom)
{
	return rom < s6a00xx_rom_word_count ? s6a00xx_rom_words[rom] : front->chip_name;
}

static ssize_t show_character_rom(struct s6a00xx_front *front,
				  const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%s\n", rom_name(front, front->wanted.screen.layout.rom[0]));
}

static int store_character_rom(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			       const char *buf, size_t len)
{
	int rom = __sysfs_match_string(s6a00xx_rom_words, s6a00xx_rom_word_count, buf);

	if (sysfs_streq(buf, rom_name(front, front->start_rom)))
		rom = front->start_rom;
	if (rom < 0 || strlen(buf) != len)
		return -EINVAL;

	front->wanted.screen.layout.rom[0] = rom;
	return 0;
}

OTHER_SETTING(character_rom);

static struct attribute *text_attrs[] = {
	&character_rom_setting.attr.attr,
	&charset_setting.attr.attr,
	&cursor_setting.attr.attr,
	&row_text_setting.attr.attr,
	&text_setting.attr.attr,
	NULL
};

static umode_t text_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));

	/* On a chip with several fonts, rom_bank chooses among them. */
	if (attr == &character_rom_setting.attr.attr &&
	    s6a00xx_has(&front->wanted.screen.layout, S6A00XX_ROM_BANK))
		return 0;

	return attr->mode;
}

const struct attribute_group s6a00xx_text_group = {
	.attrs = text_attrs,
	.is_visible = text_is_visible,
};
