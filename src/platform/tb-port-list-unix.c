/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-port-list.h"

#include <libserialport.h>
#include <string.h>

static void
port_info_free (gpointer data)
{
  TbPortInfo *info = data;

  g_free (info->name);
  g_free (info->description);
  g_free (info);
}

/* The kernel lists built-in ports that the board may not have, and gives those the type 0. */
static gboolean
is_serial_port (const char *folder, const char *name)
{
  g_autofree char *device = g_build_filename (folder, name, "device", NULL);
  g_autofree char *type_path = g_build_filename (folder, name, "type", NULL);
  g_autofree char *type = NULL;

  if (g_file_get_contents (type_path, &type, NULL, NULL) && g_str_equal (g_strchomp (type), "0"))
    return FALSE;
  return g_file_test (device, G_FILE_TEST_EXISTS) || g_str_has_prefix (name, "rfcomm");
}

static char *
dup_description (const char *path)
{
  struct sp_port *port;
  char *description;

  if (sp_get_port_by_name (path, &port) != SP_OK)
    return g_strdup (strstr (path, "rfcomm") != NULL ? "Bluetooth" : "");
  description = g_utf8_make_valid (
      sp_get_port_description (port) != NULL ? sp_get_port_description (port) : "", -1);
  sp_free_port (port);
  return description;
}

static char *
dup_sort_key (const TbPortInfo *info)
{
  gboolean is_usb =
      g_str_has_prefix (info->name, "/dev/ttyUSB") || g_str_has_prefix (info->name, "/dev/ttyACM");
  g_autofree char *key = g_utf8_collate_key_for_filename (info->name, -1);

  return g_strconcat (is_usb ? "0" : "1", key, NULL);
}

static int
compare_ports (gconstpointer a, gconstpointer b)
{
  g_autofree char *x = dup_sort_key (*(TbPortInfo *const *) a);
  g_autofree char *y = dup_sort_key (*(TbPortInfo *const *) b);

  return strcmp (x, y);
}

/* sp_list_ports() would open the built-in ports to test them, and leave out Bluetooth. */
GPtrArray *
tb_port_list (const char *class_folder)
{
  GPtrArray *list;
  g_autoptr (GDir) folder = NULL;
  const char *name;

  g_return_val_if_fail (class_folder != NULL, NULL);

  list = g_ptr_array_new_with_free_func (port_info_free);
  folder = g_dir_open (class_folder, 0, NULL);

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    if (g_str_is_ascii (name) && is_serial_port (class_folder, name))
      {
        TbPortInfo *info = g_new (TbPortInfo, 1);

        info->name = g_build_filename ("/dev", name, NULL);
        info->description = dup_description (info->name);
        g_ptr_array_add (list, info);
      }
  g_ptr_array_sort (list, compare_ports);
  return list;
}
