/* SPDX-License-Identifier: GPL-2.0 */
/* Files, commands and the way back from a change: what gather/ and apply/ are built on. */
#ifndef SETUP_SYSTEM_H
#define SETUP_SYSTEM_H

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#include "../util.h"

/* files.c. Returns the bytes, with a NUL after them, or NULL with errno set. @len may be NULL. */
char *read_file(const char *path, size_t *len);
char *read_and_close(FILE *in, size_t *len);
/* Returns the first line of a small file, or NULL if it cannot be read. */
char *read_value(const char *folder, const char *name);
int read_integer(const char *folder, const char *name, int fallback);
/* These two return 0 or an errno. */
int write_bytes(const char *folder, const char *name, const char *value, size_t len);
int write_value(const char *folder, const char *name, const char *value);
bool exists(const char *folder, const char *name);
/* Returns the path without links, or NULL. */
char *resolve(const char *folder, const char *name);
/* Returns the paths that match, and then NULL. */
char **matches(const char *pattern);

/* change.c. Commas part the words of a @command. @output, unless NULL, gets what it printed. */
bool run_command(const char *command, const char **output);
/* Returns why it does not load, or NULL. If it was not there, undoing unloads it. */
const char *load_kernel_module(const char *name);

/* However the program ends, it first takes these steps, the latest first. */
void undo_later(void (*step)(void *data), void *data);
void undo_by_running(const char *command);
void undo_by_writing(const char *folder, const char *name, const char *value);
/* How many steps are noted. Setting it to 0 keeps all changes. */
extern int undo_count;
/* Takes the latest steps now, until only @count are left. */
void undo_back_to(int count);

#endif /* SETUP_SYSTEM_H */
