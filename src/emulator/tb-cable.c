/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-cable.h"

#include <string.h>

#include "emulator/tb-garble.h"
#include "platform/tb-pipe.h"
#include "platform/tb-pty.h"

#define MAX_LINE 256
#define PIPE_CAPACITY 262144
/* The main loop may wake this much later than it is asked to. */
#define TIMER_GRAIN_US 1000
#define NOISE "\xfe"
#define SPLIT_PAUSE_US 1000
/* In thousandths of the emulator's second. */
#define SLOW_REPLY 700
#define SLOW_WRITE 5000

typedef struct
{
  GString *bytes;
  gint64 due;
} Packet;

struct _TbCable
{
  GObject parent_instance;
  TbEmulator *emulator;
  gboolean dangling; /* the radio's end is out */
  guint moves;
  TbPty *pty;        /* NULL for a cable in memory */
  GIOStream *stream; /* NULL once it is pulled */
  GSource *reader;
  GSource *timer;

  GString *line;
  GString *held; /* a late reply */
  GQueue packets;
  guint speed;
  gint64 clock; /* when all that is on the line will have arrived */

  GHashTable *faults; /* the number of a command → TbFault */
  guint n_commands;
  gsize n_bytes;
};

G_DEFINE_FINAL_TYPE (TbCable, tb_cable, G_TYPE_OBJECT)

const char *const tb_fault_names[] = {
  "none",         "pulled",      "command-lost", "reply-lost",
  "reply-late",   "reply-cut",   "reply-split",  "value-garbled",
  "slot-garbled", "power-cycle", "refused",      "stray-refusal",
  "owner-stores", NULL
};

static guint command_signal;
static guint bytes_signal;

static void
packet_free (gpointer data)
{
  g_string_free (((Packet *) data)->bytes, TRUE);
  g_free (data);
}

static void
unplug (TbCable *self)
{
  if (self->stream == NULL)
    return;
  g_source_destroy (self->reader);
  g_clear_pointer (&self->reader, g_source_unref);
  g_io_stream_close (self->stream, NULL, NULL);
  g_clear_object (&self->stream);
}

static void
show_bytes (TbCable *self, gboolean to_radio, gconstpointer data, gsize length)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, length);

  g_signal_emit (self, bytes_signal, 0, to_radio, bytes);
}

/* With nobody listening the bytes are lost, as on a real line. */
static void
put_on_line (TbCable *self, const GString *bytes)
{
  if (self->stream == NULL)
    return;
  g_pollable_output_stream_write_nonblocking (
      G_POLLABLE_OUTPUT_STREAM (g_io_stream_get_output_stream (self->stream)), bytes->str,
      bytes->len, NULL, NULL);
  show_bytes (self, FALSE, bytes->str, bytes->len);
}

static gboolean
is_due (const Packet *packet)
{
  return packet->due <= g_get_monotonic_time ();
}

static gboolean
is_paced (TbCable *self)
{
  return self->speed != 0;
}

static void
deliver (TbCable *self)
{
  Packet *packet;

  while ((packet = g_queue_peek_head (&self->packets)) != NULL && is_due (packet))
    {
      put_on_line (self, packet->bytes);
      packet_free (g_queue_pop_head (&self->packets));
    }
  g_source_set_ready_time (
      self->timer, packet != NULL ? packet->due - (is_paced (self) ? TIMER_GRAIN_US : 0) : -1);
}

/* A byte takes less than the main loop's millisecond, so a paced cable wakes early and sleeps the
 * rest. No demo radio is paced, so the window never sleeps here. */
static gboolean
on_timer (GSource *timer, GSourceFunc unused, gpointer data)
{
  TbCable *self = data;
  const Packet *packet = g_queue_peek_head (&self->packets);
  gint64 early_us = packet != NULL ? packet->due - g_get_monotonic_time () : 0;

  if (early_us > 0 && early_us <= TIMER_GRAIN_US)
    g_usleep ((gulong) early_us);
  deliver (self);
  return G_SOURCE_CONTINUE;
}

static void
spend (TbCable *self, gsize n_bytes, gint64 pause)
{
  self->n_bytes += n_bytes;
  self->clock +=
      pause + (is_paced (self) ? (gint64) n_bytes * 10 * G_USEC_PER_SEC / self->speed : 0);
}

static void
emit (TbCable *self, const char *bytes, gsize length, gint64 pause)
{
  Packet *packet;

  if (length == 0)
    return;
  spend (self, length, pause);
  packet = g_new (Packet, 1);
  *packet = (Packet){ g_string_new_len (bytes, (gssize) length), self->clock };
  g_queue_push_tail (&self->packets, packet);
  deliver (self);
}

static void
catch_up (TbCable *self)
{
  self->clock = MAX (self->clock, g_get_monotonic_time ());
}

static void
on_unasked (TbCable *self, const char *line)
{
  g_autofree char *bytes = g_strconcat (line, "\r", NULL);

  catch_up (self);
  emit (self, bytes, strlen (bytes), 0);
}

static void
on_tnc_output (TbCable *self, GBytes *bytes)
{
  catch_up (self);
  emit (self, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), 0);
}

static GString *
frame_reply (TbCable *self, const char *reply)
{
  const char *const *chatter = tb_emulator_get_dialect (self->emulator)->chatter;
  TbQuirks quirks = tb_emulator_get_quirks (self->emulator);
  GString *bytes = g_string_new (NULL);

  if (quirks & TB_QUIRK_CHATTER && chatter != NULL && self->n_commands % 3 == 0)
    g_string_printf (bytes, "%s\r", chatter[self->n_commands % g_strv_length ((GStrv) chatter)]);
  if (quirks & TB_QUIRK_NUL_PREFIX)
    g_string_append_c (bytes, '\0');
  g_string_append_printf (bytes, "%s\r", reply);
  return bytes;
}

static void
send_reply (TbCable *self, const char *reply, TbFault fault)
{
  g_autoptr (GString) bytes = frame_reply (self, reply);
  gsize first =
      fault == TB_FAULT_REPLY_CUT || fault == TB_FAULT_REPLY_SPLIT ? bytes->len / 2 : bytes->len;

  if (fault == TB_FAULT_REPLY_LATE)
    g_string_append_len (self->held, bytes->str, (gssize) bytes->len);
  else if (fault != TB_FAULT_REPLY_LOST)
    emit (self, bytes->str, first, is_paced (self) ? TB_CABLE_TURNAROUND_US : 0);
  if (fault == TB_FAULT_REPLY_SPLIT)
    emit (self, bytes->str + first, bytes->len - first, SPLIT_PAUSE_US);
}

static void
think (TbCable *self, const char *line)
{
  TbQuirks quirks = tb_emulator_get_quirks (self->emulator);
  gint64 second_ms = tb_emulator_get_second (self->emulator);
  const char *writes = tb_emulator_get_dialect (self->emulator)->writes;
  gboolean is_write = g_regex_match_simple (writes, line, G_REGEX_RAW, 0);

  if (quirks & TB_QUIRK_SLOW_WRITES && is_write)
    spend (self, 0, SLOW_WRITE * second_ms);
  else if (quirks & TB_QUIRK_SLOW_REPLIES)
    spend (self, 0, SLOW_REPLY * second_ms);
}

static void
on_command (TbCable *self, char *line)
{
  TbFault fault =
      GPOINTER_TO_UINT (g_hash_table_lookup (self->faults, GUINT_TO_POINTER (self->n_commands++)));
  const TbEmulatedDialect *dialect = tb_emulator_get_dialect (self->emulator);
  gboolean is_lost =
      fault == TB_FAULT_PULLED || fault == TB_FAULT_POWER_CYCLE || fault == TB_FAULT_COMMAND_LOST;
  g_autofree char *reply = NULL;
  gboolean garbled = FALSE;
  guint moves = self->moves;

  g_signal_emit (self, command_signal, 0, line);
  if (self->moves != moves)
    return;
  emit (self, self->held->str, self->held->len, 0);
  g_string_truncate (self->held, 0);

  if (fault == TB_FAULT_PULLED)
    unplug (self);
  if (fault == TB_FAULT_POWER_CYCLE)
    tb_emulator_cycle_power (self->emulator);
  if (is_lost)
    {
      /* A radio that starts up finds noise on its input. */
      g_string_assign (self->line, fault == TB_FAULT_POWER_CYCLE ? NOISE : "");
      return;
    }

  if (fault == TB_FAULT_SLOT_GARBLED)
    tb_garble_slot (dialect, line);
  if (fault == TB_FAULT_VALUE_GARBLED)
    garbled = tb_garble_value (dialect, line);
  if (fault == TB_FAULT_OWNER_STORES)
    tb_emulator_store_by_hand (self->emulator);
  if (fault == TB_FAULT_STRAY_REFUSAL)
    emit (self, "N\r", 2, 0);

  think (self, line);
  reply = fault == TB_FAULT_REFUSED ? g_strdup ("N") : tb_emulator_answer (self->emulator, line);
  g_string_truncate (self->line, 0);
  if (reply == NULL)
    return;
  if (fault == TB_FAULT_VALUE_GARBLED && !garbled)
    tb_garble_value (dialect, reply);
  send_reply (self, reply, fault);
}

static gboolean
is_at_wrong_speed (TbCable *self)
{
  gboolean is_strict = (tb_emulator_get_quirks (self->emulator) & TB_QUIRK_STRICT_SPEED) != 0;

  return is_strict && self->pty != NULL
         && !tb_pty_is_at_speed (self->pty, is_paced (self) ? self->speed : 9600);
}

static gboolean
on_readable (GObject *input, gpointer data)
{
  g_autoptr (TbCable) self = g_object_ref (data);
  g_autoptr (GString) from_tnc = g_string_new (NULL);
  g_autoptr (GError) error = NULL;
  guint8 bytes[256];
  gssize count = g_pollable_input_stream_read_nonblocking (G_POLLABLE_INPUT_STREAM (input), bytes,
                                                           sizeof bytes, NULL, &error);

  catch_up (self);
  if (count <= 0 && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
    unplug (self);
  if (count > 0 && is_at_wrong_speed (self))
    {
      g_string_assign (self->line, NOISE);
      return G_SOURCE_CONTINUE;
    }

  if (count > 0 && !self->dangling)
    show_bytes (self, TRUE, bytes, (gsize) count);
  for (gssize i = 0; i < count && self->stream != NULL && !self->dangling; i++)
    {
      spend (self, 1, 0);
      if (tb_emulator_feed_tnc (self->emulator, bytes[i], from_tnc))
        {
          g_string_truncate (self->line, 0);
          continue;
        }
      emit (self, from_tnc->str, from_tnc->len, 0);
      g_string_truncate (from_tnc, 0);
      if (bytes[i] == '\r')
        on_command (self, self->line->str);
      else if (bytes[i] != '\n' && self->line->len < MAX_LINE)
        g_string_append_c (self->line, (char) bytes[i]);
    }
  emit (self, from_tnc->str, from_tnc->len, 0);
  return G_SOURCE_CONTINUE;
}

static void
tb_cable_finalize (GObject *object)
{
  TbCable *self = TB_CABLE (object);

  unplug (self);
  g_source_destroy (self->timer);
  g_source_unref (self->timer);
  g_clear_pointer (&self->pty, tb_pty_free);
  g_queue_clear_full (&self->packets, packet_free);
  g_string_free (self->line, TRUE);
  g_string_free (self->held, TRUE);
  g_hash_table_unref (self->faults);
  g_clear_object (&self->emulator);
  G_OBJECT_CLASS (tb_cable_parent_class)->finalize (object);
}

static void
tb_cable_class_init (TbCableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_cable_finalize;
  command_signal = g_signal_new ("command", TB_TYPE_CABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 1, G_TYPE_STRING);
  bytes_signal = g_signal_new ("bytes", TB_TYPE_CABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_BOOLEAN, G_TYPE_BYTES);
}

static void
tb_cable_init (TbCable *self)
{
  static GSourceFuncs timer_funcs = { .dispatch = on_timer };

  self->line = g_string_new (NULL);
  self->held = g_string_new (NULL);
  self->faults = g_hash_table_new (NULL, NULL);
  self->timer = g_source_new (&timer_funcs, sizeof (GSource));
  g_source_set_callback (self->timer, NULL, self, NULL);
  g_source_attach (self->timer, NULL);
}

void
tb_cable_move (TbCable *self, TbEmulator *emulator)
{
  g_return_if_fail (TB_IS_CABLE (self));
  g_return_if_fail (emulator == NULL || TB_IS_EMULATOR (emulator));

  if (self->emulator != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->emulator, self);
      g_signal_handlers_disconnect_by_data (tb_emulator_get_tnc (self->emulator), self);
    }
  g_queue_clear_full (&self->packets, packet_free);
  g_string_truncate (self->line, 0);
  g_string_truncate (self->held, 0);
  self->moves++;
  self->dangling = emulator == NULL;
  if (emulator == NULL)
    return;
  g_set_object (&self->emulator, emulator);
  if (tb_emulator_get_quirks (emulator) & TB_QUIRK_NOISY_START)
    g_string_assign (self->line, NOISE);
  g_signal_connect_object (emulator, "unasked", G_CALLBACK (on_unasked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_emulator_get_tnc (emulator), "output", G_CALLBACK (on_tnc_output),
                           self, G_CONNECT_SWAPPED);
}

static TbCable *
cable_new (TbEmulator *emulator, GIOStream *stream)
{
  TbCable *self = g_object_new (TB_TYPE_CABLE, NULL);

  self->stream = g_object_ref (stream);
  self->reader = g_pollable_input_stream_create_source (
      G_POLLABLE_INPUT_STREAM (g_io_stream_get_input_stream (stream)), NULL);
  g_source_set_callback (self->reader, G_SOURCE_FUNC (on_readable), self, NULL);
  g_source_attach (self->reader, NULL);
  tb_cable_move (self, emulator);
  return self;
}

GIOStream *
tb_cable_open_stream (TbEmulator *emulator, TbCable **cable)
{
  g_autoptr (GIOStream) radio_end = NULL;
  GIOStream *port;

  g_return_val_if_fail (TB_IS_EMULATOR (emulator), NULL);
  g_return_val_if_fail (cable != NULL, NULL);

  tb_pipe_new (PIPE_CAPACITY, &port, &radio_end);
  *cable = cable_new (emulator, radio_end);
  g_object_set_data_full (G_OBJECT (port), "tb-cable", *cable, g_object_unref);
  return port;
}

TbCable *
tb_cable_new_pty (TbEmulator *emulator, GError **error)
{
  TbCable *self;
  TbPty *pty;

  g_return_val_if_fail (TB_IS_EMULATOR (emulator), NULL);

  pty = tb_pty_new (error);
  if (pty == NULL)
    return NULL;
  self = cable_new (emulator, tb_pty_get_stream (pty));
  self->pty = pty;
  return self;
}

const char *
tb_cable_get_path (TbCable *self)
{
  g_return_val_if_fail (TB_IS_CABLE (self), NULL);

  return self->pty != NULL ? tb_pty_get_path (self->pty) : NULL;
}

void
tb_cable_set_speed (TbCable *self, guint speed)
{
  g_return_if_fail (TB_IS_CABLE (self));

  self->speed = speed;
}

void
tb_cable_set_fault (TbCable *self, TbFault fault, guint position)
{
  g_return_if_fail (TB_IS_CABLE (self));
  g_return_if_fail (fault < TB_N_FAULTS);

  g_hash_table_insert (self->faults, GUINT_TO_POINTER (self->n_commands + position),
                       GUINT_TO_POINTER (fault));
}

guint
tb_cable_count_commands (TbCable *self)
{
  g_return_val_if_fail (TB_IS_CABLE (self), 0);

  return self->n_commands;
}

gsize
tb_cable_count_bytes (TbCable *self)
{
  g_return_val_if_fail (TB_IS_CABLE (self), 0);

  return self->n_bytes;
}
