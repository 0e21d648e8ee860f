/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"
#include "model/check/tb-report-groups.h"
#include "platform/tb-console.h"

#include <glib/gi18n.h>

#define BAR_WIDTH 30

/* With the hint and a last word, that makes at most 25. */
#define MAX_REPORT_LINES 22

static int bar_length; /* of the line that shows it, or 0 */
static gboolean verbose;
static gboolean never_wait;

const GOptionEntry tb_cli_report_options[] = {
  { "verbose", 'v', 0, G_OPTION_ARG_NONE, &verbose, N_ ("List every remark, not a summary") },
  G_OPTION_ENTRY_NULL,
};

static void
put (FILE *stream, const char *text)
{
  g_autofree char *local = tb_console_encode (text);

  if (never_wait)
    tb_console_write_without_waiting (stream, local, strlen (local));
  else
    tb_console_write (stream, local, strlen (local));
}

/* With spaces, since not every console knows the code for it. */
static void
replace_bar (const char *line)
{
  int length = (int) g_utf8_strlen (line, -1);
  g_autofree char *text = g_strdup_printf ("\r%s%*s\r", line, MAX (bar_length - length, 0), "");

  if (length > 0 || bar_length > 0)
    put (stderr, text);
  bar_length = length;
}

G_GNUC_PRINTF (2, 0)
static void
put_line (FILE *stream, const char *format, va_list args)
{
  g_autofree char *raw = g_strdup_vprintf (format, args);
  g_autofree char *text = g_utf8_make_valid (raw, -1);
  g_autofree char *line = NULL;

  for (char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (*p != '\n' && g_unichar_iscntrl (g_utf8_get_char (p)))
      memset (p, ' ', (gsize) (g_utf8_next_char (p) - p));
  line = g_strconcat (text, "\n", NULL);
  replace_bar ("");
  if (stream == stderr)
    fflush (stdout);
  put (stream, line);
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

static void
keep_answer (const char *line, gpointer answer)
{
  *(char **) answer = g_ascii_strdown (line != NULL ? line : "", -1);
}

gboolean
tb_cli_confirm (const char *question)
{
  g_autofree char *prompt = g_strdup_printf ("%s %s ", question, _ ("[y/N]"));
  g_autofree char *answer = NULL;
  g_autoptr (GSource) input = NULL;

  replace_bar ("");
  fflush (stdout);
  put (stderr, prompt);
  /* Waiting in the main loop lets Ctrl-C through. */
  input = tb_console_watch_input (keep_answer, &answer);
  while (answer == NULL && !g_cancellable_is_cancelled (tb_cli_get_cancellable ()))
    g_main_context_iteration (NULL, TRUE);
  g_source_destroy (input);
  return answer != NULL && (*answer == 'y' || *answer == *C_ ("first letter of yes", "y"));
}

void
tb_cli_show_progress (const char *label, guint done, guint total)
{
  static const char bar[] = "##############################";
  int filled = (int) (BAR_WIDTH * done / MAX (total, 1));
  g_autofree char *line = NULL;

  if (!tb_console_is_terminal (stderr))
    return;
  line = g_strdup_printf ("%s [%-*.*s] %u/%u", label, BAR_WIDTH, filled, bar, done, total);
  replace_bar (line);
  if (done == total)
    replace_bar ("");
}
