/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-write-flow.h"

#include "model/tb-error.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-arming-question.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/dialogs/tb-plan-dialog.h"

#include <glib/gi18n.h>

/* Each dialog and each job holds a reference. */
typedef struct
{
  TbWorkspace *space;
  GtkWindow *window;
  TbRadio *radio;
  TbCodeplug *wanted; /* NULL for the window's own */
  char *title;
  char *path; /* of @wanted, if it is from a file */
  TbWriteChoices *choices;
  char *warning; /* why it is planned again */
  TbCodeplug *current;
  TbPlan *plan;
  TbOutcome *outcome;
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
  tb_write_choices_unref (self->choices);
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
  gboolean some_not_erased = tb_outcome_count (self->outcome, TB_RESULT_NOT_ERASED) > 0;
  g_autofree char *summary =
      g_strjoin (" ", cancelled ? _ ("The write was cancelled.") : error->message,
                 _ ("Write again to finish, or restore the backup to undo."), NULL);
  const char *verb = some_not_erased ? _ ("_Lock Them Out…") : _ ("_Write Again…");
  TbListDialog *dialog =
      tb_list_dialog_new (self->window, self->space->document, _ ("The Write Is Not Complete"),
                          tb_radio_is_connected (self->radio) ? verb : NULL);

  tb_list_dialog_set_summary (dialog, summary);
  on (dialog, "accepted", some_not_erased ? plan_lockout : prepare, self);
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
  if (self->wanted == NULL)
    tb_workspace_note_write (self->space, self->choices, self->plan);
  g_clear_pointer (&self->outcome, tb_outcome_unref);
  self->outcome = tb_outcome_new (self->plan);
  tb_radio_write_async (self->radio, self->outcome, FALSE,
                        tb_station_get_cancellable (self->space->station), on_written,
                        g_rc_box_acquire (self));
}

/* The plan */

static void
on_plan_accepted (Flow *self, TbPlanDialog *dialog)
{
  g_clear_pointer (&self->plan, tb_plan_unref);
  self->plan = tb_plan_ref (tb_plan_dialog_get_plan (dialog));
  self->next_held = 0;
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

static void read_radio (Flow *self);

static void
present_plan (Flow *self, gboolean is_from_earlier_read)
{
  TbIdentity *identity = tb_radio_get_identity (self->radio);
  g_autofree char *radio = tb_identity_dup_title (identity);
  g_autofree char *title = self->title != NULL ? g_strdup_printf (_ ("%s: %s"), self->title, radio)
                                               : g_strdup_printf (_ ("Write to the %s"), radio);
  g_autofree char *foreign =
      self->path != NULL ? tb_identity_describe_foreign_backup (identity, self->path) : NULL;
  TbPlanDialog *dialog = tb_plan_dialog_new (
      self->window, &(TbPlanRequest){
                        .radio = self->radio,
                        .current = self->current,
                        .document = get_wanted (self),
                        .choices = self->choices,
                        .title = title,
                        .warning = self->warning != NULL ? self->warning : foreign,
                        .is_own_backup = self->wanted != NULL && foreign == NULL,
                        .is_from_earlier_read = is_from_earlier_read,
                    });

  g_signal_connect_data (dialog, "accepted", G_CALLBACK (on_plan_accepted), g_rc_box_acquire (self),
                         release_closure, G_CONNECT_SWAPPED);
  on (dialog, "read-again", read_radio, self);
  /* The radio has turned out to hold a whole backup, or the whole of an interrupted write. */
  if (self->wanted != NULL)
    tb_radio_accept_as_written (self->radio, tb_plan_dialog_get_plan (dialog));
  gtk_window_present (GTK_WINDOW (dialog));
}

static gboolean
check_file_suits_radio (Flow *self, GError **error)
{
  return self->path == NULL
         || tb_identity_check_journal_file (tb_radio_get_identity (self->radio), self->path, error);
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
  else if (!check_file_suits_radio (self, &error))
    tb_alert (self->window, _ ("Cannot Restore"), error->message);
  else
    {
      tb_workspace_finish_editing (self->space);
      present_plan (self, FALSE);
    }
}

static void
read_radio (Flow *self)
{
  /* Whatever is ticked, since the user may yet tick the rest. */
  g_autoptr (TbSelection) scope = tb_radio_choose_scope (self->radio, get_wanted (self), NULL);

  g_clear_object (&self->current);
  self->current = tb_codeplug_new (tb_radio_get_model (self->radio));
  tb_radio_read_some_async (self->radio, self->current, scope, TB_READ_DOUBT_EMPTY,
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
      known != NULL ? tb_plan_new (known, get_wanted (self), self->choices->keep_others) : NULL;

  if (plan == NULL || plan->changes->len == 0)
    {
      read_radio (self);
      return;
    }
  g_set_object (&self->current, plan->current);
  present_plan (self, TRUE);
}

/* Takes @choices. */
static Flow *
flow_new (TbWorkspace *space, TbWriteChoices *choices)
{
  Flow *self = g_rc_box_new (Flow);

  *self = (Flow){ tb_workspace_ref (space), g_object_ref (space->window), space->radio,
                  .choices = choices };
  return self;
}

void
tb_write_flow_start (TbWorkspace *space, TbCodeplug *codeplug, const char *path, const char *title)
{
  g_autoptr (Flow) self = NULL;

  g_return_if_fail (space != NULL);
  g_return_if_fail (codeplug == NULL || TB_IS_CODEPLUG (codeplug));

  self = flow_new (space, tb_write_choices_new ());
  g_set_object (&self->wanted, codeplug);
  self->title = g_strdup (title);
  self->path = g_strdup (path);
  prepare (self);
}

void
tb_write_flow_repeat (TbWorkspace *space)
{
  g_autoptr (Flow) self = NULL;

  g_return_if_fail (space != NULL);

  self = flow_new (space, tb_write_choices_ref (space->last_choices));
  prepare (self);
}
