// SPDX-License-Identifier: GPL-2.0
/*
 * Converts between the lists of icons and the icon RAM. A byte holds as many icons
 * as a cell is dots wide. In the 5-dot font, icon 0 is bit 4 and icon 4 is bit 0.
 */
#include "screen.h"

#define ICON_BLINK_BITS		GENMASK(7, 6)
#define ICON_BLINK_ALL		BIT(7)

void s6a00xx_icons_pack(struct s6a00xx_screen *screen)
{
	const struct s6a00xx_layout *layout = &screen->layout;
	unsigned int group = screen->modes.knob[S6A00XX_FONT_WIDTH];
	unsigned int count = s6a00xx_icon_count(screen), icon;

	memset(screen->iconram, 0, sizeof(screen->iconram));

	/* The blink bits act on the whole byte, so only a lit icon may set them. */
	for_each_set_bit(icon, screen->icons, count) {
		u8 *byte = &screen->iconram[icon / group];

		*byte |= BIT(group - 1 - icon % group);
		if (!test_bit(icon, screen->icons_blink))
			continue;

		*byte &= ~ICON_BLINK_BITS;
		*byte |= icon % group == 0 && layout->blink_first ? layout->blink_first :
								    layout->blink_all;
	}

	/* This inverts the whole byte, so it shows even if every icon is dark. */
	for_each_set_bit(icon, screen->icons_reverse, count) {
		screen->iconram[icon / group] &= ~ICON_BLINK_BITS;
		screen->iconram[icon / group] |= layout->blink_reverse;
	}
}

void s6a00xx_icons_unpack(struct s6a00xx_screen *screen, unsigned int byte)
{
	unsigned int group = screen->modes.knob[S6A00XX_FONT_WIDTH];
	u8 bits = screen->iconram[byte];
	bool reverse = screen->layout.blink_reverse &&
		       (bits & ICON_BLINK_BITS) == screen->layout.blink_reverse;
	unsigned int i;

	for (i = 0; i < group && byte * group + i < s6a00xx_icon_count(screen); i++) {
		bool lit = bits & BIT(group - 1 - i);
		bool blinks = bits & (i ? ICON_BLINK_ALL :
					  ICON_BLINK_ALL | screen->layout.blink_first);

		__assign_bit(byte * group + i, screen->icons, lit);
		__assign_bit(byte * group + i, screen->icons_blink, lit && blinks && !reverse);
		__assign_bit(byte * group + i, screen->icons_reverse, reverse);
	}
}
