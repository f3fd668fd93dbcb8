/* SPDX-License-Identifier: GPL-2.0 */
/* Reads the words that panel.h describes. */
#ifndef LCDSIM_SPEC_H
#define LCDSIM_SPEC_H

#include <stdbool.h>
#include <string.h>

/* Returns what follows @word where a word starts with it, or NULL. */
static inline const char *spec_after(const char *spec, const char *word)
{
	for (const char *at = spec; (at = strstr(at, word)); at++)
		if (at == spec || at[-1] == ' ')
			return at + strlen(word);

	return NULL;
}

static inline bool spec_has(const char *spec, const char *word)
{
	while ((spec = spec_after(spec, word)))
		if (!*spec || *spec == ' ')
			return true;

	return false;
}

/* Fills in the global panel. */
void spec_read(const char *spec);

#endif /* LCDSIM_SPEC_H */
