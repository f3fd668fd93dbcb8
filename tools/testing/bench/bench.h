/* SPDX-License-Identifier: GPL-2.0 */
/* What the benchmark's files share. */
#ifndef S6A00XX_BENCH_H
#define S6A00XX_BENCH_H

#include "actions.h"

/* The kernel's timer ticks this often. */
#define TICK_US		4000

/* CPU time is counted for this long after an action. */
#define WINDOW_MS	300

/* Times are microseconds of guest time. */
struct figures {
	double right, call, cpu, bytes, blanks;
	bool measured;
};

enum workload { FULL_FRAME, FOREIGN, LAST_CELL, ANY_CELL, REDRAW, SCROLL, START_UP,
		WORKLOADS };

enum {
	OUR_4BIT, HD_4BIT, OUR_8BIT, HD_8BIT, OUR_SPI, DEFAULT_4BIT, DEFAULT_8BIT, DEFAULT_SPI,
	READ_4BIT, READ_8BIT, OUR_0069, HD_0069, BACKPACK, BACKPACK_400, OUR_I2C, HD_I2C,
	SSD_SPI, SSD_I2C, SSD_I2C_400, US_SPI, US_I2C, US_I2C_400, FAST_8BIT, FAST_4BIT, FAST_SPI,
	MCP23008, AIP_I2C, ST7032_I2C, ST7036_I2C, ST7036_SPI, ST7036_8BIT, ST7036_4BIT,
	WS_8BIT, WS_4BIT, WS_BACKPACK, PLATE, WIDE_2, WIDE_4, CONTESTANTS
};

struct contestant {
	const char *name, *spec;
	struct figures figures[WORKLOADS];
};

/* bench.c */
extern struct contestant contestants[CONTESTANTS];

/* measure.c; "measuring" names the contestant, for the message if it breaks a rule */
extern const char *measuring;
void start_bench(void);
double measure_background(void);
struct figures measure(void (*action)(void));
struct figures measure_often(void (*prepare)(void), void (*action)(void), int period_us);

/* targets.c */
void print_targets(void);

/* verdict.c; @sign is '<' or '>', and a figure that equals its target meets it */
void print_heading(const char *workload, const char *call);
void print_row(const char *name, struct figures figures);
void state(const char *what, double figure);
void judge(const char *what, double figure, char sign, double target);
void judge_shortfall(const char *what, double figure, double target, double worst);
bool any_missed(void);

/* sharing.c */
void print_sharing(void);

/* footprint.c */
long slab_bytes(const char *prefix);
void print_idle(void);
void print_memory(void);

#endif /* S6A00XX_BENCH_H */
