// SPDX-License-Identifier: GPL-2.0
/* What an overlay's line describes, and which line a plan needs. */
#include "decide.h"

/* They are named after the device tree's aliases. */
#define BUS_PARAMETERS	"i2c0,i2c1,i2c2,i2c3,i2c4,i2c5,i2c6"
/* Often enough to heal a dip in the supply soon, yet it leaves the bus nearly idle. */
#define REFRESH		"refresh_interval_ms=5000"

/* In the order of a module's gpios. */
static const struct {
	const char *parameter, *name;
} signals[] = {
	{ "pin_rs", "RS" }, { "pin_en", "E" },
	{ "pin_d4", "D4" }, { "pin_d5", "D5" }, { "pin_d6", "D6" }, { "pin_d7", "D7" },
};

static bool is_plate(const struct overlay *line)
{
	return line && !strcasecmp(line->name, PLATE_OVERLAY);
}

const char *alias_in_overlays(const struct bus *bus)
{
	for (const char **name = split(BUS_PARAMETERS, ","); *name; name++)
		if (is_among(*name, bus->aliases))
			return *name;

	return NULL;
}

const struct catalog_chip *chip_of(const struct overlay *line)
{
	const char *module_name = value_in(line->parameters, "module");
	const struct catalog_module *module = catalog_find_module(module_name ?: "");

	if (is_hd44780(line))
		return catalog_find_chip("hd44780");
	if (value_in(line->parameters, "chip"))
		return catalog_find_chip(value_in(line->parameters, "chip"));
	if (!module_name)
		return catalog_find_chip(is_plate(line) ? "s6a0069" : "s6a0073");

	return module ? module->chip : NULL;
}

const struct catalog_module *module_of(const struct overlay *line)
{
	const struct catalog_chip *chip = chip_of(line);

	if (value_in(line->parameters, "module"))
		return catalog_find_module(value_in(line->parameters, "module"));

	return chip ? module_of_size(chip, overlay_number(line, "display_width", chip->columns),
				     overlay_number(line, "display_height", chip->rows)) : NULL;
}

/* The GPIO overlay's defaults are the catalog's wiring of an ordinary module. */
long gpio_of(const struct overlay *line, const char *parameter)
{
	const struct catalog_pin *pin = catalog_find_module("1602")->gpio_wiring->pins;
	const struct catalog_module *module = module_of(line);

	if (value_in(line->parameters, parameter) || strcmp(our_overlay(line), GPIO_OVERLAY))
		return overlay_number(line, parameter, -1);

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		if (strcmp(parameter, signals[i].parameter))
			continue;

		while (strcmp(pin->name, signals[i].name))
			pin++;
		return module && module->gpios ? module->gpios[i] :
						 atoi(pin->goes_to + strlen("GPIO"));
	}

	return -1;
}

static int usual_address(const struct overlay *line)
{
	const struct catalog_backpack *backpack =
		catalog_find_backpack(is_plate(line) ? "plate" :
				      value_in(line->parameters, "backpack") ?: "");
	const struct catalog_chip *chip = chip_of(line);

	if (backpack)
		return backpack->address;

	return chip && chip->addresses[0] ? chip->addresses[0] : catalog_backpacks->address;
}

static bool is_on_bus(const struct overlay *line, const struct bus *bus)
{
	const char *path = value_in(line->parameters, "i2c-path");

	if (path)
		return !strcmp(path, bus->node) || is_among(path, bus->aliases);

	for (const char **item = split(line->parameters, ","); *item; item++)
		if (is_among(*item, BUS_PARAMETERS) && !switches_a_bus(*item))
			return is_among(*item, bus->aliases);

	return bus->is_usual;
}

bool is_at(const struct overlay *line, const struct bus *bus, int address)
{
	return is_among(our_overlay(line), I2C_OVERLAY "," PLATE_OVERLAY) && bus->node &&
	       is_on_bus(line, bus) && overlay_number(line, "addr", usual_address(line)) == address;
}

static long select_line(const struct overlay *line)
{
	if (!strcmp(our_overlay(line), SPI_OVERLAY))
		return overlay_number(line, "cs", 0);

	return overlay_number(line, "pin_wr", gpio_of(line, "pin_en"));
}

bool share_a_select_line(const struct overlay *one, const struct overlay *other)
{
	return !strcmp(our_overlay(one), our_overlay(other)) &&
	       select_line(one) == select_line(other);
}

const struct config_entry *find_entry(const struct facts *facts, const struct bus *bus, int address)
{
	for (int i = 0; facts->config && facts->config->entries[i]; i++)
		if (is_at(&facts->config->entries[i]->overlay, bus, address))
			return facts->config->entries[i];

	return NULL;
}

/* What a person added to the old line stays, unless the plan overrules it. */
static bool still_holds(const struct plan *plan, const char *parameter)
{
	const struct catalog_module *module = plan->module;

	if (is_among(parameter, "addr,backlight_on,i2c-path," BUS_PARAMETERS))
		return switches_a_bus(parameter);
	if (module && module->comes_wired_to_spi && is_among(parameter, "pin_rs,pin_reset"))
		return module == plan->earlier;
	if (plan->connection == ON_SPI && is_among(parameter, "pin_rs"))
		return module->buses & CATALOG_SPI_RS;
	if (module && is_among(parameter, "pin_en2"))
		return needs_two_chips(module->columns, module->rows);
	if (is_among(parameter, "pin_wr,pin_rd,pin_cs"))
		return !module || module->chip == chip_of(plan->old);
	if (is_among(parameter, "backpack,bl_active_low") || !strncasecmp(parameter, "pin_", 4))
		return !plan->backpack && !(plan->place && module && module->buses & CATALOG_I2C);
	if (!module || is_among(parameter, "gpio_bl,gpio_reset,pwm_bl,bus_width,cs") ||
	    is_among(parameter, "name,label,default_panel,refresh_interval_ms"))
		return true;
	if (is_among(parameter, "module,chip,display_width,display_height"))
		return false;
	if (is_among(parameter, "continuous_row") &&
	    (module->rows != 1 || plan->size_is_open || plan->size_was_asked))
		return false;

	/* The driver refuses a parameter that is meant for another chip. */
	return module->chip == chip_of(plan->old);
}

static void add_place(struct overlay *overlay, const struct plan *plan)
{
	const struct bus *bus = plan->place->bus;

	if (plan->backpack && plan->backpack != catalog_backpacks && !is_plate(overlay))
		set_in(&overlay->parameters, format("backpack=%s", plan->backpack->name));
	set_in(&overlay->parameters, format("addr=0x%02x", plan->place->address));
	/* Even the usual bus is named if it can be, so that no later dtparam moves the panel. */
	if (alias_in_overlays(bus) || !bus->is_usual)
		set_in(&overlay->parameters,
		       alias_in_overlays(bus) ?: format("i2c-path=%s", bus->node));
}

static void add_wiring(struct overlay *overlay, const struct plan *plan)
{
	const struct catalog_module *module = plan->module;
	const struct catalog_module *old = plan->old ? module_of(plan->old) : NULL;

	if (old == module)
		return;

	set_in(&overlay->parameters, wiring_of(module, plan->connection == ON_GPIO)->parameters);
	/* If the old module came wired to the Pi, the new one keeps its GPIOs. */
	for (size_t i = 0; old && old->gpios && !module->gpios && i < ARRAY_SIZE(signals); i++)
		set_in(&overlay->parameters, format("%s=%d", signals[i].parameter, old->gpios[i]));
}

bool goes_into_config(const struct plan *plan)
{
	return plan->facts->config && (!plan->place || plan->place->bus->node);
}

const char *settings_for(const struct plan *plan)
{
	bool is_another = plan->module && plan->earlier && plan->module != plan->earlier;
	const char *settings = is_another ? "character_rom=,rom_bank=,contrast=," : "";

	set_in(&settings, plan->answers);
	set_in(&settings, plan->is_new ? REFRESH : NULL);
	return settings;
}

const char *overlay_name_for(const struct plan *plan)
{
	if (!plan->place)
		return plan->connection == ON_GPIO ? GPIO_OVERLAY : SPI_OVERLAY;
	if (plan->backpack)
		return plan->backpack->expander == CATALOG_MCP23017 ? PLATE_OVERLAY : I2C_OVERLAY;

	return is_plate(plan->old) && !(plan->module && plan->module->buses & CATALOG_I2C) ?
	       PLATE_OVERLAY : I2C_OVERLAY;
}

struct overlay overlay_for(const struct plan *plan)
{
	struct overlay overlay = { overlay_name_for(plan), "" };
	const char **list = &overlay.parameters;

	if (plan->module)
		set_in(list, format("module=%s", plan->module->name));
	else if (is_hd44780(plan->old))
		set_in(list, "chip=hd44780");

	if (plan->place)
		add_place(&overlay, plan);
	else
		add_wiring(&overlay, plan);

	for (const char **old = split(plan->old ? plan->old->parameters : "", ","); *old; old++)
		if (overlay_takes(&overlay, *old) && still_holds(plan, *old))
			set_in(list, *old);

	set_in(list, plan->continuous_row ? "backlight_on,continuous_row" : "backlight_on");
	for (const char **setting = split(settings_for(plan), ","); *setting; setting++) {
		remove_from(list, *setting);
		if (*value_of(*setting) && overlay_takes(&overlay, *setting))
			set_in(list, *setting);
	}

	return overlay;
}
