// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl reset blanks the text and the icons, frees the glyph slots, and puts every setting back as
 * it was saved, or else as the board starts. Under lcdctl layer it resets only the layer.
 */
#include <endian.h>

#include "light.h"
#include "settings/settings.h"

/* The dimmer is a device of its own, which the driver's reset leaves alone. */
static void reset_dimmer(struct s6a00xx_lcd *lcd)
{
	const char *place = find_place(lcd);
	uint32_t level[2];

	if (place && read_settings(place) && find_setting(BRIGHTNESS))
		return;
	if (s6a00xx_lcd_get(lcd, "dimmer/device/of_node/default-brightness-level", (char *)level,
			    sizeof(level)) == sizeof(*level))
		check_write(lcd, s6a00xx_lcd_set(lcd, DIMMER_LEVEL,
						 format("%u\n", be32toh(*level)), -1));
}

static int run(int count, char **words)
{
	struct s6a00xx_lcd *lcd = open_panel();

	check_write(lcd, s6a00xx_lcd_set(lcd, "reset", "1", -1));
	if (lcd->info.layer || !*lcd->path)
		return status_of_writes();

	reset_dimmer(lcd);
	return restore_settings(lcd);
}

const struct command reset_command = {
	.name = "reset",
	.summary = "clear, free the glyphs, and go back to the saved settings",
	.run = run,
};
