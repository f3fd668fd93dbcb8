/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What this driver needs of LCDd's API 0.5, for which Debian ships no header.
 *
 * LCDd passes a struct to each call. Its layout differs between builds that all call their API
 * 0.5, so it stays opaque here, and LCDd's own functions are called by their exported names.
 */
#ifndef LCDD_API_H
#define LCDD_API_H

#define LCDD_API_VERSION	"0.5"
#define LCDD_FULL_BAR		1000
#define LCDD_BIG_COLON		10

enum { LCDD_REPORT_ERROR = 1 };

enum { LCDD_CURSOR_OFF = 0, LCDD_CURSOR_UNDERLINE = 5 };

enum lcdd_icon {
	LCDD_BLOCK = 0x100,
	LCDD_OPEN_HEART = 0x108, LCDD_FULL_HEART,
	LCDD_UP = 0x110, LCDD_DOWN, LCDD_LEFT, LCDD_RIGHT,
	LCDD_EMPTY_BOX = 0x120, LCDD_TICKED_BOX, LCDD_GREY_BOX,
	LCDD_POINTER_AT_LEFT = 0x128, LCDD_POINTER_AT_RIGHT,
	LCDD_ELLIPSIS = 0x130,
	/* These have two cells. */
	LCDD_STOP = 0x200, LCDD_PAUSE, LCDD_PLAY, LCDD_PLAY_BACKWARDS, LCDD_FORWARD, LCDD_REWIND,
	LCDD_NEXT, LCDD_PREVIOUS, LCDD_RECORD,
};

struct lcdd;

/* In LCDd. @skip is for a key that the file has several times. */
[[gnu::format(printf, 2, 3)]]
void report(int level, const char *pattern, ...);
const char *config_get_string(const char *section, const char *key, int skip, const char *usual);

/* LCDd looks these up in the module. Places count from 1, and may be outside the glass. */
extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int lcdd_init(struct lcdd *server);
void lcdd_close(struct lcdd *server);
int lcdd_width(struct lcdd *server);
int lcdd_height(struct lcdd *server);
const char *lcdd_get_key(struct lcdd *server);

/* Each frame is drawn afresh, between these two. */
void lcdd_clear(struct lcdd *server);
void lcdd_flush(struct lcdd *server);

void lcdd_backlight(struct lcdd *server, int on);
void lcdd_cursor(struct lcdd *server, int x, int y, int style);
void lcdd_string(struct lcdd *server, int x, int y, const char *text);
void lcdd_chr(struct lcdd *server, int x, int y, char c);
/* A bar @cells long, of which @share thousandths are lit, rightwards or upwards. */
void lcdd_hbar(struct lcdd *server, int x, int y, int cells, int share, int pattern);
void lcdd_vbar(struct lcdd *server, int x, int y, int cells, int share, int pattern);
/* A digit three cells wide, or a colon in one, as high as the glass. */
void lcdd_num(struct lcdd *server, int x, int digit);
/* Returns -1 to have LCDd draw the icon in plain characters. */
int lcdd_icon(struct lcdd *server, int x, int y, int icon);

#endif /* LCDD_API_H */
