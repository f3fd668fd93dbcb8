// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes that describe or hold a picture, made from the calls of /dev/lcdN. They serve
 * a layer, which has no folder in sysfs, and a panel whose folder is out of reach.
 */
#include "lcd.h"

static const char * const charsets[] = { "utf-8", "raw", "hd44780", NULL };

int picture_access(const char *knob)
{
	if (is_any_of(knob, "text", "cursor", "charset", "cgram", "user_glyphs"))
		return R_OK | W_OK;
	if (is_any_of(knob, "row_text", "flush"))
		return W_OK;

	return is_any_of(knob, "glass", "chip", "label", "rows", "columns", "lines", "line_cells",
			 "glyph_slots", "has_dev_lcd", "number", "layer") ? R_OK : 0;
}

static int get_from_frame(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	struct s6a00xx_frame frame;
	struct buffer text;
	int ret = lcd_get_frame(lcd, strcmp(knob, "glass") ? 0 : S6A00XX_PART_GLASS, &frame, &text);

	if (ret)
		return ret;
	if (!strcmp(knob, "charset"))
		return sprintf(value, "%s\n", charsets[frame.charset]);
	if (!strcmp(knob, "user_glyphs"))
		return print_bit_list(value, frame.define_glyphs);
	if (!strcmp(knob, "cursor"))
		return print_cursor(value, &frame);

	if (!strcmp(knob, "cgram")) {
		text.len = 0;
		add_bytes(&text, frame.glyphs, lcd->info.glyph_slots * GLYPH_ROWS);
	}
	memcpy(value, text.bytes, text.len);
	return text.len;
}

int picture_get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	const struct s6a00xx_info *info = &lcd->info;
	int ret = lcd_refresh(lcd);
	const struct {
		const char *name;
		unsigned int value;
	} numbers[] = {
		{ "rows", info->rows }, { "columns", info->columns }, { "lines", info->lines },
		{ "line_cells", info->line_cells }, { "glyph_slots", info->glyph_slots },
		{ "number", info->number }, { "layer", info->layer },
		{ "has_dev_lcd", !!(info->flags & S6A00XX_INFO_DEFAULT) },
	};

	if (ret)
		return ret;
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!strcmp(knob, numbers[i].name))
			return sprintf(value, "%u\n", numbers[i].value);
	if (is_any_of(knob, "chip", "label"))
		return sprintf(value, "%s\n", strcmp(knob, "chip") ? info->label : info->chip);

	return get_from_frame(lcd, knob, value);
}

/* For text and row_text. Only the driver parses them, so they are never held back. */
static int send_text(struct s6a00xx_lcd *lcd, const char *knob, const char *text, size_t len)
{
	struct s6a00xx_frame frame = {
		.parts = strcmp(knob, "text") ? S6A00XX_PART_TEXT : S6A00XX_PART_SCREEN,
		.text = (uintptr_t)text,
		.text_size = len,
	};

	return lcd_explain(lcd, "text", len ? lcd_ioctl(lcd, S6A00XX_SET_FRAME, &frame) : 0) ?:
	       lcd_sync(lcd);
}

/* Each put function adds to the next frame, or returns the error that the attribute would. */
static int put_cursor(struct s6a00xx_lcd *lcd, const char *value)
{
	unsigned long position[2] = {};
	int style = parse_cursor(value, position);

	if (style < 0)
		return style;
	if (position[0] >= lcd->info.lines || position[1] >= MOST_COLUMNS)
		return -ERANGE;

	lcd->frame.parts |= S6A00XX_PART_CURSOR;
	lcd->frame.cursor_style = style;
	lcd->frame.cursor_row = position[0];
	lcd->frame.cursor_column = position[1];
	return 0;
}

static int put_charset(struct s6a00xx_lcd *lcd, const char *value)
{
	int charset = index_among(value, charsets);

	if (charset < 0)
		return charset;

	lcd->frame.parts |= S6A00XX_PART_CHARSET;
	lcd->frame.charset = charset;
	return 0;
}

/* If the bytes end within a glyph, the rest of it stays. */
static int put_cgram(struct s6a00xx_lcd *lcd, const char *bytes, size_t len)
{
	struct s6a00xx_frame now;
	int ret = lcd_get_frame(lcd, 0, &now, &(struct buffer){});

	if (ret || len > lcd->info.glyph_slots * GLYPH_ROWS)
		return ret ?: -ERANGE;

	memcpy(now.glyphs, bytes, len);
	for (size_t slot = 0; slot * GLYPH_ROWS < len; slot++)
		lcd_put_glyph(lcd, slot, now.glyphs[slot]);
	return 0;
}

/* The slots in the list keep their dots, or those that are held back. All others are freed. */
static int put_user_glyphs(struct s6a00xx_lcd *lcd, const char *list)
{
	struct s6a00xx_frame now;
	int slots = parse_slots(list);
	int ret = MIN(slots, 0) ?: lcd_get_frame(lcd, 0, &now, &(struct buffer){});

	if (ret || slots & ~ALL_SLOTS(&lcd->info))
		return ret ?: -ERANGE;

	for (int slot = 0; slots >> slot; slot++)
		if (slots & ~lcd->frame.define_glyphs & 1 << slot)
			lcd_put_glyph(lcd, slot, now.glyphs[slot]);
	lcd->frame.parts |= S6A00XX_PART_GLYPHS;
	lcd->frame.free_glyphs = ALL_SLOTS(&lcd->info) & ~slots;
	return 0;
}

static int put(struct s6a00xx_lcd *lcd, const char *knob, const char *value, size_t len)
{
	char string[VALUE_SIZE];

	if (!strcmp(knob, "cgram"))
		return put_cgram(lcd, value, len);
	if (!copy_as_string(string, value, len))
		return -EINVAL;
	if (!strcmp(knob, "cursor"))
		return put_cursor(lcd, string);

	return strcmp(knob, "charset") ? put_user_glyphs(lcd, string) : put_charset(lcd, string);
}

int picture_set(struct s6a00xx_lcd *lcd, const char *knob, const char *value, size_t len)
{
	if (!strcmp(knob, "flush"))
		return lcd_sync(lcd);
	if (is_any_of(knob, "text", "row_text"))
		return send_text(lcd, knob, value, len);

	return lcd_explain(lcd, knob, put(lcd, knob, value, len)) ?: lcd_send(lcd);
}
