/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading the cells of one row of an old program's file. */

#include "formats/legacy/tb-legacy-private.h"

#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

static gboolean
fail_code (TbField field, const char *text, const char *range, GError **error)
{
  g_autofree char *expected = g_strdup_printf (_ ("a code among %s"), range);

  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"),
                  tb_field_get_label (field), text, expected);
}

static gboolean
parse_word (const TbCell *cell, TbField field, const char *text, gint64 *value, GError **error)
{
  gboolean has_point = g_str_has_suffix (text, ".0") || g_str_has_suffix (text, ",0");
  g_autofree char *word = g_strndup (text, strlen (text) - (has_point ? 2 : 0));

  for (*value = 0; cell->words[*value] != NULL; (*value)++)
    if (g_ascii_strcasecmp (word, cell->words[*value]) == 0)
      return TRUE;
  return tb_field_parse (field, word, value, error);
}

/* A spreadsheet may write 13 as "13.0". */
static gboolean
parse_whole (const char *text, gint64 max, gint64 *value)
{
  if (!tb_decimal_parse (text, 3, value) || *value % 1000 != 0)
    return FALSE;
  *value /= 1000;
  return *value <= max;
}

/* It may also group the thousands, as in "600,000". */
static gboolean
parse_grouped (const char *text, gint64 *value)
{
  g_autoptr (GString) digits = NULL;
  gboolean is_grouped = strpbrk (text, ",.") != NULL
                        && g_regex_match_simple ("^[1-9][0-9]{0,2}([,.][0-9]{3})+$", text, 0, 0);

  if (!is_grouped)
    return FALSE;
  digits = g_string_new (text);
  g_string_replace (digits, ",", "", 0);
  g_string_replace (digits, ".", "", 0);
  return tb_digits_parse (digits->str, TB_MAX_HERTZ, value);
}

static gboolean
parse_hertz (const TbCell *cell, const char *text, gint64 *value, GError **error)
{
  gboolean is_offset = cell->field == TB_FIELD_OFFSET;
  gboolean parsed;

  if (cell->coding == TB_CELL_MEGAHERTZ)
    parsed = tb_decimal_parse (text, 6, value) && *value <= TB_MAX_HERTZ;
  else if (parse_grouped (text, value))
    parsed = !is_offset || tb_tuner_has_offset (tb_radio_model_tm_v7.tuner, *value);
  else
    parsed = parse_whole (text, TB_MAX_HERTZ, value);
  return (parsed && (is_offset || *value >= TB_MHZ))
         || tb_field_parse (cell->field, text, value, error);
}

/* Other radios have more powers than these files know. */
static gboolean
parse_power (const TbCell *cell, const char *text, gint64 *value, GError **error)
{
  g_autofree char *codes = NULL;
  gboolean is_power = parse_word (cell, cell->field, text, value, NULL);

  if (is_power && *value < g_strv_length ((GStrv) cell->words))
    return TRUE;
  codes = g_strjoinv (", ", (GStrv) cell->words);
  return fail_code (cell->field, text, codes, error);
}

static gboolean
parse_number (const TbCell *cell, const char *text, gint64 *value, GError **error)
{
  switch (cell->coding)
    {
    case TB_CELL_HERTZ:
    case TB_CELL_MEGAHERTZ:
      return parse_hertz (cell, text, value, error);
    case TB_CELL_STEP_CODE:
      if (!parse_whole (text, tb_ten_steps.length - 1, value))
        return fail_code (cell->field, text, "0–9", error);
      *value = tb_ten_steps.values[*value];
      return TRUE;
    case TB_CELL_TONE_CODE:
      if (!parse_whole (text, 99, value) || tb_tone_from_code (*value) == 0)
        return fail_code (cell->field, text, "01, 03–39", error);
      *value = tb_tone_from_code (*value);
      return TRUE;
    case TB_CELL_WORD:
      if (cell->field == TB_FIELD_POWER)
        return parse_power (cell, text, value, error);
      return parse_word (cell, cell->field, text, value, error);
    default:
      return tb_field_parse (cell->field, text, value, error);
    }
}

/* Whether @text stands for a value that was never chosen, and is not needed. */
static gboolean
is_unset (const TbCell *cell, TbChannel *channel, const char *text)
{
  if (cell->field == TB_FIELD_TONE || cell->field == TB_FIELD_CTCSS)
    return !tb_channel_uses (channel, cell->field) && text[strspn (text, "0")] == '\0';
  return *text == '\0' && cell->field != TB_FIELD_FREQUENCY;
}

static gboolean
read_cell (const TbCell *cell, TbChannel *channel, const char *text, GError **error)
{
  gint64 value;

  if (cell->coding == TB_CELL_MODE_FLAG)
    {
      if (!parse_word (cell, TB_FIELD_DTSS, text, &value, NULL))
        return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"),
                        tb_field_get_label (cell->field), text, _ ("on or off"));
      tb_channel_set (channel, TB_FIELD_TONE_MODE,
                      tb_channel_get (channel, TB_FIELD_TONE_MODE)
                          | value << (cell->field - TB_FIELD_TONE));
    }
  else if (!is_unset (cell, channel, text))
    {
      if (!parse_number (cell, text, &value, error))
        return FALSE;
      tb_channel_set (channel, cell->field, value);
    }
  return TRUE;
}

char *
tb_cells_guard_parts (const char *text)
{
  g_auto (GStrv) parts = NULL;

  g_return_val_if_fail (text != NULL, NULL);

  parts = g_strsplit (text, ",", -1);
  for (char **part = parts; *part != NULL; part++)
    {
      g_autofree char *plain = *part;

      *part = tb_text_guard (plain);
    }
  return g_strjoinv (",", parts);
}

char *
tb_cells_unguard_parts (const char *text)
{
  g_auto (GStrv) parts = NULL;

  g_return_val_if_fail (text != NULL, NULL);

  parts = g_strsplit (text, ",", -1);
  for (char **part = parts; *part != NULL; part++)
    {
      g_autofree char *guarded = *part;

      *part = g_strdup (tb_text_unguard (guarded));
    }
  return g_strjoinv (",", parts);
}

static void
read_text (const TbCell *cell, TbChannel *channel, const TbCells *sheet, guint row, guint column,
           gboolean guarded)
{
  g_autofree char *text = cell->coding == TB_CELL_REST
                              ? tb_cells_join (sheet, row, column)
                              : g_strdup (tb_cells_get (sheet, row, column));
  g_autofree char *plain = cell->coding == TB_CELL_REST ? tb_cells_unguard_parts (text)
                                                        : g_strdup (tb_text_unguard (text));

  if (*text != '\0')
    tb_channel_set_text (channel, cell->field, guarded ? plain : text);
}

static void
restore_cut_frequencies (const TbCell *layout, TbChannel *channel)
{
  for (const TbCell *cell = layout; cell->coding != TB_CELL_END; cell++)
    if (cell->coding == TB_CELL_MEGAHERTZ && cell->field != TB_FIELD_OFFSET)
      tb_channel_set (channel, cell->field,
                      tb_frequency_restore (tb_channel_get (channel, cell->field),
                                            tb_channel_get (channel, cell->field == TB_FIELD_SPLIT
                                                                         ? TB_FIELD_SPLIT_STEP
                                                                         : TB_FIELD_STEP)));
}

static gboolean
gives_tone_mode (const TbCell *cell)
{
  return cell->coding == TB_CELL_MODE_FLAG || cell->field == TB_FIELD_TONE_MODE;
}

/* Cells that are not there must not pass for "no shift" or "no tone". */
static gboolean
is_cut_short (const TbCell *layout, guint n_cells)
{
  for (guint column = 1; layout[column - 1].coding != TB_CELL_END; column++)
    if (column >= n_cells && gives_tone_mode (&layout[column - 1]))
      return TRUE;
  return FALSE;
}

static gboolean
holds_a_field (const TbCell *cell)
{
  return cell->coding != TB_CELL_BLANK && cell->coding != TB_CELL_BAND;
}

TbChannel *
tb_cells_read (const TbCell *layout, const TbCells *sheet, guint row, gboolean guarded,
               TbCollector *collector)
{
  g_autoptr (TbChannel) channel = tb_channel_new ();
  guint column = 1;

  g_return_val_if_fail (layout != NULL, NULL);

  tb_channel_set (channel, TB_FIELD_OFFSET, TB_OFFSET_UNKNOWN);
  for (const TbCell *cell = layout; cell->coding != TB_CELL_END; cell++, column++)
    {
      g_autoptr (GError) error = NULL;
      TbCell tone = { TB_CELL_TONE_IN_USE,
                      tb_channel_uses (channel, TB_FIELD_CTCSS) ? TB_FIELD_CTCSS : TB_FIELD_TONE };
      const TbCell *actual = cell->coding == TB_CELL_TONE_IN_USE ? &tone : cell;

      if (cell->coding == TB_CELL_TEXT || cell->coding == TB_CELL_REST)
        read_text (cell, channel, sheet, row, column, guarded);
      else if (holds_a_field (cell)
               && !read_cell (actual, channel, tb_cells_get (sheet, row, column), &error)
               && !tb_collector_reject (
                   collector, channel,
                   cell->coding == TB_CELL_MODE_FLAG ? TB_FIELD_TONE_MODE : actual->field, error))
        return NULL;
    }
  if (is_cut_short (layout, tb_cells_count_columns (sheet, row)))
    {
      tb_collector_leave_out (collector, _ ("It has too few fields"));
      return NULL;
    }
  if (tb_cells_count_columns (sheet, row) > column && layout[column - 2].coding != TB_CELL_REST)
    {
      g_autofree char *extra = tb_cells_join (sheet, row, column);

      if (extra[strspn (extra, ",;\t ")] != '\0')
        tb_collector_note (collector, TB_NOTE_LOST,
                           _ ("“%s” is past the last field, and is ignored"), extra);
    }
  restore_cut_frequencies (layout, channel);
  return g_steal_pointer (&channel);
}
