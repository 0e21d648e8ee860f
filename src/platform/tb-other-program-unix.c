/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-other-program.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *
describe_process (gint64 pid)
{
  g_autofree char *path = g_strdup_printf ("/proc/%" G_GINT64_FORMAT "/comm", pid);
  g_autofree char *command = NULL;
  g_autofree char *name = NULL;

  if (pid == getpid () || !g_file_get_contents (path, &command, NULL, NULL))
    return NULL;
  name = g_utf8_make_valid (g_strchomp (command), -1);
  return g_strdup_printf (_ ("%s (process %d)"), name, (int) pid);
}

static char *
read_lock_file (const char *folder, const char *device_name)
{
  g_autofree char *path = g_strconcat (folder, "/LCK..", device_name, NULL);
  g_autofree char *text = NULL;

  /* Anyone can write there, and a pipe would never end. */
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR) || !g_file_get_contents (path, &text, NULL, NULL))
    return NULL;
  return describe_process (g_ascii_strtoll (text, NULL, 10));
}

char *
tb_other_program_find_by_lock_file (const char *path)
{
  static const char *const folders[] = { "/run/lock", "/var/lock" };
  g_autofree char *device = NULL;
  g_autofree char *given_name = NULL;
  g_autofree char *real_name = NULL;
  g_autofree char *long_name = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  device = realpath (path, NULL);
  given_name = g_path_get_basename (path);

  if (device == NULL || !g_str_has_prefix (device, "/dev/"))
    return NULL;
  real_name = g_path_get_basename (device);
  long_name = g_strdelimit (g_strdup (device + strlen ("/dev/")), "/", '_');
  for (gsize i = 0; i < G_N_ELEMENTS (folders); i++)
    for (const char *const *name = (const char *const[]){ real_name, long_name, given_name, NULL };
         *name != NULL; name++)
      {
        char *owner = read_lock_file (folders[i], *name);

        if (owner != NULL)
          return owner;
      }
  return NULL;
}

/* Whoever makes a pseudo-terminal is its far end, and often keeps the near end open too. */
static gboolean
has_it_open (const char *pid, const char *device)
{
  g_autofree char *folder = g_build_filename ("/proc", pid, "fd", NULL);
  g_autoptr (GDir) descriptors = g_dir_open (folder, 0, NULL);
  gboolean is_pty = g_str_has_prefix (device, "/dev/pts/");
  gboolean has_device = FALSE;
  gboolean makes_ptys = FALSE;
  const char *name;

  while (descriptors != NULL && (name = g_dir_read_name (descriptors)) != NULL)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autofree char *target = g_file_read_link (path, NULL);

      if (target == NULL)
        continue;
      makes_ptys |= g_str_has_suffix (target, "/ptmx");
      has_device |= g_str_equal (target, device);
    }
  return has_device && !(is_pty && makes_ptys);
}

char *
tb_other_program_find_by_device (const char *path)
{
  g_autofree char *device = NULL;
  g_autoptr (GDir) processes = NULL;
  char *holder = NULL;
  const char *name;

  g_return_val_if_fail (path != NULL, NULL);

  device = realpath (path, NULL);
  processes = device != NULL ? g_dir_open ("/proc", 0, NULL) : NULL;

  while (holder == NULL && processes != NULL && (name = g_dir_read_name (processes)) != NULL)
    if (g_ascii_isdigit (*name) && has_it_open (name, device))
      holder = describe_process (g_ascii_strtoll (name, NULL, 10));
  return holder;
}
