/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"

/* Asks for a port, and stays until the radio answers there. Emits ::connected once it has closed.
 */
#define TB_TYPE_CONNECT_DIALOG (tb_connect_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbConnectDialog, tb_connect_dialog, TB, CONNECT_DIALOG, AdwWindow)

/* Borrowed until it closes. */
TbConnectDialog *tb_connect_dialog_present (GtkWindow *parent, TbStation *station);
/* Lists the ports, as tb_port_list() does, and chooses one that is plugged in later. */
void tb_connect_dialog_watch_ports (TbConnectDialog *self, const char *class_folder);
