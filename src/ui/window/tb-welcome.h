/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* What a window shows until it has a codeplug: the ways to start, and the recent files. */
#define TB_TYPE_WELCOME (tb_welcome_get_type ())
G_DECLARE_FINAL_TYPE (TbWelcome, tb_welcome, TB, WELCOME, AdwBin)
