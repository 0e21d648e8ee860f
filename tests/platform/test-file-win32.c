/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-save.h"
#include "formats/tb-text.h"
#include "serial/tb-port-history.h"
#include "support/tb-test.h"

#include <glib/gstdio.h>
#include <windows.h>

static void
assert_holds (const char *path, const char *expected)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, expected);
}

static guint
count_files (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);
  guint count = 0;

  while (g_dir_read_name (folder) != NULL)
    count++;
  return count;
}

/* As a spreadsheet holds it, and as a reader that lets it be written but not replaced. */
static void
test_file_held_open (void)
{
  static const DWORD shares[] = { FILE_SHARE_READ, FILE_SHARE_READ | FILE_SHARE_WRITE };
  g_autofree char *path = g_build_filename (g_get_user_data_dir (), "list.csv", NULL);
  g_autoptr (GBytes) old = g_bytes_new_static ("old", 3);
  g_autoptr (GBytes) new = g_bytes_new_static ("new", 3);

  tb_test_empty_home ();
  g_assert_true (tb_save (path, old, NULL));
  for (gsize i = 0; i < G_N_ELEMENTS (shares); i++)
    {
      HANDLE held = CreateFileA (path, GENERIC_READ, shares[i], NULL, OPEN_EXISTING, 0, NULL);
      g_autoptr (GError) error = NULL;

      g_assert_false (tb_save (path, new, &error));
      tb_assert_contains (error->message, "Cannot save");
      g_assert_true (CloseHandle (held));
      assert_holds (path, "old");
      g_assert_cmpuint (count_files (g_get_user_data_dir ()), ==, 1);
    }
}

/* LPT9 stands in for a port, so that a failure here could not open one of the machine's. */
static void
test_devices_are_not_files (void)
{
  g_autofree char *path = g_build_filename (g_get_user_data_dir (), "lpt9.csv", NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_static ("TX\r", 3);
  g_autoptr (GError) error = NULL;
  g_autofree char *invalid_name =
      g_strdelimit (g_win32_error_message (ERROR_INVALID_NAME), ".", '\0');

  g_assert_false (tb_save (path, bytes, &error));
  tb_assert_contains (error->message, invalid_name);
  g_assert_null (tb_text_load (path, NULL));
  g_assert_true (tb_save ("NUL", bytes, NULL));
}

static void
test_history_is_no_device (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "twinband", "ports", NULL);

  tb_test_empty_home ();
  tb_port_history_save ("LPT9", (TbPortHistory){ &tb_radio_model_tm_v7, 9600 });
  g_assert_true (tb_port_history_load ("LPT9").model == &tb_radio_model_tm_v7);

  /* The same port by another name. */
  tb_port_history_save ("\\\\.\\lpt9", (TbPortHistory){ &tb_radio_model_tm_d700, 9600 });
  g_assert_null (tb_port_history_load ("LPT9").model);
  g_assert_cmpuint (count_files (folder), ==, 1);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/file/held-open", test_file_held_open);
  g_test_add_func ("/file/devices-are-not-files", test_devices_are_not_files);
  g_test_add_func ("/file/history-is-no-device", test_history_is_no_device);
  return g_test_run ();
}
