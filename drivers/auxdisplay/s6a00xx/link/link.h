/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The link sends bytes to a chip no faster than the chip can take them, and
 * remembers what it has sent, so that only changes go out. A chip's code chooses
 * the instructions. It uses the functions here, and none of the link's fields.
 *
 * The first error is kept in the link, and nothing more is sent until the flusher
 * has cleared it. So the functions return no errors, and callers check none.
 */
#ifndef S6A00XX_LINK_H
#define S6A00XX_LINK_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "../screen/image.h"

#define S6A00XX_UNKNOWN		(-1)

/* The controllers of a 40x4, and the cells of each. */
#define S6A00XX_HALVES		2
#define S6A00XX_HALF_CELLS	80

/*
 * An instruction code can mean different things, depending on which page is
 * selected. The RE bit selects the extended page, and the IS bit the special ones.
 */
enum s6a00xx_page {
	S6A00XX_BASIC = 0,
	S6A00XX_EXTENDED = BIT(0),
	S6A00XX_SPECIAL = BIT(1),
	S6A00XX_SPECIAL_EXTENDED = S6A00XX_SPECIAL | S6A00XX_EXTENDED,
};

/*
 * A "register" is an index into &s6a00xx_shown.reg, the cache of settings that were sent. A
 * chip's code numbers its own from here. The link uses 0 and 1 for the page selectors.
 */
#define S6A00XX_FIRST_REGISTER	2
#define S6A00XX_MAX_REGISTERS	20

/* Settings that stretch the time that every instruction takes. */
enum s6a00xx_slowdown {
	S6A00XX_CELL_DOTS,	/* a font of 6 dots takes 6/5 as long as one of 5 */
	S6A00XX_CLOCK_DIVIDER,
	S6A00XX_SLOWDOWNS
};

/**
 * struct s6a00xx_ram - one of a chip's memories
 * @size: bytes in it; 0 if the chip has none
 * @page: the &enum s6a00xx_page of its address instruction
 * @address: the instruction that addresses its first byte
 * @bits: the bits of a byte that it stores
 */
struct s6a00xx_ram {
	u8 size;
	u8 page;
	u8 address;
	u8 bits;
};

/**
 * struct s6a00xx_protocol - what a link has to know of a kind of chip
 * @ram: its memories
 * @nominal_hz: the clock at which its nominal times hold
 * @instruction_ns: nominal time of an ordinary instruction; 0 if never busy
 * @data_ns: nominal time of a RAM access
 * @home_ns: nominal time of its slowest instruction, which is clear or return home
 * @max_font_width: its widest cell, in dots
 * @max_divider: the most that a mode can divide its clock by
 * @special_bit: the IS bit of the basic page's selector; 0 if it has none
 * @has_longer_lines: its lines go on past the cells that are used, so the address
 *	does not step from the last of those to the next line
 * @dummy_read: the first read after an address gives nothing
 * @low_nibble_first: a read on four lines gives the low nibble first
 */
struct s6a00xx_protocol {
	struct s6a00xx_ram ram[S6A00XX_RAMS];
	u32 nominal_hz;
	unsigned int instruction_ns;
	unsigned int data_ns;
	unsigned int home_ns;
	u8 max_font_width;
	u8 max_divider;
	u8 special_bit;
	bool has_longer_lines;
	bool dummy_read;
	bool low_nibble_first;
};

/**
 * struct s6a00xx_shown - what the chip was last sent; a signed field may be S6A00XX_UNKNOWN
 * @reg: the instruction last sent for each register
 * @page: the selected page
 * @ram: the RAM contents
 * @ram_known: @ram can be trusted
 * @address_ram: the RAM that the address counter points into
 * @address: its offset there
 * @shift: the display shift of each line
 * @shift_known: @shift can be trusted
 * @slowdown: the value of each such setting, or its greatest while that is unknown
 */
struct s6a00xx_shown {
	s16 reg[S6A00XX_MAX_REGISTERS];
	int page;
	struct s6a00xx_rams ram;
	bool ram_known;
	int address_ram;
	int address;
	u8 shift[S6A00XX_MAX_LINES];
	bool shift_known;
	u8 slowdown[S6A00XX_SLOWDOWNS];
};

/* The pace of one controller of a 40x4. The fields are those of &struct s6a00xx_link. */
struct s6a00xx_half {
	ktime_t sent_at;
	ktime_t ready_at;
	bool may_poll;
	int poll_lead;
};

/**
 * struct s6a00xx_link - the connection to one chip
 * @bus: what carries the bytes
 * @protocol: the kind of chip
 * @oscillator_hz: the chip's clock, at its slowest
 * @read_back: the chip may be read
 * @ddram_width: cells in a line of DDRAM
 * @line_stride: addresses from one line to the next
 * @lines: lines of DDRAM
 * @cells: cells in an image
 * @place: each cell's offset in DDRAM, counted without the gaps between lines
 * @selector: the instructions that select the basic and the extended page
 * @shown: what the chip was last sent
 * @argument: the second byte of the last two-byte instruction
 * @argument.pending: its transfer failed, so the chip may still be waiting for it
 * @argument.rs: it goes with RS high
 * @argument.byte: its value
 * @sent_at: when the chip began its work
 * @ready_at: when it will be done, at its slowest
 * @may_poll: the busy flag may show that it is done sooner
 * @poll_lead: how long before @ready_at to read that flag, in 512ths of the whole wait
 * @half: on a 40x4, each controller's copy of the four fields above, while it is deselected
 * @wake_ns: the shortest recent delay from a timer's expiry until the task ran
 * @bytes_sent: for debugging
 * @error: the first error since it was cleared
 */
struct s6a00xx_link {
	struct s6a00xx_bus *bus;
	const struct s6a00xx_protocol *protocol;
	u32 oscillator_hz;
	bool read_back;
	u8 ddram_width;
	u8 line_stride;
	u8 lines;
	u8 cells;
	u8 place[S6A00XX_MAX_RAM];
	u8 selector[S6A00XX_FIRST_REGISTER];
	struct s6a00xx_shown shown;
	struct {
		bool pending;
		bool rs;
		u8 byte;
	} argument;
	ktime_t sent_at;
	ktime_t ready_at;
	bool may_poll;
	int poll_lead;
	struct s6a00xx_half half[S6A00XX_HALVES];
	unsigned int wake_ns;
	u64 bytes_sent;
	int error;
};

/* Data lines: 4 or 8, or 1 on a serial bus. */
static inline unsigned int s6a00xx_bus_width(const struct s6a00xx_link *link)
{
	return link->bus->width;
}

static inline bool s6a00xx_has_halves(const struct s6a00xx_link *link)
{
	return link->bus->halves;
}

static inline bool s6a00xx_link_failed(const struct s6a00xx_link *link)
{
	return link->error;
}

/* halves.c */
void s6a00xx_select_halves(struct s6a00xx_link *link, unsigned int halves);

/* pace.c */
void s6a00xx_slow_oscillator(struct s6a00xx_link *link, u32 from_khz, u32 to_khz);
void s6a00xx_expect_slowdown(struct s6a00xx_link *link, enum s6a00xx_slowdown which, u8 value);
void s6a00xx_set_slowdown(struct s6a00xx_link *link, enum s6a00xx_slowdown which, u8 value);
void s6a00xx_pause(struct s6a00xx_link *link, unsigned int us);
void s6a00xx_wait(struct s6a00xx_link *link);
void s6a00xx_rest_bus(struct s6a00xx_link *link);
void s6a00xx_assume_slowest(struct s6a00xx_link *link);
void s6a00xx_strobe(struct s6a00xx_link *link, u8 byte, unsigned int nominal_ns);
void s6a00xx_send_byte(struct s6a00xx_link *link, bool rs, u8 byte, unsigned int nominal_ns);
void s6a00xx_send_run(struct s6a00xx_link *link, u8 address, const u8 *bytes, unsigned int count);
void s6a00xx_fetch_data(struct s6a00xx_link *link, u8 *bytes, unsigned int count);

/* registers.c */
void s6a00xx_invalidate_registers(struct s6a00xx_link *link);
void s6a00xx_invalidate_register(struct s6a00xx_link *link, unsigned int reg);
bool s6a00xx_cache_update(struct s6a00xx_link *link, unsigned int reg, int value);
void s6a00xx_send_on_any_page(struct s6a00xx_link *link, u8 instruction);
void s6a00xx_set_selector(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction);
void s6a00xx_select_page(struct s6a00xx_link *link, enum s6a00xx_page page);
void s6a00xx_update_selector(struct s6a00xx_link *link, enum s6a00xx_page page);
bool s6a00xx_page_is_known(const struct s6a00xx_link *link);
void s6a00xx_assume_page(struct s6a00xx_link *link, int page);
void s6a00xx_send(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction);
void s6a00xx_send_slow(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction);
bool s6a00xx_set(struct s6a00xx_link *link, unsigned int reg, enum s6a00xx_page page,
		 u8 instruction);
void s6a00xx_set_at_address(struct s6a00xx_link *link, unsigned int reg, u8 address, u8 value);
void s6a00xx_send_pair(struct s6a00xx_link *link, u8 instruction, bool rs, u8 argument);
void s6a00xx_resend_argument(struct s6a00xx_link *link);

/* shift.c */
bool s6a00xx_shift_is_known(const struct s6a00xx_link *link);
const u8 *s6a00xx_get_shift(const struct s6a00xx_link *link);
void s6a00xx_record_shift(struct s6a00xx_link *link, unsigned int line, u8 shift);
void s6a00xx_invalidate_shift(struct s6a00xx_link *link);
void s6a00xx_return_home(struct s6a00xx_link *link, u8 instruction);

/* ram.c */
void s6a00xx_set_ddram_lines(struct s6a00xx_link *link, unsigned int lines, unsigned int cells,
			     unsigned int stride);
void s6a00xx_interleave(struct s6a00xx_link *link, unsigned int cells, unsigned int piece_cells);
void s6a00xx_rotate_lines(struct s6a00xx_link *link, unsigned int places);
void s6a00xx_invalidate_ram(struct s6a00xx_link *link);
void s6a00xx_update_rams(struct s6a00xx_link *link, const struct s6a00xx_image *image);
void s6a00xx_fetch_ram(struct s6a00xx_link *link, enum s6a00xx_ram_id id, u8 *bytes);
bool s6a00xx_ram_is_intact(struct s6a00xx_link *link);

#endif /* S6A00XX_LINK_H */
