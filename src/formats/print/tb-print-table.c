/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/print/tb-print-table.h"

#include "model/check/tb-check.h"
#include "model/edit/tb-shorthand.h"

#include <glib/gi18n.h>

/* The same marks as in the window's table. */
#define UNWRITABLE_MARK "⚠"
#define REVERSE_MARK "⇄"

static void
clear_row (gpointer data)
{
  TbPrintRow *row = data;

  for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
    g_free (row->cells[column]);
}

static void
append (char **text, const char *separator, const char *more)
{
  g_autofree char *old = *text;

  *text = g_strconcat (old, *old != '\0' && *more != '\0' ? separator : "", more, NULL);
}

static GArray *
list_places (TbCodeplug *codeplug, GArray *chosen)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  if (chosen == NULL)
    {
      for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
        if (at.bank->kind != TB_BANK_VFO)
          g_array_append_val (places, at);
      return places;
    }
  for (guint i = 0; i < chosen->len; i++)
    if (tb_codeplug_get_channel (codeplug, TB_PLACE_AT (chosen, i)) != NULL)
      g_array_append_val (places, TB_PLACE_AT (chosen, i));
  return places;
}

/* From the description of a place to the first of its @problems that stops a write. */
static GHashTable *
index_problems (GPtrArray *problems)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint i = problems->len; i > 0; i--)
    {
      const TbProblem *problem = problems->pdata[i - 1];

      if (problem->severity == TB_SEVERITY_PROBLEM && problem->place.bank != NULL)
        g_hash_table_insert (index, tb_place_describe (problem->place), problem->message);
    }
  return index;
}

/* Why the radio will not have the channel at @place, or NULL. */
static const char *
find_obstacle (TbCodeplug *codeplug, GHashTable *problems, TbPlace place)
{
  g_autofree char *key = tb_place_describe (place);
  gboolean is_beyond_radio = place.bank->kind == TB_BANK_MEMORY
                             && place.slot >= tb_codeplug_get_radio_slots (codeplug, place.bank);

  if (is_beyond_radio)
    return _ ("In the file only");
  return g_hash_table_lookup (problems, key);
}

static char *
dup_card_cell (TbPlace place, TbChannel *channel, TbListingColumn column)
{
  switch (column)
    {
    case TB_LISTING_SHIFT:
    case TB_LISTING_STEP:
    case TB_LISTING_NOTES:
      return g_strdup ("");
    case TB_LISTING_TONE:
      return tb_shorthand_format_tone (channel);
    default:
      return tb_listing_dup_cell (place, channel, column);
    }
}

static void
mark_reversed (TbPrintRow *row, TbChannel *channel)
{
  g_autofree char *heard =
      tb_field_format (TB_FIELD_FREQUENCY, tb_channel_get_transmit (channel), TB_STYLE_DISPLAY);
  g_autofree char *note = g_strconcat ("RX ", heard, NULL);

  append (&row->cells[TB_LISTING_TRANSMIT], " ", REVERSE_MARK);
  append (&row->cells[TB_LISTING_NOTES], ", ", note);
}

TbPrintTable *
tb_print_table_new (TbCodeplug *codeplug, const TbPrintOptions *options)
{
  g_autoptr (GArray) places = list_places (codeplug, options->places);
  g_autoptr (GPtrArray) problems = tb_check_codeplug (codeplug);
  g_autoptr (GHashTable) index = index_problems (problems);
  TbPrintTable *self = g_new (TbPrintTable, 1);
  gboolean any_unwritable = FALSE;
  gboolean any_reversed = FALSE;

  *self = (TbPrintTable){ g_array_new (FALSE, FALSE, sizeof (TbPrintRow)), g_strdup ("") };
  g_array_set_clear_func (self->rows, clear_row);
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      TbChannel *channel = tb_codeplug_get_channel (codeplug, place);
      const char *obstacle = find_obstacle (codeplug, index, place);
      TbPrintRow row = { place.bank };

      for (TbListingColumn column = 0; column < TB_LISTING_N_COLUMNS; column++)
        row.cells[column] = options->layout == TB_PRINT_FULL_PAGE
                                ? tb_listing_dup_cell (place, channel, column)
                                : dup_card_cell (place, channel, column);
      if (tb_channel_get (channel, TB_FIELD_REVERSE))
        {
          mark_reversed (&row, channel);
          any_reversed = TRUE;
        }
      if (obstacle != NULL)
        {
          append (&row.cells[TB_LISTING_SLOT], " ", UNWRITABLE_MARK);
          if (options->layout == TB_PRINT_FULL_PAGE)
            append (&row.cells[TB_LISTING_NOTES], " — ", obstacle);
          any_unwritable = TRUE;
        }
      g_array_append_val (self->rows, row);
    }

  if (any_unwritable)
    {
      append (&self->legend, "", UNWRITABLE_MARK);
      append (&self->legend, " ", _ ("Cannot be written to the radio"));
    }
  if (any_reversed)
    {
      append (&self->legend, "    ", REVERSE_MARK);
      append (&self->legend, " ", _ ("Reverse swaps the two frequencies"));
    }
  return self;
}

void
tb_print_table_free (TbPrintTable *self)
{
  g_array_unref (self->rows);
  g_free (self->legend);
  g_free (self);
}
