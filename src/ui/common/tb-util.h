/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-band-plan.h"

#include <adwaita.h>

#define TB_RESOURCE(path) "/io/github/twinband/Twinband/" path

GSettings *tb_get_settings (void);
TbRegion tb_get_region (void);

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
