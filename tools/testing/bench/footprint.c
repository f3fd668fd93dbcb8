// SPDX-License-Identifier: GPL-2.0
/* What a panel costs while nothing happens: wake-ups and memory. */
#include "bench.h"

#define BIG_SIZE	65536
#define MODULE_KIB	128

static long number_after(const char *path, const char *label)
{
	static char text[BIG_SIZE];

	read_file(path, text, sizeof(text));
	return atol(strstr(text, label) + strlen(label));
}

static long context_switches_in_a_minute(void)
{
	long before;

	sleep_ms(10000);
	before = number_after("/proc/stat", "ctxt");
	sleep_ms(60000);

	return number_after("/proc/stat", "ctxt") - before;
}

void print_idle(void)
{
	long without, with;
	unsigned int edges;

	detach();
	without = context_switches_in_a_minute();
	attach("s6a0073 4bit 20x4");
	edges = bus_log()->edges;
	with = context_switches_in_a_minute();

	printf("Idle for a minute: %ld context switches with a panel, and %ld without\n", with,
	       without);
	judge("edges on the bus", bus_log()->edges - edges, '<', 0);
	detach();
}

/* In slab objects whose cache's name starts with @prefix. */
long slab_bytes(const char *prefix)
{
	char line[256], name[64];
	long active, size, sum = 0;
	FILE *file;

	sleep_ms(1000);
	if (system("for cache in /sys/kernel/slab/*; do echo 1 >$cache/shrink; done"))
		rig_fail("cannot shrink the slabs");

	file = fopen("/proc/slabinfo", "r");
	while (fgets(line, sizeof(line), file))
		if (sscanf(line, "%63s %ld %*d %ld", name, &active, &size) == 3 &&
		    !strncmp(name, prefix, strlen(prefix)))
			sum += active * size;
	fclose(file);

	return sum;
}

static void bind_all(bool bound)
{
	for (panel.board = 1; panel.board < BOARDS; panel.board++)
		write_bind(bound);
}

static double bytes_a_panel(const char *prefix)
{
	long with;

	bind_all(true);
	with = slab_bytes(prefix);
	bind_all(false);

	return (double)(with - slab_bytes(prefix)) / (BOARDS - 1);
}

void print_memory(void)
{
	for (int board = 1; board < BOARDS; board++) {
		panel_fit(board, "s6a0073 4bit 20x4");
		panel_describe("s6a0073 4bit 20x4");
	}
	bind_all(false);

	printf("Memory a panel, over ten panels\n");
	judge("KiB from kmalloc: the driver's state and its device",
	      bytes_a_panel("kmalloc") / 1024, '<', 8);
	state("KiB with the sysfs and debugfs nodes", bytes_a_panel("") / 1024);

	printf("The core module\n");
	judge("KiB in memory", number_after("/sys/module/s6a00xx/coresize", "") / 1024.0, '<',
	      MODULE_KIB);
}
