// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl setup finds a panel on I2C, or asks for one on GPIO or SPI and prints its pins. It lights
 * it now, and at each boot. It needs root. It sends no data to an address until you agree, and none
 * with --dry-run. Ctrl-C at any question puts everything back. Without a terminal and without --yes
 * it only lists what answers. --yes refuses if several boards answer.
 *
 * The other options overrule a guess. An address is in hex, and the backpack plate is Adafruit's
 * RGB plate. A wrong name gets a list of the right ones.
 */
#include "lcdctl.h"
#include "setup/talk/talk.h"

static const struct catalog_backpack *parse_backpack(const char *name)
{
	const char *names = NULL;

	for (const struct catalog_backpack *pack = catalog_backpacks; pack->name; pack++)
		append(&names, "%s%s", names ? ", " : "", pack->name);
	if (!catalog_find_backpack(name))
		errx(EXIT_USAGE, "--backpack must be one of %s; not '%s'", names, name);

	return catalog_find_backpack(name);
}

/* It is in hex even without 0x, since i2cdetect prints it so. */
static int parse_address(const char *word)
{
	char *end;
	long address = strtol(word, &end, 16);

	if (*end || !has_address(PANEL_ADDRESSES, address))
		errx(EXIT_USAGE, "--address must be 0x20 to 0x27 or 0x38 to 0x3f, not '%s'", word);

	return address;
}

static int parse_and_set_up(int count, char **words)
{
	struct plan plan = { .only_bus = ANY, .only_address = ANY, .dry_run = option("dry-run") };
	const char *bus = option("bus"), *module = option("module");
	bool yes = option("yes");

	if (option("address"))
		plan.only_address = parse_address(option("address"));
	if (option("backpack"))
		plan.backpack = parse_backpack(option("backpack"));
	if (is_among(bus, "gpio,spi"))
		plan.connection = is_among(bus, "gpio") ? ON_GPIO : ON_SPI;
	else if (bus)
		plan.only_bus = parse_integer("--bus, unless it is gpio or spi,", bus, 0, 0xffff);
	plan.module = catalog_find_module(module);

	if (module && !plan.module)
		errx(EXIT_USAGE, "--module must be one of %s; not '%s'",
		     module_names((struct filter){}), module);
	if (plan.only_address != ANY && plan.connection != ON_I2C)
		errx(EXIT_USAGE, "--address is for a display on I2C");
	if (plan.backpack && plan.module && !(plan.module->buses & CATALOG_BACKPACK))
		errx(EXIT_USAGE, "the module %s takes no backpack", plan.module->name);

	plan.backpack_was_named = plan.backpack;
	plan.may_ask = !yes && isatty(STDIN_FILENO);
	return set_up(plan, !yes && !plan.may_ask);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a new panel, light it, and keep it after a reboot",
	.options = {
		{ 'y', "yes", NULL, "ask nothing: the one board that answers is the panel" },
		{ 'd', "dry-run", NULL, "only show what would change" },
		{ 'b', "bus", "N", "that I2C bus only; or gpio, or spi" },
		{ 'A', "address", "A", "that I2C address, such as 0x27" },
		{ 'm', "module", "NAME", "such as 1602, 2004 or grove" },
		{ 'B', "backpack", "NAME", "such as ywrobot, mjkdz, adafruit or plate" },
	},
	.run = parse_and_set_up,
};
