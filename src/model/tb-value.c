/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-value.h"

#include "model/tb-field.h"

gboolean
tb_range_holds (TbRange range, gint64 frequency)
{
  return frequency >= range.low * TB_MHZ && frequency < ((gint64) range.high + 1) * TB_MHZ;
}

/* Takes both "118-135 136-199" and the radio's "00118,00135,00136,00199". */
static void
take_ranges (TbValue *self, const char *text)
{
  while (g_ascii_isdigit (*text) && self->n_ranges < TB_MAX_RANGES)
    {
      char *end;
      guint low = (guint) strtoul (text, &end, 10);

      if (*end == '\0' || !g_ascii_isdigit (end[1]))
        return;
      self->ranges[self->n_ranges++] = (TbRange){ low, (guint) strtoul (end + 1, &end, 10) };
      text = end + (*end != '\0');
    }
}

TbValue *
tb_value_new (const TbSetting *setting, const char *text)
{
  TbValue *self = g_rc_box_new0 (TbValue);
  gint64 number;
  gboolean is_number;

  g_return_val_if_fail (setting != NULL && text != NULL, NULL);

  is_number = setting->type == TB_SETTING_POWER
                  ? tb_field_parse (TB_FIELD_POWER, text, &number, NULL)
                  : tb_digits_parse (text, G_MAXINT, &number);
  self->text = g_strdup (text);
  self->number = is_number ? (int) number : TB_NO_NUMBER;
  if (setting->type == TB_SETTING_RANGES)
    take_ranges (self, text);
  for (const TbRatio *ratio = setting->ratios; ratio != NULL && ratio->name != NULL; ratio++)
    if (g_str_equal (ratio->name, text))
      self->ratio = ratio;
  return self;
}

TbValue *
tb_value_ref (TbValue *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_rc_box_acquire (self);
}

static void
value_clear (gpointer self)
{
  g_free (((TbValue *) self)->text);
}

void
tb_value_unref (TbValue *self)
{
  g_return_if_fail (self != NULL);

  g_rc_box_release_full (self, value_clear);
}
