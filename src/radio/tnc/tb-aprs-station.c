/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-aprs-station.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "packet/tb-aprs-encode.h"

#define USUAL_INTERVAL_MS 30000
#define MAX_OUTGOING 10
#define MAX_ID 99999
/* In one interval, so that a flood of messages cannot keep the transmitter busy. */
#define MAX_ACKS 10
/* For how long a message with an ID and a text that we have seen is the same message. */
#define REPEAT_TIME G_TIME_SPAN_HOUR

/* A message that awaits its answer. */
typedef struct
{
  TbAprsStation *station;
  TbMessage *message;
  GBytes *frame;
  guint round;
  guint timer;
} Outgoing;

typedef struct
{
  GBytes *text;
  gint64 time;
} Ack;

struct _TbAprsStation
{
  GObject parent_instance;
  TbModem *modem;
  TbHeardList *heard;
  GListStore *monitor;
  TbConversations *conversations;

  char *call_sign;
  char *path;
  guint interval_ms;
  guint last_id;
  GPtrArray *outgoing;
  Ack acks[MAX_ACKS];
};

G_DEFINE_FINAL_TYPE (TbAprsStation, tb_aprs_station, G_TYPE_OBJECT)

static guint message_signal;

static void
outgoing_free (gpointer data)
{
  Outgoing *outgoing = data;

  g_clear_handle_id (&outgoing->timer, g_source_remove);
  g_object_unref (outgoing->message);
  g_bytes_unref (outgoing->frame);
  g_free (outgoing);
}

static void
settle (Outgoing *outgoing, TbMessageStatus status)
{
  g_autoptr (TbMessage) message = g_object_ref (outgoing->message);

  g_ptr_array_remove (outgoing->station->outgoing, outgoing);
  tb_message_set_status (message, status);
}

static void
cancel_all (TbAprsStation *self)
{
  while (self->outgoing->len > 0)
    settle (self->outgoing->pdata[0], TB_MESSAGE_CANCELLED);
}

/* Returns the new frame that was sent, or NULL. */
static GBytes *
transmit (TbAprsStation *self, GBytes *text, GError **error)
{
  g_autoptr (TbFrame) frame = NULL;
  g_autoptr (GBytes) bytes = NULL;

  if (!tb_call_sign_check (self->call_sign, error) || !tb_path_check (self->path, error))
    return NULL;
  frame = tb_frame_new_ui (self->call_sign, TB_APRS_DESTINATION, self->path, text, error);
  if (frame == NULL)
    return NULL;
  bytes = tb_frame_encode (frame);
  return tb_modem_send_frame (self->modem, bytes, error) ? g_steal_pointer (&bytes) : NULL;
}

static gboolean on_no_answer (gpointer data);

static void
await_answer (Outgoing *outgoing)
{
  outgoing->round++;
  outgoing->timer =
      g_timeout_add (outgoing->round * outgoing->station->interval_ms, on_no_answer, outgoing);
}

static gboolean
on_no_answer (gpointer data)
{
  Outgoing *outgoing = data;
  g_autoptr (TbMessage) message = g_object_ref (outgoing->message);
  TbModem *modem = outgoing->station->modem;

  outgoing->timer = 0;
  if (outgoing->round == TB_APRS_MAX_TRIES)
    {
      settle (outgoing, TB_MESSAGE_UNANSWERED);
      return G_SOURCE_REMOVE;
    }

  /* A try that falls in a pause is lost, so that nothing old goes out when the pause ends. */
  await_answer (outgoing);
  if (tb_modem_get_state (modem) == TB_MODEM_RUNNING
      && tb_modem_send_frame (modem, outgoing->frame, NULL))
    tb_message_count_try (message);
  return G_SOURCE_REMOVE;
}

static void
take_answer (TbAprsStation *self, const char *peer, const char *id, TbMessageStatus status)
{
  TbMessage *late;

  for (guint i = 0; i < self->outgoing->len; i++)
    {
      Outgoing *outgoing = self->outgoing->pdata[i];

      if (g_str_equal (tb_message_get_id (outgoing->message), id)
          && g_ascii_strcasecmp (tb_message_get_peer (outgoing->message), peer) == 0)
        {
          settle (outgoing, status);
          return;
        }
    }

  late = tb_conversations_find_sent (self->conversations, peer, id);
  if (late != NULL && tb_message_get_status (late) != TB_MESSAGE_ACKNOWLEDGED)
    tb_message_set_status (late, status);
}

static gboolean
is_recent (TbAprsStation *self, gint64 then, gint64 now)
{
  return ABS (now - then) < self->interval_ms * G_TIME_SPAN_MILLISECOND;
}

static void
acknowledge (TbAprsStation *self, const TbAprs *aprs, gint64 time)
{
  g_autoptr (GBytes) text = tb_aprs_encode_ack (aprs->source, aprs->message_id, NULL);
  g_autoptr (GBytes) sent = NULL;
  Ack *vacant = NULL;

  if (text == NULL || !tb_modem_may_transmit (self->modem))
    return;
  for (Ack *ack = self->acks; ack < self->acks + MAX_ACKS; ack++)
    if (ack->text == NULL || !is_recent (self, ack->time, time))
      vacant = ack;
    else if (g_bytes_equal (ack->text, text))
      return;

  if (vacant == NULL || (sent = transmit (self, text, NULL)) == NULL)
    return;
  g_clear_pointer (&vacant->text, g_bytes_unref);
  *vacant = (Ack){ g_steal_pointer (&text), time };
}

static gboolean
is_repeat (TbAprsStation *self, const TbAprs *aprs, gint64 time)
{
  TbMessage *earlier = tb_conversations_find_received (self->conversations, aprs->source,
                                                       aprs->message_id, aprs->comment);

  if (earlier == NULL)
    return FALSE;
  if (aprs->message_id == NULL)
    return is_recent (self, tb_message_get_time (earlier), time);
  return time - tb_message_get_time (earlier) < REPEAT_TIME;
}

static void
take_message (TbAprsStation *self, const TbAprs *aprs, gint64 time)
{
  g_autoptr (TbMessage) message = NULL;

  if (aprs->reply_ack != NULL)
    take_answer (self, aprs->source, aprs->reply_ack, TB_MESSAGE_ACKNOWLEDGED);
  if (aprs->message_id != NULL)
    acknowledge (self, aprs, time);
  if (is_repeat (self, aprs, time))
    return;

  message =
      tb_message_new (aprs->source, aprs->comment, aprs->message_id, TB_MESSAGE_RECEIVED, time);
  tb_conversations_add (self->conversations, message);
  g_signal_emit (self, message_signal, 0, message);
}

/* The new usual spelling of a call sign: "n0call-0" is N0CALL. Other text is only trimmed. */
static char *
normalize (const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text != NULL ? text : ""));
  TbAddress address;

  return g_strdup (tb_address_parse (trimmed, &address, NULL) ? address.call : trimmed);
}

static gboolean
is_us (TbAprsStation *self, const char *name)
{
  g_autofree char *call_sign = normalize (name);

  return *call_sign != '\0' && g_str_equal (call_sign, self->call_sign);
}

/* Returns the new frame, or NULL. What is no frame is still shown. */
static TbFrame *
show (TbAprsStation *self, GBytes *bytes, gboolean is_sent, gint64 time)
{
  TbFrame *frame = tb_frame_parse (bytes);
  g_autofree char *line =
      frame != NULL ? tb_frame_format (frame)
                    : tb_air_text_escape (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  tb_monitor_append (self->monitor, line, is_sent, time);
  return frame;
}

void
tb_aprs_station_hear (TbAprsStation *self, GBytes *bytes, gint64 time)
{
  g_autoptr (TbFrame) frame = NULL;
  g_autoptr (TbAprs) aprs = NULL;

  g_return_if_fail (TB_IS_APRS_STATION (self) && bytes != NULL);

  frame = show (self, bytes, FALSE, time);
  if (frame == NULL)
    return;
  aprs = tb_aprs_decode (frame);
  tb_heard_list_add (self->heard, frame, aprs, time);

  /* Digipeaters bring our own packets back. */
  if (aprs->addressee == NULL || !is_us (self, aprs->addressee) || is_us (self, aprs->source))
    return;
  if (aprs->type == TB_APRS_MESSAGE)
    take_message (self, aprs, time);
  else if (aprs->type == TB_APRS_ACK)
    take_answer (self, aprs->source, aprs->message_id, TB_MESSAGE_ACKNOWLEDGED);
  else if (aprs->type == TB_APRS_REJECT)
    take_answer (self, aprs->source, aprs->message_id, TB_MESSAGE_REJECTED);
}

static void
on_frame (TbAprsStation *self, GBytes *bytes)
{
  tb_aprs_station_hear (self, bytes, g_get_real_time ());
}

static void
on_sent (TbAprsStation *self, GBytes *bytes)
{
  tb_frame_free (show (self, bytes, TRUE, g_get_real_time ()));
}

static void
on_modem_changed (TbAprsStation *self)
{
  TbModemState state = tb_modem_get_state (self->modem);
  gboolean is_listening = state != TB_MODEM_OFF && state != TB_MODEM_STOPPING
                          && tb_modem_get_use (self->modem) == TB_MODEM_USE_KISS;

  if (!is_listening || !tb_modem_may_transmit (self->modem))
    cancel_all (self);
}

static void
tb_aprs_station_finalize (GObject *object)
{
  TbAprsStation *self = TB_APRS_STATION (object);

  for (guint i = 0; i < MAX_ACKS; i++)
    g_clear_pointer (&self->acks[i].text, g_bytes_unref);
  g_ptr_array_unref (self->outgoing);
  g_object_unref (self->modem);
  g_object_unref (self->heard);
  g_object_unref (self->monitor);
  g_object_unref (self->conversations);
  g_free (self->call_sign);
  g_free (self->path);
  G_OBJECT_CLASS (tb_aprs_station_parent_class)->finalize (object);
}

static void
tb_aprs_station_class_init (TbAprsStationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_aprs_station_finalize;
  message_signal = g_signal_new ("message", TB_TYPE_APRS_STATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, TB_TYPE_MESSAGE);
}

static void
tb_aprs_station_init (TbAprsStation *self)
{
  self->heard = tb_heard_list_new ();
  self->monitor = g_list_store_new (TB_TYPE_MONITOR_LINE);
  self->conversations = tb_conversations_new ();
  self->call_sign = g_strdup ("");
  self->path = g_strdup (TB_APRS_USUAL_PATH);
  self->interval_ms = USUAL_INTERVAL_MS;
  self->outgoing = g_ptr_array_new_with_free_func (outgoing_free);
  /* Others would take the IDs of an earlier run for repeats. */
  self->last_id = g_random_int_range (0, 900);
}

TbAprsStation *
tb_aprs_station_new (TbModem *modem)
{
  TbAprsStation *self;

  g_return_val_if_fail (TB_IS_MODEM (modem), NULL);

  self = g_object_new (TB_TYPE_APRS_STATION, NULL);
  self->modem = g_object_ref (modem);
  g_signal_connect_object (modem, "frame", G_CALLBACK (on_frame), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (modem, "sent", G_CALLBACK (on_sent), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (modem, "changed", G_CALLBACK (on_modem_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

TbModem *
tb_aprs_station_get_modem (TbAprsStation *self)
{
  g_return_val_if_fail (TB_IS_APRS_STATION (self), NULL);

  return self->modem;
}

TbHeardList *
tb_aprs_station_get_heard (TbAprsStation *self)
{
  g_return_val_if_fail (TB_IS_APRS_STATION (self), NULL);

  return self->heard;
}

GListModel *
tb_aprs_station_get_monitor (TbAprsStation *self)
{
  g_return_val_if_fail (TB_IS_APRS_STATION (self), NULL);

  return G_LIST_MODEL (self->monitor);
}

TbConversations *
tb_aprs_station_get_conversations (TbAprsStation *self)
{
  g_return_val_if_fail (TB_IS_APRS_STATION (self), NULL);

  return self->conversations;
}

void
tb_aprs_station_clear (TbAprsStation *self)
{
  g_return_if_fail (TB_IS_APRS_STATION (self));

  tb_heard_list_clear (self->heard);
  g_list_store_remove_all (self->monitor);
}

void
tb_aprs_station_set_call_sign (TbAprsStation *self, const char *call_sign)
{
  g_return_if_fail (TB_IS_APRS_STATION (self));

  if (is_us (self, call_sign))
    return;
  g_free (self->call_sign);
  self->call_sign = normalize (call_sign);
  cancel_all (self);
}

void
tb_aprs_station_set_path (TbAprsStation *self, const char *path)
{
  g_return_if_fail (TB_IS_APRS_STATION (self));

  g_free (self->path);
  self->path = g_strdup (path);
}

void
tb_aprs_station_set_interval (TbAprsStation *self, guint milliseconds)
{
  g_return_if_fail (TB_IS_APRS_STATION (self) && milliseconds > 0);

  self->interval_ms = milliseconds;
}

static gboolean
check_room (TbAprsStation *self, GError **error)
{
  return self->outgoing->len < MAX_OUTGOING
         || tb_fail (error, TB_ERROR_BUSY,
                     _ ("Too many messages are waiting for an answer. Wait, or cancel one."));
}

TbMessage *
tb_aprs_station_send_message (TbAprsStation *self, const char *addressee, const char *text,
                              GError **error)
{
  g_autofree char *peer = NULL;
  g_autofree char *id = NULL;
  g_autoptr (GBytes) info = NULL;
  g_autoptr (TbMessage) message = NULL;
  Outgoing *outgoing;
  GBytes *frame;

  g_return_val_if_fail (TB_IS_APRS_STATION (self) && addressee != NULL && text != NULL, NULL);

  self->last_id = self->last_id % MAX_ID + 1;
  id = g_strdup_printf ("%u", self->last_id);
  peer = normalize (addressee);
  info = tb_aprs_encode_message (peer, text, id, error);
  if (info == NULL || !check_room (self, error) || (frame = transmit (self, info, error)) == NULL)
    return NULL;

  message = tb_message_new (peer, text, id, TB_MESSAGE_SENDING, g_get_real_time ());
  tb_message_count_try (message);
  outgoing = g_new (Outgoing, 1);
  *outgoing = (Outgoing){ .station = self, .message = g_object_ref (message), .frame = frame };
  g_ptr_array_add (self->outgoing, outgoing);
  await_answer (outgoing);
  tb_conversations_add (self->conversations, message);
  return message;
}

void
tb_aprs_station_cancel_message (TbAprsStation *self, TbMessage *message)
{
  g_return_if_fail (TB_IS_APRS_STATION (self) && TB_IS_MESSAGE (message));

  if (tb_message_get_status (message) == TB_MESSAGE_SENDING)
    take_answer (self, tb_message_get_peer (message), tb_message_get_id (message),
                 TB_MESSAGE_CANCELLED);
}

gboolean
tb_aprs_station_send_position (TbAprsStation *self, TbCoordinates position, const char *symbol,
                               const char *comment, GError **error)
{
  g_autoptr (GBytes) text = NULL;
  g_autoptr (GBytes) sent = NULL;

  g_return_val_if_fail (TB_IS_APRS_STATION (self), FALSE);

  text = tb_aprs_encode_position (position, symbol, comment, error);
  sent = text != NULL ? transmit (self, text, error) : NULL;
  return sent != NULL;
}
