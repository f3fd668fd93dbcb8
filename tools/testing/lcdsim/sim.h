/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A pin-level simulator, written from the datasheets. It shares nothing with
 * the driver. Calls go only down this list:
 *
 *   board.c, files.c  the device, and its files in debugfs
 *   host/             GPIO, SPI and I2C controllers, which move the pins
 *   part/             what answers on I2C: expanders, LED drivers, the chip's interface
 *   port/             the pins, and decoders that check their timing and make bytes
 *   chip/             a model of each chip, which runs the bytes
 *   log.c             what happened
 */
#ifndef LCDSIM_SIM_H
#define LCDSIM_SIM_H

#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/notifier.h>
#include <linux/of.h>
#include <linux/spinlock.h>

#include "lcdsim.h"

struct sim_model;

struct sim_parallel {
	u64 control_at, data_at, began_at, ended_at;
	bool last_was_write;
	bool driving;
	unsigned int zeros;	/* nibbles in a row, of instructions */
	u8 answer;
};

enum sim_frame { FRAME_NONE, FRAME_RW, FRAME_RS, FRAME_END, FRAME_BYTES };

struct sim_serial {
	u64 cs_at, si_at, rs_at, rose_at, fell_at, byte_at, started_at, read_at;
	unsigned int clocks, ones, bits;
	enum sim_frame frame;
	bool read, rs, sod;
	u16 shifter;
};

struct sim_i2c_port {
	u8 control;		/* the last control byte */
	bool control_is_next;
	bool dummy_is_next;
	bool hung;
};

struct sim_mcp {
	u8 registers[11][2];	/* for ports A and B */
	u8 pointer;
	bool pointer_is_next;
};

struct sim_pca9633 {
	u8 registers[13];
	u8 control;
	bool control_is_next;
};

struct sim_light {
	u8 registers[0x30];
	u8 latched[0x30];
	u8 pointer;
	unsigned int bytes;	/* of this transfer */
	u64 reset_at;
};

struct sim_i2c_host {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	struct of_changeset stating;	/* adds clock-frequency to the node */
	bool stated;
	__be32 hz;
};

/* The second controller of a 40x4 is one of these too, with no hosts and no parts. */
struct sim {
	struct device *dev;
	unsigned int number;
	struct list_head others;
	struct notifier_block reboot;
	int overlays[4];	/* each may refer to those before it */
	unsigned int overlay_count;

	/* Guards everything below. */
	spinlock_t lock;
	const struct sim_model *model;
	struct lcdsim_setup setup;
	struct lcdsim_chip chip;
	struct sim *lower;
	struct lcdsim_log *log;	/* which both controllers share */
	struct lcdsim_faults faults;
	struct sim_parallel parallel;
	struct sim_serial serial;
	struct sim_i2c_port i2c_port;
	u32 pins;
	u8 driven;		/* data lines that the host holds */
	u64 now;
	u32 doubt_ns;		/* how much sooner than now this edge may have come */
	u64 busy_until;
	u64 power_on_until;
	u64 reset_at;
	u64 supply_at;
	u64 dark_at;
	u64 asleep_at;
	u64 lamp_at;		/* until when the log has counted the backlight's time */
	unsigned int function_sets;	/* since power-on */
	bool polled;
	bool id_is_next;	/* in the status */
	bool host_owes_argument;	/* it sent the command that awaits one */
	bool scrambled;		/* by a test, since the last function set */
	u8 out;			/* the output data register */
	bool out_valid;
	bool out_dummy;
	bool shift_unsafe;

	struct gpio_chip gpio;
	unsigned long outputs;
	u32 held_high;		/* pins */
	u64 posted_until;
	unsigned int messages;	/* on SPI */
	struct sim_i2c_host i2c;
	struct sim_mcp mcp;
	struct sim_pca9633 pca9633;
	struct sim_light light;
	bool byte_refused;	/* a part did not acknowledge the last byte */
	bool bounced;
	u64 looked_at;		/* the keys */
	u8 pcf8574;		/* the backpack's outputs */
	u8 relays;		/* and the relay board's */
	u8 colour[3];
};

/* log.c. Unless noted, the caller of any function holds the lock. */
__printf(3, 4) void sim_break(struct sim *sim, enum lcdsim_rule rule, const char *format, ...);
void sim_require(struct sim *sim, enum lcdsim_rule rule, const char *what, u64 since, u32 ns);
void sim_require_clock(struct sim *sim, u32 hz, u32 fastest_hz);
void sim_count_lamp(struct sim *sim, u64 now);
void sim_store(struct sim *sim, u8 *place, u8 byte);

#endif /* LCDSIM_SIM_H */
