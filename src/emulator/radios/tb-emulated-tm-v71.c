/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TM-V71, and the TM-D710, which has longer names, and a TNC in its head. */

#include "emulator/me/tb-me-spec.h"

static const TbEmulatorBand bands[] = {
  { 0, 0, 118, 135 },
  { 1, 0, 136, 199 },
  { 2, 0, 200, 299 },
  { 3, 0, 300, 399 },
  { 4, 0, 400, 523 },
  { 5, 1, 136, 199 },
  { 6, 1, 200, 299 },
  { 7, 1, 300, 399 },
  { 8, 1, 400, 523 },
  { 9, 1, 800, 1299 },
  { 0 },
};

/* clang-format off */
static const char *const odd_records[] = {
  "ME 040", "0146700000,0,2,0,1,0,0,45,08,000,00600000,0,0000000000,0,0",   /* no such tone */
  "ME 041", "0146730000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0,0",
  "MN 041", "A,B",
  "ME 042", "0146790000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0,0,7", /* a field too many */
  "ME 043", "0600000000,7,0,0,0,0,0,08,08,000,00600000,0,0000000000,0,0",   /* outside the bands */
  "ME 044", "0145400000,0,0,0,0,0,1,08,08,104,00600000,0,0000000000,0,0",   /* no such DCS code */
  "ME 045", "0145650000,0,2,0,0,0,0,08,08,000,00600000,0,0144900000,0,0",   /* a shift, and a split */
  "ME 046", "0146850000,0,2,0,1,1,1,12,12,005,00600000,0,0000000000,0,0",   /* every tone at once */
  "ME 047", "0118008330,2,0,0,0,0,0,08,08,000,00000000,2,0000000000,0,0",   /* 8.33 kHz */
  "ME 048", "0433500000,A,0,0,0,0,0,08,08,000,05000000,0,0000000000,0,0",   /* 100 kHz */
  "DM 5",   "12 34",
  NULL,
};
static const char *const stored_by_hand[] = {
  "ME 050", "0147555000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0,0",
  "FO 0",   "0147555000,0,0,0,0,0,0,08,08,000,00600000,0",
  NULL,
};
/* clang-format on */

#define HEAD_QUIRKS (TB_QUIRK_THROUGH_HEAD | TB_QUIRK_HEAD_RELAYS)

const TbMeSpec tb_emulated_tm_v71 = {
  .common.id = "tm-v71",
  .common.name = "TM-V71",
  .common.dialect = &tb_emulated_me_dialect,
  .common.immune_to = TB_QUIRK_G_VERSION | HEAD_QUIRKS,
  .common.bands = bands,
  .common.odd_records = odd_records,
  .common.stored_by_hand = stored_by_hand,

  .type = "K,0,0,1,0",
  .serial = "B0000071",
  .firmware = "1.00,2.10,A,1",
  .n_processors = 1,
  .name_length = 6,
  .capitals_only = TRUE,
};

const TbMeSpec tb_emulated_tm_d710 = {
  .common.id = "tm-d710",
  .common.name = "TM-D710",
  .common.dialect = &tb_emulated_me_dialect,
  .common.tnc_quirks = HEAD_QUIRKS,
  .common.bands = bands,
  .common.odd_records = odd_records,
  .common.stored_by_hand = stored_by_hand,

  .type = "K,0,3,1,0",
  .serial = "B0000710",
  .firmware = "1.00,2.10,A,1",
  .g_firmware = "1.00,1.00,A,1",
  .n_processors = 3,
  .name_length = 8,
};
