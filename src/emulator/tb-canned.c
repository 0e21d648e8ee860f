/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-canned.h"

struct _TbCanned
{
  GHashTable *recorded; /* command → GQueue of replies */
  GHashTable *patterns; /* pattern → reply */
};

static void
free_replies (gpointer queue)
{
  g_queue_free_full (queue, g_free);
}

TbCanned *
tb_canned_new (void)
{
  TbCanned *self = g_new0 (TbCanned, 1);

  self->recorded = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_replies);
  self->patterns = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  return self;
}

void
tb_canned_free (TbCanned *self)
{
  g_hash_table_unref (self->recorded);
  g_hash_table_unref (self->patterns);
  g_free (self);
}

void
tb_canned_add_recorded (TbCanned *self, const char *command, const char *reply)
{
  g_return_if_fail (self != NULL);

  if (!g_hash_table_contains (self->recorded, command))
    g_hash_table_insert (self->recorded, g_strdup (command), g_queue_new ());
  g_queue_push_tail (g_hash_table_lookup (self->recorded, command), g_strdup (reply));
}

void
tb_canned_add_pattern (TbCanned *self, const char *pattern, const char *reply)
{
  g_return_if_fail (self != NULL);

  g_hash_table_insert (self->patterns, g_strdup (pattern), g_strdup (reply));
}

gboolean
tb_canned_answer (TbCanned *self, const char *line, char **reply)
{
  GQueue *replies;
  GHashTableIter iter;
  gpointer pattern;
  gpointer fixed;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (line != NULL, FALSE);
  g_return_val_if_fail (reply != NULL, FALSE);

  replies = g_hash_table_lookup (self->recorded, line);
  if (replies != NULL)
    {
      *reply =
          replies->length > 1 ? g_queue_pop_head (replies) : g_strdup (g_queue_peek_head (replies));
      return TRUE;
    }

  g_hash_table_iter_init (&iter, self->patterns);
  while (g_hash_table_iter_next (&iter, &pattern, &fixed))
    if (g_pattern_match_simple (pattern, line))
      {
        *reply = g_strdup (fixed);
        return TRUE;
      }
  return FALSE;
}
