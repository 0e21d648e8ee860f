/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Waiting for the cable to be moved to another radio, of any model. */

#pragma once

#include "ui/window/tb-workspace.h"

typedef void (*TbNextRadioFunc) (gpointer object);

/* Disconnects, and runs @connected once the next radio is, unless the user gives up. It holds a
 * reference to @object. */
void tb_next_radio_await (TbWorkspace *space, TbNextRadioFunc connected, gpointer object);
