/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The grammar of the newer radios. One command reads a record, and with the record after it, writes
 * it. A memory's split is in its body:
 *
 *   ME 012,0145625000,4,2,0,1,0,0,18,08,000,00600000,1,0000000000,0,0    its body
 *   MN 012,SUMMIT                                                        its name
 *
 * These radios report nothing unasked. They also have a binary mode, which reaches more, but resets
 * the radio if it is interrupted. It is never used. */

#include "protocol/dialects/tb-dialect.h"

/* Tones and DCS codes count from 0. */
static gint64
keep_number (gint64 number)
{
  return number;
}

static TbCommand *
new_record_command (TbPlace place, TbPart part, const char *value)
{
  gboolean is_memory = place.bank->kind == TB_BANK_MEMORY;
  g_autofree char *address = g_strdup_printf ("%0*u", is_memory ? 3 : 1, place.slot);

  if (is_memory)
    return tb_command_new (part == TB_PART_NAME ? "MN" : "ME", address, value);
  return tb_command_new (place.bank->kind == TB_BANK_CALL ? "CC" : "FO", address, value);
}

static TbCommand *
new_erase_command (TbPlace place, gboolean other_way)
{
  return new_record_command (place, TB_PART_BODY, other_way ? "C" : "");
}

static guint
count_address_fields (const char *line)
{
  return g_str_has_prefix (line, "MN ") ? 1 : 0;
}

static const TbFinding findings[] = {
  /* clang-format off */
  { "^> MN \\d+\n< N$",               "an unnamed channel's MN is refused" },
  { "^< MN \\d+,$",                   "an unnamed channel's MN gives an empty name" },
  { "^< FO \\d(,\\w+){12}$",          "FO has 13 fields" },
  { "^< FO \\d(,\\w+){15}$",          "FO has 16 fields" },
  { "^< MU \\w+(,\\w+){41}$",         "MU has 42 fields" },
  { "^< DM \\d,.* $",                 "DTMF codes are padded with spaces" },
  { "^< DM \\d,.*[EF]",               "DTMF * and # are E and F" },
  { "^< DM \\d,.*[*#]",               "DTMF * and # are literal" },
  { "^> AE\n< [?EN]$",                 "no serial number is told" },
  { NULL },
  /* clang-format on */
};

const TbDialect tb_dialect_me = {
  .markers = { "ID", "TY" },
  .frequency_digits = 10,
  .offset_digits = 8,
  .dcs_digits = 3,
  .encode_tone = keep_number,
  .decode_tone = keep_number,
  .encode_dcs = keep_number,
  .decode_dcs = keep_number,
  .new_record_command = new_record_command,
  .new_erase_command = new_erase_command,
  .limit_digits = 4,
  .dtmf_width = 16,
  .controls = {
    [TB_CONTROL_TUNING] = "FO",
    [TB_CONTROL_MEMORY] = "MR",
    [TB_CONTROL_SOURCE] = "VM",
    [TB_CONTROL_POWER] = "PC",
    [TB_CONTROL_SQUELCH] = "SQ",
    [TB_CONTROL_REVERSE] = "AS",
    [TB_CONTROL_BUSY] = "BY",
    [TB_CONTROL_SIDES] = "BC",
    [TB_CONTROL_DUAL_BAND] = "DL",
  },
  .sources = { (const gint64[]){ TB_SOURCE_VFO, TB_SOURCE_MEMORY, TB_SOURCE_CALL, TB_SOURCE_WEATHER }, 4 },
  .dual_band = 0,
  .may_omit_side = { [TB_CONTROL_SQUELCH] = TRUE, [TB_CONTROL_MEMORY] = TRUE },
  .may_ignore_writes = TRUE,
  .writes_vfo_in_vfo_mode = TRUE,
  .source_takes_control = TRUE,
  .tuning_may_be_vfo = TRUE,
  .questions = (const char *const[]){ "ID", "TY", "FV 0", "FV 1", "BC", "DL", "LK", "CD", NULL },
  .side_questions = (const char *const[]){ "VM", "MR", "SQ", "SS", "AS", "BY", NULL },
  .public_verbs = (const char *const[]){ "ID", "TY", "FV", "BC", "DL", "LK", "CD", "VM", "MR", "SQ", "SS", "AS", "BY", "ME", "CC", "FO", NULL },
  .count_address_fields = count_address_fields,
  .findings = findings,
  .unsettled = "how the radio erases, or which writes it ignores",
};
