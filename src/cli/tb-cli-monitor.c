/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "formats/tb-frame-json.h"
#include "platform/tb-console.h"

#include <glib/gi18n.h>

static gboolean as_json;
static int speed = 1200;

/* Whatever the locale. */
static void
print_in_utf8 (const char *text)
{
  g_autofree char *line = g_strconcat (text, "\n", NULL);

  tb_console_write (stdout, line, strlen (line));
}

static void
on_frame (TbModem *modem, GBytes *bytes)
{
  g_autoptr (TbFrame) frame = tb_frame_parse (bytes);
  g_autofree char *line = NULL;

  if (frame == NULL)
    {
      line = tb_air_text_escape (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
      tb_cli_remark (_ ("Not an AX.25 frame: %s"), line);
      return;
    }

  line = as_json ? tb_frame_format_json (frame, g_get_real_time ()) : tb_frame_format (frame);
  if (as_json)
    print_in_utf8 (line);
  else
    tb_cli_print ("%s", line);
  fflush (stdout);
}

static void
on_modem_changed (TbModem *modem, gboolean *is_listening)
{
  TbModemState state = tb_modem_get_state (modem);

  if (state == TB_MODEM_RUNNING && !*is_listening)
    tb_cli_remark (_ ("Listening at %d baud. Nothing is sent. Press Ctrl+C to stop."), speed);
  else if (state == TB_MODEM_PAUSED && *is_listening)
    tb_cli_remark (_ ("Waiting for the radio."));
  if (state == TB_MODEM_RUNNING || state == TB_MODEM_PAUSED)
    *is_listening = state == TB_MODEM_RUNNING;
}

static gboolean
is_to_go_on (TbStation *station)
{
  return !g_cancellable_is_cancelled (tb_cli_get_cancellable ()) && !ferror (stdout)
         && tb_modem_get_state (tb_station_get_modem (station)) != TB_MODEM_OFF;
}

static int
monitor (TbStation *station, gpointer is_listening)
{
  TbModem *modem = tb_station_get_modem (station);

  g_signal_connect (modem, "frame", G_CALLBACK (on_frame), NULL);
  g_signal_connect (modem, "changed", G_CALLBACK (on_modem_changed), is_listening);
  tb_modem_listen (modem, speed);
  while (is_to_go_on (station))
    g_main_context_iteration (NULL, TRUE);

  tb_station_close (station);
  while (tb_station_get_state (station) != TB_STATION_OFFLINE)
    g_main_context_iteration (NULL, TRUE);
  if (tb_station_get_error (station) != NULL)
    return tb_cli_fail (tb_station_get_error (station));
  if (tb_modem_get_error (modem) != NULL)
    return tb_cli_fail (tb_modem_get_error (modem));
  return TB_EXIT_DONE;
}

static int
run_monitor (char **operands)
{
  gboolean is_listening = FALSE;

  if (speed != 1200 && speed != 9600)
    return tb_cli_misuse (_ ("--speed is 1200 or 9600."));
  return tb_cli_with_station (monitor, &is_listening);
}

const TbCliCommand tb_cli_monitor = {
  "monitor",
  NULL,
  N_ ("Print the packets that the radio’s TNC hears, and send nothing"),
  .uses_radio = TRUE,
  .options =
      (const GOptionEntry[]){
          { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print each as a JSON object") },
          { "speed", 0, 0, G_OPTION_ARG_INT, &speed, N_ ("The speed on the air"), "1200|9600" },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_monitor,
};
