/* SPDX-License-Identifier: GPL-3.0-or-later */

/* libserialport opens and sets up the port. The bytes then go through its handle, as they go
 * through its descriptor on Linux: one overlapped read and one overlapped write at a time, whose
 * events the main loop polls. GIO cannot poll such a handle, so the streams are one end of a pipe
 * in memory, and a source moves the bytes between the other end and the port. */

#include "platform/tb-serial-stream.h"

#include <glib/gi18n.h>
#include <libserialport.h>
#include <windows.h>

#include "platform/tb-pipe.h"
#include "platform/tb-port-list.h"

#define BUFFER_SIZE 4096
/* Some drivers do not end a read when their adapter is unplugged, but refuse the next. */
#define READ_TIMEOUT_MS 500
#define CANCEL_TIMEOUT_MS 1000

typedef struct
{
  OVERLAPPED overlapped;
  GPollFD poll;
  gboolean is_pending;
  char bytes[BUFFER_SIZE];
} Transfer;

struct _TbSerialStream
{
  GIOStream parent_instance;
  struct sp_port *port;
  HANDLE handle; /* NULL unless it is open */
  GIOStream *user_end;
  GIOStream *port_end;
  GSource *pump;
  Transfer *reading;
  Transfer *writing;
};

G_DEFINE_FINAL_TYPE (TbSerialStream, tb_serial_stream, G_TYPE_IO_STREAM)

/* Transfers. Each gboolean is FALSE if the port has gone. */

static Transfer *
transfer_new (GSource *pump)
{
  Transfer *self = g_new0 (Transfer, 1);

  self->overlapped.hEvent = CreateEventW (NULL, TRUE, FALSE, NULL);
  self->poll = (GPollFD){ .fd = (gintptr) self->overlapped.hEvent, .events = G_IO_IN };
  g_source_add_poll (pump, &self->poll);
  return self;
}

static gboolean
has_ended (Transfer *transfer, DWORD wait_ms)
{
  return transfer->is_pending
         && WaitForSingleObject (transfer->overlapped.hEvent, wait_ms) == WAIT_OBJECT_0;
}

static void
transfer_free (Transfer *self)
{
  /* A driver that will not let go may still write to it. */
  if (self->is_pending && !has_ended (self, CANCEL_TIMEOUT_MS))
    return;
  CloseHandle (self->overlapped.hEvent);
  g_free (self);
}

static gboolean
note_start (Transfer *transfer, BOOL is_done)
{
  transfer->is_pending = is_done || GetLastError () == ERROR_IO_PENDING;
  return transfer->is_pending;
}

static gboolean
collect (TbSerialStream *self, Transfer *transfer, DWORD *count)
{
  gboolean is_well = GetOverlappedResult (self->handle, &transfer->overlapped, count, FALSE)
                     || GetLastError () == ERROR_SEM_TIMEOUT || GetLastError () == ERROR_TIMEOUT;

  transfer->is_pending = FALSE;
  ResetEvent (transfer->overlapped.hEvent);
  return is_well;
}

static gboolean
can_start_reading (TbSerialStream *self)
{
  return !self->reading->is_pending
         && g_pollable_output_stream_is_writable (
             G_POLLABLE_OUTPUT_STREAM (g_io_stream_get_output_stream (self->port_end)));
}

static gboolean
can_start_writing (TbSerialStream *self)
{
  return !self->writing->is_pending
         && g_pollable_input_stream_is_readable (
             G_POLLABLE_INPUT_STREAM (g_io_stream_get_input_stream (self->port_end)));
}

/* A read ends when it has all that it asked for, so it asks for what is waiting, or else one byte.
 */
static gboolean
go_on_reading (TbSerialStream *self)
{
  Transfer *reading = self->reading;
  DWORD count = 0;
  DWORD line_errors;
  COMSTAT status;

  if (has_ended (reading, 0) && !collect (self, reading, &count))
    return FALSE;
  g_output_stream_write (g_io_stream_get_output_stream (self->port_end), reading->bytes, count,
                         NULL, NULL);
  if (!can_start_reading (self))
    return TRUE;
  if (!ClearCommError (self->handle, &line_errors, &status))
    return FALSE;
  count = CLAMP (status.cbInQue, 1, BUFFER_SIZE);
  return note_start (reading,
                     ReadFile (self->handle, reading->bytes, count, NULL, &reading->overlapped));
}

static gboolean
go_on_writing (TbSerialStream *self)
{
  Transfer *writing = self->writing;
  DWORD written;
  gssize count;

  if (has_ended (writing, 0) && !collect (self, writing, &written))
    return FALSE;
  if (!can_start_writing (self))
    return TRUE;
  count = g_input_stream_read (g_io_stream_get_input_stream (self->port_end), writing->bytes,
                               BUFFER_SIZE, NULL, NULL);
  return count > 0
         && note_start (writing, WriteFile (self->handle, writing->bytes, (DWORD) count, NULL,
                                            &writing->overlapped));
}

/* The pump */

typedef struct
{
  GSource source;
  TbSerialStream *stream;
} Pump;

static gboolean
prepare_pump (GSource *source, int *timeout)
{
  TbSerialStream *self = ((Pump *) source)->stream;

  return can_start_reading (self) || can_start_writing (self);
}

static gboolean
check_pump (GSource *source)
{
  TbSerialStream *self = ((Pump *) source)->stream;

  return self->reading->poll.revents != 0 || self->writing->poll.revents != 0;
}

static gboolean
dispatch_pump (GSource *source, GSourceFunc callback, gpointer data)
{
  TbSerialStream *self = ((Pump *) source)->stream;

  if (go_on_writing (self) && go_on_reading (self))
    return G_SOURCE_CONTINUE;
  g_io_stream_close (self->port_end, NULL, NULL);
  return G_SOURCE_REMOVE;
}

/* Not when the port is opened, since that is in another thread. */
static GIOStream *
get_user_end (TbSerialStream *self)
{
  static GSourceFuncs funcs = { prepare_pump, check_pump, dispatch_pump };

  if (self->pump != NULL || self->handle == NULL)
    return self->user_end;
  self->pump = g_source_new (&funcs, sizeof (Pump));
  ((Pump *) self->pump)->stream = self;
  self->reading = transfer_new (self->pump);
  self->writing = transfer_new (self->pump);
  g_source_attach (self->pump, NULL);
  return self->user_end;
}

/* The stream */

static GInputStream *
get_input_stream (GIOStream *stream)
{
  return g_io_stream_get_input_stream (get_user_end (TB_SERIAL_STREAM (stream)));
}

static GOutputStream *
get_output_stream (GIOStream *stream)
{
  return g_io_stream_get_output_stream (get_user_end (TB_SERIAL_STREAM (stream)));
}

static gboolean
close_port (GIOStream *stream, GCancellable *cancellable, GError **error)
{
  TbSerialStream *self = TB_SERIAL_STREAM (stream);

  if (self->pump != NULL)
    {
      g_source_destroy (self->pump);
      g_clear_pointer (&self->pump, g_source_unref);
      CancelIoEx (self->handle, NULL);
      g_clear_pointer (&self->reading, transfer_free);
      g_clear_pointer (&self->writing, transfer_free);
    }
  if (self->handle != NULL)
    {
      /* Bytes held up by CTS would make closing wait, and RTS may key a transmitter. */
      sp_flush (self->port, SP_BUF_OUTPUT);
      EscapeCommFunction (self->handle, CLRRTS);
      sp_close (self->port);
    }
  self->handle = NULL;
  g_clear_pointer (&self->port, sp_free_port);
  return g_io_stream_close (self->user_end, NULL, NULL);
}

static void
tb_serial_stream_finalize (GObject *object)
{
  TbSerialStream *self = TB_SERIAL_STREAM (object);

  g_clear_object (&self->user_end);
  g_clear_object (&self->port_end);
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
  tb_pipe_new (BUFFER_SIZE, &self->user_end, &self->port_end);
}

/* Opening. Each step leaves the cause of a failure for GetLastError(). */

static GError *
explain (const char *name, DWORD code)
{
  g_autofree char *cause = NULL;

  switch (code)
    {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
    case ERROR_INVALID_NAME:
    case ERROR_DEV_NOT_EXIST:
    case ERROR_DEVICE_NOT_CONNECTED:
      return g_error_new (
          G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
          _ ("There is no port %s. Plug in the cable, then look at the list of ports. "
             "In another USB socket, an adapter may get another COM number."),
          name);
    /* A port has no permissions: this is what a second program is told. */
    case ERROR_ACCESS_DENIED:
    case ERROR_SHARING_VIOLATION:
      return g_error_new (
          G_IO_ERROR, G_IO_ERROR_BUSY,
          _ ("%s is in use, and Windows lets only one program open a port. Close the "
             "other program or window, or unplug the adapter and plug it in again."),
          name);
    case ERROR_INVALID_FUNCTION:
    case ERROR_INVALID_HANDLE:
    case ERROR_NOT_SUPPORTED:
      return g_error_new (G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                          _ ("%s is not a serial port. Look at the list of ports."), name);
    default:
      cause = g_win32_error_message ((int) code);
      return g_error_new (G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                          _ ("Cannot open %s. %s Plug the cable in again, and check its driver in "
                             "Device Manager, under “Ports (COM & LPT)”."),
                          name, cause);
    }
}

static gboolean
open_device (TbSerialStream *self, const char *name)
{
  g_autofree char *device = tb_port_dup_device (name);

  /* libserialport adds the prefix that COM10 and above need. */
  return sp_get_port_by_name (device + strlen ("\\\\.\\"), &self->port) == SP_OK
         && sp_open (self->port, SP_MODE_READ_WRITE) == SP_OK
         && sp_get_port_handle (self->port, &self->handle) == SP_OK;
}

/* Windows keeps the wires as the last program left them, and some cables draw power from them. */
static gboolean
configure_port (struct sp_port *port, gboolean obey_cts)
{
  struct sp_port_config *config;
  enum sp_return result;

  if (sp_new_config (&config) != SP_OK)
    return FALSE;
  sp_set_config_bits (config, 8);
  sp_set_config_parity (config, SP_PARITY_NONE);
  sp_set_config_stopbits (config, 1);
  sp_set_config_xon_xoff (config, SP_XONXOFF_DISABLED);
  sp_set_config_rts (config, SP_RTS_ON);
  sp_set_config_dtr (config, SP_DTR_ON);
  sp_set_config_cts (config, obey_cts ? SP_CTS_FLOW_CONTROL : SP_CTS_IGNORE);
  sp_set_config_dsr (config, SP_DSR_IGNORE);
  result = sp_set_config (port, config);
  sp_free_config (config);
  return result == SP_OK;
}

/* An empty mask ends the wait for events that libserialport has begun, and that nothing here uses.
 */
static gboolean
take_over_handle (HANDLE handle)
{
  COMMTIMEOUTS timeouts = { .ReadTotalTimeoutConstant = READ_TIMEOUT_MS };

  return SetCommMask (handle, 0) && SetCommTimeouts (handle, &timeouts)
         && PurgeComm (handle, PURGE_RXCLEAR | PURGE_TXCLEAR);
}

GIOStream *
tb_serial_stream_open (const char *path, gboolean obey_cts, GError **error)
{
  g_autoptr (TbSerialStream) self = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  self = g_object_new (TB_TYPE_SERIAL_STREAM, NULL);
  if (open_device (self, path) && take_over_handle (self->handle)
      && configure_port (self->port, obey_cts))
    return G_IO_STREAM (g_steal_pointer (&self));
  g_propagate_error (error, explain (path, GetLastError ()));
  return NULL;
}

gboolean
tb_serial_stream_set_speed (TbSerialStream *self, guint speed)
{
  g_return_val_if_fail (TB_IS_SERIAL_STREAM (self), FALSE);

  return sp_set_baudrate (self->port, (int) speed) == SP_OK;
}
