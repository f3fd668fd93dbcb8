// SPDX-License-Identifier: GPL-2.0
/* lcdterm against simulated panels. */
#include <pty.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "fixture.h"

#define MESSAGES	"/tmp/lcdterm.out"
#define FOUR_LINES	"1\n2\n3\n4\n"

static struct {
	pid_t pid;
	int input;
	struct rusage usage;
} job;

static void become(const char *command)
{
	char line[512];

	snprintf(line, sizeof(line), "exec >%s 2>&1; exec %s", MESSAGES, command);
	execl("/bin/sh", "sh", "-c", line, NULL);
	_exit(1);
}

/* With its input from a pipe. Returns once it has had time to settle. */
static void start(const char *command)
{
	int ends[2];

	job.pid = pipe2(ends, O_CLOEXEC) ? -1 : fork();
	if (job.pid < 0)
		rig_fail("cannot run %s: %m", command);
	if (!job.pid) {
		dup2(ends[0], STDIN_FILENO);
		become(command);
	}

	close(ends[0]);
	job.input = ends[1];
	sleep_ms(500);
}

static void start_on_a_terminal(const char *command)
{
	job.pid = forkpty(&job.input, NULL, NULL, NULL);
	if (job.pid < 0)
		rig_fail("cannot run %s: %m", command);
	if (!job.pid)
		become(command);
	sleep_ms(500);
}

static void send(const char *bytes, size_t len)
{
	if (write(job.input, bytes, len) != (ssize_t)len)
		rig_fail("lcdterm took no input: %m");
}

/* Returns what the glass shows soon after. */
static const char *type(const char *text)
{
	send(text, strlen(text));
	sleep_ms(200);
	return glass();
}

/* Returns the exit status, or minus the signal. */
static int await(void)
{
	int status;

	wait4(job.pid, &status, 0, &job.usage);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}

static int stop(void)
{
	close(job.input);
	return await();
}

static int run(const char *command)
{
	start(command);
	return stop();
}

static const char *messages(void)
{
	static char text[1024];

	read_file(MESSAGES, text, sizeof(text));
	return text;
}

static const char *after_pieces(const char *text, size_t piece)
{
	start("lcdterm");
	for (size_t left = strlen(text), len; left; left -= len, text += len) {
		len = left < piece ? left : piece;
		send(text, len);
		sleep_ms(1);
	}

	return stop() || *messages() ? "(failed)" : glass();
}

/* The last screen, which must not depend on how the input was cut. */
static const char *after(const char *text)
{
	const char *whole = strdupa(after_pieces(text, SIZE_MAX));

	return strcmp(whole, after_pieces(text, 1)) ? "(differs byte by byte)" : glass();
}

/* What the driver makes of a screen. */
static const char *as_text(const char *text)
{
	return set("text", text) ? "(refused)" : glass();
}

static long status_field(const char *name)
{
	char path[32], text[2048];

	snprintf(path, sizeof(path), "/proc/%d/status", job.pid);
	read_file(path, text, sizeof(text));
	return atol(strstr(text, name) + strlen(name));
}

static long wake_ups(void)
{
	return status_field("\nvoluntary_ctxt_switches:") +
	       status_field("nonvoluntary_ctxt_switches:");
}

PANEL_FIXTURE(input);
PANEL(input, spi, "s6a0073 spi 20x4");

TEST_F(input, shows_line_by_line_and_stays_at_the_end)
{
	put("held");
	start("lcdterm");
	EXPECT_TEXT("", glass());
	EXPECT_TEXT("one", type("one\n"));
	EXPECT_TEXT("one|tw", type("tw"));
	EXPECT_TEXT("one|two|3|4", type("o\n3\n4\n"));
	EXPECT_TEXT("two|3|4|5", type("5\n"));
	EXPECT_EQ(0, stop());
	EXPECT_TEXT("two|3|4|5", glass());
}

TEST_F(input, is_laid_out_as_on_a_terminal)
{
	EXPECT_TEXT("abcdefghijklmnopqrst|uvw|x", after("abcdefghijklmnopqrstuvw\nx"));
	EXPECT_TEXT("abcdefghijklmnopqrst|x", after("abcdefghijklmnopqrst\r\nx\r\n"));
	EXPECT_TEXT("a       b       c", after("a\tb\tc"));
	EXPECT_TEXT("100 done|ac", after(" 50 done\r100\nab\bc"));
	EXPECT_TEXT("xy|    X", after("abcdef\r" ESC "[Kxy" ESC "[2;5HX"));
	EXPECT_TEXT("new", after("old\n" ESC "[H" ESC "[2J" ESC "[3Jnew"));
	EXPECT_TEXT("OK disk", after(ESC "]0;title\a" ESC "[1;32mOK" ESC "(B" ESC "[m\a disk"));
	EXPECT_TEXT("hi", after(ESC "kt" ESC "\\hi"));
	EXPECT_TEXT("hello", after(ESC "]Rhe" ESC "]P1ff8000llo"));
	EXPECT_TEXT("main", after("main" ESC "[?1049hfull screen" ESC "[?1049l"));
	EXPECT_TEXT("-------------------x|y", after("-" ESC "[18bxy"));
}

TEST_F(input, loses_no_row_to_a_final_newline)
{
	EXPECT_TEXT("1|2|3|4", after(FOUR_LINES ESC "(B" ESC "[m" ESC "[?25h" ESC "[K" ESC "[J\r"));
	EXPECT_TEXT("2|3|4", after(FOUR_LINES "\n"));
	EXPECT_TEXT("2|3|4|  x", after(FOUR_LINES ESC "[2Cx"));
	EXPECT_TEXT("1", after("1\nold" ESC "[H\n" ESC "[K"));
	EXPECT_TEXT("x|2|3|4", after(FOUR_LINES ESC "[Hx"));
	EXPECT_TEXT("x|2|3|4", after(FOUR_LINES ESC "[4Ax"));
	EXPECT_TEXT("2|3|x", after(FOUR_LINES ESC "[Ax"));
	EXPECT_TEXT("x|3|4", after(ESC "[?1049h" FOUR_LINES ESC "[Hx"));
}

TEST_F(input, keeps_its_columns_whatever_the_characters)
{
	EXPECT_TEXT("Grüße é", after(BOM "Grüße e\u0301"));
	EXPECT_TEXT("1234567890123456789é|x", after(ESC "(B1234567890123456789e\u0301\nx"));
	EXPECT_TEXT("Grüße 21°C é", after("Gr\374\337e 21\260C \351"));
	EXPECT_TEXT(as_text("┌──┐\n│°"),
		    after(ESC "(0lqqk\n" ESC "(B" ESC ")0\016xf\017"));
	EXPECT_TEXT(as_text("Ａ 漢 x"), after("Ａ漢x"));
	EXPECT_TEXT(as_text("ガx"), after("ガx"));
	EXPECT_TEXT(as_text("👍🏽   x\n🇩🇪 x"), after("👍🏽x\n🇩🇪x"));
	EXPECT_TEXT(as_text("👩\u200d💻   x"), after("👩\u200d💻x"));
	EXPECT_TEXT(as_text("か \uff9ex"), after("か\u3099x"));
	EXPECT_TEXT(as_text("กx"), after("ก\u0e34\u0e48x"));
}

TEST_F(input, may_be_utf_16_with_a_byte_order_mark)
{
	static const char saved[] = "\377\376\351\0\r\0\n\0b\0";

	start("lcdterm");
	for (size_t i = 0; i < sizeof(saved) - 1; i++) {
		send(saved + i, 1);
		sleep_ms(1);
	}
	EXPECT_EQ(0, stop());
	EXPECT_TEXT("é|b", glass());
	EXPECT_TEXT(as_text("ÿ"), after("\377"));
}

/* Most of these hang or crash libvterm 0.1.4 if they reach it. */
TEST_F(input, may_be_any_rubbish)
{
	EXPECT_TEXT("ok", after(ESC "[5bok"));
	EXPECT_TEXT("ok", after("\xc2\x9b\xc2\x80" ESC "[Kok"));
	EXPECT_TEXT("ok", after(ESC "[;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;;9;9;9Hok"));
	EXPECT_TEXT("o", after("ok\b" ESC "[2147483646X" ESC "[1?h"));
	EXPECT_TEXT("ok", after("o\u302a\u302a\u302a\u302a\u302a\u302a\u302a\u302a\u302a\u302ak"));
	EXPECT_TEXT("a|ok", after("a" ESC "]no end\n" ESC "_hidden" ESC "\\ok"));
}

TEST_F(input, is_shown_to_the_end_when_a_signal_stops_it)
{
	start("lcdterm");
	send("last words", 10);
	sleep_ms(1);
	kill(job.pid, SIGTERM);
	EXPECT_EQ(-SIGTERM, await());
	EXPECT_TEXT("last words", glass());
}

TEST_F(input, comes_in_whole_frames_and_replaces_the_old_without_a_blank)
{
	SET("text", "same");
	sim_clear_log();
	EXPECT_EQ(0, run("sh -c '(usleep 100000; echo same) | lcdterm'"));
	EXPECT_EQ(0, bus_bytes());

	start("lcdterm");
	type("same");
	sim_clear_log();
	send(ESC "[H" ESC "[2J", 7);
	sleep_ms(2);
	EXPECT_TEXT("same", type("same"));
	EXPECT_EQ(0, bus_bytes());
	EXPECT_EQ(0, stop());
}

TEST_F_TIMEOUT(input, and_a_command_wake_nothing_while_idle, LONG_TIMEOUT)
{
	for_each_string("lcdterm", "lcdterm cat", "lcdterm sleep 100 </dev/null") {
		long before;

		start(each);
		if (!strstr(each, "null"))
			EXPECT_TEXT("text", type("text\n"));
		before = wake_ups();
		sleep_ms(20000);
		EXPECT_EQ(before, wake_ups());
		kill(job.pid, SIGTERM);
		stop();
	}
}

PANEL_FIXTURE(command);
PANEL(command, gpio, "s6a0073 4bit 20x4");

TEST_F(command, has_a_terminal_of_the_panels_size)
{
	EXPECT_EQ(0, run("env LINES=50 lcdterm sh -c 'stty size; echo $TERM$LINES'"));
	EXPECT_TEXT("4 20|xterm", glass());
	EXPECT_EQ(0, run("lcdterm sh -c 'echo a >&2; echo b >/dev/tty'"));
	EXPECT_TEXT("a|b", glass());

	start("lcdterm sh -c 'stty raw; printf \"\\n ?\\033[6n\"; head -c 6 | cut -c 3-'");
	EXPECT_EQ(0, stop());
	EXPECT_TEXT("| ?2;3R", glass());
}

TEST_F(command, gives_its_exit_status)
{
	EXPECT_EQ(7, run("lcdterm sh -c 'seq 3000; exit 7'"));
	EXPECT_TEXT("2997|2998|2999|3000", glass());
	EXPECT_EQ(127, run("lcdterm missing"));
	EXPECT_TEXT("lcdterm: missing: No such file or directory\n", messages());
	EXPECT_EQ(126, run("lcdterm /dev/null"));
	EXPECT_TEXT("2997|2998|2999|3000", glass());
	EXPECT_EQ(128 + SIGKILL, run("lcdterm sh -c 'kill -9 $$'"));
	EXPECT_EQ(0, run("lcdterm echo --help <&- >&-"));
	EXPECT_TEXT("--help", glass());
	EXPECT_EQ(3, run("lcdterm sh -c 'trap \"\" HUP; yes & usleep 1000; exit 3'"));
}

TEST_F(command, gets_signals)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2 };

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++) {
		char command[128];

		sprintf(command, "lcdterm sh -c 'trap \"echo caught; exit 9\" %d; sleep 9 & wait'",
			signals[i]);
		start(command);
		kill(job.pid, signals[i]);
		EXPECT_EQ(9, stop());
		EXPECT_TEXT("caught", glass());
	}

	start("sh -c 'trap \"\" HUP; exec lcdterm sleep 9'");
	kill(job.pid, SIGHUP);
	sleep_ms(100);
	kill(job.pid, SIGTERM);
	EXPECT_EQ(128 + SIGTERM, stop());
}

TEST_F(command, reads_a_pipe_to_its_end_but_not_dev_null)
{
	EXPECT_EQ(0, run("sh -c '(seq 5000; printf more) | lcdterm wc -c'"));
	EXPECT_TEXT("23897", glass());

	start("lcdterm cat </dev/null");
	kill(job.pid, SIGTERM);
	EXPECT_EQ(128 + SIGTERM, stop());
}

TEST_F(command, takes_keys_and_gives_the_keyboard_back)
{
	struct termios modes;

	start_on_a_terminal("lcdterm sh -c 'read name; echo hi $name; sleep 9'");
	EXPECT_TEXT("Jo", type("Jo"));
	EXPECT_TEXT("Jo|hi Jo", type("\r"));
	type("\003");
	EXPECT_EQ(128 + SIGINT, await());
	ASSERT_EQ(0, tcgetattr(job.input, &modes));
	EXPECT_EQ(ICANON | ECHO, modes.c_lflag & (ICANON | ECHO));
}

TEST_F(command, in_the_background_leaves_keys_to_the_shell)
{
	start_on_a_terminal("sh -i 2>/dev/tty");
	type("lcdterm sh -c 'echo early; sleep 2; echo late' &\n");
	type("sleep 1\necho typed\n");
	sleep_ms(3000);
	EXPECT_TEXT("early|late", type("exit\n"));
	await();
	EXPECT_GT(count_of(messages(), "\ntyped\n"), 0);
}

static bool terminal_edits_lines(void)
{
	struct termios modes;

	tcgetattr(job.input, &modes);
	return (modes.c_lflag & (ICANON | ECHO)) == (ICANON | ECHO);
}

/* busybox's shell does not put the terminal's modes back when a job stops. */
TEST_F(command, stops_with_ctrl_z_and_goes_on_with_fg_or_bg)
{
	char before[64];

	start_on_a_terminal("sh -i 2>/dev/tty");
	type("lcdterm sh -c 'read a; while echo $((i += 1)); do usleep 50000; done'\n");
	EXPECT_FALSE(terminal_edits_lines());

	type("\032");
	type("sleep 1\n");
	EXPECT_TRUE(terminal_edits_lines());
	sleep_ms(1000);
	type("fg\n");
	EXPECT_FALSE(terminal_edits_lines());
	EXPECT_TEXT("key", type("key"));

	/* It counts to 4 or so, stands still for 10 seconds, and counts as far again. */
	type("\r");
	snprintf(before, sizeof(before), "%s", type("\032"));
	sleep_ms(10000);
	EXPECT_STRNE(before, type("bg\n"));
	EXPECT_LT(atoi(glass()), 20);

	type("sleep 1\n");
	EXPECT_TRUE(terminal_edits_lines());
	sleep_ms(1000);
	type("fg\n");
	EXPECT_FALSE(terminal_edits_lines());
	type("\003");
	type("exit\n");
	await();
}

/* The script stops before lcdterm has seen the signal, so the shell has the terminal first. */
TEST_F(command, in_a_script_gives_the_keyboard_back_after_ctrl_z)
{
	start_on_a_terminal("sh -i 2>/dev/tty");
	type("sh -c 'lcdterm sleep 5; true'; sleep 1\n");
	ASSERT_EQ(0, system("kill -STOP $(pidof lcdterm)"));
	type("\032");
	ASSERT_EQ(0, system("kill -CONT $(pidof lcdterm); kill -TSTP $(pidof lcdterm)"));
	sleep_ms(100);
	EXPECT_TRUE(terminal_edits_lines());

	sleep_ms(2000);
	type("fg; sleep 10\n");
	EXPECT_FALSE(terminal_edits_lines());
	sleep_ms(6000);
	EXPECT_TRUE(terminal_edits_lines());
	type("\003");
	type("exit\n");
	await();
}

/* As bash does after "command &" and "fg": the job gets the terminal, and no signal. */
static void run_as_a_late_foreground_job(const char *command)
{
	pid_t pid = fork();

	if (!pid) {
		setpgid(0, 0);
		become(command);
	}
	sleep_ms(1000);
	tcsetpgrp(STDIN_FILENO, pid);
	waitpid(pid, NULL, 0);
	_exit(0);
}

TEST_F(command, started_in_the_background_gets_keys_after_fg)
{
	job.pid = forkpty(&job.input, NULL, NULL, NULL);
	ASSERT_GE(job.pid, 0);
	if (!job.pid)
		run_as_a_late_foreground_job("lcdterm cat");

	sleep_ms(500);
	EXPECT_TRUE(terminal_edits_lines());
	sleep_ms(1000);
	EXPECT_TEXT("key", type("key"));
	type("\003");
	await();
	EXPECT_TRUE(terminal_edits_lines());
}

TEST_F(command, follows_the_font_width)
{
	start("lcdterm sh -c 'read a; echo 12345678901234567890; read b; stty size'");
	SET("font_width", "6");
	EXPECT_TEXT("1234567890123456|7890", type("\n"));
	EXPECT_TEXT("1234567890123456|7890|4 16", type("\n"));
	EXPECT_EQ(0, stop());
}

PANEL_FIXTURE(panels);

TEST_F(panels, of_every_shape_work)
{
	attach("s6a0072 4bit 16x1");
	EXPECT_TEXT("two", after("one\ntwo\n"));
	attach("s6a0094 spi 16x4");
	EXPECT_TEXT("1234567890123456|7", after("12345678901234567"));
	attach("ks0074 8bit 1x2");
	EXPECT_TEXT("?|x", after("漢x"));
}

TEST_F(panels, are_chosen_by_number)
{
	struct panel first;

	attach("s6a0073 spi 20x4");
	SET("text", "first");
	first = panel;
	panel_fit(2, "s6a0072 4bit 8x2");
	panel_describe("s6a0072 4bit 8x2");
	EXPECT_EQ(0, run("lcdterm --panel 1 stty size"));
	EXPECT_TEXT("2 8", glass());
	panel = first;
	EXPECT_TEXT("first", glass());

	EXPECT_EQ(1, run("lcdterm -p 5 echo no"));
	EXPECT_EQ(1, count_of(messages(), "there is no panel lcd5"));
	EXPECT_EQ(2, run("lcdterm --colour"));
	EXPECT_EQ(0, run("lcdterm --help"));
	EXPECT_EQ(1, count_of(messages(), "Usage: lcdterm"));
	EXPECT_EQ(0, run("lcdterm --version"));
	EXPECT_EQ(1, count_of(messages(), "lcdterm (s6a00xx) "));
	EXPECT_EQ(1, run("lcdterm </"));
	EXPECT_EQ(1, count_of(messages(), "cannot read standard input"));
}

TEST_F(panels, may_fail_and_come_back)
{
	attach("s6a0073 spi 20x4");
	start("lcdterm");
	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	type("one\n");
	type("two\n");
	set_faults((struct lcdsim_faults){});
	sleep_ms(3000);
	EXPECT_TEXT("one|two", glass());
	EXPECT_TEXT("one|two|three", type("three\n"));
	EXPECT_EQ(0, stop());
	EXPECT_EQ(1, count_of(messages(), "bus error"));

	set_faults((struct lcdsim_faults){ .failures = ALL_FAIL });
	EXPECT_EQ(1, run("lcdterm </proc/version"));
	set_faults((struct lcdsim_faults){});
}

TEST_F(panels, that_go_away_end_it_and_hang_the_command_up)
{
	attach("s6a0073 spi 20x4");
	unlink("/tmp/hup");
	start("lcdterm sh -c 'trap \"touch /tmp/hup; exit\" HUP; while echo; do sleep 1; done'");
	ASSERT_EQ(0, set_bound(false));
	EXPECT_EQ(1, await());
	EXPECT_EQ(1, count_of(messages(), "there is no panel lcd0"));
	sleep_ms(2000);
	EXPECT_EQ(0, access("/tmp/hup", F_OK));
}

/* Returns the microseconds until lcdterm has taken the last line. */
static long long send_log(long lines)
{
	long long begun = now_us();
	FILE *out = fdopen(dup(job.input), "w");

	for (long line = 1; line <= lines; line++)
		fprintf(out, ESC "[32mOK" ESC "[m %8ld\n", line);
	fclose(out);

	return now_us() - begun;
}

/* Lines are 20 bytes, so the long run is 10 MB. A frame on the backpack takes tens of ms. */
TEST_F_TIMEOUT(panels, do_not_hold_a_flood_back, LONG_TIMEOUT)
{
	long lines = getenv("LONG") ? 500000 : 20000;
	char expected[64];

	sprintf(expected, "OK %8ld|OK %8ld|OK %8ld|OK %8ld",
		lines - 3, lines - 2, lines - 1, lines);
	for_each_string("s6a0073 spi 20x4", "s6a0073 i2c 20x4") {
		long long took, idle;
		long memory;

		attach(each);
		start("lcdterm");
		send_log(1000);
		sleep_ms(500);
		memory = status_field("VmData:");

		sim_clear_log();
		idle = sim_state()->idle_ns;
		took = send_log(lines);
		idle = (sim_state()->idle_ns - idle) / 1000;
		EXPECT_LT(idle, took / 100);
		EXPECT_GT(bus_bytes(), 0);

		sleep_ms(500);
		EXPECT_EQ(memory, status_field("VmData:"));
		TH_LOG("%s: %ld bytes in %lld ms, %ld KiB resident", each, lines * 20, took / 1000,
		       status_field("VmHWM:"));
		EXPECT_EQ(0, stop());
		EXPECT_TEXT(expected, glass());
	}
}

TEST_HARNESS_MAIN
