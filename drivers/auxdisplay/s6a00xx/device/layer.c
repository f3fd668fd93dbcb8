// SPDX-License-Identifier: GPL-2.0
/* Ties layers to files and processes. screen/layers.c has their rules. */
#include <linux/pid.h>
#include <linux/sched.h>
#include <linux/slab.h>

#include "device.h"

struct owned_layer {
	struct s6a00xx_layer layer;
	struct pid *pid;
	char name[TASK_COMM_LEN];
};

static void describe(struct s6a00xx_visit *visit, struct s6a00xx_layer *layer,
		     struct s6a00xx_layer_info *info)
{
	struct owned_layer *owned = container_of(layer, struct owned_layer, layer);

	memset(info, 0, sizeof(*info));
	s6a00xx_layer_describe(&visit->front->wanted.stack, layer, info);
	info->pid = pid_vnr(owned->pid);
	strscpy(info->name, owned->name, sizeof(info->name));
}

static void draw_on(struct s6a00xx_visit *visit, struct s6a00xx_layer *layer)
{
	struct s6a00xx_file *file = visit->file;

	file->layer_id = layer->id;
	file->stream = (struct s6a00xx_stream){};
	s6a00xx_stream_open(&file->stream, &layer->screen);
}

int s6a00xx_new_layer(struct s6a00xx_visit *visit, struct s6a00xx_layer_info *info)
{
	struct s6a00xx_stack *stack = &visit->front->wanted.stack;
	struct owned_layer *owned;
	int ret;

	if (visit->layer)
		return -EBUSY;

	/* A panel that never has a layer is spared this memory. */
	if (!stack->sum)
		stack->sum = kmalloc(sizeof(*stack->sum), GFP_KERNEL);
	if (!stack->sum)
		return -ENOMEM;

	owned = kmalloc(sizeof(*owned), GFP_KERNEL);
	if (!owned)
		return -ENOMEM;

	ret = s6a00xx_layer_add(stack, &owned->layer, info);
	if (ret) {
		kfree(owned);
		return ret;
	}

	owned->pid = get_task_pid(current, PIDTYPE_TGID);
	get_task_comm(owned->name, current);
	draw_on(visit, &owned->layer);
	visit->file->owns_layer = true;
	describe(visit, &owned->layer, info);

	return 0;
}

int s6a00xx_join_layer(struct s6a00xx_visit *visit, u32 id)
{
	struct s6a00xx_layer *layer = s6a00xx_find_layer(&visit->front->wanted.stack, id);

	if (visit->layer)
		return -EBUSY;
	if (!layer)
		return -ENOENT;

	draw_on(visit, layer);
	return 0;
}

int s6a00xx_get_layer(struct s6a00xx_visit *visit, struct s6a00xx_layer_info *info)
{
	struct s6a00xx_layer *layer = s6a00xx_seek_layer(&visit->front->wanted.stack, info->id);

	if (!layer)
		return -ENOENT;

	describe(visit, layer, info);
	return 0;
}

void s6a00xx_end_layer(struct s6a00xx_front *front, struct s6a00xx_layer *layer)
{
	struct owned_layer *owned = container_of(layer, struct owned_layer, layer);

	if (s6a00xx_layer_remove(&front->wanted.stack, layer))
		s6a00xx_restart_turn(front->flusher);
	put_pid(owned->pid);
	kfree(owned);
}
