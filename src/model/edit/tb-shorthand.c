/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-shorthand.h"

#include "model/tb-error.h"

#include <glib/gi18n.h>

/* No offset is this large, so such a number is a frequency. */
#define LOWEST_SPLIT (50 * TB_MHZ)

typedef struct
{
  TbField field;
  TbToneMode mode;
  const char *prefix;
  const char *spellings; /* a regular expression, whose one group is the value */
} Signal;

static const Signal signals[] = {
  { TB_FIELD_TONE, TB_TONE_ENCODE, "", "^(?:t|to|tone|enc|pl)? *([0-9.,]+) *(?:hz)?$" },
  { TB_FIELD_CTCSS, TB_TONE_CTCSS, "CTCSS ", "^(?:c|ct|ctcss|tsql) *([0-9.,]+) *(?:hz)?$" },
  { TB_FIELD_DCS, TB_TONE_DCS, "D", "^(?:d|dcs|dtcs) *([0-9]+)n?$" },
  { TB_FIELD_DTSS_CODE, TB_TONE_OFF, "DTSS ", "^dtss *([0-9]+)$" },
};

static char *
format_signal (const Signal *signal, gint64 value)
{
  g_autofree char *number = tb_field_format (signal->field, value, TB_STYLE_DISPLAY);

  return g_strconcat (signal->prefix, number, NULL);
}

char *
tb_shorthand_format_tone (TbChannel *channel)
{
  GString *text = g_string_new (NULL);

  g_return_val_if_fail (TB_IS_CHANNEL (channel), NULL);

  for (const Signal *signal = signals; signal < signals + G_N_ELEMENTS (signals); signal++)
    if (tb_channel_uses (channel, signal->field))
      {
        g_autofree char *part = format_signal (signal, tb_channel_get (channel, signal->field));

        g_string_append_printf (text, "%s%s", text->len > 0 ? " + " : "", part);
      }
  return g_string_free (text, FALSE);
}

static gboolean
is_burst (const char *text)
{
  for (const Signal *signal = signals; signal < signals + G_N_ELEMENTS (signals); signal++)
    {
      g_auto (GStrv) pieces = g_regex_split_simple (signal->spellings, text, G_REGEX_CASELESS, 0);

      if (g_strv_length (pieces) >= 2 && tb_field_is_burst (signal->field, pieces[1]))
        return TRUE;
    }
  return FALSE;
}

gboolean
tb_shorthand_names_burst (const char *text)
{
  g_auto (GStrv) parts = NULL;

  g_return_val_if_fail (text != NULL, FALSE);

  parts = g_strsplit (text, "+", -1);
  for (char **part = parts; *part != NULL; part++)
    if (is_burst (g_strstrip (*part)))
      return TRUE;
  return FALSE;
}

static gboolean
switch_on (TbChannel *channel, const char *text)
{
  for (const Signal *signal = signals; signal < signals + G_N_ELEMENTS (signals); signal++)
    {
      g_auto (GStrv) pieces = g_regex_split_simple (signal->spellings, text, G_REGEX_CASELESS, 0);
      gboolean names_it = g_strv_length (pieces) >= 2 && !tb_channel_uses (channel, signal->field);

      if (!names_it || !tb_channel_parse (channel, signal->field, pieces[1], NULL))
        continue;
      if (signal->field == TB_FIELD_DTSS_CODE)
        tb_channel_set (channel, TB_FIELD_DTSS, TRUE);
      tb_channel_set (channel, TB_FIELD_TONE_MODE,
                      tb_channel_get (channel, TB_FIELD_TONE_MODE) | signal->mode);
      return TRUE;
    }
  return FALSE;
}

gboolean
tb_shorthand_parse_tone (TbChannel *channel, const char *text, GError **error)
{
  g_auto (GStrv) parts = NULL;
  gint64 mode;

  g_return_val_if_fail (TB_IS_CHANNEL (channel) && text != NULL, FALSE);

  parts = g_strsplit (text, "+", -1);
  tb_channel_assign (channel, NULL, TB_BIT (TB_FIELD_TONE_MODE) | TB_BIT (TB_FIELD_DTSS));
  if (tb_field_parse (TB_FIELD_TONE_MODE, text, &mode, NULL))
    {
      tb_channel_set (channel, TB_FIELD_TONE_MODE, mode);
      return TRUE;
    }
  for (char **part = parts; *part != NULL; part++)
    if (!is_burst (g_strstrip (*part)) && !switch_on (channel, *part))
      return tb_fail (error, TB_ERROR_BAD_VALUE,
                      _ ("“%s” is not a tone. Type 88.5, CTCSS 110.9, D023, or nothing."), text);
  return TRUE;
}

static char *
format_offset (gint64 shift)
{
  g_autofree char *size = tb_decimal_format (ABS (shift), 6, 0, TB_STYLE_DISPLAY);

  return g_strconcat (shift > 0 ? "+" : "−", size, NULL);
}

char *
tb_shorthand_format_shift (TbChannel *channel)
{
  gint64 shift;

  g_return_val_if_fail (TB_IS_CHANNEL (channel), NULL);

  shift = tb_channel_get_transmit (channel) - tb_channel_get (channel, TB_FIELD_FREQUENCY);
  if (!tb_channel_uses (channel, TB_FIELD_SHIFT))
    return g_strdup (_ ("Split"));
  if (tb_channel_is_default (channel, TB_FIELD_SHIFT))
    return g_strdup ("");
  return shift != 0 ? format_offset (shift)
                    : tb_channel_format (channel, TB_FIELD_SHIFT, TB_STYLE_DISPLAY);
}

static gboolean
parse_signed (const char *text, TbShiftWanted *shift)
{
  gunichar sign = g_utf8_get_char (text);
  gboolean is_minus = sign == '-' || sign == U'−' || sign == U'–';

  if (sign != '+' && !is_minus)
    return FALSE;
  if (!tb_offset_parse (g_utf8_next_char (text), &shift->offset))
    return FALSE;
  if (shift->offset != 0)
    shift->direction = sign == '+' ? TB_SHIFT_PLUS : TB_SHIFT_MINUS;
  return TRUE;
}

static gboolean
parse_split (const char *text, TbShiftWanted *shift)
{
  gboolean named = g_ascii_strncasecmp (text, "split", strlen ("split")) == 0;

  /* Unless it is called a split, 600 is an offset that lacks its sign. */
  return (named || strpbrk (text, ".,") != NULL)
         && tb_frequency_parse (text + (named ? strlen ("split") : 0), &shift->split)
         && shift->split >= LOWEST_SPLIT;
}

gboolean
tb_shorthand_parse_shift (const char *text, TbShiftWanted *shift, GError **error)
{
  g_autofree char *stripped = NULL;
  gint64 direction;

  g_return_val_if_fail (text != NULL && shift != NULL, FALSE);

  stripped = g_strstrip (g_strdup (text));
  *shift = (TbShiftWanted){ TB_SHIFT_NONE };
  if (parse_signed (stripped, shift) || parse_split (stripped, shift))
    return TRUE;
  if (!tb_field_parse (TB_FIELD_SHIFT, stripped, &direction, NULL))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("“%s” is not a shift. Type -0.6, +5, split 145.200, or nothing."), text);
  *shift = (TbShiftWanted){ (TbShift) direction };
  return TRUE;
}

static GStrv
end_list (GPtrArray *list)
{
  g_ptr_array_add (list, NULL);
  return (GStrv) g_ptr_array_free (list, FALSE);
}

GStrv
tb_shorthand_list_tones (const TbRadioModel *model)
{
  GPtrArray *list = g_ptr_array_new ();

  g_return_val_if_fail (model != NULL, NULL);

  g_ptr_array_add (list, tb_field_format (TB_FIELD_TONE_MODE, TB_TONE_OFF, TB_STYLE_DISPLAY));
  for (const Signal *signal = signals; signal < signals + G_N_ELEMENTS (signals); signal++)
    {
      const TbValues *choices = tb_radio_model_get_choices (model, signal->field);
      gboolean is_offered = choices != NULL && model->fields & TB_BIT (signal->field);

      for (guint i = 0; is_offered && i < choices->length; i++)
        g_ptr_array_add (list, format_signal (signal, choices->values[i]));
    }
  return end_list (list);
}

GStrv
tb_shorthand_list_shifts (void)
{
  static const gint64 usual_khz[] = { -600, 600, -1600, 1600, -5000, 5000, -7600 };
  GPtrArray *list = g_ptr_array_new ();

  g_ptr_array_add (list, tb_field_format (TB_FIELD_SHIFT, TB_SHIFT_NONE, TB_STYLE_DISPLAY));
  for (gsize i = 0; i < G_N_ELEMENTS (usual_khz); i++)
    g_ptr_array_add (list, format_offset (usual_khz[i] * TB_KHZ));
  return end_list (list);
}
