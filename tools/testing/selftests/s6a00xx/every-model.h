/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Gives a fixture its panels from the simulator's tables, so that no suite has to name a
 * new chip or board. These follow the fixture's own PANEL() lines, and add what those lack.
 */
#ifndef S6A00XX_TEST_EVERY_MODEL_H
#define S6A00XX_TEST_EVERY_MODEL_H

#include <ctype.h>

#include "fixture.h"
#include "spec.h"

#define ANY_BUS	NULL

enum coverage {
	EACH_BUS,	/* of each chip */
	EACH_CHIP,	/* on all its buses, if no line names it */
	EACH_CHIP_ONCE,	/* on the first of them */
};

/* @buses is ANY_BUS, or the words for those that suit. @words are added to each panel. */
#define EVERY_MODEL(name, coverage, buses, words)				\
	[[gnu::constructor]] static void name##_from_models(void)		\
	{									\
		add_models(&_##name##_fixture_object, coverage, buses, words);	\
	}									\
	extern int needs_a_semicolon

/* The panel in @words, behind each backpack and plate that has one controller. */
#define EVERY_BACKPACK(name, words)					\
	[[gnu::constructor]] static void name##_from_boards(void)	\
	{								\
		add_backpacks(&_##name##_fixture_object, words);	\
	}								\
	extern int needs_a_semicolon

/* The variant's name is its words, with "_" between them. */
static inline void add_panel(struct __fixture_metadata *fixture, const char *first,
			     const char *second, const char *third)
{
	struct {
		struct __fixture_variant_metadata variant;
		const char *spec;
		char words[128], name[128];
	} *added = calloc(1, sizeof(*added));

	snprintf(added->words, sizeof(added->words), "%s %s%s%s", first, second,
		 *third ? " " : "", third);
	for (int i = 0; added->words[i]; i++)
		added->name[i] = isalnum(added->words[i]) ? added->words[i] : '_';

	added->spec = added->words;
	added->variant.name = added->name;
	added->variant.data = &added->spec;
	__register_fixture_variant(fixture, &added->variant);
}

/* Whether one of the fixture's first @count panels has both words. */
static inline bool is_covered(const struct __fixture_metadata *fixture, int count,
			      const char *word, const char *other)
{
	for (const struct __fixture_variant_metadata *at = fixture->variant; count--;
	     at = at->next) {
		const char *spec = *(const char * const *)at->data;

		if (spec_has(spec, word) && spec_has(spec, other))
			return true;
	}

	return false;
}

static inline int panel_count(const struct __fixture_metadata *fixture)
{
	int count = 0;

	for (const struct __fixture_variant_metadata *at = fixture->variant; at; at = at->next)
		count++;

	return count;
}

static inline void add_models(struct __fixture_metadata *fixture, enum coverage coverage,
			      const char *buses, const char *words)
{
	int named = panel_count(fixture);

	for (enum lcdsim_model model = 0; model < LCDSIM_MODELS; model++) {
		const char *chip = model_name(model);

		for (const char * const *each = models[model].panels; *each; each++) {
			const char *bus = strndupa(*each, strcspn(*each, " "));

			if ((buses && !spec_has(buses, bus)) ||
			    is_covered(fixture, named, chip, coverage == EACH_BUS ? bus : chip))
				continue;

			add_panel(fixture, chip, *each, words);
			if (coverage == EACH_CHIP_ONCE)
				break;
		}
	}
}

static inline void add_backpacks(struct __fixture_metadata *fixture, const char *words)
{
	for (int board = LCDSIM_NO_BACKPACK + 1; board < LCDSIM_BACKPACKS; board++)
		if (!lcdsim_boards[board].second_enable)
			add_panel(fixture, words, backpack_word(board), "");
}

#endif /* S6A00XX_TEST_EVERY_MODEL_H */
