// SPDX-License-Identifier: GPL-2.0
/* The parts round a panel that have nodes of their own. */
#include <stdio.h>
#include <string.h>

#include "node.h"

const char * const colour_names[COLOURS] = { "red", "green", "blue" };

static enum lcdsim_expander expander(void)
{
	return lcdsim_boards[panel.setup.backpack].expander;
}

const char *expander_path(void)
{
	static char path[48];

	snprintf(path, sizeof(path), "/board%d/i2c/expander@%x", panel.setup.i2c_board,
		 panel.setup.i2c_address);
	return panel.setup.backpack && !panel.is_i2c ? path : NULL;
}

static const char *leds_path(void)
{
	static char path[48];

	if (panel.light && panel.is_i2c)
		return NULL;

	if (panel.setup.rgb_address)
		snprintf(path, sizeof(path), "/board%d/i2c/leds@%x", panel.setup.i2c_board,
			 panel.setup.rgb_address);
	else if (expander() == LCDSIM_MCP23017 && expander_path())
		snprintf(path, sizeof(path), "/leds-%c", 'a' + panel.board);
	else
		return NULL;

	return path;
}

const char *led_path(int colour)
{
	static char path[64];

	if (!leds_path())
		return NULL;

	snprintf(path, sizeof(path), "%s/led-%s", leds_path(), colour_names[colour]);
	return path;
}

static void begin_at(const char *path)
{
	const char *name = strrchr(path, '/') + 1;

	tree_begin(name == path + 1 ? "/" : strndupa(path, name - 1 - path), name);
}

static void describe_expander(void)
{
	static const char * const compatibles[] = {
		[LCDSIM_PCF8574] = "nxp,pcf8574",
		[LCDSIM_MCP23008] = "microchip,mcp23008",
		[LCDSIM_MCP23017] = "microchip,mcp23017",
	};

	begin_at(expander_path());
	tree_add_string("compatible", compatibles[expander()]);
	tree_add_number("reg", panel.setup.i2c_address);
	tree_add_flag("gpio-controller");
	tree_add_number("#gpio-cells", 2);
	tree_export();
	tree_apply();
}

/* Their names in /sys/class/leds end in board1:red and so on. */
static void describe_leds(void)
{
	char compatible[48] = "gpio-leds";

	if (panel.light)
		snprintf(compatible, sizeof(compatible), "pimoroni,%s-backlight", panel.light);
	else if (panel.setup.rgb_address)
		snprintf(compatible, sizeof(compatible), "nxp,pca9633");

	begin_at(leds_path());
	tree_add_string("compatible", compatible);
	if (panel.setup.rgb_address) {
		tree_add_number("reg", panel.setup.rgb_address);
		tree_add_number("#address-cells", 1);
		tree_add_number("#size-cells", 0);
	}

	for (int colour = 0; colour < COLOURS; colour++) {
		char label[32];

		snprintf(label, sizeof(label), "board%d:%s", panel.board, colour_names[colour]);
		tree_child(basename(led_path(colour)));
		tree_add_string("label", label);
		if (panel.setup.rgb_address)
			tree_add_number("reg", 2 - colour);
		else
			tree_add_gpio("gpios", expander_path(), LCDSIM_PLATE_RED + colour, true);
		tree_export();
	}
	tree_apply();
}

void parts_describe(void)
{
	if (expander_path())
		describe_expander();
	if (leds_path())
		describe_leds();
}
