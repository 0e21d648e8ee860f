/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/layout/tb-samples.h"

#include <string.h>

#include "formats/lists/words/tb-air-status.h"
#include "formats/lists/words/tb-free-text.h"

#define SAMPLE_SIZE 100

struct _TbSamples
{
  const TbList *list;
  GArray *rows[TB_MAX_COLUMNS];
  guint n_filled[TB_MAX_COLUMNS];
};

/* The title of a section, or a repeated row of headings, is no evidence against a column. */
static gboolean
is_evidence (const TbList *list, guint row)
{
  const char *first = tb_cells_get (list->cells, row, 0);
  gboolean repeats_headings =
      *first != '\0' && g_str_equal (first, tb_list_get_heading (list, 0))
      && g_str_equal (tb_cells_get (list->cells, row, 1), tb_list_get_heading (list, 1));
  gboolean is_title = list->n_columns != 1 && !g_ascii_isdigit (*first)
                      && tb_cells_count_filled (list->cells, row) <= 1;

  return *first != '#' && !repeats_headings && !is_title;
}

static guint
count_evidence (const TbList *list, guint row)
{
  return is_evidence (list, row) ? MIN (tb_cells_count_columns (list->cells, row), list->n_columns)
                                 : 0;
}

/* Directories are sorted by band or by mode, so the sample is spread over the whole column. */
static void
thin_out (GArray *rows)
{
  for (guint i = 0; rows->len > SAMPLE_SIZE && i < SAMPLE_SIZE; i++)
    g_array_index (rows, guint, i) =
        g_array_index (rows, guint, (guint64) i * rows->len / SAMPLE_SIZE);
  g_array_set_size (rows, MIN (rows->len, SAMPLE_SIZE));
}

TbSamples *
tb_samples_new (const TbList *list)
{
  TbSamples *self = g_new0 (TbSamples, 1);

  g_return_val_if_fail (list != NULL, NULL);

  self->list = list;
  for (guint column = 0; column < list->n_columns; column++)
    self->rows[column] = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint row = list->first_row; row < tb_cells_count_rows (list->cells); row++)
    for (guint column = count_evidence (list, row); column-- > 0;)
      if (*tb_cells_get (list->cells, row, column) != '\0')
        g_array_append_val (self->rows[column], row);
  for (guint column = 0; column < list->n_columns; column++)
    {
      self->n_filled[column] = self->rows[column]->len;
      thin_out (self->rows[column]);
    }
  return self;
}

void
tb_samples_free (TbSamples *self)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    g_array_unref (self->rows[column]);
  g_free (self);
}

const GArray *
tb_samples_get_rows (const TbSamples *self, guint column)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->rows[column];
}

static gboolean
is_usual_offset (gint64 size)
{
  static const gint64 sizes[] = { 600, 1600, 2000, 5000, 7600, 9000, 9400 };

  return size % TB_KHZ == 0
         && tb_values_find (&(TbValues){ sizes, G_N_ELEMENTS (sizes) }, size / TB_KHZ) >= 0;
}

static gboolean
has_duplex_look (const char *text, TbLook look)
{
  TbDuplex duplex = { 0 };
  gboolean is_signed;

  if (!tb_spelling_parse_duplex (text, &duplex))
    return FALSE;
  if (look == TB_LOOK_DUPLEX || look == TB_LOOK_SIZE)
    return look == TB_LOOK_DUPLEX || duplex.has_size;
  is_signed = duplex.direction == TB_DIRECTION_PLUS || duplex.direction == TB_DIRECTION_MINUS;
  /* A lone P, M or X may be anything. */
  if (!duplex.has_size && (is_signed || duplex.direction == TB_DIRECTION_SPLIT))
    return !g_ascii_isalpha (*text) || text[1] != '\0';
  if (duplex.size == 0)
    return look == TB_LOOK_SHIFT;
  return is_signed ? tb_tuner_has_offset (&tb_any_tuner, duplex.size)
                   : is_usual_offset (duplex.size);
}

static gboolean
has_tone_look (const char *text, TbLook look)
{
  TbFreeText found = { 0 };
  gboolean plain = tb_spelling_parse_squelch (text, &found.sent);

  if (!plain)
    tb_free_text_read (text, TB_READ_AS_ACCESS, &found);
  if (look == TB_LOOK_ACCESS)
    return plain ? !tb_squelch_is_set (found.sent) || tb_squelch_is_standard (found.sent)
                 : found.tells_access && !found.says_more && found.name == NULL;
  /* 025 may be a bearing or a row's number. */
  if (found.sent.kind == TB_SQUELCH_DCS && text[strspn (text, G_CSET_DIGITS)] == '\0')
    return FALSE;
  /* 146.200 is a frequency. */
  if (plain && strpbrk (text, ".,") != NULL && strspn (strpbrk (text, ".,") + 1, G_CSET_DIGITS) > 2)
    return FALSE;
  return tb_squelch_is_standard (found.sent)
         && (look == TB_LOOK_TONE || text[strspn (text, G_CSET_DIGITS)] != '\0');
}

static gboolean
has_text_look (const char *text, TbLook look)
{
  TbFreeText found;

  tb_free_text_read (
      text, look == TB_LOOK_TEXT_WITH_FREQUENCY ? TB_READ_AS_CHANNEL : TB_READ_AS_REMARK, &found);
  if (look == TB_LOOK_TEXT_WITH_FREQUENCY)
    return found.receive != 0;
  return look == TB_LOOK_TEXT_WITH_SHIFT ? found.duplex.has_size : tb_squelch_is_set (found.sent);
}

static gboolean
has_decimal_degrees (const char *mark, TbAxis axis)
{
  return mark != NULL && (axis != TB_AXIS_UNSAID || strlen (mark) > 3);
}

static gboolean
is_coordinate (const char *text)
{
  const char *mark = strpbrk (text, ".,");
  TbAxis axis;
  double degrees;

  return tb_angle_parse (text, &degrees, &axis)
         && (strstr (text, "°") != NULL || has_decimal_degrees (mark, axis));
}

/* A longer text is a remark, which may name any station. */
static gboolean
is_mostly_call_sign (const char *text)
{
  g_autofree char *call_sign = tb_spelling_find_call_sign (text);

  return call_sign != NULL && strlen (text) <= strlen (call_sign) + strlen ("(00) VHF");
}

static gboolean
has_look (const char *text, TbLook look)
{
  TbCoordinates location;
  TbAxis axis;
  double degrees;
  gint64 value;

  switch (look)
    {
    case TB_LOOK_ANY_FREQUENCY:
      return tb_spelling_parse_frequency (text, &value, &(TbDuplex){ 0 });
    case TB_LOOK_FREQUENCY:
      return tb_spelling_looks_like_frequency (text);
    case TB_LOOK_TEXT_WITH_FREQUENCY:
    case TB_LOOK_TEXT_WITH_SHIFT:
    case TB_LOOK_TEXT_WITH_TONE:
      return has_text_look (text, look);
    case TB_LOOK_TEXT_WITH_MODE:
      return tb_modes_are_foreign (tb_modes_find (text));
    case TB_LOOK_DUPLEX:
    case TB_LOOK_SIZE:
    case TB_LOOK_SHIFT:
    case TB_LOOK_SHIFTED:
      return has_duplex_look (text, look);
    case TB_LOOK_ACCESS:
    case TB_LOOK_TONE:
    case TB_LOOK_PRECISE_TONE:
      return has_tone_look (text, look);
    case TB_LOOK_DCS:
      return tb_spelling_parse_number (text + (g_ascii_toupper (*text) == 'D'), &value)
             || tb_spelling_is_no (text) || has_tone_look (text, TB_LOOK_ACCESS);
    case TB_LOOK_TONE_MODE:
      return tb_spelling_parse_tone_mode (text, &value);
    case TB_LOOK_MODE:
      return strlen (text) < 40 && strlen (text) > 1 && tb_modes_read_cell (text) != 0;
    case TB_LOOK_FLAG:
      return tb_spelling_is_yes (text) || tb_spelling_is_no (text) || tb_modes_find (text) != 0;
    case TB_LOOK_POWER:
      return !g_ascii_isdigit (*text) || g_ascii_tolower (text[strlen (text) - 1]) == 'w'
             || tb_spelling_is (text, "|0|1|2|");
    case TB_LOOK_NUMBER:
      return tb_spelling_parse_number (text, &value);
    case TB_LOOK_CALL_SIGN:
      return is_mostly_call_sign (text);
    case TB_LOOK_YES_OR_NO:
      return tb_spelling_is_yes (text) || tb_spelling_is_no (text);
    case TB_LOOK_WORDS:
      return (g_unichar_isalpha (g_utf8_get_char (text)) || *text == '(') && text[1] != '\0'
             && strstr (text, "°") == NULL;
    case TB_LOOK_ANGLE:
      return tb_angle_parse (text, &degrees, &axis);
    case TB_LOOK_COORDINATE:
      return is_coordinate (text);
    case TB_LOOK_POSITION:
      return tb_coordinates_parse (text, &location) && !tb_angle_parse (text, &degrees, &axis);
    default:
      return tb_air_status_parse (text) != TB_AIR_UNKNOWN;
    }
}

static const char *
get_value (const TbSamples *self, guint column, guint index)
{
  return tb_cells_get (self->list->cells, g_array_index (self->rows[column], guint, index), column);
}

static int
to_share (guint count, guint total)
{
  return total > 0 ? (int) ((100 * count + total - 1) / total) : -1;
}

int
tb_samples_share (const TbSamples *self, guint column, TbLook look)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint i = 0; i < self->rows[column]->len; i++)
    count += has_look (get_value (self, column, i), look);
  return to_share (count, self->rows[column]->len);
}

int
tb_samples_share_distinct (const TbSamples *self, guint column)
{
  g_autoptr (GHashTable) values = g_hash_table_new (g_str_hash, g_str_equal);

  g_return_val_if_fail (self != NULL, 0);

  for (guint i = 0; i < self->rows[column]->len; i++)
    g_hash_table_add (values, (gpointer) get_value (self, column, i));
  return to_share (g_hash_table_size (values), self->rows[column]->len);
}

gboolean
tb_samples_vary (const TbSamples *self, guint column)
{
  g_return_val_if_fail (self != NULL, FALSE);

  for (guint i = 1; i < self->rows[column]->len; i++)
    if (!g_str_equal (get_value (self, column, i), get_value (self, column, 0)))
      return TRUE;
  return FALSE;
}

guint
tb_samples_count_filled (const TbSamples *self, guint column)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->n_filled[column];
}
