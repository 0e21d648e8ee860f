/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An emulated radio's menus. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

void
tb_emulator_reset_menus (TbEmulator *self)
{
  for (const TbEmulatorMenu *menu = self->spec->menus; menu != NULL && menu->verb != NULL; menu++)
    if (menu->addresses == NULL)
      tb_kept_set (self->kept, menu->factory, "%s", menu->verb);
    else
      for (const char *address = menu->addresses; *address != '\0'; address++)
        tb_kept_set (self->kept, menu->factory, "%s %c", menu->verb, *address);
}

static gboolean
matches (const char *pattern, const char *value)
{
  g_autofree char *whole = g_strdup_printf ("\\A(?:%s)\\z", pattern);

  return g_regex_match_simple (whole, value, G_REGEX_RAW, 0);
}

static gboolean
is_refused (TbEmulator *self, const char *key)
{
  const char *const *missing = self->spec->missing_menus;

  return (tb_emulator_has_quirk (self, TB_QUIRK_MENU_REFUSALS) && missing != NULL
          && g_strv_contains (missing, key))
         || (g_str_equal (key, "PKSA") && tb_emulated_tnc_is_starting (self->tnc));
}

static char *
access_menu (TbEmulator *self, const TbEmulatorMenu *menu, const char *key, const char *value)
{
  if (is_refused (self, key))
    return REFUSE ();
  if (value != NULL)
    {
      if (!matches (menu->allowed, value)
          && !tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING))
        return REFUSE ();
      tb_kept_set (self->kept, value, "%s", key);
      if (menu->airs != NULL && matches (menu->airs, value))
        g_string_append_printf (self->aired, "%s %s\n", key, value);
      if (tb_emulator_has_quirk (self, TB_QUIRK_MENU_REFUSALS) && g_str_equal (key, "CH")
          && *value == '1')
        return REFUSE ();
    }
  return g_strconcat (key, menu->addresses != NULL ? "," : " ", tb_kept_get (self->kept, "%s", key),
                      NULL);
}

char *
tb_emulator_answer_menu (TbEmulator *self, const char *verb, const char *rest)
{
  const TbEmulatorMenu *menu = self->spec->menus;
  g_autofree char *key = NULL;

  if (menu == NULL)
    return NULL;
  while (menu->verb != NULL && !g_str_equal (menu->verb, verb))
    menu++;
  if (menu->verb == NULL)
    return NULL;
  if (menu->addresses == NULL)
    return access_menu (self, menu, verb, rest);

  if (rest == NULL || strcspn (rest, ",") != 1 || strchr (menu->addresses, *rest) == NULL)
    return REFUSE ();
  key = g_strdup_printf ("%s %c", verb, *rest);
  return access_menu (self, menu, key, rest[1] == ',' ? rest + 2 : NULL);
}
