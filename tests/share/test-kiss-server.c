/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "share/tb-kiss-server.h"
#include "share/tb-server.h"

/* N0CALL-7>APRS, worked out from the AX.25 specification. */
#define HEADER "\x82\xa0\xa4\xa6\x40\x40\xe0\x9c\x60\x86\x82\x98\x98\x6f\x03\xf0"
#define FRAME(text) "\xc0\x00" HEADER text "\xc0"
#define AIRED(hex) "KISS frame 0082a0a4a64040e09c60868298986f03f0" hex "\n"
#define SAY(client, bytes) say (client, bytes, sizeof (bytes) - 1)

typedef struct
{
  TbRig *rig;
  TbModem *modem;
  TbKissServer *server;
  GString *refusals;
} Shack;

static void
on_refused (Shack *self, const char *text)
{
  g_string_append_printf (self->refusals, "%s\n", text);
}

static gboolean
is_hearing (Shack *self)
{
  return tb_modem_get_state (self->modem) == TB_MODEM_RUNNING
         && tb_emulated_tnc_has_port (tb_emulator_get_tnc (self->rig->emulator));
}

static void
hear (Shack *self, const char *line)
{
  tb_test_wait_until (is_hearing (self));
  g_assert_true (tb_emulator_hear (self->rig->emulator, line));
}

static void
set_up (Shack *self, gconstpointer unused)
{
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address ("0", NULL);

  self->rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
  self->modem = tb_station_get_modem (self->rig->station);
  self->refusals = g_string_new (NULL);
  tb_rig_connect (self->rig);
  self->server = tb_kiss_server_new (self->modem, address, NULL);
  g_signal_connect_swapped (self->server, "refused", G_CALLBACK (on_refused), self);
  tb_modem_set_may_transmit (self->modem, TRUE);
  tb_modem_listen (self->modem, 1200);
  tb_test_wait_until (is_hearing (self));
}

static void
tear_down (Shack *self, gconstpointer unused)
{
  g_object_unref (self->server);
  tb_rig_free (self->rig);
  g_string_free (self->refusals, TRUE);
}

static guint
count_clients (Shack *self)
{
  g_autofree char *names = tb_kiss_server_dup_clients (self->server);
  g_auto (GStrv) list = g_strsplit (names != NULL ? names : "", ", ", -1);

  return g_strv_length (list);
}

static GSocketConnection *
call (Shack *self)
{
  guint before = count_clients (self);
  GSocketConnection *client = tb_test_call (tb_kiss_server_get_address (self->server));

  tb_test_wait_until (count_clients (self) > before);
  return client;
}

static void
say (GSocketConnection *client, const char *bytes, gsize length)
{
  g_assert_cmpint (
      g_socket_send (g_socket_connection_get_socket (client), bytes, length, NULL, NULL), ==,
      length);
}

/* 0 if the server has hung up. */
static gsize
receive (GSocketConnection *client, char *bytes, gsize size)
{
  GSocket *socket = g_socket_connection_get_socket (client);
  gssize count;

  tb_test_wait_until (g_socket_condition_check (socket, G_IO_IN) != 0);
  count = g_socket_receive (socket, bytes, size, NULL, NULL);
  return (gsize) MAX (count, 0);
}

static void
await_aired (Shack *self, const char *lines)
{
  tb_test_wait_until (strlen (tb_emulator_get_aired (self->rig->emulator)) >= strlen (lines));
  g_assert_cmpstr (tb_emulator_get_aired (self->rig->emulator), ==, lines);
}

static void
test_every_client_hears (Shack *self, gconstpointer unused)
{
  static const char expected[] = FRAME ("a\xdb\xdc\r\xdb\xdd");
  g_autoptr (GPtrArray) clients = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GSocketConnection) one_too_many = NULL;
  char bytes[99];

  while (clients->len < TB_SERVER_MAX_CLIENTS)
    g_ptr_array_add (clients, call (self));
  one_too_many = tb_test_call (tb_kiss_server_get_address (self->server));
  g_assert_cmpuint (receive (one_too_many, bytes, sizeof bytes), ==, 0);

  hear (self, "N0CALL-7>APRS:a\xc0\r\xdb");
  for (guint i = 0; i < clients->len; i++)
    g_assert_cmpmem (bytes, receive (clients->pdata[i], bytes, sizeof bytes), expected,
                     sizeof expected - 1);
  g_ptr_array_set_size (clients, 0);
  tb_test_wait_until (count_clients (self) == 0);
  await_aired (self, "");
}

static void
test_only_data_is_sent (Shack *self, gconstpointer unused)
{
  g_autoptr (GSocketConnection) client = call (self);
  g_autoptr (GSocketConnection) other = call (self);

  /* TXDELAY, leaving KISS, a frame for a second port, and half a frame. */
  SAY (client, "\xc0\x01\x1e\xc0\xc0\xff\xc0\xc0\x10" HEADER "x\xc0\xc0\x00" HEADER "1");
  SAY (other, FRAME ("2"));
  await_aired (self, AIRED ("32"));
  SAY (client, "\xdb\xdc\xc0" FRAME ("\rTC 1\rTX\r") FRAME ("TC 0\r") FRAME ("3"));
  await_aired (self, AIRED ("32") AIRED ("31c0") AIRED ("33"));
  tb_assert_contains (self->refusals->str, "TC 1");
  g_assert_cmpstr (strchr (self->refusals->str, '\n'), ==, "\n");
}

static void
test_foreign_stream (Shack *self, gconstpointer unused)
{
  g_autoptr (GSocketConnection) browser = call (self);
  g_autoptr (GSocketConnection) client = call (self);
  char bytes[99];

  SAY (browser, "POST / HTTP/1.1\r\nHost: localhost\r\n\r\n" FRAME ("1"));
  g_assert_cmpuint (receive (browser, bytes, sizeof bytes), ==, 0);
  tb_assert_contains (self->refusals->str, "does not speak KISS");
  SAY (client, FRAME ("2"));
  await_aired (self, AIRED ("32"));
}

static void
test_slow_reader (Shack *self, gconstpointer unused)
{
  G_GNUC_UNUSED g_autoptr (GSocketConnection) deaf = call (self);
  g_autoptr (GSocketConnection) client = call (self);
  g_autofree char *line = g_strdup_printf ("N0CALL-7>APRS:%0250d", 0);
  char bytes[999];

  for (guint i = 0; count_clients (self) == 2; i++)
    {
      g_assert_cmpuint (i, <, 10000);
      hear (self, line);
      g_assert_cmpuint (receive (client, bytes, sizeof bytes), ==, sizeof FRAME ("") - 1 + 250);
    }
  SAY (client, FRAME ("1"));
  await_aired (self, AIRED ("31"));
}

static void
test_warning (void)
{
  g_autoptr (GInetSocketAddress) usual = tb_server_parse_address ("8001", NULL);
  g_autoptr (GInetSocketAddress) open = tb_server_parse_address ("0.0.0.0:8001", NULL);

  g_assert_null (tb_kiss_server_get_warning (usual));
  tb_assert_contains (tb_kiss_server_get_warning (open), "no password");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add ("/kiss-server/every-client-hears", Shack, NULL, set_up, test_every_client_hears,
              tear_down);
  g_test_add ("/kiss-server/only-data-is-sent", Shack, NULL, set_up, test_only_data_is_sent,
              tear_down);
  g_test_add ("/kiss-server/foreign-stream", Shack, NULL, set_up, test_foreign_stream, tear_down);
  g_test_add ("/kiss-server/slow-reader", Shack, NULL, set_up, test_slow_reader, tear_down);
  g_test_add_func ("/kiss-server/warning", test_warning);
  return g_test_run ();
}
