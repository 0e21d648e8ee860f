/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TH-D7 and TH-D7(G), which differ here only in name. */

#include "emulator/mr/tb-mr-spec.h"

static const TbEmulatorBand bands[] = {
  { 1, 0, 118, 135 }, { 2, 0, 136, 173 }, { 3, 1, 144, 147 }, { 6, 1, 400, 479 }, { 0 }
};

/* Only those that every version has, and that bear on live control. */
static const TbMrMenu menus[] = {
  { "BAL", "[0-4]", "2" },
  { "DUP", "[01]", "0" },
  { "DTB", "[01]", "0" },
  { "PKSA", "[01]", "0" },
  { 0 },
};

/* clang-format off */
static const char *const odd_records[] = {
  "MR 0,0,040", "00146700000,0,2,0,0,0,,02,,09,000600000,0,0",   /* tone code 02 */
  "MR 0,0,041", "00146730000,0,0,0,0,0,,09,,09,000600000,0,0",
  "MNA 0,041",  "A,B",
  "MR 0,0,042", "00146790000,0,0,0,0,0,,09,,09,000600000,0,0,7", /* a field too many */
  "MR 0,0,043", "00600000000,6,0,0,0,0,,09,,09,000600000,0,0",   /* outside the bands */
  "VR 1",       "00000000000,0,0,0,0,0,,09,,09,000600000,0",
  "DM 05",      "12 34",
  NULL,
};
static const char *const stored_by_hand[] = {
  "MR 0,0,050", "00147555000,0,0,0,0,0,,09,,09,000600000,0,0",
  "VR 2",       "00147555000,0,0,0,0,0,,09,,09,000600000,0",
  NULL,
};

#define BOTH_VERSIONS \
  .common.dialect = &tb_emulated_mr_dialect, \
  .verbs = "ID FL MR MW MNA CR CW VR VW PV DM DMN PC AI PS DL BC VMC MC BUF FQ UP DW RBN SQ SM " \
           "MD BY TX TT RX TNC TC", \
  .common.immune_to = TB_QUIRK_LITERAL_DTMF, \
  .code = TB_CODE_EMPTY, .has_am = TRUE, \
  .memory_offset = TB_OFFSET_GIVEN, .call_offset = TB_OFFSET_GIVEN, \
  .n_banks = 1, .first_slot = 0, .n_slots = 200, .last_edge = 9, .name_length = 8, \
  .calls_by_band = TRUE, .common.bands = bands, .limits = TB_LIMITS_BY_NUMBER, \
  .n_sides = 2, .ptt_follows_control = TRUE, .first_vfos = { 2, 6 }, .powers = "023", \
  .max_squelch = 5, .max_strength = 5, .common.has_tnc = TRUE, .common.packet_by_hand = TRUE, \
  .menus = menus, \
  .common.odd_records = odd_records, .common.stored_by_hand = stored_by_hand
/* clang-format on */

const TbMrSpec tb_emulated_th_d7 = { .common.id = "th-d7", .common.name = "TH-D7", BOTH_VERSIONS };
const TbMrSpec tb_emulated_th_d7g = { .common.id = "th-d7g",
                                      .common.name = "TH-D7G",
                                      BOTH_VERSIONS };
