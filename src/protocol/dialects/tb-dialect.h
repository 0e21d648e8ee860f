/* SPDX-License-Identifier: GPL-3.0-or-later */

/* All that depends on a radio's grammar. Only protocol/ reads the spellings here: the rest of the
 * program speaks of places, channels and controls. */

#pragma once

#include "protocol/tb-control.h"

/* What a line of a diagnosis settles, if it matches the regular expression. */
typedef struct
{
  const char *pattern;
  const char *meaning;
} TbFinding;

typedef struct
{
  /* Two harmless questions that are always answered. The first is for the radio's name. */
  const char *markers[2];

  /* Records */
  int frequency_digits;
  int offset_digits;
  int dcs_digits;
  /* Between a position in the radio's table and its number on the wire. A number that stands for
   * no position gives -1. */
  gint64 (*encode_tone) (gint64 position);
  gint64 (*decode_tone) (gint64 number);
  gint64 (*encode_dcs) (gint64 position);
  gint64 (*decode_dcs) (gint64 number);
  /* A question, or with @value a write. */
  TbCommand *(*new_record_command) (TbPlace place, TbPart part, const char *value);
  /* Where radios differ on how to erase, @other_way is the second spelling. */
  TbCommand *(*new_erase_command) (TbPlace place, gboolean other_way);

  /* Settings */
  int limit_digits;
  int dtmf_width; /* to which a code is padded with spaces */

  /* The panel */
  const char *controls[TB_N_CONTROLS]; /* the verb of each; NULL for one that the radios lack */
  TbValues sources;                    /* the TbSource for each number, or -1 */
  int dual_band;                       /* the number for showing both sides, 0 or 1 */

  gboolean may_omit_side[TB_N_CONTROLS]; /* from a reply */

  /* How its radios behave */
  gboolean may_ignore_writes;      /* though they acknowledge them */
  gboolean writes_vfo_in_vfo_mode; /* and in no other */
  gboolean source_takes_control;   /* a side whose source is set is then in control */
  gboolean tuning_may_be_vfo;      /* and not what is shown, while the side is on a memory */

  /* Diagnosis. The lists end in NULL. */
  const char *const *questions;      /* beyond those for settings and slots */
  const char *const *side_questions; /* asked of each side */
  const char *const *public_verbs;   /* whose replies say nothing about the owner */
  /* How many fields at the start of any other reply only say which entry it is about. */
  guint (*count_address_fields) (const char *line);
  const TbFinding *findings;
  const char *unsettled; /* what no diagnosis can find */
} TbDialect;

extern const TbDialect tb_dialect_mr;
extern const TbDialect tb_dialect_me;

const TbDialect *tb_dialect_get (const TbRadioModel *model);
/* A new question that such a radio always answers, and that is not the one for its name. */
TbCommand *tb_dialect_new_check (const TbRadioModel *model);
