// SPDX-License-Identifier: GPL-2.0
/* What the commands that draw have in common: rows, alignment, and sharing a panel. */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "lcdctl.h"

static void set_row(const struct panel *panel, int row, const char *line, size_t len)
{
	char value[VALUE_SIZE + 2] = { '0' + row, ' ' };

	memcpy(value + 2, line, len);
	panel_write(panel, "row_text", value, len + 2, 0);
}

void panel_set_row(const struct panel *panel, int row, const struct buffer *line)
{
	set_row(panel, row, line->bytes, line->len);
}

void panel_set_rows(const struct panel *panel, int top, const struct buffer *lines)
{
	const char *line = lines->bytes, *end = line + lines->len, *next;

	if (top == WHOLE_SCREEN) {
		panel_write(panel, "text", lines->bytes, lines->len, 0);
		return;
	}

	for (; line < end; line = next) {
		next = (const char *)memchr(line, '\n', end - line) + 1;
		set_row(panel, top++, line, next - line);
	}
}

int panel_row(const struct panel *panel, const struct options *options)
{
	if (options->row >= panel->rows)
		errx(EXIT_USAGE, "--row must be 0 to %d on %s", panel->rows - 1, panel->name);

	return options->row < 0 ? 0 : options->row;
}

static int open_attribute(const struct panel *panel, const char *attribute, int mode)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/%s", panel->path, attribute);
	fd = open(path, mode);
	if (fd < 0)
		panel_fail(panel, attribute, errno);

	return fd;
}

/*
 * Reading all of cgram would fail while the bus does. A read past its end does not use the
 * bus, and returns 0, so any other result means that the slot exists.
 */
int panel_glyph_slots(const struct panel *panel)
{
	int fd = open_attribute(panel, "cgram", O_RDONLY), slots = S6A00XX_MAX_GLYPHS;
	char byte;

	while (slots && !pread(fd, &byte, 1, (slots - 1) * GLYPH_ROWS))
		slots--;

	close(fd);
	return slots;
}

/* The kernel drops the lock when the program ends, however it ends. */
bool panel_lock(const struct panel *panel, const char *attribute)
{
	int fd = open_attribute(panel, attribute, O_WRONLY);

	if (!flock(fd, LOCK_EX | LOCK_NB))
		return true;

	close(fd);
	return false;
}

void add_indent(struct buffer *line, size_t spare, enum alignment alignment)
{
	add_char(line, ' ', alignment == ALIGN_RIGHT ? spare :
			    alignment == ALIGN_CENTER ? spare / 2 : 0);
}
