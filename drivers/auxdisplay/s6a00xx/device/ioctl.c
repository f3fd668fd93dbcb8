// SPDX-License-Identifier: GPL-2.0
/* The ioctls of /dev/lcdN: copies their arguments in and out, and checks them. */
#include <linux/fs.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "device.h"

union argument {
	struct s6a00xx_info info;
	struct s6a00xx_frame frame;
	struct s6a00xx_layer_info layer;
	u32 id;
};

/* A change of size would change the ioctl's number. */
static_assert(sizeof(struct s6a00xx_info) == 160);
static_assert(sizeof(struct s6a00xx_frame) == 128);
static_assert(sizeof(struct s6a00xx_layer_info) == 64);

static void get_info(struct s6a00xx_visit *visit, struct s6a00xx_info *info)
{
	struct s6a00xx_front *front = visit->front;

	info->number = MINOR(front->class_dev->devt);
	info->flags = READ_ONCE(front->has_dev_lcd) ? S6A00XX_INFO_DEFAULT : 0;
	info->layer = visit->file->layer_id;
	s6a00xx_screen_describe(visit->screen, info);
	strscpy(info->chip, front->chip_name, sizeof(info->chip));
	strscpy(info->label, front->label, sizeof(info->label));
}

static int set_frame(struct s6a00xx_visit *visit, const struct s6a00xx_frame *frame,
		     const char *text)
{
	struct s6a00xx_file *file = visit->file;
	const u8 *knob = visit->screen->modes.knob;
	bool takes_scroll = frame->parts & S6A00XX_PART_SCROLL && !visit->layer &&
			    file->device->scroller != file;
	int ret;

	if (takes_scroll) {
		if (file->device->scroller)
			return -EBUSY;

		file->rows_before = knob[S6A00XX_SCROLL_ROWS];
		file->dots_before = knob[S6A00XX_SCROLL_DOTS];
	}

	ret = s6a00xx_screen_set_frame(visit->screen, frame, text);
	if (ret)
		return ret;

	if (takes_scroll)
		file->device->scroller = file;

	return 0;
}

void s6a00xx_release_scroll(struct s6a00xx_visit *visit)
{
	u8 *knob = s6a00xx_base(visit->front)->modes.knob;
	struct s6a00xx_file *file = visit->file;

	if (file->device->scroller != file)
		return;

	knob[S6A00XX_SCROLL_ROWS] = file->rows_before;
	knob[S6A00XX_SCROLL_DOTS] = file->dots_before;
	file->device->scroller = NULL;
}

static int run(struct s6a00xx_file *file, unsigned int command, union argument *argument,
	       char *text)
{
	struct s6a00xx_visit visit;
	bool changed = false;
	int ret;

	ret = s6a00xx_enter(&visit, file);
	if (ret)
		return ret;

	switch (command) {
	case S6A00XX_GET_INFO:
		get_info(&visit, &argument->info);
		break;
	case S6A00XX_SET_FRAME:
		ret = set_frame(&visit, &argument->frame, text);
		changed = !ret && s6a00xx_show_layer(&visit);
		break;
	case S6A00XX_GET_FRAME:
		ret = s6a00xx_get_frame(&visit.front->wanted.stack, visit.screen, &argument->frame,
					text);
		break;
	case S6A00XX_NEW_LAYER:
		ret = s6a00xx_new_layer(&visit, &argument->layer);
		break;
	case S6A00XX_JOIN_LAYER:
		ret = s6a00xx_join_layer(&visit, argument->id);
		break;
	case S6A00XX_GET_LAYER:
		ret = s6a00xx_get_layer(&visit, &argument->layer);
		break;
	}

	/* A file that moves to a layer gives up the base's scroll. That needs a flush too. */
	if (!ret && !visit.layer && file->layer_id && file->device->scroller == file) {
		s6a00xx_release_scroll(&visit);
		changed = true;
	}
	s6a00xx_leave(&visit, changed);

	return ret;
}

static int run_with_text(struct s6a00xx_file *file, unsigned int command, union argument *argument)
{
	struct s6a00xx_frame *frame = &argument->frame;
	void __user *user = u64_to_user_ptr(frame->text);
	bool has_text = frame->parts & (S6A00XX_PART_TEXT | S6A00XX_PART_SCREEN);
	char *text = NULL;
	int ret;

	if (memchr_inv(frame->reserved, 0, sizeof(frame->reserved)))
		return -EINVAL;
	if (has_text && frame->text != (unsigned long)frame->text)
		return -EFAULT;

	if (has_text && command == S6A00XX_GET_FRAME)
		text = kmalloc(S6A00XX_MAX_TEXT, GFP_KERNEL) ?: ERR_PTR(-ENOMEM);
	else if (has_text && frame->text_size > S6A00XX_FRAME_BYTES)
		return -ERANGE;
	else if (has_text)
		text = memdup_user_nul(user, frame->text_size);
	if (IS_ERR(text))
		return PTR_ERR(text);

	ret = run(file, command, argument, text);
	if (!ret && has_text && command == S6A00XX_GET_FRAME &&
	    copy_to_user(user, text, frame->text_size))
		ret = -EFAULT;
	kfree(text);

	return ret;
}

long s6a00xx_ioctl(struct file *file, unsigned int command, unsigned long address)
{
	void __user *user = (void __user *)address;
	union argument argument;
	int ret;

	switch (command) {
	case S6A00XX_SET_FRAME:
	case S6A00XX_NEW_LAYER:
		if (!(file->f_mode & FMODE_WRITE))
			return -EBADF;
		break;
	case S6A00XX_GET_INFO:
	case S6A00XX_GET_FRAME:
	case S6A00XX_JOIN_LAYER:
	case S6A00XX_GET_LAYER:
		break;
	default:
		return -ENOTTY;
	}

	memset(&argument, 0, sizeof(argument));
	if (_IOC_DIR(command) & _IOC_WRITE && copy_from_user(&argument, user, _IOC_SIZE(command)))
		return -EFAULT;

	/* Find a bad pointer now, and not after the call has made a layer. */
	if (command == S6A00XX_NEW_LAYER && copy_to_user(user, &argument, _IOC_SIZE(command)))
		return -EFAULT;

	if (command == S6A00XX_SET_FRAME || command == S6A00XX_GET_FRAME)
		ret = run_with_text(file->private_data, command, &argument);
	else if (memchr_inv(argument.layer.reserved, 0, sizeof(argument.layer.reserved)))
		ret = -EINVAL;
	else
		ret = run(file->private_data, command, &argument, NULL);
	if (ret)
		return ret;

	if (_IOC_DIR(command) & _IOC_READ && copy_to_user(user, &argument, _IOC_SIZE(command)))
		return -EFAULT;

	return 0;
}
