/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-dialect.h"

/* The grammar in which ME reads and writes a memory, and what differs among the radios that speak
 * it. */
extern const TbEmulatedDialect tb_emulated_me_dialect;

typedef struct
{
  TbEmulatorSpec common;

  const char *type;       /* as TY gives it */
  const char *serial;     /* made up */
  const char *firmware;   /* as FV gives it */
  const char *g_firmware; /* instead, under g-version */
  int n_processors;       /* that FV can ask about: the body, the head and the TNC */
  guint name_length;
  gboolean capitals_only;
} TbMeSpec;

static inline const TbMeSpec *
tb_me_spec (const TbTraits *traits)
{
  return (const TbMeSpec *) traits->spec;
}
