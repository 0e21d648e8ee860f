/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-settings.h"

#include <string.h>

#include "emulator/me/tb-me-rules.h"

#define DTMF_LENGTH 16
#define PANEL_KEY "(0[0-9A]|16)"
#define MICROPHONE_KEY "[01][0-9A-F]"

/* clang-format off */
static const char menu_pattern[] =
  "[01],[0-6],[01],[0-2],[01],[0-6],[0-4],"            /* 1-7: sounds and speech */
  "[01],([0-5][0-9]|60),[01],[01],[01],"               /* 8-12: the recorder, and AIP */
  "[0-3],[0-5],[01],[0-2],[01],"                       /* 13-17: hang times to recall */
  "[01],[01],[01],[0-6],[01],"                         /* 18-22: EchoLink and DTMF */
  "[01],[01],[0-2],[0-8],[01],[01],"                   /* 23-28: repeaters and the display */
  "(" PANEL_KEY ",){2}(" MICROPHONE_KEY ",){4}"        /* 29-34 */
  "[01],[0-2],[0-5],[0-3],[01],[0-5],[01],[01]";       /* 35-42 */
static const char factory_menus[] =
  "1,4,0,1,0,4,1," "0,10,0,0,0," "0,0,0,2,0," "0,0,0,2,0," "1,0,0,8,0,0," "01,02,14,0D,0C,0E,"
  "0,0,0,1,0,4,1,1";
/* clang-format on */

void
tb_me_settings_reset (const TbTraits *traits, TbKept *kept)
{
  tb_kept_set (kept, factory_menus, "MU");
  tb_kept_set (kept, "HELLO", "MS");
  tb_kept_set (kept, "0", "LK");
  tb_kept_set (kept, "0", "CD");
  tb_kept_forget_all (kept, "DM ");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      tb_kept_set (kept, "0", "PC %d", side);
      tb_kept_set (kept, "0", "SS %d", side);
    }
  for (const TbEmulatorBand *band = tb_traits_get_bands (traits); band->high != 0; band++)
    {
      g_autofree char *limits = g_strdup_printf ("%04d,%04d", band->low, band->high);

      tb_kept_set (kept, limits, "PV %d", band->vfo);
    }
}

static gboolean
is_allowed (TbMeStore *store, const char *pattern, const char *value)
{
  return tb_wire_matches (tb_traits_has (store->traits, TB_QUIRK_STORES_ANYTHING) ? ".+" : pattern,
                          value);
}

static char *
access_menus (TbMeStore *store, const TbWireCommand *command)
{
  gboolean refuses_all;

  if (command->rest == NULL)
    return tb_wire_recite (command, store->kept);
  refuses_all = tb_traits_has (store->traits, TB_QUIRK_MENU_REFUSALS);
  if (refuses_all || !is_allowed (store, menu_pattern, command->rest))
    return tb_me_store_refuse (store, command);
  return tb_me_store_write (store, command, command->rest);
}

static char *
access_greeting (TbMeStore *store, const TbWireCommand *command)
{
  g_autofree char *text = NULL;

  if (command->rest == NULL)
    return g_strconcat ("MS ", tb_kept_get (store->kept, "MS"), NULL);
  text = tb_me_accept_name (store->traits, command->rest);
  return tb_me_store_write (store, command, text);
}

static char *
access_switch (TbMeStore *store, const TbWireCommand *command)
{
  if (command->rest == NULL)
    return tb_wire_recite (command, store->kept);
  if (tb_wire_number (command->rest, 1, 1) < 0)
    return tb_wire_refuse ();
  tb_kept_set (store->kept, command->rest, "%s", command->verb);
  return tb_wire_echo (command);
}

static char *
access_side_setting (TbMeStore *store, const TbWireCommand *command, int max)
{
  if (command->n_args != 2)
    return tb_wire_recite (command, store->kept);
  if (tb_wire_number (command->args[0], 1, 1) < 0 || tb_wire_number (command->args[1], 1, max) < 0)
    return tb_wire_refuse ();
  tb_kept_set (store->kept, command->args[1], "%s %s", command->verb, command->args[0]);
  return tb_wire_echo (command);
}

static char *
read_dtmf (TbMeStore *store, const TbWireCommand *command)
{
  const char *code = tb_kept_get (store->kept, "%s", command->line);

  if (tb_traits_has (store->traits, TB_QUIRK_DTMF_UNPADDED))
    return tb_wire_recite (command, store->kept);
  return g_strdup_printf ("%s,%-*s", command->line, DTMF_LENGTH, code != NULL ? code : "");
}

static char *
access_dtmf (TbMeStore *store, const TbWireCommand *command)
{
  const char *pattern =
      tb_traits_has (store->traits, TB_QUIRK_LITERAL_DTMF) ? "[0-9A-D*#]* *" : "[0-9A-F]* *";
  gboolean needs_padding = !tb_traits_has (store->traits, TB_QUIRK_DTMF_UNPADDED);
  g_autofree char *code = NULL;
  gboolean fits;

  if (command->n_args == 0 || tb_wire_number (command->args[0], 1, 9) < 0)
    return tb_wire_unknown ();
  if (command->n_args == 1)
    return read_dtmf (store, command);
  code = g_strdup (strchr (command->rest, ',') + 1);
  fits = needs_padding ? strlen (code) == DTMF_LENGTH : strlen (code) <= DTMF_LENGTH;
  if (!fits || !is_allowed (store, pattern, code))
    return tb_me_store_refuse (store, command);
  return tb_me_store_write (store, command, g_strchomp (code));
}

static gboolean
are_limits (const TbEmulatorBand *band, GStrv ends)
{
  gint64 low = g_strv_length (ends) == 2 ? tb_wire_number (ends[0], 4, band->high) : -1;

  return low >= band->low && tb_wire_number (ends[1], 4, band->high) >= low;
}

static char *
access_limits (TbMeStore *store, const TbWireCommand *command)
{
  gint64 number = command->n_args > 0 ? tb_wire_number (command->args[0], 1, 9) : -1;
  const TbEmulatorBand *band = tb_traits_find_vfo (store->traits, number);

  if (band == NULL)
    return tb_wire_unknown ();
  if (command->n_args == 1)
    return tb_wire_recite (command, store->kept);
  if (!are_limits (band, command->args + 1))
    return tb_me_store_refuse (store, command);
  return tb_me_store_write (store, command, strchr (command->rest, ',') + 1);
}

char *
tb_me_settings_answer (TbMeStore *store, const TbWireCommand *command)
{
  if (tb_wire_is (command, "MU"))
    return access_menus (store, command);
  if (tb_wire_is (command, "MS"))
    return access_greeting (store, command);
  if (tb_wire_is (command, "LK CD"))
    return access_switch (store, command);
  if (tb_wire_is (command, "PC"))
    return access_side_setting (store, command, 2);
  if (tb_wire_is (command, "SS"))
    return access_side_setting (store, command, 1);
  if (tb_wire_is (command, "DM"))
    return access_dtmf (store, command);
  if (tb_wire_is (command, "PV"))
    return access_limits (store, command);
  return NULL;
}
