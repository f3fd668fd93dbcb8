// SPDX-License-Identifier: GPL-2.0
/* The attributes that hold text, and those that say how text is read and shown. */
#include <linux/slab.h>
#include <linux/string.h>

#include "sysfs.h"

static ssize_t show_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	s6a00xx_glyphs_assign(s6a00xx_base(front));

	return s6a00xx_screen_get_text(s6a00xx_base(front), 0, buf);
}

static int store_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		      const char *buf, size_t len)
{
	return s6a00xx_screen_set_text(s6a00xx_base(front), buf, len);
}

READ_WRITE(text);

static ssize_t show_glass(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  char *buf)
{
	return s6a00xx_glass_get_text(s6a00xx_compose_glass(&front->wanted.stack), buf);
}

READ_ONLY(glass);

/* It reads as one line, so that it can be saved like any other setting. */
static ssize_t show_shutdown_text(struct s6a00xx_front *front,
				  const struct s6a00xx_setting *setting, char *buf)
{
	const char *c;
	int len = 0;

	for (c = front->shutdown_text; c && *c; c++) {
		if (*c == '\n' || (*c == '\\' && c[1] && strchr("n\n\\", c[1])))
			buf[len++] = '\\';
		buf[len++] = *c == '\n' ? 'n' : *c;
	}
	buf[len++] = '\n';

	return len;
}

static void unescape_rows(char *text)
{
	const char *c;

	for (c = text; *c; c++) {
		bool escaped = *c == '\\' && (c[1] == 'n' || c[1] == '\\');

		c += escaped;
		*text++ = escaped && *c == 'n' ? '\n' : *c;
	}
	*text = '\0';
}

static int store_shutdown_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			       const char *buf, size_t len)
{
	struct s6a00xx_screen *base = s6a00xx_base(front);
	u32 cells[S6A00XX_MAX_RAM];
	char *text;
	int ret;

	if (strlen(buf) != len)
		return -EINVAL;
	/* show_shutdown_text() may escape each byte as two, and that must fit a page. */
	if (len >= S6A00XX_FRAME_BYTES / 2)
		return -ERANGE;

	text = kstrdup(buf, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	unescape_rows(text);
	for (len = strlen(text); len && strchr(" \t\r\n", text[len - 1]); len--)
		text[len - 1] = '\0';

	ret = s6a00xx_parse_text(text, len, cells, base->layout.rows, s6a00xx_columns(base));
	if (!ret) {
		kfree(front->shutdown_text);
		front->shutdown_text = len ? text : NULL;
	}
	if (ret || !len)
		kfree(text);

	return ret;
}

READ_WRITE(shutdown_text);

static ssize_t show_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%s\n", s6a00xx_charset_names[s6a00xx_base(front)->charset]);
}

static int store_charset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	int charset = s6a00xx_parse_charset(buf, len);

	if (charset < 0)
		return charset;

	s6a00xx_base(front)->charset = charset;
	return 0;
}

READ_WRITE(charset);

static int store_row_text(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  const char *buf, size_t len)
{
	return s6a00xx_screen_set_rows(s6a00xx_base(front), buf, len);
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
	const struct s6a00xx_placed_cursor *cursor = &s6a00xx_base(front)->placed_cursor;

	if (cursor->style == S6A00XX_CURSOR_OFF)
		return sysfs_emit(buf, "%s\n", cursor_styles[cursor->style]);

	return sysfs_emit(buf, "%u %u %s\n", cursor->row, cursor->column,
			  cursor_styles[cursor->style]);
}

/* Takes "off", or a row, a column and a style, such as "1 15 line". */
static int store_cursor(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			const char *buf, size_t len)
{
	struct s6a00xx_screen *screen = s6a00xx_base(front);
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
	if (!s6a00xx_can_place_cursor(screen, row, column))
		return -ERANGE;

	screen->placed_cursor = (struct s6a00xx_placed_cursor){ style, row, column };
	return 0;
}

READ_WRITE(cursor);

/* A ROM that samsung,character-rom cannot name belongs to one chip, so the chip's name is shown. */
static const char *rom_name(struct s6a00xx_front *front, enum s6a00xx_rom rom)
{
	return rom < s6a00xx_rom_word_count ? s6a00xx_rom_words[rom] : front->chip_name;
}

static ssize_t show_character_rom(struct s6a00xx_front *front,
				  const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%s\n", rom_name(front, s6a00xx_base(front)->layout.rom[0]));
}

static int store_character_rom(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			       const char *buf, size_t len)
{
	int rom = __sysfs_match_string(s6a00xx_rom_words, s6a00xx_rom_word_count, buf);

	if (sysfs_streq(buf, rom_name(front, front->start_rom)))
		rom = front->start_rom;
	if (rom < 0 || strlen(buf) != len)
		return -EINVAL;

	s6a00xx_base(front)->layout.rom[0] = rom;
	return 0;
}

READ_WRITE(character_rom);

static struct attribute *text_attrs[] = {
	&character_rom_setting.attr.attr,
	&charset_setting.attr.attr,
	&cursor_setting.attr.attr,
	&glass_setting.attr.attr,
	&row_text_setting.attr.attr,
	&shutdown_text_setting.attr.attr,
	&text_setting.attr.attr,
	NULL
};

static umode_t text_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));

	/* On a chip with several fonts, rom_bank chooses among them. */
	if (attr == &character_rom_setting.attr.attr &&
	    s6a00xx_has(&s6a00xx_base(front)->layout, S6A00XX_ROM_BANK))
		return 0;

	return attr->mode;
}

const struct attribute_group s6a00xx_text_group = {
	.attrs = text_attrs,
	.is_visible = text_is_visible,
};
