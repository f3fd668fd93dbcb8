// SPDX-License-Identifier: GPL-2.0
/* A panel's screen, layers and knobs, for people. */
#include <unistd.h>

#include "lcdctl.h"

struct buffer get_knob(struct s6a00xx_lcd *lcd, const char *knob)
{
	struct buffer value = {};
	int len = or_exit(lcd, s6a00xx_lcd_get(lcd, knob, value.bytes, VALUE_SIZE));

	value.len = MIN(len, VALUE_SIZE - 1);
	return value;
}

const char **get_lines(struct s6a00xx_lcd *lcd, const char *knob)
{
	return split(get_knob(lcd, knob).bytes, "\n");
}

const char **list_panels(void)
{
	char names[VALUE_SIZE];

	s6a00xx_list(names, sizeof(names));
	return split(names, "\n");
}

bool is_ram(const char *knob)
{
	return !strcmp(knob, "ddram") || !strcmp(knob, "cgram") || !strcmp(knob, "iconram");
}

void print_knobs(struct s6a00xx_lcd *lcd)
{
	for (const char **name = get_lines(lcd, "knobs"); *name; name++)
		if (s6a00xx_lcd_has(lcd, *name) & R_OK && !is_ram(*name) &&
		    !is_among(*name, "text,glass"))
			printf("%-20s %s", *name, get_knob(lcd, *name).bytes);
}

void print_layers(FILE *out, struct s6a00xx_lcd *lcd)
{
	struct buffer layers = get_knob(lcd, "layers");
	char *line = layers.bytes, rows[16], state[16], name[16];
	int id, priority, pid, len;

	for (; sscanf(line, "%d %d %15s %d %15s %15[^\n]%n", &id, &priority, rows, &pid, state,
		      name, &len) == 6; line += len)
		fprintf(out, "layer %-14d rows %s, priority %d, %s: %s, process %d\n", id, rows,
			priority, state, name, pid);
}

/* A custom glyph is drawn as its slot's number, in subscript. */
void draw_screen(struct s6a00xx_lcd *lcd)
{
	struct buffer glass = get_knob(lcd, "glass"), edge = {};

	add_char(&edge, '-', lcd->info.columns);
	printf("+%s+\n", edge.bytes);
	for (char *c = glass.bytes; c < glass.bytes + glass.len; c++) {
		if (c == glass.bytes || c[-1] == '\n')
			putchar('|');

		if (*c == '\n')
			puts("|");
		else if ((u8)*c < S6A00XX_MAX_GLYPHS)
			printf("\xe2\x82%c", 0x80 + *c);
		else
			putchar(*c);
	}
	printf("+%s+\n", edge.bytes);
}
