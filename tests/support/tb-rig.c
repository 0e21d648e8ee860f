/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/tb-error.h"
#include "serial/tb-port.h"

#include <gio/gnetworking.h>

static GHashTable *rigs;

static void
on_command (TbRig *self, const char *line)
{
  g_string_append_printf (self->sent, "%s\n", line);
}

static void
on_notice (TbRig *self, const char *text)
{
  g_string_append_printf (self->notices, "%s\n", text);
}

static void
forget_cable (TbRig *self)
{
  if (self->cable != NULL)
    g_signal_handlers_disconnect_by_data (self->cable, self);
  g_clear_weak_pointer (&self->cable);
}

static GIOStream *
open_rig (const char *name, GError **error)
{
  TbRig *self = g_hash_table_lookup (rigs, name);
  GIOStream *stream;
  TbCable *cable;

  if (self->unplugged)
    {
      tb_fail (error, TB_ERROR_NO_PORT, "unplugged");
      return NULL;
    }
  stream = tb_cable_open_stream (self->emulator, &cable);
  forget_cable (self);
  g_set_weak_pointer (&self->cable, cable);
  g_signal_connect_swapped (cable, "command", G_CALLBACK (on_command), self);
  return stream;
}

TbRig *
tb_rig_new (TbEmulator *emulator)
{
  TbRig *self = g_new0 (TbRig, 1);

  if (rigs == NULL)
    {
      rigs = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
      tb_port_add_scheme ("rig", open_rig);
    }
  g_hash_table_insert (rigs, g_strdup_printf ("%p", (void *) self), self);
  self->emulator = emulator;
  tb_emulator_set_second (emulator, TB_RIG_TIMEOUT_MS);
  self->port = g_strdup_printf ("rig:%p", (void *) self);
  self->station = tb_station_new ();
  self->radio = tb_station_get_radio (self->station);
  self->panel = tb_station_get_panel (self->station);
  self->sent = g_string_new (NULL);
  self->notices = g_string_new (NULL);
  g_signal_connect_swapped (self->panel, "notice", G_CALLBACK (on_notice), self);
  g_signal_connect_swapped (self->radio, "notice", G_CALLBACK (on_notice), self);
  return self;
}

void
tb_rig_free (TbRig *self)
{
  tb_rig_disconnect (self);
  while (g_main_context_iteration (NULL, FALSE))
    continue;
  forget_cable (self);
  g_object_unref (self->station);
  g_object_unref (self->emulator);
  g_string_free (self->sent, TRUE);
  g_string_free (self->notices, TRUE);
  g_free (self->port);
  g_free (self);
}

gboolean
tb_rig_try_connect (TbRig *self, gboolean unlock, GError **error)
{
  TbConnectOptions options = { self->port, .unlock = unlock, .timeout_ms = TB_RIG_TIMEOUT_MS };
  g_autoptr (GAsyncResult) result = NULL;

  tb_rig_disconnect (self);
  tb_station_open_async (self->station, &options, tb_test_on_ready, NULL);
  result = tb_test_wait ();
  return tb_station_open_finish (self->station, result, error);
}

void
tb_rig_connect (TbRig *self)
{
  g_autoptr (GError) error = NULL;

  tb_rig_try_connect (self, FALSE, &error);
  g_assert_no_error (error);
}

void
tb_rig_disconnect (TbRig *self)
{
  tb_station_close (self->station);
  tb_test_wait_until (tb_station_get_state (self->station) == TB_STATION_OFFLINE);
}

TbCodeplug *
tb_rig_try_read (TbRig *self, TbReadFlags flags, GError **error)
{
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (tb_radio_get_model (self->radio));

  tb_radio_read_async (self->radio, codeplug, flags, tb_station_get_cancellable (self->station),
                       tb_test_on_ready, NULL);
  return tb_test_wait_for_radio (self->radio, error) ? g_steal_pointer (&codeplug) : NULL;
}

TbCodeplug *
tb_rig_read (TbRig *self)
{
  g_autoptr (GError) error = NULL;
  TbCodeplug *codeplug;

  if (!tb_radio_is_connected (self->radio))
    tb_rig_connect (self);
  codeplug = tb_rig_try_read (self, TB_READ_PLAIN, &error);
  g_assert_no_error (error);
  return codeplug;
}

gboolean
tb_rig_carry_out (TbRig *self, TbOutcome *outcome, gboolean just_read, GError **error)
{
  tb_radio_write_async (self->radio, outcome, just_read, tb_station_get_cancellable (self->station),
                        tb_test_on_ready, NULL);
  return tb_test_wait_for_radio (self->radio, error);
}

TbOutcome *
tb_rig_write (TbRig *self, TbCodeplug *document, GError **error)
{
  TbOutcome *outcome = NULL;

  if (!tb_radio_is_connected (self->radio))
    tb_rig_connect (self);
  for (int i = 0; i < 2; i++)
    {
      g_autoptr (TbCodeplug) current = NULL;
      g_autoptr (TbPlan) plan = NULL;

      g_clear_error (error);
      current = tb_rig_try_read (self, TB_READ_DOUBT_EMPTY, error);
      if (current == NULL)
        break;
      plan = tb_radio_plan (self->radio, current, document, NULL, FALSE);
      g_clear_pointer (&outcome, tb_outcome_unref);
      outcome = tb_outcome_new (plan);
      if (tb_rig_carry_out (self, outcome, TRUE, error)
          || !g_error_matches (*error, TB_ERROR, TB_ERROR_RADIO_CHANGED))
        break;
    }
  return outcome;
}

gboolean
tb_rig_has_journal (TbRig *self)
{
  g_autoptr (TbJournal) journal = tb_identity_load_journal (tb_radio_get_identity (self->radio));

  return journal != NULL;
}

void
tb_rig_settle (TbRig *self)
{
  /* Idle, and with nothing waiting that could give it more to do. */
  tb_test_wait_until (tb_panel_is_idle (self->panel) && !g_main_context_pending (NULL));
}

void
tb_assert_answers (TbEmulator *emulator, const char *command, const char *reply)
{
  g_autofree char *actual = tb_emulator_answer (emulator, command);

  g_assert_cmpstr (actual, ==, reply);
}

void
tb_assert_answer_starts (TbEmulator *emulator, const char *command, const char *start)
{
  g_autofree char *actual = tb_emulator_answer (emulator, command);
  g_autofree char *actual_start = g_strndup (actual, strlen (start));

  g_assert_cmpstr (actual_start, ==, start);
}

GSocketConnection *
tb_test_call (const char *address)
{
  g_autoptr (GSocketClient) caller =
      g_object_new (G_TYPE_SOCKET_CLIENT, "enable-proxy", FALSE, NULL);
  GSocketConnection *client = g_socket_client_connect_to_host (caller, address, 0, NULL, NULL);

  g_assert_nonnull (client);
  return client;
}

void
tb_test_hang_up (GSocketConnection **client)
{
  const struct linger abrupt = { .l_onoff = 1 };

  if (*client != NULL)
    setsockopt (g_socket_get_fd (g_socket_connection_get_socket (*client)), SOL_SOCKET, SO_LINGER,
                (const char *) &abrupt, sizeof abrupt);
  g_clear_object (client);
}

void
tb_assert_served (GSocketConnection *client, const char *line, const char *reply)
{
  g_autofree char *received = tb_test_ask_server (client, line);

  g_assert_cmpstr (received, ==, reply);
}
