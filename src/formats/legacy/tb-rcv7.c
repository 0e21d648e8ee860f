/* SPDX-License-Identifier: GPL-3.0-or-later */

/* RCV7: MCP-V7's sections, as Excel saves them. Known from its description only. */

#include "formats/legacy/tb-legacy-private.h"
#include "formats/tb-format.h"

#define HEADINGS                                                                                   \
  "Memory,RX,Step,Shift,Reverse,Tone,CTCSS,DTSS,Tone,DTSS,CTCSS,VFO,Scan,Lockout,,Split,Split,RF," \
  "Name\r\n"                                                                                       \
  "channel,Hz,code,,,,,,code,code,code,offset,,,,Hz,step,power,\r\n"

static const char *const shifts[] = { "", "+", "-", "-7.6", NULL };
static const char *const answers[] = { "No", "Yes", NULL };
static const char *const flags[] = { "0", "1", NULL };
static const char *const powers[] = { "0", "1", "2", NULL };

/* clang-format off */
#define START(words)                               \
  { TB_CELL_HERTZ, TB_FIELD_FREQUENCY },           \
  { TB_CELL_STEP_CODE, TB_FIELD_STEP },            \
  { TB_CELL_WORD, TB_FIELD_SHIFT, 0, shifts },     \
  { TB_CELL_WORD, TB_FIELD_REVERSE, 0, words },    \
  { TB_CELL_MODE_FLAG, TB_FIELD_TONE, 0, words },  \
  { TB_CELL_MODE_FLAG, TB_FIELD_CTCSS, 0, words }
#define CODES                                      \
  { TB_CELL_TONE_CODE, TB_FIELD_TONE },            \
  { TB_CELL_DIGITS, TB_FIELD_DTSS_CODE, 3 },       \
  { TB_CELL_TONE_CODE, TB_FIELD_CTCSS }
#define FLAG(field) { TB_CELL_WORD, field, 0, answers }
#define BLANK       { TB_CELL_BLANK }
#define OFFSET      { TB_CELL_HERTZ, TB_FIELD_OFFSET }
#define POWER       { TB_CELL_WORD, TB_FIELD_POWER, 0, powers }

static const TbCell memory[] = {
  START (answers), FLAG (TB_FIELD_DTSS), CODES, OFFSET, FLAG (TB_FIELD_SCAN),
  FLAG (TB_FIELD_LOCKOUT), BLANK, { TB_CELL_HERTZ, TB_FIELD_SPLIT },
  { TB_CELL_STEP_CODE, TB_FIELD_SPLIT_STEP }, POWER, { TB_CELL_TEXT, TB_FIELD_NAME, 8 }, { 0 },
};

static const TbCell call[]          = { START (flags), CODES, { 0 } };
static const TbCell vfo[]           = { START (flags), CODES, OFFSET, BLANK, POWER, { 0 } };
static const TbCell vfo_with_dtss[] = { START (flags), FLAG (TB_FIELD_DTSS), CODES, OFFSET, BLANK, POWER, { 0 } };
/* clang-format on */

static const TbCell *
get_layout (TbBankKind kind, const TbCells *sheet, guint row)
{
  if (kind == TB_BANK_CALL && *tb_cells_get (sheet, row, 10) == '\0')
    return call;
  if (kind == TB_BANK_VFO && *tb_cells_get (sheet, row, 17) == '\0')
    return *tb_cells_get (sheet, row, 11) == '\0' ? vfo : vfo_with_dtss;
  return memory;
}

const TbDialect tb_dialect_rcv7 = { get_layout, "Ch Ratio", .whole_radio = TRUE,
                                    .guards_text = TRUE, .has_quotes = TRUE };

static GBytes *
write_file (TbCodeplug *codeplug, gboolean raw_text)
{
  TbWriter writer = { g_string_new (HEADINGS), codeplug, ',', .quoted = TRUE,
                      .guarded = !raw_text };

  tb_writer_add_comment (&writer, "Comment");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_writer_add_memories (&writer, side, memory, 1, TRUE);
  g_string_append (writer.text, "CALL\r\n");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_writer_add_side (&writer, TB_BANK_CALL, side, flags[side], call);
  g_string_append (writer.text, "VFO\r\n");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_writer_add_side (&writer, TB_BANK_VFO, side, flags[side], vfo);
  tb_writer_add_dtmf (&writer, 1);
  g_string_append_printf (writer.text, "Ch Ratio\r\n%u\r\n",
                          tb_codeplug_guess_ratio (codeplug)->slots[0]);
  return tb_writer_finish (&writer);
}

const TbFormat tb_format_rcv7 = { "rcv7",        "RCV7",    ".csv", &tb_radio_model_tm_v7,
                                  TB_FIT_TUNING, write_file };
