/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/legacy/tb-legacy.h"

#include "formats/legacy/tb-legacy-private.h"
#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

/* The groups catch what a spreadsheet adds to a title: quotes, and separators after it. */
#define TITLE_PATTERN                                                                              \
  "^[ \\x{a0}]*(\"?) *(?:MEMORY [VU]HF|\\[[VU]HF MEMORY\\]|\\[TMVFile[^]\n]*\\])[ "                \
  "\"\\x{a0}]*([,;\t|]?)[,;\t|\" \\x{a0}]*$"

typedef enum
{
  SECTION_NONE,
  SECTION_COMMENT,
  SECTION_CHANNELS,
  SECTION_DTMF,
  SECTION_RATIO,
} SectionKind;
typedef struct
{
  const char *title;
  SectionKind kind;
  TbBankKind bank;
  guint nth;
} Section;

static const Section sections[] = {
  { "", SECTION_NONE },
  { "COMMENT", SECTION_COMMENT },
  { "MEMORY VHF", SECTION_CHANNELS, TB_BANK_MEMORY, 0 },
  { "MEMORY UHF", SECTION_CHANNELS, TB_BANK_MEMORY, 1 },
  { "[VHF MEMORY]", SECTION_CHANNELS, TB_BANK_MEMORY, 0 },
  { "[UHF MEMORY]", SECTION_CHANNELS, TB_BANK_MEMORY, 1 },
  { "CALL", SECTION_CHANNELS, TB_BANK_CALL },
  { "VFO", SECTION_CHANNELS, TB_BANK_VFO },
  { "FAVOURITES", SECTION_CHANNELS, TB_BANK_FAVOURITES },
  { "[FAVOURITES]", SECTION_CHANNELS, TB_BANK_FAVOURITES },
  { "[FAV MEMORY]", SECTION_CHANNELS, TB_BANK_FAVOURITES },
  { "DTMF", SECTION_DTMF },
  { "[DTMF]", SECTION_DTMF },
  { "[DTMF MEMORY]", SECTION_DTMF },
  { "Ch Ratio", SECTION_RATIO },
};

typedef struct
{
  const TbCells *sheet;
  const TbDialect *dialect;
  TbCollector *collector;
  TbCodeplug *codeplug;
  const Section *section;
  guint row;
} Reader;

static gboolean
match_title (const char *text, GMatchInfo **match)
{
  g_autoptr (GRegex) regex =
      g_regex_new (TITLE_PATTERN, G_REGEX_MULTILINE | G_REGEX_CASELESS, 0, NULL);

  return g_regex_match (regex, text, 0, match);
}

gboolean
tb_legacy_recognise (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return match_title (text, NULL);
}

static gboolean
is_title (const TbCells *sheet, guint row, const char *title)
{
  return g_ascii_strcasecmp (tb_cells_get (sheet, row, 0), title) == 0
         && tb_cells_count_filled (sheet, row) == 1;
}

static const Section *
find_section (const TbCells *sheet, guint row)
{
  for (gsize i = 1; i < G_N_ELEMENTS (sections); i++)
    if (is_title (sheet, row, sections[i].title))
      return &sections[i];
  return NULL;
}

static gboolean
has_title (const TbCells *sheet, const char *title)
{
  for (guint row = 0; row < tb_cells_count_rows (sheet); row++)
    if (g_ascii_strncasecmp (tb_cells_get (sheet, row, 0), title, strlen (title)) == 0)
      return TRUE;
  return FALSE;
}

/* Three programs share their titles, and a spreadsheet may have changed the separator. */
static const TbDialect *
find_dialect (const TbCells *sheet, char separator)
{
  guint in_megahertz = 0;
  guint numbered_shifts = 0;
  guint signed_shifts = 0;
  gboolean has_only_its_titles;

  if (has_title (sheet, "[TMVFile") || has_title (sheet, "[FAV MEMORY]"))
    return &tb_dialect_tmv_1;
  if (has_title (sheet, "[VHF MEMORY]") || has_title (sheet, "[UHF MEMORY]"))
    return &tb_dialect_tmv_drafts;

  for (guint row = 0; row < tb_cells_count_rows (sheet); row++)
    {
      gint64 size;
      gboolean is_channel = tb_cells_count_filled (sheet, row) >= 6
                            && tb_decimal_parse (tb_cells_get (sheet, row, 1), 0, &size);

      if (!is_channel)
        continue;
      if (size < TB_MHZ)
        in_megahertz++;
      else if (g_ascii_isdigit (*tb_cells_get (sheet, row, 3)))
        numbered_shifts++;
      else
        signed_shifts++;
    }
  has_only_its_titles = numbered_shifts + signed_shifts == 0 && !has_title (sheet, "Ch Ratio")
                        && has_title (sheet, "FAVOURITES");
  if (in_megahertz > numbered_shifts + signed_shifts || has_only_its_titles)
    return &tb_dialect_tmv_2011;
  if (numbered_shifts == signed_shifts)
    return separator == '\t' ? &tb_dialect_mcp_v7 : &tb_dialect_rcv7;
  return numbered_shifts > signed_shifts ? &tb_dialect_mcp_v7 : &tb_dialect_rcv7;
}

static const char *
get_cell (const Reader *self, guint column)
{
  return tb_cells_get (self->sheet, self->row, column);
}

static const char *
name_side (const char *key)
{
  if (g_str_equal (key, "0") || g_str_equal (key, "2"))
    return "VHF";
  return g_str_equal (key, "1") || g_str_equal (key, "6") ? "UHF" : key;
}

static gboolean
gives_power (const Reader *self, const TbCell *layout, guint i)
{
  return layout[i].field == TB_FIELD_POWER && *get_cell (self, i + 1) != '\0';
}

/* A VFO's row gives the power of its whole side. */
static void
take_power (const Reader *self, const TbBankSpec *bank, const char *key, const TbCell *layout,
            TbChannel *channel)
{
  g_autofree char *power = tb_channel_format (channel, TB_FIELD_POWER, TB_STYLE_FILE);
  guint side;

  for (guint i = 0; layout[i].coding != TB_CELL_END; i++)
    if (gives_power (self, layout, i) && tb_bank_spec_parse_label (bank, key, &side))
      tb_codeplug_store (self->codeplug, side == 0 ? "power-0" : "power-1", power);
}

static gboolean
has_foreign_field (const TbRadioModel *model, const TbBankSpec *bank, TbChannel *channel,
                   TbField field)
{
  return !(tb_radio_model_get_fields (model, bank) & TB_BIT (field))
         && !tb_channel_is_default (channel, field);
}

static void
read_channel (const Reader *self)
{
  const TbRadioModel *model = &tb_radio_model_tm_v7;
  const TbBankSpec *bank = tb_radio_model_get_bank (model, self->section->bank, self->section->nth);
  const TbBankSpec *edges = tb_radio_model_get_bank (model, TB_BANK_EDGES, self->section->nth);
  const TbCell *layout = self->dialect->get_layout (bank->kind, self->sheet, self->row);
  const char *key = get_cell (self, 0);
  g_autoptr (TbChannel) channel = NULL;
  guint slot;
  gboolean is_empty_slot = tb_cells_count_filled (self->sheet, self->row) == 1
                           && tb_digits_parse (key, TB_MAX_SLOT_NUMBER, &(gint64){ 0 });

  if (is_empty_slot)
    return;
  channel =
      tb_cells_read (layout, self->sheet, self->row, self->dialect->guards_text, self->collector);
  if (bank->kind == TB_BANK_MEMORY && tb_bank_spec_parse_label (edges, key, &slot))
    bank = edges;
  /* A write erases nothing in the other banks. */
  if (channel == NULL && self->section->bank == TB_BANK_MEMORY)
    tb_collector_spare (self->collector, bank, key);
  if (channel == NULL)
    return;

  if (bank->kind == TB_BANK_CALL || bank->kind == TB_BANK_VFO)
    key = name_side (key);
  if (bank->kind == TB_BANK_VFO)
    take_power (self, bank, key, layout, channel);
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (has_foreign_field (model, bank, channel, field))
      {
        if (bank->kind != TB_BANK_VFO || field != TB_FIELD_POWER)
          tb_collector_note (self->collector, TB_NOTE_LOST, _ ("The radio keeps no “%s” here"),
                             tb_field_get_label (field));
        tb_channel_assign (channel, NULL, TB_BIT (field));
      }
  tb_collector_add (self->collector, bank, *key != '\0' ? key : "?", channel);
}

static gboolean
read_dtmf (const Reader *self, GError **error)
{
  g_autofree char *comment = tb_cells_join (self->sheet, self->row, 2);
  const TbSetting *setting = NULL;
  g_autofree char *code = NULL;
  const char *old;
  gint64 number;

  if (tb_digits_parse (get_cell (self, 0), 100, &number))
    setting = tb_radio_model_find_setting (&tb_radio_model_tm_v7, "dtmf-%d",
                                           (int) number - (int) self->dialect->first_dtmf);
  old = setting != NULL ? tb_codeplug_get_value (self->codeplug, setting) : NULL;
  if (setting == NULL || (old != NULL && *old != '\0'))
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"), _ ("DTMF memory"),
                    get_cell (self, 0), _ ("a number that no earlier row has"));
  code = tb_setting_parse (setting, get_cell (self, 1), NULL);
  /* A code that a radio cannot take is kept, and shows as a problem. */
  if (*get_cell (self, 1) != '\0')
    tb_codeplug_set_value (self->codeplug, setting, code != NULL ? code : get_cell (self, 1));
  if (comment[strspn (comment, ", ")] != '\0')
    tb_codeplug_set_value (
        self->codeplug,
        tb_radio_model_find_setting (&tb_radio_model_tm_v7, "dtmf-comment-%s", setting->number),
        comment);
  return TRUE;
}

/* "VHF:90 UHF:90", or only the first number. */
static gboolean
read_ratio (const Reader *self, GError **error)
{

  g_autofree char *text = tb_cells_join (self->sheet, self->row, 0);
  char *end;
  guint64 vhf = g_ascii_strtoull (text + strcspn (text, "0123456789"), &end, 10);
  guint64 uhf = g_ascii_strtoull (end + strcspn (end, "0123456789"), NULL, 10);

  for (const TbRatio *ratio = tb_radio_model_get_ratios (&tb_radio_model_tm_v7);
       ratio->name != NULL; ratio++)
    if (vhf == ratio->slots[0] && (uhf == 0 || uhf == ratio->slots[1]))
      {
        tb_codeplug_set_ratio (self->codeplug, ratio);
        return TRUE;
      }
  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"), _ ("Channel ratio"),
                  text, "VHF:90 UHF:90");
}

static void
read_comment (const Reader *self)
{
  g_autofree char *line = tb_cells_join (self->sheet, self->row, 0);
  const char *earlier = tb_codeplug_lookup (self->codeplug, "comment");
  g_autofree char *plain =
      self->dialect->has_quotes ? g_strdup (tb_text_unguard (line)) : tb_cells_unguard_parts (line);
  const char *text = self->dialect->guards_text ? plain : line;
  g_autofree char *comment =
      earlier != NULL ? g_strjoin (" ", earlier, text, NULL) : g_strdup (text);

  tb_codeplug_store (self->codeplug, "comment", comment);
}

static gboolean
looks_like_channel (const Reader *self)
{
  return tb_cells_count_filled (self->sheet, self->row) >= 6
         && g_ascii_isdigit (*get_cell (self, 0));
}

static void
read_row (const Reader *self)
{
  g_autoptr (GError) error = NULL;

  tb_collector_start_row (self->collector, tb_cells_get_line (self->sheet, self->row));
  switch (self->section->kind)
    {
    case SECTION_COMMENT:
      read_comment (self);
      break;
    case SECTION_CHANNELS:
      read_channel (self);
      break;
    case SECTION_DTMF:
      read_dtmf (self, &error);
      break;
    case SECTION_RATIO:
      read_ratio (self, &error);
      break;
    default:
      if (looks_like_channel (self))
        tb_collector_leave_out (self->collector, _ ("It comes before any section’s title"));
    }
  if (error != NULL)
    tb_collector_leave_out (self->collector, error->message);
}

static void
enter_section (Reader *self, const Section *section)
{
  gboolean carries_edges;

  self->section = section;
  for (guint i = 0; section->kind == SECTION_DTMF && self->dialect->whole_radio && i < 10; i++)
    {
      const TbSetting *setting = tb_radio_model_find_setting (&tb_radio_model_tm_v7, "dtmf-%u", i);

      if (tb_codeplug_get_value (self->codeplug, setting) == NULL)
        tb_codeplug_set_value (self->codeplug, setting, "");
    }
  carries_edges = section->kind == SECTION_CHANNELS && section->bank == TB_BANK_MEMORY
                  && self->dialect->lists_edges;
  if (carries_edges)
    tb_bank_set_carried (tb_codeplug_get_bank (
                             self->codeplug, tb_radio_model_get_bank (&tb_radio_model_tm_v7,
                                                                      TB_BANK_EDGES, section->nth)),
                         TRUE);
}

/* The VFOs, which give the offsets, come after the channels that borrow them. */
static void
lend_offsets (TbCodeplug *codeplug)
{
  for (int round = 0; round < 2; round++)
    for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
      {
        TbChannel *held = tb_codeplug_get_channel (codeplug, at);
        g_autoptr (TbChannel) channel = NULL;
        gboolean is_its_turn = (at.bank->kind == TB_BANK_VFO) == (round == 0);

        if (tb_channel_get (held, TB_FIELD_OFFSET) != TB_OFFSET_UNKNOWN || !is_its_turn)
          continue;
        channel = tb_channel_copy (held);
        tb_channel_set (channel, TB_FIELD_OFFSET,
                        round == 0 ? tb_radio_model_tm_v7.bands[at.slot].offset
                                   : tb_codeplug_get_band_offset (
                                       codeplug, tb_channel_get (held, TB_FIELD_FREQUENCY)));
        tb_codeplug_set_channel (codeplug, at, channel);
      }
}

static TbCells *
open_sheet (const char *text, const TbDialect **dialect, GError **error)
{
  g_autoptr (GMatchInfo) match = NULL;
  gboolean found = match_title (text, &match);
  g_autofree char *quote = g_match_info_fetch (match, 1);
  g_autofree char *padding = g_match_info_fetch (match, 2);
  gboolean resaved = found && (*quote != '\0' || *padding != '\0');
  g_autoptr (TbCells) sheet = NULL;
  char separator;
  int start = 0;
  gboolean is_read_right;

  /* The comment is free text, and says nothing about the separator. */
  g_match_info_fetch_pos (match, 0, &start, NULL);
  separator = (char) (found && *padding != '\0' ? *padding
                                                : tb_separated_text_guess_separator (text + start));
  if (strchr (text + start, separator) == NULL)
    separator = ',';
  sheet = tb_separated_text_read (text, separator, TRUE, error);
  if (sheet == NULL)
    return NULL;
  *dialect = find_dialect (sheet, separator);

  /* Only RCV7, or a spreadsheet that saved the file again, uses quotes. */
  is_read_right =
      resaved || (*dialect)->has_quotes || (*dialect != &tb_dialect_mcp_v7 && separator != ',');
  if (is_read_right)
    return g_steal_pointer (&sheet);
  return tb_separated_text_read (text, separator, FALSE, error);
}

static gboolean
may_follow (const Section *section, const Section *current)
{
  return current->kind != SECTION_COMMENT
         || (section->kind == SECTION_CHANNELS && section->bank == TB_BANK_MEMORY);
}

TbCodeplug *
tb_legacy_read (const char *text, TbReport *report, GError **error)
{
  Reader self = { .section = sections };
  g_autoptr (TbCells) sheet = NULL;
  g_autoptr (TbCollector) collector = tb_collector_new (&tb_radio_model_tm_v7, report);
  TbCodeplug *codeplug;

  g_return_val_if_fail (text != NULL, NULL);

  sheet = open_sheet (text, &self.dialect, error);
  if (sheet == NULL)
    return NULL;
  self.sheet = sheet;
  self.collector = collector;
  self.codeplug = tb_collector_get_codeplug (collector);
  for (; self.row < tb_cells_count_rows (sheet); self.row++)
    {
      const Section *section = find_section (sheet, self.row);

      /* A comment may well read "Call". */
      if (section != NULL && may_follow (section, self.section))
        enter_section (&self, section);
      else
        read_row (&self);
    }
  if (!has_title (sheet, self.dialect->last_section))
    tb_report_add (report, TB_NOTE_LOST, TB_NOWHERE, 0,
                   _ ("The file has no “%s” section, so it may have been cut short"),
                   self.dialect->last_section);

  codeplug = tb_collector_finish (collector);
  lend_offsets (codeplug);
  return codeplug;
}
