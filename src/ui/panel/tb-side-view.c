/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a side shows. */

#include "ui/panel/tb-side-view-private.h"

#include "formats/print/tb-listing.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (TbSideView, tb_side_view, ADW_TYPE_BIN)

const TbSideState *
tb_side_view_get_state (TbSideView *self)
{
  return &tb_panel_get_state (self->panel)->sides[self->side];
}

static char *
dup_details (const TbSideState *side)
{
  g_autofree char *power = tb_field_format (TB_FIELD_POWER, side->power, TB_STYLE_DISPLAY);
  char *parts[] = {
    tb_listing_dup_cell (TB_NOWHERE, side->tuning, TB_LISTING_SHIFT),
    tb_channel_describe_tone (side->tuning),
    tb_listing_dup_cell (TB_NOWHERE, side->tuning, TB_LISTING_NOTES),
    g_strdup_printf (_ ("%s: %s"), _ ("Power"), power),
  };
  GString *text = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      if (*parts[i] != '\0')
        g_string_append_printf (text, "%s%s", text->len > 0 ? "  ·  " : "", parts[i]);
      g_free (parts[i]);
    }
  return g_string_free (text, FALSE);
}

static void
show_tuning (TbSideView *self, const TbSideState *side)
{
  gboolean shown = side->tuning != NULL;
  g_autofree char *source = shown ? tb_side_state_dup_source (side) : g_strdup (_ ("not shown"));
  g_autofree char *frequency =
      shown ? tb_channel_format (side->tuning, TB_FIELD_FREQUENCY, TB_STYLE_DISPLAY)
            : g_strdup ("—");
  g_autofree char *details = shown ? dup_details (side) : NULL;

  gtk_label_set_text (self->source, source);
  gtk_label_set_text (self->frequency, frequency);
  gtk_label_set_text (self->name, shown ? tb_channel_get_text (side->tuning, TB_FIELD_NAME) : "");
  gtk_label_set_text (self->details, details);
}

static void
show_side (TbSideView *self)
{
  const TbPanelState *state = tb_panel_get_state (self->panel);
  const TbSideState *side = tb_side_view_get_state (self);
  gboolean has_other_side = self->model->n_sides > 1;
  gboolean on_air = state->transmitting && state->ptt == self->side;
  g_autofree char *strength = g_strdup_printf ("%u/%u", side->strength, self->model->max_strength);

  show_tuning (self, side);
  gtk_widget_set_visible (self->control_tag, has_other_side && state->control == self->side);
  gtk_widget_set_visible (self->ptt_tag, has_other_side && state->ptt == self->side);
  gtk_label_set_text (self->activity, on_air ? _ ("ON AIR") : _ ("BUSY"));
  gtk_widget_set_visible (GTK_WIDGET (self->activity), on_air || side->busy);
  tb_set_css_class (self->display, "on-air", on_air);
  gtk_level_bar_set_value (self->meter, side->strength);
  gtk_label_set_text (self->strength, strength);
  tb_side_view_show_controls (self);
}

static void
show_colours (TbSideView *self)
{
  g_autofree char *scheme = g_settings_get_string (tb_get_settings (), "colour-scheme");

  gtk_widget_set_css_classes (GTK_WIDGET (self), (const char *[]){ scheme, NULL });
}

static void
tb_side_view_finalize (GObject *object)
{
  TbSideView *self = TB_SIDE_VIEW (object);

  g_clear_object (&self->panel);
  g_clear_object (&self->document);
  g_clear_object (&self->actions);
  G_OBJECT_CLASS (tb_side_view_parent_class)->finalize (object);
}

static void
tb_side_view_class_init (TbSideViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_side_view_finalize;
  gtk_widget_class_set_css_name (widget_class, "side");
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("panel/tb-side-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbSideView, display);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, side_name);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, source);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, control_tag);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, ptt_tag);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, frequency);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, name);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, activity);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, details);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, meter);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, strength);
  tb_side_view_bind_controls (widget_class);
}

static void
tb_side_view_init (TbSideView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_side_view_new (TbPanel *panel, int side, TbDocument *document)
{
  TbSideView *self = g_object_new (TB_TYPE_SIDE_VIEW, NULL);

  self->panel = g_object_ref (panel);
  self->side = side;
  self->document = g_object_ref (document);
  self->model = tb_radio_get_model (tb_panel_get_radio (panel));
  gtk_label_set_text (self->side_name, self->model->side_names[side]);
  gtk_widget_set_visible (GTK_WIDGET (self->side_name), self->model->n_sides > 1);
  tb_side_view_init_controls (self);

  g_signal_connect_object (tb_get_settings (), "changed::colour-scheme", G_CALLBACK (show_colours),
                           self, G_CONNECT_SWAPPED);
  show_colours (self);
  tb_refresh_while_shown (self, panel, G_CALLBACK (show_side));
  return GTK_WIDGET (self);
}
