// SPDX-License-Identifier: GPL-2.0
/*
 * The MCP23008 (Microchip's DS21919E) and the MCP23017 (DS21952B), which has each
 * register twice. No board wires their interrupt pins, so INTF and INTCAP stay 0.
 */
#include "part.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_BANK	0x80	/* port B's registers start at 10h, and do not alternate with A's */
#define IOCON_SEQOP	0x20	/* the pointer does not advance */

static bool has_two_ports(const struct sim *sim)
{
	return sim_board(sim)->expander == LCDSIM_MCP23017;
}

static bool ports_alternate(const struct sim *sim)
{
	return has_two_ports(sim) && !(sim->mcp.registers[IOCON][0] & IOCON_BANK);
}

/* Returns the register that the pointer is at, or REGISTERS if there is none. */
static unsigned int locate(const struct sim *sim, unsigned int *port)
{
	u8 pointer = sim->mcp.pointer;
	unsigned int index = ports_alternate(sim) ? pointer / 2 : pointer % 16;

	*port = ports_alternate(sim) ? pointer % 2 : pointer / 16;
	if (index >= REGISTERS || *port > has_two_ports(sim))
		return REGISTERS;

	/* Both ports share it. */
	if (index == IOCON)
		*port = 0;

	return index;
}

static void advance(struct sim *sim)
{
	struct sim_mcp *mcp = &sim->mcp;

	if (mcp->registers[IOCON][0] & IOCON_SEQOP)
		mcp->pointer ^= ports_alternate(sim);
	else if (ports_alternate(sim))
		mcp->pointer = mcp->pointer < 2 * OLAT + 1 ? mcp->pointer + 1 : 0;
	else if (mcp->pointer % 16 < OLAT)
		mcp->pointer++;
	else
		mcp->pointer = has_two_ports(sim) && mcp->pointer < 16 ? 16 : 0;
}

static u16 both_ports(const struct sim *sim, unsigned int index)
{
	return sim->mcp.registers[index][0] | sim->mcp.registers[index][1] << 8;
}

static struct sim_drive drive(const struct sim *sim)
{
	u16 inputs = both_ports(sim, IODIR), latch = both_ports(sim, OLAT);

	return (struct sim_drive){
		.high = ~inputs & latch,
		.low = ~inputs & ~latch,
		.pulled_up = inputs & both_ports(sim, GPPU),
	};
}

/* A dip in the middle of a transfer makes the next byte a pointer. That is assumed. */
static void mcp_power_on(struct sim *sim)
{
	static_assert(ARRAY_SIZE(sim->mcp.registers) == REGISTERS);

	sim->mcp = (struct sim_mcp){ .registers[IODIR] = { 0xff, 0xff }, .pointer_is_next = true };
	sim_wiring_start(sim, drive(sim));
}

static bool mcp_start(struct sim *sim, bool read, u32 hz)
{
	sim_require_clock(sim, hz, 400000);	/* below 4.5 V */
	sim->mcp.pointer_is_next = true;
	return true;
}

static void mcp_write(struct sim *sim, u8 byte)
{
	struct sim_mcp *mcp = &sim->mcp;
	unsigned int port, index = locate(sim, &port);

	if (mcp->pointer_is_next) {
		mcp->pointer = byte;
		mcp->pointer_is_next = false;
		return;
	}

	if (index == REGISTERS)
		sim_break(sim, LCDSIM_ADDRESS, "the expander has no register %02x", mcp->pointer);
	else if (index == IOCON)
		mcp->registers[IOCON][0] = byte & (has_two_ports(sim) ? 0xfe : 0x3e);
	else if (index != INTF && index != INTCAP)
		mcp->registers[index == GPIO ? OLAT : index][port] = byte;

	advance(sim);
	sim_wiring_move(sim, drive(sim));
}

static u8 mcp_read(struct sim *sim)
{
	unsigned int port, index = locate(sim, &port);
	u16 inverted = both_ports(sim, IPOL) & both_ports(sim, IODIR);

	advance(sim);
	if (index == GPIO)
		return (sim_wiring_sample(sim, drive(sim)) ^ inverted) >> 8 * port;

	return index == REGISTERS ? 0 : sim->mcp.registers[index][port];
}

u8 sim_mcp_iocon(const struct sim *sim)
{
	return sim->mcp.registers[IOCON][0];
}

const struct sim_part sim_mcp230xx = {
	.power_on = mcp_power_on,
	.start = mcp_start,
	.write = mcp_write,
	.read = mcp_read,
};
