/* SPDX-License-Identifier: GPL-3.0-or-later */

/* JSON. The list is the largest collection of objects, wherever it is in the document. */

#include <glib/gi18n.h>
#include <jansson.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-lax-json.h"
#include "formats/lists/containers/tb-records.h"
#include "model/tb-error.h"

#define FENCE "```"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (json_t, json_decref)

/* A comment, or Markdown's fence, would else make it pass for plain lines. */
static const char *
skip_preamble (const char *text)
{
  text += strspn (text, " \t\n");
  while (g_str_has_prefix (text, "//") || g_str_has_prefix (text, FENCE))
    {
      text += strcspn (text, "\n");
      text += strspn (text, " \t\n");
    }
  return text;
}

static char *
unwrap (const char *text)
{
  const char *start = skip_preamble (text);
  char *json = g_strchomp (tb_lax_json_make_strict (start));

  if (g_str_has_suffix (json, FENCE))
    json[strlen (json) - strlen (FENCE)] = '\0';
  return json;
}

static gboolean
starts_object (const char *text, const char *next)
{
  return (*text == '{' && *next == '"') || (*text == '[' && *next == '{');
}

gboolean
tb_json_recognise (const char *whole)
{
  const char *text = skip_preamble (whole);
  const char *next = text + 1 + (*text != '\0' ? strspn (text + 1, " \t\n") : 0);
  /* TOML has "[[channel]]". */
  gboolean starts_row = *text == '[' && *next == '[' && !g_ascii_isalpha (next[1]);

  return starts_object (text, next) || starts_row;
}

/* A new array of borrowed nodes; empty for a plain value. */
static GPtrArray *
list_children (json_t *node)
{
  GPtrArray *children = g_ptr_array_new ();

  for (gsize i = 0; i < json_array_size (node); i++)
    g_ptr_array_add (children, json_array_get (node, i));
  for (void *at = json_object_iter (node); at != NULL; at = json_object_iter_next (node, at))
    g_ptr_array_add (children, json_object_iter_value (at));
  return children;
}

static gboolean
is_record (const json_t *child, const json_t *node)
{
  return json_is_object (child) || (json_is_array (node) && json_is_array (child));
}

static void
find_largest (json_t *node, json_t **largest, guint *size)
{
  g_autoptr (GPtrArray) children = list_children (node);
  guint n_records = 0;

  for (guint i = 0; i < children->len; i++)
    n_records += is_record (children->pdata[i], node);
  /* An object is a collection only if it holds nothing but several records. */
  if (json_is_object (node) && (n_records < 2 || n_records < children->len))
    n_records = 0;
  if (n_records > *size)
    {
      *largest = node;
      *size = n_records;
    }
  for (guint i = 0; i < children->len && (n_records == 0 || json_is_object (node)); i++)
    find_largest (children->pdata[i], largest, size);
}

static void
set_value (TbRecords *records, const char *name, json_t *node)
{
  char number[G_ASCII_DTOSTR_BUF_SIZE];

  if (json_is_string (node))
    tb_records_set (records, name, json_string_value (node));
  else if (json_is_boolean (node))
    tb_records_set (records, name, json_is_true (node) ? "true" : "false");
  else if (json_is_number (node))
    tb_records_set (records, name,
                    g_ascii_formatd (number, sizeof number, "%.13g", json_number_value (node)));
  /* GeoJSON gives the longitude first. */
  else if (g_str_equal (name, "geometry coordinates") && json_array_size (node) >= 2)
    {
      set_value (records, "Longitude", json_array_get (node, 0));
      set_value (records, "Latitude", json_array_get (node, 1));
    }
  else if (json_is_object (node))
    for (void *at = json_object_iter (node); at != NULL; at = json_object_iter_next (node, at))
      {
        const char *key = json_object_iter_key (at);
        gboolean is_top_level = *name == '\0' || g_str_equal (name, "properties");
        const char *parent = g_str_is_ascii (name) ? name : "";
        g_autofree char *path =
            is_top_level ? g_strdup (key) : g_strdup_printf ("%.100s %s", parent, key);

        set_value (records, path, json_object_iter_value (at));
      }
  else
    for (gsize i = 0; i < json_array_size (node); i++)
      set_value (records, name, json_array_get (node, i));
}

static void
add_record (TbRecords *records, json_t *node)
{
  tb_records_start (records);
  if (json_is_object (node))
    set_value (records, "", node);
  for (guint column = 0; column < json_array_size (node); column++)
    {
      g_autofree char *name = g_strdup_printf (_ ("Column %u"), column + 1);

      set_value (records, name, json_array_get (node, column));
    }
}

static gboolean
fail_to_parse (const char *whole, const json_error_t *cause, GError **error)
{
  const char *start = skip_preamble (whole);
  int line = cause->line;

  if (json_error_code (cause) == json_error_stack_overflow)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("This JSON file is nested too deeply."));
  for (const char *p = whole; p < start; p++)
    line += *p == '\n';
  return tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is damaged: line %d is not plain JSON."),
                  line);
}

gboolean
tb_json_read (const char *whole, TbCells *cells, GError **error)
{
  g_autofree char *text = unwrap (whole);
  json_error_t cause;
  g_autoptr (json_t) root = json_loads (text, JSON_DECODE_INT_AS_REAL, &cause);
  g_autoptr (TbRecords) records = tb_records_new ();
  g_autoptr (GPtrArray) nodes = NULL;
  json_t *largest = NULL;
  guint size = 0;

  if (root == NULL)
    return fail_to_parse (whole, &cause, error);
  find_largest (root, &largest, &size);
  if (largest == NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("This JSON file holds no list of objects."));
  nodes = list_children (largest);
  for (guint i = 0; i < nodes->len; i++)
    add_record (records, nodes->pdata[i]);
  return tb_records_to_cells (records, cells, error);
}
