/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The order in which a new list's layout is worked out. */

#include "formats/lists/layout/tb-guess.h"
#include "formats/lists/layout/tb-layout-private.h"

static void
guess_the_rest (TbGuess *self)
{
  tb_guess_duplex (self);
  tb_guess_tones (self);
  tb_guess_positions (self);
  tb_guess_modes (self);
  if (!tb_list_has (self->list, TB_FIELD_NAME))
    tb_guess_names (self);
  tb_guess_comments (self);
}

static void
work_out_layout (TbList *list)
{
  g_autoptr (TbSamples) samples = NULL;
  TbGuess self = { list };
  gboolean is_known;

  tb_list_find_headings (list);
  self.samples = samples = tb_samples_new (list);
  for (guint column = 0; column < list->n_columns; column++)
    self.headings[column] = tb_heading_read (tb_list_get_heading (list, column));

  is_known = tb_list_recognise_export (list, samples);
  if (!is_known)
    {
      tb_guess_frequencies (&self);
      tb_guess_switches (&self);
    }
  tb_guess_follow_headings (&self);
  if (!tb_list_has (list, TB_FIELD_FREQUENCY))
    return;
  tb_guess_numbers (&self);
  tb_guess_place (&self);
  if (!is_known)
    guess_the_rest (&self);
  tb_list_decide_viewpoint (list);
  if (!is_known)
    tb_guess_doubt_tones (&self);
}

TbList *
tb_list_new (const TbCells *cells)
{
  TbList *self = g_new0 (TbList, 1);

  self->cells = cells;
  self->guesses = tb_report_new ();
  self->tone_switch = self->code_switch = self->place = TB_NO_COLUMN;
  for (guint row = 0; row < tb_cells_count_rows (cells); row++)
    self->n_columns = CLAMP (tb_cells_count_columns (cells, row), self->n_columns, TB_MAX_COLUMNS);
  for (guint column = 0; column < TB_MAX_COLUMNS; column++)
    self->roles[column] = TB_ROLE_IGNORE;
  work_out_layout (self);
  return self;
}
