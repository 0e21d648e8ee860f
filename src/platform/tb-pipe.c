/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-pipe.h"

#include <errno.h>
#include <string.h>

/* One direction. Its output owns nothing but a reference to it. */
#define TB_TYPE_PIPE_INPUT (tb_pipe_input_get_type ())
G_DECLARE_FINAL_TYPE (TbPipeInput, tb_pipe_input, TB, PIPE_INPUT, GInputStream)

struct _TbPipeInput
{
  GInputStream parent_instance;
  GByteArray *unread;
  gsize capacity;
  gboolean has_ended;
};

#define TB_TYPE_PIPE_OUTPUT (tb_pipe_output_get_type ())
G_DECLARE_FINAL_TYPE (TbPipeOutput, tb_pipe_output, TB, PIPE_OUTPUT, GOutputStream)

struct _TbPipeOutput
{
  GOutputStream parent_instance;
  TbPipeInput *input;
};

static void pollable_input_init (GPollableInputStreamInterface *iface);
static void pollable_output_init (GPollableOutputStreamInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (TbPipeInput, tb_pipe_input, G_TYPE_INPUT_STREAM,
                               G_IMPLEMENT_INTERFACE (G_TYPE_POLLABLE_INPUT_STREAM,
                                                      pollable_input_init))
G_DEFINE_FINAL_TYPE_WITH_CODE (TbPipeOutput, tb_pipe_output, G_TYPE_OUTPUT_STREAM,
                               G_IMPLEMENT_INTERFACE (G_TYPE_POLLABLE_OUTPUT_STREAM,
                                                      pollable_output_init))

/* With one thread, nothing changes while the main loop sleeps, so there is nothing to poll. */

typedef struct
{
  GSource source;
  gpointer stream; /* which the parent source keeps alive */
} Watch;

static gboolean
prepare_watch (GSource *source, int *timeout)
{
  gpointer stream = ((Watch *) source)->stream;

  return G_IS_POLLABLE_INPUT_STREAM (stream) ? g_pollable_input_stream_is_readable (stream)
                                             : g_pollable_output_stream_is_writable (stream);
}

static gboolean
dispatch_watch (GSource *source, GSourceFunc callback, gpointer data)
{
  return G_SOURCE_CONTINUE;
}

static GSource *
create_source (gpointer stream, GCancellable *cancellable)
{
  static GSourceFuncs funcs = { .prepare = prepare_watch, .dispatch = dispatch_watch };
  g_autoptr (GSource) watch = g_source_new (&funcs, sizeof (Watch));
  GSource *source = g_pollable_source_new_full (stream, NULL, cancellable);

  ((Watch *) watch)->stream = stream;
  g_source_add_child_source (source, watch);
  return source;
}

static gssize
fail (int code, GError **error)
{
  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (code), g_strerror (code));
  return -1;
}

/* Reading */

static gboolean
is_readable (GPollableInputStream *stream)
{
  return TB_PIPE_INPUT (stream)->unread->len > 0 || TB_PIPE_INPUT (stream)->has_ended;
}

static gssize
read_bytes (GInputStream *stream, void *buffer, gsize size, GCancellable *cancellable,
            GError **error)
{
  GByteArray *unread = TB_PIPE_INPUT (stream)->unread;
  guint count = (guint) MIN (size, unread->len);

  if (count == 0)
    return TB_PIPE_INPUT (stream)->has_ended ? 0 : fail (EAGAIN, error);
  memcpy (buffer, unread->data, count);
  g_byte_array_remove_range (unread, 0, count);
  return count;
}

static gboolean
close_input (GInputStream *stream, GCancellable *cancellable, GError **error)
{
  TB_PIPE_INPUT (stream)->has_ended = TRUE;
  return TRUE;
}

static GSource *
create_input_source (GPollableInputStream *stream, GCancellable *cancellable)
{
  return create_source (stream, cancellable);
}

static void
pollable_input_init (GPollableInputStreamInterface *iface)
{
  iface->is_readable = is_readable;
  iface->create_source = create_input_source;
}

static void
tb_pipe_input_finalize (GObject *object)
{
  g_byte_array_unref (TB_PIPE_INPUT (object)->unread);
  G_OBJECT_CLASS (tb_pipe_input_parent_class)->finalize (object);
}

static void
tb_pipe_input_class_init (TbPipeInputClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_pipe_input_finalize;
  G_INPUT_STREAM_CLASS (klass)->read_fn = read_bytes;
  G_INPUT_STREAM_CLASS (klass)->close_fn = close_input;
}

static void
tb_pipe_input_init (TbPipeInput *self)
{
  self->unread = g_byte_array_new ();
}

/* Writing */

static gboolean
is_writable (GPollableOutputStream *stream)
{
  const TbPipeInput *input = TB_PIPE_OUTPUT (stream)->input;

  return input->unread->len < input->capacity || input->has_ended;
}

static gssize
write_bytes (GOutputStream *stream, const void *buffer, gsize size, GCancellable *cancellable,
             GError **error)
{
  TbPipeInput *input = TB_PIPE_OUTPUT (stream)->input;

  if (input->has_ended)
    return fail (EPIPE, error);
  if (input->unread->len >= input->capacity)
    return fail (EAGAIN, error);
  g_byte_array_append (input->unread, buffer, (guint) size);
  return (gssize) size;
}

static gboolean
close_output (GOutputStream *stream, GCancellable *cancellable, GError **error)
{
  TB_PIPE_OUTPUT (stream)->input->has_ended = TRUE;
  return TRUE;
}

static GSource *
create_output_source (GPollableOutputStream *stream, GCancellable *cancellable)
{
  return create_source (stream, cancellable);
}

static void
pollable_output_init (GPollableOutputStreamInterface *iface)
{
  iface->is_writable = is_writable;
  iface->create_source = create_output_source;
}

static void
tb_pipe_output_finalize (GObject *object)
{
  g_object_unref (TB_PIPE_OUTPUT (object)->input);
  G_OBJECT_CLASS (tb_pipe_output_parent_class)->finalize (object);
}

static void
tb_pipe_output_class_init (TbPipeOutputClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_pipe_output_finalize;
  G_OUTPUT_STREAM_CLASS (klass)->write_fn = write_bytes;
  G_OUTPUT_STREAM_CLASS (klass)->close_fn = close_output;
}

static void
tb_pipe_output_init (TbPipeOutput *self)
{
}

static GIOStream *
join (TbPipeInput *incoming, TbPipeInput *outgoing)
{
  g_autoptr (TbPipeOutput) output = g_object_new (TB_TYPE_PIPE_OUTPUT, NULL);

  output->input = g_object_ref (outgoing);
  return g_simple_io_stream_new (G_INPUT_STREAM (incoming), G_OUTPUT_STREAM (output));
}

void
tb_pipe_new (gsize capacity, GIOStream **one_end, GIOStream **other_end)
{
  g_autoptr (TbPipeInput) there = NULL;
  g_autoptr (TbPipeInput) back = NULL;

  g_return_if_fail (capacity > 0 && one_end != NULL && other_end != NULL);

  there = g_object_new (TB_TYPE_PIPE_INPUT, NULL);
  back = g_object_new (TB_TYPE_PIPE_INPUT, NULL);
  there->capacity = back->capacity = capacity;
  *one_end = join (back, there);
  *other_end = join (there, back);
}
