/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-bank.h"

struct _TbRow
{
  GObject parent_instance;
  guint slot;
};

G_DEFINE_FINAL_TYPE (TbRow, tb_row, G_TYPE_OBJECT)

static void
tb_row_class_init (TbRowClass *klass)
{
}

static void
tb_row_init (TbRow *self)
{
}

guint
tb_row_get_slot (TbRow *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->slot;
}

struct _TbBank
{
  GObject parent_instance;
  const TbBankSpec *spec;
  GPtrArray *channels; /* up to the last one in use */
  GPtrArray *rows;     /* made as they are asked for */
  GHashTable *unknown; /* a set of slots */
  guint n_rows;
  gboolean carried;
};

static void list_model_init (GListModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (TbBank, tb_bank, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static GType
get_item_type (GListModel *model)
{
  return TB_TYPE_ROW;
}

static guint
get_n_items (GListModel *model)
{
  return TB_BANK (model)->n_rows;
}

static gpointer
get_item (GListModel *model, guint position)
{
  TbBank *self = TB_BANK (model);

  if (position >= self->n_rows)
    return NULL;
  while (self->rows->len <= position)
    {
      TbRow *row = g_object_new (TB_TYPE_ROW, NULL);

      row->slot = self->rows->len;
      g_ptr_array_add (self->rows, row);
    }
  return g_object_ref (self->rows->pdata[position]);
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

static void
tb_bank_finalize (GObject *object)
{
  TbBank *self = TB_BANK (object);

  g_ptr_array_unref (self->channels);
  g_ptr_array_unref (self->rows);
  g_hash_table_unref (self->unknown);
  G_OBJECT_CLASS (tb_bank_parent_class)->finalize (object);
}

static void
tb_bank_class_init (TbBankClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_bank_finalize;
}

static void
release_channel (gpointer channel)
{
  if (channel != NULL)
    g_object_unref (channel);
}

static void
tb_bank_init (TbBank *self)
{
  self->channels = g_ptr_array_new_with_free_func (release_channel);
  self->rows = g_ptr_array_new_with_free_func (g_object_unref);
  self->unknown = g_hash_table_new (NULL, NULL);
}

TbBank *
tb_bank_new (const TbBankSpec *spec)
{
  TbBank *self = g_object_new (TB_TYPE_BANK, NULL);

  g_return_val_if_fail (spec != NULL, NULL);

  self->spec = spec;
  self->n_rows = MIN (spec->slots, TB_MAX_SLOTS);
  self->carried = spec->kind == TB_BANK_MEMORY;
  return self;
}

const TbBankSpec *
tb_bank_get_spec (TbBank *self)
{
  g_return_val_if_fail (TB_IS_BANK (self), NULL);

  return self->spec;
}

TbChannel *
tb_bank_get (TbBank *self, guint slot)
{
  g_return_val_if_fail (self != NULL, NULL);

  return slot < self->channels->len ? self->channels->pdata[slot] : NULL;
}

void
tb_bank_set (TbBank *self, guint slot, TbChannel *channel)
{
  GPtrArray *channels = self->channels;
  guint n_rows = self->n_rows;

  g_return_if_fail (slot < self->spec->slots);

  if (channel == tb_bank_get (self, slot))
    return;
  tb_bank_set_unknown (self, slot, FALSE);
  if (channel != NULL)
    tb_channel_seal (channel);
  if (slot >= channels->len)
    g_ptr_array_set_size (channels, (int) slot + 1);
  g_set_object ((TbChannel **) &channels->pdata[slot], channel);
  while (channels->len > 0 && channels->pdata[channels->len - 1] == NULL)
    g_ptr_array_set_size (channels, (int) channels->len - 1);

  /* Call channels and VFOs cannot be erased, and favourites are never written. */
  if (tb_bank_spec_is_beside_memories (self->spec))
    self->carried = TRUE;

  if (channels->len > n_rows)
    {
      self->n_rows = MIN (self->spec->slots, MAX (channels->len, 2 * n_rows));
      g_list_model_items_changed (G_LIST_MODEL (self), n_rows, 0, self->n_rows - n_rows);
    }
}

void
tb_bank_assign (TbBank *self, TbBank *source)
{
  GHashTableIter iter;
  gpointer unknown;

  g_return_if_fail (TB_IS_BANK (self) && TB_IS_BANK (source));

  for (guint slot = MAX (self->channels->len, source->channels->len); slot-- > 0;)
    tb_bank_set (self, slot, tb_bank_get (source, slot));
  self->carried = source->carried;

  g_hash_table_remove_all (self->unknown);
  g_hash_table_iter_init (&iter, source->unknown);
  while (g_hash_table_iter_next (&iter, &unknown, NULL))
    g_hash_table_add (self->unknown, unknown);
}

gboolean
tb_bank_is_unknown (TbBank *self, guint slot)
{
  g_return_val_if_fail (TB_IS_BANK (self), FALSE);

  return g_hash_table_contains (self->unknown, GUINT_TO_POINTER (slot));
}

void
tb_bank_set_unknown (TbBank *self, guint slot, gboolean unknown)
{
  g_return_if_fail (TB_IS_BANK (self));

  if (unknown)
    g_hash_table_add (self->unknown, GUINT_TO_POINTER (slot));
  else
    g_hash_table_remove (self->unknown, GUINT_TO_POINTER (slot));
}

gboolean
tb_bank_has_unknown (TbBank *self)
{
  g_return_val_if_fail (TB_IS_BANK (self), FALSE);

  return g_hash_table_size (self->unknown) > 0;
}

guint
tb_bank_get_end (TbBank *self)
{
  g_return_val_if_fail (TB_IS_BANK (self), 0);

  return self->channels->len;
}

guint
tb_bank_count (TbBank *self)
{
  guint count = 0;

  g_return_val_if_fail (TB_IS_BANK (self), 0);

  for (guint slot = 0; slot < self->channels->len; slot++)
    count += self->channels->pdata[slot] != NULL;
  return count;
}

guint
tb_bank_find_free (TbBank *self, guint from)
{
  while (tb_bank_get (self, from) != NULL || tb_bank_is_unknown (self, from))
    from++;
  return from;
}

gboolean
tb_bank_is_carried (TbBank *self)
{
  g_return_val_if_fail (TB_IS_BANK (self), FALSE);

  return self->carried;
}

void
tb_bank_set_carried (TbBank *self, gboolean carried)
{
  g_return_if_fail (TB_IS_BANK (self));

  self->carried = carried;
}
