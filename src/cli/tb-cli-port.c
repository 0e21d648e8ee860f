/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What every command that talks to a radio shares. */

#include "cli/tb-cli.h"

#include "model/tb-error.h"
#include "platform/tb-console.h"
#include "platform/tb-signals.h"
#include "radio/identity/tb-identity.h"
#include "radio/tb-log.h"
#include "radio/tnc/tb-tnc.h"

#include <glib/gi18n.h>

static char *port;
static int speed;
static gboolean obey_cts;
static gboolean unlock;
static gboolean debug;
static gboolean restore_kiss;
static GAsyncResult *ready;

const GOptionEntry tb_cli_port_options[] = {
  { "port", 'p', 0, G_OPTION_ARG_FILENAME, &port, N_ ("A device, tcp://host:port, or demo:RADIO"),
    N_ ("PORT") },
  { "baud", 'b', 0, G_OPTION_ARG_INT, &speed, N_ ("Try only this speed"), "N" },
  { "cts", 0, 0, G_OPTION_ARG_NONE, &obey_cts, N_ ("Obey the CTS wire") },
  { "unlock", 0, 0, G_OPTION_ARG_NONE, &unlock,
    N_ ("First switch the radio on, and out of repeater and remote control modes") },
  { "restore-kiss", 0, 0, G_OPTION_ARG_NONE, &restore_kiss,
    N_ ("Put a TNC that was found in KISS mode back in it afterwards") },
  { "debug", 0, 0, G_OPTION_ARG_NONE, &debug, N_ ("Log every line sent and received") },
  G_OPTION_ENTRY_NULL,
};

gboolean
tb_cli_check_port_options (void)
{
  gboolean known = speed == 0;

  for (const guint *choice = tb_radio_models_get_speeds (); *choice != 0; choice++)
    known |= *choice == (guint) speed;
  if (port == NULL)
    tb_cli_misuse (_ ("Give the radio’s port with --port. “twinband-cli ports” lists them."));
  else if (!known)
    tb_cli_misuse (_ ("The speed is 9600, 19200, 38400 or 57600."));
  return port != NULL && known;
}

static gboolean
on_signal (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_CONTINUE;
}

GCancellable *
tb_cli_get_cancellable (void)
{
  static GCancellable *cancellable;

  if (cancellable == NULL)
    {
      cancellable = g_cancellable_new ();
      tb_signals_catch_quit (on_signal, cancellable);
    }
  return cancellable;
}

void
tb_cli_on_ready (GObject *radio, GAsyncResult *result, gpointer unused)
{
  ready = g_object_ref (result);
}

static GAsyncResult *
wait_for_result (void)
{
  while (ready == NULL)
    g_main_context_iteration (NULL, TRUE);
  return g_steal_pointer (&ready);
}

gboolean
tb_cli_wait (TbRadio *radio, GError **error)
{
  g_autoptr (GAsyncResult) result = wait_for_result ();

  return tb_radio_finish (radio, result, error);
}

static void
on_progress (TbRadio *radio, TbStage stage, guint done, guint total)
{
  tb_cli_show_progress (tb_stage_get_label (stage), done, total);
}

static void
on_notice (TbRadio *radio, const char *text)
{
  tb_cli_remark ("%s", text);
}

static char *
describe_identity (TbIdentity *identity)
{
  g_autoptr (TbJournal) journal = tb_identity_load_journal (identity);
  g_autofree char *doubt = tb_identity_describe_doubt (identity);
  g_autofree char *handle = NULL;

  if (journal != NULL)
    return g_strdup_printf (_ ("The last write to this radio was interrupted.\n"
                               "To finish it, write %s\nTo undo it, write %s"),
                            journal->finish_path, journal->undo_path);
  if (doubt == NULL)
    return NULL;
  handle = tb_console_quote (tb_known_radio_get_handle (tb_identity_get_lookalike (identity)));
  return g_strdup_printf (_ ("%s\nIf it is that radio: twinband-cli name --port %s %s\n"
                             "If it is not: twinband-cli name --port %s --new"),
                          doubt, port, handle, port);
}

void
tb_cli_mention_identity (TbRadio *radio)
{
  static char *said;
  char *text = describe_identity (tb_radio_get_identity (radio));

  if (text != NULL && g_strcmp0 (text, said) != 0)
    tb_cli_remark ("%s", text);
  g_free (said);
  said = text;
}

/* Returns the log, if one is wanted. */
static TbLog *
watch_radio (TbRadio *radio)
{
  if (debug)
    {
      g_autofree char *folder = tb_log_dup_folder ();

      tb_cli_remark (_ ("Logging to %s"), folder);
    }
  g_signal_connect (radio, "progress", G_CALLBACK (on_progress), NULL);
  g_signal_connect (radio, "notice", G_CALLBACK (on_notice), NULL);
  return debug ? tb_log_new (radio) : NULL;
}

static TbConnectOptions
get_options (void)
{
  return (TbConnectOptions){ port, (guint) speed, .obey_cts = obey_cts, .unlock = unlock };
}

static int
fail_to_connect (const GError *error)
{
  tb_cli_fail (error);
  if (error->code == TB_ERROR_REFUSED && !unlock)
    tb_cli_remark (_ ("--unlock tries that from here."));
  if (error->code == TB_ERROR_SILENCE && !unlock)
    tb_cli_remark (_ ("--unlock tries to switch the radio on, and to revive a TNC that has hung."));
  return TB_EXIT_FAILED;
}

static void
greet (TbRadio *radio)
{
  tb_cli_mention_identity (radio);
  g_signal_connect (radio, "recognised", G_CALLBACK (tb_cli_mention_identity), NULL);
  if (!tb_radio_has_ended_kiss (radio))
    return;
  tb_cli_remark (_ ("The TNC was in KISS mode, which connecting has ended."));
  if (restore_kiss)
    tb_radio_restore_kiss_on_leaving (radio);
  else
    tb_cli_remark (_ (
        "“twinband-cli tnc kiss” starts it again, and --restore-kiss does so after any command."));
}

int
tb_cli_with_radio (int (*job) (TbRadio *radio, gpointer data), gpointer data)
{
  g_autoptr (TbRadio) radio = tb_radio_new ();
  G_GNUC_UNUSED g_autoptr (TbLog) log = watch_radio (radio);
  g_autoptr (GError) error = NULL;
  TbConnectOptions options = get_options ();
  int status;

  options.release_ptt = tb_ptt_any_owes_release ();
  tb_radio_connect_async (radio, &options, tb_cli_get_cancellable (), tb_cli_on_ready, NULL);
  if (!tb_cli_wait (radio, &error))
    return fail_to_connect (error);

  greet (radio);
  status = job (radio, data);
  tb_radio_disconnect_async (radio, tb_cli_on_ready, NULL);
  tb_cli_wait (radio, NULL);
  return tb_radio_settle_kiss (radio, &error) ? status : tb_cli_fail (error);
}

int
tb_cli_with_station (int (*job) (TbStation *station, gpointer data), gpointer data)
{
  g_autoptr (TbStation) station = tb_station_new ();
  G_GNUC_UNUSED g_autoptr (TbLog) log = watch_radio (tb_station_get_radio (station));
  g_autoptr (GAsyncResult) result = NULL;
  g_autoptr (GError) error = NULL;
  TbConnectOptions options = get_options ();
  int status;

  /* This installs the signal handlers, so that a signal ends the job and not the process. */
  tb_cli_get_cancellable ();
  tb_station_open_async (station, &options, tb_cli_on_ready, NULL);
  result = wait_for_result ();
  if (!tb_station_open_finish (station, result, &error))
    return fail_to_connect (error);

  greet (tb_station_get_radio (station));
  status = job (station, data);
  tb_station_close (station);
  while (tb_station_get_state (station) != TB_STATION_OFFLINE)
    g_main_context_iteration (NULL, TRUE);
  if (!tb_radio_settle_kiss (tb_station_get_radio (station), &error))
    return tb_cli_fail (error);
  return status;
}

TbCodeplug *
tb_cli_new_codeplug (TbRadio *radio, const char *ratio, GError **error)
{
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (tb_radio_get_model (radio));
  const TbSetting *setting =
      tb_radio_model_get_setting_for (tb_radio_get_model (radio), TB_PURPOSE_RATIO);
  g_autofree char *value = NULL;

  if (ratio != NULL && setting != NULL)
    {
      value = tb_setting_parse (setting, ratio, error);
      if (value == NULL)
        return NULL;
      tb_codeplug_set_value (codeplug, setting, value);
    }
  return g_steal_pointer (&codeplug);
}
