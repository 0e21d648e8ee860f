/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The tone of a row. */

#include <glib/gi18n.h>

#include "formats/lists/rows/tb-row-private.h"

static void
invert_code (const TbListRow *self)
{
  gint64 code = tb_channel_get (self->channel, TB_FIELD_DCS);
  gint64 twin = tb_dcs_invert (code);

  if (twin == 0)
    {
      tb_collector_note (self->collector, TB_NOTE_LOST,
                         _ ("These radios have no inverted DCS, so the normal code is used"));
      return;
    }
  tb_channel_set (self->channel, TB_FIELD_DCS, twin);
  tb_collector_note (
      self->collector, TB_NOTE_ADAPTED,
      _ ("These radios have no inverted DCS, so %03d becomes %03d, which is the same signal"),
      (int) code, (int) twin);
}

/* The radios decode only what they send, so what is sent wins. */
static void
apply_squelches (const TbListRow *self, TbSquelch sent, TbSquelch heard)
{
  gboolean same =
      heard.kind == TB_SQUELCH_SAME || (heard.kind == sent.kind && heard.value == sent.value);

  if (sent.kind == TB_SQUELCH_BURST)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("A 1750 Hz burst is sent by hand, and is not part of a channel"));
  if (sent.kind == TB_SQUELCH_DCS)
    {
      tb_channel_set (self->channel, TB_FIELD_TONE_MODE, TB_TONE_DCS);
      tb_channel_set (self->channel, TB_FIELD_DCS, sent.value);
    }
  else if (sent.kind == TB_SQUELCH_TONE)
    {
      tb_channel_set (self->channel, TB_FIELD_TONE_MODE, same ? TB_TONE_CTCSS : TB_TONE_ENCODE);
      tb_channel_set (self->channel, same ? TB_FIELD_CTCSS : TB_FIELD_TONE, sent.value);
    }
  if (!same && tb_squelch_is_set (heard))
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios listen only for the tone that they send, so the squelch "
                          "opens on any signal"));
}

static TbSquelch
read_cross_half (const TbListRow *self, const char *word, TbField tone, TbRole code)
{
  gint64 value;

  if (tb_spelling_is (word, "|tone|"))
    return (TbSquelch){ TB_SQUELCH_TONE, tb_channel_get (self->channel, tone) };
  if (!tb_spelling_is (word, "|dtcs|"))
    return (TbSquelch){ TB_SQUELCH_NONE };
  return (TbSquelch){ TB_SQUELCH_DCS, tb_digits_parse (tb_list_row_get (self, code), 999, &value)
                                          ? value
                                          : tb_channel_get (self->channel, TB_FIELD_DCS) };
}

static gboolean
read_cross_mode (const TbListRow *self)
{
  g_auto (GStrv) halves = g_strsplit (tb_list_row_has (self, TB_ROLE_CROSS_MODE)
                                          ? tb_list_row_get (self, TB_ROLE_CROSS_MODE)
                                          : "Tone->Tone",
                                      "->", 2);

  if (g_strv_length (halves) != 2)
    return tb_list_row_reject (self, TB_ROLE_CROSS_MODE, "Tone->Tone");
  apply_squelches (self, read_cross_half (self, halves[0], TB_FIELD_TONE, TB_FIELD_DCS),
                   read_cross_half (self, halves[1], TB_FIELD_CTCSS, TB_ROLE_RECEIVE_DCS));
  return TRUE;
}

static gboolean
parse_as (TbField field, const char *text, TbSquelch *squelch)
{
  TbSquelchKind kind = field == TB_FIELD_DCS ? TB_SQUELCH_DCS : TB_SQUELCH_TONE;
  gboolean is_bare_code;

  *squelch = (TbSquelch){ kind };
  is_bare_code = kind == TB_SQUELCH_DCS && tb_spelling_parse_number (text, &squelch->value)
                 && squelch->value <= 999;
  if (is_bare_code)
    return TRUE;
  return tb_spelling_parse_squelch (text, squelch) && squelch->kind == kind;
}

/* With a column for the mode, every tone has a value, used or not. */
static gboolean
read_tones_by_mode (const TbListRow *self, gboolean *inverted)
{
  gint64 mode;

  if (!tb_spelling_parse_tone_mode (tb_list_row_get (self, TB_FIELD_TONE_MODE), &mode))
    return tb_list_row_reject (self, TB_FIELD_TONE_MODE, "Tone / TSQL / DTCS");
  tb_channel_set (self->channel, TB_FIELD_TONE_MODE, MAX (mode, 0));
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    {
      gboolean used = tb_channel_uses (self->channel, field);
      TbRole role = used && *tb_list_row_get (self, field) == '\0' ? TB_FIELD_TONE : field;
      TbSquelch squelch;
      gboolean valid = parse_as (field, tb_list_row_get (self, role), &squelch);

      *inverted = squelch.inverted;
      if (valid)
        tb_channel_set (self->channel, field, squelch.value);
      else if (used)
        return tb_list_row_reject (self, role,
                                   field == TB_FIELD_DCS ? _ ("a code of three digits")
                                                         : _ ("a tone such as 88.5"));
    }
  if (mode == TB_TONE_FOREIGN)
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios have no tone mode “%s”, so the channel has no tone"),
                       tb_list_row_get (self, TB_FIELD_TONE_MODE));
  return mode != TB_TONE_CROSS || read_cross_mode (self);
}

static void
doubt_missing_tone (const TbListRow *self, const char *text)
{
  tb_collector_note (self->collector, TB_NOTE_DOUBT,
                     _ ("The list does not give its tone (“%s”), so none is sent"), text);
}

/* The cell of @role, unless the yes or no in column @switch_column says that it is not used. */
static const char *
get_switched (const TbListRow *self, TbRole role, guint switch_column)
{
  const char *text = tb_list_row_get (self, role);
  const char *flag;

  if (switch_column == TB_NO_COLUMN || self->list->roles[switch_column] != TB_ROLE_IGNORE)
    return text;
  flag = tb_cells_get (self->list->cells, self->row, switch_column);
  if (*text == '\0' && tb_spelling_is_yes (flag))
    doubt_missing_tone (self, flag);
  return tb_spelling_is_no (flag) ? "" : text;
}

/* A spreadsheet makes 25 of 025. No radio has such a tone. */
static void
recognise_bare_code (const TbListRow *self, const char *text, TbSquelch *squelch)
{
  TbSquelch code = { TB_SQUELCH_DCS };
  gboolean is_number = squelch->kind == TB_SQUELCH_TONE && tb_digits_parse (text, 999, &code.value);

  if (!is_number || !tb_squelch_is_standard (code))
    return;
  *squelch = code;
  tb_collector_note (self->collector, TB_NOTE_DOUBT,
                     _ ("“%s” is no tone, and is taken as a DCS code"), text);
}

static gboolean
admits_ignorance (const TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_FIELD_TONE);
  gboolean says_unknown =
      g_str_is_ascii (text)
      && tb_spelling_is (text, "|?|??|???|unknown|tba|tbd|yes|inconnu|restricted|");

  if (!says_unknown)
    return FALSE;
  doubt_missing_tone (self, text);
  return TRUE;
}

static gboolean
read_tones_by_value (TbListRow *self, gboolean *inverted)
{
  TbFreeText sent;
  TbFreeText heard;
  const char *tone = get_switched (self, TB_FIELD_TONE, self->list->tone_switch);
  const char *code = get_switched (self, TB_FIELD_DCS, self->list->code_switch);
  gint64 number;
  gboolean has_bare_code;

  if (!tb_free_text_read_access (tone, &sent) && !admits_ignorance (self))
    return tb_list_row_reject (self, TB_FIELD_TONE, _ ("a tone such as 88.5"));
  if (!tb_free_text_read_access (tb_list_row_get (self, TB_FIELD_CTCSS), &heard))
    return tb_list_row_reject (self, TB_FIELD_CTCSS, _ ("a tone such as 88.5"));
  recognise_bare_code (self, tone, &sent.sent);
  /* A lone column is all that there is to go by. */
  if (!tb_list_row_has (self, TB_FIELD_TONE) && heard.sent.kind != TB_SQUELCH_SAME)
    sent = heard;
  has_bare_code = sent.sent.kind == TB_SQUELCH_NONE && tb_spelling_parse_number (code, &number)
                  && number > 0 && number <= 999;
  if (has_bare_code)
    sent.sent = (TbSquelch){ TB_SQUELCH_DCS, number };
  else if (sent.sent.kind == TB_SQUELCH_NONE && !tb_spelling_parse_squelch (code, &sent.sent))
    return tb_list_row_reject (self, TB_FIELD_DCS, _ ("a code of three digits"));
  if (sent.sent.kind == TB_SQUELCH_NONE && heard.sent.kind == TB_SQUELCH_NONE)
    {
      sent.sent = self->words.has_burst && !tb_squelch_is_set (self->words.sent)
                      ? (TbSquelch){ TB_SQUELCH_BURST }
                      : self->words.sent;
      sent.heard = self->words.heard;
    }

  self->words.has_colour_code |= sent.has_colour_code;
  self->words.modes |= sent.modes;
  *inverted = sent.sent.inverted;
  apply_squelches (self, sent.sent, heard.sent.kind != TB_SQUELCH_NONE ? heard.sent : sent.heard);
  return TRUE;
}

/* CHIRP gives a letter for sending and one for receiving, and others put T and R before them. */
static void
read_polarity (const TbListRow *self, gboolean inverted)
{
  const char *text = tb_list_row_get (self, TB_ROLE_POLARITY);
  gboolean both = tb_spelling_is (text, "|rr|r|i|bothr|tr-rr|rr-tr|inverted|reverse|");
  gboolean only_sent = tb_spelling_is (text, "|rn|tr-rn|rn-tr|");

  if (inverted || both || only_sent)
    invert_code (self);
  if (only_sent || tb_spelling_is (text, "|nr|tn-rr|rr-tn|"))
    tb_collector_note (
        self->collector, TB_NOTE_LOST,
        _ ("These radios listen for the DCS code that they send, so the squelch may not open"));
  else if (!both && !tb_spelling_is (text, "||nn|n|bothn|tn-rn|rn-tn|normal|"))
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("The DCS polarity “%s” is not understood, and is taken as normal"), text);
}

gboolean
tb_list_row_read_tones (TbListRow *self)
{
  gboolean inverted = FALSE;
  gboolean readable;

  g_return_val_if_fail (self != NULL, FALSE);

  readable = tb_list_row_has (self, TB_FIELD_TONE_MODE) ? read_tones_by_mode (self, &inverted)
                                                        : read_tones_by_value (self, &inverted);
  if (readable && tb_channel_uses (self->channel, TB_FIELD_DCS))
    read_polarity (self, inverted);
  return readable;
}
