/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The connection to the radio, and what follows from its coming and going. */

#include "ui/window/tb-window-private.h"

#include "formats/tb-import.h"
#include "formats/tb-save.h"
#include "radio/tb-diagnose.h"
#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/dialogs/tb-connect-dialog.h"
#include "ui/window/tb-application.h"
#include "ui/window/tb-write-flow.h"

#include <glib/gi18n.h>

static const char *const side_keys[TB_MAX_SIDES] = { "side-a", "side-b" };

static void
run_after_connecting (TbWindow *self)
{
  TbErrand errand = self->after_connecting;

  self->after_connecting = NULL;
  if (errand != NULL && tb_station_get_state (self->station) == TB_STATION_ONLINE)
    errand (self);
}

static void
write_restoring (TbWindow *self)
{
  g_autoptr (TbCodeplug) codeplug = g_steal_pointer (&self->restoring);

  tb_write_flow_start (self, codeplug, self->restoring_title);
}

static void
write_file (TbWindow *self, const char *path, const char *title)
{
  g_autoptr (GError) error = NULL;

  g_clear_object (&self->restoring);
  self->restoring = tb_import_file (path, NULL, &error);
  self->restoring_title = title;
  self->after_connecting = NULL;
  if (error != NULL)
    tb_alert (self, _ ("Cannot Restore"), error->message);
  else
    tb_window_with_radio (self, write_restoring);
}

void
tb_window_restore (TbWindow *self, const char *path)
{
  write_file (self, path, _ ("Restore the Backup"));
}

static TbJournal *
find_journal (TbWindow *self)
{
  return tb_journal_find (tb_radio_get_model (self->radio), tb_radio_get_port (self->radio));
}

static void
on_journal_answered (TbWindow *self, const char *response)
{
  g_autoptr (TbJournal) journal = find_journal (self);

  if (journal == NULL || g_str_equal (response, "cancel"))
    run_after_connecting (self);
  else if (g_str_equal (response, "finish"))
    write_file (self, journal->finish_path, _ ("Finish the Interrupted Write"));
  else
    write_file (self, journal->undo_path, _ ("Undo the Interrupted Write"));
}

static void
greet_radio (TbWindow *self)
{
  g_autoptr (TbJournal) journal = find_journal (self);
  AdwMessageDialog *question;

  if (journal == NULL)
    {
      run_after_connecting (self);
      return;
    }
  question = tb_alert (self, _ ("A Write Was Interrupted"),
                       _ ("If it was to this radio, the radio may hold only part of it. You will "
                          "see what would change before anything is written."));
  adw_message_dialog_set_response_label (question, "cancel", _ ("_Later"));
  adw_message_dialog_add_responses (question, "undo", _ ("_Undo It…"), "finish", _ ("_Finish It…"),
                                    NULL);
  g_signal_connect_object (question, "response", G_CALLBACK (on_journal_answered), self,
                           G_CONNECT_SWAPPED);
}

void
tb_window_with_radio (TbWindow *self, TbErrand errand)
{
  self->after_connecting = errand;
  if (tb_station_get_state (self->station) == TB_STATION_OFFLINE)
    g_signal_connect_swapped (tb_connect_dialog_present (GTK_WINDOW (self), self->station),
                              "connected", G_CALLBACK (greet_radio), self);
  else
    run_after_connecting (self);
}

static void
on_demo_opened (GObject *station, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbWindow) self = data;
  g_autoptr (GError) error = NULL;

  if (tb_station_open_finish (self->station, result, &error))
    tb_window_read (self);
  else if (!self->closing)
    tb_toast (self, error->message);
}

void
tb_window_try_demo (TbWindow *self, const TbModel *model)
{
  g_autofree char *port = g_strconcat ("demo:", model->id, NULL);

  tb_station_open_async (self->station, &(TbConnectOptions){ port }, on_demo_opened,
                         g_object_ref (self));
}

typedef struct
{
  TbWindow *window;
  GString *transcript;
} Diagnosis;

static void
on_diagnosed (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autofree Diagnosis *diagnosis = data;
  g_autoptr (TbWindow) self = diagnosis->window;
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (diagnosis->transcript);
  g_autofree char *path = tb_diagnosis_dup_path (tb_radio_get_model (self->radio));
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *body = g_strdup_printf (
      _ ("The transcript is in %s. Names, call signs, positions and codes are masked in it."),
      shown);
  gboolean whole = tb_radio_finish (self->radio, result, NULL);
  g_autoptr (GError) error = NULL;

  if (self->closing)
    return;
  if (tb_save_private (path, bytes, &error))
    tb_alert (self, whole ? _ ("Diagnosis Saved") : _ ("Part of the Diagnosis Saved"), body);
  else
    tb_alert (self, _ ("Cannot Save"), error->message);
}

void
tb_window_diagnose (TbWindow *self)
{
  Diagnosis diagnosis = { g_object_ref (self), g_string_new (NULL) };

  tb_radio_diagnose_async (self->radio, diagnosis.transcript,
                           tb_station_get_cancellable (self->station), on_diagnosed,
                           g_memdup2 (&diagnosis, sizeof diagnosis));
}

static void
restore_tuning (TbPanel *panel)
{
  tb_panel_follow (panel);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_autoptr (GVariant) saved = g_settings_get_value (tb_get_settings (), side_keys[side]);

      tb_panel_restore_side (panel, side, saved);
    }
}

static void
remember_tuning (TbPanel *panel)
{
  for (int side = 0; side < TB_MAX_SIDES; side++)
    if (tb_panel_get_state (panel)->sides[side].tuning != NULL)
      g_settings_set_value (tb_get_settings (), side_keys[side], tb_panel_save_side (panel, side));
}

static void
warn_of_debts (TbWindow *self)
{
  g_autofree char *debts = tb_panel_describe_debts (tb_station_get_panel (self->station));

  if (debts != NULL)
    tb_alert (self, _ ("Cable Unplugged"), debts);
}

static void
on_station_changed (TbWindow *self)
{
  TbStationState before = self->last_state;
  TbStationState state = self->last_state = tb_station_get_state (self->station);

  if (before == TB_STATION_ONLINE)
    remember_tuning (tb_station_get_panel (self->station));
  if (state == TB_STATION_ONLINE && before == TB_STATION_CONNECTING
      && g_settings_get_boolean (tb_get_settings (), "restore-tuning"))
    restore_tuning (tb_station_get_panel (self->station));
  if (state == TB_STATION_UNPLUGGED)
    warn_of_debts (self);
  if (state == TB_STATION_ONLINE && before == TB_STATION_UNPLUGGED)
    greet_radio (self);
  tb_window_update_actions (self);
}

static void
on_radio_changed (TbWindow *self)
{
  if (!tb_radio_is_busy (self->radio) && tb_radio_get_contents (self->radio) != NULL
      && tb_radio_get_contents (self->radio) != tb_document_get_radio (self->document))
    tb_document_set_radio (self->document, tb_radio_get_contents (self->radio));
  tb_window_update_actions (self);
}

static void
on_radio_notice (TbWindow *self, const char *text)
{
  if (!self->closing)
    tb_alert (self, _ ("Warning"), text);
}

static void
on_tune (TbWindow *self, const TbPlace *place)
{
  TbPanel *panel = tb_station_get_panel (self->station);
  TbCodeplug *codeplug = tb_document_get_codeplug (self->document);
  g_autofree char *channel = tb_channel_describe (tb_codeplug_get_channel (codeplug, *place));
  g_autofree char *text = g_strdup_printf (_ ("Tuning to %s"), channel);
  g_autoptr (GError) error = NULL;

  if (tb_station_get_state (self->station) != TB_STATION_ONLINE)
    {
      tb_toast (self, _ ("The radio is not connected."));
      return;
    }
  tb_toast (self, text);
  tb_panel_follow (panel);
  if (!tb_panel_tune_to (panel, codeplug, *place, &error))
    tb_toast (self, error->message);
}

static void
update_log (TbWindow *self)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  if (!g_settings_get_boolean (tb_get_settings (), "debug")
      && !tb_application_is_debugging (TB_APPLICATION (application)))
    g_clear_object (&self->log);
  else if (self->log == NULL)
    self->log = tb_log_new (self->radio);
}

void
tb_window_init_radio (TbWindow *self)
{
  g_signal_connect_swapped (self->station, "changed", G_CALLBACK (on_station_changed), self);
  g_signal_connect_swapped (self->radio, "changed", G_CALLBACK (on_radio_changed), self);
  g_signal_connect_object (self->radio, "notice", G_CALLBACK (on_radio_notice), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (self->pages, "tune", G_CALLBACK (on_tune), self);
  g_signal_connect_object (tb_station_get_panel (self->station), "notice", G_CALLBACK (tb_toast),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_get_settings (), "changed::debug", G_CALLBACK (update_log), self,
                           G_CONNECT_SWAPPED);
  update_log (self);
}
