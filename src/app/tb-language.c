/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "app/tb-language.h"

#include "platform/tb-installation.h"
#include "platform/tb-locale.h"

#include <glib/gi18n.h>

char *
tb_build_folder_find (const char *name)
{
  g_autofree char *build = NULL;
  g_autofree char *mark = NULL;

  g_return_val_if_fail (name != NULL, NULL);

  build = tb_installation_dup_prefix ();
  if (build == NULL)
    return NULL;
  mark = g_build_filename (build, "meson-info", NULL);
  return g_file_test (mark, G_FILE_TEST_IS_DIR) ? g_build_filename (build, name, NULL) : NULL;
}

void
tb_language_init (const char *language)
{
  g_autofree char *folder = tb_build_folder_find ("po");

  if (folder == NULL)
    folder = tb_installation_dup_locale_folder ();
  tb_locale_init (language);
  bindtextdomain (GETTEXT_PACKAGE, folder != NULL ? folder : TB_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}

void
tb_language_bind_library (const char *domain)
{
  g_autofree char *folder = tb_installation_dup_locale_folder ();

  if (folder != NULL)
    bindtextdomain (domain, folder);
}
