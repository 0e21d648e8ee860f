/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-port-list.h"

#include <libserialport.h>
#include <stdlib.h>
#include <string.h>

#define CLASS_FOLDER "/sys/class/tty"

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

/* sp_list_ports() would open the built-in ports to test them, and leave out Bluetooth. */
void
tb_port_list_collect (GPtrArray *list, const char *class_folder)
{
  const char *path = class_folder != NULL ? class_folder : CLASS_FOLDER;
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  const char *name;

  while (folder != NULL && (name = g_dir_read_name (folder)) != NULL)
    if (g_str_is_ascii (name) && is_serial_port (path, name))
      {
        TbPortInfo *info = g_new (TbPortInfo, 1);

        info->name = g_build_filename ("/dev", name, NULL);
        info->description = dup_description (info->name);
        info->is_usb = g_str_has_prefix (name, "ttyUSB") || g_str_has_prefix (name, "ttyACM");
        g_ptr_array_add (list, info);
      }
}

const char *
tb_port_get_example (void)
{
  return "/dev/ttyUSB0";
}

char *
tb_port_dup_device (const char *name)
{
  char *device = realpath (name, NULL);

  return device != NULL ? device : g_strdup (name);
}
