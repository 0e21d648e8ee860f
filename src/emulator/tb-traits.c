/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-traits.h"

gboolean
tb_traits_has (const TbTraits *self, TbQuirks quirks)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return (self->quirks & ~self->spec->immune_to & quirks) != 0;
}

gboolean
tb_traits_has_tnc (const TbTraits *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->spec->has_tnc || tb_traits_has (self, self->spec->tnc_quirks);
}

const TbEmulatorBand *
tb_traits_get_bands (const TbTraits *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_traits_has (self, self->spec->bands_quirk) ? self->spec->quirky_bands
                                                       : self->spec->bands;
}

const TbEmulatorBand *
tb_traits_find_vfo (const TbTraits *self, gint64 vfo)
{
  for (const TbEmulatorBand *band = tb_traits_get_bands (self); band->high != 0; band++)
    if (band->vfo == vfo)
      return band;
  return NULL;
}

const TbEmulatorBand *
tb_traits_find_band (const TbTraits *self, int side, gint64 frequency)
{
  gint64 mhz = frequency / 1000000;

  for (const TbEmulatorBand *band = tb_traits_get_bands (self); band->high != 0; band++)
    {
      gboolean is_on_side = side == TB_EITHER_SIDE || side == band->side;

      if (is_on_side && mhz >= band->low && mhz <= band->high)
        return band;
    }
  return NULL;
}
