/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-serial-stream.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <gio/gunixoutputstream.h>
#include <glib/gi18n.h>
#include <libserialport.h>
#include <linux/serial.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "platform/tb-other-program.h"
#include "platform/tb-termios-unix.h"

struct _TbSerialStream
{
  GIOStream parent_instance;
  struct sp_port *port; /* NULL for a terminal that libserialport does not know */
  int fd;
  gboolean locked;
  gboolean changed_latency; /* low latency was off, and we switched it on */
  GInputStream *input;
  GOutputStream *output;
};

G_DEFINE_FINAL_TYPE (TbSerialStream, tb_serial_stream, G_TYPE_IO_STREAM)

static GInputStream *
get_input_stream (GIOStream *stream)
{
  return TB_SERIAL_STREAM (stream)->input;
}

static GOutputStream *
get_output_stream (GIOStream *stream)
{
  return TB_SERIAL_STREAM (stream)->output;
}

/* A USB adapter may otherwise hold each short reply back for 16 ms. TRUE if it changed. */
static gboolean
set_low_latency (int fd, gboolean low)
{
  const int flag = (int) ASYNC_LOW_LATENCY;
  struct serial_struct settings = { 0 };

  if (ioctl (fd, TIOCGSERIAL, &settings) != 0 || ((settings.flags & flag) != 0) == low)
    return FALSE;
  settings.flags ^= flag;
  return ioctl (fd, TIOCSSERIAL, &settings) == 0;
}

static gboolean
close_port (GIOStream *stream, GCancellable *cancellable, GError **error)
{
  TbSerialStream *self = TB_SERIAL_STREAM (stream);

  if (self->changed_latency)
    set_low_latency (self->fd, FALSE);
  self->changed_latency = FALSE;
  if (self->port != NULL && self->locked)
    {
      /* Bytes held up by CTS would make close() wait. */
      sp_flush (self->port, SP_BUF_OUTPUT);
      ioctl (self->fd, TIOCNXCL);
    }
  if (self->fd >= 0 && self->port != NULL)
    sp_close (self->port);
  else if (self->fd >= 0)
    close (self->fd);
  g_clear_pointer (&self->port, sp_free_port);
  self->fd = -1;
  return TRUE;
}

static void
tb_serial_stream_finalize (GObject *object)
{
  TbSerialStream *self = TB_SERIAL_STREAM (object);

  g_clear_object (&self->input);
  g_clear_object (&self->output);
  G_OBJECT_CLASS (tb_serial_stream_parent_class)->finalize (object);
}

static void
tb_serial_stream_class_init (TbSerialStreamClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_serial_stream_finalize;
  G_IO_STREAM_CLASS (klass)->get_input_stream = get_input_stream;
  G_IO_STREAM_CLASS (klass)->get_output_stream = get_output_stream;
  G_IO_STREAM_CLASS (klass)->close_fn = close_port;
}

static void
tb_serial_stream_init (TbSerialStream *self)
{
  self->fd = -1;
}

static GError *
explain_in_use (const char *path, const char *other)
{
  if (other != NULL)
    return g_error_new (G_IO_ERROR, G_IO_ERROR_BUSY,
                        _ ("%s is in use by %s. Close that program, and try again."), path, other);
  return g_error_new (G_IO_ERROR, G_IO_ERROR_BUSY,
                      _ ("%s is in use. Close the other program or window that has it open."),
                      path);
}

static GError *
explain (const char *path, int code)
{
  g_autofree char *other = NULL;

  switch (code)
    {
    case ENOENT:
    case ENODEV:
    case ENXIO:
    case ENOTDIR:
      return g_error_new (
          G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
          _ ("There is no port %s. Plug in the cable, then look at the list of ports."), path);
    case ENOTTY:
      return g_error_new (G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                          _ ("%s is not a serial port. Look at the list of ports."), path);
    case EACCES:
    case EPERM:
      return g_error_new (
          G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED,
          _ ("You are not allowed to use %s. Join the dialout group with “sudo adduser "
             "$USER dialout”, then log out and in again."),
          path);
    case EBUSY:
    case EWOULDBLOCK:
      other = tb_other_program_find_by_device (path);
      return explain_in_use (path, other);
    default:
      return g_error_new (G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                          _ ("Cannot open %s (%s). Unplug the cable and plug it in again."), path,
                          g_strerror (code));
    }
}

/* libserialport sets errno for only one of its errors. */
static gboolean
succeeded (enum sp_return result)
{
  if (result != SP_OK && result != SP_ERR_FAIL)
    errno = ENOTSUP;
  return result == SP_OK;
}

/* Each of these leaves the cause of a failure in errno. */

static gboolean
open_device (TbSerialStream *self, const char *path)
{
  g_autofree char *device = realpath (path, NULL);
  struct stat status;

  if (device == NULL || stat (device, &status) != 0)
    return FALSE;
  if (!S_ISCHR (status.st_mode))
    {
      errno = ENOTTY;
      return FALSE;
    }

  if (sp_get_port_by_name (device, &self->port) == SP_OK)
    {
      g_debug ("Opening %s with libserialport", device);
      return succeeded (sp_open (self->port, SP_MODE_READ_WRITE))
             && succeeded (sp_get_port_handle (self->port, &self->fd));
    }

  g_debug ("Opening %s as a plain terminal", device);
  self->port = NULL;
  self->fd = open (device, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  return self->fd >= 0 && isatty (self->fd);
}

/* libserialport 0.1.1 does none of this. */
static gboolean
lock_device (TbSerialStream *self)
{
  if (fcntl (self->fd, F_SETFD, FD_CLOEXEC) != 0 || flock (self->fd, LOCK_EX | LOCK_NB) != 0)
    return FALSE;
  self->locked = TRUE;
  /* Not on a pseudo-terminal, where it would outlive a crash. */
  if (self->port != NULL)
    ioctl (self->fd, TIOCEXCL);
  return TRUE;
}

static gboolean
set_control_flag (int fd, tcflag_t flag, gboolean on)
{
  struct termios settings;

  if (tcgetattr (fd, &settings) != 0)
    return FALSE;
  settings.c_cflag = on ? settings.c_cflag | flag : settings.c_cflag & ~flag;
  return tcsetattr (fd, TCSANOW, &settings) == 0;
}

/* libserialport can neither set nor clear this on Linux, and refuses RTS while it is set. */
static gboolean
set_hardware_flow_control (int fd, gboolean on)
{
  return set_control_flag (fd, CRTSCTS, on);
}

/* RTS may key a transmitter, so it must fall however the program ends. libserialport 0.1.2 clears
 * the flag, which is therefore set again after each use of the library. */
static gboolean
drop_rts_on_close (int fd)
{
  return set_control_flag (fd, HUPCL, TRUE);
}

static gboolean
open_and_lock (TbSerialStream *self, const char *path)
{
  return open_device (self, path) && drop_rts_on_close (self->fd) && lock_device (self);
}

static gboolean
set_8n1 (struct sp_port *port)
{
  return succeeded (sp_set_bits (port, 8)) && succeeded (sp_set_parity (port, SP_PARITY_NONE))
         && succeeded (sp_set_stopbits (port, 1));
}

static gboolean
configure_port (struct sp_port *port)
{
  if (!set_8n1 (port) || !succeeded (sp_set_flowcontrol (port, SP_FLOWCONTROL_NONE)))
    return FALSE;
  /* A port with no such wire can still work. */
  if (sp_set_rts (port, SP_RTS_ON) != SP_OK)
    g_debug ("RTS could not be raised");
  return succeeded (sp_flush (port, SP_BUF_BOTH));
}

static gboolean
configure_terminal (int fd)
{
  struct termios settings;

  if (tcgetattr (fd, &settings) != 0)
    return FALSE;
  cfmakeraw (&settings);
  settings.c_iflag &= ~(tcflag_t) IXOFF;
  settings.c_cflag &= ~(tcflag_t) CSTOPB;
  settings.c_cflag |= CLOCAL | CREAD;
  return tcsetattr (fd, TCSANOW, &settings) == 0 && tcflush (fd, TCIOFLUSH) == 0;
}

static gboolean
configure (TbSerialStream *self, gboolean obey_cts)
{
  return set_hardware_flow_control (self->fd, FALSE)
         && (self->port != NULL ? configure_port (self->port) : configure_terminal (self->fd))
         && set_hardware_flow_control (self->fd, obey_cts) && drop_rts_on_close (self->fd);
}

GIOStream *
tb_serial_stream_open (const char *path, gboolean obey_cts, GError **error)
{
  g_autoptr (TbSerialStream) self = NULL;
  g_autofree char *lock_owner = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  self = g_object_new (TB_TYPE_SERIAL_STREAM, NULL);
  lock_owner = tb_other_program_find_by_lock_file (path);

  if (lock_owner != NULL)
    {
      g_propagate_error (error, explain_in_use (path, lock_owner));
      return NULL;
    }
  if (!open_and_lock (self, path) || !configure (self, obey_cts))
    {
      g_propagate_error (error, explain (path, errno));
      return NULL;
    }
  self->changed_latency = set_low_latency (self->fd, TRUE);
  self->input = g_unix_input_stream_new (self->fd, FALSE);
  self->output = g_unix_output_stream_new (self->fd, FALSE);
  return G_IO_STREAM (g_steal_pointer (&self));
}

static gboolean
set_terminal_speed (int fd, guint speed)
{
  struct termios settings;

  return tb_speed_to_termios (speed) != B0 && tcgetattr (fd, &settings) == 0
         && cfsetspeed (&settings, tb_speed_to_termios (speed)) == 0
         && tcsetattr (fd, TCSANOW, &settings) == 0;
}

gboolean
tb_serial_stream_set_speed (TbSerialStream *self, guint speed)
{
  gboolean taken;

  g_return_val_if_fail (TB_IS_SERIAL_STREAM (self), FALSE);

  taken = self->port != NULL ? sp_set_baudrate (self->port, (int) speed) == SP_OK
                             : set_terminal_speed (self->fd, speed);
  return drop_rts_on_close (self->fd) && taken;
}
