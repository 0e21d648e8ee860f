/* SPDX-License-Identifier: GPL-3.0-or-later */

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/tb-radio-private.h"
#include "serial/tb-port.h"

struct _TbRadio
{
  GObject parent_instance;

  TbLink *link; /* NULL unless the port is open */
  char *port;
  guint speed;
  guint timeout_ms;
  TbPortOwners owners;
  const TbRadioModel *model;
  gboolean connected;
  gboolean busy;
  TbHabits habits;
  TbCodeplug *contents;
};

G_DEFINE_FINAL_TYPE (TbRadio, tb_radio, G_TYPE_OBJECT)

enum
{
  CHANGED,
  PROGRESS,
  UNASKED,
  TRAFFIC,
  NOTICE,
  LOST,
  RECOGNISED,
  CLOSING,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
emit_changed (TbRadio *self)
{
  g_signal_emit (self, signals[CHANGED], 0);
}

void
tb_radio_emit_recognised (TbRadio *self)
{
  g_signal_emit (self, signals[RECOGNISED], 0);
}

void
tb_radio_emit_closing (TbRadio *self)
{
  g_signal_emit (self, signals[CLOSING], 0);
}

void
tb_radio_emit_progress (TbRadio *self, TbStage stage, guint done, guint total)
{
  g_signal_emit (self, signals[PROGRESS], 0, stage, done, total);
}

void
tb_radio_notify (TbRadio *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list args;

  g_return_if_fail (TB_IS_RADIO (self));
  g_return_if_fail (format != NULL);

  va_start (args, format);
  text = g_strdup_vprintf (format, args);
  va_end (args);
  g_signal_emit (self, signals[NOTICE], 0, text);
}

void
tb_radio_set_contents (TbRadio *self, TbCodeplug *contents)
{
  g_return_if_fail (TB_IS_RADIO (self));

  g_clear_object (&self->contents);
  self->contents = contents != NULL ? tb_codeplug_copy (contents) : NULL;
}

void
tb_radio_detach (TbRadio *self)
{
  g_autoptr (TbLink) link = NULL;

  g_return_if_fail (TB_IS_RADIO (self));

  link = g_steal_pointer (&self->link);
  self->connected = FALSE;
  self->owners.link = NULL;
  self->owners.shared = FALSE;
  g_clear_object (&self->contents);
  if (link == NULL)
    return;
  g_signal_handlers_disconnect_by_data (link, self);
  tb_link_close (link);
}

static void
on_unasked (TbRadio *self, const char *line)
{
  g_signal_emit (self, signals[UNASKED], 0, line);
}

static void
on_traffic (TbRadio *self, gboolean sent, const char *text)
{
  g_signal_emit (self, signals[TRAFFIC], 0, sent, text);
}

static void
on_lost (TbRadio *self, const GError *error)
{
  gboolean was_connected = self->connected;
  g_autoptr (GError) explained = tb_port_explain (self->port, error);

  tb_radio_detach (self);
  if (was_connected)
    g_signal_emit (self, signals[LOST], 0, explained);
  emit_changed (self);
}

void
tb_radio_choose_port (TbRadio *self, const char *port)
{
  char *copy;

  g_return_if_fail (TB_IS_RADIO (self) && self->link == NULL);

  /* @port may be our own. */
  copy = g_strdup (port);
  g_free (self->port);
  self->port = copy;
  self->model = NULL;
  self->owners = (TbPortOwners){ 0 };
  self->habits.literal_dtmf = self->habits.erases_other_way = FALSE;
}

void
tb_radio_set_model (TbRadio *self, const TbRadioModel *model)
{
  g_return_if_fail (TB_IS_RADIO (self) && self->link != NULL && model != NULL);

  tb_link_set_dialect (self->link, tb_dialect_get (model));
  self->model = model;
  self->connected = TRUE;
}

void
tb_radio_set_busy (TbRadio *self, gboolean busy)
{
  g_return_if_fail (TB_IS_RADIO (self));

  self->busy = busy;
  emit_changed (self);
}

void
tb_radio_set_speed (TbRadio *self, guint speed)
{
  g_return_if_fail (TB_IS_RADIO (self));

  self->speed = speed;
}

void
tb_radio_attach (TbRadio *self, GIOStream *stream, guint timeout_ms)
{
  g_return_if_fail (TB_IS_RADIO (self));
  g_return_if_fail (G_IS_IO_STREAM (stream));

  self->link = self->owners.link = tb_link_new (stream, timeout_ms);
  self->timeout_ms = timeout_ms;
  g_signal_connect_swapped (self->link, "unasked", G_CALLBACK (on_unasked), self);
  g_signal_connect_swapped (self->link, "traffic", G_CALLBACK (on_traffic), self);
  g_signal_connect_swapped (self->link, "lost", G_CALLBACK (on_lost), self);
}

static void
tb_radio_finalize (GObject *object)
{
  TbRadio *self = TB_RADIO (object);

  tb_radio_detach (self);
  g_free (self->port);
  G_OBJECT_CLASS (tb_radio_parent_class)->finalize (object);
}

static void
tb_radio_class_init (TbRadioClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_radio_finalize;
  signals[CHANGED] = g_signal_new ("changed", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
  signals[PROGRESS] = g_signal_new ("progress", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_UINT);
  signals[UNASKED] = g_signal_new ("unasked", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[TRAFFIC] = g_signal_new ("traffic", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 2, G_TYPE_BOOLEAN, G_TYPE_STRING);
  signals[NOTICE] = g_signal_new ("notice", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[LOST] = g_signal_new ("lost", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_ERROR);
  signals[RECOGNISED] = g_signal_new ("recognised", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                      NULL, G_TYPE_NONE, 0);
  signals[CLOSING] = g_signal_new ("closing", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
}

static void
tb_radio_init (TbRadio *self)
{
}

TbRadio *
tb_radio_new (void)
{
  return g_object_new (TB_TYPE_RADIO, NULL);
}

TbLink *
tb_radio_get_link (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return self->link;
}

guint
tb_radio_get_timeout (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), 0);

  return self->timeout_ms;
}

TbHabits *
tb_radio_get_habits (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return &self->habits;
}

TbPortOwners *
tb_radio_get_port_owners (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return &self->owners;
}

gboolean
tb_radio_is_port_lent (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), FALSE);

  return self->owners.now != TB_PORT_OWNER_RADIO && !self->owners.shared;
}

gboolean
tb_radio_is_port_shared (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), FALSE);

  return self->owners.shared;
}

gboolean
tb_radio_is_connected (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), FALSE);

  return self->connected;
}

gboolean
tb_radio_is_busy (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), FALSE);

  return self->busy;
}

const TbRadioModel *
tb_radio_get_model (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return self->model;
}

const char *
tb_radio_get_port (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return self->port;
}

guint
tb_radio_get_speed (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), 0);

  return self->speed;
}

TbCodeplug *
tb_radio_get_contents (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return self->contents;
}

GError *
tb_radio_error_locked (void)
{
  return g_error_new_literal (
      TB_ERROR, TB_ERROR_REFUSED,
      _ ("The radio refuses every command. It may be switched off, in repeater mode, under remote "
         "control or showing channel numbers only. Turn these off and try again."));
}

const char *
tb_stage_get_label (TbStage stage)
{
  switch (stage)
    {
    case TB_STAGE_READING:
      return _ ("Reading");
    case TB_STAGE_CONFIRMING:
      return _ ("Confirming empty slots");
    case TB_STAGE_BACKING_UP:
      return _ ("Backing up");
    case TB_STAGE_WRITING:
      return _ ("Writing");
    default:
      return _ ("Checking the whole radio");
    }
}
