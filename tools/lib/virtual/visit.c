// SPDX-License-Identifier: GPL-2.0
/* Begins and ends a visit. A visit first does what the kernel would have done since the last. */
#include <fcntl.h>
#include <poll.h>
#include <time.h>
#include <unistd.h>

#include "virtual.h"

/* The least common multiple of 1 to 8, so catch_up() can skip whole cycles of up to 8 layers. */
#define TURN_CYCLE	840

static void link_layers(struct virtual_state *state)
{
	struct s6a00xx_layer **link = &state->stack.layers;

	for (unsigned int i = 0; i < state->layer_count; i++) {
		*link = &state->layers[i].layer;
		link = &(*link)->next;
	}
	*link = NULL;
	state->stack.sum = &state->sum;
}

static void unlink_layers(struct virtual_state *state)
{
	for (unsigned int i = 0; i < state->layer_count; i++)
		state->layers[i].layer.next = NULL;
	state->stack.layers = NULL;
	state->stack.sum = NULL;
}

static void catch_up(struct virtual_file *file)
{
	struct virtual_state *state = &file->state;
	int64_t cycle_ms = (int64_t)TURN_CYCLE * state->turn_ms;

	/* End a flash that is over, or that ends too far ahead: a reboot resets the clock. */
	if (file->now >= state->flash_end || file->now + S6A00XX_FLASH_MS < state->flash_end)
		s6a00xx_light_end_flash(&state->stack.base);

	if (state->turn_end && file->now > state->turn_end)
		state->turn_end += (file->now - state->turn_end) / cycle_ms * cycle_ms;
	while (state->turn_end && file->now >= state->turn_end) {
		state->turn_end = s6a00xx_next_turn(&state->stack) ?
				  state->turn_end + state->turn_ms : 0;
		s6a00xx_compose_glass(&state->stack);
	}
}

static void end_closed_layers(struct virtual_file *file)
{
	struct virtual_state *state = &file->state;

	for (unsigned int i = state->layer_count; i--;) {
		struct virtual_layer *owned = &state->layers[i];

		if ((file->owns_layer && owned->layer.id == file->layer_id) ||
		    virtual_find_lock(file->visit_fd, LAYER_BYTE(owned->layer.id), 1))
			continue;

		if (s6a00xx_layer_remove(&state->stack, &owned->layer))
			virtual_restart_turn(file);
		memmove(owned, owned + 1, (--state->layer_count - i) * sizeof(*owned));
		link_layers(state);
	}
}

/* If the state was lost, a program may still hold a layer from it. No new layer may get that id. */
static void skip_held_ids(struct virtual_file *file)
{
	u32 *last_id = &file->state.stack.last_id;

	for (off_t byte; (byte = virtual_find_lock(file->visit_fd, LAYER_BYTE(*last_id + 1), 0));)
		*last_id = byte - LAYER_BYTE(0);
}

/*
 * As during a system call, no signal arrives during a visit. A handler that draws would wait for
 * its own program's lock, and Ctrl-Z would keep all others waiting. Signals do arrive during the
 * wait for the lock, which is why that polls.
 */
static int lock_and_block_signals(int fd, sigset_t *before)
{
	static const struct timespec pause = { .tv_nsec = 200000 };
	sigset_t all;
	int ret;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, before);
	while ((ret = virtual_lock(fd, STATE_BYTE, VIRTUAL_TRY)) == -EAGAIN)
		ppoll(NULL, 0, &pause, before);
	if (ret)
		sigprocmask(SIG_SETMASK, before, NULL);

	return ret;
}

/*
 * Each visit opens the file anew, so that a forked child has a lock of its own, and a removed file
 * is made again. If that fails, as for a daemon that has dropped root, the old file is used.
 */
static int lock_state(struct virtual_file *file)
{
	int ret = virtual_open_state(file);
	int fd = ret < 0 ? fcntl(file->fd, F_DUPFD_CLOEXEC, 0) : ret;
	sigset_t signals;

	if (fd < 0)
		return ret;

	ret = lock_and_block_signals(fd, &signals);
	if (ret) {
		close(fd);
		return ret;
	}

	file->visit_fd = fd;
	file->signals = signals;
	return 0;
}

/* Returns -ENODEV if the file's layer has gone. */
int virtual_enter(struct virtual_file *file)
{
	struct virtual_state *state = &file->state;
	struct timespec now;
	int ret;

	ret = lock_state(file);
	if (ret)
		return ret;

	if (!virtual_load(file->visit_fd, state)) {
		virtual_start(file->module, state);
		state->stack.last_id = file->layer_id;
	}
	skip_held_ids(file);
	link_layers(state);

	clock_gettime(CLOCK_MONOTONIC, &now);
	file->now = now.tv_sec * 1000LL + now.tv_nsec / 1000000;
	catch_up(file);
	end_closed_layers(file);

	file->layer = NULL;
	file->screen = &state->stack.base;
	if (!file->layer_id)
		return 0;

	file->layer = s6a00xx_find_layer(&state->stack, file->layer_id);
	if (!file->layer)
		return virtual_leave(file, -ENODEV);

	file->screen = s6a00xx_layer_screen(&state->stack, file->layer);
	return 0;
}

/* Returns @ret, the result of the visit, unless the state cannot be kept. */
int virtual_leave(struct virtual_file *file, int ret)
{
	int saved;

	/* Which glyph gets which slot depends on earlier frames, so compose the glass each time. */
	s6a00xx_compose_glass(&file->state.stack);
	unlink_layers(&file->state);
	saved = virtual_save(file->visit_fd, &file->state);

	virtual_lock(file->visit_fd, STATE_BYTE, VIRTUAL_UNLOCK);
	close(file->visit_fd);
	sigprocmask(SIG_SETMASK, &file->signals, NULL);

	return ret < 0 || !saved ? ret : saved;
}
