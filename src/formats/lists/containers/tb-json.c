/* SPDX-License-Identifier: GPL-3.0-or-later */

/* JSON. The list is the largest collection of objects, wherever it is in the document. */

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-records.h"
#include "model/tb-error.h"

#define MAX_DEPTH 32
#define FENCE "```"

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
  char *json = g_strchomp (g_strdup (start));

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

static gboolean
starts_other_syntax (char letter)
{
  return letter == '\'' || letter == '/' || letter == '#';
}

/* JSON-GLib follows any depth, until its stack overflows. */
static gboolean
is_too_deep (const char *text)
{
  char quote = '\0';
  int depth = 0;

  for (const char *p = text; *p != '\0' && depth <= MAX_DEPTH; p++)
    if (quote != '\0' && *p == '\\' && p[1] != '\0')
      p++;
    else if (*p == '"' && (quote == '\0' || quote == *p))
      quote = (char) (quote == '\0' ? *p : '\0');
    else if (quote == '\0' && starts_other_syntax (*p))
      /* It also takes single quotes and comments, which could hide brackets from this count. */
      return TRUE;
    else if (quote == '\0')
      depth = MAX (depth + (*p == '[' || *p == '{') - (*p == ']' || *p == '}'), 0);
  return depth > MAX_DEPTH;
}

/* A new list of borrowed nodes; empty for a plain value. */
static GList *
list_children (JsonNode *node)
{
  if (JSON_NODE_HOLDS_ARRAY (node))
    return json_array_get_elements (json_node_get_array (node));
  return JSON_NODE_HOLDS_OBJECT (node) ? json_object_get_values (json_node_get_object (node))
                                       : NULL;
}

static gboolean
is_record (JsonNode *child, JsonNode *node)
{
  return JSON_NODE_HOLDS_OBJECT (child)
         || (JSON_NODE_HOLDS_ARRAY (node) && JSON_NODE_HOLDS_ARRAY (child));
}

static void
find_largest (JsonNode *node, JsonNode **largest, guint *size)
{
  g_autoptr (GList) children = list_children (node);
  guint n_records = 0;

  for (GList *child = children; child != NULL; child = child->next)
    n_records += is_record (child->data, node);
  /* An object is a collection only if it holds nothing but several records. */
  if (JSON_NODE_HOLDS_OBJECT (node) && (n_records < 2 || n_records < g_list_length (children)))
    n_records = 0;
  if (n_records > *size)
    {
      *largest = node;
      *size = n_records;
    }
  for (GList *child = children; child != NULL && (n_records == 0 || JSON_NODE_HOLDS_OBJECT (node));
       child = child->next)
    find_largest (child->data, largest, size);
}

static void
set_plain_value (TbRecords *records, const char *name, JsonNode *node)
{
  GType type = json_node_get_value_type (node);
  char number[G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text = NULL;

  if (type == G_TYPE_STRING)
    text = g_utf8_make_valid (json_node_get_string (node), -1);
  else if (type == G_TYPE_BOOLEAN)
    text = g_strdup (json_node_get_boolean (node) ? "true" : "false");
  else
    text = g_strdup (g_ascii_formatd (number, sizeof number, "%.13g", json_node_get_double (node)));
  tb_records_set (records, name, text);
}

static void
set_value (TbRecords *records, const char *name, JsonNode *node)
{
  g_autoptr (GList) children = JSON_NODE_HOLDS_ARRAY (node) ? list_children (node) : NULL;
  JsonObjectIter iter;
  const char *key;
  JsonNode *member;

  if (JSON_NODE_HOLDS_VALUE (node))
    set_plain_value (records, name, node);
  /* GeoJSON gives the longitude first. */
  else if (g_str_equal (name, "geometry coordinates") && children != NULL && children->next != NULL)
    {
      set_value (records, "Longitude", children->data);
      set_value (records, "Latitude", children->next->data);
    }
  else if (JSON_NODE_HOLDS_OBJECT (node))
    for (json_object_iter_init_ordered (&iter, json_node_get_object (node));
         json_object_iter_next_ordered (&iter, &key, &member);)
      {
        g_autofree char *valid = g_utf8_make_valid (key, -1);
        gboolean is_top_level = *name == '\0' || g_str_equal (name, "properties");
        const char *parent = g_str_is_ascii (name) ? name : "";
        g_autofree char *path =
            is_top_level ? g_strdup (valid) : g_strdup_printf ("%.100s %s", parent, valid);

        set_value (records, path, member);
      }
  else
    for (GList *child = children; child != NULL; child = child->next)
      set_value (records, name, child->data);
}

static void
add_record (TbRecords *records, JsonNode *node)
{
  g_autoptr (GList) cells = JSON_NODE_HOLDS_ARRAY (node) ? list_children (node) : NULL;
  guint column = 0;

  tb_records_start (records);
  if (JSON_NODE_HOLDS_OBJECT (node))
    set_value (records, "", node);
  for (GList *cell = cells; cell != NULL; cell = cell->next)
    {
      g_autofree char *name = g_strdup_printf (_ ("Column %u"), ++column);

      set_value (records, name, cell->data);
    }
}

gboolean
tb_json_read (const char *whole, TbCells *cells, GError **error)
{
  g_autofree char *text = unwrap (whole);
  g_autoptr (JsonParser) parser = json_parser_new ();
  g_autoptr (TbRecords) records = tb_records_new ();
  g_autoptr (GError) cause = NULL;
  g_autoptr (GList) nodes = NULL;
  JsonNode *largest = NULL;
  guint size = 0;

  if (is_too_deep (text))
    return tb_fail (error, TB_ERROR_BAD_FILE,
                    _ ("This is not plain JSON, or it is nested too deeply."));
  if (!json_parser_load_from_data (parser, text, -1, &cause))
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is damaged. %s"),
                    cause != NULL && g_utf8_validate (cause->message, -1, NULL) ? cause->message
                                                                                : "");
  if (json_parser_get_root (parser) != NULL)
    find_largest (json_parser_get_root (parser), &largest, &size);
  if (largest == NULL)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("This JSON file holds no list of objects."));
  nodes = list_children (largest);
  for (GList *node = nodes; node != NULL; node = node->next)
    add_record (records, node->data);
  return tb_records_to_cells (records, cells, error);
}
