/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-workspace.h"

#include "ui/common/tb-value-row.h"
#include "ui/table/tb-grid.h"

TbWorkspace *
tb_workspace_new (GtkWindow *window)
{
  TbWorkspace *self;

  g_return_val_if_fail (GTK_IS_WINDOW (window), NULL);

  self = g_rc_box_new0 (TbWorkspace);
  self->window = window;
  self->document = tb_document_new ();
  self->station = tb_station_new ();
  self->radio = tb_station_get_radio (self->station);
  return self;
}

TbWorkspace *
tb_workspace_ref (TbWorkspace *self)
{
  return g_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  TbWorkspace *self = data;

  g_object_unref (self->document);
  g_object_unref (self->station);
  g_clear_pointer (&self->last_choices, tb_write_choices_unref);
  g_clear_pointer (&self->last_plan, tb_plan_unref);
}

void
tb_workspace_unref (TbWorkspace *self)
{
  g_rc_box_release_full (self, clear);
}

void
tb_workspace_finish_editing (TbWorkspace *self)
{
  GtkWidget *focus;
  GtkWidget *grid;
  GtkWidget *row;

  g_return_if_fail (self != NULL);

  focus = gtk_window_get_focus (self->window);
  grid = focus != NULL ? gtk_widget_get_ancestor (focus, TB_TYPE_GRID) : NULL;
  row = focus != NULL ? gtk_widget_get_ancestor (focus, TB_TYPE_VALUE_ROW) : NULL;

  if (grid != NULL)
    tb_grid_finish_editing (TB_GRID (grid));
  if (row != NULL)
    tb_value_row_commit (TB_VALUE_ROW (row));
}

void
tb_workspace_note_write (TbWorkspace *self, TbWriteChoices *choices, TbPlan *plan)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (choices != NULL);
  g_return_if_fail (plan != NULL);

  g_clear_pointer (&self->last_choices, tb_write_choices_unref);
  g_clear_pointer (&self->last_plan, tb_plan_unref);
  self->last_choices = tb_write_choices_ref (choices);
  self->last_plan = tb_plan_ref (plan);
}
