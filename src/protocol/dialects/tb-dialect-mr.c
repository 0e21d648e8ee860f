/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The grammar of the older radios. A memory has three parts, each with a command to read it and
 * one to write it:
 *
 *   MR 0,0,001,00145625000,3,2,0,1,0,0,19,0010,09,000600000,0,0    its body
 *   MR 0,1,001,00145025000,3                                       its split, or N
 *   MNA 0,001,Summit                                               its name
 */

#include "protocol/dialects/tb-dialect.h"

#include <string.h>

/* Tones count from 1, and there is no tone 2. */
static gint64
encode_tone (gint64 position)
{
  return position <= 0 ? position + 1 : position + 2;
}

static gint64
decode_tone (gint64 number)
{
  if (number == 1)
    return 0;
  return number >= 3 ? number - 2 : -1;
}

static gint64
encode_dcs (gint64 position)
{
  return (position + 1) * 10;
}

static gint64
decode_dcs (gint64 number)
{
  return number % 10 == 0 ? number / 10 - 1 : -1;
}

static TbCommand *
make_command (TbPlace place, TbPart part, gboolean write, const char *value)
{
  const TbBankSpec *bank = place.bank;
  g_autofree char *label = bank->addresses != NULL ? g_strdup (bank->addresses[place.slot])
                                                   : tb_bank_spec_dup_label (bank, place.slot);
  g_autofree char *address = NULL;

  if (bank->kind == TB_BANK_VFO)
    return tb_command_new (write ? "VW" : "VR", label, value);
  if (bank->kind == TB_BANK_CALL)
    {
      address = g_strdup_printf ("%u,%d", place.slot, part == TB_PART_SPLIT);
      return tb_command_new (write ? "CW" : "CR", address, value);
    }
  if (part == TB_PART_NAME)
    {
      address = g_strdup_printf ("%d,%s", MAX (bank->side, 0), label);
      return tb_command_new ("MNA", address, value);
    }
  address = g_strdup_printf ("%d,%d,%s", MAX (bank->side, 0), part == TB_PART_SPLIT, label);
  return tb_command_new (write ? "MW" : "MR", address, value);
}

static TbCommand *
new_record_command (TbPlace place, TbPart part, const char *value)
{
  return make_command (place, part, value != NULL, value);
}

/* A write with no record. */
static TbCommand *
new_erase_command (TbPlace place, gboolean other_way)
{
  return make_command (place, TB_PART_BODY, TRUE, NULL);
}

static guint
count_address_fields (const char *line)
{
  gboolean is_heard_station =
      g_str_has_prefix (line, "LIST 0") && strcspn (line, ",") == strlen ("LIST 01");

  if (g_str_has_prefix (line, "MNA "))
    return 2;
  return is_heard_station ? 1 : 0;
}

static const TbFinding findings[] = {
  /* clang-format off */
  { "^> MNA \\d,\\w+\n< N$",              "an unnamed channel's MNA is refused" },
  { "^< MNA \\d,\\w+,$",                  "an unnamed channel's MNA gives an empty name" },
  { "^< CR \\d,0,\\d{11}(,\\d*){10}$",    "a call record has 13 fields" },
  { "^< CR \\d,0,\\d{11}(,\\d*){11}$",    "a call record has 14 fields" },
  { "^< DM \\d\\d,.*[EF]",                "DTMF * and # are E and F" },
  { "^< DM \\d\\d,.*[*#]",                "DTMF * and # are literal" },
  { "^> MR \\d,0,(141|20[01])\n< N$",     "a slot past the last is answered N" },
  { "^> MR \\d,0,\\d+\n< [?E]$",          "a slot past the last is answered by an error" },
  { "^< MR 0,0,\\w+,.*,\\d{4},\\d\\d,,",  "a split memory leaves its offset empty" },
  { NULL },
  /* clang-format on */
};

const TbDialect tb_dialect_mr = {
  .markers = { "ID", "FL" },
  .frequency_digits = 11,
  .offset_digits = 9,
  .dcs_digits = 4,
  .encode_tone = encode_tone,
  .decode_tone = decode_tone,
  .encode_dcs = encode_dcs,
  .decode_dcs = decode_dcs,
  .new_record_command = new_record_command,
  .new_erase_command = new_erase_command,
  .limit_digits = 5,
  .controls = {
    [TB_CONTROL_TUNING] = "BUF",
    [TB_CONTROL_MEMORY] = "MC",
    [TB_CONTROL_SOURCE] = "VMC",
    [TB_CONTROL_POWER] = "PC",
    [TB_CONTROL_VOLUME] = "AG",
    [TB_CONTROL_SQUELCH] = "SQ",
    [TB_CONTROL_BUSY] = "BY",
    [TB_CONTROL_STRENGTH] = "SM",
    [TB_CONTROL_SIDES] = "BC",
    [TB_CONTROL_BAND] = "RBN",
    [TB_CONTROL_DUAL_BAND] = "DL",
    [TB_CONTROL_REPORTS] = "AI",
    [TB_CONTROL_SWITCHED_ON] = "PS",
  },
  .sources = { (const gint64[]){ TB_SOURCE_VFO, -1, TB_SOURCE_MEMORY, TB_SOURCE_CALL }, 4 },
  .dual_band = 1,
  .questions = (const char *const[]){ "ID", "AI", "PS", "BC", "RBN", "TNC", "TYD", "DL", "PM",
                                      "LIST 01", "LIST 02", "LIST 03", NULL },
  .side_questions = (const char *const[]){ "VMC", "MC", "BUF", "AG", "SQ", "SM", "BY", NULL },
  .public_verbs =
      (const char *const[]){ "ID",  "FL",  "AI", "PS", "BC", "VMC", "MC",  "AG", "SQ", "SM", "BY",
                             "RBN", "TNC", "MR", "CR", "VR", "BUF", "TYD", "PM", "DL", NULL },
  .count_address_fields = count_address_fields,
  .findings = findings,
  .unsettled = "how the radio erases, or what MW clears",
};
