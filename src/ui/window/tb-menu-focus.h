/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

/* After a choice in a submenu, GTK 4.8 leaves the focus in the closed menu, where no key gets out.
 * This gives it back to what had it before any menu of @window, or else to the page of @stack. */
void tb_menu_focus_watch (GtkWindow *window, GtkStack *stack);
