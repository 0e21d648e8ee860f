/* SPDX-License-Identifier: GPL-3.0-or-later */

/* CSV and its kin. */

#pragma once

#include "formats/tb-cells.h"

char tb_separated_text_guess_separator (const char *text);

/* Without @quoted, a quote is a character like any other. */
TbCells *tb_separated_text_read (const char *text, char separator, gboolean quoted, GError **error);

/* Appends @cell and then @end, with quotes only where the cell needs them. */
void tb_separated_text_append (GString *text, const char *cell, char separator, const char *end);
