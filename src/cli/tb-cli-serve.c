/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "radio/live/tb-station.h"
#include "share/tb-server.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <unistd.h>

#define MAX_PTT_SECONDS 600

static char *listen_address;
static gboolean allow_ptt;
static int ptt_seconds = 120;

static void
on_clients_changed (TbServer *server)
{
  g_autofree char *clients = tb_server_dup_clients (server);

  if (clients != NULL)
    tb_cli_remark (_ ("Connected: %s"), clients);
  else if (tb_server_can_restore (server))
    tb_cli_remark (_ ("No program is connected. Press Enter to get the earlier tuning back."));
  else
    tb_cli_remark (_ ("No program is connected."));
}

static gboolean
on_input (int fd, GIOCondition condition, gpointer server)
{
  char line[64];

  if (read (fd, line, sizeof line) <= 0)
    return G_SOURCE_REMOVE;
  tb_server_restore (server);
  return G_SOURCE_CONTINUE;
}

static void
on_station_changed (TbStation *station)
{
  g_autofree char *debts = tb_panel_describe_debts (tb_station_get_panel (station));

  if (tb_station_get_state (station) == TB_STATION_ONLINE)
    tb_cli_remark (_ ("The radio answers again."));
  if (tb_station_get_state (station) != TB_STATION_UNPLUGGED)
    return;
  tb_cli_remark (_ ("Cable unplugged: waiting for %s"),
                 tb_radio_get_port (tb_station_get_radio (station)));
  if (debts != NULL)
    tb_cli_remark ("%s", debts);
}

static void
on_notice (TbPanel *panel, const char *text)
{
  tb_cli_remark ("%s", text);
}

static gboolean
is_to_go_on (TbStation *station)
{
  return !g_cancellable_is_cancelled (tb_cli_get_cancellable ())
         && tb_station_get_state (station) != TB_STATION_OFFLINE;
}

static int
serve_clients (TbStation *station, GInetSocketAddress *address)
{
  TbPanel *panel = tb_station_get_panel (station);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbServer) server = tb_server_new (panel, address, &error);
  g_autoptr (GSource) input = g_unix_fd_source_new (STDIN_FILENO, G_IO_IN | G_IO_HUP);

  if (server == NULL)
    return tb_cli_fail (error);
  tb_server_set_ptt_limit (server, allow_ptt ? 1000 * (guint) ptt_seconds : 0);
  g_signal_connect (server, "changed", G_CALLBACK (on_clients_changed), NULL);
  g_signal_connect (station, "changed", G_CALLBACK (on_station_changed), NULL);
  g_signal_connect (panel, "notice", G_CALLBACK (on_notice), NULL);
  g_source_set_callback (input, G_SOURCE_FUNC (on_input), server, NULL);
  /* Reading its terminal would stop a job that is in the background. */
  if (!isatty (STDIN_FILENO) || tcgetpgrp (STDIN_FILENO) == getpgrp ())
    g_source_attach (input, NULL);

  while (!tb_panel_is_idle (panel))
    g_main_context_iteration (NULL, TRUE);
  tb_cli_print ("%s", tb_server_get_address (server));
  while (is_to_go_on (station))
    g_main_context_iteration (NULL, TRUE);
  g_source_destroy (input);
  return TB_EXIT_DONE;
}

static int
serve (TbStation *station, gpointer address)
{
  int status = serve_clients (station, address);

  tb_station_close (station);
  while (tb_station_get_state (station) != TB_STATION_OFFLINE)
    g_main_context_iteration (NULL, TRUE);
  if (tb_station_get_error (station) != NULL)
    status = tb_cli_fail (tb_station_get_error (station));
  if (!tb_panel_owes_release (tb_station_get_panel (station)))
    return status;
  tb_cli_remark ("%s", tb_ptt_get_warning ());
  return TB_EXIT_FAILED;
}

static int
run_serve (char **operands)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address (
      listen_address != NULL ? listen_address : TB_SERVER_USUAL_ADDRESS, &error);

  if (address == NULL)
    return tb_cli_misuse ("%s", error->message);
  if (ptt_seconds < 1 || ptt_seconds > MAX_PTT_SECONDS)
    return tb_cli_misuse (_ ("--ptt-limit goes from 1 to %d seconds."), MAX_PTT_SECONDS);
  if (tb_server_get_warning (address) != NULL)
    tb_cli_remark (_ ("%s: %s"), _ ("Warning"), tb_server_get_warning (address));
  /* Whatever waits cannot end a transmission. */
  tb_cli_never_wait_for_reader ();
  return tb_cli_with_station (serve, address);
}

const TbCliCommand tb_cli_serve = {
  "serve",
  NULL,
  N_ ("Let Gpredict and Hamlib’s clients use the radio; its address is printed first"),
  .uses_radio = TRUE,
  .options =
      (const GOptionEntry[]){
          { "listen", 0, 0, G_OPTION_ARG_STRING, &listen_address,
            N_ ("Where to listen; the next number serves the second side"),
            N_ ("[ADDRESS:]NUMBER") },
          { "allow-ptt", 0, 0, G_OPTION_ARG_NONE, &allow_ptt, N_ ("Let those programs transmit") },
          { "ptt-limit", 0, 0, G_OPTION_ARG_INT, &ptt_seconds, N_ ("Time limit, in seconds"), "N" },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_serve,
};
