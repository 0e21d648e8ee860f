/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands with which an emulated radio works its TNC, and sets its clock. */

#include "emulator/tb-emulator-private.h"

#define SLOW_START_SECONDS 9

static char *
access_tnc (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args > 1 || (n_args == 1 && tb_emulator_number (args[0], 1, TB_EMULATED_TNC_PACKET) < 0))
    return REFUSE ();
  if (n_args == 1)
    tb_emulated_tnc_set_mode (self->tnc, (TbEmulatedTncMode) (*args[0] - '0'));
  if (n_args == 1 && *args[0] != '0' && tb_emulator_has_quirk (self, TB_QUIRK_SLOW_TNC))
    tb_emulated_tnc_start_slowly (self->tnc, (gint64) SLOW_START_SECONDS * 1000 * self->second_ms);
  return g_strdup_printf ("TNC %d", (int) tb_emulated_tnc_get_mode (self->tnc));
}

static char *
hand_over (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args == 1 && g_str_equal (args[0], "1"))
    return g_strdup ("TS 1");
  if (n_args != 1 || !g_str_equal (args[0], "0") || !tb_emulated_tnc_take_port (self->tnc))
    return REFUSE ();
  if (tb_emulator_has_quirk (self, TB_QUIRK_HANDOVER_SILENT))
    return NULL;
  return g_strdup (tb_emulator_has_quirk (self, TB_QUIRK_HANDOVER_PROMPT) ? "cmd:" : "TS 0");
}

static char *
set_clock (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  const char *pattern = g_str_equal (verb, "TIME")
                            ? "^([01][0-9]|2[0-3])[0-5][0-9]$"
                            : "^[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])$";

  if (n_args == 1 && g_regex_match_simple (pattern, args[0], G_REGEX_RAW, 0))
    tb_kept_set (self->kept, args[0], "%s", verb);
  else if (n_args != 0 || tb_kept_get (self->kept, "%s", verb) == NULL)
    return REFUSE ();
  return g_strjoin (" ", verb, tb_kept_get (self->kept, "%s", verb), NULL);
}

const TbVerb tb_emulator_tnc_verbs[] = {
  { "TNC", access_tnc }, { "TC", hand_over }, { "TIME", set_clock }, { "DATE", set_clock }, { 0 },
};
