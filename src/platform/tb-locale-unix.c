/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-locale.h"

#include <langinfo.h>
#include <locale.h>

static gboolean
is_unset (const char *text)
{
  return text == NULL || *text == '\0';
}

static gboolean
is_in_c_utf8 (void)
{
  return g_str_has_prefix (setlocale (LC_MESSAGES, NULL), "C.");
}

/* gettext ignores LANGUAGE in a locale named "C", and from glibc 2.39 in "C.UTF-8" too. That may be
 * the only one installed, but glibc also takes it by its path in the folder of locales. */
static void
leave_c_locale (void)
{
  static const char *const locales[] = { "/C.UTF-8", "fr_FR.UTF-8", "en_US.UTF-8", "en_GB.UTF-8",
                                         "C.UTF-8" };

  if (!g_str_equal (setlocale (LC_MESSAGES, NULL), "C") && !is_in_c_utf8 ())
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (locales); i++)
    if (setlocale (LC_MESSAGES, locales[i]) != NULL)
      return;
}

void
tb_locale_init (const char *language)
{
  g_autofree char *wanted = NULL;

  /* The user's locale may not be installed, but it still names their language. */
  if (setlocale (LC_ALL, "") == NULL && is_unset (language))
    language = wanted = g_strjoinv (":", (char **) g_get_language_names ());
  if (g_str_equal (nl_langinfo (CODESET), "ANSI_X3.4-1968"))
    setlocale (LC_CTYPE, "C.UTF-8");
  if (!is_unset (language))
    g_setenv ("LANGUAGE", language, TRUE);
  if (!is_unset (language) || (is_in_c_utf8 () && !is_unset (g_getenv ("LANGUAGE"))))
    leave_c_locale ();
}

char *
tb_locale_dup_home (void)
{
  static const char *const variables[] = { "LC_ALL", "LC_ADDRESS", "LANG" };

  for (gsize i = 0; i < G_N_ELEMENTS (variables); i++)
    if (!is_unset (g_getenv (variables[i])))
      return g_strdup (g_getenv (variables[i]));
  return g_strdup ("C");
}
