/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the library's failures into messages and an exit status, for lcdctl and lcdterm. */
#ifndef CHECK_H
#define CHECK_H

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcd.h"

#define EXIT_USAGE	2

/* Opens the panel of that name, as s6a00xx_lcd_open() does, or exits. */
struct s6a00xx_lcd *open_or_exit(const char *name);
/* Exits if @ret is a failure, and else returns it. */
int or_exit(const struct s6a00xx_lcd *lcd, int ret);
/* Like or_exit(), but a bus error loses nothing, so it only warns, once for each outage. */
int check_write(const struct s6a00xx_lcd *lcd, int ret);
/* The exit status. The first fails if any write met a bus error, the second if the last did. */
int status_of_writes(void);
int status_of_last_write(void);

#endif /* CHECK_H */
