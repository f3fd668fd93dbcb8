// SPDX-License-Identifier: GPL-2.0
/* A board's keys, from its input device. */
#include <linux/input.h>
#include <poll.h>
#include <time.h>

#include "lcd.h"

static const struct {
	int code;
	const char *name;
} keys[] = {
	{ KEY_UP, "up" }, { KEY_DOWN, "down" }, { KEY_LEFT, "left" }, { KEY_RIGHT, "right" },
	{ KEY_ENTER, "select" }, { KEY_ESC, "back" }, { KEY_1, "1" }, { KEY_2, "2" },
	{ KEY_3, "3" }, { KEY_4, "4" }, { KEY_5, "5" }, { KEY_6, "6" }, { KEY_7, "7" },
	{ KEY_8, "8" }, { KEY_9, "9" },
};

static int find_key(struct s6a00xx_lcd *lcd, const char *name)
{
	for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
		if (!strcmp(keys[i].name, name))
			return i;

	return lcd_fail(lcd, -EINVAL, "there is no key '%s'; %s", name,
			"the keys are up, down, left, right, select, back and 1 to 9");
}

int s6a00xx_lcd_keys_fd(struct s6a00xx_lcd *lcd)
{
	if (lcd->keys < 0)
		lcd->keys = lcd->backend->ops->open_keys(lcd->backend);

	if (lcd->keys == -ENOENT)
		return lcd_refresh(lcd) ?: lcd_fail(lcd, -EOPNOTSUPP, "%s has no keys", lcd->name);
	if (lcd->keys == -EACCES)
		return lcd_fail(lcd, -EACCES, "no permission for the keys of %s; %s", lcd->name,
				"join the groups 'video' and 'input', or use sudo");

	return lcd_explain(lcd, "keys", lcd->keys);
}

/* Returns the index of the next key that was pressed, or -EAGAIN if none is waiting. */
static int next_press(struct s6a00xx_lcd *lcd)
{
	struct input_event event;
	ssize_t len;

	while ((len = read(lcd->keys, &event, sizeof(event))) == sizeof(event))
		for (size_t i = 0; i < ARRAY_SIZE(keys); i++)
			if (event.type == EV_KEY && event.value && event.code == keys[i].code)
				return i;

	if (len < 0 && errno == EAGAIN)
		return -EAGAIN;

	close(lcd->keys);
	lcd->keys = -1;
	return lcd_explain(lcd, "keys", -ENODEV);
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

int s6a00xx_lcd_read_key(struct s6a00xx_lcd *lcd, int timeout_ms, const char **key)
{
	struct pollfd file = { .fd = s6a00xx_lcd_keys_fd(lcd), .events = POLLIN };
	long long due = now_ms() + timeout_ms;
	int ret = file.fd;

	/* Releasing a key wakes poll() too, hence the loop. */
	while (file.fd >= 0 && (ret = next_press(lcd)) == -EAGAIN) {
		long long left = due - now_ms();

		ret = poll(&file, 1, timeout_ms < 0 ? -1 : MAX(left, 0));
		if (ret <= 0)
			return ret ? lcd_explain(lcd, "keys", -errno) : 0;
	}
	if (ret < 0)
		return ret;

	*key = keys[ret].name;
	return 1;
}

int s6a00xx_lcd_key_is_down(struct s6a00xx_lcd *lcd, const char *key)
{
	int fd = s6a00xx_lcd_keys_fd(lcd), index = fd < 0 ? fd : find_key(lcd, key), pressed;
	unsigned long held[howmany(KEY_CNT, LONG_BIT)];

	if (index < 0)
		return index;
	if (ioctl(fd, EVIOCGKEY(sizeof(held)), held) >= 0)
		return held[keys[index].code / LONG_BIT] >> keys[index].code % LONG_BIT & 1;

	/* A virtual panel's keys are only tapped, so each counts as held until it is asked for. */
	while ((pressed = next_press(lcd)) >= 0)
		lcd->tapped |= 1 << pressed;
	if (pressed != -EAGAIN)
		return pressed;

	pressed = lcd->tapped >> index & 1;
	lcd->tapped &= ~(1 << index);
	return pressed;
}

int lcd_press_key(struct s6a00xx_lcd *lcd, const char *key)
{
	int index = find_key(lcd, key);

	return index < 0 ? index : lcd->backend->ops->press_key(lcd->backend, keys[index].code);
}
