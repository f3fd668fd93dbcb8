// SPDX-License-Identifier: GPL-2.0
/* Layers, and the notice that is drawn on one. */
#include "lcd.h"

static int make_layer(struct s6a00xx_lcd *lcd, struct s6a00xx_layer_info *wanted,
		      struct s6a00xx_lcd *layer)
{
	struct s6a00xx_layer_info own = { .id = lcd->info.layer };
	int ret = own.id ? lcd_ioctl(lcd, S6A00XX_GET_LAYER, &own) : 0;

	/* The driver counts rows from the top of the glass. */
	wanted->first_row += own.first_row;
	ret = ret ?: lcd->backend->ops->open_again(lcd->backend, &layer->backend);
	ret = ret ?: lcd_ioctl(layer, S6A00XX_NEW_LAYER, wanted);
	if (ret == -ENOSPC)
		return lcd_fail(lcd, ret, "%s has its %d layers already; 'lcdctl show' names them",
				lcd->name, S6A00XX_MAX_LAYERS);

	return lcd_explain(lcd, "a layer", ret ?: lcd_ioctl(layer, S6A00XX_GET_INFO, &layer->info));
}

int s6a00xx_lcd_layer(struct s6a00xx_lcd *lcd, int priority, int first_row, int rows,
		      unsigned int flags, struct s6a00xx_lcd **layer)
{
	int ret = lcd_room(lcd, S6A00XX_SCREEN, flags, S6A00XX_TAKE_TURNS), all = ret;
	struct s6a00xx_layer_info wanted = {
		.flags = flags ? S6A00XX_LAYER_TAKE_TURNS : 0,
		.priority = priority,
		.first_row = first_row,
	};

	*layer = NULL;
	if (ret < 0)
		return ret;
	if (priority < 1 || priority > S6A00XX_MAX_PRIORITY)
		return lcd_fail(lcd, -ERANGE, "a layer's priority is 1 to %d, not %d",
				S6A00XX_MAX_PRIORITY, priority);
	if (first_row < 0 || first_row >= all || rows < 0 || rows > all - first_row)
		return lcd_fail(lcd, -ERANGE, "a layer on %s must be within rows 0 to %d",
				lcd->name, all - 1);

	*layer = calloc(1, sizeof(**layer));
	if (!*layer)
		return lcd_explain(lcd, "a layer", -ENOMEM);

	(*layer)->keys = -1;
	memcpy((*layer)->name, lcd->name, sizeof(lcd->name));
	memcpy((*layer)->path, lcd->path, sizeof(lcd->path));
	wanted.rows = rows ?: all - first_row;
	ret = make_layer(lcd, &wanted, *layer);
	if (ret) {
		s6a00xx_lcd_close(*layer);
		*layer = NULL;
	}

	return ret;
}

int s6a00xx_lcd_notify(struct s6a00xx_lcd *lcd, int priority, int row, const char *text,
		       ssize_t len, unsigned int flags, struct s6a00xx_lcd **layer)
{
	struct reader reader = reader_of(text, len, 0);
	int room = lcd_room(lcd, row, flags, ALIGNMENTS), rows = 0, ret;
	struct layout layout = {
		.reader = &reader, .columns = lcd->info.columns, .rows = room, .flags = S6A00XX_WRAP
	};
	struct page page = {};

	*layer = NULL;
	if (room < 0)
		return room;

	if (row != S6A00XX_SCREEN) {
		fill_page(&layout, &page);
		rows = 1;
		for (size_t i = 1; i < page.text_len; i++)
			rows += page.lines.bytes[i - 1] == '\n';
	}
	ret = s6a00xx_lcd_layer(lcd, priority, MAX(row, 0), rows, 0, layer);
	if (ret)
		return ret;

	ret = s6a00xx_lcd_print(*layer, S6A00XX_SCREEN, text, len,
				flags | S6A00XX_WRAP | S6A00XX_CUT);
	if (ret < 0)
		memcpy(lcd->error, (*layer)->error, sizeof((*layer)->error));
	if (has_failed(ret)) {
		s6a00xx_lcd_close(*layer);
		*layer = NULL;
	}

	return ret;
}

/* A panel that is reached through sysfs alone has none to list. */
void lcd_list_layers(struct s6a00xx_lcd *lcd, struct output *output)
{
	struct s6a00xx_layer_info layer = { .id = 1 };
	char line[128];

	while (!lcd_ioctl(lcd, S6A00XX_GET_LAYER, &layer)) {
		for (char *c = layer.name; *c; c++)
			*c = iscntrl((u8)*c) ? '?' : *c;

		output_add(output, line,
			   sprintf(line, "%u %u %u-%u %d %s %s\n", layer.id, layer.priority,
				   layer.first_row, layer.first_row + layer.rows - 1, layer.pid,
				   layer.flags & S6A00XX_LAYER_SHOWING ? "showing" : "covered",
				   layer.name));
		layer = (struct s6a00xx_layer_info){ .id = layer.id + 1 };
	}
}
