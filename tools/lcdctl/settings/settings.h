/* SPDX-License-Identifier: GPL-2.0 */
/* Settings that last. The format of their file is described in settings.rst. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "file.h"
#include "lcdctl.h"

#define PLACE_SIZE	512
/* The dimmer's level, as a percentage. Every other setting has the name of its attribute. */
#define BRIGHTNESS	"brightness"

/* place.c. Returns false where there is no bus to see: in a container, or on a virtual panel. */
bool find_place(struct s6a00xx_lcd *lcd, char place[PLACE_SIZE]);

/* values.c. Reads an attribute without its newline, or returns false if there is none such. */
bool read_setting(struct s6a00xx_lcd *lcd, const char *directory, const char *name,
		  char value[VALUE_SIZE]);
const char *attribute_of(const char *name);
/*
 * These two return NULL, or what is wrong. line_to_value() also fills @value with what to write to
 * the attribute.
 */
const char *check_word(struct s6a00xx_lcd *lcd, const char *name, const char *word);
const char *line_to_value(struct s6a00xx_lcd *lcd, const struct line *line, char value[VALUE_SIZE]);

/* apply.c */
void require_place(struct s6a00xx_lcd *lcd, char place[PLACE_SIZE]);
void warn_of_line(const struct settings_file *file, const struct line *line, const char *problem);
void warn_of_headings(struct s6a00xx_lcd *lcd, const struct settings_file *file, const char *place);
/* Applies the panel's saved settings, and returns the exit status. */
int restore_settings(struct s6a00xx_lcd *lcd);
/* For doctor: a sentence for each bad line, and for each heading that fits no panel. */
void report_settings(struct s6a00xx_lcd *lcd, void (*say)(const char *sentence));
/* Stores one setting for the panel in @folder, or with NULL drops it. Exits on failure. */
void save_setting(const char *folder, const char *name, const char *value);

#endif /* SETTINGS_H */
