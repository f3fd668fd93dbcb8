// SPDX-License-Identifier: GPL-2.0
/* What /dev/lcdN and its layers cost, beside /dev/lcd. */
#include "bench.h"
#include "device.h"

#define LAYERS		16

/* What write() took on /dev/lcd before there were layers. */
#define WRITE_US	8.0

static char frame[128];
static int fd;

static void write_frame(void)
{
	say(fd, frame);
}

static void fill_frame(char letter)
{
	char *row = stpcpy(frame, ESC "[H");

	for (int i = 0; i < 4; i++, row += 21)
		stpcpy((char *)memset(row, letter, 20) + 20, "\n");
}

static void before_frame(void)
{
	fill_frame('a');
	write_frame();
	fill_frame('b');
}

static struct figures measure_file(const char *name, int file)
{
	struct figures figures;

	fd = file;
	figures = measure_often(before_frame, write_frame, TICK_US);
	print_row(name, figures);

	return figures;
}

static void show_row(void)
{
	fd = open_layer(50, 1, 1, 0, "bbbbb-----bbbbbbbbbb");
}

static void remove_row(void)
{
	close(fd);
}

void print_sharing(void)
{
	struct figures old, new, top, covered, shown, removed;
	int layers[LAYERS];
	long before;

	measuring = "a shared panel";
	attach("s6a0073 4bit 20x4 samsung,oscillator-hz=190000");
	sleep_ms(5000);
	put("");

	print_heading("a shared panel, 4-bit", "in write()");
	old = measure_file("/dev/lcd", panel.fd);
	new = measure_file("/dev/lcdN", open_device());
	close(fd);
	shown = measure(show_row);
	removed = measure(remove_row);

	before = slab_bytes("");
	for (int i = 0; i < LAYERS; i++)
		layers[i] = open_layer(i + 1, 0, 4, 0, "layer");
	before = slab_bytes("") - before;

	top = measure_file("the top of 16 layers", layers[LAYERS - 1]);
	covered = measure_file("one that is covered", layers[LAYERS - 2]);
	for (int i = 0; i < LAYERS; i++)
		close(layers[i]);

	printf("Sharing\n");
	judge("a frame through /dev/lcdN, over /dev/lcd", new.right / old.right, '<', 1);
	judge("write() with 16 layers, over 8 us",
	      (top.call > covered.call ? top.call : covered.call) / WRITE_US, '<', 2);
	judge("bus bytes for a write to a covered layer", covered.bytes, '<', 0);
	judge("bus bytes to show and remove five cells", shown.bytes + removed.bytes, '<', 12);
	judge("KiB for a layer and its file", before / 1024.0 / LAYERS, '<', 4);
}
