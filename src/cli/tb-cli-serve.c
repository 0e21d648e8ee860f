/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "platform/tb-console.h"
#include "radio/live/tb-station.h"
#include "share/tb-kiss-server.h"
#include "share/tb-server.h"

#include <glib/gi18n.h>

#define MAX_PTT_SECONDS 600

typedef struct
{
  GInetSocketAddress *rigctl;
  GInetSocketAddress *kiss; /* may be NULL */
} Addresses;

static char *listen_address;
static char *kiss_address;
static int packet_speed;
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

static void
on_kiss_clients_changed (TbKissServer *server)
{
  g_autofree char *clients = tb_kiss_server_dup_clients (server);

  if (clients != NULL)
    tb_cli_remark (_ ("Connected to the TNC: %s"), clients);
  else
    tb_cli_remark (_ ("No program is connected to the TNC."));
}

static void
on_input (const char *line, gpointer server)
{
  if (line != NULL)
    tb_server_restore (server);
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
on_notice (GObject *source, const char *text)
{
  tb_cli_remark ("%s", text);
}

static gboolean
is_to_go_on (TbStation *station)
{
  return !g_cancellable_is_cancelled (tb_cli_get_cancellable ())
         && tb_station_get_state (station) != TB_STATION_OFFLINE;
}

static TbKissServer *
open_kiss_server (TbModem *modem, GInetSocketAddress *address, GError **error)
{
  TbKissServer *server = tb_kiss_server_new (modem, address, error);

  if (server == NULL)
    return NULL;
  g_signal_connect (server, "changed", G_CALLBACK (on_kiss_clients_changed), NULL);
  g_signal_connect (server, "refused", G_CALLBACK (on_notice), NULL);
  g_signal_connect (modem, "notice", G_CALLBACK (on_notice), NULL);
  return server;
}

/* Until it is time to end, or the modem gives up and says why. */
static void
serve_kiss (TbStation *station, TbKissServer *server)
{
  TbModem *modem = tb_station_get_modem (station);
  gboolean has_run = FALSE;

  tb_modem_set_may_transmit (modem, allow_ptt);
  tb_modem_listen (modem, packet_speed != 0 ? (guint) packet_speed : 1200);
  while (is_to_go_on (station) && tb_modem_get_error (modem) == NULL)
    {
      if (!has_run && tb_modem_get_state (modem) == TB_MODEM_RUNNING)
        {
          tb_cli_print ("%s", tb_kiss_server_get_address (server));
          has_run = TRUE;
        }
      g_main_context_iteration (NULL, TRUE);
    }
}

static int
serve_clients (TbStation *station, const Addresses *addresses)
{
  TbPanel *panel = tb_station_get_panel (station);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbServer) server = tb_server_new (panel, addresses->rigctl, &error);
  g_autoptr (TbKissServer) kiss_server = NULL;
  g_autoptr (GSource) input = NULL;

  if (server != NULL && addresses->kiss != NULL)
    kiss_server = open_kiss_server (tb_station_get_modem (station), addresses->kiss, &error);
  if (error != NULL)
    return tb_cli_fail (error);
  tb_server_set_ptt_limit (server, allow_ptt ? 1000 * (guint) ptt_seconds : 0);
  g_signal_connect (server, "changed", G_CALLBACK (on_clients_changed), NULL);
  g_signal_connect (station, "changed", G_CALLBACK (on_station_changed), NULL);
  g_signal_connect (panel, "notice", G_CALLBACK (on_notice), NULL);
  if (!tb_console_is_in_background ())
    input = tb_console_watch_input (on_input, server);

  while (!tb_panel_is_idle (panel))
    g_main_context_iteration (NULL, TRUE);
  tb_cli_print ("%s", tb_server_get_address (server));
  if (kiss_server != NULL)
    serve_kiss (station, kiss_server);
  while (kiss_server == NULL && is_to_go_on (station))
    g_main_context_iteration (NULL, TRUE);
  if (input != NULL)
    g_source_destroy (input);
  return TB_EXIT_DONE;
}

static int
serve (TbStation *station, gpointer addresses)
{
  int status = serve_clients (station, addresses);

  tb_station_close (station);
  while (tb_station_get_state (station) != TB_STATION_OFFLINE)
    g_main_context_iteration (NULL, TRUE);
  if (tb_station_get_error (station) != NULL)
    status = tb_cli_fail (tb_station_get_error (station));
  if (tb_modem_get_error (tb_station_get_modem (station)) != NULL)
    status = TB_EXIT_FAILED;
  if (!tb_panel_owes_release (tb_station_get_panel (station)))
    return status;
  tb_cli_remark ("%s", tb_ptt_get_warning ());
  return TB_EXIT_FAILED;
}

static void
warn (const char *warning)
{
  if (warning != NULL)
    tb_cli_remark (_ ("%s: %s"), _ ("Warning"), warning);
}

static int
run_serve (char **operands)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address (
      listen_address != NULL ? listen_address : TB_SERVER_USUAL_ADDRESS, &error);
  g_autoptr (GInetSocketAddress) kiss = NULL;
  gboolean is_speed_valid = kiss_address != NULL && (packet_speed == 1200 || packet_speed == 9600);

  if (address != NULL && kiss_address != NULL)
    kiss = tb_server_parse_address (kiss_address, &error);
  if (error != NULL)
    return tb_cli_misuse ("%s", error->message);
  if (ptt_seconds < 1 || ptt_seconds > MAX_PTT_SECONDS)
    return tb_cli_misuse (_ ("--ptt-limit goes from 1 to %d seconds."), MAX_PTT_SECONDS);
  if (packet_speed != 0 && !is_speed_valid)
    return tb_cli_misuse (_ ("--speed is 1200 or 9600, and goes with --kiss."));
  warn (tb_server_get_warning (address));
  if (kiss != NULL)
    warn (tb_kiss_server_get_warning (kiss));
  /* Whatever waits cannot end a transmission. */
  tb_cli_never_wait_for_reader ();
  return tb_cli_with_station (serve, &(Addresses){ address, kiss });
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
          { "kiss", 0, 0, G_OPTION_ARG_STRING, &kiss_address,
            N_ ("Also offer the TNC as KISS, usually on 8001; that address is printed second"),
            N_ ("[ADDRESS:]NUMBER") },
          { "speed", 0, 0, G_OPTION_ARG_INT, &packet_speed, N_ ("The speed on the air"),
            "1200|9600" },
          { "allow-ptt", 0, 0, G_OPTION_ARG_NONE, &allow_ptt, N_ ("Let those programs transmit") },
          { "ptt-limit", 0, 0, G_OPTION_ARG_INT, &ptt_seconds, N_ ("Time limit, in seconds"), "N" },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_serve,
};
