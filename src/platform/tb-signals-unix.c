/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-signals.h"

#include <glib-unix.h>
#include <signal.h>

void
tb_signals_catch_quit (GSourceFunc func, gpointer user_data)
{
  g_return_if_fail (func != NULL);

  g_unix_signal_add (SIGINT, func, user_data);
  g_unix_signal_add (SIGTERM, func, user_data);
  g_unix_signal_add (SIGHUP, func, user_data);
  signal (SIGPIPE, SIG_IGN);
}

void
tb_signals_hold_off_stops (gboolean hold)
{
  static const int stops[] = { SIGTSTP, SIGTTIN, SIGTTOU };
  static struct sigaction usual[G_N_ELEMENTS (stops)];
  static guint holds;
  const struct sigaction ignore = { .sa_handler = SIG_IGN };

  if (hold ? holds++ > 0 : --holds > 0)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (stops); i++)
    sigaction (stops[i], hold ? &ignore : &usual[i], hold ? &usual[i] : NULL);
}
