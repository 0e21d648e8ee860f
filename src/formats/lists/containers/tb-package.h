/* SPDX-License-Identifier: GPL-3.0-or-later */

/* How the parts of an Office Open XML file name one another. */

#pragma once

#include <glib.h>

typedef struct
{
  char *type;   /* the last word, which strict and transitional files share: "worksheet" */
  char *member; /* as tb_zip_read() names it */
} TbRelationship;

/* A new table of id → TbRelationship, from the text of the member @name, which may be NULL. */
GHashTable *tb_package_read_relationships (const char *name, const char *text, GError **error);

/* The member that holds the relationships of @member. */
char *tb_package_name_relationships (const char *member);

/* The member of that @type, or else @usual. */
const char *tb_package_find (GHashTable *relationships, const char *type, const char *usual);

/* Names are alike whatever their case, slashes and escapes. @folder is "/" or below. */
char *tb_package_resolve (const char *folder, const char *name);
