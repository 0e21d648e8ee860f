/* SPDX-License-Identifier: GPL-3.0-or-later */

/* GMarkup, without the namespace prefixes that each writer chooses for itself. */

#pragma once

#include <glib.h>

typedef struct
{
  const char **names;
  const char **values;
} TbAttributes;

/* Each may be NULL. */
typedef struct
{
  void (*open) (gpointer data, const char *element, TbAttributes attributes, GError **error);
  void (*close) (gpointer data, const char *element, GError **error);
  void (*text) (gpointer data, const char *text, gsize length);
} TbXmlReader;

/* UTF-8, from Unicode or from the encoding that @data declares; NULL if it is neither. */
char *tb_xml_decode (const char *data, gsize size);

gboolean tb_xml_read (const char *text, const TbXmlReader *reader, gpointer data, GError **error);

/* Empty if there is none. */
const char *tb_attributes_get (TbAttributes self, const char *name);
gboolean tb_attributes_is_true (TbAttributes self, const char *name);
/* From 1 to @max, and 1 if there is none. */
guint tb_attributes_get_count (TbAttributes self, const char *name, guint max);
