// SPDX-License-Identifier: GPL-2.0
/*
 * Preloaded into LCDd by lcdd_test.sh. Once the working directory has a file named "openat" or
 * "poll", that call of the library raises SIGTERM. LCDd's handler never returns, so the file is
 * removed only if the signal had to wait.
 */
#include <poll.h>
#include <signal.h>
#include <sys/syscall.h>
#include <unistd.h>

static void stop_if_asked(const char *call)
{
	static int has_raised;

	/* The handler makes these calls too. */
	if (!has_raised && !access(call, F_OK)) {
		has_raised = 1;
		raise(SIGTERM);
		unlink(call);
	}
}

/* Each frame opens the virtual panel's file. */
int openat(int folder, const char *name, int flags, int mode)
{
	stop_if_asked(__func__);
	return syscall(SYS_openat, folder, name, flags, mode);
}

/* Reading a key asks this, and never waits. */
int poll(struct pollfd *files, nfds_t count, int timeout)
{
	stop_if_asked(__func__);
	return ppoll(files, count, &(struct timespec){}, NULL);
}
