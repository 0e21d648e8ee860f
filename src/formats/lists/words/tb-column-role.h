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
  TB_ROLE_HAS_FM, /* a yes or a no */
  TB_ROLE_HAS_DIGITAL,
  TB_ROLE_COLOUR_CODE,
  TB_ROLE_LATITUDE,
  TB_ROLE_LONGITUDE,
  TB_ROLE_POSITION, /* both of those, or a locator */
  TB_ROLE_STATUS,   /* on or off the air */
  TB_ROLE_IGNORE,
  TB_N_ROLES,
};

typedef guint TbRole;

const char *tb_role_get_key (TbRole role);
const char *tb_role_get_label (TbRole role);
/* TB_N_ROLES if there is none. */
TbRole tb_role_from_key (const char *key);

/* Among TbFields. It is 0 for the roles that do not bear on the air. */
TbFields tb_role_get_bit (TbRole role);

/* Whether several columns can have it. */
gboolean tb_role_is_shared (TbRole role);
