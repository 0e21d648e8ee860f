/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-menus.h"

#include <string.h>

void
tb_mr_menus_reset (const TbEmulatedHardware *hardware)
{
  for (const TbMrMenu *menu = tb_mr_spec (hardware->traits)->menus;
       menu != NULL && menu->verb != NULL; menu++)
    if (menu->addresses == NULL)
      tb_kept_set (hardware->kept, menu->factory, "%s", menu->verb);
    else
      for (const char *address = menu->addresses; *address != '\0'; address++)
        tb_kept_set (hardware->kept, menu->factory, "%s %c", menu->verb, *address);
}

static gboolean
is_refused (const TbEmulatedHardware *hardware, const char *key)
{
  const char *const *missing = tb_mr_spec (hardware->traits)->missing_menus;

  if (g_str_equal (key, "PKSA") && tb_emulated_tnc_is_starting (hardware->tnc))
    return TRUE;
  return tb_traits_has (hardware->traits, TB_QUIRK_MENU_REFUSALS) && missing != NULL
         && g_strv_contains (missing, key);
}

static char *
access_menu (const TbEmulatedHardware *hardware, const TbMrMenu *menu, const char *key,
             const char *value)
{
  if (is_refused (hardware, key))
    return tb_wire_refuse ();
  if (value != NULL)
    {
      gboolean shows_channels = g_str_equal (key, "CH") && *value == '1';
      gboolean is_allowed = tb_wire_matches (menu->allowed, value);

      if (!is_allowed && !tb_traits_has (hardware->traits, TB_QUIRK_STORES_ANYTHING))
        return tb_wire_refuse ();
      tb_kept_set (hardware->kept, value, "%s", key);
      if (menu->airs != NULL && tb_wire_matches (menu->airs, value))
        g_string_append_printf (hardware->aired, "%s %s\n", key, value);
      if (shows_channels && tb_traits_has (hardware->traits, TB_QUIRK_MENU_REFUSALS))
        return tb_wire_refuse ();
    }
  return g_strconcat (key, menu->addresses != NULL ? "," : " ",
                      tb_kept_get (hardware->kept, "%s", key), NULL);
}

static const TbMrMenu *
find_menu (const TbMrSpec *spec, const char *verb)
{
  for (const TbMrMenu *menu = spec->menus; menu != NULL && menu->verb != NULL; menu++)
    if (g_str_equal (menu->verb, verb))
      return menu;
  return NULL;
}

char *
tb_mr_menus_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command)
{
  const TbMrMenu *menu = find_menu (tb_mr_spec (hardware->traits), command->verb);
  const char *rest = command->rest;
  g_autofree char *key = NULL;

  if (menu == NULL)
    return tb_wire_unknown ();
  if (menu->addresses == NULL)
    return access_menu (hardware, menu, command->verb, rest);

  if (rest == NULL || strcspn (rest, ",") != 1 || strchr (menu->addresses, *rest) == NULL)
    return tb_wire_refuse ();
  key = g_strdup_printf ("%s %c", command->verb, *rest);
  return access_menu (hardware, menu, key, rest[1] == ',' ? rest + 2 : NULL);
}
