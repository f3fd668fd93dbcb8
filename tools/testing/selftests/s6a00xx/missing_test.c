// SPDX-License-Identifier: GPL-2.0
/* A missing panel is logged once when it goes, and once when it returns. */
#include "fixture.h"

PANEL_FIXTURE(missing);
PANEL(missing, backpack, "s6a0069 backpack 16x2");
PANEL(missing, backpack_read_back, "s6a0069 backpack 16x2 read-back");
PANEL(missing, gpio_read_back, "s6a0073 4bit 20x4 read-back");

/* The rest of the kernel logs when it likes, such as when its random numbers are ready. */
static int drivers_lines(const char *log)
{
	int lines = 0;

	while (log && (log = strstr(log, "s6a00xx"))) {
		lines++;
		log = strchr(log, '\n');
	}
	return lines;
}

TEST_F_TIMEOUT(missing, costs_two_lines_of_the_log_each_time, LONG_TIMEOUT)
{
	put("text");
	SET("refresh_interval_ms", "1000");

	for (int times = 0; times < 2; times++) {
		const char *log;

		kernel_log();
		set_faults((struct lcdsim_faults){ .unplugged = 1 });
		sleep_ms(10000);
		EXPECT_NE(0, set("row_text", "1 more"));
		sleep_ms(10000);
		log = kernel_log();
		EXPECT_EQ(1, drivers_lines(log)) TH_LOG("%s", log);
		EXPECT_EQ(1, count_of(log, "cannot reach the panel"));

		set_faults((struct lcdsim_faults){});
		sleep_ms(4500);
		log = kernel_log();
		EXPECT_EQ(1, drivers_lines(log)) TH_LOG("%s", log);
		EXPECT_EQ(1, count_of(log, "the panel is back"));
		EXPECT_TEXT("text|more", glass());
	}
}

TEST_HARNESS_MAIN
