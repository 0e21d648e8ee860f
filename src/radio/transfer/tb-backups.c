/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-backups.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/tb-import.h"
#include "model/tb-group.h"
#include "platform/tb-file.h"
#include "serial/tb-port.h"

#define SUFFIX ".twinband"

char *
tb_backups_dup_folder (void)
{
  return g_build_filename (g_get_user_data_dir (), "twinband", "backups", NULL);
}

char *
tb_backups_dup_new_path (const TbKnownRadio *radio, const char *port)
{
  g_autoptr (GDateTime) now = NULL;
  g_autofree char *stamp = NULL;
  g_autofree char *folder = NULL;
  g_autofree char *kind = NULL;

  g_return_val_if_fail (radio != NULL, NULL);

  now = g_date_time_new_now_local ();
  stamp = g_date_time_format (now, "%Y%m%dT%H%M%S.%f%z");
  folder = tb_backups_dup_folder ();
  kind = tb_port_dup_kind (port);
  return g_strdup_printf ("%s" G_DIR_SEPARATOR_S "%s_%s_%s_%s" SUFFIX, folder, radio->model->id,
                          stamp, kind, radio->id);
}

void
tb_backup_free (TbBackup *self)
{
  g_free (self->path);
  g_free (self->port_kind);
  g_free (self->radio_id);
  g_free (self->radio_name);
  g_date_time_unref (self->date);
  g_free (self);
}

static int
compare_newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare ((*(TbBackup *const *) b)->date, (*(TbBackup *const *) a)->date);
}

/* @name is MODEL_DATE_KIND_ID, and earlier releases left the id out. */
static void
add_backup (GPtrArray *backups, const char *folder, const char *name)
{
  g_autofree char *stem = g_strndup (name, strlen (name) - strlen (SUFFIX));
  g_auto (GStrv) parts = g_strsplit (stem, "_", -1);
  TbBackup backup = { 0 };

  if (g_strv_length (parts) != 3 && g_strv_length (parts) != 4)
    return;
  backup.model = tb_radio_model_find (parts[0]);
  backup.date = backup.model != NULL ? g_date_time_new_from_iso8601 (parts[1], NULL) : NULL;
  if (backup.date == NULL)
    return;
  backup.path = g_build_filename (folder, name, NULL);
  backup.port_kind = g_strdup (parts[2]);
  backup.radio_id = g_strdup (parts[3]);
  if (backup.radio_id != NULL)
    backup.radio_name = tb_known_radio_load_name (backup.model, backup.radio_id);
  g_ptr_array_add (backups, g_memdup2 (&backup, sizeof backup));
}

GPtrArray *
tb_backups_list (void)
{
  GPtrArray *backups = g_ptr_array_new_with_free_func ((GDestroyNotify) tb_backup_free);
  g_autofree char *folder = tb_backups_dup_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    if (g_str_has_suffix (name, SUFFIX))
      add_backup (backups, folder, name);
  g_ptr_array_sort (backups, compare_newest_first);
  return backups;
}

char *
tb_backup_find_owner (const char *path)
{
  g_autofree char *name = NULL;
  g_autoptr (GPtrArray) found = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  name = g_path_get_basename (path);
  found = g_ptr_array_new_with_free_func ((GDestroyNotify) tb_backup_free);
  if (g_str_has_suffix (name, SUFFIX))
    add_backup (found, "", name);
  return found->len > 0 ? g_strdup (((TbBackup *) found->pdata[0])->radio_id) : NULL;
}

TbBackup *
tb_backup_find (const char *path)
{
  g_autofree char *name = NULL;
  g_autofree char *folder = NULL;
  g_autofree char *kept = NULL;
  g_autoptr (GPtrArray) found = NULL;

  g_return_val_if_fail (path != NULL, NULL);

  name = g_path_get_basename (path);
  folder = tb_backups_dup_folder ();
  kept = g_build_filename (folder, name, NULL);
  found = g_ptr_array_new ();
  if (g_str_has_suffix (name, SUFFIX) && tb_file_is_same (path, kept))
    add_backup (found, folder, name);
  return found->len > 0 ? found->pdata[0] : NULL;
}

char *
tb_backup_describe_radio (const TbBackup *self)
{
  g_autofree char *radio = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  radio = tb_radio_dup_title (self->model, self->radio_name);
  return g_strdup_printf (g_str_equal (self->port_kind, "demo") ? _ ("Demo %s") : "%s", radio);
}

char *
tb_backup_dup_title (const TbBackup *self)
{
  g_autofree char *radio = NULL;
  g_autofree char *date = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  radio = tb_backup_describe_radio (self);
  date = g_date_time_format (self->date, "%F %R");
  /* Translators: a radio, then a date and time. */
  return g_strdup_printf (_ ("Backup of %s, %s"), radio, date);
}

static gboolean
covers (TbCodeplug *codeplug, TbGroups held, TbPlace place)
{
  return (held & TB_BIT (tb_place_get_group (place))) && !tb_codeplug_is_unread (codeplug, place);
}

static gboolean
is_whole (TbCodeplug *codeplug)
{
  g_autoptr (GArray) places = tb_radio_model_list_places (tb_codeplug_get_model (codeplug));
  TbGroups held = tb_codeplug_list_groups (codeplug) | TB_BIT (TB_GROUP_FILE_ONLY);

  for (guint i = 0; i < places->len; i++)
    if (!covers (codeplug, held, TB_PLACE_AT (places, i)))
      return FALSE;
  return TRUE;
}

char *
tb_backup_describe_contents (const char *path)
{
  g_autoptr (TbCodeplug) codeplug = NULL;
  const TbValue *call;
  GString *text;
  guint count;

  g_return_val_if_fail (path != NULL, NULL);

  codeplug = tb_import_file (path, NULL, NULL);
  if (codeplug == NULL)
    return g_strdup (_ ("This backup cannot be read."));
  call = tb_codeplug_get_typed_for (codeplug, TB_PURPOSE_CALL_SIGN);
  count = tb_codeplug_count_memories (codeplug);
  text = g_string_new (NULL);
  if (call != NULL && *call->text != '\0')
    g_string_append_printf (text, "%s, ", call->text);
  g_string_append_printf (text, ngettext ("%u channel", "%u channels", count), count);
  if (!is_whole (codeplug))
    g_string_append_printf (text, ", %s", _ ("only part of the radio"));
  return g_string_free (text, FALSE);
}
