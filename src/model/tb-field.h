/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-number.h"
#include "model/tb-steps-and-tones.h"

/* What a channel is made of. Frequencies are in hertz, tones in tenths of a hertz. */
typedef enum
{
  TB_FIELD_FREQUENCY,
  TB_FIELD_NAME,
  TB_FIELD_SHIFT,
  TB_FIELD_OFFSET,
  TB_FIELD_SPLIT, /* a transmit frequency that overrides the shift, or 0 */
  TB_FIELD_SPLIT_STEP,
  TB_FIELD_TONE_MODE,
  TB_FIELD_TONE,
  TB_FIELD_CTCSS,
  TB_FIELD_DCS,
  TB_FIELD_DTSS,
  TB_FIELD_DTSS_CODE,
  TB_FIELD_STEP,
  TB_FIELD_REVERSE,
  TB_FIELD_MODE,
  TB_FIELD_LOCKOUT,
  TB_FIELD_POWER,
  TB_FIELD_SCAN, /* scanned from the computer; unrelated to lockout */
  TB_FIELD_COMMENT,
  TB_N_FIELDS,
} TbField;

typedef guint TbFields;
#define TB_BIT(field) (1U << (field))
#define TB_ALL_FIELDS (TB_BIT (TB_N_FIELDS) - 1)
#define TB_FILE_ONLY_FIELDS                                                                        \
  (TB_BIT (TB_FIELD_POWER) | TB_BIT (TB_FIELD_SCAN) | TB_BIT (TB_FIELD_COMMENT))

/* The radio keeps a channel in up to three parts, each with its own commands. */
typedef enum
{
  TB_PART_BODY,
  TB_PART_SPLIT,
  TB_PART_NAME,
  TB_N_PARTS,
} TbPart;

/* Among TbFields, these stand for the raw text of a part. */
#define TB_RAW_BIT(part) (1U << (24 + (part)))
#define TB_RAW_TEXTS                                                                               \
  (TB_RAW_BIT (TB_PART_BODY) | TB_RAW_BIT (TB_PART_SPLIT) | TB_RAW_BIT (TB_PART_NAME))

/* With its raw text. */
TbFields tb_part_get_fields (TbPart part);

typedef enum
{
  TB_SHIFT_NONE,
  TB_SHIFT_PLUS,
  TB_SHIFT_MINUS,
  TB_SHIFT_MINUS_7_6,
} TbShift;

typedef enum
{
  TB_MODE_FM,
  TB_MODE_AM,
  TB_MODE_NARROW_FM,
} TbMode;

/* Flags, because real files switch on several at once, though a radio takes only one. */
typedef enum
{
  TB_TONE_OFF = 0,
  TB_TONE_ENCODE = 1 << 0,
  TB_TONE_CTCSS = 1 << 1,
  TB_TONE_DCS = 1 << 2,
} TbToneMode;

typedef enum
{
  TB_POWER_HIGH,
  TB_POWER_MID,
  TB_POWER_LOW,
  TB_POWER_ECONOMY,
} TbPower;

/* The radio left the offset out of its record. */
#define TB_OFFSET_UNKNOWN (-1)
/* The radio gave a tone or DCS number that is in no table. */
#define TB_CODE_UNKNOWN (-1)

typedef enum
{
  TB_KIND_FREQUENCY,
  TB_KIND_OFFSET,
  TB_KIND_STEP,
  TB_KIND_TONE,
  TB_KIND_CODE,
  TB_KIND_FLAG,
  TB_KIND_CHOICE,
  TB_KIND_TEXT,
} TbFieldKind;

const char *tb_field_get_key (TbField field);
const char *tb_field_get_label (TbField field);
TbFieldKind tb_field_get_kind (TbField field);
gint64 tb_field_get_default (TbField field);

/* "MHz", "Hz"…, or NULL. */
const char *tb_field_get_unit (TbField field);

/* The values of a flag or a choice, else NULL. tb_radio_model_get_choices() tells a radio's own. */
const TbValues *tb_field_get_choices (TbField field);

/* Version 2 of our file, older clipboards and preferences, and some lists have a flag for AM in
 * place of the mode. tb_field_from_key() knows its key, and tb_field_parse() its "on" and "off". */
#define TB_AM_FLAG_KEY "am"
gboolean tb_mode_parse_am_flag (const char *text, gint64 *mode, GError **error);

/* TB_N_FIELDS if there is none. */
TbField tb_field_from_key (const char *key);

char *tb_field_format (TbField field, gint64 value, TbStyle style);

/* 1750 Hz opens many European repeaters, and lists give it as their tone, but it is no subtone. */
#define TB_TONE_BURST_VALUE 17500
gboolean tb_field_is_burst (TbField field, const char *text);
const char *tb_burst_get_hint (void);

/* Takes either style. */
gboolean tb_field_parse (TbField field, const char *text, gint64 *value, GError **error);
