// SPDX-License-Identifier: GPL-2.0
/* Has the person choose from the catalog, and answer what a step of the plan leaves open. */
#include "talk.h"

const struct catalog_chip *ask_chip(struct filter filter)
{
	const struct catalog_chip **chips = NULL, *ordinary = catalog_find_chip("hd44780");
	const char **choices = NULL;

	for (filter.chip = catalog_chips; filter.chip->name; filter.chip++) {
		if (!module_names(filter))
			continue;

		chips = push(chips, filter.chip);
		choices = push(choices, filter.chip == ordinary ?
			       "an ordinary LCD, such as a 1602 or a 2004" :
			       format("%s (chip: %s)", module_names(filter), filter.chip->name));
	}

	return chips[ask_choice("What kind of display is it? The shop's page or its back may say.",
				choices, *chips == ordinary && !filter.address)];
}

const struct catalog_module *ask_module(struct filter filter)
{
	const struct catalog_module **modules = modules_for(filter);
	const char **choices = NULL;

	for (const struct catalog_module *module, **at = modules; (module = *at); at++)
		choices = push(choices, format("%-15s %2dx%d  %s", module->name, module->columns,
					       module->rows, module->sold_as));

	if (!choices)
		return NULL;

	choices = push(choices, filter.lights ? "none of these" : NULL);
	return modules[ask_choice("Which module is it? 16x2 means two rows of 16 characters.",
				  choices, filter.rows || !modules[1])];
}

static void ask_kind(struct plan *plan)
{
	struct filter lit = plan->choices;

	/* Lights that share an address cannot be told apart without data that could harm one. */
	lit.lights = plan->place && lit.address ? plan->place->lights : "";
	if (*lit.lights)
		plan->module = ask_module(lit);

	plan->chip = plan->module ? plan->module->chip : ask_chip(plan->choices);
	if (lit.address && !(plan->chip->buses & CATALOG_I2C))
		plan->backpack = catalog_backpacks;
}

struct plan discuss(struct plan plan)
{
	if (plan.remark)
		say(plan.remark);
	if (plan.refusal)
		errx(EXIT_FAILURE, "%s", plan.refusal);

	if (plan.question == ASK_IF_SURE &&
	    !ask_yes("Are you sure that it is a display, and shall it be tried?", NO))
		errx(EXIT_FAILURE, "nothing was set up");
	if (plan.question == ASK_CHIP)
		ask_kind(&plan);
	if (plan.question == ASK_MODULE)
		plan.module = ask_module(plan.choices);

	plan.remark = NULL;
	plan.question = ASK_NOTHING;
	return plan;
}
