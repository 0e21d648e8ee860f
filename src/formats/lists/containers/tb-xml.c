/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-xml.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/tb-text.h"
#include "model/tb-error.h"

#define MAX_DECLARATION_SIZE 200

typedef struct
{
  const TbXmlReader *reader;
  gpointer data;
} Reading;

static const char *
drop_prefix (const char *name)
{
  return strchr (name, ':') != NULL ? strchr (name, ':') + 1 : name;
}

const char *
tb_attributes_get (TbAttributes self, const char *name)
{
  for (guint i = 0; self.names[i] != NULL; i++)
    if (g_str_equal (drop_prefix (self.names[i]), name))
      return self.values[i];
  return "";
}

gboolean
tb_attributes_is_true (TbAttributes self, const char *name)
{
  const char *value = tb_attributes_get (self, name);

  return g_str_equal (value, "1") || g_str_equal (value, "true");
}

guint
tb_attributes_get_count (TbAttributes self, const char *name, guint max)
{
  guint64 count = g_ascii_strtoull (tb_attributes_get (self, name), NULL, 10);

  return (guint) CLAMP (count, 1, max);
}

static void
on_open (GMarkupParseContext *context, const char *element, const char **names, const char **values,
         gpointer data, GError **error)
{
  Reading *self = data;

  if (self->reader->open != NULL)
    self->reader->open (self->data, drop_prefix (element), (TbAttributes){ names, values }, error);
}

static void
on_close (GMarkupParseContext *context, const char *element, gpointer data, GError **error)
{
  Reading *self = data;

  if (self->reader->close != NULL)
    self->reader->close (self->data, drop_prefix (element), error);
}

static void
on_text (GMarkupParseContext *context, const char *text, gsize length, gpointer data,
         GError **error)
{
  Reading *self = data;

  if (self->reader->text != NULL)
    self->reader->text (self->data, text, length);
}

static char *
find_declared_encoding (const char *data, gsize size)
{
  g_autoptr (GRegex) regex =
      g_regex_new ("\\A\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([-\\w.]+)", G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match_full (regex, data, (gssize) MIN (size, MAX_DECLARATION_SIZE), 0, 0, &match,
                           NULL))
    return NULL;
  return g_match_info_fetch (match, 1);
}

char *
tb_xml_decode (const char *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);
  g_autofree char *declared = NULL;
  g_autofree char *guessed = NULL;
  g_autofree char *text = NULL;

  if (g_utf8_validate_len (data, size, NULL))
    return g_strndup (data, size);
  declared = find_declared_encoding (data, size);
  text = tb_text_decode (bytes, declared, &guessed, NULL);
  return guessed == NULL ? g_steal_pointer (&text) : NULL;
}

gboolean
tb_xml_read (const char *text, const TbXmlReader *reader, gpointer data, GError **error)
{
  static const GMarkupParser parser = { on_open, on_close, on_text };
  Reading self = { reader, data };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &self, NULL);
  g_autoptr (GError) cause = NULL;
  gboolean is_well_formed;

  g_return_val_if_fail (text != NULL, FALSE);

  if (g_str_has_prefix (text, "\ufeff"))
    text += strlen ("\ufeff");
  is_well_formed = g_markup_parse_context_parse (context, text, -1, &cause)
                   && g_markup_parse_context_end_parse (context, &cause);
  if (is_well_formed)
    return TRUE;
  if (cause->domain != TB_ERROR)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is damaged. %s"), cause->message);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}
