/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The clipboard's text, or its HTML where that holds a table of channels. */

#pragma once

#include <gtk/gtk.h>

void tb_paste_read_async (GdkClipboard *clipboard, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer data);
char *tb_paste_read_finish (GdkClipboard *clipboard, GAsyncResult *result, GError **error);
