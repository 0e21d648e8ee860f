/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

#include "ui/common/tb-document.h"

/* The pages that are a list of lines and nothing more. */

GtkWidget *tb_problems_page_new (TbDocument *document);
GtkWidget *tb_dtmf_page_new (TbDocument *document);
/* Its buttons activate win.restore with a backup's path. */
GtkWidget *tb_backups_page_new (TbDocument *document);
