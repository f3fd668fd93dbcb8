// SPDX-License-Identifier: GPL-2.0
/*
 * Adafruit's RGB LCD plate and its clones. Port B of the MCP23017 is wired like a backpack,
 * with the blue LED on the backlight's pin. Port A has the keys and the other lights. Each
 * light is lit when its pin is low.
 */
#include <linux/input.h>
#include <linux/reboot.h>

#include "../light/lamp.h"
#include "i2c-backpack.h"
#include "i2c-keys.h"
#include "i2c-mcp230xx.h"

/* Port A. The backlight of a clone is switched by making its pin an output. */
#define CLONE_LIGHT	BIT(5)
#define RED		BIT(6)
#define GREEN		BIT(7)

static const u16 key_codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

/**
 * struct plate - the board; the backpack's lock guards the last three fields
 * @pack: the expander, and the panel on its port B
 * @ops: a copy of the backpack's operations, with another ->light()
 * @lamp: the three colours
 * @keys: the five keys
 * @reboot: restores the expander's power-on register layout at reboot
 * @dark: port A's output levels: the RED or GREEN bit is set while that LED is off
 * @on: a clone's backlight is on
 * @handed_back: the expander is no longer ours, so a key poll must not set it up again
 */
struct plate {
	struct s6a00xx_backpack pack;
	struct s6a00xx_bus_ops ops;
	struct s6a00xx_lamp lamp;
	struct s6a00xx_keys keys;
	struct notifier_block reboot;
	u8 dark;
	bool on;
	bool handed_back;
};

static int write_ports(struct plate *plate)
{
	u8 inputs = MCP_PLATE_KEYS | (plate->on ? 0 : CLONE_LIGHT);
	struct s6a00xx_i2c *i2c = &plate->pack.i2c;

	return s6a00xx_backpack_mend(&plate->pack) ?:
	       s6a00xx_mcp_write(i2c, MCP_OLAT, plate->dark) ?:
	       s6a00xx_mcp_write(i2c, MCP_IODIR, inputs) ?:
	       s6a00xx_mcp_write(i2c, MCP_PORT_B + MCP_OLAT, plate->pack.levels);
}

/* Brings both ports to what is wanted, whatever has happened to them. */
static int set_ports(struct plate *plate)
{
	int ret;

	if (plate->handed_back)
		return -ESHUTDOWN;

	/* A power dip during these writes misdirects the rest with no error, so check after. */
	ret = write_ports(plate);
	if (!ret && plate->pack.wiring.expander->check(&plate->pack.i2c))
		ret = write_ports(plate);

	return ret;
}

static int show_colors(struct s6a00xx_lamp *lamp)
{
	struct plate *plate = container_of(lamp, struct plate, lamp);
	struct s6a00xx_backpack *pack = &plate->pack;
	u8 blue = pack->wiring.light;
	int ret;

	mutex_lock(&pack->lock);
	plate->dark = (lamp->level[0] ? 0 : RED) | (lamp->level[1] ? 0 : GREEN);
	pack->levels = (pack->levels & ~blue) | (lamp->level[2] ? 0 : blue);
	ret = set_ports(plate);
	mutex_unlock(&pack->lock);

	return ret;
}

static int plate_light(struct s6a00xx_bus *bus, bool on)
{
	struct plate *plate = container_of(bus, struct plate, pack.bus);
	int ret;

	mutex_lock(&plate->pack.lock);
	plate->on = on;
	ret = set_ports(plate);
	mutex_unlock(&plate->pack.lock);

	/* If the expander had to be set up again, idle() returns -EIO, which starts a recovery. */
	return ret ?: bus->ops->idle(bus, false);
}

static int read_keys(struct s6a00xx_keys *keys)
{
	struct plate *plate = container_of(keys, struct plate, keys);
	struct s6a00xx_i2c *i2c = &plate->pack.i2c;
	int ret;

	mutex_lock(&plate->pack.lock);
	ret = s6a00xx_mcp_read(i2c, MCP_GPIO);
	/* An expander that has lost power reads as zero here, as if every key were down. */
	if (ret >= 0 && ~ret & MCP_PLATE_KEYS)
		ret = set_ports(plate) ?: s6a00xx_mcp_read(i2c, MCP_GPIO);
	mutex_unlock(&plate->pack.lock);

	return ret < 0 ? ret : ~ret & MCP_PLATE_KEYS;
}

/*
 * Clears IOCON, which puts the registers back at their power-on addresses and changes no
 * pin. Other software expects them there, and a reboot leaves the plate powered.
 */
static void hand_back(void *data)
{
	struct plate *plate = data;

	mutex_lock(&plate->pack.lock);
	s6a00xx_mcp_write(&plate->pack.i2c, MCP_IOCON, 0);
	plate->pack.known = false;
	plate->handed_back = true;
	mutex_unlock(&plate->pack.lock);
}

static int hand_back_at_reboot(struct notifier_block *block, unsigned long code, void *unused)
{
	hand_back(container_of(block, struct plate, reboot));

	return NOTIFY_DONE;
}

struct s6a00xx_bus *s6a00xx_i2c_plate(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct plate *plate;
	int ret;

	plate = devm_kzalloc(dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return ERR_PTR(-ENOMEM);

	ret = s6a00xx_backpack_init(&plate->pack, client);
	if (ret)
		return ERR_PTR(ret);

	plate->ops = *plate->pack.bus.ops;
	plate->ops.light = plate_light;
	plate->pack.bus.ops = &plate->ops;
	plate->pack.levels = plate->pack.wiring.light;
	plate->dark = RED | GREEN;
	plate->lamp.show = show_colors;
	plate->lamp.max_level = 1;
	plate->keys.read = read_keys;
	plate->keys.codes = key_codes;
	plate->keys.count = ARRAY_SIZE(key_codes);
	/* Run after the panel's own reboot notifier, which shows the shutdown message. */
	plate->reboot.notifier_call = hand_back_at_reboot;
	plate->reboot.priority = -100;

	ret = devm_add_action_or_reset(dev, hand_back, plate) ?:
	      devm_register_reboot_notifier(dev, &plate->reboot) ?:
	      devm_s6a00xx_lamp_add_colors(dev, &plate->lamp, NULL) ?:
	      devm_s6a00xx_keys_add(dev, &plate->keys);
	if (ret)
		return ERR_PTR(ret);

	plate->pack.bus.leds = plate->lamp.leds;
	return &plate->pack.bus;
}
