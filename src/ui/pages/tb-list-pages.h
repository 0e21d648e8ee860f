/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

#include "ui/common/tb-document.h"

/* The pages that are a list of lines and nothing more. */

GtkWidget *tb_problems_page_new (TbDocument *document);
GtkWidget *tb_dtmf_page_new (TbDocument *document);
/* Its buttons activate win.open-path, win.compare-path and win.restore with a backup's path. */
GtkWidget *tb_backups_page_new (TbDocument *document);
/* The same list in a dialog, where choosing a backup activates win.compare-path. */
void tb_backups_choose_to_compare (GtkWindow *parent);
