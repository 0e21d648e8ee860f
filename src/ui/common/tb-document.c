/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-document.h"

#include "app/tb-recovery.h"
#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "model/check/tb-diff.h"

#include <glib/gi18n.h>

#define CRASH_COPY_DELAY_MS 500

struct _TbDocument
{
  GObject parent_instance;

  TbHistory *history;
  char *path;
  char *title;
  char *etag;
  const TbRadioModel *saved_model;
  gboolean previewing;
  TbCodeplug *radio;
  GPtrArray *problems;
  GHashTable *first_problems; /* TbPlace → one past the index of its first */
  TbRecovery *recovery;
  guint crash_copy_id;
  gboolean crash_copy_failed;
};

G_DEFINE_FINAL_TYPE (TbDocument, tb_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  NOTICE,
  REVEAL,
  SIDE_EFFECTS,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

gboolean
tb_document_update_crash_copy (TbDocument *self)
{
  g_autoptr (TbCodeplug) state = NULL;
  g_autoptr (GError) error = NULL;

  g_return_val_if_fail (TB_IS_DOCUMENT (self), FALSE);

  state = tb_document_is_modified (self) ? tb_document_draft (self) : NULL;
  g_clear_handle_id (&self->crash_copy_id, g_source_remove);
  if (state == NULL)
    tb_recovery_discard (self->recovery);
  else
    tb_recovery_save (self->recovery, state, tb_document_get_title (self), &error);
  if (error != NULL && !self->crash_copy_failed)
    {
      g_prefix_error (&error, "%s ", _ ("Unsaved work would not survive a crash."));
      g_signal_emit (self, signals[NOTICE], 0, error->message);
    }
  self->crash_copy_failed = error != NULL;
  return error == NULL;
}

static void
update_crash_copy_later (gpointer self)
{
  tb_document_update_crash_copy (self);
}

void
tb_document_abandon (TbDocument *self)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));

  g_clear_handle_id (&self->crash_copy_id, g_source_remove);
  tb_recovery_discard (self->recovery);
}

static void
on_history_changed (TbDocument *self)
{
  g_hash_table_remove_all (self->first_problems);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  self->problems = tb_check_codeplug (tb_document_get_codeplug (self));
  for (guint i = self->problems->len; i > 0; i--)
    g_hash_table_insert (self->first_problems, &((TbProblem *) self->problems->pdata[i - 1])->place,
                         GUINT_TO_POINTER (i));
  if (self->crash_copy_id == 0 && !self->previewing)
    self->crash_copy_id = g_timeout_add_once (CRASH_COPY_DELAY_MS, update_crash_copy_later, self);
  g_signal_emit (self, signals[CHANGED], 0);
}

static char *
dup_etag (const char *path)
{
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  g_autoptr (GFileInfo) info =
      file != NULL ? g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE, 0, NULL, NULL) : NULL;

  return info != NULL ? g_strdup (g_file_info_get_etag (info)) : NULL;
}

gboolean
tb_document_is_stale (TbDocument *self)
{
  g_autofree char *etag = NULL;

  g_return_val_if_fail (TB_IS_DOCUMENT (self), FALSE);

  etag = dup_etag (self->path);
  return etag != NULL && g_strcmp0 (etag, self->etag) != 0;
}

void
tb_document_detach (TbDocument *self)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));

  g_clear_pointer (&self->path, g_free);
}

static void
set_file (TbDocument *self, const char *path, const char *title)
{
  char *new_path = g_strdup (path);
  char *new_title = path != NULL ? g_filename_display_basename (path) : g_strdup (title);

  g_free (self->path);
  g_free (self->title);
  self->path = new_path;
  self->title = new_title;
  g_free (self->etag);
  self->etag = dup_etag (new_path);
  self->saved_model = tb_codeplug_get_model (tb_document_get_codeplug (self));
}

void
tb_document_load (TbDocument *self, TbCodeplug *codeplug, const char *path, const char *title)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  g_clear_object (&self->history);
  self->history = tb_history_new (codeplug);
  g_signal_connect_swapped (self->history, "changed", G_CALLBACK (on_history_changed), self);
  set_file (self, path, title);
  on_history_changed (self);
}

void
tb_document_unload (TbDocument *self)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));

  tb_document_abandon (self);
  g_clear_object (&self->history);
  g_signal_emit (self, signals[CHANGED], 0);
}

gboolean
tb_document_save (TbDocument *self, const char *path, GError **error)
{
  g_autoptr (TbCodeplug) state = NULL;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (TB_IS_DOCUMENT (self), FALSE);
  g_return_val_if_fail (path != NULL, FALSE);

  state = tb_document_draft (self);
  bytes = tb_native_write (state);

  if (!tb_save (path, bytes, error))
    return FALSE;
  set_file (self, path, NULL);
  tb_history_set_modified (self->history, FALSE);
  tb_document_abandon (self);
  return TRUE;
}

TbHistory *
tb_document_get_history (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  return self->history;
}

TbCodeplug *
tb_document_get_codeplug (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  return self->history != NULL ? tb_history_get_codeplug (self->history) : NULL;
}

static gboolean
is_for_model (TbDocument *self, const TbRadioModel *model)
{
  return self->history != NULL && tb_codeplug_get_model (tb_document_get_codeplug (self)) == model;
}

const char *
tb_document_get_path (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  /* Reading another kind of radio must not lead to its being saved over this one's file. */
  return is_for_model (self, self->saved_model) ? self->path : NULL;
}

const char *
tb_document_get_title (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  return self->title != NULL ? self->title : _ ("Untitled");
}

gboolean
tb_document_is_modified (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), FALSE);

  return self->history != NULL && tb_history_is_modified (self->history);
}

TbCodeplug *
tb_document_draft (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  return tb_history_draft (self->history);
}

static gboolean
is_same_problem (gconstpointer a, gconstpointer b)
{
  const TbProblem *x = a;
  const TbProblem *y = b;

  return x->field == y->field && x->severity == y->severity && tb_place_equal (x->place, y->place);
}

/* A shared offset and the channel ratio both bear on channels elsewhere. */
static GPtrArray *
list_side_effects (TbDocument *self, TbCodeplug *before, GPtrArray *known)
{
  TbCodeplug *after = tb_document_get_codeplug (self);
  gboolean is_same_model = tb_codeplug_get_model (before) == tb_codeplug_get_model (after);
  GPtrArray *effects = g_ptr_array_new ();

  for (guint i = 0; is_same_model && i < self->problems->len; i++)
    {
      TbProblem *problem = self->problems->pdata[i];
      TbPlace place = problem->place;
      /* A VFO shows its problem beside the limits that were just typed. */
      gboolean is_channel = place.bank != NULL && place.bank->kind != TB_BANK_VFO;

      if (problem->severity != TB_SEVERITY_PROBLEM || !is_channel)
        continue;
      if (tb_codeplug_get_channel (before, place) != tb_codeplug_get_channel (after, place))
        continue;
      if (!g_ptr_array_find_with_equal_func (known, problem, is_same_problem, NULL))
        g_ptr_array_add (effects, problem);
    }
  return effects;
}

void
tb_document_commit (TbDocument *self, TbCodeplug *draft)
{
  g_autoptr (TbCodeplug) before = NULL;
  g_autoptr (GPtrArray) known = NULL;
  g_autoptr (GPtrArray) effects = NULL;

  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (TB_IS_CODEPLUG (draft));
  g_return_if_fail (!self->previewing);

  before = tb_document_draft (self);
  known = g_ptr_array_ref (self->problems);
  tb_history_commit (self->history, draft);
  effects = list_side_effects (self, before, known);
  if (effects->len > 0)
    g_signal_emit (self, signals[SIDE_EFFECTS], 0, effects);
}

void
tb_document_commit_and_reveal (TbDocument *self, TbCodeplug *draft)
{
  g_autoptr (GPtrArray) changes = NULL;

  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (TB_IS_CODEPLUG (draft));

  changes = tb_diff (tb_document_get_codeplug (self), draft);
  tb_document_commit (self, draft);
  if (changes->len > 0)
    tb_document_reveal (self, ((TbChange *) changes->pdata[0])->place);
}

void
tb_document_preview (TbDocument *self, TbCodeplug *codeplug)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (TB_IS_CODEPLUG (codeplug));

  self->previewing = TRUE;
  tb_history_preview (self->history, codeplug);
}

void
tb_document_end_preview (TbDocument *self, TbCodeplug *result)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (result == NULL || TB_IS_CODEPLUG (result));

  self->previewing = FALSE;
  if (result != NULL)
    tb_history_commit (self->history, result);
  else
    tb_history_preview (self->history, NULL);
}

gboolean
tb_document_is_editable (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), FALSE);

  return self->history != NULL && !self->previewing;
}

GPtrArray *
tb_document_get_problems (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  return self->problems;
}

const TbProblem *
tb_document_find_problem (TbDocument *self, TbPlace place, TbFields fields)
{
  guint first;
  const TbProblem *worst = NULL;

  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  first = GPOINTER_TO_UINT (g_hash_table_lookup (self->first_problems, &place));
  for (guint i = first; i > 0 && i <= self->problems->len; i++)
    {
      const TbProblem *problem = self->problems->pdata[i - 1];
      gboolean is_worse = worst == NULL || problem->severity > worst->severity;

      if (!tb_place_equal (problem->place, place))
        break;
      if ((fields & TB_BIT (problem->field)) != 0 && is_worse)
        worst = problem;
    }
  return worst;
}

void
tb_document_fix (TbDocument *self, const TbProblem *problem)
{
  g_autoptr (TbCodeplug) draft = NULL;

  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (problem != NULL);

  draft = tb_document_draft (self);
  tb_problem_fix (problem, draft);
  tb_document_commit (self, draft);
}

void
tb_document_fix_all (TbDocument *self, const TbProblem *like)
{
  g_autoptr (TbCodeplug) draft = NULL;
  g_autoptr (GPtrArray) alike = NULL;

  g_return_if_fail (tb_document_is_editable (self) && like != NULL);

  draft = tb_document_draft (self);
  alike = tb_problems_list_alike (self->problems, like);
  for (guint i = 0; i < alike->len; i++)
    tb_problem_fix (alike->pdata[i], draft);
  tb_document_commit (self, draft);
}

TbCodeplug *
tb_document_get_radio (TbDocument *self)
{
  g_return_val_if_fail (TB_IS_DOCUMENT (self), NULL);

  if (self->radio == NULL || !is_for_model (self, tb_codeplug_get_model (self->radio)))
    return NULL;
  return self->radio;
}

void
tb_document_set_radio (TbDocument *self, TbCodeplug *contents)
{
  g_return_if_fail (TB_IS_DOCUMENT (self));
  g_return_if_fail (contents == NULL || TB_IS_CODEPLUG (contents));

  g_set_object (&self->radio, contents);
  g_signal_emit (self, signals[CHANGED], 0);
}

void
tb_document_reveal (TbDocument *self, TbPlace place)
{
  TbCodeplug *codeplug;

  g_return_if_fail (TB_IS_DOCUMENT (self));

  codeplug = tb_document_get_codeplug (self);
  if (codeplug != NULL && tb_radio_model_has_place (tb_codeplug_get_model (codeplug), place))
    g_signal_emit (self, signals[REVEAL], 0, &place);
}

static void
tb_document_finalize (GObject *object)
{
  TbDocument *self = TB_DOCUMENT (object);

  g_clear_handle_id (&self->crash_copy_id, g_source_remove);
  g_clear_object (&self->history);
  g_clear_object (&self->radio);
  g_hash_table_unref (self->first_problems);
  g_clear_pointer (&self->problems, g_ptr_array_unref);
  tb_recovery_free (self->recovery);
  g_free (self->path);
  g_free (self->title);
  g_free (self->etag);
  G_OBJECT_CLASS (tb_document_parent_class)->finalize (object);
}

static void
tb_document_class_init (TbDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_document_finalize;

  signals[CHANGED] = g_signal_new ("changed", TB_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 0);
  signals[NOTICE] = g_signal_new ("notice", TB_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[REVEAL] = g_signal_new ("reveal", TB_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  signals[SIDE_EFFECTS] = g_signal_new ("side-effects", TB_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_PTR_ARRAY);
}

static void
tb_document_init (TbDocument *self)
{
  self->first_problems = g_hash_table_new (tb_place_hash, tb_place_hash_equal);
  self->recovery = tb_recovery_new ();
}

TbDocument *
tb_document_new (void)
{
  return g_object_new (TB_TYPE_DOCUMENT, NULL);
}
