/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The simulator's files in debugfs, lcdsim/<board>/, each one structure:
 *
 *   setup    write  struct lcdsim_setup: fit a new panel
 *   state    read   struct lcdsim_state
 *   chip     write  struct lcdsim_chip: put the chip in any state
 *   lower    write  the same, for the second controller of a 40x4
 *   faults   write  struct lcdsim_faults
 *   log      write  struct lcdsim_log: zeros clear it
 *   wave     write  struct lcdsim_step[]: drive the pins, to the nanosecond
 *   overlay  write  a device tree overlay to apply, or one byte to remove them all
 *
 * Names of register bits are the datasheets'.
 */
#ifndef LCDSIM_H
#define LCDSIM_H

#include <linux/types.h>

enum lcdsim_model {
	LCDSIM_S6A0072, LCDSIM_S6A0073, LCDSIM_KS0074, LCDSIM_S6A0094,
	LCDSIM_S6A0069, LCDSIM_SSD1803A, LCDSIM_US2066,
	LCDSIM_AIP31068, LCDSIM_ST7032, LCDSIM_ST7036, LCDSIM_WS0010,
	LCDSIM_MODELS
};

/* A chip with several banks has them in a row. */
enum lcdsim_font {
	LCDSIM_FONT_ASCII, LCDSIM_FONT_KS0073, LCDSIM_FONT_A00, LCDSIM_FONT_A02,
	LCDSIM_FONT_CYRILLIC, LCDSIM_FONT_ST7066_0B, LCDSIM_FONT_ST7032, LCDSIM_FONT_ST7036,
	LCDSIM_FONT_US2066_A, LCDSIM_FONT_US2066_B, LCDSIM_FONT_US2066_C,
	LCDSIM_FONT_SSD1803A_A, LCDSIM_FONT_SSD1803A_B, LCDSIM_FONT_SSD1803A_C,
	LCDSIM_FONT_WS0010_JAPANESE, LCDSIM_FONT_WS0010_WESTERN_1,
	LCDSIM_FONT_WS0010_RUSSIAN, LCDSIM_FONT_WS0010_WESTERN_2,
	LCDSIM_FONTS
};

/* The panel's pins. */
enum {
	LCDSIM_DB_LOW = 0x0f,
	LCDSIM_DB_HIGH = 0xf0,
	LCDSIM_DB = 0xff,
	LCDSIM_RS = 1 << 8,
	LCDSIM_RW = 1 << 9,	/* WR on an 80-series bus */
	LCDSIM_E = 1 << 10,	/* RD on an 80-series bus */
	LCDSIM_CSB = 1 << 11,
	LCDSIM_SCLK = 1 << 12,
	LCDSIM_SI = 1 << 13,
	LCDSIM_SERIAL_CSB = 1 << 14,
	LCDSIM_RESETB = 1 << 15,
	LCDSIM_VDD = 1 << 16,
	LCDSIM_BACKLIGHT = 1 << 17,
	LCDSIM_BACKLIGHT_DRIVER = 1 << 18,	/* a second way to the same lamp */
	LCDSIM_E2 = 1 << 19,	/* of a 40x4, for its lower two rows */
	LCDSIM_LAMP = LCDSIM_BACKLIGHT | LCDSIM_BACKLIGHT_DRIVER,
};

/* The GPIO lines that they are soldered to. The overlays' defaults are among them. */
enum lcdsim_line {
	LCDSIM_LINE_BACKLIGHT_DRIVER = 4,
	LCDSIM_LINE_CSB = 5,
	LCDSIM_LINE_DB4 = 6,
	LCDSIM_LINE_SERIAL_CSB = 8,
	LCDSIM_LINE_SOD = 9,
	LCDSIM_LINE_SI = 10,
	LCDSIM_LINE_SCLK = 11,
	LCDSIM_LINE_E2 = 12,
	LCDSIM_LINE_DB5 = 13,
	LCDSIM_LINE_RW = 16,
	LCDSIM_LINE_RESETB = 17,
	LCDSIM_LINE_BACKLIGHT = 18,
	LCDSIM_LINE_DB6 = 19,
	LCDSIM_LINE_RS = 20,
	LCDSIM_LINE_E = 21,
	LCDSIM_LINE_DB0 = 22,	/* and DB1 to DB3 after it */
	LCDSIM_LINE_DB7 = 26,
	LCDSIM_LINE_VDD = 27,
	LCDSIM_LINES
};

/* boards.h has their wiring. */
enum lcdsim_backpack {
	LCDSIM_NO_BACKPACK,
	LCDSIM_YWROBOT, LCDSIM_LCM1602, LCDSIM_MJKDZ, LCDSIM_LCDXIO,
	LCDSIM_ADAFRUIT, LCDSIM_WIDEHK, LCDSIM_LCDPLUG, LCDSIM_ELECFREAKS, LCDSIM_MLTBLUE,
	LCDSIM_PLATE, LCDSIM_PLATE_CLONE,
	LCDSIM_DUAL,	/* for a 40x4 */
	LCDSIM_BACKPACKS
};

/* The chip behind a backlight. Most are named after the module that has them. */
enum lcdsim_light {
	LCDSIM_PCA9633, LCDSIM_GROVE_V5, LCDSIM_DFROBOT_0X30, LCDSIM_WAVESHARE_WHITE,
	LCDSIM_DFROBOT_V11, LCDSIM_DFROBOT_V2, LCDSIM_DOT3K, LCDSIM_DOTHAT,
	LCDSIM_LIGHTS
};

enum lcdsim_adapter { LCDSIM_PLAIN_I2C, LCDSIM_SMBUS, LCDSIM_SMBUS_WITHOUT_BLOCKS, LCDSIM_CP2112 };

/* The hardware, which the driver's node may describe wrongly. */
struct lcdsim_setup {
	__u32 model;
	__u32 oscillator_hz;
	__u32 gpio_ns;		/* what the host takes to move a line */
	__u32 i2c_hz;		/* of this board's bus */
	__u8 i2c_hides_rate;	/* its node has no clock-frequency */
	__u8 i2c_adapter;
	__u8 i2c_longest;	/* message; 0 for no limit */
	__u8 i2c_board;		/* whose bus the panel is on */
	__u8 i2c_address;
	__u8 i2c_native;	/* the chip itself answers, and no expander */
	__u8 rgb_address;	/* of a chip that drives the backlight, or 0 */
	__u8 light;		/* which chip that is */
	__u8 relay_address;	/* of a relay board on the same bus, or 0 */
	__u8 data_lines;	/* 4 or 8; 1 is serial */
	__u8 series_80;
	__u8 backpack;
	__u8 fet_light;		/* the backlight's transistor does not load the expander's pin */
	__u8 tapped;		/* wired to the machine's own GPIO controller */
	__u8 ie_low;
	__u8 extension;
	__u8 external_clock;
	__u8 switched_supply;
	__u8 clear_keeps_address;	/* as some clones do */
	__u8 spi_hides_rate;	/* the controller sets no effective_speed_hz */
	__u8 spi_idle_clock;	/* it runs at 0.4 of the rate that it reports */
	__u8 spi_late;		/* it sets the polarity after CS, and cuts short a pure write */
	__u8 posted_gpio;	/* writes arrive late and in a bunch, unless a read waits */
	__u8 swift;		/* see qemu/swift.sh; the GPIO calls' own time does not count */
	__u8 no_chip_select;	/* on the serial bus: it is tied low */
	__u8 early_latch;	/* a serial chip must be ready three bits before a byte ends */
	__u8 missed_reset;	/* S6A0069: the supply rose too slowly for the power-on reset */
	__u8 split_row;		/* one row of the glass is two lines, side by side */
	__u8 two_controllers;	/* each has two rows, and they share every pin but E */
	__u8 top_view;		/* the glass is mounted upside down */
	__u8 external_v0;	/* the board makes the voltage for the glass */
	__u8 external_divider;	/* and its bias levels too */
	__u8 five_volts;	/* ST7032, ST7036: and not 3.3 */
	__u8 seg_pins;		/* US2066: the argument of DAh that suits the glass */
	__u8 font;		/* the mask, or its first bank */
	__u8 rows;
	__u8 columns;
	__u8 cell_dots;
};

/* Everything that decides what the glass shows, apart from RAM and the cursor's place. */
struct lcdsim_look {
	__u8 d, c, b;
	__u8 shift[4];		/* cells to the left, for each eight COM lines */
	__u8 n, nw, fw, bw, rev, be, lp, pd, bid, sq, hs;	/* S6A0073, KS0074 */
	__u8 a, m1, m0, test_mode;				/* S6A0072 */
	__u8 ls, lb, double_height, rom, cs, cg, ss, ev;	/* S6A0094 */
	__u8 os, ps, hpm, vr, vf, vc, irs, bs, ir;
	__u8 f;							/* S6A0069 */

	/*
	 * The SSD1803A and US2066 have the S6A0073's bits but for lp and bid. Their DH
	 * is double_height, their contrast ev, and their bank rom. BS1 and BS0 are bs.
	 */
	__u8 bdc, bds, ud;
	__u8 ion, bon, don, rab, osc, tc;			/* SSD1803A */
	__u8 opr, regulator;					/* US2066 */
	__u8 clock, phase, seg_pins, vcomh, vsl_gpio, fade;	/* its arguments, whole */

	/*
	 * The ST7032 and ST7036 have the SSD1803A's n, double_height, ud, ev, bs, ion, bon
	 * and rab. Their Fon is don, and the three bits after BS are osc.
	 * The WS0010 has n and f. Its FT is rom, and the opposite of its PWR is pd.
	 */
	__u8 graphic;						/* WS0010 */
};

enum lcdsim_ram { LCDSIM_DDRAM, LCDSIM_CGRAM, LCDSIM_ICONRAM };

struct lcdsim_chip {
	struct lcdsim_look look;
	__u8 ddram[128];	/* only a WS0010 has more than 80: see layout.h */
	__u8 cgram[64];
	__u8 iconram[32];
	__u8 ac, ac_ram;
	__u8 re, dl, id, s, dh, ds;	/* dh is the later chips' DH' */
	__u8 is, sd;
	__u8 awaits;		/* the command whose argument is next, or 0 */
	__u8 second_nibble;	/* is next */
	__u8 first_nibble;
};

enum lcdsim_rule {
	LCDSIM_BUSY,		/* and what was sent is dropped */
	LCDSIM_SETUP,
	LCDSIM_HOLD,
	LCDSIM_PULSE,
	LCDSIM_CYCLE,
	LCDSIM_CONTENTION,
	LCDSIM_EARLY_READ,
	LCDSIM_FRAMING,
	LCDSIM_ADDRESS,
	LCDSIM_FORBIDDEN,
	LCDSIM_POWER,
	LCDSIM_FLOATING,	/* a strobe while nothing drives RS or R/W */
	LCDSIM_RULES
};

struct lcdsim_log {
	__u64 right_at_ns;	/* when the last visible change was complete */
	__u64 spi_cost_ns;	/* CPU time spent playing the SPI controller's part */
	__u64 i2c_cost_ns;	/* and the I2C controller's */
	__u64 lit_ns, dark_ns;	/* of the backlight */
	__u32 light_edges;
	__u32 breaks;
	__u32 broken[LCDSIM_RULES];
	char first_break[80];
	__u32 edges;
	__u32 instructions;
	__u32 writes;
	__u32 reads;
	__u32 status_reads;
	__u32 ignored;		/* bytes that mean nothing in the page that the chip was in */
	__u32 start_bytes;
	__u32 i2c_transfers;
	__u32 i2c_bytes_written, i2c_bytes_read;	/* after the panel's address */
	__u32 light_bytes;	/* written to the backlight's chip */
	__u32 relay_bytes;	/* written to the relay board */
	__u32 relay_moves;	/* of its pins */
	__u32 bus_errors;
	__u32 resets;
	__u32 changes;		/* to the look or a RAM */
	__u32 blanks;		/* of a cell or the whole glass */
	__u32 rough_power;	/* supplies switched out of the advised order */
	__u32 cell_changes[128];	/* a 40x4's controllers count together */
};

/*
 * What a dip in the supply resets. No transfer fails, so the host is not told. The
 * chip's takes its light with it.
 */
enum { LCDSIM_DIP_EXPANDER = 1, LCDSIM_DIP_CHIP = 2, LCDSIM_DIP_LIGHT = 4 };

/* The plate's keys, as bits of its port A. */
enum {
	LCDSIM_KEY_SELECT = 1, LCDSIM_KEY_RIGHT = 2, LCDSIM_KEY_DOWN = 4, LCDSIM_KEY_UP = 8,
	LCDSIM_KEY_LEFT = 16,
};

struct lcdsim_faults {
	__u32 fail_after;	/* SPI or I2C transfers, or GPIO reads, that still succeed */
	__u32 failures;		/* and how many then fail */
	__u32 lose_edge;	/* the chip misses this strobe or clock, counting from 1 */
	__u32 dip_after;	/* I2C data bytes that are written before the dip; 0 is now */
	__u8 dip;
	__u8 keys;		/* that are held down */
	__u8 bouncing;		/* keys whose contacts are the other way at every second look */
	__u8 stuck_busy;
	__u8 unplugged;		/* on I2C nothing answers, and it comes back from power-on */
	__u8 leds_gone;		/* the backlight's chip alone does not answer */
	__u8 pulled_low;	/* by the host, so that an unplugged panel reads as ready */
};

struct lcdsim_state {
	__u64 now_ns;
	__u64 idle_ns;		/* of CPU 0 */
	__u32 pins;
	__u8 colour[3];		/* red, green and blue of a colour backlight, 0 to 255 */
	struct lcdsim_setup setup;
	struct lcdsim_chip chip;
	struct lcdsim_chip lower;	/* the second controller of a 40x4 */
	struct lcdsim_log log;
};

struct lcdsim_step {
	__u32 mask;
	__u32 levels;
	__u32 hold_ns;
};

#endif /* LCDSIM_H */
