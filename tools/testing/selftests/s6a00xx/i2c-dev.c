// SPDX-License-Identifier: GPL-2.0
/* Transfers on board 1's I2C bus, through i2c-dev. */
#include <glob.h>
#include <sys/ioctl.h>

#include "actions.h"
#include "by-hand.h"

int bus_ioctl(int address, unsigned long request, void *argument)
{
	char path[32];
	glob_t found;
	int fd, ret;

	if (glob("/sys/devices/platform/board1/i2c-*", 0, NULL, &found))
		rig_fail("board 1 has no I2C bus");
	sprintf(path, "/dev/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	fd = open(path, O_RDWR);
	ret = ioctl(fd, I2C_SLAVE, address) || ioctl(fd, request, argument) < 0 ? -errno : 0;
	close(fd);

	return ret;
}

int bus_transfer(int address, int flags, const void *bytes, size_t len)
{
	struct i2c_msg message = { address, flags, len, (void *)bytes };

	return bus_ioctl(address, I2C_RDWR, &(struct i2c_rdwr_ioctl_data){ &message, 1 });
}
