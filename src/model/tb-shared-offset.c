/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-shared-offset.h"

gboolean
tb_radio_model_shares_offset (const TbRadioModel *model)
{
  g_return_val_if_fail (model != NULL, FALSE);

  return model->offset_per_band;
}

gboolean
tb_bank_lends_offset (const TbRadioModel *model, const TbBankSpec *bank)
{
  g_return_val_if_fail (model != NULL, FALSE);

  return tb_radio_model_shares_offset (model) && bank != NULL && bank->kind == TB_BANK_VFO;
}

gboolean
tb_bank_borrows_offset (const TbRadioModel *model, const TbBankSpec *bank)
{
  g_return_val_if_fail (model != NULL, FALSE);

  /* A favourite is tuned through the VFO, so it brings its own offset. */
  return tb_radio_model_shares_offset (model) && bank != NULL && bank->kind != TB_BANK_VFO
         && bank->kind != TB_BANK_FAVOURITES;
}

TbPlace
tb_place_get_lender (const TbRadioModel *model, TbPlace place)
{
  g_return_val_if_fail (model != NULL, TB_NOWHERE);

  return TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_VFO, 0),
                  (guint) tb_place_get_side (place));
}

gboolean
tb_place_borrows_from (const TbRadioModel *model, TbPlace place, TbPlace lender)
{
  g_return_val_if_fail (model != NULL, FALSE);

  return tb_bank_borrows_offset (model, place.bank)
         && tb_place_equal (tb_place_get_lender (model, place), lender);
}

static gint64
get_own_offset (TbCodeplug *codeplug, TbPlace lender)
{
  TbChannel *vfo = tb_codeplug_get_channel (codeplug, lender);

  return vfo != NULL ? tb_channel_get (vfo, TB_FIELD_OFFSET) : TB_OFFSET_UNKNOWN;
}

gint64
tb_shared_offset_get (TbCodeplug *codeplug, TbPlace lender)
{
  gint64 offset;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), 0);

  offset = get_own_offset (codeplug, lender);
  return offset != TB_OFFSET_UNKNOWN ? offset
                                     : tb_codeplug_get_model (codeplug)->bands[lender.slot].offset;
}

gboolean
tb_shared_offset_is_assumed (TbCodeplug *codeplug, TbPlace place)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);

  return tb_bank_lends_offset (tb_codeplug_get_model (codeplug), place.bank)
         && tb_codeplug_get_state (codeplug, place) != TB_STATE_EMPTY
         && get_own_offset (codeplug, place) == TB_OFFSET_UNKNOWN;
}

void
tb_shared_offset_spread (TbCodeplug *codeplug, TbPlace lender)
{
  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (tb_place_borrows_from (tb_codeplug_get_model (codeplug), at, lender))
      {
        g_autoptr (TbChannel) channel = tb_channel_copy (tb_codeplug_get_channel (codeplug, at));

        tb_channel_set (channel, TB_FIELD_OFFSET, tb_shared_offset_get (codeplug, lender));
        tb_codeplug_adjust_channel (codeplug, at, channel);
      }
}
