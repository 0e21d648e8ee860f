/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* The manual, which is built into the program. */
#define TB_TYPE_HELP (tb_help_get_type ())
G_DECLARE_FINAL_TYPE (TbHelp, tb_help, TB, HELP, AdwWindow)

void tb_help_present (GtkWindow *parent);
