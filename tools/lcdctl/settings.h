/* SPDX-License-Identifier: GPL-2.0 */
/* Settings that last. The format of their file is described in settings.rst. */
#ifndef SETTINGS_H
#define SETTINGS_H

#include "panel.h"

#define PLACE_SIZE	512

/* place.c */
void panel_place(const struct panel *panel, char place[PLACE_SIZE]);

/* settings.c */
/* Returns NULL, or why a switch or a number cannot take @word. */
const char *check_word(const struct panel *panel, const char *name, const char *word);
/* Stores one setting for the panel, and keeps all else in the file. Exits on failure. */
void save_setting(const struct panel *panel, const char *name, const char *value);

#endif /* SETTINGS_H */
