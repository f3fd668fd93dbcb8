// SPDX-License-Identifier: GPL-2.0
/* Standard input may be a file as Windows saves it. Its byte-order mark says so. */
#include "../lcdctl/input/encoding.h"
#include "lcdterm.h"

#define LONGEST_MARK	4

static struct encoding encoding;
static u8 raw[READ_SIZE + LONGEST_MARK];
static size_t raw_len;

static bool may_start_a_mark(void)
{
	return raw_len < LONGEST_MARK && (raw[0] == 0xff || raw[0] == 0xfe || !raw[0]);
}

static void pass_on(void)
{
	static u8 utf8[2 * sizeof(raw)];
	u8 *end = utf8;
	int used = -EILSEQ;

	if (!encoding.unit)
		encoding = marked_encoding(raw, raw_len);
	if (encoding.unit)
		used = convert_to_utf8(encoding, raw, raw_len, &end);

	/* Without a mark, or if the mark proves wrong, the bytes go on as they are. */
	if (used < 0) {
		encoding.unit = 1;
		end = mempcpy(utf8, raw, raw_len);
		used = raw_len;
	}

	filter_write(utf8, end - utf8);
	raw_len -= used;
	memmove(raw, raw + used, raw_len);
}

void piped_write(const u8 *bytes, size_t len)
{
	memcpy(raw + raw_len, bytes, len);
	raw_len += len;
	if (encoding.unit || !may_start_a_mark())
		pass_on();
}

void piped_end(void)
{
	pass_on();
}
