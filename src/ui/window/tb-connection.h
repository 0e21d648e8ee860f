/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-reading.h"

/* The requests that need a radio, and what follows from its coming and going. */
#define TB_TYPE_CONNECTION (tb_connection_get_type ())
G_DECLARE_FINAL_TYPE (TbConnection, tb_connection, TB, CONNECTION, GObject)

TbConnection *tb_connection_new (TbWorkspace *space, TbReading *reading);

/* Each of these first asks for a port if no radio is connected. An empty window that connects also
 * reads. */
void tb_connection_connect (TbConnection *self);
void tb_connection_read (TbConnection *self);
void tb_connection_write (TbConnection *self);
void tb_connection_compare (TbConnection *self);
void tb_connection_restore (TbConnection *self, const char *path);
void tb_connection_name (TbConnection *self);
void tb_connection_diagnose (TbConnection *self);

/* After a write: waits for another radio, and writes the same to it. */
void tb_connection_write_next (TbConnection *self);

void tb_connection_try_demo (TbConnection *self, const TbRadioModel *model);
void tb_connection_tune (TbConnection *self, const TbPlace *place);
