/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-plan-dialog.h"

#include "radio/transfer/tb-write.h"
#include "ui/common/tb-widgets.h"
#include "ui/compare/tb-comparison-view.h"

#include <glib/gi18n.h>

struct _TbPlanDialog
{
  AdwWindow parent_instance;

  TbRadio *radio;
  TbCodeplug *current;
  TbCodeplug *document;
  TbWriteChoices *choices;
  TbPlan *plan;
  TbComparisonView *view;

  GtkWidget *cancel_button;
  GtkWidget *accept_button;
  GtkLabel *warning;
  GtkLabel *summary;
  AdwBin *view_bin;
  GtkCheckButton *keep_others;
  GtkEditable *slots;
  GtkWidget *read_button;
};

G_DEFINE_FINAL_TYPE (TbPlanDialog, tb_plan_dialog, ADW_TYPE_WINDOW)

static guint accepted_signal;
static guint read_again_signal;

TbWriteChoices *
tb_write_choices_new (void)
{
  TbWriteChoices *self = g_rc_box_new (TbWriteChoices);

  *self = (TbWriteChoices){ tb_selection_new (TB_ALL_GROUPS), g_strdup ("") };
  return self;
}

TbWriteChoices *
tb_write_choices_ref (TbWriteChoices *self)
{
  return g_rc_box_acquire (self);
}

static void
choices_clear (gpointer data)
{
  TbWriteChoices *self = data;

  tb_selection_free (self->selection);
  g_free (self->slots);
}

void
tb_write_choices_unref (TbWriteChoices *self)
{
  g_rc_box_release_full (self, choices_clear);
}

static TbPlan *
make_plan (TbPlanDialog *self, const TbSelection *selection)
{
  return tb_radio_plan (self->radio, self->current, self->document, selection,
                        self->choices->keep_others);
}

/* What is ticked as it will be written, and the rest as it would be. */
static void
show_rows (TbPlanDialog *self, const TbPlan *whole)
{
  g_autoptr (TbCodeplug) after = tb_codeplug_copy (whole->target);
  g_autoptr (GArray) places = tb_radio_model_list_places (tb_codeplug_get_model (after));
  TbSelection *selection = self->choices->selection;

  for (guint i = 0; i < places->len; i++)
    if (tb_selection_has (selection, TB_PLACE_AT (places, i)))
      tb_codeplug_assign_place (after, self->plan->target, TB_PLACE_AT (places, i));
  tb_comparison_view_show (self->view, &(TbComparison){ self->current, after, _ ("In the radio"),
                                                        _ ("After the write"), self->plan->blocked,
                                                        self->plan->adapted, selection });
}

static char *
summarize (const TbPlan *plan, const TbPlan *whole)
{
  g_autoptr (GPtrArray) held = tb_plan_list_held (plan);
  g_autofree char *counts = tb_plan_summarize (plan);
  GString *text = g_string_new (NULL);

  if (plan->changes->len > 0)
    g_string_printf (text, _ ("%s. A backup is saved first."), counts);
  else if (whole->changes->len > 0 && held->len == 0 && plan->blocked->len == 0)
    g_string_assign (text, _ ("Nothing is ticked."));
  else
    g_string_assign (text, counts);
  if (plan->blocked->len > 0)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (text,
                              ngettext ("%u item cannot be written, and comes first below.",
                                        "%u items cannot be written, and come first below.",
                                        plan->blocked->len),
                              plan->blocked->len);
    }
  return g_string_free (text, FALSE);
}

static void
update (TbPlanDialog *self)
{
  g_autoptr (TbPlan) whole = make_plan (self, NULL);
  g_autoptr (GPtrArray) held = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *summary = NULL;

  tb_selection_set_slots (self->choices->selection, self->choices->slots, &error);
  g_clear_pointer (&self->plan, tb_plan_unref);
  self->plan = make_plan (self, self->choices->selection);
  held = tb_plan_list_held (self->plan);
  summary = summarize (self->plan, whole);

  gtk_label_set_text (self->summary, error != NULL ? error->message : summary);
  tb_set_css_class (GTK_WIDGET (self->slots), "error", error != NULL);
  gtk_widget_set_sensitive (self->accept_button,
                            error == NULL && (self->plan->changes->len > 0 || held->len > 0));
  show_rows (self, whole);
}

static void
on_options_changed (TbPlanDialog *self)
{
  if (self->plan == NULL)
    return;
  self->choices->keep_others = gtk_check_button_get_active (self->keep_others);
  g_free (self->choices->slots);
  self->choices->slots = g_strdup (gtk_editable_get_text (self->slots));
  update (self);
}

static void
close_with (TbPlanDialog *self, guint signal)
{
  g_autoptr (TbPlanDialog) kept = g_object_ref (self);

  gtk_widget_hide (GTK_WIDGET (kept));
  g_signal_emit (kept, signal, 0);
  gtk_window_destroy (GTK_WINDOW (kept));
}

static void
on_accepted (TbPlanDialog *self)
{
  close_with (self, accepted_signal);
}

static void
on_read_again (TbPlanDialog *self)
{
  close_with (self, read_again_signal);
}

/* A file with another call sign is somebody else's, and so are its positions and texts. */
static void
untick_foreign_station (TbPlanDialog *self, GString *warning)
{
  g_autoptr (TbPlan) whole = make_plan (self, NULL);
  const char *in_radio;
  const char *in_document;

  if (!tb_plan_compare_call_signs (whole, &in_radio, &in_document))
    return;
  tb_selection_set_group (self->choices->selection, TB_GROUP_STATION, FALSE);
  g_string_append (warning, warning->len > 0 ? "\n" : "");
  g_string_append_printf (warning,
                          _ ("The radio’s call sign is “%s” and the file’s is “%s”, so the station "
                             "starts unticked."),
                          in_radio, in_document);
}

static void
tb_plan_dialog_finalize (GObject *object)
{
  TbPlanDialog *self = TB_PLAN_DIALOG (object);

  g_object_unref (self->radio);
  g_object_unref (self->current);
  g_object_unref (self->document);
  tb_write_choices_unref (self->choices);
  tb_plan_unref (self->plan);
  G_OBJECT_CLASS (tb_plan_dialog_parent_class)->finalize (object);
}

static void
tb_plan_dialog_class_init (TbPlanDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_plan_dialog_finalize;
  accepted_signal = g_signal_new ("accepted", TB_TYPE_PLAN_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
  read_again_signal = g_signal_new ("read-again", TB_TYPE_PLAN_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 0);

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-plan-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, cancel_button);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, accept_button);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, warning);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, view_bin);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, keep_others);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, slots);
  gtk_widget_class_bind_template_child (widget_class, TbPlanDialog, read_button);
  gtk_widget_class_bind_template_callback (widget_class, on_accepted);
  gtk_widget_class_bind_template_callback (widget_class, on_read_again);
  gtk_widget_class_bind_template_callback (widget_class, on_options_changed);
}

static void
tb_plan_dialog_init (TbPlanDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->view = tb_comparison_view_new ();
  adw_bin_set_child (self->view_bin, GTK_WIDGET (self->view));
  g_signal_connect_swapped (self->view, "selection-changed", G_CALLBACK (update), self);
}

TbPlanDialog *
tb_plan_dialog_new (GtkWindow *parent, const TbPlanRequest *request)
{
  TbPlanDialog *self;
  g_autoptr (GString) warning = NULL;

  g_return_val_if_fail (parent == NULL || GTK_IS_WINDOW (parent), NULL);
  g_return_val_if_fail (request != NULL, NULL);

  self = g_object_new (TB_TYPE_PLAN_DIALOG, "title", request->title, "transient-for", parent, NULL);
  warning = g_string_new (request->warning);

  self->radio = g_object_ref (request->radio);
  self->current = g_object_ref (request->current);
  self->document = g_object_ref (request->document);
  self->choices = tb_write_choices_ref (request->choices);
  if (!request->is_own_backup)
    untick_foreign_station (self, warning);

  g_object_set (self->warning, "label", warning->str, "visible", warning->len > 0, NULL);
  gtk_check_button_set_active (self->keep_others, self->choices->keep_others);
  gtk_editable_set_text (self->slots, self->choices->slots);
  gtk_widget_set_visible (self->read_button, request->is_from_earlier_read);
  update (self);
  gtk_window_set_focus (GTK_WINDOW (self), self->cancel_button);
  return self;
}

TbPlan *
tb_plan_dialog_get_plan (TbPlanDialog *self)
{
  g_return_val_if_fail (TB_IS_PLAN_DIALOG (self), NULL);

  return self->plan;
}
