/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Asks for an FM satellite, and adds its memories to the codeplug. */

#pragma once

#include <adwaita.h>

#include "ui/common/tb-document.h"

#define TB_TYPE_SATELLITE_DIALOG (tb_satellite_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbSatelliteDialog, tb_satellite_dialog, TB, SATELLITE_DIALOG, AdwWindow)

void tb_satellite_dialog_present (GtkWindow *parent, TbDocument *document);
