/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "model/tb-error.h"
#include "platform/tb-console.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write.h"

#include <glib/gi18n.h>

#define MAX_PLANS 3

static gboolean dry_run;
static gboolean yes;
static gboolean keep_others;
static gboolean force;
static gboolean strict;
static gboolean lock_out;
static char *ratio;
static char **confirmed_keys;
static const char *file_path;
static const TbSelection *selection;

static void
warn_of_call_sign (const TbPlan *plan)
{
  const TbSetting *setting =
      tb_radio_model_get_setting_for (tb_codeplug_get_model (plan->target), TB_PURPOSE_CALL_SIGN);
  const char *old;
  const char *new;
  gboolean is_replaced =
      tb_plan_compare_call_signs (plan, &old, &new)
      && !tb_codeplug_same_at (plan->current, plan->target, TB_SETTING (setting), TB_SAME_IN_RADIO);

  if (is_replaced)
    tb_cli_print (_ ("The radio’s call sign changes from “%s” to “%s”. To keep it, leave “station” "
                     "out of --only."),
                  old, new);
}

static void
print_plan (TbRadio *radio, const TbPlan *plan)
{
  TbIdentity *identity = tb_radio_get_identity (radio);
  g_autofree char *title = tb_identity_dup_title (identity);
  g_autoptr (GPtrArray) changes = tb_diff_with_moves (plan->current, plan->target);
  g_autofree char *summary = tb_plan_summarize (plan);
  g_autofree char *warning = tb_identity_describe_foreign_backup (identity, file_path);

  warn_of_call_sign (plan);
  if (tb_identity_get_radio (identity)->name != NULL)
    tb_cli_remark (_ ("Write to the %s"), title);
  if (warning != NULL)
    tb_cli_remark ("%s", warning);
  tb_cli_report (NULL, plan->adapted);
  tb_cli_report (_ ("Cannot be written"), plan->blocked);
  tb_cli_print_changes (changes);
  tb_cli_print ("%s", summary);
}

static gboolean
get_consent (const TbPlan *plan)
{
  if (!yes && !tb_cli_confirm (_ ("Write this to the radio?")))
    return FALSE;
  if (!tb_plan_empties_radio (plan) || force)
    return TRUE;
  if (!yes)
    return tb_cli_confirm (_ ("The radio will be left with no channels. Erase them all?"));
  tb_cli_remark (_ ("This would leave the radio with no channels. Add --force if you mean it."));
  return FALSE;
}

static gboolean
carry_out (TbRadio *radio, TbOutcome *outcome, GError **error)
{
  g_autoptr (TbReport) report = NULL;
  g_autofree char *summary = NULL;
  gboolean done;

  tb_radio_write_async (radio, outcome, yes, tb_cli_get_cancellable (), tb_cli_on_ready, NULL);
  done = tb_cli_wait (radio, error);
  if (outcome->backups->len == 0)
    return done;
  report = tb_outcome_make_report (outcome, !done);
  tb_cli_report_whole (NULL, report);
  summary = tb_outcome_summarize (outcome);
  if (done)
    tb_cli_remark ("%s", summary);
  return done;
}

static void
offer_lockout (TbRadio *radio, const TbOutcome *failed)
{
  g_autoptr (TbCodeplug) wanted = tb_outcome_lock_out_survivors (failed);
  g_autoptr (TbPlan) plan = tb_plan_new (failed->actual, wanted, TRUE);
  g_autoptr (TbOutcome) outcome = tb_outcome_new (plan);
  g_autoptr (GError) error = NULL;

  if (plan->changes->len == 0)
    return;
  if (!lock_out && (yes || !tb_cli_confirm (_ ("Lock these channels out of the radio’s scans?"))))
    tb_cli_remark (_ ("--lock-out-survivors keeps such channels out of the radio’s scans."));
  else if (!carry_out (radio, outcome, &error))
    tb_cli_fail (error);
}

static gboolean
was_confirmed_in_advance (const TbSetting *setting)
{
  return confirmed_keys != NULL
         && g_strv_contains ((const char *const *) confirmed_keys, setting->key);
}

static gboolean
leaves_one_unconfirmed (const TbPlan *plan)
{
  g_autoptr (GPtrArray) held = tb_plan_list_held (plan);

  for (guint i = 0; i < held->len; i++)
    if (!was_confirmed_in_advance (held->pdata[i]))
      return TRUE;
  return FALSE;
}

static gboolean
is_confirmed (const TbSetting *setting, const char *value)
{
  g_autofree char *label = tb_setting_dup_label (setting);
  g_autofree char *text = tb_setting_format (setting, value);
  g_autofree char *question =
      g_strdup_printf (_ ("%s Set “%s” to “%s”?"), tb_setting_get_warning (setting), label, text);
  gboolean may_ask = !yes && !dry_run;

  if (was_confirmed_in_advance (setting) || (may_ask && tb_cli_confirm (question)))
    return TRUE;
  tb_cli_remark (_ ("“%s” is not set to “%s”. %s If you mean it, add --confirm %s"), label, text,
                 tb_setting_get_warning (setting), setting->key);
  return FALSE;
}

static gboolean
set_dangerous (TbRadio *radio, const TbSetting *setting, const char *value)
{
  g_autofree char *label = tb_setting_dup_label (setting);
  g_autoptr (GError) error = NULL;

  tb_radio_set_async (radio, setting, value, tb_cli_on_ready, NULL);
  if (tb_cli_wait (radio, &error))
    tb_cli_remark (_ ("%s: %s"), label, _ ("Set on the radio"));
  else
    tb_cli_fail (error);
  return error == NULL;
}

/* These come last, since the radio may take nothing after one. */
static int
set_held (TbRadio *radio, const TbPlan *plan, int status)
{
  g_autoptr (GPtrArray) held = tb_plan_list_held (plan);

  for (guint i = 0; i < held->len; i++)
    {
      const char *value = tb_codeplug_get_value (plan->held, held->pdata[i]);
      gboolean arms = !dry_run && ((TbSetting *) held->pdata[i])->danger == TB_DANGER_TRANSMITS;
      gboolean is_agreed =
          (!arms || tb_cli_show_sender (radio)) && is_confirmed (held->pdata[i], value);

      if (!is_agreed || (!dry_run && !set_dangerous (radio, held->pdata[i], value)))
        status = TB_EXIT_FAILED;
    }
  return status;
}

static gboolean
falls_short (const TbPlan *plan)
{
  return tb_report_has_loss (plan->adapted) || plan->blocked->len > 0
         || leaves_one_unconfirmed (plan);
}

/* Sets @again if the radio changed under the plan. */
static int
write_plan (TbRadio *radio, TbPlan *plan, gboolean *again)
{
  g_autoptr (TbOutcome) outcome = tb_outcome_new (plan);
  g_autoptr (GError) error = NULL;
  int status = plan->blocked->len > 0 ? TB_EXIT_FAILED : TB_EXIT_DONE;

  print_plan (radio, plan);
  if (strict && falls_short (plan))
    {
      tb_cli_remark (_ ("Something would be lost or is in doubt, so %s was not written."),
                     tb_radio_get_model (radio)->name);
      return TB_EXIT_FAILED;
    }
  if (!dry_run)
    tb_radio_accept_as_written (radio, plan);
  if (plan->changes->len == 0 || dry_run)
    return set_held (radio, plan, status);
  if (!get_consent (plan))
    {
      tb_cli_remark (_ ("Nothing was written."));
      return TB_EXIT_FAILED;
    }
  if (carry_out (radio, outcome, &error))
    return set_held (radio, plan, status);

  tb_cli_fail (error);
  *again = g_error_matches (error, TB_ERROR, TB_ERROR_RADIO_CHANGED);
  if (g_error_matches (error, TB_ERROR, TB_ERROR_INCOMPLETE))
    offer_lockout (radio, outcome);
  else if (outcome->backups->len > 0 && g_error_matches (error, TB_ERROR, TB_ERROR_OTHER_RADIO))
    tb_cli_remark (_ ("To finish or undo this write, put the cable back in the first radio."));
  else if (outcome->backups->len > 0)
    tb_cli_remark (_ ("Write again to finish, or write the backup to undo."));
  return TB_EXIT_FAILED;
}

/* With @radio_id set by an earlier read, it fails if this one finds another radio. */
static gboolean
read_for_plan (TbRadio *radio, TbCodeplug *current, TbCodeplug *document, char **radio_id,
               GError **error)
{
  g_autoptr (TbSelection) scope = tb_radio_choose_scope (radio, document, selection);

  tb_radio_read_some_async (radio, current, scope, TB_READ_DOUBT_EMPTY, tb_cli_get_cancellable (),
                            tb_cli_on_ready, NULL);
  if (!tb_cli_wait (radio, error))
    return FALSE;
  if (*radio_id == NULL)
    *radio_id = g_strdup (tb_radio_get_id (radio));
  if (!g_str_equal (*radio_id, tb_radio_get_id (radio)))
    return tb_fail (error, TB_ERROR_OTHER_RADIO,
                    _ ("This is not the radio that was read. Nothing was written."));
  return tb_identity_check_journal_file (tb_radio_get_identity (radio), file_path, error);
}

static int
write_radio (TbRadio *radio, gpointer import)
{
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbCodeplug) document = tb_import_make_codeplug (
      import, &(TbImportChoice){ tb_radio_get_model (radio) }, notes, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) blank = tb_cli_new_codeplug (radio, ratio, &error);
  g_autofree char *radio_id = NULL;
  gboolean again = TRUE;
  int status = TB_EXIT_FAILED;

  if (blank == NULL)
    return tb_cli_misuse ("%s", error->message);
  for (guint i = 0; again && i < MAX_PLANS; i++)
    {
      g_autoptr (TbCodeplug) current = tb_codeplug_copy (blank);
      g_autoptr (TbPlan) plan = NULL;

      if (!read_for_plan (radio, current, document, &radio_id, &error))
        return tb_cli_fail (error);
      plan = tb_radio_plan (radio, current, document, selection, keep_others);
      again = FALSE;
      for (guint j = 0; j < notes->len; j++)
        tb_report_add_copy (plan->adapted, notes->pdata[j]);
      status = write_plan (radio, plan, &again);
    }
  return status;
}

static int
run_write (char **operands)
{
  g_autoptr (TbSelection) chosen = tb_cli_get_selection ();
  g_autoptr (TbImport) import = NULL;

  selection = chosen;
  if (selection == NULL)
    return TB_EXIT_USAGE;
  if (!yes && !dry_run && !tb_console_is_terminal (stdin))
    return tb_cli_misuse (_ ("Without a terminal to ask on, write needs --yes."));
  file_path = operands[0];
  import = tb_cli_open (file_path);
  return import != NULL ? tb_cli_with_radio (write_radio, import) : TB_EXIT_FAILED;
}

const TbCliCommand tb_cli_write = {
  "write",
  N_ ("FILE"),
  N_ ("Make the radio match a file: plan, back up, write, read back"),
  1,
  1,
  TRUE,
  (const GOptionEntry[]){
      { "dry-run", 'n', 0, G_OPTION_ARG_NONE, &dry_run, N_ ("Only print the plan") },
      { "yes", 'y', 0, G_OPTION_ARG_NONE, &yes, N_ ("Do not ask first") },
      { "keep-others", 0, 0, G_OPTION_ARG_NONE, &keep_others, N_ ("Erase nothing") },
      { "force", 0, 0, G_OPTION_ARG_NONE, &force, N_ ("Allow leaving the radio with no channels") },
      { "strict", 0, 0, G_OPTION_ARG_NONE, &strict,
        N_ ("Fail rather than lose or guess anything") },
      { "lock-out-survivors", 0, 0, G_OPTION_ARG_NONE, &lock_out,
        N_ ("Lock out the channels that the radio will not erase") },
      { "confirm", 0, 0, G_OPTION_ARG_STRING_ARRAY, &confirmed_keys,
        N_ ("Also make this setting, which can transmit or lock the radio; may be repeated"),
        N_ ("KEY") },
      TB_CLI_RATIO_OPTION (&ratio),

      G_OPTION_ENTRY_NULL,
  },
  run_write,
  .reads_lists = TRUE,
};
