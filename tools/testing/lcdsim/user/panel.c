// SPDX-License-Identifier: GPL-2.0
/* Fits simulated panels, and reaches the simulator's files. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <libfdt.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "panel.h"
#include "spec.h"

/* spi-gpio never waits, so only a host about this slow keeps to the chips' clock limit. */
#define SLOW_GPIO_NS	300

/* Each at its slowest clock, if that matters. */
const struct chip_kind chips[LCDSIM_MODELS] = {
	[LCDSIM_S6A0072] = { "samsung,s6a0072", 190000, LCDSIM_FONT_ASCII },
	[LCDSIM_S6A0073] = { "samsung,s6a0073", 190000, LCDSIM_FONT_KS0073 },
	[LCDSIM_KS0074] = { "samsung,ks0074", 190000, LCDSIM_FONT_KS0073 },
	[LCDSIM_S6A0094] = { "samsung,s6a0094", 270000, LCDSIM_FONT_ASCII },
	[LCDSIM_S6A0069] = { "samsung,s6a0069", 190000, LCDSIM_FONT_A00 },
	[LCDSIM_SSD1803A] = { "solomon,ssd1803a", 480000, LCDSIM_FONT_SSD1803A_A },
	[LCDSIM_US2066] = { "wisechip,us2066", 454000, LCDSIM_FONT_US2066_A },
};

struct panel panel;

void rig_fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stdout);
	vprintf(format, args);
	putchar('\n');
	va_end(args);
	exit(1);
}

int write_file(const char *path, const void *data, size_t len)
{
	int fd = open(path, O_WRONLY);
	ssize_t written = fd < 0 ? -1 : write(fd, data, len);
	int ret = written < 0 ? -errno : (size_t)written == len ? 0 : -ENOSPC;

	if (fd >= 0)
		close(fd);
	return ret;
}

int read_file(const char *path, char *buf, size_t size)
{
	int fd = open(path, O_RDONLY);
	ssize_t len = fd < 0 ? -1 : read(fd, buf, size - 1);
	int ret = len < 0 ? -errno : len;

	buf[len < 0 ? 0 : len] = '\0';
	if (fd >= 0)
		close(fd);
	return ret;
}

static const char *sim_path(const char *file)
{
	static char path[64];

	snprintf(path, sizeof(path), "/sys/kernel/debug/lcdsim/board%d/%s", panel.board, file);
	return path;
}

void sim_put(const char *file, const void *data, size_t len)
{
	int ret = write_file(sim_path(file), data, len);

	if (ret)
		rig_fail("%s: %s", sim_path(file), strerror(-ret));
}

struct lcdsim_state *sim_state(void)
{
	static struct lcdsim_state states[2];	/* room for read_file()'s NUL */

	if (read_file(sim_path("state"), (char *)states, sizeof(states)) != sizeof(*states))
		rig_fail("cannot read %s", sim_path("state"));

	return states;
}

void set_faults(struct lcdsim_faults faults)
{
	sim_put("faults", &faults, sizeof(faults));
}

void sim_clear_log(void)
{
	sim_put("log", &(struct lcdsim_log){}, sizeof(struct lcdsim_log));
}

static void read_size(const char *spec, struct lcdsim_setup *setup)
{
	for (const char *at = spec; at; at = strchr(at + 1, ' '))
		if (sscanf(at, "%hhux%hhu", &setup->columns, &setup->rows) == 2 &&
		    setup->rows <= 4 && setup->columns <= 52)
			return;

	rig_fail("no size up to 52x4 in '%s'", spec);
}

static enum lcdsim_font read_font(const char *spec, enum lcdsim_font usual)
{
	static const char * const words[] = {
		"rom=ascii", "rom=ks0073", "rom=hd44780-a00", "rom=hd44780-a02",
		"rom=cyrillic", "rom=st7066-0b",
	};

	for (size_t font = 0; font < sizeof(words) / sizeof(*words); font++)
		if (spec_has(spec, words[font]))
			return font;
	if (spec_after(spec, "rom="))
		rig_fail("no such ROM in '%s'", spec);

	return usual;
}

static unsigned int read_number(const char *spec, const char *word, unsigned int usual)
{
	const char *value = spec_after(spec, word);

	return value ? strtoul(value, NULL, 0) : usual;
}

static void read_chip(const char *spec, struct lcdsim_setup *setup)
{
	while (!spec_has(spec, strchr(chips[setup->model].compatible, ',') + 1))
		if (++setup->model == LCDSIM_MODELS)
			rig_fail("no chip in '%s'", spec);

	setup->font = read_font(spec, chips[setup->model].font);
	setup->oscillator_hz = read_number(spec, "osc=", chips[setup->model].oscillator_hz);
	setup->ie_low = spec_has(spec, "ie-low");
	setup->clear_keeps_address = spec_has(spec, "clone");
	setup->missed_reset = spec_has(spec, "missed-reset");
	setup->early_latch = spec_has(spec, "early-latch");
	setup->switched_supply = spec_has(spec, "supply");
	setup->external_clock = spec_has(spec, "samsung,external-clock");
	setup->external_v0 = !!spec_after(spec, "samsung,power-mode=external");
	setup->external_divider = spec_has(spec, "samsung,power-mode=external");
}

static void read_glass(const char *spec, struct lcdsim_setup *setup)
{
	read_size(spec, setup);
	setup->cell_dots = spec_has(spec, "samsung,font-width=6") ? 6 : 5;
	setup->top_view = spec_has(spec, "top-view");
	setup->split_row = setup->model == LCDSIM_S6A0069 && spec_has(spec, "16x1") &&
			   !spec_has(spec, "continuous-row");
	setup->seg_pins = !spec_has(spec, "wisechip,sequential-segments") << 4 |
			  spec_has(spec, "wisechip,swap-segment-halves") << 5;

	/* Alone it has 60 segments, and with under four rows each serves two cells. */
	setup->extension = setup->model == LCDSIM_S6A0073 &&
			   (spec_has(spec, "samsung,extension-driver") ||
			    setup->columns * setup->cell_dots > (setup->rows == 4 ? 60 : 120));
}

static void read_i2c(const char *spec, struct lcdsim_setup *setup)
{
	bool by_gpios = spec_has(spec, "i2c");

	setup->i2c_native = spec_has(spec, "i2c-native");
	if (spec_has(spec, "backpack-low-data"))
		setup->backpack = LCDSIM_BACKPACK_LOW_DATA;
	else if (by_gpios || spec_has(spec, "backpack"))
		setup->backpack = LCDSIM_BACKPACK_HIGH_DATA;
	panel.is_i2c = setup->i2c_native || (setup->backpack && !by_gpios);

	setup->i2c_address = by_gpios && panel.board == 1 ? LCDSIM_EXPANDER_ADDRESS :
			     read_number(spec, "address=", setup->i2c_native ? 0x3c : 0x27);
	setup->i2c_board = read_number(spec, "i2c-board=", panel.board);
	setup->i2c_hz = read_number(spec, "i2c-hz=", 100000);
	setup->i2c_hides_rate = spec_has(spec, "hidden-rate");
	setup->i2c_longest = read_number(spec, "i2c-longest=", 0);
	setup->i2c_adapter = spec_has(spec, "smbus-bytes") ? LCDSIM_SMBUS_WITHOUT_BLOCKS :
			     spec_has(spec, "smbus") ? LCDSIM_SMBUS : LCDSIM_PLAIN_I2C;
}

static void read_bus(const char *spec, struct lcdsim_setup *setup)
{
	read_i2c(spec, setup);
	panel.is_spi = spec_has(spec, "spi") || spec_has(spec, "spi-mode0") ||
		       spec_has(spec, "spi-gpio");
	panel.read_back = spec_has(spec, "read-back");
	setup->data_lines = panel.is_spi || setup->i2c_native ? 1 :
			    spec_after(spec, "8bit") ? 8 : 4;
	setup->series_80 = spec_has(spec, "4bit-80") || spec_has(spec, "8bit-80");
	setup->no_chip_select = spec_has(spec, "no-cs");
	setup->tapped = spec_has(spec, "tapped");
	setup->gpio_ns = spec_has(spec, "spi-gpio") ? SLOW_GPIO_NS : 0;
	setup->posted_gpio = spec_has(spec, "posted");
	setup->spi_hides_rate = spec_has(spec, "hidden-rate");
	setup->spi_idle_clock = spec_has(spec, "idle-clock");
	setup->spi_late = spec_has(spec, "late-polarity");
	setup->swift = spec_has(spec, "swift");
}

void panel_fit(int board, const char *spec)
{
	panel = (struct panel){ .board = board };
	panel_remove_node();

	read_chip(spec, &panel.setup);
	read_glass(spec, &panel.setup);
	read_bus(spec, &panel.setup);
	sim_put("setup", &panel.setup, sizeof(panel.setup));
}

void panel_find_sysfs(void)
{
	char link[PATH_MAX], name[16];
	glob_t found = {};

	panel.sysfs[0] = '\0';
	snprintf(name, sizeof(name), "/lcd-%c", 'a' + panel.board);
	glob("/sys/class/s6a00xx/lcd*/device/of_node", 0, NULL, &found);

	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (realpath(path, link) && strstr(link, name))
			snprintf(panel.sysfs, sizeof(panel.sysfs), "%.*s",
				 (int)(strstr(path, "/device") - path), path);
	}
	globfree(&found);
}

void panel_describe(const char *spec)
{
	uint64_t fdt[512];

	node_build(spec, fdt, sizeof(fdt));
	sim_put("overlay", fdt, fdt_totalsize(fdt));
	panel_find_sysfs();
}

void panel_remove_node(void)
{
	sim_put("overlay", "", 1);
	panel.sysfs[0] = '\0';
}
