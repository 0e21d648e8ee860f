/* SPDX-License-Identifier: GPL-3.0-or-later */

/* KML placemarks and GPX waypoints: a name, a description, a position, and any named data. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-html.h"
#include "formats/lists/containers/tb-records.h"
#include "formats/lists/containers/tb-xml.h"

typedef struct
{
  TbRecords *records;
  gboolean in_point;
  char *data_name;
  GString *text;
} Map;

static gboolean
is_point (const char *element)
{
  return g_strv_contains ((const char *const[]){ "Placemark", "wpt", "rtept", NULL }, element);
}

static void
set_description (Map *self, const char *html)
{
  g_autofree char *text = tb_html_to_line (html);

  tb_records_set (self->records, "Description", text);
}

static void
set_coordinates (Map *self, const char *text)
{
  g_auto (GStrv) parts = g_strsplit (text, ",", 3);

  if (g_strv_length (parts) < 2)
    return;
  tb_records_set (self->records, "Longitude", parts[0]);
  tb_records_set (self->records, "Latitude", parts[1]);
}

static void
on_open (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Map *self = data;

  g_string_truncate (self->text, 0);
  if (is_point (element))
    {
      self->in_point = TRUE;
      tb_records_start (self->records);
      tb_records_set (self->records, "Latitude", tb_attributes_get (attributes, "lat"));
      tb_records_set (self->records, "Longitude", tb_attributes_get (attributes, "lon"));
    }
  else if (g_str_equal (element, "Data") || g_str_equal (element, "SimpleData"))
    {
      g_free (self->data_name);
      self->data_name = g_strdup (tb_attributes_get (attributes, "name"));
    }
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  g_string_append_len (((Map *) data)->text, text, (gssize) length);
}

static gboolean
holds_data (const char *element)
{
  return g_str_equal (element, "value") || g_str_equal (element, "SimpleData");
}

static void
on_close (gpointer data, const char *element, GError **error)
{
  Map *self = data;
  g_autofree char *text = g_strstrip (g_strdup (self->text->str));

  g_string_truncate (self->text, 0);
  self->in_point &= !is_point (element);
  if (!self->in_point)
    return;
  if (g_str_equal (element, "name"))
    tb_records_set (self->records, "Name", text);
  else if (g_strv_contains ((const char *const[]){ "description", "desc", "cmt", NULL }, element))
    set_description (self, text);
  else if (g_str_equal (element, "coordinates"))
    set_coordinates (self, text);
  else if (self->data_name != NULL && holds_data (element))
    tb_records_set (self->records, self->data_name, text);
}

gboolean
tb_map_read (const char *text, TbCells *cells, GError **error)
{
  g_autoptr (TbRecords) records = tb_records_new ();
  g_autoptr (GString) buffer = g_string_new (NULL);
  Map self;
  gboolean done;

  g_return_val_if_fail (text != NULL, FALSE);

  self = (Map){ records, .text = buffer };
  /* These come first, whatever the first point has. */
  tb_records_set (records, "Name", "");
  tb_records_set (records, "Description", "");
  done = tb_xml_read (text, &(TbXmlReader){ on_open, on_close, on_text }, &self, error);
  g_free (self.data_name);
  return done && tb_records_to_cells (records, cells, error);
}
