/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a real radio may hold, or refuse to tell, that no table foresees. */

#include "emulator/tb-emulator-private.h"

/* Pairs of a question and the data that answers it. */
/* clang-format off */
static const char *const v7_records[] = {
  "MR 0,0,040", "00146700000,0,2,0,0,0,0,02,000,09,,0",   /* tone code 02 */
  "MR 0,0,041", "00146730000,0,0,0,0,0,0,09,000,09,,0",
  "MNA 0,041",  "A,B",
  "MR 0,0,042", "00146790000,0,0,0,0,0,0,09,000,09,,0,7", /* a field too many */
  "MR 0,0,043", "00180000000,0,0,0,0,0,0,09,000,09,,0",   /* outside the bands */
  "VR 6",       "00000000000,6,0,0,0,0,0,09,000,09,005000000",
  "DM 05",      "12 34",
  NULL,
};
static const char *const d700_records[] = {
  "MR 0,0,040", "00145700000,0,2,0,0,0,0,02,0010,09,000600000,0,0",
  "MR 0,0,041", "00145300000,0,0,0,0,0,0,09,0010,09,000600000,0,0",
  "MNA 0,041",  "A,B",
  "MR 0,0,042", "00145350000,0,0,0,0,0,0,09,0010,09,000600000,0,0,7",
  "MR 0,0,043", "00600000000,6,0,0,0,0,0,09,0010,09,000600000,0,0",
  "MR 0,0,044", "00145400000,0,0,0,0,0,1,09,1050,09,000600000,0,0", /* no such DCS number */
  "MR 0,0,045", "00145650000,0,2,0,0,0,0,09,0010,09,000600000,0,0", /* a shift, and a split */
  "MR 0,1,045", "00144900000,0",
  "VR 4",       "00000000000,0,0,0,0,0,0,09,0010,09,000600000,0",
  "DM 05",      "12 34",
  "APO",        "1,1",
  NULL,
};
/* clang-format on */

static const char *const untold[] = { "VR 6", "DM 03", "MNA 0,002", "MR 0,0,060", NULL };

void
tb_emulator_plant (TbEmulator *self, const char *question, const char *data)
{
  tb_emulator_keep (self, data, "%s", question);
}

void
tb_emulator_override (TbEmulator *self, const char *pattern, const char *reply)
{
  g_hash_table_insert (self->overrides, g_strdup (pattern), g_strdup (reply));
}

gboolean
tb_emulator_find_override (TbEmulator *self, const char *line, char **reply)
{
  GHashTableIter iter;
  gpointer pattern;
  gpointer fixed;

  g_hash_table_iter_init (&iter, self->overrides);
  while (g_hash_table_iter_next (&iter, &pattern, &fixed))
    if (g_pattern_match_simple (pattern, line))
      {
        *reply = g_strdup (fixed);
        return TRUE;
      }
  return FALSE;
}

void
tb_emulator_reset_oddities (TbEmulator *self)
{
  for (const char *const *pair = self->is_v7 ? v7_records : d700_records;
       self->quirks & TB_QUIRK_ODD_RECORDS && *pair != NULL; pair += 2)
    tb_emulator_plant (self, pair[0], pair[1]);
  for (const char *const *question = untold; self->quirks & TB_QUIRK_WONT_TELL && *question != NULL;
       question++)
    tb_emulator_override (self, *question, "?");
}

void
tb_emulator_store_by_hand (TbEmulator *self)
{
  tb_emulator_plant (self, "MR 0,0,050",
                     self->is_v7 ? "00147555000,0,0,0,0,0,0,09,000,09,,0"
                                 : "00145555000,0,0,0,0,0,0,09,0010,09,000600000,0,0");
  tb_emulator_plant (self, "VR 2",
                     self->is_v7 ? "00147555000,0,0,0,0,0,0,09,000,09,000600000"
                                 : "00145555000,0,0,0,0,0,0,09,0010,09,000600000,0");
}
