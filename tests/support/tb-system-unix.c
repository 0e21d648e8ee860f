/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-system.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>

void
tb_assert_private (const char *path)
{
  GStatBuf status;

  g_assert_no_errno (g_stat (path, &status));
  g_assert_cmpuint (status.st_mode & 0777, ==, S_ISDIR (status.st_mode) ? 0700 : 0600);
}

gboolean
tb_test_limit_file_size (gsize size)
{
  struct rlimit limit;

  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &limit));
  limit.rlim_cur = size != 0 ? size : limit.rlim_max;
  signal (SIGXFSZ, SIG_IGN);
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &limit));
  return TRUE;
}

gboolean
tb_test_can_be_stopped (void)
{
  struct sigaction action;

  sigaction (SIGTSTP, NULL, &action);
  return action.sa_handler != SIG_IGN;
}

gboolean
tb_test_has_pdftotext (void)
{
  g_autofree char *path = g_find_program_in_path ("pdftotext");

  return path != NULL;
}

char *
tb_test_run_pdftotext (GBytes *pdf, const char *options)
{
  g_autofree char *command = g_strdup_printf ("pdftotext %s - -", options);
  g_auto (GStrv) words = g_strsplit (command, " ", -1);
  g_autoptr (GSubprocess) reader =
      g_subprocess_newv ((const char *const *) words,
                         G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL);
  g_autoptr (GBytes) text = NULL;

  g_assert_true (g_subprocess_communicate (reader, pdf, NULL, &text, NULL, NULL));
  return g_strndup (g_bytes_get_data (text, NULL), g_bytes_get_size (text));
}

double
tb_test_measure_peak_megabytes (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return (double) usage.ru_maxrss / 1024;
}
