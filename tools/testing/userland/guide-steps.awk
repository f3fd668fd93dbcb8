# SPDX-License-Identifier: GPL-2.0
#
# Turns the manual's guide into a script for follow-guide.sh. It takes the commands that stand
# after the variable "prompt", what they print and show, and the programs that are to be saved.

function quoted(text,    parts, count, i, result) {
	count = split(text, parts, "'")
	result = parts[1]
	for (i = 2; i <= count; i++)
		result = result "'\\''" parts[i]
	return "'" result "'"
}

/^[^ ]/ { file = ""; ours = 0 }
$1 == ":caption:" { file = $2; next }
file { print "printf '%s\\n' " quoted(substr($0, 3)) " >>" file; next }

/^  [a-z]*\$ / {
	ours = $1 == prompt
	if (ours)
		print "step " quoted(substr($0, length(prompt) + 4))
	next
}
!ours || !NF { next }

# A picture is compared with "|" between its rows, and no blanks at the ends.
/^  \|/ { sub(/ *\|$/, ""); picture = picture substr($0, 4) "|"; next }
/^  \+-/ {
	if (sub(/\|+$/, "", picture))
		print "leaves " quoted(picture)
	picture = ""
	next
}

{ print "prints " quoted(substr($0, 3)) }
