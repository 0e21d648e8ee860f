/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-identity.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-match.h"
#include "radio/identity/tb-offset-note.h"
#include "radio/transfer/tb-backups.h"

#define SAMPLE_SIZE 3
#define MAX_DIFFERENCES_SAMPLED 8

struct _TbIdentity
{
  GPtrArray *known; /* of TbKnownRadio, as last loaded */
  TbKnownRadio *radio;
  TbKnownRadio *lookalike;
  TbCodeplug *seen;
  gboolean exact;
  gboolean declared; /* by the user */
};

static G_DEFINE_QUARK (TbIdentity, identity);

static TbIdentity *
identity_new (const TbRadioModel *model)
{
  TbIdentity *self = g_new0 (TbIdentity, 1);

  self->known = tb_known_radios_load (model);
  self->radio = tb_known_radio_new (model);
  self->seen = tb_fingerprint_new (model);
  return self;
}

static void
identity_free (gpointer data)
{
  TbIdentity *self = data;

  g_ptr_array_unref (self->known);
  tb_known_radio_unref (self->radio);
  g_clear_pointer (&self->lookalike, tb_known_radio_unref);
  g_object_unref (self->seen);
  g_free (self);
}

void
tb_radio_renew_identity (TbRadio *radio)
{
  g_return_if_fail (TB_IS_RADIO (radio));

  g_object_set_qdata_full (G_OBJECT (radio), identity_quark (),
                           identity_new (tb_radio_get_model (radio)), identity_free);
}

TbIdentity *
tb_radio_get_identity (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  return g_object_get_qdata (G_OBJECT (self), identity_quark ());
}

const char *
tb_radio_get_id (TbRadio *self)
{
  TbIdentity *identity;

  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  identity = tb_radio_get_identity (self);
  return identity != NULL ? identity->radio->id : NULL;
}

void
tb_radio_remember (TbRadio *self)
{
  g_return_if_fail (tb_radio_get_identity (self) != NULL);

  tb_identity_save (tb_radio_get_identity (self), NULL);
}

TbKnownRadio *
tb_identity_get_radio (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->radio;
}

TbKnownRadio *
tb_identity_get_lookalike (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->lookalike;
}

GPtrArray *
tb_identity_get_known (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->known;
}

TbCodeplug *
tb_identity_get_seen (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->seen;
}

void
tb_identity_pick_sample (TbIdentity *self, GArray *places)
{
  guint limit;

  g_return_if_fail (self != NULL);
  g_return_if_fail (places != NULL);

  limit = places->len + MAX_DIFFERENCES_SAMPLED;
  for (guint i = 0; i < self->known->len && places->len < limit; i++)
    {
      const TbKnownRadio *other = self->known->pdata[i];

      if (!g_str_equal (other->id, self->radio->id))
        tb_fingerprint_pick_difference (self->seen, other->fingerprint, places);
    }
  tb_fingerprint_pick_sample (self->seen, SAMPLE_SIZE, places);
}

/* Deciding */

/* Without @radio, it is a new one. */
static void
take_for (TbIdentity *self, TbKnownRadio *radio, TbKnownRadio *lookalike)
{
  g_autoptr (TbKnownRadio) old = self->radio;
  G_GNUC_UNUSED g_autoptr (TbKnownRadio) old_lookalike = self->lookalike;

  self->radio = radio != NULL ? tb_known_radio_ref (radio) : tb_known_radio_new (old->model);
  self->lookalike = lookalike != NULL ? tb_known_radio_ref (lookalike) : NULL;
  self->declared = FALSE;
}

static gboolean
is_known (TbIdentity *self, const TbKnownRadio *radio)
{
  for (guint i = 0; i < self->known->len; i++)
    if (g_str_equal (((TbKnownRadio *) self->known->pdata[i])->id, radio->id))
      return TRUE;
  return FALSE;
}

gboolean
tb_identity_decide (TbIdentity *self, gboolean whole)
{
  TbMatch match;
  gboolean stays_new;

  g_return_val_if_fail (self != NULL, FALSE);

  match = tb_match_find (self->known, self->seen, whole);
  stays_new = match.radio == NULL && !is_known (self, self->radio)
              && tb_match_is_alike (self->radio, self->seen);
  take_for (self, stays_new ? self->radio : match.radio, match.lookalike);
  if (stays_new)
    tb_fingerprint_update (self->radio->fingerprint, self->seen);
  self->exact = match.exact;
  return match.needs_whole_read;
}

static void
reload (TbIdentity *self)
{
  g_ptr_array_unref (self->known);
  self->known = tb_known_radios_load (self->radio->model);
}

void
tb_identity_recognise_whole (TbIdentity *self, TbCodeplug *contents)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (contents));

  if (tb_fingerprint_differs (self->seen, contents))
    tb_codeplug_assign (self->seen, contents);
  else
    tb_fingerprint_update (self->seen, contents);
  reload (self);
  if (!self->declared || !tb_match_is_alike (self->radio, self->seen))
    tb_identity_decide (self, TRUE);

  /* Merely reading a near copy must not make it the radio that has the name, nor settle a doubt. */
  if (self->lookalike == NULL && (self->radio->name == NULL || self->exact))
    tb_identity_save (self, NULL);
}

void
tb_identity_doubt (TbIdentity *self)
{
  g_return_if_fail (self != NULL);

  take_for (self, NULL, self->radio);
}

static gboolean
is_called (const TbKnownRadio *radio, const char *name)
{
  g_autofree char *wanted = g_utf8_casefold (name, -1);
  g_autofree char *own = radio->name != NULL ? g_utf8_casefold (radio->name, -1) : NULL;

  return g_str_equal (radio->id, wanted) || g_strcmp0 (own, wanted) == 0;
}

gboolean
tb_identity_declare (TbIdentity *self, const char *name, gboolean is_new, GError **error)
{
  g_autofree char *text = NULL;
  TbKnownRadio *called = NULL;
  gboolean is_near_copy;

  g_return_val_if_fail (self != NULL, FALSE);

  text = g_strstrip (g_utf8_make_valid (name != NULL ? name : "", -1));
  reload (self);
  if (!self->declared)
    tb_identity_decide (self, TRUE);
  is_near_copy = self->radio->name != NULL && !self->exact && *text != '\0';
  for (guint i = 0; i < self->known->len; i++)
    if (is_called (self->known->pdata[i], g_strdelimit (text, "\r\n\t", ' ')))
      called = self->known->pdata[i];
  if (called != NULL && is_new)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Another radio is already called “%s”."), text);

  if (called != NULL)
    take_for (self, called, NULL);
  else
    take_for (self, is_new || is_near_copy ? NULL : self->radio, NULL);
  if (!g_str_equal (text, self->radio->id))
    {
      g_free (self->radio->name);
      self->radio->name = *text != '\0' ? g_steal_pointer (&text) : NULL;
    }
  self->declared = self->exact = TRUE;
  return tb_identity_save (self, error);
}

gboolean
tb_identity_is_declared (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->declared;
}

/* Remembering */

gboolean
tb_identity_save (TbIdentity *self, GError **error)
{
  g_return_val_if_fail (self != NULL, FALSE);

  tb_fingerprint_update (self->radio->fingerprint, self->seen);
  return tb_known_radio_save (self->radio, error);
}

/* Without its fingerprint a radio is still recognised by its journal, so a failure is no matter. */
void
tb_identity_follow_write (TbIdentity *self, TbCodeplug *fingerprint, TbGroups groups_read)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (fingerprint));

  places = tb_radio_model_list_places (self->radio->model);
  tb_fingerprint_update (self->radio->fingerprint, self->seen);
  for (guint i = 0; i < places->len; i++)
    if (groups_read & TB_BIT (tb_place_get_group (TB_PLACE_AT (places, i))))
      {
        tb_codeplug_assign_place (self->seen, fingerprint, TB_PLACE_AT (places, i));
        tb_codeplug_assign_place (self->radio->fingerprint, fingerprint, TB_PLACE_AT (places, i));
      }
  self->exact = TRUE;
  tb_known_radio_save (self->radio, NULL);
}

TbJournal *
tb_identity_load_journal (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_journal_load (self->radio->model, self->radio->id);
}

void
tb_identity_clear_journal (TbIdentity *self)
{
  g_return_if_fail (self != NULL);

  tb_journal_clear (self->radio->model, self->radio->id);
}

gboolean
tb_identity_check_journal_file (TbIdentity *self, const char *path, GError **error)
{
  g_autofree char *owner = NULL;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (path != NULL, FALSE);

  owner = tb_journal_find_owner (path);
  return owner == NULL || g_str_equal (owner, self->radio->id)
         || tb_fail (error, TB_ERROR_OTHER_RADIO,
                     _ ("That file finishes or undoes a write to one particular radio, and this "
                        "is not known to be that radio. Nothing was written."));
}

/* Telling */

char *
tb_identity_describe_foreign_backup (TbIdentity *self, const char *path)
{
  g_autofree char *owner = NULL;
  g_autofree char *name = NULL;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (path != NULL, NULL);

  owner = tb_backup_find_owner (path);
  if (owner == NULL || g_str_equal (owner, self->radio->id))
    return NULL;
  name = tb_known_radio_load_name (self->radio->model, owner);
  if (name != NULL)
    return g_strdup_printf (_ ("This is a backup of another radio, “%s”."), name);
  return g_strdup (_ ("This backup seems to be of another radio."));
}

char *
tb_identity_dup_title (TbIdentity *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_radio_dup_title (self->radio->model, self->radio->name);
}

static gboolean
has_loan (const TbKnownRadio *radio)
{
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_autoptr (TbOffsetNote) note = tb_offset_note_load (radio->model, radio->id, side);

      if (note != NULL)
        return TRUE;
    }
  return FALSE;
}

char *
tb_identity_describe_doubt (TbIdentity *self)
{
  const TbKnownRadio *other;
  g_autoptr (TbJournal) journal = NULL;
  g_autofree char *likeness = NULL;
  const char *stake = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  other = self->lookalike;
  journal = other != NULL ? tb_journal_load (other->model, other->id) : NULL;
  if (other == NULL)
    return NULL;
  if (other->name != NULL)
    likeness = g_strdup_printf (_ ("This radio is much like “%s”, but it may be another one."),
                                other->name);
  else
    likeness = g_strdup (
        _ ("This radio is much like one that was connected before, but it may be another one."));
  if (journal != NULL)
    stake = _ ("That radio has an unfinished write.");
  else if (has_loan (other))
    stake = _ ("That radio’s memories were left with a borrowed offset. This one’s offset is left "
               "as it is.");
  return g_strjoin (" ", likeness, stake, NULL);
}
