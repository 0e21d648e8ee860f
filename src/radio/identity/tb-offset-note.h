/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What is kept on disk while one side of a radio has a borrowed offset. */

#pragma once

#include "model/tb-channel.h"
#include "model/tb-radio-model.h"

typedef struct
{
  char *path;
  gint64 own;
  GArray *borrowed; /* of int: every offset sent since, of which the VFO may hold any */
  /* The last two that were sent, since the last may not have arrived. Earlier releases kept none.
   */
  gint64 frequencies[2];
} TbOffsetNote;

/* For the radio whose id is @id. Loading gives NULL if nothing is owed. */
TbOffsetNote *tb_offset_note_new (const TbRadioModel *model, const char *id, int side, gint64 own);
TbOffsetNote *tb_offset_note_load (const TbRadioModel *model, const char *id, int side);
void tb_offset_note_free (TbOffsetNote *self);

void tb_offset_note_add (TbOffsetNote *self, TbChannel *tuning);
GBytes *tb_offset_note_format (const TbOffsetNote *self);

gboolean tb_offset_note_has_tuning (const TbOffsetNote *self);
gboolean tb_offset_note_has_borrowed (const TbOffsetNote *self, gint64 offset);
/* Whether @vfo is still on the frequency that was tuned, and still without its own offset. */
gboolean tb_offset_note_describes (const TbOffsetNote *self, TbChannel *vfo);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbOffsetNote, tb_offset_note_free)
