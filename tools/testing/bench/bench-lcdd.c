// SPDX-License-Identifier: GPL-2.0
/* Times a full frame through Debian's LCDd, and through this driver, on the same backpack. */
#include <arpa/inet.h>

#include "bench.h"

/* LCDd's waits are too short for a slower chip. */
#define BACKPACK_SPEC	"s6a0069 backpack 20x4 osc=270000"
#define ROWS		4
#define COLUMNS		20

/* LCDd's defaults. It draws only when its frame timer fires. */
#define PORT		13666
#define FRAME_US	125000

#define POLL_US		100

static int server;
static char frame[256];

static void tell_server(const char *commands)
{
	if (write(server, commands, strlen(commands)) != (ssize_t)strlen(commands))
		rig_fail("LCDd: %m");
}

static void make_frame(char letter)
{
	char text[COLUMNS + 1] = {}, *end = stpcpy(frame, server ? "" : ESC "[H");

	memset(text, letter, COLUMNS);
	for (int row = 1; row <= ROWS; row++) {
		if (server)
			end += sprintf(end, "widget_set s row%d 1 %d ", row, row);
		end += sprintf(end, "%s\n", text);
	}
}

static void write_frame(void)
{
	if (server)
		tell_server(frame);
	else
		put(frame);
}

static void before_full_frame(void)
{
	make_frame('a');
	write_frame();
	make_frame('b');
}

static struct figures measure_full_frame(const char *name, int period_us)
{
	struct figures figures;

	measuring = name;
	figures = measure_often(before_full_frame, write_frame, period_us);
	if (count_of(glass(), "b") != ROWS * COLUMNS)
		rig_fail("%s left '%s'", name, glass());

	print_row(name, figures);
	return figures;
}

static void start_lcdd(void)
{
	struct sockaddr_in address = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };

	panel_fit(1, BACKPACK_SPEC);
	if (chdir("/sys/devices/platform/board1") ||
	    system("echo Device=/dev/$(ls -d i2c-*) >>/LCDd.conf") ||
	    system("ifconfig lo up && LCDd -c /LCDd.conf"))
		rig_fail("cannot start LCDd");
	sleep_ms(2000);

	server = socket(AF_INET, SOCK_STREAM, 0);
	if (connect(server, (struct sockaddr *)&address, sizeof(address)))
		rig_fail("LCDd: %m");
	tell_server("hello\nscreen_add s\nscreen_set s -priority foreground\n"
		    "widget_add s row1 string\nwidget_add s row2 string\n"
		    "widget_add s row3 string\nwidget_add s row4 string\n");
	sleep_ms(5000);

	/* Its very first byte breaks a hold time. */
	sim_clear_log();
}

/* Leaves out the wait for LCDd's frame timer, which its user could shorten. */
static double time_from_first_byte_us(void)
{
	long long start;

	before_full_frame();
	sleep_ms(WINDOW_MS);
	sim_clear_log();
	write_frame();
	while (!bus_log()->i2c_bytes_written)
		usleep(POLL_US);
	start = now_us();
	sleep_ms(WINDOW_MS);

	return bus_log()->right_at_ns / 1e3 - start;
}

int main(void)
{
	struct figures ours, theirs;
	double idle_us, drawing_us;

	start_bench();
	print_heading("beside LCDd, on Linux 6.1", "in write()");
	attach(BACKPACK_SPEC);
	sleep_ms(5000);
	ours = measure_full_frame("s6a00xx, backpack", TICK_US);
	detach();

	start_lcdd();
	idle_us = measure_background();
	theirs = measure_full_frame("LCDd, backpack", FRAME_US);
	drawing_us = time_from_first_byte_us();

	state("LCDd from its first byte on the bus, in ms", drawing_us / 1000);
	state("LCDd's CPU while nothing changes, in ms a second", idle_us / WINDOW_MS);
	judge("times faster than LCDd from its first byte", drawing_us / ours.right, '>', 1);
	judge("CPU for a full frame, times less", theirs.cpu / ours.cpu, '>', 1);

	return any_missed();
}
