/* SPDX-License-Identifier: GPL-2.0 */
/* What the files of "lcdctl doctor" share. */
#ifndef DOCTOR_H
#define DOCTOR_H

#include <stdio.h>

#include "setup/scan.h"
#include "panel.h"

#define fine(format, ...)	printf("ok: " format "\n", ##__VA_ARGS__)
#define note(format, ...)	printf("note: " format "\n", ##__VA_ARGS__)

/* doctor-findings.c */
[[gnu::format(printf, 1, 2)]]
void problem(const char *format, ...);
bool found_problems(void);

/* doctor-i2c.c. Returns false if the panel is not on I2C. */
bool find_i2c_place(const struct panel *panel, struct sighting *place);
/* Returns false, after saying so, if the board is not what the driver was told. */
bool check_board(const struct sighting *place, bool may_send_data);
void report_bus_error(const struct sighting *place);
void list_what_answers(void);

#endif /* DOCTOR_H */
