// SPDX-License-Identifier: GPL-2.0
/* One writer does not disturb another, not even if its buffer stalls or changes. */
#include <linux/userfaultfd.h>
#include <poll.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "fixture.h"

#define PAGE	4096

PANEL_FIXTURE(rows);
PANEL(rows, s6a0073, "s6a0073 spi 20x4");

/* Writes each byte of @text to /dev/lcd, and row 1 through sysfs after each. */
static void put_interleaved(const char *text, bool by_ddram)
{
	for (; *text; text++) {
		put_bytes(text, 1);
		if (by_ddram ? set_ram("ddram", 20, "x", 1) : set("row_text", "1 x"))
			rig_fail("cannot write row 1");
	}
}

TEST_F(rows, keep_a_split_character_whole_while_another_is_written)
{
	static const char * const cases[][2] = {
		{ "é!", "é!|x" },
		{ "€!", "€!|x" },
		{ "e\u0301!", "é!|x" },
		{ "👍🏽!", "👍!|x" },
		{ "👍\u200d👍!", "👍!|x" },
		{ "🇩🇪!", "⚑!|x" },
		{ "a" ESC "[31mb" L "x3;c", "ab c|x" },
		{ "kept\r\n", "kept|x" },
	};

	for (size_t i = 0; i < 2 * ARRAY_SIZE(cases); i++) {
		put("\f");
		put_interleaved(cases[i / 2][0], i % 2);
		EXPECT_TEXT(cases[i / 2][1], on_one_line(get("text")));
	}
}

TEST_F(rows, that_are_replaced_forget_their_split_character)
{
	put("\303");
	SET("row_text", "0 xy");
	put("\251");
	EXPECT_TEXT("x©", on_one_line(get("text")));

	put("\fe");
	ASSERT_EQ(0, set_ram("ddram", 0, "a", 1));
	put("\u0301");
	EXPECT_SHOWN("a");
}

/* A thread that is in one write() to /dev/lcd. */
static struct writer {
	pthread_t thread;
	char *buffer;
	size_t len;
	ssize_t written;	/* 0 until write() returns */
} writer;

static void *write_once(void *unused)
{
	writer.written = write(panel.fd, writer.buffer, writer.len);
	return NULL;
}

static void clear_and_wait(void)
{
	put("\n\f");
	shown();
}

/* It depends on the bytes, and is many times longer on the debug kernel. */
static int time_to_write_page(const char *page)
{
	long long start, end;

	clear_and_wait();
	start = now_us();
	put_bytes(page, PAGE);
	end = now_us();
	clear_and_wait();

	return end - start;
}

/*
 * Returns half-way through the write() of the first page, and @later_us on. The driver
 * has copied that page by then. This thread has priority, so it interrupts the writer.
 */
static void start_writer(char *buffer, size_t len, int later_us)
{
	struct sched_param urgent = { .sched_priority = 1 }, ordinary = {};
	int half_way_us = time_to_write_page(buffer) / 2;

	writer = (struct writer){ .buffer = buffer, .len = len };
	if (pthread_setschedparam(pthread_self(), SCHED_FIFO, &urgent) ||
	    pthread_create(&writer.thread, NULL, write_once, NULL) ||
	    pthread_setschedparam(writer.thread, SCHED_OTHER, &ordinary))
		rig_fail("cannot start a writer");
	usleep(half_way_us + later_us);
}

static ssize_t finish_writer(void)
{
	pthread_join(writer.thread, NULL);
	return writer.written;
}

static char *map_page(char *at)
{
	return mmap(at, PAGE, PROT_READ | PROT_WRITE,
		    MAP_PRIVATE | MAP_ANONYMOUS | (at ? MAP_FIXED : 0), -1, 0);
}

static void fill(char *page, const char *pattern)
{
	for (size_t i = 0, len = strlen(pattern); i < PAGE; i++)
		page[i] = pattern[i % len];
}

/* Takes the writer's page away, and returns once the writer waits for it, or else -1. */
static int stall_writer(void)
{
	struct pollfd faults = { syscall(SYS_userfaultfd, O_NONBLOCK), POLLIN };
	struct uffdio_api api = { UFFD_API };
	struct uffdio_register page = {
		{ (unsigned long)map_page(writer.buffer), PAGE }, UFFDIO_REGISTER_MODE_MISSING
	};

	if (ioctl(faults.fd, UFFDIO_API, &api) || ioctl(faults.fd, UFFDIO_REGISTER, &page))
		rig_fail("userfaultfd: %m");

	return poll(&faults, 1, 1000) == 1 ? faults.fd : -1;
}

static void give_page_back(int faults, const char *bytes)
{
	struct uffdio_copy copy = { (unsigned long)writer.buffer, (unsigned long)bytes, PAGE };

	if (ioctl(faults, UFFDIO_COPY, &copy))
		rig_fail("UFFDIO_COPY: %m");
	close(faults);
}

PANEL_FIXTURE(buffer);
PANEL(buffer, s6a0073, "s6a0073 spi 20x4");

TEST_F(buffer, that_stalls_holds_up_nobody_and_loses_nothing)
{
	char *bytes = map_page(NULL), *page = map_page(NULL);

	/* 1022 shifts of a row of 20 cells come to two. A byte lost or repeated would show. */
	fill(bytes, L "L");
	memcpy(bytes, "abcdefgh", 8);

	for (int us = 0; us < 30; us++) {
		int faults;

		start_writer(memcpy(map_page(page), bytes, PAGE), PAGE, us);
		faults = stall_writer();
		ASSERT_GE(faults, 0);

		SET("row_text", "1  ");
		EXPECT_EQ(0, writer.written);
		give_page_back(faults, bytes);
		EXPECT_EQ(PAGE, finish_writer());
		EXPECT_EQ(0, strncmp("cdefgh            ab", shown(), 20)) TH_LOG("%s", glass());
	}
}

TEST_F(buffer, that_stalls_does_not_hold_up_unbind)
{
	char *page = map_page(NULL);
	int faults;

	fill(page, ESC "[Hx");
	start_writer(page, PAGE, 0);
	faults = stall_writer();
	ASSERT_GE(faults, 0);

	ASSERT_EQ(0, set_bound(false));
	EXPECT_EQ(0, writer.written);
	give_page_back(faults, map_page(NULL));
	EXPECT_LT(finish_writer(), PAGE);
}

TEST_F(buffer, that_changes_does_not_harm_the_next_writer)
{
	/* What the driver copies, and what charlcd then finds in its place. */
	static const char * const changes[][2] = {
		{ ESC "[Hx", ESC }, { ESC "[Hx", ESC "?" }, { "\r", ESC }, { "\r", ESC "[Lx1" },
		{ "\r" L, "q" }, { "\r" L, ESC }, { L "x10;\r", L "G" },
	};
	char *page = map_page(NULL);

	for (size_t i = 0; i < ARRAY_SIZE(changes); i++) {
		for_each_string("\f" L "x2;next", ESC "[2J" L "x2;next", "\r  next" L "k") {
			fill(page, changes[i][0]);
			start_writer(page, PAGE, 0);
			ASSERT_EQ(0, writer.written);
			fill(page, changes[i][1]);
			EXPECT_EQ(PAGE, finish_writer());

			close_lcd();
			put(each);
			EXPECT_SHOWN("  next") TH_LOG("change %zu", i);
		}
	}
}

TEST_F(buffer, that_changes_shows_the_text_that_it_had)
{
	char *page = map_page(NULL);

	fill(page, "\rabc");
	start_writer(page, PAGE, 0);
	ASSERT_EQ(0, writer.written);
	fill(page, "\rxyz");
	EXPECT_EQ(PAGE, finish_writer());
	EXPECT_SHOWN("abc");
}

TEST_F(buffer, that_is_long_lets_others_in)
{
	static char text[1000 * PAGE];

	for (size_t i = 0; i < sizeof(text); i += PAGE)
		fill(text + i, "é");

	start_writer(text, sizeof(text), 1000);
	SET("row_text", "1 between");
	EXPECT_EQ(0, writer.written);
	EXPECT_EQ(sizeof(text), finish_writer());
	EXPECT_SHOWN("éééééééééééééééééééé|between");
}

TEST_HARNESS_MAIN
