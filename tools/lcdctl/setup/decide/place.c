// SPDX-License-Identifier: GPL-2.0
/* Whether setup can work on this machine, and which place on I2C it takes. */
#include "decide.h"

const char *missing_driver(const struct facts *facts)
{
	static const char * const cures[] = {
		[NOT_BUILT] = "Run 'sudo make install', or reboot if the kernel was updated.",
		[NO_HEADERS] = "It has no headers to build one with. Reboot if the kernel was\n"
			"updated. Else install its headers, and run 'sudo make install'.",
		[NO_HEADERS_FOR_32_BITS] = "A 32-bit OS has no headers for a 64-bit kernel.\n"
			"Install the 64-bit OS. Or, on a Pi 4 with Bookworm, add arm_64bit=0 to\n"
			"config.txt, reboot, and run 'sudo make install'.",
	};

	return facts->install == INSTALLED ? NULL :
	       format("the running kernel, %s, has no s6a00xx driver.\n%s", facts->kernel,
		      cures[facts->install]);
}

const char *find_obstacle(const struct plan *plan)
{
	const struct facts *facts = plan->facts;
	const struct config *config = facts->config;

	if (config && config->problem)
		return config->problem;
	if (!facts->rules)
		return "cannot read " RULES_FILE;
	if (plan->dry_run)
		return NULL;

	if (!facts->is_root)
		return "this needs root: sudo lcdctl setup";
	if (config && !config->editable)
		return format("%s is not to be edited, it says, and has no userconfig.txt.\n"
			      "'lcdctl setup --dry-run' shows the line. Add it in this system's way.",
			      config->files[0]->path);
	if (config && config->write_error)
		return format("cannot write %s: %s", config->editable->path,
			      strerror(config->write_error));

	/* A line for GPIO or SPI needs no trial, so it can be written into an image. */
	if (plan->connection != ON_I2C)
		return NULL;
	if (facts->sys_is_read_only)
		return "/sys is read-only here, as in a container, so no display can be started.\n"
		       "Run setup on the machine itself.";

	return missing_driver(facts);
}

bool may_be_the_panel(const struct plan *plan, const struct place *place)
{
	const struct client *client = &place->client;

	if (plan->only_address != ANY && place->address != plan->only_address)
		return false;

	/* Another driver's address is left alone, unless config.txt has a panel behind it. */
	if ((client->folder || client->driver) && !client->chip &&
	    !find_entry(plan->facts, place->bus, place->address))
		return false;

	/*
	 * A described panel that is silent may have the wrong address. A person may still choose
	 * it, but --yes does not.
	 */
	if (client->chip && !place->answers && !plan->may_ask)
		return false;

	/* The module or backpack that the options name has only certain addresses. */
	if (plan->module && plan->module->buses & CATALOG_I2C)
		return has_address(plan->module->chip->addresses, place->address);
	if (plan->backpack && plan->backpack->expander != CATALOG_PCF8574)
		return can_be_mcp(place->address);

	return true;
}

const char *stale_description(const struct facts *facts, const struct bus *bus, int address)
{
	const struct config_entry *entry = find_entry(facts, bus, address);

	for (struct place **at = facts->places; *at; at++)
		if ((*at)->bus == bus && (*at)->address == address && (*at)->answers)
			return NULL;

	return entry ? entry->where : find_rule(facts, bus, address) ? RULES_FILE : NULL;
}

/* Finds a stale line to inherit from, as when it says 0x27 and the backpack is at 0x3f. */
static const struct overlay *overlay_with_wrong_address(const struct plan *plan, const char *stale)
{
	const struct place *place = plan->place;

	for (; *stale && !place->client.folder && !suggests_a_chip(place->address); stale++) {
		const struct config_entry *entry = find_entry(plan->facts, place->bus, *stale);
		const struct catalog_chip *chip = entry ? chip_of(&entry->overlay) : NULL;

		if (chip && chip->buses & CATALOG_BACKPACK)
			return &entry->overlay;
	}

	return NULL;
}

static const struct catalog_module *find_old_module(const struct overlay *old, struct client client)
{
	if (!old)
		return client.module ?: !client.chip ? NULL :
		       module_of_size(client.chip, client.chip->columns, client.chip->rows);

	/* A line that overrides its module's chip or size matches no module of the catalog. */
	if (value_in(old->parameters, "module") &&
	    (value_in(old->parameters, "chip") || value_in(old->parameters, "display_width") ||
	     value_in(old->parameters, "display_height")))
		return NULL;

	return module_of(old);
}

struct plan plan_place(struct plan plan, const struct place *place, const char *stale)
{
	const struct config_entry *entry = find_entry(plan.facts, place->bus, place->address);
	const char *rule = find_rule(plan.facts, place->bus, place->address);
	bool is_ours = entry ? !is_hd44780(&entry->overlay) : !!rule;

	plan.place = place;
	plan.addresses = format("%c%s", place->address, stale);
	plan.old = entry ? &entry->overlay : overlay_with_wrong_address(&plan, stale);
	plan.old_module = find_old_module(plan.old, rule ? client_named(rule) : place->client);
	plan.is_new = !is_ours && !place->client.chip;
	plan.keeps_description = is_ours && place->client.driver && !plan.may_ask && !plan.module &&
				 !plan.backpack;
	plan.is_set_up = plan.keeps_description &&
			 (!entry || (entry->is_lasting && !entry->flaw &&
				     value_in(plan.old->parameters, "backlight_on")));
	if (!plan.module && !plan.may_ask && !plan.keeps_description)
		plan.module = plan.old_module;

	if (plan.is_set_up && entry)
		plan.refusal = missing_overlay(plan.facts->config, plan.old->kind);
	if (plan.is_set_up && !plan.refusal)
		plan.remark = format("The display at %s is set up already, and nothing needs\n"
				     "changing. To describe it anew, give --module or --backpack,\n"
				     "or leave out --yes.", name_of_place(place));
	if (place->client.node && !plan.old)
		plan.refusal = format("%s is described by the device tree, but not by config.txt.\n"
				      "Change it there, or reboot if its line is gone already.",
				      name_of_place(place));

	return plan;
}
