/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"
#include "model/check/tb-report-groups.h"
#include "platform/tb-console.h"

#include <glib/gi18n.h>
#include <unistd.h>

#define BAR_WIDTH 30

/* With the hint and a last word, that makes at most 25. */
#define MAX_REPORT_LINES 22

static gboolean bar_is_shown;
static gboolean verbose;
static gboolean never_wait;

const GOptionEntry tb_cli_report_options[] = {
  { "verbose", 'v', 0, G_OPTION_ARG_NONE, &verbose, N_ ("List every remark, not a summary") },
  G_OPTION_ENTRY_NULL,
};

static void
clear_bar (void)
{
  if (bar_is_shown)
    fputs ("\r\033[K", stderr);
  bar_is_shown = FALSE;
}

G_GNUC_PRINTF (2, 0)
static void
put_line (FILE *stream, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args);
  g_autofree char *text = g_utf8_make_valid (raw, -1);
  g_autofree char *local = NULL;
  const char *charset;

  for (char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (*p != '\n' && g_unichar_iscntrl (g_utf8_get_char (p)))
      memset (p, ' ', (gsize) (g_utf8_next_char (p) - p));
  if (!g_get_charset (&charset))
    local = g_convert_with_fallback (text, -1, charset, "UTF-8", "?", NULL, NULL, NULL);
  clear_bar ();
  if (stream == stderr)
    fflush (stdout);
  if (never_wait)
    tb_console_put_without_waiting (stream, local != NULL ? local : text);
  else
    fprintf (stream, "%s\n", local != NULL ? local : text);
}

void
tb_cli_never_wait_for_reader (void)
{
  never_wait = TRUE;
}

void
tb_cli_print (const char *format, ...)
{
  va_list args;

  va_start (args, format);
  put_line (stdout, format, args);
  va_end (args);
}

void
tb_cli_remark (const char *format, ...)
{
  va_list args;

  va_start (args, format);
  put_line (stderr, format, args);
  va_end (args);
}

int
tb_cli_fail (const GError *error)
{
  tb_cli_remark ("%s", g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) ? _ ("Cancelled.")
                                                                                 : error->message);
  return TB_EXIT_FAILED;
}

int
tb_cli_misuse (const char *format, ...)
{
  va_list args;

  va_start (args, format);
  put_line (stderr, format, args);
  va_end (args);
  tb_cli_remark (_ ("Try “%s --help”."), g_get_prgname ());
  return TB_EXIT_USAGE;
}

static void
print_lines (const char *subject, char *text)
{
  g_auto (GStrv) lines = g_strsplit (g_strchomp (text), "\n", -1);

  for (char **line = lines; *line != NULL; line++)
    if (subject != NULL)
      tb_cli_remark (_ ("%s: %s"), subject, *line);
    else
      tb_cli_remark ("%s", *line);
}

void
tb_cli_report_whole (const char *subject, TbReport *report)
{
  g_autofree char *text = tb_report_format (report);

  print_lines (subject, text);
}

void
tb_cli_report (const char *subject, TbReport *report)
{
  gboolean shortened = FALSE;
  g_autofree char *text = verbose ? tb_report_format (report)
                                  : tb_report_summarize (report, MAX_REPORT_LINES, &shortened);

  print_lines (subject, text);
  if (shortened)
    tb_cli_remark (_ ("--verbose lists them all."));
}

gboolean
tb_cli_confirm (const char *question)
{
  char answer[16] = "";
  gboolean answered;

  clear_bar ();
  fflush (stdout);
  fprintf (stderr, "%s %s ", question, _ ("[y/N]"));
  /* Waiting in the main loop lets Ctrl-C through. */
  answered = tb_cli_wait_for_input () && read (STDIN_FILENO, answer, sizeof answer - 1) > 0;
  return answered
         && (g_ascii_tolower (*answer) == 'y'
             || g_ascii_tolower (*answer) == *C_ ("first letter of yes", "y"));
}

void
tb_cli_show_progress (const char *label, guint done, guint total)
{
  static const char bar[] = "##############################";
  int filled = (int) (BAR_WIDTH * done / MAX (total, 1));

  if (!isatty (STDERR_FILENO))
    return;
  fprintf (stderr, "\r%s [%-*.*s] %u/%u\033[K", label, BAR_WIDTH, filled, bar, done, total);
  bar_is_shown = TRUE;
  if (done == total)
    clear_bar ();
}
