/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-column-role.h"

#include <glib/gi18n.h>

static const struct
{
  const char *key;
  const char *label;
} extra_roles[] = {
  { "number", N_ ("Slot number") },
  { "transmit", N_ ("Transmit") },
  { "mode", N_ ("Mode") },
  { "width", N_ ("Bandwidth") },
  { "polarity", N_ ("DCS polarity") },
  { "cross-mode", N_ ("Cross mode") },
  { "receive-dcs", N_ ("Receive DCS") },
  { "has-fm", N_ ("Has FM") },
  { "has-digital", N_ ("Has a digital mode") },
  { "colour-code", N_ ("Colour code") },
  { "latitude", N_ ("Latitude") },
  { "longitude", N_ ("Longitude") },
  { "position", N_ ("Position or locator") },
  { "status", N_ ("On-air status") },
  { "ignore", N_ ("Not used") },
};

const char *
tb_role_get_key (TbRole role)
{
  /* A column that names modes is TB_ROLE_MODE. The field's own role is a yes or no for AM. */
  if (role == TB_FIELD_MODE)
    return TB_AM_FLAG_KEY;
  return role < TB_N_FIELDS ? tb_field_get_key (role) : extra_roles[role - TB_N_FIELDS].key;
}

const char *
tb_role_get_label (TbRole role)
{
  if (role == TB_FIELD_MODE)
    return "AM";
  return role < TB_N_FIELDS ? tb_field_get_label (role) : _ (extra_roles[role - TB_N_FIELDS].label);
}

TbRole
tb_role_from_key (const char *key)
{
  TbRole role = 0;

  g_return_val_if_fail (key != NULL, 0);

  if (*key == '\0' || g_str_equal (key, "-"))
    return TB_ROLE_IGNORE;
  if (g_ascii_strcasecmp (key, "rx") == 0 || g_ascii_strcasecmp (key, "tx") == 0)
    return g_ascii_tolower (*key) == 'r' ? TB_FIELD_FREQUENCY : TB_ROLE_TRANSMIT;
  while (role < TB_N_ROLES && g_ascii_strcasecmp (key, tb_role_get_key (role)) != 0)
    role++;
  return role;
}

TbFields
tb_role_get_bit (TbRole role)
{
  return role <= TB_ROLE_TRANSMIT ? TB_BIT (role) : 0;
}

gboolean
tb_role_is_shared (TbRole role)
{
  return role == TB_FIELD_COMMENT || role == TB_ROLE_MODE || role == TB_ROLE_HAS_FM
         || role == TB_ROLE_HAS_DIGITAL || role == TB_ROLE_IGNORE;
}
