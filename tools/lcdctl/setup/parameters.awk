# SPDX-License-Identifier: GPL-2.0
#
# Prints a row of a C table for each overlay's source: its name, and its parameters' names.

function parameters_in(file,    line, words, in_overrides, names) {
	while ((getline line <file) > 0) {
		split(line, words, /[ \t"]+/)
		if (line ~ /^#include "/)
			names = names parameters_in(folder words[2])
		else if (line ~ /__overrides__ [{]/ || line ~ /^\t[}]/)
			in_overrides = line ~ /__overrides__/
		else if (in_overrides && line ~ /^\t\t[a-z][a-z0-9_-]* =/)
			names = names "," words[2]
	}
	close(file)
	return names
}

BEGIN {
	for (i = 1; i < ARGC; i++) {
		match(ARGV[i], /[^\/]*-overlay/)
		folder = substr(ARGV[i], 1, RSTART - 1)
		printf "{ \"%s\", ", substr(ARGV[i], RSTART, RLENGTH - length("-overlay"))
		printf "\"%s\" },\n", substr(parameters_in(ARGV[i]), 2)
	}
}
