/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-diff.h"

#include <glib/gi18n.h>

#include "model/check/tb-moves.h"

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
      gboolean are_alike = tb_bank_is_carried (x) == tb_bank_is_carried (y)
                           && tb_bank_count (x) == tb_bank_count (y);

      if (!are_alike)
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

/* Signs on each side of an arrow are hard to read. */
static char *
describe_shifts (TbChannel *before, TbChannel *after)
{
  static const char *const words[] = { N_ ("simplex"), N_ ("plus"), N_ ("minus"),
                                       N_ ("minus 7.6 MHz") };

  /* Translators: as in "Shift from minus to plus". */
  return g_strdup_printf (_ ("Shift from %s to %s"),
                          _ (words[tb_channel_get (before, TB_FIELD_SHIFT)]),
                          _ (words[tb_channel_get (after, TB_FIELD_SHIFT)]));
}

char *
tb_diff_describe_fields (TbChannel *before, TbChannel *after, TbFields fields)
{
  GString *text = g_string_new (NULL);

  g_return_val_if_fail (TB_IS_CHANNEL (before) && TB_IS_CHANNEL (after), NULL);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (fields & TB_BIT (field))
      {
        g_autofree char *old = tb_channel_describe_field (before, field);
        g_autofree char *new = tb_channel_describe_field (after, field);
        g_autofree char *change =
            field == TB_FIELD_SHIFT
                ? describe_shifts (before, after)
                : g_strdup_printf ("%s %s → %s", tb_field_get_label (field), old, new);

        g_string_append_printf (text, "%s%s", text->len > 0 ? _ ("; ") : "", change);
      }
  /* A raw name is the name itself. */
  for (TbPart part = TB_PART_BODY; part < TB_PART_NAME; part++)
    if (fields & TB_RAW_BIT (part))
      {
        g_autofree char *old = describe_raw (before, part);
        g_autofree char *new = describe_raw (after, part);

        g_string_append_printf (text, "%s%s %s → %s", text->len > 0 ? _ ("; ") : "", _ ("Raw text"),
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

static void
add_change (GPtrArray *changes, TbChange change)
{
  g_ptr_array_add (changes, g_memdup2 (&change, sizeof change));
}

GPtrArray *
tb_diff (TbCodeplug *before, TbCodeplug *after)
{
  const TbRadioModel *model = tb_codeplug_get_model (before);
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  GPtrArray *changes = g_ptr_array_new_with_free_func (change_free);

  g_return_val_if_fail (model == tb_codeplug_get_model (after), changes);

  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    {
      guint end = MAX (tb_bank_get_end (tb_codeplug_get_bank (before, bank)),
                       tb_bank_get_end (tb_codeplug_get_bank (after, bank)));

      for (guint slot = 0; slot < end; slot++)
        if (!tb_codeplug_same_at (before, after, TB_SLOT (bank, slot), TB_SAME_IN_FILE))
          add_change (changes, diff_channel (before, after, TB_SLOT (bank, slot)));
    }

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      const char *a = tb_codeplug_get_value (before, setting);
      const char *b = tb_codeplug_get_value (after, setting);

      /* It says which radio was read, and nobody can edit it or take it from another. */
      if (setting->purpose == TB_PURPOSE_SERIAL_NUMBER)
        continue;
      if (!g_str_equal (a != NULL ? a : "", b != NULL ? b : ""))
        add_change (changes, diff_setting (setting, a, b));
    }
  return changes;
}

static TbChange
diff_move (TbCodeplug *before, TbCodeplug *after, const TbMove *move)
{
  TbChannel *a = tb_codeplug_get_channel (before, move->from);
  TbChannel *b = tb_codeplug_get_channel (after, move->to);
  TbFields fields = tb_channel_find_differences (tb_codeplug_get_model (before), move->to.bank, a,
                                                 b, TB_SAME_IN_FILE);
  g_autofree char *channel = tb_channel_describe (b);
  g_autofree char *edits = tb_diff_describe_fields (a, b, fields);

  return (TbChange){ TB_CHANGE_MOVED, move->to, fields,
                     g_strjoin (_ ("; "), channel, *edits != '\0' ? edits : NULL, NULL),
                     move->from };
}

static gboolean
crosses_selection (const TbSelection *selection, const TbMove *move)
{
  return tb_selection_has (selection, move->from) != tb_selection_has (selection, move->to)
         || tb_selection_allows (selection, move->from)
                != tb_selection_allows (selection, move->to);
}

GPtrArray *
tb_diff_with_moves_within (TbCodeplug *before, TbCodeplug *after, const TbSelection *selection)
{
  g_autoptr (GPtrArray) by_place = NULL;
  g_autoptr (GArray) moves = NULL;
  g_autoptr (GHashTable) leaving = g_hash_table_new (tb_place_hash, tb_place_hash_equal);
  g_autoptr (GHashTable) arriving = g_hash_table_new (tb_place_hash, tb_place_hash_equal);
  GPtrArray *changes = g_ptr_array_new_with_free_func (change_free);

  g_return_val_if_fail (TB_IS_CODEPLUG (before) && TB_IS_CODEPLUG (after), NULL);

  by_place = tb_diff (before, after);
  moves = tb_moves_find_certain (before, after);
  for (guint i = 0; i < moves->len; i++)
    {
      TbMove *move = &g_array_index (moves, TbMove, i);

      if (crosses_selection (selection, move))
        continue;
      g_hash_table_add (leaving, &move->from);
      g_hash_table_insert (arriving, &move->to, move);
    }

  for (guint i = 0; i < by_place->len; i++)
    {
      TbChange *change = by_place->pdata[i];
      TbPlace at = change->place;
      const TbMove *arrival = g_hash_table_lookup (arriving, &at);
      gboolean leaves = g_hash_table_contains (leaving, &at);

      if (arrival == NULL && !leaves)
        {
          add_change (changes, *change);
          change->description = NULL;
          continue;
        }
      if (!leaves && change->kind != TB_CHANGE_ADDED)
        add_change (changes,
                    (TbChange){ TB_CHANGE_ERASED, at, 0,
                                tb_channel_describe (tb_codeplug_get_channel (before, at)) });
      if (arrival != NULL)
        add_change (changes, diff_move (before, after, arrival));
      else if (change->kind != TB_CHANGE_ERASED)
        add_change (changes,
                    (TbChange){ TB_CHANGE_ADDED, at, 0,
                                tb_channel_describe (tb_codeplug_get_channel (after, at)) });
    }
  return changes;
}

GPtrArray *
tb_diff_with_moves (TbCodeplug *before, TbCodeplug *after)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (before) && TB_IS_CODEPLUG (after), NULL);

  return tb_diff_with_moves_within (before, after, NULL);
}

char *
tb_change_describe_move (const TbChange *self)
{
  g_autofree char *from = NULL;
  g_autofree char *to = NULL;

  g_return_val_if_fail (self->kind == TB_CHANGE_MOVED, NULL);

  from = tb_bank_spec_dup_name (self->from.bank, self->from.slot);
  to = tb_bank_spec_dup_name (self->place.bank, self->place.slot);
  /* Translators: a channel, from one slot to another. */
  return g_strdup_printf (_ ("moved %s → %s"), from, to);
}

char *
tb_change_format (const TbChange *self)
{
  static const char marks[] = { [TB_CHANGE_ADDED] = '+',
                                [TB_CHANGE_CHANGED] = '~',
                                [TB_CHANGE_ERASED] = '-',
                                [TB_CHANGE_MOVED] = '>' };
  g_autofree char *move = self->kind == TB_CHANGE_MOVED ? tb_change_describe_move (self) : NULL;
  g_autofree char *place = move != NULL ? g_strjoin (", ", _ (self->place.bank->title), move, NULL)
                                        : tb_place_describe (self->place);
  g_autofree char *line = g_strdup_printf (_ ("%s: %s"), place, self->description);

  return g_strdup_printf ("%c %s", marks[self->kind], line);
}

guint
tb_place_hash (gconstpointer place)
{
  const TbPlace *at = place;

  return g_direct_hash (at->bank) + g_direct_hash (at->setting) + at->slot;
}

gboolean
tb_place_hash_equal (gconstpointer a, gconstpointer b)
{
  return tb_place_equal (*(const TbPlace *) a, *(const TbPlace *) b);
}
