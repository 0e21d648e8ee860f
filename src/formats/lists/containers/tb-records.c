/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-records.h"

#include <string.h>

/* Every record has a cell for each, so names past this share the last column. */
#define MAX_NAMES 100

typedef struct
{
  guint record;
  guint column;
  const char *text;
} Value;

struct _TbRecords
{
  GStringChunk *strings;
  GPtrArray *names;
  GHashTable *columns; /* name → one past its column */
  GArray *values;      /* in the order of the records */
  guint n_records;
};

TbRecords *
tb_records_new (void)
{
  TbRecords *self = g_new (TbRecords, 1);

  *self = (TbRecords){ g_string_chunk_new (4096), g_ptr_array_new (),
                       g_hash_table_new (g_str_hash, g_str_equal),
                       g_array_new (FALSE, FALSE, sizeof (Value)) };
  return self;
}

void
tb_records_free (TbRecords *self)
{
  g_string_chunk_free (self->strings);
  g_ptr_array_unref (self->names);
  g_hash_table_unref (self->columns);
  g_array_unref (self->values);
  g_free (self);
}

void
tb_records_start (TbRecords *self)
{
  g_return_if_fail (self != NULL);

  self->n_records++;
}

static guint
find_column (TbRecords *self, const char *name)
{
  guint number = GPOINTER_TO_UINT (g_hash_table_lookup (self->columns, name));
  char *kept;

  if (number != 0)
    return number - 1;
  if (self->names->len < MAX_NAMES)
    {
      kept = g_string_chunk_insert (self->strings, self->names->len + 1 < MAX_NAMES ? name : "…");
      g_ptr_array_add (self->names, kept);
      g_hash_table_insert (self->columns, kept, GUINT_TO_POINTER (self->names->len));
    }
  return self->names->len - 1;
}

void
tb_records_set (TbRecords *self, const char *name, const char *text)
{
  Value value;

  g_return_if_fail (self != NULL && text != NULL);

  value = (Value){ self->n_records, find_column (self, name) };
  if (*text == '\0' || self->n_records == 0)
    return;
  value.text = g_string_chunk_insert (self->strings, text);
  g_array_append_val (self->values, value);
}

static void
free_string (gpointer string)
{
  g_string_free (string, TRUE);
}

gboolean
tb_records_to_cells (TbRecords *self, TbCells *cells, GError **error)
{
  g_autoptr (GPtrArray) row = g_ptr_array_new_with_free_func (free_string);
  guint next = 0;

  g_return_val_if_fail (self != NULL, FALSE);

  for (guint column = 0; column < self->names->len; column++)
    g_ptr_array_add (row, g_string_new (self->names->pdata[column]));
  for (guint record = 0; record <= self->n_records; record++)
    {
      for (; next < self->values->len && g_array_index (self->values, Value, next).record == record;
           next++)
        {
          const Value *value = &g_array_index (self->values, Value, next);
          GString *cell = row->pdata[value->column];

          g_string_append (cell->len > 0 ? g_string_append (cell, ", ") : cell, value->text);
        }
      for (guint column = 0; column < row->len; column++)
        {
          tb_cells_add (cells, ((GString *) row->pdata[column])->str);
          g_string_truncate (row->pdata[column], 0);
        }
      if (!tb_cells_end_row (cells, record, error))
        return FALSE;
    }
  return TRUE;
}
