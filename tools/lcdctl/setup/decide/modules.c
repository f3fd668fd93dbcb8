// SPDX-License-Identifier: GPL-2.0
/* Picks modules from the catalog. */
#include "decide.h"

static bool suits(const struct catalog_module *module, struct filter filter)
{
	unsigned int buses = module->buses;

	if (filter.address && !has_address(module->chip->addresses, filter.address))
		buses &= ~CATALOG_I2C;

	return (!filter.chip || module->chip == filter.chip) &&
	       (!filter.buses || buses & filter.buses) &&
	       (!filter.columns || module->columns == filter.columns) &&
	       (!filter.rows || module->rows == filter.rows) &&
	       (!filter.lights || has_address(filter.lights, module->led_address));
}

const struct catalog_module **modules_for(struct filter filter)
{
	const struct catalog_module **modules = push(NULL, NULL);

	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (suits(module, filter))
			modules = push(modules, module);

	return modules;
}

const char *module_names(struct filter filter)
{
	const char *names = NULL;

	for (const struct catalog_module **module = modules_for(filter); *module; module++)
		append(&names, "%s%s", names ? ", " : "", (*module)->name);

	return names;
}

const struct catalog_module *module_of_size(const struct catalog_chip *chip, int columns, int rows)
{
	return *modules_for((struct filter){ chip, ANY_I2C, .columns = columns, .rows = rows });
}

/* The widest, then the tallest. A 40x2 covers all the cells of a 20x4, and half of a 40x4. */
const struct catalog_module *largest_module(const struct catalog_chip *chip)
{
	const struct catalog_module **modules =
		modules_for((struct filter){ .chip = chip, .buses = ANY_I2C }), *best = *modules;

	for (const struct catalog_module *module; (module = *modules++);)
		if (!needs_two_chips(module->columns, module->rows) &&
		    (module->columns > best->columns ||
		     (module->columns == best->columns && module->rows > best->rows)))
			best = module;

	return best;
}
