/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Our own station on an emulated TM-D700, whose TNC tells exactly what went on the air. */

#include "emulator/tb-demo.h"
#include "emulator/tnc/tb-emulated-frame.h"
#include "emulator/tnc/tb-town.h"
#include "radio/tnc/tb-aprs-station.h"
#include "support/tb-test.h"

#define QUICK_MS 20
#define HELLO "W1AW>APRS::N0CALL-7 :Hello{12"
#define LAST_WORD "=0100.00N/00200.00E-\n"

typedef struct
{
  TbRig *rig;
  TbModem *modem;
  TbAprsStation *station;
  GString *aired;    /* the text of each frame, as a line */
  GString *messages; /* the same, of each ::message */
} Fixture;

static void
on_aired (Fixture *f, GBytes *bytes)
{
  g_autoptr (TbEmulatedFrame) frame = tb_emulated_frame_new (bytes);

  g_assert_cmpstr (frame->source, ==, "N0CALL-7");
  g_assert_cmpstr (frame->path, ==, ",WIDE1-1,WIDE2-1");
  g_string_append_printf (f->aired, "%s\n", frame->text->str);
}

static void
on_message (Fixture *f, TbMessage *message)
{
  g_string_append_printf (f->messages, "%s\n", tb_message_get_text (message));
}

static void
start_listening (Fixture *f)
{
  tb_modem_listen (f->modem, 1200);
  tb_test_wait_until (tb_modem_get_state (f->modem) == TB_MODEM_RUNNING);
}

static void
set_up (Fixture *f, gconstpointer unused)
{
  f->rig = tb_rig_new (tb_demo_new (tb_radio_model_find ("tm-d700"), 0));
  f->modem = tb_station_get_modem (f->rig->station);
  f->station = tb_aprs_station_new (f->modem);
  f->aired = g_string_new (NULL);
  f->messages = g_string_new (NULL);
  g_signal_connect_swapped (tb_emulator_get_tnc (f->rig->emulator), "frame", G_CALLBACK (on_aired),
                            f);
  g_signal_connect_swapped (f->station, "message", G_CALLBACK (on_message), f);
  tb_rig_connect (f->rig);
  start_listening (f);
  tb_aprs_station_set_call_sign (f->station, " n0call-7");
  tb_modem_set_may_transmit (f->modem, TRUE);
}

static void
tear_down (Fixture *f, gconstpointer unused)
{
  tb_modem_stop (f->modem);
  tb_test_wait_until (tb_modem_get_state (f->modem) == TB_MODEM_OFF);
  g_object_unref (f->station);
  tb_rig_free (f->rig);
  g_string_free (f->aired, TRUE);
  g_string_free (f->messages, TRUE);
}

static void
hear (Fixture *f, gint64 second, const char *line)
{
  g_autoptr (GBytes) frame = tb_emulated_frame_build (line);

  tb_aprs_station_hear (f->station, frame, second * G_USEC_PER_SEC);
}

/* A beacon queues behind whatever else is on its way, so after it everything has been aired. */
static void
flush (Fixture *f)
{
  tb_modem_set_may_transmit (f->modem, TRUE);
  tb_aprs_station_set_call_sign (f->station, "N0CALL-7");
  g_assert_true (
      tb_aprs_station_send_position (f->station, (TbCoordinates){ 1, 2 }, "/-", "", NULL));
  tb_test_wait_until (g_str_has_suffix (f->aired->str, LAST_WORD));
  g_string_truncate (f->aired, f->aired->len - strlen (LAST_WORD));
}

static void
assert_aired (Fixture *f, const char *expected)
{
  flush (f);
  g_assert_cmpstr (f->aired->str, ==, expected);
  g_string_truncate (f->aired, 0);
}

static void
assert_tried (Fixture *f, TbMessage *message, guint tries, TbMessageStatus status)
{
  g_autoptr (GString) expected = g_string_new (NULL);

  for (guint i = 0; i < tries; i++)
    g_string_append_printf (expected, ":W1AW     :Hi{%s\n", tb_message_get_id (message));
  tb_test_run_for (3 * QUICK_MS);
  assert_aired (f, expected->str);
  g_assert_cmpint (tb_message_get_status (message), ==, status);
}

static TbMessage *
say_hi (Fixture *f)
{
  tb_aprs_station_set_interval (f->station, QUICK_MS);
  return tb_aprs_station_send_message (f->station, "w1aw", "Hi", NULL);
}

static void
answer (Fixture *f, const char *start, TbMessage *message)
{
  g_autofree char *line = g_strconcat (start, tb_message_get_id (message), NULL);

  hear (f, 0, line);
}

static void
test_listening_sends_nothing (Fixture *f, gconstpointer unused)
{
  tb_modem_set_may_transmit (f->modem, FALSE);
  g_assert_true (tb_emulator_hear (f->rig->emulator, HELLO));
  tb_test_wait_until (f->messages->len > 0);
  g_assert_nonnull (tb_heard_list_find (tb_aprs_station_get_heard (f->station), "W1AW"));

  tb_modem_set_may_transmit (f->modem, TRUE);
  hear (f, 0, "W1AW>APRS,WIDE1-1:?APRS?");
  hear (f, 0, "W1AW>APRS,N0CALL-7::N0CALL-8 :Not for us{1");
  hear (f, 0, "W1AW>APRS::N0CALL-7 :No ID");
  hear (f, 0, "N0CALL-7>APRS,DIGI*::N0CALL-7 :Our own{2");
  tb_aprs_station_set_call_sign (f->station, "NOCALL");
  hear (f, 0, "W1AW>APRS::NOCALL   :Anyone?{3");
  assert_aired (f, "");
  g_assert_cmpstr (f->messages->str, ==, "Hello\nNo ID\nAnyone?\n");
  g_assert_cmpuint (g_list_model_get_n_items (tb_aprs_station_get_monitor (f->station)), ==, 7);
}

static void
test_acknowledging (Fixture *f, gconstpointer unused)
{
  hear (f, 0, HELLO);
  hear (f, 29, HELLO);
  assert_aired (f, ":W1AW     :ack12\n");
  hear (f, 30, HELLO);
  hear (f, 31, "N0GATE>APRS:}WHO-IS>APRS,TCPIP,N0GATE*::n0call-7 :Relayed{12");
  assert_aired (f, ":W1AW     :ack12\n:WHO-IS   :ack12\n");
  g_assert_cmpstr (f->messages->str, ==, "Hello\nRelayed\n");
}

static void
test_flood (Fixture *f, gconstpointer unused)
{
  g_autoptr (GString) expected = g_string_new (NULL);

  for (guint i = 0; i < 50; i++)
    {
      g_autofree char *line = g_strdup_printf ("W1AW>APRS::N0CALL-7 :Hello{%u", i);

      hear (f, 0, line);
      if (i < 10)
        g_string_append_printf (expected, ":W1AW     :ack%u\n", i);
    }
  assert_aired (f, expected->str);
}

static void
test_retries (Fixture *f, gconstpointer unused)
{
  TbMessage *message = say_hi (f);

  answer (f, "K1ABC>APRS::N0CALL-7 :ack", message);
  answer (f, "W1AW>APRS::N0CALL-7 :ack9", message);
  tb_test_wait_until (tb_message_get_status (message) != TB_MESSAGE_SENDING);
  assert_tried (f, message, 5, TB_MESSAGE_UNANSWERED);
  g_assert_cmpuint (tb_message_get_tries (message), ==, 5);
  answer (f, "W1AW>APRS::N0CALL-7 :ack", message);
  g_assert_cmpint (tb_message_get_status (message), ==, TB_MESSAGE_ACKNOWLEDGED);
}

static void
test_answers (Fixture *f, gconstpointer unused)
{
  TbMessage *message = say_hi (f);

  answer (f, "W1AW>APRS::N0CALL-7 :ack", message);
  assert_tried (f, message, 1, TB_MESSAGE_ACKNOWLEDGED);
  message = say_hi (f);
  answer (f, "W1AW>APRS::N0CALL-7 :rej", message);
  assert_tried (f, message, 1, TB_MESSAGE_REJECTED);
  message = say_hi (f);
  answer (f, "W1AW>APRS::N0CALL-7 :Hi yourself{AB}", message);
  g_assert_cmpint (tb_message_get_status (message), ==, TB_MESSAGE_ACKNOWLEDGED);
}

static void
test_cancelling (Fixture *f, gconstpointer unused)
{
  for (guint way = 0; way < 4; way++)
    {
      TbMessage *message = say_hi (f);

      if (way == 0)
        tb_aprs_station_cancel_message (f->station, message);
      else if (way == 1)
        tb_modem_set_may_transmit (f->modem, FALSE);
      else if (way == 2)
        tb_aprs_station_set_call_sign (f->station, "N0CALL-8");
      else
        tb_modem_stop (f->modem);

      g_assert_cmpint (tb_message_get_status (message), ==, TB_MESSAGE_CANCELLED);
      tb_modem_set_may_transmit (f->modem, TRUE);
      start_listening (f);
      tb_test_run_for (3 * QUICK_MS);
      g_assert_cmpuint (tb_message_get_tries (message), ==, 1);
      /* The modem may have dropped even the first try. */
      flush (f);
      g_assert_true (strchr (f->aired->str, '\n') == strrchr (f->aired->str, '\n'));
      g_string_truncate (f->aired, 0);
    }
}

static void
assert_refused (Fixture *f, const char *text, const char *reason)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (tb_aprs_station_send_message (f->station, "W1AW", text, &error));
  tb_assert_contains (error->message, reason);
  g_assert_null (tb_conversations_find (tb_aprs_station_get_conversations (f->station), "W1AW"));
}

static void
test_refusals (Fixture *f, gconstpointer unused)
{
  assert_refused (f, "a{b", "does not allow");
  tb_aprs_station_set_path (f->station, "WIDE1-1*");
  assert_refused (f, "Hi", "WIDE1-1*");
  tb_aprs_station_set_path (f->station, TB_APRS_USUAL_PATH);
  tb_modem_set_may_transmit (f->modem, FALSE);
  assert_refused (f, "Hi", "not allowed");
  tb_modem_set_may_transmit (f->modem, TRUE);
  tb_aprs_station_set_call_sign (f->station, "NOCALL");
  assert_refused (f, "Hi", "not a real call sign");
  g_assert_false (
      tb_aprs_station_send_position (f->station, (TbCoordinates){ 1, 2 }, "/-", "", NULL));
  assert_aired (f, "");
}

static void
test_town (Fixture *f, gconstpointer unused)
{
  TbMessage *message;

  tb_emulator_enliven (f->rig->emulator);
  message = tb_aprs_station_send_message (f->station, TB_TOWN_CORRESPONDENT, "Hi", NULL);
  tb_test_wait_until (tb_message_get_status (message) == TB_MESSAGE_ACKNOWLEDGED);
  tb_test_wait_until (f->messages->len > 0);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
#define ADD(name, test) g_test_add ("/aprs-station/" name, Fixture, NULL, set_up, test, tear_down)
  ADD ("listening-sends-nothing", test_listening_sends_nothing);
  ADD ("acknowledging", test_acknowledging);
  ADD ("flood", test_flood);
  ADD ("retries", test_retries);
  ADD ("answers", test_answers);
  ADD ("cancelling", test_cancelling);
  ADD ("refusals", test_refusals);
  ADD ("town", test_town);
  return g_test_run ();
}
