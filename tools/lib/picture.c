// SPDX-License-Identifier: GPL-2.0
/*
 * The attributes that describe or hold a picture, made from the calls of /dev/lcdN. They serve
 * a layer, which has no folder in sysfs, and a panel whose folder is out of reach.
 */
#include "lcd.h"

static const char * const charset_names[] = { "utf-8", "raw", "hd44780" };
static const char * const cursor_styles[] = { "off", "line", "blink" };

static int find_word(const char * const *words, size_t count, const char *word)
{
	for (size_t i = 0; i < count; i++)
		if (!strcmp(words[i], word))
			return i;

	return -EINVAL;
}

int picture_access(const char *knob)
{
	static const char * const readable[] = {
		"text", "cursor", "charset", "cgram", "user_glyphs", "glass", "chip", "label",
		"rows", "columns", "lines", "line_cells", "glyph_slots", "has_dev_lcd", "number",
		"layer",
	};
	static const char * const writable[] = {
		"text", "cursor", "charset", "cgram", "user_glyphs", "row_text", "flush",
	};

	return (find_word(readable, ARRAY_SIZE(readable), knob) < 0 ? 0 : R_OK) |
	       (find_word(writable, ARRAY_SIZE(writable), knob) < 0 ? 0 : W_OK);
}

int parse_slots(const char *list)
{
	int slots = 0;

	for (char *end; *list && *list != '\n'; list = end + (*end == ',')) {
		unsigned long first = strtoul(list, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : first;

		if (!isdigit((u8)*list) || last < first)
			return -EINVAL;
		if (last >= S6A00XX_MAX_GLYPHS)
			return -ERANGE;
		slots |= (2 << last) - (1 << first);
	}

	return slots;
}

int print_bit_list(char value[SHORT_VALUE], unsigned int bits)
{
	int len = 0;

	for (int i = 0; bits >> i; i++) {
		bool after_one = bits << 1 & 1 << i, before_one = bits >> 1 & 1 << i;

		/* Of a run of ones, only the ends are written. */
		if (bits & 1 << i && !(after_one && before_one))
			len += sprintf(value + len, "%s%d", after_one ? "-" : len ? "," : "", i);
	}

	return len + sprintf(value + len, "\n");
}

int print_cursor(char value[SHORT_VALUE], const struct s6a00xx_frame *frame)
{
	if (frame->cursor_style == S6A00XX_CURSOR_OFF)
		return sprintf(value, "off\n");

	return sprintf(value, "%u %u %s\n", frame->cursor_row, frame->cursor_column,
		       cursor_styles[frame->cursor_style]);
}

static int get_from_frame(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	struct s6a00xx_frame frame;
	struct buffer text;
	int ret = lcd_get_frame(lcd, strcmp(knob, "glass") ? 0 : S6A00XX_PART_GLASS, &frame, &text);

	if (ret)
		return ret;
	if (!strcmp(knob, "charset"))
		return sprintf(value, "%s\n", charset_names[frame.charset]);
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
	if (!strcmp(knob, "chip") || !strcmp(knob, "label"))
		return sprintf(value, "%s\n", *knob == 'c' ? info->chip : info->label);

	return get_from_frame(lcd, knob, value);
}

/* For text and row_text. Only the driver parses them, so they are never held back. */
static int send_text(struct s6a00xx_lcd *lcd, const char *text, size_t len, bool numbered)
{
	struct s6a00xx_frame frame = {
		.parts = numbered ? S6A00XX_PART_TEXT : S6A00XX_PART_SCREEN,
		.text = (uintptr_t)text,
		.text_size = len,
	};
	int ret = len ? lcd_ioctl(lcd, S6A00XX_SET_FRAME, &frame) : 0;

	return ret ? lcd_explain(lcd, "text", ret) : lcd_sync(lcd);
}

/* Each put function adds to the next frame, or returns the error that the attribute would. */
static int put_cursor(struct s6a00xx_lcd *lcd, const char *word)
{
	unsigned int row = 0, column = 0;
	int style, style_at = 0;
	bool has_place = sscanf(word, "%9u %9u %n", &row, &column, &style_at) == 2;

	style = find_word(cursor_styles, ARRAY_SIZE(cursor_styles), word + style_at);
	if (style < 0 || (style == S6A00XX_CURSOR_OFF ? has_place : !has_place))
		return -EINVAL;
	if (row >= lcd->info.lines || column >= MOST_COLUMNS)
		return -ERANGE;

	lcd->frame.parts |= S6A00XX_PART_CURSOR;
	lcd->frame.cursor_style = style;
	lcd->frame.cursor_row = row;
	lcd->frame.cursor_column = column;
	return 0;
}

static int put_charset(struct s6a00xx_lcd *lcd, const char *word)
{
	int charset = find_word(charset_names, ARRAY_SIZE(charset_names), word);

	if (charset < 0)
		return charset;

	lcd->frame.parts |= S6A00XX_PART_CHARSET;
	lcd->frame.charset = charset;
	return 0;
}

/*
 * Claims @slots for the user. They keep their dots, but for the first @len bytes, which come from
 * @bytes. If @len is 0, all other slots are freed.
 */
static int put_glyphs(struct s6a00xx_lcd *lcd, unsigned int slots, const char *bytes, size_t len)
{
	struct s6a00xx_frame frame;
	struct buffer text;
	int ret = lcd_get_frame(lcd, 0, &frame, &text);

	if (ret || slots >> lcd->info.glyph_slots)
		return ret ?: -ERANGE;

	memcpy(frame.glyphs, bytes, len);
	for (unsigned int slot = 0; slots >> slot; slot++)
		if (slots & 1 << slot && (len || !(lcd->frame.define_glyphs & 1 << slot)))
			lcd_put_glyph(lcd, slot, frame.glyphs[slot]);

	lcd->frame.parts |= S6A00XX_PART_GLYPHS;
	if (!len)
		lcd->frame.free_glyphs = ~slots & ((1 << lcd->info.glyph_slots) - 1);
	return 0;
}

static int put(struct s6a00xx_lcd *lcd, const char *knob, const char *value, size_t len)
{
	char word[64];
	int slots;

	if (!strcmp(knob, "cgram") && len > sizeof(lcd->frame.glyphs))
		return -ERANGE;
	if (!strcmp(knob, "cgram"))
		return len ? put_glyphs(lcd, (1 << howmany(len, GLYPH_ROWS)) - 1, value, len) : 0;

	len -= len && value[len - 1] == '\n';
	if (len >= sizeof(word) || memchr(value, '\0', len))
		return -EINVAL;
	*(char *)mempcpy(word, value, len) = '\0';

	if (!strcmp(knob, "cursor"))
		return put_cursor(lcd, word);
	if (!strcmp(knob, "charset"))
		return put_charset(lcd, word);

	slots = parse_slots(word);
	return slots < 0 ? slots : put_glyphs(lcd, slots, "", 0);
}

int picture_set(struct s6a00xx_lcd *lcd, const char *knob, const char *value, size_t len)
{
	if (!strcmp(knob, "flush"))
		return lcd_sync(lcd);
	if (strstr(knob, "text"))
		return send_text(lcd, value, len, *knob == 'r');

	return lcd_explain(lcd, knob, put(lcd, knob, value, len)) ?: lcd_send(lcd);
}
