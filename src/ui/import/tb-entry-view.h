/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The channels on offer, each with a tick, to search, filter and sort.
 *
 * Signals: ::changed when a tick is clicked, ::corrected (entry), and ::names-chosen (column). */

#pragma once

#include <adwaita.h>

#include "formats/lists/layout/tb-list.h"
#include "formats/lists/tb-entry.h"

typedef enum
{
  TB_DISTANCES_NONE,
  TB_DISTANCES_FROM_HOME,
  TB_DISTANCES_FROM_ROUTE,
} TbDistances;

#define TB_TYPE_ENTRY_VIEW (tb_entry_view_get_type ())
G_DECLARE_FINAL_TYPE (TbEntryView, tb_entry_view, TB, ENTRY_VIEW, AdwBin)

/* @remarks maps an entry to a text to show beside it. The view keeps a reference to it. */
void tb_entry_view_set_entries (TbEntryView *self, GPtrArray *entries, GHashTable *remarks);
/* Lets the user say which of @list's columns gives the names. @list may be NULL. */
void tb_entry_view_offer_names (TbEntryView *self, const TbList *list);
/* Showing them also sorts by them. */
void tb_entry_view_show_distances (TbEntryView *self, TbDistances distances);
/* In the order along a route, the chosen come first. A tick alone moves no row until this is
 * called. */
void tb_entry_view_gather_chosen (TbEntryView *self);
/* After the entries' ticks or obstacles have changed. */
void tb_entry_view_refresh (TbEntryView *self);

/* New arrays that borrow their entries, in the order on screen. The chosen include hidden ones. */
GPtrArray *tb_entry_view_list_shown (TbEntryView *self);
GPtrArray *tb_entry_view_list_chosen (TbEntryView *self);
gboolean tb_entry_view_is_sorted (TbEntryView *self);
