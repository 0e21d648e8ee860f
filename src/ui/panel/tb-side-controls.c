/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What can be done to a side. A control shows what the radio reports, never what was asked. */

#include "ui/panel/tb-side-view-private.h"

#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-store-channel.h"
#include "ui/common/tb-value-row.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

static const TbField option_fields[] = {
  TB_FIELD_POWER,     TB_FIELD_SHIFT,     TB_FIELD_OFFSET, TB_FIELD_REVERSE,
  TB_FIELD_TONE_MODE, TB_FIELD_TONE,      TB_FIELD_CTCSS,  TB_FIELD_DCS,
  TB_FIELD_DTSS,      TB_FIELD_DTSS_CODE, TB_FIELD_STEP,   TB_FIELD_MODE,
};

static void
set_state (TbSideView *self, const char *action, GVariant *state)
{
  g_simple_action_set_state (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self->actions), action)), state);
}

void
tb_side_view_show_controls (TbSideView *self)
{
  const TbPanelState *state = tb_panel_get_state (self->panel);
  const TbSideState *side = tb_side_view_get_state (self);
  g_autoptr (TbChannel) tuning = tb_panel_dup_tuning (self->panel, self->side);
  GtkListBoxRow *row;

  set_state (self, "source", g_variant_new_int32 ((int) side->source));
  set_state (self, "mute", g_variant_new_boolean (side->muted));
  tb_enable_action (self->actions, "control", state->control != self->side);
  tb_enable_action (self->actions, "ptt",
                    state->ptt != self->side && self->model->has_separate_ptt);
  tb_enable_action (self->actions, "store", tuning != NULL);

  /* A slider that is being dragged is ahead of the radio. */
  if (!tb_panel_is_idle (self->panel))
    return;
  self->showing = TRUE;
  gtk_range_set_value (self->volume, side->volume);
  gtk_range_set_value (self->squelch, side->squelch);
  self->showing = FALSE;
  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->options, i)) != NULL; i++)
    tb_value_row_show_channel (TB_VALUE_ROW (row), tuning);
}

static void
on_frequency_entered (TbSideView *self)
{
  g_autoptr (GError) error = NULL;

  if (tb_panel_edit (self->panel, self->side, TB_FIELD_FREQUENCY,
                     gtk_editable_get_text (self->entry), &error))
    gtk_editable_set_text (self->entry, "");
  else
    tb_toast (self, error->message);
}

static gboolean
on_wheel (TbSideView *self, double dx, double dy)
{
  tb_panel_step (self->panel, self->side, (int) -dy);
  return GDK_EVENT_STOP;
}

static void
on_volume_moved (TbSideView *self)
{
  if (!self->showing)
    tb_panel_set_volume (self->panel, self->side, (guint) gtk_range_get_value (self->volume));
}

static void
on_squelch_moved (TbSideView *self)
{
  if (!self->showing)
    tb_panel_set_squelch (self->panel, self->side, (guint) gtk_range_get_value (self->squelch));
}

static void
on_option_edited (TbSideView *self, const char *text, TbValueRow *row)
{
  TbField field = tb_value_row_get_field (row);
  g_autoptr (GError) error = NULL;
  gint64 power;

  if (field != TB_FIELD_POWER)
    tb_panel_edit (self->panel, self->side, field, text, &error);
  else if (tb_field_parse (field, text, &power, &error))
    tb_panel_set_power (self->panel, self->side, (TbPower) power);
  tb_value_row_set_note (row, error != NULL ? error->message : NULL, error != NULL);
}

static void
make_options (TbSideView *self)
{
  if (gtk_list_box_get_row_at_index (self->options, 0) != NULL)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (option_fields); i++)
    if (self->model->fields & TB_BIT (option_fields[i]))
      {
        TbValueRow *row = tb_value_row_new_for_field (option_fields[i], self->model);

        g_signal_connect_object (row, "edited", G_CALLBACK (on_option_edited), self,
                                 G_CONNECT_SWAPPED);
        gtk_list_box_append (self->options, GTK_WIDGET (row));
      }
  tb_side_view_show_controls (self);
}

static void
list_memories (TbSideView *self)
{
  TbCodeplug *radio = tb_radio_get_contents (tb_panel_get_radio (self->panel));

  tb_line_list_begin (self->memories);
  for (TbPlace at = TB_NOWHERE;
       radio != NULL && tb_codeplug_next (radio, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbChannel *channel = tb_codeplug_get_channel (radio, at);
      g_autofree char *label = tb_bank_spec_dup_label (at.bank, at.slot);
      g_autofree char *description = tb_channel_describe (channel);
      g_autofree char *text = g_strjoin ("   ", label, description, NULL);

      if (tb_panel_covers (self->panel, self->side, tb_channel_get (channel, TB_FIELD_FREQUENCY)))
        tb_line_list_add (self->memories, (TbLine){ .text = text, .place = at });
    }
  if (radio == NULL)
    tb_line_list_add (self->memories,
                      (TbLine){ .text = _ ("Read the radio to list its memories.") });
  tb_line_list_end (self->memories);
}

static void
on_memory_chosen (TbSideView *self, guint index)
{
  TbPlace place = tb_line_list_get_place (self->memories, index);
  g_autofree char *label =
      place.bank != NULL ? tb_bank_spec_dup_label (place.bank, place.slot) : NULL;

  gtk_popover_popdown (self->memories_popover);
  if (label != NULL)
    tb_panel_recall (self->panel, self->side, label);
}

static void
step (GSimpleAction *action, GVariant *steps, gpointer data)
{
  tb_panel_step (TB_SIDE_VIEW (data)->panel, TB_SIDE_VIEW (data)->side,
                 g_variant_get_int32 (steps));
}

static void
set_source (GSimpleAction *action, GVariant *source, gpointer data)
{
  tb_panel_set_source (TB_SIDE_VIEW (data)->panel, TB_SIDE_VIEW (data)->side,
                       (TbSource) g_variant_get_int32 (source));
}

static void
set_band (GSimpleAction *action, GVariant *band, gpointer data)
{
  tb_panel_set_band (TB_SIDE_VIEW (data)->panel, TB_SIDE_VIEW (data)->side,
                     g_variant_get_uint32 (band));
}

static void
toggle_mute (GSimpleAction *action, GVariant *unused, gpointer data)
{
  TbSideView *self = data;

  tb_panel_set_muted (self->panel, self->side, !tb_side_view_get_state (self)->muted);
}

static void
take_control (GSimpleAction *action, GVariant *unused, gpointer data)
{
  TbSideView *self = data;

  tb_panel_set_sides (self->panel, self->side, tb_panel_get_state (self->panel)->ptt);
}

static void
take_ptt (GSimpleAction *action, GVariant *unused, gpointer data)
{
  TbSideView *self = data;

  tb_panel_set_sides (self->panel, tb_panel_get_state (self->panel)->control, self->side);
}

static void
store (GSimpleAction *action, GVariant *unused, gpointer data)
{
  TbSideView *self = data;
  g_autoptr (TbChannel) tuning = tb_panel_dup_tuning (self->panel, self->side);

  tb_store_channel (self, self->document, tuning);
}

void
tb_side_view_bind_controls (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_child (widget_class, TbSideView, entry);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, memories_popover);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, options);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, bands);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, volume);
  gtk_widget_class_bind_template_child (widget_class, TbSideView, squelch);
  gtk_widget_class_bind_template_callback (widget_class, list_memories);
  gtk_widget_class_bind_template_callback (widget_class, make_options);
  gtk_widget_class_bind_template_callback (widget_class, on_frequency_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_squelch_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_volume_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_wheel);
}

void
tb_side_view_init_controls (TbSideView *self)
{
  static const GActionEntry actions[] = {
    { "step", step, "i" },       { "source", set_source, "i", "0" },
    { "band", set_band, "u" },   { "mute", toggle_mute, NULL, "false" },
    { "control", take_control }, { "ptt", take_ptt },
    { "store", store },
  };

  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), actions, G_N_ELEMENTS (actions),
                                   self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "side", G_ACTION_GROUP (self->actions));

  gtk_range_set_range (self->volume, 0, MAX (self->model->max_volume, 1));
  gtk_range_set_range (self->squelch, 0, self->model->max_squelch);
  gtk_level_bar_set_max_value (self->meter, MAX (self->model->max_strength, 1));

  gtk_widget_set_visible (GTK_WIDGET (self->volume), self->model->max_volume > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->meter), self->model->max_strength > 0);
  gtk_widget_set_visible (GTK_WIDGET (self->strength), self->model->max_strength > 0);

  self->memories = tb_line_list_new (_ ("Memory"));
  gtk_popover_set_child (self->memories_popover, GTK_WIDGET (self->memories));
  g_signal_connect_swapped (self->memories, "activated", G_CALLBACK (on_memory_chosen), self);

  for (guint i = 0; i < self->model->n_bands; i++)
    {
      const TbBand *band = &self->model->bands[i];
      g_autofree char *title = g_strdup_printf (_ ("Sub-band %u–%u MHz"), band->low, band->high);
      g_autofree char *action = g_strdup_printf ("side.band(uint32 %u)", i);

      if (band->selector != 0 && band->sides & TB_BIT (self->side))
        g_menu_append (self->bands, title, action);
    }
}
