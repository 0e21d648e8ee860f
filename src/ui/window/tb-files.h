/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-workspace.h"

typedef void (*TbRequestFunc) (gpointer data);

/* Opens and saves a window's codeplug, and guards its unsaved work. */
#define TB_TYPE_FILES (tb_files_get_type ())
G_DECLARE_FINAL_TYPE (TbFiles, tb_files, TB, FILES, GObject)

TbFiles *tb_files_new (TbWorkspace *space);

/* Runs @request once no unsaved work would be lost by it, or never if the user cancels. */
void tb_files_offer_to_save (TbFiles *self, TbRequestFunc request, gpointer data);
void tb_files_save (TbFiles *self, gboolean ask_where);

void tb_files_new_codeplug (TbFiles *self, const TbRadioModel *model);
/* With @merge, these offer first to add the file's channels to those in the window. */
void tb_files_open (TbFiles *self, GFile *file, gboolean merge);
void tb_files_choose_to_open (TbFiles *self, gboolean merge);
void tb_files_paste_list (TbFiles *self);
