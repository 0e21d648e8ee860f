/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-list-facts.h"

#include <string.h>

#include "formats/lists/words/tb-spelling.h"

TbModes
tb_list_find_modes_in_remarks (const TbList *list, guint row)
{
  TbModes modes = 0;

  g_return_val_if_fail (list != NULL, 0);

  for (guint column = 0; column < list->n_columns; column++)
    if (list->roles[column] == TB_FIELD_COMMENT)
      modes |= tb_modes_find (tb_cells_get (list->cells, row, column));
  return modes;
}

static gboolean
has_sign (const TbDuplex *duplex, TbDirection sign)
{
  return duplex->direction == sign && (sign == TB_DIRECTION_PLUS || duplex->has_size);
}

static gboolean
column_has_sign (const TbList *list, guint column, TbDirection sign)
{
  for (guint row = list->first_row;
       column != TB_NO_COLUMN && row < tb_cells_count_rows (list->cells); row++)
    {
      const char *text = tb_cells_get (list->cells, row, column);
      TbDuplex duplex = { 0 };
      gboolean is_duplex =
          *text != '\0' && !g_ascii_isdigit (*text) && tb_spelling_parse_duplex (text, &duplex);

      if (is_duplex && has_sign (&duplex, sign))
        return TRUE;
    }
  return FALSE;
}

static gboolean
remarks_often_name_modes (const TbList *list)
{
  guint n_rows = tb_cells_count_rows (list->cells) - list->first_row;
  guint count = 0;

  for (guint row = list->first_row; row < list->first_row + n_rows; row++)
    count += tb_list_find_modes_in_remarks (list, row) != 0;
  return count >= 2 && 5 * count >= n_rows;
}

static gboolean
names_both_modes (const TbList *list, guint column)
{
  const TbModes both = TB_MODES_ANALOGUE | TB_MODES_DIGITAL;

  for (guint row = list->first_row; row < tb_cells_count_rows (list->cells); row++)
    {
      const char *text = tb_cells_get (list->cells, row, column);

      if (strlen (text) >= strlen ("FM DMR") && (tb_modes_find (text) & both) == both)
        return TRUE;
    }
  return FALSE;
}

/* Zero is a colour code, unless the list gives it to a row with a tone too. */
static gboolean
fills_colour_codes (const TbList *list, guint codes, guint tones)
{
  if (codes == TB_NO_COLUMN || tones == TB_NO_COLUMN)
    return FALSE;
  for (guint row = list->first_row; row < tb_cells_count_rows (list->cells); row++)
    {
      TbSquelch tone;
      gboolean has_tone_beside_zero =
          g_str_equal (tb_cells_get (list->cells, row, codes), "0")
          && tb_spelling_parse_squelch (tb_cells_get (list->cells, row, tones), &tone)
          && tb_squelch_is_set (tone);

      if (has_tone_beside_zero)
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_column_for_tones (const TbList *list)
{
  return tb_list_has (list, TB_FIELD_TONE) || tb_list_has (list, TB_FIELD_CTCSS)
         || tb_list_has (list, TB_FIELD_TONE_MODE);
}

static gboolean
has_column_for_modes (const TbList *list)
{
  return tb_list_has (list, TB_ROLE_MODE) || tb_list_has (list, TB_ROLE_HAS_FM)
         || tb_list_has (list, TB_ROLE_HAS_DIGITAL);
}

void
tb_list_gather_facts (const TbList *list, TbListFacts *facts)
{
  guint *columns;
  guint offsets;

  g_return_if_fail (list != NULL && facts != NULL);

  columns = facts->columns;
  for (TbRole role = 0; role < TB_N_ROLES; role++)
    columns[role] = tb_list_find (list, role);
  offsets =
      columns[TB_FIELD_OFFSET] != TB_NO_COLUMN ? columns[TB_FIELD_OFFSET] : columns[TB_FIELD_SHIFT];
  facts->gives_duplex = offsets != TB_NO_COLUMN || columns[TB_ROLE_TRANSMIT] != TB_NO_COLUMN;
  facts->gives_tones = has_column_for_tones (list);
  facts->gives_modes = has_column_for_modes (list) || list->export_name != NULL;
  facts->remarks_give_modes = !facts->gives_modes && remarks_often_name_modes (list);
  facts->input_holds_signs =
      list->habits & TB_HABIT_SIGN_AS_INPUT
      || column_has_sign (list, columns[TB_ROLE_TRANSMIT], TB_DIRECTION_PLUS);
  facts->omits_plus = column_has_sign (list, offsets, TB_DIRECTION_MINUS);
  facts->zero_is_no_colour =
      fills_colour_codes (list, columns[TB_ROLE_COLOUR_CODE], columns[TB_FIELD_TONE]);
  facts->names_both_modes = list->export_name == NULL && columns[TB_ROLE_MODE] != TB_NO_COLUMN
                            && names_both_modes (list, columns[TB_ROLE_MODE]);
  facts->off_forbids =
      tb_spelling_is (tb_list_get_heading (list, columns[TB_FIELD_SHIFT]), "|duplex|");
}
