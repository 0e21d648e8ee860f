/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-ptt.h"

#include "formats/tb-save.h"
#include "platform/tb-signals.h"
#include "protocol/dialects/tb-common-commands.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

/* A release is overdue after two of the link's timeouts, and is then tried once in each. */
#define TRIES_PER_TIMEOUT 10
#define MAX_BRISK_TRIES (2 * TRIES_PER_TIMEOUT)

struct _TbPtt
{
  GObject parent_instance;

  TbRadio *radio;
  TbPttState state;
  char *note;     /* its path, for the radio that was last keyed or connected */
  guint timer_id; /* the time limit while keyed, and then the next try */
  guint presses;
  guint tries;
  guint silences; /* the link's count when the radio was last known to be that one */

  gboolean resumed; /* on this connection, and it is not closing */
  gboolean awaits_tx;
  gboolean awaits_rx; /* that was sent though no release was owed */
  gboolean trying;
  gboolean warned;
  gboolean remembered; /* once is enough, and keying must be quick */
};

G_DEFINE_FINAL_TYPE (TbPtt, tb_ptt, G_TYPE_OBJECT)

static guint changed_signal;
static guint keyed_signal;
static guint notice_signal;

/* The note */

static char *
dup_note_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "twinband", "transmitting", NULL);
}

static char *
dup_note_path (TbRadio *radio)
{
  g_autofree char *folder = dup_note_folder ();
  g_autofree char *name =
      g_strjoin ("_", tb_radio_get_model (radio)->id, tb_radio_get_id (radio), NULL);

  return g_build_filename (folder, name, NULL);
}

static gboolean
write_note (TbPtt *self, GError **error)
{
  g_autoptr (GBytes) empty = g_bytes_new_static ("", 0);

  if (!self->remembered)
    tb_radio_remember (self->radio);
  self->remembered = TRUE;
  g_free (self->note);
  self->note = dup_note_path (self->radio);
  return tb_save_private (self->note, empty, error);
}

gboolean
tb_ptt_any_owes_release (void)
{
  g_autofree char *path = dup_note_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  return folder != NULL && g_dir_read_name (folder) != NULL;
}

/* The state */

static void
set_state (TbPtt *self, TbPttState state)
{
  if ((self->state == TB_PTT_RECEIVING) != (state == TB_PTT_RECEIVING))
    tb_signals_hold_off_stops (state != TB_PTT_RECEIVING);
  self->state = state;
  g_clear_handle_id (&self->timer_id, g_source_remove);
}

static void
start_timer (TbPtt *self, guint milliseconds, GSourceFunc func)
{
  g_clear_handle_id (&self->timer_id, g_source_remove);
  self->timer_id = g_timeout_add_full (G_PRIORITY_HIGH, milliseconds, func, self, NULL);
}

/* A TNC that has the port might put the letters RX on the air. */
static gboolean
has_port (TbPtt *self)
{
  return tb_radio_is_connected (self->radio) && !tb_radio_is_port_lent (self->radio);
}

static gboolean
can_reach_radio (TbPtt *self)
{
  return self->resumed && has_port (self);
}

static gboolean
is_releasing (TbPtt *self)
{
  return self->state == TB_PTT_RELEASING || self->state == TB_PTT_OVERDUE;
}

/* Releasing. RX always leaves before anyone is told, since telling may take time. */

static void send_release (TbPtt *self);

static void
settle (TbPtt *self)
{
  set_state (self, TB_PTT_RECEIVING);
  g_unlink (self->note);
  g_signal_emit (self, keyed_signal, 0, FALSE);
  if (self->warned)
    g_signal_emit (self, notice_signal, 0, _ ("The radio is receiving again."), FALSE);
  self->warned = FALSE;
}

static void
warn_once (TbPtt *self)
{
  if (self->warned)
    return;
  self->warned = TRUE;
  tb_radio_notify (self->radio, "%s", tb_ptt_get_warning ());
}

static gboolean
try_again (gpointer data)
{
  TB_PTT (data)->timer_id = 0;
  send_release (data);
  return G_SOURCE_REMOVE;
}

static void
try_later (TbPtt *self)
{
  if (!is_releasing (self) || !can_reach_radio (self))
    return;
  if (++self->tries < MAX_BRISK_TRIES)
    {
      start_timer (self, tb_radio_get_timeout (self->radio) / TRIES_PER_TIMEOUT, try_again);
      return;
    }
  set_state (self, TB_PTT_OVERDUE);
  start_timer (self, tb_radio_get_timeout (self->radio), try_again);
  warn_once (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
note_same_radio (TbJob *job, gpointer data)
{
  TB_PTT (data)->silences = tb_link_count_silences (tb_job_get_link (job));
}

static void
on_radio_confirmed (const GError *error, gpointer data)
{
  g_autoptr (TbPtt) self = data;

  self->trying = FALSE;
  try_later (self);
}

static void
confirm_radio (TbPtt *self)
{
  TbJob *job = tb_radio_new_job (self->radio, NULL, on_radio_confirmed, g_object_ref (self));

  self->trying = TRUE;
  tb_job_run_guard (job);
  tb_job_then (job, note_same_radio, self);
  tb_job_run (job);
}

static void
on_released (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPtt) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);
  /* RX jumps the queue, so it may have overtaken TX. */
  gboolean taken = reply != NULL && reply->kind == TB_REPLY_DATA && !self->awaits_tx;

  self->trying = FALSE;
  if (reply != NULL && reply->kind == TB_REPLY_SILENCE)
    self->tries = MAX_BRISK_TRIES;
  if (!taken || !is_releasing (self))
    try_later (self);
  else if (tb_link_count_silences (TB_LINK (link)) == self->silences)
    settle (self);
  /* The cable may have been moved, and another radio's word settles nothing. */
  else if (can_reach_radio (self))
    confirm_radio (self);
}

/* It is no job's step, since those wait until the radio is known to be the same. */
static void
send_release (TbPtt *self)
{
  if (self->trying || !can_reach_radio (self))
    return;
  self->trying = TRUE;
  tb_link_send_async (tb_radio_get_link (self->radio), tb_command_new_receive (), on_released,
                      g_object_ref (self));
}

void
tb_ptt_release (TbPtt *self)
{
  g_return_if_fail (TB_IS_PTT (self));

  if (self->state == TB_PTT_RECEIVING)
    return;
  if (self->state == TB_PTT_PRESSED)
    {
      set_state (self, TB_PTT_RECEIVING);
      g_unlink (self->note);
    }
  else
    {
      if (self->state != TB_PTT_RELEASING)
        self->tries = 0;
      set_state (self, can_reach_radio (self) ? TB_PTT_RELEASING : TB_PTT_OVERDUE);
      send_release (self);
    }
  g_signal_emit (self, changed_signal, 0);
}

static void
on_receiving (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPtt) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  self->awaits_rx = FALSE;
  if (reply != NULL && reply->kind == TB_REPLY_DATA)
    g_signal_emit (self, keyed_signal, 0, FALSE);
  else
    g_signal_emit (self, changed_signal, 0);
}

/* Where nothing is owed, once is enough: the operator may be holding the microphone's key. */
void
tb_ptt_ensure_receiving (TbPtt *self)
{
  gboolean is_free;

  g_return_if_fail (TB_IS_PTT (self));

  is_free = has_port (self) && !tb_radio_is_busy (self->radio);
  if (self->state != TB_PTT_RECEIVING)
    tb_ptt_release (self);
  else if (is_free && !self->awaits_rx)
    {
      self->awaits_rx = TRUE;
      tb_link_send_async (tb_radio_get_link (self->radio), tb_command_new_receive (), on_receiving,
                          g_object_ref (self));
    }
}

void
tb_ptt_resume (TbPtt *self)
{
  gboolean owed;

  g_return_if_fail (TB_IS_PTT (self) && tb_radio_is_connected (self->radio));

  /* A radio may fail to be recognised, so any note is acted on. Only its own is ever removed. */
  owed = is_releasing (self) || tb_ptt_any_owes_release ();
  g_free (self->note);
  self->note = dup_note_path (self->radio);
  self->silences = tb_link_count_silences (tb_radio_get_link (self->radio));
  self->resumed = TRUE;
  self->warned = self->remembered = FALSE;
  set_state (self, owed ? TB_PTT_OVERDUE : TB_PTT_RECEIVING);
  tb_ptt_release (self);
}

static void
on_closing (TbPtt *self)
{
  tb_ptt_release (self);
  self->resumed = FALSE;
}

static void
on_radio_changed (TbPtt *self)
{
  self->resumed &= tb_radio_is_connected (self->radio);
  if (!can_reach_radio (self) || self->state == TB_PTT_OVERDUE)
    tb_ptt_release (self);
  if (self->state == TB_PTT_OVERDUE && tb_radio_is_port_lent (self->radio))
    warn_once (self);
}

/* Keying */

static gboolean
on_limit (gpointer data)
{
  TbPtt *self = data;

  self->timer_id = 0;
  tb_ptt_release (self);
  g_signal_emit (self, notice_signal, 0, _ ("The time limit for transmitting was reached."), FALSE);
  return G_SOURCE_REMOVE;
}

static void
on_keyed (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPtt) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  self->awaits_tx = FALSE;
  if (reply == NULL)
    return;
  if (reply->kind == TB_REPLY_DATA)
    {
      g_signal_emit (self, keyed_signal, 0, TRUE);
      return;
    }
  tb_ptt_release (self);
  g_signal_emit (self, notice_signal, 0, _ ("The radio would not transmit."), TRUE);
}

gboolean
tb_ptt_press (TbPtt *self)
{
  g_autoptr (GError) error = NULL;

  g_return_val_if_fail (TB_IS_PTT (self), FALSE);

  if (self->state != TB_PTT_RECEIVING || !can_reach_radio (self))
    return FALSE;
  if (!write_note (self, &error))
    {
      tb_radio_notify (self->radio, _ ("Nothing was transmitted. %s"), error->message);
      return FALSE;
    }
  self->presses++;
  set_state (self, TB_PTT_PRESSED);
  return TRUE;
}

void
tb_ptt_key (TbPtt *self, guint limit_ms)
{
  g_return_if_fail (TB_IS_PTT (self) && self->state == TB_PTT_PRESSED);

  set_state (self, TB_PTT_KEYED);
  start_timer (self, limit_ms, on_limit);
  self->silences = tb_link_count_silences (tb_radio_get_link (self->radio));
  self->awaits_tx = TRUE;
  tb_link_send_async (tb_radio_get_link (self->radio), tb_command_new_transmit (), on_keyed,
                      g_object_ref (self));
}

TbPttState
tb_ptt_get_state (TbPtt *self)
{
  g_return_val_if_fail (TB_IS_PTT (self), TB_PTT_RECEIVING);

  return self->state == TB_PTT_RECEIVING && self->awaits_rx ? TB_PTT_RELEASING : self->state;
}

guint
tb_ptt_get_press (TbPtt *self)
{
  g_return_val_if_fail (TB_IS_PTT (self), 0);

  return self->state == TB_PTT_PRESSED || self->state == TB_PTT_KEYED ? self->presses : 0;
}

gboolean
tb_ptt_owes_release (TbPtt *self)
{
  g_return_val_if_fail (TB_IS_PTT (self), FALSE);

  return self->state == TB_PTT_KEYED || is_releasing (self);
}

const char *
tb_ptt_get_warning (void)
{
  return _ ("The radio may still be transmitting. Switch it off.");
}

static void
tb_ptt_finalize (GObject *object)
{
  TbPtt *self = TB_PTT (object);

  set_state (self, TB_PTT_RECEIVING);
  g_free (self->note);
  g_object_unref (self->radio);
  G_OBJECT_CLASS (tb_ptt_parent_class)->finalize (object);
}

static void
tb_ptt_class_init (TbPttClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_ptt_finalize;
  changed_signal =
      g_signal_new ("changed", TB_TYPE_PTT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  keyed_signal = g_signal_new ("keyed", TB_TYPE_PTT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  notice_signal = g_signal_new ("notice", TB_TYPE_PTT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_ptt_init (TbPtt *self)
{
}

TbPtt *
tb_ptt_new (TbRadio *radio)
{
  TbPtt *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_object_new (TB_TYPE_PTT, NULL);
  self->radio = g_object_ref (radio);
  g_signal_connect_object (radio, "changed", G_CALLBACK (on_radio_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "closing", G_CALLBACK (on_closing), self, G_CONNECT_SWAPPED);
  return self;
}
