// SPDX-License-Identifier: GPL-2.0
/* Colours and percentages, as people write them. */
#include "light.h"

static const struct {
	const char *name;
	const char *code;
} names[] = {
	{ "black", "#000000" },
	{ "blue", "#0000ff" },
	{ "cyan", "#00ffff" },
	{ "green", "#00ff00" },
	{ "magenta", "#ff00ff" },
	{ "orange", "#ff8000" },
	{ "pink", "#ff4080" },
	{ "purple", "#8000ff" },
	{ "red", "#ff0000" },
	{ "white", "#ffffff" },
	{ "yellow", "#ffff00" },
};

bool parse_color(const char *word, int color[COLORS])
{
	size_t digits;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcasecmp(word, names[i].name))
			word = names[i].code;

	digits = *word == '#' ? strspn(++word, "0123456789abcdefABCDEF") : 0;
	if ((digits != 3 && digits != 6) || word[digits])
		return false;

	/* "#f80" is short for "#ff8800". */
	for (int i = 0; i < COLORS; i++, word += digits / COLORS)
		color[i] = strtol((char []){ word[0], word[digits / COLORS - 1], '\0' }, NULL, 16);

	return true;
}

/* strtod() would go by the program's locale. */
bool parse_percent(const char *word, double *percent)
{
	double scale = 1, digits = 0;
	bool has_digit = false, has_point = false;

	for (word += strspn(word, " "); *word && !strchr(" %", *word); word++) {
		if (isdigit((u8)*word)) {
			digits = digits * 10 + (*word - '0');
			scale *= has_point ? 10 : 1;
			has_digit = true;
		} else if (strchr(".,", *word) && !has_point) {
			has_point = true;
		} else {
			return false;
		}
	}
	word += strspn(word, " ");
	word += *word == '%';

	*percent = digits / scale;
	return has_digit && !word[strspn(word, " ")] && *percent <= 100;
}

int share_of(double part, double whole, int max)
{
	int share = part * max / whole + 0.5;

	return !share && part > 0 ? 1 : share;
}
