// SPDX-License-Identifier: GPL-2.0
/* Turns a plan into an overlay line or a name for new_device, and finds its older lines. */
#include <string.h>

#include "plan.h"
#include "util.h"

#define PLATE_ADDRESS	0x20

static bool is_on_i2c(const struct overlay *overlay)
{
	return !strcmp(our_overlay(overlay), I2C_OVERLAY) || is_plate(overlay);
}

const struct catalog_chip *chip_of(const struct overlay *overlay)
{
	const char *module_name = overlay_value(overlay, "module");
	const struct catalog_module *module = catalog_find_module(module_name ?: "");

	if (is_hd44780(overlay))
		return catalog_find_chip("hd44780");
	if (overlay_value(overlay, "chip"))
		return catalog_find_chip(overlay_value(overlay, "chip"));
	if (!module_name)
		return catalog_find_chip(is_plate(overlay) ? "s6a0069" : "s6a0073");

	return module ? module->chip : NULL;
}

const struct catalog_module *module_of(const struct overlay *overlay)
{
	const struct catalog_chip *chip = chip_of(overlay);
	long columns = overlay_number(overlay, "display_width");
	long rows = overlay_number(overlay, "display_height");

	if (overlay_value(overlay, "module"))
		return catalog_find_module(overlay_value(overlay, "module"));
	if (!chip)
		return NULL;

	return module_of_size(chip, columns > 0 ? columns : chip->columns,
			      rows > 0 ? rows : chip->rows);
}

static int address_of(const struct overlay *overlay)
{
	const char *backpack_name = overlay_value(overlay, "backpack") ?: "";
	const struct catalog_backpack *backpack = catalog_find_backpack(backpack_name);
	const struct catalog_chip *chip = chip_of(overlay);

	if (overlay_value(overlay, "addr"))
		return overlay_number(overlay, "addr");
	if (is_plate(overlay))
		return PLATE_ADDRESS;
	if (backpack)
		return backpack->address;

	return chip && chip->addresses[0] ? chip->addresses[0] : catalog_backpacks->address;
}

static bool is_at(const struct overlay *overlay, const char *node, int address)
{
	return is_on_i2c(overlay) && node && !strcmp(node_of_overlay(overlay) ?: "", node) &&
	       address_of(overlay) == address;
}

/* Adds the pins that the module of @line comes wired to, if it does. */
static void add_wired_pins(struct overlay *overlay, const struct overlay *line)
{
	static const char * const names[] = {
		"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7",
	};
	const struct catalog_module *module = module_of(line);

	for (size_t i = 0; module && module->gpios && i < ARRAY_SIZE(names); i++)
		overlay_add(overlay, format("%s=%d", names[i], module->gpios[i]));
}

/* No two panels share the line that tells a chip to take a byte. */
static long select_line(const struct overlay *overlay)
{
	struct overlay wired = { .name = overlay->name };

	if (!strcmp(our_overlay(overlay), SPI_OVERLAY))
		return overlay_number(overlay, "cs");
	if (overlay_value(overlay, "pin_wr"))
		return overlay_number(overlay, "pin_wr");

	add_wired_pins(&wired, overlay);
	return overlay_number(overlay_value(overlay, "pin_en") ? overlay : &wired, "pin_en");
}

bool same_place(const struct overlay *one, const struct overlay *other)
{
	if (is_on_i2c(one))
		return is_at(other, node_of_overlay(one), address_of(one));

	return !strcmp(our_overlay(one), our_overlay(other)) &&
	       select_line(one) == select_line(other);
}

struct config_entry *find_entry(const struct plan *plan, const struct bus *bus, int address)
{
	for (int i = 0; plan->config && i < plan->config->entry_count; i++)
		if (is_at(&plan->config->entries[i]->overlay, bus->node, address))
			return plan->config->entries[i];

	return NULL;
}

void replace_entries(const struct plan *plan, const struct overlay *overlay)
{
	for (int i = 0; i < plan->config->entry_count; i++)
		if (same_place(overlay, &plan->config->entries[i]->overlay))
			plan->config->entries[i]->replace = true;
}

static bool starts_with_any(const char *parameter, const char *const *starts)
{
	for (; *starts; starts++)
		if (!strncasecmp(parameter, *starts, strlen(*starts)))
			return true;

	return false;
}

#define STARTS_WITH_ANY(parameter, ...) \
	starts_with_any(parameter, (const char *[]){ __VA_ARGS__, NULL })

/* What a person added to the old line stays, unless the plan overrules it. */
static bool still_holds(const struct plan *plan, const char *parameter)
{
	bool has_new_pins = plan->connection == ON_I2C &&
			    (plan->backpack || plan->is_plate ||
			     (plan->module && plan->module->buses & CATALOG_I2C));

	if (STARTS_WITH_ANY(parameter, "addr", "i2c", "backlight_on"))
		return false;
	if (plan->connection == ON_SPI && STARTS_WITH_ANY(parameter, "pin_rs"))
		return plan->module->buses & CATALOG_SPI_RS;
	if (STARTS_WITH_ANY(parameter, "pin_wr", "pin_rd", "pin_cs"))
		return plan->module->chip == chip_of(plan->old);
	if (STARTS_WITH_ANY(parameter, "backpack", "bl_active_low", "pin_"))
		return !has_new_pins;
	if (STARTS_WITH_ANY(parameter, "gpio_bl", "gpio_reset", "pwm_", "bus_width", "cs", "name"))
		return true;
	if (!plan->module)
		return true;
	if (STARTS_WITH_ANY(parameter, "module", "chip", "display_"))
		return false;
	if (STARTS_WITH_ANY(parameter, "continuous_row") &&
	    (plan->module->rows != 1 || plan->size_is_open || plan->size_was_asked))
		return false;

	/* The driver refuses a parameter that is meant for another chip. */
	return plan->module->chip == chip_of(plan->old);
}

static void set_parameter(struct overlay *overlay, const char *parameter)
{
	overlay_remove(overlay, parameter);
	overlay_add(overlay, parameter);
}

static void add_wiring(struct overlay *overlay, const struct catalog_wiring *wiring)
{
	char *list = format("%s", wiring ? wiring->parameters : "");

	for (const char *parameter; (parameter = strsep(&list, ","));)
		if (*parameter)
			overlay_add(overlay, parameter);
}

static struct overlay place_and_module(const struct plan *plan)
{
	static const char * const names[] = {
		[ON_I2C] = I2C_OVERLAY, [ON_GPIO] = GPIO_OVERLAY, [ON_SPI] = SPI_OVERLAY,
	};
	struct overlay overlay = {
		.name = plan->is_plate ? PLATE_OVERLAY : names[plan->connection],
	};

	if (plan->module)
		overlay_add(&overlay, format("module=%s", plan->module->name));
	else if (is_hd44780(plan->old))
		overlay_add(&overlay, "chip=hd44780");

	if (plan->connection == ON_I2C) {
		if (plan->backpack && plan->backpack != catalog_backpacks)
			overlay_add(&overlay, format("backpack=%s", plan->backpack->name));
		overlay_add(&overlay, format("addr=0x%02x", plan->address));
		add_bus_parameter(&overlay, plan->bus);
	} else if (!plan->old || module_of(plan->old) != plan->module) {
		add_wiring(&overlay, plan->connection == ON_GPIO ? plan->module->gpio_wiring :
								   plan->module->spi_wiring);
		if (plan->old && !plan->module->gpios)
			add_wired_pins(&overlay, plan->old);
	}

	return overlay;
}

bool goes_into_config(const struct plan *plan)
{
	return plan->config && (plan->connection != ON_I2C || plan->bus->node);
}

struct overlay overlay_for(const struct plan *plan)
{
	struct overlay overlay = place_and_module(plan);

	for (int i = 0; plan->old && i < plan->old->count; i++) {
		const char *parameter = plan->old->parameters[i];

		if (overlay_takes(&overlay, parameter) && still_holds(plan, parameter))
			set_parameter(&overlay, parameter);
	}

	set_parameter(&overlay, "backlight_on");
	if (plan->continuous_row)
		set_parameter(&overlay, "continuous_row");
	if (plan->contrast)
		set_parameter(&overlay, format("contrast=%s", plan->contrast));
	if (plan->font)
		overlay_remove(&overlay, "character_rom");
	if (plan->font && *plan->font)
		overlay_add(&overlay, format("character_rom=%s", plan->font));

	return overlay;
}

const char *device_for(const struct plan *plan)
{
	if (plan->connection != ON_I2C || plan->is_plate || !plan->module)
		return NULL;
	if (plan->backpack && plan->backpack != catalog_backpacks)
		return format("%s-%s 0x%02x", plan->module->name, plan->backpack->name,
			      plan->address);

	return format("%s 0x%02x", plan->module->name, plan->address);
}
