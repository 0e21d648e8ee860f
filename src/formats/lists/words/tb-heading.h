/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a heading says of its column. It is a hint, which the values have to bear out. */

#pragma once

#include "formats/lists/words/tb-column-role.h"

/* Which way a frequency or a tone goes. */
typedef enum
{
  TB_WAY_UNSAID,
  TB_WAY_DOWN, /* from the repeater to the radio */
  TB_WAY_UP,
  TB_WAY_RX, /* received, but by which of the two? */
  TB_WAY_TX,
} TbWay;

typedef struct
{
  /* Any frequency is TB_FIELD_FREQUENCY and any tone TB_FIELD_TONE, with a @way. TB_N_ROLES is for
   * a heading that is not known, and TB_ROLE_IGNORE for one known to be of no use. */
  TbRole role;
  TbRole otherwise; /* if another column has that role, or the values do not suit it */
  guint rank;       /* of two columns for one role, the lower gets it */
  TbWay way;
  gboolean is_repeaters; /* as in "Repeater TX" */
  gboolean is_place;
} TbHeading;

TbHeading tb_heading_read (const char *text);

/* Without case, accents, spaces or unit, between bars: "Fréquence RX (MHz)" gives "|frequencerx|".
 */
char *tb_heading_simplify (const char *text);
