/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-naming.h"

#include "model/tb-error.h"
#include "radio/identity/tb-identity.h"
#include "ui/common/tb-alerts.h"

#include <glib/gi18n.h>

#define MAX_NAME_LENGTH 40

typedef struct
{
  TbWorkspace *space;
  TbNamingDoneFunc done;
  GObject *object;

  char *lookalike;
  GtkEditable *entry;
  GtkCheckButton *is_new;
} Naming;

static Naming *
naming_new (TbWorkspace *space, TbNamingDoneFunc done, gpointer object)
{
  Naming *self = g_rc_box_new (Naming);

  *self = (Naming){ tb_workspace_ref (space), done, g_object_ref (object) };
  return self;
}

static void
naming_clear (gpointer data)
{
  Naming *self = data;

  g_object_unref (self->object);
  tb_workspace_unref (self->space);
  g_free (self->lookalike);
}

static void
naming_unref (gpointer self, GClosure *unused)
{
  g_rc_box_release_full (self, naming_clear);
}

static void
on_named (GObject *radio, GAsyncResult *result, gpointer data)
{
  Naming *self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (TB_RADIO (radio), result, &error);
  if (!self->space->closing && error == NULL)
    self->done (self->object);
  else if (!self->space->closing && error->domain == TB_ERROR)
    tb_alert (self->space->window, _ ("Cannot Name the Radio"), error->message);
  naming_unref (self, NULL);
}

static void
name_radio (Naming *self, const char *name, gboolean is_new)
{
  tb_radio_name_async (self->space->radio, name, is_new,
                       tb_station_get_cancellable (self->space->station), on_named,
                       g_rc_box_acquire (self));
}

static void
on_name_given (Naming *self)
{
  name_radio (self, gtk_editable_get_text (self->entry),
              gtk_check_button_get_active (self->is_new));
}

void
tb_naming_ask_name (TbWorkspace *space, TbNamingDoneFunc done, gpointer object)
{
  Naming *self;
  const char *name;
  AdwMessageDialog *question;
  GtkBox *box;

  g_return_if_fail (space != NULL);
  g_return_if_fail (done != NULL);
  g_return_if_fail (G_IS_OBJECT (object));

  self = naming_new (space, done, object);
  name = tb_identity_get_radio (tb_radio_get_identity (space->radio))->name;
  question = tb_ask (
      space->window, _ ("Name the Radio"),
      _ ("Twinband knows a radio by its channels and call sign, so it reads this one first. "
         "The name is kept on this computer only."),
      _ ("_Name It"));
  box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 12));

  self->entry = g_object_new (GTK_TYPE_ENTRY, "text", name != NULL ? name : "", "max-length",
                              MAX_NAME_LENGTH, "activates-default", TRUE, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Name"), -1);
  self->is_new = g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("This is _another radio"),
                               "use-underline", TRUE, "visible", name != NULL, NULL);
  gtk_box_append (box, GTK_WIDGET (self->entry));
  gtk_box_append (box, GTK_WIDGET (self->is_new));
  adw_message_dialog_set_extra_child (question, GTK_WIDGET (box));
  adw_message_dialog_set_response_appearance (question, "ok", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question, "ok");
  gtk_window_set_focus (GTK_WINDOW (question), GTK_WIDGET (self->entry));
  g_signal_connect_data (question, "response::ok", G_CALLBACK (on_name_given), self, naming_unref,
                         G_CONNECT_SWAPPED);
}

static void
on_which_answered (Naming *self, const char *response)
{
  if (g_str_equal (response, "same"))
    name_radio (self, self->lookalike, FALSE);
  else if (g_str_equal (response, "other"))
    name_radio (self, NULL, TRUE);
  else if (!self->space->closing)
    self->done (self->object);
}

void
tb_naming_ask_which (TbWorkspace *space, TbNamingDoneFunc done, gpointer object)
{
  Naming *self;
  TbIdentity *identity;
  g_autofree char *doubt = NULL;
  AdwMessageDialog *question;

  g_return_if_fail (space != NULL);
  g_return_if_fail (done != NULL);
  g_return_if_fail (G_IS_OBJECT (object));

  self = naming_new (space, done, object);
  identity = tb_radio_get_identity (space->radio);
  doubt = tb_identity_describe_doubt (identity);
  question = tb_alert (space->window, _ ("Is This the Same Radio?"), doubt);

  self->lookalike = g_strdup (tb_identity_get_lookalike (identity)->id);
  adw_message_dialog_set_response_label (question, "cancel", _ ("_Later"));
  adw_message_dialog_add_responses (question, "other", _ ("_Another Radio"), "same",
                                    _ ("The _Same Radio"), NULL);
  g_signal_connect_data (question, "response", G_CALLBACK (on_which_answered), self, naming_unref,
                         G_CONNECT_SWAPPED);
}
