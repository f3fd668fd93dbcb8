// SPDX-License-Identifier: GPL-2.0
/* Sends the registers that changed, each on its page. */
#include "link.h"

/* Makes the next update send every register, at a pace that suits the chip's slowest mode. */
void s6a00xx_invalidate_registers(struct s6a00xx_link *link)
{
	struct s6a00xx_shown *shown = &link->shown;
	unsigned int reg;

	for (reg = 0; reg < S6A00XX_MAX_REGISTERS; reg++)
		shown->reg[reg] = S6A00XX_UNKNOWN;

	shown->page = S6A00XX_UNKNOWN;
	shown->address_ram = S6A00XX_UNKNOWN;
	shown->shift_known = false;
	shown->slowdown[S6A00XX_CELL_DOTS] = link->protocol->max_font_width;
	shown->slowdown[S6A00XX_CLOCK_DIVIDER] = link->protocol->max_divider;
}

void s6a00xx_invalidate_register(struct s6a00xx_link *link, unsigned int reg)
{
	link->shown.reg[reg] = S6A00XX_UNKNOWN;
}

/* Records a register's value. Returns true if that is a change, which the caller must send. */
bool s6a00xx_cache_update(struct s6a00xx_link *link, unsigned int reg, int value)
{
	bool changed = link->shown.reg[reg] != value;

	link->shown.reg[reg] = value;
	return changed;
}

void s6a00xx_send_on_any_page(struct s6a00xx_link *link, u8 instruction)
{
	s6a00xx_send_byte(link, false, instruction, link->protocol->instruction_ns);
}

/*
 * Says which instruction selects the basic or the extended page. It holds other
 * settings too, such as the number of lines, so it may differ at each update.
 */
void s6a00xx_set_selector(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction)
{
	link->selector[page] = instruction;
}

static void select_in_one_step(struct s6a00xx_link *link, enum s6a00xx_page page)
{
	unsigned int re = page & S6A00XX_EXTENDED;
	u8 is = page == S6A00XX_SPECIAL ? link->protocol->special_bit : 0;

	if (s6a00xx_cache_update(link, re, link->selector[re]) || link->shown.page != page)
		s6a00xx_send_on_any_page(link, link->selector[re] | is);

	link->shown.page = page;
}

/* Only the basic page's selector has the IS bit, so a change of IS may take two steps. */
void s6a00xx_select_page(struct s6a00xx_link *link, enum s6a00xx_page page)
{
	int from = link->shown.page;

	if (link->protocol->special_bit &&
	    (from == S6A00XX_UNKNOWN || ((from ^ page) & S6A00XX_SPECIAL)))
		select_in_one_step(link, page & S6A00XX_SPECIAL);

	select_in_one_step(link, page);
}

/* Selects the basic or the extended page, but only if its selector has changed. */
void s6a00xx_update_selector(struct s6a00xx_link *link, enum s6a00xx_page page)
{
	if (link->shown.reg[page] != link->selector[page])
		s6a00xx_select_page(link, page);
}

bool s6a00xx_page_is_known(const struct s6a00xx_link *link)
{
	return link->shown.page != S6A00XX_UNKNOWN;
}

/* For a chip that changes the page itself. @page may be S6A00XX_UNKNOWN. */
void s6a00xx_assume_page(struct s6a00xx_link *link, int page)
{
	link->shown.page = page;
}

void s6a00xx_send(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction)
{
	s6a00xx_select_page(link, page);
	s6a00xx_send_on_any_page(link, instruction);
}

/* For an instruction as slow as return home. Clones differ on where that leaves the address. */
void s6a00xx_send_slow(struct s6a00xx_link *link, enum s6a00xx_page page, u8 instruction)
{
	s6a00xx_select_page(link, page);
	s6a00xx_send_byte(link, false, instruction, link->protocol->home_ns);
	link->shown.address_ram = S6A00XX_UNKNOWN;
}

/* Sends @instruction unless it is what @reg was last set with. Returns true if it was sent. */
bool s6a00xx_set(struct s6a00xx_link *link, unsigned int reg, enum s6a00xx_page page,
		 u8 instruction)
{
	if (!s6a00xx_cache_update(link, reg, instruction))
		return false;

	s6a00xx_send(link, page, instruction);
	return true;
}

/* The same, for a register that is written like a byte of RAM, on the basic page. */
void s6a00xx_set_at_address(struct s6a00xx_link *link, unsigned int reg, u8 address, u8 value)
{
	if (!s6a00xx_cache_update(link, reg, value))
		return;

	s6a00xx_select_page(link, S6A00XX_BASIC);
	s6a00xx_send_run(link, address, &value, 1);
	link->shown.address_ram = S6A00XX_UNKNOWN;
}

/* Sends an instruction and its argument, on the page that is selected. */
void s6a00xx_send_pair(struct s6a00xx_link *link, u8 instruction, bool rs, u8 argument)
{
	if (link->error)
		return;

	link->argument.rs = rs;
	link->argument.byte = argument;
	s6a00xx_send_on_any_page(link, instruction);
	s6a00xx_send_byte(link, rs, argument, link->protocol->instruction_ns);
	link->argument.pending = link->error;

	/* A data byte may move the address counter, even as an argument. */
	if (rs)
		link->shown.address_ram = S6A00XX_UNKNOWN;
}

/*
 * After s6a00xx_send_pair() has failed, the chip may still be waiting for the argument, and
 * take the next byte for it. Any other value could do harm, so the right one is sent again.
 * If the chip was not waiting, it may run that byte as any instruction, so the longest wait
 * follows.
 */
void s6a00xx_resend_argument(struct s6a00xx_link *link)
{
	if (!link->argument.pending)
		return;

	s6a00xx_send_byte(link, link->argument.rs, link->argument.byte, link->protocol->home_ns);
	link->argument.pending = link->error;
}
