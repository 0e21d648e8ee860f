/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A side of the panel, kept from one run to the next. */

#include "radio/live/tb-panel.h"

static void
add (GVariantBuilder *builder, const char *key, char *owned)
{
  g_variant_builder_add (builder, "{s@s}", key, g_variant_new_take_string (owned));
}

static char *
dup_identity (TbPanel *self)
{
  return g_strjoin (" ", tb_radio_get_model (tb_panel_get_radio (self))->id,
                    tb_radio_get_port (tb_panel_get_radio (self)), NULL);
}

GVariant *
tb_panel_save_side (TbPanel *self, int index)
{
  const TbSideState *side;
  GVariantBuilder builder;

  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  side = &tb_panel_get_state (self)->sides[index];
  g_variant_builder_init (&builder, G_VARIANT_TYPE ("a{ss}"));
  if (side->tuning == NULL)
    return g_variant_builder_end (&builder);
  add (&builder, "radio", dup_identity (self));
  add (&builder, "radio-id", g_strdup (tb_radio_get_id (tb_panel_get_radio (self))));
  add (&builder, "mode", g_strdup_printf ("%d", side->source));
  add (&builder, "memory", g_strdup (side->memory));
  add (&builder, "volume", g_strdup_printf ("%u", side->volume));
  add (&builder, "squelch", g_strdup_printf ("%u", side->squelch));
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (field == TB_FIELD_POWER)
      add (&builder, tb_field_get_key (field), tb_field_format (field, side->power, TB_STYLE_FILE));
    else if (!tb_channel_is_default (side->tuning, field))
      add (&builder, tb_field_get_key (field),
           tb_channel_format (side->tuning, field, TB_STYLE_FILE));
  return g_variant_builder_end (&builder);
}

static const char *
look_up (GVariant *saved, const char *key)
{
  const char *value = "";

  g_variant_lookup (saved, key, "&s", &value);
  return value;
}

/* Earlier releases saved only the model and the port. */
static gboolean
is_of_this_radio (TbPanel *self, GVariant *saved)
{
  g_autofree char *identity = dup_identity (self);
  const char *id = look_up (saved, "radio-id");

  return g_str_equal (look_up (saved, "radio"), identity)
         && (*id == '\0' || g_str_equal (id, tb_radio_get_id (tb_panel_get_radio (self))));
}

void
tb_panel_restore_side (TbPanel *self, int side, GVariant *saved)
{
  g_autoptr (TbChannel) channel = NULL;
  const TbRadioModel *model;
  gint64 number = TB_SOURCE_VFO;
  gboolean has_volume;

  g_return_if_fail (TB_IS_PANEL (self));

  channel = tb_channel_new ();
  model = tb_radio_get_model (tb_panel_get_radio (self));
  if (!is_of_this_radio (self, saved) || side >= (int) model->n_sides)
    return;
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    tb_channel_parse (channel, field, look_up (saved, tb_field_get_key (field)), NULL);
  if (*look_up (saved, TB_AM_FLAG_KEY) != '\0')
    tb_channel_parse_am_flag (channel, look_up (saved, TB_AM_FLAG_KEY), NULL);

  tb_digits_parse (look_up (saved, "mode"), TB_SOURCE_CALL, &number);
  if (number == TB_SOURCE_MEMORY)
    tb_panel_recall (self, side, look_up (saved, "memory"));
  else if (number == TB_SOURCE_CALL)
    tb_panel_set_source (self, side, TB_SOURCE_CALL);
  else
    tb_panel_tune (self, side, channel, FALSE, NULL);
  tb_panel_set_power (self, side, (TbPower) tb_channel_get (channel, TB_FIELD_POWER));
  has_volume = model->max_volume > 0
               && tb_digits_parse (look_up (saved, "volume"), model->max_volume, &number);
  if (has_volume)
    tb_panel_set_volume (self, side, (guint) number);
  if (tb_digits_parse (look_up (saved, "squelch"), model->max_squelch, &number))
    tb_panel_set_squelch (self, side, (guint) number);
}
