/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading the radio into the window, whose tables fill as the rows arrive. */

#include "ui/window/tb-window-private.h"

#include "emulator/tb-demo.h"
#include "model/tb-convert.h"
#include "radio/transfer/tb-plan.h"
#include "radio/transfer/tb-read.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

#define PREVIEW_INTERVAL_MS 100

static gboolean
preview (gpointer data)
{
  TbWindow *self = data;

  tb_document_preview (self->document, self->reading);
  return G_SOURCE_CONTINUE;
}

static void
take_reading (TbWindow *self, TbCodeplug *contents)
{
  g_autoptr (TbCodeplug) before = tb_document_draft (self->document);
  g_autoptr (TbCodeplug) after = tb_keep_extras (contents, before);
  g_autoptr (TbReport) warnings = tb_read_make_warnings (contents);
  const char *tip = tb_radio_take_speed_tip (self->radio);
  guint count = tb_codeplug_count_memories (contents);
  g_autofree char *text = g_strdup_printf (
      ngettext ("Read %u channel from the %s.", "Read %u channels from the %s.", count), count,
      tb_radio_get_model (self->radio)->name);

  if (self->first_reading && g_str_has_prefix (tb_radio_get_port (self->radio), "demo:"))
    tb_demo_add_extras (after);
  /* Save must not put the radio's channels over those of a file without asking. */
  if (!tb_codeplug_equal (before, after))
    tb_document_detach (self->document);
  tb_document_end_preview (self->document, after);
  (self->first_reading ? tb_toast : tb_toast_with_undo) (self, text);
  if (tip != NULL)
    tb_report_add (warnings, TB_NOTE_ADAPTED, TB_NOWHERE, 0, "%s", tip);
  tb_report_present (self, self->document, text, warnings);
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbWindow) self = data;
  g_autoptr (TbCodeplug) contents = g_steal_pointer (&self->reading);
  g_autoptr (GError) error = NULL;

  g_clear_handle_id (&self->preview_id, g_source_remove);
  tb_radio_finish (self->radio, result, &error);
  if (self->closing)
    return;
  if (error == NULL && !self->reading_unwanted)
    {
      take_reading (self, contents);
      return;
    }

  tb_document_end_preview (self->document, NULL);
  if (self->first_reading)
    tb_document_unload (self->document);
  if (error == NULL || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    tb_toast (self, _ ("The read was cancelled. Nothing has changed."));
  else
    tb_alert (self, _ ("Cannot Read the Radio"), error->message);
}

static void
start_reading (TbWindow *self)
{
  if (tb_station_get_state (self->station) != TB_STATION_ONLINE)
    return;
  self->reading = tb_codeplug_new (tb_radio_get_model (self->radio));
  self->reading_unwanted = FALSE;
  self->first_reading = tb_document_get_codeplug (self->document) == NULL;
  if (self->first_reading)
    tb_document_load (self->document, self->reading, NULL, NULL);

  preview (self);
  self->preview_id = g_timeout_add (PREVIEW_INTERVAL_MS, preview, self);
  /* A write will be planned from this read, without another. */
  tb_radio_read_async (self->radio, self->reading, TB_READ_DOUBT_EMPTY,
                       tb_station_get_cancellable (self->station), on_read, g_object_ref (self));
}

void
tb_window_cancel_read (TbWindow *self)
{
  self->reading_unwanted = TRUE;
  if (self->reading != NULL)
    tb_station_cancel (self->station);
}

static gboolean
has_work_at_stake (TbWindow *self)
{
  TbCodeplug *radio = tb_document_get_radio (self->document);
  g_autoptr (TbPlan) plan = NULL;

  if (!tb_document_is_modified (self->document))
    return FALSE;
  if (radio == NULL || tb_codeplug_get_model (radio) != tb_radio_get_model (self->radio))
    return TRUE;
  plan = tb_plan_new (radio, tb_document_get_codeplug (self->document), FALSE);
  return plan->changes->len > 0 || plan->blocked->len > 0;
}

void
tb_window_read (TbWindow *self)
{
  if (has_work_at_stake (self))
    tb_on_response (tb_ask (self, _ ("Replace Your Changes?"),
                            _ ("What the radio holds will replace changes that are neither saved "
                               "nor written. Undo brings them back."),
                            _ ("_Read")),
                    "ok", G_CALLBACK (start_reading), self);
  else
    start_reading (self);
}
