/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-symbol-names.h"

#include "packet/tb-symbols.h"

#include <glib/gi18n.h>

#define BUILT_IN "0,"
#define SYMBOL "1,"
#define PREFIX_LENGTH 2
#define N_BUILT_IN 16

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (tb_symbol_get_name (*(char **) a), tb_symbol_get_name (*(char **) b));
}

void
tb_symbol_names_list (GStrvBuilder *symbols, const char *prefix)
{
  g_autoptr (GPtrArray) sorted = g_ptr_array_new ();

  g_return_if_fail (symbols != NULL && prefix != NULL);

  for (guint i = 0; i < tb_symbols_get_count (); i++)
    g_ptr_array_add (sorted, (gpointer) tb_symbols_get (i));
  g_ptr_array_sort (sorted, compare_names);
  for (guint i = 0; i < sorted->len; i++)
    {
      g_autofree char *value = g_strconcat (prefix, sorted->pdata[i], NULL);

      g_strv_builder_add (symbols, value);
    }
}

char *
tb_symbol_names_format (const char *symbol)
{
  const char *name;

  g_return_val_if_fail (symbol != NULL, NULL);

  name = tb_symbol_is_valid (symbol) ? tb_symbol_get_name (symbol) : NULL;
  return name != NULL ? g_strdup_printf ("%s (%s)", name, symbol) : g_strdup (symbol);
}

GStrv
tb_icon_list_values (void)
{
  g_autoptr (GStrvBuilder) values = g_strv_builder_new ();

  tb_symbol_names_list (values, SYMBOL);
  for (guint i = 0; i < N_BUILT_IN; i++)
    {
      g_autofree char *value = g_strdup_printf (BUILT_IN "%X", i);

      g_strv_builder_add (values, value);
    }
  return g_strv_builder_end (values);
}

static gboolean
is_symbol (const char *value)
{
  return value != NULL && g_str_has_prefix (value, SYMBOL)
         && tb_symbol_is_valid (value + PREFIX_LENGTH);
}

char *
tb_icon_format (const char *value)
{
  g_return_val_if_fail (value != NULL, NULL);

  if (is_symbol (value) && tb_symbol_get_name (value + PREFIX_LENGTH) != NULL)
    return tb_symbol_names_format (value + PREFIX_LENGTH);
  /* Sources disagree on what these show. */
  if (g_regex_match_simple ("\\A" BUILT_IN "[0-9A-F]\\z", value, 0, 0))
    return g_strdup_printf (_ ("Built-in icon %s"), value + PREFIX_LENGTH);
  return g_strdup (value);
}

char
tb_icon_get_overlay (const char *value)
{
  if (!is_symbol (value) || value[PREFIX_LENGTH] == '/')
    return 0;
  return value[PREFIX_LENGTH];
}

char *
tb_icon_set_overlay (const char *value, char overlay)
{
  g_return_val_if_fail (tb_icon_get_overlay (value) != 0, NULL);

  return g_strdup_printf (SYMBOL "%c%s", overlay, value + PREFIX_LENGTH + 1);
}
