// SPDX-License-Identifier: GPL-2.0
/*
 * What the driver itself shows on every panel at boot, shutdown and removal. Users of
 * /dev/lcd know these messages from charlcd, so they follow its configuration.
 */
#include <linux/reboot.h>
#include <linux/utsname.h>

#include "panel.h"

#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define FLASH		"\033[L*"
#define NEW_PAGE	"\f\033[Lc\033[Lb"
#define SHOW_ALL	"\033[LD\033[LN"

/* Writes @first and then @second to the base as UTF-8, starting at its cursor. */
static void say(struct s6a00xx_panel *panel, const char *first, const char *second)
{
	struct s6a00xx_screen *base = s6a00xx_base(&panel->front);
	struct s6a00xx_stream stream = {};
	struct s6a00xx_write write = { &stream, base, base };
	enum s6a00xx_charset charset = base->charset;

	base->charset = S6A00XX_CHARSET_UTF8;
	s6a00xx_stream_open(&stream, base);
	s6a00xx_write(&write, first, strlen(first));
	s6a00xx_write(&write, second, strlen(second));
	s6a00xx_act_on_write(&panel->flusher, &write);
	base->charset = charset;
}

void s6a00xx_greet(struct s6a00xx_panel *panel)
{
	struct s6a00xx_screen *base = s6a00xx_base(&panel->front);

	mutex_lock(&panel->front.wanted.lock);
#ifdef CONFIG_PANEL_BOOT_MESSAGE
	say(panel, CONFIG_PANEL_BOOT_MESSAGE, "");
#else
	say(panel, "Linux-", init_utsname()->release);
#endif
	if (!IS_ENABLED(CONFIG_CHARLCD_BL_OFF))
		say(panel, IS_ENABLED(CONFIG_CHARLCD_BL_ON) ? LIGHT_ON : FLASH, "");
	s6a00xx_goto(base, 0, 0);
	base->greeting = true;
	mutex_unlock(&panel->front.wanted.lock);
}

/* This and s6a00xx_say_shutdown() return true if the panel is to be left blank and dark. */
bool s6a00xx_say_unloaded(struct s6a00xx_panel *panel)
{
	bool dark;

	mutex_lock(&panel->front.wanted.lock);
	dark = s6a00xx_base(&panel->front)->modes.knob[S6A00XX_DARK_AT_SHUTDOWN];
	say(panel, NEW_PAGE LIGHT_OFF, dark ? "" : "LCD driver unloaded.");
	mutex_unlock(&panel->front.wanted.lock);

	return dark;
}

bool s6a00xx_say_shutdown(struct s6a00xx_panel *panel, unsigned long code)
{
	struct s6a00xx_front *front = &panel->front;
	bool dark;

	mutex_lock(&front->wanted.lock);
	dark = s6a00xx_base(front)->modes.knob[S6A00XX_DARK_AT_SHUTDOWN];
	if (code == SYS_RESTART) {
		say(panel, NEW_PAGE LIGHT_ON, "Reloading\nSystem...");
		dark = false;
	} else if (front->shutdown_text) {
		say(panel, dark ? NEW_PAGE SHOW_ALL LIGHT_OFF : NEW_PAGE SHOW_ALL LIGHT_ON,
		    front->shutdown_text);
		dark = false;
	} else {
		say(panel, NEW_PAGE LIGHT_ON, code == SYS_HALT ? "System Halted." : "Power off.");
	}

	/* An idle timeout that has run out must not keep the message dark. */
	front->wanted.restart_idle_timer = true;
	mutex_unlock(&front->wanted.lock);

	return dark;
}
