/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-field.h"
#include "model/tb-setting.h"

/* A kind of radio, as a table. */

#define TB_MAX_SLOTS 999
#define TB_MAX_LIST_SLOTS 100000
#define TB_MAX_SIDES 2
#define TB_EITHER_SIDE (-1)

typedef enum
{
  TB_BANK_MEMORY,
  TB_BANK_EDGES,
  TB_BANK_CALL,
  TB_BANK_VFO,
  TB_BANK_FAVOURITES,
} TbBankKind;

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
} TbBankSpec;

typedef struct
{
  guint low;     /* MHz */
  guint high;    /* MHz, inclusive: 173 reaches 173.995 */
  guint sides;   /* a bit for each */
  gint64 offset; /* as the radio leaves the factory */
} TbBand;

typedef struct
{
  const char *id;
  const char *name; /* as the radio gives it */
  const TbBankSpec *banks;
  guint n_banks;
  const TbBand *bands; /* one for each VFO */
  guint n_bands;
  const char *side_names[TB_MAX_SIDES];
  const TbSetting *const *setting_tables; /* each ends in a row without a key */
  const guint *speeds;                    /* ends in 0 */
  TbFields fields;                        /* every field that means something for it */
  guint name_length;
  guint max_volume;
  gboolean offset_per_band; /* channels use the offset of their band's VFO */
  gboolean has_tnc;
  gboolean featured; /* offered first to a new user */
} TbModel;

extern const TbModel tb_model_tm_v7;
extern const TbModel tb_model_tm_d700;

/* A list of channels made for no radio in particular. */
extern const TbModel tb_model_any;

/* The real radios, ending in NULL. */
extern const TbModel *const tb_models[];

/* By id or name, in any case. */
const TbModel *tb_model_find (const char *name);
const char *tb_model_get_title (const TbModel *self);

/* The @nth bank of @kind, or NULL. */
const TbBankSpec *tb_model_get_bank (const TbModel *self, TbBankKind kind, guint nth);

/* The bank of @kind where a channel on @frequency belongs. */
const TbBankSpec *tb_model_get_bank_for (const TbModel *self, TbBankKind kind, gint64 frequency);

/* The fields that a codeplug holds in @bank: the radio's, and those for the file alone. */
TbFields tb_model_get_fields (const TbModel *self, const TbBankSpec *bank);

/* Of TbSetting, with numbered rows expanded. */
const GPtrArray *tb_model_get_settings (const TbModel *self);
const TbSetting *tb_model_find_setting (const TbModel *self, const char *key_format, ...)
    G_GNUC_PRINTF (2, 3);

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

gboolean tb_model_has_place (const TbModel *self, TbPlace place);
/* A new array of every TbPlace that the radio has: its slots, then its settings. */
GArray *tb_model_list_places (const TbModel *self);
/* Of TbSetting: the limits and power of a VFO, or the digits, name and comment of a DTMF memory. */
GPtrArray *tb_model_list_settings_at (const TbModel *self, TbPlace place);
/* The setting that narrows the VFO at @place, or NULL; and the VFO that @limits narrows. */
const TbSetting *tb_model_get_vfo_limits (const TbModel *self, TbPlace place);
TbPlace tb_model_get_limited_vfo (const TbModel *self, const TbSetting *limits);

char *tb_place_describe (TbPlace place);
gboolean tb_place_equal (TbPlace a, TbPlace b);

/* The side whose bands a channel at @place must be in, or TB_EITHER_SIDE. */
int tb_place_get_side (TbPlace place);
