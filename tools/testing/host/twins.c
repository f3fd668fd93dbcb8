// SPDX-License-Identifier: GPL-2.0
/*
 * twins MODULE SEED STEPS
 *
 * Does the same random things to lcd0 and to virtual:MODULE, and compares all that can be read
 * of them after each. The streams are those of the selftests, whose stream.c calls the actions
 * that are defined here.
 */
#include "actions.h"
#include "lcd.h"

#define FILES		6
#define TURN_MS		400
#define NO_TURNS	"86400000"

enum { REAL, VIRTUAL, TWINS };

#define for_each_twin()	for (int twin = 0; twin < TWINS; twin++)

struct panel panel;

static struct s6a00xx_lcd *lcds[TWINS];
static struct backend *files[TWINS][FILES];
static int chosen, step, steps_under_layers;
static unsigned int last_id;

static struct backend *file(int twin)
{
	return files[twin][chosen];
}

static int agree(const char *what, int real, int virtual)
{
	if (real == virtual)
		return real;

	printf("step %d: %s gives %d on the driver, and %d on the virtual panel\n", step, what,
	       real, virtual);
	exit(1);
}

static void agree_on_bytes(const char *what, const void *real, const void *virtual, size_t len)
{
	const u8 *bytes[] = { real, virtual };

	if (!memcmp(real, virtual, len))
		return;

	printf("step %d: %s differs; the driver's comes first\n", step, what);
	for_each_twin() {
		for (size_t i = 0; i < len; i++)
			printf(isgraph(bytes[twin][i]) ? "%c" : "<%x>", bytes[twin][i]);
		printf("\n");
	}
	exit(1);
}

/* Each call goes to the chosen file of both twins, which must give the same result. */
static void write_to_both(const char *bytes, size_t len)
{
	agree("write", file(REAL)->ops->write(file(REAL), bytes, len),
	      file(VIRTUAL)->ops->write(file(VIRTUAL), bytes, len));
	set("flush", "1");
}

static int ioctl_both(const char *what, unsigned long request, void *for_real, void *for_virtual)
{
	return agree(what, file(REAL)->ops->ioctl(file(REAL), request, for_real),
		     file(VIRTUAL)->ops->ioctl(file(VIRTUAL), request, for_virtual));
}

/* The virtual panel has no 6-dot font. */
void put_bytes(const void *bytes, size_t len)
{
	size_t split = below(len + 1);
	char copy[1024];

	for (size_t i = 0; i < len; i++)
		copy[i] = ((const char *)bytes)[i] == 'F' ? 'f' : ((const char *)bytes)[i];

	write_to_both(copy, split);
	write_to_both(copy + split, len - split);
}

int set(const char *name, const char *value)
{
	if (!s6a00xx_lcd_has(lcds[VIRTUAL], name))
		return 0;

	return agree(name, s6a00xx_lcd_set(lcds[REAL], name, value, -1),
		     s6a00xx_lcd_set(lcds[VIRTUAL], name, value, -1));
}

int set_number(const char *name, int value)
{
	char word[16];

	sprintf(word, "%d", value);
	return set(name, word);
}

/* The library can only write a RAM from its start, which a frame's glyphs cover. */
int set_ram(const char *name, int offset, const void *bytes, size_t len)
{
	return 0;
}

static void send_frame(void)
{
	static const char * const words[] = {
		"abc ", "\1", "\2\7", "é", "Жук", "█▌", "ガ", "♥",
		"e\xcc\x81", "\xff", "ąőÛ", "\n",
	};
	struct s6a00xx_frame frame = {
		.parts = below(16) ? below(16) : below(64) & ~S6A00XX_PART_SCROLL,
		.define_glyphs = below(256) & below(256),
		.free_glyphs = below(256),
		.cursor_style = below(3),
		.cursor_row = below(2),
		.cursor_column = below(panel.setup.columns + 1),
		.charset = below(4) ? S6A00XX_CHARSET_UTF8 : below(4),
	};
	char text[256], *end = text + sprintf(text, "%d ", below(2) * below(5));

	for (int count = below(8); count; count--)
		end = stpcpy(end, words[below(ARRAY_SIZE(words))]);
	for (size_t i = 0; i < sizeof(frame.glyphs); i++)
		frame.glyphs[i / GLYPH_ROWS][i % GLYPH_ROWS] = below(32);

	frame.text = (uintptr_t)text;
	frame.text_size = end - text;
	ioctl_both("set_frame", S6A00XX_SET_FRAME, &frame, &frame);
}

static void reopen(void)
{
	for_each_twin() {
		struct backend *first = lcds[twin]->backend;

		if (file(twin))
			file(twin)->ops->close(file(twin));
		agree("opening", 0, first->ops->open_again(first, &files[twin][chosen]));
	}
}

static void make_layer(struct s6a00xx_layer_info layer)
{
	struct s6a00xx_layer_info same = layer;

	if (!ioctl_both("new_layer", S6A00XX_NEW_LAYER, &layer, &same))
		last_id = layer.id;
}

static struct s6a00xx_layer_info random_layer(void)
{
	return (struct s6a00xx_layer_info){
		.flags = below(2) ? S6A00XX_LAYER_TAKE_TURNS : 0,
		.priority = below(20) ? 1 + below(2) : 0,
		.first_row = below(panel.setup.rows),
		.rows = 1 + below(2),
	};
}

static void let_turns_pass(int count)
{
	set_number("turn_ms", TURN_MS);
	usleep((count * TURN_MS + TURN_MS / 2) * 1000);
	set("turn_ms", NO_TURNS);
}

static void set_odd_value(void)
{
	static const char * const knobs[] = {
		"backlight", "backlight_color", "character_rom", "reset", "refresh", "power_down",
	};
	static const char * const values[] = {
		"0", "1\n", "+1", "2", "-0", " 1", "1 ", "0x1", "on", "Off\n", "o", "yes", "no",
		"4294967296", "ascii", "cyrillic\n", "hd44780-a02", "st7032", "1 2 3", "0 0 0",
		"255 0 256", "1 2", "1\n\n",
	};

	set(knobs[below(ARRAY_SIZE(knobs))], values[below(ARRAY_SIZE(values))]);
}

static void act(void)
{
	unsigned int kind = below(100), id = last_id - below(3);

	chosen = below(FILES);
	if (kind < 45)
		random_write();
	else if (kind < 65)
		send_frame();
	else if (kind < 73)
		random_setting();
	else if (kind < 80)
		set_odd_value();
	else if (kind < 88)
		make_layer(random_layer());
	else if (kind < 90)
		ioctl_both("join_layer", S6A00XX_JOIN_LAYER, &id, &id);
	else if (kind < 92)
		agree("sync", file(REAL)->ops->sync(file(REAL)),
		      file(VIRTUAL)->ops->sync(file(VIRTUAL)));
	else if (kind < 99)
		reopen();
	else
		let_turns_pass(1 + below(3));
}

static void compare_frames(const char *what, unsigned int parts)
{
	struct s6a00xx_frame frames[TWINS];
	char texts[TWINS][VALUE_SIZE];
	int results[TWINS];

	for_each_twin() {
		frames[twin] = (struct s6a00xx_frame){
			parts | S6A00XX_PART_TEXT, VALUE_SIZE, (uintptr_t)texts[twin]
		};
		results[twin] = file(twin)->ops->ioctl(file(twin), S6A00XX_GET_FRAME,
						       &frames[twin]);
		frames[twin].text = 0;
	}
	if (agree(what, results[REAL], results[VIRTUAL]))
		return;

	agree_on_bytes(what, texts[REAL], texts[VIRTUAL],
		       MIN(frames[REAL].text_size, frames[VIRTUAL].text_size));
	agree_on_bytes(what, &frames[REAL], &frames[VIRTUAL], sizeof(*frames));
}

static const char *compare_knob(const char *knob)
{
	static char values[TWINS][VALUE_SIZE];
	int lens[TWINS];

	for_each_twin()
		lens[twin] = s6a00xx_lcd_get(lcds[twin], knob, values[twin], VALUE_SIZE);
	if (agree(knob, lens[REAL], lens[VIRTUAL]) > 0)
		agree_on_bytes(knob, values[REAL], values[VIRTUAL], lens[REAL]);

	return values[REAL];
}

/* The driver has then summed this step's picture, as the virtual panel does after each call. */
static void compare(void)
{
	set("flush", "1");
	compare_frames("the glass", S6A00XX_PART_GLASS);
	compare_frames("the file's picture", 0);
	for_each_string("light", "text", "cursor", "charset", "user_glyphs", "character_rom",
			"backlight_color")
		compare_knob(each);
	steps_under_layers += !!strstr(compare_knob("layers"), "showing");
}

/* Chance seldom has three layers take turns in one row. */
static void compare_turns(void)
{
	const struct s6a00xx_layer_info layer = {
		.flags = S6A00XX_LAYER_TAKE_TURNS, .priority = 1, .rows = 1
	};

	for (chosen = 0; chosen < 3; chosen++) {
		make_layer(layer);
		write_to_both("abc" + chosen, 1);
	}
	for (int count = 1; count <= 3; count++) {
		let_turns_pass(count);
		compare();
	}
	steps_under_layers = 0;
}

int main(int argc, char **argv)
{
	char name[64];

	if (argc != 4)
		return 2;

	snprintf(name, sizeof(name), "virtual:%s", argv[1]);
	for_each_twin()
		agree("opening", 0, s6a00xx_lcd_open(twin == REAL ? "lcd0" : name, &lcds[twin]));
	panel.setup.rows = lcds[REAL]->info.rows;
	panel.setup.columns = lcds[REAL]->info.columns;

	set("reset", "1");
	set("turn_ms", NO_TURNS);
	for_each_string("chip", "rows", "columns", "line_cells", "glyph_slots", "oled")
		compare_knob(each);
	for (chosen = 0; chosen < FILES; chosen++)
		reopen();
	compare_turns();

	seed(atoi(argv[2]));
	for (step = 1; step <= atoi(argv[3]); step++) {
		act();
		/* A reset has set the turns going. */
		if (s6a00xx_lcd_number(lcds[REAL], "turn_ms") != atoi(NO_TURNS)) {
			compare_knob("turn_ms");
			set("turn_ms", NO_TURNS);
		}
		compare();
	}

	printf("%d steps under layers\n", steps_under_layers);
	return !steps_under_layers;
}
