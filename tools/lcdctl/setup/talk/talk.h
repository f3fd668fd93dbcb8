/* SPDX-License-Identifier: GPL-2.0 */
/* The conversation. Ctrl-C or the end of the input ends the program at any question. */
#ifndef SETUP_TALK_H
#define SETUP_TALK_H

#include "../apply/apply.h"

enum usual_answer { NO_DEFAULT, YES, NO };

/* ask.c. From here on, a signal takes effect only at a question or at stop_if_interrupted(). */
void hold_signals(void);
void stop_if_interrupted(void);
/* Prints a paragraph, broken anew between words. What follows a tab is a command, left whole. */
void say(const char *text);
bool ask_yes(const char *question, enum usual_answer usual);
/* Enter gives @usual, unless that is below @low. */
int ask_number(const char *question, int low, int high, int usual);
/* Returns the index of the choice, without asking if there is only one. */
int ask_choice(const char *question, const char *const *choices, bool first_is_usual);

/* menus.c */
const struct catalog_chip *ask_chip(struct filter filter);
/* Returns NULL if no module fits. With a filter on lights, the person may say that none does. */
const struct catalog_module *ask_module(struct filter filter);
/* Prints the plan's remark, exits if it has a refusal, and asks its question. */
struct plan discuss(struct plan plan);

/* find.c. Scans I2C and lists what answers. Returns why the usual bus stays off, or NULL. */
const char *scan_and_list(struct facts *facts, const struct plan *plan);
/* Returns the place that the person agrees to, or NULL if the panel is not on I2C. */
const struct place *choose_place(const struct plan *plan);
/* Returns a string of the addresses whose descriptions the panel is to replace. */
const char *choose_stale(const struct plan *plan, const struct place *place);
/* For a panel on GPIO or SPI: gets the module named, and prints its pins. */
struct plan ask_about_wires(struct plan plan);

/* show.c. Shows patterns, asks what the person sees, and leaves the final panel running. */
struct trial show_and_ask(struct plan *plan);

/* ../setup.c. The whole of it, from the facts to the exit status. */
int set_up(struct plan plan, bool only_list);

#endif /* SETUP_TALK_H */
