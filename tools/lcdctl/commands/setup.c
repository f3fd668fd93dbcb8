// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: its options. The work is in setup/. */
#include <unistd.h>

#include "lcdctl.h"
#include "setup/talk/talk.h"

static struct wishes wishes = { .bus = ANY, .address = ANY };
static bool yes;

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

	if (*end || address != (address & 0x7f) || !*strchrnul(PANEL_ADDRESSES, address))
		errx(EXIT_USAGE, "--address must be 0x20 to 0x27 or 0x38 to 0x3f, not '%s'", word);

	return address;
}

static void take(int letter, const char *value)
{
	yes |= letter == 'y';
	wishes.dry_run |= letter == 'd';
	if (letter == 'A')
		wishes.address = parse_address(value);
	else if (letter == 'B')
		wishes.backpack = parse_backpack(value);
	else if (letter == 'b' && is_among(value, "gpio,spi"))
		wishes.connection = is_among(value, "gpio") ? ON_GPIO : ON_SPI;
	else if (letter == 'b')
		wishes.bus = parse_integer("--bus, unless it is gpio or spi,", value, 0, 0xffff);
	else if (letter == 'm' && catalog_find_module(value))
		wishes.module = catalog_find_module(value);
	else if (letter == 'm')
		errx(EXIT_USAGE, "--module must be one of %s; not '%s'",
		     module_names((struct filter){}), value);
}

static int run(int count, char **words)
{
	if (wishes.address != ANY && wishes.connection != ON_I2C)
		errx(EXIT_USAGE, "--address is for a display on I2C");
	if (wishes.backpack && wishes.module && !(wishes.module->buses & CATALOG_BACKPACK))
		errx(EXIT_USAGE, "the module %s takes no backpack", wishes.module->name);

	wishes.may_ask = !yes && isatty(STDIN_FILENO);
	return set_up(&wishes, !yes && !wishes.may_ask);
}

const struct command setup_command = {
	.name = "setup",
	.summary = "find a new panel, light it, and keep it after a reboot",
	.flags = {
		{ 'y', "yes", NULL, "ask nothing: the one board that answers is the panel" },
		{ 'd', "dry-run", NULL, "only show what would change" },
		{ 'b', "bus", "N", "that I2C bus only; or gpio, or spi" },
		{ 'A', "address", "A", "that I2C address, such as 0x27" },
		{ 'm', "module", "NAME", "such as 1602, 2004 or grove" },
		{ 'B', "backpack", "NAME", "such as ywrobot, mjkdz, adafruit or plate" },
	},
	.take = take,
	.run = run,
};
