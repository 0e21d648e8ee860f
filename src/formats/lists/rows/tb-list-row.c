/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-list-row.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/rows/tb-row-private.h"
#include "formats/tb-text.h"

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

/* Remarks count only for what the list has no column for. */
static void
read_remarks (TbListRow *self)
{
  TbFreeText *words = &self->words;
  gboolean needs_tone = !self->facts->gives_tones && !tb_squelch_is_set (words->sent);
  gboolean needs_shift =
      !self->facts->gives_duplex && words->transmit == 0 && !words->duplex.has_size;

  if (self->facts->remarks_give_modes)
    words->modes |= tb_list_find_modes_in_remarks (self->list, self->row);
  for (guint column = 0; (needs_tone || needs_shift) && column < self->list->n_columns; column++)
    if (self->list->roles[column] == TB_FIELD_COMMENT || self->list->roles[column] == TB_ROLE_MODE)
      {
        TbFreeText remark;

        tb_free_text_read (tb_list_row_get_cell (self, column), TB_READ_AS_REMARK, &remark);
        if (needs_tone && tb_squelch_is_set (remark.sent))
          words->sent = remark.sent;
        if (needs_shift && remark.duplex.has_size)
          words->duplex = remark.duplex;
        needs_tone &= !tb_squelch_is_set (remark.sent);
        needs_shift &= !remark.duplex.has_size;
      }
}

/* The rest */

static void
read_step (const TbListRow *self)
{
  gint64 frequency = tb_channel_get (self->channel, TB_FIELD_FREQUENCY);
  gboolean given = !tb_spelling_is (tb_list_row_get (self, TB_FIELD_STEP), "||auto|");
  g_autofree char *step = NULL;
  gboolean fits;

  if (given)
    tb_list_row_read_field (self, TB_FIELD_STEP);
  fits = given
         && tb_tuner_step_fits (&tb_any_tuner, tb_channel_get (self->channel, TB_FIELD_STEP),
                                frequency);
  if (fits || tb_tuner_choose_step (&tb_any_tuner, frequency) == 0)
    return;
  tb_channel_set (self->channel, TB_FIELD_STEP, tb_tuner_choose_step (&tb_any_tuner, frequency));
  step = tb_channel_describe_field (self->channel, TB_FIELD_STEP);
  if (given)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("The step becomes %s, to fit the frequency"), step);
}

static void
read_am_flag (const TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_FIELD_MODE);
  g_autoptr (GError) error = NULL;

  if (*text != '\0' && !tb_channel_parse_am_flag (self->channel, text, &error))
    tb_collector_reject (self->collector, self->channel, TB_FIELD_MODE, error);
}

/* Both radios give about 5 W on low and 10 W on medium. */
static gint64
get_nearest_power (gint64 watts)
{
  if (watts <= 5)
    return TB_POWER_LOW;
  return watts <= 20 ? TB_POWER_MID : TB_POWER_HIGH;
}

static void
read_power (const TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_FIELD_POWER);
  g_autofree char *number = g_strndup (text, strspn (text, "0123456789.,"));
  gint64 watts;

  if (tb_spelling_is (text + strlen (number), "|w|") && tb_decimal_parse (number, 0, &watts))
    tb_channel_set (self->channel, TB_FIELD_POWER, get_nearest_power (watts));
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
  return tb_text_unguard (tb_list_row_get_cell (self, column));
}

static gboolean
has_remark_in (const TbListRow *self, guint column)
{
  return self->list->roles[column] == TB_FIELD_COMMENT
         && *tb_list_row_get_cell (self, column) != '\0';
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
    if (has_remark_in (self, column))
      g_string_append (g_string_append (comment, comment->len > 0 ? "; " : ""),
                       tb_text_unguard (tb_list_row_get_cell (self, column)));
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
read_position (const TbListRow *self, TbCoordinates *location)
{
  TbAxis axis;
  gboolean has_position;
  gboolean has_angles =
      tb_angle_parse (tb_list_row_get (self, TB_ROLE_LATITUDE), &location->latitude, &axis)
      && tb_angle_parse (tb_list_row_get (self, TB_ROLE_LONGITUDE), &location->longitude, &axis)
      && tb_coordinates_are_valid (*location);

  /* Directories put 0, 0 for a position that they do not know. */
  if (has_angles && (location->latitude != 0 || location->longitude != 0))
    return TRUE;
  has_position = tb_list_row_has (self, TB_ROLE_POSITION)
                 && tb_coordinates_parse (tb_list_row_get (self, TB_ROLE_POSITION), location);
  if (has_position)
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

  return tb_list_row_judge_modes (self) && readable;
}

TbEntry *
tb_list_read_row (const TbList *list, const TbListFacts *facts, guint row,
                  const char *foreign_section, TbCollector *collector)
{
  static const TbField plain[] = { TB_FIELD_REVERSE, TB_FIELD_DTSS, TB_FIELD_DTSS_CODE,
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
  read_am_flag (&self);
  read_power (&self);
  read_lockout (&self);
  read_texts (&self);
  return make_entry (&self);
}
