/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What can be done to the selected rows. */

#include "ui/table/tb-grid-private.h"

#include "model/edit/tb-edit.h"
#include "model/edit/tb-presets.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-place-dialog.h"

#include <glib/gi18n.h>

/* An operation changes a draft's bank, and leaves in @slots what is to be selected. */
typedef gboolean (*Operation) (TbGrid *self, TbBank *bank, GArray *slots, int argument,
                               GError **error);

static void
operate (TbGrid *self, Operation operation, int argument)
{
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autoptr (GArray) slots = tb_grid_dup_selection (self);
  g_autoptr (GError) error = NULL;
  guint before = tb_bank_count (self->bank);
  guint cursor = 0;

  for (guint i = 0; i < slots->len; i++)
    if (g_array_index (slots, guint, i) == self->slot)
      cursor = i;
  if (!operation (self, tb_codeplug_get_bank (draft, self->spec), slots, argument, &error))
    {
      if (error != NULL)
        tb_toast (self, error->message);
      return;
    }
  tb_document_commit (self->document, draft);
  tb_grid_select (self, slots);
  if (cursor < slots->len)
    {
      self->anchor = g_array_index (slots, guint, 0);
      tb_grid_move_cursor (self, tb_grid_find_row (self, g_array_index (slots, guint, cursor)),
                           self->column, TB_SELECT_KEEP);
    }
  if (tb_bank_count (self->bank) < before)
    {
      guint count = before - tb_bank_count (self->bank);
      g_autofree char *text =
          g_strdup_printf (ngettext ("Removed %u channel", "Removed %u channels", count), count);

      tb_toast_with_undo (self, text);
    }
}

static gboolean
delete_rows (TbGrid *self, TbBank *bank, GArray *slots, int close_up, GError **error)
{
  (close_up ? tb_edit_delete_and_close : tb_edit_delete) (bank, slots);
  g_array_set_size (slots, close_up ? 1 : slots->len);
  return TRUE;
}

static gboolean
cut_rows (TbGrid *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  tb_grid_copy (self);
  return delete_rows (self, bank, slots, FALSE, error);
}

static gboolean
insert_rows (TbGrid *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  gtk_toggle_button_set_active (self->hide_empty, FALSE);
  return tb_edit_insert (bank, g_array_index (slots, guint, 0), slots->len, error);
}

static gboolean
nudge_rows (TbGrid *self, TbBank *bank, GArray *slots, int down, GError **error)
{
  return tb_edit_nudge (bank, slots, down);
}

static gboolean
move_rows (TbGrid *self, TbBank *bank, GArray *slots, int target, GError **error)
{
  tb_edit_move_to (bank, slots, (guint) target);
  return TRUE;
}

static gboolean
sort_rows (TbGrid *self, TbBank *bank, GArray *slots, int descending, GError **error)
{
  tb_edit_sort (bank, slots->len > 1 ? slots : NULL, tb_column_get_sort_field (self->column),
                descending);
  return TRUE;
}

static gboolean
remove_gaps (TbGrid *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  tb_edit_remove_gaps (bank);
  return TRUE;
}

void
tb_grid_move_selection_to (TbGrid *self, guint slot)
{
  operate (self, move_rows, (int) slot);
}

static void
set_all (TbGrid *self)
{
  tb_grid_start_editing (self, TB_EDIT_ALL);
}

static void
show_details (TbGrid *self)
{
  tb_place_dialog_present (GTK_WIDGET (self), self->document, TB_GRID_PLACE (self));
}

static void
tune (TbGrid *self)
{
  TbPlace place = TB_GRID_PLACE (self);

  g_signal_emit_by_name (self, "tune", &place);
}

static void
fix (TbGrid *self)
{
  tb_document_fix (self->document, self->problem);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
find (TbGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
}

static void
select_all (TbGrid *self)
{
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint slot = 0; slot < MAX (tb_bank_get_end (self->bank), 1); slot++)
    g_array_append_val (slots, slot);
  tb_grid_select (self, slots);
}

static void
unsort (TbGrid *self)
{
  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
}

static gboolean
return_focus (gpointer data)
{
  TbGrid *self = data;

  if (self->selection != NULL && self->editor == NULL && gtk_widget_get_mapped (data))
    gtk_widget_grab_focus (data);
  return G_SOURCE_REMOVE;
}

void
tb_grid_return_focus (TbGrid *self)
{
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, return_focus, g_object_ref (self), g_object_unref);
}

typedef enum
{
  ROWS = 1 << 0, /* some are selected */
  EDITABLE = 1 << 1,
  IN_ORDER = 1 << 2, /* it moves other rows too, so they must all be in view */
  SORTABLE = 1 << 3,
  CHANNEL = 1 << 4,
  FIX = 1 << 5,
} Needs;

typedef struct
{
  const char *name;
  const char *keys;
  Needs needs;
  void (*run) (TbGrid *self);
  Operation operation;
  int argument;
} Command;

/* clang-format off */
static const Command commands[] = {
  { "copy",            "<Control>c",       ROWS,                       tb_grid_copy },
  { "cut",             "<Control>x",       ROWS | EDITABLE,            NULL, cut_rows },
  { "paste",           "<Control>v",       ROWS | EDITABLE,            tb_grid_paste },
  { "delete",          "Delete|KP_Delete", ROWS | EDITABLE,            NULL, delete_rows, FALSE },
  { "close-up",        "<Shift>Delete",    ROWS | EDITABLE | IN_ORDER, NULL, delete_rows, TRUE },
  { "insert",          "Insert",           ROWS | EDITABLE | IN_ORDER, NULL, insert_rows },
  { "move-up",         "<Alt>Up",          ROWS | EDITABLE | IN_ORDER, NULL, nudge_rows, FALSE },
  { "move-down",       "<Alt>Down",        ROWS | EDITABLE | IN_ORDER, NULL, nudge_rows, TRUE },
  { "sort",            NULL,               EDITABLE | SORTABLE,        NULL, sort_rows, FALSE },
  { "sort-descending", NULL,               EDITABLE | SORTABLE,        NULL, sort_rows, TRUE },
  { "remove-gaps",     NULL,               EDITABLE | IN_ORDER,        NULL, remove_gaps },
  { "set-all",         "<Control>Return",  ROWS | EDITABLE,            set_all },
  { "details",         "<Alt>Return",      ROWS | EDITABLE,            show_details },
  { "tune",            "<Control>t",       CHANNEL,                    tune },
  { "fix",             "F8",               EDITABLE | FIX,             fix },
  { "select-all",      "<Control>a",       0,                          select_all },
  { "find",            "<Control>f",       0,                          find },
  { "unsort",          NULL,               0,                          unsort },
  { "menu",            "Menu|<Shift>F10",  0,                          tb_grid_show_menu },
};

/* clang-format on */

static void
on_activate (GAction *action, GVariant *parameter, TbGrid *self)
{
  const Command *command = commands;

  while (!g_str_equal (command->name, g_action_get_name (action)))
    command++;
  tb_grid_finish_editing (self);
  if (command->run != NULL)
    command->run (self);
  else
    operate (self, command->operation, command->argument);
}

void
tb_grid_update_actions (TbGrid *self)
{
  g_autoptr (GtkBitset) selected = gtk_selection_model_get_selection (self->selection);
  gboolean is_numbered = self->spec->labels == NULL && self->spec->kind != TB_BANK_VFO;
  gboolean in_order = tb_grid_is_in_order (self);
  Needs met = 0;

  met |= !gtk_bitset_is_empty (selected) ? ROWS : 0;
  met |= tb_document_is_editable (self->document) ? EDITABLE : 0;
  met |= is_numbered && in_order ? IN_ORDER : 0;
  met |= is_numbered && (in_order || gtk_bitset_get_size (selected) > 1) ? SORTABLE : 0;
  met |= tb_bank_get (self->bank, self->slot) != NULL ? CHANNEL : 0;
  met |= gtk_widget_get_visible (GTK_WIDGET (self->fix_button)) ? FIX : 0;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    tb_enable_action (self->actions, commands[i].name, (commands[i].needs & ~met) == 0);
}

static void
add_presets (TbGrid *self)
{
  for (guint i = 0; i < tb_presets_count (); i++)
    {
      g_autofree char *action = g_strdup_printf ("win.add-preset(uint32 %u)", i);
      g_autofree char *title = g_strdup_printf (
          tb_preset_is_listen_only (i) ? _ ("%s (listening only)") : "%s", tb_preset_get_title (i));

      g_menu_append (self->presets_menu, title, action);
    }
}

void
tb_grid_init_actions (TbGrid *self)
{
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  self->actions = g_simple_action_group_new ();
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (command->name, NULL);
      g_autofree char *name = g_strconcat ("grid.", command->name, NULL);

      g_signal_connect (action, "activate", G_CALLBACK (on_activate), self);
      g_action_map_add_action (G_ACTION_MAP (self->actions), G_ACTION (action));
      if (command->keys != NULL)
        gtk_shortcut_controller_add_shortcut (
            GTK_SHORTCUT_CONTROLLER (shortcuts),
            gtk_shortcut_new (gtk_shortcut_trigger_parse_string (command->keys),
                              gtk_named_action_new (name)));
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", G_ACTION_GROUP (self->actions));
  gtk_event_controller_set_propagation_phase (shortcuts, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (self->scroller), shortcuts);
  add_presets (self);
}
