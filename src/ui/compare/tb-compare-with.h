/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Fetching what the open codeplug is to be compared with. */

#pragma once

#include "ui/window/tb-workspace.h"

/* Asks whether that is a file, a backup or the radio. */
void tb_compare_with_chosen (TbWorkspace *space);
/* A file of any format and model, or a backup. */
void tb_compare_with_file (TbWorkspace *space, const char *path);
/* The radio must be connected. It is read afresh. */
void tb_compare_with_radio (TbWorkspace *space);
