/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

/* Asking for a file. @path lasts only for the call. */
typedef void (*TbFileChosenFunc) (GtkWindow *window, const char *path, gconstpointer data);

/* @chosen is not called if the user cancels. */
void tb_choose_file_to_open (GtkWindow *window, const char *title, TbFileChosenFunc chosen,
                             gconstpointer data);
/* @extension takes the place of the one that @name has. It is added to a name typed without it,
 * except in a sandbox. */
void tb_choose_file_to_save (GtkWindow *window, const char *title, const char *name,
                             const char *extension, TbFileChosenFunc chosen, gconstpointer data);
/* The same, and then saves @bytes there and says how that went. */
void tb_choose_file_for_bytes (GtkWidget *widget, const char *title, const char *name,
                               const char *extension, GBytes *bytes);
