/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/tb-error.h"
#include "platform/tb-pipe.h"
#include "protocol/tb-link.h"
#include "protocol/tb-record.h"

typedef struct
{
  TbLink *link;
  GIOStream *radio; /* the far end, which the test plays */
  GString *unasked;
} Fixture;

static void
set_up (Fixture *self, gconstpointer data)
{
  g_autoptr (GIOStream) stream = NULL;

  tb_pipe_new (4096, &stream, &self->radio);
  self->link = tb_link_new (stream, 200);
  self->unasked = g_string_new (NULL);
  g_signal_connect_swapped (self->link, "unasked", G_CALLBACK (g_string_append), self->unasked);
}

static void
tear_down (Fixture *self, gconstpointer data)
{
  g_object_unref (self->link);
  g_object_unref (self->radio);
  g_string_free (self->unasked, TRUE);
}

static void
say (Fixture *self, const char *bytes)
{
  tb_test_write (self->radio, bytes, strlen (bytes));
}

static void
expect (Fixture *self, const char *bytes)
{
  char heard[64] = "";

  tb_test_wait_until (tb_test_read (self->radio, heard, sizeof heard - 1) > 0);
  g_assert_cmpstr (heard, ==, bytes);
}

static TbReply *
finish (Fixture *self, GError **error)
{
  g_autoptr (GAsyncResult) result = tb_test_wait ();

  return tb_link_send_finish (self->link, result, error);
}

static void
test_matches_address (Fixture *self, gconstpointer data)
{
  g_autoptr (TbReply) reply = NULL;

  tb_link_send_async (self->link, tb_command_new ("MNA", "0,001", NULL), tb_test_on_ready, NULL);
  tb_link_send_async (self->link, tb_command_new ("ID", NULL, NULL), NULL, NULL);
  expect (self, "MNA 0,001\r");
  say (self, "BY 0,1\rMNA 0,002,OTHER\rMNA 0,001,MINE\r");
  reply = finish (self, NULL);
  g_assert_cmpstr (reply->data, ==, "MINE");
  g_assert_cmpstr (self->unasked->str, ==, "BY 0,1MNA 0,002,OTHER");
  expect (self, "ID\r");
  tb_link_close (self->link);
  tb_test_run_for (1);
}

static void
test_late_refusal (Fixture *self, gconstpointer data)
{
  g_autoptr (TbReply) reply = NULL;

  tb_link_send_async (self->link, tb_command_new ("MNA", "0,001", NULL), tb_test_on_ready, NULL);
  expect (self, "MNA 0,001\r");
  expect (self, "ID\r");
  say (self, "N\rID TM-V7\r");
  expect (self, "MNA 0,001\r");
  say (self, "MNA 0,001,MINE\r");
  reply = finish (self, NULL);
  g_assert_cmpint (reply->kind, ==, TB_REPLY_DATA);
}

static void
test_flood (Fixture *self, gconstpointer data)
{
  g_autofree char *noise = g_strnfill (150000, 'x');
  g_autoptr (GError) error = NULL;

  tb_link_send_async (self->link, tb_command_new ("ID", NULL, NULL), tb_test_on_ready, NULL);
  say (self, noise);
  g_assert_null (finish (self, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_GARBAGE);
  g_assert_cmpuint (tb_link_get_bytes_received (self->link), <, 70000);
}

static void
append_bytes (GByteArray *all, GBytes *bytes)
{
  g_byte_array_append (all, g_bytes_get_data (bytes, NULL), (guint) g_bytes_get_size (bytes));
}

static void
test_port_owner (Fixture *self, gconstpointer data)
{
  static const guint8 frame[] = { 0xc0, 0x00, 'c', 'm', 'd', ':', '\n', 0x00, 0xe9, '\r', 0xc0 };
  g_autoptr (GByteArray) received = g_byte_array_new ();
  char heard;

  for (TbPortOwner owner = TB_PORT_OWNER_TNC; owner <= TB_PORT_OWNER_KISS; owner++)
    {
      g_autoptr (TbReply) reply = NULL;

      tb_link_set_owner (self->link, owner);
      tb_link_send_async (self->link, tb_command_new ("ID", NULL, NULL), tb_test_on_ready, NULL);
      reply = finish (self, NULL);
      g_assert_cmpint (reply->kind, ==, TB_REPLY_SILENCE);
      g_assert_cmpint (tb_test_read (self->radio, &heard, 1), ==, -1);
    }

  g_signal_connect_swapped (self->link, "received", G_CALLBACK (append_bytes), received);
  tb_test_write (self->radio, frame, sizeof frame);
  tb_test_wait_until (received->len >= sizeof frame);
  g_assert_cmpmem (received->data, received->len, frame, sizeof frame);
  g_assert_cmpstr (self->unasked->str, ==, "");
}

static void
test_forbidden (Fixture *self, gconstpointer data)
{
  static const char *const commands[][2] = { { "SR", "1" },       { "0M", "PROGRAM" },
                                             { "0G", "KENWOOD" }, { "TT" },
                                             { "DT", "0,1" },     { "BE" },
                                             { "MES", "A\rTX" },  { "MES", "\x03" } };
  char heard;

  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GError) error = NULL;

      tb_link_send_async (self->link, tb_command_new (commands[i][0], NULL, commands[i][1]),
                          tb_test_on_ready, NULL);
      g_assert_null (finish (self, &error));
      g_assert_error (error, TB_ERROR, TB_ERROR_BAD_VALUE);
    }
  g_assert_cmpint (tb_test_read (self->radio, &heard, 1), ==, -1);
}

static void
test_records (void)
{
  static const char d700[] = "00438950000,3,3,1,0,0,1,16,1040,01,001600000,1,1";
  static const char *const bad[] = {
    "",
    "0043895000,3,0,0,0,0,0,16,1040,01,001600000,1,1",
    "00438950000,3,4,0,0,0,0,16,1040,01,001600000,1,1",
    "00438950000,3,0,0,1,0,0,02,1040,01,001600000,1,1",
    "00438950000,3,0,0,0,0,1,16,1050,01,001600000,1,1",
    "00438950000,3,0,0,0,0,0,16,1040,01,001600000,1,1,0",
  };
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (&tb_radio_model_tm_d700);
  TbPlace place = tb_test_place (codeplug, "Memory 001");
  TbLayout layout = tb_layout_for (&tb_radio_model_tm_d700, place.bank);
  g_autoptr (TbChannel) channel = tb_record_parse_body (layout, d700);
  g_autofree char *again = tb_record_format_body (layout, channel);

  tb_codeplug_set_channel (codeplug, place, channel);
  tb_assert_channel (codeplug, "Memory 001",
                     "frequency=438.950;step=12.5;tx=431.350;reverse=on;tone-mode=dcs;dcs=754;tone="
                     "110.9;ctcss=67.0;offset=1.600;modulation=am;lockout=on");
  g_assert_cmpstr (again, ==, d700);
  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (TbChannel) odd = tb_record_parse_body (layout, bad[i]);
      g_autofree char *back = tb_record_format_body (layout, odd);

      g_assert_cmpstr (tb_channel_get_raw (odd, TB_PART_BODY), ==, bad[i]);
      g_assert_cmpstr (back, ==, bad[i]);
    }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add ("/link/matches-address", Fixture, NULL, set_up, test_matches_address, tear_down);
  g_test_add ("/link/late-refusal", Fixture, NULL, set_up, test_late_refusal, tear_down);
  g_test_add ("/link/flood", Fixture, NULL, set_up, test_flood, tear_down);
  g_test_add ("/link/port-owner", Fixture, NULL, set_up, test_port_owner, tear_down);
  g_test_add ("/link/forbidden", Fixture, NULL, set_up, test_forbidden, tear_down);
  g_test_add_func ("/record/tm-d700", test_records);
  return g_test_run ();
}
