// SPDX-License-Identifier: GPL-2.0
/* Changes a panel's lines in config.txt, and leaves every other byte as it is. */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../replace.h"
#include "config.h"
#include "util.h"

#define BACKUP_SUFFIX	".before-lcdctl"

/* The new contents of one file, and the change as a person is shown it. */
struct draft {
	FILE *out, *change_out;
	char *bytes, *change;
	size_t len, change_len;
	const char *newline;
};

/* The first of the entries to be replaced whose place suits the new line, if any does. */
static const struct config_entry *find_place(const struct config *config)
{
	for (int i = 0; i < config->entry_count; i++)
		if (config->entries[i]->replace && config->entries[i]->for_all_models)
			return config->entries[i];

	return NULL;
}

static void add_line(struct draft *draft, const char *text)
{
	fputs(text, draft->out);
	fprintf(draft->change_out, "  + %s\n", text);
}

static void add_overlay(struct draft *draft, const struct overlay *overlay)
{
	print_overlay(draft->out, overlay, draft->newline);
	fputs("  + ", draft->change_out);
	print_overlay(draft->change_out, overlay, "\n  + ");
	fputs("\n", draft->change_out);
}

/* @overlay takes the place of a dtoverlay line, unless it is NULL. */
static void replace_line(struct draft *draft, const struct config_line *line,
			 const struct overlay *overlay)
{
	fprintf(draft->change_out, "  - %.*s\n", (int)line->len, line->start);
	if (line->opens_entry && overlay)
		add_overlay(draft, overlay);
	else if (line->remainder)
		add_line(draft, line->remainder);
	else
		return;

	fwrite(line->start + line->len, 1, line->whole_len - line->len, draft->out);
}

static void append(struct draft *draft, const struct config *config, const struct overlay *overlay)
{
	fflush(draft->out);
	if (draft->len && draft->bytes[draft->len - 1] != '\n')
		fputs(draft->bytes[draft->len - 1] == '\r' ? "\n" : draft->newline, draft->out);

	if (!config->ends_in_all) {
		add_line(draft, "[all]");
		fputs(draft->newline, draft->out);
	}
	add_overlay(draft, overlay);
	fputs(draft->newline, draft->out);
}

static void make_draft(struct draft *draft, const struct config *config,
		       const struct config_file *file, const struct overlay *overlay)
{
	const struct config_entry *place = find_place(config);

	draft->out = open_string(&draft->bytes, &draft->len);
	draft->change_out = open_string(&draft->change, &draft->change_len);
	draft->newline = file->bytes[strcspn(file->bytes, "\r\n")] == '\r' ? "\r\n" : "\n";

	/* A byte-order mark comes before the first line. */
	fwrite(file->bytes, 1, file->line_count ? (size_t)(file->lines->start - file->bytes) :
						  file->len, draft->out);

	for (int i = 0; i < file->line_count; i++) {
		const struct config_line *line = &file->lines[i];

		if (line->entry && line->entry->replace)
			replace_line(draft, line, line->entry == place ? overlay : NULL);
		else
			fwrite(line->start, 1, line->whole_len, draft->out);
	}
	if (!place && file == config->files[0])
		append(draft, config, overlay);

	if (fclose(draft->out) || fclose(draft->change_out))
		err(EXIT_FAILURE, NULL);
}

static void write_or_fail(const char *path, const char *bytes, size_t len)
{
	int ret = try_replace_file(path, bytes, len);

	if (ret)
		errx(EXIT_FAILURE, "cannot write %s: %s", path, strerror(-ret));
}

/* An earlier backup is never overwritten. Returns the path of the new one. */
static const char *back_up(const struct config_file *file)
{
	const char *path = format("%s" BACKUP_SUFFIX, file->path);

	if (!config_file_is_current(file))
		errx(EXIT_FAILURE, "another program has changed %s meanwhile; try again",
		     file->path);

	for (int number = 2; !access(path, F_OK); number++)
		path = format("%s" BACKUP_SUFFIX "-%d", file->path, number);
	write_or_fail(path, file->bytes, file->len);

	return path;
}

bool config_save(const struct config *config, const struct overlay *overlay, bool dry_run)
{
	struct draft drafts[config->file_count];
	const char *backups[config->file_count];
	bool changed = false;

	/* A partition that is full or read-only stops the backups, before any file is touched. */
	for (int i = 0; i < config->file_count; i++) {
		const struct config_file *file = config->files[i];

		make_draft(&drafts[i], config, file, overlay);
		if (!dry_run && strcmp(drafts[i].bytes, file->bytes))
			backups[i] = back_up(file);
	}

	for (int i = 0; i < config->file_count; i++) {
		const struct config_file *file = config->files[i];

		if (!strcmp(drafts[i].bytes, file->bytes))
			continue;

		changed = true;
		if (dry_run) {
			printf("This would change in %s:\n%s", file->path, drafts[i].change);
			continue;
		}
		write_or_fail(file->path, drafts[i].bytes, drafts[i].len);
		printf("This has changed in %s:\n%s", file->path, drafts[i].change);
		printf("The file as it was is kept as %s.\n", backups[i]);
	}

	return changed;
}
