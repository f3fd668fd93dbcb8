/* SPDX-License-Identifier: GPL-2.0 */
/* Describes the global panel to the kernel: node.c calls parts.c, and both call tree.c. */
#ifndef LCDSIM_NODE_H
#define LCDSIM_NODE_H

#include "panel.h"

/* node.c */
void node_describe(const char *spec);

/* parts.c: the nodes that the panel's refers to. The paths are static, and NULL without one. */
#define COLOURS	3
extern const char * const colour_names[COLOURS];
void parts_describe(void);
const char *expander_path(void);
const char *led_path(int colour);

/* tree.c builds an overlay of one node and its children, and applies it. */
void tree_begin(const char *parent, const char *name);
/* The properties that follow are this child's. */
void tree_child(const char *name);
/* Lets later overlays refer to the node. */
void tree_export(void);
/* These make a property, or add to its end. */
void tree_add_flag(const char *name);
void tree_add_number(const char *name, unsigned int number);
void tree_add_string(const char *name, const char *string);
void tree_add_phandle(const char *name, const char *path);
void tree_add_gpio(const char *name, const char *controller, int line, bool active_low);
/* Returns whether there was such a property. */
bool tree_remove(const char *name);
void tree_apply(void);

#endif /* LCDSIM_NODE_H */
