/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-head.h"

void
tb_me_head_reset (TbKept *kept)
{
  tb_kept_set (kept, "0", "TN");
  tb_kept_set (kept, "NOCALL", "CS");
  tb_kept_set (kept, "070101000000", "RT");
  tb_kept_set (kept, "0", "BL");
}

/* Only the data band is kept under TN, since the TNC knows its own mode. */
static char *
access_mode (const TbEmulatedHardware *hardware, const TbWireCommand *command)
{
  TbEmulatedTnc *tnc = hardware->tnc;
  gboolean is_on;

  if (command->rest == NULL)
    return g_strdup_printf ("TN %d,%s", (int) tb_emulated_tnc_get_mode (tnc),
                            tb_kept_get (hardware->kept, "TN"));
  if (!tb_wire_matches ("[0-2],[0-3]", command->rest))
    return tb_wire_refuse ();

  tb_emulated_tnc_set_mode (tnc, (TbEmulatedTncMode) (*command->args[0] - '0'));
  tb_kept_set (hardware->kept, command->args[1], "TN");
  is_on = tb_emulated_tnc_get_mode (tnc) != TB_EMULATED_TNC_OFF;
  if (is_on && tb_traits_has (hardware->traits, TB_QUIRK_SLOW_TNC))
    tb_emulated_tnc_start_slowly (tnc);
  /* Packet mode takes the port without being asked. */
  return g_strconcat (command->line, tb_emulated_tnc_take_port (tnc) ? "\rcmd:" : "", NULL);
}

static char *
access_text (TbKept *kept, const TbWireCommand *command, const char *pattern)
{
  if (command->rest == NULL)
    return tb_wire_recite (command, kept);
  if (!tb_wire_matches (pattern, command->rest))
    return tb_wire_refuse ();
  tb_kept_set (kept, command->rest, "%s", command->verb);
  return tb_wire_echo (command);
}

char *
tb_me_head_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command)
{
  if (tb_wire_is (command, "TN"))
    return access_mode (hardware, command);
  if (tb_wire_is (command, "TC"))
    return tb_emulated_tnc_hand_over (hardware->tnc, command->rest);
  if (tb_wire_is (command, "CS"))
    return access_text (hardware->kept, command, "[A-Z0-9-]{1,9}");
  if (tb_wire_is (command, "RT"))
    return access_text (hardware->kept, command, "[0-9]{12}");
  if (tb_wire_is (command, "BL"))
    return access_text (hardware->kept, command, "[01]");
  return tb_wire_echo (command);
}
