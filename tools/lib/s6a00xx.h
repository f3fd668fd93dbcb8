/* SPDX-License-Identifier: GPL-2.0 */
/*
 * libs6a00xx: character panels of the s6a00xx driver. Link with "pkg-config --libs s6a00xx".
 *
 * Handles. The library has no global state, and never prints or exits. One thread at a time
 * may use a handle. A handle on a panel works again after the panel is unbound and bound.
 *
 * Frames. Each call that draws is one frame, and returns once the glass has it.
 *
 * Text is UTF-8, and any other byte is read as Windows-1252. The bytes 0 to 7 show the custom
 * glyphs, so text comes with its length; -1 stands for strlen(). Rows count from 0.
 *
 * Buffers. A call that fills @buffer acts as snprintf() does: it adds a NUL, and returns the
 * length of the whole result, which did not fit if it is @size or more.
 *
 * Errors. A call that fails returns a negative errno, and s6a00xx_lcd_error() explains it.
 *
 *	-ENODEV		There is no such panel, or it or the layer has gone.
 *	-EACCES, -EROFS	This user, or this container, may not change the panel.
 *	-EINVAL, -ERANGE	A value is in the wrong form, or does not fit. Nothing changed.
 *	-EOPNOTSUPP	The chip, its wiring or the running driver lacks the feature.
 *	-ENOSPC		Too few glyph slots are free, or there are too many layers.
 *	-EIO		The bus failed, and errno says how. The driver has kept the whole change,
 *			and sends it when the bus is back.
 */
#ifndef LIBS6A00XX_H
#define LIBS6A00XX_H

#include <stddef.h>
#include <sys/types.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

struct s6a00xx_lcd;
struct s6a00xx_marquee;

/* In place of a row: start at the top, and blank the rows that the text does not need. */
#define S6A00XX_SCREEN		(-1)

/* Flags. Each function names those that it takes, and refuses the others. */
enum {
	S6A00XX_LEFT = 0x1,
	S6A00XX_CENTER = 0x2,
	S6A00XX_RIGHT = 0x4,
	S6A00XX_WRAP = 0x8,		/* break long lines between words */
	S6A00XX_CUT = 0x10,		/* leave out what does not fit, and do not fail */
	S6A00XX_BY_LINES = 0x20,	/* a marquee gives each line its own row */
	S6A00XX_TAKE_TURNS = 0x40,	/* alternate with such layers of the same priority */
	S6A00XX_NO_WAIT = 0x80,		/* return before the glass has the frame */
	S6A00XX_ANY_DOT = 0x100,	/* in a drawing, any sign that is no blank is a dot */
};

/* Panels */

/** s6a00xx_version() - the library's release, such as "1.3.0" */
const char *s6a00xx_version(void);

/** s6a00xx_list() - each panel's name on a line, in order, such as "lcd2\nlcd10\n" */
ssize_t s6a00xx_list(char *buffer, size_t size);

/**
 * s6a00xx_lcd_open() - open a panel, without changing what it shows
 * @name: "N", "lcdN", a label, a folder in sysfs, a device such as "/dev/lcd0", "virtual" or
 *	"virtual:MODULE". NULL is $S6A00XX_PANEL, or else the panel that has /dev/lcd, or else
 *	the one with the lowest number.
 * @lcd: gets the handle. It does so on failure too, for s6a00xx_lcd_error(), so always close it.
 *
 * Under "lcdctl layer", a handle on that command's panel draws on its layer, and has only
 * its rows.
 */
int s6a00xx_lcd_open(const char *name, struct s6a00xx_lcd **lcd);

/** s6a00xx_lcd_close() - free a handle, or NULL. The text stays, but a layer ends. */
void s6a00xx_lcd_close(struct s6a00xx_lcd *lcd);

/** s6a00xx_lcd_error() - the cause and cure of the handle's last failure, as one line */
const char *s6a00xx_lcd_error(const struct s6a00xx_lcd *lcd);

/*
 * Knobs
 *
 * A knob is an attribute in sysfs, with the value that the ABI file gives it. On a layer,
 * rows, text, row_text, cursor, charset, cgram and user_glyphs are the layer's own. Those,
 * the sizes, glass, flush and light also work where there is only /dev/lcdN. reset on a layer
 * resets only that. The library adds:
 *
 *	light		1 or 0: the backlight, or an OLED's dots. It also takes on and off.
 *	brightness	0 to 100, such as "40" or "12.5%". 0 switches the light off and keeps its
 *			level, and more switches it on. Every light has it, but one that cannot
 *			be dimmed takes only 0 and 100.
 *	color		"255 128 0". It also takes "#ff8000", "#f80" or a name such as "orange".
 *			Black switches the light off, and any other colour on.
 *	press		Only to write, on a virtual panel: the name of a key to press and let go.
 *
 * and these, which can only be read:
 *
 *	name, number	"lcd0" and 0
 *	path		The folder in sysfs; empty if there is none.
 *	lines		The rows that can be drawn on. Some chips have more than the glass shows.
 *	layer		The id of the handle's layer, or 0.
 *	layers		A line for each: "ID PRIORITY FIRST-LAST PID showing|covered NAME".
 *	knobs		The names of the panel's attributes, a line for each, in order.
 */

/** s6a00xx_lcd_has() - 0 if there is no such knob; else R_OK, W_OK or both. Also takes "keys". */
int s6a00xx_lcd_has(struct s6a00xx_lcd *lcd, const char *knob);

/** s6a00xx_lcd_get() - read a knob, which ends in a newline unless it is a RAM */
ssize_t s6a00xx_lcd_get(struct s6a00xx_lcd *lcd, const char *knob, char *buffer, size_t size);

/** s6a00xx_lcd_number() - read a knob that is a number, such as "rows" or "columns" */
int s6a00xx_lcd_number(struct s6a00xx_lcd *lcd, const char *knob);

/** s6a00xx_lcd_set() - write a knob, as in s6a00xx_lcd_set(lcd, "cursor", "1 4 blink", -1) */
int s6a00xx_lcd_set(struct s6a00xx_lcd *lcd, const char *knob, const char *value, ssize_t len);

/* Text */

/**
 * s6a00xx_lcd_print() - replace the screen, or from @row only the rows that the text needs
 * @flags: an alignment, S6A00XX_WRAP and S6A00XX_CUT
 *
 * LF, CR and form feed end a line, and terminal escapes are dropped. An empty text blanks
 * the screen, or @row. Return: 0, or 1 if S6A00XX_CUT left something out.
 */
int s6a00xx_lcd_print(struct s6a00xx_lcd *lcd, int row, const char *text, ssize_t len,
		      unsigned int flags);

/** s6a00xx_lcd_set_row() - replace a row with a line as it is, hidden cells and all */
int s6a00xx_lcd_set_row(struct s6a00xx_lcd *lcd, int row, const char *line, ssize_t len);

/** s6a00xx_lcd_lay_out() - the rows that print would make, however many, each with a newline */
ssize_t s6a00xx_lcd_lay_out(struct s6a00xx_lcd *lcd, const char *text, ssize_t len,
			    unsigned int flags, char *buffer, size_t size);

/**
 * s6a00xx_cells() - split a line into what each cell would hold, with a newline after each
 *
 * Any N of these, joined, take N cells. So a voiced kana comes out as its two parts.
 */
ssize_t s6a00xx_cells(const char *line, ssize_t len, char *buffer, size_t size);

/** s6a00xx_lcd_stream() - send text and escapes, as a write to /dev/lcdN does; it does not wait */
int s6a00xx_lcd_stream(struct s6a00xx_lcd *lcd, const char *bytes, ssize_t len);

/** s6a00xx_lcd_set_glyph() - give a slot its dots: the top row first, the last dot in bit 0 */
int s6a00xx_lcd_set_glyph(struct s6a00xx_lcd *lcd, int slot, const unsigned char dots[8]);

/**
 * s6a00xx_lcd_parse_glyph() - turn up to 8 lines such as ".#.#." into dots
 * @flags: S6A00XX_ANY_DOT
 *
 * A dot is one of "#*@Xx1" or a full block, and a blank one of ". -_0" or a middle dot.
 */
int s6a00xx_lcd_parse_glyph(struct s6a00xx_lcd *lcd, const char *drawing, ssize_t len,
			    unsigned int flags, unsigned char dots[8]);

/* Frames of several calls */

/**
 * s6a00xx_lcd_begin() - hold back rows, glyphs and the cursor from here on
 *
 * Other knobs, even text and row_text, act at once, except a layer's charset, user_glyphs and
 * reset. Reads ignore held changes.
 */
void s6a00xx_lcd_begin(struct s6a00xx_lcd *lcd);

/** s6a00xx_lcd_commit() - send what was held back, as one frame. It takes S6A00XX_NO_WAIT. */
int s6a00xx_lcd_commit(struct s6a00xx_lcd *lcd, unsigned int flags);

/** s6a00xx_lcd_cancel() - drop what was held back */
void s6a00xx_lcd_cancel(struct s6a00xx_lcd *lcd);

/* Layers */

/**
 * s6a00xx_lcd_layer() - make a picture that covers some of @lcd's rows until it is closed
 * @priority: 1 to 100. Each row shows its highest layer, and among equals the newest.
 * @rows: how many, from @first_row; 0 for all down to the last
 * @flags: S6A00XX_TAKE_TURNS
 * @layer: gets a handle that is like a panel of those rows, and may outlive @lcd; or NULL on
 *	failure. It covers them from its first frame, or from a write to the knob flush.
 */
int s6a00xx_lcd_layer(struct s6a00xx_lcd *lcd, int priority, int first_row, int rows,
		      unsigned int flags, struct s6a00xx_lcd **layer);

/**
 * s6a00xx_lcd_notify() - show a text, wrapped and cut, on a new layer
 * @row: S6A00XX_SCREEN covers all rows, and a row covers only those that the text needs
 * @flags: an alignment
 * @layer: gets the layer, also with -EIO; else NULL on failure. Close it to end the notice.
 *
 * Return: as s6a00xx_lcd_print().
 */
int s6a00xx_lcd_notify(struct s6a00xx_lcd *lcd, int priority, int row, const char *text,
		       ssize_t len, unsigned int flags, struct s6a00xx_lcd **layer);

/* Widgets. None of them sleeps: the caller keeps the time. */

/** s6a00xx_lcd_bar() - fill a row with @label, or NULL, and a bar of @value / @full, to the dot */
int s6a00xx_lcd_bar(struct s6a00xx_lcd *lcd, int row, const char *label, double value,
		    double full);

/**
 * s6a00xx_lcd_big() - show digits, ':', '.' and '-' over several rows, and the rest at normal size
 * @height: 2 to 4, or 0 for all rows down to the last
 * @flags: an alignment; the default is the centre
 *
 * It spares the glyph slots that are defined, and those that other rows show.
 */
int s6a00xx_lcd_big(struct s6a00xx_lcd *lcd, int row, int height, const char *text, ssize_t len,
		    unsigned int flags);

/**
 * s6a00xx_lcd_page() - wrap a text into the rows from @row down, and show page @number, from 0
 * @flags: an alignment
 *
 * A form feed starts a page, and blank pages are left out.
 * Return: 1 if another page follows, or 0 for the last.
 */
int s6a00xx_lcd_page(struct s6a00xx_lcd *lcd, int row, const char *text, ssize_t len,
		     unsigned int flags, int number);

/**
 * s6a00xx_marquee_new() - prepare to scroll text through @row
 * @flags: S6A00XX_BY_LINES
 * @marquee: gets it, or NULL on failure. Free it before @lcd, which also has its errors.
 */
int s6a00xx_marquee_new(struct s6a00xx_lcd *lcd, int row, unsigned int flags,
			struct s6a00xx_marquee **marquee);

/**
 * s6a00xx_marquee_set_text() - give it a text, at the start or while it runs
 *
 * The lines are joined, and come in from the right. With S6A00XX_BY_LINES each has a row, starts
 * at the left edge, and moves only if it is too long.
 *
 * Return: 1 if it starts afresh, so that the next step is due now; 0 if no moving line changed.
 */
int s6a00xx_marquee_set_text(struct s6a00xx_marquee *marquee, const char *text, ssize_t len);

/**
 * s6a00xx_marquee_step() - draw the next step: a cell, or a dot where the chip can
 * @cells: gets how long the step should stay, also with -EIO. Divide it by the speed in cells
 *	a second. It is 0 if no line moves.
 *
 * Return: 1 if the step is the last of a pass, or no line moves; else 0.
 */
int s6a00xx_marquee_step(struct s6a00xx_marquee *marquee, double *cells);

/** s6a00xx_marquee_free() - leave the text standing on whole cells. It takes NULL too. */
void s6a00xx_marquee_free(struct s6a00xx_marquee *marquee);

/* Keys: "up", "down", "left", "right", "select", "back", and "1" to "9" for plain buttons. */

/** s6a00xx_lcd_keys_fd() - start listening; gives a file to poll(), which the handle owns */
int s6a00xx_lcd_keys_fd(struct s6a00xx_lcd *lcd);

/**
 * s6a00xx_lcd_read_key() - wait for a key to be pressed, or to repeat
 * @timeout_ms: 0 does not wait, and -1 waits for ever
 * @key: gets its name, a constant
 *
 * Return: 1, or 0 if the time ran out. A signal gives -EINTR.
 */
int s6a00xx_lcd_read_key(struct s6a00xx_lcd *lcd, int timeout_ms, const char **key);

/** s6a00xx_lcd_key_is_down() - 1 while @key is held, else 0 */
int s6a00xx_lcd_key_is_down(struct s6a00xx_lcd *lcd, const char *key);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif

#endif /* LIBS6A00XX_H */
