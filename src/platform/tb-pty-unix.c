/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-pty.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <stdlib.h>
#include <unistd.h>

#include "platform/tb-termios-unix.h"

struct _TbPty
{
  GIOStream *stream;
  int far_end; /* held open, so that clients can come and go */
  char path[64];
};

static gboolean
open_near_end (TbPty *self)
{
  int fd = posix_openpt (O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  g_autoptr (GInputStream) input = NULL;
  g_autoptr (GOutputStream) output = NULL;

  if (fd < 0)
    return FALSE;
  input = g_unix_input_stream_new (fd, TRUE);
  output = g_unix_output_stream_new (fd, FALSE);
  self->stream = g_simple_io_stream_new (input, output);
  return grantpt (fd) == 0 && unlockpt (fd) == 0
         && ptsname_r (fd, self->path, sizeof self->path) == 0;
}

static gboolean
open_far_end (TbPty *self)
{
  struct termios settings;

  self->far_end = open (self->path, O_RDWR | O_NOCTTY | O_CLOEXEC);
  if (self->far_end < 0 || tcgetattr (self->far_end, &settings) != 0)
    return FALSE;
  cfmakeraw (&settings);
  return tcsetattr (self->far_end, TCSANOW, &settings) == 0;
}

TbPty *
tb_pty_new (GError **error)
{
  g_autoptr (TbPty) self = g_new0 (TbPty, 1);

  self->far_end = -1;
  if (open_near_end (self) && open_far_end (self))
    return g_steal_pointer (&self);
  g_set_error (error, G_IO_ERROR, G_IO_ERROR_FAILED, _ ("Cannot start the emulator (%s)."),
               g_strerror (errno));
  return NULL;
}

void
tb_pty_free (TbPty *self)
{
  g_clear_object (&self->stream);
  if (self->far_end >= 0)
    close (self->far_end);
  g_free (self);
}

const char *
tb_pty_get_path (TbPty *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->path;
}

GIOStream *
tb_pty_get_stream (TbPty *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->stream;
}

gboolean
tb_pty_is_at_speed (TbPty *self, guint speed)
{
  struct termios settings;

  g_return_val_if_fail (self != NULL, FALSE);

  return tcgetattr (self->far_end, &settings) != 0
         || cfgetospeed (&settings) == tb_speed_to_termios (speed);
}
