// SPDX-License-Identifier: GPL-2.0
/* Feeds a reader with UTF-8, in a fixed amount of memory. */
#include <fcntl.h>
#include <unistd.h>

#include "encoding.h"
#include "input.h"

#define PIECE_SIZE	65536
/* A command that waits for the end of its input gives up here. The man page states this. */
#define LONGEST_INPUT	(64 << 20)

struct input {
	struct reader reader;	/* takes from @utf8 */
	const char *name;
	unsigned int flags;
	int fd;
	size_t total;

	/* Bytes as they were read. They stay here until their encoding is known. */
	struct encoding encoding;
	u8 raw[PIECE_SIZE];
	size_t raw_len;
	u8 utf8[];
};

static struct input *input_of(struct reader *reader)
{
	return (struct input *)reader;
}

static struct input *new_input(const char *name, unsigned int flags, size_t utf8_size)
{
	struct input *input = calloc(1, sizeof(*input) + utf8_size);

	if (!input)
		err(EXIT_FAILURE, "%s", name);

	input->name = name;
	input->flags = flags;
	input->reader = reader_of((char *)input->utf8, 0, flags);
	return input;
}

struct reader *input_from_file(const char *path, unsigned int flags)
{
	bool piped = !path || !strcmp(path, "-");
	struct input *input = new_input(piped ? "standard input" : path, flags,
					2 * PIECE_SIZE + S6A00XX_MAX_CHAR_BYTES);

	input->fd = piped ? STDIN_FILENO : open(path, O_RDONLY);
	if (input->fd < 0)
		err(EXIT_FAILURE, "%s", path);
	if ((flags & INPUT_FOLLOWED) != INPUT_FOLLOWED && isatty(input->fd))
		warnx("type the text, and end it with Ctrl-D");

	input->reader.goes_on = true;
	input->reader.refill = flags & INPUT_ENDLESS ? NULL : input_refill;
	return &input->reader;
}

struct reader *input_from_words(int count, char **words, unsigned int flags)
{
	struct input *input;
	size_t size = 0;

	if (!count)
		return input_from_file(NULL, flags);

	for (int i = 0; i < count; i++)
		size += strlen(words[i]) + 1;

	input = new_input("the text", flags, size);
	for (int i = 0; i < count; i++)
		input->reader.end += sprintf((char *)input->reader.end, "%s%s", i ? " " : "",
					     words[i]);
	return &input->reader;
}

void input_check(struct reader *reader)
{
	if (reader->refused)
		errx(EXIT_FAILURE, REFUSED_CONTROL, input_of(reader)->name, reader->lines + 1,
		     reader->refused);
}

struct buffer input_read_all(struct reader *reader)
{
	struct text text = reader_take(reader, LONGEST_LINE);
	struct buffer bytes = {};

	if (!text.chars)
		err(EXIT_FAILURE, "%s", input_of(reader)->name);
	if (reader_skip_rest(reader))
		errx(EXIT_FAILURE, "%s is over %d characters", input_of(reader)->name,
		     LONGEST_LINE);

	input_check(reader);
	add_text(&bytes, text);
	free((wchar_t *)text.chars);
	free(reader);
	return bytes;
}

bool next_line(struct lines *lines, struct text *line)
{
	int c;

	while ((c = reader_next(lines->input)) >= 0 && c != '\n') {
		if (lines->len < LONGEST_LINE)
			lines->chars[lines->len++] = c;
		else if (c != ' ')
			lines->cut = true;
	}
	input_check(lines->input);
	if (c == READ_NEEDS_REFILL || (c == READ_END && !lines->len))
		return false;

	*line = trim_end((struct text){ lines->chars, lines->len });
	lines->len = 0;
	return true;
}

/* Without INPUT_ENDLESS, fill the buffer, so that a pipe's timing cannot change the result. */
static void read_piece(struct input *input)
{
	do {
		ssize_t len = read(input->fd, input->raw + input->raw_len,
				   PIECE_SIZE - input->raw_len);

		if (len < 0)
			err(EXIT_FAILURE, "%s", input->name);

		input->raw_len += len;
		input->total += len;
		input->reader.goes_on = len;
	} while (!(input->flags & INPUT_ENDLESS) && input->reader.goes_on &&
		 input->raw_len < PIECE_SIZE);
}

/* Nothing is shown before the first line is whole, so the encoding can be chosen that late. */
static bool can_detect_encoding(const struct input *input)
{
	for (const char *end = "\n\r\f"; *end; end++)
		if (memchr(input->raw, *end, input->raw_len))
			return true;

	return !input->reader.goes_on || input->raw_len == PIECE_SIZE;
}

static void convert_piece(struct input *input)
{
	struct reader *reader = &input->reader;
	size_t left = reader->end - reader->next, bits = 8 * input->encoding.unit;
	u8 *end = input->utf8 + left;
	int used;

	reader->next = memmove(input->utf8, reader->next, left);
	used = convert_to_utf8(input->encoding, input->raw, input->raw_len, &end);
	reader->end = end;
	if (used < 0)
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", input->name, bits);

	input->raw_len -= used;
	memmove(input->raw, input->raw + used, input->raw_len);
	if (!reader->goes_on && input->raw_len)
		errx(EXIT_FAILURE, "%s ends in the middle of a UTF-%zu character", input->name,
		     bits);
}

void input_refill(struct reader *reader)
{
	struct input *input = input_of(reader);

	if (!(input->flags & INPUT_ENDLESS) && input->total > LONGEST_INPUT) {
		warnx("%s is over %d MiB, and the rest was not read", input->name,
		      LONGEST_INPUT >> 20);
		reader->goes_on = false;
		return;
	}

	read_piece(input);
	if (!input->encoding.unit && can_detect_encoding(input))
		input->encoding = detect_encoding(input->raw, input->raw_len,
						  input->flags & INPUT_GLYPHS);
	if (input->encoding.unit)
		convert_piece(input);
}
