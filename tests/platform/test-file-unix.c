/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-save.h"
#include "support/tb-test.h"

#include <unistd.h>

static void
test_save_follows_link (void)
{
  g_autofree char *file = g_build_filename (g_get_user_data_dir (), "file", NULL);
  g_autofree char *link = g_build_filename (g_get_user_data_dir (), "link", NULL);
  g_autoptr (GBytes) old = g_bytes_new_static ("old", 3);
  g_autoptr (GBytes) new = g_bytes_new_static ("new", 3);
  g_autofree char *text = NULL;

  g_assert_true (tb_save_private (file, old, NULL));
  g_assert_no_errno (symlink (file, link));
  g_assert_true (tb_save (link, new, NULL));
  g_assert_true (g_file_get_contents (file, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, "new");
  tb_assert_private (file);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/file/save-follows-link", test_save_follows_link);
  return g_test_run ();
}
