// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: its options. The work is in setup/. */
#include "lcdctl.h"
#include "setup/commands.h"

static struct options options;

static void take(int letter, const char *value)
{
	options.yes |= letter == 'y';
	options.dry_run |= letter == 'd';
	if (letter == 'b')
		options.bus = value;
	else if (letter == 'A')
		options.address = value;
	else if (letter == 'm')
		options.module = value;
	else if (letter == 'B')
		options.backpack = value;
}

static int run(int count, char **words)
{
	return command_setup(&options);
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
