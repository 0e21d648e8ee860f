/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a real radio may hold, or refuse to tell, that no table foresees. */

#include "emulator/tb-emulator-private.h"

static const char *const untold[] = { "VR 6", "DM 03", "MNA 0,002", "MR 0,0,060", NULL };

void
tb_emulator_plant (TbEmulator *self, const char *question, const char *data)
{
  tb_kept_set (self->kept, data, "%s", question);
}

void
tb_emulator_override (TbEmulator *self, const char *pattern, const char *reply)
{
  tb_canned_add_pattern (self->canned, pattern, reply);
}

static void
plant_all (TbEmulator *self, const char *const *pairs)
{
  for (; *pairs != NULL; pairs += 2)
    tb_emulator_plant (self, pairs[0], pairs[1]);
}

void
tb_emulator_reset_oddities (TbEmulator *self)
{
  if (tb_emulator_has_quirk (self, TB_QUIRK_ODD_RECORDS))
    plant_all (self, self->spec->odd_records);
  for (const char *const *question = untold;
       tb_emulator_has_quirk (self, TB_QUIRK_WONT_TELL) && *question != NULL; question++)
    tb_emulator_override (self, *question, "?");
}

void
tb_emulator_store_by_hand (TbEmulator *self)
{
  plant_all (self, self->spec->stored_by_hand);
}
