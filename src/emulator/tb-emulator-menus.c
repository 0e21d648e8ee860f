/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An emulated radio's menus, from the model's table. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

static char *
dup_key (const TbSetting *setting)
{
  return g_strjoin (" ", setting->command, setting->address, NULL);
}

static char *
dup_factory_value (const TbSetting *setting)
{
  switch (setting->type)
    {
    case TB_SETTING_TEXT:
      return g_strnfill ((gsize) setting->min, '0');
    case TB_SETTING_POSITION:
      return g_strnfill (17, '0');
    case TB_SETTING_ICON:
      return g_strdup ("0,0");
    case TB_SETTING_TIME_ZONE:
      return g_strdup ("24");
    case TB_SETTING_TONE:
      return g_strdup ("09");
    default:
      return g_strdup_printf ("%0*d", setting->width, setting->min);
    }
}

void
tb_emulator_reset_menus (TbEmulator *self)
{
  const GPtrArray *settings = tb_model_get_settings (self->model);

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (setting->section == TB_SECTION_MENU)
        {
          g_autofree char *key = dup_key (setting);
          g_autofree char *value = dup_factory_value (setting);

          tb_emulator_keep (self, value, "%s", key);
        }
    }
}

static gboolean
is_allowed (const TbSetting *setting, const char *value)
{
  g_autofree char *parsed = NULL;

  if (setting->on_text != NULL)
    return g_str_equal (value, "0") || g_str_equal (value, setting->on_text);
  parsed = tb_setting_parse (setting, value, NULL);
  if (parsed == NULL)
    return FALSE;
  if (setting->type == TB_SETTING_TEXT || setting->type == TB_SETTING_POSITION
      || setting->type == TB_SETTING_ICON)
    return g_str_equal (parsed, value);
  return strlen (value) == (gsize) MAX (setting->width, 1);
}

static gboolean
is_refused (TbEmulator *self, const char *key)
{
  static const char *const missing[] = { "VOM",  "VS3",    "PMM",    "MP 4",
                                         "MP 5", "MPNA 4", "MPNA 5", NULL };

  return self->quirks & TB_QUIRK_MENU_REFUSALS && g_strv_contains (missing, key);
}

static char *
access_setting (TbEmulator *self, const TbSetting *setting, const char *value)
{
  g_autofree char *key = dup_key (setting);

  if (is_refused (self, key) || (value != NULL && !is_allowed (setting, value)))
    return REFUSE ();
  if (value != NULL)
    {
      tb_emulator_keep (self, value, "%s", key);
      if (setting->danger == TB_DANGER_TRANSMITS && tb_setting_is_dangerous (setting, value))
        g_string_append_printf (self->aired, "%s %s\n", key, value);
      if (self->quirks & TB_QUIRK_MENU_REFUSALS && g_str_equal (key, "CH") && *value == '1')
        return REFUSE ();
    }
  return g_strconcat (key, setting->address != NULL ? "," : " ",
                      tb_emulator_recall (self, "%s", key), NULL);
}

char *
tb_emulator_answer_menu (TbEmulator *self, const char *verb, const char *rest)
{
  const GPtrArray *settings = tb_model_get_settings (self->model);
  gboolean known = FALSE;

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      gsize length;

      if (setting->section != TB_SECTION_MENU || !g_str_equal (setting->command, verb))
        continue;
      if (setting->address == NULL)
        return access_setting (self, setting, rest);

      known = TRUE;
      length = strlen (setting->address);
      if (rest != NULL && strcspn (rest, ",") == length
          && g_str_has_prefix (rest, setting->address))
        return access_setting (self, setting, rest[length] == ',' ? rest + length + 1 : NULL);
    }
  return known ? REFUSE () : NULL;
}
