// SPDX-License-Identifier: GPL-2.0
/* Times an action: until the glass is right, until it returns, and on the CPU. */
#include "bench.h"

#define REPEATS		8

const char *measuring = "nothing";
static double background_us;

/* Lets the last action finish. */
static void settle(void)
{
	sleep_ms(WINDOW_MS);
	if (bus_log()->breaks)
		rig_fail("%s broke a rule: %s", measuring, bus_log()->first_break);
	sim_clear_log();
}

/* CPU time is all time not idle, less that of an empty window and of the SPI or I2C "hardware". */
static struct figures measure_window(void (*action)(void))
{
	struct lcdsim_state before, after;
	long long start, end;

	before = *sim_state();
	start = now_us();
	action();
	end = now_us();
	sleep_ms(WINDOW_MS);
	after = *sim_state();

	return (struct figures){
		.right = after.log.right_at_ns ? after.log.right_at_ns / 1e3 - start : 0,
		.call = end - start,
		.cpu = (after.now_ns - before.now_ns - (after.idle_ns - before.idle_ns) -
			after.log.spi_cost_ns - after.log.i2c_cost_ns) / 1e3 - background_us,
		.bytes = after.log.instructions + after.log.writes,
		.blanks = after.log.blanks,
		.measured = true,
	};
}

struct figures measure(void (*action)(void))
{
	settle();
	return measure_window(action);
}

/* The mean of all but the least and the greatest, which other work of the kernel may have hit. */
static double trimmed_mean(const double *values)
{
	double sum = 0, least = values[0], greatest = values[0];

	for (int i = 0; i < REPEATS; i++) {
		sum += values[i];
		least = values[i] < least ? values[i] : least;
		greatest = values[i] > greatest ? values[i] : greatest;
	}

	return (sum - least - greatest) / (REPEATS - 2);
}

/*
 * A figure depends on where a periodic timer falls within the action: the kernel's
 * tick adds 7 us of CPU time. So the repeats start at even steps through that period.
 */
struct figures measure_often(void (*prepare)(void), void (*action)(void), int period_us)
{
	double right[REPEATS], call[REPEATS], cpu[REPEATS];
	struct figures one = {};

	for (int i = 0; i < REPEATS; i++) {
		prepare();
		settle();
		usleep(period_us - now_us() % period_us + i * period_us / REPEATS);

		one = measure_window(action);
		right[i] = one.right;
		call[i] = one.call;
		cpu[i] = one.cpu;
	}

	one.right = trimmed_mean(right);
	one.call = trimmed_mean(call);
	one.cpu = trimmed_mean(cpu);
	return one;
}

static void do_nothing(void)
{
}

/* Later figures leave out what an empty window costs now. Returns how much that has grown. */
double measure_background(void)
{
	double more_us = measure_often(do_nothing, do_nothing, TICK_US).cpu;

	background_us += more_us;
	return more_us;
}

void start_bench(void)
{
	clear_boards();
	load_modules();
	sleep_ms(40000);
	measure_background();
}
