/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "ui/common/tb-prefs.h"

#include "app/tb-language.h"

static void
follow_region (GSettings *settings)
{
  tb_region_set_home (g_settings_get_enum (settings, "region"));
}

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
  g_signal_connect (settings, "changed::region", G_CALLBACK (follow_region), NULL);
  follow_region (settings);
  return settings;
}

TbRegion
tb_get_region (void)
{
  follow_region (tb_get_settings ());
  return tb_region_get_home ();
}

gboolean
tb_get_home (TbCoordinates *home)
{
  g_autofree char *text = g_settings_get_string (tb_get_settings (), "home");

  return tb_coordinates_parse (text, home);
}
