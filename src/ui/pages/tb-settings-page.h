/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"

/* The radio's menus, or else the few settings that are in no menu. */
#define TB_TYPE_SETTINGS_PAGE (tb_settings_page_get_type ())
G_DECLARE_FINAL_TYPE (TbSettingsPage, tb_settings_page, TB, SETTINGS_PAGE, AdwBin)

GtkWidget *tb_settings_page_new (TbDocument *document, TbStation *station, gboolean menus);
void tb_settings_page_reveal (TbSettingsPage *self, const TbSetting *setting);
