/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes go from input.c through filter.c into emulator.c, and leave by frame.c and glass.c. */
#ifndef LCDTERM_H
#define LCDTERM_H

#include <fcntl.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <unistd.h>
#include <vterm.h>

#include "../lcdctl/check.h"

#define ESC		"\033"
#define SIG_FRAME_SENT	SIGIO

/* A whole escape sequence that is safe for libvterm. */
struct sequence {
	const char *bytes;
	char final;		/* the last of those */
	int number;		/* the first parameter, or 0 */
	bool is_csi;		/* it starts with ESC [ */
	bool is_plain;		/* it has no leader, such as "?", and no intermediate byte */
};

/* input.c. Reads once, and returns what read() did. */
ssize_t input_read(int fd);
void input_end(void);

/* filter.c. Returns the bytes used: all, but for the start of a character if @more_may_come. */
size_t filter_write(const u8 *bytes, size_t len, bool more_may_come);

/* emulator.c. Its size is the glass's. */
extern struct winsize terminal_size;
void terminal_open(void);
void terminal_set_columns(int columns);
void terminal_char(wchar_t c);
void terminal_control(char c);
void terminal_sequence(const struct sequence *sequence);
/* Whether a cell was written since terminal_screen(). */
bool terminal_changed(void);
const VTermScreen *terminal_screen(void);

/* frame.c */
void frame_fill(struct buffer *frame, const VTermScreen *screen);

/* glass.c. A frame is sent in the background, and SIG_FRAME_SENT asks for glass_finish_frame(). */
void glass_open(const char *name);
void glass_before_text(void);
void glass_plan_frame(void);
/* Starts the frame if it is due. Returns the milliseconds until it will be, or -1. */
int glass_start_due_frame(void);
/* These wait, and return whether the glass has the frame. */
bool glass_finish_frame(void);
bool glass_send_last_frame(void);

/* command.c. @master is that of the command's pseudo-terminal, or -1 if there is no command. */
extern int master;
void command_start(char **words, const struct winsize *size);
void command_signal(int number);
void command_stop(void);
void command_continue(void);
bool command_ended(int *status);

/* keyboard.c */
void keyboard_open(void);
/* Gives the terminal its modes back. keyboard_resume() takes it again, if in the foreground. */
void keyboard_release(void);
void keyboard_resume(void);
/* What to poll for before keyboard_carry(). It may shorten the @timeout. */
struct pollfd keyboard_wait(int *timeout);
void keyboard_carry(void);

#endif /* LCDTERM_H */
