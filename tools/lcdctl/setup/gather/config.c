// SPDX-License-Identifier: GPL-2.0
/* Reads config.txt as the firmware does, and finds the lines for character displays in it. */
#include "gather.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"
/* Volumio and Ubuntu 20.04 overwrite config.txt at updates, and leave these to the user. */
#define USERS_FILES	"userconfig.txt,usercfg.txt"

/* Which models of Pi read a line, from the widest set to the narrowest. */
enum audience { ALL_MODELS, SOME_MODELS, NO_MODEL };

struct reader {
	struct config *config;
	const char *folder;		/* included files are named from here */
	const char *os_prefix, *overlay_prefix;
	enum audience audience;
	enum audience widest;		/* what [all] gives: less if the include had a filter */
	struct config_entry *latest;	/* the one that a dtparam line would go to */
};

static struct config_file *add_file(struct reader *reader, const char *name);

static void read_filter(struct reader *reader, struct config_file *file, const char *text)
{
	file->ends_in_all = !strncasecmp(text, "[all]", strlen("[all]"));
	if (file->ends_in_all)
		reader->audience = reader->widest;
	else if (!strncasecmp(text, "[none]", strlen("[none]")))
		reader->audience = NO_MODEL;
	else if (reader->audience == ALL_MODELS)
		reader->audience = SOME_MODELS;
}

static void read_include(struct reader *reader, const char *name)
{
	enum audience widest = reader->widest;
	const struct config_file *file;

	reader->widest = reader->audience;
	file = add_file(reader, name);
	if (is_among(name, USERS_FILES) && reader->widest == ALL_MODELS)
		reader->config->editable = file;
	reader->widest = widest;
}

static void read_overlay(struct reader *reader, const struct config_file *file,
			 struct config_line *line, char *value)
{
	char *name = strsep(&value, ",:"), *suffix = strcasestr(name, ".dtbo");
	struct config_entry *entry = grow(NULL, 0, sizeof(*entry));

	reader->latest = NULL;
	if (suffix) {
		*suffix = '\0';
		entry->flaw = "has .dtbo after the overlay's name";
	}
	entry->overlay = overlay_named(name);
	if (entry->overlay.kind == NOT_OURS)
		return;

	set_in(&entry->overlay.parameters, value);
	entry->where = format("line %d of %s", line->number, file->path);
	entry->line = line;
	/* The firmware may take a byte-order mark for a part of the first line. */
	entry->is_lasting = reader->audience == ALL_MODELS && !file->is_managed &&
		       !(line->number == 1 && *file->byte_order_mark);

	reader->config->entries = push(reader->config->entries, entry);
	reader->latest = entry;
	line->entry = entry;
}

/* A parameter goes to the latest overlay if that has it, and else to the Pi itself. */
static void read_parameters(struct reader *reader, struct config_line *line, int start, char *value)
{
	const char *others = NULL;

	for (const char *parameter; (parameter = strsep(&value, ","));) {
		if (reader->latest && overlay_takes(&reader->latest->overlay, parameter) &&
		    !switches_a_bus(parameter)) {
			set_in(&reader->latest->overlay.parameters, parameter);
			line->entry = reader->latest;
		} else if (*parameter) {
			append(&others, ",%s", parameter);
			if (is_among(name_of(parameter), "i2c,i2c_arm,i2c1"))
				reader->config->turns_i2c_on = reader->audience == ALL_MODELS &&
					!is_among(value_of(parameter), "off,no,0");
		}
	}

	if (others)
		line->remainder = format("%.*s%s%s", start, line->text, others + 1, line->comment);
}

/* Returns a value without its quotes and the blanks at its commas. @rest gets what follows it. */
static char *take_value(const char *text, const char **rest)
{
	char *value = format("%s", text), *out = value, quote = '\0';

	for (; *text; text++) {
		const char *next = text + strspn(text, BLANKS);
		char last = out == value ? ',' : out[-1];

		if (*text == quote)
			quote = '\0';
		else if (!quote && strchr("\"'", *text) && strchr(",=", last) &&
			 strchr(text + 1, *text))
			quote = *text;
		else if (quote || next == text)
			*out++ = *text;
		else if (!*next || *next == '#' || (*next != ',' && last != ','))
			break;
	}

	*out = '\0';
	*rest = *(text + strspn(text, BLANKS)) ? text : "";
	return value;
}

static void read_line(struct reader *reader, struct config_file *file, struct config_line *line)
{
	const char *first = line->text + strspn(line->text, BLANKS);
	const char *name = format("%.*s", (int)strcspn(first, BLANKS "="), first);
	const char *start = first + strlen(name) + strspn(first + strlen(name), BLANKS "=");
	char *value = take_value(start, &line->comment);
	bool is_plain = starts_with(start, value);

	if (*first == '[')
		read_filter(reader, file, first);
	if (reader->audience == NO_MODEL)
		return;

	if (is_among(name, "dtoverlay,device_tree_overlay")) {
		read_overlay(reader, file, line, value);
	} else if (is_among(name, "dtparam,device_tree_param")) {
		read_parameters(reader, line, start - line->text, value);
	} else if (is_among(name, "include") && *value) {
		read_include(reader, value);
		/* Whatever that file holds now, it may end in a filter one day. */
		file->ends_in_all = false;
	} else if (is_among(name, "os_prefix")) {
		if (reader->audience == ALL_MODELS || !*reader->os_prefix)
			reader->os_prefix = value;
	} else if (is_among(name, "overlay_prefix")) {
		reader->overlay_prefix = value;
	}

	if (line->entry && !is_plain)
		reader->latest->flaw = "has quotes or blanks";
	if (line->entry && strlen(line->text) - strlen(line->comment) > LONGEST_LINE)
		reader->latest->flaw = format("is longer than %d characters", LONGEST_LINE);
}

static void read_lines(struct reader *reader, struct config_file *file)
{
	int count = 0;

	file->byte_order_mark = starts_with(file->bytes, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	file->is_managed = strcasestr(file->bytes, "do not edit this file") ||
			   strcasestr(file->bytes, "do not modify this file");

	for (const char *at = file->bytes + strlen(file->byte_order_mark); *at;) {
		int len = strcspn(at, "\r\n");
		int end_len = starts_with(at + len, "\r\n") ? 2 : at[len] != '\0';
		struct config_line *line = grow(NULL, 0, sizeof(*line));

		file->lines = push(file->lines, line);
		line->number = ++count;
		line->text = format("%.*s", len, at);
		line->end = format("%.*s", end_len, at + len);
		read_line(reader, file, line);
		at += len + end_len;
	}
}

/* A file that is included twice is read once. */
static struct config_file *add_file(struct reader *reader, const char *name)
{
	struct config_file *file = grow(NULL, 0, sizeof(*file));
	struct config *config = reader->config;
	size_t len;

	file->path = resolve(reader->folder, name) ?: format("%s/%s", reader->folder, name);
	for (int i = 0; config->files[i]; i++)
		if (!strcasecmp(config->files[i]->path, file->path))
			return config->files[i];

	config->files = push(config->files, file);
	file->lines = push(NULL, NULL);
	file->byte_order_mark = "";
	file->bytes = read_file(file->path, &len);
	if (!file->bytes && errno != ENOENT && errno != ENOTDIR)
		config->problem = format("cannot read %s: %m", file->path);
	else if (file->bytes && strlen(file->bytes) != len)
		config->problem = format("%s has NUL bytes: it is damaged, or is UTF-16.\n"
					 "Save it as plain UTF-8 text, and try again.", file->path);
	else if (file->bytes)
		read_lines(reader, file);

	return file;
}

/* The firmware takes the overlays under an os_prefix only if they have a README. */
static void find_overlays(const struct reader *reader, struct config *config)
{
	const char *start = format("%s/%s%s", reader->folder, reader->os_prefix,
				   reader->overlay_prefix);

	if (access(format("%sREADME", start), F_OK))
		start = format("%s/%s", reader->folder, reader->overlay_prefix);

	config->overlay_folder = start;
	for (char **path = matches(format("%ss6a00xx-*.dtbo", start)); *path; path++)
		append(&config->overlays, "%.*s,", (int)strcspn(*path + strlen(start), "."),
		       *path + strlen(start));
}

struct config *read_config(const char *path)
{
	struct config *config = grow(NULL, 0, sizeof(*config));
	struct reader reader = {
		.config = config,
		.folder = format("%.*s", (int)(last_name(path) - path - 1), path),
		.os_prefix = "",
		.overlay_prefix = "overlays/",
	};
	const struct config_file *file;

	if (access(path, F_OK))
		return NULL;

	config->files = push(NULL, NULL);
	config->entries = push(NULL, NULL);
	file = add_file(&reader, last_name(path));
	if (!file->is_managed)
		config->editable = file;
	/* Since Bookworm, Raspberry Pi OS leaves such a note where the file used to be. */
	if (starts_with(file->bytes ?: "", "DO NOT EDIT THIS FILE"))
		config->problem = format("%s only says that the real file has moved.\n"
					 "Run 'sudo mount /boot/firmware', and try again.", path);
	config->write_error = access(reader.folder, W_OK) ? errno : 0;
	find_overlays(&reader, config);

	return config;
}
