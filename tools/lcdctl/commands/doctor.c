// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: its options. The work is in setup/. */
#include "lcdctl.h"
#include "setup/commands.h"

static struct options options;

static void take(int letter, const char *value)
{
	options.no_pattern = true;
}

static int run(int count, char **words)
{
	unsetenv(LAYER_VARIABLE);
	return command_doctor(&options);
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "find why a panel is blank, and show a test pattern",
	.flags = {
		{ 'N', "no-pattern", NULL, "leave the screen as it is" },
	},
	.take = take,
	.run = run,
};
