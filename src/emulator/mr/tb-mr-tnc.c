/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-tnc.h"

static char *
access_mode (const TbEmulatedHardware *hardware, const TbWireCommand *command)
{
  if (command->n_args > 0)
    {
      gint64 last =
          hardware->traits->spec->packet_by_hand ? TB_EMULATED_TNC_APRS : TB_EMULATED_TNC_PACKET;
      gint64 mode = tb_wire_number (command->rest, 1, last);

      if (mode < 0)
        return tb_wire_refuse ();
      tb_emulated_tnc_set_mode (hardware->tnc, (TbEmulatedTncMode) mode);
      if (mode != TB_EMULATED_TNC_OFF && tb_traits_has (hardware->traits, TB_QUIRK_SLOW_TNC))
        tb_emulated_tnc_start_slowly (hardware->tnc);
    }
  return g_strdup_printf ("TNC %d", (int) tb_emulated_tnc_get_mode (hardware->tnc));
}

static char *
set_clock (TbKept *kept, const TbWireCommand *command)
{
  const char *pattern = tb_wire_is (command, "TIME")
                            ? "([01][0-9]|2[0-3])[0-5][0-9]"
                            : "[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])";

  if (command->n_args == 1 && tb_wire_matches (pattern, command->rest))
    tb_kept_set (kept, command->rest, "%s", command->verb);
  else if (command->n_args != 0 || tb_kept_get (kept, "%s", command->verb) == NULL)
    return tb_wire_refuse ();
  return g_strjoin (" ", command->verb, tb_kept_get (kept, "%s", command->verb), NULL);
}

char *
tb_mr_tnc_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command)
{
  if (tb_wire_is (command, "TNC"))
    return access_mode (hardware, command);
  if (tb_wire_is (command, "TC"))
    return tb_emulated_tnc_hand_over (hardware->tnc, command->rest);
  return set_clock (hardware->kept, command);
}
