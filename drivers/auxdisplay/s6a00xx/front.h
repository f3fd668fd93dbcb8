/* SPDX-License-Identifier: GPL-2.0 */
/* The front ends, /dev/lcd and sysfs. They edit the wanted picture, and ask for a flush. */
#ifndef S6A00XX_FRONT_H
#define S6A00XX_FRONT_H

#include "compat.h"
#include "flush/flush.h"
#include "charlcd/stream.h"

/**
 * struct s6a00xx_front - the state of a panel's /dev/lcd and sysfs files
 * @dev: the device
 * @chip_name: its compatible, without the vendor
 * @flusher: sends the wanted picture to the chip
 * @start: the settings that the board starts with
 * @start_rom: the character ROM that it starts with
 * @number: the N of lcdN
 * @charlcd: NULL if another panel has /dev/lcd
 * @class_dev: the directory in sysfs
 * @groups: the attributes in that directory; the list ends with NULL
 * @stream: the state of /dev/lcd between writes. The frame lock guards it.
 * @wanted: the picture. Its lock also guards the fields below.
 * @default_font_width: the font width that ESC[LI returns to
 * @default_backlight: the state of the light that ESC[LI returns to
 * @backlight_from_sysfs: sysfs or the node has set the backlight, so the end of a flash
 *	may not put it out
 */
struct s6a00xx_front {
	struct device *dev;
	const char *chip_name;
	struct s6a00xx_flusher *flusher;
	struct s6a00xx_modes start;
	enum s6a00xx_rom start_rom;
	int number;
	struct charlcd *charlcd;
	struct device *class_dev;
	const struct attribute_group *groups[8];
	struct s6a00xx_stream stream;
	struct s6a00xx_wanted wanted;
	u8 default_font_width;
	bool default_backlight;
	bool backlight_from_sysfs;
};

/* Makes ESC[LI and the end of a flash return to what the board starts with. */
static inline void s6a00xx_reset_defaults(struct s6a00xx_front *front)
{
	front->default_font_width = front->start.knob[S6A00XX_FONT_WIDTH];
	front->default_backlight = front->start.knob[S6A00XX_BACKLIGHT];
	front->backlight_from_sysfs = front->default_backlight;
}

/* charlcd-light.c */
void s6a00xx_charlcd_backlight(struct charlcd *lcd, enum charlcd_onoff state);
void s6a00xx_charlcd_switch_light(struct s6a00xx_front *front, enum charlcd_onoff state);
void s6a00xx_charlcd_flash(struct s6a00xx_front *front);

/* charlcd-ops.c */
struct charlcd *s6a00xx_charlcd_alloc(struct s6a00xx_front *front);
void s6a00xx_charlcd_resize(struct s6a00xx_front *front);
void s6a00xx_charlcd_goto(struct s6a00xx_front *front, unsigned int column, unsigned int row);
void s6a00xx_charlcd_print(struct s6a00xx_front *front, const u8 *text, size_t len);
void s6a00xx_charlcd_enforce(struct s6a00xx_front *front, char command);

/* devlcd.c */
int devm_s6a00xx_claim_devlcd(struct s6a00xx_front *front);

/* sysfs.c */
int s6a00xx_sysfs_init(void);
void s6a00xx_sysfs_exit(void);
int devm_s6a00xx_sysfs_add(struct s6a00xx_front *front);

#endif /* S6A00XX_FRONT_H */
