/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-line-list.h"
#include "ui/panel/tb-side-view.h"

struct _TbSideView
{
  AdwBin parent_instance;

  TbPanel *panel;
  int side;
  TbDocument *document;
  const TbRadioModel *model;
  GSimpleActionGroup *actions;
  gboolean showing;

  GtkWidget *display;
  GtkLabel *side_name;
  GtkLabel *source;
  GtkWidget *control_tag;
  GtkWidget *ptt_tag;
  GtkLabel *frequency;
  GtkLabel *name;
  GtkLabel *activity;
  GtkLabel *details;
  GtkLevelBar *meter;
  GtkLabel *strength;

  GtkEditable *entry;
  GtkPopover *memories_popover;
  TbLineList *memories;
  GtkListBox *options;
  GMenu *bands;
  GtkRange *volume;
  GtkRange *squelch;
};

const TbSideState *tb_side_view_get_state (TbSideView *self);

void tb_side_view_bind_controls (GtkWidgetClass *widget_class);
void tb_side_view_init_controls (TbSideView *self);
void tb_side_view_show_controls (TbSideView *self);
