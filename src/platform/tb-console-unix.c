/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-console.h"

#include <fcntl.h>
#include <unistd.h>

/* Returns the flags to put back at once, since the shell and other programs share them. */
static int
stop_waiting (FILE *stream)
{
  int flags = fcntl (fileno (stream), F_GETFL);

  fcntl (fileno (stream), F_SETFL, flags | O_NONBLOCK);
  return flags;
}

void
tb_console_put_without_waiting (FILE *stream, const char *line)
{
  int flags;

  g_return_if_fail (stream != NULL && line != NULL);

  flags = stop_waiting (stream);
  fprintf (stream, "%s\n", line);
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
  /* open() takes the lowest number that is free. */
  for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
    if (fcntl (fd, F_GETFD) < 0 && open ("/dev/null", O_RDWR) != fd)
      _exit (EXIT_FAILURE);
  g_log_set_writer_func (write_log, NULL, NULL);
}
