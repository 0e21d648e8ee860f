/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A doubted row's text and its doubts, with its values to correct or accept.
 *
 * Signals: ::corrected (entry), once the entry has changed. */

#pragma once

#include <gtk/gtk.h>

#include "formats/lists/tb-entry.h"

#define TB_TYPE_CORRECTION (tb_correction_get_type ())
G_DECLARE_FINAL_TYPE (TbCorrection, tb_correction, TB, CORRECTION, GtkPopover)

/* Pops up beside @anchor, which is somewhere inside its parent. */
void tb_correction_open (TbCorrection *self, TbEntry *entry, GtkWidget *anchor);
