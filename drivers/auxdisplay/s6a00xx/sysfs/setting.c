// SPDX-License-Identifier: GPL-2.0
/* What all but the binary attributes have in common: the lock, and the flush after a write. */
#include "sysfs.h"

ssize_t s6a00xx_setting_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct s6a00xx_setting *setting = container_of(attr, typeof(*setting), attr);
	struct s6a00xx_front *front = dev_get_drvdata(dev);
	ssize_t len;

	mutex_lock(&front->wanted.lock);
	len = setting->show(front, setting, buf);
	mutex_unlock(&front->wanted.lock);

	return len;
}

ssize_t s6a00xx_setting_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t len)
{
	const struct s6a00xx_setting *setting = container_of(attr, typeof(*setting), attr);
	struct s6a00xx_front *front = dev_get_drvdata(dev);
	int ret;

	/* sysfs cuts a longer write down to one page, so this may be only part of a value. */
	if (len >= PAGE_SIZE)
		return -ERANGE;

	mutex_lock(&front->wanted.lock);
	ret = setting->store(front, setting, buf, len);
	mutex_unlock(&front->wanted.lock);
	if (ret)
		return ret;

	ret = s6a00xx_flush(front->flusher);
	if (ret)
		return ret;

	return len;
}
