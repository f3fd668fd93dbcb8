// SPDX-License-Identifier: GPL-2.0
/* The speed that is asked of the driver, and the limits that it is held against. */
#include "bench.h"

/* 80 data writes and one address, at 190 kHz. */
#define CHIP_LIMIT_US	((80 * 43 + 39) * 270.0 / 190)

/* Those 81 bytes, on a wire that takes so many clocks for each. */
#define WIRE_US(clocks, khz)	(81 * (clocks) * 1000.0 / (khz))

/* And on an SSD1803A or US2066, at the time that public drivers allow them. */
#define LATER_LIMIT_US	(81 * 20.0)

/* One address and 48 writes on an ST7036 at 350 kHz; two and 80 on a WS0010. */
#define ST7036_LIMIT_US	(49 * 26.3 * 380 / 350)
#define WS0010_LIMIT_US	(82 * 50.0)

/* On a chip's own I2C, each run takes its cells and four bytes that address and announce them. */
#define I2C_RUNS_US(runs, cells)	((runs) * (4 + (cells)) * 9 * 1000.0 / 100)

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
	/* A byte's strobes take more than a tenth of this chip's time: see performance.rst. */
	judge_shortfall(contestants[ST7036_4BIT].name,
			FIGURE(ST7036_4BIT, FULL_FRAME, right) / ST7036_LIMIT_US, 1.10, 1.19);
	judge_limit(WS_8BIT, 0, WS0010_LIMIT_US);
	judge_limit(WS_4BIT, 0, WS0010_LIMIT_US);
	judge_limit(WS_BACKPACK, WIRE_US(4 * 9, 100), WS0010_LIMIT_US);
	/* Two addresses and 32 cells. */
	judge(contestants[PLATE].name, FIGURE(PLATE, FULL_FRAME, right) / (34 * 4 * 9 * 10.0), '<',
	      1.15);
	judge("a 40x4, over a 40x2",
	      FIGURE(WIDE_4, FULL_FRAME, right) / FIGURE(WIDE_2, FULL_FRAME, right), '<', 1.25);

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

void print_targets(void)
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
