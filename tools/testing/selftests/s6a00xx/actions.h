/* SPDX-License-Identifier: GPL-2.0 */
/* What a test can do to the global panel, and see of it. Returned strings are static. */
#ifndef S6A00XX_TEST_ACTIONS_H
#define S6A00XX_TEST_ACTIONS_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

#define ESC	"\033"
#define BOM	"\xef\xbb\xbf"
#define L	ESC "[L"

/* A glyph whose top row is "##..." and whose bottom row is "....#". */
#define CORNERS		L "G11800000000000001;"

#define ALL_FAIL	0xffffffffU

/* Runs with "each" as each of the strings in turn. */
#define for_each_string(...) \
	for (const char * const *rest = (const char * const []){ __VA_ARGS__, NULL }, *each; \
	     (each = *rest); rest++)

/* actions.c */

/* Replaces board 1's panel. A rule that the old one saw broken ends the test. */
void attach(const char *spec);
/* Removes the node, and returns what was done wrong to the panel, or "". */
const char *detach(void);
/* Closes /dev/lcd, and clears the other boards too. */
void clear_boards(void);
/* Binds or unbinds the driver. set_bound() also looks the panel up again. */
int write_bind(bool bound);
int set_bound(bool bound);

/* To /dev/lcd, which is opened on first use. */
void put_bytes(const void *bytes, size_t len);
void put(const char *text);
[[gnu::format(printf, 1, 2)]]
void putf(const char *format, ...);
/* Four rows of one letter but for the last cell, in one write, as a program sends them. */
void put_frame(const char *before, char letter, char last);
void close_lcd(void);

const char *attribute(const char *name);
bool has(const char *name);
/* These return 0 or -errno. */
int set(const char *name, const char *value);
int set_number(const char *name, int value);
int set_ram(const char *name, int offset, const void *bytes, size_t len);
/* Without the last newline. */
const char *get(const char *name);
long counter(const char *name);

/* With "|" between the rows, and no blanks at their ends. */
const char *on_one_line(const char *rows);
/* The glass in that form. shown() flushes first. */
const char *glass(void);
const char *shown(void);
/* What the driver shows at probe, as far as it fits. */
const char *greeting(void);
/* "column,row" or "none". */
const char *cursor(void);
/* Cells wide, from the dot row @y: '#' and '.'. */
const char *dot_row(int y, int cells, bool blinked);
/* The glyph that a cell shows, in hex; "rom" if it shows none. */
const char *glyph_at(int column, int row);
/* The lit icons, such as "0,7,". */
const char *lit_icons(bool blinked);
struct lcdsim_look *look(void);
struct lcdsim_log *bus_log(void);
unsigned int bus_bytes(void);
/* A bit for each rule broken. It clears the log. */
unsigned int broken(void);

void sleep_ms(int ms);
long long now_us(void);
bool has_charlcd(void);
void load_modules(void);
/* What the kernel has logged since the last call. */
const char *kernel_log(void);
int count_of(const char *text, const char *part);

/* report.c: how the glass and the chip differ from what sysfs says, or "". */
const char *disagreement(void);

/* stream.c */
void seed(unsigned int value);
unsigned int below(unsigned int limit);
/* Text and escapes on which every correct driver agrees; @column follows the cursor. */
size_t random_plain_stream(char *out, int steps, int *column, bool any_byte);
/* Anything at all: up to RANDOM_BYTES of a stream, that to /dev/lcd, or to an attribute. */
#define RANDOM_BYTES	1024
size_t random_bytes(char *bytes);
void random_write(void);
void random_setting(void);

/* chip-state.c: any state that noise could leave the chip in. */
void scramble_chip(void);

/* wave.c: moves the pins behind the driver's back. */
void wave_add(unsigned int mask, unsigned int levels, unsigned int hold_ns);
void wave_play(void);
void wave_strobe(bool rs, unsigned char data, unsigned int pulse_ns, unsigned int wait_ns);
void stray_pulse(void);
void cut_power(void);

#endif /* S6A00XX_TEST_ACTIONS_H */
