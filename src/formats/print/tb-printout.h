/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

#include <cairo.h>

/* The channel list on paper. DTMF codes stay off it, since they open doors. */
typedef struct _TbPrintout TbPrintout;

typedef enum
{
  TB_PRINT_FULL_PAGE,
  TB_PRINT_CARD, /* fewer details, in several columns, and small enough for one sheet */
} TbPrintLayout;

typedef struct
{
  TbPrintLayout layout;
  const char *title; /* NULL for tb_printout_dup_default_title() */
  GArray *places;    /* of TbPlace, in the order to print; NULL for all the channels */
} TbPrintOptions;

char *tb_printout_dup_default_title (TbCodeplug *codeplug);

/* @width and @height are those of the printable area, in points. */
TbPrintout *tb_printout_new (TbCodeplug *codeplug, const TbPrintOptions *options, double width,
                             double height);
void tb_printout_free (TbPrintout *self);
guint tb_printout_count_pages (const TbPrintout *self);
void tb_printout_draw (const TbPrintout *self, cairo_t *cr, guint page);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbPrintout, tb_printout_free)
