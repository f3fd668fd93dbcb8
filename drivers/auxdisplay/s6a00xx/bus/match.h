/* SPDX-License-Identifier: GPL-2.0 */
/* Every bus matches every chip, so that a node on the wrong one is refused with a reason. */
#ifndef S6A00XX_MATCH_H
#define S6A00XX_MATCH_H

#include <linux/mod_devicetable.h>

#include "../s6a00xx.h"

static const struct of_device_id s6a00xx_of_match[] = {
	S6A00XX_OF_IDS
	{ }
};

#endif /* S6A00XX_MATCH_H */
