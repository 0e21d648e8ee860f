/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* Small things that many widgets need and GTK does not offer. */

#define TB_RESOURCE(path) "/io/github/twinband/Twinband/" path

/* GTK 4.8 loses track of an entry that has the focus as it becomes insensitive. */
void tb_set_sensitive (GtkWidget *widget, gboolean sensitive);
void tb_set_css_class (GtkWidget *widget, const char *name, gboolean set);
/* The name that a screen reader gives. */
void tb_set_accessible_label (gpointer widget, const char *label);
void tb_enable_action (gpointer action_map, const char *name, gboolean enabled);

/* Runs @refresh (@widget, @source) when @widget comes into view, and at each ::changed of @source
 * while it is in view. @source must outlive it. */
void tb_refresh_while_shown (gpointer widget, gpointer source, GCallback refresh);

void tb_clear_list (GtkListBox *list);
/* For a list view whose rows take their text from elsewhere: makes it bind @count of them anew. */
void tb_reset_rows (GtkStringList *rows, guint count);
void tb_close_on_escape (GtkWidgetClass *window_class);
/* For plain text that may be long. */
GtkWidget *tb_label_new (const char *text, const char *css_class);
