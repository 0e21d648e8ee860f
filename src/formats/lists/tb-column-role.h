/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-field.h"

/* What a column of a list holds: a TbField, or one of these. */
enum
{
  TB_ROLE_NUMBER = TB_N_FIELDS,
  TB_ROLE_TRANSMIT,
  TB_ROLE_MODE,
  TB_ROLE_WIDTH,
  TB_ROLE_POLARITY,
  TB_ROLE_CROSS_MODE,
  TB_ROLE_RECEIVE_DCS,
  TB_ROLE_IGNORE,
  TB_N_ROLES,
};

typedef guint TbRole;

const char *tb_role_get_key (TbRole role);
const char *tb_role_get_label (TbRole role);
/* TB_N_ROLES if there is none. */
TbRole tb_role_from_key (const char *key);

/* What a heading in English, French or German says of its column. */
typedef struct
{
  TbRole role;
  guint rank;          /* of two columns for one role, the lower gets it */
  TbRole otherwise;    /* if another column has that role, or the values do not suit it */
  gboolean bare_rx_tx; /* it could be the repeater's point of view, or the radio's */
} TbHeading;

TbHeading tb_heading_read (const char *text);

/* Whether @text could be a value of @role. */
gboolean tb_role_accepts (TbRole role, const char *text);
