/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-field.h"
#include "model/tb-setting.h"
#include "model/tb-tuner.h"

/* A kind of radio, as a table. */

#define TB_MAX_SLOTS 1000 /* in a bank of any radio */
#define TB_MAX_SLOT_NUMBER 999
#define TB_MAX_LIST_SLOTS 100000
#define TB_MAX_SIDES 2
#define TB_EITHER_SIDE (-1)

typedef enum
{
  TB_BANK_MEMORY,
  TB_BANK_EDGES,
  TB_BANK_PRIORITY,
  TB_BANK_CALL,
  TB_BANK_VFO,
  TB_BANK_FAVOURITES,
} TbBankKind;

/* Whether a bank's records hold their offset. */
typedef enum
{
  TB_OFFSET_HELD,
  TB_OFFSET_HELD_BY_SOME, /* by some radios of the model, in every record or in none */
  TB_OFFSET_HELD_UNLESS_SPLIT,
} TbOffsetHolding;

typedef struct
{
  TbBankKind kind;
  const char *key; /* in files */
  const char *title;
  int side;                     /* whose bands it takes */
  guint radio_slots;            /* the most that a radio has; 0 if only the file holds it */
  guint slots;                  /* the most that a codeplug has */
  TbFields fields;              /* what the radio keeps */
  const char *const *labels;    /* NULL if the slots are numbered */
  const char *const *addresses; /* on the wire, where that is not the label */
  const char *const *names;     /* for people, where that is not the label */
  gboolean from_zero;           /* its numbers start at 0, and not at 1 */
  gboolean one_per_band;        /* a slot for VHF and one for UHF, whatever the side */
  gboolean takes_any_band;      /* its slots are tied to neither a side nor a band */
  TbOffsetHolding offset;
} TbBankSpec;

typedef struct
{
  guint low;         /* MHz */
  guint high;        /* MHz, inclusive: 173 reaches 173.995 */
  guint sides;       /* a bit for each */
  gint64 offset;     /* as the radio leaves the factory */
  guint selector;    /* what picks it on its side; 0 if the side has no other */
  gboolean optional; /* only some radios of the model have it */
} TbBand;

/* The columns of a record. A bank's records have those whose field it keeps, and the blank ones. */
typedef enum
{
  TB_RECORD_END,
  TB_RECORD_FREQUENCY,
  TB_RECORD_STEP,
  TB_RECORD_SHIFT,
  TB_RECORD_REVERSE,
  TB_RECORD_TONE_ON,
  TB_RECORD_CTCSS_ON,
  TB_RECORD_DCS_ON,
  TB_RECORD_DTSS_ON,
  TB_RECORD_TONE,
  TB_RECORD_DCS,
  TB_RECORD_DTSS,
  TB_RECORD_CTCSS,
  TB_RECORD_OFFSET,
  TB_RECORD_MODE,
  TB_RECORD_LOCKOUT,
  TB_RECORD_SPLIT,
  TB_RECORD_SPLIT_STEP,
  TB_RECORD_BLANK,
} TbRecordColumn;

/* The grammars of protocol/dialects, each named after its command that reads a memory. */
typedef enum
{
  TB_DIALECT_MR,
  TB_DIALECT_ME,
} TbDialectId;

typedef struct
{
  const char *id;
  const char *name;               /* as the radio gives it */
  const char *const *other_names; /* that its variants give; may be NULL */
  TbDialectId dialect;
  int file_version; /* the first of our file that knows it; 0 if all do */
  const TbBankSpec *banks;
  guint n_banks;
  const TbBand *bands;
  guint n_bands;
  gboolean vfo_per_side; /* only the VFO that a side shows is in reach, not each band's */
  guint n_sides;
  const char *side_names[TB_MAX_SIDES];
  const TbSetting *const *setting_tables; /* each ends in a row without a key */
  const guint *speeds;                    /* ends in 0 */

  TbFields fields; /* every field that means something for it */
  const TbTuner *tuner;
  const TbRecordColumn *record;
  guint name_length;
  const char *name_alphabet; /* NULL for printable ASCII */
  gboolean offset_per_band;  /* channels use the offset of their band's VFO */
  gboolean split_is_simplex; /* it takes a split only with no shift and an offset of zero */

  const TbValues *powers;  /* of TbPower, the highest first */
  gboolean power_per_band; /* and not per side */
  guint max_volume;        /* 0 if only its knob sets it */
  guint max_squelch;
  guint max_strength;        /* 0 if it does not tell its meter */
  gboolean has_separate_ptt; /* one side can transmit while the other is in control */
  gboolean has_clock;        /* that we can set */
  gboolean has_tnc;          /* that we can switch */
  gboolean shares_port;      /* with a TNC, even one that we cannot switch */

  const char *log_name;
  /* Sentences to translate. All but the first may be NULL. */
  const char *cable_advice;
  const char *speed_advice;
  const char *erase_advice;
  const char *socket_advice; /* for when it gives its name, but knows no memories */
  gboolean featured;
} TbRadioModel;

/* A list of channels made for no radio in particular. */
extern const TbRadioModel tb_radio_model_any;
gboolean tb_radio_model_is_list (const TbRadioModel *self);
/* The kind of list whose numbers start where those of @radio do. @radio may be NULL. */
const TbRadioModel *tb_radio_model_get_list_for (const TbRadioModel *radio);

/* The real radios, ending in NULL. */
extern const TbRadioModel *const tb_radio_models[];
/* The ids of them all, between commas; and the names of the featured ones, for a sentence. */
char *tb_radio_models_dup_ids (void);
char *tb_radio_models_dup_featured (void);
/* Every speed that one of them has, ending in 0. */
const guint *tb_radio_models_get_speeds (void);

/* By id or name, in any case. */
const TbRadioModel *tb_radio_model_find (const char *name);
const char *tb_radio_model_get_title (const TbRadioModel *self);

/* The @nth bank of @kind, or NULL. */
const TbBankSpec *tb_radio_model_get_bank (const TbRadioModel *self, TbBankKind kind, guint nth);

/* The bank of @kind where a channel on @frequency belongs. */
const TbBankSpec *tb_radio_model_get_bank_for (const TbRadioModel *self, TbBankKind kind,
                                               gint64 frequency);

/* The fields that a codeplug holds in @bank: the radio's, and those for the file alone. */
TbFields tb_radio_model_get_fields (const TbRadioModel *self, const TbBankSpec *bank);
/* Those of them that are worth editing there. */
TbFields tb_radio_model_get_shown_fields (const TbRadioModel *self, const TbBankSpec *bank);

/* The values to offer for @field, or NULL if it is typed. */
const TbValues *tb_radio_model_get_choices (const TbRadioModel *self, TbField field);
gboolean tb_radio_model_has_choice (const TbRadioModel *self, TbField field, gint64 value);
gboolean tb_radio_model_has_power (const TbRadioModel *self, TbPower power);
/* @power if the radio has it, else the next one down, else its lowest. */
TbPower tb_radio_model_fit_power (const TbRadioModel *self, TbPower power);
/* Which of the radio's two power settings rules @frequency on @side. */
int tb_radio_model_get_power_index (const TbRadioModel *self, int side, gint64 frequency);

/* 0 for VHF and 1 for UHF. */
guint tb_frequency_get_main_band (gint64 frequency);

/* Of TbSetting, with numbered rows expanded. */
const GPtrArray *tb_radio_model_get_settings (const TbRadioModel *self);
const TbSetting *tb_radio_model_find_setting (const TbRadioModel *self, const char *key_format, ...)
    G_GNUC_PRINTF (2, 3);

/* The first setting that serves @purpose, or NULL. */
const TbSetting *tb_radio_model_get_setting_for (const TbRadioModel *self, TbPurpose purpose);
/* NULL for a radio whose banks have fixed sizes. */
const TbRatio *tb_radio_model_get_ratios (const TbRadioModel *self);

/* Slots that are stored and erased as memories are, but that a file need not carry. */
gboolean tb_bank_spec_is_beside_memories (const TbBankSpec *self);
char *tb_bank_spec_dup_label (const TbBankSpec *self, guint slot);
char *tb_bank_spec_dup_name (const TbBankSpec *self, guint slot);
gboolean tb_bank_spec_parse_label (const TbBankSpec *self, const char *label, guint *slot);

/* Where something is in a codeplug: a slot of a bank, counted from 0, or a setting. */
typedef struct
{
  const TbBankSpec *bank;
  guint slot;
  const TbSetting *setting;
} TbPlace;

#define TB_SLOT(bank, slot) ((TbPlace){ (bank), (slot), NULL })
#define TB_SETTING(setting) ((TbPlace){ NULL, 0, (setting) })
#define TB_NOWHERE ((TbPlace){ NULL, 0, NULL })

#define TB_PLACE_AT(places, i) g_array_index (places, TbPlace, i)

gboolean tb_radio_model_has_place (const TbRadioModel *self, TbPlace place);
/* A new array of every TbPlace that the radio has: its slots, then its settings. */
GArray *tb_radio_model_list_places (const TbRadioModel *self);
/* Of TbSetting: the limits and power of a VFO, or the digits, name and comment of a DTMF memory. */
GPtrArray *tb_radio_model_list_settings_at (const TbRadioModel *self, TbPlace place);
/* The VFO that tunes @band, which counts the radio's bands from 0. */
TbPlace tb_radio_model_get_vfo (const TbRadioModel *self, guint band);
/* The setting that narrows the VFO of @band, or NULL; and the VFO that @limits narrows. */
const TbSetting *tb_radio_model_get_vfo_limits (const TbRadioModel *self, guint band);
TbPlace tb_radio_model_get_limited_vfo (const TbRadioModel *self, const TbSetting *limits);

char *tb_place_describe (TbPlace place);
/* In a bank that is numbered. */
guint tb_place_get_number (TbPlace place);
/* Its slot is past the end of @bank if that has no such number. */
TbPlace tb_place_with_same_number (TbPlace place, const TbBankSpec *bank);
gboolean tb_place_equal (TbPlace a, TbPlace b);

/* The side whose bands a channel at @place must be in, or TB_EITHER_SIDE. */
int tb_place_get_side (TbPlace place);
