/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-spec.h"

/* Every write of something that the radio keeps ends here, where the quirks decide whether it is
 * done, and what the radio says. The two need not agree. */
typedef struct
{
  const TbTraits *traits;
  TbKept *kept;
  guint n_writes;
} TbMeStore;

/* Counts a good write. FALSE if the radio will only pretend to do it. */
gboolean tb_me_store_obeys (TbMeStore *self, const TbWireCommand *command);

/* The reply to a good write, and to a bad one. */
char *tb_me_store_acknowledge (TbMeStore *self, const TbWireCommand *command);
char *tb_me_store_refuse (TbMeStore *self, const TbWireCommand *command);

/* All three, for a write that sets only what its verb and first argument name, or its verb alone if
 * that has no address. @data is NULL if the write is bad, and empty if it clears the place. */
char *tb_me_store_write (TbMeStore *self, const TbWireCommand *command, const char *data);
