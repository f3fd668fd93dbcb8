// SPDX-License-Identifier: GPL-2.0
/* Sends bytes to the chip through its pins. */
#include "actions.h"
#include "by-hand.h"

void send_instructions(const char *codes)
{
	for (; *codes; codes++)
		wave_strobe(false, *codes, PULSE_NS, (unsigned char)*codes < 4 ? SLOW_NS : WAIT_NS);
	wave_play();
}

void send_data(const char *text)
{
	for (; *text; text++)
		wave_strobe(true, *text, PULSE_NS, WAIT_NS);
	wave_play();
}

void send_nibbles(bool rs, int first, int second)
{
	wave_strobe(rs, first << 4, PULSE_NS, 600);
	wave_strobe(rs, second << 4, PULSE_NS, WAIT_NS);
	wave_play();
}

void send_serial(const char *bytes, size_t len, unsigned int half_ns)
{
	wave_add(LCDSIM_SCLK, LCDSIM_SCLK, 1000);
	wave_add(LCDSIM_SERIAL_CSB, 0, 1000);
	for (size_t bit = 0; bit < 8 * len; bit++) {
		wave_add(LCDSIM_SCLK | LCDSIM_SI, bytes[bit / 8] << bit % 8 & 0x80 ? LCDSIM_SI : 0,
			 half_ns);
		wave_add(LCDSIM_SCLK, LCDSIM_SCLK, half_ns);
	}
	wave_add(0, 0, 1000);
	wave_add(LCDSIM_SERIAL_CSB, LCDSIM_SERIAL_CSB, WAIT_NS);
	wave_play();
}

void send_script(const char *words)
{
	while (*words) {
		bool rs = *words == 'd';
		unsigned char byte = strtoul(words + rs, (char **)&words, 16);

		wave_strobe(rs, byte, PULSE_NS, !rs && byte < 4 ? SLOW_NS : WAIT_NS);
		words += *words == ' ';
	}
	wave_play();
}
