/* SPDX-License-Identifier: GPL-3.0-or-later */

/* N does not name its command, so a late one would pass for the answer to the next: "this slot is
 * empty". After any upset the link therefore sends a marker, a harmless command whose reply cannot
 * be mistaken, and drops everything up to that reply. Radios answer in order, so nothing older can
 * follow it.
 *
 * An N can also come from nowhere, ahead of the true reply. That shows when the reply follows, and
 * is counted so that those who were told N can ask again.
 *
 * Whatever answers after a silence may be another radio. The link cannot tell, so it holds back
 * every change until somebody who can has looked. */

#include "protocol/tb-link.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"
#include "protocol/tb-lines.h"

#define MAX_MARKERS 3
#define MAX_REFUSED_MARKERS 20
#define MAX_REFUSALS_KEPT 4

struct _TbLink
{
  GObject parent_instance;
  GIOStream *stream;
  GSource *reader;
  const TbDialect *dialect;
  TbPortOwner owner;
  gboolean shared;
  TbLines lines;
  GError *closed;

  GQueue waiting; /* of GTask, each holding its command */
  GTask *current;
  guint sends;
  guint timeout_ms;
  guint timeout_id;

  const char *marker; /* awaited, or NULL */
  guint markers;
  guint refused_markers;
  guint markers_sent;
  guint upsets;
  guint silences;
  gboolean doubted;
  gsize bytes_received;

  gint64 sent_at;
  guint pace_ms;   /* how long the radio has lately taken to answer */
  GQueue refusals; /* the commands told N since the last reply that named its own */
  guint false_refusals;
};

G_DEFINE_FINAL_TYPE (TbLink, tb_link, G_TYPE_OBJECT)

enum
{
  UNASKED,
  TRAFFIC,
  RECEIVED,
  QUEUE_CHANGED,
  LOST,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void send_next (TbLink *self);
static gboolean on_timeout (gpointer data);

static void
shut (TbLink *self, GError *reason, gboolean lost)
{
  g_autoptr (TbLink) alive = g_object_ref (self);
  GTask *task;

  if (self->closed != NULL)
    {
      g_error_free (reason);
      return;
    }
  self->closed = reason;
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  g_source_destroy (self->reader);
  g_clear_pointer (&self->reader, g_source_unref);
  g_io_stream_close (self->stream, NULL, NULL);
  if (lost)
    g_signal_emit (alive, signals[LOST], 0, reason);

  if (self->current != NULL)
    g_queue_push_head (&self->waiting, g_steal_pointer (&self->current));
  while ((task = g_queue_pop_head (&self->waiting)) != NULL)
    {
      g_task_return_error (task, g_error_copy (reason));
      g_object_unref (task);
    }
}

static void
lose (TbLink *self, TbError code, const char *message)
{
  shut (self, g_error_new_literal (TB_ERROR, (int) code, message), TRUE);
}

static void
lose_port (TbLink *self)
{
  lose (self, TB_ERROR_LINK_LOST,
        _ ("The connection to the radio was lost. Check the cable, then try again."));
}

static guint
get_timeout (TbLink *self, const TbCommand *command)
{
  guint longest = TB_LINK_PATIENCE * self->timeout_ms;

  if (command->timeout_ms != 0)
    return command->timeout_ms;
  if (command->flags & TB_COMMAND_STORE)
    return longest;
  /* Each marker that goes unanswered is given twice as long as the one before. */
  return CLAMP (2 * self->pace_ms, self->timeout_ms << (MAX (self->markers, 1) - 1), longest);
}

static void
start_timer (TbLink *self, guint milliseconds)
{
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  /* Below the reader, so that a reply which came while the program was held up is not missed. */
  self->timeout_id =
      g_timeout_add_full (G_PRIORITY_DEFAULT + 1, milliseconds, on_timeout, self, NULL);
}

static void
put_on_wire (TbLink *self, const TbCommand *command)
{
  GPollableOutputStream *output =
      G_POLLABLE_OUTPUT_STREAM (g_io_stream_get_output_stream (self->stream));
  g_autofree char *bytes = tb_command_encode (command);
  g_autoptr (GError) error = NULL;

  /* A line is far shorter than any buffer. If flow control holds it up, it times out. */
  g_pollable_output_stream_write_nonblocking (output, bytes, strlen (bytes), NULL, &error);
  /* Only now, since a log may have to wait for its disk. */
  g_signal_emit (self, signals[TRAFFIC], 0, TRUE, command->text);
  if (error != NULL && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
    lose_port (self);
}

static void
transmit (TbLink *self, const TbCommand *command)
{
  if (self->marker == NULL)
    self->sent_at = g_get_monotonic_time ();
  start_timer (self, get_timeout (self, command));
  put_on_wire (self, command);
}

static gboolean
is_held_back (TbLink *self, const TbCommand *command)
{
  gboolean is_for_radio = !(command->flags & TB_COMMAND_RAW);

  if (is_for_radio && self->owner != TB_PORT_OWNER_RADIO)
    return TRUE;
  return self->doubted && tb_command_needs_right_radio (command);
}

static gboolean
is_lent (TbLink *self)
{
  return self->shared && self->owner != TB_PORT_OWNER_RADIO;
}

static void
note_silence (TbLink *self)
{
  self->silences++;
  self->doubted = TRUE;
}

static const TbCommand *
get_command (TbLink *self)
{
  return g_task_get_task_data (self->current);
}

/* One slow reply is remembered at once, and forgotten by degrees. */
static void
learn_pace (TbLink *self)
{
  guint took_ms = (guint) ((g_get_monotonic_time () - self->sent_at) / 1000);

  if (!(get_command (self)->flags & TB_COMMAND_STORE))
    self->pace_ms = MAX (took_ms, self->pace_ms * 7 / 8);
}

static void
answer (TbLink *self, TbReplyKind kind, const char *line, const char *data)
{
  g_autoptr (GTask) task = g_steal_pointer (&self->current);
  TbReply *reply = g_new (TbReply, 1);

  reply->kind = kind;
  reply->line = g_strdup (line);
  reply->data = reply->line + (data != NULL ? (gsize) (data - line) : strlen (line));
  g_clear_handle_id (&self->timeout_id, g_source_remove);
  g_task_return_pointer (task, reply, (GDestroyNotify) tb_reply_free);
  send_next (self);
}

static void
send_next (TbLink *self)
{
  if (self->current != NULL || self->closed != NULL)
    return;
  if (is_lent (self) || g_queue_is_empty (&self->waiting))
    {
      if (self->shared)
        g_signal_emit (self, signals[QUEUE_CHANGED], 0);
      return;
    }
  self->current = g_queue_pop_head (&self->waiting);
  self->sends = 1;
  if (get_command (self)->text == NULL || is_held_back (self, get_command (self)))
    answer (self, TB_REPLY_SILENCE, "", NULL);
  else
    transmit (self, get_command (self));
}

static void
send_marker (TbLink *self)
{
  GTask *next = g_queue_peek_head (&self->waiting);
  const TbCommand *waiting = next != NULL ? g_task_get_task_data (next) : NULL;
  g_autoptr (TbCommand) command = NULL;

  /* The radio may hear us though we do not hear it. Its reply is dropped with all the rest. */
  if (waiting != NULL && waiting->flags & TB_COMMAND_URGENT)
    put_on_wire (self, waiting);
  if (self->closed != NULL)
    return;

  /* Two markers in turn, so that the late reply to one does not pass for the next. */
  self->marker = self->dialect->markers[self->markers_sent++ % 2];
  self->upsets++;
  self->markers++;
  command = tb_command_new (self->marker, NULL, NULL);
  tb_lines_reset (&self->lines);
  transmit (self, command);
}

static gboolean
may_send_again (TbLink *self)
{
  const TbCommand *command = get_command (self);

  return !(command->flags & TB_COMMAND_ONCE) && self->sends != TB_LINK_MAX_SENDS
         && !is_held_back (self, command);
}

static void
on_marker_back (TbLink *self)
{
  self->marker = NULL;
  self->markers = self->refused_markers = 0;
  if (!may_send_again (self))
    {
      answer (self, TB_REPLY_SILENCE, "", NULL);
      return;
    }
  self->sends++;
  transmit (self, get_command (self));
}

static gboolean
on_timeout (gpointer data)
{
  g_autoptr (TbLink) self = g_object_ref (data);

  self->timeout_id = 0;
  if (get_command (self)->flags & TB_COMMAND_PROBE)
    {
      tb_lines_reset (&self->lines);
      answer (self, TB_REPLY_SILENCE, "", NULL);
    }
  else if (self->markers >= MAX_MARKERS)
    lose (self, TB_ERROR_LINK_LOST,
          _ ("The radio stopped answering. Check its power and the cable, then try again."));
  else
    {
      note_silence (self);
      send_marker (self);
    }
  return G_SOURCE_REMOVE;
}

static void
on_prompt (TbLink *self)
{
  if (self->current == NULL || get_command (self)->flags & TB_COMMAND_IGNORE_TNC)
    return;
  if (get_command (self)->flags & TB_COMMAND_PROBE)
    answer (self, TB_REPLY_PROMPT, "", NULL);
  else
    lose (self, TB_ERROR_LINK_LOST, _ ("The radio’s TNC has taken over the port. Connect again."));
}

static void
on_error_line (TbLink *self, const char *line)
{
  gboolean is_late = g_get_monotonic_time () - self->sent_at > (gint64) self->timeout_ms * 1000;

  /* A store is given seconds, and plugging in another radio can make that one complain. */
  if (get_command (self)->flags & TB_COMMAND_STORE && is_late)
    note_silence (self);
  if (get_command (self)->flags & (TB_COMMAND_PROBE | TB_COMMAND_ONCE) || self->sends > 1)
    answer (self, TB_REPLY_ERROR, line, NULL);
  else
    send_marker (self);
}

static gboolean
is_error (const char *line)
{
  return g_str_equal (line, "?") || g_str_equal (line, "E");
}

static gboolean
may_answer_command (TbLink *self, const char *line)
{
  return tb_command_match (get_command (self), line) != NULL || g_str_equal (line, "N")
         || is_error (line);
}

static gboolean
take_while_marking (TbLink *self, const char *line)
{
  if (g_str_has_prefix (line, self->marker) && line[strlen (self->marker)] == ' ')
    {
      on_marker_back (self);
      return TRUE;
    }
  if (!may_answer_command (self, line))
    return FALSE;

  /* The radio is there, and either slow or busy. */
  if (self->refused_markers == 0)
    learn_pace (self);
  if (self->refused_markers++ < MAX_REFUSED_MARKERS)
    {
      self->markers = 0;
      start_timer (
          self, CLAMP (2 * self->pace_ms, self->timeout_ms, TB_LINK_PATIENCE * self->timeout_ms));
    }
  return TRUE;
}

static void
remember_refusal (TbLink *self)
{
  const TbCommand *command = get_command (self);

  g_queue_push_tail (&self->refusals, tb_command_copy (command));
  if (self->refusals.length > MAX_REFUSALS_KEPT)
    tb_command_free (g_queue_pop_head (&self->refusals));
}

static void
forget_refusals (TbLink *self)
{
  g_queue_clear_full (&self->refusals, (GDestroyNotify) tb_command_free);
}

static gboolean
belies_a_refusal (TbLink *self, const char *line)
{
  for (GList *refusal = self->refusals.head; refusal != NULL; refusal = refusal->next)
    if (tb_command_match (refusal->data, line) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
take_as_reply (TbLink *self, const char *line)
{
  const char *data;

  if (self->current == NULL)
    return FALSE;
  if (self->marker != NULL)
    return take_while_marking (self, line);

  data = tb_command_match (get_command (self), line);
  if (data == NULL && !g_str_equal (line, "N") && !is_error (line))
    return FALSE;

  learn_pace (self);
  if (data != NULL)
    {
      forget_refusals (self);
      answer (self, TB_REPLY_DATA, line, data);
    }
  else if (is_error (line))
    on_error_line (self, line);
  else
    {
      remember_refusal (self);
      answer (self, TB_REPLY_REFUSED, line, NULL);
    }
  return TRUE;
}

static void
on_line (TbLink *self, const char *text)
{
  g_autofree char *line = g_strdup (text);

  g_signal_emit (self, signals[TRAFFIC], 0, FALSE, line);
  if (take_as_reply (self, line))
    return;
  if (belies_a_refusal (self, line))
    {
      self->false_refusals++;
      self->upsets++;
    }
  g_signal_emit (self, signals[UNASKED], 0, line);
}

static void
cut_into_lines (TbLink *self, guint8 byte)
{
  TbLinesEvent event = tb_lines_feed (&self->lines, byte);

  if (event == TB_LINES_LINE)
    on_line (self, self->lines.text);
  else if (event == TB_LINES_PROMPT)
    {
      g_signal_emit (self, signals[TRAFFIC], 0, FALSE, self->lines.text);
      on_prompt (self);
    }
  else if (event == TB_LINES_FLOOD)
    lose (self, TB_ERROR_GARBAGE,
          _ ("The port sends an endless stream that is not from a radio. Check that it is the "
             "right port."));
}

static gboolean
on_readable (GObject *input, gpointer data)
{
  g_autoptr (TbLink) self = g_object_ref (data);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) received = NULL;
  gboolean is_text;
  guint8 bytes[1024];
  gssize count = g_pollable_input_stream_read_nonblocking (G_POLLABLE_INPUT_STREAM (input), bytes,
                                                           sizeof bytes, NULL, &error);

  if (count <= 0 && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
    lose_port (self);
  if (count <= 0)
    return G_SOURCE_CONTINUE;

  /* Whoever hears of these bytes may hand the port to the radio. */
  is_text = self->owner != TB_PORT_OWNER_KISS && !is_lent (self);
  received = g_bytes_new (bytes, (gsize) count);
  g_signal_emit (self, signals[RECEIVED], 0, received);
  for (gssize i = 0; i < count && self->closed == NULL; i++)
    {
      self->bytes_received++;
      if (is_text)
        cut_into_lines (self, bytes[i]);
    }
  return G_SOURCE_CONTINUE;
}

void
tb_link_close (TbLink *self)
{
  shut (self, g_error_new_literal (TB_ERROR, TB_ERROR_LINK_LOST, _ ("The radio is not connected.")),
        FALSE);
}

void
tb_link_abandon (TbLink *self, const GError *reason)
{
  shut (self, g_error_copy (reason), TRUE);
}

static void
tb_link_dispose (GObject *object)
{
  tb_link_close (TB_LINK (object));
  G_OBJECT_CLASS (tb_link_parent_class)->dispose (object);
}

static void
tb_link_finalize (GObject *object)
{
  TbLink *self = TB_LINK (object);

  g_clear_object (&self->stream);
  g_clear_error (&self->closed);
  forget_refusals (self);
  G_OBJECT_CLASS (tb_link_parent_class)->finalize (object);
}

static void
tb_link_class_init (TbLinkClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tb_link_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_link_finalize;
  signals[UNASKED] = g_signal_new ("unasked", TB_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[TRAFFIC] = g_signal_new ("traffic", TB_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 2, G_TYPE_BOOLEAN, G_TYPE_STRING);
  signals[RECEIVED] = g_signal_new ("received", TB_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 1, G_TYPE_BYTES);
  signals[QUEUE_CHANGED] = g_signal_new ("queue-changed", TB_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL,
                                         NULL, NULL, G_TYPE_NONE, 0);
  signals[LOST] = g_signal_new ("lost", TB_TYPE_LINK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_ERROR);
}

static void
tb_link_init (TbLink *self)
{
}

TbLink *
tb_link_new (GIOStream *stream, guint timeout_ms)
{
  TbLink *self;

  g_return_val_if_fail (G_IS_IO_STREAM (stream), NULL);

  self = g_object_new (TB_TYPE_LINK, NULL);
  self->stream = g_object_ref (stream);
  self->dialect = &tb_dialect_mr;
  self->timeout_ms = timeout_ms;
  self->reader = g_pollable_input_stream_create_source (
      G_POLLABLE_INPUT_STREAM (g_io_stream_get_input_stream (stream)), NULL);
  g_source_set_callback (self->reader, G_SOURCE_FUNC (on_readable), self, NULL);
  g_source_attach (self->reader, NULL);
  return self;
}

void
tb_link_set_dialect (TbLink *self, const TbDialect *dialect)
{
  g_return_if_fail (TB_IS_LINK (self) && dialect != NULL);

  self->dialect = dialect;
}

void
tb_link_set_owner (TbLink *self, TbPortOwner owner)
{
  g_return_if_fail (TB_IS_LINK (self));

  self->owner = owner;
  if (!self->shared)
    return;
  tb_lines_reset (&self->lines);
  send_next (self);
}

void
tb_link_set_shared (TbLink *self, gboolean shared)
{
  g_return_if_fail (TB_IS_LINK (self));

  self->shared = shared;
  send_next (self);
}

gboolean
tb_link_has_commands (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), FALSE);

  return self->current != NULL || !g_queue_is_empty (&self->waiting);
}

void
tb_link_write (TbLink *self, GBytes *bytes)
{
  GOutputStream *output;
  gssize written;

  g_return_if_fail (TB_IS_LINK (self) && bytes != NULL);

  if (self->closed != NULL)
    return;
  output = g_io_stream_get_output_stream (self->stream);
  written = g_pollable_output_stream_write_nonblocking (G_POLLABLE_OUTPUT_STREAM (output),
                                                        g_bytes_get_data (bytes, NULL),
                                                        g_bytes_get_size (bytes), NULL, NULL);
  if (written != (gssize) g_bytes_get_size (bytes))
    lose_port (self);
}

GIOStream *
tb_link_get_stream (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), NULL);

  return self->stream;
}

void
tb_link_send_async (TbLink *self, TbCommand *command, GAsyncReadyCallback callback,
                    gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  g_autofree char *bytes = NULL;

  g_return_if_fail (TB_IS_LINK (self));

  task = g_task_new (self, NULL, callback, user_data);
  bytes = command->text != NULL ? tb_command_encode (command) : g_strdup ("");
  g_task_set_task_data (task, command, (GDestroyNotify) tb_command_free);
  if (self->closed != NULL)
    g_task_return_error (task, g_error_copy (self->closed));
  else if (bytes == NULL)
    g_task_return_new_error (task, TB_ERROR, TB_ERROR_BAD_VALUE,
                             _ ("“%s” cannot be sent to a radio."), command->text);
  else if (command->flags & TB_COMMAND_URGENT)
    {
      g_queue_push_head (&self->waiting, g_steal_pointer (&task));
      if (self->marker != NULL)
        send_marker (self);
      send_next (self);
    }
  else
    {
      g_queue_push_tail (&self->waiting, g_steal_pointer (&task));
      send_next (self);
    }
}

TbReply *
tb_link_send_finish (TbLink *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

guint
tb_link_get_upsets (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), 0);

  return self->upsets;
}

guint
tb_link_count_recent_refusals (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), 0);

  return self->refusals.length;
}

guint
tb_link_get_false_refusals (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), 0);

  return self->false_refusals;
}

gsize
tb_link_get_bytes_received (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), 0);

  return self->bytes_received;
}

guint
tb_link_count_silences (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), 0);

  return self->silences;
}

gboolean
tb_link_is_trusted (TbLink *self)
{
  g_return_val_if_fail (TB_IS_LINK (self), FALSE);

  return !self->doubted;
}

void
tb_link_trust (TbLink *self)
{
  g_return_if_fail (TB_IS_LINK (self));

  self->doubted = FALSE;
}

void
tb_link_doubt (TbLink *self)
{
  g_return_if_fail (TB_IS_LINK (self));

  note_silence (self);
}
