// SPDX-License-Identifier: GPL-2.0
/*
 * Frames through the attributes: for a container that has only the folder, and for a driver
 * that is older than /dev/lcdN. A frame with several parts takes a write for each.
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lcd.h"
#include "sysfs.h"

const char * const charset_names[3] = { "utf-8", "raw", "hd44780" };
static const char * const scroll_attributes[] = { "scroll_rows", "scroll_dots" };

int parse_slots(const char *list)
{
	int slots = 0;

	for (char *end; *list && *list != '\n'; list = end + (*end == ',')) {
		unsigned long first = strtoul(list, &end, 10);
		unsigned long last = *end == '-' ? strtoul(end + 1, &end, 10) : first;

		if (!isdigit((u8)*list) || last < first)
			return -EINVAL;
		if (last >= S6A00XX_MAX_GLYPHS)
			return -ERANGE;
		slots |= (2 << last) - (1 << first);
	}

	return slots;
}

static unsigned int number(struct backend *backend, const char *name, unsigned int fallback)
{
	char value[16];

	return attribute_read(backend, name, value, sizeof(value)) > 0 ? strtoul(value, NULL, 10) :
									 fallback;
}

/* A read past the end of cgram gives 0 without using the bus, which may be down. */
static int count_slots(struct backend *backend)
{
	int fd = attribute_open(backend, "cgram", O_RDONLY), slots = S6A00XX_MAX_GLYPHS;
	char byte;

	if (fd < 0)
		return 0;
	while (slots && !pread(fd, &byte, 1, (slots - 1) * GLYPH_ROWS))
		slots--;

	close(fd);
	return slots;
}

/* The fallbacks are for a driver that does not say. */
static void read_info(struct backend *backend, struct s6a00xx_info *info)
{
	const char *name = strrchr(real(backend)->folder, '/') ?: "";
	bool has_hidden_lines = attribute_access(backend, "line_shift") &&
				attribute_access(backend, "line_cells");

	info->number = strncmp(name, "/lcd", 4) ? 0 : atoi(name + 4);
	info->lines = has_hidden_lines ? MOST_LINES : info->rows;
	info->line_cells = number(backend, "line_cells", info->rows > 2 ? 20 : 80 / info->rows);
	info->glyph_slots = count_slots(backend);
	info->font_width = number(backend, "font_width", 5);
	info->flags = (number(backend, "has_dev_lcd", 0) ? S6A00XX_INFO_DEFAULT : 0) |
		      (attribute_access(backend, "scroll_dots") ? S6A00XX_INFO_SCROLL : 0);
	attribute_read(backend, "label", info->label, sizeof(info->label));
	info->label[strcspn(info->label, "\n")] = '\0';
}

int sysfs_get_info(struct backend *backend, struct s6a00xx_info *info)
{
	struct s6a00xx_info *known = &real(backend)->info;
	unsigned int rows = number(backend, "rows", 0), columns = number(backend, "columns", 0);

	if (!rows || rows > MOST_ROWS || !columns || columns > MOST_COLUMNS)
		return errno == EMFILE || errno == ENFILE ? -errno : -ENODEV;

	if (rows != known->rows || columns != known->columns) {
		*known = (struct s6a00xx_info){ .rows = rows, .columns = columns };
		read_info(backend, known);
	}
	*info = *known;
	return 0;
}

/* As with the device, a bus error is kept for the sync. */
static int store(struct backend *backend, const char *name, const void *value, size_t len,
		 size_t offset)
{
	int ret = attribute_write_at(backend, name, value, len, offset);

	real(backend)->was_written = !has_failed(ret);
	real(backend)->bus_error = ret == -EIO ? -errno : 0;
	return has_failed(ret) ? ret : 0;
}

static int store_list(struct backend *backend, const char *name, unsigned int bits)
{
	struct buffer list = {};

	for (int i = 0; bits >> i; i++) {
		if (bits & 1 << i) {
			add_char(&list, ',', list.len > 0);
			add_char(&list, '0' + i, 1);
		}
	}
	add_char(&list, '\n', 1);
	return store(backend, name, list.bytes, list.len, 0);
}

static int user_glyphs(struct backend *backend)
{
	char list[32];

	attribute_read(backend, "user_glyphs", list, sizeof(list));
	return MAX(parse_slots(list), 0);
}

static int claim_scroll(struct backend *backend, int rows)
{
	struct real_panel *panel = real(backend);
	int ret = attribute_lock_scroll(backend);

	if (ret || rows == panel->scroll_rows)
		return ret;

	for (int i = 0; i < 2 && panel->scroll_rows < 0; i++)
		attribute_read(backend, scroll_attributes[i], panel->saved_scroll[i],
			       sizeof(panel->saved_scroll[i]));
	panel->scroll_rows = rows;
	return store_list(backend, "scroll_rows", rows);
}

void sysfs_restore_scroll(struct backend *backend)
{
	for (int i = 2; i-- && real(backend)->scroll_rows >= 0;)
		attribute_write(backend, scroll_attributes[i], real(backend)->saved_scroll[i],
				strlen(real(backend)->saved_scroll[i]));
}

int sysfs_set_frame(struct backend *backend, const struct s6a00xx_frame *frame)
{
	unsigned int parts = frame->parts;
	int ret = parts & S6A00XX_PART_SCROLL ? claim_scroll(backend, frame->scroll_rows) : 0;
	char value[32];

	for (int slot = 0; !ret && frame->define_glyphs >> slot; slot++)
		if (frame->define_glyphs & 1 << slot)
			ret = store(backend, "cgram", frame->glyphs[slot], GLYPH_ROWS,
				    slot * GLYPH_ROWS);
	if (!ret && parts & (S6A00XX_PART_TEXT | S6A00XX_PART_SCREEN))
		ret = store(backend, parts & S6A00XX_PART_TEXT ? "row_text" : "text",
			    (void *)(uintptr_t)frame->text, frame->text_size, 0);
	if (!ret && frame->free_glyphs)
		ret = store_list(backend, "user_glyphs",
				 user_glyphs(backend) & ~frame->free_glyphs);
	if (!ret && parts & S6A00XX_PART_CURSOR)
		ret = store(backend, "cursor", value, print_cursor(value, frame), 0);
	if (!ret && parts & S6A00XX_PART_CHARSET)
		ret = store(backend, "charset", charset_names[frame->charset],
			    strlen(charset_names[frame->charset]), 0);
	if (!ret && parts & S6A00XX_PART_SCROLL)
		ret = store(backend, "scroll_dots", value,
			    sprintf(value, "%u\n", frame->scroll_dots), 0);

	return ret;
}

/* Only the text and the glyphs: the attributes themselves serve for the rest. */
int sysfs_get_frame(struct backend *backend, struct s6a00xx_frame *frame)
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

int sysfs_sync(struct backend *backend)
{
	int ret = real(backend)->was_written ? 0 : store(backend, "flush", "1", 1, 0);

	real(backend)->was_written = false;
	return ret ?: real(backend)->bus_error;
}

int print_cursor(char value[32], const struct s6a00xx_frame *frame)
{
	if (frame->cursor_style == S6A00XX_CURSOR_OFF)
		return sprintf(value, "off\n");

	return sprintf(value, "%u %u %s\n", frame->cursor_row, frame->cursor_column,
		       frame->cursor_style == S6A00XX_CURSOR_LINE ? "line" : "blink");
}
