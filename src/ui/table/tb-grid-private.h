/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-first-rows.h"
#include "ui/table/tb-cell-editor.h"
#include "ui/table/tb-cell.h"
#include "ui/table/tb-grid.h"

/* What the release of a mouse button will do. */
typedef enum
{
  TB_PRESS_NONE,
  TB_PRESS_PLAIN,
  TB_PRESS_AGAIN, /* on the cursor's cell */
  TB_PRESS_TICK,
  TB_PRESS_DRAG,
  TB_PRESS_MENU,
} TbPress;
struct _TbGrid
{
  AdwBin parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  const TbModel *model;

  GtkColumnView *view;
  GtkOverlay *overlay;
  GtkScrolledWindow *scroller;
  GtkEditable *search;
  GtkToggleButton *hide_empty;

  GtkLabel *status_label;
  GtkLabel *fill_label;
  GtkButton *fix_button;
  GMenu *columns_menu;
  GMenu *presets_menu;
  GMenuModel *rows_menu;
  GtkWidget *popover;
  GSimpleActionGroup *actions;

  GtkSelectionModel *selection;
  GArray *order; /* the slot of each row */
  TbFirstRows *shown;
  gint64 first_frame;
  GtkFilter *filter;
  GtkSorter *sorter;
  gboolean changing; /* the rows are following the codeplug, not the user's view of it */
  TbColumn compared; /* the column that last told two rows apart */
  GtkColumnViewColumn *columns[TB_N_COLUMNS]; /* NULL for those not shown */
  GHashTable *cells;                          /* those that are bound */

  /* The cursor, which is trusted over GTK's focus */
  guint slot;
  TbColumn column;
  guint anchor; /* the slot where a range starts */

  const TbProblem *problem; /* the one that the status line shows */

  TbCellEditor *editor;
  gboolean editor_upwards;
  char *editor_text; /* as it was at first */
  TbChannel *editor_channel;
  gboolean edits_all;

  TbPress press;
  GtkWidget *drop_row;
  guint drop_slot;
};

#define TB_GRID_PLACE(self) TB_SLOT ((self)->spec, (self)->slot)

/* Rows are counted as the user sees them. */
guint tb_grid_count_rows (TbGrid *self);
guint tb_grid_get_slot_at (TbGrid *self, guint row);
/* GTK_INVALID_LIST_POSITION for a slot that is hidden. */
guint tb_grid_find_row (TbGrid *self, guint slot);
/* Whether the rows are in the order of their slots, and no channel is hidden. */
gboolean tb_grid_is_in_order (TbGrid *self);
/* Of guint, from top to bottom. */
GArray *tb_grid_dup_selection (TbGrid *self);
void tb_grid_select (TbGrid *self, GArray *slots);
/* Sorts and filters again, keeping the same slots selected. */
void tb_grid_update_rows (TbGrid *self);
void tb_grid_update_status (TbGrid *self);

typedef enum
{
  TB_SELECT_ONLY,
  TB_SELECT_RANGE,
  TB_SELECT_TOGGLE,
  TB_SELECT_KEEP,
} TbSelect;

void tb_grid_move_cursor (TbGrid *self, guint row, TbColumn column, TbSelect select);
void tb_grid_move_by (TbGrid *self, int rows, int columns, TbSelect select);
TbCell *tb_grid_get_cursor_cell (TbGrid *self);
void tb_grid_mark_cursor (TbGrid *self);
void tb_grid_tab (TbGrid *self, int direction);
void tb_grid_show_menu (TbGrid *self);
/* To the cursor, once the menu that is closing has done its work. */
void tb_grid_return_focus (TbGrid *self);

typedef enum
{
  TB_EDIT_CELL, /* a flag is toggled, and the slot opens the channel's dialog */
  TB_EDIT_TYPED,
  TB_EDIT_ALL,
} TbEdit;
void tb_grid_start_editing (TbGrid *self, TbEdit how);
void tb_grid_cancel_editing (TbGrid *self);
gboolean tb_grid_set_cell (TbGrid *self, const char *text, gboolean all, GError **error);
gboolean tb_grid_place_editor (TbGrid *self, GtkWidget *editor, GdkRectangle *allocation);
void tb_grid_move_selection_to (TbGrid *self, guint slot);

void tb_grid_init_columns (TbGrid *self);
void tb_grid_init_input (TbGrid *self);
void tb_grid_init_pointer (TbGrid *self);
void tb_grid_init_actions (TbGrid *self);
void tb_grid_update_actions (TbGrid *self);
void tb_grid_copy (TbGrid *self);
void tb_grid_paste (TbGrid *self);
