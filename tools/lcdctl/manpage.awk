# SPDX-License-Identifier: GPL-2.0
#
# Makes the man page from the sources, since a cross build cannot run lcdctl, and from lcdctl.1.in,
# which comes last. A command's section is its file's first comment, and its options. main.c has
# the order of the commands, and options.c the options that all of them take.

function roff(text) {
	gsub(/--[a-z-]+/, "\\fB&\\fP", text)
	gsub(/-/, "\\-", text)
	gsub(/'/, "\\(aq", text)
	gsub(/°/, "\\(de", text)
	return "\\&" text "\n"
}

FNR == 1 {
	name = FILENAME
	gsub(/.*\/|\.c$/, "", name)
	past_comment = 0
}

name == "lcdctl.1.in" {
	if ($0 == "@COMMANDS@")
		for (i = 1; i <= count; i++)
			printf ".SS %s%s", roff(order[i] usage[order[i]]), about[order[i]] options[order[i]]
	else
		printf "%s", $0 == "@OPTIONS@" ? options["options"] : $0 "\n"
	next
}

!past_comment && /^(\/| )\*/ {
	past_comment = /\*\/$/
	text = $0
	gsub(/^.\*\/? ?| \*\/$/, "", text)
	if (sub("^lcdctl " name " ", "", text))
		text = toupper(substr(text, 1, 1)) substr(text, 2)
	about[name] = about[name] ($0 == " *" ? ".PP\n" : text == "" ? "" : roff(text))
}

name == "main" && /^\t&/ {
	for (i = 1; i <= NF; i++)
		if (gsub(/^&|_command,$/, "", $i) == 2)
			order[++count] = $i
}

$1 == ".usage" {
	split($0, strings, "\"")
	usage[name] = " " strings[2]
}

# Such as { 'r', "row", "N", "default 0" }, which has NULL for "N" if the option takes no value.
$1 == "{" && $2 ~ /^'.',$/ {
	last = split($0, strings, "\"") - 1
	term = "-" substr($2, 2, 1) ", --" strings[2] ($4 == "NULL," ? "" : " " strings[4])
	options[name] = options[name] ".TP\n" roff(term) roff(strings[last])
}
