/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-port-list.h"

#include <string.h>

static void
port_info_free (gpointer data)
{
  TbPortInfo *info = data;

  g_free (info->name);
  g_free (info->description);
  g_free (info);
}

static char *
dup_sort_key (const TbPortInfo *info)
{
  g_autofree char *key = g_utf8_collate_key_for_filename (info->name, -1);

  return g_strconcat (info->is_usb ? "0" : "1", key, NULL);
}

static int
compare_ports (gconstpointer a, gconstpointer b)
{
  g_autofree char *x = dup_sort_key (*(TbPortInfo *const *) a);
  g_autofree char *y = dup_sort_key (*(TbPortInfo *const *) b);

  return strcmp (x, y);
}

GPtrArray *
tb_port_list (const char *class_folder)
{
  GPtrArray *list = g_ptr_array_new_with_free_func (port_info_free);

  tb_port_list_collect (list, class_folder);
  g_ptr_array_sort (list, compare_ports);
  return list;
}
