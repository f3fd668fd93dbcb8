// SPDX-License-Identifier: GPL-2.0
/* /sys/class/s6a00xx/lcdN/: see Documentation/ABI/testing/sysfs-class-s6a00xx. */
#include <linux/slab.h>

#include "../light/light.h"
#include "../light/switch.h"
#include "../text/values.h"
#include "sysfs.h"

static ssize_t show_refresh_interval_ms(struct s6a00xx_front *front,
					const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.refresh_interval_ms);
}

static int store_refresh_interval_ms(struct s6a00xx_front *front,
				     const struct s6a00xx_setting *setting, const char *buf,
				     size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, 0, S6A00XX_DAY_MS, &ms);
	if (ret)
		return ret;

	front->wanted.refresh_interval_ms = ms;
	s6a00xx_schedule_refresh(front->flusher);
	return 0;
}

OTHER_SETTING(refresh_interval_ms);

static ssize_t show_idle_timeout_ms(struct s6a00xx_front *front,
				    const struct s6a00xx_setting *setting, char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.idle_timeout_ms);
}

static void set_idle_timeout(struct s6a00xx_wanted *wanted, unsigned int ms)
{
	lockdep_assert_held(&wanted->lock);

	wanted->idle_timeout_ms = ms;
	wanted->restart_idle_timer = true;
}

static int store_idle_timeout_ms(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				 const char *buf, size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, 0, S6A00XX_DAY_MS, &ms);
	if (ret)
		return ret;

	set_idle_timeout(&front->wanted, ms);
	return 0;
}

OTHER_SETTING(idle_timeout_ms);

static ssize_t show_turn_ms(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", front->wanted.turn_ms);
}

static void set_turn(struct s6a00xx_front *front, unsigned int ms)
{
	front->wanted.turn_ms = ms;
	if (front->wanted.stack.layers)
		s6a00xx_restart_turn(front->flusher);
}

static int store_turn_ms(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, 1, S6A00XX_DAY_MS, &ms);
	if (ret)
		return ret;

	set_turn(front, ms);
	return 0;
}

OTHER_SETTING(turn_ms);

/* A command takes only 1, or a word for it such as "on". */
static int parse_command(const char *buf, size_t len)
{
	unsigned int on;
	int ret;

	ret = s6a00xx_parse_switch(buf, len, &on);
	if (ret)
		return ret;

	return on ? 0 : -ERANGE;
}

/* Every write ends with a flush, so nothing is left to do here. */
static int store_flush(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		       const char *buf, size_t len)
{
	return parse_command(buf, len);
}

static int store_refresh(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 const char *buf, size_t len)
{
	int ret;

	ret = parse_command(buf, len);
	if (ret)
		return ret;

	s6a00xx_request_recovery(&front->wanted, S6A00XX_RECOVERY_RESYNC);
	return 0;
}

/* Programs own the layers and the display, cursor and blink switches, so a reset keeps those. */
static int store_reset(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		       const char *buf, size_t len)
{
	struct s6a00xx_screen *screen = s6a00xx_base(front);
	int ret;

	ret = parse_command(buf, len);
	if (ret)
		return ret;

	memcpy(screen->modes.knob, front->start.knob, sizeof(screen->modes.knob));
	screen->usual_font_width = front->start.knob[S6A00XX_FONT_WIDTH];
	s6a00xx_light_set(screen, front->start.knob[S6A00XX_BACKLIGHT]);
	s6a00xx_light_reset_color(front->flusher);
	screen->layout.rom[0] = front->start_rom;
	s6a00xx_screen_reset_text(screen);
	kfree(front->shutdown_text);
	front->shutdown_text = NULL;

	bitmap_zero(screen->icons, S6A00XX_MAX_ICONS);
	bitmap_zero(screen->icons_blink, S6A00XX_MAX_ICONS);
	bitmap_zero(screen->icons_reverse, S6A00XX_MAX_ICONS);
	s6a00xx_icons_pack(screen);

	set_idle_timeout(&front->wanted, 0);
	set_turn(front, S6A00XX_USUAL_TURN_MS);
	front->wanted.refresh_interval_ms = front->start_refresh_ms;
	s6a00xx_schedule_refresh(front->flusher);
	return 0;
}

COMMAND(flush);
COMMAND(refresh);
COMMAND(reset);

static ssize_t show_chip(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "%s\n", front->chip_name);
}

static ssize_t show_rows(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_base(front)->layout.rows);
}

static ssize_t show_columns(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			    char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_columns(s6a00xx_base(front)));
}

static ssize_t show_has_dev_lcd(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(front->has_dev_lcd));
}

static ssize_t show_label(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			  char *buf)
{
	return sysfs_emit(buf, "%s\n", front->label);
}

static ssize_t show_glyph_slots(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
				char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_base(front)->layout.glyphs);
}

static ssize_t show_line_cells(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			       char *buf)
{
	return sysfs_emit(buf, "%u\n", s6a00xx_base(front)->layout.span);
}

READ_ONLY(chip);
READ_ONLY(rows);
READ_ONLY(columns);
READ_ONLY(has_dev_lcd);
READ_ONLY(label);
READ_ONLY(glyph_slots);
READ_ONLY(line_cells);

static struct attribute *panel_attrs[] = {
	&chip_setting.attr.attr,
	&columns_setting.attr.attr,
	&flush_setting.attr.attr,
	&glyph_slots_setting.attr.attr,
	&has_dev_lcd_setting.attr.attr,
	&idle_timeout_ms_setting.attr.attr,
	&label_setting.attr.attr,
	&line_cells_setting.attr.attr,
	&refresh_setting.attr.attr,
	&refresh_interval_ms_setting.attr.attr,
	&reset_setting.attr.attr,
	&rows_setting.attr.attr,
	&turn_ms_setting.attr.attr,
	NULL
};

static const struct attribute_group panel_group = {
	.attrs = panel_attrs,
};

int s6a00xx_choose_attributes(struct s6a00xx_front *front)
{
	const struct attribute_group **group = front->groups;
	const struct attribute_group *defaults;

	*group++ = &panel_group;
	*group++ = &s6a00xx_knob_group;
	*group++ = &s6a00xx_light_group;
	*group++ = &s6a00xx_text_group;
	*group++ = &s6a00xx_ram_group;
	if (s6a00xx_base(front)->layout.ram_size[S6A00XX_ICONRAM])
		*group++ = &s6a00xx_icon_group;

	defaults = s6a00xx_record_defaults(front);
	if (IS_ERR(defaults))
		return PTR_ERR(defaults);

	*group = defaults;
	return 0;
}
