/* SPDX-License-Identifier: GPL-2.0 */
/* Turns the library's failures into messages and an exit status, for lcdctl and lcdterm. */
#ifndef CHECK_H
#define CHECK_H

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "lcd.h"

#define EXIT_USAGE	2

/* @name is as s6a00xx_lcd_open() takes it. */
struct s6a00xx_lcd *open_named(const char *name);
/* Exits if @ret is a failure, and else returns it. */
int require(const struct s6a00xx_lcd *lcd, int ret);
/* The same for a write. A bus error loses nothing, so it gives only a warning, and that once. */
int check(const struct s6a00xx_lcd *lcd, int ret);
/* The exit status: a failure if any write met a bus error, or if the last one did. */
int status_of_writes(void);
int status_of_last_write(void);

#endif /* CHECK_H */
