/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-steps-and-tones.h"

/* Everything in a codeplug that is not a channel is a setting: a row of a table, whose value is
 * spelled as text and used as a TbValue. That one table drives the pages, the file, the diff and
 * the wire. */

typedef enum
{
  TB_SETTING_TOGGLE,    /* "0" or "1" */
  TB_SETTING_CHOICE,    /* a number from @min, named by @choices */
  TB_SETTING_NUMBER,    /* from @min to @max, a multiple of @step */
  TB_SETTING_TIME_ZONE, /* half hours; 24 is UTC */
  TB_SETTING_TONE,      /* a Kenwood tone code */
  TB_SETTING_TEXT,      /* @min to @max characters from @charset */
  TB_SETTING_NOTE,      /* any text; never sent to a radio */
  TB_SETTING_DTMF,      /* digits, A to D, * and # */
  TB_SETTING_POWER,     /* "high", "mid", "low" or "economy": one of @powers */
  TB_SETTING_RANGES,    /* "144-146", in MHz; @max of them, or from @min up, between spaces */
  TB_SETTING_RATIO,     /* "90:90", one of @ratios */
  TB_SETTING_POSITION,  /* the radio's 17 digits */
  TB_SETTING_ICON,      /* "0,n" for a built-in one, "1," with an APRS table and symbol */
} TbSettingType;

typedef enum
{
  TB_SECTION_GENERAL,
  TB_SECTION_POWER,
  TB_SECTION_BANDS,
  TB_SECTION_VFO_LIMITS,
  TB_SECTION_DTMF,
  TB_SECTION_MENU,
} TbSection;

typedef enum
{
  TB_DANGER_NONE,
  TB_DANGER_TRANSMITS, /* the radio will transmit by itself */
  TB_DANGER_LOCKS,     /* it cuts the link or locks the radio */
} TbDanger;

/* What the program itself uses a setting for. */
typedef enum
{
  TB_PURPOSE_NONE,
  TB_PURPOSE_BAND_LIMITS,
  TB_PURPOSE_VFO_LIMITS,
  TB_PURPOSE_RATIO,
  TB_PURPOSE_GPS,
  TB_PURPOSE_SET_UP, /* which of the radio's whole set-ups is in use */
  TB_PURPOSE_PORT_SPEED,
  TB_PURPOSE_APRS_SPEED,
  TB_PURPOSE_CALL_SIGN,
  TB_PURPOSE_SERIAL_NUMBER,
  TB_N_PURPOSES,
} TbPurpose;

/* A way to share the radio's slots between its two banks of memories. */
typedef struct
{
  const char *name;
  guint slots[2];
} TbRatio;

typedef struct
{
  const char *key;
  const char *label;
  const char *command; /* NULL if only the file holds it */
  TbSettingType type;
  const char *const *choices;
  const TbRatio *ratios; /* the factory's first; ends in a row without a name */
  const TbValues *powers;
  TbPurpose purpose;
  int min;
  int max;
  int step;
  int width;           /* digits on the wire */
  const char *charset; /* NULL for printable ASCII */
  const char *address; /* what follows the command to say which one */
  guint column;        /* from 1, where one command holds many settings; else 0 */
  guint n_columns;     /* how many it holds */
  const char *on_text; /* what the wire says for a toggle that is on, if not "1" */
  gboolean read_only;
  gboolean personal; /* it says who or where the owner is */
  gboolean optional; /* a radio that does not know the command is no surprise */
  gboolean refused_when_empty;
  gboolean needs_vfo_mode; /* a radio may refuse it in any other */
  TbDanger danger;
  guint dangerous_values; /* a bit for each */
  TbSection section;
  const char *group; /* the title of its menu */
  const char *menu;  /* the radio's number for that menu */
  const char *item;  /* and for this item of it, if it has one */

  /* A row with a @count stands for that many settings, numbered from @first. */
  guint first;
  guint count;
  guint address_width;
  const char *const *names;     /* for people, where that is not the number */
  const char *const *addresses; /* on the wire, likewise */
  /* Of one of those settings: its number or name, and its place among them, from 0. */
  const char *number;
  guint index;
} TbSetting;

char *tb_setting_dup_label (const TbSetting *self);

/* Such as "1-9-5", or NULL. */
char *tb_setting_dup_menu_number (const TbSetting *self);

/* Gives the canonical value for what a user typed or a file holds. */
char *tb_setting_parse (const TbSetting *self, const char *text, GError **error);
char *tb_setting_format (const TbSetting *self, const char *value);

/* For a file: words and units, the same in every language. A choice's word is its English name, up
 * to any colon or bracket, so tests/data/setting-words*.txt hold those names still. */
char *tb_setting_spell (const TbSetting *self, const char *value);
/* The canonical values to offer in a list, or NULL for a setting that is typed. */
GStrv tb_setting_list_values (const TbSetting *self);

gboolean tb_setting_is_dangerous (const TbSetting *self, const char *value);

/* What a dangerous value does, for a confirmation. */
const char *tb_setting_get_warning (const TbSetting *self);
