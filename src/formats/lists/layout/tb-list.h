/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The second stage of reading a list: what each column of its cells holds, and from whose point of
 * view. It is worked out when the list is made, and the user can correct it. */

#pragma once

#include "formats/lists/words/tb-column-role.h"
#include "formats/tb-cells.h"
#include "model/check/tb-report.h"
#include "model/geo/tb-band-plan.h"

#define TB_MAX_COLUMNS 100
#define TB_NO_COLUMN TB_MAX_COLUMNS

/* Where a known export does not mean what other lists would. */
typedef enum
{
  TB_HABIT_OFFSET_IN_MHZ = 1 << 0,     /* however large */
  TB_HABIT_TRANSMIT_IF_SPLIT = 1 << 1, /* else that column repeats the frequency; S is split */
  TB_HABIT_SIGN_AS_INPUT = 1 << 2,     /* so a dash there does not mean "none" */
  TB_HABIT_MODES_AS_LETTERS = 1 << 3,  /* of which only A is analogue */
} TbHabits;

typedef struct
{
  const TbCells *cells;
  guint first_row; /* after the titles and headings */
  gboolean has_headings;
  guint n_columns;
  TbRole roles[TB_MAX_COLUMNS];
  gboolean settled[TB_MAX_COLUMNS]; /* by the user or by a known export, so no doubt is left */

  const char *export_name; /* NULL unless it is a known one */
  TbHabits habits;
  TbRegions regions;        /* whose band plans its frequencies follow */
  gboolean has_own_order;   /* it numbers or labels its channels */
  gboolean tones_are_rx_tx; /* and so turn with the frequencies */
  gboolean text_is_turned;  /* pairs of frequencies in free text are read the other way round */
  gboolean names_are_call_signs; /* among other words, perhaps */
  guint tone_switch;             /* a column that says whether the tone is used, or TB_NO_COLUMN */
  guint code_switch;             /* the same for the DCS code */
  guint place; /* the column that names a row which has no name, or TB_NO_COLUMN */

  TbReport *guesses; /* what was decided, and how; their fields are the roles that they rest on */
  char *
      question; /* why the two frequencies might be swapped; until it is settled, nothing is read */
} TbList;

/* @cells must outlive it. */
TbList *tb_list_new (const TbCells *cells);
void tb_list_free (TbList *self);

/* Empty without headings, or for TB_NO_COLUMN. */
const char *tb_list_get_heading (const TbList *self, guint column);
/* "3 (“Input”)". */
char *tb_list_describe_column (const TbList *self, guint column);

/* The first column with @role, or TB_NO_COLUMN. */
guint tb_list_find (const TbList *self, TbRole role);
gboolean tb_list_has (const TbList *self, TbRole role);

/* The user's word. Unless @role is shared, any other column that had it loses it. */
void tb_list_set_role (TbList *self, guint column, TbRole role);
/* The same for names, where the column that had them joins the comment. */
void tb_list_set_name_column (TbList *self, guint column);
void tb_list_answer (TbList *self, gboolean swap);

/* From "-,frequency,tone,name", a role for each column, or from "name=4,transmit=Input". */
gboolean tb_list_set_columns (TbList *self, const char *columns, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbList, tb_list_free)
