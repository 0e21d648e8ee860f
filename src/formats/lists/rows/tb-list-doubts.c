/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-list-doubts.h"

#include <glib/gi18n.h>

#include "formats/lists/layout/tb-samples.h"
#include "formats/lists/tb-entry.h"
#include "formats/lists/words/tb-heading.h"
#include "formats/lists/words/tb-spelling.h"

#define HALF 50
#define COLUMNS_TO_NAME 12

static gboolean
holds_directions (const TbSamples *samples, guint column)
{
  return tb_samples_share (samples, column, TB_LOOK_SHIFT) > HALF
         && tb_samples_share (samples, column, TB_LOOK_NUMBER) < HALF
         && tb_samples_share (samples, column, TB_LOOK_SHIFTED) > 0;
}

static gboolean
holds_shifts (const TbSamples *samples, guint column)
{
  return tb_samples_share (samples, column, TB_LOOK_SHIFT) > HALF
         && tb_samples_share (samples, column, TB_LOOK_SHIFTED) > 0
         && tb_samples_share (samples, column, TB_LOOK_ACCESS) < 100;
}

static gboolean
looks_like_shift (const TbList *self, const TbSamples *samples, guint column, TbHeading heading)
{
  gboolean has_transmit = tb_list_has (self, TB_ROLE_TRANSMIT);
  gboolean is_headed_as_input;

  if (heading.role == TB_FIELD_SHIFT || heading.role == TB_FIELD_OFFSET)
    return tb_spelling_is (tb_list_get_heading (self, column), "|dir|direction|sens|")
               ? holds_directions (samples, column)
               : !has_transmit;
  if (has_transmit)
    return FALSE;
  is_headed_as_input =
      heading.role == TB_FIELD_FREQUENCY && (heading.way == TB_WAY_UP || heading.way == TB_WAY_TX);
  if (is_headed_as_input && tb_samples_share (samples, column, TB_LOOK_TEXT_WITH_FREQUENCY) > 0)
    return TRUE;
  /* Dashes alone stand for anything that is absent. */
  return holds_shifts (samples, column)
         || (tb_samples_share (samples, column, TB_LOOK_FREQUENCY) > HALF
             && tb_samples_share (samples, column, TB_LOOK_TONE) <= HALF);
}

static gboolean
looks_like_tone (const TbSamples *samples, guint column, TbHeading heading)
{
  return tb_samples_share (samples, column, TB_LOOK_TONE) > 0
         && (heading.role == TB_FIELD_TONE || heading.otherwise == TB_FIELD_TONE
             || tb_samples_share (samples, column, TB_LOOK_ACCESS) > HALF);
}

static void
doubt_column (const TbList *self, const TbSamples *samples, guint column, TbReport *report)
{
  TbHeading heading = tb_heading_read (tb_list_get_heading (self, column));
  g_autofree char *name = tb_list_describe_column (self, column);
  gboolean is_headed_as_harmless = heading.role == TB_ROLE_IGNORE || heading.role == TB_FIELD_POWER
                                   || heading.role == TB_ROLE_NUMBER;
  gboolean is_beyond_doubt =
      self->settled[column] || self->export_name != NULL || is_headed_as_harmless;

  if (is_beyond_doubt)
    return;
  if (looks_like_tone (samples, column, heading))
    tb_report_add (report, TB_NOTE_DOUBT, TB_NOWHERE, 0,
                   _ ("Column %s is not used, but looks like a tone"), name);
  else if (looks_like_shift (self, samples, column, heading))
    tb_report_add (report, TB_NOTE_DOUBT, TB_NOWHERE, 0,
                   _ ("Column %s is not used, but looks like a shift or a transmit frequency"),
                   name);
}

static void
report_unused_columns (const TbList *self, TbReport *report)
{
  g_autoptr (TbSamples) samples = tb_samples_new (self);
  g_autoptr (GString) names = g_string_new (NULL);
  guint count = 0;

  for (guint column = 0; column < self->n_columns; column++)
    if (self->roles[column] == TB_ROLE_IGNORE && tb_samples_get_rows (samples, column)->len > 0)
      {
        g_autofree char *name = tb_list_describe_column (self, column);

        doubt_column (self, samples, column, report);
        if (count++ < COLUMNS_TO_NAME)
          g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name);
      }
  if (count > 0)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0, _ ("Columns that are not used: %s"),
                   count > COLUMNS_TO_NAME ? g_string_append (names, "…")->str : names->str);
}

static void
doubt_simplex (const TbList *self, GPtrArray *entries, TbReport *report)
{
  guint n_outputs = 0;

  /* These say of each row that it is simplex. */
  if (self->export_name != NULL || tb_list_has (self, TB_FIELD_TONE_MODE))
    return;
  for (guint i = 0; i < entries->len; i++)
    {
      TbChannel *channel = TB_ENTRY (entries->pdata[i])->channel;

      if (tb_channel_get_transmit (channel) != tb_channel_get (channel, TB_FIELD_FREQUENCY))
        return;
      n_outputs += tb_band_plan_find_outputs (tb_channel_get (channel, TB_FIELD_FREQUENCY)) != 0;
    }
  if (n_outputs > 0 && (2 * n_outputs >= entries->len || n_outputs >= 10))
    tb_report_add (report, TB_NOTE_DOUBT, TB_NOWHERE, 0,
                   ngettext ("Every channel came out simplex, though %u is on a repeater’s output",
                             "Every channel came out simplex, though %u are on repeaters’ outputs",
                             n_outputs),
                   n_outputs);
}

void
tb_list_report_doubts (const TbList *self, GPtrArray *entries, TbReport *report)
{
  g_return_if_fail (self != NULL);

  for (guint i = 0; i < self->guesses->len; i++)
    tb_report_add_copy (report, self->guesses->pdata[i]);
  doubt_simplex (self, entries, report);
  report_unused_columns (self, report);
}
