// SPDX-License-Identifier: GPL-2.0
/*
 * A parallel chip behind an I2C expander. Each byte of a transfer becomes the levels
 * of the expander's eight pins, so one transfer can carry all the strobes of a run.
 */
#include "i2c-backpack.h"

/* Starts an operation, which finish() ends. */
static struct s6a00xx_backpack *begin(struct s6a00xx_bus *bus)
{
	struct s6a00xx_backpack *pack = container_of(bus, struct s6a00xx_backpack, bus);

	mutex_lock(&pack->lock);
	return pack;
}

static void send_queued(struct s6a00xx_backpack *pack)
{
	if (pack->queued && !pack->error)
		pack->error = s6a00xx_i2c_send(&pack->i2c, pack->queued);

	pack->queued = 0;
}

static void check_expander(struct s6a00xx_backpack *pack)
{
	if (pack->wiring.expander->check && !pack->error)
		pack->error = pack->wiring.expander->check(&pack->i2c);
}

/*
 * Queues a byte that sets the pins in @mask to @levels. The pins keep their levels
 * between transfers, so a full buffer can be sent at any point.
 */
static void queue(struct s6a00xx_backpack *pack, u8 mask, u8 levels)
{
	int port_register = pack->wiring.expander->port_register;

	if (!pack->was_checked)
		check_expander(pack);
	pack->was_checked = true;

	if (pack->queued == pack->i2c.longest_write)
		send_queued(pack);
	if (!pack->queued && port_register >= 0)
		pack->i2c.buffer[pack->queued++] = port_register;

	pack->levels = (pack->levels & ~mask) | levels;
	pack->i2c.buffer[pack->queued++] = pack->levels;
}

/* Sends what is queued, and returns the first error since the last call. */
static int finish(struct s6a00xx_backpack *pack)
{
	int ret;

	send_queued(pack);
	ret = pack->error;
	pack->error = 0;
	if (ret)
		pack->known = false;
	mutex_unlock(&pack->lock);

	return ret;
}

static void set_inputs(struct s6a00xx_backpack *pack, u8 inputs)
{
	if (!pack->wiring.expander->set_inputs)
		return;

	send_queued(pack);
	if (!pack->error)
		pack->error = pack->wiring.expander->set_inputs(&pack->i2c, inputs);
}

/*
 * RS and R/W have to settle before E rises, so they get a byte of their own. For a
 * read, the data pins become inputs before R/W rises, and outputs again after it falls.
 */
static void queue_access(struct s6a00xx_backpack *pack, bool rs, bool read)
{
	const struct s6a00xx_wiring *wiring = &pack->wiring;
	u8 mask = wiring->rs | wiring->rw | (read ? wiring->data : 0);
	u8 levels = (rs ? wiring->rs : 0) | (read ? wiring->rw | wiring->data : 0);
	bool was_reading = pack->levels & wiring->rw;

	if (read && !was_reading)
		set_inputs(pack, wiring->data);
	if ((pack->levels & mask) != levels)
		queue(pack, mask, levels);
	if (!read && was_reading)
		set_inputs(pack, 0);
}

/* Returns the E pins to strobe: on a 40x4, those of the selected controllers. */
static u8 strobe_pins(const struct s6a00xx_backpack *pack)
{
	if (pack->bus.halves == S6A00XX_LOWER)
		return pack->wiring.lower_enable;
	if (pack->bus.halves == S6A00XX_UPPER)
		return pack->wiring.enable & ~pack->wiring.lower_enable;

	return pack->wiring.enable;
}

static void queue_nibble(struct s6a00xx_backpack *pack, u8 nibble)
{
	queue(pack, pack->wiring.data, pack->wiring.nibble[nibble] | strobe_pins(pack));
	queue(pack, pack->wiring.enable, 0);
}

static void queue_byte(struct s6a00xx_backpack *pack, u8 byte)
{
	queue_nibble(pack, byte >> 4);
	queue_nibble(pack, byte & 0xf);
}

static int backpack_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	struct s6a00xx_backpack *pack = begin(bus);

	queue_access(pack, rs, false);
	queue_byte(pack, byte);

	return finish(pack);
}

static int backpack_strobe(struct s6a00xx_bus *bus, u8 byte)
{
	struct s6a00xx_backpack *pack = begin(bus);

	queue_access(pack, false, false);
	queue_nibble(pack, byte >> 4);

	return finish(pack);
}

/*
 * The next strobe comes one I2C byte after the last. If the chip needs longer than
 * that, the last byte is repeated, which moves no pin.
 */
static int backpack_stream(struct s6a00xx_bus *bus, const u8 *bytes, unsigned int count,
			   unsigned int spacing_ns)
{
	struct s6a00xx_backpack *pack = begin(bus);
	unsigned int ns;

	queue_access(pack, true, false);
	while (count--) {
		queue_byte(pack, *bytes++);
		for (ns = pack->i2c.byte_ns; count && ns < spacing_ns; ns += pack->i2c.byte_ns)
			queue(pack, 0, 0);
	}

	return finish(pack);
}

static u8 get_levels(struct s6a00xx_backpack *pack)
{
	int ret;

	send_queued(pack);
	if (pack->error)
		return 0;

	ret = pack->wiring.expander->get_levels(&pack->i2c);
	pack->error = min(ret, 0);

	return ret;
}

static u8 read_nibble(struct s6a00xx_backpack *pack)
{
	u8 levels, nibble = 0xf;

	queue(pack, 0, strobe_pins(pack));
	levels = get_levels(pack) & pack->wiring.data;
	queue(pack, pack->wiring.enable, 0);

	while (pack->wiring.nibble[nibble] != levels)
		nibble--;

	return nibble;
}

static int backpack_read(struct s6a00xx_bus *bus, bool rs, u8 *byte, unsigned int fetch_ns)
{
	struct s6a00xx_backpack *pack = begin(bus);

	queue_access(pack, rs, true);
	*byte = read_nibble(pack) << 4;
	*byte |= read_nibble(pack);

	return finish(pack);
}

/* At probe and after an error, nothing is known of the pins. */
static int take_over(struct s6a00xx_backpack *pack)
{
	const struct s6a00xx_wiring *wiring = &pack->wiring;
	int ret;

	/*
	 * A PCF8574 powers up with E high. If R/W is grounded, lowering E writes to the
	 * chip, so first see that the expander answers, and wait for the chip's power-on
	 * reset.
	 */
	if (pack->i2c.gone && !wiring->rw) {
		ret = wiring->expander->get_levels(&pack->i2c);
		if (ret < 0)
			return ret;

		s6a00xx_i2c_wait_if_replugged(&pack->i2c, &pack->bus);
	}

	ret = wiring->expander->take_over(&pack->i2c, wiring, pack->levels & wiring->light);
	if (ret < 0)
		return ret;

	pack->levels = ret;
	pack->known = true;
	return 0;
}

/*
 * Sets the expander up again if it has lost its settings. Call it between two operations of
 * the bus. The panel may have lost power too, so the next operation is then made to fail,
 * which starts a recovery.
 */
int s6a00xx_backpack_mend(struct s6a00xx_backpack *pack)
{
	lockdep_assert_held(&pack->lock);

	if (pack->known) {
		if (!pack->wiring.expander->check(&pack->i2c))
			return 0;

		pack->known = false;
		pack->error = -EIO;
	}

	return take_over(pack);
}

static int backpack_idle(struct s6a00xx_bus *bus, bool park)
{
	struct s6a00xx_backpack *pack = begin(bus);
	int ret;

	/* A dip in the supply between two transfers may have reset the expander unnoticed. */
	if (!pack->known)
		pack->error = pack->error ?: take_over(pack);
	else if (pack->was_checked)
		check_expander(pack);

	if (park) {
		queue(pack, ~pack->wiring.light, 0);
		/* The expander may share the supply that is about to be cut. */
		pack->known = false;
	}

	pack->was_checked = false;
	ret = finish(pack);
	if (ret)
		return ret;

	s6a00xx_i2c_wait_if_replugged(&pack->i2c, bus);
	return 0;
}

static int backpack_light(struct s6a00xx_bus *bus, bool on)
{
	struct s6a00xx_backpack *pack = begin(bus);
	const struct s6a00xx_wiring *wiring = &pack->wiring;

	if (!pack->known)
		pack->error = take_over(pack);

	queue(pack, wiring->light, on ? wiring->light_off ^ wiring->light : wiring->light_off);
	pack->was_checked = false;

	return finish(pack);
}

static const struct s6a00xx_bus_ops backpack_ops = {
	.write = backpack_write,
	.read = backpack_read,
	.strobe = backpack_strobe,
	.stream = backpack_stream,
	.idle = backpack_idle,
	.light = backpack_light,
};

int s6a00xx_backpack_init(struct s6a00xx_backpack *pack, struct i2c_client *client)
{
	int ret;

	ret = s6a00xx_read_wiring(&client->dev, &pack->wiring);
	if (ret)
		return ret;

	ret = s6a00xx_i2c_init(&pack->i2c, client);
	if (ret)
		return ret;

	mutex_init(&pack->lock);
	pack->levels = pack->wiring.light_off;
	pack->bus.ops = &backpack_ops;
	pack->bus.width = 4;
	pack->bus.halves = pack->wiring.lower_enable ? S6A00XX_BOTH : 0;
	/* No pin changes until the I2C address byte has been sent. */
	pack->bus.lead_ns = pack->i2c.byte_ns;
	if (!pack->wiring.rw)
		pack->bus.cannot_read = "samsung,backpack-rw-pin, and R/W wired to it";

	return 0;
}

struct s6a00xx_bus *s6a00xx_i2c_backpack(struct i2c_client *client)
{
	struct s6a00xx_backpack *pack;
	int ret;

	pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	if (!pack)
		return ERR_PTR(-ENOMEM);

	ret = s6a00xx_backpack_init(pack, client);

	return ret ? ERR_PTR(ret) : &pack->bus;
}
