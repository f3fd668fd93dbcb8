# SPDX-License-Identifier: GPL-2.0
#
# Prints a struct overlay for each overlay's source, with all the parameters that it takes.

function parameters_in(file,    line, words, in_overrides, names) {
	while ((getline line <file) > 0) {
		split(line, words, /[ \t"]+/)
		if (line ~ /^#include "/)
			names = names parameters_in(folder words[2])
		else if (line ~ /__overrides__ [{]/ || line ~ /^\t[}]/)
			in_overrides = line ~ /__overrides__/
		else if (in_overrides && line ~ /^\t\t[a-z][a-z0-9_-]* =/)
			names = names words[2] ","
	}
	close(file)
	return names
}

BEGIN {
	for (i = 1; i < ARGC; i++) {
		match(ARGV[i], /[^\/]*-overlay/)
		folder = substr(ARGV[i], 1, RSTART - 1)
		name = substr(ARGV[i], RSTART, RLENGTH - length("-overlay"))
		kind = toupper(substr(name, length("s6a00xx-") + 1)) "_OVERLAY"
		printf "[%s] = { %s, \"%s\", \"%s\" },\n", kind, kind, name, parameters_in(ARGV[i])
	}
}
