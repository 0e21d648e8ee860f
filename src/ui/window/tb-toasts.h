/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-workspace.h"

#include <adwaita.h>

/* Shows a window's toasts, one at a time. It answers win.toast, which tb_toast() activates. */
#define TB_TYPE_TOASTS (tb_toasts_get_type ())
G_DECLARE_FINAL_TYPE (TbToasts, tb_toasts, TB, TOASTS, GObject)

/* @overlay must outlive it. */
TbToasts *tb_toasts_new (TbWorkspace *space, AdwToastOverlay *overlay);
