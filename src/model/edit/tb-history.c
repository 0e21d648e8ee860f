/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-history.h"

#include "model/check/tb-diff.h"

struct _TbHistory
{
  GObject parent_instance;
  TbCodeplug *shown;
  GPtrArray *states;
  guint current;
  TbCodeplug *saved;
  gboolean last_commit_changed;
};

G_DEFINE_FINAL_TYPE (TbHistory, tb_history, G_TYPE_OBJECT)

static guint changed_signal;

static void
tb_history_finalize (GObject *object)
{
  TbHistory *self = TB_HISTORY (object);

  g_clear_object (&self->shown);
  g_clear_object (&self->saved);
  g_ptr_array_unref (self->states);
  G_OBJECT_CLASS (tb_history_parent_class)->finalize (object);
}

static void
tb_history_class_init (TbHistoryClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_history_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_HISTORY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_history_init (TbHistory *self)
{
  self->states = g_ptr_array_new_with_free_func (g_object_unref);
}

static TbCodeplug *
get_state (TbHistory *self)
{
  return self->states->pdata[self->current];
}

TbHistory *
tb_history_new (TbCodeplug *codeplug)
{
  TbHistory *self = g_object_new (TB_TYPE_HISTORY, NULL);

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  g_ptr_array_add (self->states, tb_codeplug_copy (codeplug));
  self->shown = tb_codeplug_copy (codeplug);
  self->saved = g_object_ref (get_state (self));
  return self;
}

TbCodeplug *
tb_history_get_codeplug (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), NULL);

  return self->shown;
}

TbCodeplug *
tb_history_get_original (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), NULL);

  return self->states->pdata[0];
}

TbCodeplug *
tb_history_draft (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), NULL);

  return tb_codeplug_copy (get_state (self));
}

void
tb_history_preview (TbHistory *self, TbCodeplug *codeplug)
{
  g_autoptr (TbCodeplug) replaced = NULL;

  g_return_if_fail (TB_IS_HISTORY (self));

  if (codeplug == NULL)
    codeplug = get_state (self);
  if (tb_codeplug_get_model (codeplug) == tb_codeplug_get_model (self->shown))
    tb_codeplug_assign (self->shown, codeplug);
  else
    {
      replaced = self->shown;
      self->shown = tb_codeplug_copy (codeplug);
    }
  g_signal_emit (self, changed_signal, 0);
}

void
tb_history_commit (TbHistory *self, TbCodeplug *draft)
{
  g_return_if_fail (TB_IS_HISTORY (self) && TB_IS_CODEPLUG (draft));

  self->last_commit_changed = !tb_codeplug_equal (draft, get_state (self));
  if (self->last_commit_changed)
    {
      g_ptr_array_set_size (self->states, (int) ++self->current);
      g_ptr_array_add (self->states, tb_codeplug_copy (draft));
    }
  tb_history_preview (self, NULL);
}

gboolean
tb_history_last_commit_changed (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), FALSE);

  return self->last_commit_changed;
}

gboolean
tb_history_can_undo (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), FALSE);

  return self->current > 0;
}

gboolean
tb_history_can_redo (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), FALSE);

  return self->current + 1 < self->states->len;
}

void
tb_history_undo (TbHistory *self)
{
  g_return_if_fail (tb_history_can_undo (self));

  self->current--;
  tb_history_preview (self, NULL);
}

void
tb_history_redo (TbHistory *self)
{
  g_return_if_fail (tb_history_can_redo (self));

  self->current++;
  tb_history_preview (self, NULL);
}

gboolean
tb_history_is_modified (TbHistory *self)
{
  g_return_val_if_fail (TB_IS_HISTORY (self), FALSE);

  return self->saved != get_state (self);
}

void
tb_history_set_modified (TbHistory *self, gboolean modified)
{
  g_return_if_fail (TB_IS_HISTORY (self));

  g_set_object (&self->saved, (modified ? NULL : get_state (self)));
  g_signal_emit (self, changed_signal, 0);
}
