/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "ui/common/tb-prefs.h"

#include "app/tb-language.h"

GSettings *
tb_get_settings (void)
{
  static GSettings *settings;
  g_autoptr (GSettingsSchemaSource) source = NULL;
  g_autoptr (GSettingsSchema) schema = NULL;
  g_autofree char *built = NULL;

  if (settings != NULL)
    return settings;
  built = tb_build_folder_find ("data");
  if (built != NULL)
    source = g_settings_schema_source_new_from_directory (built, NULL, FALSE, NULL);
  if (source != NULL)
    schema = g_settings_schema_source_lookup (source, TB_APP_ID, FALSE);
  settings = schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (TB_APP_ID);
  return settings;
}

TbRegion
tb_get_region (void)
{
  static const char *const variables[] = { "LC_ALL", "LC_ADDRESS", "LANG" };
  TbRegion region = g_settings_get_enum (tb_get_settings (), "region");

  for (gsize i = 0; region == 0 && i < G_N_ELEMENTS (variables); i++)
    if (g_getenv (variables[i]) != NULL && *g_getenv (variables[i]) != '\0')
      region = tb_region_for_locale (g_getenv (variables[i]));
  return MAX (region, TB_REGION_1);
}
