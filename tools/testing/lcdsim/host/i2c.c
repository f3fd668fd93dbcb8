// SPDX-License-Identifier: GPL-2.0
/* An I2C controller with a settable clock, which can also play an SMBus one or a CP2112. */
#include <linux/ktime.h>
#include <linux/module.h>
#include <linux/slab.h>

#include "host.h"

/* A panel may be on another board's bus. */
static LIST_HEAD(boards);
static DEFINE_MUTEX(boards_lock);

/* Returns whether a part answered. The bytes are played ahead, each with its own time. */
static bool play_message(struct sim *sim, u32 hz, struct i2c_msg *message, u64 *at, int *ret)
{
	bool is_panel = message->addr == sim->setup.i2c_address, read = message->flags & I2C_M_RD;
	unsigned int len = message->len, i;
	u32 byte_ns = 9 * (NSEC_PER_SEC / hz);
	u64 start = ktime_get_ns();
	const struct sim_part *part = sim_part_start(sim, *at, message->addr, read, hz);

	if (!part)
		return false;

	/* A failing transfer stops half way. */
	*ret = is_panel && sim_bus_fails(sim) ? -ENXIO : 0;
	for (i = 0; i < (*ret ? len / 2 : len); i++, *at += byte_ns) {
		if (read)
			message->buf[i] = sim_part_read(sim, part, *at);
		else if (!sim_part_write(sim, part, *at + byte_ns, message->buf[i]))
			*ret = -EREMOTEIO;
	}

	sim->log->i2c_transfers += is_panel;
	sim->log->i2c_cost_ns += ktime_get_ns() - start;
	return true;
}

static int offer_message(struct sim *bus, struct i2c_msg *message, u64 *at)
{
	bool answered = false;
	struct sim *sim;
	int ret = 0;

	mutex_lock(&boards_lock);
	list_for_each_entry(sim, &boards, others) {
		if (answered || sim->setup.i2c_board != bus->number)
			continue;

		spin_lock_irq(&sim->lock);
		answered = play_message(sim, bus->setup.i2c_hz, message, at, &ret);
		spin_unlock_irq(&sim->lock);
	}
	mutex_unlock(&boards_lock);

	return answered ? ret : -ENXIO;
}

static int host_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct sim *bus = i2c_get_adapdata(adapter);
	u32 bit_ns = NSEC_PER_SEC / bus->setup.i2c_hz;
	u64 at = ktime_get_ns();
	int i, ret = 0;

	for (i = 0; i < count && !ret; i++) {
		/* Start, address and acknowledge */
		at += 10 * bit_ns;
		ret = offer_message(bus, &messages[i], &at);
	}

	/* Stop */
	sim_sleep_until(at + bit_ns);
	return ret ?: count;
}

/* A write must fit one USB report. Like Linux's driver for it, this declares no such limit. */
static int cp2112_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	if (!(messages->flags & I2C_M_RD) && messages->len > 61)
		return -EINVAL;

	return host_transfer(adapter, messages, count);
}

static u32 host_functionality(struct i2c_adapter *adapter)
{
	u32 smbus = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA |
		    I2C_FUNC_SMBUS_WORD_DATA;
	struct sim *bus = i2c_get_adapdata(adapter);

	switch (bus->setup.i2c_adapter) {
	case LCDSIM_SMBUS:
		return smbus | I2C_FUNC_SMBUS_I2C_BLOCK;
	case LCDSIM_SMBUS_WITHOUT_BLOCKS:
		return smbus;
	default:
		return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
	}
}

static int host_smbus_transfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			       char direction, u8 command, int size, union i2c_smbus_data *data)
{
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command }, *payload = (u8 *)data;
	bool read = direction == I2C_SMBUS_READ;
	struct i2c_msg messages[] = {
		{ .addr = address, .len = 1, .buf = bytes },
		{ .addr = address, .flags = I2C_M_RD },
	};
	unsigned int len = 0;

	if (size == I2C_SMBUS_QUICK)
		messages[0].len = 0;
	else if (size == I2C_SMBUS_BYTE)
		len = read;
	else if (size == I2C_SMBUS_BYTE_DATA || size == I2C_SMBUS_WORD_DATA)
		len = size == I2C_SMBUS_WORD_DATA ? 2 : 1;
	else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		 i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK))
		len = *payload++;
	else
		return -EOPNOTSUPP;

	if (!read) {
		if (len)
			memcpy(bytes + 1, payload, len);
		messages[0].len += len;
		return min(host_transfer(adapter, messages, 1), 0);
	}

	/* The two shortest reads send no command. */
	messages[1].buf = payload;
	messages[1].len = len;
	return min(size <= I2C_SMBUS_BYTE ? host_transfer(adapter, messages + 1, 1) :
					    host_transfer(adapter, messages, 2), 0);
}

static const struct i2c_algorithm plain_algorithm = {
	.master_xfer = host_transfer,
	.functionality = host_functionality,
};

static const struct i2c_algorithm smbus_algorithm = {
	.smbus_xfer = host_smbus_transfer,
	.functionality = host_functionality,
};

static const struct i2c_algorithm cp2112_algorithm = {
	.master_xfer = cp2112_transfer,
	.functionality = host_functionality,
};

/* Makes the adapter and its node what the setup says. */
int sim_fit_i2c(struct sim *sim)
{
	struct sim_i2c_host *host = &sim->i2c;
	bool states = !sim->setup.i2c_hides_rate;

	if (!host->adapter.owner)
		return 0;

	if (sim->setup.i2c_adapter == LCDSIM_CP2112) {
		host->adapter.algo = &cp2112_algorithm;
		strscpy(host->adapter.name, "CP2112 SMBus Bridge on hidraw0",
			sizeof(host->adapter.name));
	} else {
		host->adapter.algo = sim->setup.i2c_adapter ? &smbus_algorithm : &plain_algorithm;
		strscpy(host->adapter.name, dev_name(sim->dev), sizeof(host->adapter.name));
	}
	host->quirks.max_write_len = sim->setup.i2c_longest;
	host->quirks.max_read_len = sim->setup.i2c_longest;
	host->hz = cpu_to_be32(sim->setup.i2c_hz);
	if (host->stated == states)
		return 0;

	host->stated = states;
	return states ? of_changeset_apply(&host->stating) : of_changeset_revert(&host->stating);
}

static void forget_rate(void *data)
{
	struct sim_i2c_host *host = data;

	if (host->stated)
		of_changeset_revert(&host->stating);
	of_changeset_destroy(&host->stating);
}

/* A node keeps every property that it has had, so this one is never freed. */
static int prepare_rate(struct sim *sim, struct device_node *node)
{
	struct property *rate = kzalloc(sizeof(*rate), GFP_KERNEL);

	if (!rate)
		return -ENOMEM;

	rate->name = "clock-frequency";
	rate->length = sizeof(sim->i2c.hz);
	rate->value = &sim->i2c.hz;
	of_changeset_init(&sim->i2c.stating);

	return of_changeset_add_property(&sim->i2c.stating, node, rate) ?:
	       devm_add_action_or_reset(sim->dev, forget_rate, &sim->i2c);
}

static void unlist_board(void *data)
{
	struct sim *sim = data;

	mutex_lock(&boards_lock);
	list_del(&sim->others);
	mutex_unlock(&boards_lock);
}

int sim_add_i2c(struct sim *sim, struct fwnode_handle *node)
{
	struct i2c_adapter *adapter = &sim->i2c.adapter;

	adapter->owner = THIS_MODULE;
	adapter->quirks = &sim->i2c.quirks;
	adapter->dev.parent = sim->dev;
	device_set_node(&adapter->dev, node);
	i2c_set_adapdata(adapter, sim);

	mutex_lock(&boards_lock);
	list_add_tail(&sim->others, &boards);
	mutex_unlock(&boards_lock);

	return devm_add_action_or_reset(sim->dev, unlist_board, sim) ?:
	       prepare_rate(sim, to_of_node(node)) ?: sim_fit_i2c(sim) ?:
	       devm_i2c_add_adapter(sim->dev, adapter);
}
