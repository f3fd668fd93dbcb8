// SPDX-License-Identifier: GPL-2.0
/*
 * Stands in for a Raspberry Pi's commands dtoverlay and dtparam: a test program acts
 * as them when it is called by their names. It makes the node that the parameters ask
 * for, and never looks at the simulated hardware, so a wrong line gives a wrong picture.
 */
#include <sys/stat.h>

#include "person.h"
#include "spec.h"

/* A line for each overlay: the board that holds it, its name, and its parameters. */
#define APPLIED		"/run/overlays"
#define OVERLAYS	"/boot/firmware/overlays"
#define BOARD_DRIVER	"/sys/bus/platform/drivers/lcdsim"

/* Each board can take its overlays away by itself, so each overlay gets a board of its own. */
#define FIRMWARES_BOARD	3
#define FIRST_BOARD	4

static const char * const modules[][2] = {
	{ "dip204", "s6a0073 20x4" },
	{ "oled1602", "us2066 16x2" },
	{ "oled2004", "us2066 20x4" },
	{ "grove-rgb", "aip31068 16x2 light=grove" },
};

static void describe_on(int board, const char *spec)
{
	struct panel before = panel;

	panel = (struct panel){ .board = board };
	spec_read(spec);
	panel_describe(spec);
	panel = before;
}

void describe_at_boot(const char *spec)
{
	char words[128];

	snprintf(words, sizeof(words), "%s i2c-board=0", spec);
	describe_on(FIRMWARES_BOARD, words);
}

void become_a_pi(const char *config)
{
	FILE *file;

	shell("mkdir -p " OVERLAYS "; cp /overlays/s6a00xx-* " OVERLAYS "\n"
	      "touch " APPLIED "; cd /usr/bin\n"
	      "for name in dtoverlay dtparam; do ln -sf $(readlink /proc/%d/exe) $name; done",
	      getpid());
	file = fopen(CONFIG_TXT, "w");
	fputs(config, file);
	fclose(file);
}

static bool is_old(void)
{
	return !access(OLD_DTOVERLAY, F_OK);
}

static void add_module(FILE *spec, const char *name)
{
	int columns, rows;

	for (size_t i = 0; i < sizeof(modules) / sizeof(*modules); i++)
		if (!strcmp(name, modules[i][0]))
			return (void)fprintf(spec, "%s ", modules[i][1]);

	if (sscanf(name, "%2d%2d", &columns, &rows) != 2)
		rig_fail("no module '%s'", name);
	fprintf(spec, "s6a0069 %dx%d ", columns, rows);
}

static void add_parameter(FILE *spec, const char *word)
{
	const char *value = strchrnul(word, '=') + 1;

	if (spec_after(word, "module="))
		add_module(spec, value);
	else if (spec_after(word, "addr="))
		fprintf(spec, "address=%s ", value);
	else if (spec_after(word, "backpack="))
		fprintf(spec, "%s ", word);
	else if (spec_after(word, "character_rom="))
		fprintf(spec, "samsung,character-rom=%s ", value);
	else if (spec_after(word, "contrast="))
		fprintf(spec, "samsung,contrast=%s ", value);
	else if (spec_after(word, "oscillator_hz="))
		fprintf(spec, "samsung,oscillator-hz=%s ", value);
	else if (spec_after(word, "refresh_interval_ms="))
		fprintf(spec, "samsung,refresh-interval-ms=%s ", value);
	else if (spec_after(word, "rom_bank="))
		fprintf(spec, "samsung,rom-bank=%s ", value);
	else if (spec_after(word, "i2c-path=/board"))
		fprintf(spec, "i2c-board=%d ", is_old() ? 0 : atoi(value + strlen("/board")));
	else if (spec_after(word, "backlight_on"))
		fputs("samsung,backlight-on ", spec);
	else if (spec_after(word, "continuous_row"))
		fputs("continuous-row ", spec);
	else if (!spec_after(word, "name=") && !spec_after(word, "label="))
		rig_fail("no parameter '%s'", word);
}

static const char *bus_of(const char *overlay, const char *spec)
{
	if (!strcmp(overlay, "s6a00xx-gpio"))
		return "4bit";
	if (!strcmp(overlay, "s6a00xx-spi"))
		return "spi";
	if (!strcmp(overlay, "s6a00xx-plate"))
		return "plate";
	if (strcmp(overlay, "s6a00xx-i2c"))
		rig_fail("no overlay '%s'", overlay);
	if (strstr(spec, "backpack="))
		return "";

	return strstr(spec, "s6a00") ? "backpack" : "i2c-native";
}

/* Returns the board that holds it. GPIO and SPI lines are found by their board, so that is 0. */
static int apply_panel(int board, char **words)
{
	bool is_renamed = false;
	char spec[256] = "";
	FILE *out = fmemopen(spec, sizeof(spec), "w");

	for (char **word = words + 1; *word; word++) {
		add_parameter(out, *word);
		is_renamed |= !!spec_after(*word, "name=");
	}
	fflush(out);
	fprintf(out, "%s i2c-board=0", bus_of(words[0], spec));
	fclose(out);

	/* A node that has the name of a disabled one is that node. An old tool spoils a light. */
	if ((!is_renamed && !shell("grep s6a00xx-off " APPLIED)) ||
	    (is_old() && strstr(spec, "light=")))
		return board;

	/* The real overlay also takes the chip select from spidev. Its defaults are a DIP204's. */
	if (spec_has(spec, "spi") && spec_has(spec, "s6a0073"))
		return shell("lcdsim overlay /overlays/s6a00xx-spi.dtbo");

	if (spec_has(spec, "4bit"))
		board = 0;
	describe_on(board, spec);
	return board;
}

static int apply(char **words)
{
	int board = FIRST_BOARD;
	const char *name = basename(words[0]);
	FILE *list;

	while (!shell("grep '^%d ' " APPLIED, board))
		board++;

	if (!strstr(name, ".dtbo") && shell("test -e " OVERLAYS "/%s.dtbo", name))
		return 1;

	if (!strstr(name, ".dtbo"))
		board = apply_panel(board, words);
	else if (shell("BOARD=%d lcdsim overlay %s", board, words[0]))
		rig_fail("%s", printed());

	list = fopen(APPLIED, "a");
	fprintf(list, "%d %.*s", board, (int)strcspn(name, "."), name);
	while (*++words)
		fprintf(list, " %s%s", *words, strchr(*words, '=') ? "" : "=true");
	fputc('\n', list);
	return fclose(list);
}

/* By its number, or else the latest of that name. */
static int take_away(const char *which)
{
	return shell("set -e; line=$(awk -v which=%s '\n"
		     "$2 == which || NR - 1 \"\" == which { n = NR }\n"
		     "END { print n; exit !n }' " APPLIED ")\n"
		     "set -- $(sed -n ${line}p " APPLIED ")\n"
		     "if [ $2 = dtparam ]; then echo board0 >" BOARD_DRIVER "/unbind\n"
		     "else BOARD=$1 lcdsim detach; fi; sed -i ${line}d " APPLIED, which);
}

/* The usual bus is off while board 0 has no driver. Its panel is then on board 2. */
static int turn_i2c_on(const char *parameter)
{
	if (strcmp(parameter, "i2c_arm=on"))
		return 1;

	return shell("echo board0 >" BOARD_DRIVER "/bind && lcdsim fit empty &&\n"
		     "echo '- dtparam i2c_arm=on' >>" APPLIED);
}

/* The C library hands a constructor the arguments of main(). */
[[gnu::constructor]]
static void act_by_name(int argc, char **argv)
{
	if (!strcmp(program_invocation_short_name, "dtparam"))
		exit(argc != 2 || turn_i2c_on(argv[1]));
	if (strcmp(program_invocation_short_name, "dtoverlay"))
		return;

	if (argc == 3 && !strcmp(argv[1], "-r"))
		exit(take_away(argv[2]));
	if (argc == 2 && !strcmp(argv[1], "-l"))
		exit(!!system("echo 'Overlays (in load order):'\n"
			      "awk '{ $1 = NR - 1 \": \"; print }' " APPLIED));
	exit(argc < 2 || apply(argv + 1));
}
