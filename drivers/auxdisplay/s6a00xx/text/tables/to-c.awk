# SPDX-License-Identifier: GPL-2.0
#
# Turns the tables in this folder into the arrays that signs.h describes.
# Any POSIX awk will do. Run it with LC_ALL=C, since it decodes UTF-8 itself.

function fail(message)
{
	print (ended ? "to-c.awk" : FILENAME ":" FNR) ": " message >"/dev/stderr"
	failed = 1
	exit 1
}

function name(c)
{
	return sprintf("U+%04X", c)
}

function number(digits, alphabet,    i, digit, value)
{
	for (i = 1; i <= length(digits); i++) {
		digit = index(alphabet, toupper(substr(digits, i, 1)))
		if (!digit)
			fail("'" digits "' is not made of " alphabet)
		value = value * length(alphabet) + digit - 1
	}
	return value
}

function hex(digits)
{
	return number(digits, "0123456789ABCDEF")
}

function dots(row)
{
	if (length(row) != 5)
		fail("'" row "' is not five dots")
	return number(row, ".@")
}

# A word is U+XXXX or UTF-8. Fills chars[], and returns how many there are.
function decode(word, chars,    i, byte, count)
{
	if (word ~ /^U\+./) {
		chars[1] = hex(substr(word, 3))
		return 1
	}
	for (i = 1; i <= length(word); i++) {
		byte = byte_value[substr(word, i, 1)]
		if (byte >= 128 && byte < 192)
			chars[count] = chars[count] * 64 + byte - 128
		else
			chars[++count] = byte % (byte < 128 ? 128 : byte < 224 ? 32 : 16)
	}
	return count
}

function one(word,    chars)
{
	if (decode(word, chars) != 1)
		fail("'" word "' is not one character")
	return chars[1]
}

function two(word, pair)
{
	if (decode(word, pair) != 2)
		fail("'" word "' is not two characters")
}

# Adds c to all[], the characters that the index must cover, and returns it.
function mention(c)
{
	if (!(c in mentioned))
		all[mentioned[c] = ++all_count] = c
	if (c >= 256 * 32 * 16)
		fail(name(c) " is beyond the index")
	return c
}

function add_sign(c)
{
	if (!(c in sign_of))
		sign[sign_of[c] = sign_count++] = mention(c)
}

function set_stand_in(c, other)
{
	if (c in stand_in)
		fail(name(c) " has a stand-in already")
	mention(c)
	stand_in[c] = mention(other)
}

BEGIN {
	for (i = 1; i < 256; i++)
		byte_value[sprintf("%c", i)] = i
	add_sign(one("?"))
	add_sign(one(" "))
}

FNR == 1 {
	table = FILENAME
	sub(/.*\//, "", table)
}

/^#/ || !NF {
	next
}

table == "alphabets.txt" {
	if (NF != 4)
		fail("expected two letters and two stand-ins")
	for (i = 1; i <= 2; i++) {
		set_stand_in(one($i), one($(i + 2)))
		add_sign(one($i))
	}
	letters_end = sign_count
}

table == "roms.txt" && $1 == "rom" {
	font = font_count++
	first_name = $2
	for (i = 2; i <= NF; i++)
		font_named[rom_name[++rom_count] = $i] = font
	next
}

table == "roms.txt" && $1 == "word" {
	words = words sprintf("\t[S6A00XX_ROM_%s] = \"%s\",\n", first_name, $2)
	word_count++
	next
}

table == "roms.txt" && $1 == "like" {
	if (!($2 in font_named))
		fail("no font is called " $2)
	for (code = 0; code < 256; code++)
		chart[font, code] = chart[font_named[$2], code]
	next
}

table == "roms.txt" && $1 == "bars" {
	bars[font] = hex($2)
	next
}

table == "roms.txt" && $1 == "low" {
	low[font] = 1
	next
}

table == "roms.txt" {
	if (NF != 17 || $1 !~ /^[1-9a-f]0$/)
		fail("expected a code from 10 to f0, and sixteen signs")
	for (i = 2; i <= NF; i++)
		chart[font, hex($1) + i - 2] = $i == "--" ? 0 : mention(one($i == "__" ? " " : $i))
}

table == "shapes.txt" && !rows_left {
	for (i = 1; i <= NF; i++) {
		if (one($i) in shape)
			fail($i " has a shape already")
		shape[heading[i] = mention(one($i))] = ""
	}
	width = NF
	rows_left = 8
	next
}

table == "shapes.txt" {
	if (NF != width)
		fail("expected a row of " width " shapes")
	for (i = 1; i <= NF; i++)
		shape[heading[i]] = shape[heading[i]] dots($i) " "
	rows_left--
}

table == "accents.txt" && $1 == "mark" {
	mark = one($2)
	if ($3 == "above")
		above[mark] = dots($4) " " dots($5)
	else if ($3 == "below")
		below[mark] = dots($4)
	else if (NF > 2)
		fail("a mark is above or below")
	next
}

table == "accents.txt" {
	for (i = 1; i <= NF; i++) {
		two($i, pair)
		accented[++accent_count] = mention(pair[2])
		plain[pair[2]] = mention(pair[1])
		mark_of[pair[2]] = mark
	}
}

table == "look-alikes.txt" {
	for (i = 1; i <= NF; i++) {
		if (one($i) in look)
			fail($i " has look-alikes already")
		look[mention(one($i))] = one($1)
	}
}

table == "stand-ins.txt" {
	for (i = 2; i <= NF; i++)
		for (j = decode($i, list); j; j--)
			set_stand_in(list[j], one($1))
}

function look_of(c)
{
	return c in look ? look[c] : c
}

function shape_of(c)
{
	return c in shape ? shape[c] : look_of(c) in shape ? shape[look_of(c)] : ""
}

function put_accent_on(c,    mark, row, i, first)
{
	mark = mark_of[c]
	if (!split(shape_of(plain[c]), row, " ") || !(mark in above || mark in below))
		fail(name(c) " has no shape, and none can be made")

	if (mark in below) {
		row[8] = below[mark]
	} else {
		# To make room, a tall letter loses its third row and moves down a row.
		if (row[1] + 0)
			for (i = 8; i > 2; i--)
				row[i] = row[i - (i > 4 ? 1 : 2)]
		shape[c] = above[mark] " "
		first = 2
	}
	for (i = first + 1; i <= 8; i++)
		shape[c] = shape[c] row[i] " "
}

# Numbers the remaining signs, and finds the code of each character in each font.
function choose_signs(    font, code, c, i)
{
	for (font = 0; font < font_count; font++) {
		for (code = 255; code; code--) {
			c = chart[font, code]
			if (c)
				add_sign(c)
			if (!c || (bars[font] && code >= bars[font] && code < bars[font] + 5))
				continue
			if (code_of[font, c] != c || c > 127)
				code_of[font, c] = code_of_look[font, look_of(c)] = code
		}
	}
	for (i = 1; i <= all_count; i++) {
		c = all[i]
		if (c in shape || (c in look && c in stand_in))
			add_sign(c)
		if (c in look)
			add_sign(look[c])
		if (c in stand_in)
			add_sign(stand_in[c])
	}
}

function code_in(font, c)
{
	return code_of[font, c] ? code_of[font, c] : code_of_look[font, look_of(c)] + 0
}

function stand_in_of(c)
{
	return c in stand_in ? stand_in[c] : look_of(c) in stand_in ? stand_in[look_of(c)] : sign[0]
}

# The driver follows stand-ins until the ROM has one, so a circle would hang it.
function check_chain(start,    font, c, steps)
{
	for (font = 0; font < font_count; font++) {
		steps = 0
		for (c = start; !code_in(font, c); c = stand_in_of(c))
			if (++steps > 8)
				fail("the stand-ins of " name(start) " go round in a circle")
	}
}

# Any ASCII text must be able to show exactly, from the ROM or from a glyph slot.
function check_ascii(    font, c)
{
	for (font = 0; font < font_count; font++)
		for (c = 32; c < 127; c++)
			if (!code_in(font, c) && shape_of(c) == "")
				fail(name(c) " is missing from a ROM, so it needs a shape")
}

# Returns the index of @row in an array, to which it is added if it is new.
function intern(array, row)
{
	if (!((array, row) in row_index)) {
		row_index[array, row] = row_count[array]++
		body[array] = body[array] "\t{ " row "},\n"
	}
	return row_index[array, row]
}

# Prints @count rows as one flat array, and sets offset[ROW] for each. To save space,
# rows share elements: each is followed by the one whose start best matches its end.
function print_packed(declaration, rows, count, offset,    i, row, end, starting, size, text, cells)
{
	for (i = count - 1; i >= 0; i--)
		for (end = rows[i]; sub(/[^ ]+ $/, "", end);)
			starting[end, ++starting[end]] = rows[i]

	for (end = ""; end != "" || starting[end];) {
		if (!starting[end]) {
			sub(/^[^ ]+ /, "", end)
		} else if (!((row = starting[end, starting[end]--]) in offset)) {
			offset[row] = size - split(end, cells, " ")
			size = offset[row] + split(row, cells, " ")
			text = text "\t" substr(row, length(end) + 1) "\n"
			end = row
		}
	}
	print_array(declaration, text)
}

function print_array(declaration, rows)
{
	printf "\nconst %s = {\n%s};\n", declaration, rows
}

# Eight rows of five dots make five bytes, with the top row in the lowest bits.
function shape_bytes(rows,    row, count, i, bits, bytes)
{
	count = split(rows, row, " ")
	for (i = count; i; i--)
		bits = bits * 32 + row[i]
	for (i = 0; i < 5; i++) {
		bytes = bytes bits % 256 ", "
		bits = int(bits / 256)
	}
	return bytes
}

function print_signs(    i, c, font, codes, codes_at, shapes, shape_at, lines)
{
	# The blank shape comes first, so that an offset of 0 can mean none.
	shapes[0] = shape_bytes("")
	for (i = 0; i < sign_count; i++) {
		for (font = 0; font < font_count; font++)
			codes[i] = codes[i] code_in(font, sign[i]) ", "
		shapes[i + 1] = shape_bytes(shape_of(sign[i]))
	}
	print_packed("u8 s6a00xx_codes[]", codes, sign_count, codes_at)
	print_packed("u8 s6a00xx_shapes[]", shapes, sign_count + 1, shape_at)

	for (i = 0; i < sign_count; i++) {
		check_chain(c = sign[i])
		lines = lines sprintf("\t{ 0x%x, %d, %d, %d },\n", c, sign_of[stand_in_of(c)],
				      shape_at[shapes[i + 1]], codes_at[codes[i]])
	}
	print_array("struct s6a00xx_sign s6a00xx_signs[]", lines)
	printf "\nconst u16 s6a00xx_letters_end = %d;\n", letters_end
	printf "static_assert(S6A00XX_SIGN_MASK >= %d);\n", sign_count
}

function print_roms(    font, i, lines)
{
	for (i = 1; i <= rom_count; i++) {
		font = font_named[rom_name[i]]
		lines = lines sprintf("\t[S6A00XX_ROM_%s] = { %d, %d, %d },\n", rom_name[i], font,
				      bars[font], low[font])
	}
	print_array("struct s6a00xx_rom_info s6a00xx_roms[]", lines)
	print_array("char * const s6a00xx_rom_words[]", words)
	printf "\nconst unsigned int s6a00xx_rom_word_count = %d;\n", word_count
	printf "static_assert(S6A00XX_ROMS == %d, \"a ROM has no table\");\n", rom_count
	printf "static_assert(ARRAY_SIZE(s6a00xx_rom_words) == %d, \"%s\");\n", word_count,
	       "the ROMs that have a word must come first in rom.h"
}

function match_of(c)
{
	if (c in sign_of)
		return sign_of[c] "|EXACT"
	if (c in look)
		return sign_of[look[c]] "|EXACT"
	return c in stand_in ? sign_of[stand_in[c]] : 0
}

# The leaf for the sixteen characters from @first, or for those codes of a @font.
function leaf(first, font,    i, c, row)
{
	for (i = first; i < first + 16; i++) {
		c = font == "" ? i : chart[font, i]
		row = row (c ? match_of(c) : 0) ", "
	}
	return row
}

# The charts share their leaves with the index and with each other.
function print_index(    i, leaves, count, leaf_at, offset, row, root, charts)
{
	leaves[0] = leaf(0)
	count = 1
	for (i = 1; i <= all_count; i++)
		if (!(int(all[i] / 16) in leaf_at))
			leaf_at[int(all[i] / 16)] = leaves[count++] = leaf(all[i] - all[i] % 16)
	for (i = 0; i < font_count * 16; i++)
		leaves[count++] = leaf(i % 16 * 16, int(i / 16))
	print_packed("u16 s6a00xx_index_leaves[]", leaves, count, offset)

	for (i = 0; i < 256 * 32; i++) {
		row = row offset[i in leaf_at ? leaf_at[i] : leaves[0]] ", "
		if (i % 32 == 31) {
			root = root "\t" intern("branches", row) ",\n"
			row = ""
		}
	}
	for (i = 0; i < font_count * 16; i++)
		charts = charts "\t" offset[leaf(i % 16 * 16, int(i / 16))] ",\n"

	print_array("u8 s6a00xx_index_root[256]", root)
	print_array("u16 s6a00xx_index_branches[][32]", body["branches"])
	print_array("u16 s6a00xx_charts[]", charts)
}

END {
	if (failed)
		exit 1
	ended = 1
	if (rows_left)
		fail("the last shapes lack rows")

	for (i = 1; i <= accent_count; i++) {
		c = accented[i]
		if (!(c in shape))
			put_accent_on(c)
		if (!(c in stand_in))
			stand_in[c] = plain[c]
		accents = accents sprintf("\t{ 0x%x, 0x%x },\n", plain[c], c)
		marks = marks sprintf("\t0x%x - FIRST_MARK,\n", mark_of[c])
	}
	choose_signs()
	check_ascii()

	print "/* Made by to-c.awk. Edit the tables beside it. */"
	print "#define EXACT S6A00XX_EXACT"
	print_signs()
	print_roms()
	print_index()
	printf "\nstatic const struct accent accents[] = {\n%s};\n", accents
	printf "\nstatic const u8 accent_marks[] = {\n%s};\n", marks
}
