// SPDX-License-Identifier: GPL-2.0
/* The cases of virtual_test.sh. With no argument it lists them. */
#include <errno.h>
#include <fcntl.h>
#include <s6a00xx.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define EXPECT(truth)		expect(truth, #truth, __LINE__)
#define SAME(wanted, seen)	same(wanted, seen, __LINE__)

static void expect(int truth, const char *words, int line)
{
	if (truth)
		return;

	printf("line %d: not so: %s\n", line, words);
	exit(1);
}

static void same(const char *wanted, const char *seen, int line)
{
	if (!strcmp(wanted, seen))
		return;

	printf("line %d: expected '%s', got '%s'\n", line, wanted, seen);
	exit(1);
}

static struct s6a00xx_lcd *open_panel(const char *name)
{
	struct s6a00xx_lcd *lcd;

	EXPECT(!s6a00xx_lcd_open(name, &lcd));
	return lcd;
}

static int opening(const char *name)
{
	struct s6a00xx_lcd *lcd;
	int ret = s6a00xx_lcd_open(name, &lcd);

	s6a00xx_lcd_close(lcd);
	return ret;
}

/* The panel that each case starts with. */
static struct s6a00xx_lcd *lcd;

/* Gives a knob with "|" after each line, and without the spaces before that. */
static const char *get(struct s6a00xx_lcd *from, const char *knob)
{
	static char value[4096];
	char *out = value;

	EXPECT(s6a00xx_lcd_get(from, knob, value, sizeof(value)) >= 0);
	for (const char *in = value; *in; in++) {
		while (*in == '\n' && out > value && out[-1] == ' ')
			out--;
		*out++ = *in == '\n' ? '|' : *in;
	}
	*out = '\0';

	return value;
}

static int set(const char *knob, const char *value)
{
	return s6a00xx_lcd_set(lcd, knob, value, -1);
}

static struct s6a00xx_lcd *cover(int row, unsigned int flags, const char *text)
{
	struct s6a00xx_lcd *layer;

	EXPECT(!s6a00xx_lcd_layer(lcd, 10, row, 1, flags, &layer));
	EXPECT(!s6a00xx_lcd_set_row(layer, 0, text, -1));
	return layer;
}

static const char *in_folder(const char *name)
{
	static char path[4096];

	sprintf(path, "%s/s6a00xx%s", getenv("XDG_RUNTIME_DIR"), name);
	return path;
}

static void it_starts_blank_and_lit(void)
{
	SAME("||||", get(lcd, "glass"));
	SAME("20|", get(lcd, "columns"));
	SAME("1|", get(lcd, "light"));
	EXPECT(!s6a00xx_lcd_stream(lcd, "one\ntwo\033[Lx5y3;23 °C", -1));
	SAME("one|two||     23 °C|", get(lcd, "glass"));
}

static void a_module_has_its_own_size_font_and_state(void)
{
	struct s6a00xx_lcd *small = open_panel("virtual:1602");
	struct s6a00xx_lcd *alias = open_panel("virtual:lcd1602");
	struct s6a00xx_lcd *dip = open_panel("virtual:DIP204");

	/* This ROM has no capitals with accents, and slots for only 8. */
	EXPECT(!s6a00xx_lcd_set_row(small, 0, "ÀÁÂÈÉÊÒÓÔÙÚÛ", -1));
	EXPECT(!s6a00xx_lcd_set_row(dip, 0, "ÄÖÜÑÅÆØÉ§¡¿£", -1));
	SAME("ÀÁÂÈÉÊÒÓOUUU||", get(alias, "glass"));
	SAME("ÄÖÜÑÅÆØÉ§¡¿£||||", get(dip, "glass"));
	SAME("||||", get(lcd, "glass"));
	EXPECT(opening("virtual:1603") == -ENODEV);
	EXPECT(opening("virtual:") == -ENODEV);
	EXPECT(opening("virtual:../2004") == -ENODEV);

	s6a00xx_lcd_close(small);
	s6a00xx_lcd_close(alias);
	s6a00xx_lcd_close(dip);
}

static void knobs_are_checked_and_reset(void)
{
	EXPECT(set("contrast", "5") == -EOPNOTSUPP);
	EXPECT(!!strstr(s6a00xx_lcd_error(lcd), "contrast"));
	EXPECT(set("color", "red") == -EOPNOTSUPP);
	EXPECT(set("backlight", "2") == -ERANGE);
	EXPECT(set("backlight", "maybe") == -EINVAL);
	EXPECT(set("turn_ms", "0") == -ERANGE);
	EXPECT(set("turn_ms", "-1") == -EINVAL);
	EXPECT(set("turn_ms", "99999999999") == -ERANGE);
	EXPECT(set("character_rom", "klingon") == -EINVAL);
	EXPECT(set("flashing", "1") == -EINVAL);

	EXPECT(!set("backlight", "off\n") && !set("character_rom", "ascii") && !set("text", "x"));
	SAME("0|", get(lcd, "light"));
	SAME("ascii|", get(lcd, "character_rom"));
	EXPECT(!set("reset", "1"));
	SAME("1|", get(lcd, "light"));
	SAME("hd44780-a00|", get(lcd, "character_rom"));
	SAME("||||", get(lcd, "glass"));
}

static void each_module_has_its_kind_of_light(void)
{
	struct s6a00xx_lcd *rgb = open_panel("virtual:grove-rgb");
	struct s6a00xx_lcd *oled = open_panel("virtual:oled1602");

	EXPECT(!s6a00xx_lcd_set(rgb, "color", "#ff8000", -1));
	EXPECT(s6a00xx_lcd_set(rgb, "backlight_color", "0 0 0", -1) == -EINVAL);
	EXPECT(s6a00xx_lcd_set(rgb, "backlight_color", "1 2 3 4", -1) == -EINVAL);
	EXPECT(s6a00xx_lcd_set(rgb, "backlight_color", "1 2 256", -1) == -ERANGE);
	SAME("255 128 0|", get(rgb, "color"));

	EXPECT(!s6a00xx_lcd_set(oled, "light", "off", -1) && !s6a00xx_lcd_has(oled, "backlight"));
	SAME("1|", get(oled, "power_down"));

	s6a00xx_lcd_close(rgb);
	s6a00xx_lcd_close(oled);
}

static void a_flash_ends_by_the_clock(void)
{
	EXPECT(!s6a00xx_lcd_stream(lcd, "\033[L-\033[L*", -1));
	usleep(100000);
	SAME("1|", get(lcd, "flashing"));
	SAME("1|", get(lcd, "light"));
	sleep(4);
	SAME("0|", get(lcd, "light"));
}

static void turns_pass_while_nobody_looks(void)
{
	struct s6a00xx_lcd *a = cover(0, S6A00XX_TAKE_TURNS, "a");
	struct s6a00xx_lcd *b = cover(0, S6A00XX_TAKE_TURNS, "b");
	struct s6a00xx_lcd *c = cover(0, S6A00XX_TAKE_TURNS, "c");

	EXPECT(!set("turn_ms", "1000"));
	SAME("c||||", get(lcd, "glass"));
	usleep(2050000);
	SAME("b||||", get(lcd, "glass"));

	s6a00xx_lcd_close(a);
	s6a00xx_lcd_close(b);
	s6a00xx_lcd_close(c);
}

static void a_layer_ends_with_its_killed_program(void)
{
	struct s6a00xx_lcd *own = cover(3, 0, "own");
	pid_t child = fork();

	if (!child) {
		cover(1, 0, "child");
		raise(SIGSTOP);
	}
	waitpid(child, NULL, WUNTRACED);
	EXPECT(!set("text", "base\ncovered"));
	SAME("base|child||own|", get(lcd, "glass"));

	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
	SAME("base|covered||own|", get(lcd, "glass"));
	s6a00xx_lcd_close(own);
	SAME("", get(lcd, "layers"));
}

static void there_is_a_limit_to_the_layers(void)
{
	struct s6a00xx_lcd *layers[64], *more;

	for (int i = 0; i < 64; i++)
		layers[i] = cover(0, 0, i ? "later" : "first");
	EXPECT(s6a00xx_lcd_layer(lcd, 10, 0, 1, 0, &more) == -ENOSPC);
	for (int i = 1; i < 64; i++)
		s6a00xx_lcd_close(layers[i]);
	SAME("first||||", get(lcd, "glass"));
	s6a00xx_lcd_close(*layers);
}

/* A write that another had undone would not read back. */
static void forked_writers_lose_nothing(void)
{
	int status;

	for (int row = 0; row < 4; row++) {
		if (fork())
			continue;

		for (int i = 0; i < 200; i++) {
			char text[16];

			sprintf(text, "<%d:%d>", row, i);
			EXPECT(!s6a00xx_lcd_set_row(lcd, row, text, -1));
			EXPECT(!!strstr(get(lcd, "glass"), text));
		}
		_exit(0);
	}

	while (wait(&status) > 0)
		EXPECT(!status);
	SAME("<0:199>|<1:199>|<2:199>|<3:199>|", get(lcd, "glass"));
}

static atomic_int ticks;

static void draw_at_a_tick(int number)
{
	if (number == SIGALRM && !s6a00xx_lcd_stream(lcd, "\033[Htick", -1))
		ticks++;
}

/* LCDd, for one, clears up inside its handler of SIGTERM. */
static void a_signal_handler_may_draw(void)
{
	struct s6a00xx_lcd *other = open_panel("virtual");
	pid_t child = fork();
	int status;

	if (!child) {
		signal(SIGALRM, draw_at_a_tick);
		while (ticks < 100) {
			int before = ticks;

			ualarm(300, 0);
			while (ticks == before)
				EXPECT(!s6a00xx_lcd_stream(other, "\033[2;1Hmain", -1));
		}
		_exit(0);
	}

	for (int tenths = 0; !waitpid(child, &status, WNOHANG); tenths++) {
		if (tenths == 300)
			kill(child, SIGKILL);
		usleep(100000);
	}
	EXPECT(!status);
	SAME("tick|main|||", get(lcd, "glass"));
	s6a00xx_lcd_close(other);
}

static void each_listener_gets_each_key(void)
{
	struct s6a00xx_lcd *other = open_panel("virtual");
	const char *key;

	EXPECT(!set("press", "left"));
	EXPECT(!s6a00xx_lcd_read_key(lcd, 0, &key) && !s6a00xx_lcd_read_key(other, 0, &key));
	EXPECT(!set("press", "up"));
	EXPECT(s6a00xx_lcd_read_key(other, 0, &key) == 1);
	SAME("up", key);
	EXPECT(s6a00xx_lcd_read_key(lcd, 0, &key) == 1 && !s6a00xx_lcd_read_key(lcd, 0, &key));

	/* One that does not read holds up nobody, and leaves nothing to the next. */
	for (int i = 0; i < 1500; i++)
		EXPECT(!set("press", "down") && s6a00xx_lcd_read_key(lcd, 0, &key) == 1);
	s6a00xx_lcd_close(other);
	other = open_panel("virtual");
	EXPECT(!s6a00xx_lcd_read_key(other, 0, &key));
	EXPECT(access(in_folder("/2004.keys-2"), F_OK));
	s6a00xx_lcd_close(other);
}

/* Whichever byte is wrong, one of the two copies is whole. */
static void a_damaged_file_costs_at_most_one_write(void)
{
	int fd = open(in_folder("/2004"), O_RDWR), lost = 0;

	for (off_t place = 0; place < 2000; place += 7) {
		unsigned char byte;

		EXPECT(!set("text", "older") && !set("text", "newer"));
		EXPECT(pread(fd, &byte, 1, place) == 1);
		byte ^= 0x81;
		EXPECT(pwrite(fd, &byte, 1, place) == 1);
		if (strcmp(get(lcd, "glass"), "newer||||")) {
			SAME("older||||", get(lcd, "glass"));
			lost++;
		}
		EXPECT(!set("text", "mended") && !set("text", "twice") && !set("text", "over"));
	}
	EXPECT(lost);
}

static void a_foreign_file_gives_a_blank_panel(void)
{
	struct s6a00xx_lcd *old = cover(0, 0, "old"), *new;
	FILE *file = fopen(in_folder("/2004"), "w");

	for (int i = 0; i < 300000; i++)
		fputc(i % 5 ? 0 : rand(), file);
	fclose(file);

	SAME("||||", get(lcd, "glass"));
	new = cover(1, 0, "new");
	EXPECT(s6a00xx_lcd_set_row(old, 0, "stray", -1) == -ENODEV);
	SAME("|new|||", get(lcd, "glass"));
	s6a00xx_lcd_close(old);
	s6a00xx_lcd_close(new);
}

static void a_removed_folder_is_made_again(void)
{
	struct s6a00xx_lcd *other;

	EXPECT(!unlink(in_folder("/2004")) && !rmdir(in_folder("")));
	EXPECT(!set("text", "back"));
	other = open_panel("virtual");
	SAME("back||||", get(other, "glass"));
	s6a00xx_lcd_close(other);
}

static void a_folder_that_is_not_private_is_refused(void)
{
	EXPECT(!chmod(in_folder(""), 0777));
	EXPECT(opening("virtual") == -EACCES);

	EXPECT(!chdir(getenv("XDG_RUNTIME_DIR")) && !chmod("s6a00xx", 0700));
	EXPECT(!rename("s6a00xx", "elsewhere") && !symlink("elsewhere", "s6a00xx"));
	EXPECT(opening("virtual") < 0);
}

#define CASE(function)	{ #function, function }

static const struct {
	const char *name;
	void (*run)(void);
} cases[] = {
	CASE(it_starts_blank_and_lit),
	CASE(a_module_has_its_own_size_font_and_state),
	CASE(knobs_are_checked_and_reset),
	CASE(each_module_has_its_kind_of_light),
	CASE(a_flash_ends_by_the_clock),
	CASE(turns_pass_while_nobody_looks),
	CASE(a_layer_ends_with_its_killed_program),
	CASE(there_is_a_limit_to_the_layers),
	CASE(forked_writers_lose_nothing),
	CASE(a_signal_handler_may_draw),
	CASE(each_listener_gets_each_key),
	CASE(a_damaged_file_costs_at_most_one_write),
	CASE(a_foreign_file_gives_a_blank_panel),
	CASE(a_removed_folder_is_made_again),
	CASE(a_folder_that_is_not_private_is_refused),
};

int main(int argc, char **argv)
{
	for (size_t i = 0; i < sizeof(cases) / sizeof(*cases); i++) {
		if (argc == 1) {
			puts(cases[i].name);
		} else if (!strcmp(argv[1], cases[i].name)) {
			lcd = open_panel("virtual");
			cases[i].run();
			s6a00xx_lcd_close(lcd);
			return 0;
		}
	}

	return argc > 1;
}
