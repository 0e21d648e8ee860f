/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Working out what the columns of a list hold, from their headings and their values. */

#include "formats/lists/tb-list-private.h"

#include "formats/lists/tb-spelling.h"
#include "model/tb-band-plan.h"

#include <glib/gi18n.h>

#define ROWS_TO_SEARCH 50
#define ROWS_TO_SAMPLE 300

typedef gboolean (*Test) (const char *text, TbRole role);

static guint
get_sample_end (const TbList *self)
{
  return MIN (tb_cells_count_rows (self->sheet), self->first_row + ROWS_TO_SAMPLE);
}

/* The percentage of a column's values that pass @test, or -1 if it has none. */
static int
score (const TbList *self, guint column, Test test, TbRole role)
{
  int filled = 0;
  int passed = 0;

  for (guint row = self->first_row; row < get_sample_end (self); row++)
    {
      const char *text = tb_cells_get (self->sheet, row, column);
      gboolean passes = *text != '\0' && test (text, role);

      /* The title of a section is no evidence against a column. */
      filled += passes
                || (*text != '\0' && *tb_cells_get (self->sheet, row, 0) != '#'
                    && tb_cells_count_filled (self->sheet, row) > 1);
      passed += passes;
    }
  return filled > 0 ? 100 * passed / filled : -1;
}

static gboolean
suits (const char *text, TbRole role)
{
  return tb_role_accepts (role, text);
}

static gboolean
is_plain_tone (const char *text, TbRole role)
{
  TbSquelch squelch;

  return tb_spelling_parse_squelch (text, &squelch)
         && (squelch.kind != TB_SQUELCH_TONE || tb_values_find (&tb_tones, squelch.value) >= 0);
}

/* Stricter than tb_role_accepts(), since no heading vouches for the column. */
static gboolean
looks_like (const char *text, TbRole role)
{
  TbDuplex duplex = { 0 };
  gint64 value;

  switch (role)
    {
    case TB_FIELD_FREQUENCY:
      return tb_spelling_parse_frequency (text, &value, &duplex) && value >= 28 * TB_MHZ
             && value < 1300 * TB_MHZ && strspn (text, "0123456789") != MIN (strlen (text), 4)
             && (tb_step_for (value) != 0 || value % TB_KHZ == 0);
    case TB_FIELD_SHIFT:
      return tb_spelling_parse_duplex (text, &duplex)
             && (duplex.has_size ? duplex.size == 0
                                       || (duplex.direction != TB_DIRECTION_UNSAID
                                           && tb_offset_is_valid (duplex.size))
                                 : strlen (text) > 1 || !g_ascii_isalpha (*text));
    case TB_FIELD_OFFSET:
      return tb_spelling_parse_duplex (text, &duplex) && duplex.has_size
             && (duplex.size == 0 || duplex.size == 600 * TB_KHZ || duplex.size == 1600 * TB_KHZ
                 || duplex.size == 5 * TB_MHZ || duplex.size == 7600 * TB_KHZ);
    case TB_FIELD_TONE:
      return is_plain_tone (text, role);
    case TB_FIELD_TONE_MODE:
      return strlen (text) > 2 && tb_role_accepts (role, text);
    case TB_ROLE_MODE:
      return tb_spelling_is (text, "|fm|nfm|am|dv|dn|dmr|dig|p25|c4fm|d-star|dstar|");
    case TB_FIELD_NAME:
      return g_regex_match_simple ("^[A-Z0-9]{1,2}[0-9][A-Z]{1,4}([-/ ].{0,4})?$", text,
                                   G_REGEX_RAW, 0);
    case TB_FIELD_COMMENT:
      return g_unichar_isalpha (g_utf8_get_char (text)) && strlen (text) > 1
             && strstr (text, "°") == NULL;
    default:
      return tb_role_accepts (role, text);
    }
}

static guint
count_known_headings (const TbList *self, guint row)
{
  guint count = 0;

  for (guint column = 0; column < self->n_columns; column++)
    {
      const char *text = tb_cells_get (self->sheet, row, column);

      if (looks_like (text, TB_FIELD_FREQUENCY))
        return G_MAXUINT;
      count += tb_heading_read (text).role != TB_ROLE_IGNORE;
    }
  return count;
}

/* They are the best row before the first channel; failing that, a full row just above it. */
static void
find_headings (TbList *self)
{
  guint end = MIN (tb_cells_count_rows (self->sheet), ROWS_TO_SEARCH);
  guint best = 0;

  for (guint row = 0; row < end; row++)
    {
      guint count = count_known_headings (self, row);

      if (count == G_MAXUINT)
        {
          if (best < 2 && row > 0 && tb_cells_count_filled (self->sheet, row - 1) > 1
              && !g_ascii_isdigit (*tb_cells_get (self->sheet, row - 1, 0)))
            self->first_row = row;
          break;
        }
      if (count > best)
        {
          best = count;
          self->first_row = row + 1;
        }
    }
  self->has_headings = self->first_row > 0;
}

static gboolean
claim (TbList *self, guint column, TbRole role)
{
  if (role == TB_ROLE_IGNORE
      || (role != TB_FIELD_COMMENT && tb_list_find (self, role) < TB_MAX_COLUMNS))
    return FALSE;
  self->roles[column] = role;
  return TRUE;
}

static void
follow_headings (TbList *self)
{
  TbHeading headings[TB_MAX_COLUMNS];

  for (guint column = 0; column < self->n_columns; column++)
    headings[column] = tb_heading_read (tb_list_get_heading (self, column));
  for (guint turn = 0; turn < self->n_columns; turn++)
    {
      guint best = 0;
      TbHeading heading;
      gboolean disputed;
      int share;

      for (guint column = 1; column < self->n_columns; column++)
        if (headings[column].rank < headings[best].rank)
          best = column;
      heading = headings[best];
      headings[best] = (TbHeading){ TB_ROLE_IGNORE, G_MAXUINT, TB_ROLE_IGNORE };

      /* Bad values under a clear heading are for the rows to report. */
      disputed = heading.otherwise != TB_ROLE_IGNORE
                 && (heading.role == TB_ROLE_NUMBER || heading.role == TB_FIELD_TONE_MODE);
      share = score (self, best, suits, heading.role);
      if (heading.role == TB_FIELD_FREQUENCY && share == 0)
        continue;
      if (((disputed && share >= 0 && share < 50) || !claim (self, best, heading.role))
          && !claim (self, best, heading.otherwise) && heading.otherwise == TB_FIELD_NAME)
        claim (self, best, TB_FIELD_COMMENT);
    }
}

static gboolean
counts_up (const TbList *self, guint column)
{
  gint64 previous = -1;

  for (guint row = self->first_row; row < get_sample_end (self); row++)
    {
      gint64 number;

      if (!tb_spelling_parse_number (tb_cells_get (self->sheet, row, column), &number))
        continue;
      if (number <= previous || number > TB_MAX_SLOTS)
        return FALSE;
      previous = number;
    }
  return previous >= 0 && score (self, column, suits, TB_ROLE_NUMBER) > 80;
}

static void
claim_by_values (TbList *self, TbRole role, TbRole looks)
{
  for (guint column = 0; column < self->n_columns; column++)
    {
      /* 123.0 is a tone, though it could be a frequency. */
      gboolean is_tones = looks == TB_FIELD_FREQUENCY && score (self, column, is_plain_tone, 0) > 60
                          && self->n_columns > 1;

      if (self->roles[column] == TB_ROLE_IGNORE && !is_tones
          && score (self, column, looks_like, looks) > 60 && claim (self, column, role)
          && role != TB_FIELD_COMMENT)
        return;
    }
}

static void
follow_values (TbList *self)
{
  static const TbRole roles[] = { TB_FIELD_SHIFT, TB_FIELD_OFFSET,    TB_FIELD_TONE,
                                  TB_FIELD_CTCSS, TB_FIELD_TONE_MODE, TB_ROLE_MODE,
                                  TB_FIELD_NAME };

  claim_by_values (self, TB_FIELD_FREQUENCY, TB_FIELD_FREQUENCY);
  claim_by_values (self, TB_ROLE_TRANSMIT, TB_FIELD_FREQUENCY);
  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    claim_by_values (self, roles[i], roles[i] == TB_FIELD_CTCSS ? TB_FIELD_TONE : roles[i]);
  claim_by_values (self, TB_FIELD_NAME, TB_FIELD_COMMENT);
  claim_by_values (self, TB_FIELD_COMMENT, TB_FIELD_COMMENT);
}

static gboolean
is_usual_pair (gint64 receive, gint64 transmit)
{
  for (TbRegion region = TB_REGION_1; region <= TB_REGION_3; region++)
    if (receive + tb_band_plan_get_shift (region, receive) == transmit)
      return TRUE;
  return FALSE;
}

/* Band plans say which of a repeater's two frequencies a radio listens on. */
static void
look_for_swap (TbList *self, gboolean guessed)
{
  guint receive = tb_list_find (self, TB_FIELD_FREQUENCY);
  guint transmit = tb_list_find (self, TB_ROLE_TRANSMIT);
  guint pairs = 0;
  int balance = 0;

  if (receive < TB_MAX_COLUMNS && transmit == TB_MAX_COLUMNS
      && tb_heading_read (tb_list_get_heading (self, receive)).role == TB_ROLE_TRANSMIT)
    self->doubt = g_strdup_printf (_ ("The only frequencies that can be read are under “%s” "
                                      "(column %u), which the radio would transmit on."),
                                   tb_list_get_heading (self, receive), receive + 1);
  if (receive == TB_MAX_COLUMNS || transmit == TB_MAX_COLUMNS)
    return;
  for (guint row = self->first_row; row < tb_cells_count_rows (self->sheet); row++)
    {
      TbDuplex duplex;
      gint64 a;
      gint64 b;

      if (tb_spelling_parse_frequency (tb_cells_get (self->sheet, row, receive), &a, &duplex)
          && tb_spelling_parse_frequency (tb_cells_get (self->sheet, row, transmit), &b, &duplex)
          && a != b)
        {
          pairs++;
          balance += is_usual_pair (a, b) - is_usual_pair (b, a);
        }
    }
  if (pairs > 0 && guessed)
    self->doubt = g_strdup_printf (_ ("Columns %u and %u both hold frequencies, and no heading "
                                      "says which one the radio listens on."),
                                   receive + 1, transmit + 1);
  else if (pairs > 0 && tb_heading_read (tb_list_get_heading (self, receive)).bare_rx_tx
           && (balance < 0 || (balance == 0 && transmit < receive)))
    self->doubt = g_strdup_printf (
        _ ("“%s” (column %u) and “%s” (column %u) may be the repeater’s, not the radio’s: a radio "
           "listens on the frequency that a repeater transmits on."),
        tb_list_get_heading (self, receive), receive + 1, tb_list_get_heading (self, transmit),
        transmit + 1);
}

static void
forget_roles (TbList *self)
{
  for (guint column = 0; column < TB_MAX_COLUMNS; column++)
    self->roles[column] = TB_ROLE_IGNORE;
}

/* A heading says "frequency" over values that are something else. */
static gboolean
headings_are_wrong (const TbList *self)
{
  guint named = tb_list_find (self, TB_FIELD_FREQUENCY);

  if (named == TB_MAX_COLUMNS)
    return TRUE;
  for (guint column = 0;
       score (self, named, looks_like, TB_FIELD_FREQUENCY) <= 0 && column < self->n_columns;
       column++)
    if (self->roles[column] != TB_ROLE_TRANSMIT
        && score (self, column, looks_like, TB_FIELD_FREQUENCY) > 60
        && score (self, column, is_plain_tone, 0) <= 60)
      return TRUE;
  return FALSE;
}

/* A frequency, shift or tone under a heading that we do not know must not be dropped. */
static gboolean
fill_gaps (TbList *self)
{
  gboolean says_duplex = tb_list_find (self, TB_ROLE_TRANSMIT) < TB_MAX_COLUMNS
                         || tb_list_find (self, TB_FIELD_SHIFT) < TB_MAX_COLUMNS
                         || tb_list_find (self, TB_FIELD_OFFSET) < TB_MAX_COLUMNS;

  if (tb_list_find (self, TB_FIELD_TONE_MODE) == TB_MAX_COLUMNS
      && tb_list_find (self, TB_FIELD_CTCSS) == TB_MAX_COLUMNS)
    claim_by_values (self, TB_FIELD_TONE, TB_FIELD_TONE);
  if (says_duplex)
    return FALSE;
  claim_by_values (self, TB_FIELD_SHIFT, TB_FIELD_SHIFT);
  claim_by_values (self, TB_ROLE_TRANSMIT, TB_FIELD_FREQUENCY);
  return TRUE;
}

void
tb_list_guess (TbList *self)
{
  gboolean guessed;

  forget_roles (self);
  find_headings (self);
  follow_headings (self);
  guessed = headings_are_wrong (self);
  if (guessed)
    forget_roles (self);
  if (self->roles[0] == TB_ROLE_IGNORE && self->n_columns > 1 && counts_up (self, 0))
    claim (self, 0, TB_ROLE_NUMBER);
  if (guessed)
    follow_values (self);
  else
    guessed = fill_gaps (self);
  look_for_swap (self, guessed);
}
