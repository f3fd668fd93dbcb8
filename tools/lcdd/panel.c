// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's calls that reach the panel: its layer, light and keys. LCDd gives up root after
 * lcdd_init(), so every file is opened there.
 */
#include <signal.h>

#include "api.h"
#include "canvas.h"

#define SECTION		"s6a00xx"
#define USUAL_PRIORITY	"10"
#define SHOW_LAYER	"\033[LD"
#define BLANK_LAYER	"\033[Ld"
#define UNKNOWN		(-1)

const char *api_version = LCDD_API_VERSION;
const char *symbol_prefix = "lcdd_";
int stay_in_foreground;
int supports_multiple;

/**
 * struct panel - the driver's state
 * @layer: or NULL while the panel is away
 * @has_keys: they are being listened to
 * @has_light: the panel has one
 * @light_before: how it was before LCDd came, or negative
 * @light: how LCDd last set it, or UNKNOWN
 * @wanted_light: how LCDd wants it in this frame, or UNKNOWN
 * @sent: the last frame that the layer took
 * @is_failing: the last frame failed, and that has been reported
 */
static struct panel {
	struct s6a00xx_lcd *layer;
	bool has_keys, has_light;
	int light_before, light, wanted_light;
	struct canvas sent;
	bool is_failing;
} panel;

/*
 * LCDd calls lcdd_close() from its signal handlers, which must not happen in the middle of a call
 * of the library. Returns the mask for restore_signals().
 */
static sigset_t block_signals(void)
{
	sigset_t all, before;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	return before;
}

static void restore_signals(const sigset_t *mask)
{
	sigprocmask(SIG_SETMASK, mask, NULL);
}

/* LCDd draws eight times a second, so only the first of a run of failures goes to its log. */
static int fail(const char *words)
{
	if (!panel.is_failing)
		report(LCDD_REPORT_ERROR, SECTION ": %s", words);
	panel.is_failing = true;

	return -1;
}

static int open_layer(void)
{
	const char *word = config_get_string(SECTION, "Priority", 0, USUAL_PRIORITY);
	struct s6a00xx_lcd *lcd;
	char *end;
	long priority = strtol(word, &end, 10);
	int ret;

	if (*end || priority < 1 || priority > S6A00XX_MAX_PRIORITY)
		return fail("Priority takes a number from 1 to 100");

	ret = s6a00xx_lcd_open(config_get_string(SECTION, "Panel", 0, NULL), &lcd) ?:
	      s6a00xx_lcd_layer(lcd, priority, 0, 0, 0, &panel.layer);
	if (ret)
		fail(s6a00xx_lcd_error(lcd));
	s6a00xx_lcd_close(lcd);
	if (ret)
		return -1;

	panel.has_keys = s6a00xx_lcd_keys_fd(panel.layer) >= 0;
	panel.has_light = s6a00xx_lcd_has(panel.layer, "light");
	panel.light_before = s6a00xx_lcd_number(panel.layer, "light");
	if (s6a00xx_lcd_number(panel.layer, "flashing") == 1)
		panel.light_before = 0;
	panel.light = UNKNOWN;
	panel.sent = (struct canvas){};

	return 0;
}

static void close_layer(void)
{
	s6a00xx_lcd_close(panel.layer);
	panel.layer = NULL;
}

int lcdd_init(struct lcdd *server)
{
	[[gnu::cleanup(restore_signals)]] sigset_t mask = block_signals();

	panel = (struct panel){ .wanted_light = UNKNOWN };
	if (open_layer())
		return -1;

	canvas_start(&panel.layer->info);
	return 0;
}

static int switch_light(bool on)
{
	int ret = s6a00xx_lcd_set(panel.layer, "light", on ? "on" : "off", -1);

	/*
	 * An OLED's switch is in sysfs, where LCDd's user may not write. Blanking it darkens it
	 * just as well.
	 */
	if (ret == -EACCES)
		ret = s6a00xx_lcd_stream(panel.layer, on ? SHOW_LAYER : BLANK_LAYER, -1);
	if (has_failed(ret))
		return ret;

	panel.light = on;
	return 0;
}

/* The glass goes back to what it showed before, and so does the light. */
void lcdd_close(struct lcdd *server)
{
	[[gnu::cleanup(restore_signals)]] sigset_t mask = block_signals();

	if (panel.layer && panel.light != UNKNOWN && panel.light_before >= 0)
		switch_light(panel.light_before);
	close_layer();
}

void lcdd_backlight(struct lcdd *server, int on)
{
	panel.wanted_light = !!on;
}

/* LCDd repeats the light in every frame. Send only changes, so that others can switch it too. */
static int send_changes(void)
{
	if (memcmp(&panel.sent, &canvas, sizeof(canvas))) {
		int ret = canvas_send(panel.layer);

		if (ret)
			return ret;
		memcpy(&panel.sent, &canvas, sizeof(canvas));
	}

	if (!panel.has_light || panel.wanted_light == panel.light)
		return 0;

	return switch_light(panel.wanted_light);
}

/* A layer ends with its panel. Once that is back, a new layer takes its place. */
void lcdd_flush(struct lcdd *server)
{
	[[gnu::cleanup(restore_signals)]] sigset_t mask = block_signals();
	int ret;

	if (!panel.layer && open_layer())
		return;

	ret = lcd_refresh(panel.layer) ?: send_changes();
	if (ret)
		fail(s6a00xx_lcd_error(panel.layer));
	else
		panel.is_failing = false;

	if (ret == -ENODEV)
		close_layer();
}

const char *lcdd_get_key(struct lcdd *server)
{
	static const char * const names[][2] = {
		{ "up", "Up" }, { "down", "Down" }, { "left", "Left" }, { "right", "Right" },
		{ "select", "Enter" }, { "back", "Escape" },
	};
	[[gnu::cleanup(restore_signals)]] sigset_t mask = block_signals();
	const char *key;

	if (!panel.layer || !panel.has_keys || s6a00xx_lcd_read_key(panel.layer, 0, &key) != 1)
		return NULL;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!strcmp(key, names[i][0]))
			return names[i][1];

	return key;
}
