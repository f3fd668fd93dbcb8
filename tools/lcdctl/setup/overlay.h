/* SPDX-License-Identifier: GPL-2.0 */
/* An overlay and its parameters, as a dtoverlay line of config.txt gives them. */
#ifndef SETUP_OVERLAY_H
#define SETUP_OVERLAY_H

#include <stdbool.h>
#include <stdio.h>

#define GPIO_OVERLAY	"s6a00xx-gpio"
#define I2C_OVERLAY	"s6a00xx-i2c"
#define PLATE_OVERLAY	"s6a00xx-plate"
#define SPI_OVERLAY	"s6a00xx-spi"

/* The firmware drops the rest of a longer line. */
#define LONGEST_LINE	98

struct overlay {
	const char *name;
	char **parameters;	/* each is NAME or NAME=VALUE */
	int count;
};

/* Returns the name of our overlay that it is, or that takes its place, or else NULL. */
const char *our_overlay(const struct overlay *overlay);
bool is_hd44780(const struct overlay *overlay);
bool is_plate(const struct overlay *overlay);
/* @parameter may have its value after it, here and in the next. */
bool overlay_takes(const struct overlay *overlay, const char *parameter);
/* Returns the value, "" if there is none, or NULL if the parameter is not given. */
const char *overlay_value(const struct overlay *overlay, const char *parameter);
/* Returns the number that is given, or else its default, or else -1. */
long overlay_number(const struct overlay *overlay, const char *parameter);

void overlay_add(struct overlay *overlay, const char *parameter);
void overlay_remove(struct overlay *overlay, const char *parameter);
/* Prints lines that the firmware reads whole, with @newline between them. */
void print_overlay(FILE *out, const struct overlay *overlay, const char *newline);

#endif /* SETUP_OVERLAY_H */
