/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-html-text.h"

#include <glib/gi18n.h>
#include <libxml/HTMLparser.h>
#include <string.h>

#include "model/tb-error.h"

#define UNSEEN "|script|style|title|template|select|textarea|svg|"
#define BLOCKS                                                                                     \
  "|br|p|div|li|dt|tr|table|caption|pre|hr|h1|h2|h3|h4|h5|h6|section|article|header|footer|nav"    \
  "|blockquote|center|address|summary|"
#define SOFT_HYPHEN 0xad
#define ZERO_WIDTH_SPACE 0x200b

xmlDoc *
tb_html_parse (const char *text, GError **error)
{
  /* The text is decoded already, whatever it declares. */
  const int options = HTML_PARSE_RECOVER | HTML_PARSE_NONET | HTML_PARSE_NOERROR
                      | HTML_PARSE_NOWARNING | HTML_PARSE_IGNORE_ENC;
  htmlParserCtxt *parser;
  g_autofree char *page = NULL;
  g_autoptr (xmlDoc) document = NULL;
  const xmlError *last;
  gboolean gave_up;

  g_return_val_if_fail (text != NULL, NULL);

  parser = htmlNewParserCtxt ();
  page = g_strconcat ("<html>", text, NULL);
  document = htmlCtxtReadMemory (parser, page, (int) strlen (page), NULL, "UTF-8", options);
  last = xmlCtxtGetLastError (parser);
  gave_up = last != NULL && (last->level == XML_ERR_FATAL || last->code == XML_ERR_NO_MEMORY);
  htmlFreeParserCtxt (parser);
  if (document != NULL && !gave_up)
    return g_steal_pointer (&document);
  tb_fail (error, TB_ERROR_BAD_FILE,
           _ ("This web page is too tangled to be read to its end. Open it in a browser, copy the "
              "list, and paste it into Twinband."));
  return NULL;
}

gboolean
tb_html_is (const xmlNode *node, const char *names)
{
  char name[16];

  if (node == NULL || node->type != XML_ELEMENT_NODE)
    return FALSE;
  return g_snprintf (name, sizeof name, "|%s|", (const char *) node->name) < (int) sizeof name
         && strstr (names, name) != NULL;
}

static const char *
get_first_text (const xmlNode *child)
{
  return child != NULL && child->type == XML_TEXT_NODE ? (const char *) child->content : "";
}

const char *
tb_html_get_attribute (const xmlNode *node, const char *name)
{
  g_return_val_if_fail (node != NULL, NULL);

  for (const xmlAttr *attribute = node->properties; attribute != NULL; attribute = attribute->next)
    if (g_str_equal (attribute->name, name))
      return get_first_text (attribute->children);
  return "";
}

/* A note's number or a hidden key for sorting would else run into the number beside it. Hidden
 * tables and rows stay, since a click shows them. */
static gboolean
is_unseen (const xmlNode *node)
{
  const char *style = tb_html_is (node, "|span|") ? tb_html_get_attribute (node, "style") : "";
  gboolean is_hidden = strstr (style, "display:none") || strstr (style, "display: none");
  gboolean is_note =
      tb_html_is (node, "|sup|") && !g_ascii_isalpha (*get_first_text (node->children));

  return is_hidden || is_note || tb_html_is (node, UNSEEN);
}

static void
add_space (GString *text)
{
  if (text->len > 0 && !g_ascii_isspace (text->str[text->len - 1]))
    g_string_append_c (text, ' ');
}

static void
end_line (GString *text)
{
  if (text->len > 0 && text->str[text->len - 1] == ' ')
    g_string_truncate (text, text->len - 1);
  if (text->len > 0 && text->str[text->len - 1] != '\n')
    g_string_append_c (text, '\n');
}

/* Browsers take "&#150;" for the dash that has this number in Windows-1252. */
static void
add_windows_letter (GString *text, gunichar code)
{
  g_autofree char *letter =
      g_convert (&(char){ (char) code }, 1, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);

  g_string_append (text, letter != NULL ? letter : "");
}

/* Older versions of libxml2 leave HTML 5's names for punctuation as they are. */
static gunichar
take_letter (const char **text)
{
  static const char *const names[] = { "+&plus;",   ".&period;", ",&comma;", ":&colon;", "/&sol;",
                                       "-&hyphen;", "-&dash;",   "(&lpar;",  ")&rpar;" };
  gunichar letter = g_utf8_get_char (*text);

  for (gsize i = 0; letter == '&' && i < G_N_ELEMENTS (names); i++)
    if (strncmp (*text, names[i] + 1, strlen (names[i] + 1)) == 0)
      {
        *text += strlen (names[i] + 1);
        return (gunichar) *names[i];
      }
  *text = g_utf8_next_char (*text);
  return letter;
}

static void
add_words (GString *text, const char *words, gboolean keeps_lines)
{
  g_autofree char *valid = g_utf8_make_valid (words, -1);

  for (const char *p = valid; *p != '\0';)
    {
      gunichar c = take_letter (&p);

      if (c == '\n' && keeps_lines)
        end_line (text);
      else if (c >= 0x80 && c < 0xa0)
        add_windows_letter (text, c);
      else if (g_unichar_isspace (c))
        add_space (text);
      else if (c != SOFT_HYPHEN && c != ZERO_WIDTH_SPACE)
        g_string_append_unichar (text, c);
    }
}

typedef struct
{
  GString *text;
  TbHtmlFunc take;
  gpointer data;
} Walk;

/* The parser limits the depth. */
static void
add_children (Walk *self, const xmlNode *parent, gboolean keeps_lines)
{
  for (const xmlNode *node = parent->children; node != NULL; node = node->next)
    {
      if (node->type == XML_TEXT_NODE)
        add_words (self->text, (const char *) node->content, keeps_lines);
      if (node->type != XML_ELEMENT_NODE || is_unseen (node))
        continue;
      if (tb_html_is (node, BLOCKS))
        end_line (self->text);
      else if (tb_html_is (node, "|td|th|dd|"))
        add_space (self->text);
      if (self->take == NULL || !self->take (node, self->data))
        add_children (self, node, keeps_lines || tb_html_is (node, "|pre|"));
      /* A term shares its line with its definition. */
      if (tb_html_is (node, BLOCKS) && !tb_html_is (node, "|dt|"))
        end_line (self->text);
    }
}

char *
tb_html_dup_lines (const xmlNode *node, TbHtmlFunc take, gpointer data)
{
  Walk self = { g_string_new (NULL), take, data };

  add_children (&self, node, FALSE);
  return g_strchomp (g_string_free (self.text, FALSE));
}

static gboolean
is_struck (const xmlNode *element, gpointer unused)
{
  return tb_html_is (element, "|s|del|strike|");
}

char *
tb_html_dup_line (const xmlNode *node)
{
  g_autofree char *text = tb_html_dup_lines (node, is_struck, NULL);

  return g_strdelimit (
      *text != '\0' ? g_steal_pointer (&text) : tb_html_dup_lines (node, NULL, NULL), "\n", ' ');
}
