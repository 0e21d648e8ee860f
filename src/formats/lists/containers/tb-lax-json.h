/* SPDX-License-Identifier: GPL-3.0-or-later */

/* JSON that was typed by hand, and that a strict parser would refuse for a small slip. */

#pragma once

#include <glib.h>

/* A copy of @text with those slips mended, and its lines where they were. A tab or an unknown
 * escape in a string is escaped, and a number such as 023 or .6 becomes a string. */
char *tb_lax_json_make_strict (const char *text);
