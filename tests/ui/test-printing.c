/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/tb-driver.h"

TB_DESK_TEST (test_card_of_selected_rows)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "card.pdf", NULL);
  g_autofree char *reader = g_find_program_in_path ("pdftotext");
  g_autofree char *text = NULL;

  if (reader == NULL)
    {
      g_test_skip ("pdftotext is not installed");
      return;
    }
  tb_desk_load (
      desk, "tm-d700",
      "[Memory 001];frequency=145.725;shift=-;offset=0.6;reverse=on;name=One;comment=Hill;"
      "[Memory 002];frequency=145.5;name=Two;[Memory 003];frequency=145.55;name=Three");
  tb_find_cell (1, TB_FIELD_FREQUENCY);
  tb_keys ("shift+Down ctrl+p");
  tb_see ("=Only the 2 selected channels");
  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (GTK_TYPE_ENTRY, 0)), "Alps & back");
  tb_click ("Compact card");
  tb_click ("=Save as PDF…");
  tb_choose_path (path);
  tb_see ("Exported");

  g_assert_true (g_spawn_sync (NULL,
                               (char *[]){ reader, (char *) "-raw", path, (char *) "-", NULL },
                               NULL, G_SPAWN_DEFAULT, NULL, NULL, &text, NULL, NULL, NULL));
  tb_assert_contains (text, "Alps & back");
  tb_assert_contains (text, "145.725 ⇄");
  tb_assert_contains (text, "Two");
  g_assert_null (strstr (text, "Three"));
  g_assert_null (strstr (text, "Hill"));
}

TB_DESK_TEST (test_reverse_in_the_channel_dialog)
{
  tb_desk_load (desk, "tm-d700", "[Memory 001];frequency=145.725;shift=-;offset=0.6;reverse=on");
  tb_click ("=Details");
  tb_see ("Transmit frequency: 145.725 MHz");
  tb_click ("=Cancel");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/printing/card-of-selected-rows", test_card_of_selected_rows);
  tb_desk_add ("/printing/reverse-in-the-channel-dialog", test_reverse_in_the_channel_dialog);
  return g_test_run ();
}
