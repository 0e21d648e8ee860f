/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The stations, lines and messages that are kept, and their limits. */

#include "formats/tb-heard-export.h"
#include "packet/tb-conversations.h"
#include "packet/tb-monitor.h"
#include "support/tb-test.h"

#define HERE "4903.00N/07230.00W"
#define THERE "4906.00N/07230.00W"

static void G_GNUC_PRINTF (3, 4) hear (TbHeardList *list, gint64 second, const char *format, ...)
{
  g_autofree char *line = NULL;
  g_autoptr (TbFrame) frame = NULL;
  g_autoptr (TbAprs) aprs = NULL;
  va_list arguments;

  va_start (arguments, format);
  line = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  frame = tb_frame_new_from_line (line, NULL);
  aprs = tb_aprs_decode (frame);
  tb_heard_list_add (list, frame, aprs, second * G_USEC_PER_SEC);
}

static guint
count (gpointer model)
{
  return g_list_model_get_n_items (model);
}

static void
on_items_changed (GListModel *model, guint position, guint removed, guint added, GString *changes)
{
  g_string_append_printf (changes, "%u-%u+%u ", position, removed, added);
}

static void
test_station (void)
{
  g_autoptr (GString) changes = g_string_new (NULL);
  g_autoptr (TbHeardList) list = tb_heard_list_new ();
  TbHeardStation *station;
  TbCoordinates position;
  guint length;

  g_signal_connect (list, "items-changed", G_CALLBACK (on_items_changed), changes);
  hear (list, 0, "W1AW>APRS:>Net tonight");
  hear (list, 1, "N0CALL>APRS,WIDE2-2:!" HERE ">146.520MHz");
  hear (list, 2, "N0CALL>APRS,WIDE2-2:!" THERE ">");
  /* A late copy must not take it back. */
  hear (list, 3, "N0CALL>APRS,DIGI*,WIDE2-1:!" HERE ">146.520MHz");
  g_assert_cmpstr (changes->str, ==, "0-0+1 1-0+1 1-1+1 ");

  hear (list, 40, "N0CALL>APRS,WIDE2-2:!" THERE ">");
  hear (list, 41, "N0CALL>APRS,DIGI*:!0000.00N/00000.00W>");
  station = tb_heard_list_find (list, "N0CALL");
  g_assert_true (tb_heard_station_get_position (station, &position));
  g_assert_cmpfloat_with_epsilon (position.latitude, 49.1, 1e-9);
  g_assert_cmpfloat_with_epsilon (tb_heard_station_get_track (station, &length)->position.latitude,
                                  49.05, 1e-9);
  g_assert_cmpuint (length, ==, 2);
  g_assert_cmpuint (tb_heard_station_get_n_packets (station), ==, 4);
  g_assert_cmpstr (tb_heard_station_get_path (station), ==, "DIGI*");
  g_assert_cmpstr (tb_heard_station_get_comment (station), ==, "146.520MHz");
  g_assert_cmpint (tb_channel_get (tb_heard_station_get_channel (station), TB_FIELD_FREQUENCY), ==,
                   146520000);

  station = tb_heard_list_find (list, "W1AW");
  g_assert_false (tb_heard_station_get_position (station, NULL));
  g_assert_cmpstr (tb_heard_station_get_comment (station), ==, "Net tonight");
  tb_heard_list_clear (list);
  g_assert_true (g_str_has_suffix (changes->str, "0-2+0 "));
  g_assert_null (tb_heard_list_find (list, "W1AW"));
}

static void
test_whose_position (void)
{
  g_autoptr (TbHeardList) list = tb_heard_list_new ();

  hear (list, 0, "N0GATE>APRS:}W1AW>APRS,TCPIP,N0GATE*:!" HERE "-");
  hear (list, 1, "N0CALL>APRS:;LEADER   *092345z" HERE ">");
  g_assert_false (tb_heard_station_get_position (tb_heard_list_find (list, "N0GATE"), NULL));
  g_assert_false (tb_heard_station_get_position (tb_heard_list_find (list, "N0CALL"), NULL));
  g_assert_true (tb_heard_station_get_position (tb_heard_list_find (list, "W1AW"), NULL));
  g_assert_cmpstr (tb_heard_station_get_owner (tb_heard_list_find (list, "LEADER")), ==, "N0CALL");

  hear (list, 2, "N0CALL>APRS:;LEADER   _092345z" HERE ">");
  hear (list, 3, "N0CALL>APRS:)W1AW_" HERE ">");
  g_assert_null (tb_heard_list_find (list, "LEADER"));
  g_assert_cmpuint (count (list), ==, 3);
}

static void
test_limits (void)
{
  g_autoptr (TbHeardList) list = tb_heard_list_new ();
  g_autoptr (GListStore) lines = g_list_store_new (TB_TYPE_MONITOR_LINE);
  g_autoptr (TbMonitorLine) first = NULL;
  const TbTrackPoint *track;
  guint length;

  for (guint i = 0; i < 5000; i++)
    hear (list, i, "W%u>APRS:>Hi", i);
  for (guint i = 0; i < 100; i++)
    hear (list, 5000 + i, "W0>APRS:!4903.%02uN/07230.00W>", i);
  hear (list, 6000, "N0CALL>APRS:>Hi");
  g_assert_cmpuint (count (list), ==, 5000);
  g_assert_null (tb_heard_list_find (list, "W1"));
  track = tb_heard_station_get_track (tb_heard_list_find (list, "W0"), &length);
  g_assert_cmpuint (length, ==, TB_MAX_TRACK);
  g_assert_cmpint (track[length - 1].time / G_USEC_PER_SEC, ==, 5099);

  for (guint i = 0; i <= TB_MAX_MONITOR_LINES; i++)
    tb_monitor_append (lines, "line", FALSE, i);
  first = g_list_model_get_item (G_LIST_MODEL (lines), 0);
  g_assert_cmpuint (count (lines), ==, TB_MAX_MONITOR_LINES);
  g_assert_cmpint (tb_monitor_line_get_time (first), ==, 1);
}

static void
receive (TbConversations *conversations, guint peer, guint number)
{
  g_autofree char *call_sign = g_strdup_printf ("w%u", peer);
  g_autofree char *id = g_strdup_printf ("%u", number);
  g_autoptr (TbMessage) message = tb_message_new (call_sign, "Hi", id, TB_MESSAGE_RECEIVED, 0);

  tb_conversations_add (conversations, message);
}

static void
test_conversations (void)
{
  g_autoptr (TbConversations) conversations = tb_conversations_new ();
  g_autoptr (TbConversation) busy = NULL;

  for (guint i = 0; i < TB_MAX_CONVERSATIONS; i++)
    receive (conversations, i, 0);
  for (guint i = 1; i <= TB_MAX_MESSAGES; i++)
    receive (conversations, 0, i);
  receive (conversations, 999, 0);

  g_assert_cmpuint (count (conversations), ==, TB_MAX_CONVERSATIONS);
  g_assert_null (tb_conversations_find (conversations, "W1"));
  busy = g_list_model_get_item (G_LIST_MODEL (conversations), 1);
  g_assert_cmpstr (tb_conversation_get_peer (busy), ==, "W0");
  g_assert_cmpuint (count (tb_conversation_get_messages (busy)), ==, TB_MAX_MESSAGES);
  g_assert_null (tb_conversations_find_received (conversations, "W0", "0", "Hi"));
  g_assert_nonnull (tb_conversations_find_received (conversations, "W0", "1", "Hi"));
  g_assert_null (tb_conversations_find_sent (conversations, "W0", "1"));
  g_assert_cmpuint (tb_conversation_get_n_unread (busy), ==, TB_MAX_MESSAGES);
  tb_conversation_mark_read (busy);
  g_assert_cmpuint (tb_conversation_get_n_unread (busy), ==, 0);
}

static char *
export_sample (GBytes *(*export) (GListModel *) )
{
  g_autoptr (TbHeardList) list = tb_heard_list_new ();
  g_autoptr (GBytes) bytes = NULL;

  hear (list, 0, "N0CALL>APRS:!" HERE ">");
  hear (list, 60, "N0CALL>APRS,A*,B:!" THERE ">090/010/A=001000=1+2,\"</desc>\r&");
  hear (list, 61, "W1AW>APRS:)@SUM(1)!" HERE "-");
  bytes = export(G_LIST_MODEL (list));
  return g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static void
test_csv (void)
{
  g_autofree char *text = export_sample (tb_heard_export_csv);

  g_assert_cmpstr (strchr (text, '\n') + 1, ==,
                   "N0CALL,,1970-01-01T00:01:00Z,2,49.100000,-72.500000,305,90,19,,Car,\"A*,B\","
                   "\"'=1+2,\"\"</desc><0x0d>&\",,\r\n"
                   "W1AW,,1970-01-01T00:01:01Z,1,,,,,,,,,,,\r\n"
                   "'@SUM(1),W1AW,1970-01-01T00:01:01Z,1,49.050000,-72.500000,,,,,House,,,,\r\n");
}

static void
test_gpx (void)
{
  g_autofree char *text = export_sample (tb_heard_export_gpx);
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&(GMarkupParser){ 0 }, 0, NULL, NULL);

  g_assert_true (g_markup_parse_context_parse (context, text, -1, NULL));
  g_assert_true (g_markup_parse_context_end_parse (context, NULL));
  tb_assert_contains (text, "<wpt lat=\"49.100000\" lon=\"-72.500000\"><ele>305</ele>"
                            "<time>1970-01-01T00:01:00Z</time><name>N0CALL</name>"
                            "<desc>=1+2,&quot;&lt;/desc&gt;&lt;0x0d&gt;&amp;</desc>");
  tb_assert_contains (text, "<trk><name>N0CALL</name><trkseg>\n    <trkpt lat=\"49.050000\"");
  g_assert_null (strstr (text, "W1AW"));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/heard/station", test_station);
  g_test_add_func ("/heard/whose-position", test_whose_position);
  g_test_add_func ("/heard/limits", test_limits);
  g_test_add_func ("/heard/conversations", test_conversations);
  g_test_add_func ("/heard/csv", test_csv);
  g_test_add_func ("/heard/gpx", test_gpx);
  return g_test_run ();
}
