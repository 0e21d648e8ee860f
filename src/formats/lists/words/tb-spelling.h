/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-field.h"
#include "model/tb-tuner.h"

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
  gboolean inverted; /* a DCS code */
} TbSquelch;

/* A tone mode that is explained by another column. */
#define TB_TONE_CROSS (-1)
/* A tone mode that these radios lack, and whose nearest is no tone. */
#define TB_TONE_FOREIGN (-2)

/* "145.230-", "145,750", "145.600,0". */
gboolean tb_spelling_parse_frequency (const char *text, gint64 *hertz, TbDuplex *duplex);
/* The same, for text that no heading vouches for: it must be a channel that a radio could tune. */
gboolean tb_spelling_looks_like_frequency (const char *text);

/* Lists cut 446.00625 to three or four decimals. Any other frequency comes back as it is. */
gint64 tb_spelling_restore_frequency (gint64 frequency);
/* Whether it is an 8.33 kHz channel that no step of these radios reaches. */
gboolean tb_spelling_is_on_airband_grid (gint64 frequency);

/* "+", "Minus", "split", "-600 kHz", "5.00 MHz". */
gboolean tb_spelling_parse_duplex (const char *text, TbDuplex *duplex);
/* "PL-131.8", "123,0Hz", "D172", "None". */
gboolean tb_spelling_parse_squelch (const char *text, TbSquelch *squelch);
/* Whether it is a tone or a code at all, and whether one that transceivers have. */
gboolean tb_squelch_is_set (TbSquelch self);
gboolean tb_squelch_is_standard (TbSquelch self);
gboolean tb_spelling_parse_tone_mode (const char *text, gint64 *mode);
/* A whole number, which a spreadsheet may have made "12.0". */
gboolean tb_spelling_parse_number (const char *text, gint64 *number);
/* "Y", "1", "x", "true"; and their opposites, of which an empty cell is not one. */
gboolean tb_spelling_is_yes (const char *text);
gboolean tb_spelling_is_no (const char *text);

gboolean tb_spelling_is_call_sign (const char *text);
/* The first one among other words, or NULL. */
char *tb_spelling_find_call_sign (const char *text);

/* The ASCII for a full-width letter or a dash, else @c. */
gunichar tb_spelling_narrow (gunichar c);

/* Whether @text, without its case and spaces, is one of @words, each between bars. */
gboolean tb_spelling_is (const char *text, const char *words);

/* A row's number in plain digits, or else @text as it is. */
char *tb_spelling_dup_label (const char *text);
/* What a spreadsheet shows in place of a value, such as #REF! or #N/A, in any language. */
gboolean tb_spelling_is_formula_error (const char *text);
