/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-console.h"

#include <fcntl.h>
#include <glib-unix.h>
#include <unistd.h>

typedef struct
{
  TbConsoleInputFunc func;
  gpointer user_data;
} Reader;

/* Returns the flags to put back at once, since the shell and other programs share them. */
static int
stop_waiting (FILE *stream)
{
  int flags = fcntl (fileno (stream), F_GETFL);

  fcntl (fileno (stream), F_SETFL, flags | O_NONBLOCK);
  return flags;
}

void
tb_console_write (FILE *stream, const char *bytes, gsize length)
{
  g_return_if_fail (stream != NULL);

  fwrite (bytes, 1, length, stream);
}

void
tb_console_write_without_waiting (FILE *stream, const char *bytes, gsize length)
{
  int flags;

  g_return_if_fail (stream != NULL);

  flags = stop_waiting (stream);
  fwrite (bytes, 1, length, stream);
  fflush (stream);
  fcntl (fileno (stream), F_SETFL, flags);
}

static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer unused)
{
  int flags;

  if (level & (G_LOG_FLAG_FATAL | G_LOG_LEVEL_ERROR))
    return g_log_writer_default (level, fields, n_fields, NULL);
  flags = stop_waiting (stderr);
  g_log_writer_default (level, fields, n_fields, NULL);
  fcntl (STDERR_FILENO, F_SETFL, flags);
  return G_LOG_WRITER_HANDLED;
}

void
tb_console_init (void)
{
  /* open() takes the lowest number that is free, so the radio's port could become the output. */
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
    if (fcntl (fd, F_GETFD) < 0 && open ("/dev/null", O_RDWR) != fd)
      _exit (EXIT_FAILURE);
  g_log_set_writer_func (write_log, NULL, NULL);
}

GStrv
tb_console_dup_arguments (char **argv)
{
  return g_strdupv (argv);
}

char *
tb_console_quote (const char *text)
{
  return g_shell_quote (text);
}

gboolean
tb_console_is_terminal (FILE *stream)
{
  return isatty (fileno (stream));
}

gboolean
tb_console_is_in_background (void)
{
  return isatty (STDIN_FILENO) && tcgetpgrp (STDIN_FILENO) != getpgrp ();
}

char *
tb_console_encode (const char *text)
{
  const char *charset;
  char *local = g_get_charset (&charset)
                    ? NULL
                    : g_convert_with_fallback (text, -1, charset, "UTF-8", "?", NULL, NULL, NULL);

  return local != NULL ? local : g_strdup (text);
}

static gboolean
on_input (int fd, GIOCondition condition, gpointer data)
{
  const Reader *reader = data;
  char line[64] = "";
  gboolean has_line = read (fd, line, sizeof line - 1) > 0;

  reader->func (has_line ? line : NULL, reader->user_data);
  return has_line;
}

GSource *
tb_console_watch_input (TbConsoleInputFunc func, gpointer user_data)
{
  Reader reader = { func, user_data };
  GSource *source;

  g_return_val_if_fail (func != NULL, NULL);

  source = g_unix_fd_source_new (STDIN_FILENO, G_IO_IN | G_IO_HUP);
  g_source_set_callback (source, G_SOURCE_FUNC (on_input), g_memdup2 (&reader, sizeof reader),
                         g_free);
  g_source_attach (source, NULL);
  return source;
}
