// SPDX-License-Identifier: GPL-2.0
/* Describes the planned panel, as an overlay with parameters or as a name for new_device. */
#include "decide.h"

/* Often enough to heal a dip in the supply soon, yet it leaves the bus nearly idle. */
#define REFRESH		"refresh_interval_ms=5000"

/* What a person added to the old overlay stays, unless the plan overrules it. */
static bool still_holds(const struct plan *plan, const char *parameter)
{
	const struct catalog_module *module = plan->module;
	const char *name = name_of(parameter);

	if (is_among(name, "addr,backlight_on,i2c-path," BUS_PARAMETERS))
		return switches_a_bus(parameter);
	if (module && module->comes_wired_to_spi && is_among(name, "pin_rs,pin_reset"))
		return module == plan->old_module;
	if (plan->connection == ON_SPI && is_among(name, "pin_rs"))
		return module->buses & CATALOG_SPI_RS;
	if (module && is_among(name, "pin_en2"))
		return needs_two_chips(module->columns, module->rows);
	if (is_among(name, "pin_wr,pin_rd,pin_cs"))
		return !module || module->chip == chip_of(plan->old);
	if (is_among(name, "backpack,bl_active_low") || !strncasecmp(name, "pin_", 4))
		return !plan->backpack && !(plan->place && module && module->buses & CATALOG_I2C);
	if (!module || is_among(name, "gpio_bl,gpio_reset,pwm_bl,bus_width,cs") ||
	    is_among(name, "name,label,default_panel,refresh_interval_ms"))
		return true;
	if (is_among(name, "module,chip,display_width,display_height"))
		return false;
	if (is_among(name, "continuous_row") &&
	    (module->rows != 1 || plan->must_measure || plan->size_was_asked))
		return false;

	/* The driver refuses a parameter that is meant for another chip. */
	return module->chip == chip_of(plan->old);
}

/* Returns the backpack's name, or NULL if there is none or it goes without saying. */
static const char *backpack_to_name(const struct plan *plan)
{
	if (!plan->backpack || plan->backpack == catalog_backpacks || kind_for(plan) != I2C_OVERLAY)
		return NULL;

	return plan->backpack->name;
}

static void add_place(const char **list, const struct plan *plan)
{
	const struct bus *bus = plan->place->bus;

	if (backpack_to_name(plan))
		set_in(list, format("backpack=%s", backpack_to_name(plan)));
	set_in(list, format("addr=0x%02x", plan->place->address));
	/* Even the usual bus is named if it can be, so that no later dtparam moves the panel. */
	if (bus->parameter || !bus->is_usual)
		set_in(list, bus->parameter ?: format("i2c-path=%s", bus->node));
}

static void add_wiring(const char **list, const struct plan *plan)
{
	const struct catalog_module *old = plan->old_module;

	if (old != plan->module)
		set_in(list, wiring_of(plan->module, plan->connection == ON_GPIO)->parameters);
	/* If the old module came wired to the Pi, the new one keeps its GPIOs. */
	if (old && !plan->module->gpios)
		set_in(list, old->gpios);
}

bool goes_into_config(const struct plan *plan)
{
	return plan->facts->config && (!plan->place || plan->place->bus->node);
}

const char *settings_for(const struct plan *plan)
{
	bool is_another = plan->module && plan->old_module && plan->module != plan->old_module;
	const char *settings = is_another ? "character_rom=,rom_bank=,contrast=," : "";

	set_in(&settings, plan->answers);
	set_in(&settings, plan->is_new ? REFRESH : NULL);
	return settings;
}

enum overlay_kind kind_for(const struct plan *plan)
{
	if (!plan->place)
		return plan->connection == ON_GPIO ? GPIO_OVERLAY : SPI_OVERLAY;
	if (plan->backpack)
		return plan->backpack->expander == CATALOG_MCP23017 ? PLATE_OVERLAY : I2C_OVERLAY;
	if (!plan->old || (plan->module && plan->module->buses & CATALOG_I2C))
		return I2C_OVERLAY;

	return plan->old->kind;
}

struct overlay overlay_for(const struct plan *plan)
{
	struct overlay overlay = overlay_named(our_overlays[kind_for(plan)].name);
	const char **list = &overlay.parameters;

	if (plan->module)
		set_in(list, format("module=%s", plan->module->name));
	else if (is_hd44780(plan->old))
		set_in(list, "chip=hd44780");

	if (plan->place)
		add_place(list, plan);
	else
		add_wiring(list, plan);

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

const char *device_for(const struct plan *plan)
{
	const char *backpack = backpack_to_name(plan);

	if (!plan->module || kind_for(plan) != I2C_OVERLAY)
		return NULL;

	return format("%s%s%s 0x%02x", plan->module->name, backpack ? "-" : "", backpack ?: "",
		      plan->place->address);
}
