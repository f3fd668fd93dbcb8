// SPDX-License-Identifier: GPL-2.0
/* A chip's own I2C interface. */
#include "part.h"

#define CONTROL_CO	0x80	/* one byte follows, and then another control byte */
#define CONTROL_RS	0x40

static void native_power_on(struct sim *sim)
{
	sim->i2c_port = (struct sim_i2c_port){};
}

static bool native_start(struct sim *sim, bool read, u32 hz)
{
	u32 slower_hz = sim->setup.five_volts ? 0 : sim->model->i2c_hz_at_3v;
	struct sim_i2c_port *port = &sim->i2c_port;
	u32 awake = LCDSIM_VDD | LCDSIM_RESETB;

	sim_require_clock(sim, hz, slower_hz ?: 400000);
	port->control_is_next = true;
	port->dummy_is_next = true;
	if ((sim->pins & awake) != awake || port->hung)
		return false;
	if (!read || sim->model->i2c_read == SIM_READ_WORKS)
		return true;

	sim_break(sim, LCDSIM_FORBIDDEN, "I2C read of a chip that can only be written");
	port->hung = sim->model->i2c_read == SIM_READ_HANGS;
	return false;
}

static void native_write(struct sim *sim, u8 byte)
{
	struct sim_i2c_port *port = &sim->i2c_port;

	sim->log->edges++;
	if (port->control_is_next) {
		if (byte & ~(CONTROL_CO | CONTROL_RS))
			sim_break(sim, LCDSIM_FRAMING, "control byte %02x", byte);
		port->control = byte;
		port->control_is_next = false;
		return;
	}

	port->control_is_next = port->control & CONTROL_CO;
	if (!sim_misses_edge(sim) && sim_listens(sim))
		sim_write(sim, port->control & CONTROL_RS, byte);
}

static u8 native_read(struct sim *sim)
{
	struct sim_i2c_port *port = &sim->i2c_port;
	bool rs = port->control & CONTROL_RS;
	u8 byte = sim_read(sim, rs);

	/* The SSD1803A's figure 7-17 starts every read of RAM with a dummy. */
	if (rs && port->dummy_is_next)
		byte = 0x5a;
	port->dummy_is_next = false;

	return byte;
}

const struct sim_part sim_native_i2c = {
	.power_on = native_power_on,
	.start = native_start,
	.write = native_write,
	.read = native_read,
};
