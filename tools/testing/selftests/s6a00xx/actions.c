// SPDX-License-Identifier: GPL-2.0
/* The user's side of a panel, and a look at its glass. */
#include <glob.h>
#include <stdarg.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <time.h>

#include "actions.h"

#define SYSLOG_READ_CLEAR	4

/* Board 1's, found ahead of time: a search in write_bind() would take an injected failure. */
static char bus_device[32];

static void find_bus_device(void)
{
	char pattern[80] = "/sys/devices/platform/board1/spi_master/*/spi*.0";
	glob_t found = {};

	if (panel.is_i2c)
		sprintf(pattern, "/sys/devices/platform/board%d/i2c-*/*-%04x",
			panel.setup.i2c_board, panel.setup.i2c_address);

	glob(pattern, 0, NULL, &found);
	snprintf(bus_device, sizeof(bus_device), "%s",
		 found.gl_pathc ? basename(found.gl_pathv[0]) : "");
	globfree(&found);
}

const char *detach(void)
{
	static char complaint[128];
	const struct lcdsim_log *log;

	close_lcd();
	panel_remove_node();
	if (!panel.setup.oscillator_hz)
		return "";

	log = bus_log();
	if (log->breaks)
		snprintf(complaint, sizeof(complaint), "%u broken rules, first: %s", log->breaks,
			 log->first_break);
	else if (!panel.read_back && log->reads + log->status_reads)
		return "read without samsung,read-back";
	else
		return "";

	return complaint;
}

void attach(const char *spec)
{
	const char *complaint = detach();

	if (*complaint)
		rig_fail("before '%s': %s", spec, complaint);

	panel_fit(1, spec);
	panel_describe(spec);
	find_bus_device();
	if (!*panel.sysfs && !strstr(spec, "hit,hd44780"))
		rig_fail("no panel for '%s':\n%s", spec, kernel_log());
}

void clear_boards(void)
{
	close_lcd();
	for (panel.board = 0; panel.board < BOARDS; panel.board++) {
		set_faults((struct lcdsim_faults){});
		panel_remove_node();
	}
	panel = (struct panel){ .board = 1 };
}

int write_bind(bool bound)
{
	const char *bus = panel.is_spi ? "spi" : panel.is_i2c ? "i2c" : NULL;
	char path[64], device[32];

	snprintf(path, sizeof(path), "/sys/bus/%s/drivers/s6a00xx-%s/%s", bus ?: "platform",
		 bus ?: "gpio", bound ? "bind" : "unbind");
	snprintf(device, sizeof(device), "lcd-%c", 'a' + panel.board);
	if (bus && !*bus_device)
		find_bus_device();
	if (bus)
		memcpy(device, bus_device, sizeof(device));

	return write_file(path, device, strlen(device));
}

int set_bound(bool bound)
{
	int ret = write_bind(bound);

	panel_find_sysfs();
	return ret;
}

void put_bytes(const void *bytes, size_t len)
{
	if (!panel.fd)
		panel.fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	if (panel.fd < 0 || write(panel.fd, bytes, len) != (ssize_t)len)
		rig_fail("/dev/lcd: %m");
}

void put(const char *text)
{
	put_bytes(text, strlen(text));
}

void putf(const char *format, ...)
{
	char text[1024];
	va_list args;

	va_start(args, format);
	put_bytes(text, vsnprintf(text, sizeof(text), format, args));
	va_end(args);
}

void put_frame(const char *before, char letter, char last)
{
	int columns = panel.setup.columns;
	char row[GLASS_COLUMNS + 1] = {};

	memset(row, letter, columns);
	putf("%s%s\n%s\n%s\n%.*s%c\n", before, row, row, row, columns - 1, row, last);
}

void close_lcd(void)
{
	if (panel.fd)
		close(panel.fd);
	panel.fd = 0;
}

const char *attribute(const char *name)
{
	static char path[128];

	snprintf(path, sizeof(path), "%s/%s", panel.sysfs, name);
	return path;
}

bool has(const char *name)
{
	return !access(attribute(name), F_OK);
}

int set(const char *name, const char *value)
{
	return write_file(attribute(name), value, strlen(value));
}

int set_number(const char *name, int value)
{
	char digits[16];

	sprintf(digits, "%d\n", value);
	return set(name, digits);
}

int set_ram(const char *name, int offset, const void *bytes, size_t len)
{
	int fd = open(attribute(name), O_WRONLY);
	int ret = pwrite(fd, bytes, len, offset) < 0 ? -errno : 0;

	close(fd);
	return ret;
}

const char *get(const char *name)
{
	static char value[4096];
	int len = read_file(attribute(name), value, sizeof(value));

	if (len < 0)
		rig_fail("%s: %s", attribute(name), strerror(-len));
	if (len && value[len - 1] == '\n')
		value[len - 1] = '\0';

	return value;
}

long counter(const char *name)
{
	char path[128], text[256];

	snprintf(path, sizeof(path), "/sys/kernel/debug/s6a00xx/%s", basename(panel.sysfs));
	if (read_file(path, text, sizeof(text)) < 0 || !strstr(text, name))
		rig_fail("no %s in %s", name, path);

	return atol(strstr(text, name) + strlen(name));
}

const char *on_one_line(const char *rows)
{
	static char text[1024];
	char *end = text;

	for (const char *c = rows; ; c++) {
		while ((*c == '\n' || !*c) && end > text && end[-1] == ' ')
			end--;
		if (!*c)
			break;
		*end++ = *c;
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';

	while ((end = strchr(text, '\n')))
		*end = '|';

	return text;
}

const char *glass(void)
{
	return on_one_line(glass_text(sim_state()));
}

const char *shown(void)
{
	int ret = set("flush", "1");

	return ret ? strerror(-ret) : glass();
}

const char *greeting(void)
{
	static char text[80];
	struct utsname kernel;

	uname(&kernel);
	snprintf(text, sizeof(text), "Linux-%s", kernel.release);
	text[panel.setup.columns] = '\0';

	return text;
}

const char *cursor(void)
{
	static char place[32];
	struct glass_cells cells;

	shown();
	glass_cells(sim_state(), &cells);
	sprintf(place, "%d,%d", cells.cursor_column, cells.cursor_row);

	return cells.cursor_row < 0 ? "none" : place;
}

const char *dot_row(int y, int cells, bool blinked)
{
	static char text[GLASS_SEGMENTS + 1];
	struct glass_dots dots;
	int x;

	shown();
	glass_dots(sim_state(), blinked, &dots);
	for (x = 0; x < cells * panel.setup.cell_dots; x++)
		text[x] = dots.dot[y][x] ? '#' : '.';
	text[x] = '\0';

	return text;
}

const char *glyph_at(int column, int row)
{
	const struct lcdsim_state *state;
	struct glass_cells cells;
	static char hex[17];
	int slot;

	shown();
	state = sim_state();
	glass_cells(state, &cells);
	slot = glass_glyph_slot(state, cells.code[row][column]);
	for (int y = 0; slot >= 0 && y < 8; y++)
		sprintf(hex + 2 * y, "%02x", state->chip.cgram[8 * slot + y]);

	return slot < 0 ? "rom" : hex;
}

const char *lit_icons(bool blinked)
{
	static char list[1024];
	struct glass_dots dots;

	glass_dots(sim_state(), blinked, &dots);
	list[0] = '\0';
	for (int icon = 0; icon < dots.icon_count; icon++)
		if (dots.icon[icon])
			sprintf(strchr(list, '\0'), "%d,", icon);

	return list;
}

struct lcdsim_look *look(void)
{
	return &sim_state()->chip.look;
}

struct lcdsim_log *bus_log(void)
{
	return &sim_state()->log;
}

unsigned int broken(void)
{
	unsigned int rules = 0;

	for (int rule = 0; rule < LCDSIM_RULES; rule++)
		rules |= !!bus_log()->broken[rule] << rule;
	sim_clear_log();

	return rules;
}

unsigned int bus_bytes(void)
{
	const struct lcdsim_log *log = bus_log();

	return log->instructions + log->writes;
}

void sleep_ms(int ms)
{
	usleep(ms * 1000);
}

long long now_us(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000LL + now.tv_nsec / 1000;
}

bool has_charlcd(void)
{
	glob_t found = {};
	bool has_it = !glob("/lib/modules/*/charlcd.ko", 0, NULL, &found);

	globfree(&found);
	return has_it;
}

void load_modules(void)
{
	for_each_string("s6a00xx_gpio", "s6a00xx_spi", "s6a00xx_i2c",
			has_charlcd() ? "hd44780" : NULL) {
		char path[32], command[32];

		sprintf(path, "/sys/module/%s", each);
		sprintf(command, "modprobe %s", each);
		if (access(path, F_OK) && system(command))
			rig_fail("cannot load %s", each);
	}
}

const char *kernel_log(void)
{
	static char text[1 << 17];
	int len = klogctl(SYSLOG_READ_CLEAR, text, sizeof(text) - 1);

	text[len < 0 ? 0 : len] = '\0';
	return text;
}

int count_of(const char *text, const char *part)
{
	int count = 0;

	for (; (text = strstr(text, part)); text++)
		count++;

	return count;
}
