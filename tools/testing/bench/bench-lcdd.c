// SPDX-License-Identifier: GPL-2.0
/* Times a full frame on one backpack: by itself, and from Debian's LCDd with either driver. */
#include <arpa/inet.h>
#include <signal.h>
#include <sys/wait.h>

#include "bench.h"

/* LCDd's waits are too short for a slower chip. */
#define BACKPACK_SPEC	"s6a0069 backpack 20x4 osc=270000"
#define ROWS		4
#define COLUMNS		20

/* LCDd's defaults. It draws only when its frame timer fires. */
#define PORT		13666
#define FRAME_US	125000

#define POLL_US		100

/* 81 bytes for the chip, each of which is four on the bus, of 9 clocks at 100 kHz. */
#define WIRE_US		(81 * 4 * 9 * 10.0)

static int server;
static pid_t lcdd;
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

static void start_lcdd(const char *driver)
{
	struct sockaddr_in address = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };

	lcdd = fork();
	if (!lcdd) {
		dup2(open("/tmp/LCDd.log", O_WRONLY | O_CREAT, 0600), STDERR_FILENO);
		execlp("LCDd", "LCDd", "-f", "-c", "/LCDd.conf", "-d", driver, NULL);
		rig_fail("cannot start LCDd: %m");
	}
	sleep_ms(2000);

	server = socket(AF_INET, SOCK_STREAM, 0);
	if (connect(server, (struct sockaddr *)&address, sizeof(address)))
		rig_fail("LCDd: %m");
	tell_server("hello\nscreen_add s\nscreen_set s -priority foreground\n"
		    "widget_add s row1 string\nwidget_add s row2 string\n"
		    "widget_add s row3 string\nwidget_add s row4 string\n");
	sleep_ms(5000);

	/* The very first byte of its hd44780 driver breaks a hold time. */
	if (!strcmp(driver, "hd44780"))
		sim_clear_log();
}

static void stop_lcdd(void)
{
	close(server);
	sleep_ms(WINDOW_MS);
	kill(lcdd, SIGTERM);
	waitpid(lcdd, NULL, 0);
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
	double our_idle_us, their_idle_us, our_drawing_us, their_drawing_us;
	struct figures direct, ours, theirs;

	start_bench();
	if (system("ifconfig lo up"))
		rig_fail("there is no loopback");

	print_heading("beside LCDd, on Linux 6.1", "in write()");
	attach(BACKPACK_SPEC);
	sleep_ms(5000);
	direct = measure_full_frame("s6a00xx, backpack", TICK_US);

	start_lcdd("s6a00xx");
	our_idle_us = measure_background();
	ours = measure_full_frame("LCDd, Driver=s6a00xx", FRAME_US);
	our_drawing_us = time_from_first_byte_us();
	stop_lcdd();
	detach();

	panel_fit(1, BACKPACK_SPEC);
	if (chdir("/sys/devices/platform/board1") ||
	    system("echo Device=/dev/$(ls -d i2c-*) >>/LCDd.conf"))
		rig_fail("the backpack has no bus");
	start_lcdd("hd44780");
	their_idle_us = our_idle_us + measure_background();
	theirs = measure_full_frame("LCDd, Driver=hd44780", FRAME_US);
	their_drawing_us = time_from_first_byte_us();

	printf("LCDd with Driver=hd44780\n");
	state("from its first byte on the bus, in ms", their_drawing_us / 1000);
	state("CPU while nothing changes, in ms a second", their_idle_us / WINDOW_MS);
	judge("s6a00xx, times faster from that byte", their_drawing_us / direct.right, '>', 1);
	judge("s6a00xx, CPU for a full frame, times less", theirs.cpu / direct.cpu, '>', 1);

	/* What comes before the first byte is at most the CPU time of the whole window. */
	printf("LCDd with Driver=s6a00xx\n");
	state("from its first byte on the bus, in ms", our_drawing_us / 1000);
	state("CPU while nothing changes, in ms a second", our_idle_us / WINDOW_MS);
	judge("full frame and its CPU, over the wire's limit",
	      (our_drawing_us + ours.cpu + our_idle_us) / WIRE_US, '<', 1.2);

	return any_missed();
}
