/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tnc/tb-emulated-tnc-private.h"

#define SLOW_START_SECONDS 9

G_DEFINE_FINAL_TYPE (TbEmulatedTnc, tb_emulated_tnc, G_TYPE_OBJECT)

static guint output_signal;

gboolean
tb_emulated_tnc_is_awake (TbEmulatedTnc *self)
{
  return self->has_port && !self->is_hung && !tb_emulated_tnc_is_starting (self);
}

/* Text */

void
tb_emulated_tnc_print (TbEmulatedTnc *self, GString *output, const char *text)
{
  gboolean adds_lf =
      is_on (self, "AUTOLF") && !tb_traits_has (self->traits, TB_QUIRK_TNC_OTHER_WORDING);

  for (; *text != '\0'; text++)
    {
      g_string_append_c (output, *text);
      if (*text == '\r' && adds_lf)
        g_string_append_c (output, '\n');
    }
}

static gboolean
release_held (gpointer data)
{
  TbEmulatedTnc *self = data;
  gboolean is_typing = self->line->len > 0 && is_on (self, "FLOW");
  g_autoptr (GBytes) bytes = NULL;

  self->held_id = 0;
  if (!tb_emulated_tnc_is_awake (self) || is_typing)
    return G_SOURCE_REMOVE;
  bytes = g_bytes_new (self->held->str, self->held->len);
  g_string_truncate (self->held, 0);
  g_signal_emit (self, output_signal, 0, bytes);
  return G_SOURCE_REMOVE;
}

/* Not at once, so that it follows the echo or the reply that is being made. */
void
tb_emulated_tnc_release_held_soon (TbEmulatedTnc *self)
{
  if (self->held->len > 0 && self->held_id == 0)
    self->held_id = g_timeout_add (0, release_held, self);
}

void
tb_emulated_tnc_announce (TbEmulatedTnc *self, const char *text)
{
  tb_emulated_tnc_print (self, self->held, text);
  tb_emulated_tnc_release_held_soon (self);
}

void
tb_emulated_tnc_set_link (TbEmulatedTnc *self, Link link)
{
  g_clear_handle_id (&self->link_id, g_source_remove);
  self->link = link;
}

void
tb_emulated_tnc_restart (TbEmulatedTnc *self, State state)
{
  self->state = state;
  self->is_hung = FALSE;
  self->escapes = 0;
  tb_parameters_set (self->parameters, "KISS", state == STATE_KISS ? "ON" : "OFF");
  tb_emulated_tnc_set_link (self, LINK_NONE);
  g_string_truncate (self->line, 0);
  g_string_truncate (self->held, 0);
}

/* As the radio sees it */

TbEmulatedTncMode
tb_emulated_tnc_get_mode (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), TB_EMULATED_TNC_OFF);

  return self->mode;
}

void
tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  if (mode != self->mode)
    tb_emulated_tnc_restart (self, STATE_COMMAND);
  self->mode = mode;
  self->has_port &= mode == TB_EMULATED_TNC_PACKET;
}

void
tb_emulated_tnc_cycle_power (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  tb_emulated_tnc_restart (self, STATE_COMMAND);
  if (tb_emulated_tnc_take_port (self))
    tb_emulated_tnc_announce (self, BANNER);
}

guint
tb_emulated_tnc_get_speed (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), 0);

  return tb_parameters_get_number (self->parameters, "HBAUD");
}

gboolean
tb_emulated_tnc_take_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  if (self->mode != TB_EMULATED_TNC_PACKET)
    return FALSE;
  self->has_port = TRUE;
  self->is_hung = FALSE;
  tb_emulated_tnc_release_held_soon (self);
  return TRUE;
}

gboolean
tb_emulated_tnc_has_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  return self->has_port;
}

char *
tb_emulated_tnc_hand_over (TbEmulatedTnc *self, const char *argument)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), NULL);

  if (g_strcmp0 (argument, "1") == 0)
    return g_strdup ("TS 1");
  if (g_strcmp0 (argument, "0") != 0 || !tb_emulated_tnc_take_port (self))
    return g_strdup ("N");
  if (tb_traits_has (self->traits, TB_QUIRK_HANDOVER_SILENT))
    return NULL;
  if (tb_traits_has (self->traits, TB_QUIRK_HANDOVER_PROMPT))
    return self->state == STATE_COMMAND ? g_strdup (PROMPT) : NULL;
  return g_strdup ("TS 0");
}

void
tb_emulated_tnc_start_slowly (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  self->ready_at =
      g_get_monotonic_time () + (gint64) SLOW_START_SECONDS * 1000 * self->traits->second_ms;
  self->forgets_speed = TRUE;
}

gboolean
tb_emulated_tnc_is_starting (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  return g_get_monotonic_time () < self->ready_at;
}

char *
tb_emulated_tnc_dump (TbEmulatedTnc *self)
{
  static const char *const modes[] = { "off", "aprs", "packet" };
  static const char *const states[] = { "command", "converse", "kiss", "transparent" };
  static const char *const links[] = { "none", "connecting", "up", "disconnecting" };
  GString *dump;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), NULL);

  dump = g_string_new (NULL);
  g_string_printf (dump, "mode %s\nport %s\nstate %s\nlink %s\n", modes[self->mode],
                   self->has_port ? "tnc" : "radio", self->is_hung ? "hung" : states[self->state],
                   links[self->link]);
  tb_parameters_dump (self->parameters, dump);
  return g_string_free (dump, FALSE);
}

static void
tb_emulated_tnc_finalize (GObject *object)
{
  TbEmulatedTnc *self = TB_EMULATED_TNC (object);

  g_clear_handle_id (&self->held_id, g_source_remove);
  g_clear_handle_id (&self->beacon_id, g_source_remove);
  g_clear_handle_id (&self->link_id, g_source_remove);
  g_clear_pointer (&self->last_passed, g_bytes_unref);
  tb_parameters_free (self->parameters);
  g_string_free (self->line, TRUE);
  g_string_free (self->held, TRUE);
  g_free (self->called);
  g_free (self->peer);
  G_OBJECT_CLASS (tb_emulated_tnc_parent_class)->finalize (object);
}

static guint
add_signal (const char *name, GType argument)
{
  return g_signal_new (name, TB_TYPE_EMULATED_TNC, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, argument != G_TYPE_NONE, argument);
}

static void
tb_emulated_tnc_class_init (TbEmulatedTncClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_emulated_tnc_finalize;
  output_signal = add_signal ("output", G_TYPE_BYTES);
  add_signal ("frame", G_TYPE_BYTES);
  add_signal ("connected", G_TYPE_NONE);
  add_signal ("line", G_TYPE_STRING);
}

static void
tb_emulated_tnc_init (TbEmulatedTnc *self)
{
  self->line = g_string_new (NULL);
  self->held = g_string_new (NULL);
}

/* As another program, or the owner's hand, has left it. */
static void
start_with_port (TbEmulatedTnc *self)
{
  self->mode = TB_EMULATED_TNC_PACKET;
  self->has_port = TRUE;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_CONVERSE))
    self->state = STATE_CONVERSE;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_KISS))
    {
      tb_parameters_set (self->parameters, "XFLOW", "OFF");
      tb_parameters_set (self->parameters, "FULLDUP", "OFF");
      tb_emulated_tnc_restart (self, STATE_KISS);
    }
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_TRANSPARENT))
    self->state = STATE_TRANSPARENT;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_HUNG))
    {
      self->state = STATE_COMMAND;
      self->is_hung = TRUE;
    }
}

TbEmulatedTnc *
tb_emulated_tnc_new (const TbTraits *traits, GString *aired)
{
  const TbQuirks with_port = TB_QUIRK_TNC_PACKET | TB_QUIRK_TNC_CONVERSE | TB_QUIRK_TNC_KISS
                             | TB_QUIRK_TNC_TRANSPARENT | TB_QUIRK_TNC_HUNG;
  TbEmulatedTnc *self;

  g_return_val_if_fail (traits != NULL && aired != NULL, NULL);

  self = g_object_new (TB_TYPE_EMULATED_TNC, NULL);
  self->traits = traits;
  self->aired = aired;
  self->parameters = tb_parameters_new (traits);
  if (tb_traits_has_tnc (traits) && tb_traits_has (traits, with_port))
    start_with_port (self);
  return self;
}
