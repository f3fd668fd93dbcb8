// SPDX-License-Identifier: GPL-2.0
/* Lines, double height, mirrors and ROMs of the SSD1803A and the US2066. */
#include <linux/bitfield.h>
#include <linux/property.h>

#include "ssd1803-common.h"

#define FUNCTION_DOUBLE_HEIGHT	BIT(2)	/* DH */
#define FUNCTION_RE		BIT(1)

/* With RE set. */
#define FUNCTION_BLINK		BIT(2)
#define FUNCTION_REVERSE	BIT(0)
#define DIRECTION		0x04
#define DIRECTION_COMMONS_UP	BIT(1)	/* BDC; modules are upright with it set */
#define DIRECTION_SEGMENTS_UP	BIT(0)	/* BDS; and with this one clear */
#define HEIGHT			0x10
#define HEIGHT_FORMAT		GENMASK(3, 2)
#define HEIGHT_BIAS		BIT(1)
#define HEIGHT_SHIFT		BIT(0)	/* DH': display shift in place of dot scroll */
#define ROM_BANK		GENMASK(3, 2)

/* For each value of the bits UD2 and UD1, the mask of the rows that are twice as tall. */
static const u8 double_heights[] = { BIT(2), BIT(1), BIT(0) | BIT(1), BIT(0) };

static const struct s6a00xx_limits limits = {
	"1 to 4", .columns = { { 20, 20, 20, 20 }, { 16, 16, 16, 16 } },
};

int s6a00xx_ssd1803_probe(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start)
{
	struct s6a00xx_layout *layout = &ctl->layout;
	struct device *dev = ctl->dev;
	u32 font_width = 5;
	unsigned int i;
	int ret;

	ret = s6a00xx_read_number(ctl, "samsung,font-width", 5, 6, &font_width);
	if (ret)
		return ret;

	ret = s6a00xx_read_size(ctl, &limits, font_width == 6);
	if (ret)
		return ret;

	s6a00xx_set_lines(ctl, layout->rows, layout->line_cells, layout->rows > 2 ? 0x20 : 0x40);

	/* A format is allowed where its tall rows fit the glass. */
	for (i = 0; i < ARRAY_SIZE(double_heights); i++)
		if (fls(double_heights[i]) + hweight8(double_heights[i]) <= layout->rows)
			layout->double_heights |= BIT(double_heights[i]);
	if (layout->double_heights)
		layout->knobs |= BIT(S6A00XX_DOUBLE_HEIGHT_ROWS);

	start->knob[S6A00XX_FONT_WIDTH] = font_width;
	start->knob[S6A00XX_MIRROR_X] = device_property_read_bool(dev, "samsung,reverse-segments");
	start->knob[S6A00XX_MIRROR_Y] = device_property_read_bool(dev, "samsung,reverse-commons");
	return 0;
}

u8 s6a00xx_ssd1803_function(const struct s6a00xx_controller *ctl, enum s6a00xx_page page)
{
	const u8 *knob = ctl->next.modes.knob;
	u8 function = function_for_bus(ctl) | (ctl->layout.rows % 2 ? 0 : FUNCTION_LINES);

	if (page == S6A00XX_BASIC)
		return function | (knob[S6A00XX_DOUBLE_HEIGHT_ROWS] ? FUNCTION_DOUBLE_HEIGHT : 0);

	return function | FUNCTION_RE | (knob[S6A00XX_GLYPH_BLINK] ? FUNCTION_BLINK : 0) |
	       (knob[S6A00XX_REVERSE] ? FUNCTION_REVERSE : 0);
}

void s6a00xx_ssd1803_set_with_data(struct s6a00xx_controller *ctl, unsigned int reg, u8 instruction,
				   u8 argument)
{
	if (!s6a00xx_cache_update(&ctl->link, reg, argument))
		return;

	s6a00xx_select_page(&ctl->link, S6A00XX_EXTENDED);
	s6a00xx_send_pair(&ctl->link, instruction, true, argument);
}

static u8 height_format(u8 rows)
{
	u8 format = 0;

	while (format < ARRAY_SIZE(double_heights) - 1 && double_heights[format] != rows)
		format++;

	return format;
}

/*
 * The chip drives 20 columns. A mirrored glass with only 16 shows the last 16 of
 * them, so the text moves along each line by the 4 that are not seen.
 */
static void place_cells(struct s6a00xx_controller *ctl)
{
	const struct s6a00xx_modes *modes = &ctl->next.modes;
	const struct s6a00xx_layout *layout = &ctl->layout;
	bool wide = s6a00xx_wide_font(modes);
	unsigned int unseen = 0;

	if (modes->knob[S6A00XX_MIRROR_X])
		unseen = limits.columns[wide][0] - layout->columns[wide];

	s6a00xx_rotate_lines(&ctl->link, unseen);
}

/*
 * Brings a chip on an unknown page to a known one. The function set that clears IS also
 * sets double height, which is forbidden until the number of lines and the double-height
 * format are right. So the lines are set first, on the extended page, where IS does not
 * matter. Four lines allow any format. With fewer, double height stays off until the caller
 * has set the format.
 */
static void find_page(struct s6a00xx_controller *ctl)
{
	u8 basic = s6a00xx_ssd1803_function(ctl, S6A00XX_BASIC);
	struct s6a00xx_link *link = &ctl->link;

	/* A chip that is waiting for an argument swallows this, so it is sent twice. */
	s6a00xx_send_on_any_page(link, s6a00xx_ssd1803_function(ctl, S6A00XX_EXTENDED));
	s6a00xx_assume_page(link, S6A00XX_EXTENDED);
	s6a00xx_update_extended(ctl);
	s6a00xx_assume_page(link, S6A00XX_UNKNOWN);

	if (ctl->layout.rows < 4)
		s6a00xx_set_selector(link, S6A00XX_BASIC, basic & ~FUNCTION_DOUBLE_HEIGHT);
}

void s6a00xx_ssd1803_update_modes(struct s6a00xx_controller *ctl, bool cold, bool high_bias_bit)
{
	u8 basic = s6a00xx_ssd1803_function(ctl, S6A00XX_BASIC);
	const u8 *knob = ctl->next.modes.knob;
	struct s6a00xx_link *link = &ctl->link;

	s6a00xx_set_selector(link, S6A00XX_BASIC, basic);
	s6a00xx_set_selector(link, S6A00XX_EXTENDED,
			     s6a00xx_ssd1803_function(ctl, S6A00XX_EXTENDED));

	if (!s6a00xx_page_is_known(link))
		find_page(ctl);
	if (cold)
		s6a00xx_set(link, REG_DISPLAY, S6A00XX_BASIC, DISPLAY);

	s6a00xx_update_extended(ctl);
	s6a00xx_set(link, REG_HEIGHT, S6A00XX_EXTENDED,
		    HEIGHT | (high_bias_bit ? HEIGHT_BIAS : 0) |
		    FIELD_PREP(HEIGHT_FORMAT, height_format(knob[S6A00XX_DOUBLE_HEIGHT_ROWS])) |
		    (is_shifted(ctl->next.shift) ? HEIGHT_SHIFT : 0));
	s6a00xx_set_selector(link, S6A00XX_BASIC, basic);

	s6a00xx_set(link, REG_DIRECTION, S6A00XX_EXTENDED,
		    DIRECTION | (knob[S6A00XX_MIRROR_Y] ? 0 : DIRECTION_COMMONS_UP) |
		    (knob[S6A00XX_MIRROR_X] ? DIRECTION_SEGMENTS_UP : 0));
	s6a00xx_ssd1803_set_with_data(ctl, REG_ROM, SELECT_ROM,
				      FIELD_PREP(ROM_BANK, knob[S6A00XX_ROM_BANK]));
}

void s6a00xx_ssd1803_update_rows(struct s6a00xx_controller *ctl)
{
	static const struct s6a00xx_row_switches switches = { S6A00XX_SPECIAL_EXTENDED, 1 };

	place_cells(ctl);
	s6a00xx_update_rows(ctl, &switches);
}

/* The display is off in power-down. */
void s6a00xx_ssd1803_update_display(struct s6a00xx_controller *ctl)
{
	const struct s6a00xx_modes *modes = &ctl->next.modes;

	s6a00xx_set(&ctl->link, REG_DISPLAY, S6A00XX_BASIC,
		    display_control(modes) & ~(modes->knob[S6A00XX_POWER_DOWN] ? DISPLAY_ON : 0));
}
