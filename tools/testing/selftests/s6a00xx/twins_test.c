// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN, with the driver's own parser, gives the same picture as /dev/lcd, whose
 * escapes the kernel's charlcd runs. Both get the same seeded stream, cut at random.
 */
#include "device.h"
#include "fixture.h"

#define WRITES		(getenv("LONG") ? 600 : 200)

struct picture {
	char text[512];
	struct glass_dots dots[2];
	bool lit;
};

static void look_at(struct picture *picture)
{
	memset(picture, 0, sizeof(*picture));
	snprintf(picture->text, sizeof(picture->text), "%s", shown());
	snprintf(strchr(picture->text, '\0'), 16, " @%s", cursor());
	glass_dots(sim_state(), false, &picture->dots[0]);
	glass_dots(sim_state(), true, &picture->dots[1]);
	picture->lit = glass_backlit(sim_state());
}

/* Plays a stream to a new panel, and keeps the picture after each write. */
static void play(const char *spec, const char *charset, bool to_charlcd, struct picture *pictures)
{
	char bytes[RANDOM_BYTES];
	size_t len = 0, done = 0;
	int fd;

	attach(spec);
	sleep_ms(5000);
	fd = open(to_charlcd ? "/dev/lcd" : device_path(), O_WRONLY);
	if (set("charset", charset))
		rig_fail("no charset %s", charset);

	seed(strlen(spec) * 16 + strlen(charset));
	for (int i = 0; i < WRITES; i++) {
		size_t part;

		while (done == len) {
			len = random_bytes(bytes);
			done = 0;
		}

		part = below(3) ? 1 + below(len - done) : len - done;
		if (write(fd, bytes + done, part) != (ssize_t)part)
			rig_fail("write: %m");
		done += part;
		look_at(&pictures[i]);
	}
	close(fd);
}

PANEL_FIXTURE(twins);
PANEL(twins, s6a0073, "s6a0073 spi 20x4 backlight");
PANEL(twins, s6a0072, "s6a0072 8bit 16x1");
PANEL(twins, s6a0094, "s6a0094 spi 16x2 backlight");

TEST_F_TIMEOUT(twins, show_the_same_after_every_write, LONG_TIMEOUT)
{
	struct picture *theirs = calloc(2 * WRITES, sizeof(*theirs)), *ours = theirs + WRITES;

	for_each_string("utf-8", "hd44780", "raw") {
		int changes = 0;

		play(variant->spec, each, true, theirs);
		play(variant->spec, each, false, ours);
		for (int i = 0; i < WRITES; i++) {
			ASSERT_STREQ(theirs[i].text, ours[i].text) TH_LOG("%s, write %d", each, i);
			ASSERT_EQ(0, memcmp(&theirs[i], &ours[i], sizeof(*ours)))
				TH_LOG("%s, write %d", each, i);
			changes += i && strcmp(ours[i].text, ours[i - 1].text);
		}
		EXPECT_GT(changes, WRITES / 10);
	}
}

TEST_F(twins, keep_their_own_positions_on_one_picture)
{
	int fd = open_device();

	put("a");
	say(fd, L "x5;x");
	put("b");
	say(fd, "y");
	EXPECT_SHOWN("ab   xy");

	close_lcd();
	put("z");
	EXPECT_SHOWN("ab   xyz");
}

TEST_HARNESS_MAIN
