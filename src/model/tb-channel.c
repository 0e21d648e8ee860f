/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-channel.h"

#include <glib/gi18n.h>

#define EUROPEAN_OFFSET (7600 * TB_KHZ)

struct _TbChannel
{
  GObject parent_instance;
  gint64 values[TB_N_FIELDS];
  char *name;
  char *comment;
  char *raw[TB_N_PARTS];
  gboolean as_read;
  gboolean sealed;
};

G_DEFINE_FINAL_TYPE (TbChannel, tb_channel, G_TYPE_OBJECT)

static void
tb_channel_finalize (GObject *object)
{
  TbChannel *self = TB_CHANNEL (object);

  g_free (self->name);
  g_free (self->comment);
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    g_free (self->raw[part]);
  G_OBJECT_CLASS (tb_channel_parent_class)->finalize (object);
}

static void
tb_channel_class_init (TbChannelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_channel_finalize;
}

static void
tb_channel_init (TbChannel *self)
{
  tb_channel_assign (self, NULL, TB_ALL_FIELDS);
}

static gboolean
is_text (TbField field)
{
  return tb_field_get_kind (field) == TB_KIND_TEXT;
}

TbChannel *
tb_channel_new (void)
{
  return g_object_new (TB_TYPE_CHANNEL, NULL);
}

TbChannel *
tb_channel_copy_understood (TbChannel *self)
{
  TbChannel *copy = tb_channel_new ();

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  tb_channel_assign (copy, self, TB_ALL_FIELDS);
  return copy;
}

TbChannel *
tb_channel_copy (TbChannel *self)
{
  TbChannel *copy;

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  copy = tb_channel_copy_understood (self);
  tb_channel_assign (copy, self, TB_RAW_TEXTS);
  copy->as_read = self->as_read;
  return copy;
}

void
tb_channel_seal (TbChannel *self)
{
  g_return_if_fail (TB_IS_CHANNEL (self));

  self->sealed = TRUE;
}

gint64
tb_channel_get (TbChannel *self, TbField field)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->values[field];
}

void
tb_channel_set (TbChannel *self, TbField field, gint64 value)
{
  g_return_if_fail (!self->sealed);

  if (field == TB_FIELD_SPLIT && value != self->values[field])
    tb_channel_set_raw (self, TB_PART_SPLIT, NULL);
  self->values[field] = value;
}

const char *
tb_channel_get_text (TbChannel *self, TbField field)
{
  const char *text;

  g_return_val_if_fail (self != NULL, NULL);

  text = field == TB_FIELD_NAME ? self->name : self->comment;
  return text != NULL ? text : "";
}

void
tb_channel_set_text (TbChannel *self, TbField field, const char *text)
{
  char **target = field == TB_FIELD_NAME ? &self->name : &self->comment;
  char *copy;

  g_return_if_fail (!self->sealed);

  /* Trailing spaces are padding, to radios and old programs alike. */
  copy = *text != '\0' ? g_strchomp (g_strdup (text)) : NULL;
  if (field == TB_FIELD_NAME && g_strcmp0 (copy, *target) != 0)
    tb_channel_set_raw (self, TB_PART_NAME, NULL);
  g_free (*target);
  *target = copy;
}

const char *
tb_channel_get_raw (TbChannel *self, TbPart part)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  return self->raw[part];
}

void
tb_channel_set_raw (TbChannel *self, TbPart part, const char *text)
{
  char *copy;

  g_return_if_fail (!self->sealed);

  copy = g_strdup (text);
  g_free (self->raw[part]);
  self->raw[part] = copy;
}

gboolean
tb_channel_has_raw (TbChannel *self)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), FALSE);

  return self->raw[TB_PART_BODY] != NULL || self->raw[TB_PART_SPLIT] != NULL
         || self->raw[TB_PART_NAME] != NULL;
}

gboolean
tb_channel_is_as_read (TbChannel *self)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), FALSE);

  return self->as_read;
}

void
tb_channel_set_as_read (TbChannel *self, gboolean as_read)
{
  g_return_if_fail (!self->sealed);

  self->as_read = as_read;
}

void
tb_channel_assign (TbChannel *self, TbChannel *source, TbFields fields)
{
  g_return_if_fail (TB_IS_CHANNEL (self));

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    {
      if (!(fields & TB_BIT (field)))
        continue;
      if (is_text (field))
        tb_channel_set_text (self, field,
                             source != NULL ? tb_channel_get_text (source, field) : "");
      else
        tb_channel_set (self, field,
                        source != NULL ? source->values[field] : tb_field_get_default (field));
    }
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (fields & TB_RAW_BIT (part))
      tb_channel_set_raw (self, part, source != NULL ? source->raw[part] : NULL);
}

char *
tb_channel_format (TbChannel *self, TbField field, TbStyle style)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  if (is_text (field))
    return g_strdup (tb_channel_get_text (self, field));
  return tb_field_format (field, self->values[field], style);
}

gboolean
tb_channel_parse (TbChannel *self, TbField field, const char *text, GError **error)
{
  gint64 value;

  g_return_val_if_fail (TB_IS_CHANNEL (self) && text != NULL, FALSE);

  if (is_text (field))
    tb_channel_set_text (self, field, text);
  else if (tb_field_parse (field, text, &value, error))
    tb_channel_set (self, field, value);
  else
    return FALSE;
  return TRUE;
}

gboolean
tb_channel_parse_exactly (TbChannel *self, TbField field, const char *text, GError **error)
{
  TbFieldKind kind = tb_field_get_kind (field);
  g_autofree char *bare = NULL;
  gint64 hertz;
  gboolean is_number;

  g_return_val_if_fail (TB_IS_CHANNEL (self) && text != NULL, FALSE);

  bare = g_strstrip (g_strdup (text));
  if (field >= TB_FIELD_TONE && field <= TB_FIELD_DCS && g_str_equal (bare, "?"))
    {
      tb_channel_set (self, field, TB_CODE_UNKNOWN);
      return TRUE;
    }
  is_number = kind <= TB_KIND_STEP && tb_decimal_parse (bare, kind == TB_KIND_STEP ? 3 : 6, &hertz);
  if (!is_number || hertz == 0 || hertz > TB_MAX_HERTZ)
    return tb_channel_parse (self, field, text, error);
  tb_channel_set (self, field, hertz);
  return TRUE;
}

gboolean
tb_channel_parse_am_flag (TbChannel *self, const char *text, GError **error)
{
  gint64 mode;

  g_return_val_if_fail (TB_IS_CHANNEL (self) && text != NULL, FALSE);

  if (!tb_mode_parse_am_flag (text, &mode, error))
    return FALSE;
  if (mode == TB_MODE_AM || self->values[TB_FIELD_MODE] == TB_MODE_AM)
    tb_channel_set (self, TB_FIELD_MODE, mode);
  return TRUE;
}

gboolean
tb_channel_is_default (TbChannel *self, TbField field)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), FALSE);

  if (is_text (field))
    return *tb_channel_get_text (self, field) == '\0';
  if (field == TB_FIELD_SPLIT_STEP && self->values[TB_FIELD_SPLIT] == 0)
    return TRUE;
  return self->values[field] == tb_field_get_default (field);
}

char *
tb_channel_describe_field (TbChannel *self, TbField field)
{
  g_autofree char *text = NULL;

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  text = tb_channel_format (self, field, TB_STYLE_DISPLAY);
  if (*text == '\0')
    return g_strdup (_ ("none"));
  if (is_text (field))
    return g_strdup_printf (_ ("“%s”"), text);
  return g_strjoin (" ", text, tb_field_get_unit (field), NULL);
}

char *
tb_channel_describe (TbChannel *self)
{
  g_autofree char *frequency = NULL;
  g_autofree char *name = NULL;

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  frequency = tb_channel_describe_field (self, TB_FIELD_FREQUENCY);
  name = tb_channel_describe_field (self, TB_FIELD_NAME);
  return g_strjoin (" ", frequency, tb_channel_is_default (self, TB_FIELD_NAME) ? NULL : name,
                    NULL);
}

char *
tb_channel_describe_tone (TbChannel *self)
{
  static const TbField tones[] = { TB_FIELD_TONE, TB_FIELD_CTCSS, TB_FIELD_DCS,
                                   TB_FIELD_DTSS_CODE };
  GString *text = g_string_new (NULL);

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (tones); i++)
    if (tb_channel_uses (self, tones[i]))
      {
        g_autofree char *value = tb_channel_describe_field (self, tones[i]);
        TbField titled = tones[i] == TB_FIELD_DTSS_CODE ? TB_FIELD_DTSS : tones[i];

        g_string_append_printf (text, "%s%s %s", text->len > 0 ? ", " : "",
                                tb_field_get_label (titled), value);
      }
  return g_string_free (text, FALSE);
}

gboolean
tb_channel_uses (TbChannel *self, TbField field)
{
  const gint64 *values;

  g_return_val_if_fail (self != NULL, FALSE);

  values = self->values;
  switch (field)
    {
    case TB_FIELD_SHIFT:
      return values[TB_FIELD_SPLIT] == 0;
    case TB_FIELD_OFFSET:
      return values[TB_FIELD_SPLIT] == 0
             && (values[TB_FIELD_SHIFT] == TB_SHIFT_PLUS
                 || values[TB_FIELD_SHIFT] == TB_SHIFT_MINUS);
    case TB_FIELD_SPLIT_STEP:
      return values[TB_FIELD_SPLIT] != 0;
    case TB_FIELD_TONE:
      return (values[TB_FIELD_TONE_MODE] & TB_TONE_ENCODE) != 0;
    case TB_FIELD_CTCSS:
      return (values[TB_FIELD_TONE_MODE] & TB_TONE_CTCSS) != 0;
    case TB_FIELD_DCS:
      return (values[TB_FIELD_TONE_MODE] & TB_TONE_DCS) != 0;
    case TB_FIELD_DTSS_CODE:
      return values[TB_FIELD_DTSS] != 0;
    default:
      return TRUE;
    }
}

gint64
tb_channel_get_transmit (TbChannel *self)
{
  gint64 receive;
  gint64 offset;

  g_return_val_if_fail (TB_IS_CHANNEL (self), 0);

  receive = self->values[TB_FIELD_FREQUENCY];
  offset = MAX (self->values[TB_FIELD_OFFSET], 0);
  if (self->values[TB_FIELD_SPLIT] != 0)
    return self->values[TB_FIELD_SPLIT];
  switch (self->values[TB_FIELD_SHIFT])
    {
    case TB_SHIFT_PLUS:
      return receive + offset;
    case TB_SHIFT_MINUS:
      return receive - offset;
    case TB_SHIFT_MINUS_7_6:
      return receive - EUROPEAN_OFFSET;
    default:
      return receive;
    }
}

gint64
tb_channel_get_on_air (TbChannel *self)
{
  g_return_val_if_fail (TB_IS_CHANNEL (self), 0);

  return self->values[TB_FIELD_REVERSE] ? self->values[TB_FIELD_FREQUENCY]
                                        : tb_channel_get_transmit (self);
}

void
tb_channel_make_split (TbChannel *self, const TbTuner *tuner, gint64 transmit)
{
  gint64 step;
  gboolean will_do;

  g_return_if_fail (TB_IS_CHANNEL (self));

  step = self->values[TB_FIELD_STEP];
  will_do = tb_tuner_step_fits (tuner, step, transmit) && !tb_tuner_doubts_step (tuner, step);
  if (!will_do && tb_tuner_choose_step (tuner, transmit) != 0)
    step = tb_tuner_choose_step (tuner, transmit);
  tb_channel_set (self, TB_FIELD_SHIFT, TB_SHIFT_NONE);
  tb_channel_set (self, TB_FIELD_SPLIT, transmit);
  tb_channel_set (self, TB_FIELD_SPLIT_STEP, step);
}

void
tb_channel_set_transmit (TbChannel *self, const TbTuner *tuner, gint64 transmit)
{
  gint64 difference;

  g_return_if_fail (TB_IS_CHANNEL (self));

  difference = transmit - self->values[TB_FIELD_FREQUENCY];
  if (!tb_tuner_has_offset (tuner, ABS (difference)))
    {
      tb_channel_make_split (self, tuner, transmit);
      return;
    }
  tb_channel_assign (
      self, NULL, TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP));
  if (difference != 0)
    {
      tb_channel_set (self, TB_FIELD_SHIFT, difference > 0 ? TB_SHIFT_PLUS : TB_SHIFT_MINUS);
      tb_channel_set (self, TB_FIELD_OFFSET, ABS (difference));
    }
}

gboolean
tb_channel_spell_out_shift (TbChannel *self, const TbTuner *tuner)
{
  gboolean can_stay;

  g_return_val_if_fail (TB_IS_CHANNEL (self) && tuner != NULL, FALSE);

  can_stay = self->values[TB_FIELD_SHIFT] != TB_SHIFT_MINUS_7_6
             || tb_values_have (tuner->shifts, TB_SHIFT_MINUS_7_6);
  if (can_stay)
    return FALSE;
  tb_channel_set (self, TB_FIELD_SHIFT, TB_SHIFT_MINUS);
  tb_channel_set (self, TB_FIELD_OFFSET, EUROPEAN_OFFSET);
  return TRUE;
}

gboolean
tb_channel_drop_burst (TbChannel *self)
{
  gboolean found = FALSE;

  g_return_val_if_fail (TB_IS_CHANNEL (self), FALSE);

  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_CTCSS; field++)
    if (self->values[field] == TB_TONE_BURST_VALUE)
      {
        gint64 mode = field == TB_FIELD_TONE ? TB_TONE_ENCODE : TB_TONE_CTCSS;

        tb_channel_set (self, TB_FIELD_TONE_MODE, self->values[TB_FIELD_TONE_MODE] & ~mode);
        tb_channel_assign (self, NULL, TB_BIT (field));
        found = TRUE;
      }
  return found;
}

static void
fit_step (TbChannel *self, const TbTuner *tuner, TbField frequency_field, TbField step_field)
{
  gint64 frequency = self->values[frequency_field];
  gboolean fits = frequency == 0 || tb_tuner_step_fits (tuner, self->values[step_field], frequency);

  if (!fits && tb_tuner_choose_step (tuner, frequency) != 0)
    tb_channel_set (self, step_field, tb_tuner_choose_step (tuner, frequency));
}

void
tb_channel_fit_steps (TbChannel *self, const TbTuner *tuner)
{
  g_return_if_fail (TB_IS_CHANNEL (self));

  fit_step (self, tuner, TB_FIELD_FREQUENCY, TB_FIELD_STEP);
  fit_step (self, tuner, TB_FIELD_SPLIT, TB_FIELD_SPLIT_STEP);
}

TbFields
tb_channel_compare (TbChannel *a, TbChannel *b)
{
  TbFields different = 0;

  if (a == b)
    return 0;
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (is_text (field)
            ? !g_str_equal (tb_channel_get_text (a, field), tb_channel_get_text (b, field))
            : a->values[field] != b->values[field])
      different |= TB_BIT (field);

  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (g_strcmp0 (a->raw[part], b->raw[part]) != 0)
      different |= TB_RAW_BIT (part);

  /* A split's step comes and goes with it. */
  if (a->values[TB_FIELD_SPLIT] == 0 || b->values[TB_FIELD_SPLIT] == 0)
    different &= ~TB_BIT (TB_FIELD_SPLIT_STEP);
  return different;
}

char *
tb_channel_dup_identity (TbChannel *self)
{
  GString *identity = g_string_new (NULL);

  g_return_val_if_fail (TB_IS_CHANNEL (self), NULL);

  g_string_printf (identity, "%" G_GINT64_FORMAT " %" G_GINT64_FORMAT,
                   self->values[TB_FIELD_FREQUENCY], tb_channel_get_transmit (self));
  for (TbField field = TB_FIELD_TONE_MODE; field <= TB_FIELD_DTSS_CODE; field++)
    if (tb_channel_uses (self, field))
      g_string_append_printf (identity, " %d", (int) self->values[field]);
  return g_string_free (identity, FALSE);
}
