// SPDX-License-Identifier: GPL-2.0
/* Finds things by name in the tables that catalog.awk generates. */
#include <string.h>
#include <strings.h>

#include "catalog.h"
#include "catalog.inc"

static bool is_among(const char *name, const char *names)
{
	for (;; names++) {
		size_t len = strcspn(names, ",");

		if (len == strlen(name) && !strncasecmp(names, name, len))
			return true;

		names += len;
		if (!*names)
			return false;
	}
}

const struct catalog_chip *catalog_find_chip(const char *name)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (is_among(name, chip->names))
			return chip;

	return NULL;
}

const struct catalog_backpack *catalog_find_backpack(const char *name)
{
	for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++)
		if (is_among(name, pack->name))
			return pack;

	return NULL;
}

const struct catalog_module *catalog_find_module(const char *name)
{
	for (const struct catalog_module *module = catalog_modules; module->name; module++)
		if (is_among(name, module->names))
			return module;

	return NULL;
}
