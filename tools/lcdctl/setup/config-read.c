// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt as the firmware does, and finds the lines for character displays in it. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "config.h"
#include "util.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"
/* A real one has a few thousand bytes. */
#define LARGEST_FILE	(256 * 1024)

/* Which models read a line. The later ones are the narrower. */
enum audience { ALL_MODELS, SOME_MODELS, NO_MODEL };

struct reader {
	struct config *config;
	const char *folder;		/* included files are named from here */
	enum audience audience;
	enum audience widest;		/* what [all] gives: less if the include had a filter */
	struct config_entry *latest;	/* the one that a dtparam line would go to */
};

static void read_lines(struct reader *reader, struct config_file *file);

/* Returns NULL if there is no such file. A NUL follows the bytes. */
static char *read_bytes(const char *path, size_t *len)
{
	FILE *in = fopen(path, "r");
	char *bytes;

	if (!in && (errno == ENOENT || errno == ENOTDIR))
		return NULL;

	bytes = calloc(LARGEST_FILE + 1, 1);
	if (!in || !bytes)
		err(EXIT_FAILURE, "cannot read %s", path);

	*len = fread(bytes, 1, LARGEST_FILE, in);
	if (ferror(in))
		err(EXIT_FAILURE, "cannot read %s", path);
	if (!feof(in))
		errx(EXIT_FAILURE, "%s is too large to be the firmware's settings", path);
	fclose(in);

	if (strlen(bytes) != *len)
		errx(EXIT_FAILURE, "%s has NUL bytes: it is damaged, or was saved as UTF-16.\n"
		     "Save it as plain UTF-8 text, and try again.", path);

	return bytes;
}

bool config_file_is_current(const struct config_file *file)
{
	size_t len;
	const char *bytes = read_bytes(file->path, &len);

	return bytes && !strcmp(bytes, file->bytes);
}

/* Returns NULL for a file that is missing, or that has been read already. */
static struct config_file *add_file(struct config *config, const char *name)
{
	struct config_file *file = grow(NULL, 0, sizeof(*file));

	file->path = realpath(name, NULL) ?: name;
	for (int i = 0; i < config->file_count; i++)
		if (!strcasecmp(config->files[i]->path, file->path))
			return NULL;

	file->bytes = read_bytes(file->path, &file->len);
	if (!file->bytes)
		return NULL;

	config->files = grow(config->files, config->file_count, sizeof(file));
	config->files[config->file_count++] = file;
	return file;
}

static void read_filter(struct reader *reader, const char *text)
{
	bool is_all = !strncasecmp(text, "[all]", strlen("[all]"));

	reader->config->ends_in_all = is_all;
	if (is_all)
		reader->audience = reader->widest;
	else if (!strncasecmp(text, "[none]", strlen("[none]")))
		reader->audience = NO_MODEL;
	else if (reader->audience == ALL_MODELS)
		reader->audience = SOME_MODELS;
}

static void read_include(struct reader *reader, const char *name)
{
	struct config_file *file = add_file(reader->config, format("%s/%s", reader->folder, name));
	enum audience widest = reader->widest;

	if (file) {
		reader->widest = reader->audience;
		read_lines(reader, file);
		reader->widest = widest;
	}

	/* Whatever the file holds now, it may end in a filter one day. */
	reader->config->ends_in_all = false;
}

static void read_overlay(struct reader *reader, struct config_file *file, char *value)
{
	struct config_line *line = &file->lines[file->line_count - 1];
	struct overlay overlay = { .name = strsep(&value, ",:") };
	struct config *config = reader->config;
	struct config_entry *entry;

	reader->latest = NULL;
	if (!our_overlay(&overlay))
		return;

	for (const char *parameter; (parameter = strsep(&value, ","));)
		if (*parameter)
			overlay_add(&overlay, parameter);

	entry = grow(NULL, 0, sizeof(*entry));
	entry->overlay = overlay;
	entry->where = format("line %d of %s", file->line_count, file->path);
	/* The firmware may take a byte-order mark for a part of the first line. */
	entry->for_all_models = reader->audience == ALL_MODELS &&
				!(file->line_count == 1 && line->start != file->bytes);

	config->entries = grow(config->entries, config->entry_count, sizeof(entry));
	config->entries[config->entry_count++] = entry;
	reader->latest = entry;
	line->entry = entry;
	line->opens_entry = true;
}

/* A parameter goes to the latest overlay if that has it, and else to the Pi itself. */
static void read_parameters(struct config_entry *entry, struct config_line *line, const char *text,
			    char *value)
{
	int before = value - text, after = before + strlen(value);
	const char *others = NULL;

	for (const char *parameter; (parameter = strsep(&value, ","));) {
		if (overlay_takes(&entry->overlay, parameter)) {
			overlay_add(&entry->overlay, parameter);
			line->entry = entry;
		} else if (*parameter) {
			others = others ? format("%s,%s", others, parameter) : parameter;
		}
	}

	if (others)
		line->remainder = format("%.*s%s%.*s", before, line->start, others,
					 (int)line->len - after, line->start + after);
}

/* If @text sets @name, returns the value, cut off at its first blank. */
static char *value_of(char *text, const char *name)
{
	size_t gap;

	text += strspn(text, BLANKS);
	if (strncasecmp(text, name, strlen(name)))
		return NULL;

	text += strlen(name);
	gap = strspn(text, BLANKS "=");
	if (!gap)
		return NULL;

	text += gap;
	text[strcspn(text, BLANKS)] = '\0';
	return text;
}

static void read_line(struct reader *reader, struct config_file *file)
{
	struct config_line *line = &file->lines[file->line_count - 1];
	char *text = format("%.*s", (int)line->len, line->start), *value;
	const char *first = text + strspn(text, BLANKS);

	if (*first == '[')
		read_filter(reader, first);
	if (reader->audience == NO_MODEL)
		return;

	value = value_of(text, "include");
	if (value && *value)
		read_include(reader, value);

	value = value_of(text, "dtoverlay") ?: value_of(text, "device_tree_overlay");
	if (value)
		read_overlay(reader, file, value);

	value = value_of(text, "dtparam") ?: value_of(text, "device_tree_param");
	if (value && reader->latest)
		read_parameters(reader->latest, line, text, value);
}

static void read_lines(struct reader *reader, struct config_file *file)
{
	const char *at = file->bytes;

	if (starts_with(at, BYTE_ORDER_MARK))
		at += strlen(BYTE_ORDER_MARK);

	while (*at) {
		size_t len = strcspn(at, "\r\n");
		size_t end = starts_with(at + len, "\r\n") ? 2 : at[len] != '\0';

		file->lines = grow(file->lines, file->line_count, sizeof(*file->lines));
		file->lines[file->line_count++] = (struct config_line){
			.start = at, .len = len, .whole_len = len + end,
		};
		read_line(reader, file);
		at += len + end;
	}
}

struct config *config_read(const char *path)
{
	struct config *config = grow(NULL, 0, sizeof(*config));
	struct config_file *file = add_file(config, path);
	struct reader reader = {
		.config = config,
		.folder = format("%.*s.", (int)(basename(path) - path), path),
	};

	if (!file)
		errx(EXIT_FAILURE, "there is no %s", path);

	/* Since Bookworm, Raspberry Pi OS leaves such a note where the file used to be. */
	if (starts_with(file->bytes, "DO NOT EDIT THIS FILE"))
		errx(EXIT_FAILURE, "%s only says that the real file has moved.\n"
		     "Run 'sudo mount /boot/firmware', and try again.", path);

	read_lines(&reader, file);
	return config;
}

const char *find_config(void)
{
	static const char * const paths[] = { "/boot/firmware/config.txt", "/boot/config.txt" };

	for (size_t i = 0; i < ARRAY_SIZE(paths); i++)
		if (!access(paths[i], F_OK))
			return paths[i];

	return NULL;
}
