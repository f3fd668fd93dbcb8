// SPDX-License-Identifier: GPL-2.0
/* Talks to the chip no faster than it can listen. */
#include <linux/bitops.h>
#include <linux/delay.h>
#include <linux/errno.h>
#include <linux/hrtimer.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/processor.h>
#include <linux/sched.h>

#include "link.h"

#define STATUS_BUSY		BIT(7)

/* Noise may have started a clear. This is twice its time at the slowest clock and mode. */
#define BUSY_TIMEOUT_MS		32

/* How much link->wake_ns may grow at each sleep, and its limit: see sleep_until(). */
#define WAKE_STEP_NS		100U
#define LONGEST_SPIN_NS		10000U

/*
 * link->poll_lead says how early the busy flag is first read. It grows by 1 when that
 * read finds the chip ready, and shrinks by POLL_LEAD_MISS when the chip is still busy.
 */
#define POLL_LEAD_MISS		16
#define POLL_LEAD_UNIT		512

/* For a chip that is told to run its oscillator slower than usual. */
void s6a00xx_slow_oscillator(struct s6a00xx_link *link, u32 from_khz, u32 to_khz)
{
	link->oscillator_hz = mult_frac(link->oscillator_hz, to_khz, from_khz);
}

/* Call before sending a new @value. Waits then suit the slower of the old and the new one. */
void s6a00xx_expect_slowdown(struct s6a00xx_link *link, enum s6a00xx_slowdown which, u8 value)
{
	link->shown.slowdown[which] = max(link->shown.slowdown[which], value);
}

/* Call once @value has been sent. */
void s6a00xx_set_slowdown(struct s6a00xx_link *link, enum s6a00xx_slowdown which, u8 value)
{
	link->shown.slowdown[which] = value;
}

static unsigned int slowest_ns(const struct s6a00xx_link *link, unsigned int nominal_ns)
{
	u64 clocks = (u64)nominal_ns * link->protocol->nominal_hz *
		     link->shown.slowdown[S6A00XX_CELL_DOTS] *
		     link->shown.slowdown[S6A00XX_CLOCK_DIVIDER];

	return DIV_ROUND_UP_ULL(clocks, 5 * link->oscillator_hz);
}

/*
 * A task wakes a little after its timer expires, so the timer is set early by the
 * shortest such delay seen lately. If the task then wakes before @end, it spins for the
 * rest.
 */
static void sleep_until(struct s6a00xx_link *link, ktime_t end)
{
	ktime_t wake = ktime_sub_ns(end, link->wake_ns);
	ktime_t now = ktime_get();

	while (now < wake) {
		set_current_state(TASK_UNINTERRUPTIBLE);
		schedule_hrtimeout(&wake, HRTIMER_MODE_ABS);
		now = ktime_get();
		link->wake_ns = clamp_t(s64, now - wake, 0,
					min(link->wake_ns + WAKE_STEP_NS, LONGEST_SPIN_NS));
	}

	if (now < end)
		spin_until_cond(ktime_get() >= end);
}

static void begin_work(struct s6a00xx_link *link, unsigned int ns, bool may_poll)
{
	link->sent_at = link->bus->strobed_at ?: ktime_get();
	link->ready_at = ktime_add_ns(link->sent_at, ns);
	link->may_poll = may_poll && link->read_back && link->bus->quick_read &&
			 link->bus->halves != S6A00XX_BOTH;
}

static void begin_instruction(struct s6a00xx_link *link, unsigned int nominal_ns)
{
	/* For a chip that is never busy, save the time that reading the clock takes. */
	if (nominal_ns)
		begin_work(link, slowest_ns(link, nominal_ns), true);
	else
		link->ready_at = 0;
}

/* Sends nothing more for this long, or until the chip is ready if that is later. */
void s6a00xx_pause(struct s6a00xx_link *link, unsigned int us)
{
	link->sent_at = ktime_add_ns(ktime_get(), link->bus->clock_tick_ns);
	link->ready_at = max(link->ready_at, ktime_add_us(link->sent_at, us));
	link->may_poll = false;
}

/*
 * The first read of the flag is timed by what has been learnt of this chip. If it
 * finds the chip ready, the next wait reads a little sooner, and otherwise later.
 * While the chip stays busy, the flag is read less and less often.
 */
static int poll_busy_flag(struct s6a00xx_link *link)
{
	ktime_t give_up = ktime_add_ms(max(link->ready_at, ktime_get()), BUSY_TIMEOUT_MS);
	u64 slowest = ktime_sub(link->ready_at, link->sent_at);
	ktime_t read_at = ktime_sub_ns(link->ready_at, slowest * link->poll_lead / POLL_LEAD_UNIT);
	bool learn = ktime_before(ktime_get(), read_at);
	ktime_t now;
	u8 status;
	int ret;

	do {
		sleep_until(link, read_at);
		now = ktime_get();
		ret = link->bus->ops->read(link->bus, false, &status, 0);
		if (ret)
			return ret;

		if (learn) {
			link->poll_lead += status & STATUS_BUSY ? -POLL_LEAD_MISS : 1;
			link->poll_lead = clamp(link->poll_lead, 0, POLL_LEAD_UNIT * 3 / 4);
		}
		if (!(status & STATUS_BUSY))
			return 0;

		learn = false;
		read_at = ktime_add_ns(now, min_t(u64, ktime_sub(now, link->sent_at) >> 4,
						  NSEC_PER_MSEC));
	} while (ktime_before(now, give_up));

	return -ETIMEDOUT;
}

/*
 * Changing the direction of the data lines is slow. So they become inputs while the chip is
 * still busy, and are set up for the next access during the half clock after that.
 */
static int wait_for_busy_flag(struct s6a00xx_link *link, bool rs, bool read)
{
	u32 half_clock_ns = link->shown.slowdown[S6A00XX_CLOCK_DIVIDER] *
			    (NSEC_PER_SEC / 2 / link->oscillator_hz + 1);
	struct s6a00xx_bus *bus = link->bus;
	ktime_t listens;
	int ret;

	ret = bus->ops->prepare(bus, false, true, 0);
	if (ret)
		return ret;

	ret = poll_busy_flag(link);
	if (ret)
		return ret;

	/* The busy flag clears half an oscillator cycle before the chip can take an access. */
	listens = ktime_add_ns(ktime_get(), bus->clock_tick_ns + half_clock_ns);

	return bus->ops->prepare(bus, rs, read, listens);
}

/* Returns whether the access may go ahead. */
static bool wait_ready(struct s6a00xx_link *link, bool rs, bool read)
{
	if (link->error)
		return false;

	if (link->may_poll) {
		link->error = wait_for_busy_flag(link, rs, read);
	} else if (link->ready_at) {
		if (link->bus->ops->prepare)
			link->error = link->bus->ops->prepare(link->bus, rs, read, link->ready_at);
		sleep_until(link, ktime_sub_ns(link->ready_at, link->bus->lead_ns));
	}

	return !link->error;
}

/* Returns when the chip has done all that it was sent. */
void s6a00xx_wait(struct s6a00xx_link *link)
{
	sleep_until(link, link->ready_at);
}

void s6a00xx_rest_bus(struct s6a00xx_link *link)
{
	if (!link->error && link->bus->ops->idle)
		link->error = link->bus->ops->idle(link->bus, false);
}

/*
 * Makes the next access wait as long as the slowest instruction takes, since a chip that is
 * a nibble out of step may have run any instruction.
 */
void s6a00xx_assume_slowest(struct s6a00xx_link *link)
{
	unsigned int home_ns = slowest_ns(link, link->protocol->home_ns);

	link->ready_at = max(link->ready_at, ktime_add_ns(link->sent_at, home_ns));
	link->may_poll = false;
}

/* Sends one strobe. The chip's bus width is unknown, so its busy flag cannot be read. */
void s6a00xx_strobe(struct s6a00xx_link *link, u8 byte, unsigned int nominal_ns)
{
	if (!wait_ready(link, false, false))
		return;

	link->error = link->bus->ops->strobe(link->bus, byte);
	begin_work(link, slowest_ns(link, nominal_ns), false);
}

void s6a00xx_send_byte(struct s6a00xx_link *link, bool rs, u8 byte, unsigned int nominal_ns)
{
	if (link->bus->ops->preset && link->ready_at && !link->error)
		link->error = link->bus->ops->preset(link->bus, byte);
	if (!wait_ready(link, rs, false))
		return;

	link->error = link->bus->ops->write(link->bus, rs, byte);
	begin_instruction(link, nominal_ns);
	link->bytes_sent++;
}

/*
 * Records @ret, the bus's result for a run of @count bytes. Returns false if the bus
 * declined the run, which the caller must then send byte by byte.
 */
static bool record_run_result(struct s6a00xx_link *link, int ret, unsigned int count)
{
	if (ret == -EOPNOTSUPP)
		return false;

	link->error = ret;
	begin_instruction(link, link->protocol->data_ns);
	link->bytes_sent += count;
	return true;
}

static void send_data(struct s6a00xx_link *link, const u8 *bytes, unsigned int count)
{
	unsigned int data_ns = link->protocol->data_ns;
	struct s6a00xx_bus *bus = link->bus;
	int ret;

	if (count > 1 && bus->ops->stream && wait_ready(link, true, false)) {
		ret = bus->ops->stream(bus, bytes, count, slowest_ns(link, data_ns));
		if (record_run_result(link, ret, count))
			return;
	}

	while (count--)
		s6a00xx_send_byte(link, true, *bytes++, data_ns);
}

/* Sends the instruction @address, and then the data. */
void s6a00xx_send_run(struct s6a00xx_link *link, u8 address, const u8 *bytes, unsigned int count)
{
	struct s6a00xx_bus *bus = link->bus;
	int ret;

	if (bus->ops->write_run && wait_ready(link, false, false)) {
		ret = bus->ops->write_run(bus, address, bytes, count,
					  slowest_ns(link, link->protocol->data_ns));
		if (record_run_result(link, ret, 1 + count))
			return;
	}

	s6a00xx_send_byte(link, false, address, link->protocol->instruction_ns);
	send_data(link, bytes, count);
}

static u8 fetch_byte(struct s6a00xx_link *link)
{
	unsigned int data_ns = link->protocol->data_ns;
	u8 byte = 0;

	if (!wait_ready(link, true, true))
		return 0;

	link->error = link->bus->ops->read(link->bus, true, &byte, slowest_ns(link, data_ns));
	begin_instruction(link, data_ns);

	return link->protocol->low_nibble_first && link->bus->width == 4 ? rol8(byte, 4) : byte;
}

/* The caller has just set the address. */
void s6a00xx_fetch_data(struct s6a00xx_link *link, u8 *bytes, unsigned int count)
{
	if (link->bus->ops->read_run) {
		if (wait_ready(link, true, true))
			link->error = link->bus->ops->read_run(link->bus, bytes, count);
		begin_instruction(link, link->protocol->data_ns);
		return;
	}

	if (link->protocol->dummy_read)
		fetch_byte(link);
	while (count--)
		*bytes++ = fetch_byte(link);
}
