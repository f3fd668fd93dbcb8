// SPDX-License-Identifier: GPL-2.0
/* The facts of the machine as a whole: its kernel, its boot files and its I2C buses. */
#include <sys/utsname.h>

#include "gather.h"

/* Such buses lead to a monitor, or to a PC's own memory and sensors. */
static bool is_internal(const struct bus *bus)
{
	/* Up to the Pi 3, HDMI's bus is named only after the address of its registers. */
	const char *signs =
		"ddc,hdmi,aux,gmbus,amdgpu,radeon,nvidia,nvkm,smbus,7e805000,20805000,3f805000";

	for (const char **sign = split(signs, ","); *sign; sign++)
		if (strcasestr(bus->name, *sign))
			return true;

	return false;
}

/* @usual_node is NULL on anything but a Pi. */
static struct bus read_bus(const char *link, const char *usual_node)
{
	struct bus bus = {
		.number = atoi(strrchr(link, '-') + 1),
		.name = read_value(link, "name") ?: "",
		.folder = resolve(link, ".") ?: link,
	};
	const char *node = resolve(link, "of_node") ?: "";
	bool on_usb = strstr(bus.folder, "/usb");

	bus.is_on_header = on_usb || !is_internal(&bus);
	/* An adapter on USB may carry the node of its port, which no overlay could use. */
	if (on_usb || !starts_with(node, DEVICE_TREE))
		return bus;

	bus.node = node + strlen(DEVICE_TREE);
	bus.is_usual = usual_node && !strcmp(bus.node, usual_node);
	for (char **alias = matches(DEVICE_TREE "/aliases/i2c*"); *alias; alias++)
		if (!strcmp(read_file(*alias, NULL) ?: "", bus.node))
			append(&bus.aliases, "%s,", last_name(*alias));
	for (const char **name = split(BUS_PARAMETERS, ","); *name && !bus.parameter; name++)
		bus.parameter = is_among(*name, bus.aliases) ? *name : NULL;

	/* A Pi's other buses serve its camera, its touch screen and its own power chips. */
	if (usual_node && !bus.is_usual && !bus.parameter &&
	    strcmp(read_value(node, "compatible") ?: "", "i2c-gpio"))
		bus.is_on_header = false;

	return bus;
}

static void read_buses(struct facts *facts)
{
	const char *usual_node = read_value(DEVICE_TREE "/__symbols__", "i2c_arm");

	facts->usual_bus_is_off = usual_node;
	/* Shorter numbers first, so that bus 10 comes after bus 2. */
	for (const char **number = split("?,??,[0-9]??*", ","); *number; number++) {
		for (char **link = matches(format(I2C_DEVICES "/i2c-%s", *number)); *link; link++) {
			struct bus bus = read_bus(*link, usual_node);

			facts->buses = push(facts->buses, keep(&bus, sizeof(bus)));
			facts->usual_bus_is_off &= !bus.is_usual;
		}
	}
}

/* Where the kernel has no list of modules to look in, only modprobe can tell. */
static void read_kernel(struct facts *facts)
{
	const char *folder, *list;
	struct utsname kernel;

	uname(&kernel);
	facts->kernel = format("%s", kernel.release);
	if (exists("/sys/class", "s6a00xx"))
		return;

	folder = format("/lib/modules/%s", kernel.release);
	list = read_file(format("%s/modules.dep", folder), NULL);
	if (!list || strstr(list, "s6a00xx.ko"))
		facts->install = INSTALLED;
	else if (exists(folder, "build/Makefile"))
		facts->install = NOT_BUILT;
	else if (sizeof(void *) == 4 && !strcmp(kernel.machine, "aarch64"))
		facts->install = NO_HEADERS_FOR_32_BITS;
	else
		facts->install = NO_HEADERS;
}

struct facts gather_facts(void)
{
	struct facts facts = {
		.is_root = !geteuid(),
		.buses = push(NULL, NULL), .places = push(NULL, NULL), .nodes = push(NULL, NULL),
		.has_udev = exists("/run/udev", "control"),
		.config = read_config("/boot/firmware/config.txt") ?:
			  read_config("/boot/config.txt"),
	};

	facts.sys_is_read_only = access("/sys/bus", W_OK) && errno == EROFS;
	facts.rules = read_file(RULES_FILE, NULL) ?: errno == ENOENT ? "" : NULL;
	read_kernel(&facts);
	read_buses(&facts);

	return facts;
}
