// SPDX-License-Identifier: GPL-2.0
/* lcdctl get prints one setting, or all. A RAM is printed in hex. */
#include "lcdctl.h"

static int run(int count, char **words)
{
	struct buffer value = count ? get_knob(open_panel(), words[0]) : (struct buffer){};

	if (!count)
		print_knobs(open_panel());

	for (size_t i = 0; i < value.len; i++) {
		if (is_ram(words[0]))
			printf("%02x%c", (u8)value.bytes[i], i % 8 == 7 ? '\n' : ' ');
		else
			putchar(value.bytes[i]);
	}

	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.usage = "[NAME]",
	.summary = "print one setting, or all",
	.most = 1,
	.run = run,
};
