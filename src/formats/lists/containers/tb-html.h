/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Web pages, and pieces of them. Nothing that they refer to is ever fetched. */

#pragma once

#include "formats/lists/containers/tb-container.h"

gboolean tb_html_recognise (const char *text);
/* The encoding that a page declares, or NULL. */
char *tb_html_find_charset (GBytes *bytes);

/* Adds a sheet for each table to @sheets, which must be empty. */
gboolean tb_html_read (const char *text, GPtrArray *sheets, GError **error);

/* What a browser would show, on one line. */
char *tb_html_to_line (const char *html);
