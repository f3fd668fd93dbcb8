// SPDX-License-Identifier: GPL-2.0
/*
 * Frames through the attributes: for a container that has only the folder, and for a driver
 * that is older than /dev/lcdN. A frame with several parts takes a write for each.
 */
#include <fcntl.h>

#include "sysfs.h"

/* A read past the end of cgram gives 0 without using the bus, which may be down. */
static int count_slots(struct backend *backend)
{
	[[gnu::cleanup(close_if_open)]] int fd = attribute_open(backend, "cgram", O_RDONLY);
	int slots = fd < 0 ? 0 : S6A00XX_MAX_GLYPHS;
	char byte;

	while (slots && !pread(fd, &byte, 1, (slots - 1) * GLYPH_ROWS))
		slots--;

	return slots;
}

/* The fallbacks are for a driver that does not say. */
static void read_info(struct backend *backend, struct s6a00xx_info *info)
{
	int number = number_after("/lcd", strrchr(real(backend)->folder, '/') ?: "");
	bool has_hidden_lines = attribute_access(backend, "line_shift") &&
				attribute_access(backend, "line_cells");

	info->number = MAX(number, 0);
	info->lines = has_hidden_lines ? MOST_LINES : info->rows;
	info->line_cells = backend_number(backend, "line_cells",
					  info->rows > 2 ? 20 : 80 / info->rows);
	info->glyph_slots = count_slots(backend);
	info->font_width = backend_number(backend, "font_width", 5);
	info->flags = (backend_number(backend, "has_dev_lcd", 0) ? S6A00XX_INFO_DEFAULT : 0) |
		      (attribute_access(backend, "scroll_dots") ? S6A00XX_INFO_SCROLL : 0);
	attribute_read(backend, "label", info->label, sizeof(info->label));
	info->label[strcspn(info->label, "\n")] = '\0';
}

static int get_info(struct backend *backend, struct s6a00xx_info *info)
{
	struct s6a00xx_info *known = &real(backend)->info;
	unsigned int rows = backend_number(backend, "rows", 0);
	unsigned int columns = backend_number(backend, "columns", 0);

	if (!rows || rows > MOST_ROWS || !columns || columns > MOST_COLUMNS)
		return errno == EMFILE || errno == ENFILE ? -errno : -ENODEV;

	if (rows != known->rows || columns != known->columns) {
		*known = (struct s6a00xx_info){ .rows = rows, .columns = columns };
		read_info(backend, known);
	}
	*info = *known;
	return 0;
}

static int user_glyphs(struct backend *backend)
{
	char list[SHORT_VALUE];

	attribute_read(backend, "user_glyphs", list, sizeof(list));
	return MAX(parse_slots(list), 0);
}

/* The first time, this notes what sysfs_restore_scroll() is to put back. */
static int set_scroll_rows(struct backend *backend, int rows)
{
	struct real_panel *panel = real(backend);
	char list[SHORT_VALUE];

	if (panel->scroll_rows < 0) {
		attribute_read(backend, "scroll_rows", panel->old_scroll_rows, SHORT_VALUE);
		attribute_read(backend, "scroll_dots", panel->old_scroll_dots, SHORT_VALUE);
	}
	panel->scroll_rows = rows;
	return attribute_write(backend, "scroll_rows", list, print_bit_list(list, rows));
}

void sysfs_restore_scroll(struct backend *backend)
{
	const char *dots = real(backend)->old_scroll_dots, *rows = real(backend)->old_scroll_rows;

	if (real(backend)->scroll_rows >= 0) {
		attribute_write(backend, "scroll_dots", dots, strlen(dots));
		attribute_write(backend, "scroll_rows", rows, strlen(rows));
	}
}

static int set_frame(struct backend *backend, const struct s6a00xx_frame *frame)
{
	unsigned int parts = frame->parts;
	char value[SHORT_VALUE];
	int ret = 0;

	if (parts & S6A00XX_PART_SCROLL && frame->scroll_rows != real(backend)->scroll_rows)
		ret = set_scroll_rows(backend, frame->scroll_rows);
	for (int slot = 0; !has_failed(ret) && slot < S6A00XX_MAX_GLYPHS; slot++)
		if (frame->define_glyphs & 1 << slot)
			ret = attribute_write_at(backend, "cgram", frame->glyphs[slot], GLYPH_ROWS,
						 slot * GLYPH_ROWS);
	if (!has_failed(ret) && parts & (S6A00XX_PART_TEXT | S6A00XX_PART_SCREEN))
		ret = attribute_write(backend, parts & S6A00XX_PART_TEXT ? "row_text" : "text",
				      (char *)(uintptr_t)frame->text, frame->text_size);
	if (!has_failed(ret) && frame->free_glyphs)
		ret = attribute_write(backend, "user_glyphs", value,
				      print_bit_list(value,
						     user_glyphs(backend) & ~frame->free_glyphs));
	if (!has_failed(ret) && parts & S6A00XX_PART_CURSOR)
		ret = attribute_write(backend, "cursor", value, print_cursor(value, frame));
	if (!has_failed(ret) && parts & S6A00XX_PART_SCROLL)
		ret = attribute_write(backend, "scroll_dots", value,
				      sprintf(value, "%u\n", frame->scroll_dots));

	return ret;
}

/* Only the text and the glyphs: the attributes themselves serve for the rest. */
static int get_frame(struct backend *backend, struct s6a00xx_frame *frame)
{
	bool glass = frame->parts & S6A00XX_PART_GLASS && attribute_access(backend, "glass");
	char cgram[sizeof(frame->glyphs) + 1] = {};
	int len = attribute_read(backend, glass ? "glass" : "text", (void *)(uintptr_t)frame->text,
				 frame->text_size);

	/* With read-back, a bus error makes cgram unreadable. The glyphs then count as blank. */
	attribute_read(backend, "cgram", cgram, sizeof(cgram));
	memcpy(frame->glyphs, cgram, sizeof(frame->glyphs));
	frame->define_glyphs = user_glyphs(backend);
	frame->text_size = len;
	return MIN(len, 0);
}

/* Layers need the device, so their requests give the error from opening it. */
int sysfs_ioctl(struct backend *backend, unsigned long request, void *argument)
{
	if (request == S6A00XX_GET_INFO)
		return get_info(backend, argument);
	if (request == S6A00XX_SET_FRAME)
		return set_frame(backend, argument);

	return request == S6A00XX_GET_FRAME ? get_frame(backend, argument) : real(backend)->fd;
}
