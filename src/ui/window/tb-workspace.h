/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"
#include "ui/dialogs/tb-plan-dialog.h"

#include <gtk/gtk.h>

/* What the parts of a window work on. Only the window changes these members.
 *
 * It is counted, since a job of the radio may end after the window has gone. */
typedef struct
{
  GtkWindow *window; /* borrowed: a job that ends must look at @closing first */
  TbDocument *document;
  TbStation *station;
  TbRadio *radio; /* the station's */
  gboolean closing;

  /* Of the last write of the document; NULL before one. */
  TbWriteChoices *last_choices;
  TbPlan *last_plan;
} TbWorkspace;

TbWorkspace *tb_workspace_new (GtkWindow *window);
TbWorkspace *tb_workspace_ref (TbWorkspace *self);
void tb_workspace_unref (TbWorkspace *self);

void tb_workspace_note_write (TbWorkspace *self, TbWriteChoices *choices, TbPlan *plan);

/* Takes what is being typed, before something else uses the codeplug. */
void tb_workspace_finish_editing (TbWorkspace *self);
