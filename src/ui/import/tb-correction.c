/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-correction.h"

#include "model/edit/tb-shorthand.h"
#include "ui/common/tb-widgets.h"

struct _TbCorrection
{
  GtkPopover parent_instance;
  TbEntry *entry;

  GtkLabel *source;
  GtkLabel *doubts;
  GtkEditable *name;
  GtkEditable *frequency;
  GtkEditable *shift;
  GtkEditable *tone;
  GtkLabel *problem;
};

G_DEFINE_FINAL_TYPE (TbCorrection, tb_correction, GTK_TYPE_POPOVER)

static guint corrected_signal;

static void
on_accept (TbCorrection *self)
{
  g_autoptr (GError) error = NULL;
  TbEntryTexts texts = { gtk_editable_get_text (self->name),
                         gtk_editable_get_text (self->frequency),
                         gtk_editable_get_text (self->shift), gtk_editable_get_text (self->tone) };

  if (!tb_entry_correct (self->entry, &texts, &error))
    {
      g_object_set (self->problem, "label", error->message, "visible", TRUE, NULL);
      return;
    }
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, corrected_signal, 0, self->entry);
}

static void
show_entry (TbCorrection *self)
{
  TbChannel *channel = self->entry->channel;
  g_autofree char *frequency = tb_channel_format (channel, TB_FIELD_FREQUENCY, TB_STYLE_DISPLAY);
  g_autofree char *shift = tb_shorthand_format_shift (channel);
  g_autofree char *tone = tb_shorthand_format_tone (channel);
  g_autoptr (GString) doubts = g_string_new (NULL);

  for (guint i = 0; self->entry->notes != NULL && i < self->entry->notes->len; i++)
    {
      const TbNote *note = self->entry->notes->pdata[i];

      if (note->kind == TB_NOTE_DOUBT)
        g_string_append_printf (doubts, "%s⚠ %s", doubts->len > 0 ? "\n" : "", note->message);
    }
  gtk_label_set_text (self->source, self->entry->source);
  g_object_set (self->doubts, "label", doubts->str, "visible", doubts->len > 0, NULL);
  gtk_editable_set_text (self->name, tb_channel_get_text (channel, TB_FIELD_NAME));
  gtk_editable_set_text (self->frequency, frequency);
  gtk_editable_set_text (self->shift, shift);
  gtk_editable_set_text (self->tone, tone);
  gtk_widget_hide (GTK_WIDGET (self->problem));
}

void
tb_correction_open (TbCorrection *self, TbEntry *entry, GtkWidget *anchor)
{
  graphene_rect_t bounds;

  g_return_if_fail (TB_IS_CORRECTION (self) && TB_IS_ENTRY (entry) && GTK_IS_WIDGET (anchor));

  g_set_object (&self->entry, entry);
  show_entry (self);
  if (gtk_widget_compute_bounds (anchor, gtk_widget_get_parent (GTK_WIDGET (self)), &bounds))
    gtk_popover_set_pointing_to (
        GTK_POPOVER (self), &(GdkRectangle){ (int) bounds.origin.x, (int) bounds.origin.y,
                                             (int) bounds.size.width, (int) bounds.size.height });
  gtk_popover_popup (GTK_POPOVER (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->name));
}

static void
tb_correction_finalize (GObject *object)
{
  g_clear_object (&TB_CORRECTION (object)->entry);
  G_OBJECT_CLASS (tb_correction_parent_class)->finalize (object);
}

static void
tb_correction_class_init (TbCorrectionClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_correction_finalize;
  corrected_signal = g_signal_new ("corrected", TB_TYPE_CORRECTION, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, TB_TYPE_ENTRY);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("import/tb-correction.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, source);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, doubts);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, name);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, frequency);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, shift);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, tone);
  gtk_widget_class_bind_template_child (widget_class, TbCorrection, problem);
  gtk_widget_class_bind_template_callback (widget_class, on_accept);
}

static void
tb_correction_init (TbCorrection *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
