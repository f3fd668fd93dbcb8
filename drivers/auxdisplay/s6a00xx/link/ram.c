// SPDX-License-Identifier: GPL-2.0
/* Sends the runs of RAM that changed, and reads RAM back. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "link.h"

/*
 * The most unchanged bytes that are sent again to join two runs. Several glyphs
 * often change at once, and their blank rows would split a run many times.
 */
static const u8 longest_gap[] = { [S6A00XX_CGRAM] = 7, [S6A00XX_ICONRAM] = 2, [S6A00XX_DDRAM] = 2 };

/* Divides DDRAM into @lines lines of @cells cells, whose first addresses are @stride apart. */
void s6a00xx_set_ddram_lines(struct s6a00xx_link *link, unsigned int lines, unsigned int cells,
			     unsigned int stride)
{
	unsigned int cell;

	link->ddram_width = cells;
	link->line_stride = stride;
	link->lines = lines;
	link->cells = lines * cells;
	for (cell = 0; cell < link->cells; cell++)
		link->place[cell] = cell;
}

/*
 * Cuts an image of @cells into pieces of @piece_cells, and deals them out to the
 * lines of DDRAM in turn. With two lines, piece 2 comes after piece 0 on line 0.
 */
void s6a00xx_interleave(struct s6a00xx_link *link, unsigned int cells, unsigned int piece_cells)
{
	unsigned int cell, piece;

	link->cells = cells;
	for (cell = 0; cell < cells; cell++) {
		piece = cell / piece_cells;
		link->place[cell] = piece % link->lines * link->ddram_width +
				    piece / link->lines * piece_cells + cell % piece_cells;
	}
}

/* Rotates each line by @places cells to the right, wrapping round at its end. */
void s6a00xx_rotate_lines(struct s6a00xx_link *link, unsigned int places)
{
	unsigned int cell, ddram_width = link->ddram_width;

	if (link->place[0] == places)
		return;

	for (cell = 0; cell < link->cells; cell++)
		link->place[cell] = rounddown(cell, ddram_width) + (cell + places) % ddram_width;
}

/* Makes the next update send every byte of every RAM. */
void s6a00xx_invalidate_ram(struct s6a00xx_link *link)
{
	link->shown.ram_known = false;
}

static const u8 ram_offset[S6A00XX_RAMS] = {
	[S6A00XX_CGRAM] = offsetof(struct s6a00xx_rams, cgram),
	[S6A00XX_ICONRAM] = offsetof(struct s6a00xx_rams, iconram),
	[S6A00XX_DDRAM] = offsetof(struct s6a00xx_rams, ddram),
};

static const u8 *shown_ram(const struct s6a00xx_link *link, enum s6a00xx_ram_id id)
{
	return (const u8 *)&link->shown.ram + ram_offset[id];
}

static unsigned int size_of(const struct s6a00xx_link *link, enum s6a00xx_ram_id id)
{
	return id == S6A00XX_DDRAM ? link->lines * link->ddram_width : link->protocol->ram[id].size;
}

/*
 * Returns the offset at which a run from @offset must end, because the chip's address
 * counter would not advance to the right byte.
 */
static unsigned int run_limit(const struct s6a00xx_link *link, enum s6a00xx_ram_id id,
			      unsigned int offset)
{
	if (id == S6A00XX_DDRAM && link->protocol->has_longer_lines)
		return rounddown(offset, link->ddram_width) + link->ddram_width;
	if (id == S6A00XX_DDRAM && s6a00xx_has_halves(link))
		return rounddown(offset, S6A00XX_HALF_CELLS) + S6A00XX_HALF_CELLS;

	return size_of(link, id);
}

static u8 address_instruction(const struct s6a00xx_link *link, enum s6a00xx_ram_id id,
			      unsigned int offset)
{
	if (s6a00xx_has_halves(link))
		offset %= S6A00XX_HALF_CELLS;
	if (id == S6A00XX_DDRAM)
		offset = offset / link->ddram_width * link->line_stride +
			 offset % link->ddram_width;

	return link->protocol->ram[id].address + offset;
}

static void seek(struct s6a00xx_link *link, enum s6a00xx_ram_id id, unsigned int offset)
{
	s6a00xx_send(link, link->protocol->ram[id].page, address_instruction(link, id, offset));
	link->shown.address_ram = id;
	link->shown.address = offset;
}

static bool sends_runs(const struct s6a00xx_link *link)
{
	return link->bus->ops->stream || link->bus->ops->write_run;
}

/* Returns the offset of the first byte from @at on that must be sent, or else @limit. */
static unsigned int next_change(const struct s6a00xx_link *link, enum s6a00xx_ram_id id,
				const u8 *next, unsigned int at, unsigned int limit)
{
	const u8 *shown = shown_ram(link, id);

	if (!link->shown.ram_known)
		return at;

	while (at < limit && next[at] == shown[at])
		at++;

	return at;
}

/*
 * Returns the end of the run of changed bytes that begins at @start. If the bus sends a
 * run as one transfer, resending a few unchanged bytes is quicker than starting a new
 * run. On any other bus, it is quicker to skip them with a new address.
 */
static unsigned int end_of_run(const struct s6a00xx_link *link, enum s6a00xx_ram_id id,
			       const u8 *next, unsigned int start)
{
	unsigned int gap = sends_runs(link) ? longest_gap[id] : 0;
	unsigned int limit = run_limit(link, id, start);
	const u8 *shown = shown_ram(link, id);
	unsigned int at, end = start + 1;

	if (!link->shown.ram_known)
		return limit;

	for (at = end; at < limit && at <= end + gap; at++)
		if (next[at] != shown[at])
			end = at + 1;

	return end;
}

/* Each run gets an address even if the counter is there, since noise may have moved it. */
static void update_ram(struct s6a00xx_link *link, enum s6a00xx_ram_id id, const u8 *next)
{
	unsigned int size = size_of(link, id);
	unsigned int start, end = 0;

	while ((start = next_change(link, id, next, end, size)) < size) {
		end = end_of_run(link, id, next, start);
		s6a00xx_select_page(link, link->protocol->ram[id].page);
		s6a00xx_send_run(link, address_instruction(link, id, start), next + start,
				 end - start);
		link->shown.address_ram = id;
		link->shown.address = end < run_limit(link, id, start) ? end : S6A00XX_UNKNOWN;
	}

	memcpy((u8 *)&link->shown.ram + ram_offset[id], next, size);
}

/* How far one half of a 40x4 has been sent. Bytes from @at to @run_end need no new address. */
struct progress {
	unsigned int at;
	unsigned int run_end;
};

/* Sends the next byte to one half, or its next run if the bus can. Returns false if it is done. */
static bool take_turn(struct s6a00xx_link *link, const u8 *next, unsigned int half,
		      struct progress *sent)
{
	unsigned int limit = (half + 1) * S6A00XX_HALF_CELLS;
	u8 address;

	sent->at = next_change(link, S6A00XX_DDRAM, next, sent->at, limit);
	if (sent->at == limit)
		return false;

	s6a00xx_select_halves(link, BIT(half));
	if (sent->at < sent->run_end) {
		s6a00xx_send_byte(link, true, next[sent->at++], link->protocol->data_ns);
		return true;
	}

	address = address_instruction(link, S6A00XX_DDRAM, sent->at);
	sent->run_end = end_of_run(link, S6A00XX_DDRAM, next, sent->at);
	link->shown.address = S6A00XX_UNKNOWN;
	if (sends_runs(link)) {
		s6a00xx_send_run(link, address, next + sent->at, sent->run_end - sent->at);
		sent->at = sent->run_end;
	} else {
		s6a00xx_send_on_any_page(link, address);
	}

	return true;
}

/* The controllers take turns, so each does its work while the other is being written. */
static void update_halves(struct s6a00xx_link *link, const u8 *next)
{
	struct progress upper = {}, lower = { .at = S6A00XX_HALF_CELLS };
	bool more;

	s6a00xx_select_page(link, link->protocol->ram[S6A00XX_DDRAM].page);
	do {
		more = take_turn(link, next, 0, &upper);
		more |= take_turn(link, next, 1, &lower);
	} while (more);

	s6a00xx_select_halves(link, S6A00XX_BOTH);
	memcpy(link->shown.ram.ddram, next, size_of(link, S6A00XX_DDRAM));
}

/* Leaves the address at the cursor, or at least in DDRAM, where noise does least harm. */
void s6a00xx_update_rams(struct s6a00xx_link *link, const struct s6a00xx_image *image)
{
	int cursor = image->cursor_cell < 0 ? -1 : link->place[image->cursor_cell];
	struct s6a00xx_shown *shown = &link->shown;
	u8 ddram[S6A00XX_MAX_RAM];
	unsigned int cell;

	memset(ddram, ' ', sizeof(ddram));
	for (cell = 0; cell < link->cells; cell++)
		ddram[link->place[cell]] = image->ram.ddram[cell];

	/* Glyphs go first, so that no cell shows a glyph that is still to be drawn. */
	update_ram(link, S6A00XX_CGRAM, image->ram.cgram);
	update_ram(link, S6A00XX_ICONRAM, image->ram.iconram);
	if (s6a00xx_has_halves(link))
		update_halves(link, ddram);
	else
		update_ram(link, S6A00XX_DDRAM, ddram);
	shown->ram_known = true;

	if (shown->address_ram != S6A00XX_DDRAM || (cursor >= 0 && shown->address != cursor))
		seek(link, S6A00XX_DDRAM, max(cursor, 0));
}

/*
 * Bits that the RAM does not store are filled in from what was sent. On a 40x4, @first_half
 * is the controller to read. DDRAM spans both, so its read goes on into the lower one.
 */
static void fetch_in_chip_order(struct s6a00xx_link *link, enum s6a00xx_ram_id id,
				unsigned int first_half, u8 *bytes)
{
	const struct s6a00xx_ram *ram = &link->protocol->ram[id];
	unsigned int i, count, size = size_of(link, id);

	if (!size)
		return;

	for (i = 0; i < size; i += count) {
		count = min_not_zero(run_limit(link, id, i) - i, link->bus->longest_read);
		s6a00xx_select_halves(link, first_half << (i / S6A00XX_HALF_CELLS));
		seek(link, id, i);
		s6a00xx_fetch_data(link, bytes + i, count);
	}
	s6a00xx_select_halves(link, S6A00XX_BOTH);

	for (i = 0; i < size; i++)
		bytes[i] = (bytes[i] & ram->bits) | (shown_ram(link, id)[i] & ~ram->bits);

	/* A chip may not shift properly after a read of CGRAM or icons, so address DDRAM again. */
	seek(link, S6A00XX_DDRAM, 0);
}

/* Fills S6A00XX_MAX_RAM @bytes, in the order of an image. */
void s6a00xx_fetch_ram(struct s6a00xx_link *link, enum s6a00xx_ram_id id, u8 *bytes)
{
	u8 stored[S6A00XX_MAX_RAM] = {};
	unsigned int i;

	/* The chip's present mode may have no address for some of the cells. */
	memcpy(stored, shown_ram(link, id),
	       id == S6A00XX_DDRAM ? sizeof(stored) : size_of(link, id));
	fetch_in_chip_order(link, id, S6A00XX_UPPER, stored);
	for (i = 0; i < S6A00XX_MAX_RAM; i++)
		bytes[i] = stored[id == S6A00XX_DDRAM ? link->place[i] : i];
}

static bool reads_right(struct s6a00xx_link *link, enum s6a00xx_ram_id id, unsigned int first_half)
{
	u8 stored[S6A00XX_MAX_RAM] = {};

	fetch_in_chip_order(link, id, first_half, stored);

	return !link->error && !memcmp(stored, shown_ram(link, id), size_of(link, id));
}

bool s6a00xx_ram_is_intact(struct s6a00xx_link *link)
{
	enum s6a00xx_ram_id id;

	for (id = 0; id < S6A00XX_RAMS; id++)
		if (!reads_right(link, id, S6A00XX_UPPER))
			return false;

	return !s6a00xx_has_halves(link) || reads_right(link, S6A00XX_CGRAM, S6A00XX_LOWER);
}
