/* SPDX-License-Identifier: GPL-2.0 */
/* The inside of a handle, and what the library's files share. */
#ifndef LCD_H
#define LCD_H

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "backend.h"
#include "layout.h"

#define GLYPH_ROWS	8
/* Room for a few numbers or words. */
#define SHORT_VALUE	32
/* The S6A0094 holds a line more than its tallest glass shows. */
#define MOST_LINES	5
#define ALL_SLOTS(info)	((1U << (info)->glyph_slots) - 1)
#define PANEL_VARIABLE	"S6A00XX_PANEL"
/* Words such as "3:lcd0", the newest first, for the layers that "lcdctl layer" has made. */
#define LAYER_VARIABLE	"S6A00XX_LAYER"

/**
 * struct s6a00xx_lcd - a handle
 * @backend: NULL if it could not be opened
 * @info: as lcd_refresh() last found it
 * @name: such as "lcd0"
 * @path: its folder in sysfs, or empty
 * @error: the words for the last failure
 * @keys: the file of its keys, or negative
 * @tapped: a bit for each key that was pressed, where the file cannot say which are held
 * @held: s6a00xx_lcd_begin() has been called
 * @frame: the next frame, without its text
 * @rows: that text
 * @new_rows: a bit for each of @rows that the frame has
 * @scroller: the file that sends the frame if it has S6A00XX_PART_SCROLL
 */
struct s6a00xx_lcd {
	struct backend *backend;
	struct s6a00xx_info info;
	char name[NAME_MAX + 1];
	char path[PATH_MAX];
	char error[512];
	int keys;
	unsigned int tapped;

	bool held;
	struct s6a00xx_frame frame;
	struct buffer rows[MOST_LINES];
	unsigned int new_rows;
	struct backend *scroller;
};

/* A bus error loses nothing, so a call of several steps goes on after one. */
static inline bool has_failed(int ret)
{
	return ret < 0 && ret != -EIO;
}

static inline int lcd_ioctl(const struct s6a00xx_lcd *lcd, unsigned long request, void *argument)
{
	return lcd->backend->ops->ioctl(lcd->backend, request, argument);
}

static inline int backend_number(struct backend *backend, const char *name, int fallback)
{
	char value[SHORT_VALUE];

	return backend->ops->read_attribute(backend, name, value, sizeof(value)) > 0 ? atoi(value) :
										       fallback;
}

/* For gnu::cleanup. */
static inline void close_if_open(const int *fd)
{
	if (*fd >= 0)
		close(*fd);
}

/* errors.c. These store the message for a failure, and return its code. */
[[gnu::format(printf, 3, 4)]]
int lcd_fail(struct s6a00xx_lcd *lcd, int error, const char *pattern, ...);
/* @ret is a backend's result for @knob. If it is no failure, it is returned as it is. */
int lcd_explain(struct s6a00xx_lcd *lcd, const char *knob, int ret);
int lcd_check_reader(struct s6a00xx_lcd *lcd, const struct reader *reader);

/* frame.c. The lcd_put functions add to the next frame, and lcd_send() sends it unless held. */
int lcd_refresh(struct s6a00xx_lcd *lcd);
/* Does lcd_refresh(), and checks the arguments. Returns how many rows there are from @row down. */
int lcd_room(struct s6a00xx_lcd *lcd, int row, unsigned int flags, unsigned int known_flags);
/* Gets the picture, or with S6A00XX_PART_GLASS what shows. */
int lcd_get_frame(struct s6a00xx_lcd *lcd, unsigned int parts, struct s6a00xx_frame *frame,
		  struct buffer *text);
int lcd_put_row(struct s6a00xx_lcd *lcd, int row, const char *line, size_t len);
/* Puts each line in its row, from @row, which may be S6A00XX_SCREEN. */
int lcd_put_lines(struct s6a00xx_lcd *lcd, int row, const char *lines, size_t len);
void lcd_put_glyph(struct s6a00xx_lcd *lcd, int slot, const u8 dots[GLYPH_ROWS]);
int lcd_send(struct s6a00xx_lcd *lcd);
int lcd_sync(struct s6a00xx_lcd *lcd);

/* print.c. The result has a bit for each way in which the text was cut. */
enum { CUT_LINE = 1, CUT_ROWS = 2 };
int lcd_print(struct s6a00xx_lcd *lcd, int row, struct reader *reader, unsigned int flags);
/* Decodes a whole text. The caller frees text->chars. */
int lcd_decode(struct s6a00xx_lcd *lcd, const char *bytes, ssize_t len, struct text *text);

/* picture.c: the knobs that /dev/lcdN's calls can provide. picture_access() is 0 for any other. */
int picture_access(const char *knob);
int picture_get(struct s6a00xx_lcd *lcd, const char *knob, char value[VALUE_SIZE]);
int picture_set(struct s6a00xx_lcd *lcd, const char *knob, const char *value, size_t len);

/* syntax.c. @words ends with NULL, and a word that it lacks gives -EINVAL. */
int index_among(const char *word, const char * const *words);
#define is_any_of(word, ...)	(index_among(word, (const char *[]){ __VA_ARGS__, NULL }) >= 0)
/* Leaves out a last newline. Returns false if @value has a NUL. @len is under VALUE_SIZE. */
bool copy_as_string(char string[VALUE_SIZE], const char *value, size_t len);
/* Reads whole numbers, and the blanks around them. Returns the rest, or NULL if one is missing. */
const char *scan_numbers(const char *text, unsigned long *numbers, int count);
/* Returns the N of a name such as "lcdN", or -1. */
int number_after(const char *prefix, const char *name);
/* Reads a list such as "0,2-3". Returns a bit for each glyph slot, or -errno. */
int parse_slots(const char *list);
/* Reads "off" or "ROW COLUMN STYLE". Returns the style, or -EINVAL. */
int parse_cursor(const char *value, unsigned long position[2]);
/* These write a value as its attribute has it, and return the length. */
int print_bit_list(char value[SHORT_VALUE], unsigned int bits);
int print_cursor(char value[SHORT_VALUE], const struct s6a00xx_frame *frame);

/* layer.c */
void lcd_list_layers(struct s6a00xx_lcd *lcd, struct output *output);

/* keys.c. Presses a key of a virtual panel, by its name. */
int lcd_press_key(struct s6a00xx_lcd *lcd, const char *key);

#endif /* LCD_H */
