/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-quirks.h"

/* A kind of radio, as the emulator knows it. These tables are apart from the product's, so that a
 * wrong verb, slot or range there is refused here. */

typedef struct _TbEmulatedDialect TbEmulatedDialect;

typedef struct
{
  int vfo; /* as the radio's commands number it */
  int side;
  int low;  /* MHz */
  int high; /* MHz, inclusive; 0 ends a list */
  int rbn;  /* as RBN has it, where that differs */
} TbEmulatorBand;

/* The first member of each dialect's own table. */
typedef struct
{
  const char *id;   /* of the product's TbRadioModel */
  const char *name; /* as ID gives it */
  const TbEmulatedDialect *dialect;
  TbQuirks immune_to;
  gboolean has_tnc;
  TbQuirks tnc_quirks;     /* any of these gives it one */
  gboolean packet_by_hand; /* no command puts its TNC in packet mode */

  const TbEmulatorBand *bands;
  const TbEmulatorBand *quirky_bands; /* instead, under bands_quirk */
  TbQuirks bands_quirk;

  /* Pairs of a question and the data that answers it, ending in NULL. */
  const char *const *odd_records;
  const char *const *stored_by_hand;
} TbEmulatorSpec;

/* The table lasts as long as the program. NULL if there is none for @id. */
const TbEmulatorSpec *tb_emulator_spec_find (const char *id);
