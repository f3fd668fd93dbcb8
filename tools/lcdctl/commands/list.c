// SPDX-License-Identifier: GPL-2.0
/* lcdctl list lists the panels. */
#include "lcdctl.h"

static int run(int count, char **words)
{
	/* If there is no panel, this exits and says why. */
	open_base_panel();

	for (const char **name = list_panels(); *name; name++) {
		struct s6a00xx_lcd *lcd = open_or_exit(*name);

		printf("%s %s %ux%u%s%s%s\n", *name, *get_lines(lcd, "chip") ?: "",
		       lcd->info.columns, lcd->info.rows,
		       *lcd->path && lcd->info.flags & S6A00XX_INFO_DEFAULT ? " /dev/lcd" : "",
		       *lcd->info.label ? " " : "", lcd->info.label);
		s6a00xx_lcd_close(lcd);
	}

	return EXIT_SUCCESS;
}

const struct command list_command = {
	.name = "list",
	.summary = "list the panels",
	.run = run,
};
