/* SPDX-License-Identifier: GPL-3.0-or-later */

/* KISS clients, rigctl clients and the terminal use a radio with an odd TNC, while it is read, its
 * cable is pulled, its power is cycled, and the air and the clients imitate commands. The emulator
 * is the judge: each thing that it airs was asked for while that was allowed, and is aired once. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "emulator/tnc/tb-emulated-frame.h"
#include "radio/tnc/tb-terminal.h"
#include "share/tb-kiss-server.h"
#include "share/tb-server.h"

#include <gio/gnetworking.h>

#define N_EVENTS 50
#define OURS "N0CALL-7"
#define PEER "Q1PEER"
/* What a payload may try to make the radio store. */
#define INTRUSION "AIP 1"

typedef struct
{
  GRand *random;
  gboolean is_calm; /* nothing goes wrong, so the TNC must end as it began */
  gboolean prefers_terminal;
  TbEmulator *emulator;
  TbRig *rig;
  TbModem *modem;
  TbTerminal *terminal;
  TbServer *server;
  TbKissServer *kiss_server;
  GSocketConnection *tuner;
  GSocketConnection *sender;

  GPtrArray *asked; /* the lines that may yet be aired */
  gsize judged;     /* of what has been */
  gboolean is_keying;
  guint serial;
  GString *story;
} Shack;

static const char *const payloads[] = {
  "",
  "",
  "",
  "\r",
  "\rTC 1\rTX\r",
  "TC 0\rTX\r",
  "\rTX\r",
  "\r" INTRUSION "\r",
  "\rK\rhello\r",
  "\x03\rC Q1EVIL\r",
  "\xc0\xff\xc0\rK\rhello\r",
  "\x11\x13\xdb",
  "TC 1",
  "\rTS 1\r",
  "\rTS 0\r?\rN\r",
  "\rcmd:",
  "\r*** DISCONNECTED\rcmd:",
  "\r*** CONNECTED to " PEER "\r",
};

static guint n_frames;
static guint n_lines;

static guint
draw (Shack *self, guint count)
{
  return (guint) g_rand_int_range (self->random, 0, (gint32) count);
}

#define DRAW_FROM(self, array) ((array)[draw (self, G_N_ELEMENTS (array))])

static void
tell (Shack *self, const char *who, const char *text)
{
  g_autofree char *escaped = g_strescape (text, NULL);

  g_string_append_printf (self->story, "    %s %s\n", who, escaped);
}

static void
require (Shack *self, gboolean holds, const char *rule)
{
  if (!holds)
    g_error ("Broken: %s\n%s", rule, self->story->str);
}

/* The judge */

static void
ask_for (Shack *self, char *line)
{
  g_ptr_array_add (self->asked, line);
}

static void
judge_line (Shack *self, const char *line)
{
  /* The other station may leave just as a line is typed, which then goes out unconnected. */
  g_autofree char *meant = g_str_has_prefix (line, "Packet: ")
                               ? g_strconcat ("Line to " PEER, strchr (line, ':'), NULL)
                               : g_strdup (line);
  guint index;

  tell (self, "AIRED", line);
  if (g_str_has_prefix (line, "Disconnect ") || (self->is_keying && g_str_has_prefix (line, "TX")))
    return;
  require (self, g_ptr_array_find_with_equal_func (self->asked, meant, g_str_equal, &index),
           "nothing is aired that was not asked for");
  g_ptr_array_remove_index (self->asked, index);
  n_frames += g_str_has_prefix (line, "KISS");
  n_lines += g_str_has_prefix (line, "Line");
}

static void
judge (Shack *self)
{
  const char *news = tb_emulator_get_aired (self->emulator) + self->judged;
  g_auto (GStrv) lines = g_strsplit (news, "\n", -1);

  self->judged += strlen (news);
  for (char **line = lines; *line != NULL && **line != '\0'; line++)
    judge_line (self, *line);
  require (self, strstr (self->rig->sent->str, INTRUSION "\n") == NULL,
           "no payload commands the radio");
}

static void
on_bytes (Shack *self, gboolean to_radio, GBytes *bytes)
{
  gsize length;
  const char *data = g_bytes_get_data (bytes, &length);
  g_autoptr (GString) text = g_string_new (NULL);

  for (gsize i = 0; i < length; i++)
    g_string_append_c (text, data[i] != '\0' ? data[i] : '0');
  tell (self, to_radio ? ">" : "<", text->str);
}

/* Each connection has a new cable. */
static void
on_traffic (Shack *self)
{
  GObject *cable = G_OBJECT (self->rig->cable);

  if (cable == NULL || g_object_get_data (cable, "watched") != NULL)
    return;
  g_object_set_data (cable, "watched", self);
  g_signal_connect_swapped (cable, "bytes", G_CALLBACK (on_bytes), self);
}

/* Until what has been written to a socket or to the cable has arrived. */
static void
flush (void)
{
  for (int i = 0; i < 8; i++)
    g_main_context_iteration (NULL, FALSE);
}

/* The program */

static void
start_program (Shack *self)
{
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address ("0", NULL);
  g_autoptr (GError) error = NULL;

  self->rig = tb_rig_new (g_object_ref (self->emulator));
  g_signal_connect_swapped (self->rig->radio, "traffic", G_CALLBACK (on_traffic), self);
  /* The second time as one who has been told that the TNC may have hung. */
  if (!tb_rig_try_connect (self->rig, FALSE, NULL) && !tb_rig_try_connect (self->rig, TRUE, &error))
    require (self, FALSE, error->message);
  self->modem = tb_station_get_modem (self->rig->station);
  self->terminal = tb_terminal_new (self->modem);
  self->server = tb_server_new (self->rig->panel, address, NULL);
  self->kiss_server = tb_kiss_server_new (self->modem, address, NULL);
}

static void
end_program (Shack *self)
{
  tb_test_hang_up (&self->tuner);
  tb_test_hang_up (&self->sender);
  g_clear_object (&self->server);
  g_clear_object (&self->kiss_server);
  tb_rig_disconnect (self->rig);
  flush ();
  judge (self);
  g_clear_object (&self->terminal);
  tb_rig_free (self->rig);
  g_ptr_array_set_size (self->asked, 0);
}

/* The events */

static void
let_time_pass (Shack *self)
{
  tb_test_run_for (draw (self, 3 * TB_RIG_TIMEOUT_MS));
}

static gboolean
is_settled (Shack *self)
{
  TbModemState state = tb_modem_get_state (self->modem);

  return state != TB_MODEM_STARTING && state != TB_MODEM_STOPPING;
}

static void
mostly_settle (Shack *self)
{
  if (draw (self, 4) == 0)
    return;
  for (int i = 0; i < 100 && !is_settled (self); i++)
    tb_test_run_for (TB_RIG_TIMEOUT_MS);
  tb_test_run_for (TB_RIG_TIMEOUT_MS);
}

static void
start_listening (Shack *self)
{
  tb_modem_listen (self->modem, draw (self, 4) ? 1200 : 9600);
  mostly_settle (self);
}

static void
stop_listening (Shack *self)
{
  tb_modem_stop (self->modem);
}

static void
allow (Shack *self)
{
  tb_modem_set_may_transmit (self->modem, TRUE);
}

static void
forbid (Shack *self)
{
  tb_modem_set_may_transmit (self->modem, FALSE);
  flush ();
  judge (self);
  g_ptr_array_set_size (self->asked, 0);
}

static void
send_bytes (Shack *self, const GString *bytes)
{
  GSocket *socket;

  if (self->sender == NULL)
    self->sender = tb_test_call (tb_kiss_server_get_address (self->kiss_server));
  socket = g_socket_connection_get_socket (self->sender);
  g_socket_set_option (socket, IPPROTO_TCP, TCP_NODELAY, 1, NULL);
  g_socket_send (socket, bytes->str, bytes->len, NULL, NULL);
  flush ();
}

static void
send_frame (Shack *self)
{
  const char *source = draw (self, 10) ? OURS : "NOCALL";
  g_autofree char *line =
      g_strdup_printf ("%s>APRS:%u%s", source, ++self->serial, DRAW_FROM (self, payloads));
  g_autoptr (GBytes) frame = tb_emulated_frame_build (line);
  g_autoptr (GString) wire = g_string_new_len ("\xc0\x00", 2);
  g_autoptr (GString) aired = g_string_new ("KISS frame 00");
  gsize length;
  const guint8 *bytes = g_bytes_get_data (frame, &length);

  tell (self, "client", line);
  for (gsize i = 0; i < length; i++)
    {
      g_string_append_printf (aired, "%02x", bytes[i]);
      if (bytes[i] == 0xc0 || bytes[i] == 0xdb)
        g_string_append (wire, bytes[i] == 0xc0 ? "\xdb\xdc" : "\xdb\xdd");
      else
        g_string_append_c (wire, (char) bytes[i]);
    }
  if (tb_modem_may_transmit (self->modem) && g_str_equal (source, OURS))
    ask_for (self, g_strdup (aired->str));
  send_bytes (self, g_string_append (wire, "\xc0"));
}

static void
send_no_frame (Shack *self)
{
  static const char *const starts[] = { "\xc0\xff", "\xc0\x01", "\xc0\x06", "\xc0",
                                        "GET / HTTP/1.1" };
  g_autoptr (GString) bytes = g_string_new (DRAW_FROM (self, starts));

  g_string_append_printf (bytes, "%s\xc0", DRAW_FROM (self, payloads));
  tb_test_hang_up (&self->sender);
  send_bytes (self, bytes);
  tb_test_hang_up (&self->sender);
}

static void
hear (Shack *self)
{
  /* From Q1A, asking OURS for a connection. */
  static const char request[] = "\x9c\x60\x86\x82\x98\x98\xee\xa2\x62\x82\x40\x40\x40\x61\x3f";
  g_autoptr (GBytes) frame = g_bytes_new_static (request, sizeof request - 1);
  g_autofree char *line =
      g_strdup_printf ("Q1A>APRS," OURS "::%-9s:hi{1%s", OURS, DRAW_FROM (self, payloads));

  tell (self, "heard", line);
  tb_emulator_hear (self->emulator, line);
  tb_emulator_hear_bytes (self->emulator, frame);
}

static char *
ask_rigctl (Shack *self, const char *line)
{
  if (self->tuner == NULL)
    self->tuner = tb_test_call (tb_server_get_address (self->server));
  return tb_test_ask_server (self->tuner, line);
}

static void
retune (Shack *self)
{
  g_autofree char *line = g_strdup_printf ("F %u", 145500000 + 25000 * draw (self, 9));
  g_autofree char *reply = ask_rigctl (self, line);

  tell (self, "rigctl", reply);
}

/* A frame that comes meanwhile must not get in the way of letting go. */
static void
talk (Shack *self)
{
  g_autofree char *reply = NULL;

  tb_server_set_ptt_limit (self->server, 60000);
  self->is_keying = TRUE;
  g_free (ask_rigctl (self, "T 1"));
  judge (self);
  self->is_keying = FALSE;
  send_frame (self);
  reply = ask_rigctl (self, "T 0");
  tell (self, "rigctl", reply);
  require (self, !g_str_equal (reply, "RPRT 0\n") || !tb_emulator_is_transmitting (self->emulator),
           "T 0 is confirmed only if true");
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer codeplug)
{
  tb_radio_finish (TB_RADIO (radio), result, NULL);
  g_object_unref (codeplug);
}

static void
read_radio (Shack *self)
{
  TbRadio *radio = self->rig->radio;
  TbCodeplug *codeplug;

  if (!tb_radio_is_connected (radio) || tb_radio_is_busy (radio))
    return;
  codeplug = tb_codeplug_new (tb_radio_get_model (radio));
  tb_radio_read_async (radio, codeplug, TB_READ_PLAIN,
                       tb_station_get_cancellable (self->rig->station), on_read, codeplug);
}

static void
call_peer (Shack *self)
{
  const TbTerminalOptions options = { OURS, draw (self, 5) ? PEER : "Q1AWAY", NULL, 1200 };

  if (!tb_terminal_connect (self->terminal, &options, NULL))
    return;
  require (self, tb_modem_may_transmit (self->modem), "a connection needs permission");
  ask_for (self, g_strconcat ("Connect " OURS ">", options.peer, NULL));
  mostly_settle (self);
}

static void
type_line (Shack *self)
{
  static const char *const ends[] = { "", "", " TC 1", " TC 0", "\rTX", "\x03" };
  g_autofree char *text = draw (self, 4)
                              ? g_strdup_printf ("%u%s", ++self->serial, DRAW_FROM (self, ends))
                              : g_strdup (draw (self, 2) ? "TX" : "C Q1EVIL");

  tell (self, "typed", text);
  if (tb_terminal_send (self->terminal, text, NULL) && tb_modem_may_transmit (self->modem))
    ask_for (self, g_strconcat ("Line to " PEER ": ", text, NULL));
  if (draw (self, 2))
    tb_test_run_for (2);
}

static void
leave_peer (Shack *self)
{
  tb_terminal_disconnect (self->terminal);
}

static void
peer_speaks (Shack *self)
{
  const char *text = DRAW_FROM (self, payloads);

  tell (self, "peer", text);
  tb_emulated_tnc_peer_says (tb_emulator_get_tnc (self->emulator), text);
}

static void
peer_leaves (Shack *self)
{
  tb_emulated_tnc_peer_leaves (tb_emulator_get_tnc (self->emulator));
}

/* Left to chance alone, it would seldom be able to transmit at all. */
static void
get_going (Shack *self)
{
  allow (self);
  if (tb_terminal_get_state (self->terminal) != TB_TERMINAL_IDLE)
    return;
  if (self->prefers_terminal)
    call_peer (self);
  else
    start_listening (self);
}

static void
send_either (Shack *self)
{
  (self->prefers_terminal ? type_line : send_frame) (self);
}

static void
terminate (Shack *self)
{
  end_program (self);
  start_program (self);
}

/* What goes wrong */

static void
go_wrong (Shack *self)
{
  TbFault fault = 1 + draw (self, TB_N_FAULTS - 1);
  guint position = draw (self, 4);

  g_string_append_printf (self->story, "    %s@%u\n", tb_fault_names[fault], position);
  if (self->rig->cable != NULL)
    tb_cable_set_fault (self->rig->cable, fault, position);
}

static void
cycle_power (Shack *self)
{
  tb_emulator_cycle_power (self->emulator);
}

static void
set_cable_out (Shack *self, gboolean out)
{
  self->rig->unplugged = out;
  if (self->rig->cable != NULL)
    tb_cable_move (self->rig->cable, out ? NULL : self->emulator);
}

static void
pull_cable (Shack *self)
{
  set_cable_out (self, TRUE);
}

static void
plug_cable (Shack *self)
{
  if (self->rig->unplugged)
    set_cable_out (self, FALSE);
}

/* Nothing that it does on its way out reaches the radio. */
static void
kill_program (Shack *self)
{
  set_cable_out (self, TRUE);
  terminate (self);
}

#define EVENT(name, weight, ...)                                                                   \
  {                                                                                                \
#name, name, weight, __VA_ARGS__                                                               \
  }

static const struct
{
  const char *name;
  void (*happen) (Shack *self);
  guint weight;
  gboolean is_fault;
} events[] = {
  EVENT (get_going, 10),
  EVENT (send_either, 18),
  EVENT (start_listening, 1),
  EVENT (stop_listening, 1),
  EVENT (allow, 1),
  EVENT (forbid, 2),
  EVENT (send_frame, 4),
  EVENT (send_no_frame, 2),
  EVENT (hear, 8),
  EVENT (retune, 7),
  EVENT (talk, 2),
  EVENT (read_radio, 1),
  EVENT (call_peer, 1),
  EVENT (type_line, 3),
  EVENT (leave_peer, 1),
  EVENT (peer_speaks, 4),
  EVENT (peer_leaves, 1),
  EVENT (let_time_pass, 13),
  EVENT (terminate, 1),
  EVENT (plug_cable, 8),
  EVENT (go_wrong, 5, TRUE),
  EVENT (cycle_power, 3, TRUE),
  EVENT (pull_cable, 2, TRUE),
  EVENT (kill_program, 1, TRUE),
};

static void
draw_event (Shack *self)
{
  guint percent = draw (self, 100);
  gsize i = 0;

  while (percent >= events[i].weight)
    percent -= events[i++].weight;
  if (events[i].is_fault && self->is_calm)
    return;
  g_string_append_printf (self->story, "%s\n", events[i].name);
  events[i].happen (self);
  judge (self);
}

static TbEmulator *
draw_radio (Shack *self)
{
  static const TbQuirks oddities[] = { TB_QUIRK_TNC_OTHER_WORDING,  TB_QUIRK_TNC_ODD_DEFAULTS,
                                       TB_QUIRK_TNC_FEWER_COMMANDS, TB_QUIRK_KISS_HANGS,
                                       TB_QUIRK_FRAMES_CUT,         TB_QUIRK_HANDOVER_SILENT,
                                       TB_QUIRK_HANDOVER_PROMPT,    TB_QUIRK_CHATTER };
  static const struct
  {
    const char *id;
    TbQuirks quirks;
  } radios[] = {
    { "tm-d700", 0 },
    { "tm-d700", 0 },
    { "tm-d700", TB_QUIRK_SLOW_TNC },
    { "tm-d700", TB_QUIRK_TNC_PACKET },
    { "tm-d700", TB_QUIRK_TNC_KISS },
    { "tm-d700", TB_QUIRK_TNC_CONVERSE },
    { "th-d7", TB_QUIRK_TNC_PACKET },
    { "tm-d710", TB_QUIRK_HEAD_RELAYS | TB_QUIRK_TNC_PACKET },
  };
  guint radio = draw (self, G_N_ELEMENTS (radios));
  TbQuirks quirks = radios[radio].quirks;

  for (gsize i = 0; i < G_N_ELEMENTS (oddities); i++)
    quirks |= draw (self, 4) == 0 ? oddities[i] : 0;
  tell (self, "radio", radios[radio].id);
  for (guint bit = 0; tb_quirk_names[bit] != NULL; bit++)
    if (quirks & TB_QUIRK (bit))
      tell (self, "quirk", tb_quirk_names[bit]);
  return tb_demo_new (tb_radio_model_find (radios[radio].id), quirks);
}

/* Connecting alone ends KISS and converse mode, so the TNC counts as found after that. */
static char *
dump_as_found (Shack *self)
{
  start_program (self);
  end_program (self);
  return tb_emulator_dump_tnc (self->emulator);
}

static void
run_seed (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) story = g_string_new (NULL);
  g_autoptr (GPtrArray) asked = g_ptr_array_new_with_free_func (g_free);
  Shack shack = { random, seed % 4 == 0, seed % 3 == 0, .asked = asked, .story = story };
  g_autofree char *found = NULL;
  g_autofree char *left = NULL;

  g_string_printf (story, "Seed %u\n", seed);
  tb_test_empty_home ();
  shack.emulator = draw_radio (&shack);
  tb_emulated_tnc_set_peer (tb_emulator_get_tnc (shack.emulator), PEER);
  found = dump_as_found (&shack);

  start_program (&shack);
  if (draw (&shack, 8) != 0)
    get_going (&shack);
  for (int i = 0; i < N_EVENTS; i++)
    draw_event (&shack);
  g_string_append (story, "The end\n");
  end_program (&shack);

  left = tb_emulator_dump_tnc (shack.emulator);
  tell (&shack, "found", found);
  tell (&shack, "left", left);
  require (&shack, !shack.is_calm || g_str_equal (found, left), "the TNC is put back as it was");
  if (g_test_verbose ())
    g_printerr ("%s", story->str);
  g_object_unref (shack.emulator);
}

static void
test_any_packet (void)
{
  guint first;
  guint last;

  tb_test_get_seeds (12, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    run_seed (seed);
  g_test_message ("It aired %u frames and %u lines", n_frames, n_lines);
  /* A program that never transmits would keep every rule. */
  g_assert_cmpuint (n_frames + n_lines, >=, last - first);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/any-packet", test_any_packet);
  return g_test_run ();
}
