/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "formats/lists/tb-list.h"

/* The first rows of a list, under what each column is taken to hold. Emits ::changed. */
#define TB_TYPE_MAPPING (tb_mapping_get_type ())
G_DECLARE_FINAL_TYPE (TbMapping, tb_mapping, TB, MAPPING, AdwBin)

/* @table must outlive it. */
GtkWidget *tb_mapping_new (TbList *table);
