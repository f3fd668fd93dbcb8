// SPDX-License-Identifier: GPL-2.0
/* The library's calls, on a virtual 20x4. library_test.sh runs the test that its argument names. */
#include <errno.h>
#include <math.h>
#include <s6a00xx.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/uio.h>
#include <unistd.h>

#define IS(wanted, seen)	is(__LINE__, wanted, seen)
#define SAME(wanted, seen)	same(__LINE__, wanted, seen)

static struct s6a00xx_lcd *lcd;
static char buffer[4096];
/* The errors that writes to an attribute, and to flush, are to give. */
static int attribute_error, flush_error;
static int attribute_writes;

static void is(int line, long wanted, long seen)
{
	if (wanted == seen)
		return;

	printf("line %d: expected %ld, got %ld (%s)\n", line, wanted, seen, s6a00xx_lcd_error(lcd));
	exit(EXIT_FAILURE);
}

static void same(int line, const char *wanted, const char *seen)
{
	if (!strcmp(wanted, seen))
		return;

	printf("line %d: expected \"%s\", got \"%s\"\n", line, wanted, seen);
	exit(EXIT_FAILURE);
}

/* The buffer's lines, with "|" after each, no blanks at their ends, and glyphs as digits. */
static const char *rows(ssize_t len)
{
	char *end = buffer;

	IS(1, len >= 0);
	for (ssize_t i = 0; i < len; i++) {
		char c = buffer[i];

		while (c == '\n' && end > buffer && end[-1] == ' ')
			end--;
		*end++ = c == '\n' ? '|' : (unsigned char)c < 8 ? '0' + c : c;
	}
	*end = '\0';

	return buffer;
}

static const char *get(struct s6a00xx_lcd *panel, const char *knob)
{
	return rows(s6a00xx_lcd_get(panel, knob, buffer, sizeof(buffer)));
}

static int print(struct s6a00xx_lcd *panel, int row, const char *text, unsigned int flags)
{
	return s6a00xx_lcd_print(panel, row, text, -1, flags);
}

static void text_that_does_not_fit_is_refused_or_cut(void)
{
	IS(0, print(lcd, S6A00XX_SCREEN, "\033[1mone\033[m\r\ntwo\fthree", S6A00XX_RIGHT));
	IS(0, print(lcd, 1, "2", 0));
	IS(-ERANGE, print(lcd, 0, "123456789012345678901", 0));
	IS(-ERANGE, print(lcd, 3, "a\nb", 0));
	IS(-ERANGE, print(lcd, 4, "a", 0));
	IS(-ERANGE, print(lcd, -2, "a", 0));
	IS(-EINVAL, print(lcd, 0, "a\020", 0));
	IS(-EINVAL, print(lcd, 0, "a", S6A00XX_LEFT | S6A00XX_RIGHT));
	IS(-EINVAL, print(lcd, 0, "a", S6A00XX_TAKE_TURNS));
	IS(-EINVAL, s6a00xx_lcd_set_row(lcd, 0, "a\n1 b", -1));
	SAME("                 one|2|               three||", get(lcd, "text"));
	IS(1, print(lcd, 3, "a\nb", S6A00XX_CUT));
	SAME("                 one|2|               three|a|", get(lcd, "text"));
}

static void text_comes_apart_into_rows_and_cells(void)
{
	const char *text = "\nThe quick brown fox jumps over\n\n\n\nit\n\n";

	SAME("|The quick brown fox|jumps over||||it|",
	     rows(s6a00xx_lcd_lay_out(lcd, text, -1, S6A00XX_WRAP, buffer, sizeof(buffer))));
	IS(-ERANGE, s6a00xx_lcd_lay_out(lcd, text, -1, 0, NULL, 0));
	SAME("|", rows(s6a00xx_lcd_lay_out(lcd, "", 0, 0, buffer, sizeof(buffer))));
	SAME("x|カ|゛|e\u0301|🇩🇪|",
	     rows(s6a00xx_cells("xガe\u0301🇩🇪", -1, buffer, sizeof(buffer))));

	IS(6, s6a00xx_cells("abc", -1, buffer, 4));
	SAME("a\nb", buffer);
}

static void pages_are_shown_by_number(void)
{
	const char *text = "1\n2\n3\f\f\n4";

	IS(0, print(lcd, 0, "title", 0));
	IS(1, s6a00xx_lcd_page(lcd, 2, text, -1, 0, 0));
	SAME("title||1|2|", get(lcd, "text"));
	IS(1, s6a00xx_lcd_page(lcd, 2, text, -1, 0, 1));
	IS(0, s6a00xx_lcd_page(lcd, 2, text, -1, 0, 2));
	IS(-ERANGE, s6a00xx_lcd_page(lcd, 2, text, -1, 0, 3));
	SAME("title||4||", get(lcd, "text"));
	IS(0, s6a00xx_lcd_page(lcd, S6A00XX_SCREEN, "", 0, 0, 0));
	SAME("||||", get(lcd, "text"));
}

static void a_frame_is_held_back_until_its_commit(void)
{
	unsigned char dots[8];

	IS(-EINVAL, s6a00xx_lcd_parse_glyph(lcd, "O", -1, 0, dots));
	IS(0, s6a00xx_lcd_parse_glyph(lcd, "--#--\nO", -1, S6A00XX_ANY_DOT, dots));
	IS(0, memcmp(dots, "\x04\x10\0\0\0\0\0", 8));
	IS(-ERANGE, s6a00xx_lcd_set_glyph(lcd, 8, dots));

	for (int commits = 0; commits < 2; commits++) {
		s6a00xx_lcd_begin(lcd);
		IS(0, s6a00xx_lcd_set_glyph(lcd, 0, dots));
		IS(0, s6a00xx_lcd_print(lcd, S6A00XX_SCREEN, "a\0b", 3, 0));
		IS(0, s6a00xx_lcd_bar(lcd, 2, "x ", 1, 9));
		IS(0, s6a00xx_lcd_set(lcd, "cursor", "1 4 blink", -1));
		SAME("||||", get(lcd, "text"));
		SAME("off|", get(lcd, "cursor"));
		if (!commits)
			s6a00xx_lcd_cancel(lcd);
		IS(0, s6a00xx_lcd_commit(lcd, 0));
	}
	SAME("a0b||x ██||", get(lcd, "text"));
	SAME("1 4 blink|", get(lcd, "cursor"));
	IS(64, s6a00xx_lcd_get(lcd, "cgram", buffer, sizeof(buffer)));
	IS(0, memcmp(buffer, dots, sizeof(dots)));

	IS(0, s6a00xx_lcd_set(lcd, "user_glyphs", "0,2,3,4,6,7", -1));
	SAME("0,2-4,6-7|", get(lcd, "user_glyphs"));
	IS(-ERANGE, s6a00xx_lcd_set(lcd, "user_glyphs", "8", -1));
	IS(-EINVAL, s6a00xx_lcd_bar(lcd, 0, NULL, NAN, 1));
}

static void a_layer_is_a_panel_of_its_rows(void)
{
	struct s6a00xx_lcd *layer, *notice;

	IS(0, print(lcd, 0, "a\nb\nc\nd", 0));
	IS(-ERANGE, s6a00xx_lcd_layer(lcd, 101, 0, 0, 0, &layer));
	IS(-ERANGE, s6a00xx_lcd_layer(lcd, 1, 2, 3, 0, &layer));
	IS(0, s6a00xx_lcd_layer(lcd, 1, 1, 0, 0, &layer));
	IS(3, s6a00xx_lcd_number(layer, "rows"));
	IS(0, print(layer, 0, "1\n2\n3", 0));
	IS(0, s6a00xx_lcd_notify(layer, 50, 1, "note", -1, 0, &notice));
	SAME("a|1|note|3|", get(lcd, "glass"));

	IS(0, s6a00xx_lcd_set(layer, "reset", "1", -1));
	s6a00xx_lcd_close(notice);
	SAME("a||||", get(lcd, "glass"));
	s6a00xx_lcd_close(layer);
	SAME("a|b|c|d|", get(lcd, "glass"));
}

static void a_layer_reads_its_knobs_as_the_driver_does(void)
{
	struct s6a00xx_lcd *layer;

	IS(0, s6a00xx_lcd_layer(lcd, 1, 0, 2, 0, &layer));
	IS(0, s6a00xx_lcd_set(layer, "cursor", " 1  19 line\n", -1));
	IS(-EINVAL, s6a00xx_lcd_set(layer, "cursor", "1 line", -1));
	IS(-EINVAL, s6a00xx_lcd_set(layer, "cursor", "blink", -1));
	IS(-EINVAL, s6a00xx_lcd_set(layer, "cursor", "1 1 off", -1));
	IS(-EINVAL, s6a00xx_lcd_set(layer, "cursor", "off\0x", 5));
	IS(-ERANGE, s6a00xx_lcd_set(layer, "cursor", "2 0 line", -1));
	IS(-ERANGE, s6a00xx_lcd_set(layer, "cursor", "0 4294967296 line", -1));
	SAME("1 19 line|", get(layer, "cursor"));

	IS(0, s6a00xx_lcd_set(layer, "cgram", "\1\1\1\1\1\1\1\1\1\1", -1));
	IS(0, s6a00xx_lcd_set(layer, "cgram", "\2", -1));
	IS(-ERANGE, s6a00xx_lcd_set(layer, "cgram", buffer, 65));
	IS(0, strncmp("21111111110", get(layer, "cgram"), 11));
	SAME("0-1|", get(layer, "user_glyphs"));
	s6a00xx_lcd_close(layer);
}

/* Of the words that "lcdctl layer" passes on, only the first with the panel's whole name counts. */
static void a_handle_joins_the_layer_that_it_inherits(void)
{
	struct s6a00xx_lcd *layer, *child;

	IS(0, s6a00xx_lcd_layer(lcd, 1, 1, 1, 0, &layer));
	sprintf(buffer, "7:virtual:1602 8:virtua %d:virtual 9:virtual",
		s6a00xx_lcd_number(layer, "layer"));
	setenv("S6A00XX_LAYER", buffer, 1);
	IS(0, s6a00xx_lcd_open(NULL, &child));
	IS(0, print(child, 0, "child", 0));
	SAME("|child|||", get(lcd, "glass"));
	s6a00xx_lcd_close(child);

	s6a00xx_lcd_close(layer);
	IS(-ENODEV, s6a00xx_lcd_open(NULL, &child));
	s6a00xx_lcd_close(child);
}

static void a_marquee_moves_only_what_is_too_long(void)
{
	struct s6a00xx_marquee *marquee;
	double cells, all = 0;

	IS(0, s6a00xx_marquee_new(lcd, 2, S6A00XX_BY_LINES, &marquee));
	IS(-ERANGE, s6a00xx_marquee_set_text(marquee, "a\nb\nc", -1));
	IS(1, s6a00xx_marquee_set_text(marquee, "0:01\nabcdefghijklmnopqrstuv", -1));
	for (int i = 0; i < 3; i++)
		IS(0, s6a00xx_marquee_step(marquee, &cells));
	IS(0, s6a00xx_marquee_set_text(marquee, "0:02\nabcdefghijklmnopqrstuv", -1));
	SAME("||0:02|bcdefghijklmnopqrstu|", get(lcd, "text"));

	while (!s6a00xx_marquee_step(marquee, &cells))
		all += cells;
	IS(19, all);
	IS(1, s6a00xx_marquee_set_text(marquee, "still", -1));
	IS(1, s6a00xx_marquee_step(marquee, &cells));
	IS(0, cells);
	s6a00xx_marquee_free(marquee);
	SAME("||still||", get(lcd, "text"));
}

/* Each step moves the row by a cell, so what is left of the last row must be as it was. */
static void a_scrolling_letter_keeps_its_case(void)
{
	struct s6a00xx_marquee *marquee;
	char before[256] = "";
	double cells;

	IS(0, s6a00xx_marquee_new(lcd, 0, 0, &marquee));
	snprintf(buffer, sizeof(buffer), "%s %s %s %s",
		 "В том тумане нет никого,",
		 "только ветер шумит в пустых",
		 "ветках да дождь,",
		 "и Дон течёт к морю");
	IS(1, s6a00xx_marquee_set_text(marquee, buffer, -1));
	while (!s6a00xx_marquee_step(marquee, &cells)) {
		const char *rest = before + !!*before + ((unsigned char)*before >= 0x80);

		s6a00xx_lcd_get(lcd, "text", buffer, sizeof(buffer));
		*strchr(buffer, '\n') = '\0';
		if (strncmp(rest, buffer, strlen(rest)))
			SAME(rest, buffer);
		snprintf(before, sizeof(before), "%.255s", buffer);
	}
	s6a00xx_marquee_free(marquee);
}

static void keys_come_by_name(void)
{
	const char *key;

	IS(0, s6a00xx_lcd_read_key(lcd, 10, &key));
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "press", "sideways", -1));
	IS(0, s6a00xx_lcd_set(lcd, "press", "select", -1));
	IS(1, s6a00xx_lcd_read_key(lcd, 1000, &key));
	SAME("select", key);
	IS(0, s6a00xx_lcd_read_key(lcd, 0, &key));
	IS(0, s6a00xx_lcd_set(lcd, "press", "up", -1));
	IS(0, s6a00xx_lcd_key_is_down(lcd, "down"));
	IS(1, s6a00xx_lcd_key_is_down(lcd, "up"));
}

/* These two take the place of libc's, for the library. */
ssize_t pwrite(int fd, const void *bytes, size_t len, off_t offset)
{
	errno = attribute_error;
	attribute_writes++;
	return errno ? -1 : pwritev(fd, &(struct iovec){ (void *)bytes, len }, 1, offset);
}

ssize_t write(int fd, const void *bytes, size_t len)
{
	errno = flush_error;
	return errno ? -1 : writev(fd, &(struct iovec){ (void *)bytes, len }, 1);
}

/* The tests from here on get a folder that stands in for sysfs. */
static void a_bus_that_says_einval_is_no_bad_value(void)
{
	attribute_error = EINVAL;
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "backlight", "1", -1));
	flush_error = ENXIO;
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "backlight", "1", -1));
	flush_error = EINVAL;
	IS(-EIO, s6a00xx_lcd_set(lcd, "backlight", "1", -1));
	IS(EINVAL, errno);
	IS(-EIO, print(lcd, 0, "a", 0));
	IS(1, !!strstr(s6a00xx_lcd_error(lcd), "bus error (Invalid argument)"));
}

/* The driver keeps each write that meets a bus error, so none may be left out. */
static void a_frame_goes_on_after_a_bus_error(void)
{
	for (int refused = 0; refused < 2; refused++) {
		attribute_error = refused ? ERANGE : ENXIO;
		attribute_writes = 0;
		s6a00xx_lcd_begin(lcd);
		IS(0, print(lcd, 0, "a", 0));
		IS(0, s6a00xx_lcd_set(lcd, "cursor", "0 1 line", -1));
		IS(refused ? -ERANGE : -EIO, s6a00xx_lcd_commit(lcd, 0));
		IS(attribute_error, errno);
		IS(refused ? 1 : 2, attribute_writes);
	}
}

static void the_light_takes_what_people_write(void)
{
	struct s6a00xx_lcd *layer;

	IS(R_OK | W_OK, s6a00xx_lcd_has(lcd, "color"));
	IS(0, s6a00xx_lcd_set(lcd, "color", "#f80", -1));
	SAME("255 136 0|", get(lcd, "color"));
	IS(0, s6a00xx_lcd_set(lcd, "brightness", "62,5 %", -1));
	IS(62, s6a00xx_lcd_number(lcd, "brightness"));
	SAME("159 85 0|", get(lcd, "color"));
	IS(0, s6a00xx_lcd_set(lcd, "color", "0 0 0", -1));
	IS(0, s6a00xx_lcd_number(lcd, "light"));
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "color", "256 0 0", -1));
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "brightness", "100.1", -1));
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "brightness", buffer, sprintf(buffer, "50%99s", "junk")));
	IS(-EINVAL, s6a00xx_lcd_set(lcd, "light", "on\0junk", 7));
	IS(-EOPNOTSUPP, s6a00xx_lcd_set(lcd, "contrast", "1", -1));
	IS(-EOPNOTSUPP, s6a00xx_lcd_layer(lcd, 1, 0, 0, 0, &layer));
}

#define TEST(name)	{ #name, name }

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} tests[] = {
		TEST(text_that_does_not_fit_is_refused_or_cut),
		TEST(text_comes_apart_into_rows_and_cells),
		TEST(pages_are_shown_by_number),
		TEST(a_frame_is_held_back_until_its_commit),
		TEST(a_layer_is_a_panel_of_its_rows),
		TEST(a_layer_reads_its_knobs_as_the_driver_does),
		TEST(a_handle_joins_the_layer_that_it_inherits),
		TEST(a_marquee_moves_only_what_is_too_long),
		TEST(a_scrolling_letter_keeps_its_case),
		TEST(keys_come_by_name),
		TEST(a_bus_that_says_einval_is_no_bad_value),
		TEST(a_frame_goes_on_after_a_bus_error),
		TEST(the_light_takes_what_people_write),
	};

	IS(0, s6a00xx_lcd_open(NULL, &lcd));
	for (size_t i = 0; argc == 2 && i < sizeof(tests) / sizeof(*tests); i++) {
		if (!strcmp(argv[1], tests[i].name)) {
			tests[i].run();
			s6a00xx_lcd_close(lcd);
			return EXIT_SUCCESS;
		}
	}

	return EXIT_FAILURE;
}
