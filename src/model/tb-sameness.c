/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-sameness.h"

#include "model/tb-shared-offset.h"

static gboolean
offset_counts (const TbRadioModel *model, const TbBankSpec *bank, TbChannel *channel,
               TbSameness sense)
{
  if (tb_channel_get (channel, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN)
    return FALSE;
  return !tb_bank_borrows_offset (model, bank)
         || (sense != TB_SAME_IN_RECORD && tb_channel_uses (channel, TB_FIELD_OFFSET));
}

TbFields
tb_channel_find_differences (const TbRadioModel *model, const TbBankSpec *bank, TbChannel *a,
                             TbChannel *b, TbSameness sense)
{
  TbFields fields;

  g_return_val_if_fail (model != NULL && bank != NULL, 0);

  if (a == NULL || b == NULL)
    return a == b ? 0 : TB_ALL_FIELDS;

  fields = tb_channel_compare (a, b);
  if (!offset_counts (model, bank, a, sense) || !offset_counts (model, bank, b, sense))
    fields &= ~TB_BIT (TB_FIELD_OFFSET);
  return sense == TB_SAME_IN_FILE ? fields : fields & (bank->fields | TB_RAW_TEXTS);
}

TbFields
tb_codeplug_find_differences (TbCodeplug *a, TbCodeplug *b, TbPlace place, TbSameness sense)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (a) && TB_IS_CODEPLUG (b), 0);

  return tb_channel_find_differences (tb_codeplug_get_model (a), place.bank,
                                      tb_codeplug_get_channel (a, place),
                                      tb_codeplug_get_channel (b, place), sense);
}

gboolean
tb_codeplug_same_at (TbCodeplug *a, TbCodeplug *b, TbPlace place, TbSameness sense)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (a) && TB_IS_CODEPLUG (b), FALSE);

  if (place.setting != NULL)
    return g_strcmp0 (tb_codeplug_get_value (a, place.setting),
                      tb_codeplug_get_value (b, place.setting))
           == 0;
  return tb_codeplug_find_differences (a, b, place, sense) == 0;
}
