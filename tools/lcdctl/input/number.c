// SPDX-License-Identifier: GPL-2.0
/* Reads a number as programs print it, in any locale. */
#include <math.h>

#include "input.h"

#define DIGITS		"0123456789"
#define NOT_A_NUMBER	"must be a number such as 42, 41.5, 41,5 or 42%"

/* Keeps ASCII, without spaces at the ends. A degree sign becomes "'", as vcgencmd has it. */
static bool to_ascii(struct text text, char *out, size_t size)
{
	size_t len = 0;

	for (size_t i = 0; i < text.len; i++) {
		wchar_t c = text.chars[i];

		if (c && wcschr(L"\t\n\xa0\u2007\u2009\u202f", c))
			c = ' ';
		else if (c == L'−')
			c = '-';
		else if (c == L'°' || c == L'’')
			c = '\'';
		else if (!count_cells((struct text){ &c, 1 }))
			continue;

		if (c < ' ' || c > '~' || len == size - 1)
			return false;
		if (c != ' ' || (len && out[len - 1] != ' '))
			out[len++] = c;
	}
	out[len - (len && out[len - 1] == ' ')] = '\0';

	return true;
}

static bool cut_suffix(char *word, const char *suffix)
{
	size_t len = strlen(word), cut = strlen(suffix);

	if (len <= cut || strcmp(word + len - cut, suffix))
		return false;

	word[len - cut - (word[len - cut - 1] == ' ')] = '\0';
	return true;
}

/* It has a decimal point or comma, if any. A comma in @word becomes a point. */
static bool parse_decimal(char *word, double *value)
{
	char *comma = strchr(word, ','), *end;

	if (comma)
		*comma = '.';

	*value = strtod(word, &end);
	return end != word && !*end && !isnan(*value);
}

/* Such as 1,234,567.8 or 1.234,5 or 1 234: one mark, with three digits after each. */
static bool parse_grouped(const char *word, double *value)
{
	size_t sign = *word == '-' || *word == '+', digits = strspn(word + sign, DIGITS);
	size_t len = sign + digits;
	char ungrouped[VALUE_SIZE], mark = word[len];

	if (!digits || digits > 3 || word[sign] == '0' || !mark || !strchr(",. '", mark))
		return false;

	memcpy(ungrouped, word, len);
	for (word += len; *word == mark; word += 4, len += 3) {
		if (strspn(word + 1, DIGITS) != 3)
			return false;
		memcpy(ungrouped + len, word + 1, 3);
	}
	memcpy(ungrouped + len, word, strlen(word) + 1);

	return parse_decimal(ungrouped, value);
}

const char *read_number(struct text text, double max, struct number *number)
{
	char word[VALUE_SIZE];
	double grouped = 0;
	bool has_comma, is_grouped;

	if (!to_ascii(text, word, sizeof(word)))
		return NOT_A_NUMBER;

	number->is_percent = cut_suffix(word, "%");
	if (!number->is_percent && !cut_suffix(word, "'C") && !cut_suffix(word, "'F"))
		cut_suffix(word, "'");

	has_comma = strchr(word, ',');
	is_grouped = parse_grouped(word, &grouped);
	if (!parse_decimal(word, &number->value)) {
		number->value = grouped;
		return is_grouped ? NULL : NOT_A_NUMBER;
	}
	if (has_comma && is_grouped && !number->is_percent && grouped > 0 && grouped <= max)
		return "must be written like 1234 or 1.234 where its comma could mean either";

	return NULL;
}
