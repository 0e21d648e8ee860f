/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-import-dialog.h"

#include <glib/gi18n.h>

#include "model/check/tb-convert.h"
#include "model/edit/tb-merge.h"
#include "model/tb-error.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/import/tb-entry-view.h"
#include "ui/import/tb-mapping.h"
#include "ui/import/tb-nearby-pane.h"

#define DOUBTS_TO_SHOW 3

/* An item of "What to do". */
typedef struct
{
  const TbRadioModel *model; /* NULL while the question is open */
  gboolean merges;
  TbMergeMode mode;
} Action;

struct _TbImportDialog
{
  AdwWindow parent_instance;
  TbDocument *document;
  TbImport *import;
  GPtrArray *entries;      /* empty while the file cannot be read */
  GHashTable *duplicates;  /* TbEntry → the remark */
  GHashTable *corrections; /* a sheet and a row → the TbEntry that the user corrected */
  GArray *choices;         /* of Action */
  TbCodeplug *target;      /* that the chosen channels would go into, or NULL */

  GtkWidget *import_button;
  GtkWidget *columns_button;
  AdwBin *mapping_bin;
  GtkLabel *doubts;
  TbEntryView *view;
  TbNearbyPane *nearby;
  GtkWidget *fit_button;
  GtkWidget *duplicates_button;
  GtkLabel *summary;
  GtkDropDown *action;
  GtkStringList *actions;
  GtkWidget *start_box;
  GtkCheckButton *start;
  GtkSpinButton *first_slot;
  GtkLabel *slots_left;
};

G_DEFINE_FINAL_TYPE (TbImportDialog, tb_import_dialog, ADW_TYPE_WINDOW)

static guint opened_signal;

static Action
get_action (TbImportDialog *self)
{
  return g_array_index (self->choices, Action, gtk_drop_down_get_selected (self->action));
}

static gboolean
has_first_slot (TbImportDialog *self)
{
  return gtk_widget_get_visible (self->start_box) && gtk_check_button_get_active (self->start);
}

/* 0 is the start of any bank. */
static guint
get_first_number (TbImportDialog *self)
{
  return has_first_slot (self) ? (guint) gtk_spin_button_get_value_as_int (self->first_slot) : 0;
}

/* Showing */

static void
show_slots_left (TbImportDialog *self)
{
  const TbRadioModel *model = self->target != NULL ? tb_codeplug_get_model (self->target) : NULL;
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean takes_slots = model != NULL && get_action (self).mode != TB_MERGE_REPLACE;
  gboolean overflows = FALSE;
  const TbBankSpec *bank;

  for (guint nth = 0; takes_slots && (bank = tb_radio_model_get_bank (model, TB_BANK_MEMORY, nth));
       nth++)
    {
      int left =
          tb_entries_count_slots_left (self->entries, self->target, bank, get_first_number (self));
      g_autofree char *count =
          g_strdup_printf (left >= 0 ? ngettext ("%d slot left", "%d slots left", (gulong) left)
                                     : ngettext ("%d too many", "%d too many", (gulong) -left),
                           ABS (left));

      g_string_append (text, nth > 0 ? " · " : "");
      if (tb_radio_model_get_bank (model, TB_BANK_MEMORY, 1) != NULL)
        g_string_append_printf (text, _ ("%s: %s"), _ (bank->title), count);
      else
        g_string_append (text, count);
      overflows |= left < 0;
    }
  if (text->len > 0)
    tb_codeplug_append_guess (self->target, text);
  gtk_label_set_text (self->slots_left, text->str);
  tb_set_css_class (GTK_WIDGET (self->slots_left), "error", overflows);
}

static gboolean
is_about_row_left_out (const TbNote *note)
{
  return note->kind == TB_NOTE_LEFT_OUT && note->line > 0;
}

static void
show_summary (TbImportDialog *self)
{
  g_autoptr (GPtrArray) chosen = tb_entries_list_chosen (self->entries);
  g_autoptr (GString) text = g_string_new (NULL);
  const TbDirectory *directory = self->import->directory;
  guint n_left_out = 0;

  for (guint i = 0; directory != NULL && i < directory->notes->len; i++)
    n_left_out += is_about_row_left_out (directory->notes->pdata[i]);
  g_string_printf (
      text, ngettext ("%u of %u channel chosen.", "%u of %u channels chosen.", self->entries->len),
      chosen->len, self->entries->len);
  if (n_left_out > 0)
    g_string_append_printf (g_string_append_c (text, ' '),
                            ngettext ("%u row is left out.", "%u rows are left out.", n_left_out),
                            n_left_out);
  gtk_label_set_text (self->summary, text->str);
  gtk_widget_set_sensitive (self->import_button, chosen->len > 0 && self->target != NULL);
  show_slots_left (self);
  tb_nearby_pane_redraw (self->nearby);
}

static void
show_choice (TbImportDialog *self)
{
  tb_entry_view_refresh (self->view);
  show_summary (self);
}

static void
show_doubts (TbImportDialog *self, const GError *error)
{
  const TbDirectory *directory = self->import->directory;
  g_autoptr (GString) text =
      g_string_new (error != NULL && error->code != TB_ERROR_AMBIGUOUS ? error->message : NULL);
  guint count = 0;

  for (guint i = 0; directory != NULL && i < directory->notes->len && count < DOUBTS_TO_SHOW; i++)
    if (((TbNote *) directory->notes->pdata[i])->kind == TB_NOTE_DOUBT)
      g_string_append_printf (text, "%s⚠ %s", count++ > 0 ? "\n" : "",
                              ((TbNote *) directory->notes->pdata[i])->message);
  g_object_set (self->doubts, "label", text->str, "visible", text->len > 0, NULL);
}

/* Choosing */

static void
choose_shown (TbImportDialog *self, TbLimits limits)
{
  g_autoptr (GPtrArray) shown = tb_entry_view_list_shown (self->view);

  for (guint i = 0; i < self->entries->len; i++)
    TB_ENTRY (self->entries->pdata[i])->chosen = FALSE;
  tb_entries_choose (shown, limits);
  tb_entry_view_gather_chosen (self->view);
  show_choice (self);
}

static void
on_limited (TbImportDialog *self, const TbLimits *limits)
{
  choose_shown (self, *limits);
}

static void
choose_what_fits (TbImportDialog *self)
{
  choose_shown (self, (TbLimits){ .room = self->target, .first_number = get_first_number (self) });
}

static void
tick_shown (TbImportDialog *self, gboolean chosen)
{
  g_autoptr (GPtrArray) shown = tb_entry_view_list_shown (self->view);

  for (guint i = 0; i < shown->len; i++)
    TB_ENTRY (shown->pdata[i])->chosen = chosen && TB_ENTRY (shown->pdata[i])->obstacle == NULL;
  show_choice (self);
}

static void
choose_all (TbImportDialog *self)
{
  tick_shown (self, TRUE);
}

static void
choose_none (TbImportDialog *self)
{
  tick_shown (self, FALSE);
}

static void
leave_out_duplicates (TbImportDialog *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    TB_ENTRY (self->entries->pdata[i])->chosen &=
        !g_hash_table_contains (self->duplicates, self->entries->pdata[i]);
  show_choice (self);
}

static void
on_home_moved (TbImportDialog *self)
{
  const TbCoordinates *home = tb_nearby_pane_get_home (self->nearby);
  const TbRoute *route = tb_nearby_pane_get_route (self->nearby);
  TbDistances distances = route != NULL ? TB_DISTANCES_FROM_ROUTE : TB_DISTANCES_FROM_HOME;
  gboolean has_distances =
      (route != NULL || home != NULL) && gtk_widget_get_visible (GTK_WIDGET (self->nearby));

  if (route != NULL)
    tb_entries_measure_route (self->entries, route);
  else
    tb_entries_measure (self->entries, home);
  tb_entry_view_show_distances (self->view, has_distances ? distances : TB_DISTANCES_NONE);
  show_choice (self);
}

/* The radio */

/* In a directory, the same pair is used again in every other county. */
static gboolean
are_one_station (const TbEntry *a, const TbEntry *b)
{
  return !a->located || !b->located || tb_coordinates_get_distance (a->location, b->location) < 50;
}

static void
find_duplicates (TbImportDialog *self)
{
  g_autoptr (GHashTable) in_file = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) in_window =
      get_action (self).merges ? tb_merge_index (self->target) : NULL;

  g_hash_table_remove_all (self->duplicates);
  for (guint i = 0; i < self->entries->len; i++)
    {
      TbEntry *entry = self->entries->pdata[i];
      g_autofree char *identity = tb_channel_dup_identity (entry->channel);
      const char *existing = in_window != NULL ? g_hash_table_lookup (in_window, identity) : NULL;
      const TbEntry *first = g_hash_table_lookup (in_file, identity);
      g_autofree char *name = first != NULL && are_one_station (first, entry)
                                  ? tb_channel_describe (first->channel)
                                  : NULL;

      if (existing != NULL)
        g_hash_table_insert (self->duplicates, entry,
                             g_strdup_printf (_ ("Already in %s"), existing));
      else if (name != NULL)
        g_hash_table_insert (self->duplicates, entry, g_strdup_printf (_ ("Repeats %s"), name));
      else
        g_hash_table_insert (in_file, g_steal_pointer (&identity), entry);
    }
  gtk_widget_set_sensitive (self->duplicates_button, g_hash_table_size (self->duplicates) > 0);
}

/* A tick follows what the radio can use, unless the user has set it otherwise. */
static void
check_entries (TbImportDialog *self)
{
  g_autoptr (GPtrArray) as_proposed = g_ptr_array_new ();

  for (guint i = 0; i < self->entries->len; i++)
    if (TB_ENTRY (self->entries->pdata[i])->chosen
        == (TB_ENTRY (self->entries->pdata[i])->obstacle == NULL))
      g_ptr_array_add (as_proposed, self->entries->pdata[i]);
  tb_entries_try (self->entries, self->target);
  for (guint i = 0; i < as_proposed->len; i++)
    TB_ENTRY (as_proposed->pdata[i])->chosen = TB_ENTRY (as_proposed->pdata[i])->obstacle == NULL;
  find_duplicates (self);
}

static void
offer_first_slot (TbImportDialog *self, Action action)
{
  const TbBankSpec *bank =
      action.model != NULL ? tb_radio_model_get_bank (action.model, TB_BANK_MEMORY, 0) : NULL;

  gtk_widget_set_visible (self->start_box, bank != NULL && action.mode == TB_MERGE_APPEND);
  if (bank != NULL)
    gtk_spin_button_set_range (self->first_slot, tb_place_get_number (TB_SLOT (bank, 0)),
                               tb_place_get_number (TB_SLOT (bank, bank->radio_slots - 1)));
}

static void
choose_target (TbImportDialog *self)
{
  Action action = get_action (self);

  g_clear_object (&self->target);
  if (action.model != NULL)
    self->target =
        action.merges ? tb_document_draft (self->document) : tb_codeplug_new (action.model);
  gtk_widget_set_sensitive (self->fit_button, self->target != NULL);
  tb_set_css_class (GTK_WIDGET (self->action), "asking", self->target == NULL);
  offer_first_slot (self, action);
}

static void
on_action_chosen (TbImportDialog *self)
{
  if (self->import == NULL)
    return;
  choose_target (self);
  check_entries (self);
  show_choice (self);
}

static void
add_action (TbImportDialog *self, const char *label, Action action, gboolean selected)
{
  g_array_append_val (self->choices, action);
  gtk_string_list_append (self->actions, label);
  if (selected)
    gtk_drop_down_set_selected (self->action, self->choices->len - 1);
}

static void
offer_actions (TbImportDialog *self, gboolean prefer_merge)
{
  static const char *const merges[] = {
    [TB_MERGE_APPEND] = N_ ("Add to this codeplug, in free slots"),
    [TB_MERGE_KEEP_NUMBERS] =
        N_ ("Add to this codeplug, keeping their numbers where those are free"),
    [TB_MERGE_REPLACE] = N_ ("Replace the channels that have the same numbers"),
  };
  TbCodeplug *open = tb_document_get_codeplug (self->document);
  g_autofree char *last_id = g_settings_get_string (tb_get_settings (), "list-radio");
  const TbRadioModel *last = tb_radio_model_find (last_id);
  gboolean merging = open != NULL && prefer_merge;

  if (last == NULL && !merging)
    add_action (self, _ ("Which radio is this list for?"), (Action){ NULL }, TRUE);
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    {
      g_autofree char *label =
          g_strdup_printf (_ ("Open as a new codeplug for the %s"), (*model)->name);

      add_action (self, label, (Action){ *model }, *model == last);
    }
  for (TbMergeMode mode = 0; open != NULL && mode < G_N_ELEMENTS (merges); mode++)
    add_action (self, _ (merges[mode]), (Action){ tb_codeplug_get_model (open), TRUE, mode },
                merging && mode == TB_MERGE_APPEND);
}

/* The file */

static char *
dup_row_key (TbImportDialog *self, const TbEntry *entry)
{
  return g_strdup_printf ("%u %u", self->import->sheet, entry->row);
}

static void
on_corrected (TbImportDialog *self, TbEntry *entry)
{
  g_hash_table_insert (self->corrections, dup_row_key (self, entry), g_object_ref (entry));
  check_entries (self);
  show_choice (self);
}

/* Each change to the columns reads the list anew, which must not undo the user's work. */
static void
repeat_corrections (TbImportDialog *self)
{
  for (guint i = 0; g_hash_table_size (self->corrections) > 0 && i < self->entries->len; i++)
    {
      g_autofree char *key = dup_row_key (self, self->entries->pdata[i]);
      const TbEntry *earlier = g_hash_table_lookup (self->corrections, key);

      if (earlier != NULL)
        tb_entry_correct_like (self->entries->pdata[i], earlier);
    }
}

static void
read_file (TbImportDialog *self)
{
  g_autoptr (GError) error = NULL;
  const TbDirectory *directory =
      tb_import_read (self->import, &error) ? self->import->directory : NULL;

  g_ptr_array_unref (self->entries);
  self->entries = directory != NULL ? g_ptr_array_ref (directory->entries) : g_ptr_array_new ();
  repeat_corrections (self);
  check_entries (self);
  gtk_widget_set_visible (GTK_WIDGET (self->nearby), directory != NULL && directory->has_positions);
  tb_nearby_pane_set_entries (self->nearby, self->entries);
  tb_entry_view_set_entries (self->view, self->entries, self->duplicates);
  tb_entry_view_offer_names (self->view, self->import->list);
  show_doubts (self, error);
  on_home_moved (self);
}

static void
on_names_chosen (TbImportDialog *self, guint column)
{
  g_autoptr (GPtrArray) before = g_ptr_array_ref (self->entries);

  tb_list_set_name_column (self->import->list, column);
  tb_mapping_show (TB_MAPPING (adw_bin_get_child (self->mapping_bin)));
  read_file (self);
  for (guint i = 0; before->len == self->entries->len && i < before->len; i++)
    TB_ENTRY (self->entries->pdata[i])->chosen = TB_ENTRY (before->pdata[i])->chosen;
  show_choice (self);
}

/* The rows that the radio cannot use started unticked, and must not go without a word. */
static void
report_unusable (TbImportDialog *self, TbReport *report)
{
  for (guint i = 0; i < self->entries->len; i++)
    {
      const TbEntry *entry = self->entries->pdata[i];
      g_autofree char *message =
          !entry->chosen && entry->obstacle != NULL
              ? g_strdup_printf (_ ("%s. The row is left out"), entry->obstacle)
              : NULL;

      if (message != NULL)
        tb_report_add_line (report, TB_NOTE_LEFT_OUT, entry->line, "%s", message);
    }
}

static TbCodeplug *
make_result (TbImportDialog *self, TbReport *report)
{
  g_autoptr (GPtrArray) chosen = tb_entry_view_list_chosen (self->view);
  const TbDirectory *directory = self->import->directory;
  Action action = get_action (self);
  gboolean is_list = directory->source == NULL;
  gboolean renumber = is_list && (!directory->is_numbered || tb_entry_view_is_sorted (self->view));
  gboolean fills_free_slots = renumber || (is_list && has_first_slot (self));
  g_autoptr (TbCodeplug) source =
      tb_directory_make_codeplug (directory, chosen, get_action (self).model, renumber, report);
  g_autoptr (TbReport) notes = tb_report_new ();
  TbCodeplug *result;

  if (action.merges || fills_free_slots)
    {
      tb_merge_list (self->target, source, action.mode, get_first_number (self), report);
      return g_object_ref (self->target);
    }
  result = tb_convert (source, action.model, TB_FIT_TUNING, notes);
  tb_merge_follow_report (report, source, result);
  tb_report_take (report, notes);
  if (has_first_slot (self))
    tb_merge_renumber (result, get_first_number (self), report);
  return result;
}

static void
on_import (TbImportDialog *self)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) result = NULL;

  gtk_spin_button_update (self->first_slot);
  result = make_result (self, report);
  report_unusable (self, report);
  gtk_widget_hide (GTK_WIDGET (self));
  if (get_action (self).merges)
    {
      tb_document_commit_and_reveal (self->document, result);
      tb_report_present (gtk_window_get_transient_for (GTK_WINDOW (self)), self->document,
                         _ ("Changed While Importing"), report);
    }
  else
    {
      g_settings_set_string (tb_get_settings (), "list-radio", get_action (self).model->id);
      g_signal_emit (self, opened_signal, 0, result, report);
    }
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
tb_import_dialog_finalize (GObject *object)
{
  TbImportDialog *self = TB_IMPORT_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_object (&self->target);
  g_clear_pointer (&self->import, tb_import_free);
  g_ptr_array_unref (self->entries);
  g_hash_table_unref (self->duplicates);
  g_hash_table_unref (self->corrections);
  g_array_unref (self->choices);
  G_OBJECT_CLASS (tb_import_dialog_parent_class)->finalize (object);
}

static void
tb_import_dialog_class_init (TbImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_import_dialog_finalize;
  opened_signal = g_signal_new ("opened", TB_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, TB_TYPE_CODEPLUG, G_TYPE_PTR_ARRAY);
  g_type_ensure (TB_TYPE_ENTRY_VIEW);
  g_type_ensure (TB_TYPE_NEARBY_PANE);
  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("import/tb-import-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, import_button);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, columns_button);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, mapping_bin);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, doubts);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, view);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, nearby);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, fit_button);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, duplicates_button);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, action);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, actions);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, start_box);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, start);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, first_slot);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, slots_left);
  gtk_widget_class_bind_template_callback (widget_class, choose_all);
  gtk_widget_class_bind_template_callback (widget_class, choose_none);
  gtk_widget_class_bind_template_callback (widget_class, choose_what_fits);
  gtk_widget_class_bind_template_callback (widget_class, leave_out_duplicates);
  gtk_widget_class_bind_template_callback (widget_class, on_action_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_home_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_import);
  gtk_widget_class_bind_template_callback (widget_class, on_limited);
  gtk_widget_class_bind_template_callback (widget_class, show_summary);
}

static void
tb_import_dialog_init (TbImportDialog *self)
{
  self->entries = g_ptr_array_new ();
  self->duplicates = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  self->corrections = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_object_unref);
  self->choices = g_array_new (FALSE, FALSE, sizeof (Action));
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect_swapped (self->view, "corrected", G_CALLBACK (on_corrected), self);
  g_signal_connect_swapped (self->view, "names-chosen", G_CALLBACK (on_names_chosen), self);
}

static void
add_mapping (TbImportDialog *self)
{
  GtkWidget *mapping = tb_mapping_new (self->import);
  const TbList *list = self->import->list;

  adw_bin_set_child (self->mapping_bin, mapping);
  g_signal_connect_swapped (mapping, "changed", G_CALLBACK (read_file), self);
  g_signal_connect_swapped (self->columns_button, "toggled", G_CALLBACK (tb_mapping_toggle_columns),
                            mapping);
  gtk_toggle_button_set_active (GTK_TOGGLE_BUTTON (self->columns_button),
                                list->question != NULL || !tb_list_has (list, TB_FIELD_FREQUENCY));
}

TbImportDialog *
tb_import_dialog_present (GtkWindow *parent, TbDocument *document, TbImport *import,
                          const char *name, gboolean prefer_merge)
{
  TbImportDialog *self;

  g_return_val_if_fail (parent == NULL || GTK_IS_WINDOW (parent), NULL);
  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (import != NULL, NULL);
  g_return_val_if_fail (name != NULL, NULL);

  self = g_object_new (TB_TYPE_IMPORT_DIALOG, "title", name, "transient-for", parent, NULL);
  self->document = g_object_ref (document);
  offer_actions (self, prefer_merge);
  self->import = import;
  gtk_widget_set_visible (self->columns_button, import->list != NULL);
  if (import->list != NULL)
    add_mapping (self);
  choose_target (self);
  read_file (self);
  /* Left to GTK, the focus would be on Cancel, and Enter would drop the import. */
  gtk_widget_grab_focus (self->import_button);
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
