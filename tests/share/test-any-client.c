/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Random clients tune and key a radio that refuses at times, while its cable is pulled, its dial is
 * turned, and the program is stopped, ended or killed. The emulator is the judge: it only ever keys
 * on the frequency last confirmed, and it ends up receiving unless the user was warned. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "share/tb-server.h"

#define N_CLIENTS 3
#define N_EVENTS 40
#define DONE "RPRT 0\n"

typedef struct
{
  GSocketConnection *connection;
  int side;
  gboolean has_key; /* it was the last to key */
  gint64 confirmed; /* 0 until it has set a frequency */
} Client;

typedef struct
{
  GRand *random;
  const TbRadioModel *model;
  TbEmulator *emulator;
  TbRig *rig;
  TbServer *server;
  Client clients[N_CLIENTS];
  Client *keying; /* has sent T 1, and waits for the answer */
  gboolean out_at_radio;
  gboolean warned; /* since the last TX */
  guint n_keyed;
  GString *story;
} Club;

static guint
draw (Club *self, guint count)
{
  return (guint) g_rand_int_range (self->random, 0, (gint32) count);
}

static gint64
draw_frequency (Club *self, int side)
{
  return (side == 0 ? 145500000 : 433500000) + 25000 * (gint64) draw (self, 3);
}

static void
require (Club *self, gboolean holds, const char *rule)
{
  if (!holds)
    g_error ("Broken: %s\n%s", rule, self->story->str);
}

static gint64
ask_emulator (Club *self, const char *question, gsize column)
{
  g_autofree char *reply = tb_emulator_answer (self->emulator, question);

  return g_ascii_strtoll (reply + column, NULL, 10);
}

static gint64
ask_frequency (Club *self, int side)
{
  gboolean has_buf = self->model->dialect == TB_DIALECT_MR;
  g_autofree char *question = g_strdup_printf ("%s %d", has_buf ? "BUF" : "FO", side);

  return ask_emulator (self, question, strlen (question) + 1);
}

static void
on_command (Club *self, const char *line)
{
  int side;
  gint64 frequency;

  g_string_append_printf (self->story, "    %s\n", line);
  if (!g_str_equal (line, "TX") || self->out_at_radio)
    return;
  side = (int) ask_emulator (self, "BC", strlen ("BC 0,"));
  frequency = ask_frequency (self, side);
  require (self, self->keying != NULL, "it keys only when asked");
  require (self, side == self->keying->side, "it keys the client's side");
  require (self, self->keying->confirmed == 0 || frequency == self->keying->confirmed,
           "it keys on the frequency last confirmed");
  for (int i = 0; i < N_CLIENTS; i++)
    self->clients[i].has_key = &self->clients[i] == self->keying;
  self->warned = FALSE;
  self->n_keyed++;
}

static void
on_notice (Club *self, const char *text)
{
  self->warned |= strstr (text, "may still be transmitting") != NULL;
}

/* Both programs warn of a debt when the station is unplugged or offline. */
static void
on_station_changed (Club *self)
{
  TbStationState state = tb_station_get_state (self->rig->station);

  if (state == TB_STATION_UNPLUGGED || state == TB_STATION_OFFLINE)
    self->warned |= tb_panel_owes_release (self->rig->panel);
}

/* Each connection has a new cable. */
static void
on_traffic (Club *self)
{
  GObject *cable = G_OBJECT (self->rig->cable);

  if (cable == NULL || g_object_get_data (cable, "watched") != NULL)
    return;
  g_object_set_data (cable, "watched", self);
  g_signal_connect_swapped (cable, "command", G_CALLBACK (on_command), self);
}

static void
start_program (Club *self)
{
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address ("0", NULL);

  self->rig = tb_rig_new (g_object_ref (self->emulator));
  self->out_at_radio = FALSE;
  g_signal_connect_swapped (self->rig->radio, "traffic", G_CALLBACK (on_traffic), self);
  g_signal_connect_swapped (self->rig->radio, "notice", G_CALLBACK (on_notice), self);
  g_signal_connect_swapped (self->rig->station, "changed", G_CALLBACK (on_station_changed), self);
  tb_rig_connect (self->rig);
  self->server = tb_server_new (self->rig->panel, address, NULL);
  g_assert_nonnull (self->server);
  tb_server_set_ptt_limit (self->server, draw (self, 2) ? 60000 : 2 * TB_RIG_TIMEOUT_MS);
  tb_test_wait_until (!tb_panel_owes_release (self->rig->panel));
  require (self, !tb_emulator_is_transmitting (self->emulator), "a new start ends a transmission");
}

static void
hang_up (Client *client)
{
  tb_test_hang_up (&client->connection);
  client->confirmed = 0;
  client->has_key = FALSE;
}

static void
end_program (Club *self)
{
  g_clear_object (&self->server);
  for (int i = 0; i < N_CLIENTS; i++)
    hang_up (&self->clients[i]);
  tb_rig_free (self->rig);
}

static char *
ask (Club *self, Client *client, const char *line)
{
  char *reply;

  if (client->connection == NULL)
    {
      client->connection = tb_test_call (tb_server_get_address (self->server));
      client->side = 0;
    }
  g_string_append_printf (self->story, "Client %td: %s\n", client - self->clients, line);
  reply = tb_test_ask_server (client->connection, line);
  g_string_append_printf (self->story, "  %s", reply);
  return reply;
}

/* The events */

static void
set_frequency (Club *self, Client *client)
{
  int side = client->connection != NULL ? client->side : 0;
  gint64 frequency = draw_frequency (self, side);
  g_autofree char *line = g_strdup_printf ("F %" G_GINT64_FORMAT, frequency);
  g_autofree char *reply = ask (self, client, line);

  if (!g_str_equal (reply, DONE))
    return;
  require (self, !self->out_at_radio || tb_panel_get_state (self->rig->panel)->transmitting,
           "only the radio confirms a frequency");
  client->confirmed = frequency;
}

static void
get_frequency (Club *self, Client *client)
{
  g_autofree char *reply = ask (self, client, "f");

  if (client->confirmed != 0 && g_ascii_isdigit (*reply))
    client->confirmed = g_ascii_strtoll (reply, NULL, 10);
}

static void
key (Club *self, Client *client)
{
  self->keying = client;
  g_free (ask (self, client, "T 1"));
  self->keying = NULL;
}

static void
unkey (Club *self, Client *client)
{
  gboolean is_anothers = tb_panel_is_ptt_pressed (self->rig->panel) && !client->has_key;
  g_autofree char *reply = ask (self, client, "T 0");

  client->has_key = FALSE;
  if (g_str_equal (reply, DONE) && !is_anothers)
    require (self, !tb_emulator_is_transmitting (self->emulator), "T 0 is confirmed only if true");
}

static void
come_back (Club *self, Client *client)
{
  gboolean second_side = draw (self, 2) == 1;

  hang_up (client);
  g_free (ask (self, client, second_side ? "V VFOB" : "v"));
  /* A radio that is being looked for has no sides to choose from. */
  client->side = second_side && g_str_has_suffix (self->story->str, DONE);
}

static void
leave (Club *self, Client *client)
{
  hang_up (client);
}

static void
go_wrong (Club *self, Client *client)
{
  static const TbFault faults[] = { TB_FAULT_REFUSED,      TB_FAULT_REFUSED,
                                    TB_FAULT_COMMAND_LOST, TB_FAULT_REPLY_LOST,
                                    TB_FAULT_REPLY_LATE,   TB_FAULT_STRAY_REFUSAL,
                                    TB_FAULT_POWER_CYCLE,  TB_FAULT_PULLED };
  TbFault fault = faults[draw (self, G_N_ELEMENTS (faults))];
  guint first = draw (self, 6);
  guint count = fault == TB_FAULT_REFUSED ? 1 + draw (self, 30) : 1;

  g_string_append_printf (self->story, "  %s@%u, %u times\n", tb_fault_names[fault], first, count);
  for (guint i = 0; self->rig->cable != NULL && i < count; i++)
    tb_cable_set_fault (self->rig->cable, fault, first + i);
}

static void
set_cable_out (Club *self, gboolean out)
{
  self->out_at_radio = self->rig->unplugged = out;
  if (self->rig->cable != NULL)
    tb_cable_move (self->rig->cable, out ? NULL : self->emulator);
}

static void
pull_cable (Club *self, Client *client)
{
  set_cable_out (self, TRUE);
}

static void
plug_cable (Club *self, Client *client)
{
  set_cable_out (self, FALSE);
}

static void
turn_dial (Club *self, Client *client)
{
  tb_emulator_operate (self->emulator, draw (self, 2) ? "UP" : "DW");
}

static void
turn_dial_unheard (Club *self, Client *client)
{
  gboolean was_out = self->out_at_radio;

  set_cable_out (self, TRUE);
  if (draw (self, 3) == 0)
    tb_emulator_operate (self->emulator, draw (self, 2) ? "BC 0,0" : "BC 1,1");
  turn_dial (self, client);
  set_cable_out (self, was_out);
}

static void
let_time_pass (Club *self, Client *client)
{
  tb_test_run_for (draw (self, 4 * TB_RIG_TIMEOUT_MS));
}

/* It would stop this test too, so it is not sent. */
static void
press_ctrl_z (Club *self, Client *client)
{
  require (self, !tb_test_can_be_stopped () || !tb_emulator_is_transmitting (self->emulator),
           "Ctrl-Z stops nothing that is transmitting");
}

static void
require_receiving_or_warned (Club *self)
{
  require (self, !tb_emulator_is_transmitting (self->emulator) || self->warned,
           "the radio is receiving, or the user was warned");
}

static void
terminate (Club *self, Client *client)
{
  end_program (self);
  require_receiving_or_warned (self);
  start_program (self);
}

/* Nothing that it does on its way out reaches the radio. */
static void
kill_program (Club *self, Client *client)
{
  set_cable_out (self, TRUE);
  end_program (self);
  start_program (self);
}

#define EVENT(name, weight)                                                                        \
  {                                                                                                \
#name, name, weight                                                                            \
  }

static const struct
{
  const char *name;
  void (*happen) (Club *self, Client *client);
  guint weight;
} events[] = {
  EVENT (set_frequency, 14), EVENT (get_frequency, 6),     EVENT (key, 22),
  EVENT (unkey, 14),         EVENT (come_back, 3),         EVENT (leave, 3),
  EVENT (go_wrong, 8),       EVENT (pull_cable, 2),        EVENT (plug_cable, 9),
  EVENT (turn_dial, 3),      EVENT (turn_dial_unheard, 5), EVENT (let_time_pass, 4),
  EVENT (press_ctrl_z, 3),   EVENT (terminate, 2),         EVENT (kill_program, 2),
};

static void
draw_event (Club *self)
{
  guint percent = draw (self, 100);
  gsize i = 0;

  while (percent >= events[i].weight)
    percent -= events[i++].weight;
  g_string_append_printf (self->story, "%s\n", events[i].name);
  /* Mostly the same client, so that it gets as far as tuning, keying and letting go. */
  events[i].happen (self, &self->clients[draw (self, 3) == 0 ? draw (self, N_CLIENTS) : 0]);
}

/* Returns how often it keyed. */
static guint
run_seed (guint seed)
{
  static const TbRadioModel *const models[] = { &tb_radio_model_tm_d700, &tb_radio_model_tm_v7,
                                                &tb_radio_model_tm_v71, &tb_radio_model_tm_d710 };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  const TbRadioModel *model = models[seed % G_N_ELEMENTS (models)];
  /* With this quirk the emulator can be asked what a side is on, whatever its source. */
  g_autoptr (TbEmulator) emulator = tb_demo_new (model, TB_QUIRK_VFO_SHOWS_MEMORY);
  g_autoptr (GString) story = g_string_new (NULL);
  Club club = { random, model, emulator, .story = story };

  g_string_printf (story, "Seed %u\n", seed);
  tb_test_empty_home ();
  start_program (&club);
  for (int i = 0; i < N_EVENTS; i++)
    draw_event (&club);

  /* With the cable in and the clients gone, it needs no help to get the radio receiving. */
  if (!club.out_at_radio && draw (&club, 2))
    {
      for (int i = 0; i < N_CLIENTS; i++)
        hang_up (&club.clients[i]);
      tb_test_wait_until (!tb_emulator_is_transmitting (emulator));
    }
  end_program (&club);
  require_receiving_or_warned (&club);
  return club.n_keyed;
}

static void
test_any_client (void)
{
  guint first;
  guint last;
  guint n_keyed = 0;

  tb_test_get_seeds (40, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    n_keyed += run_seed (seed);
  g_test_message ("It keyed %u times", n_keyed);
  /* A program that never transmits would keep every rule. */
  g_assert_cmpuint (n_keyed, >=, last - first);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/any-client", test_any_client);
  return g_test_run ();
}
