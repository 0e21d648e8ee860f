/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-spec.h"

/* What the radios of this grammar store, and how they alter it. After its address, a memory is
 *
 *   0146820000,0,2,0,1,0,0,23,23,000,00600000,0,0000000000,0,0
 *
 * A call channel lacks the last of these columns, and a VFO the last three. */
enum
{
  TB_ME_FREQUENCY,
  TB_ME_STEP,
  TB_ME_SHIFT,
  TB_ME_REVERSE,
  TB_ME_TONE_ON,
  TB_ME_CTCSS_ON,
  TB_ME_DCS_ON,
  TB_ME_TONE,
  TB_ME_CTCSS,
  TB_ME_DCS,
  TB_ME_OFFSET,
  TB_ME_MODE,
  TB_ME_TX_FREQUENCY,
  TB_ME_TX_STEP,
  TB_ME_LOCKOUT,
};

#define TB_ME_VFO_LENGTH (TB_ME_MODE + 1)
#define TB_ME_CALL_LENGTH (TB_ME_TX_STEP + 1)
#define TB_ME_MEMORY_LENGTH (TB_ME_LOCKOUT + 1)

/* In hertz, or 0 if there is no such step. */
gint64 tb_me_get_step (const char *step);

/* Each gives a new string, as the radio would keep it, or NULL if the radio would refuse it. @side
 * may be TB_EITHER_SIDE. */
char *tb_me_accept_record (const TbTraits *traits, int side, GStrv fields, guint length);
char *tb_me_accept_name (const TbTraits *traits, const char *name);

/* A new string: the columns of @record that a VFO has. */
char *tb_me_cut_to_vfo (const char *record);
