/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-take.h"

#include <glib/gi18n.h>

#include "model/check/tb-convert.h"
#include "model/check/tb-diff.h"

static gboolean
lacks (TbCodeplug *codeplug, TbPlace place)
{
  if (tb_codeplug_get_state (codeplug, place) == TB_STATE_UNKNOWN)
    return TRUE;
  if (place.setting != NULL)
    return tb_codeplug_get_value (codeplug, place.setting) == NULL;
  if (tb_codeplug_get_channel (codeplug, place) != NULL)
    return FALSE;
  /* No radio has an empty VFO or call channel. */
  return place.bank->kind == TB_BANK_VFO || place.bank->kind == TB_BANK_CALL
         || !tb_bank_is_carried (tb_codeplug_get_bank (codeplug, place.bank));
}

/* Only now is it known which offsets the VFOs will lend. */
static void
fit_tuning (TbCodeplug *codeplug, TbPlace place, TbReport *report)
{
  TbChannel *channel = place.bank != NULL ? tb_codeplug_get_channel (codeplug, place) : NULL;
  g_autoptr (TbChannel) fitted =
      channel != NULL ? tb_convert_channel (codeplug, place, channel, TB_FIT_TUNING, report) : NULL;

  if (fitted != NULL)
    tb_codeplug_adjust_channel (codeplug, place, fitted);
}

static gboolean
may_be_unread (TbCodeplug *converted, TbGroups doubted, TbPlace at)
{
  return doubted & TB_BIT (tb_place_get_group (at))
         && tb_codeplug_get_channel (converted, at) == NULL;
}

/* Another model numbers its slots differently, so any empty one may be among those not read. */
static void
spread_doubt (TbCodeplug *converted, TbCodeplug *other, TbCodeplug *mine)
{
  g_autoptr (GArray) unread = tb_codeplug_list_unread (other);
  TbGroups doubted = 0;

  for (guint i = 0; i < unread->len; i++)
    doubted |= TB_BIT (tb_place_get_group (TB_PLACE_AT (unread, i)));
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (mine, &at);)
    if (may_be_unread (converted, doubted, at))
      tb_codeplug_mark_unknown (converted, at);
}

TbCodeplug *
tb_take_all (TbCodeplug *mine, TbCodeplug *other, gboolean is_radio, TbReport *report)
{
  g_autoptr (TbCodeplug) converted = NULL;
  g_autoptr (TbCodeplug) theirs = NULL;
  g_autoptr (GPtrArray) changes = NULL;
  gboolean other_model;
  TbCodeplug *result;

  g_return_val_if_fail (TB_IS_CODEPLUG (mine) && TB_IS_CODEPLUG (other), NULL);

  converted = tb_convert_for_radio (other, mine, TB_FIT_NONE, report);
  other_model = tb_codeplug_get_model (other) != tb_codeplug_get_model (mine);
  if (other_model)
    spread_doubt (converted, other, mine);
  theirs = is_radio ? tb_keep_extras (converted, mine) : g_object_ref (converted);
  changes = tb_diff (mine, theirs);
  result = tb_codeplug_copy (mine);
  for (guint i = 0; i < changes->len; i++)
    {
      TbPlace place = ((TbChange *) changes->pdata[i])->place;

      if (!lacks (theirs, place))
        tb_codeplug_assign_place (result, theirs, place);
      else if (place.bank != NULL && tb_codeplug_get_channel (theirs, place) != NULL)
        tb_report_add (report, TB_NOTE_LEFT_OUT, place, 0,
                       _ ("Not compared: it was not read in full"));
    }
  for (guint i = 0; other_model && i < changes->len; i++)
    if (!lacks (theirs, ((TbChange *) changes->pdata[i])->place))
      fit_tuning (result, ((TbChange *) changes->pdata[i])->place, report);
  return result;
}

void
tb_take_chosen (TbCodeplug *draft, TbCodeplug *other, const TbSelection *selection)
{
  g_autoptr (GPtrArray) changes = NULL;

  g_return_if_fail (TB_IS_CODEPLUG (draft) && TB_IS_CODEPLUG (other));

  changes = tb_diff (draft, other);
  for (guint i = 0; i < changes->len; i++)
    if (tb_selection_has (selection, ((TbChange *) changes->pdata[i])->place))
      tb_codeplug_assign_place (draft, other, ((TbChange *) changes->pdata[i])->place);
}
