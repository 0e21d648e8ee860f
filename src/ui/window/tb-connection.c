/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-connection.h"

#include "formats/tb-import.h"
#include "formats/tb-save.h"
#include "radio/identity/tb-identity.h"
#include "radio/tb-diagnose.h"
#include "radio/tnc/tb-tnc.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/compare/tb-compare-with.h"
#include "ui/dialogs/tb-connect-dialog.h"
#include "ui/window/tb-naming.h"
#include "ui/window/tb-next-radio.h"
#include "ui/window/tb-write-flow.h"

#include <glib/gi18n.h>

static const char *const side_keys[TB_MAX_SIDES] = { "side-a", "side-b" };

typedef void (*Request) (TbConnection *self);

struct _TbConnection
{
  GObject parent_instance;

  TbWorkspace *space;
  TbReading *reading;
  TbStationState last_state;
  Request after_connecting;

  /* A backup that waits for a radio */
  TbCodeplug *restoring;
  char *restoring_path;
  const char *restoring_title;

  char *asked_about_id; /* of the radio whose journal was last mentioned, or that was asked about */
};

G_DEFINE_FINAL_TYPE (TbConnection, tb_connection, G_TYPE_OBJECT)

static void with_radio (TbConnection *self, Request request);

static void
run_after_connecting (TbConnection *self)
{
  Request request = self->after_connecting;

  self->after_connecting = NULL;
  if (request != NULL && tb_station_get_state (self->space->station) == TB_STATION_ONLINE)
    request (self);
}

static void
write_restoring (TbConnection *self)
{
  g_autoptr (TbCodeplug) codeplug = g_steal_pointer (&self->restoring);

  tb_write_flow_start (self->space, codeplug, self->restoring_path, self->restoring_title);
}

static void
write_file (TbConnection *self, const char *path, const char *title)
{
  g_autoptr (GError) error = NULL;

  g_clear_object (&self->restoring);
  self->restoring = tb_import_file (path, NULL, &error);
  g_free (self->restoring_path);
  self->restoring_path = g_strdup (path);
  self->restoring_title = title;
  self->after_connecting = NULL;
  if (error != NULL)
    tb_alert (self->space->window, _ ("Cannot Restore"), error->message);
  else
    with_radio (self, write_restoring);
}

void
tb_connection_restore (TbConnection *self, const char *path)
{
  g_return_if_fail (TB_IS_CONNECTION (self));
  g_return_if_fail (path != NULL);

  write_file (self, path, _ ("Restore the Backup"));
}

static TbJournal *
find_journal (TbConnection *self)
{
  return tb_identity_load_journal (tb_radio_get_identity (self->space->radio));
}

static void
on_journal_answered (TbConnection *self, const char *response)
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
offer_journal (TbConnection *self)
{
  g_autoptr (TbJournal) journal = find_journal (self);
  AdwMessageDialog *question;

  if (journal == NULL)
    {
      run_after_connecting (self);
      return;
    }
  question = tb_alert (self->space->window, _ ("A Write Was Interrupted"),
                       _ ("This radio may hold only part of the last write. You will see what "
                          "would change before anything is written."));
  adw_message_dialog_set_response_label (question, "cancel", _ ("_Later"));
  adw_message_dialog_add_responses (question, "undo", _ ("_Undo It…"), "finish", _ ("_Finish It…"),
                                    NULL);
  g_signal_connect_object (question, "response", G_CALLBACK (on_journal_answered), self,
                           G_CONNECT_SWAPPED);
}

/* The id of the radio that there is something to say about, or NULL. */
static const char *
find_id_to_ask_about (TbConnection *self)
{
  TbKnownRadio *lookalike = tb_identity_get_lookalike (tb_radio_get_identity (self->space->radio));
  g_autoptr (TbJournal) journal = find_journal (self);

  if (lookalike != NULL)
    return lookalike->id;
  return journal != NULL ? tb_radio_get_id (self->space->radio) : NULL;
}

static void
ask_about_radio (TbConnection *self)
{
  g_free (self->asked_about_id);
  self->asked_about_id = g_strdup (find_id_to_ask_about (self));
  if (tb_identity_get_lookalike (tb_radio_get_identity (self->space->radio)) != NULL)
    tb_naming_ask_which (self->space, (TbNamingDoneFunc) offer_journal, self);
  else
    offer_journal (self);
}

/* A whole read can show more than connecting did. */
static void
on_recognised (TbConnection *self)
{
  const char *id = find_id_to_ask_about (self);

  if (id != NULL && g_strcmp0 (id, self->asked_about_id) != 0 && !self->space->closing)
    ask_about_radio (self);
}

/* @request may be NULL. */
static void
with_radio (TbConnection *self, Request request)
{
  self->after_connecting = request;
  if (tb_station_get_state (self->space->station) == TB_STATION_OFFLINE)
    g_signal_connect_object (tb_connect_dialog_present (self->space->window, self->space->station),
                             "connected", G_CALLBACK (ask_about_radio), self, G_CONNECT_SWAPPED);
  else
    run_after_connecting (self);
}

static void
on_demo_opened (GObject *station, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbConnection) self = data;
  g_autoptr (GError) error = NULL;

  if (tb_station_open_finish (self->space->station, result, &error))
    tb_reading_start (self->reading);
  else if (!self->space->closing)
    tb_toast (self->space->window, error->message);
}

void
tb_connection_try_demo (TbConnection *self, const TbRadioModel *model)
{
  g_autofree char *port = NULL;

  g_return_if_fail (TB_IS_CONNECTION (self));
  g_return_if_fail (model != NULL);

  port = g_strconcat ("demo:", model->id, NULL);
  tb_station_open_async (self->space->station, &(TbConnectOptions){ port }, on_demo_opened,
                         g_object_ref (self));
}

typedef struct
{
  TbConnection *connection;
  GString *transcript;
} Diagnosis;

static void
on_diagnosed (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autofree Diagnosis *diagnosis = data;
  g_autoptr (TbConnection) self = diagnosis->connection;
  g_autoptr (GBytes) bytes = g_string_free_to_bytes (diagnosis->transcript);
  g_autofree char *path = tb_diagnosis_dup_path (tb_radio_get_model (self->space->radio));
  g_autofree char *shown = g_filename_display_name (path);
  g_autofree char *body = g_strdup_printf (
      _ ("The transcript is in %s. Names, call signs, positions and codes are masked in it."),
      shown);
  gboolean whole = tb_radio_finish (self->space->radio, result, NULL);
  g_autoptr (GError) error = NULL;

  if (self->space->closing)
    return;
  if (tb_save_private (path, bytes, &error))
    tb_alert (self->space->window,
              whole ? _ ("Diagnosis Saved") : _ ("Part of the Diagnosis Saved"), body);
  else
    tb_alert (self->space->window, _ ("Cannot Save"), error->message);
}

static void
diagnose (TbConnection *self)
{
  Diagnosis diagnosis = { g_object_ref (self), g_string_new (NULL) };

  tb_radio_diagnose_async (self->space->radio, diagnosis.transcript,
                           tb_station_get_cancellable (self->space->station), on_diagnosed,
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
  if (g_settings_get_boolean (tb_get_settings (), "restore-tuning"))
    tb_radio_remember (tb_panel_get_radio (panel));
  for (int side = 0; side < TB_MAX_SIDES; side++)
    if (tb_panel_get_state (panel)->sides[side].tuning != NULL)
      g_settings_set_value (tb_get_settings (), side_keys[side], tb_panel_save_side (panel, side));
}

static void
warn_of_debts (TbConnection *self)
{
  g_autofree char *debts = tb_panel_describe_debts (tb_station_get_panel (self->space->station));

  if (debts != NULL)
    tb_alert (self->space->window, _ ("Cable Unplugged"), debts);
}

static void
offer_to_restore_kiss (TbConnection *self)
{
  AdwMessageDialog *question =
      tb_alert (self->space->window, _ ("KISS Mode Has Ended"),
                _ ("The TNC was in KISS mode, which connecting has ended."));

  adw_message_dialog_add_response (question, "ok", _ ("_Restore It on Disconnecting"));
  tb_on_response (question, "ok", G_CALLBACK (tb_radio_restore_kiss_on_leaving),
                  self->space->radio);
}

static void
on_station_changed (TbConnection *self)
{
  TbStationState before = self->last_state;
  TbStationState state = tb_station_get_state (self->space->station);
  gboolean came_online = state == TB_STATION_ONLINE && before != TB_STATION_ONLINE;
  gboolean is_new_connection = came_online && before == TB_STATION_CONNECTING;

  self->last_state = state;
  if (before == TB_STATION_ONLINE)
    remember_tuning (tb_station_get_panel (self->space->station));
  if (is_new_connection && g_settings_get_boolean (tb_get_settings (), "restore-tuning"))
    restore_tuning (tb_station_get_panel (self->space->station));
  if (came_online && tb_radio_has_ended_kiss (self->space->radio))
    offer_to_restore_kiss (self);
  if (state == TB_STATION_UNPLUGGED)
    warn_of_debts (self);
  if (came_online && before == TB_STATION_UNPLUGGED)
    ask_about_radio (self);
}

static void
on_radio_changed (TbConnection *self)
{
  TbCodeplug *contents;

  if (tb_radio_is_busy (self->space->radio))
    return;
  contents = tb_radio_get_contents (self->space->radio);
  if (contents != NULL && contents != tb_document_get_radio (self->space->document))
    tb_document_set_radio (self->space->document, contents);
}

static void
on_radio_notice (TbConnection *self, const char *text)
{
  if (!self->space->closing)
    tb_alert (self->space->window, _ ("Warning"), text);
}

void
tb_connection_tune (TbConnection *self, const TbPlace *place)
{
  TbPanel *panel;
  TbCodeplug *codeplug;
  g_autofree char *channel = NULL;
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;

  g_return_if_fail (TB_IS_CONNECTION (self));
  g_return_if_fail (place != NULL);

  panel = tb_station_get_panel (self->space->station);
  codeplug = tb_document_get_codeplug (self->space->document);
  channel = tb_channel_describe (tb_codeplug_get_channel (codeplug, *place));
  text = g_strdup_printf (_ ("Tuning to %s"), channel);

  if (tb_station_get_state (self->space->station) != TB_STATION_ONLINE)
    {
      tb_toast (self->space->window, _ ("The radio is not connected."));
      return;
    }
  tb_toast (self->space->window, text);
  tb_panel_follow (panel);
  if (!tb_panel_tune_to (panel, codeplug, *place, &error))
    tb_toast (self->space->window, error->message);
}

static void
read_radio (TbConnection *self)
{
  tb_reading_start (self->reading);
}

static void
write_document (TbConnection *self)
{
  tb_write_flow_start (self->space, NULL, NULL, NULL);
}

static void
compare_radio (TbConnection *self)
{
  tb_compare_with_radio (self->space);
}

void
tb_connection_compare (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, compare_radio);
}

static void
name_radio (TbConnection *self)
{
  tb_naming_ask_name (self->space, (TbNamingDoneFunc) on_recognised, self);
}

void
tb_connection_name (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, name_radio);
}

void
tb_connection_connect (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, tb_document_get_codeplug (self->space->document) == NULL ? read_radio : NULL);
}

void
tb_connection_read (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, read_radio);
}

void
tb_connection_write (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, write_document);
}

static void
repeat_write (TbConnection *self)
{
  tb_write_flow_repeat (self->space);
}

static void
on_next_radio (TbConnection *self)
{
  self->after_connecting = repeat_write;
  ask_about_radio (self);
}

void
tb_connection_write_next (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  tb_next_radio_await (self->space, (TbNextRadioFunc) on_next_radio, self);
}

void
tb_connection_diagnose (TbConnection *self)
{
  g_return_if_fail (TB_IS_CONNECTION (self));

  with_radio (self, diagnose);
}

static void
tb_connection_finalize (GObject *object)
{
  TbConnection *self = TB_CONNECTION (object);

  g_clear_object (&self->restoring);
  g_free (self->restoring_path);
  g_free (self->asked_about_id);
  g_object_unref (self->reading);
  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_connection_parent_class)->finalize (object);
}

static void
tb_connection_class_init (TbConnectionClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_connection_finalize;
}

static void
tb_connection_init (TbConnection *self)
{
}

TbConnection *
tb_connection_new (TbWorkspace *space, TbReading *reading)
{
  TbConnection *self;

  g_return_val_if_fail (space != NULL, NULL);
  g_return_val_if_fail (TB_IS_READING (reading), NULL);

  self = g_object_new (TB_TYPE_CONNECTION, NULL);
  self->space = tb_workspace_ref (space);
  self->reading = g_object_ref (reading);
  g_signal_connect_object (space->station, "changed", G_CALLBACK (on_station_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (space->radio, "changed", G_CALLBACK (on_radio_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (space->radio, "recognised", G_CALLBACK (on_recognised), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (space->radio, "notice", G_CALLBACK (on_radio_notice), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_station_get_panel (space->station), "notice", G_CALLBACK (tb_toast),
                           space->window, G_CONNECT_SWAPPED);
  return self;
}
