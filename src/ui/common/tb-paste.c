/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-paste.h"

#include "formats/lists/tb-clipboard.h"
#include "formats/tb-text.h"

#define HTML "text/html"
#define BLOCK_SIZE 65536

static void
on_text (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  GByteArray *received = g_task_get_task_data (task);
  g_autoptr (GBytes) html = g_bytes_new_static (received->data, received->len);

  g_task_return_pointer (task, tb_clipboard_choose (text != NULL ? text : "", html), g_free);
}

static void
read_text (GTask *task)
{
  gdk_clipboard_read_text_async (g_task_get_source_object (task), g_task_get_cancellable (task),
                                 on_text, task);
}

static void
on_block (GObject *stream, GAsyncResult *result, gpointer task)
{
  g_autoptr (GBytes) block =
      g_input_stream_read_bytes_finish (G_INPUT_STREAM (stream), result, NULL);
  GByteArray *html = g_task_get_task_data (task);
  gsize size = block != NULL ? g_bytes_get_size (block) : 0;

  /* Half a table is worse than its text. */
  if (block == NULL || html->len + size > TB_MAX_FILE_SIZE)
    g_byte_array_set_size (html, 0);
  else if (size > 0)
    {
      g_byte_array_append (html, g_bytes_get_data (block, NULL), (guint) size);
      g_input_stream_read_bytes_async (G_INPUT_STREAM (stream), BLOCK_SIZE, G_PRIORITY_DEFAULT,
                                       g_task_get_cancellable (task), on_block, task);
      return;
    }
  read_text (task);
}

static void
on_html (GObject *clipboard, GAsyncResult *result, gpointer task)
{
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, NULL, NULL);

  if (stream != NULL)
    g_input_stream_read_bytes_async (stream, BLOCK_SIZE, G_PRIORITY_DEFAULT,
                                     g_task_get_cancellable (task), on_block, task);
  else
    read_text (task);
}

void
tb_paste_read_async (GdkClipboard *clipboard, GCancellable *cancellable,
                     GAsyncReadyCallback callback, gpointer data)
{
  GTask *task;

  g_return_if_fail (GDK_IS_CLIPBOARD (clipboard));

  task = g_task_new (clipboard, cancellable, callback, data);
  g_task_set_task_data (task, g_byte_array_new (), (GDestroyNotify) g_byte_array_unref);
  if (gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), HTML))
    gdk_clipboard_read_async (clipboard, (const char *[]){ HTML, NULL }, G_PRIORITY_DEFAULT,
                              cancellable, on_html, task);
  else
    read_text (task);
}

char *
tb_paste_read_finish (GdkClipboard *clipboard, GAsyncResult *result, GError **error)
{
  g_return_val_if_fail (g_task_is_valid (result, clipboard), NULL);

  return g_task_propagate_pointer (G_TASK (result), error);
}
