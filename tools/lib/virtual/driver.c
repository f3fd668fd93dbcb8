// SPDX-License-Identifier: GPL-2.0
/*
 * The driver's own code, compiled here so that the shims and the kernel's choice of
 * warnings reach no other file. The library has text/terminal.c and text/unicode.c already.
 */
#include "shims.h"

#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#pragma GCC diagnostic ignored "-Wpointer-sign"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-parameter"

#include "text/choose.c"
#include "text/pen.c"
#include "text/lines.c"
#include "text/signs.c"
#include "text/values.c"

#include "screen/edit.c"
#include "screen/frame.c"
#include "screen/glyphs.c"
#include "screen/icons.c"
#include "screen/layers.c"
#include "screen/render.c"
#include "screen/share.c"
#include "screen/sum.c"

#include "stream/escape.c"
#include "stream/parse.c"
#include "stream/run.c"
#include "stream/stream.c"
