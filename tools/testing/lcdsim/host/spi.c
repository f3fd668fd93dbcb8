// SPDX-License-Identifier: GPL-2.0
/* An SPI controller with a Raspberry Pi's limits: MSB first, 8-bit words, no word delay. */
#include <linux/ktime.h>
#include <linux/processor.h>
#include <linux/spi/spi.h>

#include "host.h"

/* A 250 MHz clock over an even divider, so half a cycle is a multiple of 4 ns. */
#define TICK_NS		4

/* Like the Pi's driver, it spins through a transfer shorter than this, unless that is dear. */
#define POLL_NS		30000

/* Around a change of polarity under chip select. */
#define SETTLE_NS	1000

static void move_now(struct sim *sim, u32 pin, bool high)
{
	unsigned long flags;

	spin_lock_irqsave(&sim->lock, flags);
	sim_set_pins(sim, ktime_get_ns(), pin, high ? pin : 0, 0);
	spin_unlock_irqrestore(&sim->lock, flags);
}

static void host_set_cs(struct spi_device *spi, bool high)
{
	move_now(spi_controller_get_devdata(spi->controller), LCDSIM_SERIAL_CSB, high);
}

static int host_prepare_message(struct spi_controller *host, struct spi_message *message)
{
	struct sim *sim = spi_controller_get_devdata(host);
	bool high = message->spi->mode & SPI_CPOL;

	/* A late one has just served a device of the other mode, whose last bit was anything. */
	move_now(sim, LCDSIM_SCLK, high != sim->setup.spi_late);
	if (sim->setup.spi_late)
		move_now(sim, LCDSIM_SI, sim->messages++ & 1);

	return 0;
}

/* The edges are played ahead of time, each with the time at which it is due. */
static u8 clock_byte(struct sim *sim, u32 mode, u64 *at, u32 half_ns, u8 byte, unsigned int bits)
{
	u32 idle = mode & SPI_CPOL ? LCDSIM_SCLK : 0;
	u32 first = mode & SPI_CPHA ? idle ^ LCDSIM_SCLK : idle;
	unsigned int bit;

	for (bit = 0; bit < bits; bit++) {
		sim_set_pins(sim, *at, LCDSIM_SCLK | LCDSIM_SI,
			     first | (byte & 0x80 ? LCDSIM_SI : 0), 0);
		sim_set_pins(sim, *at + half_ns, LCDSIM_SCLK, first ^ LCDSIM_SCLK, 0);
		byte = byte << 1 | (sim->serial.sod || sim->faults.unplugged);
		*at += 2 * half_ns;
	}
	sim_set_pins(sim, *at, LCDSIM_SCLK, idle, 0);

	return byte;
}

static void set_polarity_late(struct sim *sim, u32 mode, u64 *at)
{
	sim_set_pins(sim, *at + SETTLE_NS, LCDSIM_SCLK, mode & SPI_CPOL ? LCDSIM_SCLK : 0, 0);
	*at += 2 * SETTLE_NS;
}

static int host_transfer_one(struct spi_controller *host, struct spi_device *spi,
			     struct spi_transfer *transfer)
{
	u32 half_ns = roundup(DIV_ROUND_UP(NSEC_PER_SEC / 2, transfer->speed_hz), TICK_NS);
	struct sim *sim = spi_controller_get_devdata(host);
	u32 real_ns = sim->setup.spi_idle_clock ? half_ns * 5 / 2 : half_ns;
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	u64 start, at, cost;
	unsigned long flags;
	unsigned int i;
	bool fails, sleeps;

	if (transfer->word_delay.value)
		return -EINVAL;

	spin_lock_irqsave(&sim->lock, flags);
	start = ktime_get_ns();
	at = max(start, sim->now);
	if (sim->setup.spi_late)
		set_polarity_late(sim, spi->mode, &at);

	/* A failing transfer stops half way. */
	fails = sim_bus_fails(sim);
	for (i = 0; i < (fails ? transfer->len / 2 : transfer->len); i++) {
		bool cut = sim->setup.spi_late && !rx && i == transfer->len - 1;
		u8 answer = clock_byte(sim, spi->mode, &at, real_ns, tx ? tx[i] : 0, cut ? 4 : 8);

		if (rx)
			rx[i] = answer;
	}

	cost = ktime_get_ns() - start;
	sleeps = at - start >= POLL_NS || sim->setup.swift;
	if (sleeps)
		sim->log->spi_cost_ns += cost;
	spin_unlock_irqrestore(&sim->lock, flags);

	if (sleeps)
		sim_sleep_until(at);
	spin_until_cond(ktime_get_ns() >= at);

	if (!sim->setup.spi_hides_rate)
		transfer->effective_speed_hz = NSEC_PER_SEC / 2 / half_ns;

	return fails ? -EIO : 0;
}

int sim_add_spi(struct sim *sim, struct fwnode_handle *node)
{
	struct spi_controller *host = devm_spi_alloc_host(sim->dev, 0);

	if (!host)
		return -ENOMEM;

	spi_controller_set_devdata(host, sim);
	device_set_node(&host->dev, node);
	host->bus_num = -1;
	host->num_chipselect = 2;
	host->mode_bits = SPI_CPOL | SPI_CPHA | SPI_CS_HIGH;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = NSEC_PER_SEC / 2 / TICK_NS;
	host->set_cs = host_set_cs;
	host->prepare_message = host_prepare_message;
	host->transfer_one = host_transfer_one;

	return devm_spi_register_controller(sim->dev, host);
}
