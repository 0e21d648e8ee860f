/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/radios/tb-emulator-spec.h"
#include "model/tb-radio-model.h"

/* What sets one emulated radio apart: its kind, and its quirks. */
typedef struct
{
  const TbEmulatorSpec *spec;
  TbQuirks quirks;
  guint second_ms; /* how long the slow quirks take a second to be */
} TbTraits;

/* Whether it has any of @quirks, and is not of a kind that is immune to it. */
gboolean tb_traits_has (const TbTraits *self, TbQuirks quirks);

/* Whether there is a TNC on this port. */
gboolean tb_traits_has_tnc (const TbTraits *self);

const TbEmulatorBand *tb_traits_get_bands (const TbTraits *self);

/* Both give NULL if there is no such band. @side may be TB_EITHER_SIDE. */
const TbEmulatorBand *tb_traits_find_vfo (const TbTraits *self, gint64 vfo);
const TbEmulatorBand *tb_traits_find_band (const TbTraits *self, int side, gint64 frequency);
