// SPDX-License-Identifier: GPL-2.0
/* Sends each knob to whatever serves it: an attribute, picture.c, light.c or the handle itself. */
#include "light.h"

/* What "knobs" gives where there is no folder. */
#define DEVICE_KNOBS	"cgram\ncharset\nchip\ncolumns\ncursor\nflush\nglass\nglyph_slots\n" \
			"has_dev_lcd\nlabel\nline_cells\nrow_text\nrows\ntext\nuser_glyphs\n"

/* The chip's RAM holds the base picture, which a program on a layer must leave alone. */
static bool is_hidden(const struct s6a00xx_lcd *lcd, const char *knob)
{
	return lcd->info.layer && !strcmp(knob, "ddram");
}

static bool presses_keys(const struct s6a00xx_lcd *lcd, const char *knob)
{
	return lcd->backend->ops->press_key && !strcmp(knob, "press");
}

int s6a00xx_lcd_has(struct s6a00xx_lcd *lcd, const char *knob)
{
	if (!strcmp(knob, "keys")) {
		[[gnu::cleanup(close_if_open)]] int fd = lcd->backend->ops->open_keys(lcd->backend);

		return fd == -ENOENT ? 0 : R_OK;
	}

	if (is_hidden(lcd, knob) || lcd_refresh(lcd))
		return 0;
	if (is_light_knob(knob))
		return light_has(lcd, knob) ? R_OK | W_OK : 0;
	if (is_any_of(knob, "name", "path", "layers", "knobs"))
		return R_OK;

	return presses_keys(lcd, knob) ? W_OK :
	       picture_access(knob) ?: lcd->backend->ops->access(lcd->backend, knob);
}

/* Root may open any attribute either way, so errno cannot tell of a read-only or write-only one. */
static int explain_access(struct s6a00xx_lcd *lcd, const char *knob, int ret, int needed)
{
	int access = has_failed(ret) ? s6a00xx_lcd_has(lcd, knob) : 0;

	if (access && !(access & needed))
		return lcd_fail(lcd, -EINVAL, "%s can only be %s", knob,
				needed == R_OK ? "set" : "read");

	return lcd_explain(lcd, knob, ret);
}

static int get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	const struct backend_ops *ops = lcd->backend->ops;
	bool in_picture = picture_access(knob) & R_OK;
	bool is_size = is_any_of(knob, "rows", "columns");
	int ret = -ENOENT;

	if (!strcmp(knob, "name"))
		return sprintf(value, "%s\n", lcd->name);
	if (!strcmp(knob, "path"))
		return sprintf(value, "%.4000s\n", access(lcd->path, F_OK) ? "" : lcd->path);
	if (is_light_knob(knob))
		return light_get(lcd, knob, value);
	if (!strcmp(knob, "knobs")) {
		ret = ops->list_attributes(lcd->backend, value, VALUE_SIZE);
		return ret < 0 ? sprintf(value, DEVICE_KNOBS) : MIN(ret, VALUE_SIZE - 1);
	}

	/*
	 * Prefer picture.c for a layer's own knobs, and for the sizes, which the device gives
	 * faster than sysfs.
	 */
	if (!(in_picture && (lcd->info.layer || is_size)) && !is_hidden(lcd, knob))
		ret = ops->read_attribute(lcd->backend, knob, value, VALUE_SIZE);

	return ret == -ENOENT && in_picture ? picture_get(lcd, knob, value) :
					      explain_access(lcd, knob, ret, R_OK);
}

ssize_t s6a00xx_lcd_get(struct s6a00xx_lcd *lcd, const char *knob, char *buffer, size_t size)
{
	struct output output = { buffer, size, 0 };
	char value[VALUE_SIZE];
	int len = 0;

	if (!strcmp(knob, "layers"))
		lcd_list_layers(lcd, &output);
	else
		len = get(lcd, knob, value);
	output_add(&output, value, MAX(len, 0));

	return len < 0 ? len : (ssize_t)output.len;
}

int s6a00xx_lcd_number(struct s6a00xx_lcd *lcd, const char *knob)
{
	char value[16], *end;
	int ret = s6a00xx_lcd_get(lcd, knob, value, sizeof(value));
	long number = strtol(value, &end, 10);

	if (ret >= 0 && (end == value || *end != '\n' || number < 0 || number > INT_MAX))
		return lcd_fail(lcd, -EINVAL, "%s is not a number", knob);

	return ret < 0 ? ret : number;
}

static int reset_layer(struct s6a00xx_lcd *lcd)
{
	lcd->frame = (struct s6a00xx_frame){
		.parts = S6A00XX_PART_GLYPHS | S6A00XX_PART_CURSOR | S6A00XX_PART_CHARSET,
		.free_glyphs = ALL_SLOTS(&lcd->info),
	};
	return lcd_put_lines(lcd, S6A00XX_SCREEN, "", 0) ?: lcd_send(lcd);
}

int s6a00xx_lcd_set(struct s6a00xx_lcd *lcd, const char *knob, const char *value, ssize_t len)
{
	size_t length = length_of(value, len);
	bool in_picture = picture_access(knob) & W_OK;
	bool is_held = lcd->held && is_any_of(knob, "cursor", "cgram");
	char word[VALUE_SIZE];
	int ret = -ENOENT;

	if (length >= VALUE_SIZE)
		return lcd_explain(lcd, knob, -ERANGE);
	if (is_light_knob(knob) || presses_keys(lcd, knob)) {
		if (!copy_as_string(word, value, length))
			return lcd_explain(lcd, knob, -EINVAL);
		return is_light_knob(knob) ? light_set(lcd, knob, word) : lcd_press_key(lcd, word);
	}
	if (lcd->info.layer && !strcmp(knob, "reset"))
		return reset_layer(lcd);

	if (!(in_picture && (lcd->info.layer || is_held)) && !is_hidden(lcd, knob))
		ret = lcd->backend->ops->write_attribute(lcd->backend, knob, value, length);

	/* A container may have the device, and a folder that is read-only. */
	if (in_picture && (is_held || !lcd->backend->has_only_sysfs) &&
	    (ret == -ENOENT || ret == -EROFS || ret == -EACCES))
		return picture_set(lcd, knob, value, length);

	return explain_access(lcd, knob, ret, W_OK);
}
