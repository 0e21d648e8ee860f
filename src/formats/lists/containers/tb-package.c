/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-package.h"

#include <string.h>

#include "formats/lists/containers/tb-xml.h"

typedef struct
{
  const char *folder;
  GHashTable *relationships;
} Reading;

/* Not g_canonicalize_filename(), which follows the system's rules for paths. */
static char *
remove_dot_segments (const char *path)
{
  g_auto (GStrv) segments = g_strsplit_set (path, "/\\", -1);
  g_autoptr (GPtrArray) kept = g_ptr_array_new ();

  for (char **segment = segments; *segment != NULL; segment++)
    if (g_str_equal (*segment, ".."))
      g_ptr_array_set_size (kept, MAX ((int) kept->len - 1, 0));
    else if (**segment != '\0' && !g_str_equal (*segment, "."))
      g_ptr_array_add (kept, *segment);
  g_ptr_array_add (kept, NULL);
  return g_strjoinv ("/", (GStrv) kept->pdata);
}

char *
tb_package_resolve (const char *folder, const char *name)
{
  g_autofree char *unescaped = g_uri_unescape_string (name, NULL);
  g_autofree char *valid = g_utf8_make_valid (unescaped != NULL ? unescaped : name, -1);
  gboolean is_absolute = *valid == '/' || *valid == '\\';
  g_autofree char *joined = g_strjoin ("/", is_absolute ? "" : folder, valid, NULL);
  g_autofree char *path = remove_dot_segments (joined);

  return g_ascii_strdown (path, -1);
}

static void
relationship_free (gpointer data)
{
  TbRelationship *self = data;

  g_free (self->type);
  g_free (self->member);
  g_free (self);
}

static void
on_open (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Reading *self = data;
  TbRelationship *relationship;

  if (!g_str_equal (element, "Relationship"))
    return;
  relationship = g_new (TbRelationship, 1);
  relationship->type = g_path_get_basename (tb_attributes_get (attributes, "Type"));
  relationship->member =
      tb_package_resolve (self->folder, tb_attributes_get (attributes, "Target"));
  g_hash_table_insert (self->relationships, g_strdup (tb_attributes_get (attributes, "Id")),
                       relationship);
}

GHashTable *
tb_package_read_relationships (const char *name, const char *text, GError **error)
{
  g_autoptr (GHashTable) relationships =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, relationship_free);
  /* Targets are relative to the folder that holds "_rels". */
  g_autofree char *folder = g_strconcat ("/", name, "/../..", NULL);
  Reading self = { folder, relationships };

  if (text != NULL && !tb_xml_read (text, &(TbXmlReader){ on_open }, &self, error))
    return NULL;
  return g_steal_pointer (&relationships);
}

char *
tb_package_name_relationships (const char *member)
{
  const char *slash = strrchr (member, '/');
  const char *base = slash != NULL ? slash + 1 : member;

  return g_strdup_printf ("%.*s_rels/%s.rels", (int) (base - member), member, base);
}

const char *
tb_package_find (GHashTable *relationships, const char *type, const char *usual)
{
  GHashTableIter iter;
  TbRelationship *relationship;

  g_hash_table_iter_init (&iter, relationships);
  while (g_hash_table_iter_next (&iter, NULL, (gpointer *) &relationship))
    if (g_str_equal (relationship->type, type))
      return relationship->member;
  return usual;
}
