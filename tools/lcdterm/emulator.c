// SPDX-License-Identifier: GPL-2.0
/*
 * Feeds libvterm, and works round its faults. A newline on the last row is held back until more
 * comes, so that the glass does not end in a blank row.
 */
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

struct winsize terminal_size;

static VTerm *vterm, *for_measuring;
static bool on_second_screen, holds_newline, changed;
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
 * libvterm has its own tables for that, and shows them only by what it does. So write @c after a
 * dot on a terminal of its own, and look at the dot's cell and the cursor.
 */
static int measure(wchar_t c, bool *joins)
{
	u8 bytes[2 + S6A00XX_MAX_CHAR_BYTES] = "\r.";
	VTermScreenCell dot;

	*joins = false;
	if (c < FIRST_MARK)
		return 1;

	vterm_input_write(for_measuring, (char *)bytes, 2 + encode_char(c, bytes + 2));
	vterm_screen_get_cell(vterm_obtain_screen(for_measuring), (VTermPos){}, &dot);
	*joins = dot.chars[1];
	return cursor_of(for_measuring).col - 1;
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
	if (last_written.end_col < terminal_size.ws_col) {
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

	cluster[0] = width > terminal_size.ws_col ? '?' : c;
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
		/* Without a command, there is no line discipline to add this. */
		if (master < 0)
			send_char('\r');

		/* Full-screen programs, on the second screen, expect to scroll at once. */
		flush();
		holds_newline = !on_second_screen &&
				cursor_of(vterm).row == terminal_size.ws_row - 1;
	}
	if (!holds_newline || c == '\r')
		send_char(c);
}

static bool is_standard(const struct sequence *sequence, const char *finals)
{
	return sequence->is_csi && sequence->is_plain && strchr(finals, sequence->final);
}

/* Modes, character sets and the like, which leave the cursor and the cells alone. */
static bool is_setting(const struct sequence *sequence)
{
	int mode = sequence->number;

	if (!sequence->is_csi)
		return !sequence->is_plain || strchr("=>\\", sequence->final);
	if (strchr("hl", sequence->final))
		return mode != ORIGIN_MODE && (mode < FIRST_SCREEN_MODE || mode > LAST_SCREEN_MODE);

	return strchr("cqt", sequence->final);
}

void terminal_sequence(const struct sequence *sequence)
{
	int count = sequence->number ?: 1;

	/* These would only erase the empty row that the newline brings. */
	if (holds_newline && is_standard(sequence, sequence->number ? "K" : "JK"))
		return;

	/*
	 * libvterm's own repeat (CSI b) never ends if no character came before, and wraps one cell
	 * too early.
	 */
	if (is_standard(sequence, "b")) {
		while (count--)
			send_cluster();
		return;
	}

	/* A program that draws each frame over the last one does not mean to scroll. */
	if ((is_standard(sequence, "Hfd") && count == 1) ||
	    (is_standard(sequence, "AF") && count >= terminal_size.ws_row))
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

const VTermScreen *terminal_screen(void)
{
	flush();
	changed = false;
	return vterm_obtain_screen(vterm);
}

void terminal_set_columns(int columns)
{
	flush();
	cluster_len = 0;
	terminal_size.ws_col = columns;
	vterm_set_size(vterm, terminal_size.ws_row, columns);
	if (master >= 0)
		ioctl(master, TIOCSWINSZ, &terminal_size);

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

/* Answers a query. If the command never reads, answers are dropped, and lcdterm does not block. */
static void on_output(const char *bytes, size_t len, [[gnu::unused]] void *user)
{
	if (master >= 0 && write(master, bytes, len) < 0 && errno != EAGAIN)
		warn("cannot answer the command");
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

void terminal_open(void)
{
	static const VTermScreenCallbacks callbacks = {
		.damage = on_damage,
		.settermprop = on_property,
	};

	for_measuring = new_vterm(1, 8);
	vterm = new_vterm(terminal_size.ws_row, terminal_size.ws_col);
	vterm_screen_set_callbacks(vterm_obtain_screen(vterm), &callbacks, NULL);
	vterm_output_set_callback(vterm, on_output, NULL);
}
