/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The questions by which the user says which radio is on the cable. */

#pragma once

#include "ui/window/tb-workspace.h"

/* Runs once the answer has been acted on, even if it was "later", unless the window has closed. */
typedef void (*TbNamingDoneFunc) (gpointer object);

/* Both hold a reference to @object. */
void tb_naming_ask_name (TbWorkspace *space, TbNamingDoneFunc done, gpointer object);
/* The radio must have a lookalike. */
void tb_naming_ask_which (TbWorkspace *space, TbNamingDoneFunc done, gpointer object);
