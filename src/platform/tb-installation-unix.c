/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-installation.h"

/* The libraries are the system's, and need no help. */
void
tb_installation_init (void)
{
}

char *
tb_installation_dup_prefix (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = program != NULL ? g_path_get_dirname (program) : NULL;

  return folder != NULL ? g_path_get_dirname (folder) : NULL;
}

char *
tb_installation_dup_locale_folder (void)
{
  return NULL;
}

const char *
tb_installation_get_font (void)
{
  return NULL;
}
