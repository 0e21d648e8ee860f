/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-import-dialog.h"

#include "formats/tb-listing.h"
#include "model/tb-convert.h"
#include "model/tb-merge.h"
#include "ui/common/tb-util.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/import/tb-mapping.h"

#include <glib/gi18n.h>

typedef struct
{
  TbPlace place;
  gboolean chosen;
  char *duplicate; /* the remark, if it is one */
} Row;

struct _TbImportDialog
{
  AdwWindow parent_instance;

  TbDocument *document;
  TbImport *import;
  GArray *channels; /* of Row */
  guint n_models;   /* the first actions open a codeplug for each; the merge modes follow */

  AdwBin *mapping_bin;
  GtkLabel *summary;
  GtkStringList *rows; /* only says how many there are */
  GtkDropDown *action;
  GtkStringList *actions;
  GtkWidget *import_button;
  GtkWidget *duplicates_button;
};

G_DEFINE_FINAL_TYPE (TbImportDialog, tb_import_dialog, ADW_TYPE_WINDOW)

static guint opened_signal;

static const struct
{
  TbListingColumn column;
  int width;
} cells[] = { { TB_LISTING_NAME, 14 },
              { TB_LISTING_RECEIVE, 10 },
              { TB_LISTING_SHIFT, 9 },
              { TB_LISTING_TRANSMIT, 10 },
              { TB_LISTING_TONE, 15 } };

static Row *
get_row (TbImportDialog *self, guint index)
{
  return &g_array_index (self->channels, Row, index);
}

static gboolean
is_merging (TbImportDialog *self)
{
  return gtk_drop_down_get_selected (self->action) >= self->n_models;
}

static void
show_summary (TbImportDialog *self)
{
  guint count = self->channels->len;
  guint chosen = 0;
  guint notes = self->import->report->len;
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    chosen += get_row (self, i)->chosen;
  g_string_printf (text, ngettext ("%u of %u channel chosen.", "%u of %u channels chosen.", count),
                   chosen, count);
  if (notes > 0)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (
          text, ngettext ("%u remark will be listed.", "%u remarks will be listed.", notes), notes);
    }
  gtk_label_set_text (self->summary, text->str);
  gtk_widget_set_sensitive (self->import_button, chosen > 0);
}

static void
show_rows (TbImportDialog *self)
{
  tb_reset_rows (self->rows, self->channels->len);
  show_summary (self);
}

static void
on_row_toggled (GtkListItem *item, GtkCheckButton *check)
{
  TbImportDialog *self = TB_IMPORT_DIALOG (gtk_widget_get_root (GTK_WIDGET (check)));

  get_row (self, gtk_list_item_get_position (item))->chosen = gtk_check_button_get_active (check);
  show_summary (self);
}

static void
set_up_row (TbImportDialog *self, GtkListItem *item)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "width-request", 130, NULL);

  g_signal_connect_object (check, "toggled", G_CALLBACK (on_row_toggled), item, G_CONNECT_SWAPPED);
  gtk_box_append (box, check);
  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    gtk_box_append (box,
                    g_object_new (GTK_TYPE_INSCRIPTION, "min-chars", cells[i].width,
                                  "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "css-classes",
                                     (const char *[]){ "warning", NULL }, NULL));
  gtk_list_item_set_child (item, GTK_WIDGET (box));
}

static void
bind_row (TbImportDialog *self, GtkListItem *item)
{
  const Row *row = get_row (self, gtk_list_item_get_position (item));
  TbChannel *channel = tb_codeplug_get_channel (self->import->codeplug, row->place);
  GtkWidget *child = gtk_widget_get_first_child (gtk_list_item_get_child (item));
  g_autofree char *place = tb_place_describe (row->place);

  g_signal_handlers_block_by_func (child, on_row_toggled, item);
  g_object_set (child, "label", place, "active", row->chosen, NULL);
  g_signal_handlers_unblock_by_func (child, on_row_toggled, item);
  for (gsize i = 0; i < G_N_ELEMENTS (cells); i++)
    {
      g_autofree char *text = tb_listing_dup_cell (row->place, channel, cells[i].column);

      child = gtk_widget_get_next_sibling (child);
      gtk_inscription_set_text (GTK_INSCRIPTION (child), text);
    }
  gtk_inscription_set_text (GTK_INSCRIPTION (gtk_widget_get_next_sibling (child)), row->duplicate);
}

static void
find_duplicates (TbImportDialog *self)
{
  g_autoptr (GHashTable) in_file = NULL;
  g_autoptr (GHashTable) in_window = NULL;
  gboolean any = FALSE;

  if (self->import == NULL || self->import->codeplug == NULL)
    return;
  in_file = tb_merge_index (self->import->codeplug);
  in_window = is_merging (self) ? tb_merge_index (tb_document_get_codeplug (self->document)) : NULL;

  for (guint i = 0; i < self->channels->len; i++)
    {
      Row *row = get_row (self, i);
      g_autofree char *identity =
          tb_channel_dup_identity (tb_codeplug_get_channel (self->import->codeplug, row->place));
      g_autofree char *own = tb_place_describe (row->place);
      const char *held = in_window != NULL ? g_hash_table_lookup (in_window, identity) : NULL;
      const char *first = g_hash_table_lookup (in_file, identity);

      g_clear_pointer (&row->duplicate, g_free);
      if (held != NULL)
        row->duplicate = g_strdup_printf (_ ("Already in %s"), held);
      else if (!g_str_equal (first, own))
        row->duplicate = g_strdup_printf (_ ("Repeats %s"), first);
      any |= row->duplicate != NULL;
    }
  gtk_widget_set_sensitive (self->duplicates_button, any);
  show_rows (self);
}

static void
read_file (TbImportDialog *self)
{
  g_autoptr (GError) error = NULL;

  tb_reset_rows (self->rows, 0);
  g_array_set_size (self->channels, 0);
  if (!tb_import_read (self->import, &error))
    {
      show_summary (self);
      gtk_label_set_text (self->summary, self->import->list->doubt == NULL ? error->message : "");
      return;
    }
  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (self->import->codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    g_array_append_vals (self->channels, &(Row){ at, TRUE }, 1);
  find_duplicates (self);
}

static void
choose_every (TbImportDialog *self, gboolean chosen)
{
  for (guint i = 0; i < self->channels->len; i++)
    get_row (self, i)->chosen = chosen;
  show_rows (self);
}

static void
choose_all (TbImportDialog *self)
{
  choose_every (self, TRUE);
}

static void
choose_none (TbImportDialog *self)
{
  choose_every (self, FALSE);
}

static void
leave_out_duplicates (TbImportDialog *self)
{
  for (guint i = 0; i < self->channels->len; i++)
    get_row (self, i)->chosen &= get_row (self, i)->duplicate == NULL;
  show_rows (self);
}

static void
on_import (TbImportDialog *self)
{
  g_autoptr (TbCodeplug) chosen = tb_codeplug_copy (self->import->codeplug);
  g_autoptr (TbCodeplug) result = NULL;
  g_autoptr (TbReport) notes = tb_report_new ();
  TbReport *report = self->import->report;
  guint action = gtk_drop_down_get_selected (self->action);

  for (guint i = 0; i < self->channels->len; i++)
    if (!get_row (self, i)->chosen)
      tb_codeplug_set_channel (chosen, get_row (self, i)->place, NULL);

  if (is_merging (self))
    {
      result = tb_document_draft (self->document);
      tb_merge (result, chosen, action - self->n_models, notes);
    }
  else
    result = tb_convert (chosen, tb_models[action], TB_FIT_TUNING, notes);
  tb_merge_follow_report (report, self->import->codeplug, result);
  g_ptr_array_extend_and_steal (report, g_steal_pointer (&notes));

  gtk_widget_hide (GTK_WIDGET (self));
  if (is_merging (self))
    {
      tb_document_commit_and_reveal (self->document, result);
      tb_report_present (gtk_window_get_transient_for (GTK_WINDOW (self)), self->document,
                         _ ("Changed While Importing"), report);
    }
  else
    g_signal_emit (self, opened_signal, 0, result, report);
  gtk_window_destroy (GTK_WINDOW (self));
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
  guint preferred = 0;

  for (; tb_models[self->n_models] != NULL; self->n_models++)
    {
      gtk_string_list_take (self->actions, g_strdup_printf (_ ("Open as a new codeplug for the %s"),
                                                            tb_models[self->n_models]->name));
      if (open != NULL && tb_codeplug_get_model (open) == tb_models[self->n_models])
        preferred = self->n_models;
    }
  for (gsize i = 0; open != NULL && i < G_N_ELEMENTS (merges); i++)
    gtk_string_list_append (self->actions, _ (merges[i]));
  gtk_drop_down_set_selected (self->action,
                              open != NULL && prefer_merge ? self->n_models : preferred);
}

static void
row_clear (gpointer row)
{
  g_free (((Row *) row)->duplicate);
}

static void
tb_import_dialog_finalize (GObject *object)
{
  TbImportDialog *self = TB_IMPORT_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_pointer (&self->import, tb_import_free);
  g_array_unref (self->channels);
  G_OBJECT_CLASS (tb_import_dialog_parent_class)->finalize (object);
}

static void
tb_import_dialog_class_init (TbImportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_import_dialog_finalize;
  opened_signal = g_signal_new ("opened", TB_TYPE_IMPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 2, TB_TYPE_CODEPLUG, G_TYPE_PTR_ARRAY);

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("import/tb-import-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, mapping_bin);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, rows);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, action);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, actions);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, import_button);
  gtk_widget_class_bind_template_child (widget_class, TbImportDialog, duplicates_button);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, choose_all);
  gtk_widget_class_bind_template_callback (widget_class, choose_none);
  gtk_widget_class_bind_template_callback (widget_class, find_duplicates);
  gtk_widget_class_bind_template_callback (widget_class, leave_out_duplicates);
  gtk_widget_class_bind_template_callback (widget_class, on_import);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
}

static void
tb_import_dialog_init (TbImportDialog *self)
{
  self->channels = g_array_new (FALSE, FALSE, sizeof (Row));
  g_array_set_clear_func (self->channels, row_clear);
  gtk_widget_init_template (GTK_WIDGET (self));
}

TbImportDialog *
tb_import_dialog_present (GtkWindow *parent, TbDocument *document, TbImport *import,
                          const char *name, gboolean prefer_merge)
{
  TbImportDialog *self =
      g_object_new (TB_TYPE_IMPORT_DIALOG, "title", name, "transient-for", parent, NULL);

  self->document = g_object_ref (document);
  offer_actions (self, prefer_merge);
  self->import = import;
  if (import->list != NULL)
    {
      adw_bin_set_child (self->mapping_bin, tb_mapping_new (import->list));
      g_signal_connect_swapped (adw_bin_get_child (self->mapping_bin), "changed",
                                G_CALLBACK (read_file), self);
    }
  read_file (self);
  gtk_window_present (GTK_WINDOW (self));
  return self;
}
