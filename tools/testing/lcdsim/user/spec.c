// SPDX-License-Identifier: GPL-2.0
/* Turns the words that panel.h describes into the hardware's setup. */
#include <stdio.h>
#include <stdlib.h>

#include "panel.h"
#include "spec.h"

/* spi-gpio never waits, so only a host about this slow keeps to the chips' clock limit. */
#define SLOW_GPIO_NS	300

static void read_size(const char *spec, struct lcdsim_setup *setup)
{
	for (const char *at = spec; at; at = strchr(at + 1, ' '))
		if (sscanf(at, "%hhux%hhu", &setup->columns, &setup->rows) == 2 &&
		    setup->rows <= 4 && setup->columns <= 52)
			return;

	rig_fail("no size up to 52x4 in '%s'", spec);
}

static enum lcdsim_font read_font(const char *spec, enum lcdsim_font usual)
{
	static const char * const words[] = {
		"rom=ascii", "rom=ks0073", "rom=hd44780-a00", "rom=hd44780-a02",
		"rom=cyrillic", "rom=st7066-0b",
	};

	for (size_t font = 0; font < sizeof(words) / sizeof(*words); font++)
		if (spec_has(spec, words[font]))
			return font;
	if (spec_after(spec, "rom="))
		rig_fail("no such ROM in '%s'", spec);

	return usual;
}

static unsigned int read_number(const char *spec, const char *word, unsigned int usual)
{
	const char *value = spec_after(spec, word);

	return value ? strtoul(value, NULL, 0) : usual;
}

/* Returns LCDSIM_MODELS if there is none. */
static enum lcdsim_model find_model(const char *spec)
{
	enum lcdsim_model model = 0;

	while (model < LCDSIM_MODELS && !spec_has(spec, model_name(model)))
		model++;

	return model;
}

static void read_chip(const char *spec, struct lcdsim_setup *setup)
{
	setup->model = find_model(spec);
	if (setup->model == LCDSIM_MODELS)
		rig_fail("no chip in '%s'", spec);

	setup->font = read_font(spec, models[setup->model].font);
	setup->oscillator_hz = read_number(spec, "osc=", models[setup->model].oscillator_hz);
	setup->ie_low = spec_has(spec, "ie-low");
	setup->clear_keeps_address = spec_has(spec, "clone");
	setup->missed_reset = spec_has(spec, "missed-reset");
	setup->early_latch = spec_has(spec, "early-latch");
	setup->switched_supply = spec_has(spec, "supply");
	setup->external_clock = spec_has(spec, "samsung,external-clock");
	setup->external_v0 = !!spec_after(spec, "samsung,power-mode=external");
	setup->external_divider = spec_has(spec, "samsung,power-mode=external");
	setup->five_volts = spec_has(spec, "5v") ||
			    spec_has(spec, "samsung,power-mode=external-vout");
}

static void read_glass(const char *spec, struct lcdsim_setup *setup)
{
	read_size(spec, setup);
	setup->cell_dots = spec_has(spec, "samsung,font-width=6") ? 6 : 5;
	setup->top_view = spec_has(spec, "top-view");
	setup->split_row = setup->model == LCDSIM_S6A0069 && spec_has(spec, "16x1") &&
			   !spec_has(spec, "continuous-row");
	setup->two_controllers = setup->model == LCDSIM_S6A0069 && setup->rows == 4 &&
				 setup->columns > 20;
	setup->seg_pins = !spec_has(spec, "wisechip,sequential-segments") << 4 |
			  spec_has(spec, "wisechip,swap-segment-halves") << 5;

	/* Alone it has 60 segments, and with under four rows each serves two cells. */
	setup->extension = setup->model == LCDSIM_S6A0073 &&
			   (spec_has(spec, "samsung,extension-driver") ||
			    setup->columns * setup->cell_dots > (setup->rows == 4 ? 60 : 120));
}

static enum lcdsim_backpack read_backpack(const char *spec)
{
	for (int board = LCDSIM_NO_BACKPACK + 1; board < LCDSIM_BACKPACKS; board++)
		if (spec_has(spec, backpack_word(board)))
			return board;
	if (spec_after(spec, "backpack="))
		rig_fail("no such backpack in '%s'", spec);

	if (spec_has(spec, "backpack-low-data"))
		return LCDSIM_MJKDZ;

	return spec_has(spec, "backpack") || spec_has(spec, "i2c") ? LCDSIM_YWROBOT :
								     LCDSIM_NO_BACKPACK;
}

static unsigned int usual_address(const struct lcdsim_setup *setup)
{
	if (setup->i2c_native)
		return models[setup->model].i2c_address ?: 0x3c;
	if (!setup->backpack)
		return 0;

	return lcdsim_boards[setup->backpack].expander == LCDSIM_PCF8574 ? 0x27 : 0x20;
}

static void read_light(const char *spec, struct lcdsim_setup *setup)
{
	setup->rgb_address = read_number(spec, "rgb=", 0);

	for (const struct light *light = lights; light->kind; light++) {
		char word[32];

		snprintf(word, sizeof(word), "light=%s", light->kind);
		if (spec_has(spec, word) || (setup->i2c_native && light->chip == LCDSIM_PCA9633 &&
					     light->address == setup->rgb_address)) {
			setup->light = light->chip;
			setup->rgb_address = light->address;
			panel.light = light->kind;
			return;
		}
	}
	if (spec_after(spec, "light="))
		rig_fail("no such light in '%s'", spec);
}

static void read_i2c(const char *spec, struct lcdsim_setup *setup)
{
	setup->i2c_native = spec_has(spec, "i2c-native");
	setup->backpack = read_backpack(spec);
	setup->fet_light = spec_has(spec, "fet-light");
	panel.is_i2c = setup->i2c_native || (setup->backpack && !spec_has(spec, "i2c"));

	setup->i2c_address = read_number(spec, "address=", usual_address(setup));
	read_light(spec, setup);
	setup->relay_address = read_number(spec, "relay=", 0);
	setup->i2c_board = read_number(spec, "i2c-board=", panel.board);
	setup->i2c_hz = read_number(spec, "i2c-hz=", 100000);
	setup->i2c_hides_rate = spec_has(spec, "hidden-rate");
	setup->i2c_longest = read_number(spec, "i2c-longest=", 0);
	setup->i2c_adapter = spec_has(spec, "smbus-bytes") ? LCDSIM_SMBUS_WITHOUT_BLOCKS :
			     spec_has(spec, "smbus") ? LCDSIM_SMBUS :
			     spec_has(spec, "cp2112") ? LCDSIM_CP2112 : LCDSIM_PLAIN_I2C;
}

static void read_bus(const char *spec, struct lcdsim_setup *setup)
{
	read_i2c(spec, setup);
	panel.is_spi = spec_has(spec, "spi") || spec_has(spec, "spi-mode0") ||
		       spec_has(spec, "spi-gpio");
	panel.read_back = spec_has(spec, "read-back");
	setup->data_lines = panel.is_spi || setup->i2c_native ? 1 :
			    spec_after(spec, "8bit") ? 8 : 4;
	setup->series_80 = spec_has(spec, "4bit-80") || spec_has(spec, "8bit-80");
	setup->no_chip_select = spec_has(spec, "no-cs");
	setup->tapped = spec_has(spec, "tapped");
	setup->gpio_ns = spec_has(spec, "spi-gpio") ? SLOW_GPIO_NS : 0;
	setup->posted_gpio = spec_has(spec, "posted");
	setup->spi_hides_rate = spec_has(spec, "hidden-rate");
	setup->spi_idle_clock = spec_has(spec, "idle-clock");
	setup->spi_late = spec_has(spec, "late-polarity");
	setup->swift = spec_has(spec, "swift");
}

void spec_read(const char *spec)
{
	const char *module = spec;

	/* The simulator always has a chip, so without a panel an idle one sits on GPIO lines. */
	panel.is_absent = spec_has(spec, "empty") ||
			  (spec_after(spec, "relay=") && find_model(spec) == LCDSIM_MODELS);
	if (panel.is_absent)
		module = "s6a0069 16x2";

	read_chip(module, &panel.setup);
	read_glass(module, &panel.setup);
	read_bus(spec, &panel.setup);
}
