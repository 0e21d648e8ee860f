/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-pipe.h"
#include "support/tb-test.h"

static gboolean
count_call (GObject *stream, gpointer calls)
{
  ++*(guint *) calls;
  return G_SOURCE_REMOVE;
}

/* Takes @source. */
static gboolean
fires (GSource *source)
{
  guint calls = 0;

  g_source_set_callback (source, G_SOURCE_FUNC (count_call), &calls, NULL);
  g_source_attach (source, NULL);
  g_main_context_iteration (NULL, FALSE);
  g_source_destroy (source);
  g_source_unref (source);
  return calls == 1;
}

static void
test_fills_and_drains (void)
{
  g_autoptr (GIOStream) writer = NULL;
  g_autoptr (GIOStream) reader = NULL;
  g_autoptr (GError) error = NULL;
  GPollableInputStream *input;
  GPollableOutputStream *output;
  char bytes[8] = "";

  tb_pipe_new (4, &writer, &reader);
  input = G_POLLABLE_INPUT_STREAM (g_io_stream_get_input_stream (reader));
  output = G_POLLABLE_OUTPUT_STREAM (g_io_stream_get_output_stream (writer));
  g_assert_false (fires (g_pollable_input_stream_create_source (input, NULL)));

  tb_test_write (writer, "ID\r", 3);
  tb_test_write (writer, "AI\r", 3);
  g_assert_cmpint (g_pollable_output_stream_write_nonblocking (output, "x", 1, NULL, &error), <, 0);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK);
  g_assert_false (fires (g_pollable_output_stream_create_source (output, NULL)));
  g_assert_true (fires (g_pollable_input_stream_create_source (input, NULL)));

  g_assert_cmpint (tb_test_read (reader, bytes, 4), ==, 4);
  g_assert_cmpstr (bytes, ==, "ID\rA");
  g_assert_true (fires (g_pollable_output_stream_create_source (output, NULL)));
}

static void
test_closing (void)
{
  g_autoptr (GIOStream) leaver = NULL;
  g_autoptr (GIOStream) stayer = NULL;
  g_autoptr (GError) error = NULL;
  char bytes[8];

  tb_pipe_new (4, &leaver, &stayer);
  tb_test_write (leaver, "N\r", 2);
  g_clear_object (&leaver);
  g_assert_cmpint (tb_test_read (stayer, bytes, sizeof bytes), ==, 2);
  g_assert_cmpint (tb_test_read (stayer, bytes, sizeof bytes), ==, 0);
  g_output_stream_write (g_io_stream_get_output_stream (stayer), "x", 1, NULL, &error);
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_BROKEN_PIPE);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/pipe/fills-and-drains", test_fills_and_drains);
  g_test_add_func ("/pipe/closing", test_closing);
  return g_test_run ();
}
