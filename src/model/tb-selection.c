/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-selection.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"

typedef struct
{
  gint64 first;
  gint64 last;
} SlotRange;

struct _TbSelection
{
  TbGroups groups;
  GArray *slots;    /* of SlotRange; empty for all */
  GArray *left_out; /* of TbPlace, of any model */
};

TbSelection *
tb_selection_new (TbGroups groups)
{
  TbSelection *self = g_new (TbSelection, 1);

  *self = (TbSelection){ groups, g_array_new (FALSE, FALSE, sizeof (SlotRange)),
                         g_array_new (FALSE, FALSE, sizeof (TbPlace)) };
  return self;
}

TbSelection *
tb_selection_copy (const TbSelection *self)
{
  TbSelection *copy = tb_selection_new (tb_selection_get_groups (self));

  if (self == NULL)
    return copy;
  g_array_append_vals (copy->slots, self->slots->data, self->slots->len);
  g_array_append_vals (copy->left_out, self->left_out->data, self->left_out->len);
  return copy;
}

void
tb_selection_free (TbSelection *self)
{
  g_array_unref (self->slots);
  g_array_unref (self->left_out);
  g_free (self);
}

TbGroups
tb_selection_get_groups (const TbSelection *self)
{
  return self != NULL ? self->groups : TB_ALL_GROUPS;
}

gboolean
tb_selection_allows (const TbSelection *self, TbPlace place)
{
  if (self == NULL || self->slots->len == 0 || tb_place_get_group (place) != TB_GROUP_MEMORIES)
    return TRUE;
  for (guint i = 0; i < self->slots->len; i++)
    {
      SlotRange range = g_array_index (self->slots, SlotRange, i);

      if (tb_place_get_number (place) >= range.first && tb_place_get_number (place) <= range.last)
        return TRUE;
    }
  return FALSE;
}

/* Between two models, the same number or key is the nearest thing to the same place. */
static gboolean
stands_for (TbPlace a, TbPlace b)
{
  if (a.setting != NULL || b.setting != NULL)
    return a.setting != NULL && b.setting != NULL && g_str_equal (a.setting->key, b.setting->key);
  if (a.bank == b.bank)
    return a.slot == b.slot;
  /* Banks of one kind in one model differ in their side. */
  if (a.bank->kind != b.bank->kind || MIN (a.bank->side, b.bank->side) != TB_EITHER_SIDE)
    return FALSE;
  if (a.bank->kind == TB_BANK_MEMORY)
    return tb_place_get_number (a) == tb_place_get_number (b);
  return a.slot == b.slot;
}

gboolean
tb_selection_has (const TbSelection *self, TbPlace place)
{
  if (self == NULL)
    return TRUE;
  for (guint i = 0; i < self->left_out->len; i++)
    if (stands_for (TB_PLACE_AT (self->left_out, i), place))
      return FALSE;
  return self->groups & TB_BIT (tb_place_get_group (place)) && tb_selection_allows (self, place);
}

void
tb_selection_set_group (TbSelection *self, TbGroup group, gboolean chosen)
{
  g_return_if_fail (self != NULL && group < TB_N_GROUPS);

  self->groups = chosen ? self->groups | TB_BIT (group) : self->groups & ~TB_BIT (group);
  for (guint i = self->left_out->len; i-- > 0;)
    if (tb_place_get_group (TB_PLACE_AT (self->left_out, i)) == group)
      g_array_remove_index_fast (self->left_out, i);
}

static void
leave_out_each (TbSelection *self, const TbRadioModel *model, TbGroup group)
{
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    for (TbPlace at = TB_SLOT (bank, 0);
         at.slot < MIN (bank->slots, TB_MAX_SLOTS) && tb_place_get_group (at) == group; at.slot++)
      g_array_append_val (self->left_out, at);
  for (guint i = 0; i < settings->len; i++)
    if (tb_place_get_group (TB_SETTING (settings->pdata[i])) == group)
      g_array_append_val (self->left_out, TB_SETTING (settings->pdata[i]));
}

void
tb_selection_set_place (TbSelection *self, const TbRadioModel *model, TbPlace place,
                        gboolean chosen)
{
  TbGroup group = tb_place_get_group (place);

  g_return_if_fail (self != NULL && model != NULL);

  if (chosen && !(self->groups & TB_BIT (group)))
    {
      tb_selection_set_group (self, group, TRUE);
      leave_out_each (self, model, group);
    }
  for (guint i = self->left_out->len; i-- > 0;)
    if (stands_for (TB_PLACE_AT (self->left_out, i), place))
      g_array_remove_index_fast (self->left_out, i);
  if (!chosen)
    g_array_append_val (self->left_out, place);
}

static gboolean
parse_range (const char *text, SlotRange *range)
{
  g_auto (GStrv) ends = g_strsplit (text, "-", 2);

  return ends[0] != NULL
         && tb_digits_parse (g_strstrip (ends[0]), TB_MAX_SLOT_NUMBER, &range->first)
         && tb_digits_parse (g_strstrip (ends[ends[1] != NULL]), TB_MAX_SLOT_NUMBER, &range->last)
         && range->first <= range->last;
}

gboolean
tb_selection_set_slots (TbSelection *self, const char *text, GError **error)
{
  g_autofree char *stripped = g_strstrip (g_strdup (text != NULL ? text : ""));
  g_auto (GStrv) parts = g_strsplit (stripped, ",", -1);
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (SlotRange));

  g_return_val_if_fail (self != NULL, FALSE);

  for (char **part = parts; *part != NULL; part++)
    {
      SlotRange range;

      if (!parse_range (*part, &range))
        return tb_fail (error, TB_ERROR_BAD_VALUE,
                        _ ("“%s” is not a range of slots. Write it as 1-50,90."), stripped);
      g_array_append_val (slots, range);
    }
  g_array_unref (self->slots);
  self->slots = g_steal_pointer (&slots);
  return TRUE;
}

void
tb_selection_trim (const TbSelection *self, TbCodeplug *codeplug)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  places = tb_radio_model_list_places (tb_codeplug_get_model (codeplug));
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      TbGroup group = tb_place_get_group (place);

      if (group == TB_GROUP_FILE_ONLY || tb_selection_has (self, place))
        continue;
      if (place.setting != NULL)
        {
          tb_codeplug_set_value (codeplug, place.setting, NULL);
          continue;
        }
      tb_codeplug_set_channel (codeplug, place, NULL);
      /* An empty memory means "erase"; any other bank says that only if it is carried. */
      if (group == TB_GROUP_MEMORIES)
        tb_codeplug_mark_unknown (codeplug, place);
      else
        tb_bank_set_carried (tb_codeplug_get_bank (codeplug, place.bank), FALSE);
    }
}

void
tb_selection_filter_report (const TbSelection *self, TbReport *report)
{
  for (guint i = report->len; i-- > 0;)
    {
      TbPlace place = ((TbNote *) report->pdata[i])->place;

      if (!tb_place_equal (place, TB_NOWHERE) && !tb_selection_has (self, place))
        g_ptr_array_remove_index (report, i);
    }
}
