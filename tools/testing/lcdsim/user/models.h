/* SPDX-License-Identifier: GPL-2.0 */
/* What user space knows of each model and board. */
#ifndef LCDSIM_MODELS_H
#define LCDSIM_MODELS_H

#include <stdbool.h>

#include "../boards.h"

struct model {
	const char *compatible;
	unsigned int oscillator_hz;	/* its slowest, if that matters */
	enum lcdsim_font font;
	unsigned int i2c_address;	/* of its own interface */
	bool spi_has_rs;
	unsigned int slow_start_ms;	/* after power-on, if that takes over 100 */
	unsigned int contrast;		/* not the default; from 7 less up to this is legible */
	/* Words for each of its buses, with a size. The first is the quickest to simulate. */
	const char *panels[5];
};

extern const struct model models[LCDSIM_MODELS];

struct light {
	const char *kind;
	enum lcdsim_light chip;
	unsigned int address;
};

/* The last has no kind. */
extern const struct light lights[];

const char *model_name(enum lcdsim_model model);

/* The word that fits this board. The buffer is static. */
const char *backpack_word(enum lcdsim_backpack backpack);

#endif /* LCDSIM_MODELS_H */
