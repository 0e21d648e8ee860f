/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The text that a browser would show for a part of a page. */

#pragma once

#include <glib.h>
#include <libxml/tree.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (xmlDoc, xmlFreeDoc)

/* Fails rather than give only the start of the page. */
xmlDoc *tb_html_parse (const char *text, GError **error);

/* @names is such as "|td|th|". */
gboolean tb_html_is (const xmlNode *node, const char *names);
/* Empty if there is none. */
const char *tb_html_get_attribute (const xmlNode *node, const char *name);

/* Returns TRUE for an element that it has dealt with, whose text is then left out. */
typedef gboolean (*TbHtmlFunc) (const xmlNode *element, gpointer data);

/* With a line for each paragraph, row and break. @take may be NULL. */
char *tb_html_dup_lines (const xmlNode *node, TbHtmlFunc take, gpointer data);
/* On one line. What is struck out gives way to what replaces it. */
char *tb_html_dup_line (const xmlNode *node);
