/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

/* The Markdown that the manual uses: headings, paragraphs, lists, tables, code, bold and links.
 * @on_link is connected, swapped, to ::activate-link of each label. The widget is floating. */
GtkWidget *tb_markdown_render (const char *text, GCallback on_link, gpointer data);
