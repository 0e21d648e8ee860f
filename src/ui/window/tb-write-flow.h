/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-workspace.h"

/* A write as the user meets it: the plan, its confirmations, and what came of it.
 *
 * The window's radio must be connected. @codeplug and @title are NULL for the window's own. */
void tb_write_flow_start (TbWorkspace *space, TbCodeplug *codeplug, const char *path,
                          const char *title);
/* Writes the window's codeplug with what was ticked the last time. */
void tb_write_flow_repeat (TbWorkspace *space);
