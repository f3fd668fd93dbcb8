/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The conversation with a chip: how fast it may go, and what the chip was last
 * told. A chip's code says which instructions to use.
 */
#ifndef S6A00XX_LINK_H
#define S6A00XX_LINK_H

#include <linux/ktime.h>
#include <linux/types.h>

#include "../bus/bus.h"
#include "../screen/image.h"

#define S6A00XX_NOMINAL_HZ	270000	/* the datasheets give their times at this clock */
#define S6A00XX_UNKNOWN		(-1)

/* The RE bit chooses between two pages of instructions, and on later chips IS adds two. */
enum s6a00xx_page {
	S6A00XX_BASIC = 0,
	S6A00XX_EXTENDED = BIT(0),
	S6A00XX_SPECIAL = BIT(1),
	S6A00XX_SPECIAL_EXTENDED = S6A00XX_SPECIAL | S6A00XX_EXTENDED,
};

/* A chip numbers its registers from here; the two below clear and set RE. */
#define S6A00XX_FIRST_REGISTER	2
#define S6A00XX_MAX_REGISTERS	20

/**
 * struct s6a00xx_ram - one of a chip's memories
 * @size: bytes in it; 0 if the chip has none
 * @page: where its address instruction is
 * @address: the instruction that addresses its first byte
 * @bits: the bits of a byte that it stores
 */
struct s6a00xx_ram {
	u8 size;
	enum s6a00xx_page page;
	u8 address;
	u8 bits;
};

/**
 * struct s6a00xx_protocol - what a link has to know of a kind of chip
 * @ram: its memories
 * @instruction_ns: nominal time of an ordinary instruction; 0 if never busy
 * @data_ns: nominal time of a RAM access
 * @home_ns: nominal time of its slowest instruction
 * @max_font_width: its widest cell, which stretches every time
 * @max_divider: the most that a mode can divide its clock by
 * @special_bit: IS, in the instruction that clears RE; 0 if it has none
 * @dummy_read: the first read after an address gives nothing
 * @low_nibble_first: in a read on four lines
 */
struct s6a00xx_protocol {
	struct s6a00xx_ram ram[S6A00XX_RAMS];
	unsigned int instruction_ns;
	unsigned int data_ns;
	unsigned int home_ns;
	u8 max_font_width;
	u8 max_divider;
	u8 special_bit;
	bool dummy_read;
	bool low_nibble_first;
};

/**
 * struct s6a00xx_shown - the chip as last told; any int may be S6A00XX_UNKNOWN
 * @reg: the instruction last sent for each register
 * @page: the selected page
 * @ram: the RAM contents
 * @ram_known: @ram can be trusted
 * @address_ram: the RAM that the address counter is in
 * @address: its offset there
 * @shift: the display shift of each line
 * @shift_known: @shift can be trusted
 * @font_width: dots a cell, which stretch every execution time
 * @divider: what the clock is divided by
 */
struct s6a00xx_shown {
	int reg[S6A00XX_MAX_REGISTERS];
	int page;
	u8 ram[S6A00XX_RAMS][S6A00XX_MAX_RAM];
	bool ram_known;
	int address_ram;
	int address;
	u8 shift[S6A00XX_MAX_LINES];
	bool shift_known;
	u8 font_width;
	u8 divider;
};

/**
 * struct s6a00xx_link - the conversation with the chip
 * @bus: what carries it
 * @protocol: the kind of chip
 * @oscillator_hz: the chip's clock, at its slowest
 * @read_back: the chip may be read
 * @line_cells: cells in a line of DDRAM
 * @line_stride: addresses from one line to the next
 * @lines: how many of them this mode has
 * @cells: cells in an image
 * @place: where each of them lies in DDRAM, counted without the gaps between lines
 * @select: the instructions that clear and set RE, kept current by the chip's code
 * @shown: what the chip was last told
 * @owed: an argument that the chip may still await, since a transfer failed
 * @sent_at: when the chip began its work
 * @ready_at: when it will be done, at its slowest
 * @may_poll: the busy flag can tell sooner
 * @haste: how much sooner it is worth a look, in 512ths
 * @wake_ns: how late the flusher wakes from a sleep, at best
 * @bytes_sent: for debugging
 * @error: the first error since it was cleared. Nothing is sent while it is set,
 *	so a chip's code need not check each step.
 */
struct s6a00xx_link {
	struct s6a00xx_bus *bus;
	const struct s6a00xx_protocol *protocol;
	u32 oscillator_hz;
	bool read_back;
	u8 line_cells;
	u8 line_stride;
	u8 lines;
	u8 cells;
	u8 place[S6A00XX_MAX_RAM];
	u8 select[S6A00XX_FIRST_REGISTER];
	struct s6a00xx_shown shown;
	struct {
		bool any;
		bool rs;
		u8 byte;
	} owed;
	ktime_t sent_at;
	ktime_t ready_at;
	bool may_poll;
	int haste;
	unsigned int wake_ns;
	u64 bytes_sent;
	int error;
};

/* pace.c */
void s6a00xx_hold(struct s6a00xx_link *link, unsigned int us);
void s6a00xx_wait(struct s6a00xx_link *link);
void s6a00xx_idle(struct s6a00xx_link *link);
void s6a00xx_settle(struct s6a00xx_link *link);
void s6a00xx_strobe(struct s6a00xx_link *link, u8 byte, unsigned int nominal_ns);
void s6a00xx_send_byte(struct s6a00xx_link *link, bool rs, u8 byte, unsigned int nominal_ns);
void s6a00xx_send_data(struct s6a00xx_link *link, const u8 *bytes, unsigned int count);
void s6a00xx_fetch_data(struct s6a00xx_link *link, u8 *bytes, unsigned int count);

/* registers.c */
void s6a00xx_forget_registers(struct s6a00xx_link *link);
bool s6a00xx_changes(struct s6a00xx_link *link, unsigned int reg, int value);
void s6a00xx_send_on_any_page(struct s6a00xx_link *link, u8 instruction);
void s6a00xx_select(struct s6a00xx_link *link, enum s6a00xx_page page);
void s6a00xx_send(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction);
void s6a00xx_send_slow(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction);
bool s6a00xx_set(struct s6a00xx_link *link, unsigned int reg, enum s6a00xx_page page,
		 u8 instruction);
void s6a00xx_send_pair(struct s6a00xx_link *link, u8 instruction, bool rs, u8 argument);
void s6a00xx_send_owed(struct s6a00xx_link *link);

/* ram.c */
void s6a00xx_invalidate_ram(struct s6a00xx_link *link);
void s6a00xx_update_rams(struct s6a00xx_link *link, const struct s6a00xx_image *image);
void s6a00xx_fetch_ram(struct s6a00xx_link *link, enum s6a00xx_ram_id id, u8 *bytes);
bool s6a00xx_ram_is_intact(struct s6a00xx_link *link);

#endif /* S6A00XX_LINK_H */
