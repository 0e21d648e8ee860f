/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/dialects/tb-dialect.h"

const TbDialect *
tb_dialect_get (const TbRadioModel *model)
{
  static const TbDialect *const dialects[] = {
    [TB_DIALECT_MR] = &tb_dialect_mr, [TB_DIALECT_ME] = &tb_dialect_me
  };

  g_return_val_if_fail (model != NULL && model->dialect < G_N_ELEMENTS (dialects), dialects[0]);

  return dialects[model->dialect];
}

TbCommand *
tb_dialect_new_check (const TbRadioModel *model)
{
  return tb_command_new (tb_dialect_get (model)->markers[1], NULL, NULL);
}
