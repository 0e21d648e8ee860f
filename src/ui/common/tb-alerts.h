/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* Toasts, alerts and questions. They take plain text, and find their window from any widget in it.
 * A dialog shows itself, and is borrowed until it is answered. */

void tb_toast (gpointer widget, const char *text);
void tb_toast_with_undo (gpointer widget, const char *text);
AdwMessageDialog *tb_alert (gpointer widget, const char *heading, const char *body);
/* Its responses are "cancel", which is the default, and "ok", which reads @verb. */
AdwMessageDialog *tb_ask (gpointer widget, const char *heading, const char *body, const char *verb);

/* Runs @func (@object) when @dialog gets @response, unless @object is gone. */
void tb_on_response (AdwMessageDialog *dialog, const char *response, GCallback func,
                     gpointer object);
