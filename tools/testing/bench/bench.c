// SPDX-License-Identifier: GPL-2.0
/* Measures this driver and hd44780. Times are microseconds of guest time. */
#include "bench.h"

#define HD44780		" compatible=hit,hd44780"
#define HD44780_DRIVER	"/sys/bus/platform/drivers/hd44780/"
#define CELL_STEP	10
#define WINDOW_MS	300

/* 80 data writes and one address, at 190 kHz. */
#define CHIP_LIMIT_US	((80 * 43 + 39) * 270.0 / 190)
#define AT_190_KHZ	" samsung,oscillator-hz=190000"

/* Those 81 bytes, on a wire that takes so many clocks for each. */
#define WIRE_US(clocks, khz)	(81 * (clocks) * 1000.0 / (khz))

/* And on an SSD1803A or US2066, at the time that public drivers allow them. */
#define LATER_LIMIT_US	(81 * 20.0)

/* One address and 48 writes on an ST7036 at 350 kHz; two and 80 on a WS0010. */
#define ST7036_LIMIT_US	(49 * 26.3 * 380 / 350)
#define WS0010_LIMIT_US	(82 * 50.0)

/* On a chip's own I2C, each run takes its cells and four bytes that address and announce them. */
#define I2C_RUNS_US(runs, cells)	((runs) * (4 + (cells)) * 9 * 1000.0 / 100)

enum workload { FULL_FRAME, FOREIGN, LAST_CELL, ANY_CELL, REDRAW, SCROLL, START_UP,
		WORKLOADS };

static const char * const workload_names[] = {
	"every cell changes", "the same, beyond ASCII", "last cell changes", "one cell, mean",
	"clear and redraw", "smooth-scroll step", "start-up",
};

struct figures {
	double right, call, cpu, bytes, blanks;
	bool measured;
};

enum {
	OUR_4BIT, HD_4BIT, OUR_8BIT, HD_8BIT, OUR_SPI, DEFAULT_4BIT, DEFAULT_8BIT, DEFAULT_SPI,
	READ_4BIT, READ_8BIT, OUR_0069, HD_0069, BACKPACK, BACKPACK_400, OUR_I2C, HD_I2C,
	SSD_SPI, SSD_I2C, SSD_I2C_400, US_SPI, US_I2C, US_I2C_400, FAST_8BIT, FAST_4BIT, FAST_SPI,
	MCP23008, AIP_I2C, ST7032_I2C, ST7036_I2C, ST7036_SPI, ST7036_8BIT, ST7036_4BIT,
	WS_8BIT, WS_4BIT, WS_BACKPACK, CONTESTANTS
};

static struct contestant {
	const char *name, *spec;
	struct figures figures[WORKLOADS];
} contestants[CONTESTANTS] = {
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
};

/* ROM look-alikes, drawn glyphs, stand-ins and signs, with more letters than slots. */
static const char foreign_frame[] =
	"\033[HСъешь·же·ещё·этих·мя\n"
	"Ξεσκεπάζω·την·ψυχοφθ\n"
	"Zażółć·gęślą·Sơn·Tùn\n"
	"┌──┐░▒▓▀▐★✓♪⏸¾℉™≈ＡＢ€\n";

static const char *running = "nothing";
static char frame[128];
static int scroll_fd;
static double background_us;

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

static void do_nothing(void)
{
}

static void write_frame(void)
{
	put(frame);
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

/* CPU time is all time not idle, less that of an empty window and of the SPI or I2C "hardware". */
static struct figures measure(void (*action)(void))
{
	struct lcdsim_state before, after;
	long long start, end;

	sleep_ms(WINDOW_MS);
	if (bus_log()->breaks)
		rig_fail("%s broke a rule: %s", running, bus_log()->first_break);
	sim_clear_log();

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

static struct figures measure_cell(int cell)
{
	make_frame(ESC "[H", 'b', -1);
	write_frame();
	make_frame(ESC "[H", 'b', cell);

	return measure(write_frame);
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

	running = contestant->name;
	attach(contestant->spec);

	/* An expander starts with E and R/W high, and hd44780 drives the data lines first. */
	if (!*panel.sysfs)
		sim_clear_log();

	make_frame(ESC "[H", 'a', -1);
	write_frame();
	sleep_ms(5000);

	make_frame(ESC "[H", 'b', -1);
	figures[FULL_FRAME] = measure(write_frame);
	if (*panel.sysfs && panel.setup.columns == 20)
		figures[FOREIGN] = measure(write_foreign_frame);
	figures[ANY_CELL] = measure_any_cell();
	figures[LAST_CELL] = measure_cell(panel.setup.rows * panel.setup.columns - 1);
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
		printf("\n%-27s %12s %12s %10s %10s\n", workload_names[workload], "glass right",
		       workload == START_UP ? "in probe" : "in write()", "CPU", "bus bytes");

		for (const struct contestant *c = contestants; c < contestants + CONTESTANTS; c++) {
			const struct figures *f = &c->figures[workload];

			if (f->measured)
				printf("  %-25s %9.0f us %9.0f us %7.0f us %10.0f\n", c->name,
				       f->right, f->call, f->cpu, f->bytes);
		}
	}
}

#define FIGURE(who, workload, what)	(contestants[who].figures[workload].what)

static void judge_against(const char *bus, int ours, int theirs, double limit, double cpu)
{
	printf("%s\n", bus);
	judge("full frame over the chip's limit", FIGURE(ours, FULL_FRAME, right) / CHIP_LIMIT_US,
	      '<', limit);
	judge("last cell, times faster than hd44780",
	      FIGURE(theirs, LAST_CELL, right) / FIGURE(ours, LAST_CELL, right), '>', 40);
	state("one cell on average, times faster",
	      FIGURE(theirs, ANY_CELL, right) / FIGURE(ours, ANY_CELL, right));
	judge("write(), times shorter",
	      FIGURE(theirs, FULL_FRAME, call) / FIGURE(ours, FULL_FRAME, call), '>', 100);
	judge("CPU for a full frame, times less",
	      FIGURE(theirs, FULL_FRAME, cpu) / FIGURE(ours, FULL_FRAME, cpu), '>', cpu);
	judge("CPU for a full frame, in ms", FIGURE(ours, FULL_FRAME, cpu) / 1000, '<', 1);
	judge("CPU beyond ASCII, over that for ASCII",
	      FIGURE(ours, FOREIGN, cpu) / FIGURE(ours, FULL_FRAME, cpu), '<', 2);
	judge("cells blanked by clear and redraw", FIGURE(ours, REDRAW, blanks), '<', 0);
}

static void judge_limit(int who, double wire_us, double chip_us)
{
	judge(contestants[who].name,
	      FIGURE(who, FULL_FRAME, right) / (wire_us > chip_us ? wire_us : chip_us), '<', 1.10);
}

static void judge_other_buses(void)
{
	static const int frugal[] = {
		BACKPACK, MCP23008, AIP_I2C, ST7032_I2C, ST7036_I2C, ST7036_SPI, WS_BACKPACK,
	};

	printf("A full frame over the limit of the wire or the chip, whichever is slower\n");
	judge_limit(BACKPACK, WIRE_US(4 * 9, 100), CHIP_LIMIT_US);
	judge_limit(SSD_SPI, WIRE_US(16, 1000), LATER_LIMIT_US);
	judge_limit(SSD_I2C, WIRE_US(9, 100), LATER_LIMIT_US);
	judge_limit(SSD_I2C_400, WIRE_US(9, 400), LATER_LIMIT_US);
	judge_limit(US_SPI, WIRE_US(16, 1000), LATER_LIMIT_US);
	judge_limit(US_I2C, WIRE_US(9, 100), LATER_LIMIT_US);
	judge_limit(US_I2C_400, WIRE_US(9, 400), LATER_LIMIT_US);

	judge_limit(MCP23008, WIRE_US(4 * 9, 100), CHIP_LIMIT_US);
	judge_limit(AIP_I2C, I2C_RUNS_US(2, 16), 0);
	judge_limit(ST7032_I2C, I2C_RUNS_US(2, 16), 0);
	judge_limit(ST7036_I2C, I2C_RUNS_US(1, 48), ST7036_LIMIT_US);
	judge_limit(ST7036_SPI, 0, ST7036_LIMIT_US);
	judge_limit(ST7036_8BIT, 0, ST7036_LIMIT_US);
	judge_limit(ST7036_4BIT, 0, ST7036_LIMIT_US);
	judge_limit(WS_8BIT, 0, WS0010_LIMIT_US);
	judge_limit(WS_4BIT, 0, WS0010_LIMIT_US);
	judge_limit(WS_BACKPACK, WIRE_US(4 * 9, 100), WS0010_LIMIT_US);

	printf("CPU for a full frame, in ms\n");
	for (size_t i = 0; i < sizeof(frugal) / sizeof(*frugal); i++)
		judge(contestants[frugal[i]].name, FIGURE(frugal[i], FULL_FRAME, cpu) / 1000, '<',
		      0.5);

	printf("PCF8574 at 100 kHz\n");
	state("backpack, times faster than hd44780",
	      FIGURE(HD_I2C, FULL_FRAME, right) / FIGURE(BACKPACK, FULL_FRAME, right));
	judge("expander's GPIOs, times faster than hd44780",
	      FIGURE(HD_I2C, FULL_FRAME, right) / FIGURE(OUR_I2C, FULL_FRAME, right), '>', 1.2);
}

static void print_targets(void)
{
	printf("\nThe chip's limit for a full frame is %.0f us. Ratios are for 190 kHz.\n",
	       CHIP_LIMIT_US);
	judge_against("4-bit", OUR_4BIT, HD_4BIT, 1.10, 10);
	judge_against("8-bit", OUR_8BIT, HD_8BIT, 1.06, 10);
	judge_against("SPI, against hd44780 on 4 bits", OUR_SPI, HD_4BIT, 1.08, 50);

	printf("Read-back\n");
	judge("read-back at 270 kHz over the limit, 4-bit",
	      FIGURE(READ_4BIT, FULL_FRAME, right) / CHIP_LIMIT_US, '<', 1);
	judge("read-back at 270 kHz over the limit, 8-bit",
	      FIGURE(READ_8BIT, FULL_FRAME, right) / CHIP_LIMIT_US, '<', 1);
	judge_other_buses();

	printf("S6A0094 full frame, beside its bus's limit for 65 bytes\n");
	printf("  8-bit %.0f us of %.0f, 4-bit %.0f us of %.0f, SPI %.0f us of %.0f\n",
	       FIGURE(FAST_8BIT, FULL_FRAME, right), 65 * 0.65,
	       FIGURE(FAST_4BIT, FULL_FRAME, right), 65 * 1.3,
	       FIGURE(FAST_SPI, FULL_FRAME, right), 65 * 8.0);
}

int main(void)
{
	clear_boards();
	load_modules();
	sleep_ms(40000);
	background_us = measure(do_nothing).cpu;

	for (int i = 0; i < CONTESTANTS; i++)
		compete(&contestants[i]);

	print_figures();
	print_targets();
	print_idle();
	print_memory();

	return any_missed();
}
