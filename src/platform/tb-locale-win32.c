/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-locale.h"

#include <locale.h>
#include <windows.h>

static gboolean
is_unset (const char *text)
{
  return text == NULL || *text == '\0';
}

static gboolean
is_chosen_by_environment (void)
{
  static const char *const variables[] = { "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG" };

  for (gsize i = 0; i < G_N_ELEMENTS (variables); i++)
    if (!is_unset (g_getenv (variables[i])))
      return TRUE;
  return FALSE;
}

/* By itself, gettext would follow the format of numbers and dates, not the display language. */
void
tb_locale_init (const char *language)
{
  char shown[LOCALE_NAME_MAX_LENGTH] = "";

  setlocale (LC_ALL, "");
  if (is_unset (language) && !is_chosen_by_environment ())
    {
      GetLocaleInfoA (GetUserDefaultUILanguage (), LOCALE_SISO639LANGNAME, shown, sizeof shown);
      language = shown;
    }
  if (!is_unset (language))
    g_setenv ("LANGUAGE", language, TRUE);
}

char *
tb_locale_dup_home (void)
{
  return g_win32_getlocale ();
}
