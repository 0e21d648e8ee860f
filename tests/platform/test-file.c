/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "app/tb-recovery.h"
#include "formats/tb-save.h"
#include "formats/tb-text.h"
#include "platform/tb-file.h"
#include "support/tb-test.h"

/* No one code page of Windows holds all of these letters. */
static char *
dup_path (const char *name)
{
  return g_build_filename (g_get_user_data_dir (), "Hélène Ж 無線", "Mes documents", name, NULL);
}

/* Text mode would change the line ends, and stop at the Ctrl-Z. */
static void
test_bytes_are_kept (void)
{
  static const char awkward[] = "a\nb\r\n\032\0c";
  g_autoptr (GBytes) old = g_bytes_new_static ("a longer, older file", 20);
  g_autoptr (GBytes) saved = g_bytes_new_static (awkward, sizeof awkward);
  g_autofree char *path = dup_path ("relais d’été.v7");
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GBytes) loaded = NULL;
  g_autoptr (GDir) listing = NULL;

  tb_test_empty_home ();
  g_assert_true (tb_save_private (path, old, NULL));
  g_assert_true (tb_save (path, saved, NULL));
  loaded = tb_text_load (path, NULL);
  g_assert_true (g_bytes_equal (loaded, saved));

  listing = g_dir_open (folder, 0, NULL);
  g_assert_cmpstr (g_dir_read_name (listing), ==, "relais d’été.v7");
  g_assert_null (g_dir_read_name (listing));
}

static void
test_same_file (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static ("", 0);
  g_autofree char *one = dup_path ("one");
  g_autofree char *roundabout = dup_path ("../Mes documents/one");
  g_autofree char *other = dup_path ("other");
  g_autofree char *missing = dup_path ("missing");

  g_assert_true (tb_save_private (one, bytes, NULL));
  g_assert_true (tb_save_private (other, bytes, NULL));
  g_assert_true (tb_file_is_same (one, roundabout));
  g_assert_false (tb_file_is_same (one, other));
  g_assert_false (tb_file_is_same (missing, missing));
}

static guint
count_orphans (void)
{
  g_autoptr (GPtrArray) orphans = tb_recovery_claim_orphans ();

  return orphans->len;
}

static void
test_recovery_is_locked (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug ("tm-v7", "[VHF 001];frequency=146.55");
  TbRecovery *owner = tb_recovery_new ();
  g_autoptr (GPtrArray) orphans = NULL;
  g_autoptr (TbCodeplug) recovered = NULL;
  g_autofree char *title = NULL;

  g_assert_true (tb_recovery_save (owner, codeplug, "Été", NULL));
  g_assert_true (tb_recovery_save (owner, codeplug, "Été", NULL));
  g_assert_cmpuint (count_orphans (), ==, 0);

  tb_recovery_free (owner);
  orphans = tb_recovery_claim_orphans ();
  g_assert_cmpuint (orphans->len, ==, 1);
  g_assert_cmpuint (count_orphans (), ==, 0);
  recovered = tb_recovery_load (orphans->pdata[0], &title, NULL);
  g_assert_cmpstr (title, ==, "Été");
  tb_assert_same (recovered, codeplug);

  tb_recovery_discard (orphans->pdata[0]);
  g_assert_cmpuint (count_orphans (), ==, 0);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/file/bytes-are-kept", test_bytes_are_kept);
  g_test_add_func ("/file/same", test_same_file);
  g_test_add_func ("/file/recovery-is-locked", test_recovery_is_locked);
  return g_test_run ();
}
