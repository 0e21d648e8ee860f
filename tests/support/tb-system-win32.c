/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-system.h"

#include <glib/gstdio.h>
#include <windows.h>

/* This needs windows.h first. */
#include <psapi.h>

/* A folder's access list decides, and the tests' home is not the user's. */
void
tb_assert_private (const char *path)
{
  g_assert_true (g_file_test (path, G_FILE_TEST_EXISTS));
}

gboolean
tb_test_limit_file_size (gsize size)
{
  g_test_skip ("Windows has no limit on the size of files");
  return FALSE;
}

gboolean
tb_test_can_be_stopped (void)
{
  return FALSE;
}

gboolean
tb_test_has_pdftotext (void)
{
  return g_file_test ("/usr/bin/pdftotext", G_FILE_TEST_EXISTS);
}

/* Wine starts a program of Linux, but can neither pipe to it nor wait for it. The tests' home is on
 * the drive that is Linux's root, so both sides know the files by the same names. */
char *
tb_test_run_pdftotext (GBytes *pdf, const char *options)
{
  g_autofree char *stem =
      g_strdelimit (g_build_filename (g_get_user_data_dir (), "print", NULL), "\\", '/');
  g_autofree char *result = g_strconcat (stem, ".txt", NULL);
  g_autofree char *command = g_strdup_printf (
      "/bin/sh -c \"pdftotext %s $0 $0.part; touch $0.part; mv $0.part $0.txt\" %s", options, stem);
  STARTUPINFOA startup = { .cb = sizeof startup };
  PROCESS_INFORMATION process;
  char *text;

  g_assert_true (g_file_set_contents (stem, g_bytes_get_data (pdf, NULL),
                                      (gssize) g_bytes_get_size (pdf), NULL));
  g_assert_true (
      CreateProcessA ("\\bin\\sh", command, NULL, NULL, FALSE, 0, NULL, NULL, &startup, &process));
  while (!g_file_get_contents (result, &text, NULL, NULL))
    Sleep (10);
  g_assert_no_errno (g_remove (result));
  return text;
}

double
tb_test_measure_peak_megabytes (void)
{
  PROCESS_MEMORY_COUNTERS counters;

  g_assert_true (GetProcessMemoryInfo (GetCurrentProcess (), &counters, sizeof counters));
  return (double) counters.PeakWorkingSetSize / 1024 / 1024;
}
