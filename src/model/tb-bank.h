/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

#include "model/tb-channel.h"
#include "model/tb-radio-model.h"

/* A row of a bank. It stays the same object whatever channel comes to sit in it. */
#define TB_TYPE_ROW (tb_row_get_type ())
G_DECLARE_FINAL_TYPE (TbRow, tb_row, TB, ROW, GObject)

guint tb_row_get_slot (TbRow *self);

/* Slots that are empty or hold a channel; a GListModel of TbRow. */
#define TB_TYPE_BANK (tb_bank_get_type ())
G_DECLARE_FINAL_TYPE (TbBank, tb_bank, TB, BANK, GObject)

TbBank *tb_bank_new (const TbBankSpec *spec);
const TbBankSpec *tb_bank_get_spec (TbBank *self);

TbChannel *tb_bank_get (TbBank *self, guint slot);

/* Seals @channel, which may be NULL. */
void tb_bank_set (TbBank *self, guint slot, TbChannel *channel);
void tb_bank_assign (TbBank *self, TbBank *source);

/* Whether the radio would not tell all that @slot holds, or a file's row for it gave no channel.
 * Another channel there lifts the mark. */
gboolean tb_bank_is_unknown (TbBank *self, guint slot);
void tb_bank_set_unknown (TbBank *self, guint slot, gboolean unknown);
gboolean tb_bank_has_unknown (TbBank *self);

/* One past the last slot in use. */
guint tb_bank_get_end (TbBank *self);
guint tb_bank_count (TbBank *self);

/* The first slot from @from on that is known to be empty; past the bank's slots if there is none.
 */
guint tb_bank_find_free (TbBank *self, guint from);

/* Whether the codeplug speaks for this bank: only then does an empty slot mean "erase". */
gboolean tb_bank_is_carried (TbBank *self);
void tb_bank_set_carried (TbBank *self, gboolean carried);
