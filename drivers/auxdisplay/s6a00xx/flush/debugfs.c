// SPDX-License-Identifier: GPL-2.0
/* Counters and a register dump, for debugging only: one file a panel, to keep it small. */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/seq_file.h>

#include "flusher.h"

static struct dentry *root;

static int panel_show(struct seq_file *file, void *unused)
{
	struct s6a00xx_flusher *flusher = file->private;
	const struct s6a00xx_counters *counters = &flusher->counters;
	unsigned int reg;

	mutex_lock(&flusher->bus_lock);
	seq_printf(file, "bytes_sent %llu\nbus_errors %llu\nrecoveries %llu\nflushes %llu\n",
		   flusher->ctl.link.bytes_sent, counters->bus_errors, counters->recoveries,
		   counters->flushes);

	seq_puts(file, "registers");
	for (reg = 0; reg < S6A00XX_MAX_REGISTERS; reg++)
		if (flusher->ctl.link.shown.reg[reg] != S6A00XX_UNKNOWN)
			seq_printf(file, " %02x", (u8)flusher->ctl.link.shown.reg[reg]);
	seq_putc(file, '\n');
	mutex_unlock(&flusher->bus_lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(panel);

/* The caller removes the file with debugfs_remove(). */
struct dentry *s6a00xx_debugfs_add(struct s6a00xx_flusher *flusher, const char *name)
{
	return debugfs_create_file(name, 0444, root, flusher, &panel_fops);
}

void s6a00xx_debugfs_init(void)
{
	root = debugfs_create_dir(KBUILD_MODNAME, NULL);
}

void s6a00xx_debugfs_exit(void)
{
	debugfs_remove(root);
}
