/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A zipped map. Where it has several KML files, each is a sheet, and the main one comes first. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"

static int
rank (const char *name)
{
  if (g_str_equal (name, "doc.kml"))
    return 0;
  return strchr (name, '/') == NULL ? 1 : 2;
}

static int
compare_main_first (gconstpointer a, gconstpointer b)
{
  return rank (a) != rank (b) ? rank (a) - rank (b) : strcmp (a, b);
}

gboolean
tb_kmz_read (GHashTable *members, GPtrArray *sheets, GError **error)
{
  g_autoptr (GList) names = g_list_sort (g_hash_table_get_keys (members), compare_main_first);

  for (const GList *link = names; link != NULL; link = link->next)
    {
      const char *text = g_hash_table_lookup (members, link->data);
      const char *title = names->next != NULL ? link->data : "";
      gboolean is_read;

      if (!g_str_has_suffix (link->data, ".kml"))
        continue;
      is_read = tb_map_read (text, tb_sheets_add (sheets, title), error);
      if (!is_read || !tb_sheets_check_size (sheets, error))
        return FALSE;
    }
  return TRUE;
}
