// SPDX-License-Identifier: GPL-2.0
/* Reads from a backpack's node which expander it has, and what each pin is wired to. */
#include <linux/bitops.h>
#include <linux/property.h>
#include <linux/string.h>

#include "i2c-expander.h"

#define EXPANDER_PINS	8
#define NOT_WIRED	U32_MAX

enum { PIN_RS, PIN_RW, PIN_ENABLE, PIN_ENABLE2, PIN_LIGHT, PIN_DB4, SIGNALS = PIN_DB4 + 4 };

/*
 * The default pins are those of each expander's commonest board: YwRobot's for the
 * PCF8574, and Adafruit's for the MCP23008. The MCP23017's are on port B of Adafruit's plate.
 */
static const struct kind {
	const struct s6a00xx_expander *expander;
	u32 pins[SIGNALS];
} kinds[] = {
	{ &s6a00xx_pcf8574, { 0, 1, 2, NOT_WIRED, 3, 4, 5, 6, 7 } },
	{ &s6a00xx_mcp23008, { 1, NOT_WIRED, 2, NOT_WIRED, 7, 3, 4, 5, 6 } },
	/* lcdctl's build reads the plate's pins from this row, so keep it on one line. */
	{ &s6a00xx_mcp23017, { 7, 6, 5, NOT_WIRED, 0, 4, 3, 2, 1 } },
};

static const char * const pin_properties[] = {
	[PIN_RS] = "samsung,backpack-rs-pin",
	[PIN_RW] = "samsung,backpack-rw-pin",
	[PIN_ENABLE] = "samsung,backpack-enable-pin",
	[PIN_ENABLE2] = "samsung,backpack-enable2-pin",
	[PIN_LIGHT] = "samsung,backpack-backlight-pin",
	[PIN_DB4] = "samsung,backpack-data-pins",
};

static const struct kind *read_kind(struct device *dev)
{
	const char *name = "";
	unsigned int i;

	if (!device_property_present(dev, "samsung,backpack-expander"))
		return kinds;

	device_property_read_string(dev, "samsung,backpack-expander", &name);
	for (i = 0; i < ARRAY_SIZE(kinds); i++)
		if (!strcmp(name, kinds[i].expander->name))
			return &kinds[i];

	return NULL;
}

/* Four rows of more than 20 cells are more than one controller holds. */
static bool has_two_controllers(struct device *dev)
{
	u32 columns = 0, rows = 0;

	device_property_read_u32(dev, "display-width-chars", &columns);
	device_property_read_u32(dev, "display-height-chars", &rows);

	return rows == 4 && columns > 20;
}

/* Replaces the default @pins with those that the node gives. */
static int read_pins(struct device *dev, u32 pins[SIGNALS])
{
	unsigned int i, used = 0;

	for (i = 0; i < ARRAY_SIZE(pin_properties); i++) {
		unsigned int count = i == PIN_DB4 ? 4 : 1;
		const char *name = pin_properties[i];

		if (device_property_present(dev, name) &&
		    (device_property_count_u32(dev, name) != count ||
		     device_property_read_u32_array(dev, name, &pins[i], count)))
			return dev_err_probe(dev, -EINVAL, "%s must have %s\n", name,
					     count == 1 ? "one pin" : "four pins");
	}

	/* The backpack of a 40x4 grounds R/W, and has E2 on that pin. */
	if (pins[PIN_ENABLE2] == NOT_WIRED && has_two_controllers(dev))
		pins[PIN_ENABLE2] = pins[PIN_RW];
	if (pins[PIN_RW] == pins[PIN_ENABLE2])
		pins[PIN_RW] = NOT_WIRED;

	for (i = 0; i < SIGNALS; i++) {
		const char *name = pin_properties[min_t(unsigned int, i, PIN_DB4)];

		if (pins[i] == NOT_WIRED && (i == PIN_RW || i == PIN_ENABLE2))
			continue;
		if (pins[i] >= EXPANDER_PINS)
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is not 0 to 7\n", name,
					     pins[i]);
		if (used & BIT(pins[i]))
			return dev_err_probe(dev, -EINVAL, "%s: pin %u is used twice\n", name,
					     pins[i]);
		used |= BIT(pins[i]);
	}

	return 0;
}

static u8 mask_of(u32 pin)
{
	return pin == NOT_WIRED ? 0 : BIT(pin);
}

int s6a00xx_read_wiring(struct device *dev, struct s6a00xx_wiring *wiring)
{
	const struct kind *kind = read_kind(dev);
	unsigned int nibble, bit;
	u32 pins[SIGNALS];
	int ret;

	if (!kind)
		return dev_err_probe(dev, -EINVAL,
				     "samsung,backpack-expander must be pcf8574 or mcp23008, or mcp23017 for a plate\n");

	memcpy(pins, kind->pins, sizeof(pins));
	ret = read_pins(dev, pins);
	if (ret)
		return ret;

	for (nibble = 0; nibble < ARRAY_SIZE(wiring->nibble); nibble++)
		for (bit = 0; bit < 4; bit++)
			wiring->nibble[nibble] |= ((nibble >> bit) & 1) << pins[PIN_DB4 + bit];

	wiring->expander = kind->expander;
	wiring->rs = BIT(pins[PIN_RS]);
	wiring->rw = mask_of(pins[PIN_RW]);
	wiring->lower_enable = mask_of(pins[PIN_ENABLE2]);
	wiring->enable = BIT(pins[PIN_ENABLE]) | wiring->lower_enable;
	wiring->light = BIT(pins[PIN_LIGHT]);
	wiring->data = wiring->nibble[0xf];
	if (device_property_read_bool(dev, "samsung,backpack-backlight-active-low"))
		wiring->light_off = wiring->light;

	return 0;
}
