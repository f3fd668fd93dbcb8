// SPDX-License-Identifier: GPL-2.0
/* A person who runs "lcdctl setup", and knows no more than the simulated glass shows. */
#include <ctype.h>
#include <poll.h>
#include <pty.h>
#include <stdarg.h>
#include <sys/wait.h>

#include "person.h"

#define MOST_QUESTIONS	50
#define CTRL_C		"\003"

static char transcript[32768];
static size_t transcript_len;

const char *printed(void)
{
	return transcript;
}

static const char *in_one_line(const char *text)
{
	static char line[sizeof(transcript)];
	size_t len = 0;

	for (; *text; text++)
		if (!isspace((unsigned char)*text))
			line[len++] = *text;
		else if (len && line[len - 1] != ' ')
			line[len++] = ' ';
	line[len] = '\0';

	return line;
}

const char *said(void)
{
	return in_one_line(transcript);
}

static bool take_output(int fd)
{
	size_t room = sizeof(transcript) - 1 - transcript_len;
	ssize_t len = read(fd, transcript + transcript_len, room);

	transcript_len += len > 0 ? len : 0;
	transcript[transcript_len] = '\0';
	return len > 0;
}

int shell(const char *format, ...)
{
	char command[1024] = "exec </dev/null 2>&1; ";
	va_list arguments;
	FILE *output;

	va_start(arguments, format);
	vsnprintf(strchr(command, '\0'), sizeof(command) - strlen(command), format, arguments);
	va_end(arguments);

	output = popen(command, "r");
	transcript_len = 0;
	while (take_output(fileno(output)))
		;

	return WEXITSTATUS(pclose(output));
}

const char *contents(const char *path)
{
	static char text[4096];

	read_file(path, text, sizeof(text));
	return text;
}

const char *state_of_system(void)
{
	shell("ls /sys/bus/i2c/devices /sys/module; cd /sys/class/s6a00xx\n"
	      "grep -rs '' /boot /etc/udev /etc/s6a00xx* /run lcd*/text lcd*/device/name");
	return strdup(transcript);
}

void start_afresh(void)
{
	shell("cd /sys/bus/i2c/devices; for device in *-00*; do [ -e $device/of_node ] ||\n"
	      "echo 0x${device#*-} >i2c-${device%%-*}/delete_device; done\n"
	      "rm -rf /boot /etc/udev /etc/s6a00xx* /run /usr/bin/dt*; mkdir /run");

	/* A later board's overlay may lie on top of an earlier one's. */
	for (int board = BOARDS - 1; board >= 0; board--)
		panel_fit(board, "empty");
	shell("for module in $(cut -d' ' -f1 /proc/modules | grep -vx lcdsim); do\n"
	      "rmmod $module; done");
}

/* A question ends in a space, and then nothing more comes. Returns false at the end. */
static bool await_question(int terminal)
{
	struct pollfd output = { .fd = terminal, .events = POLLIN };

	do {
		if (!take_output(terminal))
			return false;
	} while (transcript[transcript_len - 1] != ' ' || poll(&output, 1, 20));

	return true;
}

static const char *as_text(int number)
{
	static char text[16];

	snprintf(text, sizeof(text), "%d", number);
	return text;
}

static const char *yes_if(bool truth)
{
	return truth ? "y" : "n";
}

static const char *top_row(void)
{
	static char row[256];

	snprintf(row, sizeof(row), "%.*s", (int)strcspn(glass(), "|"), glass());
	return row;
}

static int last_number(const char *row)
{
	int number = 0;

	for (const char *at = row; *at; at++)
		if (isdigit(*at) && (at == row || !isdigit(at[-1])))
			number = atoi(at);

	return number;
}

static const char *picture_in_one_line(void)
{
	static char text[512];

	snprintf(text, sizeof(text), "else: %s Is the", glass());
	for (char *bar; (bar = strchr(text, '|'));)
		*bar = ' ';

	return text;
}

static const char *pick_from(const char *menu, const struct person *person)
{
	for (size_t i = 0; i < 2 && person->picks[i]; i++) {
		const char *line = strstr(strstr(menu, " 1) "), person->picks[i]);

		while (line && *line != '\n')
			line--;
		if (line)
			return as_text(atoi(line));
	}

	return "";
}

static const char *answer_by_looking(const char *question)
{
	const char *word = strstr(question, "exactly this word: ");

	if (word) {
		word += strlen("exactly this word: ");
		return yes_if(!strcmp(top_row(), strndupa(word, strcspn(word, "?"))));
	}
	if (strstr(question, "backlight on?") || strstr(question, "Is it on now?"))
		return yes_if(glass_backlit(sim_state()));
	if (strstr(question, "What does the display show"))
		return strstr(top_row(), "---") && last_number(top_row()) ? "1" :
		       *top_row() ? "4" : "3";
	if (strstr(question, "How many rows"))
		return as_text(sim_state()->setup.rows);
	if (strstr(question, "last number"))
		return as_text(last_number(top_row()));
	if (strstr(question, "Is the picture right"))
		return yes_if(strstr(question, picture_in_one_line()));
	if (strstr(question, "Russian"))
		return "n";
	if (strstr(question, "Type another"))
		return "";
	if (strstr(question, "= signs follow"))
		return yes_if(strchr(top_row(), '='));

	return NULL;
}

static const char *answer(struct person *person, const char *lines)
{
	const char *question = in_one_line(lines);

	for (size_t i = 0; i < sizeof(person->replies) / sizeof(*person->replies); i++) {
		struct reply *reply = &person->replies[i];

		if (reply->part && strstr(question, reply->part)) {
			reply->part = NULL;
			return reply->answer;
		}
	}

	if (answer_by_looking(question))
		return answer_by_looking(question);
	if (strstr(lines, " 1) "))
		return pick_from(lines, person);
	if (strcasestr(question, "[y/n]"))
		return "y";

	return CTRL_C;
}

int converse_as(struct person person)
{
	size_t answered = 0;
	int terminal, status;
	pid_t pid = forkpty(&terminal, NULL, NULL, NULL);

	if (pid < 0)
		rig_fail("no pseudo-terminal: %m");
	if (!pid) {
		execl("/bin/sh", "sh", "-c", "exec lcdctl setup $0", person.options ?: "", NULL);
		_exit(1);
	}

	transcript_len = 0;
	for (int number = 1; await_question(terminal); number++) {
		const char *reply = answer(&person, transcript + answered);

		if (number == person.interrupts_at || number > MOST_QUESTIONS)
			reply = CTRL_C;
		dprintf(terminal, strcmp(reply, CTRL_C) ? "%s\n" : "%s", reply);
		answered = transcript_len;
	}

	/* A read can see that the program has ended before it sees its last words. */
	waitpid(pid, &status, 0);
	while (take_output(terminal))
		;
	close(terminal);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
}
