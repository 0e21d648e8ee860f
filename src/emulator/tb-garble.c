/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-garble.h"

#include <string.h>

/* How many fields of each command are its address, and which of them names the slot. */
static const struct
{
  const char *start;
  guint n_fields;
  guint slot;
} addresses[] = {
  { "MR ", 3, 2 },   { "MW ", 3, 2 }, { "MNA ", 2, 1 }, { "CR ", 2, 0 },  { "CW ", 2, 0 },
  { "VR ", 1, 0 },   { "VW ", 1, 0 }, { "DM ", 1, 0 },  { "DMN ", 1, 0 }, { "PC ", 1, 0 },
  { "PV ", 1, 0 },   { "PF ", 1, 0 }, { "SSQ ", 1, 0 }, { "MP ", 1, 0 },  { "MPNA ", 1, 0 },
  { "STAT ", 1, 0 }, { "", 0, 0 },
};

static guint
find_address (const char *line)
{
  guint i = 0;

  while (!g_str_has_prefix (line, addresses[i].start))
    i++;
  return i;
}

/* Flips the lowest bit of the last character of a field. */
static gboolean
flip (char *line, guint field, gboolean frequency_aware)
{
  char *start = strchr (line, ' ');
  gsize length;

  for (guint i = 0; start != NULL && i < field; i++)
    start = strchr (start + 1, ',');
  length = start != NULL ? strcspn (start + 1, ",") : 0;
  if (length == 0)
    return FALSE;
  /* A frequency moves by 100 kHz, which keeps it on the grid of most steps. */
  start[frequency_aware && length == 11 ? 6 : length] ^= 1;
  return TRUE;
}

gboolean
tb_garble_slot (char *line)
{
  guint i = find_address (line);

  return addresses[i].n_fields > 0 && flip (line, addresses[i].slot, FALSE);
}

gboolean
tb_garble_value (char *line)
{
  return flip (line, addresses[find_address (line)].n_fields, TRUE);
}
