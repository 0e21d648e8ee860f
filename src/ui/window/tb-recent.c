/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-recent.h"

#include "ui/common/tb-prefs.h"

#define MAX_RECENT 6

/* The settings hold URIs, since a path need not be UTF-8. */

void
tb_recent_add (const char *path)
{
  g_auto (GStrv) old = NULL;
  g_autoptr (GFile) file = NULL;
  g_autofree char *uri = NULL;
  const char *uris[MAX_RECENT + 1] = { NULL };
  guint count = 1;

  g_return_if_fail (path != NULL);

  old = g_settings_get_strv (tb_get_settings (), "recent-files");
  file = g_file_new_for_path (path);
  uri = g_file_get_uri (file);

  uris[0] = uri;
  for (char **each = old; *each != NULL && count < MAX_RECENT; each++)
    if (!g_str_equal (*each, uri))
      uris[count++] = *each;
  g_settings_set_strv (tb_get_settings (), "recent-files", uris);
}

GStrv
tb_recent_list (void)
{
  g_auto (GStrv) uris = g_settings_get_strv (tb_get_settings (), "recent-files");
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();

  for (char **uri = uris; *uri != NULL; uri++)
    {
      g_autofree char *path = g_filename_from_uri (*uri, NULL, NULL);

      if (path != NULL && g_file_test (path, G_FILE_TEST_EXISTS))
        g_strv_builder_add (paths, path);
    }
  return g_strv_builder_end (paths);
}
