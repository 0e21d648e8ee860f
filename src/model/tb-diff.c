/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-diff.h"

#include <glib/gi18n.h>

static void
change_free (gpointer data)
{
  TbChange *change = data;

  g_free (change->description);
  g_free (change);
}

gboolean
tb_codeplug_equal (TbCodeplug *a, TbCodeplug *b)
{
  const TbRadioModel *model = tb_codeplug_get_model (a);
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  g_autoptr (GArray) places = tb_radio_model_list_places (model);

  if (model != tb_codeplug_get_model (b))
    return FALSE;
  for (guint i = 0; i < places->len; i++)
    if (tb_codeplug_get_state (a, TB_PLACE_AT (places, i))
        != tb_codeplug_get_state (b, TB_PLACE_AT (places, i)))
      return FALSE;
  for (guint i = 0; i < model->n_banks; i++)
    {
      TbBank *x = tb_codeplug_get_bank (a, &model->banks[i]);
      TbBank *y = tb_codeplug_get_bank (b, &model->banks[i]);

      if (tb_bank_is_carried (x) != tb_bank_is_carried (y)
          || tb_bank_count (x) != tb_bank_count (y))
        return FALSE;
    }
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (a, &at);)
    {
      TbChannel *other = tb_codeplug_get_channel (b, at);

      if (other == NULL || tb_channel_compare (tb_codeplug_get_channel (a, at), other) != 0)
        return FALSE;
    }
  for (guint i = 0; i < settings->len; i++)
    if (!tb_codeplug_same_at (a, b, TB_SETTING (settings->pdata[i]), TB_SAME_IN_FILE))
      return FALSE;
  return TRUE;
}

static char *
describe_raw (TbChannel *channel, TbPart part)
{
  const char *raw = tb_channel_get_raw (channel, part);

  return raw != NULL ? g_strdup_printf (_ ("“%s”"), raw) : g_strdup (_ ("none"));
}

char *
tb_diff_describe_fields (TbChannel *before, TbChannel *after, TbFields fields)
{
  GString *text = g_string_new (NULL);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (fields & TB_BIT (field))
      {
        g_autofree char *old = tb_channel_describe_field (before, field);
        g_autofree char *new = tb_channel_describe_field (after, field);

        g_string_append_printf (text, "%s%s %s → %s", text->len > 0 ? ", " : "",
                                tb_field_get_label (field), old, new);
      }
  /* A raw name is the name itself. */
  for (TbPart part = TB_PART_BODY; part < TB_PART_NAME; part++)
    if (fields & TB_RAW_BIT (part))
      {
        g_autofree char *old = describe_raw (before, part);
        g_autofree char *new = describe_raw (after, part);

        g_string_append_printf (text, "%s%s %s → %s", text->len > 0 ? ", " : "", _ ("Raw text"),
                                old, new);
      }
  return g_string_free (text, FALSE);
}

static TbChange
diff_channel (TbCodeplug *before, TbCodeplug *after, TbPlace place)
{
  TbChannel *a = tb_codeplug_get_channel (before, place);
  TbChannel *b = tb_codeplug_get_channel (after, place);
  TbFields fields;

  if (a == NULL)
    return (TbChange){ TB_CHANGE_ADDED, place, 0, tb_channel_describe (b) };
  if (b == NULL)
    return (TbChange){ TB_CHANGE_ERASED, place, 0, tb_channel_describe (a) };
  fields = tb_codeplug_find_differences (before, after, place, TB_SAME_IN_FILE);
  return (TbChange){ TB_CHANGE_CHANGED, place, fields, tb_diff_describe_fields (a, b, fields) };
}

static TbChange
diff_setting (const TbSetting *setting, const char *a, const char *b)
{
  g_autofree char *old = a != NULL && *a != '\0' ? tb_setting_format (setting, a) : NULL;
  g_autofree char *new = b != NULL &&*b != '\0' ? tb_setting_format (setting, b) : NULL;
  TbPlace place = TB_SETTING (setting);

  if (old == NULL)
    return (TbChange){ TB_CHANGE_ADDED, place, 0, g_steal_pointer (&new) };
  if (new == NULL)
    return (TbChange){ TB_CHANGE_ERASED, place, 0, g_steal_pointer (&old) };
  return (TbChange){ TB_CHANGE_CHANGED, place, 0, g_strdup_printf ("%s → %s", old, new) };
}

GPtrArray *
tb_diff (TbCodeplug *before, TbCodeplug *after)
{
  const TbRadioModel *model = tb_codeplug_get_model (before);
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  GPtrArray *changes = g_ptr_array_new_with_free_func (change_free);
  TbChange change;

  g_return_val_if_fail (model == tb_codeplug_get_model (after), changes);

  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    {
      guint end = MAX (tb_bank_get_end (tb_codeplug_get_bank (before, bank)),
                       tb_bank_get_end (tb_codeplug_get_bank (after, bank)));

      for (guint slot = 0; slot < end; slot++)
        if (!tb_codeplug_same_at (before, after, TB_SLOT (bank, slot), TB_SAME_IN_FILE))
          {
            change = diff_channel (before, after, TB_SLOT (bank, slot));
            g_ptr_array_add (changes, g_memdup2 (&change, sizeof change));
          }
    }

  for (guint i = 0; i < settings->len; i++)
    {
      const char *a = tb_codeplug_get_value (before, settings->pdata[i]);
      const char *b = tb_codeplug_get_value (after, settings->pdata[i]);

      if (!g_str_equal (a != NULL ? a : "", b != NULL ? b : ""))
        {
          change = diff_setting (settings->pdata[i], a, b);
          g_ptr_array_add (changes, g_memdup2 (&change, sizeof change));
        }
    }
  return changes;
}

char *
tb_change_format (const TbChange *self)
{
  static const char marks[] = {
    [TB_CHANGE_ADDED] = '+', [TB_CHANGE_CHANGED] = '~', [TB_CHANGE_ERASED] = '-'
  };
  g_autofree char *place = tb_place_describe (self->place);
  g_autofree char *line = g_strdup_printf (_ ("%s: %s"), place, self->description);

  return g_strdup_printf ("%c %s", marks[self->kind], line);
}
