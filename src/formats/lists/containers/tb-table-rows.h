/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A glance at rows, which is enough to tell where a table begins. */

#pragma once

#include "formats/tb-cells.h"

/* By itself, or among words. */
gboolean tb_table_text_has_frequency (const char *text);
gboolean tb_table_row_has_frequency (const TbCells *cells, guint row);
guint tb_table_count_channels (const TbCells *cells);

/* Whether @row has some known headings, and no values. */
gboolean tb_table_row_has_headings (const TbCells *cells, guint row);
/* Whether the rows around it bear out that @row heads channels. */
gboolean tb_table_row_heads_channels (const TbCells *cells, guint row);
/* Whether the headings run down the first column, as on the page of a single repeater. */
gboolean tb_table_is_sideways (const TbCells *cells);
gboolean tb_table_row_follows_gap (const TbCells *cells, guint row);
