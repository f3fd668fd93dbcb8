// SPDX-License-Identifier: GPL-2.0
/*
 * config-edit [--dry-run] FILE OVERLAY PARAMETER...
 *
 * The config.txt editor of "lcdctl setup" alone, for config_test.sh. It lists the
 * panels that it finds, and replaces those with the same overlay and the same addr.
 */
#include <string.h>

#include "setup/config.h"

int main(int argc, char **argv)
{
	bool dry_run = argc > 1 && !strcmp(argv[1], "--dry-run");
	char **words = argv + 1 + dry_run;
	struct overlay overlay = {};
	struct config *config;

	if (argc < 3 + dry_run)
		return 2;

	config = config_read(*words++);
	overlay.name = *words++;
	while (*words)
		overlay_add(&overlay, *words++);

	for (int i = 0; i < config->entry_count; i++) {
		struct config_entry *entry = config->entries[i];

		printf("found ");
		print_overlay(stdout, &entry->overlay, " ");
		printf("\n");
		entry->replace = !strcmp(our_overlay(&entry->overlay), overlay.name) &&
				 overlay_number(&entry->overlay, "addr") ==
				 overlay_number(&overlay, "addr");
	}

	config_save(config, &overlay, dry_run);
	return 0;
}
