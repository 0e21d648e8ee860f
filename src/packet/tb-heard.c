/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-heard-private.h"

typedef struct
{
  TbHeardStation *station;
  GHashTable *names;    /* the one that holds it */
  GSequenceIter *place; /* in the list */
  GList link;           /* in the queue */
} Entry;

struct _TbHeardList
{
  GObject parent_instance;
  GSequence *entries;
  GQueue by_time;
  /* Entries by name. An object may have the name of a station, and must not move or kill it. */
  GHashTable *stations;
  GHashTable *objects;
};

static GType
get_item_type (GListModel *model)
{
  return TB_TYPE_HEARD_STATION;
}

static guint
get_n_items (GListModel *model)
{
  return TB_HEARD_LIST (model)->by_time.length;
}

static gpointer
get_item (GListModel *model, guint position)
{
  Entry *entry;

  if (position >= get_n_items (model))
    return NULL;
  entry =
      g_sequence_get (g_sequence_get_iter_at_pos (TB_HEARD_LIST (model)->entries, (int) position));
  return g_object_ref (entry->station);
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (TbHeardList, tb_heard_list, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
entry_free (gpointer data)
{
  Entry *entry = data;

  g_object_unref (entry->station);
  g_free (entry);
}

static void
tb_heard_list_finalize (GObject *object)
{
  TbHeardList *self = TB_HEARD_LIST (object);

  g_hash_table_unref (self->stations);
  g_hash_table_unref (self->objects);
  g_sequence_free (self->entries);
  G_OBJECT_CLASS (tb_heard_list_parent_class)->finalize (object);
}

static void
tb_heard_list_class_init (TbHeardListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_heard_list_finalize;
}

static void
tb_heard_list_init (TbHeardList *self)
{
  self->entries = g_sequence_new (entry_free);
  self->stations = g_hash_table_new (g_str_hash, g_str_equal);
  self->objects = g_hash_table_new (g_str_hash, g_str_equal);
}

TbHeardList *
tb_heard_list_new (void)
{
  return g_object_new (TB_TYPE_HEARD_LIST, NULL);
}

static void
remove_entry (TbHeardList *self, Entry *entry)
{
  guint position = g_sequence_iter_get_position (entry->place);

  g_hash_table_remove (entry->names, tb_heard_station_get_name (entry->station));
  g_queue_unlink (&self->by_time, &entry->link);
  g_sequence_remove (entry->place);
  g_list_model_items_changed (G_LIST_MODEL (self), position, 1, 0);
}

static Entry *
append_entry (TbHeardList *self, GHashTable *names, const char *name)
{
  Entry *entry = g_new0 (Entry, 1);

  if (self->by_time.length == TB_MAX_HEARD)
    remove_entry (self, g_queue_peek_head (&self->by_time));

  entry->station = tb_heard_station_new (name);
  entry->names = names;
  entry->place = g_sequence_append (self->entries, entry);
  entry->link.data = entry;
  g_queue_push_tail_link (&self->by_time, &entry->link);
  g_hash_table_insert (names, (gpointer) tb_heard_station_get_name (entry->station), entry);
  return entry;
}

typedef struct
{
  guint digest;
  const char *path;
  gint64 time;
} Hearing;

static void
note (TbHeardList *self, GHashTable *names, const char *name, TbAprs *news, const Hearing *hearing)
{
  Entry *entry = g_hash_table_lookup (names, name);
  gboolean is_known = entry != NULL;

  if (!is_known)
    entry = append_entry (self, names, name);
  if (!tb_heard_station_count (entry->station, hearing->digest, hearing->path, hearing->time))
    return;

  g_queue_unlink (&self->by_time, &entry->link);
  g_queue_push_tail_link (&self->by_time, &entry->link);
  tb_heard_station_update (entry->station, news);
  g_list_model_items_changed (G_LIST_MODEL (self), g_sequence_iter_get_position (entry->place),
                              is_known ? 1 : 0, 1);
}

/* Of all that digipeaters leave as it is. Weaker hashes give two nearby positions the same value.
 */
static guint
make_digest (const TbFrame *frame)
{
  gsize length;
  const guint8 *info = g_bytes_get_data (frame->info, &length);
  guint digest = g_str_hash (frame->destination.call) ^ (guint) frame->control << 24;

  for (gsize i = 0; i < length; i++)
    digest = (digest ^ info[i]) * 16777619U;
  return digest;
}

void
tb_heard_list_add (TbHeardList *self, const TbFrame *frame, TbAprs *aprs, gint64 time)
{
  Hearing hearing;
  Entry *object;

  g_return_if_fail (TB_IS_HEARD_LIST (self) && frame != NULL && aprs != NULL);

  hearing = (Hearing){ make_digest (frame), aprs->path, time };
  if (aprs->gateway != NULL && !g_str_equal (aprs->gateway, aprs->source))
    note (self, self->stations, aprs->gateway, NULL, &hearing);
  note (self, self->stations, aprs->source, aprs->name == NULL ? aprs : NULL, &hearing);
  if (aprs->name == NULL)
    return;

  object = g_hash_table_lookup (self->objects, aprs->name);
  if (!aprs->is_killed)
    note (self, self->objects, aprs->name, aprs, &hearing);
  else if (object != NULL)
    remove_entry (self, object);
}

TbHeardStation *
tb_heard_list_find (TbHeardList *self, const char *name)
{
  Entry *entry;

  g_return_val_if_fail (TB_IS_HEARD_LIST (self) && name != NULL, NULL);

  entry = g_hash_table_lookup (self->stations, name);
  if (entry == NULL)
    entry = g_hash_table_lookup (self->objects, name);
  return entry != NULL ? entry->station : NULL;
}

void
tb_heard_list_clear (TbHeardList *self)
{
  guint count;

  g_return_if_fail (TB_IS_HEARD_LIST (self));

  count = self->by_time.length;
  g_hash_table_remove_all (self->stations);
  g_hash_table_remove_all (self->objects);
  g_queue_init (&self->by_time);
  g_sequence_remove_range (g_sequence_get_begin_iter (self->entries),
                           g_sequence_get_end_iter (self->entries));
  if (count > 0)
    g_list_model_items_changed (G_LIST_MODEL (self), 0, count, 0);
}
