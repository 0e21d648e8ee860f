/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-convert.h"

/* A kind of file that Twinband writes. */
typedef struct
{
  const char *id;
  const char *title;
  const char *extension;
  const TbRadioModel *model; /* that its codeplugs are for; NULL for any that there is */
  TbFit fit;                 /* what must be done to a codeplug before it is written */
  /* With @raw_text, nothing keeps a spreadsheet from running a name as a formula. */
  GBytes *(*write) (TbCodeplug *codeplug, gboolean raw_text);
} TbFormat;

extern const TbFormat tb_format_native;
extern const TbFormat tb_format_mcp_v7;
extern const TbFormat tb_format_rcv7;
extern const TbFormat tb_format_tmv;
extern const TbFormat tb_format_tmv_2011;
extern const TbFormat tb_format_chirp;
extern const TbFormat tb_format_pdf;
extern const TbFormat tb_format_pdf_card;

/* Ends in NULL. */
extern const TbFormat *const tb_formats[];

const TbFormat *tb_format_find (const char *id);
/* By its extension, or NULL. */
const TbFormat *tb_format_for_path (const char *path);

/* The file's bytes. They are read back, so that @report lists exactly what the format loses. */
GBytes *tb_format_export (const TbFormat *self, TbCodeplug *codeplug, gboolean raw_text,
                          TbReport *report, GError **error);
