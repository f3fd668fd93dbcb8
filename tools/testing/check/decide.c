// SPDX-License-Identifier: GPL-2.0
/*
 * decide setup|doctor|edit CONFIG.TXT WORD...
 *
 * The deciding of "lcdctl setup" and doctor, on facts that are made from words. It reads only
 * that config.txt, if it is there. "edit" writes a 2004 at 0x27 into it, with the words as
 * further parameters. The machine has one I2C bus, the usual one of a Pi.
 */
#include "setup/apply/apply.h"

static const char *words;
static struct bus bus = { .number = 1, .name = "i2c", .folder = "/sys/i2c-1", .node = "/i2c" };
static struct facts facts = { .kernel = "6.12.0" };
static struct plan options = { &facts, .only_bus = ANY, .only_address = ANY };

static const char *word(const char *name)
{
	return value_in(words, name);
}

/* The position of the word's value in a list, from 1; or 0 if the word is not given. */
static int choice(const char *name, const char *list)
{
	const char **values = split(list, ",");

	for (int i = 0; word(name) && values[i]; i++)
		if (!strcmp(values[i], word(name)))
			return i + 1;
	if (word(name))
		errx(2, "%s takes one of %s", name, list);

	return 0;
}

/* at=ADDRESS, and what is there. also=ADDRESS is a second board that answers. */
static void make_places(void)
{
	struct place place = { &bus, number_in(words, "at", 0), .answers = !word("silent") };
	const char *name = word("named") ?: word("node");

	place.reading = choice("reads", "steady,mcp23008,mcp23017");
	place.lights = format("%c", (int)number_in(words, "light", 0));
	if (name) {
		place.client = client_named(name);
		place.client.driver = "s6a00xx-i2c";
		place.client.panel = "/lcd0";
	}
	if (word("owner"))
		place.client.driver = word("owner");
	if (place.client.driver)
		place.client.folder = "/client";
	if (word("node") || word("owner"))
		place.client.node = "/node";

	facts.places = push(NULL, place.address ? keep(&place, sizeof(place)) : NULL);
	place = (struct place){ &bus, number_in(words, "also", 0), .answers = true, .lights = "" };
	if (place.address)
		facts.places = push(facts.places, keep(&place, sizeof(place)));
}

static void make_facts(const char *config)
{
	bus.is_usual = true;
	bus.aliases = word("alias");
	bus.parameter = word("alias");
	if (word("usb"))
		bus = (struct bus){ 7, "CP2112", .folder = format("/sys/%s/i2c-7", word("usb")) };
	facts.buses = push(NULL, &bus);
	facts.nodes = push(NULL, NULL);
	facts.config = read_config(config);
	facts.is_root = !word("user");
	facts.sys_is_read_only = word("read-only-sys");
	facts.has_udev = !word("no-udev");
	facts.usual_bus_is_off = word("bus-off");
	facts.install = choice("driver", "not-built,no-headers,32-bit");
	facts.charlcd_has_dev_lcd = !word("no-charlcd");
	facts.dev_lcd = word("no-dev-lcd") ? DEV_LCD_MISSING : DEV_LCD_FINE;
	facts.rules = !word("rule") ? "" :
		format("ACTION==\"add\", SUBSYSTEM==\"i2c\", DEVPATH==\"/i2c-*\", %s%s 0x27\"\n",
		       "ATTR{name}==\"i2c\", TEST==\"new_device\", ATTR{new_device}=\"",
		       word("rule"));
	make_places();

	options.may_ask = word("ask");
	options.dry_run = word("dry-run");
	options.connection = choice("bus", "gpio,spi");
	options.module = catalog_find_module(word("module"));
	options.backpack = catalog_find_backpack(word("backpack"));
}

/* What the probes would find. */
static struct identity make_identity(void)
{
	struct identity found = {
		.backpack = catalog_find_backpack(word("proved") ?: word("blind")),
		.chip = catalog_find_chip(word("id")),
		.certainty = word("blind") ? GUESSED_BLINDLY : PROVED,
	};

	found.board = found.backpack ? BOARD_BACKPACK : found.chip ? BOARD_CHIP :
		      word("graphic") ? BOARD_GRAPHIC_OLED : BOARD_UNKNOWN;
	return found;
}

/* came=MODULE, if that is not the @planned one. */
static struct panel_facts make_panel(const struct catalog_module *planned)
{
	const struct catalog_module *module = catalog_find_module(word("came")) ?: planned;

	return (struct panel_facts){
		"/lcd0", "lcd0", module->chip, module->columns, module->rows,
		.has_dev_lcd = true, .is_refreshed = !word("no-refresh"),
		.light_is_missing = word("no-light"),
		.place = *facts.places ? **facts.places : (struct place){},
		.error = word("bus-error") ? ENXIO : 0,
	};
}

static struct plan step(struct plan plan)
{
	static const char * const questions[] = { "", "if sure", "chip", "module" };

	printf("%s\n", plan.remark ?: "");
	if (plan.refusal)
		printf("refuses: %s\n", plan.refusal);
	else if (plan.question)
		printf("asks %s: %s\n", questions[plan.question], module_names(plan.choices));
	if (plan.refusal || plan.question || plan.is_set_up)
		exit(0);

	plan.remark = NULL;
	return plan;
}

static struct plan plan_on_i2c(void)
{
	const struct place *place = NULL;
	const char *stale = "";
	struct plan plan;

	for (struct place **at = facts.places; *at; at++)
		if (may_be_the_panel(&options, *at))
			place = *at;
	if (!place)
		step((struct plan){ .refusal = "no place" });

	for (int address = 0x20; address <= 0x3f; address++)
		if (address != place->address && stale_description(&facts, &bus, address))
			append(&stale, "%c", address);

	plan = step(plan_place(options, place, stale));
	plan.needs_reboot = word("held");
	printf("%s\n", needs_probe(&plan) ? "probes" : "sends nothing");
	plan = step(plan_board(plan, needs_probe(&plan) ? make_identity() : (struct identity){}));
	return step(plan_module(plan));
}

static void setup(void)
{
	struct plan plan = options;
	struct trial trial = { .failure = "it failed" };
	struct edit **edits;

	plan.refusal = find_obstacle(&plan);
	step(plan);
	plan = options.connection == ON_I2C ? plan_on_i2c() : step(plan_wires(plan));
	if (!plan.place && *facts.config->entries)
		plan = inherit_from(plan, &facts.config->entries[0]->overlay);
	if (!plan.place)
		fputs(pin_table(&plan), stdout);

	edits = edits_for(&plan);
	if (!save_edits(edits, true))
		puts("no change");
	printf("settings: %s.\n", settings_for(&plan));

	if (!word("no-panel") && !plan.needs_reboot) {
		trial.panel = make_panel(plan.module ?: module_of(plan.old));
		trial.by_overlay = goes_into_config(&plan) && !word("by-name");
		if (plan.backpack && !trial.panel.place.client.backpack)
			trial.panel.place.client.backpack = plan.backpack;
		printf("difference: %s\n", how_it_differs(&plan, &trial.panel) ?: "none");
	}
	printf("%s\nstatus %d\n", ending_for(&plan, &trial).text, ending_for(&plan, &trial).failed);
}

static void doctor(void)
{
	struct panel_facts panel = make_panel(catalog_modules);
	struct identity found = make_identity();
	struct report report = diagnose(&facts, word("came") ? &panel : NULL, &found);

	printf("%sstatus %d\n", report.text, report.failed);
}

static void edit(void)
{
	struct plan plan = {
		&facts, .place = &(struct place){ &bus, .address = 0x27 },
		.addresses = "\x27", .module = catalog_find_module("2004"), .answers = words,
	};

	if (facts.config->problem)
		errx(1, "%s", facts.config->problem);
	save_edits(word("i2c-on") ? edits_for_i2c_on(facts.config) : edits_for(&plan),
		   options.dry_run);
}

int main(int argc, char **argv)
{
	if (argc < 3)
		return 2;

	for (int i = 3; i < argc; i++)
		set_in(&words, argv[i]);
	make_facts(argv[2]);

	if (!strcmp(argv[1], "setup"))
		setup();
	else if (!strcmp(argv[1], "doctor"))
		doctor();
	else
		edit();

	return 0;
}
