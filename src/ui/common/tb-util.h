/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-band-plan.h"
#include "model/tb-setting.h"

#include <adwaita.h>

#define TB_RESOURCE(path) "/io/github/twinband/Twinband/" path

GSettings *tb_get_settings (void);
TbRegion tb_get_region (void);

/* GTK 4.8 loses track of an entry that has the focus as it becomes insensitive. */
void tb_set_sensitive (GtkWidget *widget, gboolean sensitive);
void tb_set_css_class (GtkWidget *widget, const char *name, gboolean set);
/* The name that a screen reader gives. */
void tb_set_accessible_label (gpointer widget, const char *label);
void tb_enable_action (gpointer action_map, const char *name, gboolean enabled);

/* These take plain text, and find their window from any widget in it. */
void tb_toast (gpointer widget, const char *text);
void tb_toast_with_undo (gpointer widget, const char *text);
AdwMessageDialog *tb_alert (gpointer widget, const char *heading, const char *body);
/* Its responses are "cancel", which is the default, and "ok", which reads @verb. */
AdwMessageDialog *tb_ask (gpointer widget, const char *heading, const char *body, const char *verb);
/* The same for a value that makes the radio transmit, or locks it. */
AdwMessageDialog *tb_ask_about_setting (gpointer widget, const TbSetting *setting,
                                        const char *value);

/* Runs @func (@object) when @dialog gets @response, unless @object is gone. */
void tb_on_response (AdwMessageDialog *dialog, const char *response, GCallback func,
                     gpointer object);

/* Runs @refresh (@widget, @source) when @widget comes into view, and at each ::changed of @source
 * while it is in view. @source must outlive it. */
void tb_refresh_while_shown (gpointer widget, gpointer source, GCallback refresh);

void tb_clear_list (GtkListBox *list);
/* For a list view whose rows take their text from elsewhere: makes it bind @count of them anew. */
void tb_reset_rows (GtkStringList *rows, guint count);
void tb_close_on_escape (GtkWidgetClass *window_class);
/* For plain text that may be long. */
GtkWidget *tb_label_new (const char *text, const char *css_class);
