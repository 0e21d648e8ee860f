/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Writing the parts that the old programs' files have in common. */

#include "formats/legacy/tb-legacy-private.h"

#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"

#define LINE_END "\r\n"

static char *
format_megahertz (const TbCell *cell, TbChannel *channel)
{
  gint64 value = MAX (tb_channel_get (channel, cell->field), 0);
  gint64 cut = value - value % TB_KHZ;
  g_autofree char *offset = NULL;

  if (cell->field != TB_FIELD_OFFSET)
    return tb_decimal_format (
        tb_frequency_restore (cut, tb_channel_get (channel, TB_FIELD_STEP)) == value ? cut : value,
        6, 3, TB_STYLE_FILE);
  offset = tb_decimal_format (value, 6, 2, TB_STYLE_FILE);
  return g_strconcat (value < 10 * TB_MHZ ? "0" : "", offset, NULL);
}

static char *
format_text (const TbWriter *self, const char *text, int width, gboolean last)
{
  const char forbidden[] = { '\r', '\n', '\t',
                             (char) (self->quoted || last ? '\0' : self->separator), '\0' };
  g_autofree char *flat = tb_text_flatten (text, forbidden, width > 0 ? (guint) width : G_MAXINT);

  if (!self->guarded)
    return g_steal_pointer (&flat);
  return self->quoted ? tb_text_guard (flat) : tb_cells_guard_parts (flat);
}

static char *
format_step_code (TbChannel *channel, TbField field)
{
  gint64 frequency =
      tb_channel_get (channel, field == TB_FIELD_STEP ? TB_FIELD_FREQUENCY : TB_FIELD_SPLIT);
  int code = tb_values_find (&tb_ten_steps, tb_channel_get (channel, field));

  if (frequency == 0)
    return g_strdup ("");
  return g_strdup_printf (
      "%d", code >= 0
                ? code
                : MAX (tb_values_find (&tb_ten_steps, tb_tuner_choose_step (
                                                          tb_radio_model_tm_v7.tuner, frequency)),
                       0));
}

static char *
format_cell (const TbWriter *self, const TbCell *cell, TbChannel *channel)
{
  gint64 value = tb_channel_get (channel, cell->field);
  TbField tone = tb_channel_uses (channel, TB_FIELD_CTCSS) ? TB_FIELD_CTCSS : TB_FIELD_TONE;

  switch (cell->coding)
    {
    case TB_CELL_HERTZ:
      return value == 0 && cell->field == TB_FIELD_SPLIT
                 ? g_strdup ("")
                 : g_strdup_printf ("%0*" G_GINT64_FORMAT, cell->width, MAX (value, 0));
    case TB_CELL_MEGAHERTZ:
      return format_megahertz (cell, channel);
    case TB_CELL_STEP_CODE:
      return format_step_code (channel, cell->field);
    case TB_CELL_KILOHERTZ:
      return tb_channel_format (channel, cell->field, TB_STYLE_FILE);
    case TB_CELL_WORD:
      return g_strdup (cell->words[MIN (value, g_strv_length ((GStrv) cell->words) - 1)]);
    case TB_CELL_MODE_FLAG:
      return g_strdup (cell->words[tb_channel_uses (channel, cell->field)]);
    case TB_CELL_TONE_CODE:
      return g_strdup_printf ("%0*u", cell->width, tb_tone_to_code (value));
    case TB_CELL_TONE_IN_USE:
      return tb_channel_uses (channel, tone) ? tb_channel_format (channel, tone, TB_STYLE_FILE)
                                             : g_strdup ("");
    case TB_CELL_DIGITS:
      return cell->width > 0 || tb_channel_uses (channel, cell->field)
                 ? tb_channel_format (channel, cell->field, TB_STYLE_FILE)
                 : g_strdup ("");
    case TB_CELL_TEXT:
    case TB_CELL_REST:
      return format_text (self, tb_channel_get_text (channel, cell->field), cell->width,
                          cell->coding == TB_CELL_REST);
    case TB_CELL_BAND:
      return g_strdup (
          tb_radio_model_get_bank_for (&tb_radio_model_tm_v7, TB_BANK_MEMORY, value)->key);
    default:
      return g_strdup ("");
    }
}

static void
append (TbWriter *self, const char *cell)
{
  if (self->quoted)
    tb_separated_text_append (self->text, cell, self->separator, "");
  else
    g_string_append (self->text, cell);
}

static gboolean
is_cell (const TbCell *cell, TbCoding coding, TbField field)
{
  return cell->field == field && (coding == TB_CELL_END || cell->coding == coding);
}

static gboolean
has_cell (const TbCell *layout, TbCoding coding, TbField field)
{
  while (layout->coding != TB_CELL_END && !is_cell (layout, coding, field))
    layout++;
  return layout->coding != TB_CELL_END;
}

static gboolean
lacks_tone_code (const TbCell *layout, TbChannel *channel, TbField field)
{
  return has_cell (layout, TB_CELL_TONE_CODE, field)
         && tb_tone_to_code (tb_channel_get (channel, field)) == 0;
}

static gboolean
needs_plain_shift (const TbCell *layout, TbChannel *channel)
{
  return !tb_channel_uses (channel, TB_FIELD_SHIFT)
         || (tb_channel_get (channel, TB_FIELD_SHIFT) == TB_SHIFT_MINUS_7_6
             && has_cell (layout, TB_CELL_MEGAHERTZ, TB_FIELD_OFFSET));
}

/* Says the same thing in the terms that @layout has, where it can. */
static TbChannel *
restate (TbCodeplug *codeplug, const TbCell *layout, TbChannel *original)
{
  TbChannel *channel = tb_channel_copy (original);
  gint64 transmit = tb_channel_get_transmit (channel);
  gint64 shift = transmit - tb_channel_get (channel, TB_FIELD_FREQUENCY);
  gboolean has_split = has_cell (layout, TB_CELL_END, TB_FIELD_SPLIT);
  gboolean needs_split = tb_channel_uses (channel, TB_FIELD_OFFSET)
                         && ABS (shift) != tb_codeplug_get_band_offset (codeplug, transmit - shift);

  if (has_split && needs_split && transmit > 0)
    tb_channel_make_split (channel, tb_radio_model_tm_v7.tuner, transmit);
  else if (!has_split && needs_plain_shift (layout, channel))
    {
      gint64 direction = shift > 0 ? TB_SHIFT_PLUS : TB_SHIFT_MINUS;

      tb_channel_set (channel, TB_FIELD_SHIFT, shift == 0 ? TB_SHIFT_NONE : direction);
      tb_channel_set (channel, TB_FIELD_OFFSET, ABS (shift));
    }
  /* A tone without a code is dropped, and reported; the channel is kept. */
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_CTCSS; field++)
    if (lacks_tone_code (layout, channel, field))
      tb_channel_set (channel, TB_FIELD_TONE_MODE,
                      tb_channel_get (channel, TB_FIELD_TONE_MODE)
                          & ~(1 << (field - TB_FIELD_TONE)));
  return channel;
}

static gboolean
is_padded (TbWriter *self, const TbCell *cell, glong length)
{
  return self->separator == '\t' && cell->coding == TB_CELL_TEXT && length > 0;
}

void
tb_writer_add_row (TbWriter *self, const char *key, const TbCell *layout, TbChannel *original)
{
  g_autoptr (TbChannel) channel = NULL;

  g_return_if_fail (self != NULL && layout != NULL && TB_IS_CHANNEL (original));

  channel = restate (self->codeplug, layout, original);
  g_string_append (self->text, key);
  for (const TbCell *cell = layout; cell->coding != TB_CELL_END; cell++)
    {
      g_autofree char *text = format_cell (self, cell, channel);

      g_string_append_c (self->text, self->separator);
      append (self, text);
      /* Only MCP-V7 separates with tabs, and only it pads names. */
      for (glong length = g_utf8_strlen (text, -1);
           is_padded (self, cell, length) && length < cell->width; length++)
        g_string_append_c (self->text, ' ');
    }
  g_string_append (self->text, LINE_END);
}

void
tb_writer_add_comment (TbWriter *self, const char *title)
{
  const char *comment;
  g_autofree char *text = NULL;

  g_return_if_fail (self != NULL);

  comment = tb_codeplug_lookup (self->codeplug, "comment");
  text = format_text (self, comment != NULL ? comment : "", 1000, TRUE);
  g_string_append_printf (self->text, "%s" LINE_END, title);
  append (self, text);
  g_string_append (self->text, LINE_END);
}

void
tb_writer_add_memories (TbWriter *self, int side, const TbCell *layout, int key_width,
                        gboolean edges)
{
  g_return_if_fail (self != NULL && layout != NULL);

  g_string_append_printf (self->text, "MEMORY %s" LINE_END, tb_radio_model_tm_v7.side_names[side]);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->codeplug, &at);)
    if (at.bank->side == side && (at.bank->kind == TB_BANK_MEMORY || edges))
      {
        g_autofree char *key = at.bank->labels != NULL
                                   ? g_strdup (at.bank->labels[at.slot])
                                   : g_strdup_printf ("%0*u", key_width, at.slot + 1);

        tb_writer_add_row (self, key, layout, tb_codeplug_get_channel (self->codeplug, at));
      }
}

void
tb_writer_add_side (TbWriter *self, TbBankKind kind, int side, const char *key,
                    const TbCell *layout)
{
  TbChannel *held = tb_codeplug_get_channel (
      self->codeplug, TB_SLOT (tb_radio_model_get_bank (&tb_radio_model_tm_v7, kind, 0), side));
  const char *power = tb_codeplug_lookup (self->codeplug, side == 0 ? "power-0" : "power-1");
  g_autoptr (TbChannel) channel = held != NULL ? tb_channel_copy (held) : NULL;

  if (channel == NULL)
    return;
  if (power != NULL)
    tb_channel_parse (channel, TB_FIELD_POWER, power, NULL);
  tb_writer_add_row (self, key, layout, channel);
}

char *
tb_writer_dup_dtmf (TbWriter *self, guint number)
{
  const TbSetting *setting = tb_radio_model_find_setting (&tb_radio_model_tm_v7, "dtmf-%u", number);
  const char *value;
  char *code;

  g_return_val_if_fail (self != NULL, NULL);

  value = tb_codeplug_get_value (self->codeplug, setting);
  code = value != NULL ? tb_setting_parse (setting, value, NULL) : NULL;
  return code != NULL ? code : g_strdup ("");
}

void
tb_writer_add_dtmf (TbWriter *self, int key_width)
{
  g_return_if_fail (self != NULL);

  g_string_append (self->text, "DTMF" LINE_END);
  for (guint i = 0; i < 10; i++)
    {
      g_autofree char *code = tb_writer_dup_dtmf (self, i);

      if (*code != '\0')
        g_string_append_printf (self->text, "%0*u%c%s" LINE_END, key_width, i, self->separator,
                                code);
    }
}

GBytes *
tb_writer_finish (TbWriter *self)
{
  g_autoptr (GString) text = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  text = g_steal_pointer (&self->text);
  return tb_text_encode_legacy (text->str);
}
