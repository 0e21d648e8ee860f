/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Several tables in one sheet or page become a sheet each. */

#pragma once

#include "formats/lists/containers/tb-container.h"

/* Cuts each sheet wherever other headings begin. With @is_page, the sheets are the tables of one
 * page, of which only the fullest is read unasked; else that goes for the tables of each sheet. */
gboolean tb_tables_arrange (GPtrArray *sheets, gboolean is_page, GError **error);

/* The same for a page, whose @lines outside its tables become a sheet if they have channels. */
gboolean tb_tables_arrange_page (GPtrArray *sheets, const char *lines, GError **error);
