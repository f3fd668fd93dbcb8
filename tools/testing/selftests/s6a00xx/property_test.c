// SPDX-License-Identifier: GPL-2.0
/* Seeded random input and random chip states. A failure names its seed. */
#include <sys/param.h>

#include "every-model.h"

static unsigned int seeds(unsigned int quick, unsigned int thorough)
{
	return getenv("LONG") ? thorough : quick;
}

PANEL_FIXTURE(any_input);
PANEL(any_input, s6a0073_12x4, "s6a0073 4bit 12x4 backlight");
PANEL(any_input, s6a0073_20x4, "s6a0073 spi 20x4");
PANEL(any_input, s6a0073_24x1, "s6a0073 8bit 24x1");
PANEL(any_input, ks0074_set_2, "ks0074 8bit 24x2 ie-low samsung,instruction-set=2");
PANEL(any_input, s6a0072_8x2, "s6a0072 4bit 8x2 read-back");
PANEL(any_input, s6a0094_16x2, "s6a0094 4bit-80 16x2 reset read-back");
PANEL(any_input, s6a0094_16x4, "s6a0094 spi 16x4");
PANEL(any_input, s6a0069_20x4, "s6a0069 4bit 20x4 backlight");
PANEL(any_input, ssd1803a_20x4, "ssd1803a spi 20x4");
PANEL(any_input, ssd1803a_10x3, "ssd1803a i2c-native 10x3 i2c-hz=400000 read-back");
PANEL(any_input, us2066_16x2, "us2066 8bit 16x2");
EVERY_MODEL(any_input, EACH_CHIP, ANY_BUS, "");

TEST_F_TIMEOUT(any_input, leaves_the_glass_as_the_driver_reports, LONG_TIMEOUT)
{
	sleep_ms(5000);
	for (unsigned int number = 0; number < seeds(20, 200); number++) {
		seed(number);
		for (int steps = 1 + below(6); steps; steps--) {
			if (below(2))
				random_write();
			else
				random_setting();
		}
		ASSERT_STREQ("", disagreement()) TH_LOG("seed %u", number);
	}
}

/* Random bytes can spell any of these, so none may be left to chance. */
TEST_F_TIMEOUT(any_input, of_any_sign_is_reported_as_it_shows, LONG_TIMEOUT)
{
	static const wchar_t ranges[][2] = {
		{ 0x00a0, 0x04ff }, { 0x2000, 0x27ff }, { 0x3000, 0x30ff }, { 0xff00, 0xff9f },
	};
	int columns = panel.setup.columns;
	char bytes[4 * GLASS_COLUMNS];

	sleep_ms(5000);
	for (size_t i = 0; i < ARRAY_SIZE(ranges) * !!getenv("LONG"); i++) {
		for (wchar_t c = ranges[i][0]; c <= ranges[i][1]; c += columns) {
			char *end = stpcpy(bytes, "\f");

			for (int column = 0; column < columns; column++)
				end += put_utf8(end, c + column);
			put_bytes(bytes, end - bytes);
			EXPECT_TEXT("", disagreement());
		}
	}

	SET("charset", "hd44780");
	for (int code = 0x20; code <= 0xff; code += 8) {
		for (int i = 0; i < 8; i++)
			bytes[i] = code + i;
		putf("\f%.8s", bytes);
		EXPECT_TEXT("", disagreement());
	}
}

/* What the glass should show, by the rules in the manual. */
static struct {
	char cells[4][GLASS_COLUMNS + 1];
	int row, column;
} model;

static void model_blank(int first, int last)
{
	for (int i = first; i <= last; i++)
		model.cells[i / panel.setup.columns][i % panel.setup.columns] = ' ';
}

/* With the cursor past the last column, its cell is none of the row's. */
static void model_erase(bool display, int how)
{
	int columns = panel.setup.columns, start = model.row * columns;

	if (how == 0 || how == 2)
		model_blank(start + model.column,
			    (display ? panel.setup.rows * columns : start + columns) - 1);
	if (how == 1 || how == 2)
		model_blank(display ? 0 : start, start + MIN(model.column, columns - 1));
}

static void model_move(int column, int row)
{
	model.column = MIN(column, panel.setup.columns - 1);
	model.row = MIN(row, panel.setup.rows - 1);
}

/* Appends a piece of a stream to @out, and does to the model what it should do. */
static char *add_piece(char *out)
{
	static const char * const idle[] = {
		ESC "[m", ESC "[0;1;38;2;255;128;0;48;5;17;4;7m", ESC "[?25l", ESC "[2 q",
		ESC "[2A", ESC "[3J", ESC "[?2J", ESC "[21m", ESC "(B", ESC "%G", ESC "7", ESC "c",
		ESC "]0;été;[H\a", ESC "]8;;file:///a" ESC "\\", ESC "kvi" ESC "\\", L "+",
		L "G0001f;",
	};
	int column = below(30), row = below(6), how = below(3);

	switch (below(16)) {
	case 0 ... 2:
		return stpcpy(out, idle[below(ARRAY_SIZE(idle))]);
	case 3:
		model_move(MAX(column - 1, 0), MAX(row - 1, 0));
		return out + sprintf(out, ESC "[%d;%d%c", row, column, "Hf"[below(2)]);
	case 4:
		model_move(column, row);
		return out + sprintf(out, L "x%dy%d;", model.column, model.row);
	case 5:
		model_erase(false, how);
		return out + sprintf(out, ESC "[%.dK", how);
	case 6:
		model_erase(true, how);
		if (how == 2)
			model_move(0, 0);
		return out + sprintf(out, ESC "[%.dJ", how);
	case 7:
		model_erase(false, 0);
		model_move(0, (model.row + 1) % panel.setup.rows);
		return out + sprintf(out, "%.*s\n", how, "\r\r");
	case 8:
		model_move(0, model.row);
		out = stpcpy(out, "\r");
		[[fallthrough]];
	default:
		*out = "HJLKGxym2;az"[below(12)];
		if (model.column < panel.setup.columns)
			model.cells[model.row][model.column++] = *out;
		return out + 1;
	}
}

PANEL_FIXTURE(any_terminal_stream);
PANEL(any_terminal_stream, s6a0073_20x4, "s6a0073 spi 20x4");
PANEL(any_terminal_stream, s6a0094_8x2, "s6a0094 spi 8x2");

TEST_F_TIMEOUT(any_terminal_stream, shows_its_text_wherever_it_is_cut, LONG_TIMEOUT)
{
	model_erase(true, 2);
	for (unsigned int number = 0; number < seeds(100, 3000); number++) {
		char bytes[2048], *end = bytes, rows[512] = "";

		seed(number);
		SET("charset", below(2) ? "utf-8" : "hd44780");
		for (int pieces = below(40); pieces; pieces--)
			end = add_piece(end);

		for (char *at = bytes, *cut; at < end; at = cut) {
			cut = at + 1 + below(number % 2 ? 4 : end - at);
			put_bytes(at, MIN(cut, end) - at);
		}

		for (int row = 0; row < panel.setup.rows; row++)
			sprintf(strchr(rows, '\0'), "%s\n", model.cells[row]);
		stpcpy(rows, on_one_line(rows));
		ASSERT_STREQ(rows, shown()) TH_LOG("seed %u", number);
	}
}

#define STATES	seeds(10, 340)

PANEL_FIXTURE(any_state);
PANEL(any_state, s6a0073_4bit, "s6a0073 4bit 12x4");
PANEL(any_state, s6a0073_8bit, "s6a0073 8bit 24x1 ie-low");
PANEL(any_state, ks0074_4bit, "ks0074 4bit 16x4 ie-low samsung,instruction-set=2");
PANEL(any_state, ks0074_4bit_called_2, "ks0074 4bit 32x2 samsung,instruction-set=2");
PANEL(any_state, s6a0072_4bit, "s6a0072 4bit 8x2");
PANEL(any_state, s6a0072_4bit_read_back, "s6a0072 4bit 16x1 read-back");
PANEL(any_state, us2066_i2c, "us2066 i2c-native 20x1 i2c-hz=400000");
PANEL(any_state, plate, "s6a0069 plate 16x2");
PANEL(any_state, grove_v5, "aip31068 i2c-native 16x2 light=grove-v5");
PANEL(any_state, dothat, "st7036 spi 16x3 light=dothat");
EVERY_MODEL(any_state, EACH_BUS, ANY_BUS, "");

/*
 * Noise may leave an SSD1803A with double height on one line, where no format is
 * legal, and half way through the instruction for one. Every nibble completes that.
 */
static unsigned int unavoidable_breaks;

static void scramble(void)
{
	const struct lcdsim_chip *chip;

	scramble_chip();
	chip = &sim_state()->chip;
	unavoidable_breaks = panel.setup.model == LCDSIM_SSD1803A && chip->look.double_height &&
			     !chip->look.n && !chip->look.nw && chip->second_nibble &&
			     chip->first_nibble == 1;
}

static bool broke_no_rule(void)
{
	struct lcdsim_log *log = bus_log();

	if (log->breaks == unavoidable_breaks && strstr(log->first_break, "double height"))
		sim_clear_log();

	return !bus_log()->breaks;
}

/* The bits that no user can see on this panel are left out. */
static bool is_restored(struct lcdsim_chip right)
{
	struct lcdsim_chip chip = sim_state()->chip;
	bool s6a0072 = panel.setup.model == LCDSIM_S6A0072;
	bool icons = has("icons"), n3 = lcdsim_has_n3(&panel.setup);
	bool s6a0094 = panel.setup.model == LCDSIM_S6A0094;

	return !memcmp(&chip.look, &right.look, sizeof(chip.look)) &&
	       !memcmp(chip.ddram, right.ddram, s6a0072 ? 16 : n3 ? 48 : 80) &&
	       !memcmp(chip.cgram, right.cgram, s6a0072 ? 32 : s6a0094 ? 48 : 64) &&
	       !memcmp(chip.iconram, right.iconram, !icons ? 0 : s6a0094 ? 32 : 16) &&
	       !chip.second_nibble && broke_no_rule();
}

TEST_F_TIMEOUT(any_state, is_put_right_by_probe, LONG_TIMEOUT)
{
	struct lcdsim_chip right = sim_state()->chip;

	ASSERT_STREQ(greeting(), glass());
	for (unsigned int number = 0; number < STATES; number++) {
		ASSERT_EQ(0, set_bound(false));
		seed(number);
		scramble();
		ASSERT_EQ(0, set_bound(true));
		ASSERT_TRUE(is_restored(right))
			TH_LOG("seed %u: %s; %s", number, glass(), bus_log()->first_break);
	}
}

TEST_F_TIMEOUT(any_state, is_put_right_by_refresh, LONG_TIMEOUT)
{
	struct lcdsim_chip right;

	put(L "G01f11111111111f00;" L "C€ 1.50");
	set("icons", "2,9");
	set_number("reverse", !panel.setup.ie_low);
	set("scroll_rows", "0");
	ASSERT_STREQ("", disagreement());
	right = sim_state()->chip;

	for (unsigned int number = 0; number < STATES; number++) {
		seed(STATES + number);
		scramble();
		SET("refresh", "1");
		ASSERT_TRUE(is_restored(right))
			TH_LOG("seed %u: %s; %s", number, glass(), bus_log()->first_break);
		ASSERT_STREQ("6,0", cursor());
	}
}

TEST_HARNESS_MAIN
