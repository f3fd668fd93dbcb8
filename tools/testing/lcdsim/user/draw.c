// SPDX-License-Identifier: GPL-2.0
/* Draws the glass on a terminal, or as a picture. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "draw.h"
#include "panel.h"

#define BLINK_NS	370000000
#define ICONS_A_LINE	80

/* The dots as they lie, with the gaps between cells and the icons on top. */
struct picture {
	int width, height;
	enum { GAP, OFF, ON } at[48][GLASS_SEGMENTS + GLASS_COLUMNS];
};

static void lay_out(const struct lcdsim_state *state, bool blinked, struct picture *picture)
{
	int pitch = state->setup.cell_dots, top;
	struct glass_dots dots;

	glass_dots(state, blinked, &dots);
	memset(picture, 0, sizeof(*picture));

	/* A 6-dot font has its gap within the cell. */
	picture->width = pitch == 5 ? dots.width / 5 * 6 : dots.width;
	top = dots.icon_count > 96 ? 4 : dots.icon_count ? 2 : 0;
	picture->height = top + dots.height / 8 * 9;

	for (int icon = 0; icon < dots.icon_count; icon++) {
		int x = top == 4 ? icon % ICONS_A_LINE : icon;

		x += pitch == 5 ? x / 5 : 0;
		picture->at[top == 4 ? icon / ICONS_A_LINE * 2 : 0][x] = dots.icon[icon] ? ON : OFF;
	}

	for (int y = 0; y < dots.height; y++)
		for (int x = 0; x < dots.width; x++)
			picture->at[top + y + y / 8][x + (pitch == 5 ? x / 5 : 0)] =
				dots.dot[y][x] ? ON : OFF;
}

static wchar_t braille(const struct picture *picture, int x, int y)
{
	static const int bits[4][2] = { { 1, 8 }, { 2, 16 }, { 4, 32 }, { 64, 128 } };
	wchar_t c = 0x2800;

	for (int i = 0; i < 8; i++)
		if (picture->at[y + i / 2][x + i % 2] == ON)
			c |= bits[i / 2][i % 2];

	return c;
}

static wchar_t half_blocks(const struct picture *picture, int x, int y)
{
	return L" ▀▄█"[(picture->at[y][x] == ON) + 2 * (picture->at[y + 1][x] == ON)];
}

/* Returns the number of lines. A large terminal gets large dots. */
static int draw(FILE *out, const struct lcdsim_state *state, bool blinked, bool colour)
{
	const char *clear = colour ? "\033[0m\033[K\n" : "\n", *text = glass_text(state);
	static struct picture picture;
	struct winsize size = {};
	int lines = 1;
	bool large;

	lay_out(state, blinked, &picture);
	large = colour && !ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) &&
		size.ws_col > picture.width + 2 && size.ws_row > picture.height / 2 + 16;

	for (int y = 0; y < picture.height; y += large ? 2 : 4, lines++) {
		fputs(!colour ? "|" : glass_backlit(state) ? "\033[38;5;16;48;5;191m " :
							     "\033[38;5;16;48;5;107m ", out);
		for (int x = 0; x < picture.width; x += large ? 1 : 2) {
			char bytes[4];

			fwrite(bytes, 1, put_utf8(bytes, large ? half_blocks(&picture, x, y) :
								 braille(&picture, x, y)), out);
		}
		fprintf(out, "%s%s", colour ? " " : "|", clear);
	}

	for (const char *end; (end = strchr(text, '\n')); text = end + 1, lines++)
		fprintf(out, "[%.*s]%s", (int)(end - text), text, clear);
	fprintf(out, "%s%s%s", state->log.breaks ? "Broken rule: " : "", state->log.first_break,
		clear);

	return lines;
}

void draw_once(bool blinked)
{
	draw(stdout, sim_state(), blinked, false);
}

void draw_forever(void)
{
	char *last = NULL;

	for (;; usleep(50000)) {
		const struct lcdsim_state *state = sim_state();
		char *frame;
		size_t len;
		FILE *out = open_memstream(&frame, &len);
		int lines = draw(out, state, state->now_ns / BLINK_NS & 1, true);

		fclose(out);
		if (!last)
			printf("\033[2J\033[%d;r\033[%d;1H", lines + 1, lines + 1);
		if (!last || strcmp(last, frame))
			printf("\0337\033[H%s\0338", frame);
		fflush(stdout);
		free(last);
		last = frame;
	}
}

void draw_svg(void)
{
	static struct picture picture;

	lay_out(sim_state(), false, &picture);
	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"-30 -30 %d %d\" width=\"%d\">\n",
	       picture.width * 10 + 50, picture.height * 10 + 50, picture.width * 5 + 25);
	printf("<rect x=\"-30\" y=\"-30\" width=\"100%%\" height=\"100%%\" %s/>\n",
	       "rx=\"15\" fill=\"#b5d334\"");

	for (unsigned int shade = OFF; shade <= ON; shade++) {
		for (int y = 0; y < picture.height; y++) {
			printf("<path stroke=\"%s\" stroke-width=\"9\" d=\"M0 0",
			       shade == ON ? "#17240c" : "#a9c731");
			for (int x = 0; x < picture.width; x++)
				if (picture.at[y][x] == shade)
					printf("M%d %dh9", x * 10, y * 10 + 4);
			printf("\"/>\n");
		}
	}
	printf("</svg>\n");
}

void draw_dots(void)
{
	struct glass_dots dots;

	glass_dots(sim_state(), false, &dots);
	for (int y = 0; y < dots.height; y++) {
		for (int x = 0; x < dots.width; x++)
			putchar(dots.dot[y][x] ? '#' : '.');
		putchar('\n');
	}
}
