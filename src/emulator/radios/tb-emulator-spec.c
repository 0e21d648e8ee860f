/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The list of the radios that can be emulated. */

#include "emulator/radios/tb-emulator-spec.h"

extern const TbEmulatorSpec tb_emulated_tm_v7;
extern const TbEmulatorSpec tb_emulated_tm_d700;
extern const TbEmulatorSpec tb_emulated_th_d7;
extern const TbEmulatorSpec tb_emulated_th_d7g;
extern const TbEmulatorSpec tb_emulated_th_g71;

static const TbEmulatorSpec *const specs[] = {
  &tb_emulated_tm_v7,  &tb_emulated_tm_d700, &tb_emulated_th_d7,
  &tb_emulated_th_d7g, &tb_emulated_th_g71,
};

const TbEmulatorSpec *
tb_emulator_spec_find (const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS (specs); i++)
    if (g_str_equal (specs[i]->id, id))
      return specs[i];
  return NULL;
}
