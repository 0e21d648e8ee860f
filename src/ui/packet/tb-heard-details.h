/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"
#include "ui/packet/tb-heard-row.h"

/* All that one station has said, and what can be done with it. Writing to it activates
 * win.write-to with its call sign. */
#define TB_TYPE_HEARD_DETAILS (tb_heard_details_get_type ())
G_DECLARE_FINAL_TYPE (TbHeardDetails, tb_heard_details, TB, HEARD_DETAILS, AdwBin)

TbHeardDetails *tb_heard_details_new (TbDocument *document, TbStation *station);
/* Either may be NULL. */
void tb_heard_details_show (TbHeardDetails *self, TbHeardStation *heard, const TbCoordinates *home);
