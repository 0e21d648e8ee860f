/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-kept.h"

#include <stdlib.h>
#include <string.h>

struct _TbKept
{
  GHashTable *data;
};

TbKept *
tb_kept_new (void)
{
  TbKept *self = g_new0 (TbKept, 1);

  self->data = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

void
tb_kept_free (TbKept *self)
{
  g_hash_table_unref (self->data);
  g_free (self);
}

const char *
tb_kept_get (TbKept *self, const char *key_format, ...)
{
  char key[32];
  va_list args;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (key_format != NULL, NULL);

  va_start (args, key_format);
  g_vsnprintf (key, sizeof key, key_format, args);
  va_end (args);
  return g_hash_table_lookup (self->data, key);
}

void
tb_kept_set (TbKept *self, const char *data, const char *key_format, ...)
{
  g_autofree char *key = NULL;
  va_list args;

  g_return_if_fail (self != NULL);
  g_return_if_fail (key_format != NULL);

  va_start (args, key_format);
  key = g_strdup_vprintf (key_format, args);
  va_end (args);
  if (data != NULL)
    g_hash_table_insert (self->data, g_steal_pointer (&key), g_strdup (data));
  else
    g_hash_table_remove (self->data, key);
}

static gboolean
has_prefix (gpointer key, gpointer data, gpointer prefix)
{
  return g_str_has_prefix (key, prefix);
}

void
tb_kept_forget_all (TbKept *self, const char *prefix)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (prefix != NULL);

  g_hash_table_foreach_remove (self->data, has_prefix, (gpointer) prefix);
}

static int
compare_keys (const void *a, const void *b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

char *
tb_kept_dump (TbKept *self)
{
  guint n_keys;
  g_autofree char **keys = NULL;
  GString *text;

  g_return_val_if_fail (self != NULL, NULL);

  keys = (char **) g_hash_table_get_keys_as_array (self->data, &n_keys);
  text = g_string_new (NULL);
  qsort (keys, n_keys, sizeof *keys, compare_keys);
  for (guint i = 0; i < n_keys; i++)
    g_string_append_printf (text, "%s=%s\n", keys[i],
                            (char *) g_hash_table_lookup (self->data, keys[i]));
  return g_string_free (text, FALSE);
}

GPtrArray *
tb_kept_list (TbKept *self, const char *prefix)
{
  GPtrArray *found;
  GHashTableIter iter;
  gpointer key;
  gpointer data;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (prefix != NULL, NULL);

  found = g_ptr_array_new ();
  g_hash_table_iter_init (&iter, self->data);
  while (g_hash_table_iter_next (&iter, &key, &data))
    if (g_str_has_prefix (key, prefix))
      g_ptr_array_add (found, data);
  return found;
}
