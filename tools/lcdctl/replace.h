/* SPDX-License-Identifier: GPL-2.0 */
#ifndef REPLACE_H
#define REPLACE_H

#include <stddef.h>

/*
 * Makes or replaces a file, so that a power failure leaves either the old one
 * or the new one, whole. It keeps the mode and the owner, and follows a
 * symbolic link. Returns 0 or -errno.
 */
int try_replace_file(const char *path, const void *bytes, size_t len);

#endif /* REPLACE_H */
