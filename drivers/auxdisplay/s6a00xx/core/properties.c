// SPDX-License-Identifier: GPL-2.0
/* Reads the firmware node. If the node cannot work, probe fails with one message that says why. */
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

/* The S6A0069 needs 40 ms at 270 kHz, so 87 at the slowest clock. */
#define USUAL_POWER_ON_US	100000

static const struct s6a00xx_chip * const chips[] = { S6A00XX_CHIPS };

static int refuse_foreign_properties(struct s6a00xx_controller *ctl)
{
	const char * const *name;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(chips); i++)
		for (name = chips[i]->properties; *name; name++)
			if (device_property_present(ctl->dev, *name) &&
			    match_string(ctl->chip->properties, -1, *name) < 0)
				return s6a00xx_refuse(ctl,
						      "%s is not allowed on the %s; the %s has it\n",
						      *name, ctl->chip->name, chips[i]->name);

	return 0;
}

static int set_up_link(struct s6a00xx_controller *ctl)
{
	struct s6a00xx_link *link = &ctl->link;

	link->protocol = &ctl->chip->protocol;
	link->oscillator_hz = ctl->chip->slowest_hz ?: link->protocol->nominal_hz;
	link->read_back = device_property_read_bool(ctl->dev, "samsung,read-back");
	link->bus->power_on_us = ctl->chip->power_on_us ?: USUAL_POWER_ON_US;

	if (s6a00xx_has_halves(link) && !ctl->chip->comes_in_pairs)
		return s6a00xx_refuse(ctl, "a second enable line is not allowed on the %s\n",
				      ctl->chip->name);
	if (link->read_back && link->bus->width == 1 && ctl->chip->port.serial_write_only)
		return s6a00xx_refuse(ctl, "samsung,read-back needs a parallel bus on the %s\n",
				      ctl->chip->name);
	if (link->read_back && link->bus->cannot_read)
		return s6a00xx_refuse(ctl, "samsung,read-back needs %s\n", link->bus->cannot_read);

	/* The range is what the datasheets allow for an external clock. */
	return s6a00xx_read_number(ctl, "samsung,oscillator-hz", 125000, 410000,
				   &link->oscillator_hz);
}

static int choose_bank(struct s6a00xx_controller *ctl, enum s6a00xx_rom rom, u32 *bank)
{
	for (*bank = 0; *bank < S6A00XX_MAX_ROM_BANKS; ++*bank)
		if (ctl->chip->bank_has[*bank] & BIT(rom))
			return 0;

	return s6a00xx_refuse(ctl, "samsung,character-rom: the %s has no %s font; %s\n",
			      ctl->chip->name, s6a00xx_rom_words[rom], "use samsung,rom-bank");
}

/*
 * Most chips are sold with one of several ROMs, and samsung,character-rom says which this
 * one has. On a chip with several known ROM banks, it chooses the bank instead. "ascii"
 * suits any chip.
 */
static int read_character_rom(struct s6a00xx_controller *ctl, u32 *bank)
{
	u32 rom = U32_MAX;
	unsigned int i;
	int ret;

	ret = s6a00xx_read_word(ctl, "samsung,character-rom", s6a00xx_rom_words,
				s6a00xx_rom_word_count, &rom);
	if (ret || rom == U32_MAX)
		return ret;

	if (ctl->chip->bank_has[0] && rom != S6A00XX_ROM_ASCII)
		return choose_bank(ctl, rom, bank);

	for (i = 0; i < S6A00XX_MAX_ROM_BANKS; i++)
		ctl->layout.rom[i] = rom;

	return 0;
}

static int read_font(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	u32 bank = 0;
	int ret;

	if (!ctl->layout.max_rom_bank && device_property_present(ctl->dev, "samsung,rom-bank"))
		return s6a00xx_refuse(ctl, "samsung,rom-bank is not allowed: the %s has one font\n",
				      ctl->chip->name);

	ret = read_character_rom(ctl, &bank);
	if (ret)
		return ret;

	ret = s6a00xx_read_number(ctl, "samsung,rom-bank", 0, ctl->layout.max_rom_bank, &bank);
	if (ret)
		return ret;

	start->knob[S6A00XX_ROM_BANK] = bank;
	return 0;
}

int s6a00xx_read_properties(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	struct s6a00xx_layout *layout = &ctl->layout;
	const struct s6a00xx_chip *chip = ctl->chip;
	enum s6a00xx_ram_id id;
	int ret;

	ctl->board = devm_kzalloc(ctl->dev, chip->board_size, GFP_KERNEL);
	if (!ctl->board)
		return -ENOMEM;

	*layout = chip->layout;
	layout->knobs |= BIT(S6A00XX_DARK_AT_SHUTDOWN) | BIT(S6A00XX_USER_GLYPHS);
	start->display = true;
	start->knob[S6A00XX_FONT_WIDTH] = 5;

	ret = refuse_foreign_properties(ctl);
	if (ret)
		return ret;

	ret = set_up_link(ctl);
	if (ret)
		return ret;

	ret = chip->probe(ctl, start);
	if (ret)
		return ret;

	ret = read_font(ctl, start);
	if (ret)
		return ret;

	for (id = 0; id < S6A00XX_RAMS; id++)
		layout->ram_size[id] = chip->protocol.ram[id].size;
	layout->ram_size[S6A00XX_DDRAM] = ctl->link.cells;
	layout->glyph_slots = layout->ram_size[S6A00XX_CGRAM] / S6A00XX_GLYPH_ROWS;
	start->knob[S6A00XX_SHIFT_ROWS] = GENMASK(layout->lines - 1, 0);

	return 0;
}
