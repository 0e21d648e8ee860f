/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* Some radios have one repeater offset for each side. The side's VFO lends it, and its memories,
 * scan edges and call channel borrow it, so changing it moves all their transmit frequencies. */

gboolean tb_bank_lends_offset (const TbRadioModel *model, const TbBankSpec *bank);
gboolean tb_bank_borrows_offset (const TbRadioModel *model, const TbBankSpec *bank);
gboolean tb_radio_model_shares_offset (const TbRadioModel *model);

/* The VFO that @place, in a bank that borrows, borrows from. */
TbPlace tb_place_get_lender (const TbRadioModel *model, TbPlace place);
/* Whether the channel at @place takes its offset from the VFO at @lender. */
gboolean tb_place_borrows_from (const TbRadioModel *model, TbPlace place, TbPlace lender);

/* Gives the offset of the VFO at @lender to all who borrow it. */
void tb_shared_offset_spread (TbCodeplug *codeplug, TbPlace lender);

/* Whether @place lends an offset that the radio did not give, so that the factory's stands in. */
gboolean tb_shared_offset_is_assumed (TbCodeplug *codeplug, TbPlace place);

/* The offset that @place lends, or would by assumption. */
gint64 tb_shared_offset_get (TbCodeplug *codeplug, TbPlace lender);
