/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-format.h"
#include "radio/tb-log.h"
#include "ui/window/tb-pages.h"
#include "ui/window/tb-window.h"

/* What is to be done once a question has been settled. */
typedef void (*TbErrand) (TbWindow *self);

struct _TbWindow
{
  AdwApplicationWindow parent_instance;

  TbDocument *document;
  TbStation *station;
  TbRadio *radio;
  TbLog *log;
  TbStationState last_state;
  gboolean closing;

  AdwWindowTitle *heading;
  AdwToastOverlay *toasts;
  AdwToast *toast;
  GtkStack *stack;
  GtkWidget *welcome;
  TbPages *pages;
  AdwBin *status_bin;
  GMenu *recent_menu;
  GMenu *new_menu;
  GMenu *export_menu;
  GMenu *convert_menu;

  TbErrand after_saving;
  TbErrand after_connecting;

  /* A codeplug that waits for the open one to be saved or discarded */
  struct
  {
    TbCodeplug *codeplug;
    char *path;
    char *title;
    TbReport *report;
  } incoming;

  /* A backup that waits for a radio */
  TbCodeplug *restoring;
  const char *restoring_title;

  /* A read under way */
  TbCodeplug *reading;
  gboolean first_reading;
  gboolean reading_unwanted;
  guint preview_id;
};

void tb_window_init_actions (TbWindow *self);
void tb_window_update_actions (TbWindow *self);
/* Takes what is being typed, before something else uses the codeplug. */
void tb_window_finish_editing (TbWindow *self);

/* Files */
void tb_window_init_files (TbWindow *self);
void tb_window_clear_incoming (TbWindow *self);
/* Runs @errand once no unsaved work would be lost by it. */
void tb_window_guard (TbWindow *self, TbErrand errand);
void tb_window_new_codeplug (TbWindow *self, const TbModel *model);
void tb_window_choose_to_open (TbWindow *self, gboolean merge);
void tb_window_paste_list (TbWindow *self);
void tb_window_save (TbWindow *self, gboolean ask_where);
void tb_window_export (TbWindow *self, const TbFormat *format);
void tb_window_print (TbWindow *self);

/* The radio */
void tb_window_init_radio (TbWindow *self);
/* Runs @errand, which may be NULL, once a radio is connected. */
void tb_window_with_radio (TbWindow *self, TbErrand errand);
void tb_window_try_demo (TbWindow *self, const TbModel *model);
void tb_window_read (TbWindow *self);
void tb_window_cancel_read (TbWindow *self);
void tb_window_diagnose (TbWindow *self);
void tb_window_restore (TbWindow *self, const char *path);
