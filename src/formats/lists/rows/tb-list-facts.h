/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/lists/layout/tb-list.h"
#include "formats/lists/words/tb-modes.h"

/* What holds for every row. */
typedef struct
{
  guint columns[TB_N_ROLES];
  gboolean gives_duplex;
  gboolean gives_tones;
  gboolean gives_modes;
  gboolean remarks_give_modes; /* so often that they stand for a column of modes */
  gboolean names_both_modes;   /* of a repeater that has FM and a digital one */
  gboolean input_holds_signs;
  gboolean zero_is_no_colour;
  gboolean omits_plus;  /* some offsets have a minus, so those with no sign are plus */
  gboolean off_forbids; /* transmitting, as in CHIRP; elsewhere OFF is simplex */
} TbListFacts;

void tb_list_gather_facts (const TbList *list, TbListFacts *facts);

TbModes tb_list_find_modes_in_remarks (const TbList *list, guint row);
