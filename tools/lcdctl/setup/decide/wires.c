// SPDX-License-Identifier: GPL-2.0
/* A panel on GPIO or SPI cannot be sensed, so its module is named, and its pins are listed. */
#include "decide.h"

/* Where each GPIO is on a Pi's header of 40 pins. */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

unsigned int buses_of(const struct plan *plan)
{
	if (plan->connection == ON_I2C)
		return plan->module->buses & CATALOG_I2C ?: CATALOG_BACKPACK;

	return plan->connection == ON_GPIO ? CATALOG_GPIO : CATALOG_SPI | CATALOG_SPI_RS;
}

struct plan plan_wires(struct plan plan)
{
	const char *bus = plan.connection == ON_GPIO ? "GPIO" : "SPI";

	plan.is_new = true;
	plan.choices = (struct filter){ .chip = plan.chip, .buses = buses_of(&plan) };
	if (plan.backpack)
		plan.refusal = format("a backpack is on I2C, and not on %s", bus);
	else if (!plan.module && plan.may_ask)
		plan.question = plan.chip ? ASK_MODULE : ASK_CHIP;
	else if (!plan.module || !(plan.module->buses & plan.choices.buses))
		plan.refusal = format("on %s, --module must be one of: %s", bus,
				      module_names(plan.choices));

	return plan;
}

struct plan inherit_line(struct plan plan, const struct overlay *old)
{
	plan.old = old;
	plan.earlier = module_of(old);
	plan.is_new = is_hd44780(old);
	return plan;
}

/*
 * @gpio is from the catalog, as @fresh has it. Returns where @overlay, with the old line's pins,
 * has that signal.
 */
static long moved_gpio(long gpio, const struct overlay *fresh, const struct overlay *overlay)
{
	static const char * const parameters[] = {
		"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_reset", "pin_bl",
	};

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (gpio_of(fresh, parameters[i]) == gpio)
			return gpio_of(overlay, parameters[i]);

	/* SPI0 has its chip selects on GPIO8 and GPIO7. */
	return gpio == 8 && overlay_number(overlay, "cs", 0) == 1 ? 7 : gpio;
}

static const char *destination(const struct plan *plan, const struct catalog_pin *pin)
{
	struct plan first_time = *plan;
	struct overlay overlay = overlay_for(plan), fresh;
	long gpio;

	if (sscanf(pin->goes_to, "GPIO%ld", &gpio) != 1)
		return pin->goes_to;

	first_time.old = NULL;
	fresh = overlay_for(&first_time);
	gpio = strcmp(pin->name, "E2") ? moved_gpio(gpio, &fresh, &overlay) :
					 overlay_number(&overlay, "pin_en2", gpio);
	if (gpio < 0)
		return "as it is now";
	if (gpio >= (long)ARRAY_SIZE(header_pins))
		return format("GPIO%ld", gpio);

	return format("GPIO%ld, which is pin %d of the header", gpio, header_pins[gpio]);
}

const char *pin_table(const struct plan *plan)
{
	const struct catalog_pin *pin = wiring_of(plan->module, plan->connection == ON_GPIO)->pins;
	const char *table = format("With the power off, wire the %s to the Pi like this:\n"
				   "  Pin    Name       Goes to\n", plan->module->name);

	for (; pin->name; pin++)
		append(&table, "  %-6s %-10s %s\n", pin->number, pin->name, destination(plan, pin));
	append(&table, "The header has 3.3 V at pin 1, 5 V at pin 2 and ground at pin 6.\n"
	       "Never let 5 V reach a GPIO.\n%s",
	       plan->old ? "Any further pins that the old line names stay as they are.\n" : "");

	return table;
}
