/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-record-commands.h"

static TbCommand *
make_command (TbPlace place, TbPart part, gboolean write, const char *value)
{
  const TbBankSpec *bank = place.bank;
  g_autofree char *label = bank->addresses != NULL ? g_strdup (bank->addresses[place.slot])
                                                   : tb_bank_spec_dup_label (bank, place.slot);
  g_autofree char *address = NULL;

  if (bank->kind == TB_BANK_VFO)
    return tb_command_new (write ? "VW" : "VR", label, value);
  if (bank->kind == TB_BANK_CALL)
    {
      address = g_strdup_printf ("%u,%d", place.slot, part == TB_PART_SPLIT);
      return tb_command_new (write ? "CW" : "CR", address, value);
    }
  if (part == TB_PART_NAME)
    {
      address = g_strdup_printf ("%d,%s", MAX (bank->side, 0), label);
      return tb_command_new ("MNA", address, value);
    }
  address = g_strdup_printf ("%d,%d,%s", MAX (bank->side, 0), part == TB_PART_SPLIT, label);
  return tb_command_new (write ? "MW" : "MR", address, value);
}

TbCommand *
tb_record_query (TbPlace place, TbPart part)
{
  return tb_command_add_flags (make_command (place, part, FALSE, NULL),
                               part == TB_PART_NAME ? TB_COMMAND_MAY_BE_BARE : 0);
}

TbCommand *
tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel)
{
  g_autofree char *value = NULL;

  if (part == TB_PART_BODY)
    value = tb_record_format_body (layout, channel);
  else if (tb_channel_get_raw (channel, part) != NULL)
    value = g_strdup (tb_channel_get_raw (channel, part));
  else if (part == TB_PART_SPLIT)
    value = tb_record_format_split (channel);
  else
    value = g_strdelimit (g_strdup (tb_channel_get_text (channel, TB_FIELD_NAME)), ",", ' ');
  /* Without a value it would be an erase. */
  g_return_val_if_fail (value != NULL, NULL);
  return tb_command_add_flags (make_command (place, part, TRUE, value), TB_COMMAND_STORE);
}

TbCommand *
tb_record_erase (TbPlace place)
{
  return tb_command_add_flags (make_command (place, TB_PART_BODY, TRUE, NULL),
                               TB_COMMAND_MAY_BE_BARE | TB_COMMAND_STORE | TB_COMMAND_CHANGES);
}
