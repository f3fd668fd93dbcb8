/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A simulated panel and its device tree node, made from one line of words:
 *
 *   chip      a name in models.c, such as s6a0069
 *   bus       4bit 8bit 4bit-80 8bit-80 spi spi-mode0 spi-gpio
 *             as I2C children: i2c-native, backpack=NAME (see ../boards.h),
 *             backpack (ywrobot), backpack-low-data (mjkdz), plate, plate-clone
 *             on an expander's GPIOs: i2c (a PCF8574's, or that of the board named)
 *   parts     light=KIND (see models.c), rgb=ADDRESS (a PCA9633; the kernel's driver has it
 *             unless the panel is i2c-native), relay=ADDRESS (also alone), empty (no panel at all)
 *   size      such as 20x4. An s6a0069 with four longer rows has two controllers.
 *   wiring    read-back reset supply backlight backlight-device cs continuous-row top-view
 *             address=NUMBER, i2c-board=NUMBER (on the bus of that board)
 *   hardware  ie-low clone early-latch missed-reset no-cs fet-light 5v osc=HZ rom=FONT
 *             (the node is not told)
 *   host      GPIO: tapped posted swift    SPI: hidden-rate idle-clock late-polarity
 *             I2C: hidden-rate i2c-hz=HZ i2c-longest=BYTES smbus smbus-bytes cp2112
 *   node      NAME, NAME=NUMBER, NAME=STRING or NAME=@LINE,LINE adds or
 *             replaces a property, and -NAME removes one (the hardware is not told)
 *
 * The hardware does follow properties that describe a module's wiring, such as
 * samsung,font-width. lcdsim.h says what each word does to it.
 *
 * Functions act on the global panel, and end the program if the rig itself fails.
 */
#ifndef LCDSIM_PANEL_H
#define LCDSIM_PANEL_H

#include <limits.h>
#include <stddef.h>

#include "glass.h"
#include "models.h"

/* Board 0 looks like a Raspberry Pi to an overlay. Only board 1 has every part. */
#define BOARDS	11

struct panel {
	int board;
	struct lcdsim_setup setup;
	bool read_back;
	bool is_absent;
	bool is_spi;
	const char *light;	/* its kind, if the panel's driver is to drive it */
	bool is_i2c;		/* its node is the child of an I2C bus */
	char sysfs[64];		/* empty if no driver of ours took the node */
	int fd;			/* /dev/lcd, or 0 */
};

extern struct panel panel;

[[gnu::format(printf, 1, 2), gnu::noreturn]]
void rig_fail(const char *format, ...);

/* Returns 0 or -errno. */
int write_file(const char *path, const void *data, size_t len);
/* Returns the length or -errno, and adds a NUL. */
int read_file(const char *path, char *buf, size_t size);

/* panel_fit() changes the hardware, and panel_describe() then adds the node. */
void panel_fit(int board, const char *spec);
void panel_describe(const char *spec);
void panel_remove_node(void);
void panel_find_sysfs(void);

void sim_put(const char *file, const void *data, size_t len);
/* The buffer is static. */
struct lcdsim_state *sim_state(void);
void sim_clear_log(void);
void set_faults(struct lcdsim_faults faults);

#endif /* LCDSIM_PANEL_H */
