// SPDX-License-Identifier: GPL-2.0
/*
 * Programs open /dev/lcdN, make layers, draw and are killed, while the panel comes and goes.
 * On the debug kernel, any report of its checkers stops the guest.
 */
#include <signal.h>

#include "device.h"
#include "fixture.h"

#define WORKERS		5
#define ROUNDS		8

static pid_t workers[WORKERS];

static void use_the_panel_once(void)
{
	struct s6a00xx_layer_info info = {};
	char bytes[RANDOM_BYTES];
	int fd = open("/dev/lcd0", O_WRONLY), first_row = below(4);

	if (below(4))
		try_layer(fd, 1 + below(3), first_row, 1 + below(4 - first_row), below(2));
	else if (!ask(fd, S6A00XX_GET_LAYER, &info))
		ask(fd, S6A00XX_JOIN_LAYER, &info.id);

	for (int calls = below(6); fd >= 0 && calls; calls--) {
		struct s6a00xx_frame frame = { S6A00XX_PART_SCROLL, .scroll_rows = below(16) };

		if (write(fd, bytes, random_bytes(bytes)) < 0 && errno != ENODEV)
			_exit(1);
		if (!below(4))
			ask(fd, S6A00XX_SET_FRAME, &frame);
		frame = (struct s6a00xx_frame){ S6A00XX_PART_TEXT | S6A00XX_PART_GLASS,
						sizeof(bytes), (unsigned long)bytes };
		ask(fd, S6A00XX_GET_FRAME, &frame);
		if (!below(4))
			fsync(fd);
		sleep_ms(below(30));
	}
	close(fd);
	sleep_ms(5);
}

static void start_worker(int i)
{
	unsigned int number = below(1000000);

	workers[i] = fork();
	for (seed(number); !workers[i];)
		use_the_panel_once();
}

static void kill_worker(int i)
{
	int status;

	kill(workers[i], SIGKILL);
	waitpid(workers[i], &status, 0);
	if (!WIFSIGNALED(status) || WTERMSIG(status) != SIGKILL)
		rig_fail("a worker ended with status %#x", status);
}

static void rebind(void)
{
	if (write_bind(false) || write_bind(true))
		rig_fail("%s failed", __func__);
}

/* The core module goes too, whenever no file happens to be open. */
static void reload(void)
{
	if (system("rmmod s6a00xx-gpio s6a00xx-i2c s6a00xx-spi && { rmmod s6a00xx; :; } 2>&-"))
		rig_fail("cannot unload");
	load_modules();
}

static void suspend(void)
{
	if (write_file("/sys/power/pm_test", "devices", 7) ||
	    write_file("/sys/power/state", "freeze", 6))
		rig_fail("%s: %m", __func__);
}

static void break_the_bus(void)
{
	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	sleep_ms(100);
	set_faults((struct lcdsim_faults){});
}

static void nothing(void)
{
}

/* Returns what the glass shows once all programs have been killed and a new one has drawn. */
static const char *crowd_around(void (*trouble)(void))
{
	int fd;

	seed(1);
	for (int i = 0; i < WORKERS; i++)
		start_worker(i);

	for (int round = 0; round < ROUNDS; round++) {
		set("turn_ms", "10");
		for (int i = 0; i < WORKERS; i++) {
			sleep_ms(below(60));
			kill_worker(i);
			start_worker(i);
		}
		trouble();
	}

	for (int i = 0; i < WORKERS; i++)
		kill_worker(i);

	fd = open_device();
	if (ask(fd, S6A00XX_GET_LAYER, &(struct s6a00xx_layer_info){}) != -ENOENT)
		return "a layer is left";
	if (*get("scroll_rows"))
		return "a scroll is left";

	say(fd, L "Ialive");
	close(fd);
	return shown();
}

PANEL_FIXTURE(crowd);
PANEL(crowd, s6a0073, "s6a0073 spi 20x4 backlight");

TEST_F_TIMEOUT(crowd, outlasts_being_killed, 600)
{
	EXPECT_TEXT("alive", crowd_around(nothing));
}

TEST_F_TIMEOUT(crowd, outlasts_unbind, 600)
{
	EXPECT_TEXT("alive", crowd_around(rebind));
}

TEST_F_TIMEOUT(crowd, outlasts_rmmod, 600)
{
	EXPECT_TEXT("alive", crowd_around(reload));
}

TEST_F_TIMEOUT(crowd, outlasts_suspend, 600)
{
	EXPECT_TEXT("alive", crowd_around(suspend));
}

TEST_F_TIMEOUT(crowd, outlasts_a_bus_fault, 600)
{
	EXPECT_TEXT("alive", crowd_around(break_the_bus));
}

TEST_HARNESS_MAIN
