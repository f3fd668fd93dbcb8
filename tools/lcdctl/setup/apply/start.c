// SPDX-License-Identifier: GPL-2.0
/* Makes a bus or a panel in the running system. All of it can be undone. */
#include <limits.h>

#include "apply.h"

/* A bus or a panel may have to wait until udev has loaded a driver. */
#define WAIT_STEPS	100
#define WAIT_STEP_US	50000

/* How many steps of undoing there were before the panel on trial. */
static int before_trial = INT_MAX;

const char *turn_usual_bus_on(void)
{
	const char *output;

	if (!run_command("dtparam,i2c_arm=on", &output))
		return output;

	undo_by_running("dtoverlay,-r,dtparam");
	for (int steps = WAIT_STEPS; steps; steps--, usleep(WAIT_STEP_US))
		if (!gather_facts().usual_bus_is_off)
			return NULL;

	return "its controller did not start";
}

const char *wait_for(const char *pattern, char **known)
{
	for (int steps = WAIT_STEPS; steps; steps--, usleep(WAIT_STEP_US)) {
		for (char **path = matches(pattern); *path; path++) {
			char **same = known;

			while (*same && strcmp(*same, *path))
				same++;
			if (!*same)
				return *path;
		}
	}

	return NULL;
}

const char *dtoverlay_command(const struct overlay *overlay)
{
	return format("dtoverlay,%s,%s", overlay->name, overlay->parameters);
}

/* Waits for the new panel, and examines it. Returns what is wrong with it, or NULL. */
static const char *await_panel(const struct plan *plan, char **before, struct trial *trial)
{
	const char *folder = wait_for(PANELS, before), *wrong;

	if (!folder)
		return "no panel came of it; 'sudo dmesg' may say why";

	/* If this panel is undone, its shutdown text must not stay on the glass. */
	undo_by_writing(folder, "dark_at_shutdown", "1");
	trial->panel = examine_panel(plan->facts, folder);
	wrong = trial->by_overlay ? how_it_differs(plan, &trial->panel) : NULL;

	return wrong ? format("dtoverlay is too old, and made a panel %s", wrong) : NULL;
}

static struct trial start_by_overlay(const struct plan *plan)
{
	struct overlay overlay = overlay_for(plan);
	const struct place *place = plan->place;
	struct trial trial = { .by_overlay = true };
	char **before = matches(PANELS);
	const char *output;

	/*
	 * A boot-time node that setup has disabled, in this run or an earlier one, still holds its
	 * name. So the new node needs another.
	 */
	if (place && *matches(format(DEVICE_TREE "%s/%s", place->bus->node,
				     value_in(overlay.parameters, "name") ?:
				     format("*@%x", place->address))))
		set_in(&overlay.parameters, format("name=display-again@%x", place->address));

	if (!run_command(dtoverlay_command(&overlay), &output))
		return (struct trial){ .failure = format("dtoverlay failed (%s)", output) };

	undo_by_running(format("dtoverlay,-r,%s", overlay.name));
	output = await_panel(plan, before, &trial);
	if (!output)
		return trial;

	undo_back_to(before_trial);
	return (struct trial){ .failure = output };
}

static void start_by_name(const struct plan *plan, struct trial *trial)
{
	const char *bus = plan->place->bus->folder, *failure;
	char **before = matches(PANELS);
	int error = write_value(bus, "new_device", device_for(plan));

	if (error)
		errx(EXIT_FAILURE, "new_device refuses the display: %s", strerror(error));

	undo_by_writing(bus, "delete_device", format("0x%02x", plan->place->address));
	failure = await_panel(plan, before, trial);
	if (failure)
		errx(EXIT_FAILURE, "cannot start the display: %s", failure);

	/* new_device takes only a name, so write the settings to sysfs. */
	for (const char **setting = split(settings_for(plan), ","); *setting; setting++)
		if (*value_of(*setting))
			write_value(trial->panel.folder, name_of(*setting), value_of(*setting));
}

struct trial start_panel(const struct plan *plan, bool for_good)
{
	static const char * const drivers[] = {
		[ON_I2C] = "s6a00xx_i2c", [ON_GPIO] = "s6a00xx_gpio", [ON_SPI] = "s6a00xx_spi",
	};
	struct plan bare = *plan;
	struct trial trial = {};

	undo_back_to(before_trial);
	trial.failure = load_kernel_module(drivers[plan->connection]);
	if (trial.failure && plan->place)
		errx(EXIT_FAILURE, "%s", trial.failure);
	if (trial.failure)
		return trial;

	/* new_device is quicker, but only an overlay can carry the old line's parameters. */
	before_trial = undo_count;
	if (goes_into_config(plan) && (for_good || plan->old || !device_for(plan)))
		trial = start_by_overlay(plan);
	if (trial.by_overlay || !device_for(plan))
		return trial;

	/* If the overlay works without the old line's parameters, blame those and not dtoverlay. */
	bare.old = NULL;
	if (trial.failure && plan->old && start_by_overlay(&bare).by_overlay)
		errx(EXIT_FAILURE, "cannot start the display: %s.\n"
		     "Check the parameters that the old line in config.txt has.", trial.failure);

	start_by_name(plan, &trial);
	return trial;
}
