/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the tests need from the system, and cannot get from GLib. */

#pragma once

#include <glib.h>

/* Fails unless only the user may use the file or folder, where its own mode decides that. */
void tb_assert_private (const char *path);

/* To the program, a limit on the size of files is a disk that fills up halfway. 0 lifts it. FALSE,
 * having marked the test as skipped, if the system has none. */
gboolean tb_test_limit_file_size (gsize size);

/* Whether Ctrl-Z would stop the program now. */
gboolean tb_test_can_be_stopped (void);

gboolean tb_test_has_pdftotext (void);
/* What pdftotext prints for @pdf, given @options. */
char *tb_test_run_pdftotext (GBytes *pdf, const char *options);

double tb_test_measure_peak_megabytes (void);
