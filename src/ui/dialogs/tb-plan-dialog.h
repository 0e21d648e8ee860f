/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The plan of a write, in which the user chooses what is to be written.
 *
 * Signals: ::accepted, once it has closed, and ::read-again. */

#pragma once

#include "radio/tb-radio.h"
#include "radio/transfer/tb-plan.h"

#include <adwaita.h>

#define TB_TYPE_PLAN_DIALOG (tb_plan_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbPlanDialog, tb_plan_dialog, TB, PLAN_DIALOG, AdwWindow)

/* What the user has ticked and typed. It outlives one plan, and serves for the next radio. */
typedef struct
{
  TbSelection *selection;
  char *slots; /* as typed */
  gboolean keep_others;
} TbWriteChoices;

TbWriteChoices *tb_write_choices_new (void);
TbWriteChoices *tb_write_choices_ref (TbWriteChoices *self);
void tb_write_choices_unref (TbWriteChoices *self);

typedef struct
{
  TbRadio *radio;
  TbCodeplug *current;
  TbCodeplug *document;
  TbWriteChoices *choices; /* which the dialog changes */
  const char *title;
  const char *warning;    /* may be NULL */
  gboolean is_own_backup; /* whose call sign is then the owner's, whatever the radio has now */
  gboolean is_from_earlier_read;
} TbPlanRequest;

TbPlanDialog *tb_plan_dialog_new (GtkWindow *parent, const TbPlanRequest *request);
/* Of what is ticked now. Borrowed. */
TbPlan *tb_plan_dialog_get_plan (TbPlanDialog *self);
