/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/print/tb-printout.h"

#include <adwaita.h>

/* Asks what to put on paper. Its responses are "print", "pdf" and "cancel". */
#define TB_TYPE_PRINT_DIALOG (tb_print_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbPrintDialog, tb_print_dialog, TB, PRINT_DIALOG, AdwMessageDialog)

/* Starts from @offered, whose places are the selected channels. */
TbPrintDialog *tb_print_dialog_new (GtkWindow *parent, const TbPrintOptions *offered);
/* What it points to lasts as long as @self. */
TbPrintOptions tb_print_dialog_get_options (TbPrintDialog *self);
