// SPDX-License-Identifier: GPL-2.0
/*
 * Switches off a node that the firmware put into the device tree at boot. Such an
 * overlay cannot be removed, but a further one can disable its node:
 *
 *	/ { fragment@0 { target-path = "NODE"; __overlay__ { status = "disabled"; }; }; };
 *
 * The binary form is in chapter 5 of the Devicetree Specification.
 */
#include <endian.h>
#include <stdint.h>
#include <string.h>
#include <unistd.h>

#include "../replace.h"
#include "plan.h"
#include "system.h"
#include "util.h"

#define FILE_PATH	"/run/" DISABLING_OVERLAY ".dtbo"

#define MAGIC		0xd00dfeed
#define VERSION_NOW	17
#define VERSION_OLDEST	16
#define HEADER_BYTES	40
#define NO_RESERVATIONS	4	/* words of zero, which follow the header */

enum token { BEGIN_NODE = 1, END_NODE = 2, PROPERTY = 3, END = 9 };

/* A property's name is given as an offset into this. */
static const char names[] = "target-path\0status";

static void put_word(FILE *out, uint32_t word)
{
	word = htobe32(word);
	fwrite(&word, sizeof(word), 1, out);
}

/* With its NUL, and more of them up to a whole word. */
static void put_string(FILE *out, const char *string)
{
	fputs(string, out);
	fwrite("\0\0\0", 1, 4 - strlen(string) % 4, out);
}

static void begin_node(FILE *out, const char *name)
{
	put_word(out, BEGIN_NODE);
	put_string(out, name);
}

static void put_property(FILE *out, size_t name_offset, const char *value)
{
	put_word(out, PROPERTY);
	put_word(out, strlen(value) + 1);
	put_word(out, name_offset);
	put_string(out, value);
}

static void put_tree(FILE *out, const char *node)
{
	begin_node(out, "");
	begin_node(out, "fragment@0");
	put_property(out, 0, node);
	begin_node(out, "__overlay__");
	put_property(out, strlen(names) + 1, "disabled");
	for (int depth = 3; depth; depth--)
		put_word(out, END_NODE);
	put_word(out, END);
}

static void put_header(FILE *out, size_t tree_len)
{
	size_t tree_at = HEADER_BYTES + 4 * NO_RESERVATIONS, names_at = tree_at + tree_len;

	put_word(out, MAGIC);
	put_word(out, names_at + sizeof(names));
	put_word(out, tree_at);
	put_word(out, names_at);
	put_word(out, HEADER_BYTES);
	put_word(out, VERSION_NOW);
	put_word(out, VERSION_OLDEST);
	put_word(out, 0);	/* the boot CPU */
	put_word(out, sizeof(names));
	put_word(out, tree_len);
	for (int i = 0; i < NO_RESERVATIONS; i++)
		put_word(out, 0);
}

bool disable_node(const char *node)
{
	size_t tree_len, len;
	char *tree, *bytes;
	bool applied;
	FILE *out;

	out = open_string(&tree, &tree_len);
	put_tree(out, node);
	fclose(out);

	out = open_string(&bytes, &len);
	put_header(out, tree_len);
	fwrite(tree, 1, tree_len, out);
	fwrite(names, 1, sizeof(names), out);
	fclose(out);

	applied = !try_replace_file(FILE_PATH, bytes, len) && run("dtoverlay", FILE_PATH);
	unlink(FILE_PATH);
	return applied;
}
