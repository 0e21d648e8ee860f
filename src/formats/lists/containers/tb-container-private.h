/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The reader of each kind of container. Each adds to @sheets or to @cells. */

#pragma once

#include "formats/lists/containers/tb-container.h"

#define TB_MAX_SHEETS 1000

/* Fails if all the sheets together are past the limit. */
gboolean tb_sheets_check_size (GPtrArray *sheets, GError **error);

/* A new table of name → UTF-8 text, of the members that a workbook or a map needs. Names are in
 * lower case. */
GHashTable *tb_zip_read (GBytes *bytes, GError **error);

/* A new set of the names that the relationships among @members lead to. */
GHashTable *tb_xlsx_list_parts (GHashTable *members);
gboolean tb_xlsx_recognise (GHashTable *members);
gboolean tb_xlsx_read (GHashTable *members, GPtrArray *sheets, GError **error);
gboolean tb_ods_read (const char *content, GPtrArray *sheets, GError **error);
gboolean tb_kmz_read (GHashTable *members, GPtrArray *sheets, GError **error);

/* KML or GPX. */
gboolean tb_map_read (const char *text, TbCells *cells, GError **error);

gboolean tb_json_recognise (const char *whole);
gboolean tb_json_read (const char *whole, TbCells *cells, GError **error);

/* Whether @text is prose, which cutting into @separated has only spoiled. */
gboolean tb_plain_lines_recognise (const char *text, const TbCells *separated);
gboolean tb_plain_lines_read (const char *text, TbCells *cells, GError **error);

gboolean tb_markdown_recognise (const char *text);
gboolean tb_markdown_read (const char *text, GPtrArray *sheets, GError **error);

/* Tab-separated @text, with each row on one line. */
char *tb_broken_rows_join (const char *text);
