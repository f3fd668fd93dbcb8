// SPDX-License-Identifier: GPL-2.0
/* A panel on GPIO or SPI cannot be sensed: asks for the module, and prints the pins to wire. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "ask.h"
#include "plan.h"
#include "util.h"

/* For a module whose pin numbers the catalog lacks. */
static const struct catalog_pin any_parallel[] = {
	{ "-", "RS", "GPIO20" }, { "-", "R/W", "ground" }, { "-", "E", "GPIO21" },
	{ "-", "D4", "GPIO6" }, { "-", "D5", "GPIO13" }, { "-", "D6", "GPIO19" },
	{ "-", "D7", "GPIO26" }, { "-", "others", "where its datasheet says" }, { }
};

static const struct catalog_pin any_serial[] = {
	{ "-", "CS", "GPIO8" }, { "-", "data in", "GPIO10" }, { "-", "clock", "GPIO11" },
	{ "-", "others", "where its datasheet says" }, { }
};

/* Where each GPIO is on a Pi's header of 40 pins. */
static const unsigned char header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static unsigned int buses_of(const struct plan *plan)
{
	return plan->connection == ON_GPIO ? CATALOG_GPIO : CATALOG_SPI | CATALOG_SPI_RS;
}

/* The catalog has the GPIOs of @fresh, and the old line may have moved some of them. */
static int moved_gpio(int gpio, const struct overlay *fresh, const struct overlay *overlay)
{
	static const char * const parameters[] = {
		"pin_rs", "pin_en", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_reset", "pin_bl",
	};

	for (size_t i = 0; i < ARRAY_SIZE(parameters); i++)
		if (overlay_number(fresh, parameters[i]) == gpio)
			return overlay_number(overlay, parameters[i]);

	/* SPI0 has its chip selects on GPIO8 and GPIO7. */
	return gpio == 8 && overlay_number(overlay, "cs") == 1 ? 7 : gpio;
}

static void print_pin(const struct catalog_pin *pin, const struct overlay *fresh,
		      const struct overlay *overlay)
{
	int gpio;

	printf("  %-6s %-10s ", pin->number, pin->name);
	if (sscanf(pin->goes_to, "GPIO%d", &gpio) != 1) {
		printf("%s\n", pin->goes_to);
		return;
	}

	gpio = moved_gpio(gpio, fresh, overlay);
	if (gpio < 0)
		printf("as it is now\n");
	else if (gpio < (int)ARRAY_SIZE(header_pins))
		printf("GPIO%d, which is pin %d of the header\n", gpio, header_pins[gpio]);
	else
		printf("GPIO%d\n", gpio);
}

static void print_pins(const struct plan *plan)
{
	bool on_gpio = plan->connection == ON_GPIO;
	const struct catalog_module *module = plan->module;
	const struct catalog_wiring *wiring = on_gpio ? module->gpio_wiring : module->spi_wiring;
	const struct catalog_pin *pin = on_gpio ? any_parallel : any_serial;
	struct plan first_time = *plan;
	struct overlay overlay = overlay_for(plan), fresh;

	first_time.old = NULL;
	fresh = overlay_for(&first_time);

	printf("\nWith the power off, wire the %s to the Pi like this:\n", module->name);
	printf("  %-6s %-10s %s\n", "Pin", "Name", "Goes to");
	for (pin = wiring ? wiring->pins : pin; pin->name; pin++)
		print_pin(pin, &fresh, &overlay);
	say("The header has 3.3 V at pin 1, 5 V at pin 2 and ground at pin 6.\n"
	    "Never let 5 V reach a GPIO.");
	if (plan->old)
		say("Any further pins that the old line names stay as they are.");
}

static bool is_this_panels(const struct plan *plan, const struct config_entry *entry,
			   const struct overlay *fresh)
{
	bool likely = is_hd44780(&entry->overlay) || same_place(fresh, &entry->overlay);

	if (!plan->may_ask)
		return likely;

	printf("\nOn %s there is:\n  ", entry->where);
	print_overlay(stdout, &entry->overlay, "\n  ");
	printf("\n");
	return ask_yes("Is that for this display? Then it is replaced, and its pins are kept.",
		       likely);
}

static void find_old_line(struct plan *plan)
{
	struct overlay fresh = overlay_for(plan);
	const struct config_entry *in_the_way = NULL;

	for (int i = 0; i < plan->config->entry_count; i++) {
		const struct config_entry *entry = plan->config->entries[i];

		if (strcmp(our_overlay(&entry->overlay), fresh.name))
			continue;
		if (is_this_panels(plan, entry, &fresh)) {
			plan->old = &entry->overlay;
			return;
		}
		if (same_place(&fresh, &entry->overlay))
			in_the_way = entry;
	}

	if (in_the_way)
		errx(EXIT_FAILURE, "the display of %s has the usual pins.\n"
		     "A second one needs a line with other pins, as the overlays' README shows.",
		     in_the_way->where);
}

bool plan_wires(struct plan *plan)
{
	const char *bus = plan->connection == ON_GPIO ? "GPIO" : "SPI";
	unsigned int buses = buses_of(plan);

	if (plan->backpack || plan->is_plate)
		errx(EXIT_FAILURE, "a backpack is on I2C, and not on %s", bus);
	if (!plan->module && plan->may_ask)
		plan->module = ask_module(ask_chip(buses, 0), buses);
	if (!plan->module || !(plan->module->buses & buses))
		errx(EXIT_FAILURE, "on %s, --module must be one of: %s", bus,
		     list_modules(NULL, buses, 0));

	if (plan->config)
		find_old_line(plan);
	print_pins(plan);
	if (!plan->config)
		errx(EXIT_FAILURE, "there is no config.txt, so a display on %s needs a node\n"
		     "in this board's device tree. The manual's install page says more.", bus);

	return !plan->may_ask || plan->dry_run || ask_yes("Is it wired like that already?", true);
}
