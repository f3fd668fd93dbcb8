// SPDX-License-Identifier: GPL-2.0
/* The serial bus. It asks nothing of the controller but 8-bit words, MSB first. */
#include <linux/bitrev.h>
#include <linux/completion.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "../s6a00xx.h"
#include "match.h"

/* The clock's limits for a supply below 4.5 V. Only chips that use a start byte have a minimum. */
#define FASTEST_HZ	1000000U
#define SLOWEST_HZ	50000U

/* An idle Raspberry Pi 4 clocks at 0.4 of the rate that it reports. */
#define SLOWEST_SAFE_HZ	(SLOWEST_HZ * 5 / 2)

/* The S6A0094 wants CS held for 700 ns after the last clock, and RS for 300. */
#define HOLD_NS		750

#define START		0xf8
#define START_READ	BIT(2)
#define START_RS	BIT(1)
#define FRAME_BITS	16

/* Two start bytes, and two for each byte of data. */
#define BUFFER_BYTES	(2 + 2 * S6A00XX_MAX_RUN)

/**
 * struct s6a00xx_spi - a serial bus
 * @bus: what the link sees of it
 * @spi: the device
 * @rs: the RS line, if the bytes are not framed
 * @hz: the clock for single bytes
 * @tried_hz: the last clock tried for a stream
 * @kept: the controller reported a clock from SLOWEST_SAFE_HZ up to @tried_hz
 * @plain_bit_ns: the clock period that it reported for the last plain bytes, or 0
 * @tx: what is sent, in memory fit for DMA
 * @rx: what is received, likewise
 * @duplex: the controller can receive while it sends
 */
struct s6a00xx_spi {
	struct s6a00xx_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;
	u32 hz;
	u32 tried_hz;
	bool kept;
	unsigned int plain_bit_ns;
	u8 *tx;
	u8 *rx;
	bool duplex;
};

static struct s6a00xx_spi *to_spi(struct s6a00xx_bus *bus)
{
	return container_of(bus, struct s6a00xx_spi, bus);
}

static void message_done(void *done)
{
	complete(done);
}

/*
 * spi_sync() may run the message in this task, at this task's priority. With spi->rt,
 * spi_async() is used instead, so that the controller's real-time thread runs it.
 */
static int run_message(struct spi_device *spi, struct spi_transfer *transfers, unsigned int count)
{
	DECLARE_COMPLETION_ONSTACK(done);
	struct spi_message message;
	int ret;

	spi_message_init_with_transfers(&message, transfers, count);
	if (!spi->rt)
		return spi_sync(spi, &message);

	message.complete = message_done;
	message.context = &done;
	ret = spi_async(spi, &message);
	if (ret)
		return ret;

	wait_for_completion(&done);
	return message.status;
}

/*
 * Returns the clock that the controller says it used (0 if it does not say), or an error.
 * An unused rx_buf is given where possible: without one, a Raspberry Pi 5 on an older
 * kernel ends a transfer early.
 */
static int transmit(struct s6a00xx_spi *sbus, unsigned int len, u32 hz)
{
	struct spi_transfer transfer = {
		.tx_buf = sbus->tx,
		.rx_buf = sbus->duplex ? sbus->rx : NULL,
		.len = len,
		.speed_hz = hz,
		.delay = { .value = sbus->rs ? HOLD_NS : 0, .unit = SPI_DELAY_UNIT_NSECS },
	};
	int ret;

	ret = run_message(sbus->spi, &transfer, 1);
	if (ret)
		return ret;

	return transfer.effective_speed_hz;
}

/*
 * A Raspberry Pi 5 may add a clock edge after chip select, which in mode 3 can spoil a
 * start byte. So the start byte is sent twice, and the second one restarts the frame.
 * Zeros would not do: a panel without chip select takes them for data.
 */
static u8 *start_frame(struct s6a00xx_spi *sbus, u8 start)
{
	u8 *out = sbus->tx;

	if (sbus->spi->mode & SPI_CPOL)
		*out++ = START;
	*out++ = start;

	return out;
}

/* After the start byte each nibble goes LSB first, the low one first, padded with zeros. */
static int send_framed(struct s6a00xx_spi *sbus, bool rs, const u8 *bytes, unsigned int count,
		       u32 hz)
{
	u8 *out = start_frame(sbus, START | (rs ? START_RS : 0));

	while (count--) {
		u8 reversed = bitrev8(*bytes++);

		*out++ = reversed & 0xf0;
		*out++ = reversed << 4;
	}

	return min(transmit(sbus, out - sbus->tx, hz), 0);
}

static int framed_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	return send_framed(to_spi(bus), rs, &byte, 1, to_spi(bus)->hz);
}

/*
 * A run is sent in one transfer, at a clock so slow that the chip keeps up. That needs
 * a controller which reports the clock that it really used, and spi-gpio, for one, does
 * not. To find out, a start byte is first sent alone at that clock. The chip ignores
 * it.
 */
static int framed_stream(struct s6a00xx_bus *bus, const u8 *bytes, unsigned int count,
			 unsigned int spacing_ns)
{
	struct s6a00xx_spi *sbus = to_spi(bus);
	u32 hz = min_t(u32, sbus->hz, NSEC_PER_SEC / DIV_ROUND_UP(spacing_ns, FRAME_BITS));
	int ret;

	if (hz < SLOWEST_SAFE_HZ || hz < sbus->spi->controller->min_speed_hz)
		return -EOPNOTSUPP;

	if (hz != sbus->tried_hz) {
		sbus->tx[0] = START;
		ret = transmit(sbus, 1, hz);
		if (ret < 0)
			return ret;

		sbus->tried_hz = hz;
		sbus->kept = ret >= SLOWEST_SAFE_HZ && ret <= hz;
	}

	return sbus->kept ? send_framed(sbus, true, bytes, count, hz) : -EOPNOTSUPP;
}

static int framed_read(struct s6a00xx_bus *bus, bool rs, u8 *byte, unsigned int fetch_ns)
{
	struct s6a00xx_spi *sbus = to_spi(bus);
	u8 *zero = start_frame(sbus, START | START_READ | (rs ? START_RS : 0));
	struct spi_transfer transfers[] = {
		{
			.tx_buf = sbus->tx,
			.rx_buf = sbus->rx,
			.len = zero - sbus->tx,
			.speed_hz = sbus->hz,
			.delay = { DIV_ROUND_UP(fetch_ns, NSEC_PER_USEC), SPI_DELAY_UNIT_USECS },
		}, {
			.tx_buf = zero,
			.rx_buf = sbus->rx,
			.len = 1,
			.speed_hz = sbus->hz,
		},
	};
	int ret;

	*zero = 0;
	ret = run_message(sbus->spi, transfers, ARRAY_SIZE(transfers));
	*byte = bitrev8(*sbus->rx);

	return ret;
}

static const struct s6a00xx_bus_ops framed_ops = {
	.write = framed_write,
	.read = framed_read,
	.stream = framed_stream,
};

static const struct s6a00xx_bus_ops framed_single_ops = {
	.write = framed_write,
	.read = framed_read,
};

static int send_plain(struct s6a00xx_spi *sbus, bool rs, const u8 *bytes, unsigned int count)
{
	int ret = 0;

	/* Many GPIO expanders' drivers report an error only when a direction is set. */
	if (gpiod_cansleep(sbus->rs))
		ret = gpiod_direction_output(sbus->rs, rs);
	else
		gpiod_set_value(sbus->rs, rs);
	if (ret)
		return ret;

	memcpy(sbus->tx, bytes, count);
	ret = transmit(sbus, count, sbus->hz);
	if (ret < 0)
		return ret;

	/*
	 * The chip takes a byte at the eighth clock pulse, so a transfer may start seven
	 * periods early. If the controller does not report its rate, both of these are 0.
	 */
	sbus->plain_bit_ns = ret ? NSEC_PER_SEC / ret : 0;
	sbus->bus.lead_ns = 7 * sbus->plain_bit_ns;
	return 0;
}

static int plain_write(struct s6a00xx_bus *bus, bool rs, u8 byte)
{
	return send_plain(to_spi(bus), rs, &byte, 1);
}

static int plain_stream(struct s6a00xx_bus *bus, const u8 *bytes, unsigned int count,
			unsigned int spacing_ns)
{
	struct s6a00xx_spi *sbus = to_spi(bus);

	if (spacing_ns > 8 * sbus->plain_bit_ns)
		return -EOPNOTSUPP;

	return send_plain(sbus, true, bytes, count);
}

static int plain_idle(struct s6a00xx_bus *bus, bool park)
{
	return park ? gpiod_direction_output(to_spi(bus)->rs, 0) : 0;
}

static const struct s6a00xx_bus_ops plain_ops = {
	.idle = plain_idle,
	.write = plain_write,
	.stream = plain_stream,
};

static const struct s6a00xx_bus_ops plain_single_ops = {
	.idle = plain_idle,
	.write = plain_write,
};

static int check_wiring(struct spi_device *spi, enum s6a00xx_serial serial)
{
	bool has_rs = gpiod_count(&spi->dev, "rs") > 0;
	const char *fault = NULL;

	if (serial == S6A00XX_SERIAL_NONE)
		fault = "compatible: this chip has no SPI";
	else if (serial == S6A00XX_SERIAL_PLAIN && !has_rs)
		fault = "rs-gpios is required on this chip's SPI";
	else if (serial == S6A00XX_SERIAL_FRAMED && has_rs)
		fault = "rs-gpios is not allowed on this chip's SPI";
	else if (!(spi->mode & SPI_CPOL) != !(spi->mode & SPI_CPHA))
		fault = "spi-cpol and spi-cpha must be both there (mode 3) or neither (mode 0)";
	else if (spi->mode & SPI_LSB_FIRST)
		fault = "spi-lsb-first is not allowed: the driver orders the bits itself";
	else if (serial == S6A00XX_SERIAL_FRAMED && spi->max_speed_hz &&
		 spi->max_speed_hz < SLOWEST_HZ)
		fault = "spi-max-frequency must be at least 50000";

	return fault ? dev_err_probe(&spi->dev, -EINVAL, "%s\n", fault) : 0;
}

static int set_up_framed(struct s6a00xx_spi *sbus, bool streams)
{
	struct spi_device *spi = sbus->spi;

	sbus->bus.ops = streams ? &framed_ops : &framed_single_ops;
	if (sbus->hz < SLOWEST_SAFE_HZ)
		dev_warn(&spi->dev, "spi-max-frequency below %u is too slow on some hosts\n",
			 SLOWEST_SAFE_HZ);

	/* A task that preempted spi-gpio within a byte would slow its clock below SLOWEST_HZ. */
	if (device_property_match_string(&spi->controller->dev, "compatible", "spi-gpio") < 0)
		return 0;

	spi->rt = true;
	return spi_setup(spi);
}

/*
 * Nothing marks where a plain byte begins, so one stray rising edge would spoil the
 * whole transfer. A Raspberry Pi 5 sets the clock's polarity after chip select. In
 * mode 0 that can only add a falling edge, which the chip ignores.
 */
static int set_up_plain(struct s6a00xx_spi *sbus, bool streams)
{
	sbus->bus.ops = streams ? &plain_ops : &plain_single_ops;
	sbus->spi->mode &= ~SPI_MODE_X_MASK;

	return spi_setup(sbus->spi);
}

/* What spi_get_device_match_data() does, which Linux 6.1 has only from 6.1.71. */
static const struct s6a00xx_chip *get_chip(struct spi_device *spi)
{
	const struct s6a00xx_chip *chip = device_get_match_data(&spi->dev);
	const struct spi_device_id *id = spi_get_device_id(spi);

	return chip || !id ? chip : (const struct s6a00xx_chip *)id->driver_data;
}

static int s6a00xx_spi_probe(struct spi_device *spi)
{
	const struct s6a00xx_chip *chip = get_chip(spi);
	struct device *dev = &spi->dev;
	struct s6a00xx_spi *sbus;
	bool streams;
	int ret;

	if (!chip)
		return -ENODEV;

	ret = check_wiring(spi, s6a00xx_port(chip)->serial);
	if (ret)
		return ret;

	sbus = devm_kzalloc(dev, sizeof(*sbus), GFP_KERNEL);
	if (!sbus)
		return -ENOMEM;

	sbus->tx = devm_kmalloc(dev, BUFFER_BYTES, GFP_KERNEL);
	sbus->rx = devm_kzalloc(dev, BUFFER_BYTES, GFP_KERNEL);
	if (!sbus->tx || !sbus->rx)
		return -ENOMEM;

	sbus->rs = devm_gpiod_get_optional(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(sbus->rs))
		return dev_err_probe(dev, PTR_ERR(sbus->rs), "cannot get rs-gpios\n");

	sbus->spi = spi;
	sbus->hz = min_not_zero(spi->max_speed_hz, s6a00xx_port(chip)->serial_hz ?: FASTEST_HZ);
	sbus->bus.width = 1;
	sbus->duplex = !(spi->mode & (SPI_3WIRE | SPI_NO_RX)) &&
		       !(spi->controller->flags &
			 (SPI_CONTROLLER_HALF_DUPLEX | SPI_CONTROLLER_NO_RX));

	streams = !device_property_read_bool(dev, "samsung,no-streaming");
	ret = sbus->rs ? set_up_plain(sbus, streams) : set_up_framed(sbus, streams);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set up the SPI controller\n");

	return s6a00xx_probe(dev, chip, &sbus->bus);
}

MODULE_DEVICE_TABLE(of, s6a00xx_of_match);

static const struct spi_device_id s6a00xx_spi_ids[] = {
	S6A00XX_SPI_IDS
	{ }
};
MODULE_DEVICE_TABLE(spi, s6a00xx_spi_ids);

static struct spi_driver s6a00xx_spi_driver = {
	.driver = {
		.name = "s6a00xx-spi",
		.of_match_table = s6a00xx_of_match,
		.pm = pm_sleep_ptr(&s6a00xx_pm_ops),
	},
	.probe = s6a00xx_spi_probe,
	.id_table = s6a00xx_spi_ids,
};
module_spi_driver(s6a00xx_spi_driver);

MODULE_DESCRIPTION("Samsung S6A00xx character LCDs on SPI");
MODULE_IMPORT_NS(S6A00XX_NAMESPACE);
MODULE_LICENSE("GPL");
