// SPDX-License-Identifier: GPL-2.0
/* Reads what the nodes of several chips have in common. */
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "chip.h"

int s6a00xx_read_number(struct s6a00xx_controller *ctl, const char *name, u32 low, u32 high,
			u32 *value)
{
	if (!device_property_present(ctl->dev, name))
		return 0;

	if (device_property_read_u32(ctl->dev, name, value) || *value < low || *value > high)
		return s6a00xx_refuse(ctl, "%s must be %u %s %u\n", name, low,
				      high == low + 1 ? "or" : "to", high);

	return 0;
}

static const char *separator(unsigned int i, unsigned int count)
{
	return !i ? "" : i == count - 1 ? " or " : ", ";
}

/* @choices may be in any order. The error message lists them sorted. */
int s6a00xx_read_choice(struct s6a00xx_controller *ctl, const char *name, const u32 *choices,
			unsigned int count, u32 *index)
{
	u32 value = 0, listed = 0;
	unsigned int i, j;
	char list[96];
	int len = 0;

	if (!device_property_present(ctl->dev, name))
		return 0;

	device_property_read_u32(ctl->dev, name, &value);
	for (*index = 0; *index < count; ++*index)
		if (choices[*index] == value)
			return 0;

	for (i = 0; i < count; i++, listed = value) {
		for (value = U32_MAX, j = 0; j < count; j++)
			if (choices[j] > listed)
				value = min(value, choices[j]);
		len += scnprintf(list + len, sizeof(list) - len, "%s%u", separator(i, count),
				 value);
	}

	return s6a00xx_refuse(ctl, "%s must be %s\n", name, list);
}

int s6a00xx_read_word(struct s6a00xx_controller *ctl, const char *name, const char * const *words,
		      unsigned int count, u32 *index)
{
	const char *word = "";
	unsigned int i;
	char list[96];
	int len = 0;

	if (!device_property_present(ctl->dev, name))
		return 0;

	device_property_read_string(ctl->dev, name, &word);
	*index = match_string(words, count, word);
	if (*index < count)
		return 0;

	for (i = 0; i < count; i++)
		len += scnprintf(list + len, sizeof(list) - len, "%s%s", separator(i, count),
				 words[i]);

	return s6a00xx_refuse(ctl, "%s must be %s\n", name, list);
}

/* Sets the contrast that the panel starts with, which is @usual unless the node gives one. */
int s6a00xx_read_contrast(struct s6a00xx_controller *ctl, struct s6a00xx_modes *start, u32 usual)
{
	u32 contrast = usual;
	int ret;

	ret = s6a00xx_read_number(ctl, "samsung,contrast", 0, ctl->layout.max_contrast, &contrast);
	if (ret)
		return ret;

	start->knob[S6A00XX_CONTRAST] = contrast;
	return 0;
}

int s6a00xx_read_supplies(struct s6a00xx_controller *ctl,
			  const struct s6a00xx_supply_choices *choices,
			  struct s6a00xx_supplies *supplies)
{
	int ret;

	ret = s6a00xx_read_number(ctl, "samsung,bias", 4, choices->max_bias, &supplies->bias);
	if (ret)
		return ret;

	ret = s6a00xx_read_word(ctl, "samsung,power-mode", choices->power_modes,
				choices->power_mode_count, &supplies->power_mode);
	if (ret)
		return ret;

	return s6a00xx_read_choice(ctl, "samsung,regulator-ratio-percent", choices->ratios,
				   choices->ratio_count, &supplies->ratio);
}

/* The node counts columns in the font that the panel starts with. */
int s6a00xx_read_size(struct s6a00xx_controller *ctl, const struct s6a00xx_limits *limits,
		      bool wide)
{
	struct s6a00xx_layout *layout = &ctl->layout;
	u32 rows = 0, columns = 0;
	unsigned int font;

	device_property_read_u32(ctl->dev, "display-height-chars", &rows);
	if (rows < 1 || rows > S6A00XX_MAX_ROWS || !limits->columns[0][rows - 1])
		return s6a00xx_refuse(ctl, "display-height-chars must be %s on the %s\n",
				      limits->row_choices, ctl->chip->name);

	device_property_read_u32(ctl->dev, "display-width-chars", &columns);
	if (columns < 1 || columns > limits->columns[wide][rows - 1])
		return s6a00xx_refuse(ctl,
				      "%s must be 1 to %u on the %s with %u %s of %u-dot cells\n",
				      "display-width-chars", limits->columns[wide][rows - 1],
				      ctl->chip->name, rows, rows == 1 ? "row" : "rows", 5 + wide);

	/*
	 * The glass is a fixed number of dots wide, so fewer columns fit in the 6-dot
	 * font than in the 5-dot one.
	 */
	for (font = 0; font < 2; font++) {
		layout->columns[font] = min_t(u32, max(columns * (5 + wide) / (5 + font), 1U),
					      limits->columns[font][rows - 1]);
		layout->icons[font] = limits->icons[font];
	}

	layout->rows = rows;
	/* The length of an HD44780's rows, with their hidden cells: 80 cells among 1, 2 or 4. */
	layout->line_cells = rows > 2 ? 20 : 80 / rows;
	return 0;
}

/* Divides DDRAM into @lines lines of @cells cells, whose first addresses are @stride apart. */
void s6a00xx_set_lines(struct s6a00xx_controller *ctl, unsigned int lines, unsigned int cells,
		       unsigned int stride)
{
	s6a00xx_set_ddram_lines(&ctl->link, lines, cells, stride);
	ctl->layout.ddram_width = cells;
	ctl->layout.lines = lines;
}
