/* SPDX-License-Identifier: GPL-2.0 */
/* A bus only moves bytes to and from a chip. It does not know what they mean. */
#ifndef S6A00XX_BUS_H
#define S6A00XX_BUS_H

#include <linux/bits.h>
#include <linux/ktime.h>
#include <linux/types.h>

#define S6A00XX_MAX_RUN		80	/* the largest RAM of one chip */

/* A 40x4 has two controllers, one for each half of the glass. They share all lines but E. */
#define S6A00XX_UPPER		BIT(0)
#define S6A00XX_LOWER		BIT(1)
#define S6A00XX_BOTH		(S6A00XX_UPPER | S6A00XX_LOWER)

struct backlight_device;
struct led_classdev;
struct s6a00xx_bus;

enum s6a00xx_serial {
	S6A00XX_SERIAL_NONE,
	S6A00XX_SERIAL_FRAMED,	/* a start byte carries RS and R/W */
	S6A00XX_SERIAL_PLAIN,	/* bare bytes beside an RS line */
};

/**
 * struct s6a00xx_port - a chip's bus interface
 * @serial: its kind of serial interface
 * @serial_hz: the clock for plain bytes, slow enough that each outlasts an
 *	instruction; 0 if the chip is never busy
 * @serial_write_only: it cannot be read on SPI or I2C
 * @strobe_cycle_ns: the shortest time from one parallel strobe to the next; 0 if
 *	its modules have no parallel bus
 * @strobe_gap_ns: the shortest time between two strobes; 0 to use @strobe_cycle_ns
 *	minus the write pulse
 * @write_pulse_ns: the shortest strobe for a write; 0 for that of most chips
 * @read_pulse_ns: the same for a read
 * @has_80_series: it has WR and RD pins
 * @has_cs: it has a chip select on its parallel bus
 * @has_i2c: it has an I2C interface of its own
 */
struct s6a00xx_port {
	enum s6a00xx_serial serial;
	u32 serial_hz;
	bool serial_write_only;
	unsigned int strobe_cycle_ns;
	unsigned int strobe_gap_ns;
	unsigned int write_pulse_ns;
	unsigned int read_pulse_ns;
	bool has_80_series;
	bool has_cs;
	bool has_i2c;
};

/**
 * struct s6a00xx_bus_ops - byte transport; all may sleep, and return 0 or an error
 * @write: Send one byte.
 * @read: Fetch one byte, high nibble first; with RS low, only the busy flag need be right.
 *	On a serial bus, the chip is given @fetch_ns to fetch it from its RAM.
 * @read_run: In place of @read. Fetch data bytes in one transfer, and drop the dummy
 *	byte that the chip sends first.
 * @preset: Optional. Put the next byte on the data lines while the chip is still busy.
 * @prepare: Optional. Likewise set RS, R/W and the direction of the data lines.
 *	The next access then waits by itself until @ready_at.
 * @strobe: Parallel only. Pulse once with RS low; 4 lines carry the high nibble.
 * @stream: Optional. Send data bytes at least @spacing_ns apart, or send
 *	nothing and return -EOPNOTSUPP.
 * @write_run: Optional, in place of @stream. Send the instruction @address, and then
 *	the data bytes as @stream would.
 * @idle: Optional. Bring the lines to rest, also after an error. To @park them
 *	is to make every one inactive, so that they do not feed an unpowered chip.
 * @light: Optional. Switch a backlight that is part of the bus.
 */
struct s6a00xx_bus_ops {
	int (*write)(struct s6a00xx_bus *bus, bool rs, u8 byte);
	int (*read)(struct s6a00xx_bus *bus, bool rs, u8 *byte, unsigned int fetch_ns);
	int (*read_run)(struct s6a00xx_bus *bus, u8 *bytes, unsigned int count);
	int (*preset)(struct s6a00xx_bus *bus, u8 byte);
	int (*prepare)(struct s6a00xx_bus *bus, bool rs, bool read, ktime_t ready_at);
	int (*strobe)(struct s6a00xx_bus *bus, u8 byte);
	int (*stream)(struct s6a00xx_bus *bus, const u8 *bytes, unsigned int count,
		      unsigned int spacing_ns);
	int (*write_run)(struct s6a00xx_bus *bus, u8 address, const u8 *bytes, unsigned int count,
			 unsigned int spacing_ns);
	int (*idle)(struct s6a00xx_bus *bus, bool park);
	int (*light)(struct s6a00xx_bus *bus, bool on);
};

/**
 * struct s6a00xx_bus - a chip's wiring
 * @ops: the transport
 * @width: data lines: 1 (serial), 4 or 8
 * @halves: 0 on a bus with one controller. A bus with two starts it at S6A00XX_BOTH.
 *	The link then sets it between operations, to those whose E is to be strobed.
 *	It reads from only one at a time.
 * @cannot_read: what reading would need, for an error message; NULL if it can
 * @longest_read: the most that @ops->read_run can fetch, not counting the dummy byte
 * @quick_read: reading the busy flag takes less time than an instruction does
 * @lead_ns: the least time from the start of an access until the chip acts on it.
 *	An access may start that long before the chip is ready.
 * @power_on_us: the time that the chip needs after its supply has come on
 * @leds: red, green and blue, if the bus module drives them itself; or NULL
 * @dimmer: a white light that the bus module drives itself; or NULL
 * @clock_tick_ns: how far ktime_get() may lag the true time; 0 if too small to matter here
 * @strobed_at: a time by which the last strobe had surely ended; 0 if the bus does not say
 */
struct s6a00xx_bus {
	const struct s6a00xx_bus_ops *ops;
	unsigned int width;
	unsigned int halves;
	const char *cannot_read;
	unsigned int longest_read;
	bool quick_read;
	unsigned int lead_ns;
	unsigned int power_on_us;
	struct led_classdev **leds;
	struct backlight_device *dimmer;
	unsigned int clock_tick_ns;
	ktime_t strobed_at;
};

#endif /* S6A00XX_BUS_H */
