/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of "lcdctl setup" share: a person at a terminal, and a Pi's boot files. */
#ifndef S6A00XX_TEST_PERSON_H
#define S6A00XX_TEST_PERSON_H

#include "actions.h"

#define CONFIG_TXT	"/boot/firmware/config.txt"
#define RULES		"/etc/udev/rules.d/61-s6a00xx-panels.rules"
#define HELLO		"Hello!|It works"

/* To the first question that has @part in it and has had no other reply. */
struct reply {
	const char *part, *answer;
};

/* Other questions are answered from what the global panel shows. */
struct person {
	const char *options;
	const char *picks[2];	/* words to look for in a menu; without any, just Enter */
	struct reply replies[6];
	int interrupts_at;	/* Ctrl-C at this question, counting from 1 */
};

/* person.c. Runs "lcdctl setup" on a pseudo-terminal, and returns its exit status. */
#define converse(...)	converse_as((struct person){ __VA_ARGS__ })
int converse_as(struct person person);
/* Runs a command without a terminal, and returns its exit status. */
[[gnu::format(printf, 1, 2)]]
int shell(const char *format, ...);
/* What the latest of those printed. In the second, any run of blanks and newlines is a space. */
const char *printed(void);
const char *said(void);
const char *contents(const char *path);
/* The devices, modules, overlays, files and screens that setup could change. */
const char *state_of_system(void);
/* Leaves no panel, no board, no driver, no rule and no config.txt. */
void start_afresh(void);

/* dtoverlay.c. Writes config.txt, and provides the commands dtoverlay and dtparam. */
void become_a_pi(const char *config);
/* While this file is there, dtoverlay is as old as Ubuntu 24.04's, and gets some lines wrong. */
#define OLD_DTOVERLAY	"/run/old-dtoverlay"
/* Describes a panel on board 0's I2C as the firmware would, so that dtoverlay does not list it. */
void describe_at_boot(const char *spec);

#define EXPECT_SAID(part) ({						\
	const char *wanted = (part);					\
	EXPECT_NE(NULL, strstr(said(), wanted))				\
		TH_LOG("no '%s' in:\n%s", wanted, printed());		\
})

#define ASSERT_STATUS(status, call) ({					\
	ASSERT_EQ(status, call)						\
		TH_LOG("it printed:\n%s", printed());			\
})

#endif /* S6A00XX_TEST_PERSON_H */
