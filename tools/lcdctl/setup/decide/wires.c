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

struct plan inherit_from(struct plan plan, const struct overlay *old)
{
	plan.refusal = NULL;
	plan.old = old;
	plan.old_module = module_of(old);
	plan.is_new = is_hd44780(old);
	return plan;
}

/* The catalog's tables have each signal on its usual @gpio. An old overlay may have moved it. */
static long actual_gpio(const struct plan *plan, const struct catalog_wiring *wiring, long gpio)
{
	const char **usual = split(format("%s," USUAL_GPIOS, wiring->parameters), ",");
	struct overlay overlay = overlay_for(plan);

	for (; *usual; usual++)
		if (atoi(value_of(*usual)) == gpio)
			return gpio_of(&overlay, *usual);

	/* SPI0 has its chip selects on GPIO8 and GPIO7. */
	return gpio == 8 && number_in(overlay.parameters, "cs", 0) == 1 ? 7 : gpio;
}

static const char *name_of_gpio(long gpio)
{
	if (gpio < 0)
		return "as it is now";
	if (gpio >= (long)ARRAY_SIZE(header_pins))
		return format("GPIO%ld", gpio);

	return format("GPIO%ld, which is pin %d of the header", gpio, header_pins[gpio]);
}

const char *pin_table(const struct plan *plan)
{
	const struct catalog_wiring *wiring = wiring_of(plan->module, plan->connection == ON_GPIO);
	const char *table = format("With the power off, wire the %s to the Pi like this:\n"
				   "  Pin    Name       Goes to\n", plan->module->name);
	long gpio;

	for (const struct catalog_pin *pin = wiring->pins; pin->name; pin++)
		append(&table, "  %-6s %-10s %s\n", pin->number, pin->name,
		       sscanf(pin->goes_to, "GPIO%ld", &gpio) != 1 ? pin->goes_to :
		       name_of_gpio(actual_gpio(plan, wiring, gpio)));
	append(&table, "The header has 3.3 V at pin 1, 5 V at pin 2 and ground at pin 6.\n"
	       "Never let 5 V reach a GPIO.\n%s",
	       plan->old ? "Any further pins that the old line names stay as they are.\n" : "");

	return table;
}
