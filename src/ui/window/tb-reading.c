/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-reading.h"

#include "emulator/tb-demo.h"
#include "model/check/tb-convert.h"
#include "radio/transfer/tb-plan.h"
#include "radio/transfer/tb-read.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

#define PREVIEW_INTERVAL_MS 100

struct _TbReading
{
  GObject parent_instance;

  TbWorkspace *space;
  TbCodeplug *contents; /* NULL between reads */
  gboolean is_first;    /* the document was empty */
  gboolean cancelled;
  guint preview_id;
};

G_DEFINE_FINAL_TYPE (TbReading, tb_reading, G_TYPE_OBJECT)

static gboolean
preview (gpointer data)
{
  TbReading *self = data;

  tb_document_preview (self->space->document, self->contents);
  return G_SOURCE_CONTINUE;
}

static void
take_reading (TbReading *self, TbCodeplug *contents)
{
  g_autoptr (TbCodeplug) before = tb_document_draft (self->space->document);
  g_autoptr (TbCodeplug) after = tb_keep_extras (contents, before);
  g_autoptr (TbReport) warnings = tb_read_make_warnings (contents);
  const char *tip = tb_radio_take_speed_tip (self->space->radio);
  guint count = tb_codeplug_count_memories (contents);
  g_autofree char *text = g_strdup_printf (
      ngettext ("Read %u channel from the %s.", "Read %u channels from the %s.", count), count,
      tb_radio_get_model (self->space->radio)->name);
  g_autofree char *with_tip = g_strjoin ("\n", text, tip, NULL);

  if (self->is_first && g_str_has_prefix (tb_radio_get_port (self->space->radio), "demo:"))
    tb_demo_add_extras (after);
  /* Save must not put the radio's channels over those of a file without asking. */
  if (!tb_codeplug_equal (before, after))
    tb_document_detach (self->space->document);
  tb_document_end_preview (self->space->document, after);
  (self->is_first ? tb_toast : tb_toast_with_undo) (self->space->window, with_tip);
  tb_report_present (self->space->window, self->space->document, text, warnings);
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbReading) self = data;
  g_autoptr (TbCodeplug) contents = g_steal_pointer (&self->contents);
  g_autoptr (GError) error = NULL;

  g_clear_handle_id (&self->preview_id, g_source_remove);
  tb_radio_finish (self->space->radio, result, &error);
  if (self->space->closing)
    return;
  if (error == NULL && !self->cancelled)
    {
      take_reading (self, contents);
      return;
    }

  tb_document_end_preview (self->space->document, NULL);
  if (self->is_first)
    tb_document_unload (self->space->document);
  if (error == NULL || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    tb_toast (self->space->window, _ ("The read was cancelled. Nothing has changed."));
  else
    tb_alert (self->space->window, _ ("Cannot Read the Radio"), error->message);
}

static void
start_reading (TbReading *self)
{
  if (tb_station_get_state (self->space->station) != TB_STATION_ONLINE)
    return;
  self->contents = tb_codeplug_new (tb_radio_get_model (self->space->radio));
  self->cancelled = FALSE;
  self->is_first = tb_document_get_codeplug (self->space->document) == NULL;
  if (self->is_first)
    tb_document_load (self->space->document, self->contents, NULL, NULL);

  preview (self);
  self->preview_id = g_timeout_add (PREVIEW_INTERVAL_MS, preview, self);
  /* A write will be planned from this read, without another. */
  tb_radio_read_async (self->space->radio, self->contents, TB_READ_DOUBT_EMPTY,
                       tb_station_get_cancellable (self->space->station), on_read,
                       g_object_ref (self));
}

void
tb_reading_cancel (TbReading *self)
{
  g_return_if_fail (TB_IS_READING (self));

  self->cancelled = TRUE;
  if (self->contents != NULL)
    tb_station_cancel (self->space->station);
}

static gboolean
would_replace_changes (TbReading *self)
{
  TbCodeplug *radio = tb_document_get_radio (self->space->document);
  g_autoptr (TbPlan) plan = NULL;

  if (!tb_document_is_modified (self->space->document))
    return FALSE;
  if (radio == NULL || tb_codeplug_get_model (radio) != tb_radio_get_model (self->space->radio))
    return TRUE;
  plan = tb_plan_new (radio, tb_document_get_codeplug (self->space->document), FALSE);
  return plan->changes->len > 0 || plan->blocked->len > 0;
}

void
tb_reading_start (TbReading *self)
{
  g_return_if_fail (TB_IS_READING (self));

  if (would_replace_changes (self))
    tb_on_response (tb_ask (self->space->window, _ ("Replace Your Changes?"),
                            _ ("What the radio holds will replace changes that are neither saved "
                               "nor written. Undo brings them back."),
                            _ ("_Read")),
                    "ok", G_CALLBACK (start_reading), self);
  else
    start_reading (self);
}

gboolean
tb_reading_is_under_way (TbReading *self)
{
  g_return_val_if_fail (TB_IS_READING (self), FALSE);

  return self->contents != NULL;
}

static void
tb_reading_finalize (GObject *object)
{
  TbReading *self = TB_READING (object);

  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_reading_parent_class)->finalize (object);
}

static void
tb_reading_class_init (TbReadingClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_reading_finalize;
}

static void
tb_reading_init (TbReading *self)
{
}

TbReading *
tb_reading_new (TbWorkspace *space)
{
  TbReading *self;

  g_return_val_if_fail (space != NULL, NULL);

  self = g_object_new (TB_TYPE_READING, NULL);
  self->space = tb_workspace_ref (space);
  return self;
}
