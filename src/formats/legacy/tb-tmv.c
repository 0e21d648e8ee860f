/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The four layouts of VA7HU's TMV7A: commas, and never quotes. */

#include "formats/legacy/tb-legacy-private.h"
#include "formats/tb-format.h"

#include <glib/gi18n.h>

/* TMV7A reads layout 1.0.0 by position, so every one of its rows must be there. */
#define MEMORY_ROWS 99
#define DTMF_ROWS 10
#define EMPTY_ROW ",,,,,,,,,,,,,,"

static const char *const shifts[] = { "s", "+", "-", NULL };
static const char *const flags[] = { "OFF", "ON", NULL };
static const char *const flags_1[] = { "Off", "On", NULL };
static const char *const powers[] = { "H", "M", "L", NULL };

/* clang-format off */
#define TUNING(frequency, shift_words)              \
  { frequency, TB_FIELD_FREQUENCY },                \
  { TB_CELL_STEP_CODE, TB_FIELD_STEP },             \
  { TB_CELL_WORD, TB_FIELD_SHIFT, 0, shift_words }, \
  TB_SIGNALLING_CELLS (flags),                      \
  { frequency, TB_FIELD_OFFSET },                   \
  { TB_CELL_WORD, TB_FIELD_SCAN, 0, flags }
#define ENDING(name_length, comment_length)         \
  { TB_CELL_WORD, TB_FIELD_POWER, 0, powers },      \
  { TB_CELL_TEXT, TB_FIELD_NAME, name_length },     \
  { TB_CELL_REST, TB_FIELD_COMMENT, comment_length }, { 0 }

static const TbCell layout_1[] = {
  { TB_CELL_BAND, TB_FIELD_FREQUENCY },
  { TB_CELL_MEGAHERTZ, TB_FIELD_FREQUENCY },
  { TB_CELL_KILOHERTZ, TB_FIELD_STEP },
  { TB_CELL_WORD, TB_FIELD_SHIFT, 0, TB_WORDS ("S", "P", "M") },
  { TB_CELL_WORD, TB_FIELD_REVERSE, 0, flags_1 },
  { TB_CELL_WORD, TB_FIELD_TONE_MODE, 0, TB_WORDS ("N", "T", "C") },
  { TB_CELL_TONE_IN_USE },
  { TB_CELL_WORD, TB_FIELD_DTSS, 0, flags_1 },
  { TB_CELL_DIGITS, TB_FIELD_DTSS_CODE },
  { TB_CELL_MEGAHERTZ, TB_FIELD_OFFSET },
  { TB_CELL_WORD, TB_FIELD_SCAN, 0, flags_1 },
  ENDING (0, 1000),
};

static const TbCell layout_2011[] = { TUNING (TB_CELL_MEGAHERTZ, shifts), ENDING (15, 32) };
static const TbCell layout_17[] = {
  { TB_CELL_BAND }, TUNING (TB_CELL_HERTZ, TB_WORDS ("0", "1", "2", "3")), ENDING (0, 0),
};

static const TbCell layout_19[] = {
  TUNING (TB_CELL_MEGAHERTZ, shifts),
  { TB_CELL_WORD, TB_FIELD_LOCKOUT, 0, flags },
  { TB_CELL_MEGAHERTZ, TB_FIELD_SPLIT },
  { TB_CELL_STEP_CODE, TB_FIELD_SPLIT_STEP },
  ENDING (0, 0),
};

/* clang-format on */

/* Commas in a comment add cells, so a layout is told by what its cells hold. */
static const TbCell *
get_layout (TbBankKind kind, const TbCells *sheet, guint row)
{
  const char *second = tb_cells_get (sheet, row, 1);
  const char *power_or_lockout = tb_cells_get (sheet, row, 13);

  if (!g_ascii_isdigit (*second))
    return layout_1;
  if (strlen (second) == 1)
    return layout_17;
  return g_ascii_toupper (*power_or_lockout) == 'O' ? layout_19 : layout_2011;
}

const TbDialect tb_dialect_tmv_1 = { get_layout, "[DTMF MEMORY]", .guards_text = TRUE,
                                     .first_dtmf = 1 };
const TbDialect tb_dialect_tmv_drafts = { get_layout, "[DTMF]" };
const TbDialect tb_dialect_tmv_2011 = { get_layout, "FAVOURITES", .guards_text = TRUE };

static void
add_bank (TbWriter *writer, const char *title, TbBankKind kind, guint nth)
{
  const TbBankSpec *bank = tb_radio_model_get_bank (&tb_radio_model_tm_v7, kind, nth);

  g_string_append_printf (writer->text, "%s\r\n", title);
  for (guint slot = 0; slot < MIN (bank->slots, MEMORY_ROWS); slot++)
    {
      TbChannel *channel = tb_codeplug_get_channel (writer->codeplug, TB_SLOT (bank, slot));
      g_autofree char *key = g_strdup_printf ("%u", slot + 1);

      if (channel != NULL)
        tb_writer_add_row (writer, key, layout_1, channel);
      else
        g_string_append_printf (writer->text, "%s" EMPTY_ROW "\r\n", key);
    }
}

static GBytes *
write_1 (TbCodeplug *codeplug, gboolean raw_text)
{
  TbWriter writer = { g_string_new ("[TMVFile Ver. 1.0.0]\r\n"), codeplug, ',',
                      .guarded = !raw_text };

  add_bank (&writer, "[VHF MEMORY]", TB_BANK_MEMORY, 0);
  add_bank (&writer, "[UHF MEMORY]", TB_BANK_MEMORY, 1);
  add_bank (&writer, "[FAV MEMORY]", TB_BANK_FAVOURITES, 0);
  g_string_append (writer.text, "[DTMF MEMORY]\r\n");
  for (guint i = 0; i < DTMF_ROWS; i++)
    {
      g_autofree char *code = tb_writer_dup_dtmf (&writer, i);

      g_string_append_printf (writer.text, "%u,%s\r\n", i + 1, code);
    }
  return tb_writer_finish (&writer);
}

static GBytes *
write_2011 (TbCodeplug *codeplug, gboolean raw_text)
{
  TbWriter writer = { g_string_new (NULL), codeplug, ',', .guarded = !raw_text };

  tb_writer_add_comment (&writer, "Comment");
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_writer_add_memories (&writer, side, layout_2011, 3, FALSE);
  g_string_append (writer.text, "FAVOURITES\r\n");
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (at.bank->kind == TB_BANK_FAVOURITES)
      {
        g_autofree char *key = g_strdup_printf ("%03u", at.slot + 1);

        tb_writer_add_row (&writer, key, layout_2011, tb_codeplug_get_channel (codeplug, at));
      }
  return tb_writer_finish (&writer);
}

const TbFormat tb_format_tmv = { "tmv",       "TMV7A 1.0.0", ".tmv", &tb_radio_model_tm_v7,
                                 TB_FIT_NONE, write_1 };
const TbFormat tb_format_tmv_2011 = { "tmv-2011",  N_ ("TMV7A, layout of 2011"),
                                      ".tmv",      &tb_radio_model_tm_v7,
                                      TB_FIT_NONE, write_2011 };
