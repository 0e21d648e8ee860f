/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-actions.h"

#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-paste.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-place-dialog.h"
#include "ui/table/tb-grid-clipboard.h"

#include <glib/gi18n.h>

/* An operation changes a draft's bank, and leaves in @slots what is to be selected. */
typedef gboolean (*Operation) (TbGridActions *self, TbBank *bank, GArray *slots, int argument,
                               GError **error);

struct _TbGridActions
{
  GObject parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  TbGridRows *rows;
  TbGridCursor *cursor;
  TbGridEditor *editor;
  GtkWidget *widget;
  GActionMap *map;

  gboolean fixable;
  GCancellable *pasting;
};

G_DEFINE_FINAL_TYPE (TbGridActions, tb_grid_actions, G_TYPE_OBJECT)

static guint requested_signal;

static void
copy (TbGridActions *self)
{
  tb_grid_copy_rows (self->widget, self->document, self->spec, self->rows);
}

static gboolean
is_one_value (const char *value)
{
  return strpbrk (value, "\t\r\n") == NULL;
}

static void
on_text (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  TbGridActions *self = data;
  g_autoptr (GError) failure = NULL;
  g_autofree char *text = tb_paste_read_finish (GDK_CLIPBOARD (clipboard), result, &failure);
  g_autofree char *value = g_strchomp (g_strdup (text != NULL ? text : ""));
  g_autoptr (GError) error = NULL;
  gboolean is_too_late = g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_CANCELLED)
                         || gtk_widget_get_root (self->widget) == NULL
                         || !tb_document_is_editable (self->document);

  /* Cancelled means that @self is gone. */
  if (is_too_late)
    return;
  if (*value == '\0')
    tb_toast (self->widget, _ ("There are no channels in the clipboard."));
  else if (is_one_value (value) && tb_grid_cursor_get_column (self->cursor) != TB_COLUMN_SLOT)
    tb_grid_editor_set_cell (self->editor, value, FALSE, &error);
  else
    tb_grid_paste_rows (self->widget, self->document, self->spec, self->rows, text, &error);
  if (error != NULL)
    tb_alert (self->widget, _ ("Cannot Paste"), error->message);
}

static void
paste (TbGridActions *self)
{
  tb_paste_read_async (gtk_widget_get_clipboard (self->widget), self->pasting, on_text, self);
}

static void
operate (TbGridActions *self, Operation operation, int argument)
{
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autoptr (GArray) slots = tb_grid_rows_dup_selected (self->rows);
  g_autoptr (GError) error = NULL;
  guint before = tb_bank_count (self->bank);
  guint cursor = 0;

  for (guint i = 0; i < slots->len; i++)
    if (g_array_index (slots, guint, i) == tb_grid_cursor_get_place (self->cursor).slot)
      cursor = i;
  if (!operation (self, tb_codeplug_get_bank (draft, self->spec), slots, argument, &error))
    {
      if (error != NULL)
        tb_toast (self->widget, error->message);
      return;
    }
  tb_document_commit (self->document, draft);
  tb_grid_rows_select (self->rows, slots);
  if (cursor < slots->len)
    {
      tb_grid_cursor_set_anchor (self->cursor, g_array_index (slots, guint, 0));
      tb_grid_cursor_move_to (self->cursor,
                              tb_grid_rows_find (self->rows, g_array_index (slots, guint, cursor)),
                              tb_grid_cursor_get_column (self->cursor), TB_SELECT_KEEP);
    }
  if (tb_bank_count (self->bank) < before)
    {
      guint count = before - tb_bank_count (self->bank);
      g_autofree char *text =
          g_strdup_printf (ngettext ("Removed %u channel", "Removed %u channels", count), count);

      tb_toast_with_undo (self->widget, text);
    }
}

static gboolean
delete_rows (TbGridActions *self, TbBank *bank, GArray *slots, int close_up, GError **error)
{
  (close_up ? tb_edit_delete_and_close : tb_edit_delete) (bank, slots);
  g_array_set_size (slots, close_up ? 1 : slots->len);
  return TRUE;
}

static gboolean
cut_rows (TbGridActions *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  copy (self);
  return delete_rows (self, bank, slots, FALSE, error);
}

static gboolean
insert_rows (TbGridActions *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  tb_grid_rows_show_empty (self->rows);
  return tb_edit_insert (bank, g_array_index (slots, guint, 0), slots->len, error);
}

static gboolean
nudge_rows (TbGridActions *self, TbBank *bank, GArray *slots, int down, GError **error)
{
  return tb_edit_nudge (bank, slots, down);
}

static gboolean
move_rows (TbGridActions *self, TbBank *bank, GArray *slots, int target, GError **error)
{
  tb_edit_move_to (bank, slots, (guint) target);
  return TRUE;
}

static gboolean
sort_rows (TbGridActions *self, TbBank *bank, GArray *slots, int descending, GError **error)
{
  tb_edit_sort (bank, slots->len > 1 ? slots : NULL,
                tb_column_get_sort_field (tb_grid_cursor_get_column (self->cursor)), descending);
  return TRUE;
}

static gboolean
remove_gaps (TbGridActions *self, TbBank *bank, GArray *slots, int unused, GError **error)
{
  tb_edit_remove_gaps (bank);
  return TRUE;
}

void
tb_grid_actions_move_rows_to (TbGridActions *self, guint slot)
{
  g_return_if_fail (self != NULL);

  operate (self, move_rows, (int) slot);
}

static void
set_all (TbGridActions *self)
{
  tb_grid_editor_start (self->editor, TB_EDIT_ALL);
}

static void
show_details (TbGridActions *self)
{
  tb_place_dialog_present (self->widget, self->document, tb_grid_cursor_get_place (self->cursor));
}

static void
select_all (TbGridActions *self)
{
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint slot = 0; slot < MAX (tb_bank_get_end (self->bank), 1); slot++)
    g_array_append_val (slots, slot);
  tb_grid_rows_select (self->rows, slots);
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

/* One with nothing to run and no operation is passed on as ::requested. */
typedef struct
{
  const char *name;
  const char *keys;
  Needs needs;
  void (*run) (TbGridActions *self);
  Operation operation;
  int argument;
} Command;

/* clang-format off */
static const Command commands[] = {
  { "copy",            "<Control>c",       ROWS,                       copy },
  { "cut",             "<Control>x",       ROWS | EDITABLE,            NULL, cut_rows },
  { "paste",           "<Control>v",       ROWS | EDITABLE,            paste },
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
  { "tune",            "<Control>t",       CHANNEL },
  { "fix",             "F8",               EDITABLE | FIX },
  { "select-all",      "<Control>a",       0,                          select_all },
  { "find",            "<Control>f",       0 },
  { "unsort",          NULL,               0 },
  { "menu",            "Menu|<Shift>F10",  0 },
};

/* clang-format on */

static void
on_activate (GAction *action, GVariant *parameter, TbGridActions *self)
{
  const Command *command = commands;

  while (!g_str_equal (command->name, g_action_get_name (action)))
    command++;
  tb_grid_editor_finish (self->editor);
  if (command->run != NULL)
    command->run (self);
  else if (command->operation != NULL)
    operate (self, command->operation, command->argument);
  else
    g_signal_emit (self, requested_signal, g_quark_from_static_string (command->name));
}

static void
update (TbGridActions *self)
{
  g_autoptr (GtkBitset) selected =
      gtk_selection_model_get_selection (tb_grid_rows_get_selection (self->rows));
  gboolean is_numbered = self->spec->labels == NULL && self->spec->kind != TB_BANK_VFO;
  gboolean in_order = tb_grid_rows_are_in_order (self->rows);
  Needs met = 0;

  met |= !gtk_bitset_is_empty (selected) ? ROWS : 0;
  met |= tb_document_is_editable (self->document) ? EDITABLE : 0;
  met |= is_numbered && in_order ? IN_ORDER : 0;
  met |= is_numbered && (in_order || gtk_bitset_get_size (selected) > 1) ? SORTABLE : 0;
  met |=
      tb_bank_get (self->bank, tb_grid_cursor_get_place (self->cursor).slot) != NULL ? CHANNEL : 0;
  met |= self->fixable ? FIX : 0;
  for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
    tb_enable_action (self->map, commands[i].name, (commands[i].needs & ~met) == 0);
}

void
tb_grid_actions_update (TbGridActions *self, gboolean fixable)
{
  g_return_if_fail (self != NULL);

  self->fixable = fixable;
  update (self);
}

gboolean
tb_grid_actions_can_move_rows (TbGridActions *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return g_action_get_enabled (g_action_map_lookup_action (self->map, "move-up"));
}

static void
add_commands (TbGridActions *self)
{
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (command->name, NULL);
      g_autofree char *name = g_strconcat ("grid.", command->name, NULL);

      g_signal_connect_object (action, "activate", G_CALLBACK (on_activate), self, 0);
      g_action_map_add_action (self->map, G_ACTION (action));
      if (command->keys != NULL)
        gtk_shortcut_controller_add_shortcut (
            GTK_SHORTCUT_CONTROLLER (shortcuts),
            gtk_shortcut_new (gtk_shortcut_trigger_parse_string (command->keys),
                              gtk_named_action_new (name)));
    }
  gtk_event_controller_set_propagation_phase (shortcuts, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (self->widget, shortcuts);
}

static void
tb_grid_actions_finalize (GObject *object)
{
  TbGridActions *self = TB_GRID_ACTIONS (object);

  g_cancellable_cancel (self->pasting);
  g_object_unref (self->pasting);

  G_OBJECT_CLASS (tb_grid_actions_parent_class)->finalize (object);
}

static void
tb_grid_actions_class_init (TbGridActionsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_grid_actions_finalize;
  requested_signal =
      g_signal_new ("requested", TB_TYPE_GRID_ACTIONS, G_SIGNAL_RUN_LAST | G_SIGNAL_DETAILED, 0,
                    NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
tb_grid_actions_init (TbGridActions *self)
{
}

TbGridActions *
tb_grid_actions_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                     TbGridCursor *cursor, TbGridEditor *editor, GtkWidget *widget, GActionMap *map)
{
  TbGridActions *self = g_object_new (TB_TYPE_GRID_ACTIONS, NULL);

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (TB_IS_GRID_ROWS (rows), NULL);
  g_return_val_if_fail (TB_IS_GRID_CURSOR (cursor), NULL);
  g_return_val_if_fail (TB_IS_GRID_EDITOR (editor), NULL);

  self->document = document;
  self->bank = tb_codeplug_get_bank (tb_document_get_codeplug (document), spec);
  self->spec = spec;
  self->rows = rows;
  self->cursor = cursor;
  self->editor = editor;
  self->widget = widget;
  self->map = map;
  self->pasting = g_cancellable_new ();
  add_commands (self);
  g_signal_connect_object (tb_grid_rows_get_selection (rows), "selection-changed",
                           G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_grid_rows_get_selection (rows), "items-changed", G_CALLBACK (update),
                           self, G_CONNECT_SWAPPED);
  return self;
}
