// SPDX-License-Identifier: GPL-2.0
/* Fits a simulated panel, and describes it to the kernel. */
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "node.h"
#include "spec.h"

void panel_fit(int board, const char *spec)
{
	panel = (struct panel){ .board = board };
	panel_remove_node();

	spec_read(spec);
	sim_put("setup", &panel.setup, sizeof(panel.setup));
}

void panel_find_sysfs(void)
{
	char link[PATH_MAX], name[16];
	glob_t found = {};

	panel.sysfs[0] = '\0';
	snprintf(name, sizeof(name), "/lcd-%c", 'a' + panel.board);
	glob("/sys/class/s6a00xx/lcd*/device/of_node", 0, NULL, &found);

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (realpath(path, link) && strstr(link, name))
			snprintf(panel.sysfs, sizeof(panel.sysfs), "%.*s",
				 (int)(strstr(path, "/device") - path), path);
	}
	globfree(&found);
}

void panel_describe(const char *spec)
{
	if (panel.is_absent)
		return;

	parts_describe();
	node_describe(spec);
	panel_find_sysfs();
}

void panel_remove_node(void)
{
	sim_put("overlay", "", 1);
	panel.sysfs[0] = '\0';
}
