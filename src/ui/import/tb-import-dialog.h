/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "formats/tb-import.h"
#include "ui/common/tb-document.h"

/* Shows what a file holds, and asks which channels to take and where to put them.
 *
 * A merge is done here. For a new codeplug it emits ::opened (codeplug, report) instead. */
#define TB_TYPE_IMPORT_DIALOG (tb_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbImportDialog, tb_import_dialog, TB, IMPORT_DIALOG, AdwWindow)

/* Takes @import. @name becomes the title. The dialog is borrowed until it closes. */
TbImportDialog *tb_import_dialog_present (GtkWindow *parent, TbDocument *document, TbImport *import,
                                          const char *name, gboolean prefer_merge);
