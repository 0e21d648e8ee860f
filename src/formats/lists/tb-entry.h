/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A channel on offer: a row of a list, with what helps to choose among them. */

#pragma once

#include "formats/lists/words/tb-air-status.h"
#include "model/check/tb-report.h"
#include "model/geo/tb-coordinates.h"
#include "model/tb-channel.h"

#define TB_TYPE_ENTRY (tb_entry_get_type ())
G_DECLARE_FINAL_TYPE (TbEntry, tb_entry, TB, ENTRY, GObject)

/* An object only so that list models can hold it. It owns all that it points to. */
struct _TbEntry
{
  GObject parent_instance;
  TbChannel *channel;
  guint line;
  guint row;          /* among the cells of its list */
  char *source;       /* the text of that row, if it is or was in doubt */
  char *label;        /* the list's number for it; may be empty */
  TbPlace place;      /* instead, if it comes from a codeplug */
  TbReport *notes;    /* NULL if there are none */
  TbFields corrected; /* by the user */
  TbAirStatus status;
  gboolean located;
  TbCoordinates location;

  double distance; /* from home or the route, in km; infinite if unknown */
  double bearing;  /* from home */
  double along;    /* the route, in km; infinite if unknown */
  char *obstacle;  /* why the radio cannot use it, or NULL */
  gboolean chosen;
};

TbEntry *tb_entry_new (TbChannel *channel, guint line);

gboolean tb_entry_is_doubted (const TbEntry *self);
/* The note that the user should see beside it, or NULL. */
const TbNote *tb_entry_get_mark (TbEntry *self);

/* As the user typed them. The shift may be a transmit frequency. */
typedef struct
{
  const char *name;
  const char *frequency;
  const char *shift;
  const char *tone;
} TbEntryTexts;

/* Takes the user's word, which settles the doubts. On failure nothing changes. */
gboolean tb_entry_correct (TbEntry *self, const TbEntryTexts *texts, GError **error);
/* Makes the corrections of @earlier, the same row from another reading of its list. */
void tb_entry_correct_like (TbEntry *self, const TbEntry *earlier);

/* A search ignores case and accents, and finds the entries whose name, frequency or comment has all
 * its words. */
GStrv tb_entry_split_search (const char *text);
gboolean tb_entry_matches (const TbEntry *self, GStrv words);

/* For sorting arrays of entries, which keeps the order of equals. */
int tb_entry_compare_usable_first (gconstpointer a, gconstpointer b);
int tb_entry_compare_nearest_first (gconstpointer a, gconstpointer b);
int tb_entry_compare_along_route (gconstpointer a, gconstpointer b);
