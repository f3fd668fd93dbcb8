// SPDX-License-Identifier: GPL-2.0
/* Writes config.txt and the udev rules. */
#include <sys/stat.h>

#include "../../replace.h"
#include "apply.h"

#define BACKUP_SUFFIX	".before-lcdctl"

static void write_or_fail(const char *path, const char *text)
{
	int ret = try_replace_file(path, text, strlen(text));

	if (ret)
		errx(EXIT_FAILURE, "cannot write %s: %s", path, strerror(-ret));
}

/* An earlier backup is never overwritten. Returns a sentence about the new one. */
static const char *prepare(const struct edit *edit)
{
	const char *path = format("%s" BACKUP_SUFFIX, edit->path);

	if (strcmp(read_file(edit->path, NULL) ?: "", edit->before ?: ""))
		errx(EXIT_FAILURE, "another program has changed %s meanwhile; try again",
		     edit->path);

	if (!strcmp(edit->path, RULES_FILE)) {
		mkdir("/etc/udev", 0755);
		mkdir("/etc/udev/rules.d", 0755);
		return "";
	}
	if (!edit->before)
		return "";

	for (int number = 2; !access(path, F_OK); number++)
		path = format("%s" BACKUP_SUFFIX "-%d", edit->path, number);
	write_or_fail(path, edit->before);

	return format("The file as it was is kept as %s.\n", path);
}

bool save_edits(struct edit **edits, bool dry_run)
{
	const char *backups = "";

	if (!edits)
		errx(EXIT_FAILURE, "a parameter is too long for a line of config.txt");

	/* A partition that is full or read-only stops the backups, before any file is touched. */
	for (int i = 0; edits[i] && !dry_run; i++)
		append(&backups, "%s", prepare(edits[i]));

	for (int i = 0; edits[i]; i++) {
		const struct edit *edit = edits[i];

		if (!dry_run)
			write_or_fail(edit->path, edit->after);
		printf("This %s in %s:\n%s", dry_run ? "would change" : "has changed", edit->path,
		       edit->change);
	}
	fputs(backups, stdout);

	return *edits;
}
