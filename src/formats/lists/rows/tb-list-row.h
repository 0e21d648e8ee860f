/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The third stage of reading a list: one row, as the nearest channel that these radios have. */

#pragma once

#include "formats/lists/layout/tb-list.h"
#include "formats/lists/tb-entry.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-collector.h"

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

/* A new entry, or NULL with @collector told why. @foreign_section is the title of the section that
 * the row is in, if that names a mode which these radios lack. */
TbEntry *tb_list_read_row (const TbList *list, const TbListFacts *facts, guint row,
                           const char *foreign_section, TbCollector *collector);

/* For the readers of a row's parts. Those that return FALSE have left the row out. */

typedef struct
{
  const TbList *list;
  const TbListFacts *facts;
  guint row;
  const char *foreign_section;
  TbCollector *collector;
  TbChannel *channel;
  TbFreeText words; /* what the cell of the frequency and the remarks say */
} TbListRow;

gboolean tb_list_row_has (const TbListRow *self, TbRole role);
const char *tb_list_row_get (const TbListRow *self, TbRole role);
gboolean tb_list_row_reject (const TbListRow *self, TbRole role, const char *expected);
/* An empty cell leaves the default. */
gboolean tb_list_row_read_field (const TbListRow *self, TbField field);
gint64 tb_list_row_restore (const TbListRow *self, gint64 frequency);

gboolean tb_list_row_read_duplex (TbListRow *self);
gboolean tb_list_row_read_tones (TbListRow *self);
