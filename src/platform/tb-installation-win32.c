/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The program is in "bin", and its data in "share" beside that, wherever the user put them. */

#include "platform/tb-installation.h"

#include <windows.h>

#define LONGEST_PATH 32768

void
tb_installation_init (void)
{
  g_autofree char *prefix = tb_installation_dup_prefix ();
  g_autofree char *fonts = g_build_filename (prefix, "share", "fonts", "fonts.conf", NULL);

  /* Another program's would hide our settings and icons from GLib. */
  g_unsetenv ("XDG_DATA_DIRS");
  /* GLib would else start a bus, which nothing uses, and which outlives the program. */
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  /* A pen works as a mouse without this, and Wine's tablet driver refuses to let the user log off.
   */
  g_setenv ("GDK_WIN32_TABLET_INPUT_API", "none", FALSE);
  /* These draw alike on every machine. Pango's own back end for Windows finds no font under Wine,
   * so it could not be tried. */
  g_setenv ("GSK_RENDERER", "cairo", FALSE);
  g_setenv ("PANGOCAIRO_BACKEND", "fontconfig", FALSE);
  if (g_file_test (fonts, G_FILE_TEST_EXISTS))
    g_setenv ("FONTCONFIG_FILE", fonts, TRUE);
}

char *
tb_installation_dup_prefix (void)
{
  g_autofree wchar_t *wide = g_new0 (wchar_t, LONGEST_PATH);
  g_autofree char *program = NULL;
  g_autofree char *folder = NULL;

  GetModuleFileNameW (NULL, wide, LONGEST_PATH);
  program = g_utf16_to_utf8 (wide, -1, NULL, NULL, NULL);
  folder = g_path_get_dirname (program != NULL ? program : ".");
  return g_path_get_dirname (folder);
}

char *
tb_installation_dup_locale_folder (void)
{
  g_autofree char *prefix = tb_installation_dup_prefix ();
  g_autofree char *folder = g_build_filename (prefix, "share", "locale", NULL);

  return g_win32_locale_filename_from_utf8 (folder);
}

/* The pages were laid out and tried with this one, and that of Windows is smaller. */
const char *
tb_installation_get_font (void)
{
  return "DejaVu Sans 10";
}
