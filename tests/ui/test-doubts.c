/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Finding and correcting the doubted rows of a list before it is imported. */

#include "tb-driver.h"

#include "ui/common/tb-prefs.h"

#define assert_slot(name, expected) tb_assert_channel (tb_desk_get_codeplug (desk), name, expected)

#define LIST                                                                                       \
  "Call,Output,Shift,Tone,Notes\nZZ1A,145.600,-0.6,123.0,Hill\nZZ1B,145.625,,,Mast\n"              \
  "ZZ1C,145.650,-0.6,,<b>now</b> 88.5\n"
#define FIRST_SOURCE "=ZZ1B | 145.625 | Mast"
#define SECOND_SOURCE "=ZZ1C | 145.650 | -0.6 | <b>now</b> 88.5"

static void
open_list (TbDesk *desk)
{
  g_autoptr (GFile) file = g_file_new_build_filename (g_get_home_dir (), "doubts.csv", NULL);

  g_assert_true (g_file_set_contents (g_file_peek_path (file), LIST, -1, NULL));
  g_settings_set_string (tb_get_settings (), "list-radio", "tm-d700");
  tb_window_open (desk->window, file, FALSE);
  tb_see ("3 of 3");
}

static void
open_correction (void)
{
  tb_click ("Correct this row");
  tb_see ("=Shift or transmit");
}

static void
accept_correction (void)
{
  tb_keys ("Return");
  tb_await (!tb_is_shown ("=Shift or transmit"));
}

TB_DESK_TEST (test_correct)
{
  open_list (desk);
  tb_see (FIRST_SOURCE);
  tb_see (SECOND_SOURCE);
  tb_click ("=2 in Doubt");
  tb_await (!tb_is_shown ("=ZZ1A"));

  open_correction ();
  tb_type ("Mast");
  tb_keys ("Tab");
  tb_type ("145.775");
  tb_keys ("Tab");
  tb_type ("-");
  tb_keys ("Return");
  tb_see ("Give a shift such as");
  tb_see ("=2 in Doubt");
  tb_type ("0.6");
  accept_correction ();
  tb_see ("=1 in Doubt");
  tb_await (!tb_is_shown (FIRST_SOURCE));

  open_correction ();
  tb_keys ("Tab Tab");
  tb_type ("144.950");
  tb_keys ("Tab");
  tb_type ("88.5");
  accept_correction ();
  tb_see ("=ZZ1A");
  g_assert_false (tb_is_shown ("in Doubt"));
  g_assert_false (tb_is_shown ("⚠"));

  tb_click ("=Frequency");
  tb_click ("=Import");
  tb_await (tb_desk_get_codeplug (desk) != NULL);
  assert_slot ("Memory 001", "name=ZZ1A");
  assert_slot ("Memory 002", "name=ZZ1C;tx=144.950;tone-mode=tone;tone=88.5");
  assert_slot ("Memory 003", "name=Mast;frequency=145.775;tx=145.175");
  g_assert_false (tb_is_shown ("Doubt"));
}

TB_DESK_TEST (test_escape_and_read_again)
{
  open_list (desk);
  open_correction ();
  tb_type ("Never");
  tb_keys ("Escape");
  tb_await (!tb_is_shown ("=Shift or transmit"));
  tb_see ("=2 in Doubt");
  tb_see ("=ZZ1B");

  open_correction ();
  tb_keys ("Tab Tab");
  tb_type ("-0.6");
  accept_correction ();
  tb_see ("=1 in Doubt");
  tb_click ("Names: Call");
  tb_click ("Names: Notes");
  tb_await (!tb_is_shown ("=ZZ1C"));
  tb_see ("=1 in Doubt");
  tb_click ("=Import");
  tb_await (tb_desk_get_codeplug (desk) != NULL);
  assert_slot ("Memory 002", "name=Mast;tx=145.025");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/doubts/correct", test_correct);
  tb_desk_add ("/doubts/escape-and-read-again", test_escape_and_read_again);
  return g_test_run ();
}
