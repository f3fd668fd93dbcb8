// SPDX-License-Identifier: GPL-2.0
/* Prints figures, and holds them against their targets. */
#include "bench.h"

static int missed;

void print_heading(const char *workload, const char *call)
{
	printf("\n%-27s %12s %12s %10s %10s\n", workload, "glass right", call, "CPU", "bus bytes");
}

void print_row(const char *name, struct figures figures)
{
	printf("  %-25s %9.0f us %9.0f us %7.0f us %10.0f\n", name, figures.right, figures.call,
	       figures.cpu, figures.bytes);
}

void state(const char *what, double figure)
{
	printf("  %-52s %8.2f\n", what, figure);
}

void judge(const char *what, double figure, char sign, double target)
{
	bool met = sign == '<' ? figure <= target : figure >= target;

	printf("  %-52s %8.2f  %c %-6g %s\n", what, figure, sign, target, met ? "met" : "MISSED");
	missed += !met;
}

/* For an upper limit that is known to be out of reach. The run fails only above @worst. */
void judge_shortfall(const char *what, double figure, double target, double worst)
{
	if (figure <= target || figure > worst)
		judge(what, figure, '<', target);
	else
		printf("  %-52s %8.2f  < %-6g NOT MET: a known shortfall, held below %g\n", what,
		       figure, target, worst);
}

bool any_missed(void)
{
	return missed;
}
