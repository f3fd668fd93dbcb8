/* SPDX-License-Identifier: GPL-2.0 */
/* What the core module offers to a bus module, whose probe hands it a chip and a bus. */
#ifndef S6A00XX_H
#define S6A00XX_H

#include <linux/pm.h>

#include "bus/bus.h"
#include "compat.h"
#include "catalog/catalog.h"

struct device;

extern const struct dev_pm_ops s6a00xx_pm_ops;

const struct s6a00xx_port *s6a00xx_port(const struct s6a00xx_chip *chip);
int s6a00xx_probe(struct device *dev, const struct s6a00xx_chip *chip, struct s6a00xx_bus *bus);

#endif /* S6A00XX_H */
