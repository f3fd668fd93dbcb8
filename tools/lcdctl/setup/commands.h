/* SPDX-License-Identifier: GPL-2.0 */
/* What commands/setup.c and commands/doctor.c call. */
#ifndef SETUP_COMMANDS_H
#define SETUP_COMMANDS_H

#include <stdbool.h>

struct options {
	const char *bus, *address, *module, *backpack;
	bool yes, dry_run, no_pattern;
};

int command_setup(const struct options *options);
int command_doctor(const struct options *options);

#endif /* SETUP_COMMANDS_H */
