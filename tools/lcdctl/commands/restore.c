// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl restore applies the saved settings, and leaves the rest alone. udev does this whenever a
 * panel appears. A bad line is named and skipped, and makes the exit status 1.
 */
#include "settings/settings.h"

static int run(int count, char **words)
{
	/* udev sends the messages to the kernel's log, where each write makes a line. */
	setlinebuf(stderr);
	return restore_settings(open_base_panel());
}

const struct command restore_command = {
	.name = "restore",
	.summary = "apply the saved settings, as udev does at boot",
	.run = run,
};
