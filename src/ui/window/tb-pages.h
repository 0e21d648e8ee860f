/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"

/* The sidebar, and the page that it shows. A page is made when it is first wanted.
 *
 * Emits ::tune (TbPlace) for its tables. */
#define TB_TYPE_PAGES (tb_pages_get_type ())
G_DECLARE_FINAL_TYPE (TbPages, tb_pages, TB, PAGES, AdwBin)

TbPages *tb_pages_new (TbDocument *document, TbStation *station);
void tb_pages_turn (TbPages *self, int distance);
/* With the messages to and from @addressee, unless that is NULL. */
void tb_pages_show_stations (TbPages *self, const char *addressee);
/* The TbPlace of each channel that is selected in the page shown. */
GArray *tb_pages_dup_selected (TbPages *self);
