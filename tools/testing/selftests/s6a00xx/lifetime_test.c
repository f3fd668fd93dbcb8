// SPDX-License-Identifier: GPL-2.0
/* Panels come and go, and nothing that a user holds open brings the kernel down. */
#include <sys/mman.h>

#include "fixture.h"

#define UNLOAD		"rmmod s6a00xx-gpio s6a00xx-i2c s6a00xx-spi s6a00xx"
#define SUPPLY_DRIVER	"/sys/bus/platform/drivers/reg-fixed-voltage/"

/* A corrupt list of misc devices would repeat without end. */
static int lcd_minors(void)
{
	char text[4096];

	read_file("/proc/misc", text, sizeof(text));
	return count_of(text, "156 ");
}

PANEL_FIXTURE(removal);
PANEL(removal, gpio, "s6a0073 4bit 20x4 backlight");
PANEL(removal, spi, "s6a0073 spi 20x4");
PANEL(removal, i2c, "s6a0069 backpack 20x4");

TEST_F(removal, leaves_its_message_and_no_device)
{
	EXPECT_EQ(0, system(UNLOAD));
	EXPECT_TEXT("LCD driver unloaded.", glass());
	EXPECT_NE(0, access("/dev/lcd", F_OK));
	EXPECT_EQ(0, lcd_minors());

	/* The backlight's flash would end about now. */
	sleep_ms(5000);
	EXPECT_FALSE(glass_backlit(sim_state()));
}

TEST_F(removal, by_unbind_cuts_off_an_open_file_and_frees_the_device)
{
	int stale = open("/dev/lcd", O_WRONLY), text = open(attribute("text"), O_RDWR);
	char byte;

	EXPECT_EQ(-1, open("/dev/lcd", O_WRONLY));
	EXPECT_EQ(EBUSY, errno);
	ASSERT_EQ(0, set_bound(false));
	EXPECT_TRUE(write(stale, "x", 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(write(text, "x", 1) < 0 && errno == ENODEV);
	EXPECT_TRUE(read(text, &byte, 1) < 0 && errno == ENODEV);

	ASSERT_EQ(0, set_bound(true));
	put("new");
	EXPECT_TRUE(write(stale, "x", 1) < 0 && errno == ENODEV);
	close(stale);
	close(text);
	EXPECT_TRUE(open("/dev/lcd", O_WRONLY) < 0 && errno == EBUSY);
	EXPECT_SHOWN("new");
}

TEST_F(removal, of_the_modules_waits_for_an_open_file)
{
	int text = open(attribute("text"), O_WRONLY);

	put("held");
	EXPECT_EQ(0, system("rmmod s6a00xx-gpio s6a00xx-i2c s6a00xx-spi"));
	EXPECT_NE(0, system("rmmod s6a00xx 2>/dev/null"));
	EXPECT_TRUE(write(panel.fd, "x", 1) < 0 && errno == ENODEV);

	close_lcd();
	EXPECT_EQ(0, system("rmmod s6a00xx hd44780 hd44780_common charlcd"));
	EXPECT_TRUE(write(text, "x", 1) < 0 && errno == ENODEV);
}

static pid_t keep_writing(const char *path, size_t len)
{
	static char letters[100000];
	int fd = open(path, O_WRONLY);	/* before the fork, so that it precedes the removal */
	pid_t child = fork();

	if (child) {
		close(fd);
		return child;
	}

	while (write(fd, memset(letters, 'a' + below(26), len), len) > 0)
		usleep(1);
	_exit(errno != ENODEV);
}

TEST_F(removal, of_the_overlay_stops_writers_in_mid_write)
{
	pid_t writers[] = { keep_writing("/dev/lcd", 100000), keep_writing(attribute("text"), 4) };
	int status;

	sleep_ms(30);
	panel_remove_node();
	for (size_t i = 0; i < ARRAY_SIZE(writers); i++) {
		waitpid(writers[i], &status, 0);
		EXPECT_EQ(0, status);
	}
	EXPECT_TEXT("LCD driver unloaded.", glass());
}

PANEL_FIXTURE(lifetime);

TEST_F(lifetime, ten_panels_work_at_once_and_the_first_has_dev_lcd)
{
	static const char * const specs[] = {
		"s6a0073 4bit 20x4", "ks0074 spi 16x2", "s6a0072 8bit 16x1", "s6a0094 spi 16x3",
	};
	struct panel panels[BOARDS];

	for (int board = 1; board < BOARDS; board++) {
		panel_fit(board, specs[board % 4]);
		panel_describe(specs[board % 4]);
		EXPECT_EQ(board == 1, atoi(get("has_dev_lcd")));
		ASSERT_EQ(0, set_number("text", board));
		panels[board] = panel;
	}
	EXPECT_EQ(1, lcd_minors());

	panel = panels[1];
	put("1 and more");
	EXPECT_SHOWN("1 and more");
	EXPECT_TEXT("", detach());

	for (int board = 2; board < BOARDS; board++) {
		panel = panels[board];
		EXPECT_EQ(1, lcd_minors());
		EXPECT_TEXT("1", get("has_dev_lcd"));
		EXPECT_EQ(board, atoi(shown()));
		EXPECT_TEXT("none", cursor());
		EXPECT_TEXT("", detach());
	}
	EXPECT_EQ(0, lcd_minors());
}

TEST_F(lifetime, an_hd44780_keeps_dev_lcd_and_can_take_it_over)
{
	struct panel theirs;

	attach("ks0074 8bit 16x2 backlight compatible=hit,hd44780");
	theirs = panel;
	panel_fit(2, "s6a0073 4bit 20x4 backlight");
	panel_describe("s6a0073 4bit 20x4 backlight");
	EXPECT_TEXT("0", get("has_dev_lcd"));
	SET("text", "ours");
	EXPECT_TEXT("ours", glass());
	EXPECT_TEXT("", detach());
	EXPECT_EQ(1, lcd_minors());

	panel = theirs;
	put("theirs");
	EXPECT_TEXT("theirs", glass());

	/* Nothing of ours may stay behind in the core. */
	attach("s6a0073 4bit 20x4");
	ASSERT_EQ(0, system(UNLOAD));
	attach("ks0074 8bit 16x2 compatible=hit,hd44780");
	put("again");
	EXPECT_TEXT("again", glass());
}

TEST_F(lifetime, probe_waits_for_its_supply)
{
	ASSERT_EQ(0, write_file(SUPPLY_DRIVER "unbind", "supply", 6));
	panel_fit(1, "s6a0073 4bit 20x4 supply");
	panel_describe("s6a0073 4bit 20x4 supply");
	EXPECT_TEXT("", panel.sysfs);
	EXPECT_EQ(0, lcd_minors());

	ASSERT_EQ(0, write_file(SUPPLY_DRIVER "bind", "supply", 6));
	for (int tries = 0; tries < 200 && !*panel.sysfs; tries++) {
		sleep_ms(100);
		panel_find_sysfs();
	}
	put("deferred");
	EXPECT_SHOWN("deferred");
}

TEST_F(lifetime, a_bad_pointer_or_a_reader_gets_an_error)
{
	char *page = mmap(NULL, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);

	attach("s6a0073 4bit 20x4");
	EXPECT_TRUE(open("/dev/lcd", O_RDWR) < 0 && errno == EPERM);

	put("");
	memcpy(page + 4094, "ok", 2);
	munmap(page + 4096, 4096);
	EXPECT_EQ(2, write(panel.fd, page + 4094, 10));
	EXPECT_TRUE(write(panel.fd, page + 4096, 10) < 0 && errno == EFAULT);
	EXPECT_SHOWN("ok");
}

TEST_HARNESS_MAIN
