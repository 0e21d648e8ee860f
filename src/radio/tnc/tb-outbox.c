/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-outbox.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "packet/tb-ax25.h"
#include "packet/tb-kiss.h"
#include "protocol/dialects/tb-tnc-commands.h"

#define MAX_WAITING 32
/* A frame that comes much later than it was meant to is a surprise on the air. */
#define MAX_WAIT_SECONDS 30
#define BITS_PER_BYTE 10
#define SLOWEST_PORT 9600

typedef struct
{
  GBytes *frame;
  gint64 deadline;
} Waiting;

struct _TbOutbox
{
  GObject parent_instance;

  TbSharedPort *port;
  guint speed;
  guint second_ms;
  GQueue waiting;
  guint gap_id;
};

G_DEFINE_FINAL_TYPE (TbOutbox, tb_outbox, G_TYPE_OBJECT)

static guint sent_signal;
static guint dropped_signal;

static void
waiting_free (gpointer data)
{
  g_bytes_unref (((Waiting *) data)->frame);
  g_free (data);
}

static void send_next (TbOutbox *self);

static gboolean
on_gap_over (gpointer self)
{
  TB_OUTBOX (self)->gap_id = 0;
  send_next (self);
  return G_SOURCE_REMOVE;
}

static void
send_frame (TbOutbox *self, GBytes *frame)
{
  g_autoptr (GBytes) wire = tb_kiss_encode (frame);
  guint bits = (guint) g_bytes_get_size (wire) * BITS_PER_BYTE;

  self->gap_id =
      g_timeout_add (self->second_ms * bits / self->speed + self->second_ms * bits / SLOWEST_PORT,
                     on_gap_over, self);
  tb_shared_port_write (self->port, wire);
  g_signal_emit (self, sent_signal, 0, frame);
}

static void
send_next (TbOutbox *outbox)
{
  g_autoptr (TbOutbox) self = g_object_ref (outbox);

  while (self->gap_id == 0 && tb_shared_port_is_with_tnc (self->port) && self->waiting.length > 0)
    {
      Waiting *next = g_queue_pop_head (&self->waiting);

      if (g_get_monotonic_time () <= next->deadline)
        send_frame (self, next->frame);
      else
        g_signal_emit (self, dropped_signal, 0);
      waiting_free (next);
    }
}

static gboolean
check_frame (GBytes *frame, GError **error)
{
  g_autoptr (TbFrame) parsed = tb_frame_parse (frame);
  g_autoptr (GBytes) wire = tb_kiss_encode (frame);

  if (parsed == NULL || g_bytes_get_size (frame) > TB_KISS_MAX_FRAME)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("That is not an AX.25 frame, so it was not sent."));
  if (tb_tnc_data_may_command_radio (wire) || tb_tnc_frame_has_command_line (wire))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("That was not sent, because the radio could take part of it, such as “TC "
                       "1”, for a command."));
  return tb_call_sign_check (parsed->source.call, error);
}

gboolean
tb_outbox_add (TbOutbox *self, GBytes *frame, GError **error)
{
  Waiting waiting;

  g_return_val_if_fail (TB_IS_OUTBOX (self) && frame != NULL, FALSE);

  if (!check_frame (frame, error))
    return FALSE;
  if (self->waiting.length == MAX_WAITING)
    return tb_fail (error, TB_ERROR_BUSY, _ ("Too many packets are waiting to be sent."));
  waiting = (Waiting){ g_bytes_ref (frame),
                       g_get_monotonic_time () + (gint64) MAX_WAIT_SECONDS * G_USEC_PER_SEC };
  g_queue_push_tail (&self->waiting, g_memdup2 (&waiting, sizeof waiting));
  send_next (self);
  return TRUE;
}

void
tb_outbox_clear (TbOutbox *self)
{
  g_return_if_fail (TB_IS_OUTBOX (self));

  g_queue_clear_full (&self->waiting, waiting_free);
}

static void
tb_outbox_finalize (GObject *object)
{
  TbOutbox *self = TB_OUTBOX (object);

  tb_outbox_clear (self);
  g_clear_handle_id (&self->gap_id, g_source_remove);
  g_object_unref (self->port);
  G_OBJECT_CLASS (tb_outbox_parent_class)->finalize (object);
}

static void
tb_outbox_class_init (TbOutboxClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_outbox_finalize;
  sent_signal = g_signal_new ("sent", TB_TYPE_OUTBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_BYTES);
  dropped_signal = g_signal_new ("dropped", TB_TYPE_OUTBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_outbox_init (TbOutbox *self)
{
}

TbOutbox *
tb_outbox_new (TbSharedPort *port, guint speed, guint second_ms)
{
  TbOutbox *self;

  g_return_val_if_fail (TB_IS_SHARED_PORT (port) && speed > 0, NULL);

  self = g_object_new (TB_TYPE_OUTBOX, NULL);
  self->port = g_object_ref (port);
  self->speed = speed;
  self->second_ms = second_ms;
  g_signal_connect_object (port, "regained", G_CALLBACK (send_next), self, G_CONNECT_SWAPPED);
  return self;
}
