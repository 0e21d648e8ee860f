/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-field.h"

/* The many ways in which lists spell a value. */

typedef enum
{
  TB_DIRECTION_UNSAID,
  TB_DIRECTION_SIMPLEX,
  TB_DIRECTION_PLUS,
  TB_DIRECTION_MINUS,
  TB_DIRECTION_SPLIT,
  TB_DIRECTION_OFF,
} TbDirection;
/* The parsers add to it what they find, since lists spread it over several cells. */
typedef struct
{
  TbDirection direction;
  gboolean has_size;
  gint64 size;         /* read as an offset */
  gint64 as_frequency; /* the same cell read as a frequency, for a split */
} TbDuplex;

typedef enum
{
  TB_SQUELCH_NONE,
  TB_SQUELCH_TONE,
  TB_SQUELCH_DCS,
  TB_SQUELCH_SAME, /* as the transmitted one */
  TB_SQUELCH_BURST,
} TbSquelchKind;
typedef struct
{
  TbSquelchKind kind;
  gint64 value;
} TbSquelch;

/* A tone mode that is explained by another column. */
#define TB_TONE_CROSS (-1)
/* A tone mode that these radios lack, and whose nearest is no tone. */
#define TB_TONE_FOREIGN (-2)

/* "145.230-", "145,750", "145.600,0". */
gboolean tb_spelling_parse_frequency (const char *text, gint64 *hertz, TbDuplex *duplex);
/* "+", "Minus", "split", "-600 kHz", "5.00 MHz". */
gboolean tb_spelling_parse_duplex (const char *text, TbDuplex *duplex);
/* "PL-131.8", "123,0Hz", "D172", "None". */
gboolean tb_spelling_parse_squelch (const char *text, TbSquelch *squelch);
gboolean tb_spelling_parse_tone_mode (const char *text, gint64 *mode);
/* A whole number, which a spreadsheet may have made "12.0". */
gboolean tb_spelling_parse_number (const char *text, gint64 *number);
/* Whether @text, without its case and spaces, is one of @words, each between bars. */
gboolean tb_spelling_is (const char *text, const char *words);
