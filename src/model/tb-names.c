/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-names.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_DIFFERENCE 4

/* In the radio's alphabet, at any length. */
static char *
transcribe (const char *name, const TbRadioModel *model)
{
  const char *alphabet = model->name_alphabet;
  char *text = g_str_is_ascii (name) ? g_strdup (name) : g_str_to_ascii (name, "C");

  for (char *p = text; *p != '\0'; p++)
    {
      gboolean is_in_alphabet;

      if (alphabet != NULL && strchr (alphabet, *p) == NULL)
        *p = g_ascii_toupper (*p);
      is_in_alphabet = alphabet == NULL || strchr (alphabet, *p) != NULL;
      if (*p == ',' || !g_ascii_isprint (*p) || !is_in_alphabet)
        *p = ' ';
    }
  return g_strchomp (text);
}

char *
tb_name_fit (const char *name, const TbRadioModel *model)
{
  char *fitted;

  g_return_val_if_fail (model != NULL, NULL);

  fitted = transcribe (name, model);
  if (strlen (fitted) > model->name_length)
    fitted[model->name_length] = '\0';
  return g_strchomp (fitted);
}

/* The ways to shorten a name, the most readable first. */
enum
{
  WITHOUT_SPACES,
  WITH_LAST_WORD,
  WITH_DIFFERENCE, /* of one letter; the next ways take more */
  WITH_COUNTER = WITH_DIFFERENCE + MAX_DIFFERENCE,
};

typedef struct
{
  const TbRadioModel *model;
  GHashTable *taken;   /* every name that the radio will show */
  GHashTable *renamed; /* long name → short name */
} Naming;

/* As much of the start of @name as leaves room for @tail. */
static char *
join (const char *name, const char *tail, gsize tail_length, guint length)
{
  tail_length = MIN (tail_length, MIN (strlen (tail), length - 1));
  return g_strchomp (
      g_strdup_printf ("%.*s%.*s", (int) (length - tail_length), name, (int) tail_length, tail));
}

static char *
shorten (const char *long_name, guint way, gsize common, const TbRadioModel *model)
{
  guint length = model->name_length;
  g_autofree char *name = transcribe (long_name, model);
  g_autoptr (GString) packed = g_string_new (name);
  const char *last_word = strrchr (name, ' ');

  g_string_replace (packed, " ", "", 0);
  if (way == WITHOUT_SPACES || (way == WITH_LAST_WORD && last_word == NULL))
    return g_strndup (packed->str, length);
  if (way == WITH_LAST_WORD)
    return packed->len <= length ? g_strdup (packed->str)
                                 : join (name, last_word + 1, length, length);
  return join (name, name + MIN (common, strlen (name)), way - WITH_DIFFERENCE + 1, length);
}

static gsize
measure_common_start (GPtrArray *names, const TbRadioModel *model)
{
  g_autofree char *first = transcribe (names->pdata[0], model);
  gsize common = strlen (first);

  for (guint i = 1; i < names->len; i++)
    {
      g_autofree char *other = transcribe (names->pdata[i], model);

      while (strncmp (first, other, common) != 0)
        common--;
    }
  return common;
}

static void
rename_one (Naming *self, const char *long_name, const char *short_name)
{
  g_hash_table_add (self->taken, g_strdup (short_name));
  g_hash_table_insert (self->renamed, g_strdup (long_name), g_strdup (short_name));
}

static gboolean
try_way (Naming *self, GPtrArray *names, guint way, gsize common)
{
  g_autoptr (GHashTable) proposed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  GHashTableIter iter;
  gpointer short_name;
  gpointer long_name;

  for (guint i = 0; i < names->len; i++)
    {
      g_autofree char *name = shorten (names->pdata[i], way, common, self->model);
      gboolean is_taken = g_hash_table_contains (self->taken, name);

      if (is_taken || !g_hash_table_insert (proposed, g_steal_pointer (&name), names->pdata[i]))
        return FALSE;
    }
  g_hash_table_iter_init (&iter, proposed);
  while (g_hash_table_iter_next (&iter, &short_name, &long_name))
    rename_one (self, long_name, short_name);
  return TRUE;
}

static void
count_off (Naming *self, GPtrArray *names, const char *cut)
{
  guint counter = 1;

  for (guint i = 0; i < names->len; counter++)
    {
      g_autofree char *number = g_strdup_printf ("%u", counter);
      g_autofree char *name = join (cut, number, strlen (number), self->model->name_length);

      if (!g_hash_table_contains (self->taken, name))
        rename_one (self, names->pdata[i++], name);
    }
}

/* @names all become @cut. One that already is @cut keeps it. */
static void
rename_group (Naming *self, const char *cut, GPtrArray *names)
{
  gsize common = measure_common_start (names, self->model);
  guint index;

  if (g_ptr_array_find_with_equal_func (names, cut, g_str_equal, &index))
    g_ptr_array_remove_index (names, index);
  else
    g_hash_table_remove (self->taken, cut);
  for (guint way = 0; way < WITH_COUNTER; way++)
    if (try_way (self, names, way, common))
      return;
  count_off (self, names, cut);
}

static gboolean
next_in_radio (TbCodeplug *codeplug, TbPlace *at)
{
  while (tb_codeplug_next (codeplug, at) && at->bank->kind == TB_BANK_MEMORY)
    if (at->slot < at->bank->radio_slots)
      return TRUE;
  return FALSE;
}

static const char *
get_name (TbCodeplug *codeplug, TbPlace place)
{
  return tb_channel_get_text (tb_codeplug_get_channel (codeplug, place), TB_FIELD_NAME);
}

static void
choose_names (Naming *self, TbCodeplug *codeplug)
{
  g_autoptr (GHashTable) groups =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_ptr_array_unref);
  g_autoptr (GPtrArray) cuts = g_ptr_array_new_with_free_func (g_free);

  for (TbPlace at = TB_NOWHERE; next_in_radio (codeplug, &at);)
    {
      g_autofree char *cut = tb_name_fit (get_name (codeplug, at), self->model);
      GPtrArray *names = g_hash_table_lookup (groups, cut);

      if (names == NULL)
        {
          names = g_ptr_array_new ();
          g_hash_table_add (self->taken, g_strdup (cut));
          g_hash_table_insert (groups, cut, names);
          g_ptr_array_add (cuts, g_steal_pointer (&cut));
        }
      if (!g_ptr_array_find_with_equal_func (names, get_name (codeplug, at), g_str_equal, NULL))
        g_ptr_array_add (names, (gpointer) get_name (codeplug, at));
    }
  for (guint i = 0; i < cuts->len; i++)
    if (((GPtrArray *) g_hash_table_lookup (groups, cuts->pdata[i]))->len > 1)
      rename_group (self, cuts->pdata[i], g_hash_table_lookup (groups, cuts->pdata[i]));
}

void
tb_names_tell_apart (TbCodeplug *codeplug, const TbRadioModel *model, TbReport *report)
{
  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) renamed = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Naming self;

  g_return_if_fail (TB_IS_CODEPLUG (codeplug) && model != NULL);

  self = (Naming){ model, taken, renamed };
  if (tb_radio_model_is_list (model))
    return;
  choose_names (&self, codeplug);
  for (TbPlace at = TB_NOWHERE; next_in_radio (codeplug, &at);)
    {
      const char *name = get_name (codeplug, at);
      const char *short_name = g_hash_table_lookup (renamed, name);
      g_autoptr (TbChannel) channel = NULL;

      if (short_name == NULL)
        continue;
      channel = tb_channel_copy (tb_codeplug_get_channel (codeplug, at));
      tb_report_add (report, TB_NOTE_LOST, at, TB_BIT (TB_FIELD_NAME),
                     _ ("The name “%s” becomes “%s”"), name, short_name);
      if (tb_channel_is_default (channel, TB_FIELD_COMMENT))
        tb_channel_set_text (channel, TB_FIELD_COMMENT, name);
      tb_channel_set_text (channel, TB_FIELD_NAME, short_name);
      tb_codeplug_adjust_channel (codeplug, at, channel);
    }
}
