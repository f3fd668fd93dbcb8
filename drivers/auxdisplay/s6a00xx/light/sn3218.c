// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight of Pimoroni's Display-o-Tron: an SN3218 on I2C, while the LCD is on SPI.
 * The kernel's driver for that chip is not used: it sets the chip up only once, and the
 * panel's probe would be deferred until the chip answered.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "../compat.h"
#include "lamp.h"

#define OUTPUTS		18

/* The registers from address 0, written in one transfer. Writing .update applies the rest. */
struct registers {
	u8 running;
	u8 level[OUTPUTS];
	u8 enable[3];	/* six outputs each */
	u8 update;
};

/**
 * struct zones - how the LEDs behind the glass are wired
 * @outputs: how many outputs they use, from the first. The Display-o-Tron 3000 has a bar
 *	graph on the others.
 * @color: for each of a zone's three outputs, 0 for red, 1 for green or 2 for blue
 */
struct zones {
	unsigned int outputs;
	u8 color[S6A00XX_COLORS];
};

struct sn3218 {
	struct s6a00xx_lamp lamp;
	struct i2c_client *client;
	const struct zones *zones;
};

static int show_lamp(struct s6a00xx_lamp *lamp)
{
	struct sn3218 *chip = container_of(lamp, struct sn3218, lamp);
	struct registers registers = { .running = 1, .enable = { 0x3f, 0x3f, 0x3f } };
	unsigned int i;

	for (i = 0; i < chip->zones->outputs; i++)
		registers.level[i] = lamp->level[chip->zones->color[i % S6A00XX_COLORS]];

	return i2c_smbus_write_i2c_block_data(chip->client, 0, sizeof(registers), (u8 *)&registers);
}

static int sn3218_probe(struct i2c_client *client)
{
	struct sn3218 *chip;

	chip = devm_kzalloc(&client->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->zones = device_get_match_data(&client->dev);
	if (!chip->zones)
		return -ENODEV;

	chip->client = client;
	chip->lamp.show = show_lamp;
	chip->lamp.max_level = U8_MAX;

	return devm_s6a00xx_lamp_add_colors(&client->dev, &chip->lamp, NULL);
}

static const struct zones dot3k = { 9, { 0, 1, 2 } };
static const struct zones dothat = { 18, { 2, 1, 0 } };

static const struct of_device_id sn3218_of_match[] = {
	{ .compatible = "pimoroni,dot3k-backlight", .data = &dot3k },
	{ .compatible = "pimoroni,dothat-backlight", .data = &dothat },
	{ }
};
MODULE_DEVICE_TABLE(of, sn3218_of_match);

struct i2c_driver s6a00xx_sn3218_driver = {
	.driver = {
		.name = "s6a00xx-sn3218",
		.of_match_table = sn3218_of_match,
	},
	.S6A00XX_I2C_PROBE = sn3218_probe,
};
