/* SPDX-License-Identifier: GPL-2.0 */
/* The chips, which take whole bytes. */
#ifndef LCDSIM_CHIP_H
#define LCDSIM_CHIP_H

#include "../layout.h"
#include "../sim.h"

/* Minimum times in ns, at the lowest supply voltage. */
struct sim_timing {
	u32 cycle, pulse, rest, control_setup, control_hold, data_setup, data_hold, read_delay;
	u32 read_pulse, read_rest;	/* where they are longer */
	u32 clock_width, clock_longest, cs_setup, cs_hold, si_setup, si_hold, rs_setup, rs_hold;
	u32 clock_low;			/* where it is longer */
	u32 clock_cycle;		/* 0 means 1 us */
	u32 reset_pulse;
	u32 after_reset, after_power_on, ram_read;	/* at the nominal clock */
};

/* What a read on the chip's own I2C interface does. The last two break a rule. */
enum sim_i2c_read { SIM_READ_WORKS, SIM_READ_UNANSWERED, SIM_READ_HANGS };

/* @instruction and @write return the execution time at @nominal_hz. */
struct sim_model {
	const struct sim_timing *timing;
	u32 nominal_hz;
	u32 i2c_hz_at_3v;	/* if its limit is under 400 kHz there */
	enum sim_i2c_read i2c_read;
	bool plain_serial;	/* whole bytes with RS on a pin, and no start byte */
	u8 zeros_to_resync;	/* this many zero nibbles bring a 4-bit bus into step */
	bool strapped_width;	/* a pin chooses 4 or 8 bits, and not DL */
	bool dummy_read;	/* follows each address */
	u8 part_id;		/* in every second status, if it has one */
	/* Optional: what the chip's modes make of an execution time. */
	u64 (*stretch)(const struct sim *sim, u64 ns);
	/* Optional: whether the supply may be cut now, by the datasheet's advice. */
	bool (*is_shut_down)(const struct sim *sim);
	void (*reset)(struct sim *sim);
	u32 (*instruction)(struct sim *sim, u8 code);
	u32 (*write)(struct sim *sim, u8 byte);
	u8 (*read)(struct sim *sim);
	/* For the HD44780-like models: an address's place in RAM, and the one next to it. */
	u8 *(*locate)(struct sim *sim);
	void (*step)(struct sim *sim, bool up);
	void (*shift)(struct sim *sim, bool left);
};

extern const struct sim_model sim_ks007x, sim_s6a0069, sim_s6a0072, sim_s6a0094;
extern const struct sim_model sim_aip31068, sim_ssd1803a, sim_st7032, sim_st7036;
extern const struct sim_model sim_us2066, sim_ws0010;

/* run.c */
void sim_fit_chip(struct sim *sim);
void sim_power_edge(struct sim *sim, u32 changed);
u64 sim_scale(const struct sim *sim, u32 nominal_ns);
bool sim_is_lit(const struct sim *sim);
bool sim_listens(struct sim *sim);
void sim_write(struct sim *sim, bool rs, u8 byte);
u8 sim_peek(const struct sim *sim, bool rs);
u8 sim_read(struct sim *sim, bool rs);
void sim_fetch(struct sim *sim);

/* shared.c */
void sim_shared_reset(struct sim *sim);
void sim_shared_address(struct sim *sim, enum lcdsim_ram ram, u8 address);
u32 sim_shared_instruction(struct sim *sim, u8 code, u32 slow_ns);
u32 sim_shared_write(struct sim *sim, u8 byte);
u8 sim_shared_read(struct sim *sim);
void sim_shared_width(struct sim *sim, u8 code);

/* lines.c */
unsigned int sim_lines_count(const struct sim *sim);
u8 *sim_lines_locate(struct sim *sim);
void sim_lines_step(struct sim *sim, bool up);
void sim_lines_shift(struct sim *sim, unsigned int groups, bool left);
void sim_lines_shift_all(struct sim *sim, bool left);

/* later.c */
#define SIM_LATER_BYTE_NS	20000
void sim_later_reset(struct sim *sim);
u32 sim_later_instruction(struct sim *sim, u8 code);
u32 sim_later_ignore(struct sim *sim);
u32 sim_later_await(struct sim *sim, u8 command);
void sim_later_argument(struct sim *sim, u8 byte, bool valid);
u32 sim_later_write(struct sim *sim, u8 byte);
void sim_later_shift(struct sim *sim, bool left);

#endif /* LCDSIM_CHIP_H */
