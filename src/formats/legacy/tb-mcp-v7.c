/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Kenwood's MCP-V7: tabs between the radio's own codes. */

#include "formats/legacy/tb-legacy-private.h"
#include "formats/tb-format.h"

static const char *const digits[] = { "0", "1", "2", "3", NULL };
static const char *const flags[] = { "0", "1", NULL };
static const char *const powers[] = { "0", "1", "2", NULL };

/* clang-format off */
#define TUNING                                        \
  { TB_CELL_HERTZ, TB_FIELD_FREQUENCY, 11 },          \
  { TB_CELL_STEP_CODE, TB_FIELD_STEP },               \
  { TB_CELL_WORD, TB_FIELD_SHIFT, 0, digits },        \
  TB_SIGNALLING_CELLS (flags)
#define BLANK   { TB_CELL_BLANK }
#define OFFSET  { TB_CELL_HERTZ, TB_FIELD_OFFSET, 9 }
#define LOCKOUT { TB_CELL_WORD, TB_FIELD_LOCKOUT, 0, flags }
#define SPLIT   { TB_CELL_HERTZ, TB_FIELD_SPLIT, 11 }, { TB_CELL_STEP_CODE, TB_FIELD_SPLIT_STEP }
#define POWER   { TB_CELL_WORD, TB_FIELD_POWER, 0, powers }
#define NAME    { TB_CELL_TEXT, TB_FIELD_NAME, 7 }

static const TbCell memory[]       = { TUNING, BLANK, LOCKOUT, BLANK, SPLIT, BLANK, NAME, { 0 } };
static const TbCell short_memory[] = { TUNING, BLANK, LOCKOUT, BLANK, SPLIT, NAME, { 0 } };
static const TbCell call[]         = { TUNING, BLANK, BLANK, BLANK, SPLIT, BLANK, BLANK, { 0 } };
static const TbCell vfo[]          = { TUNING, OFFSET, BLANK, BLANK, BLANK, BLANK, POWER, BLANK, { 0 } };
/* clang-format on */

static const TbCell *
get_layout (TbBankKind kind, const TbCells *sheet, guint row)
{
  if (kind == TB_BANK_CALL || kind == TB_BANK_VFO)
    return kind == TB_BANK_CALL ? call : vfo;
  return *tb_cells_get (sheet, row, 17) == '\0' ? short_memory : memory;
}

const TbDialect tb_dialect_mcp_v7 = { get_layout, "Ch Ratio", .whole_radio = TRUE,
                                      .lists_edges = TRUE };

static GBytes *
write_file (TbCodeplug *codeplug, gboolean raw_text)
{
  TbWriter writer = { g_string_new (NULL), codeplug, '\t' };
  const TbRatio *ratio = tb_codeplug_guess_ratio (codeplug);

  tb_writer_add_comment (&writer, "COMMENT");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_writer_add_memories (&writer, side, memory, 3, TRUE);
  g_string_append (writer.text, "CALL\r\n");
  tb_writer_add_side (&writer, TB_BANK_CALL, 0, "0", call);
  tb_writer_add_side (&writer, TB_BANK_CALL, 1, "1", call);
  g_string_append (writer.text, "VFO\r\n");
  tb_writer_add_side (&writer, TB_BANK_VFO, 0, "2", vfo);
  tb_writer_add_side (&writer, TB_BANK_VFO, 1, "6", vfo);
  tb_writer_add_dtmf (&writer, 2);
  g_string_append_printf (writer.text, "Ch Ratio\r\nVHF:%u UHF:%u\r\n", ratio->slots[0],
                          ratio->slots[1]);
  return tb_writer_finish (&writer);
}

const TbFormat tb_format_mcp_v7 = { "mcp-v7",      "Kenwood MCP-V7", ".v7", &tb_radio_model_tm_v7,
                                    TB_FIT_TUNING, write_file };
