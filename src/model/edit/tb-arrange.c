/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The operations of tb-edit.h that change where channels are, and not what they are. */

#include <glib/gi18n.h>

#include "model/edit/tb-edit.h"
#include "model/tb-error.h"

#define SLOT_AT(slots, i) g_array_index (slots, guint, i)

static TbBank *
snapshot (TbBank *bank)
{
  TbBank *copy = tb_bank_new (tb_bank_get_spec (bank));

  tb_bank_assign (copy, bank);
  return copy;
}

/* One flag for each slot of the bank. */
static guint8 *
mark (TbBank *bank, GArray *slots)
{
  guint8 *marked = g_malloc0 (tb_bank_get_spec (bank)->slots);

  for (guint i = 0; i < slots->len; i++)
    marked[SLOT_AT (slots, i)] = TRUE;
  return marked;
}

static int
compare_slots (gconstpointer a, gconstpointer b)
{
  return (int) *(const guint *) a - (int) *(const guint *) b;
}

void
tb_edit_delete (TbBank *bank, GArray *slots)
{
  g_return_if_fail (TB_IS_BANK (bank) && slots != NULL);

  for (guint i = 0; i < slots->len; i++)
    {
      tb_bank_set (bank, SLOT_AT (slots, i), NULL);
      tb_bank_set_unknown (bank, SLOT_AT (slots, i), FALSE);
    }
}

static void
close_up (TbBank *bank, const guint8 *removed)
{
  g_autoptr (TbBank) old = snapshot (bank);
  guint to = 0;

  for (guint from = 0; from < tb_bank_get_end (old); from++)
    {
      if (from == tb_bank_get_spec (bank)->radio_slots)
        to = from;
      tb_bank_set (bank, from, NULL);
      if (!removed[from])
        tb_bank_set (bank, to++, tb_bank_get (old, from));
    }
}

void
tb_edit_delete_and_close (TbBank *bank, GArray *slots)
{
  g_autofree guint8 *removed = NULL;

  g_return_if_fail (TB_IS_BANK (bank));

  removed = mark (bank, slots);
  close_up (bank, removed);
}

void
tb_edit_remove_gaps (TbBank *bank)
{
  g_autofree guint8 *removed = NULL;

  g_return_if_fail (TB_IS_BANK (bank));

  removed = g_malloc0 (tb_bank_get_spec (bank)->slots);
  for (guint slot = 0; slot < tb_bank_get_end (bank); slot++)
    removed[slot] = tb_bank_get (bank, slot) == NULL;
  close_up (bank, removed);
}

gboolean
tb_edit_insert (TbBank *bank, guint slot, guint count, GError **error)
{
  const TbBankSpec *spec = tb_bank_get_spec (bank);
  guint limit = slot < spec->radio_slots ? spec->radio_slots : spec->slots;
  g_autoptr (TbBank) old = snapshot (bank);
  guint to = slot + count;

  for (guint from = slot; from < to && from < tb_bank_get_end (old); from++)
    {
      /* Clear only what no earlier channel has been pushed into. */
      if (from < slot + count)
        tb_bank_set (bank, from, NULL);
      if (tb_bank_get (old, from) == NULL)
        continue;
      if (to >= limit)
        return tb_fail (error, TB_ERROR_NO_ROOM,
                        _ ("There is no room: a channel would be pushed out of the last slot"));
      tb_bank_set (bank, to++, tb_bank_get (old, from));
    }
  return TRUE;
}

void
tb_edit_move_to (TbBank *bank, GArray *slots, guint first)
{
  guint n_slots = tb_bank_get_spec (bank)->slots;
  g_autoptr (TbBank) old = snapshot (bank);
  g_autofree guint8 *moving = mark (bank, slots);
  guint end;
  guint from = 0;

  first = MIN (first, n_slots - slots->len);
  end = MAX (tb_bank_get_end (bank), first) + slots->len;
  for (guint to = 0; to < MIN (end, n_slots); to++)
    {
      if (to >= first && to < first + slots->len)
        {
          tb_bank_set (bank, to, tb_bank_get (old, SLOT_AT (slots, to - first)));
          SLOT_AT (slots, to - first) = to;
          continue;
        }
      while (moving[from])
        from++;
      tb_bank_set (bank, to, tb_bank_get (old, from++));
    }
}

static gboolean
is_at_end (TbBank *bank, GArray *slots, gboolean down)
{
  return down ? SLOT_AT (slots, slots->len - 1) + 1 == tb_bank_get_spec (bank)->slots
              : SLOT_AT (slots, 0) == 0;
}

gboolean
tb_edit_nudge (TbBank *bank, GArray *slots, gboolean down)
{
  g_return_val_if_fail (TB_IS_BANK (bank) && slots != NULL, FALSE);

  g_array_sort (slots, compare_slots);
  if (slots->len == 0 || is_at_end (bank, slots, down))
    return FALSE;

  for (guint i = 0; i < slots->len; i++)
    {
      guint *slot = &SLOT_AT (slots, down ? slots->len - 1 - i : i);
      guint neighbour = down ? *slot + 1 : *slot - 1;
      g_autoptr (TbChannel) displaced = NULL;

      g_set_object (&displaced, tb_bank_get (bank, neighbour));
      tb_bank_set (bank, neighbour, tb_bank_get (bank, *slot));
      tb_bank_set (bank, *slot, displaced);
      *slot = neighbour;
    }
  return TRUE;
}

int
tb_edit_compare (TbChannel *a, TbChannel *b, TbField field)
{
  if (a == NULL || b == NULL)
    return (a == NULL) - (b == NULL);
  if (tb_field_get_kind (field) == TB_KIND_TEXT)
    {
      g_autofree char *x = g_utf8_casefold (tb_channel_get_text (a, field), -1);
      g_autofree char *y = g_utf8_casefold (tb_channel_get_text (b, field), -1);

      return g_utf8_collate (x, y);
    }
  return (tb_channel_get (a, field) > tb_channel_get (b, field))
         - (tb_channel_get (a, field) < tb_channel_get (b, field));
}

typedef struct
{
  TbField field;
  int direction;
} Order;

static int
compare_in_order (gconstpointer a, gconstpointer b, gpointer data)
{
  const Order *order = data;

  return order->direction
         * tb_edit_compare (*(TbChannel *const *) a, *(TbChannel *const *) b, order->field);
}

static gboolean
is_to_sort (const TbBankSpec *spec, const guint8 *chosen, guint slot)
{
  return chosen != NULL ? chosen[slot] : spec->radio_slots == 0 || slot < spec->radio_slots;
}

void
tb_edit_sort (TbBank *bank, GArray *slots, TbField field, gboolean descending)
{
  const TbBankSpec *spec;
  g_autofree guint8 *chosen = NULL;
  g_autoptr (GPtrArray) channels = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GArray) used = g_array_new (FALSE, FALSE, sizeof (guint));
  Order order = { field, descending ? -1 : 1 };

  g_return_if_fail (TB_IS_BANK (bank));

  spec = tb_bank_get_spec (bank);
  chosen = slots != NULL ? mark (bank, slots) : NULL;
  for (guint slot = 0; slot < tb_bank_get_end (bank); slot++)
    if (tb_bank_get (bank, slot) != NULL && is_to_sort (spec, chosen, slot))
      {
        g_ptr_array_add (channels, g_object_ref (tb_bank_get (bank, slot)));
        g_array_append_val (used, slot);
      }
  g_ptr_array_sort_with_data (channels, compare_in_order, &order);
  for (guint i = 0; i < used->len; i++)
    tb_bank_set (bank, SLOT_AT (used, i), channels->pdata[i]);
}
