/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A change as a row of cells: where it is, what was there, and what will be. */

#pragma once

#include "model/check/tb-diff.h"

#include <gtk/gtk.h>

/* @tick starts the row, unless it is NULL. */
GtkWidget *tb_change_row_new (const TbChange *change, TbCodeplug *before, TbCodeplug *after,
                              GtkWidget *tick);
/* The titles of the columns, which line up with those of any row of the same width. */
GtkWidget *tb_change_row_new_titles (const char *before_title, const char *after_title);
/* The whole row as a sentence, for a screen reader. */
char *tb_change_row_describe (const TbChange *change);
