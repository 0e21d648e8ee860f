/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* The dialog that edits the preferences, each of which applies at once. */
#define TB_TYPE_PREFERENCES (tb_preferences_get_type ())
G_DECLARE_FINAL_TYPE (TbPreferences, tb_preferences, TB, PREFERENCES, AdwPreferencesWindow)

void tb_preferences_present (GtkWindow *parent);
