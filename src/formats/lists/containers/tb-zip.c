/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The ZIP archive round a workbook or a KMZ map. Nothing of it reaches the disk. */

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#define MAX_MEMBERS 10000

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

static gboolean
is_needed (const char *name)
{
  return g_strv_contains ((const char *const[]){ "content.xml", "xl/workbook.xml",
                                                 "xl/sharedStrings.xml",
                                                 "xl/_rels/workbook.xml.rels", NULL },
                          name)
         || (g_str_has_prefix (name, "xl/worksheets/") && g_str_has_suffix (name, ".xml"))
         || g_str_has_suffix (name, ".kml");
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
unpack (Archive *archive, GString *text, gsize *total, GError **error)
{
  char block[16384];
  la_ssize_t count;

  while ((count = archive_read_data (archive, block, sizeof block)) > 0)
    {
      *total += (gsize) count;
      if (*total > TB_MAX_FILE_SIZE)
        return tb_fail (error, TB_ERROR_TOO_LARGE,
                        _ ("Unpacked, the file is larger than the limit of 16 MB."));
      g_string_append_len (text, block, count);
    }
  return (count == 0 && g_utf8_validate_len (text->str, text->len, NULL))
         || fail_as_damaged (error);
}

GHashTable *
tb_zip_read (GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) members = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry;
  gsize total = 0;
  int status;

  archive_read_support_format_zip_seekable (archive);
  status =
      archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
  for (guint i = 0; i < MAX_MEMBERS && (status == ARCHIVE_OK || status == ARCHIVE_WARN); i++)
    {
      g_autoptr (GString) text = NULL;
      const char *name;

      status = archive_read_next_header (archive, &entry);
      name = status == ARCHIVE_OK ? archive_entry_pathname (entry) : NULL;
      if (name == NULL || !is_needed (name))
        continue;
      text = g_string_new (NULL);
      if (!unpack (archive, text, &total, error))
        return NULL;
      g_hash_table_insert (members,
                           g_strdup (g_str_has_suffix (name, ".kml") ? TB_ZIPPED_MAP : name),
                           g_string_free (g_steal_pointer (&text), FALSE));
    }
  return status == ARCHIVE_EOF || fail_as_damaged (error) ? g_steal_pointer (&members) : NULL;
}
