// SPDX-License-Identifier: GPL-2.0
/* Builds device tree overlays, and gives them to the simulator. */
#include <libfdt.h>
#include <stdio.h>

#include "node.h"

static uint64_t tree[512];
static int top, node;
static uint32_t phandles;

static int check(int ret)
{
	if (ret < 0)
		rig_fail("libfdt: %s", fdt_strerror(ret));

	return ret;
}

void tree_begin(const char *parent, const char *name)
{
	check(fdt_create_empty_tree(tree, sizeof(tree)));
	node = check(fdt_add_subnode(tree, 0, "fragment@0"));
	tree_add_string("target-path", parent);
	top = check(fdt_add_subnode(tree, fdt_add_subnode(tree, node, "__overlay__"), name));
	node = top;
	phandles = 0;
}

void tree_child(const char *name)
{
	node = check(fdt_add_subnode(tree, top, name));
}

/* The kernel moves these numbers past those that are in use. */
void tree_export(void)
{
	tree_add_number("phandle", ++phandles);
}

void tree_add_flag(const char *name)
{
	check(fdt_setprop_empty(tree, node, name));
}

void tree_add_number(const char *name, unsigned int number)
{
	check(fdt_appendprop_u32(tree, node, name, number));
}

void tree_add_string(const char *name, const char *string)
{
	check(fdt_appendprop_string(tree, node, name, string));
}

void tree_add_phandle(const char *name, const char *path)
{
	fdt32_t phandle[2];
	char file[128];

	snprintf(file, sizeof(file), "/sys/firmware/devicetree/base%s/phandle", path);
	if (read_file(file, (char *)phandle, sizeof(phandle)) != sizeof(*phandle))
		rig_fail("cannot read %s", file);

	tree_add_number(name, fdt32_to_cpu(*phandle));
}

void tree_add_gpio(const char *name, const char *controller, int line, bool active_low)
{
	tree_add_phandle(name, controller);
	tree_add_number(name, line);
	tree_add_number(name, active_low);
}

bool tree_remove(const char *name)
{
	return !fdt_delprop(tree, node, name);
}

void tree_apply(void)
{
	check(fdt_pack(tree));
	sim_put("overlay", tree, fdt_totalsize(tree));
}
