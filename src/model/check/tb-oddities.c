/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-oddities.h"

#include <glib/gi18n.h>

#include "model/tb-shared-offset.h"

/* NULL for a channel that reads well, and only breaks our rules. */
static const char *
get_raw_text (TbCodeplug *codeplug, TbPlace place)
{
  const char *text = NULL;

  if (place.setting != NULL)
    return tb_codeplug_get_value (codeplug, place.setting);
  for (TbPart part = 0; text == NULL && part < TB_N_PARTS; part++)
    text = tb_channel_get_raw (tb_codeplug_get_channel (codeplug, place), part);
  return text;
}

static char *
describe_state (TbCodeplug *codeplug, TbPlace place)
{
  switch (tb_codeplug_get_state (codeplug, place))
    {
    case TB_STATE_RAW:
      if (get_raw_text (codeplug, place) == NULL)
        return g_strdup (
            _ ("The radio holds a channel that it should not take. It is kept as it came"));
      return g_strdup_printf (_ ("The radio’s “%s” is not understood. It is kept as it came"),
                              get_raw_text (codeplug, place));
    case TB_STATE_UNKNOWN:
      if (place.bank != NULL && tb_codeplug_get_channel (codeplug, place) != NULL)
        return g_strdup (
            _ ("The radio would not tell its name or its split, so writes leave it alone"));
      return g_strdup (_ ("The radio would not tell what it holds here, so writes leave it alone"));
    default:
      return NULL;
    }
}

char *
tb_oddity_describe (TbCodeplug *codeplug, TbPlace place)
{
  g_autofree char *state = NULL;
  g_autofree char *offset = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  state = describe_state (codeplug, place);
  if (state == NULL || !tb_shared_offset_is_assumed (codeplug, place))
    return g_steal_pointer (&state);
  offset =
      tb_field_format (TB_FIELD_OFFSET, tb_shared_offset_get (codeplug, place), TB_STYLE_DISPLAY);
  return g_strdup_printf (_ ("%s. The transmit frequencies of this band’s repeaters are assumed, "
                             "from the usual offset of %s MHz"),
                          state, offset);
}

void
tb_oddities_report (TbCodeplug *codeplug, TbPlaceState state, TbReport *report)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  places = tb_codeplug_list_places (codeplug, state);
  for (guint i = 0; i < places->len; i++)
    {
      g_autofree char *text = tb_oddity_describe (codeplug, TB_PLACE_AT (places, i));

      tb_report_add (report, TB_NOTE_ADAPTED, TB_PLACE_AT (places, i), 0, "%s", text);
    }
}

static void
strip_channel (TbCodeplug *codeplug, TbPlace place, TbReport *report)
{
  TbChannel *odd = tb_codeplug_get_channel (codeplug, place);
  g_autoptr (TbChannel) channel = tb_channel_copy_understood (odd);

  if (tb_channel_is_default (channel, TB_FIELD_FREQUENCY))
    {
      tb_report_add (report, TB_NOTE_LEFT_OUT, place, 0,
                     _ ("Left out: what the radio held here was not understood"));
      tb_codeplug_set_channel (codeplug, place, NULL);
      return;
    }
  if (tb_channel_compare (odd, channel) & ~TB_RAW_BIT (TB_PART_NAME))
    tb_report_add (report, TB_NOTE_LOST, place, 0,
                   _ ("Only what was understood of the radio’s record is carried over"));
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    if (!tb_channel_uses (channel, field) && tb_channel_get (channel, field) == TB_CODE_UNKNOWN)
      tb_channel_assign (channel, NULL, TB_BIT (field));
  tb_codeplug_set_channel (codeplug, place, channel);
}

TbCodeplug *
tb_oddities_strip (TbCodeplug *codeplug, TbReport *report)
{
  TbCodeplug *plain = tb_codeplug_copy (codeplug);
  g_autoptr (GArray) raw = tb_codeplug_list_places (codeplug, TB_STATE_RAW);
  g_autoptr (GArray) unknown = tb_codeplug_list_places (codeplug, TB_STATE_UNKNOWN);

  for (guint i = 0; i < unknown->len; i++)
    {
      TbPlace at = TB_PLACE_AT (unknown, i);

      if (tb_codeplug_is_unread (codeplug, at))
        continue;
      tb_report_add (
          report, TB_NOTE_LOST, at, 0,
          _ ("The radio would not tell all that it holds here, and the result cannot say so"));
      if (at.setting != NULL)
        tb_codeplug_set_value (plain, at.setting, NULL);
      else
        tb_codeplug_set_channel (plain, at, tb_codeplug_get_channel (codeplug, at));
    }
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (tb_codeplug_get_state (plain, at) == TB_STATE_RAW)
      strip_channel (plain, at, report);
  for (guint i = 0; i < raw->len; i++)
    if (TB_PLACE_AT (raw, i).setting != NULL)
      {
        tb_report_add (report, TB_NOTE_LEFT_OUT, TB_PLACE_AT (raw, i), 0,
                       _ ("Left out: what the radio held here was not understood"));
        tb_codeplug_set_value (plain, TB_PLACE_AT (raw, i).setting, NULL);
      }
  return plain;
}
