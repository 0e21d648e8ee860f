/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

#define TB_KHZ G_GINT64_CONSTANT (1000)
#define TB_MHZ G_GINT64_CONSTANT (1000000)
/* The eleven digits of a radio's record. */
#define TB_MAX_HERTZ G_GINT64_CONSTANT (99999999999)

typedef enum
{
  TB_STYLE_FILE,    /* the same bytes in every language */
  TB_STYLE_DISPLAY, /* the user's words and decimal mark */
} TbStyle;

/* Digits only, from 0 to @max. */
gboolean tb_digits_parse (const char *text, gint64 max, gint64 *value);

/* "1.5", "1,5" or "15e-1" with @scale 3 gives 1500. Rounds, and never uses floating point. */
gboolean tb_decimal_parse (const char *text, guint scale, gint64 *value);
char *tb_decimal_format (gint64 value, guint scale, guint min_decimals, TbStyle style);

/* These take what people write: a unit is optional, and the size tells MHz from kHz and Hz. */
gboolean tb_frequency_parse (const char *text, gint64 *hertz);
gboolean tb_offset_parse (const char *text, gint64 *hertz);
gboolean tb_step_parse (const char *text, gint64 *hertz);
