/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "ui/common/tb-document.h"

#include <adwaita.h>

/* The open codeplug beside another, whose rows can be taken into it. */
#define TB_TYPE_COMPARE_DIALOG (tb_compare_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbCompareDialog, tb_compare_dialog, TB, COMPARE_DIALOG, AdwWindow)

/* @other is of any model, and @is_radio as for tb_take_all(). @notes is added to. */
void tb_compare_dialog_present (GtkWindow *parent, TbDocument *document, TbCodeplug *other,
                                const char *other_title, gboolean is_radio, TbReport *notes);
