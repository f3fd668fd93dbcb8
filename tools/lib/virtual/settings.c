// SPDX-License-Identifier: GPL-2.0
/* The attributes of a virtual panel. Those that hold its picture come from ../picture.c. */
#include <stdio.h>
#include <unistd.h>

#include "virtual.h"

#include "text/values.h"

#define DAY_MS		(24 * 60 * 60 * 1000)
#define LONGEST_VALUE	64

enum setting {
	BACKLIGHT, BACKLIGHT_COLOR, CHARACTER_ROM, FLASHING, MAX_RED, MAX_GREEN, MAX_BLUE, OLED,
	POWER_DOWN, REFRESH, RESET, TURN_MS, FROM_PICTURE
};

static const struct {
	const char *name;
	enum setting setting;
} settings[] = {
	{ "backlight", BACKLIGHT },
	{ "backlight_color", BACKLIGHT_COLOR },
	{ "cgram", FROM_PICTURE },
	{ "character_rom", CHARACTER_ROM },
	{ "charset", FROM_PICTURE },
	{ "chip", FROM_PICTURE },
	{ "columns", FROM_PICTURE },
	{ "cursor", FROM_PICTURE },
	{ "flashing", FLASHING },
	{ "flush", FROM_PICTURE },
	{ "glass", FROM_PICTURE },
	{ "glyph_slots", FROM_PICTURE },
	{ "has_dev_lcd", FROM_PICTURE },
	{ "label", FROM_PICTURE },
	{ "led_blue/max_brightness", MAX_BLUE },
	{ "led_green/max_brightness", MAX_GREEN },
	{ "led_red/max_brightness", MAX_RED },
	{ "line_cells", FROM_PICTURE },
	{ "oled", OLED },
	{ "power_down", POWER_DOWN },
	{ "refresh", REFRESH },
	{ "reset", RESET },
	{ "row_text", FROM_PICTURE },
	{ "rows", FROM_PICTURE },
	{ "text", FROM_PICTURE },
	{ "turn_ms", TURN_MS },
	{ "user_glyphs", FROM_PICTURE },
};

static enum setting find_setting(const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(settings); i++)
		if (!strcmp(settings[i].name, name))
			return settings[i].setting;

	return FROM_PICTURE;
}

int virtual_access(struct backend *backend, const char *name)
{
	const struct virtual_module *module = virtual_file(backend)->module;
	bool oled = module->chip->self_lit;

	switch (find_setting(name)) {
	case BACKLIGHT:
		return oled ? 0 : R_OK | W_OK;
	case FLASHING:
		return oled ? 0 : R_OK;
	case POWER_DOWN:
		return oled ? R_OK | W_OK : 0;
	case OLED:
		return oled ? R_OK : 0;
	case BACKLIGHT_COLOR:
		return module->has_color ? R_OK | W_OK : 0;
	case MAX_RED ... MAX_BLUE:
		return module->has_color ? R_OK : 0;
	case CHARACTER_ROM:
		return module->chip->has_rom_banks ? 0 : R_OK | W_OK;
	case TURN_MS:
		return R_OK | W_OK;
	case REFRESH:
	case RESET:
		return W_OK;
	default:
		return 0;
	}
}

int virtual_list_attributes(struct backend *backend, char *names, size_t size)
{
	size_t len = 0;

	for (size_t i = 0; i < ARRAY_SIZE(settings) && len < size; i++) {
		const char *name = settings[i].name;

		if (!strchr(name, '/') &&
		    (settings[i].setting == FROM_PICTURE || virtual_access(backend, name)))
			len += snprintf(names + len, size - len, "%s\n", name);
	}

	return len;
}

/* A ROM that no user can name belongs to one chip, and goes by its name. */
static const char *rom_name(const struct virtual_chip *chip, enum s6a00xx_rom rom)
{
	return rom < s6a00xx_rom_word_count ? s6a00xx_rom_words[rom] : chip->name;
}

static int show(struct virtual_file *file, enum setting setting, char *value, size_t size)
{
	const struct s6a00xx_screen *base = &file->state.stack.base;
	const unsigned int *color = file->state.color;
	const unsigned int numbers[FROM_PICTURE] = {
		[BACKLIGHT] = base->modes.knob[S6A00XX_BACKLIGHT],
		[FLASHING] = base->light.flashing,
		[MAX_RED ... MAX_BLUE] = FULL_LEVEL,
		[OLED] = 1,
		[POWER_DOWN] = base->modes.knob[S6A00XX_POWER_DOWN],
		[TURN_MS] = file->state.turn_ms,
	};

	if (setting == BACKLIGHT_COLOR)
		return snprintf(value, size, "%u %u %u\n", color[0], color[1], color[2]);
	if (setting == CHARACTER_ROM)
		return snprintf(value, size, "%s\n",
				rom_name(file->module->chip, base->layout.rom[0]));

	return snprintf(value, size, "%u\n", numbers[setting]);
}

int virtual_read_attribute(struct backend *backend, const char *name, char *value, size_t size)
{
	struct virtual_file *file = virtual_file(backend);
	int access = virtual_access(backend, name);

	if (!(access & R_OK))
		return access ? -EACCES : -ENOENT;

	return virtual_enter(file) ?:
	       virtual_leave(file, show(file, find_setting(name), value, size));
}

/* Black is refused, since "on" would then be dark. */
static int store_color(struct virtual_state *state, char *line)
{
	unsigned int color[LEDS], count = 0;
	char *word, *rest;

	for (; (word = strtok_r(line, " \t\n", &rest)); line = NULL) {
		int ret = count == LEDS ? -EINVAL :
			  s6a00xx_parse_number(word, strlen(word), 0, FULL_LEVEL, &color[count++]);

		if (ret)
			return ret;
	}
	if (count < LEDS || !memchr_inv(color, 0, sizeof(color)))
		return -EINVAL;

	memcpy(state->color, color, sizeof(color));
	return 0;
}

static int store_rom(struct virtual_file *file, const char *line)
{
	const struct virtual_chip *chip = file->module->chip;
	const char *own = rom_name(chip, chip->rom);
	int rom = virtual_find_word(s6a00xx_rom_words, s6a00xx_rom_word_count, line);

	if (!virtual_find_word(&own, 1, line))
		rom = chip->rom;
	if (rom < 0)
		return rom;

	file->state.stack.base.layout.rom[0] = rom;
	return 0;
}

static int store(struct virtual_file *file, enum setting setting, char *line)
{
	struct virtual_state *state = &file->state;
	unsigned int value;
	int ret;

	if (setting == BACKLIGHT_COLOR)
		return store_color(state, line);
	if (setting == CHARACTER_ROM)
		return store_rom(file, line);

	ret = setting == TURN_MS ? s6a00xx_parse_number(line, strlen(line), 1, DAY_MS, &value) :
				   s6a00xx_parse_switch(line, strlen(line), &value);
	if (ret)
		return ret;

	if (setting == BACKLIGHT)
		s6a00xx_light_set_usual(&state->stack.base, value);
	else if (setting == POWER_DOWN)
		state->stack.base.modes.knob[S6A00XX_POWER_DOWN] = value;
	else if (setting == TURN_MS)
		state->turn_ms = value;
	else if (!value)
		return -ERANGE;
	else if (setting == RESET)
		virtual_reset(file->module, state);

	if (setting == TURN_MS || setting == RESET)
		virtual_restart_turn(file);
	return 0;
}

int virtual_write_attribute(struct backend *backend, const char *name, const char *value,
			    size_t len)
{
	struct virtual_file *file = virtual_file(backend);
	int access = virtual_access(backend, name);
	char line[LONGEST_VALUE + 1] = "";

	if (!(access & W_OK))
		return access ? -EACCES : -ENOENT;
	if (len > LONGEST_VALUE || memchr(value, '\0', len))
		return -EINVAL;

	memcpy(line, value, len);
	return virtual_enter(file) ?: virtual_leave(file, store(file, find_setting(name), line));
}
