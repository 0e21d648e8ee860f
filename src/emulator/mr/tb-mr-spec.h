/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-dialect.h"

/* The grammar in which MR reads a memory, and what differs among the radios that speak it. */
extern const TbEmulatedDialect tb_emulated_mr_dialect;

typedef enum
{
  TB_OFFSET_GIVEN,
  TB_OFFSET_BLANK,
  TB_OFFSET_ABSENT,
} TbOffsetShape;

/* What the seventh and ninth columns of a record switch on and hold. */
typedef enum
{
  TB_CODE_DTSS,
  TB_CODE_DCS,
  TB_CODE_EMPTY,
  TB_CODE_IGNORED, /* read as empty, but a write may fill them with zeros */
} TbCodeColumns;

/* How PV names the VFO that it narrows. */
typedef enum
{
  TB_LIMITS_NONE,
  TB_LIMITS_BY_NUMBER,
  TB_LIMITS_IN_USE, /* by no number: it is the one in use */
} TbLimitsShape;

typedef struct
{
  const char *verb;
  const char *allowed; /* a regular expression */
  const char *factory;
  const char *addresses; /* one character each, or NULL */
  const char *airs;      /* the values that make a radio transmit by itself, or NULL */
} TbMrMenu;

typedef struct
{
  TbEmulatorSpec common;
  const char *verbs;    /* all but the menus', with spaces between */
  const char *greeting; /* said unasked at power-on, or NULL */

  TbCodeColumns code;
  gboolean has_am;
  TbOffsetShape memory_offset;
  TbOffsetShape call_offset;
  gboolean split_hides_offset; /* a memory's is then blank, and a call channel's absent */

  int n_banks; /* if there are two, each belongs to a side */
  int first_slot;
  guint n_slots; /* in each bank */
  int first_edge;
  int last_edge;
  gboolean plain_edges;      /* they take no name and no split */
  const char *priority_slot; /* or NULL */
  guint name_length;
  const char *name_alphabet; /* NULL for printable ASCII */
  gboolean calls_by_band;    /* call channel 0 is VHF and 1 is UHF, whatever the side */

  TbLimitsShape limits;

  int n_sides;
  gboolean ptt_follows_control; /* so BC has one digit */
  int first_vfos[TB_MAX_SIDES];
  const char *powers; /* a digit for each level */
  int max_volume;
  int max_squelch;
  int max_strength;

  const TbMrMenu *menus;            /* ends in a row without a verb; may be NULL */
  const char *const *missing_menus; /* under menu-refusals; may be NULL */
} TbMrSpec;

static inline const TbMrSpec *
tb_mr_spec (const TbTraits *traits)
{
  return (const TbMrSpec *) traits->spec;
}
