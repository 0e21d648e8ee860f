/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Writing CHIRP's CSV. It is read like any other table, by its headings. */

#include "formats/tb-cells.h"
#include "formats/tb-format.h"
#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"

#define HEADINGS                                                                                   \
  "Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,DtcsPolarity,"          \
  "Mode,TStep,Skip,Comment,URCALL,RPT1CALL,RPT2CALL,DVCODE\r\n"

static void
add_text (GString *text, TbChannel *channel, TbField field, gboolean raw_text)
{
  const char *value = tb_channel_get_text (channel, field);
  g_autofree char *cell = raw_text ? g_strdup (value) : tb_text_guard (value);

  tb_separated_text_append (text, cell, ',', ",");
}

static void
add_decimal (GString *text, gint64 value, guint scale, guint decimals)
{
  g_autofree char *cell = tb_decimal_format (value, scale, decimals, TB_STYLE_FILE);

  g_string_append_printf (text, "%s,", cell);
}

static void
add_duplex (GString *text, TbChannel *channel)
{
  static const char *const signs[] = { ",", "+,", "-,", "-," };
  gint64 shift = tb_channel_get (channel, TB_FIELD_SHIFT);
  gint64 transmit = tb_channel_get_transmit (channel);

  if (!tb_channel_uses (channel, TB_FIELD_SHIFT))
    {
      g_string_append (text, "split,");
      add_decimal (text, transmit, 6, 6);
      return;
    }
  g_string_append (text, signs[shift]);
  add_decimal (text,
               shift == TB_SHIFT_NONE
                   ? MAX (tb_channel_get (channel, TB_FIELD_OFFSET), 0)
                   : ABS (transmit - tb_channel_get (channel, TB_FIELD_FREQUENCY)),
               6, 6);
}

static const char *
name_tone_mode (TbChannel *channel)
{
  if (tb_channel_uses (channel, TB_FIELD_DCS))
    return "DTCS";
  if (tb_channel_uses (channel, TB_FIELD_CTCSS))
    return "TSQL";
  return tb_channel_uses (channel, TB_FIELD_TONE) ? "Tone" : "";
}

static void
add_row (GString *text, guint number, TbChannel *channel, gboolean raw_text)
{
  static const char *const modes[] = {
    [TB_MODE_FM] = "FM", [TB_MODE_AM] = "AM", [TB_MODE_NARROW_FM] = "NFM"
  };
  gint64 step = tb_channel_get (channel, TB_FIELD_STEP);

  g_string_append_printf (text, "%u,", number);
  add_text (text, channel, TB_FIELD_NAME, raw_text);
  add_decimal (text, tb_channel_get (channel, TB_FIELD_FREQUENCY), 6, 6);
  add_duplex (text, channel);
  g_string_append_printf (text, "%s,", name_tone_mode (channel));
  add_decimal (text, tb_channel_get (channel, TB_FIELD_TONE), 1, 1);
  add_decimal (text, tb_channel_get (channel, TB_FIELD_CTCSS), 1, 1);
  g_string_append_printf (text, "%03d,NN,%s,", (int) tb_channel_get (channel, TB_FIELD_DCS),
                          modes[tb_channel_get (channel, TB_FIELD_MODE)]);
  add_decimal (text, step, 3, 2);
  g_string_append (text, tb_channel_get (channel, TB_FIELD_LOCKOUT) ? "S," : ",");
  add_text (text, channel, TB_FIELD_COMMENT, raw_text);
  g_string_append (text, ",,,\r\n");
}

static GBytes *
write_file (TbCodeplug *codeplug, gboolean raw_text)
{
  GString *text = g_string_new (HEADINGS);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    add_row (text, tb_place_get_number (at), tb_codeplug_get_channel (codeplug, at), raw_text);
  return g_string_free_to_bytes (text);
}

const TbFormat tb_format_chirp = { "chirp",     "CHIRP",   ".csv", &tb_radio_model_any,
                                   TB_FIT_NONE, write_file };
