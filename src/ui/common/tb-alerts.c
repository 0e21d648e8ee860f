/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-alerts.h"

#include <glib/gi18n.h>

void
tb_toast (gpointer widget, const char *text)
{
  gtk_widget_activate_action (widget, "win.toast", "(sb)", text, FALSE);
}

void
tb_toast_with_undo (gpointer widget, const char *text)
{
  gtk_widget_activate_action (widget, "win.toast", "(sb)", text, TRUE);
}

static gboolean
show_dialog (gpointer dialog)
{
  if (gtk_window_get_transient_for (dialog) != NULL)
    gtk_window_present (dialog);
  return G_SOURCE_REMOVE;
}

/* libadwaita 1.7 measures its one-line heading at widths that cannot hold it, and GTK warns. That
 * heading is shown only where it fits, so the ellipsis never appears. */
static void
let_heading_shrink (AdwMessageDialog *dialog)
{
  GObject *label =
      gtk_widget_get_template_child (GTK_WIDGET (dialog), ADW_TYPE_MESSAGE_DIALOG, "heading_label");

  if (!GTK_IS_LABEL (label) || gtk_label_get_wrap (GTK_LABEL (label)))
    return;
  gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
  gtk_widget_set_size_request (gtk_widget_get_parent (GTK_WIDGET (label)), 100, -1);
}

static AdwMessageDialog *
present (gpointer widget, const char *heading, const char *body, const char *way_out)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, body));

  let_heading_shrink (dialog);
  adw_message_dialog_add_response (dialog, "cancel", way_out);
  adw_message_dialog_set_default_response (dialog, "cancel");
  adw_message_dialog_set_close_response (dialog, "cancel");
  /* Once the caller has added its buttons, so that it opens at its final size. */
  g_idle_add_full (G_PRIORITY_HIGH, show_dialog, g_object_ref (dialog), g_object_unref);
  return dialog;
}

AdwMessageDialog *
tb_alert (gpointer widget, const char *heading, const char *body)
{
  return present (widget, heading, body, _ ("_Close"));
}

AdwMessageDialog *
tb_ask (gpointer widget, const char *heading, const char *body, const char *verb)
{
  AdwMessageDialog *dialog = present (widget, heading, body, _ ("_Cancel"));

  adw_message_dialog_add_response (dialog, "ok", verb);
  adw_message_dialog_set_response_appearance (dialog, "ok", ADW_RESPONSE_DESTRUCTIVE);
  return dialog;
}

void
tb_on_response (AdwMessageDialog *dialog, const char *response, GCallback func, gpointer object)
{
  g_autofree char *signal = NULL;

  g_return_if_fail (ADW_IS_MESSAGE_DIALOG (dialog));
  g_return_if_fail (response != NULL);
  g_return_if_fail (func != NULL);
  g_return_if_fail (G_IS_OBJECT (object));

  signal = g_strconcat ("response::", response, NULL);
  g_signal_connect_object (dialog, signal, func, object, G_CONNECT_SWAPPED);
}
