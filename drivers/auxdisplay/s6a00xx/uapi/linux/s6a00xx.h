/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * The ioctls of /dev/lcdN.
 *
 * An open file draws on a picture: the panel's base picture at first, or else a layer.
 * Rows count from the top of that picture. Every struct has one layout for 32-bit and
 * 64-bit programs. Reserved fields and unknown flags must be 0, or the call gives
 * EINVAL. Every call gives ENODEV once the panel, or the file's layer, has gone.
 */
#ifndef _UAPI_LINUX_S6A00XX_H
#define _UAPI_LINUX_S6A00XX_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define S6A00XX_FRAME_BYTES	4096	/* the longest text or write() that is one frame */
#define S6A00XX_MAX_LAYERS	64	/* on one panel */
#define S6A00XX_MAX_PRIORITY	100

/* The panel is the default one, which has /dev/lcd. */
#define S6A00XX_INFO_DEFAULT	0x01U
/* The panel has a backlight, which ESC[L+ and ESC[L- switch. */
#define S6A00XX_INFO_LIGHT	0x02U
/* The file's picture can be scrolled by dots: see S6A00XX_PART_SCROLL. */
#define S6A00XX_INFO_SCROLL	0x04U

/**
 * struct s6a00xx_info - a panel, as one open file sees it
 * @number: the N of lcdN
 * @flags: S6A00XX_INFO_*
 * @layer: the id of the file's layer, or 0 if it draws on the base
 * @rows: rows of the file's picture
 * @columns: columns of the glass
 * @lines: rows that can be drawn on. It exceeds @rows where the chip has hidden lines.
 * @line_cells: the length of a row, with its hidden cells
 * @glyph_slots: custom glyphs that the chip can show at once
 * @font_width: dots across a cell
 * @reserved: 0
 * @chip: the compatible without its vendor, with a NUL
 * @label: the panel's label, with a NUL; may be empty
 */
struct s6a00xx_info {
	__u32 number;
	__u32 flags;
	__u32 layer;
	__u32 rows;
	__u32 columns;
	__u32 lines;
	__u32 line_cells;
	__u32 glyph_slots;
	__u32 font_width;
	__u32 reserved[7];
	char chip[32];
	char label[64];
};

/* The layer takes turns with the others of its priority that ask for that. */
#define S6A00XX_LAYER_TAKE_TURNS	0x01U
/* Only from S6A00XX_GET_LAYER: at least one of its rows is on the glass. */
#define S6A00XX_LAYER_SHOWING		0x02U

/**
 * struct s6a00xx_layer_info - a layer
 * @id: its number, from 1. A newer layer has a greater one.
 * @flags: S6A00XX_LAYER_*
 * @priority: 1 to S6A00XX_MAX_PRIORITY; the greatest shows
 * @first_row: the row of the glass at which it starts
 * @rows: how many rows it covers
 * @pid: the process that made it, or 0 if the caller cannot see that process
 * @reserved: 0
 * @name: that process's name when it made the layer, with a NUL
 */
struct s6a00xx_layer_info {
	__u32 id;
	__u32 flags;
	__u32 priority;
	__u32 first_row;
	__u32 rows;
	__s32 pid;
	__u32 reserved[6];
	char name[16];
};

/* The parts of a struct s6a00xx_frame. */
#define S6A00XX_PART_TEXT	0x01U
#define S6A00XX_PART_GLYPHS	0x02U
#define S6A00XX_PART_CURSOR	0x04U
#define S6A00XX_PART_CHARSET	0x08U
/*
 * Only for the base picture, on a chip that can scroll by dots; else EOPNOTSUPP. A chip has
 * one scroll, so the first file to set it keeps it, and any other gets EBUSY. When that
 * file is closed or moves to a layer, the scroll goes back to what it was before.
 */
#define S6A00XX_PART_SCROLL	0x10U
/* In place of S6A00XX_PART_TEXT: the text replaces every row, as sysfs "text" does. */
#define S6A00XX_PART_SCREEN	0x20U
/* Only for S6A00XX_GET_FRAME: read what shows, with all layers, and not the file's picture. */
#define S6A00XX_PART_GLASS	0x80000000U

enum s6a00xx_cursor_style {
	S6A00XX_CURSOR_OFF,
	S6A00XX_CURSOR_LINE,
	S6A00XX_CURSOR_BLINK,
};

/* How the bytes of a write() are read. */
enum s6a00xx_charset {
	S6A00XX_CHARSET_UTF8,
	S6A00XX_CHARSET_RAW,
	S6A00XX_CHARSET_HD44780,
};

/**
 * struct s6a00xx_frame - a change to a picture, or its present state
 * @parts: the S6A00XX_PART_* to set. Setting ignores the fields of other parts.
 * @text_size: bytes at @text. Getting takes the size of that buffer, and gives the length.
 * @text: The address of UTF-8, whatever the charset. To set, it is what the sysfs file
 *	"row_text" takes, such as "0 top\n3 bottom". Getting gives what the file "text"
 *	reads, with no NUL, if @parts has S6A00XX_PART_TEXT.
 * @glyphs: the dots of each slot, the top row first
 * @define_glyphs: a bit for each slot to load from @glyphs. Getting gives those defined.
 * @free_glyphs: a bit for each slot to give back to the driver after that. It keeps its
 *	dots for as long as the text shows it.
 * @cursor_style: an enum s6a00xx_cursor_style. The cursor is only shown, as with the
 *	sysfs file "cursor": it does not move the position at which write() prints.
 * @cursor_row: its row
 * @cursor_column: its column
 * @charset: an enum s6a00xx_charset
 * @scroll_rows: a bit for each row that scrolls
 * @scroll_dots: how far those rows are moved to the left, 0 to 48
 * @reserved: 0
 */
struct s6a00xx_frame {
	__u32 parts;
	__u32 text_size;
	__aligned_u64 text;
	__u8 glyphs[8][8];
	__u8 define_glyphs;
	__u8 free_glyphs;
	__u8 cursor_style;
	__u8 cursor_row;
	__u8 cursor_column;
	__u8 charset;
	__u8 scroll_rows;
	__u8 scroll_dots;
	__u32 reserved[10];
};

#define S6A00XX_IOCTL_TYPE	0xBC

#define S6A00XX_GET_INFO	_IOR(S6A00XX_IOCTL_TYPE, 0x60, struct s6a00xx_info)

/*
 * Changes the picture in one step, or not at all: ERANGE for what does not fit, and EINVAL
 * for other bad values. Like write(), it does not wait for the glass, and fsync() does.
 */
#define S6A00XX_SET_FRAME	_IOW(S6A00XX_IOCTL_TYPE, 0x61, struct s6a00xx_frame)

/* Fills in every part. It gives ENOBUFS if the text does not fit. */
#define S6A00XX_GET_FRAME	_IOWR(S6A00XX_IOCTL_TYPE, 0x62, struct s6a00xx_frame)

/*
 * Makes the file a new, blank layer, which ends when the file is closed. It reads @flags,
 * @priority, @first_row and @rows, and fills in the rest. The layer covers its rows
 * from the first write() or S6A00XX_SET_FRAME, or from an fsync(), so that it can appear
 * with its text. Errors: ERANGE for rows beyond the glass or a bad priority, EBUSY if the
 * file draws on a layer already, and ENOSPC beyond S6A00XX_MAX_LAYERS.
 */
#define S6A00XX_NEW_LAYER	_IOWR(S6A00XX_IOCTL_TYPE, 0x63, struct s6a00xx_layer_info)

/*
 * Makes the file draw on another file's layer, given its id. That does not keep the layer
 * alive. Errors: ENOENT if there is no such layer, and EBUSY as above.
 */
#define S6A00XX_JOIN_LAYER	_IOW(S6A00XX_IOCTL_TYPE, 0x64, __u32)

/* Describes the oldest layer whose id is @id or more. It gives ENOENT if there is none. */
#define S6A00XX_GET_LAYER	_IOWR(S6A00XX_IOCTL_TYPE, 0x65, struct s6a00xx_layer_info)

#endif /* _UAPI_LINUX_S6A00XX_H */
