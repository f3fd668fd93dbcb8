// SPDX-License-Identifier: GPL-2.0
/*
 * Reads, edits and writes the file of saved settings. It knows nothing of panels. People edit the
 * file too, so a change leaves every other line as it was.
 */
#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>

#include "input/encoding.h"
#include "replace.h"
#include "settings.h"

#define DEFAULT_PATH	"/etc/s6a00xx.conf"
#define TITLE		"# Settings of character displays, from \"lcdctl save\". See lcdctl(1)."
#define NO_SETTING	"this is no setting; write NAME = VALUE, or start a comment with #"
#define BAD_HEADING	"a heading is [PLACE]; the settings below this one are skipped"
#define FORMAT_VERSION	1
#define LARGEST_KIB	1024
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_-"
/* A NUL byte in the file is stored as LF, which cannot otherwise occur within a line. */
#define KEPT_NUL	'\n'

/* The file as it was last read. @start has no text, and stands before the first entry. */
static struct settings_file {
	const char *place, *byte_order_mark, *line_end;
	bool has_heading, has_version, has_changed;
	struct entry start;
} file;

/* A lower-case copy of the same length, in which every kind of blank has become spaces. */
static char *fold(const char *text)
{
	/* No-break space in UTF-8 and in Windows-1252, zero-width space, and DOS's end of file. */
	static const char * const blanks[] = {
		"\t", "\n", "\xc2\xa0", "\xa0", "\xe2\x80\x8b", BYTE_ORDER_MARK, "\x1a",
	};
	char *folded = format("%s", text);

	for (size_t i = 0; i < ARRAY_SIZE(blanks); i++)
		for (char *blank = folded; (blank = strstr(blank, blanks[i]));)
			memset(blank, ' ', strlen(blanks[i]));
	for (char *c = folded; *c; c++)
		*c = tolower((u8)*c);

	return folded;
}

static char *skip_spaces(char *text)
{
	return text + strspn(text, " ");
}

/* Ends the text before a comment at or after @from, and its spaces. Returns where that was. */
static char *cut_comment(char *from)
{
	char *comment = from, *end;

	while (*comment && !(strchr("#;", *comment) && strchr(" ]", comment[-1])))
		comment++;
	for (end = comment; end > from && end[-1] == ' ';)
		end--;

	*end = '\0';
	return comment;
}

/* A text in double quotes is kept as it is, and has each of its own quotes twice. */
static char *unquote(const char *text, size_t *len)
{
	char *value = format("%s", text), *end = value;

	for (size_t i = 1; text[i]; *end++ = text[i++]) {
		if (text[i] == '"' && text[++i] != '"') {
			*len = i;
			*end = '\0';
			return value;
		}
	}

	return NULL;
}

/* @folded is the entry's text after fold(), and its name begins at @start. */
static void parse_setting(struct entry *entry, const char *folded, char *start)
{
	int name_len = strspn(start, NAME_LETTERS);
	char *name = format("%.*s", name_len, start), *after_name = skip_spaces(start + name_len);
	bool has_separator = *after_name == '=' || *after_name == ':';
	char *value = skip_spaces(after_name + has_separator), *unquoted = NULL;
	const char *typed = value;
	size_t len, no_comment = 0;

	for (char *dash; (dash = strchr(name, '-'));)
		*dash = '_';
	if (!strcmp(name, TEXT_SETTING))
		typed = entry->text + (value - folded);

	/* A # starts no comment within a quoted text, or in a colour such as #ff8000. */
	if (typed != value && *typed == '"')
		unquoted = unquote(typed, &no_comment);
	else if (strstr(name, "color") && value[0] == '#' && isxdigit((u8)value[1]))
		no_comment = 1;
	entry->comment = cut_comment(value + no_comment) - folded;
	len = strlen(value);

	if (!name_len || !(has_separator || (len && start[name_len] == ' '))) {
		entry->problem = NO_SETTING;
		return;
	}

	entry->name = name;
	entry->value_start = value - folded;
	entry->value_end = entry->value_start + len;
	if (unquoted && len == no_comment)
		entry->value = unquoted;
	else if (len >= 2 && strchr("\"'", typed[0]) && typed[len - 1] == typed[0])
		entry->value = format("%.*s", (int)len - 2, typed + 1);
	else
		entry->value = format("%.*s", (int)len, typed);
}

/* Such as "[lcd", "lcd]", or one word like fe804000.i2c/0x27. */
static bool is_meant_as_heading(const char *text)
{
	const char *slash = strrchr(text, '/');

	return *text == '[' || strchr(text, ']') ||
	       (slash && *text != '/' && !strpbrk(text, " =") && strpbrk(slash, "0123456789"));
}

/* @text has no comment. The settings below a broken heading belong to no panel. */
static void parse_heading(struct entry *entry, char *text)
{
	char *place;
	int len = 0;

	if (sscanf(text, "[ %m[^] ] ]%n", &place, &len) == 1 && len && !text[len])
		entry->heading = place;

	entry->problem = entry->heading ? NULL : BAD_HEADING;
	entry->is_ours = entry->heading && !strcasecmp(entry->heading, file.place);
	file.has_heading = true;
}

static struct entry *add_after(struct entry *before, const char *text)
{
	struct entry *entry = grow(NULL, 0, sizeof(*entry));
	char *folded = fold(text), *start = skip_spaces(folded);

	*entry = (struct entry){ .text = text, .is_ours = before->is_ours, .next = before->next };
	before->next = entry;
	if (*start && !strchr("#;", *start)) {
		parse_setting(entry, folded, start);
		if (!entry->name && is_meant_as_heading(start))
			parse_heading(entry, start);
	}
	free(folded);

	return entry;
}

static void take_version(struct entry *entry)
{
	char *end;
	double version = strtod(entry->value, &end);

	if (version > FORMAT_VERSION)
		errx(EXIT_FAILURE, "%s, line %d: this lcdctl reads version %d of the format, %s",
		     settings_path(), entry->number, FORMAT_VERSION,
		     "and the file is newer; update lcdctl");
	if (version != FORMAT_VERSION || *end)
		entry->problem = format("the version must be %d", FORMAT_VERSION);

	file.has_version = true;
	entry->name = NULL;
}

static void split_lines(char *text, const char *end)
{
	struct entry *entry = &file.start;

	file.line_end = memmem(text, end - text, "\r\n", 2) ? "\r\n" : "\n";
	file.byte_order_mark = starts_with(text, BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
	text += strlen(file.byte_order_mark);

	for (int number = 1, len; text < end; number++) {
		for (len = 0; text + len < end && text[len] != '\r' && text[len] != '\n'; len++)
			text[len] = text[len] ?: KEPT_NUL;

		entry = add_after(entry, format("%.*s", len, text));
		entry->number = number;
		if (strchr(entry->text, KEPT_NUL))
			entry->problem = "there is a NUL byte here, which is read as a space";
		if (entry->name && !strcmp(entry->name, "version"))
			take_version(entry);
		else if (entry->name && !file.has_heading)
			entry->problem = "no panel's heading stands above this setting";

		text += len + (starts_with(text + len, "\r\n") ? 2 : 1);
	}
}

const char *settings_path(void)
{
	const char *path = getenv("LCDCTL_SETTINGS");

	return path && *path ? path : DEFAULT_PATH;
}

struct entry *read_settings(const char *place)
{
	static u8 bytes[LARGEST_KIB * 1024 + 1];
	FILE *in = fopen(settings_path(), "rb");
	size_t len = in ? fread(bytes, 1, sizeof(bytes), in) : 0;
	struct encoding encoding = detect_encoding(bytes, len, false);
	u8 *utf8, *end;

	if (in ? ferror(in) || fclose(in) : errno != ENOENT)
		err(EXIT_FAILURE, "%s", settings_path());
	if (len == sizeof(bytes))
		errx(EXIT_FAILURE, "%s is over %d KiB", settings_path(), LARGEST_KIB);

	/* Windows's editors offer UTF-16, as "Unicode". It is written back as UTF-8. */
	utf8 = grow(NULL, 0, 2 * len + 1);
	end = utf8;
	if (convert_to_utf8(encoding, bytes, len, &end) != (int)len)
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", settings_path(), 8 * encoding.unit);

	file = (struct settings_file){ .place = place };
	split_lines((char *)utf8, (char *)end);
	return file.start.next;
}

/* The lock is on the folder, because the file itself is replaced. */
void lock_settings(void)
{
	static int fd = -1;
	char *folder = dirname(format("%s", settings_path()));

	if (fd < 0)
		fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
	if (fd < 0 || flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "%s", folder);
}

void write_settings(void)
{
	const char *end = file.line_end;
	char *bytes;
	size_t len;
	FILE *out;
	int ret;

	if (!file.has_changed)
		return;

	out = open_memstream(&bytes, &len);
	if (!out)
		err(EXIT_FAILURE, "%s", settings_path());
	fputs(file.byte_order_mark, out);
	if (!file.has_version)
		fprintf(out, TITLE "%sversion = %d%s%s", end, FORMAT_VERSION, end, end);
	for (const struct entry *entry = file.start.next; entry; entry = entry->next) {
		for (const char *c = entry->text; c && *c; c++)
			putc(*c == KEPT_NUL ? '\0' : *c, out);
		fputs(entry->text ? end : "", out);
	}

	ret = fclose(out) ? -errno : try_replace_file(settings_path(), bytes, len);
	if (ret)
		errx(EXIT_FAILURE, "cannot write %s: %s%s", settings_path(), strerror(-ret),
		     ret == -EACCES ? "; use sudo" : "");
}

static bool is_our_setting(const struct entry *entry, const char *name)
{
	return entry->is_ours && entry->name && !strcmp(entry->name, name);
}

struct entry *find_setting(const char *name)
{
	struct entry *found = NULL;

	for (struct entry *entry = file.start.next; entry; entry = entry->next)
		if (is_our_setting(entry, name))
			found = entry;

	return found;
}

/* Returns our last setting, or else our heading, which it may add. */
static struct entry *end_of_section(void)
{
	struct entry *last = &file.start, *end = NULL;

	while (last->next) {
		last = last->next;
		if (last->is_ours && (!end || last->name))
			end = last;
	}
	if (!end && last->text && *last->text)
		last = add_after(last, "");

	return end ?: add_after(last, format("[%s]", file.place));
}

/* What stays of a setting's text when it gets @value, or is removed. NULL if nothing does. */
static const char *rewrite(const struct entry *entry, const char *value)
{
	const char *comment = entry->text + entry->comment;

	if (!value)
		return *comment ? comment : NULL;

	/* An empty old value leaves no gap between "=" and a comment, so rebuild the line. */
	if (entry->value_start == entry->value_end)
		return format("%s = %s%s%s", entry->name, value, *comment ? " " : "", comment);

	return format("%.*s%s%s", (int)entry->value_start, entry->text, value,
		      entry->text + entry->value_end);
}

void put_setting(const char *name, const char *value)
{
	const struct entry *last = find_setting(name);

	file.has_changed |= last || value;
	for (struct entry *entry = file.start.next; entry; entry = entry->next) {
		if (is_our_setting(entry, name)) {
			entry->text = rewrite(entry, entry == last ? value : NULL);
			entry->name = entry == last && value ? entry->name : NULL;
		}
	}
	if (!last && value)
		add_after(end_of_section(), format("%s =%s%s", name, *value ? " " : "", value));
}
