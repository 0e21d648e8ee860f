/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TM-D700: one bank, nine VFOs, menus and a TNC. */

#include "emulator/mr/tb-mr-spec.h"

/* clang-format off */
#define BANDS(side_of_5) \
  { 1, 0, 118, 135 }, { 2, 0, 136, 199 }, { 3, 1, 136, 174 }, { 4, 0, 200, 299 }, \
  { 5, (side_of_5), 300, 399 }, { 6, !(side_of_5), 300, 399 }, { 7, 1, 400, 523 }, \
  { 8, 0, 400, 469 }, { 9, 1, 800, 1299 }
/* clang-format on */
static const TbEmulatorBand bands[] = { BANDS (1), { 0 } };
static const TbEmulatorBand swapped_bands[] = { BANDS (0), { 0 } };

#define SWITCH "[01]", "0"
#define COLOUR "[0-7]", "0"
#define TEXT(length) "[ -~]{0," #length "}", ""
#define CALL_SIGN "[A-Z0-9-]{0,9}", ""
#define PATH(length) "[A-Z0-9,*-]{0," #length "}", ""
#define SSTV_TEXT(length) "[A-Z0-9 !?/-]{0," #length "}", ""

/* clang-format off */
static const TbMrMenu menus[] = {
  { "MES", TEXT (8) }, { "CNT", "0[1-9]|1[0-6]", "01" }, { "NP", SWITCH }, { "AD", SWITCH },
  { "FUNC", "[1-3]", "1" },
  { "BVOL", "[0-7]", "0" }, { "BEP", SWITCH }, { "SSEL", "[12]", "1" }, { "VOM", "[0-3]", "0" },
  { "VS3", "[1-7]", "1" },
  { "SSQ", SWITCH, "01" }, { "SHT", "[0-3]", "0" }, { "AIP", SWITCH },
  { "PMM", SWITCH }, { "CH", SWITCH },
  { "TSP", SWITCH }, { "PT", "[0-6]", "0" },
  { "DTB", "[0-3]", "0" }, { "DS", SWITCH }, { "TZ", "[0-3][0-9]|4[0-8]", "24" },
  { "ARO", SWITCH }, { "CKEY", SWITCH }, { "TH", SWITCH }, { "REPH", SWITCH },
  { "REP", "[0-2]", "0", .airs = "[12]" },
  { "PF", "[0-2][0-9]|3[0-5]", "00", "1234" }, { "MCNT", SWITCH }, { "DTM", SWITCH },
  { "SCR", "[0-2]", "0" }, { "VSM", "[1-4]", "1" }, { "APO", "0|1,0", "0" }, { "TOT", "[0-2]", "0" },
  { "CP", "[0-3]", "0" }, { "DATP", SWITCH },
  { "RCC", "[0-9]{3}", "000" }, { "RCA", SWITCH }, { "RC", SWITCH, .airs = "1" },

  { "SMY", SSTV_TEXT (8) }, { "MAC", COLOUR }, { "SMSG", SSTV_TEXT (9) }, { "SMC", COLOUR },
  { "RSV", SSTV_TEXT (10) }, { "RSC", COLOUR }, { "VCS", SWITCH },

  { "MYC", CALL_SIGN }, { "GU", "[0-2]", "0" }, { "WAY", "[0-6]", "0" },
  { "MP", "[0-9]{7}[01][0-9]{8}[01]", "00000000000000000", "12345" }, { "MPNA", TEXT (8), "12345" },
  { "PAMB", "[0-4]", "0" }, { "POSC", "0[0-9]|1[0-4]", "00", .airs = "14" },
  { "ARL", "([01][0-9]{2}|2[0-4][0-9]|250)0", "0000" }, { "ICO", "0,[0-9A-F]|[01],[!-~]{2}", "0,0" },
  { "STAT", TEXT (28), "12345" }, { "UMSG", "[1-5]", "1" }, { "STXR", "[0-8]", "0" },
  { "PP", PATH (79) }, { "DTX", "[0-2]", "0", .airs = "[12]" }, { "BCN", SWITCH, .airs = "1" },
  { "TXI", "[0-8]", "0" }, { "UPR", CALL_SIGN }, { "BEPT", "[0-3]", "0" }, { "KILO", SWITCH },
  { "TEMP", SWITCH }, { "DTBA", "[0-3]", "0" }, { "PKSA", SWITCH }, { "DIG", SWITCH, .airs = "1" },
  { "UDIG", PATH (39) }, { "AMR", SWITCH, .airs = "1" }, { "ARLM", TEXT (64) },
  { "ABLG", PATH (29) }, { "AMGG", PATH (59) },

  { "SCC", CALL_SIGN }, { "SCT", CALL_SIGN }, { "SKTN", "0[13-9]|[1-3][0-9]", "09" },
  { 0 },
};
/* clang-format on */

static const char *const missing_menus[] = { "VOM",  "VS3",    "PMM",    "MP 4",
                                             "MP 5", "MPNA 4", "MPNA 5", NULL };

/* clang-format off */
static const char *const odd_records[] = {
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
static const char *const stored_by_hand[] = {
  "MR 0,0,050", "00145555000,0,0,0,0,0,0,09,0010,09,000600000,0,0",
  "VR 2",       "00145555000,0,0,0,0,0,0,09,0010,09,000600000,0",
  NULL,
};
/* clang-format on */

const TbMrSpec tb_emulated_tm_d700 = {
  .common.id = "tm-d700",
  .common.name = "TM-D700",
  .common.dialect = &tb_emulated_mr_dialect,
  .common.immune_to = TB_QUIRK_ERASE_REFUSED | TB_QUIRK_ERASE_IGNORED | TB_QUIRK_LITERAL_DTMF,
  .common.bands = bands,
  .common.quirky_bands = swapped_bands,
  .common.bands_quirk = TB_QUIRK_VFOS_SWAPPED,
  .common.has_tnc = TRUE,
  .common.odd_records = odd_records,
  .common.stored_by_hand = stored_by_hand,

  .verbs = "ID FL MR MW MNA CR CW VR VW PV DM DMN PC AI PS SUB DL PM BC VMC MC BUF FQ UP DW RBN AG "
           "SQ SM BY TX TT RX TNC TC TIME DATE",
  .code = TB_CODE_DCS,
  .has_am = TRUE,
  .memory_offset = TB_OFFSET_GIVEN,
  .call_offset = TB_OFFSET_ABSENT,
  .n_banks = 1,
  .first_slot = 1,
  .n_slots = 200,
  .last_edge = 9,
  .name_length = 8,
  .limits = TB_LIMITS_BY_NUMBER,
  .n_sides = 2,
  .first_vfos = { 2, 7 },
  .powers = "012",
  .max_volume = 0x3f,
  .max_squelch = 0x1f,
  .max_strength = 7,
  .menus = menus,
  .missing_menus = missing_menus,
};
