/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-place-dialog.h"

#include "model/edit/tb-edit.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-value-row.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define NARROW_WIDTH 560

struct _TbPlaceDialog
{
  AdwWindow parent_instance;

  TbDocument *document;
  TbCodeplug *draft;
  TbPlace place;
  GPtrArray *rows;
  GHashTable *refused; /* the rows that hold text which is no value */

  AdwWindowTitle *heading;
  GtkListBox *left;
  GtkListBox *right;
};

G_DEFINE_FINAL_TYPE (TbPlaceDialog, tb_place_dialog, ADW_TYPE_WINDOW)

static void
show_field (TbValueRow *row, TbChannel *channel, GPtrArray *problems)
{
  TbField field = tb_value_row_get_field (row);

  tb_value_row_show_channel (row, channel);
  tb_value_row_set_note (row, NULL, FALSE);
  tb_set_sensitive (GTK_WIDGET (row), channel != NULL || field == TB_FIELD_FREQUENCY);
  for (guint i = 0; problems != NULL && i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];

      if (problem->field == field)
        tb_value_row_set_note (row, problem->message, problem->severity == TB_SEVERITY_PROBLEM);
    }
}

static void
show_draft (TbPlaceDialog *self)
{
  TbChannel *channel =
      self->place.bank != NULL ? tb_codeplug_get_channel (self->draft, self->place) : NULL;
  g_autoptr (GPtrArray) problems =
      channel != NULL ? tb_check_channel (self->draft, self->place, channel) : NULL;
  g_autofree char *transmit = tb_field_format (
      TB_FIELD_FREQUENCY, channel != NULL ? tb_channel_get_on_air (channel) : 0, TB_STYLE_DISPLAY);
  g_autofree char *subtitle = g_strdup_printf (_ ("Transmit frequency: %s MHz"), transmit);

  adw_window_title_set_subtitle (self->heading, channel != NULL ? subtitle : "");
  for (guint i = 0; i < self->rows->len; i++)
    {
      TbValueRow *row = self->rows->pdata[i];

      if (g_hash_table_contains (self->refused, row))
        continue;
      if (tb_value_row_get_setting (row) != NULL)
        tb_value_row_show_setting (row, self->draft);
      else
        show_field (row, channel, problems);
    }
}

static void
on_edited (TbPlaceDialog *self, const char *text, TbValueRow *row)
{
  const TbSetting *setting = tb_value_row_get_setting (row);
  g_autoptr (GError) error = NULL;

  if (setting != NULL)
    tb_edit_set_setting (self->draft, setting, text, &error);
  else
    tb_edit_set_field (self->draft, self->place, tb_value_row_get_field (row), text,
                       tb_get_region (), &error);

  if (error != NULL)
    {
      g_hash_table_add (self->refused, row);
      tb_value_row_set_note (row, error->message, TRUE);
      return;
    }
  g_hash_table_remove (self->refused, row);
  show_draft (self);
  if (setting == NULL && tb_field_is_burst (tb_value_row_get_field (row), text))
    tb_value_row_set_note (row, tb_burst_get_hint (), FALSE);
}

/* Only its own places: the rest of the codeplug may have changed while it was open. */
static void
commit (TbPlaceDialog *self)
{
  const TbRadioModel *model = tb_codeplug_get_model (self->draft);
  g_autoptr (TbCodeplug) latest = tb_document_draft (self->document);
  g_autoptr (GPtrArray) settings = tb_radio_model_list_settings_at (model, self->place);

  tb_codeplug_assign_place (latest, self->draft, self->place);
  for (guint i = 0; i < settings->len; i++)
    tb_codeplug_assign_place (latest, self->draft, TB_SETTING (settings->pdata[i]));
  tb_document_commit (self->document, latest);
}

static void
on_applied (TbPlaceDialog *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    {
      tb_value_row_commit (self->rows->pdata[i]);
      if (g_hash_table_contains (self->refused, self->rows->pdata[i]))
        {
          gtk_widget_grab_focus (self->rows->pdata[i]);
          return;
        }
    }
  commit (self);
  gtk_window_close (GTK_WINDOW (self));
}

/* Space works a switch or opens a list, which leaves Enter free to apply. An entry sees the key
 * first, for its input method. */
static gboolean
on_key (TbPlaceDialog *self, guint key)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  gboolean is_on_choice =
      focus != NULL && gtk_widget_get_native (focus) == GTK_NATIVE (self)
      && (GTK_IS_SWITCH (focus) || gtk_widget_get_ancestor (focus, GTK_TYPE_DROP_DOWN) != NULL);

  if (!is_on_choice || (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter))
    return GDK_EVENT_PROPAGATE;
  on_applied (self);
  return GDK_EVENT_STOP;
}

static void
add_row (TbPlaceDialog *self, TbValueRow *row)
{
  g_ptr_array_add (self->rows, row);
  g_signal_connect_object (row, "edited", G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (row, "entered", G_CALLBACK (on_applied), self, G_CONNECT_SWAPPED);
}

static void
make_rows (TbPlaceDialog *self)
{
  const TbRadioModel *model = tb_codeplug_get_model (self->draft);
  g_autoptr (GPtrArray) settings = tb_radio_model_list_settings_at (model, self->place);

  for (TbField field = 0; self->place.bank != NULL && field < TB_N_FIELDS; field++)
    if (tb_radio_model_get_shown_fields (model, self->place.bank) & TB_BIT (field))
      add_row (self, tb_value_row_new_for_field (field, model));
  for (guint i = 0; i < settings->len; i++)
    add_row (self, tb_value_row_new_for_setting (settings->pdata[i]));
}

static void
tb_place_dialog_dispose (GObject *object)
{
  TbPlaceDialog *self = TB_PLACE_DIALOG (object);

  /* A row that loses the focus as the window goes has nobody left to tell. */
  while (self->rows->len > 0)
    g_signal_handlers_disconnect_by_data (g_ptr_array_steal_index (self->rows, 0), self);
  G_OBJECT_CLASS (tb_place_dialog_parent_class)->dispose (object);
}

static void
tb_place_dialog_finalize (GObject *object)
{
  TbPlaceDialog *self = TB_PLACE_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_object (&self->draft);
  g_ptr_array_unref (self->rows);
  g_hash_table_unref (self->refused);
  G_OBJECT_CLASS (tb_place_dialog_parent_class)->finalize (object);
}

static void
tb_place_dialog_class_init (TbPlaceDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_place_dialog_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_place_dialog_finalize;

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-place-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPlaceDialog, heading);
  gtk_widget_class_bind_template_child (widget_class, TbPlaceDialog, left);
  gtk_widget_class_bind_template_child (widget_class, TbPlaceDialog, right);
  gtk_widget_class_bind_template_callback (widget_class, on_applied);
}

static void
tb_place_dialog_init (TbPlaceDialog *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->rows = g_ptr_array_new ();
  self->refused = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

void
tb_place_dialog_present (GtkWidget *widget, TbDocument *document, TbPlace place)
{
  g_autofree char *title = NULL;
  TbPlaceDialog *self;

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (TB_IS_DOCUMENT (document));

  title = tb_place_describe (place);
  self = g_object_new (TB_TYPE_PLACE_DIALOG, "title", title, "transient-for",
                       gtk_widget_get_root (widget), NULL);

  self->document = g_object_ref (document);
  self->draft = tb_document_draft (document);
  self->place = place;
  adw_window_title_set_title (self->heading, title);

  make_rows (self);
  for (guint i = 0; i < self->rows->len; i++)
    gtk_list_box_append (place.bank == NULL || 2 * i < self->rows->len ? self->left : self->right,
                         self->rows->pdata[i]);
  if (place.bank == NULL)
    {
      gtk_widget_hide (GTK_WIDGET (self->right));
      gtk_window_set_default_size (GTK_WINDOW (self), NARROW_WIDTH, -1);
    }

  show_draft (self);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->rows->pdata[0]);
}
