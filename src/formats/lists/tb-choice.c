/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-choice.h"

#include <glib/gi18n.h>
#include <math.h>

#include "model/check/tb-check.h"
#include "model/edit/tb-merge.h"

void
tb_entries_measure (GPtrArray *entries, const TbCoordinates *home)
{
  g_return_if_fail (entries != NULL);

  for (guint i = 0; i < entries->len; i++)
    {
      TbEntry *entry = entries->pdata[i];
      gboolean known = home != NULL && entry->located;

      entry->distance = known ? tb_coordinates_get_distance (*home, entry->location) : INFINITY;
      entry->bearing = known ? tb_coordinates_get_bearing (*home, entry->location) : 0;
      entry->along = INFINITY;
    }
}

void
tb_entries_measure_route (GPtrArray *entries, const TbRoute *route)
{
  g_return_if_fail (entries != NULL && route != NULL);

  tb_entries_measure (entries, NULL);
  for (guint i = 0; i < entries->len; i++)
    {
      TbEntry *entry = entries->pdata[i];

      if (entry->located)
        entry->distance = tb_route_measure (route, entry->location, &entry->along);
    }
}

static gboolean
is_in_any_radio (gint64 frequency)
{
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    for (const TbBand *band = (*model)->bands; band < (*model)->bands + (*model)->n_bands; band++)
      if (frequency / TB_MHZ >= band->low && frequency / TB_MHZ <= band->high)
        return TRUE;
  return FALSE;
}

void
tb_entries_try (GPtrArray *entries, TbCodeplug *radio)
{
  g_return_if_fail (entries != NULL);

  for (guint i = 0; i < entries->len; i++)
    {
      TbEntry *entry = entries->pdata[i];

      g_clear_pointer (&entry->obstacle, g_free);
      if (radio != NULL)
        entry->obstacle = tb_check_find_obstacle (radio, entry->channel);
      else if (!is_in_any_radio (tb_channel_get (entry->channel, TB_FIELD_FREQUENCY)))
        entry->obstacle = g_strdup (_ ("It is outside the bands of every radio"));
    }
}

static const TbBankSpec *
get_bank (TbCodeplug *room, const TbEntry *entry)
{
  return tb_radio_model_get_bank_for (tb_codeplug_get_model (room), TB_BANK_MEMORY,
                                      tb_channel_get (entry->channel, TB_FIELD_FREQUENCY));
}

static int
count_free_slots (TbCodeplug *room, const TbBankSpec *bank, guint first_number)
{
  guint end = tb_codeplug_get_sure_slots (room, bank);
  int count = 0;

  for (TbPlace at = TB_SLOT (bank, tb_merge_get_first_slot (bank, first_number)); at.slot < end;
       at.slot++)
    count += tb_codeplug_get_state (room, at) == TB_STATE_EMPTY;
  return count;
}

static void
choose_what_fits (GPtrArray *nearest_first, TbCodeplug *room, guint first_number)
{
  const TbBankSpec *bank;

  for (guint nth = 0;
       (bank = tb_radio_model_get_bank (tb_codeplug_get_model (room), TB_BANK_MEMORY, nth)) != NULL;
       nth++)
    {
      int left = count_free_slots (room, bank, first_number);

      for (guint i = 0; i < nearest_first->len; i++)
        {
          TbEntry *entry = nearest_first->pdata[i];

          if (entry->chosen && get_bank (room, entry) == bank)
            entry->chosen = left-- > 0;
        }
    }
}

void
tb_entries_choose (GPtrArray *entries, TbLimits limits)
{
  g_autoptr (GPtrArray) nearest_first = g_ptr_array_new ();
  guint count = 0;

  g_ptr_array_extend (nearest_first, entries, NULL, NULL);
  g_ptr_array_sort (nearest_first, tb_entry_compare_nearest_first);
  for (guint i = 0; i < nearest_first->len; i++)
    {
      TbEntry *entry = nearest_first->pdata[i];
      gboolean is_near = limits.within_km == 0 || entry->distance <= limits.within_km;
      gboolean is_among_nearest =
          limits.count == 0 || (count < limits.count && isfinite (entry->distance));

      entry->chosen = entry->obstacle == NULL && is_near && is_among_nearest;
      count += entry->chosen;
    }
  if (limits.room != NULL)
    choose_what_fits (nearest_first, limits.room, limits.first_number);
}

GPtrArray *
tb_entries_list_chosen (GPtrArray *entries)
{
  GPtrArray *chosen = g_ptr_array_new ();

  g_return_val_if_fail (entries != NULL, NULL);

  for (guint i = 0; i < entries->len; i++)
    if (TB_ENTRY (entries->pdata[i])->chosen)
      g_ptr_array_add (chosen, entries->pdata[i]);
  return chosen;
}

int
tb_entries_count_slots_left (GPtrArray *entries, TbCodeplug *room, const TbBankSpec *bank,
                             guint first_number)
{
  int left;

  g_return_val_if_fail (entries != NULL && TB_IS_CODEPLUG (room), 0);

  left = count_free_slots (room, bank, first_number);
  for (guint i = 0; i < entries->len; i++)
    left -= TB_ENTRY (entries->pdata[i])->chosen && get_bank (room, entries->pdata[i]) == bank;
  return left;
}
