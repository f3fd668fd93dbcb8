// SPDX-License-Identifier: GPL-2.0
/* The files that lcdsim.h describes. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/tick.h>

#include "compat.h"
#include "files.h"
#include "host/host.h"

int sim_fit(struct sim *sim, const struct lcdsim_setup *setup)
{
	if (setup->model >= LCDSIM_MODELS || setup->backpack >= LCDSIM_BACKPACKS ||
	    setup->light >= LCDSIM_LIGHTS || !setup->oscillator_hz || setup->i2c_hz < 1000)
		return -EINVAL;

	spin_lock_irq(&sim->lock);
	sim->setup = *setup;
	*sim->lower = (struct sim){ .setup = *setup, .log = sim->log };
	sim->lower->setup.two_controllers = false;
	sim_start_pins(sim, ~LCDSIM_SCLK, sim_rest_levels(sim));
	sim_parts_fit(sim);
	sim_fit_chip(sim);
	sim_fit_chip(sim->lower);
	sim->faults = (struct lcdsim_faults){};
	*sim->log = (struct lcdsim_log){};
	sim->lamp_at = ktime_get_ns();
	spin_unlock_irq(&sim->lock);

	return sim_fit_i2c(sim) ?: setup->tapped ? sim_tap(sim) : 0;
}

static int take_setup(struct sim *sim, const void *data, size_t len)
{
	return len == sizeof(sim->setup) ? sim_fit(sim, data) : -EINVAL;
}

static int replace(struct sim *sim, void *part, size_t size, const void *data, size_t len)
{
	if (len != size)
		return -EINVAL;

	spin_lock_irq(&sim->lock);
	memcpy(part, data, size);
	sim->chip.ac &= 0x7f;
	sim->lower->chip.ac &= 0x7f;
	spin_unlock_irq(&sim->lock);

	return 0;
}

static int take_chip(struct sim *sim, const void *data, size_t len)
{
	sim->host_owes_argument = false;
	sim->scrambled = true;
	return replace(sim, &sim->chip, sizeof(sim->chip), data, len);
}

static int take_lower(struct sim *sim, const void *data, size_t len)
{
	sim->lower->scrambled = true;
	return replace(sim, &sim->lower->chip, sizeof(sim->chip), data, len);
}

static int take_faults(struct sim *sim, const void *data, size_t len)
{
	bool was_unplugged = sim->faults.unplugged;
	int ret = replace(sim, &sim->faults, sizeof(sim->faults), data, len);

	spin_lock_irq(&sim->lock);
	sim->now = max(sim->now, ktime_get_ns());
	sim->lower->faults = sim->faults;
	if (was_unplugged && !sim->faults.unplugged)
		sim_parts_plug_in(sim);
	if (!sim->faults.dip_after)
		sim_parts_dip(sim);
	spin_unlock_irq(&sim->lock);

	return ret;
}

static int take_log(struct sim *sim, const void *data, size_t len)
{
	spin_lock_irq(&sim->lock);
	sim_count_lamp(sim, ktime_get_ns());
	spin_unlock_irq(&sim->lock);

	return replace(sim, sim->log, sizeof(*sim->log), data, len);
}

static int take_wave(struct sim *sim, const void *data, size_t len)
{
	const struct lcdsim_step *step = data;
	u64 at;

	if (len % sizeof(*step))
		return -EINVAL;

	spin_lock_irq(&sim->lock);
	for (at = max(sim->now, ktime_get_ns()); len; len -= sizeof(*step), step++) {
		sim_set_pins(sim, at, step->mask, step->levels, sim->driven | step->mask);
		at += step->hold_ns;
	}
	spin_unlock_irq(&sim->lock);

	sim_sleep_until(at);
	return 0;
}

static int remove_overlays(struct sim *sim)
{
	for (; sim->overlay_count; sim->overlay_count--) {
		int ret = of_overlay_remove(&sim->overlays[sim->overlay_count - 1]);

		if (ret)
			return ret;
	}

	return 0;
}

static int take_overlay(struct sim *sim, const void *data, size_t len)
{
	int id = 0, ret;

	if (len == 1)
		return remove_overlays(sim);
	if (sim->overlay_count == ARRAY_SIZE(sim->overlays))
		return -EBUSY;

	/* One that failed may still have to be removed. */
	ret = sim_apply_overlay(data, len, &id);
	if (id)
		sim->overlays[sim->overlay_count++] = id;

	return ret;
}

static const struct {
	const char *name;
	int (*take)(struct sim *sim, const void *data, size_t len);
} inputs[] = {
	{ "setup", take_setup }, { "chip", take_chip }, { "lower", take_lower },
	{ "faults", take_faults }, { "log", take_log }, { "wave", take_wave },
	{ "overlay", take_overlay },
};

static ssize_t input_write(struct file *file, const char __user *buf, size_t len, loff_t *ppos)
{
	void *data = memdup_user(buf, len);
	int ret = -ENOENT;
	unsigned int i;

	if (IS_ERR(data))
		return PTR_ERR(data);

	for (i = 0; i < ARRAY_SIZE(inputs); i++)
		if (!strcmp(inputs[i].name, file->f_path.dentry->d_name.name))
			ret = inputs[i].take(file->private_data, data, len);
	kfree(data);

	return ret ?: (ssize_t)len;
}

static const struct file_operations input_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = input_write,
};

static ssize_t state_read(struct file *file, char __user *buf, size_t len, loff_t *ppos)
{
	struct sim *sim = file->private_data;
	struct lcdsim_state *state;
	ssize_t ret;

	/* It is too large for a 32-bit kernel's stack frame. */
	state = kzalloc(sizeof(*state), GFP_KERNEL);
	if (!state)
		return -ENOMEM;

	spin_lock_irq(&sim->lock);
	state->now_ns = ktime_get_ns();
	state->idle_ns = get_cpu_idle_time_us(0, NULL) * NSEC_PER_USEC;
	sim_count_lamp(sim, state->now_ns);
	state->pins = sim->pins;
	memcpy(state->colour, sim->colour, sizeof(state->colour));
	state->setup = sim->setup;
	state->chip = sim->chip;
	state->lower = sim->lower->chip;
	state->log = *sim->log;
	spin_unlock_irq(&sim->lock);

	ret = simple_read_from_buffer(buf, len, ppos, state, sizeof(*state));
	kfree(state);

	return ret;
}

static const struct file_operations state_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.read = state_read,
};

static void remove_files(void *directory)
{
	debugfs_remove(directory);
}

int sim_add_files(struct sim *sim, struct dentry *root)
{
	struct dentry *directory = debugfs_create_dir(dev_name(sim->dev), root);
	unsigned int i;

	debugfs_create_file("state", 0400, directory, sim, &state_fops);
	for (i = 0; i < ARRAY_SIZE(inputs); i++)
		debugfs_create_file(inputs[i].name, 0200, directory, sim, &input_fops);

	return devm_add_action_or_reset(sim->dev, remove_files, directory);
}
