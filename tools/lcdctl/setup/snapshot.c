// SPDX-License-Identifier: GPL-2.0
/* Notes how a panel is set and what it shows, so that one made anew can be the same. */
#include <string.h>

#include "../panel.h"
#include "plan.h"
#include "util.h"

struct snapshot {
	struct noted {
		const char *name;
		char value[VALUE_SIZE];
		ssize_t len;
	} *attributes;
	int count;
};

static void note(struct snapshot *snapshot, const char *folder, const char *name)
{
	struct noted *noted;

	snapshot->attributes = grow(snapshot->attributes, snapshot->count, sizeof(*noted));
	noted = &snapshot->attributes[snapshot->count];
	noted->name = format("%s", name);
	noted->len = try_read_file(folder, name, noted->value);
	snapshot->count += noted->len > 0;
}

struct snapshot *take_snapshot(const char *folder)
{
	/* Writing cgram makes every slot the user's, so user_glyphs comes after it. */
	static const char * const beside_settings[] = {
		"dimmer/brightness", "cgram", "user_glyphs", "icons", "icons_blink", "cursor",
		"text",
	};
	struct snapshot *snapshot = grow(NULL, 0, sizeof(*snapshot));
	glob_t settings = {};

	glob(format("%s/defaults/*", folder), 0, NULL, &settings);
	for (size_t i = 0; i < settings.gl_pathc; i++)
		note(snapshot, folder, basename(settings.gl_pathv[i]));
	globfree(&settings);

	for (size_t i = 0; i < ARRAY_SIZE(beside_settings); i++)
		note(snapshot, folder, beside_settings[i]);

	return snapshot;
}

/* A panel that was described wrongly may give bus errors. The driver keeps each value anyway. */
void restore_snapshot(const struct snapshot *snapshot, const char *folder)
{
	struct panel panel;

	panel_at(&panel, folder);
	for (int i = 0; i < snapshot->count; i++) {
		const struct noted *noted = &snapshot->attributes[i];

		try_write(&panel, noted->name, noted->value, noted->len, 0);
	}
}
