/* SPDX-License-Identifier: GPL-2.0 */
#ifndef S6A00XX_FUZZ_CHARLCD_H
#define S6A00XX_FUZZ_CHARLCD_H

void give_to_charlcd(char byte);
/* The length of the unfinished escape that charlcd holds, ESC included. */
unsigned int charlcd_escape_len(void);

/* glue.c */
unsigned long parse_leading_number(const char *digits, char **end, unsigned int base);

#endif /* S6A00XX_FUZZ_CHARLCD_H */
