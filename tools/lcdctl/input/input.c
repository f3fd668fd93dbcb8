// SPDX-License-Identifier: GPL-2.0
/* Feeds a reader with UTF-8, in a fixed amount of memory. The man page states the limits. */
#include <fcntl.h>

#include "encoding.h"
#include "input.h"

#define PIECE_SIZE	65536
/* In characters. */
#define LONGEST_LINE	65536
/* A command that waits for the end of its input gives up after so many bytes. */
#define LONGEST_INPUT	(64 << 20)

struct reader input;

static const char *name;
static int fd;
/* Bytes as they were read. They stay here until their encoding is known. */
static u8 raw[PIECE_SIZE];
static size_t raw_len, total_len;
static struct encoding encoding;

struct reader *input_from_file(const char *path, unsigned int flags)
{
	bool is_piped = !path || !strcmp(path, "-");

	name = is_piped ? "standard input" : path;
	fd = is_piped ? STDIN_FILENO : open(path, O_RDONLY);
	if (fd < 0)
		err(EXIT_FAILURE, "%s", path);
	if ((flags & INPUT_FOLLOWED) != INPUT_FOLLOWED && isatty(fd))
		warnx("type the text, and end it with Ctrl-D");

	input = reader_of("", 0, flags);
	input.goes_on = true;
	input.refill = flags & INPUT_ENDLESS ? NULL : input_refill;
	return &input;
}

struct reader *input_from_words(int count, char **words, unsigned int flags)
{
	char *text = NULL;
	size_t len = 0;

	if (!count)
		return input_from_file(NULL, flags);

	for (int i = 0; i < count; i++) {
		text = grow(text, len + 1 + strlen(words[i]), 1);
		len += sprintf(text + len, "%s%s", i ? " " : "", words[i]);
	}

	name = "the text";
	input = reader_of(text, len, flags);
	return &input;
}

void exit_if_input_was_refused(void)
{
	if (input.refused)
		errx(EXIT_FAILURE, REFUSED_CONTROL, name, input.lines + 1, input.refused);
}

struct text read_text(struct reader *reader, size_t most, bool *is_cut)
{
	struct text text = reader_take(reader, most);

	if (!text.chars)
		err(EXIT_FAILURE, "%s", name);

	*is_cut = reader_skip_rest(reader);
	exit_if_input_was_refused();
	return text;
}

struct buffer read_short_input(struct reader *reader)
{
	struct buffer bytes = {};
	bool is_cut;

	add_text(&bytes, read_text(reader, LONGEST_LINE, &is_cut));
	if (is_cut)
		errx(EXIT_FAILURE, "%s is over %d characters", name, LONGEST_LINE);

	return bytes;
}

bool next_line(struct text *line)
{
	static wchar_t chars[LONGEST_LINE];
	static bool has_cut;
	static size_t len;
	int c;

	while ((c = reader_next(&input)) >= 0 && c != '\n') {
		if (len < LONGEST_LINE) {
			chars[len++] = c;
		} else if (c != ' ' && !has_cut && !(input.flags & INPUT_ENDLESS)) {
			warnx("a line was cut after %d characters", LONGEST_LINE);
			has_cut = true;
		}
	}
	exit_if_input_was_refused();
	if (c == READ_NEEDS_REFILL || (c == READ_END && !len))
		return false;

	*line = trim_end((struct text){ chars, len });
	len = 0;
	return true;
}

/* Without INPUT_ENDLESS, fill the buffer, so that a pipe's timing cannot change the result. */
static void read_piece(void)
{
	do {
		ssize_t len = read(fd, raw + raw_len, PIECE_SIZE - raw_len);

		if (len < 0)
			err(EXIT_FAILURE, "%s", name);

		raw_len += len;
		total_len += len;
		input.goes_on = len;
	} while (!(input.flags & INPUT_ENDLESS) && input.goes_on && raw_len < PIECE_SIZE);
}

/* Nothing is shown before the first line is whole, so the encoding can be chosen that late. */
static bool can_detect_encoding(void)
{
	return memchr(raw, '\n', raw_len) || memchr(raw, '\r', raw_len) ||
	       memchr(raw, '\f', raw_len) || !input.goes_on || raw_len == PIECE_SIZE;
}

static void convert_piece(void)
{
	static u8 utf8[2 * PIECE_SIZE + S6A00XX_MAX_CHAR_BYTES];
	u8 *end = utf8 + (input.end - input.next);
	int used;

	input.next = memmove(utf8, input.next, input.end - input.next);
	used = convert_to_utf8(encoding, raw, raw_len, &end);
	input.end = end;
	if (used < 0)
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", name, 8 * encoding.unit);

	raw_len -= used;
	memmove(raw, raw + used, raw_len);
	if (!input.goes_on && raw_len)
		errx(EXIT_FAILURE, "%s ends in the middle of a UTF-%zu character", name,
		     8 * encoding.unit);
}

void input_refill(struct reader *reader)
{
	if (!(input.flags & INPUT_ENDLESS) && total_len > LONGEST_INPUT) {
		warnx("%s is over %d MiB, and the rest was not read", name, LONGEST_INPUT >> 20);
		input.goes_on = false;
		return;
	}

	read_piece();
	if (!encoding.unit && can_detect_encoding())
		encoding = detect_encoding(raw, raw_len, input.flags & INPUT_GLYPHS);
	if (encoding.unit)
		convert_piece();
}
