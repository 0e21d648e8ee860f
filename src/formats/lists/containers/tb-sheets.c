/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The array of sheets that every reader adds to. */

#include <glib/gi18n.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

static void
sheet_free (gpointer data)
{
  TbSheet *self = data;

  g_free (self->name);
  tb_cells_free (self->cells);
  g_free (self);
}

GPtrArray *
tb_sheets_new (void)
{
  return g_ptr_array_new_with_free_func (sheet_free);
}

TbCells *
tb_sheets_take (GPtrArray *sheets, const char *name, TbCells *cells)
{
  TbSheet sheet = { g_strdup (name), cells };

  g_ptr_array_add (sheets, g_memdup2 (&sheet, sizeof sheet));
  return cells;
}

TbCells *
tb_sheets_add (GPtrArray *sheets, const char *name)
{
  return tb_sheets_take (sheets, name, tb_cells_new ());
}

gboolean
tb_sheets_check_size (GPtrArray *sheets, GError **error)
{
  gsize size = 0;

  g_return_val_if_fail (sheets != NULL, FALSE);

  for (guint i = 0; i < sheets->len; i++)
    size += tb_cells_get_size (((TbSheet *) sheets->pdata[i])->cells);
  if (size > TB_MAX_FILE_SIZE || sheets->len > TB_MAX_SHEETS)
    return tb_fail (error, TB_ERROR_TOO_LARGE,
                    _ ("Unpacked, the file is larger than the limit of 16 MB."));
  return TRUE;
}
