# SPDX-License-Identifier: GPL-2.0
#
# Reads a suite's KTAP, given its exit status in "status". Prints how many of its tests passed,
# failed and were skipped, and then what else is wrong with the suite, which counts as a failure.

# A suite may be several programs, each with a plan.
/^1\.\.[0-9]+/ { planned += substr($1, 4) }
/^not ok / { failed++ }

# kselftest takes the exit statuses 2, 3 and 4 for XFAIL, XPASS and SKIP, with this reason.
/^ok .*# (SKIP|XFAIL|XPASS) unknown/ { failed++; fault = "a test exited without a verdict"; next }
/^ok .*# SKIP/ { skipped++; next }
/^ok / { passed++ }

END {
	ran = passed + failed + skipped
	if (!ran)
		fault = "no test ran"
	else if (ran != planned)
		fault = ran " tests ran, and " (planned + 0) " were planned"
	else if (status != 0 && !failed)
		fault = "the suite ended with status " status
	if (fault && !failed)
		failed = 1
	print passed + 0, failed + 0, skipped + 0, fault
}
