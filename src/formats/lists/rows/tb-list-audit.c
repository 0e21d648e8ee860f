/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-list-audit.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "formats/lists/rows/tb-clues.h"
#include "formats/lists/tb-entry.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-text.h"

#define EXCERPT_LENGTH 60
#define ROWS_TO_SAMPLE 50
#define TONE_BURST 1750

/* What a column is about, by its role or else by its heading. */
typedef enum
{
  TOPIC_OTHER, /* something that does not bear on the air */
  TOPIC_ANY,
  TOPIC_SHIFT,
  TOPIC_TRANSMIT,
  TOPIC_TONE,
  TOPIC_MODE,
} Topic;

typedef struct
{
  const TbList *list;
  Topic topics[TB_MAX_COLUMNS];
  gboolean is_vouched_for[TB_MAX_COLUMNS]; /* by its heading or by the user */
  gboolean has_fillers; /* a program wrote it, with a tone and an offset even where none is used */
  TbRegions regions;    /* whose plans the rows with a shift follow; none without such rows */
  guint transmit_column;
  GString *plain;

  TbEntry *entry;
  gint64 receive;
  gint64 shift;
  TbSquelch sent;
} Audit;

static const char *
get_cell (const Audit *self, guint column)
{
  return column != TB_NO_COLUMN ? tb_cells_get (self->list->cells, self->entry->row, column) : "";
}

static const char *
get_plain (const Audit *self, guint column)
{
  tb_clues_simplify (get_cell (self, column), self->plain);
  return self->plain->str;
}

static void
start_row (Audit *self, TbEntry *entry)
{
  TbChannel *channel = entry->channel;

  self->entry = entry;
  self->receive = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  self->shift = tb_channel_get_transmit (channel) - self->receive;
  self->sent = (TbSquelch){ TB_SQUELCH_NONE };
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    if (tb_channel_uses (channel, field))
      self->sent = (TbSquelch){ field == TB_FIELD_DCS ? TB_SQUELCH_DCS : TB_SQUELCH_TONE,
                                tb_channel_get (channel, field) };
}

/* Columns */

static Topic
get_topic_of_role (TbRole role)
{
  switch (role)
    {
    case TB_FIELD_SHIFT:
    case TB_FIELD_OFFSET:
      return TOPIC_SHIFT;
    case TB_ROLE_TRANSMIT:
      return TOPIC_TRANSMIT;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
    case TB_FIELD_DCS:
      return TOPIC_TONE;
    case TB_ROLE_MODE:
      return TOPIC_MODE;
    case TB_FIELD_FREQUENCY:
    case TB_FIELD_NAME:
    case TB_FIELD_COMMENT:
    case TB_ROLE_STATUS:
    case TB_N_ROLES:
      return TOPIC_ANY;
    default:
      return TOPIC_OTHER;
    }
}

static gboolean
is_mere_number (const TbClue *clue)
{
  return (clue->kind == TB_CLUE_NUMBER || (clue->kind == TB_CLUE_TONE && clue->decimals == 0))
         && clue->number != TONE_BURST;
}

/* Heights and distances, under whatever heading, now and then look like a tone by chance. */
static gboolean
is_quantity (Audit *self, guint column)
{
  const char *plain = get_plain (self, column);
  const char *at = plain;
  TbClue clue;

  return tb_clues_next (plain, &at, self->receive, &clue) && is_mere_number (&clue)
         && plain[strspn (plain, "0123456789.,-")] == '\0';
}

static gboolean
is_known_mode (Audit *self, guint column)
{
  const char *text = get_cell (self, column);

  return !tb_spelling_is_formula_error (text) && tb_modes_read_cell (text) != 0;
}

static gboolean
holds_mostly (Audit *self, GPtrArray *entries, guint column, gboolean (*test) (Audit *, guint))
{
  int balance = 0;

  for (guint i = 0; i < MIN (entries->len, ROWS_TO_SAMPLE); i++)
    {
      start_row (self, entries->pdata[i]);
      if (*get_cell (self, column) != '\0')
        balance += test (self, column) ? 1 : -1;
    }
  return balance > 0;
}

static Topic
find_topic (Audit *self, GPtrArray *entries, guint column)
{
  const TbList *list = self->list;
  TbHeading heading = tb_heading_read (tb_list_get_heading (list, column));
  gboolean is_used = list->roles[column] != TB_ROLE_IGNORE;
  Topic topic = get_topic_of_role (is_used ? list->roles[column] : heading.role);
  gboolean goes_up = heading.way == TB_WAY_UP || heading.way == TB_WAY_TX;

  self->is_vouched_for[column] = list->settled[column] || heading.role != TB_N_ROLES;
  if (!is_used && (list->settled[column] || list->export_name != NULL))
    return TOPIC_OTHER;
  if (topic == TOPIC_MODE && !holds_mostly (self, entries, column, is_known_mode))
    return TOPIC_ANY;
  if (is_used && (topic != TOPIC_ANY || list->roles[column] == TB_FIELD_FREQUENCY))
    return topic;
  if (!is_used && heading.otherwise == TB_FIELD_TONE)
    return TOPIC_TONE;
  if (holds_mostly (self, entries, column, is_quantity) && topic != TOPIC_TONE)
    return TOPIC_OTHER;
  return !is_used && heading.role == TB_FIELD_FREQUENCY && goes_up ? TOPIC_TRANSMIT : topic;
}

/* Numbers */

/* Had it been no frequency, the row would have been left out. */
static gboolean
gives_transmit (const Audit *self)
{
  return g_ascii_digit_value (*get_cell (self, self->transmit_column)) > 0;
}

static gboolean
is_frequency (const TbClue *clue, gint64 frequency)
{
  /* A name may have it cut short. */
  gint64 error_khz = ABS (clue->hertz - frequency) / TB_KHZ;

  if (clue->decimals == 1)
    return error_khz < 100;
  return error_khz < (clue->decimals == 2 ? 10 : 5);
}

/* The readers take any number for a tone, such as a bare 025 that is more likely a code. */
static gboolean
sends_odd_tone (const Audit *self)
{
  return self->sent.kind == TB_SQUELCH_TONE && (self->sent.value < 600 || self->sent.value > 2600);
}

static gboolean
is_sent (const Audit *self, const TbClue *clue)
{
  gboolean is_twin = self->sent.kind == TB_SQUELCH_DCS
                     && llround (clue->number) == tb_dcs_invert (self->sent.value);

  if (self->sent.kind == TB_SQUELCH_DCS)
    return clue->kind != TB_CLUE_TONE && (llround (clue->number) == self->sent.value || is_twin);
  return self->sent.kind == TB_SQUELCH_TONE && !sends_odd_tone (self) && clue->kind != TB_CLUE_CODE
         && fabs (clue->number * 10 - (double) self->sent.value) < 10;
}

static gboolean
is_shift (const Audit *self, const TbClue *clue)
{
  /* Beside both frequencies, the sign may be the repeater's own. */
  return ABS (clue->hertz - ABS (self->shift)) < TB_KHZ
         && (clue->sign * self->shift >= 0 || *get_cell (self, self->transmit_column) != '\0');
}

/* The repeater's own tone: in its column, second in "88.5/100.0", or in a remark beside the column
 * that gave the one to send. */
static gboolean
is_heard (const Audit *self, guint column)
{
  TbRole role = self->list->roles[column];
  TbFreeText found;

  if (role == TB_FIELD_CTCSS && tb_list_has (self->list, TB_FIELD_TONE))
    return self->sent.kind != TB_SQUELCH_NONE || self->is_vouched_for[column];
  if (role == TB_FIELD_COMMENT)
    return self->sent.kind != TB_SQUELCH_NONE && tb_list_has (self->list, TB_FIELD_TONE);
  if (role != TB_FIELD_TONE && role != TB_FIELD_FREQUENCY)
    return FALSE;
  tb_free_text_read (get_cell (self, column),
                     role == TB_FIELD_TONE ? TB_READ_AS_ACCESS : TB_READ_AS_CHANNEL, &found);
  return tb_squelch_is_set (found.heard) && (role == TB_FIELD_FREQUENCY || found.name == NULL);
}

/* Such as marine channel 77. */
static gboolean
is_channel_number (const Audit *self, guint column, const TbClue *clue)
{
  return self->list->roles[column] == TB_FIELD_NAME && clue->decimals == 0
         && strpbrk (get_cell (self, column), G_CSET_A_2_Z G_CSET_a_2_z) == NULL;
}

static gboolean
is_explained (const Audit *self, guint column, const TbClue *clue)
{
  Topic topic = self->topics[column];
  gboolean is_in_channel = is_frequency (clue, self->receive)
                           || is_frequency (clue, self->receive + self->shift)
                           || is_sent (self, clue) || is_shift (self, clue);

  if (is_in_channel)
    return TRUE;
  switch (clue->kind)
    {
    case TB_CLUE_FREQUENCY:
      /* A repeater's remarks often name another that it is linked to. */
      return self->shift != 0 && self->list->roles[column] != TB_FIELD_FREQUENCY
             && topic == TOPIC_ANY && tb_band_plan_find_outputs (clue->hertz) & self->list->regions;
    case TB_CLUE_TONE:
      return is_heard (self, column) || is_channel_number (self, column, clue);
    case TB_CLUE_CODE:
      return is_heard (self, column);
    case TB_CLUE_SHIFT:
      return FALSE;
    case TB_CLUE_NUMBER:
    default:
      if (topic == TOPIC_SHIFT && self->shift != 0)
        return tb_band_plan_has_pair (self->receive, self->receive + self->shift)
               || gives_transmit (self);
      return topic != TOPIC_TONE || !sends_odd_tone (self);
    }
}

static gboolean
has_stray_number (const Audit *self, guint column)
{
  const char *text = get_cell (self, column);
  gboolean is_one_of_pair = self->list->roles[column] == TB_FIELD_FREQUENCY
                            || (column == self->transmit_column && self->shift != 0);
  const char *plain;
  TbClue clue;

  if (is_one_of_pair && text[strspn (text, G_CSET_DIGITS ".")] == '\0')
    return FALSE;
  if (strpbrk (text, G_CSET_DIGITS) == NULL && g_str_is_ascii (text))
    return FALSE;
  plain = get_plain (self, column);
  for (const char *at = plain; tb_clues_next (plain, &at, self->receive, &clue);)
    if (!is_explained (self, column, &clue))
      return TRUE;
  return FALSE;
}

/* Words */

static gboolean
row_says_fm (const Audit *self)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    {
      TbRole role = self->list->roles[column];
      const char *text = get_cell (self, column);
      TbModes modes = role == TB_ROLE_MODE ? tb_modes_read_cell (text) : tb_modes_find (text);
      gboolean says_fm;

      if (tb_spelling_is_formula_error (text))
        continue;
      says_fm = modes & TB_MODES_ANALOGUE
                || (role == TB_ROLE_HAS_FM && *text != '\0' && !tb_spelling_is_no (text));
      if (says_fm)
        return TRUE;
    }
  return FALSE;
}

static gboolean
may_be_digital (Audit *self, guint column)
{
  const char *text = get_cell (self, column);
  Topic topic = self->topics[column];

  if (self->sent.kind != TB_SQUELCH_NONE || self->list->export_name != NULL)
    return FALSE;
  if (self->list->roles[column] == TB_ROLE_COLOUR_CODE)
    return g_ascii_isdigit (*text) && !row_says_fm (self);
  if (topic == TOPIC_MODE)
    return !is_known_mode (self, column) && !row_says_fm (self);
  /* Many modes share a simplex channel. */
  if (self->shift == 0 && self->list->roles[column] == TB_FIELD_COMMENT)
    return FALSE;
  return topic != TOPIC_OTHER && text[strspn (text, G_CSET_DIGITS "+-.,")] != '\0'
         && tb_clues_say_digital (get_plain (self, column)) && !row_says_fm (self);
}

/* A cell that should give a shift or a tone, where the channel has none to show for it. */
static gboolean
is_not_understood (const Audit *self, guint column)
{
  const char *text = get_cell (self, column);
  Topic topic = self->topics[column];
  TbDuplex duplex = { 0 };
  TbFreeText access;

  if (topic == TOPIC_TONE && self->sent.kind == TB_SQUELCH_NONE)
    return !tb_spelling_is_no (text)
           && (!tb_free_text_read_access (text, &access) || access.name != NULL);
  if (topic != TOPIC_SHIFT && topic != TOPIC_TRANSMIT)
    return FALSE;
  if (tb_spelling_is_formula_error (text))
    return !gives_transmit (self);
  if (self->list->roles[column] == TB_ROLE_IGNORE && self->shift != 0)
    return FALSE;
  return !gives_transmit (self) && !tb_spelling_parse_duplex (text, &duplex)
         && !tb_spelling_is (text, "|rxonly|");
}

static gboolean
row_says_simplex (const Audit *self)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    {
      TbDuplex duplex = { 0 };
      gboolean gives_shift = self->topics[column] == TOPIC_SHIFT
                             && tb_spelling_parse_duplex (get_cell (self, column), &duplex);
      gboolean is_none = duplex.direction == TB_DIRECTION_SIMPLEX
                         || duplex.direction == TB_DIRECTION_OFF
                         || (duplex.has_size && duplex.size == 0);

      if ((gives_shift && is_none) || tb_clues_say_simplex (get_plain (self, column)))
        return TRUE;
    }
  return gives_transmit (self);
}

/* Rows */

static void G_GNUC_PRINTF (2, 3) doubt (const Audit *self, const char *format, ...)
{
  va_list args;

  if (self->entry->notes == NULL)
    self->entry->notes = tb_report_new ();
  va_start (args, format);
  tb_report_add_valist (self->entry->notes,
                        (TbNote){ .kind = TB_NOTE_DOUBT, .line = self->entry->line }, format, args);
  va_end (args);
}

static gboolean
is_switched_off (const Audit *self, guint column)
{
  TbRole role = self->list->roles[column];

  if (role == TB_FIELD_TONE)
    return tb_spelling_is_no (get_cell (self, self->list->tone_switch));
  return role == TB_FIELD_DCS && tb_spelling_is_no (get_cell (self, self->list->code_switch));
}

static gboolean
is_filler (const Audit *self, guint column)
{
  if (is_switched_off (self, column))
    return TRUE;
  return self->has_fillers && self->topics[column] != TOPIC_ANY
         && !tb_spelling_is_formula_error (get_cell (self, column));
}

static gboolean
is_quoted_already (const Audit *self, const char *text)
{
  for (guint i = 0; self->entry->notes != NULL && i < self->entry->notes->len; i++)
    {
      const TbNote *note = self->entry->notes->pdata[i];

      if (note->kind == TB_NOTE_DOUBT && strstr (note->message, text) != NULL)
        return TRUE;
    }
  return FALSE;
}

static void
audit_cell (Audit *self, guint column)
{
  const char *text = get_cell (self, column);
  gboolean matters = self->topics[column] != TOPIC_OTHER && !is_filler (self, column);
  gboolean is_stray = matters && has_stray_number (self, column);
  gboolean is_unknown = matters && !is_stray && is_not_understood (self, column);
  g_autofree char *excerpt = NULL;
  g_autofree char *name = NULL;
  gboolean needs_no_doubt = (!is_stray && !is_unknown && !may_be_digital (self, column))
                            || is_quoted_already (self, text);

  if (needs_no_doubt)
    return;
  excerpt = tb_text_flatten (text, "\n\t", EXCERPT_LENGTH);
  name = tb_list_describe_column (self->list, column);
  if (is_stray)
    doubt (self,
           _ ("“%s” in column %s looks like a frequency, shift or tone that the channel lacks"),
           excerpt, name);
  else if (is_unknown)
    doubt (self, _ ("“%s” in column %s is not understood"), excerpt, name);
  else
    doubt (self, _ ("It is taken as FM, though “%s” in column %s may mean another mode"), excerpt,
           name);
}

static gboolean
is_stray_simplex (const Audit *self)
{
  return self->shift == 0 && !self->has_fillers
         && tb_band_plan_find_outputs (self->receive) & self->regions && !row_says_simplex (self);
}

static gboolean
has_no_column_for_shift (const Audit *self)
{
  return self->transmit_column == TB_NO_COLUMN && !tb_list_has (self->list, TB_FIELD_SHIFT)
         && !tb_list_has (self->list, TB_FIELD_OFFSET);
}

/* Only where the order of words, and no column, said which frequency is which. */
static gboolean
is_back_to_front (const Audit *self)
{
  gint64 transmit = self->receive + self->shift;

  return self->shift != 0 && has_no_column_for_shift (self)
         && tb_band_plan_has_pair (transmit, self->receive)
         && !tb_band_plan_has_pair (self->receive, transmit);
}

/* One region's repeater outputs are another's simplex channels. */
static TbRegions
find_regions (Audit *self, GPtrArray *entries)
{
  TbRegions common = TB_ALL_REGIONS;
  guint count = 0;

  for (guint i = 0; i < entries->len && count < ROWS_TO_SAMPLE; i++)
    {
      start_row (self, entries->pdata[i]);
      count += self->shift != 0;
      if (self->shift != 0 && tb_band_plan_find_outputs (self->receive) != 0)
        common &= tb_band_plan_find_outputs (self->receive);
    }
  if (count == 0)
    return 0;
  return common != 0 ? common : self->list->regions;
}

void
tb_list_audit (const TbList *list, GPtrArray *entries)
{
  g_autoptr (GString) plain = g_string_new (NULL);
  Audit self = { list, .plain = plain };

  g_return_if_fail (list != NULL && entries != NULL);

  self.has_fillers = list->export_name != NULL || tb_list_has (list, TB_FIELD_TONE_MODE);
  self.transmit_column = tb_list_find (list, TB_ROLE_TRANSMIT);
  for (guint column = 0; column < list->n_columns; column++)
    self.topics[column] = find_topic (&self, entries, column);
  self.regions = find_regions (&self, entries);
  for (guint i = 0; i < entries->len; i++)
    {
      start_row (&self, entries->pdata[i]);
      for (guint column = 0; column < list->n_columns; column++)
        if (*get_cell (&self, column) != '\0')
          audit_cell (&self, column);
      if (!tb_entry_is_doubted (self.entry) && is_stray_simplex (&self))
        doubt (&self, _ ("It came out simplex, though it is on a repeater’s output"));
      else if (is_back_to_front (&self))
        doubt (&self,
               _ ("It would transmit on a repeater’s output, so its frequencies may be swapped"));
    }
}
