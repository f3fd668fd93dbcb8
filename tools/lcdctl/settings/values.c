// SPDX-License-Identifier: GPL-2.0
/* A setting as people write it, and as its attribute takes it. */
#include "light.h"
#include "settings.h"

bool read_setting(struct s6a00xx_lcd *lcd, const char *directory, const char *name,
		  char value[VALUE_SIZE])
{
	char attribute[NAME_MAX];

	snprintf(attribute, sizeof(attribute), "%s%s", directory, name);
	if (!s6a00xx_lcd_has(lcd, attribute))
		return false;

	get_knob(lcd, attribute, value);
	value[strcspn(value, "\n")] = '\0';
	return true;
}

const char *attribute_of(const char *name)
{
	return strcmp(name, BRIGHTNESS) ? name : DIMMER_LEVEL;
}

/* The driver looks only at a word's first letters, and would take "none" or "fifty" for off. */
static const char *switch_to_value(const char *word, char value[VALUE_SIZE])
{
	static const char * const words[] = {
		"off", "on", "no", "yes", "false", "true", "disable", "enable", "n", "y", "f", "t",
	};

	for (size_t i = 0; i < ARRAY_SIZE(words); i++) {
		if (!strcasecmp(word, words[i])) {
			snprintf(value, VALUE_SIZE, "%zu", i % 2);
			return NULL;
		}
	}

	return "it takes a number, or on or off if it is a switch";
}

/*
 * Tells whether a word was given for a setting whose default is a number. "all" is let through: it
 * is valid for a list of rows, and a list of one row looks like a number.
 */
static bool is_word_for_a_number(struct s6a00xx_lcd *lcd, const char *name, const char *word)
{
	char board[VALUE_SIZE];

	return isalpha((unsigned char)*word) && strcasecmp(word, "all") &&
	       read_setting(lcd, "defaults/", name, board) && board[0] &&
	       !board[strspn(board, "0123456789")];
}

const char *check_word(struct s6a00xx_lcd *lcd, const char *name, const char *word)
{
	char value[VALUE_SIZE];

	return is_word_for_a_number(lcd, name, word) ? switch_to_value(word, value) : NULL;
}

const char *line_to_value(struct s6a00xx_lcd *lcd, const struct line *line, char value[VALUE_SIZE])
{
	int color[COLORS];
	double percent;

	if (!strcmp(line->name, BRIGHTNESS)) {
		if (!s6a00xx_lcd_has(lcd, DIMMER_LEVEL))
			return "this panel has no dimmer";
		if (!parse_percent(line->value, &percent))
			return "it takes a percentage from 0 to 100";

		snprintf(value, VALUE_SIZE, "%d",
			 share_of(percent, 100, s6a00xx_lcd_number(lcd, DIMMER_MAX)));
		return NULL;
	}

	if (!read_setting(lcd, "defaults/", line->name, value))
		return "this panel has no such setting that can be saved";
	if (!strcmp(line->name, COLOR_ATTRIBUTE) && parse_color(line->value, color))
		return light_levels(lcd, color, value) ? s6a00xx_lcd_error(lcd) : NULL;
	if (!strcmp(line->name, COLOR_ATTRIBUTE) && !isdigit((u8)*line->value))
		return "it takes a colour such as orange, #ff8000 or #f80, or three levels";
	if (is_word_for_a_number(lcd, line->name, line->value))
		return switch_to_value(line->value, value);
	if (snprintf(value, VALUE_SIZE, "%s", line->value) >= VALUE_SIZE - 2)
		return "its value is too long";

	return NULL;
}
