/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/print/tb-listing.h"
#include "model/edit/tb-shorthand.h"

#include <glib/gi18n.h>

const char *
tb_listing_get_heading (TbListingColumn column)
{
  static const char *const headings[] = { N_ ("Slot"),  N_ ("Name"),     N_ ("Frequency"),
                                          N_ ("Shift"), N_ ("Transmit"), N_ ("Tone"),
                                          N_ ("Step"),  N_ ("Notes") };

  return _ (headings[column]);
}

static char *
dup_notes (TbChannel *channel)
{
  static const TbField fields[] = { TB_FIELD_REVERSE, TB_FIELD_MODE,  TB_FIELD_LOCKOUT,
                                    TB_FIELD_SCAN,    TB_FIELD_POWER, TB_FIELD_COMMENT };
  GString *notes = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (fields); i++)
    {
      gboolean is_flag = tb_field_get_kind (fields[i]) == TB_KIND_FLAG;
      g_autofree char *value = NULL;

      if (tb_channel_is_default (channel, fields[i]))
        continue;
      value = tb_channel_format (channel, fields[i], TB_STYLE_DISPLAY);
      g_string_append (notes, notes->len > 0 ? ", " : "");
      if (fields[i] == TB_FIELD_POWER)
        g_string_append_printf (notes, _ ("%s: %s"), tb_field_get_label (fields[i]), value);
      else
        g_string_append (notes, is_flag ? tb_field_get_label (fields[i]) : value);
    }
  return g_strdelimit (g_string_free (notes, FALSE), "\n\r\t", ' ');
}

char *
tb_listing_dup_cell (TbPlace place, TbChannel *channel, TbListingColumn column)
{
  g_return_val_if_fail (TB_IS_CHANNEL (channel), NULL);

  switch (column)
    {
    case TB_LISTING_SLOT:
      return tb_bank_spec_dup_name (place.bank, place.slot);
    case TB_LISTING_NAME:
      return g_strdelimit (tb_channel_format (channel, TB_FIELD_NAME, TB_STYLE_DISPLAY), "\n\r\t",
                           ' ');
    case TB_LISTING_RECEIVE:
      return tb_channel_format (channel, TB_FIELD_FREQUENCY, TB_STYLE_DISPLAY);
    case TB_LISTING_SHIFT:
      return tb_shorthand_format_shift (channel);
    case TB_LISTING_TRANSMIT:
      return tb_field_format (TB_FIELD_FREQUENCY, tb_channel_get_on_air (channel),
                              TB_STYLE_DISPLAY);
    case TB_LISTING_TONE:
      return tb_channel_describe_tone (channel);
    case TB_LISTING_STEP:
      return tb_channel_format (channel, TB_FIELD_STEP, TB_STYLE_DISPLAY);
    default:
      return dup_notes (channel);
    }
}
