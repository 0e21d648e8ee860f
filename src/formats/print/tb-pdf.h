/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/print/tb-printout.h"

/* In points. */
typedef struct
{
  double width;
  double height;
} TbPaper;

/* As wide as A4 and as high as Letter, so that it prints whole on either. */
#define TB_PAPER_A4_OR_LETTER ((TbPaper){ 595, 792 })

GBytes *tb_pdf_write (TbCodeplug *codeplug, const TbPrintOptions *options, TbPaper paper);
