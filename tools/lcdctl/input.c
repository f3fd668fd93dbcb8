// SPDX-License-Identifier: GPL-2.0
/* Turns bytes into characters, in a fixed amount of memory. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "encoding.h"
#include "input.h"

#define PIECE_SIZE	65536
/* A command that waits for the end of its input gives up here. The man page states this. */
#define LONGEST_INPUT	(64 << 20)

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define END_OF_DOS_FILE	0x1a
#define NEXT_LINE	0x85
#define LINE_SEPARATOR	0x2028
#define PARAGRAPH_END	0x2029
#define BYTE_ORDER_MARK	0xfeff
#define DROPPED		(-3)

struct input {
	const char *name;
	enum input_flags flags;
	int fd;
	bool ended;
	size_t total;

	/* Bytes as they were read. They stay here until their encoding is known. */
	struct encoding encoding;
	u8 raw[PIECE_SIZE];
	size_t raw_len;

	/* The same as UTF-8, of which the part from @next to @end has not been used. */
	u8 *utf8, *next, *end;
	struct s6a00xx_terminal terminal;
	bool after_return;
	size_t line;
};

static struct input *new_input(const char *name, enum input_flags flags, size_t utf8_size)
{
	struct input *input = calloc(1, sizeof(*input) + utf8_size);

	if (!input)
		err(EXIT_FAILURE, "%s", name);

	input->name = name;
	input->flags = flags;
	input->utf8 = (u8 *)(input + 1);
	input->next = input->utf8;
	input->end = input->utf8;
	input->line = 1;
	return input;
}

struct input *input_from_file(const char *path, enum input_flags flags)
{
	bool piped = !path || !strcmp(path, "-");
	struct input *input = new_input(piped ? "standard input" : path, flags,
					2 * PIECE_SIZE + S6A00XX_MAX_CHAR_BYTES);

	input->fd = piped ? STDIN_FILENO : open(path, O_RDONLY);
	if (input->fd < 0)
		err(EXIT_FAILURE, "%s", path);
	if ((flags & INPUT_FOLLOWED) != INPUT_FOLLOWED && isatty(input->fd))
		warnx("type the text, and end it with Ctrl-D");

	return input;
}

struct input *input_from_words(int count, char **words, enum input_flags flags)
{
	struct input *input;
	size_t size = 0;

	if (!count)
		return input_from_file(NULL, flags);

	for (int i = 0; i < count; i++)
		size += strlen(words[i]) + 1;

	input = new_input("the text", flags, size);
	for (int i = 0; i < count; i++)
		input->end += sprintf((char *)input->end, "%s%s", i ? " " : "", words[i]);
	input->ended = true;
	return input;
}

void input_close(struct input *input)
{
	if (input->fd != STDIN_FILENO)
		close(input->fd);
	free(input);
}

const char *input_name(const struct input *input)
{
	return input->name;
}

/* Where it may wait, it fills the buffer. Then the result does not depend on a pipe's timing. */
static void read_piece(struct input *input)
{
	do {
		ssize_t len = read(input->fd, input->raw + input->raw_len,
				   PIECE_SIZE - input->raw_len);

		if (len < 0)
			err(EXIT_FAILURE, "%s", input->name);

		input->raw_len += len;
		input->total += len;
		input->ended = !len;
	} while (!(input->flags & INPUT_ENDLESS) && !input->ended && input->raw_len < PIECE_SIZE);
}

/* Nothing is shown before the first line is whole, so the encoding can be chosen that late. */
static bool can_detect_encoding(const struct input *input)
{
	for (const char *end = "\n\r\f"; *end; end++)
		if (memchr(input->raw, *end, input->raw_len))
			return true;

	return input->ended || input->raw_len == PIECE_SIZE;
}

static void convert_piece(struct input *input)
{
	size_t left = input->end - input->next, bits = 8 * input->encoding.unit;
	int used;

	input->next = memmove(input->utf8, input->next, left);
	input->end = input->next + left;
	used = convert_to_utf8(input->encoding, input->raw, input->raw_len, &input->end);
	if (used < 0)
		errx(EXIT_FAILURE, "%s is not valid UTF-%zu", input->name, bits);

	input->raw_len -= used;
	memmove(input->raw, input->raw + used, input->raw_len);
	if (input->ended && input->raw_len)
		errx(EXIT_FAILURE, "%s ends in the middle of a UTF-%zu character", input->name,
		     bits);
}

bool input_refill(struct input *input)
{
	if (!(input->flags & INPUT_ENDLESS) && input->total > LONGEST_INPUT) {
		warnx("%s is over %d MiB, and the rest was not read", input->name,
		      LONGEST_INPUT >> 20);
		input->ended = true;
		return false;
	}

	read_piece(input);
	if (!input->encoding.unit && can_detect_encoding(input))
		input->encoding = detect_encoding(input->raw, input->raw_len,
						  input->flags & INPUT_GLYPHS);
	if (input->encoding.unit)
		convert_piece(input);

	return !input->ended;
}

/* Returns @c as the commands get it, or DROPPED. */
static int tidy(struct input *input, wchar_t c)
{
	bool after_return = input->after_return;

	if (c == BYTE_ORDER_MARK || c == SHIFT_OUT || c == SHIFT_IN ||
	    (c == END_OF_DOS_FILE && input->next == input->end))
		return DROPPED;

	input->after_return = c == '\r';
	if (c == '\n' && after_return)
		return DROPPED;
	if (c == '\t')
		return input->flags & INPUT_TABS ? c : ' ';
	if (c == '\f' && input->flags & INPUT_FORM_FEEDS)
		return c;

	if (c == '\n' || c == '\r' || c == '\f' || c == NEXT_LINE || c == LINE_SEPARATOR ||
	    c == PARAGRAPH_END) {
		input->line++;
		return '\n';
	}

	if (!s6a00xx_is_control(c))
		return c;
	if (c < ' ' && !(input->flags & INPUT_LENIENT))
		errx(EXIT_FAILURE, "%s, line %zu: cannot show control character 0x%02x",
		     input->name, input->line, (unsigned int)c);

	return DROPPED;
}

/* Returns the bytes in the next character, or 0 if more must be read first. */
static size_t peek(const struct input *input, wchar_t *c)
{
	size_t left = input->end - input->next;

	/* DOS's end mark is dropped only if nothing follows it. */
	if (!left || (left == 1 && *input->next == END_OF_DOS_FILE && !input->ended))
		return 0;

	return decode_char(input->next, left, !input->ended, c);
}

/* Takes the character @c of @len bytes. Returns what the commands get of it, or DROPPED. */
static int take(struct input *input, wchar_t c, size_t len)
{
	const u8 *first = input->next;

	input->next += len;
	if (s6a00xx_terminal_read(&input->terminal, first, input->end) != S6A00XX_IS_TEXT)
		return DROPPED;

	return tidy(input, c);
}

int input_next(struct input *input)
{
	int result = DROPPED;

	while (result == DROPPED) {
		wchar_t c;
		size_t len = peek(input, &c);

		if (len)
			result = take(input, c, len);
		else if (input->ended)
			result = INPUT_END;
		else if (input->flags & INPUT_ENDLESS)
			result = INPUT_NEEDS_REFILL;
		else
			input_refill(input);
	}

	return result;
}

/* Reading on keeps the program that writes the input from dying of SIGPIPE. */
bool input_skip_rest(struct input *input)
{
	bool has_text = false;

	for (int c; (c = input_next(input)) >= 0;)
		has_text |= c != ' ' && c != '\n';

	return has_text;
}
