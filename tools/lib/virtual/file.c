// SPDX-License-Identifier: GPL-2.0
/* The calls of /dev/lcdN, on a virtual panel. The driver's device/ does the same in the kernel. */
#include <fcntl.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "virtual.h"

#define USUAL_MODULE	"2004"
#define TEXT_PARTS	(S6A00XX_PART_TEXT | S6A00XX_PART_SCREEN)

static int get_info(struct virtual_file *file, struct s6a00xx_info *info)
{
	*info = (struct s6a00xx_info){ .layer = file->layer_id };
	s6a00xx_screen_describe(file->screen, info);
	snprintf(info->chip, sizeof(info->chip), "%s", file->module->chip->name);

	return 0;
}

/* A new layer covers its rows only from now on, so that it can appear with its text. */
static void show_layer(struct virtual_file *file)
{
	if (file->layer && s6a00xx_layer_cover(&file->state.stack, file->layer))
		virtual_restart_turn(file);
}

static int set_frame(struct virtual_file *file, const struct s6a00xx_frame *frame)
{
	size_t len = frame->parts & TEXT_PARTS ? frame->text_size : 0;
	char text[S6A00XX_FRAME_BYTES + 1];
	int ret;

	if (len >= sizeof(text))
		return -ERANGE;

	if (len)
		memcpy(text, (const char *)(uintptr_t)frame->text, len);
	text[len] = '\0';
	ret = s6a00xx_screen_set_frame(file->screen, frame, text);
	if (!ret)
		show_layer(file);

	return ret;
}

static int get_frame(struct virtual_file *file, struct s6a00xx_frame *frame)
{
	char text[S6A00XX_MAX_TEXT];
	int ret = s6a00xx_get_frame(&file->state.stack, file->screen, frame, text);

	if (!ret && frame->text_size)
		memcpy((char *)(uintptr_t)frame->text, text, frame->text_size);

	return ret;
}

static int write_frame(struct virtual_file *file, const u8 *bytes, size_t len)
{
	struct s6a00xx_write write = { .stream = &file->stream, .base = &file->state.stack.base };
	int ret = virtual_enter(file);

	if (ret)
		return ret;

	write.screen = file->screen;
	s6a00xx_write(&write, bytes, len);
	if (write.flashed)
		file->state.flash_end = file->now + S6A00XX_FLASH_MS;
	show_layer(file);

	return virtual_leave(file, 0);
}

static int write_stream(struct backend *backend, const void *bytes, size_t len)
{
	struct virtual_file *file = virtual_file(backend);
	int ret = 0;

	/* Even an empty write must fail if the layer has gone. */
	if (!len)
		return virtual_enter(file) ?: virtual_leave(file, 0);

	for (size_t done = 0; !ret && done < len; done += S6A00XX_FRAME_BYTES)
		ret = write_frame(file, bytes + done, MIN(len - done, S6A00XX_FRAME_BYTES));

	return ret;
}

static int sync_file(struct backend *backend)
{
	struct virtual_file *file = virtual_file(backend);
	int ret = virtual_enter(file);

	if (ret)
		return ret;

	show_layer(file);
	return virtual_leave(file, 0);
}

static void describe(struct virtual_file *file, const struct s6a00xx_layer *layer,
		     struct s6a00xx_layer_info *info)
{
	const struct virtual_layer *owned = (const struct virtual_layer *)layer;

	*info = (struct s6a00xx_layer_info){ .pid = owned->pid };
	s6a00xx_layer_describe(&file->state.stack, layer, info);
	memcpy(info->name, owned->name, sizeof(info->name));
}

static void draw_on(struct virtual_file *file, struct s6a00xx_layer *layer)
{
	file->layer_id = layer->id;
	file->stream = (struct s6a00xx_stream){};
	s6a00xx_stream_open(&file->stream, &layer->screen);
}

static int add_layer(struct virtual_file *file, struct s6a00xx_layer_info *info)
{
	struct virtual_layer *owned = &file->state.layers[file->state.layer_count];
	int ret;

	if (file->layer)
		return -EBUSY;

	ret = s6a00xx_layer_add(&file->state.stack, &owned->layer, info);
	if (ret)
		return ret;

	/*
	 * The layer lasts while file->fd locks its byte. dup3() points that fd at the state
	 * file of this visit. If either step fails, the next visit ends the layer.
	 */
	file->state.layer_count++;
	if (dup3(file->visit_fd, file->fd, O_CLOEXEC) < 0)
		return -errno;
	ret = virtual_lock(file->fd, LAYER_BYTE(owned->layer.id), VIRTUAL_TRY);
	if (ret)
		return ret;

	owned->pid = getpid();
	prctl(PR_GET_NAME, owned->name);
	file->owns_layer = true;
	draw_on(file, &owned->layer);
	describe(file, &owned->layer, info);

	return 0;
}

static int join_layer(struct virtual_file *file, u32 id)
{
	struct s6a00xx_layer *layer = s6a00xx_find_layer(&file->state.stack, id);

	if (file->layer)
		return -EBUSY;
	if (!layer)
		return -ENOENT;

	draw_on(file, layer);
	return 0;
}

static int get_layer(struct virtual_file *file, struct s6a00xx_layer_info *info)
{
	struct s6a00xx_layer *layer = s6a00xx_seek_layer(&file->state.stack, info->id);

	if (!layer)
		return -ENOENT;

	describe(file, layer, info);
	return 0;
}

static int run_ioctl(struct virtual_file *file, unsigned long request, void *argument)
{
	switch (request) {
	case S6A00XX_GET_INFO:
		return get_info(file, argument);
	case S6A00XX_SET_FRAME:
		return set_frame(file, argument);
	case S6A00XX_GET_FRAME:
		return get_frame(file, argument);
	case S6A00XX_NEW_LAYER:
		return add_layer(file, argument);
	case S6A00XX_JOIN_LAYER:
		return join_layer(file, *(u32 *)argument);
	case S6A00XX_GET_LAYER:
		return get_layer(file, argument);
	default:
		return -ENOTTY;
	}
}

static int ioctl_file(struct backend *backend, unsigned long request, void *argument)
{
	struct virtual_file *file = virtual_file(backend);

	return virtual_enter(file) ?: virtual_leave(file, run_ioctl(file, request, argument));
}

static int lock_glyphs(struct backend *backend)
{
	int fd = virtual_open_state(virtual_file(backend));

	if (fd >= 0)
		virtual_lock(fd, GLYPHS_BYTE, VIRTUAL_WAIT);

	return fd;
}

static void close_file(struct backend *backend)
{
	struct virtual_file *file = virtual_file(backend);
	bool owned_layer = file->owns_layer;

	if (file->fd >= 0)
		close(file->fd);

	/* Visit once more to end the layer, so that the next layer's turn begins now. */
	file->fd = -1;
	file->owns_layer = false;
	if (owned_layer && !virtual_enter(file))
		virtual_leave(file, 0);
	free(file);
}

static int open_file(const struct backend_ops *ops, const struct virtual_module *module,
		     const char *folder, struct backend **backend)
{
	struct virtual_file *file = calloc(1, sizeof(*file));
	int ret;

	if (!file)
		return -ENOMEM;

	file->backend.ops = ops;
	file->module = module;
	snprintf(file->folder, sizeof(file->folder), "%s", folder);
	file->fd = virtual_open_state(file);
	ret = file->fd < 0 ? file->fd : virtual_enter(file);
	if (!ret) {
		s6a00xx_stream_open(&file->stream, file->screen);
		ret = virtual_leave(file, 0);
	}

	if (ret)
		close_file(&file->backend);
	else
		*backend = &file->backend;

	return ret;
}

static int open_again(struct backend *backend, struct backend **other)
{
	struct virtual_file *file = virtual_file(backend);

	return open_file(backend->ops, file->module, file->folder, other);
}

static const struct backend_ops virtual_ops = {
	.open_again = open_again,
	.close = close_file,
	.ioctl = ioctl_file,
	.write = write_stream,
	.sync = sync_file,
	.access = virtual_access,
	.read_attribute = virtual_read_attribute,
	.write_attribute = virtual_write_attribute,
	.list_attributes = virtual_list_attributes,
	.open_keys = virtual_open_keys,
	.lock_glyphs = lock_glyphs,
	.press_key = virtual_press_key,
};

int virtual_open(const char *name, struct backend **backend)
{
	const struct virtual_module *module = virtual_find_module(name ?: USUAL_MODULE);
	char folder[PATH_MAX];

	if (!module)
		return -ENOENT;

	virtual_choose_folder(folder);
	return open_file(&virtual_ops, module, folder, backend);
}
