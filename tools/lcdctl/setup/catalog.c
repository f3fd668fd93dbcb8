// SPDX-License-Identifier: GPL-2.0
/* Looks things up in the tables that catalog.awk generates. */
#include "catalog.h"
#include "catalog.inc"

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

const struct catalog_wiring *wiring_of(const struct catalog_module *module, bool on_gpio)
{
	static const struct catalog_pin parallel[] = {
		{ "-", "RS", "GPIO20" }, { "-", "R/W", "ground" }, { "-", "E", "GPIO21" },
		{ "-", "D4", "GPIO6" }, { "-", "D5", "GPIO13" }, { "-", "D6", "GPIO19" },
		{ "-", "D7", "GPIO26" }, { "-", "others", "where its datasheet says" }, { }
	}, serial[] = {
		{ "-", "RS", "GPIO20" }, { "-", "CS", "GPIO8" }, { "-", "data in", "GPIO10" },
		{ "-", "clock", "GPIO11" }, { "-", "others", "where its datasheet says" }, { }
	};
	static const struct catalog_wiring gpio = { "", parallel }, spi = { "", serial + 1 },
		spi_with_rs = { "pin_rs=20", serial };

	if (on_gpio)
		return module->gpio_wiring ?: &gpio;

	return module->spi_wiring ?: module->buses & CATALOG_SPI_RS ? &spi_with_rs : &spi;
}

bool needs_two_chips(int columns, int rows)
{
	return columns * rows > 80;
}

const struct catalog_backpack *first_backpack(enum catalog_expander expander)
{
	const struct catalog_backpack *pack = catalog_backpacks;

	while (pack->expander != expander)
		pack++;

	return pack;
}

const struct catalog_backpack *twin_of(const struct catalog_backpack *pack)
{
	for (const struct catalog_backpack *other = catalog_backpacks; other->name; other++)
		if (other->expander == pack->expander && other->enable == pack->enable &&
		    other->rs == pack->rs && other->light == pack->light &&
		    other->light_active_low != pack->light_active_low)
			return other;

	return NULL;
}

bool has_address(const char *addresses, long address)
{
	return address > 0 && address <= 0x7f && strchr(addresses, address);
}

bool is_address_of_a_chip(int address)
{
	for (const struct catalog_chip *chip = catalog_chips; chip->name; chip++)
		if (has_address(chip->addresses, address))
			return true;

	return false;
}

/* A few chips can have 0x3f too, but a PCF8574A backpack is far likelier there. */
bool suggests_a_chip(int address)
{
	return is_address_of_a_chip(address) && address != 0x3f;
}

/* A PCF8574 has these addresses too. */
bool can_be_mcp(int address)
{
	return address >= 0x20 && address <= 0x27;
}
