/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-xml.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"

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

gboolean
tb_xml_read (const char *text, const TbXmlReader *reader, gpointer data, GError **error)
{
  static const GMarkupParser parser = { on_open, on_close, on_text };
  Reading self = { reader, data };
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (&parser, G_MARKUP_TREAT_CDATA_AS_TEXT, &self, NULL);
  g_autoptr (GError) cause = NULL;

  if (g_str_has_prefix (text, "\ufeff"))
    text += strlen ("\ufeff");
  if (g_markup_parse_context_parse (context, text, -1, &cause)
      && g_markup_parse_context_end_parse (context, &cause))
    return TRUE;
  if (cause->domain != TB_ERROR)
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("The file is damaged. %s"), cause->message);
  g_propagate_error (error, g_steal_pointer (&cause));
  return FALSE;
}
