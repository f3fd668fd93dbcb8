/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The virtual panel. It has no daemon: its state is a file, and each call is a visit, which
 * locks that file, reads it, runs the driver's code on it, and writes it back.
 */
#ifndef VIRTUAL_H
#define VIRTUAL_H

#include <signal.h>

#include "../backend.h"
#include "shims.h"

#include "light/switch.h"
#include "screen/layers.h"
#include "stream/stream.h"

#define LEDS		3
#define FULL_LEVEL	255

/* The bytes of the state file that are locked. A layer lasts while its own byte is. */
#define STATE_BYTE	0
#define GLYPHS_BYTE	1
#define LAYER_BYTE(id)	(GLYPHS_BYTE + (off_t)(id))

/* VIRTUAL_TRY gives -EAGAIN if another file has the lock. */
enum virtual_locking { VIRTUAL_WAIT, VIRTUAL_TRY, VIRTUAL_UNLOCK };

/* The traits of a chip that affect its text. */
struct virtual_chip {
	const char *name;
	enum s6a00xx_rom rom;
	u8 glyph_codes;
	bool has_rom_banks;
	bool self_lit;
};

struct virtual_module {
	const char *name, *usual_name;
	const struct virtual_chip *chip;
	u8 columns, rows;
	bool has_color;
};

struct virtual_layer {
	struct s6a00xx_layer layer;
	pid_t pid;
	char name[16];
};

/**
 * struct virtual_state - all that programs share. Its pointers are NULL in the file.
 * @checksum: of the rest, as far as the last layer in use
 * @serial: counts the changes
 * @layer_count: how many of @layers are in use. They are in the order of their ids.
 * @turn_ms: the attribute turn_ms
 * @color: the attribute backlight_color
 * @turn_end: when the layers' turn ends, in ms of the monotonic clock; 0 if none runs
 * @flash_end: likewise for the flash of ESC[L*
 * @stack: the pictures
 * @sum: what @stack.sum points to
 * @layers: what @stack.layers links. One extra lets add_layer() leave the limit to the driver.
 */
struct virtual_state {
	uint64_t checksum;
	uint64_t serial;
	unsigned int layer_count;
	unsigned int turn_ms;
	unsigned int color[LEDS];
	int64_t turn_end, flash_end;
	struct s6a00xx_stack stack;
	struct s6a00xx_screen sum;
	struct virtual_layer layers[S6A00XX_MAX_LAYERS + 1];
};

/**
 * struct virtual_file - the backend, which is like one open file of /dev/lcdN
 * @backend: its functions
 * @module: the panel's kind
 * @folder: where the user's virtual panels are kept
 * @fd: the state file, which holds the lock of a layer that this file made
 * @stream: its position, and any unfinished escape
 * @layer_id: the layer that it draws on, or 0 for the base
 * @owns_layer: it made that layer
 * @visit_fd: during a visit, the file that holds the lock on the state
 * @signals: the signals that were blocked before the visit
 * @now: when the visit began
 * @layer: during a visit, the file's layer or NULL
 * @screen: during a visit, the picture that the file draws on
 * @state: during a visit, the panel
 */
struct virtual_file {
	struct backend backend;
	const struct virtual_module *module;
	char folder[PATH_MAX];
	int fd;
	struct s6a00xx_stream stream;
	u32 layer_id;
	bool owns_layer;

	int visit_fd;
	sigset_t signals;
	int64_t now;
	struct s6a00xx_layer *layer;
	struct s6a00xx_screen *screen;
	struct virtual_state state;
};

static inline struct virtual_file *virtual_file(struct backend *backend)
{
	return (struct virtual_file *)backend;
}

/* Gives the layers that show now a whole turn. */
static inline void virtual_restart_turn(struct virtual_file *file)
{
	file->state.turn_end = file->now + file->state.turn_ms;
}

/* modules.c */
const struct virtual_module *virtual_find_module(const char *name);
void virtual_start(const struct virtual_module *module, struct virtual_state *state);
void virtual_reset(const struct virtual_module *module, struct virtual_state *state);

/* store.c */
void virtual_choose_folder(char folder[PATH_MAX]);
int virtual_open_folder(const struct virtual_file *file);
int virtual_open_state(const struct virtual_file *file);
int virtual_lock(int fd, off_t byte, enum virtual_locking how);
off_t virtual_find_lock(int fd, off_t first_byte, off_t count);
bool virtual_load(int fd, struct virtual_state *state);
int virtual_save(int fd, struct virtual_state *state);

/* visit.c */
int virtual_enter(struct virtual_file *file);
int virtual_leave(struct virtual_file *file, int ret);

/* settings.c */
int virtual_access(struct backend *backend, const char *name);
int virtual_read_attribute(struct backend *backend, const char *name, char *value, size_t size);
int virtual_write_attribute(struct backend *backend, const char *name, const char *value,
			    size_t len);
int virtual_list_attributes(struct backend *backend, char *names, size_t size);

/* keypad.c */
int virtual_open_keys(struct backend *backend);
int virtual_press_key(struct backend *backend, int code);

#endif /* VIRTUAL_H */
