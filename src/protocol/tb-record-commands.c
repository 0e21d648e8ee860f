/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-record-commands.h"

#include "protocol/dialects/tb-dialect.h"
#include "protocol/tb-setting-commands.h"

TbCommand *
tb_place_query (const TbRadioModel *model, TbPlace place, TbPart part)
{
  g_return_val_if_fail (place.bank != NULL || place.setting != NULL, NULL);

  if (place.setting != NULL)
    return tb_setting_query (place.setting);
  return tb_command_add_flags (tb_dialect_get (model)->new_record_command (place, part, NULL),
                               part == TB_PART_NAME ? TB_COMMAND_MAY_BE_BARE : 0);
}

TbCommand *
tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel)
{
  g_autofree char *value = NULL;

  g_return_val_if_fail (place.bank != NULL && TB_IS_CHANNEL (channel), NULL);

  if (part == TB_PART_BODY)
    value = tb_record_format_body (layout, channel);
  else if (tb_channel_get_raw (channel, part) != NULL)
    value = g_strdup (tb_channel_get_raw (channel, part));
  else if (part == TB_PART_SPLIT)
    value = tb_record_format_split (layout.model, channel);
  else
    value = g_strdelimit (g_strdup (tb_channel_get_text (channel, TB_FIELD_NAME)), ",", ' ');
  /* Without a value it would be an erase. */
  g_return_val_if_fail (value != NULL, NULL);
  return tb_command_add_flags (
      tb_dialect_get (layout.model)->new_record_command (place, part, value), TB_COMMAND_STORE);
}

TbCommand *
tb_record_erase (const TbRadioModel *model, TbPlace place, gboolean other_way)
{
  g_return_val_if_fail (place.bank != NULL, NULL);

  return tb_command_add_flags (tb_dialect_get (model)->new_erase_command (place, other_way),
                               TB_COMMAND_MAY_BE_BARE | TB_COMMAND_STORE | TB_COMMAND_CHANGES);
}
