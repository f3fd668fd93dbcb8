/* SPDX-License-Identifier: GPL-2.0 */
/* Questions on the terminal. Ctrl-C or the end of the input ends the program at any of them. */
#ifndef SETUP_ASK_H
#define SETUP_ASK_H

#include <stdbool.h>

#define NO_DEFAULT	0

/* From here on, a signal takes effect only at a question or at stop_if_interrupted(). */
void hold_signals(void);
void stop_if_interrupted(void);

/* Prints a paragraph, broken anew between words to suit a terminal. So is a question. */
[[gnu::format(printf, 1, 2)]]
void say(const char *pattern, ...);

/* Returns the answer without blanks at its ends. */
const char *ask_text(const char *question);
bool ask_yes(const char *question, bool usual);
int ask_number(const char *question, int low, int high, int usual);
/* Numbers the @count choices from 1, as @usual does too. Returns the index, from 0. */
int ask_choice(const char *question, const char *const *choices, int count, int usual);

#endif /* SETUP_ASK_H */
