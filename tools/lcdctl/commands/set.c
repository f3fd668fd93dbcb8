// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl set changes a setting. A switch takes on and off, or 1 and 0. A RAM takes pairs of hex
 * digits.
 */
#include "input/input.h"
#include "settings/settings.h"

static void add_hex(struct buffer *value, const char *hex)
{
	while (*(hex += strspn(hex, " \t\r\n")) && value->len < sizeof(value->bytes)) {
		if (!isxdigit((u8)hex[0]) || !isxdigit((u8)hex[1]))
			errx(EXIT_USAGE, "a RAM takes pairs of hex digits, not '%.8s'", hex);

		value->bytes[value->len++] = strtoul((char []){ hex[0], hex[1], '\0' }, NULL, 16);
		hex += 2;
	}
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();
	const char *word = words[1], *problem = interpret_switch(lcd, words[0], &word);
	struct buffer value = {};

	if (problem)
		errx(EXIT_FAILURE, "%s cannot be '%.40s': %s", words[0], words[1], problem);

	if (is_ram(words[0])) {
		add_hex(&value, words[1]);
	} else {
		value = read_short_input(input_from_words(1, words + 1, 0));
		add_char(&value, '\n', 1);
	}
	if (value.overflowed)
		errx(EXIT_FAILURE, "the value is over %d bytes", VALUE_SIZE - 1);

	check_write(lcd, s6a00xx_lcd_set(lcd, words[0], value.bytes, value.len));
	return status_of_writes();
}

const struct command set_command = {
	.name = "set",
	.usage = "NAME VALUE",
	.summary = "change a setting; a switch takes on and off",
	.fewest = 2,
	.most = 2,
	.run = run,
};
