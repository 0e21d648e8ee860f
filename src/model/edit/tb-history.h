/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* A codeplug being edited, with every earlier state. Emits ::changed. */
#define TB_TYPE_HISTORY (tb_history_get_type ())
G_DECLARE_FINAL_TYPE (TbHistory, tb_history, TB, HISTORY, GObject)

TbHistory *tb_history_new (TbCodeplug *codeplug);

/* What to show. It stays the same object, banks and all, for as long as the model does. */
TbCodeplug *tb_history_get_codeplug (TbHistory *self);
/* As it was before any edit. Borrowed. */
TbCodeplug *tb_history_get_original (TbHistory *self);

/* To edit, change a draft and commit it. A draft that changes nothing leaves no trace. */
TbCodeplug *tb_history_draft (TbHistory *self);
void tb_history_commit (TbHistory *self, TbCodeplug *draft);
gboolean tb_history_last_commit_changed (TbHistory *self);

/* Shows @codeplug without making it a state; NULL goes back to the current state. */
void tb_history_preview (TbHistory *self, TbCodeplug *codeplug);

gboolean tb_history_can_undo (TbHistory *self);
gboolean tb_history_can_redo (TbHistory *self);
void tb_history_undo (TbHistory *self);
void tb_history_redo (TbHistory *self);

gboolean tb_history_is_modified (TbHistory *self);
void tb_history_set_modified (TbHistory *self, gboolean modified);
