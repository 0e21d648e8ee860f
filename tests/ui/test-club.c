/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One master file, and three members' radios on one cable. */

#include "ui/tb-driver.h"

#include "emulator/tb-demo.h"

#define MASTER                                                                                     \
  "[Settings];aprs-call=N0CLUB;power-on-message=CLUB;contrast=3;dtmf-0=555;"                       \
  "[Memory 001];frequency=145.3;name=Net;[Memory 002];frequency=145.35;name=Spare;"                \
  "[Memory 003];frequency=145.4;name=Field;[Memory 030];frequency=145.45;name=Late"

static void
move_cable (TbDesk *desk, TbEmulator *next)
{
  tb_click ("=Next Radio…");
  tb_see ("=Connect the Next Radio");
  /* The first radio answers at least once more, and must not be taken for the next. */
  g_string_truncate (desk->rig->sent, 0);
  tb_await (strstr (desk->rig->sent->str, "ID\n") != NULL && desk->rig->cable == NULL);
  g_assert_true (tb_is_shown ("=Connect the Next Radio"));
  g_set_object (&desk->rig->emulator, next);
}

static void
write_plan (const char *title)
{
  tb_see (title);
  tb_see ("A backup is saved first");
  tb_keys ("alt+w");
  tb_await (!tb_is_shown (title) && tb_is_shown ("=Next Radio…"));
}

static void
assert_has_club_channels (TbEmulator *radio)
{
  tb_await_answer (radio, "MNA 0,003", "MNA 0,003,Field");
  tb_assert_answers (radio, "MNA 0,001", "MNA 0,001,Net");
  tb_assert_answers (radio, "MR 0,0,030", "N");
}

TB_DESK_TEST (test_three_radios)
{
  g_autoptr (TbEmulator) first = g_object_ref (tb_desk_plug (desk, &tb_radio_model_tm_d700, 0));
  g_autoptr (TbEmulator) second = tb_demo_new (&tb_radio_model_tm_d700, 0);
  g_autoptr (TbEmulator) third = tb_demo_new (&tb_radio_model_tm_v7, 0);

  tb_desk_load (desk, "tm-d700", MASTER);
  tb_keys ("ctrl+shift+r");
  tb_click ("=Connect");
  tb_see ("call sign is “NOCALL” and the file’s is “N0CLUB”, so the station starts unticked");
  tb_keys ("alt+s");
  tb_type ("1-x");
  tb_see ("“1-x” is not a range of slots");
  tb_keys ("BackSpace");
  tb_type ("3");
  tb_click ("DTMF");
  write_plan ("=Write to the TM-D700");
  assert_has_club_channels (first);

  move_cable (desk, second);
  write_plan ("=Write to the TM-D700");
  assert_has_club_channels (second);
  for (int i = 0; i < 2; i++)
    {
      TbEmulator *radio = i == 0 ? first : second;

      tb_await_answer (radio, "CNT", "CNT 03");
      tb_assert_answers (radio, "MYC", "MYC NOCALL");
      tb_assert_answers (radio, "MES", "MES TWINBAND");
      tb_assert_answers (radio, "DM 00", "DM 00,E123F");
      tb_assert_answers (radio, "MNA 0,005", "MNA 0,005,Club net");
    }

  move_cable (desk, third);
  write_plan ("=Write to the TM-V7");
  assert_has_club_channels (third);
  tb_assert_answers (third, "MNA 0,004", "MNA 0,004,CLUB");
  tb_assert_answers (third, "DM 00", "DM 00,E5550100F");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/club/three-radios", test_three_radios);
  return g_test_run ();
}
