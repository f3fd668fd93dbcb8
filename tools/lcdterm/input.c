// SPDX-License-Identifier: GPL-2.0
/* Reads the bytes to show. Standard input may be UTF-16 or UTF-32, if a byte-order mark says so. */
#include "../lcdctl/input/encoding.h"
#include "lcdterm.h"

#define LONGEST_MARK	4

static struct encoding encoding;
/* Between reads, only the start of a mark or of a character is left here. */
static u8 raw[16384];
static size_t raw_len;

static void pass_on(bool more_may_come)
{
	static u8 utf8[2 * sizeof(raw)];
	u8 *end = utf8;
	int used;

	if (!encoding.unit && master < 0) {
		if (more_may_come && raw_len < LONGEST_MARK && (raw[0] >= 0xfe || !raw[0]))
			return;
		encoding = marked_encoding(raw, raw_len);
	}

	/* Without a mark, or if the mark proves wrong, the bytes go on as they are. */
	used = encoding.unit > 1 ? convert_to_utf8(encoding, raw, raw_len, &end) : -EILSEQ;
	if (used >= 0) {
		filter_write(utf8, end - utf8, false);
	} else {
		encoding.unit = 1;
		used = filter_write(raw, raw_len, more_may_come);
	}

	raw_len -= used;
	memmove(raw, raw + used, raw_len);
}

ssize_t input_read(int fd)
{
	ssize_t len = read(fd, raw + raw_len, sizeof(raw) - raw_len);

	if (len > 0) {
		raw_len += len;
		glass_before_text();
		pass_on(true);
	}
	return len;
}

void input_end(void)
{
	pass_on(false);
}
