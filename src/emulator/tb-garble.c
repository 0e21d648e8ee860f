/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-garble.h"

#include <string.h>

/* How many digits of a frequency follow that of the hundreds of kilohertz. */
#define DIGITS_BELOW_100_KHZ 5

static const TbAddressShape *
find_address (const TbEmulatedDialect *dialect, const char *line)
{
  const TbAddressShape *address = dialect->addresses;

  while (address->start != NULL && !g_str_has_prefix (line, address->start))
    address++;
  return address;
}

/* Flips the lowest bit of the last character of a field. */
static gboolean
flip (const TbEmulatedDialect *dialect, char *line, guint field)
{
  char *separator = strchr (line, ' ');
  gsize length;

  for (guint i = 0; separator != NULL && i < field; i++)
    separator = strchr (separator + 1, ',');
  length = separator != NULL ? strcspn (separator + 1, ",") : 0;
  if (length == 0)
    return FALSE;
  /* A frequency moves by 100 kHz, which keeps it on the grid of most steps. */
  separator[length == dialect->frequency_width ? length - DIGITS_BELOW_100_KHZ : length] ^= 1;
  return TRUE;
}

gboolean
tb_garble_slot (const TbEmulatedDialect *dialect, char *line)
{
  const TbAddressShape *address;

  g_return_val_if_fail (dialect != NULL && line != NULL, FALSE);

  address = find_address (dialect, line);
  return address->n_fields > 0 && flip (dialect, line, address->slot_field);
}

gboolean
tb_garble_value (const TbEmulatedDialect *dialect, char *line)
{
  g_return_val_if_fail (dialect != NULL && line != NULL, FALSE);

  return flip (dialect, line, find_address (dialect, line)->n_fields);
}
