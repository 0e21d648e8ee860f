/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A report as people read it: notes of one kind together, the worst first. */

#pragma once

#include "model/check/tb-report.h"

typedef struct
{
  TbNoteKind kind;
  GPtrArray *notes; /* of TbNote, borrowed from the report; never empty */
} TbNoteGroup;

/* A new array of TbNoteGroup, whose notes differ only in their places and values. */
GPtrArray *tb_report_group (TbReport *self);

/* "Doubt", "Left out"… */
const char *tb_note_kind_get_label (TbNoteKind kind);

/* One line for each different message, with all the places that it is about. */
char *tb_report_format (TbReport *self);

/* The same in at most @max_lines short lines, with counts for what is not listed. Sets @shortened
 * if there is any such. */
char *tb_report_summarize (TbReport *self, guint max_lines, gboolean *shortened);
