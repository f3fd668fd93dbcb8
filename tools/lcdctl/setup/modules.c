// SPDX-License-Identifier: GPL-2.0
/* Picks a module from the catalog, or asks for one. */
#include <string.h>

#include "ask.h"
#include "plan.h"
#include "util.h"

/* With a NULL @chip, or 0 for any of the numbers, that part asks nothing of a module. */
struct wish {
	const struct catalog_chip *chip;
	unsigned int buses;
	int address;
	int columns, rows;
};

static bool suits(const struct catalog_module *module, const struct wish *wish)
{
	unsigned int buses = module->buses;

	if (wish->address && !chip_has_address(module->chip, wish->address))
		buses &= ~CATALOG_I2C;

	return (!wish->chip || module->chip == wish->chip) &&
	       (!wish->buses || buses & wish->buses) &&
	       (!wish->rows || (module->columns == wish->columns && module->rows == wish->rows));
}

static const char *names_of(const struct wish *wish)
{
	const char *names = NULL;

	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (suits(module, wish))
			names = names ? format("%s, %s", names, module->name) : module->name;

	return names;
}

const char *list_modules(const struct catalog_chip *chip, unsigned int buses, int address)
{
	return names_of(&(struct wish){ .chip = chip, .buses = buses, .address = address });
}

const struct catalog_chip *ask_chip(unsigned int buses, int address)
{
	const struct catalog_chip **chips = NULL, *ordinary = catalog_find_chip("hd44780");
	const char **choices = NULL;
	int count = 0;

	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++) {
		const char *names = list_modules(chip, buses, address);

		if (!names)
			continue;

		chips = grow(chips, count, sizeof(*chips));
		choices = grow(choices, count, sizeof(*choices));
		chips[count] = chip;
		choices[count++] = chip == ordinary ? "an ordinary LCD, such as a 1602 or a 2004" :
						      format("%s (chip: %s)", names, chip->name);
	}
	if (count < 2)
		return count ? chips[0] : NULL;

	return chips[ask_choice("What kind of display is it? The shop's page or its back may say.",
				choices, count, chips[0] == ordinary && !address ? 1 : NO_DEFAULT)];
}

static const struct catalog_module *ask_among(const struct wish *wish)
{
	const struct catalog_module **modules = NULL;
	const char **choices = NULL;
	int count = 0;

	for (const struct catalog_module *module = catalog_modules; module->name; module++) {
		if (!suits(module, wish))
			continue;

		modules = grow(modules, count, sizeof(*modules));
		choices = grow(choices, count, sizeof(*choices));
		modules[count] = module;
		choices[count++] = format("%-14s %2dx%d  %s", module->name, module->columns,
					  module->rows, module->sold_as);
	}
	if (count < 2)
		return count ? modules[0] : NULL;

	return modules[ask_choice("Which module is it? 16x2 means two rows of 16 characters.",
				  choices, count, wish->rows ? 1 : NO_DEFAULT)];
}

const struct catalog_module *ask_module(const struct catalog_chip *chip, unsigned int buses)
{
	return ask_among(&(struct wish){ .chip = chip, .buses = buses });
}

const struct catalog_module *ask_module_of_size(const struct catalog_chip *chip, int columns,
						int rows)
{
	return ask_among(&(struct wish){ chip, CATALOG_BACKPACK | CATALOG_I2C, 0, columns, rows });
}

const struct catalog_module *module_of_size(const struct catalog_chip *chip, int columns, int rows)
{
	struct wish wish = { chip, CATALOG_BACKPACK | CATALOG_I2C, 0, columns, rows };

	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (suits(module, &wish))
			return module;

	return NULL;
}

/* The widest, and the tallest of those: a 40x2 holds the cells of a 20x4 too. */
const struct catalog_module *largest_module(const struct catalog_chip *chip)
{
	struct wish wish = { .chip = chip, .buses = CATALOG_BACKPACK | CATALOG_I2C };
	const struct catalog_module *best = NULL;

	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (suits(module, &wish) &&
		    (!best || module->columns > best->columns ||
		     (module->columns == best->columns && module->rows > best->rows)))
			best = module;

	return best;
}
