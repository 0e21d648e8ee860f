/* SPDX-License-Identifier: GPL-3.0-or-later */

/* How a list is read: its sheet, its encoding, and what each column is taken to hold, over its
 * first rows. Emits ::changed once it has changed the import. */

#pragma once

#include <adwaita.h>

#include "formats/tb-import.h"

#define TB_TYPE_MAPPING (tb_mapping_get_type ())
G_DECLARE_FINAL_TYPE (TbMapping, tb_mapping, TB, MAPPING, AdwBin)

/* @import must outlive it. */
GtkWidget *tb_mapping_new (TbImport *import);

/* The columns start folded away. */
void tb_mapping_toggle_columns (TbMapping *self);

/* After something else has changed the roles. */
void tb_mapping_show (TbMapping *self);
