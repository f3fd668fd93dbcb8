// SPDX-License-Identifier: GPL-2.0
/* /sys/class/s6a00xx/lcdN/: see Documentation/ABI/testing/sysfs-class-s6a00xx. */
#include <linux/slab.h>

#include "../light/light.h"
#include "../light/switch.h"
#include "../text/values.h"
#include "sysfs.h"

#define IN_WANTED(member)	offsetof(struct s6a00xx_wanted, member)
#define IN_LAYOUT(member)	offsetof(struct s6a00xx_layout, member)

static unsigned int *time_of(struct s6a00xx_front *front, const struct s6a00xx_setting *setting)
{
	return (void *)&front->wanted + setting->offset;
}

/* Sets one of the times in front->wanted, and starts its timer afresh. */
static void set_time(struct s6a00xx_front *front, unsigned int *time, unsigned int ms)
{
	struct s6a00xx_wanted *wanted = &front->wanted;

	lockdep_assert_held(&wanted->lock);

	*time = ms;
	if (time == &wanted->refresh_interval_ms)
		s6a00xx_schedule_refresh(front->flusher);
	if (time == &wanted->idle_timeout_ms)
		wanted->restart_idle_timer = true;
	if (time == &wanted->turn_ms && wanted->stack.layers)
		s6a00xx_restart_turn(front->flusher);
}

static ssize_t show_time(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	return sysfs_emit(buf, "%u\n", *time_of(front, setting));
}

static int store_time(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
		      const char *buf, size_t len)
{
	unsigned int ms;
	int ret;

	ret = s6a00xx_parse_number(buf, len, setting->low, S6A00XX_DAY_MS, &ms);
	if (ret)
		return ret;

	set_time(front, time_of(front, setting), ms);
	return 0;
}

SETTING(refresh_interval_ms, 0644, show_time, store_time, .offset = IN_WANTED(refresh_interval_ms));
SETTING(idle_timeout_ms, 0644, show_time, store_time, .offset = IN_WANTED(idle_timeout_ms));
SETTING(turn_ms, 0644, show_time, store_time, .low = 1, .offset = IN_WANTED(turn_ms));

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
	s6a00xx_light_set_usual(screen, front->start.knob[S6A00XX_BACKLIGHT]);
	s6a00xx_light_reset_color(front->flusher);
	screen->layout.rom[0] = front->start_rom;
	s6a00xx_screen_reset_text(screen);
	kfree(front->shutdown_text);
	front->shutdown_text = NULL;

	bitmap_zero(screen->icons, S6A00XX_MAX_ICONS);
	bitmap_zero(screen->icons_blink, S6A00XX_MAX_ICONS);
	bitmap_zero(screen->icons_reverse, S6A00XX_MAX_ICONS);
	s6a00xx_icons_pack(screen);

	set_time(front, &front->wanted.idle_timeout_ms, 0);
	set_time(front, &front->wanted.turn_ms, S6A00XX_USUAL_TURN_MS);
	set_time(front, &front->wanted.refresh_interval_ms, front->start_refresh_ms);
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

static ssize_t show_size(struct s6a00xx_front *front, const struct s6a00xx_setting *setting,
			 char *buf)
{
	const u8 *layout = (u8 *)&s6a00xx_base(front)->layout;

	return sysfs_emit(buf, "%u\n", layout[setting->offset]);
}

READ_ONLY(chip);
READ_ONLY(columns);
READ_ONLY(has_dev_lcd);
READ_ONLY(label);
SETTING(rows, 0444, show_size, .offset = IN_LAYOUT(rows));
SETTING(glyph_slots, 0444, show_size, .offset = IN_LAYOUT(glyph_slots));
SETTING(line_cells, 0444, show_size, .offset = IN_LAYOUT(line_cells));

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
