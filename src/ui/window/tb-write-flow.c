/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-write-flow.h"

#include "model/tb-error.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-arming-question.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

/* Each dialog and each job holds a reference. */
typedef struct
{
  TbWorkspace *space;
  GtkWindow *window;
  TbRadio *radio;
  TbCodeplug *wanted;
  char *title;
  char *path; /* of @wanted, if it is from a file */
  gboolean keep_others;
  char *warning; /* why it is planned again */
  TbCodeplug *current;
  TbPlan *plan;
  TbOutcome *outcome;
  TbListDialog *dialog;
  guint next_held;
} Flow;

static void
flow_clear (gpointer data)
{
  Flow *self = data;

  g_object_unref (self->window);
  tb_workspace_unref (self->space);
  g_clear_object (&self->wanted);
  g_free (self->title);
  g_free (self->path);
  g_free (self->warning);
  g_clear_object (&self->current);
  g_clear_pointer (&self->plan, tb_plan_unref);
  g_clear_pointer (&self->outcome, tb_outcome_unref);
}

static void
flow_unref (Flow *self)
{
  g_rc_box_release_full (self, flow_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Flow, flow_unref)

static void
release_closure (gpointer self, GClosure *closure)
{
  flow_unref (self);
}

static void
on (gpointer dialog, const char *signal, void (*step) (Flow *self), Flow *self)
{
  g_signal_connect_data (dialog, signal, G_CALLBACK (step), g_rc_box_acquire (self),
                         release_closure, G_CONNECT_SWAPPED);
}

/* The settings that are confirmed one by one */

static void offer_next_held (Flow *self);
static TbCodeplug *get_wanted (Flow *self);

static const TbSetting *
get_held (Flow *self)
{
  return tb_radio_model_get_settings (tb_codeplug_get_model (self->plan->held))
      ->pdata[self->next_held - 1];
}

static void
on_held_set (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (Flow) self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (self->radio, result, &error);
  if (self->space->closing)
    return;
  tb_toast (self->window, error != NULL ? error->message : _ ("Set on the radio"));
  offer_next_held (self);
}

static void
set_held (Flow *self)
{
  tb_radio_set_async (self->radio, get_held (self),
                      tb_codeplug_get_value (self->plan->held, get_held (self)), on_held_set,
                      g_rc_box_acquire (self));
}

static void
offer_next_held (Flow *self)
{
  while (self->next_held++
         < tb_radio_model_get_settings (tb_codeplug_get_model (self->plan->held))->len)
    {
      const char *value = tb_codeplug_get_value (self->plan->held, get_held (self));
      AdwMessageDialog *question =
          value != NULL ? tb_ask_about_setting (self->window, self->space->station,
                                                get_wanted (self), get_held (self), value)
                        : NULL;

      if (question != NULL)
        {
          on (question, "response::ok", set_held, self);
          on (question, "response::cancel", offer_next_held, self);
          return;
        }
    }
}

/* What came of it */

static void prepare (Flow *self);
static void present_plan (Flow *self);

static void
plan_lockout (Flow *self)
{
  g_autoptr (TbCodeplug) wanted = tb_outcome_lock_out_survivors (self->outcome);

  tb_write_flow_start (self->space, wanted, NULL, _ ("Lock Out the Channels That Stay"));
}

static void
report_failure (Flow *self, const GError *error)
{
  g_autoptr (TbReport) report = tb_outcome_make_report (self->outcome, TRUE);
  gboolean cancelled = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  gboolean survivors = tb_outcome_count (self->outcome, TB_FATE_NOT_ERASED) > 0;
  g_autofree char *summary =
      g_strjoin (" ", cancelled ? _ ("The write was cancelled.") : error->message,
                 _ ("Write again to finish, or restore the backup to undo."), NULL);
  const char *verb = survivors ? _ ("_Lock Them Out…") : _ ("_Write Again…");
  TbListDialog *dialog =
      tb_list_dialog_new (self->window, self->space->document, _ ("The Write Is Not Complete"),
                          tb_radio_is_connected (self->radio) ? verb : NULL);

  tb_list_dialog_set_summary (dialog, summary);
  on (dialog, "accepted", survivors ? plan_lockout : prepare, self);
  tb_list_dialog_present_report (dialog, report);
}

static void
report_success (Flow *self)
{
  g_autoptr (TbReport) report = tb_outcome_make_report (self->outcome, FALSE);
  g_autofree char *text = tb_outcome_summarize (self->outcome);

  tb_toast (self->window, text);
  if (self->outcome->results->len > self->plan->changes->len)
    tb_report_present (self->window, self->space->document, text, report);
  offer_next_held (self);
}

static void
on_written (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (Flow) self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (self->radio, result, &error);
  if (self->space->closing)
    return;
  if (error == NULL)
    report_success (self);
  else if (g_error_matches (error, TB_ERROR, TB_ERROR_RADIO_CHANGED))
    {
      g_free (self->warning);
      self->warning = g_strdup (error->message);
      prepare (self);
    }
  else if (self->outcome->backups->len > 0)
    report_failure (self, error);
  else
    tb_alert (self->window, _ ("Nothing Was Written"),
              error->domain == TB_ERROR ? error->message : NULL);
}

static void
carry_out (Flow *self)
{
  g_clear_pointer (&self->outcome, tb_outcome_unref);
  self->outcome = tb_outcome_new (self->plan);
  tb_radio_write_async (self->radio, self->outcome, FALSE,
                        tb_station_get_cancellable (self->space->station), on_written,
                        g_rc_box_acquire (self));
}

/* The plan */

static void
on_plan_accepted (Flow *self)
{
  if (self->plan->changes->len == 0)
    offer_next_held (self);
  else if (tb_plan_empties_radio (self->plan))
    on (tb_ask (self->window, _ ("Erase Every Channel?"),
                _ ("The radio will be left with no channels. A backup is saved first."),
                _ ("_Erase All")),
        "response::ok", carry_out, self);
  else
    carry_out (self);
}

/* The window's own is taken as late as can be, since it may be edited while the radio is read. */
static TbCodeplug *
get_wanted (Flow *self)
{
  return self->wanted != NULL ? self->wanted : tb_document_get_codeplug (self->space->document);
}

static void
make_plan (Flow *self)
{
  TbLineList *lines = tb_list_dialog_get_lines (self->dialog);
  g_autoptr (TbCodeplug) nothing = tb_codeplug_new (tb_codeplug_get_model (self->current));
  g_autoptr (GString) summary = g_string_new (self->warning);
  g_autofree char *counts = NULL;
  g_autofree char *foreign =
      self->path != NULL
          ? tb_identity_describe_foreign_backup (tb_radio_get_identity (self->radio), self->path)
          : NULL;
  TbPlan *plan =
      tb_radio_plan (self->radio, self->current, get_wanted (self), NULL, self->keep_others);

  g_clear_pointer (&self->plan, tb_plan_unref);
  self->plan = plan;
  self->next_held = 0;

  counts = tb_plan_summarize (plan);
  if (foreign != NULL)
    g_string_append_printf (summary, "%s%s", summary->len > 0 ? "\n" : "", foreign);
  g_string_append (summary, summary->len > 0 ? "\n" : "");
  if (plan->changes->len > 0)
    g_string_append_printf (summary, _ ("%s. A backup is saved first."), counts);
  else
    g_string_append (summary, counts);
  if (plan->blocked->len > 0)
    {
      g_string_append_c (summary, ' ');
      g_string_append_printf (summary,
                              ngettext ("%u item cannot be written, and comes first below.",
                                        "%u items cannot be written, and come first below.",
                                        plan->blocked->len),
                              plan->blocked->len);
    }
  tb_list_dialog_set_summary (self->dialog, summary->str);
  tb_list_dialog_set_acceptable (self->dialog, plan->changes->len > 0
                                                   || !tb_codeplug_equal (plan->held, nothing));

  tb_line_list_begin (lines);
  tb_line_list_add_report (lines, plan->blocked, NULL);
  tb_line_list_add_changes (lines, plan->changes);
  tb_line_list_add_report (lines, plan->adapted, NULL);
  tb_line_list_end (lines);
}

static void
toggle_keep_others (Flow *self)
{
  self->keep_others = !self->keep_others;
  make_plan (self);
}

static void read_radio (Flow *self);

static void
read_again (Flow *self)
{
  g_autoptr (Flow) kept = g_rc_box_acquire (self);

  gtk_window_destroy (GTK_WINDOW (kept->dialog));
  read_radio (kept);
}

static void
offer_to_read_again (Flow *self)
{
  GtkWidget *button = gtk_button_new_with_mnemonic (_ ("Read the Radio _Again"));

  gtk_widget_set_tooltip_text (button, _ ("This plan comes from the last read. Read again if "
                                          "channels were stored on the radio since."));
  tb_list_dialog_add_option (self->dialog, button);
  on (button, "clicked", read_again, self);
}

static void
present_plan (Flow *self)
{
  g_autofree char *radio = tb_identity_dup_title (tb_radio_get_identity (self->radio));
  g_autofree char *title = self->title != NULL ? g_strdup_printf (_ ("%s: %s"), self->title, radio)
                                               : g_strdup_printf (_ ("Write to the %s"), radio);
  GtkWidget *keep =
      g_object_new (GTK_TYPE_CHECK_BUTTON, "label", _ ("_Keep the radio’s other channels"),
                    "use-underline", TRUE, "active", self->keep_others, NULL);

  self->dialog = tb_list_dialog_new (self->window, self->space->document, title, _ ("_Write"));
  tb_list_dialog_add_option (self->dialog, keep);
  on (keep, "toggled", toggle_keep_others, self);
  on (self->dialog, "accepted", on_plan_accepted, self);
  make_plan (self);
  /* The radio has turned out to hold a whole backup, or the whole of an interrupted write. */
  if (self->wanted != NULL)
    tb_radio_accept_as_written (self->radio, self->plan);
  gtk_window_present (GTK_WINDOW (self->dialog));
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (Flow) self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (self->radio, result, &error);
  if (self->space->closing || g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  if (error != NULL)
    tb_alert (self->window, _ ("Cannot Read the Radio"), error->message);
  else if (self->path != NULL
           && !tb_identity_check_journal_file (tb_radio_get_identity (self->radio), self->path,
                                               &error))
    tb_alert (self->window, _ ("Cannot Restore"), error->message);
  else
    {
      tb_workspace_finish_editing (self->space);
      present_plan (self);
    }
}

static void
read_radio (Flow *self)
{
  g_clear_object (&self->current);
  self->current = tb_codeplug_new (tb_radio_get_model (self->radio));
  tb_radio_read_async (self->radio, self->current, TB_READ_DOUBT_EMPTY,
                       tb_station_get_cancellable (self->space->station), on_read,
                       g_rc_box_acquire (self));
}

/* An earlier read will do for a few edits, since the write looks at their slots again. It will not
 * do for restoring, nor for saying that there is nothing to change. */
static void
prepare (Flow *self)
{
  TbCodeplug *known = self->wanted == NULL ? tb_radio_get_contents (self->radio) : NULL;
  g_autoptr (TbPlan) plan =
      known != NULL ? tb_plan_new (known, get_wanted (self), self->keep_others) : NULL;

  if (plan == NULL || plan->changes->len == 0)
    {
      read_radio (self);
      return;
    }
  g_set_object (&self->current, plan->current);
  present_plan (self);
  offer_to_read_again (self);
}

void
tb_write_flow_start (TbWorkspace *space, TbCodeplug *codeplug, const char *path, const char *title)
{
  g_autoptr (Flow) self = g_rc_box_new0 (Flow);

  self->space = tb_workspace_ref (space);
  self->window = g_object_ref (space->window);
  self->radio = space->radio;
  g_set_object (&self->wanted, codeplug);
  self->title = g_strdup (title);
  self->path = g_strdup (path);
  prepare (self);
}
