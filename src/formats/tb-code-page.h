/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The encodings from before Unicode. */

#pragma once

#include <glib.h>

#define TB_USUAL_CODE_PAGE "WINDOWS-1252"

typedef struct
{
  const char *name;  /* for g_convert() */
  const char *label; /* to be translated */
} TbCodePage;

/* Those worth offering, ending in a row of NULL. */
extern const TbCodePage tb_code_pages[];

/* The name of the likeliest one that can decode all of @data, in a new string. */
char *tb_code_page_guess (const char *data, gsize size);
