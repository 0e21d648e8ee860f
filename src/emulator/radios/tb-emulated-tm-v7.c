/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TM-V7: a bank for each side, and one offset for each band. */

#include "emulator/mr/tb-mr-spec.h"

static const TbEmulatorBand bands[] = { { 2, 0, 118, 173 }, { 6, 1, 410, 469 }, { 0 } };
static const TbEmulatorBand wide_bands[] = { { 2, 0, 118, 173 }, { 6, 1, 300, 469 }, { 0 } };

/* clang-format off */
static const char *const odd_records[] = {
  "MR 0,0,040", "00146700000,0,2,0,0,0,0,02,000,09,,0",   /* tone code 02 */
  "MR 0,0,041", "00146730000,0,0,0,0,0,0,09,000,09,,0",
  "MNA 0,041",  "A,B",
  "MR 0,0,042", "00146790000,0,0,0,0,0,0,09,000,09,,0,7", /* a field too many */
  "MR 0,0,043", "00180000000,0,0,0,0,0,0,09,000,09,,0",   /* outside the bands */
  "VR 6",       "00000000000,6,0,0,0,0,0,09,000,09,005000000",
  "DM 05",      "12 34",
  NULL,
};
static const char *const stored_by_hand[] = {
  "MR 0,0,050", "00147555000,0,0,0,0,0,0,09,000,09,,0",
  "VR 2",       "00147555000,0,0,0,0,0,0,09,000,09,000600000",
  NULL,
};
/* clang-format on */

const TbMrSpec tb_emulated_tm_v7 = {
  .common.id = "tm-v7",
  .common.name = "TM-V7",
  .common.dialect = &tb_emulated_mr_dialect,
  .common.immune_to = TB_QUIRK_CALL_WITH_OFFSET,
  .common.bands = bands,
  .common.quirky_bands = wide_bands,
  .common.bands_quirk = TB_QUIRK_WIDE_UHF,
  .common.odd_records = odd_records,
  .common.stored_by_hand = stored_by_hand,

  .verbs = "ID FL MR MW MNA CR CW VR VW PV DM PC AI PS SUB DL BC VMC MC BUF FQ UP DW RBN AG SQ SM "
           "BY TX TT RX",
  .code = TB_CODE_DTSS,
  .memory_offset = TB_OFFSET_BLANK,
  .call_offset = TB_OFFSET_BLANK,
  .n_banks = 2,
  .first_slot = 1,
  .n_slots = 90,
  .first_edge = 1,
  .last_edge = 3,
  .plain_edges = TRUE,
  .name_length = 7,
  .n_sides = 2,
  .first_vfos = { 2, 6 },
  .powers = "012",
  .max_volume = 0x1f,
  .max_squelch = 0x1f,
  .max_strength = 7,
};
