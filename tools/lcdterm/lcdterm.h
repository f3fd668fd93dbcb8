/* SPDX-License-Identifier: GPL-2.0 */
/* Bytes go through filter.c into emulator.c, and leave by frame.c and glass.c. */
#ifndef LCDTERM_H
#define LCDTERM_H

#include <poll.h>
#include <signal.h>
#include <vterm.h>

#include "../lcdctl/check.h"

#define ESC		"\033"
#define SIGPAINTED	SIGIO
#define READ_SIZE	16384

/* A whole escape sequence, as a string, within what libvterm can take. */
struct sequence {
	char bytes[64];
	size_t len;
	int numbers[16];	/* 0 where one is left out */
	size_t last;		/* index into those */
	bool is_control;	/* it starts with ESC [ */
	bool is_private;	/* it has a leader, such as "?", or an intermediate byte */
};

/* piped.c: comes before filter.c when there is no command. @len is at most READ_SIZE. */
void piped_write(const u8 *bytes, size_t len);
void piped_end(void);

/* filter.c */
void filter_write(const u8 *bytes, size_t len);
void filter_end(void);

/* emulator.c. Without @reply there is no line discipline, so LF also returns the cursor. */
void terminal_open(int rows, int columns, VTermOutputCallback *reply);
void terminal_resize(int rows, int columns);
void terminal_char(wchar_t c);
void terminal_control(char c);
void terminal_sequence(const struct sequence *sequence);
/* Whether a cell was written since terminal_frame(). */
bool terminal_changed(void);
void terminal_frame(struct buffer *frame);

/* frame.c */
void frame_add_row(struct buffer *frame, const VTermScreen *screen, int row, int columns);

/* glass.c. A frame is written in the background, and SIGPAINTED tells when that is over. */
void glass_open(const char *name);
void glass_start(const struct buffer *frame, int columns);
bool glass_busy(void);
/* Waits for the frame. Returns false if the glass may not have it. */
bool glass_finish(void);

/* command.c. command_start() returns the pseudo-terminal's master. */
int command_start(char **words, int rows, int columns);
void command_resize(int rows, int columns);
void command_signal(int number);
void command_stop(void);
void command_continue(void);
void command_reply(const char *bytes, size_t len, void *user);
bool command_ended(int *status);

/* keyboard.c: carries standard input to the command. */
void keyboard_open(int master);
/* Gives the terminal its modes back. keyboard_resume() takes it again, if in the foreground. */
void keyboard_release(void);
void keyboard_resume(void);
/* Returns the milliseconds after which it must be called again, or -1. */
int keyboard_check_foreground(void);
struct pollfd keyboard_wait(void);
void keyboard_carry(void);

#endif /* LCDTERM_H */
