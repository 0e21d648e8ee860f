/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-document.h"
#include "ui/common/tb-line-list.h"

/* A plan or a report. A line that is about a place leads there.
 *
 * Emits ::accepted, once it has closed, if the user chose its verb. */
#define TB_TYPE_LIST_DIALOG (tb_list_dialog_get_type ())
G_DECLARE_FINAL_TYPE (TbListDialog, tb_list_dialog, TB, LIST_DIALOG, AdwWindow)

/* Without a @verb it only informs, and can stay open beside the window. @document may be NULL. */
TbListDialog *tb_list_dialog_new (gpointer widget, TbDocument *document, const char *title,
                                  const char *verb);
/* It lasts as long as the dialog, which GTK owns until it closes. */
TbLineList *tb_list_dialog_get_lines (TbListDialog *self);
void tb_list_dialog_set_summary (TbListDialog *self, const char *text);
void tb_list_dialog_set_acceptable (TbListDialog *self, gboolean acceptable);
void tb_list_dialog_add_option (TbListDialog *self, GtkWidget *option);
void tb_list_dialog_present_report (TbListDialog *self, TbReport *report);

/* Does nothing for an empty report. It closes when another codeplug takes the place of @document's.
 */
void tb_report_present (gpointer widget, TbDocument *document, const char *title, TbReport *report);
