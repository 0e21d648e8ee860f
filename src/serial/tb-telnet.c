/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Telnet (RFC 854), as far as a serial server needs it. The byte FF starts a command, and is
 * doubled where it is data. A server that speaks telnet opens by negotiating, as in FF FB 03, "I
 * will suppress go-ahead". With any other opening, all bytes pass as they are. */

#include "serial/tb-telnet.h"

#include <errno.h>

enum
{
  SUBNEGOTIATION_END = 240,
  SUBNEGOTIATION = 250,
  WILL,
  WONT,
  DO,
  DONT,
  IAC,
};

enum
{
  OPTION_BINARY = 0,
  OPTION_SUPPRESS_GO_AHEAD = 3,
};

typedef enum
{
  STATE_OPENING,
  STATE_OPENING_COMMAND,
  STATE_NOT_TELNET,
  STATE_DATA,
  STATE_COMMAND,
  STATE_OPTION,
  STATE_SUBNEGOTIATION,
  STATE_SUBNEGOTIATION_COMMAND,
} State;

#define TB_TYPE_TELNET_INPUT (tb_telnet_input_get_type ())
G_DECLARE_FINAL_TYPE (TbTelnetInput, tb_telnet_input, TB, TELNET_INPUT, GInputStream)

struct _TbTelnetInput
{
  GInputStream parent_instance;
  GIOStream *connection;
  State state;
  guint8 verb;
  gboolean answered[2][G_MAXUINT8 + 1]; /* to WILL and to DO, by option */
};

#define TB_TYPE_TELNET_OUTPUT (tb_telnet_output_get_type ())
G_DECLARE_FINAL_TYPE (TbTelnetOutput, tb_telnet_output, TB, TELNET_OUTPUT, GOutputStream)

struct _TbTelnetOutput
{
  GOutputStream parent_instance;
  TbTelnetInput *input;
};

static void input_iface_init (GPollableInputStreamInterface *iface);
static void output_iface_init (GPollableOutputStreamInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (TbTelnetInput, tb_telnet_input, G_TYPE_INPUT_STREAM,
                               G_IMPLEMENT_INTERFACE (G_TYPE_POLLABLE_INPUT_STREAM,
                                                      input_iface_init))
G_DEFINE_FINAL_TYPE_WITH_CODE (TbTelnetOutput, tb_telnet_output, G_TYPE_OUTPUT_STREAM,
                               G_IMPLEMENT_INTERFACE (G_TYPE_POLLABLE_OUTPUT_STREAM,
                                                      output_iface_init))

static GPollableInputStream *
get_base_input (gpointer input)
{
  return G_POLLABLE_INPUT_STREAM (
      g_io_stream_get_input_stream (TB_TELNET_INPUT (input)->connection));
}

static GPollableOutputStream *
get_base_output (TbTelnetInput *input)
{
  return G_POLLABLE_OUTPUT_STREAM (g_io_stream_get_output_stream (input->connection));
}

/* Each request is answered only once, so that the two ends cannot answer each other for ever. */
static void
negotiate (TbTelnetInput *self, guint8 option)
{
  gboolean agreed = option == OPTION_BINARY || option == OPTION_SUPPRESS_GO_AHEAD;
  gboolean asked_of_us = self->verb == DO;
  guint8 yes = asked_of_us ? WILL : DO;
  guint8 no = asked_of_us ? WONT : DONT;
  guint8 reply[] = { IAC, agreed ? yes : no, option };

  if (self->verb == WONT || self->verb == DONT || self->answered[asked_of_us][option])
    return;
  self->answered[asked_of_us][option] = TRUE;
  g_pollable_output_stream_write_nonblocking (get_base_output (self), reply, sizeof reply, NULL,
                                              NULL);
}

static gboolean
is_negotiation (guint8 byte)
{
  return byte >= WILL && byte <= DONT;
}

/* TRUE if @byte is the serial port's. */
static gboolean
decode (TbTelnetInput *self, guint8 byte)
{
  switch (self->state)
    {
    case STATE_OPENING:
      self->state = byte == IAC ? STATE_OPENING_COMMAND : STATE_NOT_TELNET;
      return byte != IAC;
    case STATE_OPENING_COMMAND:
      self->verb = byte;
      self->state = is_negotiation (byte) ? STATE_OPTION : STATE_NOT_TELNET;
      return !is_negotiation (byte);
    case STATE_DATA:
      self->state = byte == IAC ? STATE_COMMAND : STATE_DATA;
      return byte != IAC;
    case STATE_COMMAND:
      self->verb = byte;
      if (is_negotiation (byte))
        self->state = STATE_OPTION;
      else
        self->state = byte == SUBNEGOTIATION ? STATE_SUBNEGOTIATION : STATE_DATA;
      return byte == IAC;
    case STATE_OPTION:
      negotiate (self, byte);
      self->state = STATE_DATA;
      return FALSE;
    case STATE_SUBNEGOTIATION:
      self->state = byte == IAC ? STATE_SUBNEGOTIATION_COMMAND : STATE_SUBNEGOTIATION;
      return FALSE;
    case STATE_SUBNEGOTIATION_COMMAND:
      self->state = byte == SUBNEGOTIATION_END ? STATE_DATA : STATE_SUBNEGOTIATION;
      return FALSE;
    default:
      return TRUE;
    }
}

static gssize
read_data (GInputStream *stream, void *buffer, gsize size, GCancellable *cancellable,
           GError **error)
{
  guint8 *bytes = buffer;
  gssize count = g_pollable_input_stream_read_nonblocking (get_base_input (stream), buffer, size,
                                                           cancellable, error);
  gssize kept = 0;

  if (count <= 0)
    return count;
  for (gssize i = 0; i < count; i++)
    if (decode (TB_TELNET_INPUT (stream), bytes[i]))
      bytes[kept++] = bytes[i];
  if (kept > 0)
    return kept;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK, g_strerror (EAGAIN));
  return -1;
}

static gboolean
close_connection (GInputStream *stream, GCancellable *cancellable, GError **error)
{
  return g_io_stream_close (TB_TELNET_INPUT (stream)->connection, cancellable, error);
}

static gboolean
is_readable (GPollableInputStream *stream)
{
  return g_pollable_input_stream_is_readable (get_base_input (stream));
}

static GSource *
create_input_source (GPollableInputStream *stream, GCancellable *cancellable)
{
  g_autoptr (GSource) base = g_pollable_input_stream_create_source (get_base_input (stream), NULL);

  return g_pollable_source_new_full (stream, base, cancellable);
}

static void
input_iface_init (GPollableInputStreamInterface *iface)
{
  iface->is_readable = is_readable;
  iface->create_source = create_input_source;
}

static void
tb_telnet_input_finalize (GObject *object)
{
  g_object_unref (TB_TELNET_INPUT (object)->connection);
  G_OBJECT_CLASS (tb_telnet_input_parent_class)->finalize (object);
}

static void
tb_telnet_input_class_init (TbTelnetInputClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_telnet_input_finalize;
  G_INPUT_STREAM_CLASS (klass)->read_fn = read_data;
  G_INPUT_STREAM_CLASS (klass)->close_fn = close_connection;
}

static void
tb_telnet_input_init (TbTelnetInput *self)
{
}

static gssize
write_data (GOutputStream *stream, const void *buffer, gsize size, GCancellable *cancellable,
            GError **error)
{
  TbTelnetInput *input = TB_TELNET_OUTPUT (stream)->input;
  gboolean is_telnet = input->state >= STATE_DATA;
  g_autoptr (GByteArray) escaped = g_byte_array_new ();
  const guint8 *bytes = buffer;
  gssize written;
  gssize taken = 0;

  for (gsize i = 0; i < size; i++)
    {
      g_byte_array_append (escaped, bytes + i, 1);
      if (is_telnet && bytes[i] == IAC)
        g_byte_array_append (escaped, bytes + i, 1);
    }
  written = g_pollable_output_stream_write_nonblocking (get_base_output (input), escaped->data,
                                                        escaped->len, cancellable, error);
  if (written < 0)
    return -1;
  for (; written > 0 && (gsize) taken < size; taken++)
    written -= is_telnet && bytes[taken] == IAC ? 2 : 1;
  return taken;
}

static gboolean
is_writable (GPollableOutputStream *stream)
{
  return g_pollable_output_stream_is_writable (get_base_output (TB_TELNET_OUTPUT (stream)->input));
}

static GSource *
create_output_source (GPollableOutputStream *stream, GCancellable *cancellable)
{
  g_autoptr (GSource) base = g_pollable_output_stream_create_source (
      get_base_output (TB_TELNET_OUTPUT (stream)->input), NULL);

  return g_pollable_source_new_full (stream, base, cancellable);
}

static void
output_iface_init (GPollableOutputStreamInterface *iface)
{
  iface->is_writable = is_writable;
  iface->create_source = create_output_source;
}

static void
tb_telnet_output_finalize (GObject *object)
{
  g_object_unref (TB_TELNET_OUTPUT (object)->input);
  G_OBJECT_CLASS (tb_telnet_output_parent_class)->finalize (object);
}

static void
tb_telnet_output_class_init (TbTelnetOutputClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_telnet_output_finalize;
  G_OUTPUT_STREAM_CLASS (klass)->write_fn = write_data;
}

static void
tb_telnet_output_init (TbTelnetOutput *self)
{
}

GIOStream *
tb_telnet_wrap (GIOStream *connection)
{
  g_autoptr (TbTelnetOutput) output = NULL;

  g_return_val_if_fail (G_IS_IO_STREAM (connection), NULL);

  output = g_object_new (TB_TYPE_TELNET_OUTPUT, NULL);
  output->input = g_object_new (TB_TYPE_TELNET_INPUT, NULL);
  output->input->connection = g_object_ref (connection);
  return g_simple_io_stream_new (G_INPUT_STREAM (output->input), G_OUTPUT_STREAM (output));
}
