// SPDX-License-Identifier: GPL-2.0
/* What an overlay and its parameters describe, and how config.txt spells them. */
#include "decide.h"

const struct overlay our_overlays[] = {
#include "../parameters.inc"
};

struct overlay overlay_named(const char *name)
{
	const char *ours = value_in("hd44780-lcd=s6a00xx-gpio,hd44780-i2c-lcd=s6a00xx-i2c", name);

	for (size_t kind = GPIO_OVERLAY; kind < ARRAY_SIZE(our_overlays); kind++)
		if (is_among(ours ?: name, our_overlays[kind].name))
			return (struct overlay){ kind, name, "" };

	return (struct overlay){ NOT_OURS };
}

bool is_hd44780(const struct overlay *overlay)
{
	return overlay && !strncasecmp(overlay->name, "hd44780", strlen("hd44780"));
}

bool overlay_takes(const struct overlay *overlay, const char *parameter)
{
	return value_in(our_overlays[overlay->kind].parameters, parameter);
}

bool switches_a_bus(const char *parameter)
{
	return value_in("i2c0,i2c1", parameter) && is_among(value_of(parameter), "on,off");
}

const struct catalog_chip *chip_of(const struct overlay *overlay)
{
	const char *chip = is_hd44780(overlay) ? "hd44780" : value_in(overlay->parameters, "chip");
	const char *name = value_in(overlay->parameters, "module");
	const struct catalog_module *module = catalog_find_module(name);

	if (chip)
		return catalog_find_chip(chip);
	if (!name)
		return catalog_find_chip(overlay->kind == PLATE_OVERLAY ? "s6a0069" : "s6a0073");

	return module ? module->chip : NULL;
}

const struct catalog_module *module_of(const struct overlay *overlay)
{
	const struct catalog_chip *chip = chip_of(overlay);
	const char *list = overlay->parameters;

	if (value_in(list, "module") || !chip)
		return catalog_find_module(value_in(list, "module"));

	return module_of_size(chip, number_in(list, "display_width", chip->columns),
			      number_in(list, "display_height", chip->rows));
}

long gpio_of(const struct overlay *overlay, const char *parameter)
{
	const struct catalog_module *module = module_of(overlay);
	const char *defaults = overlay->kind == GPIO_OVERLAY ? USUAL_GPIOS : "";

	if (module && overlay->kind == GPIO_OVERLAY)
		set_in(&defaults, module->gpios);

	return number_in(overlay->parameters, parameter, number_in(defaults, parameter, -1));
}

/* The chip select on SPI, or the GPIO of the strobe. No two panels can share it. */
static long select_pin(const struct overlay *overlay)
{
	if (overlay->kind == SPI_OVERLAY)
		return number_in(overlay->parameters, "cs", 0);

	return number_in(overlay->parameters, "pin_wr", gpio_of(overlay, "pin_en"));
}

bool share_a_select_pin(const struct overlay *one, const struct overlay *other)
{
	return one->kind == other->kind && select_pin(one) == select_pin(other);
}

static bool is_on_bus(const struct overlay *overlay, const struct bus *bus)
{
	const char *path = value_in(overlay->parameters, "i2c-path");

	if (!bus->node || overlay->kind == GPIO_OVERLAY || overlay->kind == SPI_OVERLAY)
		return false;
	if (path)
		return !strcmp(path, bus->node) || is_among(path, bus->aliases);

	for (const char **item = split(overlay->parameters, ","); *item; item++)
		if (value_in(BUS_PARAMETERS, *item) && !switches_a_bus(*item))
			return value_in(bus->aliases, *item);

	return bus->is_usual;
}

long address_on(const struct bus *bus, const struct overlay *overlay)
{
	const struct catalog_backpack *backpack =
		catalog_find_backpack(overlay->kind == PLATE_OVERLAY ? "plate" :
				      value_in(overlay->parameters, "backpack"));
	const struct catalog_chip *chip = chip_of(overlay);
	int usual = (backpack ?: catalog_backpacks)->address;

	if (!backpack && chip && chip->buses & CATALOG_I2C)
		usual = chip->addresses[0];

	return is_on_bus(overlay, bus) ? number_in(overlay->parameters, "addr", usual) : 0;
}

const struct config_entry *find_entry(const struct facts *facts, const struct bus *bus, int address)
{
	for (int i = 0; facts->config && facts->config->entries[i]; i++)
		if (address_on(bus, &facts->config->entries[i]->overlay) == address)
			return facts->config->entries[i];

	return NULL;
}

const char *overlay_lines(const struct overlay *overlay, const char *comment)
{
	const char *lines = "", *line = format("dtoverlay=%s", overlay->name);

	for (const char **item = split(overlay->parameters, ","); *item; item++) {
		if (strpbrk(*item, " \t"))
			*item = format("%s=\"%s\"", name_of(*item), value_of(*item));

		/* The firmware also stops at a blank, so no parameter may follow one. */
		if (strlen(line) + 1 + strlen(*item) <= LONGEST_LINE && !strpbrk(line, " \t")) {
			append(&line, ",%s", *item);
			continue;
		}

		append(&lines, "%s%s\n", line, *lines ? "" : comment);
		line = format("dtparam=%s", *item);
		if (strlen(line) > LONGEST_LINE)
			return NULL;
	}

	return format("%s%s%s", lines, line, *lines ? "" : comment);
}

const char *missing_overlay(const struct config *config, enum overlay_kind kind)
{
	const char *name = our_overlays[kind].name;

	if (is_among(name, config->overlays))
		return NULL;

	return format("%s%s.dtbo is missing, so its line does nothing at boot.\n"
		      "To bring it back, run 'sudo make install' or reinstall the package.",
		      config->overlay_folder, name);
}
