/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The list of the radios that can be emulated. */

#include "emulator/radios/tb-emulator-spec.h"

#include "emulator/me/tb-me-spec.h"
#include "emulator/mr/tb-mr-spec.h"

extern const TbMrSpec tb_emulated_tm_v7;
extern const TbMrSpec tb_emulated_tm_d700;
extern const TbMrSpec tb_emulated_th_d7;
extern const TbMrSpec tb_emulated_th_d7g;
extern const TbMrSpec tb_emulated_th_g71;
extern const TbMeSpec tb_emulated_tm_v71;
extern const TbMeSpec tb_emulated_tm_d710;

static const TbEmulatorSpec *const specs[] = {
  &tb_emulated_tm_v7.common,   &tb_emulated_tm_d700.common, &tb_emulated_th_d7.common,
  &tb_emulated_th_d7g.common,  &tb_emulated_th_g71.common,  &tb_emulated_tm_v71.common,
  &tb_emulated_tm_d710.common,
};

const TbEmulatorSpec *
tb_emulator_spec_find (const char *id)
{
  g_return_val_if_fail (id != NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (specs); i++)
    if (g_str_equal (specs[i]->id, id))
      return specs[i];
  return NULL;
}
