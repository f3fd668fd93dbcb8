// SPDX-License-Identifier: GPL-2.0
/* Reads text as people save it. iconv is no help: a static program has none. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lcdctl.h"

#define LONGEST_INPUT	(64 << 20)
#define LONGEST_LINE	(64 << 10)	/* that is followed; a longer one is broken */
#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define END_OF_DOS_FILE	0x1a

struct source {
	const char *name;
	const unsigned char *bytes;
	size_t len;
	size_t unit;	/* bytes in a code unit: 1, 2 or 4 */
	bool big_endian;
	bool followed;
	wchar_t previous;
	struct s6a00xx_terminal terminal;
};

static bool starts_with(const struct source *source, const char *mark, size_t len)
{
	return source->len >= len && !memcmp(source->bytes, mark, len);
}

/* Without a mark, UTF-16 shows by the zeros in every other byte. */
static void detect_encoding(struct source *source)
{
	size_t zeros[2] = {};

	for (size_t i = 0; i < source->len; i++)
		zeros[i % 2] += !source->bytes[i];

	source->big_endian = zeros[0] > zeros[1];
	if (starts_with(source, "\xff\xfe\0\0", 4) || starts_with(source, "\0\0\xfe\xff", 4)) {
		source->unit = 4;
		source->big_endian = !source->bytes[0];
	} else if (starts_with(source, "\xff\xfe", 2) || starts_with(source, "\xfe\xff", 2)) {
		source->unit = 2;
		source->big_endian = source->bytes[0] == 0xfe;
	} else if (source->len >= 4 && source->len % 2 == 0 &&
		   zeros[!source->big_endian] > source->len / 4 + zeros[source->big_endian]) {
		source->unit = 2;
	}
}

static unsigned int take_unit(struct source *source)
{
	unsigned int value = 0;

	if (source->len < source->unit)
		errx(EXIT_FAILURE, "%s ends in the middle of a UTF-%zu character", source->name,
		     8 * source->unit);

	for (size_t i = 0; i < source->unit; i++)
		value = value << 8 | source->bytes[source->big_endian ? i : source->unit - 1 - i];

	source->bytes += source->unit;
	source->len -= source->unit;
	return value;
}

static wchar_t take_wide(struct source *source)
{
	unsigned int c = take_unit(source);

	if (source->unit == 2 && c >> 10 == 0xd800 >> 10) {
		unsigned int low = take_unit(source);

		if (low >> 10 == 0xdc00 >> 10)
			c = 0x10000 + ((c & 0x3ff) << 10 | (low & 0x3ff));
	}
	if (!s6a00xx_is_character(c))
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", source->name, 8 * source->unit);

	return c;
}

static wchar_t take_narrow(struct source *source)
{
	wchar_t c;
	size_t used = decode_char(source->bytes, source->len, false, &c);

	source->bytes += used;
	source->len -= used;
	return c;
}

static bool is_in_escape(struct source *source, wchar_t c)
{
	u8 byte = c < U8_MAX ? c : U8_MAX;

	return s6a00xx_terminal_read(&source->terminal, &byte, &byte + 1) != S6A00XX_IS_TEXT ||
	       c == SHIFT_OUT || c == SHIFT_IN;
}

static struct text decode(struct source *source)
{
	wchar_t *chars = calloc(source->len + 1, sizeof(*chars));
	size_t len = 0, line = 1;

	if (!chars)
		err(EXIT_FAILURE, "%s", source->name);

	while (source->len) {
		wchar_t c = source->unit == 1 ? take_narrow(source) : take_wide(source);
		bool after_return = source->previous == '\r';

		if (is_in_escape(source, c) || c == 0xfeff ||
		    (c == END_OF_DOS_FILE && !source->len))
			continue;

		source->previous = c;
		if (c == '\n' && after_return)
			continue;

		if (c == '\r' || c == '\f' || c == 0x85 || c == 0x2028 || c == 0x2029) {
			c = '\n';
		} else if (c == '\t') {
			c = source->followed ? c : ' ';
		} else if (c >= 0x7f && c <= 0x9f) {
			continue;
		} else if (c >= 8 && c < ' ' && c != '\n') {
			/* One odd title must not end a display that runs for weeks. */
			if (source->followed)
				continue;
			errx(EXIT_FAILURE, "%s, line %zu: cannot show control character 0x%02x",
			     source->name, line, (unsigned int)c);
		}

		line += c == '\n';
		chars[len++] = c;
	}

	return (struct text){ chars, len };
}

static size_t bytes_in_whole_lines(struct source source)
{
	size_t len = source.len, whole = 0;

	while (source.len >= source.unit) {
		unsigned int c = take_unit(&source);

		if (c == '\n' || c == '\r')
			whole = len - source.len;
	}

	return whole;
}

bool follow_input(struct text *lines)
{
	static struct source source = { .name = "standard input", .unit = 1, .followed = true };
	static unsigned char bytes[LONGEST_LINE];
	static struct text last;
	static bool started;
	static size_t len;
	ssize_t got = read(STDIN_FILENO, bytes + len, sizeof(bytes) - len);
	size_t used;

	if (got < 0)
		err(EXIT_FAILURE, "%s", source.name);

	len += got;
	source.bytes = bytes;
	source.len = len;
	if (!started)
		detect_encoding(&source);

	used = bytes_in_whole_lines(source);
	if (!got || (!used && len == sizeof(bytes)))
		used = len;
	started |= used > 0;

	free((wchar_t *)last.chars);
	source.len = used;
	last = decode(&source);
	*lines = last;

	len -= used;
	memmove(bytes, bytes + used, len);
	return got;
}

/* A path of NULL or "-" is standard input. */
struct text read_file_text(const char *path)
{
	bool piped = !path || !strcmp(path, "-");
	struct source source = { .name = piped ? "standard input" : path, .unit = 1 };
	FILE *file = piped ? stdin : fopen(path, "rb");
	unsigned char *bytes = NULL;
	struct text text;

	if (!file)
		err(EXIT_FAILURE, "%s", path);
	if (isatty(fileno(file)))
		warnx("type the text, and end it with Ctrl-D");

	while (!feof(file)) {
		bytes = realloc(bytes, source.len + BUFSIZ);
		if (bytes)
			source.len += fread(bytes + source.len, 1, BUFSIZ, file);
		if (!bytes || ferror(file))
			err(EXIT_FAILURE, "%s", source.name);
		if (source.len > LONGEST_INPUT)
			errx(EXIT_FAILURE, "%s is over %d MiB", source.name, LONGEST_INPUT >> 20);
	}

	source.bytes = bytes;
	detect_encoding(&source);
	text = decode(&source);
	free(bytes);

	return text;
}

/* The words with spaces between them; standard input if there are none. */
struct text read_words(int count, char **words)
{
	struct source source = { .name = "the text", .unit = 1 };
	struct text text;
	char *joined;
	FILE *out;

	if (!count)
		return read_file_text(NULL);

	out = open_memstream(&joined, &source.len);
	if (!out)
		err(EXIT_FAILURE, "%s", source.name);
	for (int i = 0; i < count; i++)
		fprintf(out, "%s%s", i ? " " : "", words[i]);
	fclose(out);

	source.bytes = (unsigned char *)joined;
	text = decode(&source);
	free(joined);

	return text;
}
