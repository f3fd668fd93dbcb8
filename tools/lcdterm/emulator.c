// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds libvterm, and works round its faults. A newline on the last row is held back until more
 * comes, so that the glass does not end in a blank row.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "lcdterm.h"

#define FIRST_MARK		0x0300
#define ZERO_WIDTH_SPACE	0x200b
#define KANA_VOICING		0x3099
#define NARROW_KANA_VOICING	0xff9e
#define SHIFT_OUT		0x0e
#define SHIFT_IN		0x0f
#define ORIGIN_MODE		6
#define FIRST_SCREEN_MODE	1047
#define LAST_SCREEN_MODE	1049

static VTerm *vterm, *ruler;
static int rows, columns;
static bool adds_return, on_second_screen, holds_newline, changed;
static VTermRect last_written;
static struct buffer unsent;

/* The character just written and its marks, until anything else comes. */
static wchar_t cluster[VTERM_MAX_CHARS_PER_CELL];
static size_t cluster_len;

static void flush(void)
{
	vterm_input_write(vterm, unsent.bytes, unsent.len);
	unsent.len = 0;
}

static void send_char(wchar_t c)
{
	if (unsent.len > sizeof(unsent.bytes) / 2)
		flush();

	if (c < 0x80)
		unsent.bytes[unsent.len++] = c;
	else
		add_char(&unsent, c, 1);
}

static void send_string(const char *string)
{
	while (*string)
		send_char(*string++);
}

static VTermPos cursor_of(VTerm *terminal)
{
	VTermPos cursor;

	vterm_state_get_cursorpos(vterm_obtain_state(terminal), &cursor);
	return cursor;
}

/*
 * Returns the columns that @c takes, and whether it joins the character before it.
 * libvterm has its own tables for that, and shows them only by what it does.
 */
static int measure(wchar_t c, bool *joins)
{
	static struct buffer probe = { .bytes = "\r." };
	VTermScreenCell dot;

	*joins = false;
	if (c < FIRST_MARK)
		return 1;

	probe.len = strlen("\r.");
	add_char(&probe, c, 1);
	vterm_input_write(ruler, probe.bytes, probe.len);
	vterm_screen_get_cell(vterm_obtain_screen(ruler), (VTermPos){}, &dot);
	*joins = dot.chars[1];
	return cursor_of(ruler).col - 1;
}

static void release_newline(void)
{
	if (holds_newline)
		send_char('\n');
	holds_newline = false;
}

static void send_cluster(void)
{
	for (size_t i = 0; i < cluster_len; i++)
		send_char(cluster[i]);
}

static void add_mark(wchar_t c)
{
	char go_back[16];

	/* libvterm would keep any number of marks, so limit them here. */
	if (!cluster_len || cluster_len == VTERM_MAX_CHARS_PER_CELL)
		return;
	cluster[cluster_len++] = c;

	flush();
	if (last_written.end_col < columns) {
		send_char(c);
		return;
	}

	/*
	 * In the last column, libvterm joins a mark to its letter only if it decodes both in one
	 * run. So write the whole cell again. The zero-width space starts the run outside ASCII,
	 * which makes libvterm decode all of it as UTF-8.
	 */
	snprintf(go_back, sizeof(go_back), "\r" ESC "[%dG", last_written.start_col + 1);
	send_string(go_back);
	send_char(ZERO_WIDTH_SPACE);
	send_cluster();
}

void terminal_char(wchar_t c)
{
	bool joins;
	int width;

	if (c == KANA_VOICING || c == KANA_VOICING + 1)
		c += NARROW_KANA_VOICING - KANA_VOICING;

	/*
	 * Drop a mark that joins and yet has a width, as the two wide voicing marks do. It would
	 * widen a cell past the edge.
	 */
	width = measure(c, &joins);
	if (!width)
		add_mark(c);
	if (!width || joins)
		return;

	cluster[0] = width > columns ? '?' : c;
	cluster_len = 1;
	release_newline();
	send_cluster();
}

void terminal_control(char c)
{
	if (c == SHIFT_OUT || c == SHIFT_IN) {
		send_char(c);
		return;
	}
	if (c < '\b' || c > '\r')
		return;

	cluster_len = 0;
	if (c != '\r')
		release_newline();

	if (c == '\n') {
		if (adds_return)
			send_char('\r');

		/* Full-screen programs, on the second screen, expect to scroll at once. */
		flush();
		holds_newline = !on_second_screen && cursor_of(vterm).row == rows - 1;
	}
	if (!holds_newline || c == '\r')
		send_char(c);
}

static char final_byte(const struct sequence *sequence)
{
	return sequence->bytes[sequence->len - 1];
}

static bool is_standard(const struct sequence *sequence, const char *finals)
{
	return sequence->is_control && !sequence->is_private &&
	       strchr(finals, final_byte(sequence));
}

/* Colours and other renditions, and the sizes of lines. */
static bool is_beyond_the_glass(const struct sequence *sequence)
{
	return sequence->is_control ? final_byte(sequence) == 'm' : sequence->bytes[1] == '#';
}

/* Modes, character sets and the like, which leave the cursor and the cells alone. */
static bool is_setting(const struct sequence *sequence)
{
	int mode = sequence->numbers[0];

	if (!sequence->is_control)
		return sequence->is_private || strchr("=>\\", final_byte(sequence));
	if (strchr("hl", final_byte(sequence)))
		return mode != ORIGIN_MODE && (mode < FIRST_SCREEN_MODE || mode > LAST_SCREEN_MODE);

	return strchr("cqt", final_byte(sequence));
}

static bool goes_to_the_top(const struct sequence *sequence)
{
	int number = sequence->numbers[0] ?: 1;

	return (is_standard(sequence, "Hfd") && number == 1) ||
	       (is_standard(sequence, "AF") && number >= rows);
}

/* Whether it would only erase the empty row that the newline brings. */
static bool erases_the_next_row(const struct sequence *sequence)
{
	return is_standard(sequence, "K") || (is_standard(sequence, "J") && !sequence->numbers[0]);
}

void terminal_sequence(const struct sequence *sequence)
{
	if (is_beyond_the_glass(sequence) || (holds_newline && erases_the_next_row(sequence)))
		return;

	/*
	 * libvterm's own repeat (CSI b) never ends if no character came before, and wraps one cell
	 * too early.
	 */
	if (is_standard(sequence, "b")) {
		for (int i = sequence->numbers[0] ?: 1; i; i--)
			send_cluster();
		return;
	}

	/* A program that draws each frame over the last one does not mean to scroll. */
	if (goes_to_the_top(sequence))
		holds_newline = false;

	if (!is_setting(sequence)) {
		release_newline();
		cluster_len = 0;
	}
	send_string(sequence->bytes);
}

bool terminal_changed(void)
{
	flush();
	return changed;
}

void terminal_frame(struct buffer *frame)
{
	flush();
	changed = false;

	frame->len = 0;
	for (int row = 0; row < rows; row++)
		frame_add_row(frame, vterm_obtain_screen(vterm), row, columns);
}

void terminal_resize(int new_rows, int new_columns)
{
	flush();
	rows = new_rows;
	columns = new_columns;
	cluster_len = 0;
	vterm_set_size(vterm, rows, columns);

	/* libvterm leaves the margins and the saved cursor where they were, outside or not. */
	send_string(ESC "7" ESC "[r" ESC "[s" ESC "8");
}

static int on_damage(VTermRect rect, [[gnu::unused]] void *user)
{
	last_written = rect;
	changed = true;
	return 1;
}

static int on_property(VTermProp property, VTermValue *value, [[gnu::unused]] void *user)
{
	if (property == VTERM_PROP_ALTSCREEN)
		on_second_screen = value->boolean;
	return 1;
}

static VTerm *new_vterm(int height, int width)
{
	VTerm *terminal = vterm_new(height, width);

	if (!terminal)
		errx(EXIT_FAILURE, "out of memory");

	vterm_set_utf8(terminal, true);
	vterm_screen_enable_altscreen(vterm_obtain_screen(terminal), true);
	vterm_screen_reset(vterm_obtain_screen(terminal), true);
	return terminal;
}

void terminal_open(int new_rows, int new_columns, VTermOutputCallback *reply)
{
	static const VTermScreenCallbacks callbacks = {
		.damage = on_damage,
		.settermprop = on_property,
	};

	rows = new_rows;
	columns = new_columns;
	adds_return = !reply;

	ruler = new_vterm(1, 8);
	vterm = new_vterm(rows, columns);
	vterm_screen_set_callbacks(vterm_obtain_screen(vterm), &callbacks, NULL);
	vterm_output_set_callback(vterm, reply, NULL);
}
