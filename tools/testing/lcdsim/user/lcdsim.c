// SPDX-License-Identifier: GPL-2.0
/* The simulator from a shell: fits a panel, disturbs it, and tells what it shows. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "draw.h"
#include "panel.h"

#define COUNT(array)	(sizeof(array) / sizeof(*(array)))
#define COUNTER(name)	{ #name, offsetof(struct lcdsim_log, name) }

static void fit(char **words)
{
	panel_fit(panel.board, words[0]);
}

static void attach(char **words)
{
	fit(words);
	panel_describe(words[0]);
}

static void overlay(char **words)
{
	static char blob[1 << 17];
	int len = read_file(words[0], blob, sizeof(blob));

	if (len < 0)
		rig_fail("%s: %s", words[0], strerror(-len));
	sim_put("overlay", blob, len);
}

static void unplug(void)
{
	set_faults((struct lcdsim_faults){ .unplugged = 1 });
}

static void lose_leds(void)
{
	set_faults((struct lcdsim_faults){ .leds_gone = 1 });
}

static void plug(void)
{
	set_faults((struct lcdsim_faults){});
}

/* Returns a bit for each of @words, by its place in @names. */
static unsigned int bits_of(char **words, const char * const *names, size_t count)
{
	unsigned int bits = 0;

	for (; *words; words++) {
		size_t i = 0;

		while (strcmp(*words, names[i]))
			if (++i == count)
				rig_fail("there is no '%s'", *words);
		bits |= 1 << i;
	}

	return bits;
}

static void dip(char **words)
{
	static const char * const names[] = { "expander", "chip", "light" };
	unsigned int both = LCDSIM_DIP_EXPANDER | LCDSIM_DIP_CHIP;

	set_faults((struct lcdsim_faults){ .dip = bits_of(words, names, COUNT(names)) ?: both });
}

static void keys(char **words)
{
	static const char * const names[] = { "select", "right", "down", "up", "left" };

	set_faults((struct lcdsim_faults){ .keys = bits_of(words, names, COUNT(names)) });
}

static void text(void)
{
	fputs(glass_text(sim_state()), stdout);
}

static void draw(char **words)
{
	draw_once(words[0]);
}

static void light(void)
{
	puts(glass_backlit(sim_state()) ? "on" : "off");
}

static void colour(void)
{
	const __u8 *levels = sim_state()->colour;

	printf("#%02x%02x%02x\n", levels[0], levels[1], levels[2]);
}

static void duty(char **words)
{
	struct lcdsim_log before = sim_state()->log, after;
	int ms = words[0] ? atoi(words[0]) : 200;
	double lit, dark;

	if (ms <= 0)
		rig_fail("'%s' is no number of milliseconds", words[0]);

	usleep(1000 * ms);
	after = sim_state()->log;
	lit = after.lit_ns - before.lit_ns;
	dark = after.dark_ns - before.dark_ns;
	printf("%.0f\n", 100 * lit / (lit + dark));
}

static void relay(void)
{
	const struct lcdsim_log *log = &sim_state()->log;

	printf("%u %u\n", log->relay_moves, log->relay_bytes);
}

static void count(char **words)
{
	static const struct {
		const char *name;
		size_t offset;
	} counters[] = {
		COUNTER(breaks), COUNTER(edges), COUNTER(instructions), COUNTER(writes),
		COUNTER(reads), COUNTER(status_reads), COUNTER(changes), COUNTER(blanks),
		COUNTER(light_edges), COUNTER(i2c_transfers), COUNTER(i2c_bytes_written),
		COUNTER(i2c_bytes_read), COUNTER(light_bytes), COUNTER(bus_errors),
	};

	for (size_t i = 0; i < COUNT(counters); i++) {
		if (!strcmp(words[0], counters[i].name)) {
			printf("%u\n", *(__u32 *)((char *)&sim_state()->log + counters[i].offset));
			return;
		}
	}
	rig_fail("there is no counter '%s'", words[0]);
}

static void clock_ns(void)
{
	const struct lcdsim_state *state = sim_state();

	printf("%llu %llu\n", state->log.right_at_ns,
	       state->now_ns - state->idle_ns - state->log.spi_cost_ns - state->log.i2c_cost_ns);
}

static void check(void)
{
	if (sim_state()->log.breaks)
		rig_fail("broken rule: %s", sim_state()->log.first_break);
}

/* Arguments in brackets may be left out. */
static const struct command {
	const char *name, *arguments, *help;
	void (*run)(void);
	void (*run_with)(char **words);
} commands[] = {
	{ "fit", "SPEC", "changes the hardware", NULL, fit },
	{ "attach", "SPEC", "changes the hardware, and adds its node", NULL, attach },
	{ "overlay", "FILE", "applies an overlay", NULL, overlay },
	{ "detach", "", "removes the node, and every overlay", panel_remove_node, NULL },
	{ "unplug", "", "pulls the panel's plug", unplug, NULL },
	{ "lose-leds", "", "silences the backlight's chip alone", lose_leds, NULL },
	{ "plug", "", "puts it back, and ends every fault", plug, NULL },
	{ "dip", "[PART...]", "resets the expander, chip or light, unannounced", NULL, dip },
	{ "keys", "[KEY...]", "holds down select, right, down, up or left", NULL, keys },
	{ "text", "", "prints the glass as text", text, NULL },
	{ "dots", "", "prints its dots", draw_dots, NULL },
	{ "draw", "[blinked]", "draws it", NULL, draw },
	{ "watch", "", "keeps drawing it", draw_forever, NULL },
	{ "svg", "", "prints it as a picture", draw_svg, NULL },
	{ "light", "", "prints on or off", light, NULL },
	{ "colour", "", "prints the colour LEDs' #rrggbb", colour, NULL },
	{ "duty", "[MS]", "prints the percentage of that time that the light is on", NULL, duty },
	{ "relay", "", "prints the relay board's pin movements and bytes", relay, NULL },
	{ "count", "NAME", "prints a counter of the log", NULL, count },
	{ "clock", "", "prints the last change's time, and CPU time, in ns", clock_ns, NULL },
	{ "clear", "", "clears the log", sim_clear_log, NULL },
	{ "check", "", "fails if a rule was broken", check, NULL },
};

static int print_help(void)
{
	fputs("usage: [BOARD=N] lcdsim COMMAND\n", stderr);
	for (size_t i = 0; i < COUNT(commands); i++)
		fprintf(stderr, "  %-8s%-17s%s\n", commands[i].name, commands[i].arguments,
			commands[i].help);

	return 2;
}

int main(int argc, char **argv)
{
	panel.board = atoi(getenv("BOARD") ?: "0");

	for (size_t i = 0; i < COUNT(commands) && argc > 1; i++) {
		const struct command *command = &commands[i];

		if (strcmp(argv[1], command->name))
			continue;

		if (command->run)
			command->run();
		else if (argc == 3 || command->arguments[0] == '[')
			command->run_with(argv + 2);
		else
			break;
		return 0;
	}

	return print_help();
}
