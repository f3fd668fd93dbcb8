# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The Python package, and the examples of its page. Sourced by "run".

python_tests() {
	(cd python && python3 -m unittest "$1")
}

# python_example_runs SECTION PICTURE
python_example_runs() {
	local example

	trap 'lcdctl reset' EXIT
	example=$(./examples python.rst "$1")
	as member python3 -c "$example"
	shows "$2"
}

for class in $(cd python && grep -o '^class [A-Za-z]*' -- *_test.py | sed 's/py:class //'); do
	[[ $class == *Test ]] || check python_tests "$class"
done
check python_example_runs Panel '*Kitchen|21.5°C|Tank *|I ? Linux'
check python_example_runs 'Programs for other libraries' 'Hello|  world'
