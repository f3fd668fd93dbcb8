// SPDX-License-Identifier: GPL-2.0
/* Puts this driver and hd44780 through the same workloads, and prints the figures. */
#include "bench.h"

#define HD44780		" compatible=hit,hd44780"
#define HD44780_DRIVER	"/sys/bus/platform/drivers/hd44780/"
#define CELL_STEP	10
#define AT_190_KHZ	" samsung,oscillator-hz=190000"

static const char * const workload_names[] = {
	"every cell changes", "the same, beyond ASCII", "last cell changes", "one cell, mean",
	"clear and redraw", "smooth-scroll step", "start-up",
};

struct contestant contestants[CONTESTANTS] = {
	{ "s6a00xx, 4-bit", "s6a0073 4bit 20x4" AT_190_KHZ },
	{ "hd44780, 4-bit", "s6a0073 4bit 20x4" HD44780 },
	{ "s6a00xx, 8-bit", "s6a0073 8bit 20x4" AT_190_KHZ },
	{ "hd44780, 8-bit", "s6a0073 8bit 20x4" HD44780 },
	{ "s6a00xx, SPI", "s6a0073 spi 20x4" AT_190_KHZ },
	{ "default node, 4-bit", "s6a0073 4bit 20x4" },
	{ "default node, 8-bit", "s6a0073 8bit 20x4" },
	{ "default node, SPI", "s6a0073 spi 20x4" },
	{ "read-back, 270 kHz, 4-bit", "s6a0073 4bit 20x4 read-back osc=270000" },
	{ "read-back, 270 kHz, 8-bit", "s6a0073 8bit 20x4 read-back osc=270000" },
	{ "S6A0069, default, 4-bit", "s6a0069 4bit 20x4" },
	{ "S6A0069, hd44780, 4-bit", "s6a0069 4bit 20x4" HD44780 },
	{ "backpack, 100 kHz", "s6a0069 backpack 20x4" },
	{ "backpack, 400 kHz", "s6a0069 backpack 20x4 i2c-hz=400000" },
	{ "expander's GPIOs", "s6a0069 i2c 20x4" },
	{ "hd44780, expander's GPIOs", "s6a0069 i2c 20x4" HD44780 },
	{ "SSD1803A, SPI", "ssd1803a spi 20x4" },
	{ "SSD1803A, I2C, 100 kHz", "ssd1803a i2c-native 20x4" },
	{ "SSD1803A, I2C, 400 kHz", "ssd1803a i2c-native 20x4 i2c-hz=400000" },
	{ "US2066, SPI", "us2066 spi 20x4" },
	{ "US2066, I2C, 100 kHz", "us2066 i2c-native 20x4" },
	{ "US2066, I2C, 400 kHz", "us2066 i2c-native 20x4 i2c-hz=400000" },
	{ "16x4 S6A0094, 8-bit", "s6a0094 8bit 16x4" },
	{ "16x4 S6A0094, 4-bit", "s6a0094 4bit 16x4" },
	{ "16x4 S6A0094, SPI", "s6a0094 spi 16x4" },
	{ "MCP23008, 100 kHz", "s6a0069 backpack=adafruit 20x4" },
	{ "16x2 AiP31068, I2C", "aip31068 i2c-native 16x2" },
	{ "16x2 ST7032, I2C", "st7032 i2c-native 16x2" },
	{ "16x3 ST7036, I2C", "st7036 i2c-native 16x3" },
	{ "16x3 ST7036, SPI", "st7036 spi 16x3" },
	{ "16x3 ST7036, 8-bit", "st7036 8bit 16x3" },
	{ "16x3 ST7036, 4-bit", "st7036 4bit 16x3" },
	{ "WS0010, 8-bit", "ws0010 8bit 20x4" },
	{ "WS0010, 4-bit", "ws0010 4bit 20x4" },
	{ "WS0010, backpack", "ws0010 backpack 20x4" },
	{ "16x2 plate, 100 kHz", "s6a0069 plate 16x2" },
	{ "40x2, 4-bit", "s6a0069 4bit 40x2" },
	{ "40x4, 4-bit", "s6a0069 4bit 40x4" },
};

/* ROM look-alikes, drawn glyphs, stand-ins and signs, with more letters than slots. */
static const char foreign_frame[] =
	"\033[HСъешь·же·ещё·этих·мя\n"
	"Ξεσκεπάζω·την·ψυχοφθ\n"
	"Zażółć·gęślą·Sơn·Tùn\n"
	"┌──┐░▒▓▀▐★✓♪⏸¾℉™≈ＡＢ€\n";

static char frame[192];
static int scroll_fd;

static void make_frame(const char *start, char letter, int odd_cell)
{
	char *end = stpcpy(frame, start);

	for (int cell = 0; cell < panel.setup.rows * panel.setup.columns; cell++) {
		*end++ = cell == odd_cell ? '#' : letter;
		if (cell % panel.setup.columns == panel.setup.columns - 1)
			*end++ = '\n';
	}
	*end = '\0';
}

static void write_frame(void)
{
	put(frame);
}

static void show_letter(char letter)
{
	make_frame(ESC "[H", letter, -1);
	write_frame();
}

static void before_full_frame(void)
{
	show_letter('a');
	make_frame(ESC "[H", 'b', -1);
}

/* The glyphs of an earlier frame would stay in their slots, and need no sending. */
static void before_foreign_frame(void)
{
	if (set("reset", "1"))
		rig_fail("cannot empty the glyph slots");
	show_letter('b');
}

static void before_last_cell(void)
{
	show_letter('b');
	make_frame(ESC "[H", 'b', panel.setup.rows * panel.setup.columns - 1);
}

static void write_foreign_frame(void)
{
	put(foreign_frame);
}

static void scroll_a_dot(void)
{
	if (write(scroll_fd, "1", 1) != 1)
		rig_fail("scroll_dots: %m");
}

static void set_either_driver_bound(bool bound)
{
	const char *path = bound ? HD44780_DRIVER "bind" : HD44780_DRIVER "unbind";

	if (*panel.sysfs ? write_bind(bound) : write_file(path, "lcd-b", 5))
		rig_fail("cannot %s", basename(path));
}

static void bind_driver(void)
{
	set_either_driver_bound(true);
}

static struct figures measure_cell(int cell)
{
	show_letter('b');
	make_frame(ESC "[H", 'b', cell);

	return measure(write_frame);
}

/* hd44780 is slow to emulate, and takes so long that a tick makes no difference. */
static struct figures measure_frame(void (*prepare)(void), void (*action)(void))
{
	if (*panel.sysfs)
		return measure_often(prepare, action, TICK_US);

	prepare();
	return measure(action);
}

static struct figures measure_any_cell(void)
{
	int cells = panel.setup.rows * panel.setup.columns, count = 0;
	struct figures sum = {};

	for (int cell = CELL_STEP / 2; cell < cells; cell += CELL_STEP, count++) {
		struct figures one = measure_cell(cell);

		sum = (struct figures){ sum.right + one.right, sum.call + one.call,
					sum.cpu + one.cpu, sum.bytes + one.bytes };
	}

	return (struct figures){ sum.right / count, sum.call / count, sum.cpu / count,
				 sum.bytes / count, 0, true };
}

static void compete(struct contestant *contestant)
{
	struct figures *figures = contestant->figures;

	measuring = contestant->name;
	attach(contestant->spec);

	/* An expander starts with E and R/W high, and hd44780 drives the data lines first. */
	if (!*panel.sysfs)
		sim_clear_log();

	show_letter('a');
	sleep_ms(5000);

	figures[FULL_FRAME] = measure_frame(before_full_frame, write_frame);
	if (*panel.sysfs && panel.setup.columns == 20)
		figures[FOREIGN] = measure_frame(before_foreign_frame, write_foreign_frame);
	figures[ANY_CELL] = measure_any_cell();
	figures[LAST_CELL] = measure_frame(before_last_cell, write_frame);
	make_frame("\f", 'b', panel.setup.rows * panel.setup.columns - 1);
	figures[REDRAW] = measure(write_frame);

	if (*panel.sysfs && !set("scroll_rows", "0")) {
		scroll_fd = open(attribute("scroll_dots"), O_WRONLY);
		figures[SCROLL] = measure(scroll_a_dot);
		close(scroll_fd);
	}

	close_lcd();
	set_either_driver_bound(false);
	figures[START_UP] = measure(bind_driver);
}

static void print_figures(void)
{
	for (int workload = 0; workload < WORKLOADS; workload++) {
		print_heading(workload_names[workload],
			      workload == START_UP ? "in probe" : "in write()");
		for (const struct contestant *c = contestants; c < contestants + CONTESTANTS; c++)
			if (c->figures[workload].measured)
				print_row(c->name, c->figures[workload]);
	}
}

int main(int argc, char **argv)
{
	start_bench();
	if (argc == 2 && !strcmp(argv[1], "memory")) {
		print_memory();
		return any_missed();
	}

	for (int i = 0; i < CONTESTANTS; i++)
		compete(&contestants[i]);

	print_figures();
	print_targets();
	print_sharing();
	print_idle();

	return any_missed();
}
