/* SPDX-License-Identifier: GPL-3.0-or-later */

#include <glib/gstdio.h>

#include "platform/tb-port-list.h"
#include "support/tb-test.h"

static void
add_terminal (const char *name, gboolean has_device, const char *type)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_data_dir (), name, has_device ? "device" : NULL, NULL);
  g_autofree char *type_path = g_build_filename (g_get_user_data_dir (), name, "type", NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  if (type != NULL)
    g_assert_true (g_file_set_contents (type_path, type, -1, NULL));
}

static void
test_list (void)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autoptr (GPtrArray) ports = NULL;

  add_terminal ("tty91", FALSE, NULL);
  add_terminal ("ttyS90", TRUE, "4\n");
  add_terminal ("ttyS91", TRUE, "0\n");
  add_terminal ("rfcomm90", FALSE, NULL);
  add_terminal ("ttyUSB100", TRUE, NULL);
  add_terminal ("ttyUSB99", TRUE, NULL);
  ports = tb_port_list (g_get_user_data_dir ());
  for (guint i = 0; i < ports->len; i++)
    g_string_append_printf (names, "%s ", ((TbPortInfo *) ports->pdata[i])->name);
  g_assert_cmpstr (names->str, ==, "/dev/ttyUSB99 /dev/ttyUSB100 /dev/rfcomm90 /dev/ttyS90 ");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/ports/list", test_list);
  return g_test_run ();
}
