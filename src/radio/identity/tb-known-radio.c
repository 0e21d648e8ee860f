/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-known-radio.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

#include "formats/tb-import.h"
#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/transfer/tb-journal.h"

#define FINGERPRINT_SUFFIX ".twinband"
#define NAME_SUFFIX ".name"
#define DOUBT_SUFFIX ".doubted"
#define ID_LENGTH 8

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "twinband", "radios", NULL);
}

static char *
dup_path (const TbRadioModel *model, const char *id, const char *suffix)
{
  g_autofree char *folder = dup_folder ();

  return g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%s_%s%s", folder, model->id, id, suffix);
}

/* Takes @fingerprint. */
static TbKnownRadio *
known_radio_new (const TbRadioModel *model, const char *id, TbCodeplug *fingerprint)
{
  TbKnownRadio *self = g_rc_box_new (TbKnownRadio);

  *self = (TbKnownRadio){ model, g_strdup (id), tb_known_radio_load_name (model, id), fingerprint };
  return self;
}

TbKnownRadio *
tb_known_radio_new (const TbRadioModel *model)
{
  g_autofree char *id = g_uuid_string_random ();

  id[ID_LENGTH] = '\0';
  return known_radio_new (model, id, tb_fingerprint_new (model));
}

TbKnownRadio *
tb_known_radio_ref (TbKnownRadio *self)
{
  return g_rc_box_acquire (self);
}

static void
known_radio_clear (gpointer data)
{
  TbKnownRadio *self = data;

  g_free (self->id);
  g_free (self->name);
  g_object_unref (self->fingerprint);
}

void
tb_known_radio_unref (TbKnownRadio *self)
{
  g_rc_box_release_full (self, known_radio_clear);
}

const char *
tb_known_radio_get_handle (const TbKnownRadio *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->name != NULL ? self->name : self->id;
}

char *
tb_radio_dup_title (const TbRadioModel *model, const char *name)
{
  g_return_val_if_fail (model != NULL, NULL);

  if (name == NULL)
    return g_strdup (model->name);
  /* Translators: a model of radio, and the name that its owner gave it. */
  return g_strdup_printf (_ ("%s “%s”"), model->name, name);
}

char *
tb_known_radio_load_name (const TbRadioModel *model, const char *id)
{
  g_autofree char *path = dup_path (model, id, NAME_SUFFIX);
  g_autofree char *text = NULL;

  if (!g_file_get_contents (path, &text, NULL, NULL) || *g_strstrip (text) == '\0')
    return NULL;
  return g_utf8_make_valid (text, -1);
}

/* Earlier releases kept a journal for each kind of port, and no fingerprint. The journal's two
 * files say enough, so such a kind serves as an id. */
static TbCodeplug *
load_fingerprint (const TbRadioModel *model, const char *id)
{
  g_autofree char *path = dup_path (model, id, FINGERPRINT_SUFFIX);
  g_autoptr (TbCodeplug) saved = tb_import_file (path, NULL, NULL);
  g_autoptr (TbJournal) journal = NULL;

  if (saved != NULL && tb_codeplug_get_model (saved) == model)
    return g_steal_pointer (&saved);
  journal = tb_journal_load (model, id);
  return journal != NULL ? tb_fingerprint_new_for_write (journal->undo, journal->finish) : NULL;
}

/* From names such as "MODEL_ID.twinband" and "MODEL_ID_undo.twinband". */
static void
collect_ids (const char *folder, const TbRadioModel *model, GTree *ids)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  g_autofree char *prefix = g_strconcat (model->id, "_", NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_prefix (name, prefix))
      g_tree_insert (
          ids, g_strndup (name + strlen (prefix), strcspn (name + strlen (prefix), "._")), NULL);
}

static int
compare_ids (gconstpointer a, gconstpointer b, gpointer unused)
{
  return strcmp (a, b);
}

GPtrArray *
tb_known_radios_load (const TbRadioModel *model)
{
  GPtrArray *radios = g_ptr_array_new_with_free_func ((GDestroyNotify) tb_known_radio_unref);
  g_autoptr (GTree) ids = g_tree_new_full (compare_ids, NULL, g_free, NULL);
  g_autofree char *folder = dup_folder ();
  g_autofree char *journals = tb_journals_dup_folder ();

  collect_ids (folder, model, ids);
  collect_ids (journals, model, ids);
  for (GTreeNode *node = g_tree_node_first (ids); node != NULL; node = g_tree_node_next (node))
    {
      TbCodeplug *fingerprint = load_fingerprint (model, g_tree_node_key (node));

      if (fingerprint != NULL)
        g_ptr_array_add (radios, known_radio_new (model, g_tree_node_key (node), fingerprint));
    }
  return radios;
}

gboolean
tb_known_radio_save (const TbKnownRadio *self, GError **error)
{
  g_autofree char *path = dup_path (self->model, self->id, FINGERPRINT_SUFFIX);
  g_autofree char *name_path = dup_path (self->model, self->id, NAME_SUFFIX);
  g_autofree char *doubt_path = dup_path (self->model, self->id, DOUBT_SUFFIX);
  g_autofree char *saved_name = tb_known_radio_load_name (self->model, self->id);
  g_autoptr (GBytes) fingerprint = tb_native_write (self->fingerprint);
  const char *text = self->name != NULL ? self->name : "";
  g_autoptr (GBytes) name = g_bytes_new (text, strlen (text));

  g_unlink (doubt_path);
  return tb_save_private (path, fingerprint, error)
         && (g_strcmp0 (saved_name, self->name) == 0 || tb_save_private (name_path, name, error));
}

void
tb_known_radio_note_doubt (const TbKnownRadio *self)
{
  g_autofree char *path = NULL;
  g_autoptr (GBytes) nothing = NULL;

  g_return_if_fail (self != NULL);

  path = dup_path (self->model, self->id, DOUBT_SUFFIX);
  nothing = g_bytes_new_static ("", 0);
  tb_save_private (path, nothing, NULL);
}

gboolean
tb_known_radio_was_doubted (const TbKnownRadio *self)
{
  g_autofree char *path = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  path = dup_path (self->model, self->id, DOUBT_SUFFIX);
  return g_file_test (path, G_FILE_TEST_EXISTS);
}
