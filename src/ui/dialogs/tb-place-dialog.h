/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "ui/common/tb-document.h"

/* Edits all that belongs to one place, as one change: a channel, a call channel, a VFO with its
 * limits and power, or a DTMF memory with its name and comment. */
#define TB_TYPE_PLACE_DIALOG (tb_place_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbPlaceDialog, tb_place_dialog, TB, PLACE_DIALOG, AdwWindow)

void tb_place_dialog_present (GtkWidget *widget, TbDocument *document, TbPlace place);
