// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdN: its stream, its frames, and what it does with bad calls. It needs no charlcd. */
#include <linux/userfaultfd.h>
#include <poll.h>
#include <pthread.h>
#include <stdint.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>

#include "device.h"
#include "fixture.h"

#define PAGE		4096
#define FAILS(error, call)	((call) < 0 && errno == (error))

static const unsigned long commands[] = {
	S6A00XX_GET_INFO, S6A00XX_SET_FRAME, S6A00XX_GET_FRAME, S6A00XX_NEW_LAYER,
	S6A00XX_JOIN_LAYER, S6A00XX_GET_LAYER,
};

PANEL_FIXTURE(device);
PANEL(device, s6a0073, "s6a0073 spi 20x4 backlight label=hall");

TEST_F(device, opening_changes_nothing_and_the_first_write_wipes_the_greeting)
{
	int fd = open_device();

	EXPECT_SHOWN(greeting());
	say(fd, "a@b $5 21°C");
	EXPECT_SHOWN("a@b $5 21°C");

	sim_clear_log();
	for (int i = 0; i < 200; i++)
		ASSERT_GE(open(device_path(), O_WRONLY | O_TRUNC), 0);
	EXPECT_SHOWN("a@b $5 21°C");
	EXPECT_EQ(0, bus_bytes());
}

TEST_F(device, each_file_has_its_own_position_and_escape)
{
	int first = open_device(), second = open_device(), third;

	say(first, "ab" L "x1");
	say(second, L "y2;caf\303");
	say(first, "0;c" ESC "[3");
	say(second, "\251!\r");
	say(first, "1md");
	third = open_device();
	say(second, "\nnext");
	say(third, "e");
	EXPECT_SHOWN("ab        cde||café!|next");
}

TEST_F(device, the_rest_of_a_character_spares_what_replaced_its_start)
{
	int first = open_device(), second = open_device();

	say(first, "\303");
	say(second, "xy");
	say(first, "\251");
	EXPECT_TEXT("x©", frame_text(first, 0));

	say(first, "\fe");
	say(second, "\ra");
	say(first, "\u0301");
	EXPECT_SHOWN("a");
}

TEST_F(device, a_reset_sends_every_file_home)
{
	int first = open_device(), second = open_device();

	say(first, "\n\nfirst" L "G01f");
	say(second, "second");
	SET("reset", "1");
	say(second, "\nb");
	say(first, "a");
	EXPECT_SHOWN("a|b");
}

TEST_F(device, a_long_write_is_whole_and_a_short_one_is_one_frame)
{
	static char text[3 * PAGE + 8];
	int fd = open_device();

	memset(text, '\r', sizeof(text));
	stpcpy(text + 3 * PAGE - 3, L "x3;end");
	say(fd, text);
	EXPECT_SHOWN("   end");

	sim_clear_log();
	memset(text, '\f', PAGE);
	stpcpy(text + PAGE - 6, "   end");
	say(fd, text);
	EXPECT_SHOWN("   end");
	EXPECT_EQ(0, bus_bytes());
}

TEST_F(device, fsync_waits_for_the_glass_and_tells_of_the_bus)
{
	int fd = open_device();

	say(fd, "one\ntwo\nthree\nfour");
	EXPECT_EQ(0, fsync(fd));
	EXPECT_TEXT("one|two|three|four", glass());

	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	say(fd, "\fkept");
	EXPECT_TRUE(FAILS(EIO, fsync(fd)));
	set_faults((struct lcdsim_faults){});
	EXPECT_EQ(0, fsync(fd));
	EXPECT_TEXT("kept", glass());
}

TEST_F(device, says_what_it_has)
{
	int fd = open(device_path(), O_RDONLY);
	struct s6a00xx_info info;

	ASSERT_EQ(0, ask(fd, S6A00XX_GET_INFO, &info));
	EXPECT_EQ(S6A00XX_INFO_DEFAULT | S6A00XX_INFO_LIGHT | S6A00XX_INFO_SCROLL, info.flags);
	EXPECT_TRUE(info.rows == 4 && info.columns == 20 && info.lines == 4 && !info.layer);
	EXPECT_TRUE(info.line_cells == 20 && info.glyph_slots == 8 && info.font_width == 5);
	EXPECT_STREQ("s6a0073", info.chip);
	EXPECT_STREQ("hall", info.label);
	EXPECT_EQ(-EBADF, set_rows(fd, "0 x"));
	EXPECT_EQ(-EBADF, try_layer(fd, 1, 0, 1, 0));

	attach("s6a0094 spi 16x2");
	ASSERT_EQ(0, ask(open_device(), S6A00XX_GET_INFO, &info));
	EXPECT_TRUE(info.rows == 2 && info.lines == 5 && info.glyph_slots == 6 && !*info.label);
	EXPECT_TEXT("6", get("glyph_slots"));
	EXPECT_TEXT("40", get("line_cells"));
}

TEST_F(device, a_frame_sets_all_of_its_parts_at_once)
{
	static const char rows[] = "1 \002 é\n3 last";
	struct s6a00xx_frame got = {}, frame = {
		S6A00XX_PART_TEXT | S6A00XX_PART_GLYPHS | S6A00XX_PART_CURSOR |
		S6A00XX_PART_CHARSET, strlen(rows), (uintptr_t)rows,
		.glyphs[2] = { 0x18, [7] = 1 }, .define_glyphs = 1 << 2,
		.cursor_style = S6A00XX_CURSOR_LINE, .cursor_row = 3, .cursor_column = 4,
		.charset = S6A00XX_CHARSET_HD44780,
	};
	int fd = open_device();
	long flushes;

	say(fd, "kept");
	shown();
	sleep_ms(100);
	flushes = counter("flushes");
	ASSERT_EQ(0, ask(fd, S6A00XX_SET_FRAME, &frame));
	ASSERT_EQ(0, fsync(fd));
	sleep_ms(100);
	EXPECT_EQ(flushes + 1, counter("flushes"));
	EXPECT_TEXT("kept|₂ é||last", glass());
	EXPECT_TEXT("1800000000000001", glyph_at(0, 1));
	EXPECT_TEXT("4,3", cursor());
	EXPECT_TEXT("hd44780", get("charset"));

	ASSERT_EQ(0, ask(fd, S6A00XX_GET_FRAME, &got));
	EXPECT_EQ(0, memcmp(got.glyphs[2], frame.glyphs[2], 8));
	EXPECT_TRUE(got.define_glyphs == 4 && got.cursor_row == 3 && got.charset == frame.charset);

	frame = (struct s6a00xx_frame){ S6A00XX_PART_SCREEN | S6A00XX_PART_GLYPHS, 3,
					(uintptr_t)"a\nb", .free_glyphs = 0xff };
	ASSERT_EQ(0, ask(fd, S6A00XX_SET_FRAME, &frame));
	EXPECT_SHOWN("a|b");
	EXPECT_TEXT("", get("user_glyphs"));
}

TEST_F(device, a_bad_frame_changes_nothing)
{
	static const struct {
		int error;
		struct s6a00xx_frame frame;
	} cases[] = {
		{ EINVAL, { 1 << 20 } },
		{ EINVAL, { S6A00XX_PART_GLASS } },
		{ EINVAL, { S6A00XX_PART_SCREEN } },
		{ EINVAL, { .reserved[9] = 1 } },
		{ EINVAL, { S6A00XX_PART_CHARSET, .charset = 3 } },
		{ EINVAL, { S6A00XX_PART_CURSOR, .cursor_style = 3 } },
		{ ERANGE, { S6A00XX_PART_CURSOR, .cursor_style = 1, .cursor_row = 4 } },
		{ ERANGE, { S6A00XX_PART_CURSOR, .cursor_style = 1, .cursor_column = 20 } },
		{ ERANGE, { S6A00XX_PART_SCROLL, .scroll_rows = 16 } },
		{ ERANGE, { S6A00XX_PART_SCROLL, .scroll_dots = 49 } },
		{ ERANGE, { .text_size = PAGE + 1 } },
		{ ERANGE, { .text_size = UINT32_MAX } },
		{ EFAULT, { .text = 1 } },
		{ EFAULT, { .text = UINT64_MAX - 1 } },
	};
	int fd = open_device();

	say(fd, "before");
	for (size_t i = 0; i < ARRAY_SIZE(cases); i++) {
		struct s6a00xx_frame frame = cases[i].frame;

		frame.parts |= S6A00XX_PART_TEXT | S6A00XX_PART_GLYPHS;
		frame.define_glyphs = 1;
		frame.text = frame.text ?: (uintptr_t)"0 after";
		frame.text_size = frame.text_size ?: 7;
		EXPECT_EQ(-cases[i].error, ask(fd, S6A00XX_SET_FRAME, &frame)) TH_LOG("%zu", i);
	}
	EXPECT_EQ(-ERANGE, set_rows(fd, "0 after\n4 below"));
	EXPECT_EQ(-ERANGE, set_rows(fd, "0 123456789012345678901"));
	EXPECT_EQ(-EINVAL, set_rows(fd, ""));
	EXPECT_SHOWN("before");
	EXPECT_TEXT("", get("user_glyphs"));
}

TEST_F(device, a_bad_pointer_or_size_gets_an_error)
{
	char *page = mmap(NULL, 2 * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS,
			  -1, 0);
	struct s6a00xx_frame frame = { S6A00XX_PART_TEXT, 83, (uintptr_t)page };
	struct s6a00xx_layer_info *layer = (void *)page;
	int fd = open_device();

	munmap(page + PAGE, PAGE);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++) {
		EXPECT_EQ(-EFAULT, ask(fd, commands[i], NULL));
		EXPECT_EQ(-EFAULT, ask(fd, commands[i], page + PAGE - 2));
		EXPECT_EQ(-ENOTTY, ask(fd, commands[i] + (8 << _IOC_SIZESHIFT), page));
	}
	EXPECT_FALSE(isatty(fd));

	EXPECT_EQ(-ENOBUFS, ask(fd, S6A00XX_GET_FRAME, &frame));
	frame = (struct s6a00xx_frame){ S6A00XX_PART_TEXT, PAGE, (uintptr_t)page + PAGE - 10 };
	EXPECT_EQ(-EFAULT, ask(fd, S6A00XX_GET_FRAME, &frame));

	memcpy(page + PAGE - 2, "ok", 2);
	EXPECT_EQ(2, write(fd, page + PAGE - 2, 10));
	EXPECT_TRUE(FAILS(EFAULT, write(fd, page + PAGE, 10)));
	EXPECT_SHOWN("ok");

	/* A layer that cannot be reported is not made. */
	*layer = (struct s6a00xx_layer_info){ .priority = 1, .rows = 1 };
	mprotect(page, PAGE, PROT_READ);
	EXPECT_EQ(-EFAULT, ask(fd, S6A00XX_NEW_LAYER, layer));
	EXPECT_EQ(-ENOENT, ask(fd, S6A00XX_GET_LAYER, &(struct s6a00xx_layer_info){}));
}

TEST_F(device, a_dot_scroll_ends_with_its_file)
{
	struct s6a00xx_frame frame = { S6A00XX_PART_SCROLL, .scroll_rows = 2, .scroll_dots = 3 };
	int first = open_device(), second = open_device();

	SET("scroll_rows", "0");
	ASSERT_EQ(0, ask(first, S6A00XX_SET_FRAME, &frame));
	ASSERT_EQ(0, ask(first, S6A00XX_SET_FRAME, &frame));
	EXPECT_EQ(-EBUSY, ask(second, S6A00XX_SET_FRAME, &frame));
	shown();
	EXPECT_TRUE(look()->hs == 2 && look()->sq == 3);

	close(first);
	sleep_ms(100);
	EXPECT_TRUE(look()->hs == 1 && look()->sq == 0);
	ASSERT_EQ(0, ask(second, S6A00XX_SET_FRAME, &frame));

	ASSERT_EQ(0, try_layer(second, 1, 0, 1, 0));
	EXPECT_TEXT("0", get("scroll_dots"));
	EXPECT_EQ(-EOPNOTSUPP, ask(second, S6A00XX_SET_FRAME, &frame));
}

TEST_F(device, a_flash_is_told_from_a_light_that_stays)
{
	int fd = open_device();

	EXPECT_TEXT("1", get("flashing"));
	sleep_ms(4100);
	EXPECT_FALSE(glass_backlit(sim_state()));

	say(fd, L "*");
	EXPECT_TEXT("1", get("backlight"));
	EXPECT_TEXT("1", get("flashing"));
	say(fd, L "+" L "*");
	EXPECT_TEXT("0", get("flashing"));
	sleep_ms(5000);
	EXPECT_TRUE(glass_backlit(sim_state()));
}

TEST_F(device, an_open_file_gets_enodev_after_unbind_and_pins_the_core)
{
	int plain = open_device(), layer = open_layer(5, 0, 4, 0, "layer");
	char zeros[256] = {};

	ASSERT_EQ(0, set_bound(false));
	EXPECT_TEXT("LCD driver unloaded.", glass());
	ASSERT_EQ(0, set_bound(true));
	say(open_device(), "new");

	for (int fd = plain; fd <= layer; fd++) {
		EXPECT_TRUE(FAILS(ENODEV, write(fd, "x", 1)));
		EXPECT_TRUE(FAILS(ENODEV, fsync(fd)));
		for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
			EXPECT_EQ(-ENODEV, ask(fd, commands[i], zeros));
	}
	EXPECT_SHOWN("new");

	EXPECT_EQ(0, system("rmmod s6a00xx-gpio s6a00xx-i2c s6a00xx-spi"));
	EXPECT_NE(0, system("rmmod s6a00xx 2>/dev/null"));
	close_range(plain, layer + 1, 0);
	EXPECT_EQ(0, system("rmmod s6a00xx"));
}

static int shared_fd;

static void *write_page(void *page)
{
	return (void *)write(shared_fd, page, PAGE);
}

static void *set_page(void *page)
{
	struct s6a00xx_frame frame = { S6A00XX_PART_TEXT, 10, (uintptr_t)page };

	return (void *)(long)ask(shared_fd, S6A00XX_SET_FRAME, &frame);
}

TEST_F(device, a_buffer_that_stalls_holds_up_nobody)
{
	void *page = mmap(NULL, PAGE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0), *result;
	struct pollfd faults = { syscall(SYS_userfaultfd, O_NONBLOCK), POLLIN };
	struct uffdio_register range = { { (uintptr_t)page, PAGE }, UFFDIO_REGISTER_MODE_MISSING };
	pthread_t writer, setter;

	ASSERT_EQ(0, ioctl(faults.fd, UFFDIO_API, &(struct uffdio_api){ UFFD_API }));
	ASSERT_EQ(0, ioctl(faults.fd, UFFDIO_REGISTER, &range));
	shared_fd = open_device();
	ASSERT_EQ(0, pthread_create(&writer, NULL, write_page, page));
	ASSERT_EQ(0, pthread_create(&setter, NULL, set_page, page));
	sleep_ms(500);
	ASSERT_EQ(1, poll(&faults, 1, 1000));

	say(shared_fd, "same file");
	EXPECT_SHOWN("same file");
	ASSERT_EQ(0, set_bound(false));

	close(faults.fd);
	pthread_join(writer, &result);
	EXPECT_EQ(-1, (long)result);
	pthread_join(setter, &result);
	EXPECT_EQ(-ENODEV, (long)result);
}

TEST_HARNESS_MAIN
