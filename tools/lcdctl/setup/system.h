/* SPDX-License-Identifier: GPL-2.0 */
/* Changes to the running system, and the way back from them. */
#ifndef SETUP_SYSTEM_H
#define SETUP_SYSTEM_H

#include <stdbool.h>

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

/* Returns whether the command succeeded. */
#define run(...)	run_command((const char *[]){ __VA_ARGS__, NULL })
bool run_command(const char *const *words);
/* What the latest command printed, or why it could not be run. */
const char *command_output(void);

/* Returns the first line of a small file, or NULL if it cannot be read. */
char *read_value(const char *folder, const char *name);
/* Returns 0 or -errno. */
int write_value(const char *folder, const char *name, const char *value);
bool exists(const char *folder, const char *name);

/* However the program ends, it first takes these steps, the latest first. */
void undo_later(void (*step)(void *data), void *data);
/* Takes them now. */
void undo_changes(void);
/* Forgets them. */
void keep_changes(void);

/* Loads a kernel module, and notes how to unload it if it was not there before. */
bool load_module(const char *name);

#endif /* SETUP_SYSTEM_H */
