/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-list-row.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/tb-text.h"

gboolean
tb_list_row_has (const TbListRow *self, TbRole role)
{
  return self->facts->columns[role] != TB_NO_COLUMN;
}

static const char *
get_cell (const TbListRow *self, guint column)
{
  return column != TB_NO_COLUMN ? tb_cells_get (self->list->cells, self->row, column) : "";
}

const char *
tb_list_row_get (const TbListRow *self, TbRole role)
{
  return get_cell (self, self->facts->columns[role]);
}

gboolean
tb_list_row_reject (const TbListRow *self, TbRole role, const char *expected)
{
  g_autofree char *reason =
      g_strdup_printf (_ ("%s: found “%s”, expected %s"), tb_role_get_label (role),
                       tb_list_row_get (self, role), expected);

  tb_collector_leave_out (self->collector, reason);
  return FALSE;
}

gboolean
tb_list_row_read_field (const TbListRow *self, TbField field)
{
  const char *text = tb_list_row_get (self, field);
  g_autoptr (GError) error = NULL;

  return *text == '\0' || tb_channel_parse (self->channel, field, text, &error)
         || tb_collector_reject (self->collector, self->channel, field, error);
}

gint64
tb_list_row_restore (const TbListRow *self, gint64 frequency)
{
  gboolean is_airband = tb_spelling_is_on_airband_grid (frequency);
  gint64 restored =
      is_airband ? tb_frequency_round (frequency) : tb_spelling_restore_frequency (frequency);
  g_autofree char *text = NULL;

  if (restored == frequency)
    return frequency;
  text = tb_field_format (TB_FIELD_FREQUENCY, restored, TB_STYLE_DISPLAY);
  if (is_airband)
    tb_collector_note (
        self->collector, TB_NOTE_LOST,
        _ ("These radios have no 8.33 kHz step, so the nearest frequency, %s MHz, is taken"), text);
  else
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("A frequency that was cut short is taken as %s MHz"), text);
  return restored;
}

/* The frequency, and all that is said in words */

static gboolean
read_frequency (TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_FIELD_FREQUENCY);

  if (!tb_spelling_parse_frequency (text, &self->words.receive, &self->words.duplex))
    tb_free_text_read (text, TB_READ_AS_CHANNEL, &self->words);
  if (self->words.receive == 0)
    return tb_list_row_reject (self, TB_FIELD_FREQUENCY, _ ("a frequency such as 145.500"));
  if (self->list->text_is_turned)
    tb_free_text_turn (&self->words);
  tb_channel_set (self->channel, TB_FIELD_FREQUENCY,
                  tb_list_row_restore (self, self->words.receive));
  return TRUE;
}

static TbModes
find_modes_in_remarks (const TbList *list, guint row)
{
  TbModes modes = 0;

  for (guint column = 0; column < list->n_columns; column++)
    if (list->roles[column] == TB_FIELD_COMMENT)
      modes |= tb_modes_find (tb_cells_get (list->cells, row, column));
  return modes;
}

/* Remarks count only for what the list has no column for. */
static void
read_remarks (TbListRow *self)
{
  TbFreeText *words = &self->words;
  gboolean needs_tone = !self->facts->gives_tones && !tb_squelch_is_set (words->sent);
  gboolean needs_shift =
      !self->facts->gives_duplex && words->transmit == 0 && !words->duplex.has_size;

  if (self->facts->remarks_give_modes)
    words->modes |= find_modes_in_remarks (self->list, self->row);
  for (guint column = 0; (needs_tone || needs_shift) && column < self->list->n_columns; column++)
    if (self->list->roles[column] == TB_FIELD_COMMENT || self->list->roles[column] == TB_ROLE_MODE)
      {
        TbFreeText remark;

        tb_free_text_read (get_cell (self, column), TB_READ_AS_REMARK, &remark);
        if (needs_tone && tb_squelch_is_set (remark.sent))
          words->sent = remark.sent;
        if (needs_shift && remark.duplex.has_size)
          words->duplex = remark.duplex;
        needs_tone &= !tb_squelch_is_set (remark.sent);
        needs_shift &= !remark.duplex.has_size;
      }
}

/* Modes */

typedef struct
{
  TbModes modes;
  const char *witness; /* the text that names a mode which these radios lack */
  gboolean denies_fm;
} Evidence;

static void
weigh_cell (const TbListRow *self, guint column, Evidence *evidence)
{
  TbRole role = self->list->roles[column];
  const char *text = get_cell (self, column);
  TbModes modes = 0;

  if (*text == '\0')
    return;
  if (role == TB_ROLE_MODE && self->list->habits & TB_HABIT_MODES_AS_LETTERS)
    modes = strchr (text, 'A') != NULL ? TB_MODES_ANALOGUE : TB_MODES_DIGITAL;
  else if (role == TB_ROLE_MODE)
    modes = tb_modes_read_cell (text);
  else if (role == TB_ROLE_HAS_FM && tb_spelling_is_no (text))
    evidence->denies_fm = TRUE;
  else if ((role == TB_ROLE_HAS_FM || role == TB_ROLE_HAS_DIGITAL) && !tb_spelling_is_no (text))
    modes = role == TB_ROLE_HAS_FM ? TB_MODES_ANALOGUE : TB_MODES_DIGITAL;
  if (tb_modes_are_foreign (modes))
    evidence->witness = role == TB_ROLE_MODE ? text : tb_list_get_heading (self->list, column);
  evidence->modes |= modes;
}

static gboolean
has_colour_code (const TbListRow *self)
{
  const char *code = tb_list_row_get (self, TB_ROLE_COLOUR_CODE);

  if (tb_spelling_is (code, "|0|") && self->facts->zero_is_no_colour)
    return self->words.has_colour_code;
  return self->words.has_colour_code || !tb_spelling_is (code, "||-|n/a|no|none|off|");
}

/* Some directories name a dual-mode repeater by its digital mode, and only its tone tells. An
 * export, a column for FM, or a list that writes "FM/DMR" elsewhere leaves no doubt, unless it says
 * DM. */
static gboolean
may_be_dual_mode (const TbListRow *self, const Evidence *evidence)
{
  const char *mode = tb_list_row_get (self, TB_ROLE_MODE);
  gboolean has_tone = tb_channel_get (self->channel, TB_FIELD_TONE_MODE) != TB_TONE_OFF;
  gboolean is_digital = (evidence->modes | self->words.modes) == TB_MODES_DIGITAL;

  if (!has_tone || !is_digital || *mode == '\0' || evidence->witness == NULL)
    return FALSE;
  if (self->list->export_name != NULL || tb_list_row_has (self, TB_ROLE_HAS_FM))
    return FALSE;
  return !self->facts->names_both_modes || g_ascii_strncasecmp (mode, "DM ", 3) == 0;
}

/* Returns what shows that the row has no mode of these radios, or NULL. What a row says of itself
 * outranks its section, and a tone is a sign of FM where nothing else is said of FM. */
static const char *
find_foreign_mode (const TbListRow *self, const Evidence *evidence)
{
  gboolean has_tone = tb_channel_get (self->channel, TB_FIELD_TONE_MODE) != TB_TONE_OFF;
  gboolean speaks_of_fm =
      tb_list_row_has (self, TB_ROLE_HAS_FM) || *tb_list_row_get (self, TB_ROLE_MODE) != '\0';

  if ((evidence->modes | self->words.modes) & TB_MODES_ANALOGUE)
    return NULL;
  if (evidence->witness != NULL && (speaks_of_fm || !has_tone))
    return evidence->witness;
  if (evidence->denies_fm)
    return _ ("other than FM");
  if (has_tone)
    return NULL;
  if (has_colour_code (self))
    return "DMR";
  if (self->words.modes != 0)
    return _ ("other than FM");
  return self->foreign_section;
}

static gboolean
is_narrow (const TbListRow *self, TbModes modes)
{
  const char *width = tb_list_row_get (self, TB_ROLE_WIDTH);

  if (*width == '\0' || modes & TB_MODES_NARROW)
    return (modes & TB_MODES_NARROW) != 0;
  if (tb_spelling_is (tb_list_get_heading (self->list, self->facts->columns[TB_ROLE_WIDTH]),
                      "|txnarrow|narrow|"))
    return tb_spelling_is_yes (width);
  return tb_spelling_is (width, "|n|narrow|12.5|12,5|12.5k|12.5khz|");
}

static gboolean
judge_modes (const TbListRow *self)
{
  Evidence evidence = { 0 };
  const char *foreign;

  for (guint column = 0; column < self->list->n_columns; column++)
    weigh_cell (self, column, &evidence);
  foreign = find_foreign_mode (self, &evidence);
  if (may_be_dual_mode (self, &evidence))
    tb_collector_note (
        self->collector, TB_NOTE_DOUBT,
        _ ("Its mode is “%s”, but it has a tone, so it may also have FM and is kept"),
        evidence.witness);
  else if (foreign != NULL)
    {
      g_autofree char *frequency =
          tb_field_format (TB_FIELD_FREQUENCY, self->words.receive, TB_STYLE_DISPLAY);
      g_autofree char *what = g_strchomp (g_strjoin (
          " ", frequency, tb_text_unguard (tb_list_row_get (self, TB_FIELD_NAME)), NULL));
      g_autofree char *reason = g_strdup_printf (
          _ ("“%s” uses a mode that these radios do not have (%s)"), what, foreign);

      tb_collector_leave_out (self->collector, reason);
      return FALSE;
    }
  if (!self->facts->gives_modes && !self->facts->remarks_give_modes
      && tb_channel_get (self->channel, TB_FIELD_TONE_MODE) == TB_TONE_OFF
      && tb_modes_are_foreign (find_modes_in_remarks (self->list, self->row)))
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("It is taken as FM, though its remark names only another mode"));
  tb_channel_set (self->channel, TB_FIELD_AM, (evidence.modes & TB_MODES_AM) != 0);
  if (is_narrow (self, evidence.modes))
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios have no narrow FM, so it becomes FM"));
  return TRUE;
}

/* The rest */

static void
read_step (const TbListRow *self)
{
  gint64 frequency = tb_channel_get (self->channel, TB_FIELD_FREQUENCY);
  gboolean given = !tb_spelling_is (tb_list_row_get (self, TB_FIELD_STEP), "||auto|");
  g_autofree char *step = NULL;

  if (given)
    tb_list_row_read_field (self, TB_FIELD_STEP);
  if (tb_step_for (frequency) == 0
      || (given && tb_step_fits (tb_channel_get (self->channel, TB_FIELD_STEP), frequency)))
    return;
  tb_channel_set (self->channel, TB_FIELD_STEP, tb_step_for (frequency));
  step = tb_channel_describe_field (self->channel, TB_FIELD_STEP);
  if (given)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("The step becomes %s, to fit the frequency"), step);
}

static void
read_power (const TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_FIELD_POWER);
  g_autofree char *number = g_strndup (text, strspn (text, "0123456789.,"));
  gint64 watts;

  /* Both radios give about 5 W on low and 10 W on medium. */
  if (tb_spelling_is (text + strlen (number), "|w|") && tb_decimal_parse (number, 0, &watts))
    tb_channel_set (self->channel, TB_FIELD_POWER,
                    watts <= 5    ? TB_POWER_LOW
                    : watts <= 20 ? TB_POWER_MID
                                  : TB_POWER_HIGH);
  else
    tb_list_row_read_field (self, TB_FIELD_POWER);
}

static void
read_lockout (const TbListRow *self)
{
  if (tb_spelling_is (tb_list_row_get (self, TB_FIELD_LOCKOUT), "|s|skip|"))
    tb_channel_set (self->channel, TB_FIELD_LOCKOUT, TRUE);
  else if (tb_spelling_is (tb_list_row_get (self, TB_FIELD_LOCKOUT), "|p|pscan|select|"))
    tb_collector_note (self->collector, TB_NOTE_LOST, _ ("These radios have no priority scan"));
  else if (!tb_spelling_is (tb_list_row_get (self, TB_FIELD_LOCKOUT), "|scan|"))
    tb_list_row_read_field (self, TB_FIELD_LOCKOUT);
}

/* The call sign in a name such as "(90) F1ZAA V", or NULL if the name will do as it is. */
static char *
dup_buried_call_sign (const TbListRow *self, const char *name)
{
  if (!self->list->names_are_call_signs || tb_spelling_is_call_sign (name))
    return NULL;
  return tb_spelling_find_call_sign (name);
}

static const char *
get_place (const TbListRow *self)
{
  guint column = self->list->place;

  if (column == TB_NO_COLUMN || self->list->roles[column] != TB_FIELD_COMMENT)
    return "";
  return tb_text_unguard (get_cell (self, column));
}

static void
read_texts (const TbListRow *self)
{
  const TbFreeText *words = &self->words;
  const char *name = tb_text_unguard (tb_list_row_get (self, TB_FIELD_NAME));
  g_autofree char *spoken_name =
      words->name != NULL ? g_strndup (words->name, words->name_length) : g_strdup ("");
  g_autofree char *call_sign = dup_buried_call_sign (self, name);
  gboolean says_more = words->says_more || (words->name != NULL && *name != '\0');
  g_autoptr (GString) comment =
      g_string_new (says_more ? tb_list_row_get (self, TB_FIELD_FREQUENCY) : NULL);

  for (guint column = 0; column < self->list->n_columns; column++)
    if (self->list->roles[column] == TB_FIELD_COMMENT && *get_cell (self, column) != '\0')
      g_string_append (g_string_append (comment, comment->len > 0 ? "; " : ""),
                       tb_text_unguard (get_cell (self, column)));
  if (call_sign != NULL)
    {
      g_string_append (g_string_append (comment, comment->len > 0 ? "; " : ""), name);
      name = call_sign;
    }
  else if (*name == '\0')
    name = *spoken_name != '\0' ? spoken_name : get_place (self);
  tb_channel_set_text (self->channel, TB_FIELD_COMMENT, comment->str);
  tb_channel_set_text (self->channel, TB_FIELD_NAME, name);
}

static gboolean
read_position (const TbListRow *self, TbLocation *location)
{
  TbAxis axis;

  /* Directories put 0, 0 for a position that they do not know. */
  if (tb_angle_parse (tb_list_row_get (self, TB_ROLE_LATITUDE), &location->latitude, &axis)
      && tb_angle_parse (tb_list_row_get (self, TB_ROLE_LONGITUDE), &location->longitude, &axis)
      && tb_location_is_valid (*location) && (location->latitude != 0 || location->longitude != 0))
    return TRUE;
  if (tb_list_row_has (self, TB_ROLE_POSITION)
      && tb_location_parse (tb_list_row_get (self, TB_ROLE_POSITION), location))
    return TRUE;
  *location = self->words.location;
  return self->words.located;
}

static TbEntry *
make_entry (const TbListRow *self)
{
  TbEntry *entry = tb_entry_new (self->channel, tb_cells_get_line (self->list->cells, self->row));

  entry->label = tb_spelling_dup_label (tb_list_row_get (self, TB_ROLE_NUMBER));
  entry->located = read_position (self, &entry->location);
  entry->status = tb_air_status_parse (tb_list_row_get (self, TB_ROLE_STATUS));
  if (entry->status == TB_AIR_OFF)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("The list says that it is off the air"));
  return entry;
}

/* A digital row has no tone, shift or step worth a complaint, so its mode is given as the reason.
 */
static gboolean
read_what_is_on_air (TbListRow *self)
{
  gboolean readable = tb_list_row_read_tones (self) && tb_list_row_read_duplex (self);

  return judge_modes (self) && readable;
}

TbEntry *
tb_list_read_row (const TbList *list, const TbListFacts *facts, guint row,
                  const char *foreign_section, TbCollector *collector)
{
  static const TbField plain[] = { TB_FIELD_REVERSE, TB_FIELD_DTSS, TB_FIELD_DTSS_CODE, TB_FIELD_AM,
                                   TB_FIELD_SCAN };
  g_autoptr (TbChannel) channel = tb_channel_new ();
  TbListRow self = { list, facts, row, foreign_section, collector, channel };

  if (!read_frequency (&self))
    return NULL;
  read_remarks (&self);
  read_step (&self);
  if (!read_what_is_on_air (&self))
    return NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (plain); i++)
    if (!tb_list_row_read_field (&self, plain[i]))
      return NULL;
  read_power (&self);
  read_lockout (&self);
  read_texts (&self);
  return make_entry (&self);
}

static gboolean
column_has_sign (const TbList *list, guint column, TbDirection sign)
{
  for (guint row = list->first_row;
       column != TB_NO_COLUMN && row < tb_cells_count_rows (list->cells); row++)
    {
      const char *text = tb_cells_get (list->cells, row, column);
      TbDuplex duplex = { 0 };

      if (*text != '\0' && !g_ascii_isdigit (*text) && tb_spelling_parse_duplex (text, &duplex)
          && duplex.direction == sign && (sign == TB_DIRECTION_PLUS || duplex.has_size))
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
    count += find_modes_in_remarks (list, row) != 0;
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

      if (g_str_equal (tb_cells_get (list->cells, row, codes), "0")
          && tb_spelling_parse_squelch (tb_cells_get (list->cells, row, tones), &tone)
          && tb_squelch_is_set (tone))
        return TRUE;
    }
  return FALSE;
}

void
tb_list_gather_facts (const TbList *list, TbListFacts *facts)
{
  guint *columns = facts->columns;
  guint offsets;

  for (TbRole role = 0; role < TB_N_ROLES; role++)
    columns[role] = tb_list_find (list, role);
  offsets =
      columns[TB_FIELD_OFFSET] != TB_NO_COLUMN ? columns[TB_FIELD_OFFSET] : columns[TB_FIELD_SHIFT];
  facts->gives_duplex = offsets != TB_NO_COLUMN || columns[TB_ROLE_TRANSMIT] != TB_NO_COLUMN;
  facts->gives_tones = tb_list_has (list, TB_FIELD_TONE) || tb_list_has (list, TB_FIELD_CTCSS)
                       || tb_list_has (list, TB_FIELD_TONE_MODE);
  facts->gives_modes = tb_list_has (list, TB_ROLE_MODE) || tb_list_has (list, TB_ROLE_HAS_FM)
                       || tb_list_has (list, TB_ROLE_HAS_DIGITAL) || list->export_name != NULL;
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
