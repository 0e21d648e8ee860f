/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One row of a list, as the nearest channel that these radios have. */

#include "formats/lists/tb-list-private.h"

#include "formats/lists/tb-spelling.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

#define DIGITAL_MODES                                                                              \
  "|dv|dn|dd|vw|d|dmr|dig|digital|p25|p-25|d-star|dstar|c4fm|fusion|ysf|nxdn|m17|tetra|"
#define FOREIGN_MODES "|usb|lsb|ssb|cw|cwr|ncw|ncwr|wfm|rtty|rttyr|fsk|fskr|pkt|atv|"

typedef struct
{
  const TbList *list;
  guint row;
  TbCollector *collector;
  TbChannel *channel;
  TbDuplex duplex;
} Row;

static gboolean
has (const Row *self, TbRole role)
{
  return tb_list_find (self->list, role) < TB_MAX_COLUMNS;
}

static const char *
get (const Row *self, TbRole role)
{
  guint column = tb_list_find (self->list, role);

  return column < TB_MAX_COLUMNS ? tb_cells_get (self->list->sheet, self->row, column) : "";
}

static gboolean
leave_out (const Row *self, TbRole role, const char *expected)
{
  g_autofree char *reason = g_strdup_printf (_ ("%s: found “%s”, expected %s"),
                                             tb_role_get_label (role), get (self, role), expected);

  tb_collector_leave_out (self->collector, reason);
  return FALSE;
}

/* An empty cell leaves the default. */
static gboolean
read_field (const Row *self, TbField field)
{
  g_autoptr (GError) error = NULL;

  return *get (self, field) == '\0'
         || tb_channel_parse (self->channel, field, get (self, field), &error)
         || tb_collector_reject (self->collector, self->channel, field, error);
}

static gboolean
read_mode (const Row *self)
{
  const char *mode = get (self, TB_ROLE_MODE);
  g_autofree char *reason = NULL;

  if (tb_spelling_is (mode, DIGITAL_MODES) || tb_spelling_is (mode, FOREIGN_MODES))
    {
      g_autofree char *what = g_strjoin (" ", get (self, TB_FIELD_FREQUENCY),
                                         tb_text_unguard (get (self, TB_FIELD_NAME)), NULL);

      reason = g_strdup_printf (_ ("%s uses mode %s, which these radios do not have"),
                                g_strchomp (what), mode);
      tb_collector_leave_out (self->collector, reason);
      return FALSE;
    }
  tb_channel_set (self->channel, TB_FIELD_AM, tb_spelling_is (mode, "|am|nam|"));
  if (tb_spelling_is (mode, "|nfm|fmn|fm-n|fmnarrow|")
      || tb_spelling_is (get (self, TB_ROLE_WIDTH),
                         tb_spelling_is (tb_list_get_heading (
                                             self->list, tb_list_find (self->list, TB_ROLE_WIDTH)),
                                         "|txnarrow|narrow|")
                             ? "|y|yes|on|"
                             : "|n|narrow|12.5|12,5|12.5khz|"))
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios have no narrow FM, so it becomes FM"));
  return TRUE;
}

/* Lists cut 446.00625 short. */
static gint64
restore (const Row *self, gint64 frequency)
{
  gint64 restored =
      tb_step_for (frequency) == 0 ? tb_frequency_restore (frequency, 6250) : frequency;
  g_autofree char *text = restored != frequency
                              ? tb_field_format (TB_FIELD_FREQUENCY, restored, TB_STYLE_DISPLAY)
                              : NULL;

  if (text != NULL)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("A frequency cut to three decimals is taken as %s MHz"), text);
  return restored;
}

static gboolean
read_frequency (Row *self)
{
  gint64 frequency;

  if (!tb_spelling_parse_frequency (get (self, TB_FIELD_FREQUENCY), &frequency, &self->duplex))
    return leave_out (self, TB_FIELD_FREQUENCY, _ ("a frequency such as 145.500"));
  tb_channel_set (self->channel, TB_FIELD_FREQUENCY, restore (self, frequency));
  return TRUE;
}

static void
read_step (const Row *self)
{
  gint64 frequency = tb_channel_get (self->channel, TB_FIELD_FREQUENCY);
  gboolean given = !tb_spelling_is (get (self, TB_FIELD_STEP), "||auto|");
  g_autofree char *step = NULL;

  if (given)
    read_field (self, TB_FIELD_STEP);
  if (tb_step_for (frequency) == 0
      || (given && tb_step_fits (tb_channel_get (self->channel, TB_FIELD_STEP), frequency)))
    return;
  tb_channel_set (self->channel, TB_FIELD_STEP, tb_step_for (frequency));
  step = tb_channel_describe_field (self->channel, TB_FIELD_STEP);
  if (given)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("The step becomes %s, to fit the frequency"), step);
}

static gint64
get_usual_offset (gint64 frequency)
{
  if (frequency < 100 * TB_MHZ)
    return frequency < 50 * TB_MHZ ? 100 * TB_KHZ : TB_MHZ;
  if (frequency < 300 * TB_MHZ)
    return frequency < 200 * TB_MHZ ? 600 * TB_KHZ : 1600 * TB_KHZ;
  return frequency < 800 * TB_MHZ ? 5 * TB_MHZ : 12 * TB_MHZ;
}

static void
apply_shift (const Row *self)
{
  gint64 frequency = tb_channel_get (self->channel, TB_FIELD_FREQUENCY);
  g_autofree char *offset = NULL;

  tb_channel_set (self->channel, TB_FIELD_SHIFT,
                  self->duplex.direction == TB_DIRECTION_PLUS ? TB_SHIFT_PLUS : TB_SHIFT_MINUS);
  if (self->duplex.has_size)
    return;
  tb_channel_set (self->channel, TB_FIELD_OFFSET, get_usual_offset (frequency));
  offset = tb_channel_describe_field (self->channel, TB_FIELD_OFFSET);
  tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                     _ ("The list gives no offset, so the usual %s is taken"), offset);
}

static gboolean
parse_duplex_cells (Row *self)
{
  static const TbRole roles[] = { TB_FIELD_OFFSET, TB_FIELD_SHIFT };
  const char *heading =
      tb_list_get_heading (self->list, tb_list_find (self->list, TB_FIELD_OFFSET));

  for (gsize i = 0; i < G_N_ELEMENTS (roles); i++)
    if (!tb_spelling_parse_duplex (get (self, roles[i]), &self->duplex)
        && !tb_spelling_is (get (self, roles[i]), "|?|"))
      return leave_out (self, roles[i], _ ("+, − or an offset such as 0.600"));

  /* CHIRP and MCP-2A give megahertz, however large; S is the latter's split. */
  if (has (self, TB_FIELD_TONE_MODE) && has (self, TB_FIELD_SHIFT)
      && tb_spelling_is (heading, "|offset|") && self->duplex.as_frequency < 500 * TB_MHZ
      && tb_decimal_parse (get (self, TB_FIELD_OFFSET), 6, &(gint64){ 0 })
      && strpbrk (get (self, TB_FIELD_OFFSET), ".,") != NULL)
    self->duplex.size = self->duplex.as_frequency;
  if (has (self, TB_ROLE_TRANSMIT) && has (self, TB_FIELD_SPLIT_STEP)
      && tb_spelling_is (get (self, TB_FIELD_SHIFT), "|s|"))
    self->duplex.direction = TB_DIRECTION_SPLIT;
  return TRUE;
}

static gboolean
read_duplex (Row *self)
{
  TbChannel *channel = self->channel;
  TbDirection direction;
  gint64 transmit = 0;
  gboolean shifted;

  if (!parse_duplex_cells (self))
    return FALSE;
  if (tb_spelling_is (get (self, TB_ROLE_TRANSMIT), "|off|none|-|n/a|rxonly|0|0.0|0.0000|"))
    self->duplex.direction = TB_DIRECTION_OFF;
  else if (!tb_spelling_is (get (self, TB_ROLE_TRANSMIT), "||simplex|")
           && !tb_spelling_parse_frequency (get (self, TB_ROLE_TRANSMIT), &transmit,
                                            &(TbDuplex){ 0 }))
    return leave_out (self, TB_ROLE_TRANSMIT, _ ("a frequency such as 145.500"));
  direction = self->duplex.direction;
  shifted = direction == TB_DIRECTION_PLUS || direction == TB_DIRECTION_MINUS;

  /* MCP-2A repeats the receive frequency unless the channel is split. */
  if (has (self, TB_FIELD_SPLIT_STEP) && direction != TB_DIRECTION_SPLIT)
    transmit = 0;
  if (direction == TB_DIRECTION_SPLIT && transmit == 0)
    transmit = self->duplex.as_frequency;
  else if (self->duplex.has_size)
    tb_channel_set (channel, TB_FIELD_OFFSET, self->duplex.size);

  if (direction == TB_DIRECTION_OFF)
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios cannot forbid transmitting: the channel can transmit"));
  else if (direction == TB_DIRECTION_SPLIT && transmit < TB_MHZ)
    return leave_out (self, TB_FIELD_OFFSET, _ ("the transmit frequency of the split"));
  else if (direction == TB_DIRECTION_SPLIT)
    tb_channel_make_split (channel, restore (self, transmit));
  else if (transmit != 0)
    tb_channel_set_transmit (channel, restore (self, transmit));
  else if (shifted)
    apply_shift (self);
  else if (direction == TB_DIRECTION_UNSAID && self->duplex.size > 0
           && (*get (self, TB_FIELD_SHIFT) != '\0' || !has (self, TB_FIELD_SHIFT)))
    {
      /* A spreadsheet drops the sign of +0.6, but an error in its place could have been either. */
      if (*get (self, TB_FIELD_SHIFT) == '#')
        return leave_out (self, TB_FIELD_SHIFT, _ ("+, − or an offset such as 0.600"));
      tb_channel_set (channel, TB_FIELD_SHIFT, TB_SHIFT_PLUS);
      tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                         _ ("The offset has no sign, and is taken as +"));
    }
  return read_field (self, TB_FIELD_SPLIT)
         && (!tb_channel_uses (channel, TB_FIELD_SPLIT_STEP)
             || read_field (self, TB_FIELD_SPLIT_STEP));
}

/* The radios decode only what they send, so what is sent wins. */
static void
apply_squelches (const Row *self, TbSquelch sent, TbSquelch heard)
{
  gboolean same =
      heard.kind == TB_SQUELCH_SAME || (heard.kind == sent.kind && heard.value == sent.value);
  gboolean sends = sent.kind == TB_SQUELCH_TONE || sent.kind == TB_SQUELCH_DCS;
  TbSquelch kept = sends ? sent : heard;

  if (sent.kind == TB_SQUELCH_BURST)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("A 1750 Hz burst is sent by hand, and is not part of a channel"));
  if (kept.kind == TB_SQUELCH_DCS)
    {
      tb_channel_set (self->channel, TB_FIELD_TONE_MODE, TB_TONE_DCS);
      tb_channel_set (self->channel, TB_FIELD_DCS, kept.value);
    }
  else if (kept.kind == TB_SQUELCH_TONE)
    {
      tb_channel_set (self->channel, TB_FIELD_TONE_MODE,
                      same || !sends ? TB_TONE_CTCSS : TB_TONE_ENCODE);
      tb_channel_set (self->channel, same || !sends ? TB_FIELD_CTCSS : TB_FIELD_TONE, kept.value);
    }
  if (!same && (heard.kind == TB_SQUELCH_TONE || heard.kind == TB_SQUELCH_DCS))
    {
      g_autofree char *tone = tb_channel_describe_tone (self->channel);

      tb_collector_note (
          self->collector, TB_NOTE_LOST,
          _ ("These radios cannot send one tone and listen for another; the nearest is %s"), tone);
    }
}

static TbSquelch
read_cross_half (const Row *self, const char *word, TbField tone, TbRole code)
{
  gint64 value;

  if (tb_spelling_is (word, "|tone|"))
    return (TbSquelch){ TB_SQUELCH_TONE, tb_channel_get (self->channel, tone) };
  if (!tb_spelling_is (word, "|dtcs|"))
    return (TbSquelch){ TB_SQUELCH_NONE };
  return (TbSquelch){ TB_SQUELCH_DCS, tb_digits_parse (get (self, code), 999, &value)
                                          ? value
                                          : tb_channel_get (self->channel, TB_FIELD_DCS) };
}

static gboolean
read_cross_mode (const Row *self)
{
  g_auto (GStrv) halves = g_strsplit (
      has (self, TB_ROLE_CROSS_MODE) ? get (self, TB_ROLE_CROSS_MODE) : "Tone->Tone", "->", 2);

  if (g_strv_length (halves) != 2)
    return leave_out (self, TB_ROLE_CROSS_MODE, "Tone->Tone");
  apply_squelches (self, read_cross_half (self, halves[0], TB_FIELD_TONE, TB_FIELD_DCS),
                   read_cross_half (self, halves[1], TB_FIELD_CTCSS, TB_ROLE_RECEIVE_DCS));
  return TRUE;
}

/* With a column for the mode, every tone has a value, used or not. */
static gboolean
read_tones_by_mode (const Row *self)
{
  gint64 mode;

  if (!tb_spelling_parse_tone_mode (get (self, TB_FIELD_TONE_MODE), &mode))
    return leave_out (self, TB_FIELD_TONE_MODE, "Tone / TSQL / DTCS");
  tb_channel_set (self->channel, TB_FIELD_TONE_MODE, MAX (mode, 0));
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    {
      gboolean used = tb_channel_uses (self->channel, field);
      TbRole role = used && *get (self, field) == '\0' ? TB_FIELD_TONE : field;
      TbSquelch squelch = { TB_SQUELCH_DCS };
      gboolean valid =
          (field == TB_FIELD_DCS && tb_spelling_parse_number (get (self, role), &squelch.value)
           && squelch.value <= 999)
          || (tb_spelling_parse_squelch (get (self, role), &squelch)
              && squelch.kind == (field == TB_FIELD_DCS ? TB_SQUELCH_DCS : TB_SQUELCH_TONE));

      if (valid)
        tb_channel_set (self->channel, field, squelch.value);
      else if (used)
        return leave_out (self, role,
                          field == TB_FIELD_DCS ? _ ("a code of three digits")
                                                : _ ("a tone such as 88.5"));
    }
  if (mode == TB_TONE_FOREIGN)
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios have no tone mode “%s”, so the channel has no tone"),
                       get (self, TB_FIELD_TONE_MODE));
  return mode != TB_TONE_CROSS || read_cross_mode (self);
}

static gboolean
read_tones_by_value (const Row *self)
{
  TbSquelch sent;
  TbSquelch heard;

  if (!tb_spelling_parse_squelch (get (self, TB_FIELD_TONE), &sent))
    return leave_out (self, TB_FIELD_TONE, _ ("a tone such as 88.5"));
  if (!tb_spelling_parse_squelch (get (self, TB_FIELD_CTCSS), &heard))
    return leave_out (self, TB_FIELD_CTCSS, _ ("a tone such as 88.5"));
  if (sent.kind == TB_SQUELCH_NONE && tb_digits_parse (get (self, TB_FIELD_DCS), 999, &sent.value)
      && sent.value > 0)
    sent.kind = TB_SQUELCH_DCS;
  apply_squelches (self, sent, heard);
  return TRUE;
}

static gboolean
read_tones (const Row *self)
{
  if (!(has (self, TB_FIELD_TONE_MODE) ? read_tones_by_mode (self) : read_tones_by_value (self)))
    return FALSE;
  if (tb_channel_uses (self->channel, TB_FIELD_DCS)
      && !tb_spelling_is (get (self, TB_ROLE_POLARITY), "||nn|n|bothn|normal|"))
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios have no inverted DCS, so the normal code is used"));
  return TRUE;
}

static void
read_power (const Row *self)
{
  const char *text = get (self, TB_FIELD_POWER);
  g_autofree char *number = g_strndup (text, strspn (text, "0123456789.,"));
  gint64 watts;

  /* Both radios give about 5 W on low and 10 W on medium. */
  if (tb_spelling_is (text + strlen (number), "|w|") && tb_decimal_parse (number, 0, &watts))
    tb_channel_set (self->channel, TB_FIELD_POWER,
                    watts <= 5    ? TB_POWER_LOW
                    : watts <= 20 ? TB_POWER_MID
                                  : TB_POWER_HIGH);
  else
    read_field (self, TB_FIELD_POWER);
}

static void
read_lockout (const Row *self)
{
  if (tb_spelling_is (get (self, TB_FIELD_LOCKOUT), "|s|skip|"))
    tb_channel_set (self->channel, TB_FIELD_LOCKOUT, TRUE);
  else if (tb_spelling_is (get (self, TB_FIELD_LOCKOUT), "|p|pscan|select|"))
    tb_collector_note (self->collector, TB_NOTE_LOST, _ ("These radios have no priority scan"));
  else if (!tb_spelling_is (get (self, TB_FIELD_LOCKOUT), "|scan|"))
    read_field (self, TB_FIELD_LOCKOUT);
}

static void
read_texts (const Row *self)
{
  g_autoptr (GString) comment = g_string_new (NULL);

  for (guint column = 0; column < self->list->n_columns; column++)
    {
      const char *text = tb_text_unguard (tb_cells_get (self->list->sheet, self->row, column));

      if (self->list->roles[column] == TB_FIELD_COMMENT && *text != '\0')
        g_string_append_printf (comment, "%s%s", comment->len > 0 ? "; " : "", text);
    }
  tb_channel_set_text (self->channel, TB_FIELD_COMMENT, comment->str);
  tb_channel_set_text (self->channel, TB_FIELD_NAME, tb_text_unguard (get (self, TB_FIELD_NAME)));
}

TbChannel *
tb_list_read_row (const TbList *table, guint row, TbCollector *collector)
{
  static const TbField plain[] = { TB_FIELD_REVERSE, TB_FIELD_DTSS, TB_FIELD_DTSS_CODE, TB_FIELD_AM,
                                   TB_FIELD_SCAN };
  g_autoptr (TbChannel) channel = tb_channel_new ();
  Row self = { table, row, collector, channel };

  if (!read_frequency (&self) || !read_mode (&self))
    return NULL;
  read_step (&self);
  if (!read_duplex (&self) || !read_tones (&self))
    return NULL;
  for (gsize i = 0; i < G_N_ELEMENTS (plain); i++)
    if (!read_field (&self, plain[i]))
      return NULL;
  read_power (&self);
  read_lockout (&self);
  read_texts (&self);
  return g_steal_pointer (&channel);
}
