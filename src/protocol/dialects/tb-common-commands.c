/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/dialects/tb-common-commands.h"

TbCommand *
tb_command_new_identify (void)
{
  return tb_command_new ("ID", NULL, NULL);
}

/* Sent again after a lost reply, it could come after the button was let go. */
TbCommand *
tb_command_new_transmit (void)
{
  return tb_command_add_flags (tb_command_new (TB_VERB_TRANSMIT, NULL, NULL), TB_COMMAND_ONCE);
}

TbCommand *
tb_command_new_receive (void)
{
  return tb_command_add_flags (tb_command_new (TB_VERB_RECEIVE, NULL, NULL), TB_COMMAND_URGENT);
}

TbCommand *
tb_command_new_turn_dial (gboolean up)
{
  return tb_command_add_flags (tb_command_new (up ? "UP" : "DW", NULL, NULL), TB_COMMAND_ONCE);
}

TbCommand *
tb_command_new_switch (gboolean on)
{
  return tb_command_new_raw (on ? "PS 1" : "PS 0", "PS");
}

TbCommand *
tb_command_new_unlock (guint nth)
{
  static const char *const modes[] = { "REP", "RC", "RPT" };
  g_autofree char *text = NULL;

  if (nth >= G_N_ELEMENTS (modes))
    return NULL;
  text = g_strconcat (modes[nth], " 0", NULL);
  return tb_command_new_raw (text, modes[nth]);
}

TbCommand *
tb_command_new_set_time (GDateTime *now)
{
  g_autofree char *time = g_date_time_format (now, "%H%M");

  return tb_command_new ("TIME", NULL, time);
}

TbCommand *
tb_command_new_set_date (GDateTime *now)
{
  g_autofree char *date = g_date_time_format (now, "%y%m%d");

  return tb_command_new ("DATE", NULL, date);
}
