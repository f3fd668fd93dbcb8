// SPDX-License-Identifier: GPL-2.0
/* A panel's screen, layers and knobs, for people. */
#include <unistd.h>

#include "lcdctl.h"

size_t get_knob(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE])
{
	int len = require(lcd, s6a00xx_lcd_get(lcd, knob, value, VALUE_SIZE));

	return MIN(len, VALUE_SIZE - 1);
}

bool is_ram(const char *knob)
{
	return !strcmp(knob, "ddram") || !strcmp(knob, "cgram") || !strcmp(knob, "iconram");
}

void print_knobs(struct s6a00xx_lcd *lcd)
{
	char names[VALUE_SIZE], value[VALUE_SIZE], *rest = names, *name;

	get_knob(lcd, "knobs", names);
	while (*(name = strsep(&rest, "\n"))) {
		if (s6a00xx_lcd_has(lcd, name) & R_OK && !is_ram(name) && strcmp(name, "text") &&
		    strcmp(name, "glass")) {
			get_knob(lcd, name, value);
			printf("%-20s %s", name, value);
		}
	}
}

void print_layers(FILE *out, struct s6a00xx_lcd *lcd)
{
	char lines[VALUE_SIZE], rows[16], state[16], name[16];
	int id, priority, pid, len;

	get_knob(lcd, "layers", lines);
	for (char *line = lines; sscanf(line, "%d %d %15s %d %15s %15[^\n]%n", &id, &priority, rows,
					&pid, state, name, &len) == 6; line += len)
		fprintf(out, "layer %-14d rows %s, priority %d, %s: %s, process %d\n", id, rows,
			priority, state, name, pid);
}

static void draw_edge(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

/* A custom glyph is drawn as its slot's number, in subscript. */
void draw_screen(struct s6a00xx_lcd *lcd)
{
	char text[VALUE_SIZE];
	size_t len = get_knob(lcd, "glass", text);

	draw_edge(lcd->info.columns);
	for (size_t i = 0; i < len; i++) {
		if (!i || text[i - 1] == '\n')
			putchar('|');

		if (text[i] == '\n')
			puts("|");
		else if ((u8)text[i] < S6A00XX_MAX_GLYPHS)
			printf("\xe2\x82%c", 0x80 + text[i]);
		else
			putchar(text[i]);
	}
	draw_edge(lcd->info.columns);
}
