// SPDX-License-Identifier: GPL-2.0
/* The attributes that are knobs: a switch, a small number, or a list of rows or slots. */
#include "../light/switch.h"
#include "../text/values.h"
#include "sysfs.h"

#define NUMBER_KNOB(_name, _knob, _high)					\
	SETTING(_name, 0644, show_number, store_number, S6A00XX_##_knob, 0, _high)

#define SWITCH_KNOB(_name, _knob)						\
	SETTING(_name, 0644, show_number, store_switch, S6A00XX_##_knob)

#define LIST_KNOB(_name, _knob)							\
	SETTING(_name, 0644, show_list, store_list, S6A00XX_##_knob)

static ssize_t show_number(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			   char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_base(front)->modes.knob[setting->knob]);
}

/* The chip decides the greatest contrast and ROM bank. */
static unsigned int highest(struct s6a00xx_front *front,
			    const struct s6a00xx_setting *setting)
{
	switch (setting->knob) {
	case S6A00XX_CONTRAST:
		return s6a00xx_base(front)->layout.max_contrast;
	case S6A00XX_ROM_BANK:
		return s6a00xx_base(front)->layout.max_rom_bank;
	default:
		return setting->high;
	}
}

static ssize_t show_highest(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", highest(front, setting));
}

static int store_number(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			const char *buf, size_t len)
{
	unsigned int value;
	int ret;

	ret = s6a00xx_parse_number(buf, len, setting->low, highest(front, setting), &value);
	if (ret)
		return ret;

	if (setting->knob == S6A00XX_FONT_WIDTH) {
		s6a00xx_set_font_width(s6a00xx_base(front), value);
		s6a00xx_base(front)->usual_font_width = value;
	}

	s6a00xx_base(front)->modes.knob[setting->knob] = value;
	return 0;
}

static int store_switch(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			const char *buf, size_t len)
{
	unsigned int on;
	int ret;

	ret = s6a00xx_parse_switch(buf, len, &on);
	if (ret)
		return ret;

	if (setting->knob == S6A00XX_BACKLIGHT) {
		s6a00xx_light_set_usual(s6a00xx_base(front), on);
		/* The idle timeout may have put the light out while the knob was 1. */
		front->wanted.restart_idle_timer |= on;
	}

	s6a00xx_base(front)->modes.knob[setting->knob] = on;
	return 0;
}

/* A list of rows ends at S6A00XX_MAX_ROWS: the S6A0094 has no such bits for its fifth line. */
static unsigned int list_length(struct s6a00xx_front *front, enum s6a00xx_knob knob)
{
	if (knob == S6A00XX_USER_GLYPHS)
		return s6a00xx_base(front)->layout.glyph_slots;

	return min_t(unsigned int, s6a00xx_reachable_lines(s6a00xx_base(front)), S6A00XX_MAX_ROWS);
}

static ssize_t show_list(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	unsigned long bits = s6a00xx_base(front)->modes.knob[setting->knob];

	return sysfs_emit(buf, "%*pbl\n", list_length(front, setting->knob), &bits);
}

static int store_list(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		      const char *buf, size_t len)
{
	u16 heights = s6a00xx_base(front)->layout.double_heights;
	unsigned long bits;
	int ret;

	ret = s6a00xx_parse_list(buf, len, &bits, list_length(front, setting->knob));
	if (ret)
		return ret;

	/* Some chips can double only certain sets of rows. */
	if (setting->knob == S6A00XX_DOUBLE_HEIGHT_ROWS && bits && heights &&
	    !(heights & BIT(bits)))
		return -EINVAL;

	s6a00xx_base(front)->modes.knob[setting->knob] = bits;
	return 0;
}

SWITCH_KNOB(backlight, BACKLIGHT);
SWITCH_KNOB(cursor_invert, CURSOR_INVERT);
SWITCH_KNOB(dark_at_shutdown, DARK_AT_SHUTDOWN);
SWITCH_KNOB(fade_blink, FADE_BLINK);
SWITCH_KNOB(fade_out, FADE_OUT);
SWITCH_KNOB(glyph_blink, GLYPH_BLINK);
SWITCH_KNOB(high_power, HIGH_POWER);
SWITCH_KNOB(low_power, LOW_POWER);
SWITCH_KNOB(mirror_glyphs, MIRROR_GLYPHS);
SWITCH_KNOB(mirror_x, MIRROR_X);
SWITCH_KNOB(mirror_y, MIRROR_Y);
SWITCH_KNOB(power_down, POWER_DOWN);
SWITCH_KNOB(reverse, REVERSE);
NUMBER_KNOB(fade_interval, FADE_INTERVAL, 15);
NUMBER_KNOB(line_shift, LINE_SHIFT, 3);
NUMBER_KNOB(scroll_dots, SCROLL_DOTS, S6A00XX_MAX_SCROLL_DOTS);
SETTING(contrast, 0644, show_number, store_number, S6A00XX_CONTRAST);
SETTING(max_contrast, 0444, show_highest, NULL, S6A00XX_CONTRAST);
SETTING(rom_bank, 0644, show_number, store_number, S6A00XX_ROM_BANK);
SETTING(font_width, 0644, show_number, store_number, S6A00XX_FONT_WIDTH, 5, 6);
LIST_KNOB(blink_rows, BLINK_ROWS);
LIST_KNOB(double_height_rows, DOUBLE_HEIGHT_ROWS);
LIST_KNOB(scroll_rows, SCROLL_ROWS);
LIST_KNOB(shift_rows, SHIFT_ROWS);
LIST_KNOB(user_glyphs, USER_GLYPHS);

static struct attribute *knob_attrs[] = {
	&backlight_setting.attr.attr,
	&blink_rows_setting.attr.attr,
	&contrast_setting.attr.attr,
	&cursor_invert_setting.attr.attr,
	&dark_at_shutdown_setting.attr.attr,
	&double_height_rows_setting.attr.attr,
	&fade_blink_setting.attr.attr,
	&fade_interval_setting.attr.attr,
	&fade_out_setting.attr.attr,
	&font_width_setting.attr.attr,
	&glyph_blink_setting.attr.attr,
	&high_power_setting.attr.attr,
	&line_shift_setting.attr.attr,
	&low_power_setting.attr.attr,
	&max_contrast_setting.attr.attr,
	&mirror_glyphs_setting.attr.attr,
	&mirror_x_setting.attr.attr,
	&mirror_y_setting.attr.attr,
	&power_down_setting.attr.attr,
	&reverse_setting.attr.attr,
	&rom_bank_setting.attr.attr,
	&scroll_dots_setting.attr.attr,
	&scroll_rows_setting.attr.attr,
	&shift_rows_setting.attr.attr,
	&user_glyphs_setting.attr.attr,
	NULL
};

static umode_t knob_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct s6a00xx_setting *setting = container_of(attr, typeof(*setting), attr.attr);
	struct s6a00xx_front *front = dev_get_drvdata(kobj_to_dev(kobj));

	return s6a00xx_has(&s6a00xx_base(front)->layout, setting->knob) ? attr->mode : 0;
}

const struct attribute_group s6a00xx_knob_group = {
	.attrs = knob_attrs,
	.is_visible = knob_is_visible,
};
