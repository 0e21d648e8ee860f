/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-satellite-dialog.h"

#include "model/edit/tb-satellites.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbSatelliteDialog
{
  AdwWindow parent_instance;

  TbDocument *document;

  GtkDropDown *choice;
  GtkStringList *names;
  GtkEditable *name;
  GtkEditable *uplink;
  GtkEditable *downlink;
  GtkEditable *tone;
  GtkCheckButton *apart;
  GtkWidget *message;
};

G_DEFINE_FINAL_TYPE (TbSatelliteDialog, tb_satellite_dialog, ADW_TYPE_WINDOW)

static void
show_value (GtkEditable *entry, TbField field, gint64 value)
{
  g_autofree char *text =
      value != 0 ? tb_field_format (field, value, TB_STYLE_DISPLAY) : g_strdup ("");

  gtk_editable_set_text (entry, text);
}

/* The table's last row is empty, and stands for one that the user types. */
static void
on_chosen (TbSatelliteDialog *self)
{
  guint index = gtk_drop_down_get_selected (self->choice);

  if (index == GTK_INVALID_LIST_POSITION)
    return;
  gtk_editable_set_text (self->name,
                         tb_satellites[index].name != NULL ? tb_satellites[index].name : "");
  show_value (self->uplink, TB_FIELD_FREQUENCY, tb_satellites[index].uplink);
  show_value (self->downlink, TB_FIELD_FREQUENCY, tb_satellites[index].downlink);
  show_value (self->tone, TB_FIELD_TONE, tb_satellites[index].tone);
}

static void
on_add (TbSatelliteDialog *self)
{
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autofree char *text = g_strdup_printf (_ ("Added “%s”"), gtk_editable_get_text (self->name));
  g_autoptr (GError) error = NULL;
  gboolean apart = gtk_check_button_get_active (self->apart);
  TbSatellite satellite;
  gboolean is_valid = tb_satellite_parse (
      &satellite, gtk_editable_get_text (self->name), gtk_editable_get_text (self->uplink),
      gtk_editable_get_text (self->downlink), gtk_editable_get_text (self->tone), &error);

  if (!is_valid || !tb_satellite_add (&satellite, draft, apart, &error))
    {
      gtk_label_set_text (GTK_LABEL (self->message), error->message);
      gtk_widget_add_css_class (self->message, "error");
      return;
    }
  tb_document_commit_and_reveal (self->document, draft);
  tb_toast_with_undo (gtk_window_get_transient_for (GTK_WINDOW (self)), text);
  gtk_window_close (GTK_WINDOW (self));
}

static void
tb_satellite_dialog_finalize (GObject *object)
{
  g_clear_object (&TB_SATELLITE_DIALOG (object)->document);
  G_OBJECT_CLASS (tb_satellite_dialog_parent_class)->finalize (object);
}

static void
tb_satellite_dialog_class_init (TbSatelliteDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_satellite_dialog_finalize;
  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-satellite-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, choice);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, names);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, name);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, uplink);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, downlink);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, tone);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, apart);
  gtk_widget_class_bind_template_child (widget_class, TbSatelliteDialog, message);
  gtk_widget_class_bind_template_callback (widget_class, on_add);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
tb_satellite_dialog_init (TbSatelliteDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (const TbSatellite *satellite = tb_satellites; satellite->name != NULL; satellite++)
    gtk_string_list_append (self->names, satellite->name);
  gtk_string_list_append (self->names, _ ("Another satellite"));
  on_chosen (self);
}

void
tb_satellite_dialog_present (GtkWindow *parent, TbDocument *document)
{
  TbSatelliteDialog *self;

  g_return_if_fail (parent == NULL || GTK_IS_WINDOW (parent));
  g_return_if_fail (TB_IS_DOCUMENT (document));

  self = g_object_new (TB_TYPE_SATELLITE_DIALOG, "transient-for", parent, NULL);
  self->document = g_object_ref (document);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->choice));
}
