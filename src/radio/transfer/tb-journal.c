/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-journal.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

#include "formats/tb-import.h"
#include "formats/tb-save.h"
#include "platform/tb-file.h"
#include "radio/identity/tb-fingerprint.h"

#define UNDO "undo.twinband"
#define FINISH "finish.twinband"

char *
tb_journals_dup_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "twinband", "interrupted", NULL);
}

char *
tb_journal_dup_path (const TbRadioModel *model, const char *id, const char *ending)
{
  g_autofree char *folder = NULL;

  g_return_val_if_fail (model != NULL, NULL);

  folder = tb_journals_dup_folder ();
  return g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%s_%s_%s", folder, model->id, id, ending);
}

static TbJournal *
journal_new (const TbRadioModel *model, const char *id)
{
  TbJournal *self = g_new0 (TbJournal, 1);

  self->undo_path = tb_journal_dup_path (model, id, UNDO);
  self->finish_path = tb_journal_dup_path (model, id, FINISH);
  return self;
}

void
tb_journal_free (TbJournal *self)
{
  g_return_if_fail (self != NULL);

  g_free (self->undo_path);
  g_free (self->finish_path);
  g_clear_object (&self->undo);
  g_clear_object (&self->finish);
  g_free (self);
}

static gboolean
exists (const TbJournal *self)
{
  return g_file_test (self->finish_path, G_FILE_TEST_EXISTS)
         && g_file_test (self->undo_path, G_FILE_TEST_EXISTS);
}

gboolean
tb_journal_save (const TbRadioModel *model, const char *id, GBytes *undo, GBytes *finish,
                 GError **error)
{
  g_autoptr (TbJournal) self = journal_new (model, id);

  return tb_save_private (self->undo_path, undo, error)
         && tb_save_private (self->finish_path, finish, error);
}

static gboolean
is_of_model (TbCodeplug *codeplug, const TbRadioModel *model)
{
  return codeplug != NULL && tb_codeplug_get_model (codeplug) == model;
}

TbJournal *
tb_journal_load (const TbRadioModel *model, const char *id)
{
  g_autoptr (TbJournal) self = journal_new (model, id);

  if (!exists (self))
    return NULL;
  self->undo = tb_import_file (self->undo_path, NULL, NULL);
  self->finish = tb_import_file (self->finish_path, NULL, NULL);
  if (!is_of_model (self->undo, model) || !is_of_model (self->finish, model))
    return NULL;
  return g_steal_pointer (&self);
}

void
tb_journal_clear (const TbRadioModel *model, const char *id)
{
  g_autoptr (TbJournal) self = journal_new (model, id);

  g_unlink (self->finish_path);
  g_unlink (self->undo_path);
}

char *
tb_journal_find_owner (const char *path)
{
  g_autofree char *name = NULL;
  g_autofree char *folder = NULL;
  g_autofree char *in_folder = NULL;
  g_auto (GStrv) parts = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  name = g_path_get_basename (path);
  folder = tb_journals_dup_folder ();
  in_folder = g_build_filename (folder, name, NULL);
  parts = g_strsplit (name, "_", -1);
  return g_strv_length (parts) == 3 && tb_file_is_same (path, in_folder) ? g_strdup (parts[1])
                                                                         : NULL;
}

gboolean
tb_journal_changes (const TbJournal *self, TbPlace place)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return !tb_codeplug_same_at (self->undo, self->finish, place, TB_SAME_IN_RECORD);
}

/* A new array of TbPlace. */
static GArray *
list_changes (const TbJournal *self)
{
  GArray *places = tb_radio_model_list_places (tb_codeplug_get_model (self->undo));

  for (guint i = places->len; i-- > 0;)
    if (!tb_journal_changes (self, TB_PLACE_AT (places, i)))
      g_array_remove_index (places, i);
  return places;
}

TbGroups
tb_journal_list_groups (const TbJournal *self)
{
  g_autoptr (GArray) places = list_changes (self);
  TbGroups groups = 0;

  for (guint i = 0; i < places->len; i++)
    groups |= TB_BIT (tb_place_get_group (TB_PLACE_AT (places, i)));
  return groups;
}

gboolean
tb_journal_is_within (const TbJournal *self, const TbSelection *selection)
{
  g_autoptr (GArray) places = list_changes (self);

  for (guint i = 0; i < places->len; i++)
    if (!tb_selection_has (selection, TB_PLACE_AT (places, i)))
      return FALSE;
  return TRUE;
}

void
tb_journal_carry_over (const TbJournal *self, const TbSelection *selection, TbCodeplug *undo,
                       TbCodeplug *finish)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (undo));
  g_return_if_fail (TB_IS_CODEPLUG (finish));

  places = tb_radio_model_list_places (tb_codeplug_get_model (undo));
  tb_fingerprint_update (undo, self->undo);
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      gboolean is_left_alone =
          !tb_selection_has (selection, place) || !tb_fingerprint_knows (finish, place);

      if (is_left_alone && tb_fingerprint_knows (self->finish, place))
        tb_codeplug_assign_place (finish, self->finish, place);
    }
}

void
tb_journal_add_misdirected (const TbJournal *self, TbPlace place, TbMisdirected *misdirected)
{
  g_return_if_fail (self != NULL);

  if (place.setting != NULL)
    tb_misdirected_add_setting (misdirected, place.setting,
                                tb_codeplug_get_value (self->finish, place.setting));
  else
    tb_misdirected_add_channel (misdirected, place, tb_codeplug_get_channel (self->finish, place),
                                TB_ALL_FIELDS);
}

static gboolean
is_safe_to_put_back (const TbJournal *self, TbPlace place)
{
  return place.setting == NULL
         || (!place.setting->read_only && place.setting->danger == TB_DANGER_NONE);
}

static void
amend_place (const TbJournal *self, const TbMisdirected *misdirected, TbPlan *plan, TbPlace place)
{
  gboolean is_damage = tb_misdirected_explains (misdirected, self->finish, plan->current, place);
  gboolean is_free = tb_codeplug_same_at (plan->current, plan->target, place, TB_SAME_IN_RECORD)
                     && !tb_plan_was_asked_for (plan, place)
                     && tb_selection_has (plan->selection, place);

  if (is_damage && is_free && is_safe_to_put_back (self, place))
    {
      tb_plan_add_change (plan, self->finish, place);
      tb_report_add (plan->adapted, TB_NOTE_ADAPTED, place, 0,
                     _ ("Damaged by the interrupted write, and put back from its backup"));
    }
  else
    tb_report_add (plan->adapted, TB_NOTE_ADAPTED, place, 0, "%s",
                   is_damage ? _ ("Damaged by the interrupted write")
                             : _ ("Changed on the radio since the interrupted write’s backup"));
}

static gboolean
is_off_course (const TbJournal *self, const TbPlan *plan, TbPlace place)
{
  return tb_fingerprint_differs_at (self->finish, plan->current, place)
         && !tb_fingerprint_is_between (plan->current, self->undo, self->finish, place);
}

void
tb_journal_amend_plan (const TbJournal *self, TbPlan *plan)
{
  g_autoptr (GArray) places = NULL;
  g_autoptr (TbMisdirected) misdirected = NULL;

  g_return_if_fail (plan != NULL);

  places = tb_radio_model_list_places (tb_codeplug_get_model (plan->current));
  misdirected = tb_misdirected_new ();
  for (guint i = 0; i < places->len; i++)
    if (tb_journal_changes (self, TB_PLACE_AT (places, i)))
      tb_journal_add_misdirected (self, TB_PLACE_AT (places, i), misdirected);
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);

      if (is_off_course (self, plan, place))
        amend_place (self, misdirected, plan, place);
    }
}
