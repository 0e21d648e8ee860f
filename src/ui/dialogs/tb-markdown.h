/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

/* The Markdown that the manual uses: headings, paragraphs, lists, tables, code, bold, links and
 * pictures, which are resources in @folder. @on_link is connected, swapped, to ::activate-link of
 * each label. The widget is floating. */
GtkWidget *tb_markdown_render (const char *text, const char *folder, GCallback on_link,
                               gpointer data);
