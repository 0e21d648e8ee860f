/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-connection.h"
#include "ui/window/tb-export.h"
#include "ui/window/tb-files.h"
#include "ui/window/tb-pages.h"

/* Those that the actions hand their work to. */
typedef struct
{
  TbPages *pages;
  TbFiles *files;
  TbExport *exporter;
  TbReading *reading;
  TbConnection *connection;
} TbWindowParts;

/* The win.* actions, and when each is possible. */
#define TB_TYPE_WINDOW_ACTIONS (tb_window_actions_get_type ())
G_DECLARE_FINAL_TYPE (TbWindowActions, tb_window_actions, TB, WINDOW_ACTIONS, GObject)

/* Adds them to the window. What @parts points to must outlive it. */
TbWindowActions *tb_window_actions_new (TbWorkspace *space, const TbWindowParts *parts);
