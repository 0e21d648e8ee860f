/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A radio that Twinband has met before, as it is kept on disk. Only the user may read its files. */

#pragma once

#include "model/tb-codeplug.h"

typedef struct
{
  const TbRadioModel *model;
  char *id;   /* part of the name of each of its files */
  char *name; /* that its owner gave it, or NULL */
  TbCodeplug *fingerprint;
} TbKnownRadio;

/* With an id of its own, and not yet saved. */
TbKnownRadio *tb_known_radio_new (const TbRadioModel *model);
TbKnownRadio *tb_known_radio_ref (TbKnownRadio *self);
void tb_known_radio_unref (TbKnownRadio *self);

/* A new array of every TbKnownRadio of @model, in the order of their ids. */
GPtrArray *tb_known_radios_load (const TbRadioModel *model);
gboolean tb_known_radio_save (const TbKnownRadio *self, GError **error);
/* That the user was told that it differs from its fingerprint. This lasts until it is next saved.
 */
void tb_known_radio_note_doubt (const TbKnownRadio *self);
gboolean tb_known_radio_was_doubted (const TbKnownRadio *self);

/* What the owner calls it: its name, or else its id. */
const char *tb_known_radio_get_handle (const TbKnownRadio *self);
/* The model, and @name in quotes unless that is NULL. */
char *tb_radio_dup_title (const TbRadioModel *model, const char *name);
/* NULL if that radio has no name. */
char *tb_known_radio_load_name (const TbRadioModel *model, const char *id);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbKnownRadio, tb_known_radio_unref)
