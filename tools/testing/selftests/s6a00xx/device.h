/* SPDX-License-Identifier: GPL-2.0 */
/* The global panel's /dev/lcdN. Unless they return -errno, these end the test on an error. */
#ifndef S6A00XX_TEST_DEVICE_H
#define S6A00XX_TEST_DEVICE_H

#include <linux/s6a00xx.h>

#include "actions.h"

const char *device_path(void);
int open_device(void);
void say(int fd, const char *text);

/* These return 0 or -errno. */
int ask(int fd, unsigned long command, void *argument);
int set_rows(int fd, const char *rows);
int try_layer(int fd, int priority, int first_row, int rows, int flags);

/* A new file that is a layer, and has been sent @text. */
int open_layer(int priority, int first_row, int rows, int flags, const char *text);
/* The text that S6A00XX_GET_FRAME gives with these @parts too, with "|" between the rows. */
const char *frame_text(int fd, unsigned int parts);

#endif /* S6A00XX_TEST_DEVICE_H */
