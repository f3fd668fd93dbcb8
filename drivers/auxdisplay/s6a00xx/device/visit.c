// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a call of an open file use its panel, if that is still there. A page fault can take
 * any time, and all writers and the flusher need the lock that a visit holds. So user
 * memory is copied before or after a visit, never during one.
 */
#include "device.h"

/* Returns -ENODEV if the panel or the file's layer has gone. */
int s6a00xx_enter(struct s6a00xx_visit *visit, struct s6a00xx_file *file)
{
	struct s6a00xx_stack *stack;

	down_read(&file->device->users);
	*visit = (struct s6a00xx_visit){ .file = file, .front = file->device->front };
	if (!visit->front) {
		up_read(&file->device->users);
		return -ENODEV;
	}

	mutex_lock(&visit->front->wanted.lock);
	stack = &visit->front->wanted.stack;
	visit->screen = &stack->base;
	if (!file->layer_id)
		return 0;

	visit->layer = s6a00xx_find_layer(stack, file->layer_id);
	if (!visit->layer) {
		s6a00xx_leave(visit, false);
		return -ENODEV;
	}

	visit->screen = s6a00xx_layer_screen(stack, visit->layer);
	return 0;
}

/*
 * A new layer covers its rows only from now on, so that it can appear with its text.
 * Returns false if the file draws on a layer that others hide, which needs no flush.
 */
bool s6a00xx_show_layer(struct s6a00xx_visit *visit)
{
	struct s6a00xx_stack *stack = &visit->front->wanted.stack;

	if (!visit->layer)
		return true;

	if (s6a00xx_layer_cover(stack, visit->layer))
		s6a00xx_restart_turn(visit->front->flusher);

	return s6a00xx_layer_shows(stack, visit->layer);
}

void s6a00xx_leave(struct s6a00xx_visit *visit, bool changed)
{
	mutex_unlock(&visit->front->wanted.lock);
	if (changed)
		s6a00xx_flush_soon(visit->front->flusher);
	up_read(&visit->file->device->users);
}
