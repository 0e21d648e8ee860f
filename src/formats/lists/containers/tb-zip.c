/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The ZIP archive round a workbook or a KMZ map. Nothing of it reaches the disk. */

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-package.h"
#include "formats/lists/containers/tb-xml.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#define MAX_MEMBERS 10000

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

typedef struct
{
  GBytes *bytes;
  GHashTable *members;
  gsize total;
} Zip;

/* Those that are known by their names. macOS adds a "._" file of its own beside each. */
static gboolean
is_starting_point (const char *name)
{
  gboolean is_from_macos = g_str_has_prefix (name, "._") || strstr (name, "/._") != NULL;

  return !is_from_macos
         && (g_str_equal (name, "content.xml") || g_str_has_suffix (name, ".rels")
             || g_str_has_suffix (name, ".kml"));
}

static gboolean
fail_as_damaged (GError **error)
{
  return tb_fail (error, TB_ERROR_BAD_FILE,
                  _ ("This workbook or archive is damaged, or has a password. Save the list again, "
                     "or as CSV."));
}

/* The sizes that an archive declares prove nothing, so the bytes are counted as they come. */
static gboolean
unpack (Zip *self, Archive *archive, const char *name, GError **error)
{
  g_autoptr (GString) data = g_string_new (NULL);
  char block[16384];
  la_ssize_t count;
  char *text;

  while ((count = archive_read_data (archive, block, sizeof block)) > 0)
    {
      self->total += (gsize) count;
      if (self->total > TB_MAX_FILE_SIZE)
        return tb_fail (error, TB_ERROR_TOO_LARGE,
                        _ ("Unpacked, the file is larger than the limit of 16 MB."));
      g_string_append_len (data, block, count);
    }
  text = count == 0 ? tb_xml_decode (data->str, data->len) : NULL;
  if (text == NULL)
    return fail_as_damaged (error);
  g_hash_table_insert (self->members, g_strdup (name), text);
  return TRUE;
}

/* With no set of @wanted names, the starting points. */
static gboolean
unpack_members (Zip *self, GHashTable *wanted, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry;
  int status;

  archive_read_support_format_zip_seekable (archive);
  status = archive_read_open_memory (archive, g_bytes_get_data (self->bytes, NULL),
                                     g_bytes_get_size (self->bytes));
  for (guint i = 0; i < MAX_MEMBERS && (status == ARCHIVE_OK || status == ARCHIVE_WARN); i++)
    {
      g_autofree char *name = NULL;
      gboolean is_wanted;

      status = archive_read_next_header (archive, &entry);
      if (status != ARCHIVE_OK || archive_entry_pathname (entry) == NULL)
        continue;
      name = tb_package_resolve ("/", archive_entry_pathname (entry));
      is_wanted = wanted != NULL ? g_hash_table_contains (wanted, name) : is_starting_point (name);
      if (is_wanted && !unpack (self, archive, name, error))
        return FALSE;
    }
  return status == ARCHIVE_EOF || fail_as_damaged (error);
}

GHashTable *
tb_zip_read (GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) members = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) parts = NULL;
  Zip self = { bytes, members };

  if (!unpack_members (&self, NULL, error))
    return NULL;
  parts = tb_xlsx_list_parts (members);
  return unpack_members (&self, parts, error) ? g_steal_pointer (&members) : NULL;
}
