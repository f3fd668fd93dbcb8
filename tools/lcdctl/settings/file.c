// SPDX-License-Identifier: GPL-2.0
/* Reads, edits and writes the file of saved settings. It knows nothing of panels. */
#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>

#include "check.h"
#include "file.h"
#include "input/encoding.h"
#include "replace.h"
#include "setup/util.h"

#define DEFAULT_PATH	"/etc/s6a00xx.conf"
#define FORMAT_VERSION	1
#define LARGEST_KIB	1024
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define NAME_LETTERS	"abcdefghijklmnopqrstuvwxyz0123456789_-"
/* A NUL byte in the file is stored as LF, which cannot otherwise occur within a line. */
#define KEPT_NUL	'\n'

/* After a heading that cannot be read, settings belong to no panel. */
#define NO_PLACE	""
#define BAD_HEADING	"a heading is [PLACE]; the settings below this one are skipped"

/* A lower-case copy of the same length, in which every kind of blank has become spaces. */
static char *plain_copy(const char *text)
{
	/* No-break space in UTF-8 and in Windows-1252, zero-width space, and DOS's end of file. */
	static const char * const blanks[] = {
		"\t", "\n", "\xc2\xa0", "\xa0", "\xe2\x80\x8b", BYTE_ORDER_MARK, "\x1a",
	};
	char *plain = format("%s", text);

	for (size_t i = 0; i < ARRAY_SIZE(blanks); i++)
		for (char *blank = plain; (blank = strstr(blank, blanks[i]));)
			memset(blank, ' ', strlen(blanks[i]));
	for (char *c = plain; *c; c++)
		*c = tolower((unsigned char)*c);

	return plain;
}

static char *skip_spaces(char *text)
{
	return text + strspn(text, " ");
}

/* Ends the line before its comment and the spaces ahead of that. The search starts at @from. */
static void cut_comment(struct line *line, char *plain, char *from)
{
	char *end = from;

	while (*end && !(strchr("#;", *end) && (end == plain || strchr(" ]", end[-1]))))
		end++;

	line->comment = end - plain;
	while (end > from && end[-1] == ' ')
		end--;
	*end = '\0';
}

static void parse_heading(struct line *line, char *plain, char *start)
{
	size_t len;

	cut_comment(line, plain, start);
	start = skip_spaces(start + 1);
	len = strcspn(start, " ]");

	if (len && !strcmp(skip_spaces(start + len), "]")) {
		line->place = format("%.*s", (int)len, start);
		line->is_heading = true;
	} else {
		line->place = NO_PLACE;
		line->problem = BAD_HEADING;
	}
}

/* A text in double quotes is kept as it is, and has each of its own quotes twice. */
static char *unquote(const char *text, size_t *len)
{
	char *value = format("%s", text), *end = value;

	for (*len = 1; text[*len] != '"' || text[++*len] == '"'; ++*len) {
		if (!text[*len])
			return NULL;
		*end++ = text[*len];
	}

	*end = '\0';
	return value;
}

static void parse_setting(struct line *line, char *plain, char *start)
{
	size_t name_len = strspn(start, NAME_LETTERS), len, quoted_len = 0;
	char *name = format("%.*s", (int)name_len, start), *value = skip_spaces(start + name_len);
	bool has_sign = *value == '=' || *value == ':', is_text;
	char *quoted;

	for (char *dash; (dash = strchr(name, '-'));)
		*dash = '_';

	value = skip_spaces(value + has_sign);
	line->value_start = value - plain;
	is_text = !strcmp(name, TEXT_SETTING);
	quoted = is_text && *value == '"' ? unquote(line->text + line->value_start, &quoted_len) :
					    NULL;

	/* The # of a colour, as in #ff8000, starts no comment. */
	len = strstr(name, "color") && value[0] == '#' && isxdigit((u8)value[1]);
	cut_comment(line, plain, value + (quoted ? quoted_len : len));
	len = strlen(value);

	if (!name_len || !(has_sign || (len && start[name_len] == ' '))) {
		line->problem = "this is no setting; write NAME = VALUE, or start a comment with #";
		return;
	}

	line->name = name;
	line->value_end = line->value_start + len;
	if (is_text)
		value = line->text + line->value_start;

	if (quoted && len == quoted_len)
		line->value = quoted;
	else if (len >= 2 && strchr("\"'", value[0]) && value[len - 1] == value[0])
		line->value = format("%.*s", (int)len - 2, value + 1);
	else
		line->value = format("%.*s", (int)len, value);
}

/* One word, such as fe804000.i2c/0x27 or fe204000.spi/cs0. */
static bool looks_like_a_place(const char *text)
{
	const char *slash = strrchr(text, '/');

	return slash && *text != '/' && !strpbrk(text, " =") && strpbrk(slash, "0123456789");
}

/* @place is that of the section that the line before belongs to. */
static struct line *new_line(char *text, const char *place)
{
	struct line *line = grow(NULL, 0, sizeof(*line));
	char *plain = plain_copy(text), *start = skip_spaces(plain);

	line->text = text;
	line->place = place;
	if (*start == '[')
		parse_heading(line, plain, start);
	else if (*start && *start != '#' && *start != ';')
		parse_setting(line, plain, start);

	/* If this is a broken heading, the settings below it must not go to the panel above. */
	if (line->problem && (strchr(start, ']') || looks_like_a_place(start))) {
		line->place = NO_PLACE;
		line->problem = BAD_HEADING;
	}
	free(plain);

	return line;
}

static void take_version(struct settings_file *file, struct line *line)
{
	char *end;
	double version = strtod(line->value, &end);

	if (version > FORMAT_VERSION)
		errx(EXIT_FAILURE, "%s, line %d: this lcdctl reads version %d of the format, %s",
		     file->path, line->number, FORMAT_VERSION,
		     "and the file is newer; update lcdctl");
	if (version != FORMAT_VERSION || *end)
		line->problem = format("the version must be %d", FORMAT_VERSION);

	file->has_version = true;
	line->name = NULL;
}

static void split_lines(struct settings_file *file, char *text, const char *end)
{
	struct line **tail = &file->lines;
	const char *place = NULL;

	file->has_byte_order_mark = starts_with(text, BYTE_ORDER_MARK);
	if (file->has_byte_order_mark)
		text += strlen(BYTE_ORDER_MARK);
	if (memmem(text, end - text, "\r\n", 2))
		file->line_end = "\r\n";

	for (int number = 1; text < end; number++) {
		struct line *line;
		size_t len;

		for (len = 0; text + len < end && text[len] != '\r' && text[len] != '\n'; len++)
			text[len] = text[len] ?: KEPT_NUL;

		line = new_line(format("%.*s", (int)len, text), place);
		line->number = number;
		if (strchr(line->text, KEPT_NUL))
			line->problem = "there is a NUL byte here, which is read as a space";
		if (line->name && !strcmp(line->name, "version"))
			take_version(file, line);
		else if (line->name && !line->place)
			line->problem = "no panel's heading stands above this setting";

		place = line->place;
		*tail = line;
		tail = &line->next;

		text += len;
		if (*text)
			text += starts_with(text, "\r\n") ? 2 : 1;
	}
}

/* Windows calls UTF-16 "Unicode", and its editors offer that. It is written back as UTF-8. */
static void split_file(struct settings_file *file, const char *bytes, size_t len)
{
	struct encoding encoding = detect_encoding((const u8 *)bytes, len, false);
	u8 *utf8 = grow(NULL, 0, 2 * len + 1), *end = utf8;

	if (convert_to_utf8(encoding, (const u8 *)bytes, len, &end) != (int)len)
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", file->path, 8 * encoding.unit);

	split_lines(file, (char *)utf8, (char *)end);
}

static const char *settings_path(void)
{
	const char *path = getenv("LCDCTL_SETTINGS");

	return path && *path ? path : DEFAULT_PATH;
}

void settings_read(struct settings_file *file)
{
	static char bytes[LARGEST_KIB * 1024 + 1];
	size_t len;
	FILE *in;

	*file = (struct settings_file){ .path = settings_path(), .line_end = "\n" };
	in = fopen(file->path, "rb");
	if (!in && errno == ENOENT)
		return;
	if (!in)
		err(EXIT_FAILURE, "%s", file->path);

	len = fread(bytes, 1, sizeof(bytes), in);
	if (ferror(in))
		err(EXIT_FAILURE, "%s", file->path);
	if (len == sizeof(bytes))
		errx(EXIT_FAILURE, "%s is over %d KiB", file->path, LARGEST_KIB);
	fclose(in);

	split_file(file, bytes, len);
}

/* The lock is on the directory, because the file itself is replaced. */
void settings_read_to_change(struct settings_file *file)
{
	static int directory = -1;

	if (directory < 0) {
		char *path = dirname(format("%s", settings_path()));

		directory = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
		if (directory < 0 || flock(directory, LOCK_EX))
			err(EXIT_FAILURE, "%s", path);
	}

	settings_read(file);
}

void settings_write(const struct settings_file *file)
{
	const char *end = file->line_end;
	char *bytes;
	size_t len;
	FILE *out;
	int ret;

	if (!file->changed)
		return;

	out = open_memstream(&bytes, &len);
	if (!out)
		err(EXIT_FAILURE, "%s", file->path);
	if (file->has_byte_order_mark)
		fputs(BYTE_ORDER_MARK, out);
	if (!file->has_version)
		fprintf(out, "# %s%sversion = %d%s%s",
			"Settings of character displays, from \"lcdctl save\". See lcdctl(1).", end,
			FORMAT_VERSION, end, end);
	for (const struct line *line = file->lines; line; line = line->next) {
		for (const char *c = line->text; *c; c++)
			putc(*c == KEPT_NUL ? '\0' : *c, out);
		fputs(end, out);
	}

	ret = fclose(out) ? -errno : try_replace_file(file->path, bytes, len);
	if (ret)
		errx(EXIT_FAILURE, "cannot write %s: %s%s", file->path, strerror(-ret),
		     ret == -EACCES ? "; use sudo" : "");
	free(bytes);
}

static bool is_under(const struct line *line, const char *place)
{
	return line->place && !strcasecmp(line->place, place);
}

bool is_setting_of(const struct line *line, const char *place)
{
	return line->name && is_under(line, place);
}

struct line *settings_find(const struct settings_file *file, const char *place, const char *name)
{
	struct line *found = NULL;

	for (struct line *line = file->lines; line; line = line->next)
		if (is_setting_of(line, place) && !strcmp(line->name, name))
			found = line;

	return found;
}

/* Returns the link that follows the new line. */
static struct line **insert(struct line **link, char *text, const char *place)
{
	struct line *line = new_line(text, place);

	line->next = *link;
	*link = line;
	return &line->next;
}

/* Returns the link after the panel's last setting, or after its heading, which it may add. */
static struct line **end_of_section(struct settings_file *file, const char *place)
{
	struct line **link, **end = NULL;
	bool after_text = false;

	for (link = &file->lines; *link; link = &(*link)->next) {
		if (is_under(*link, place) && (!end || (*link)->name))
			end = &(*link)->next;
		after_text = (*link)->text[0];
	}
	if (end)
		return end;

	if (after_text)
		link = insert(link, format("%s", ""), NULL);

	return insert(link, format("[%s]", place), NULL);
}

/* What stays of a setting's line when it gets @value, or is removed. NULL if nothing does. */
static char *rewrite(const struct line *line, const char *value)
{
	const char *comment = line->text + line->comment;

	if (!value)
		return *comment ? format("%s", comment) : NULL;

	/* An empty old value leaves no gap between "=" and a comment, so rebuild the line. */
	if (line->value_start == line->value_end)
		return format("%s = %s%s%s", line->name, value, *comment ? " " : "", comment);

	return format("%.*s%s%s", (int)line->value_start, line->text, value,
		      line->text + line->value_end);
}

void settings_put(struct settings_file *file, const char *place, const char *name,
		  const char *value)
{
	const struct line *last = settings_find(file, place, name);

	if (!last && !value)
		return;

	file->changed = true;
	if (!last) {
		insert(end_of_section(file, place),
		       format("%s =%s%s", name, *value ? " " : "", value), place);
		return;
	}

	for (struct line **link = &file->lines, *line; (line = *link);) {
		char *text;

		if (!is_setting_of(line, place) || strcmp(line->name, name)) {
			link = &line->next;
			continue;
		}

		text = rewrite(line, line == last ? value : NULL);
		*link = line->next;
		if (text)
			link = insert(link, text, line->place);
	}
}
