/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-radio-model.h"

/* What an import, export, conversion or plan changed or left out. */

typedef enum
{
  TB_NOTE_ADAPTED,  /* held another way, with the same effect on the air */
  TB_NOTE_LOST,     /* a value was dropped or cut */
  TB_NOTE_LEFT_OUT, /* a whole row was */
  TB_NOTE_DOUBT,    /* a guess that could be wrong on the air */
} TbNoteKind;

typedef struct
{
  TbNoteKind kind;
  guint line; /* in the file that was read, or 0 */
  TbPlace place;
  TbFields fields;
  char *message;
  const char *format; /* that the message was made from */
} TbNote;

/* Of TbNote. */
typedef GPtrArray TbReport;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbReport, g_ptr_array_unref)

TbReport *tb_report_new (void);

/* @self may be NULL, for a caller who only wants the result. */
void tb_report_add (TbReport *self, TbNoteKind kind, TbPlace place, TbFields fields,
                    const char *format, ...) G_GNUC_PRINTF (5, 6);
void tb_report_add_line (TbReport *self, TbNoteKind kind, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

void tb_report_add_valist (TbReport *self, TbNote note, const char *format, va_list args)
    G_GNUC_PRINTF (3, 0);
void tb_report_add_copy (TbReport *self, const TbNote *note);
/* Moves the notes of @source, which stays valid, to the end of @self. */
void tb_report_take (TbReport *self, TbReport *source);

/* Doubts count too. */
gboolean tb_report_has_loss (TbReport *self);

/* "Line 3, VHF 002". */
char *tb_note_dup_location (const TbNote *self);
