/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "model/tb-language.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <locale.h>

char *
tb_build_folder_find (const char *name)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autofree char *build = g_path_get_dirname (folder);
  g_autofree char *mark = g_build_filename (build, "meson-info", NULL);

  return g_file_test (mark, G_FILE_TEST_IS_DIR) ? g_build_filename (build, name, NULL) : NULL;
}

/* In the C locale gettext translates nothing, whatever LANGUAGE says. */
static void
leave_c_locale (void)
{
  static const char *const locales[] = { "fr_FR.UTF-8", "en_US.UTF-8", "en_GB.UTF-8", "C.UTF-8" };

  for (gsize i = 0; i < G_N_ELEMENTS (locales) && g_str_equal (setlocale (LC_MESSAGES, NULL), "C");
       i++)
    setlocale (LC_MESSAGES, locales[i]);
}

void
tb_language_init (const char *language)
{
  g_autofree char *built = tb_build_folder_find ("po");

  /* The user's locale may not be installed, but it still names their language. */
  if (setlocale (LC_ALL, "") == NULL && (language == NULL || *language == '\0'))
    language = g_intern_string (g_get_language_names ()[0]);
  if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
    setlocale (LC_CTYPE, "C.UTF-8");
  if (language != NULL && *language != '\0')
    {
      g_setenv ("LANGUAGE", language, TRUE);
      leave_c_locale ();
    }

  bindtextdomain (GETTEXT_PACKAGE, built != NULL ? built : TB_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
