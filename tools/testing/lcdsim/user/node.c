// SPDX-License-Identifier: GPL-2.0
/* The node that describes a simulated panel to the kernel. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

#include "node.h"
#include "spec.h"

static void add_line(const char *name, int line, bool active_low)
{
	char controller[48];

	snprintf(controller, sizeof(controller), "/board%d/gpio", panel.board);
	tree_add_gpio(name, panel.setup.backpack && !panel.is_i2c ? expander_path() : controller,
		      line, active_low);
}

static void add_expander_lines(const struct lcdsim_board *board)
{
	for (int i = 0; i < 4; i++)
		add_line("data-gpios", board->data[i], false);

	add_line("rs-gpios", board->rs, false);
	if (board->rw != LCDSIM_NO_PIN)
		add_line("rw-gpios", board->rw, false);
	add_line("enable-gpios", board->enable, false);
	if (board->light != LCDSIM_NO_PIN)
		add_line("backlight-gpios", board->light, board->lit_when_low);
}

static void add_pin(const char *name, int pin, int usual)
{
	if (pin != usual)
		tree_add_number(name, pin);
}

/* Only what differs from the expander's usual board is named, to try the driver's defaults. */
static void add_backpack(const struct lcdsim_board *board)
{
	bool is_mcp = board->expander == LCDSIM_MCP23008;
	const struct lcdsim_board *usual =
		&lcdsim_boards[is_mcp ? LCDSIM_ADAFRUIT : LCDSIM_YWROBOT];

	if (is_mcp)
		tree_add_string("samsung,backpack-expander", "mcp23008");
	for (int i = 0; i < 4 && memcmp(board->data, usual->data, sizeof(board->data)); i++)
		tree_add_number("samsung,backpack-data-pins", board->data[i]);

	add_pin("samsung,backpack-enable-pin", board->enable, usual->enable);
	if (board->second_enable)
		tree_add_number("samsung,backpack-enable2-pin", ffs(board->second_enable) - 1);
	else
		add_pin("samsung,backpack-rw-pin", board->rw, usual->rw);
	add_pin("samsung,backpack-rs-pin", board->rs, usual->rs);
	add_pin("samsung,backpack-backlight-pin", board->light, usual->light);
	if (board->lit_when_low)
		tree_add_flag("samsung,backpack-backlight-active-low");
}

static void add_plate(void)
{
	static const char * const keys[] = {
		"lcd-select", "lcd-right", "lcd-down", "lcd-up", "lcd-left",
	};

	tree_add_string("samsung,backpack-expander", "mcp23017");
	tree_add_flag("gpio-controller");
	tree_add_number("#gpio-cells", 2);
	for (size_t i = 0; i < sizeof(keys) / sizeof(*keys); i++)
		tree_add_string("gpio-line-names", keys[i]);
}

static void add_i2c(void)
{
	tree_add_number("reg", panel.setup.i2c_address);
	if (lcdsim_boards[panel.setup.backpack].expander == LCDSIM_MCP23017)
		add_plate();
	else if (panel.setup.backpack)
		add_backpack(&lcdsim_boards[panel.setup.backpack]);
	if (panel.light)
		tree_add_string("samsung,backlight-kind", panel.light);
}

static void add_leds(void)
{
	for (int colour = 0; colour < COLOURS && led_path(colour); colour++) {
		tree_add_phandle("leds", led_path(colour));
		tree_add_string("led-names", colour_names[colour]);
	}
}

static void add_parallel(void)
{
	static const int data[] = {
		LCDSIM_LINE_DB0, LCDSIM_LINE_DB0 + 1, LCDSIM_LINE_DB0 + 2, LCDSIM_LINE_DB0 + 3,
		LCDSIM_LINE_DB4, LCDSIM_LINE_DB5, LCDSIM_LINE_DB6, LCDSIM_LINE_DB7,
	};
	bool series_80 = panel.setup.series_80;

	for (int i = 8 - panel.setup.data_lines; i < 8; i++)
		add_line("data-gpios", data[i], false);

	add_line("rs-gpios", LCDSIM_LINE_RS, false);
	add_line(series_80 ? "wr-gpios" : "enable-gpios",
		 series_80 ? LCDSIM_LINE_RW : LCDSIM_LINE_E, series_80);
	if (panel.setup.two_controllers)
		add_line("enable-gpios", LCDSIM_LINE_E2, false);
	if (panel.read_back)
		add_line(series_80 ? "rd-gpios" : "rw-gpios",
			 series_80 ? LCDSIM_LINE_E : LCDSIM_LINE_RW, series_80);
}

static void add_serial(const char *spec)
{
	tree_add_number("reg", 0);
	tree_add_number("spi-max-frequency", 1000000);
	if (!spec_has(spec, "spi-mode0")) {
		tree_add_flag("spi-cpol");
		tree_add_flag("spi-cpha");
	}
	if (models[panel.setup.model].spi_has_rs)
		add_line("rs-gpios", LCDSIM_LINE_RS, false);
}

static void add_extras(const char *spec)
{
	if (panel.read_back)
		tree_add_flag("samsung,read-back");
	if (spec_has(spec, "continuous-row"))
		tree_add_flag("samsung,continuous-row");
	if (panel.setup.top_view) {
		tree_add_flag("samsung,reverse-segments");
		tree_add_flag("samsung,reverse-commons");
	}
	if (spec_has(spec, "cs"))
		add_line("cs-gpios", LCDSIM_LINE_CSB, true);
	if (spec_has(spec, "reset"))
		add_line("reset-gpios", LCDSIM_LINE_RESETB, true);
	if (spec_has(spec, "backlight"))
		add_line("backlight-gpios", LCDSIM_LINE_BACKLIGHT, false);
	if (spec_has(spec, "backlight-device"))
		tree_add_phandle("backlight", "/lamp");
	if (spec_has(spec, "supply"))
		tree_add_phandle("vdd-supply", "/supply");
}

static bool is_for_the_hardware(const char *word)
{
	static const char * const starts[] = {
		"osc=", "rom=", "i2c-", "address=", "backpack=", "rgb=", "light=", "relay=",
	};

	for (size_t i = 0; i < sizeof(starts) / sizeof(*starts); i++)
		if (spec_after(word, starts[i]))
			return true;

	return false;
}

static void edit_property(char *word)
{
	char *value = strchr(word, '=');

	if (word[0] == '-') {
		if (!tree_remove(word + 1))
			rig_fail("the node has no %s", word + 1);
	} else if (!value) {
		if (strchr(word, ','))
			tree_add_flag(word);
	} else if (!is_for_the_hardware(word)) {
		*value++ = '\0';
		tree_remove(word);
		if (isdigit(*value))
			tree_add_number(word, strtoul(value, NULL, 0));
		else if (*value != '@')
			tree_add_string(word, value);
		while (*value == '@' || (*value == ',' && isdigit(value[1])))
			add_line(word, strtol(value + 1, &value, 10), false);
	}
}

void node_describe(const char *spec)
{
	char parent[32] = "/", name[16], *words = strdup(spec);

	if (spec_has(spec, "spi-gpio"))
		snprintf(parent, sizeof(parent), "/bitbang");
	else if (panel.is_spi)
		snprintf(parent, sizeof(parent), "/board%d/spi", panel.board);
	else if (panel.is_i2c)
		snprintf(parent, sizeof(parent), "/board%d/i2c", panel.setup.i2c_board);
	snprintf(name, sizeof(name), panel.is_spi || panel.is_i2c ? "lcd-%c@%x" : "lcd-%c",
		 'a' + panel.board, panel.is_i2c ? panel.setup.i2c_address : 0);

	tree_begin(parent, name);
	tree_add_string("compatible", models[panel.setup.model].compatible);
	tree_add_number("display-width-chars", panel.setup.columns);
	tree_add_number("display-height-chars", panel.setup.rows);

	if (panel.is_spi)
		add_serial(spec);
	else if (panel.is_i2c)
		add_i2c();
	else if (panel.setup.backpack)
		add_expander_lines(&lcdsim_boards[panel.setup.backpack]);
	else
		add_parallel();
	add_extras(spec);
	add_leds();

	for (char *word = strtok(words, " "); word; word = strtok(NULL, " "))
		edit_property(word);
	free(words);

	tree_apply();
}
