/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-free-text.h"

#include <string.h>

#include "formats/lists/words/tb-tokens.h"
#include "model/geo/tb-band-plan.h"

#define TONE_BURST 17500

/* What the words before a number say that it is. */
typedef enum
{
  LABEL_NONE,
  LABEL_FREQUENCY,
  LABEL_SHIFT,
  LABEL_TONE,
  LABEL_DCS,
  LABEL_COLOUR_CODE,
  LABEL_DTMF,
} Label;

/* clang-format off */
static const char *const labels[] = {
  [LABEL_FREQUENCY] = "|freq|frequency|frequence|fr?quence|frequenz|qrg|",
  [LABEL_SHIFT] = "|shift|offset|duplex|ablage|decalage|d?calage|ecart|?cart|",
  [LABEL_TONE] = "|tone|ton|tono|tom|ctcss|pl|t|tcs|ct|tsq|tsql|subton|subtone|subtono|tonalite|tonalit?|",
  [LABEL_DCS] = "|d|dcs|dtcs|dpl|",
  [LABEL_COLOUR_CODE] = "|cc|colour|color|nac|ran|",
  [LABEL_DTMF] = "|dtmf|",
};

static const char *const ways[] = {
  [TB_WAY_DOWN] = "|out|output|downlink|down|sortie|ausgabe|salida|",
  [TB_WAY_UP] = "|in|input|uplink|up|entree|entr?e|eingabe|entrada|",
  [TB_WAY_RX] = "|rx|receive|r?ception|reception|",
  [TB_WAY_TX] = "|tx|transmit|?mission|emission|",
};
/* clang-format on */

typedef struct
{
  TbFreeText *found;
  TbReadAs as;
  Label label;
  TbWay way;
  TbWay last_way; /* of the last frequency */
  TbWay ways[2];
  gint64 frequencies[2];
  guint n_frequencies;
  gboolean after_frequency;
  gboolean name_is_closed;
  gboolean name_is_call_sign;
} Reading;

static guint
find_word (const char *word, const char *const *table, gsize length)
{
  for (guint i = 1; i < length; i++)
    if (tb_spelling_is (word, table[i]))
      return i;
  return 0;
}

/* Numbers */

/* A second frequency may also be a latitude, or another station that this one is linked to. */
static gboolean
could_pair (const Reading *self, gint64 second)
{
  gint64 first = self->frequencies[0];

  if (tb_band_plan_has_pair (first, second) || tb_band_plan_has_pair (second, first))
    return TRUE;
  return self->after_frequency
         && (ABS (second - first) < 30 * TB_MHZ
             || (second >= 144 * TB_MHZ && tb_amateur_band_find (second) != NULL));
}

/* 146.2 is a tone, once there is a frequency. */
static gboolean
is_rather_a_tone (const Reading *self, gint64 frequency)
{
  TbSquelch tone = { TB_SQUELCH_TONE, frequency / (100 * TB_KHZ) };

  return tb_amateur_band_find (frequency) == NULL
         || (self->n_frequencies > 0 && tb_squelch_is_standard (tone));
}

static gboolean
take_frequency (Reading *self, const TbToken *token)
{
  g_autofree char *text = g_strconcat (token->text, token->unit, NULL);

  gint64 frequency;
  gboolean awaits_frequency = self->as == TB_READ_AS_CHANNEL && self->n_frequencies != 2
                              && self->label <= LABEL_FREQUENCY && !g_str_equal (token->unit, "hz");

  if (!awaits_frequency || !tb_spelling_parse_frequency (text, &frequency, &(TbDuplex){ 0 })
      || frequency < 25 * TB_MHZ)
    return FALSE;
  if (*token->unit == '\0' && (token->decimals == 0 || !tb_spelling_looks_like_frequency (text)))
    return FALSE;

  if (*token->unit == '\0' && token->decimals == 1 && is_rather_a_tone (self, frequency))
    return FALSE;
  if (self->n_frequencies == 1 && self->way == TB_WAY_UNSAID && !could_pair (self, frequency))
    return FALSE;

  self->last_way = self->ways[self->n_frequencies] = self->way;
  self->frequencies[self->n_frequencies++] = frequency;
  return TRUE;
}

static TbDirection
get_direction (const TbToken *token)
{
  return token->sign > 0 ? TB_DIRECTION_PLUS : TB_DIRECTION_MINUS;
}

/* With no word or unit to say so, a dash may only part two things, and the number be a height or a
 * tone. */
static gboolean
is_likely_shift (const Reading *self, const TbToken *token, gint64 size)
{
  gint64 frequency = self->frequencies[0];
  gboolean is_signed = token->sign != 0 && !token->sign_is_loose;
  gboolean is_written_so = (token->decimals > 0 || size <= 10 * TB_MHZ) && token->decimals < 5;
  gboolean is_tone = tb_squelch_is_standard ((TbSquelch){ TB_SQUELCH_TONE, size / 100 });
  gboolean follows_frequency = self->as != TB_READ_AS_REMARK && self->n_frequencies != 0;

  if (!follows_frequency || !tb_tuner_has_offset (&tb_any_tuner, size))
    return FALSE;
  if (is_signed && is_written_so && !is_tone)
    return TRUE;
  return tb_band_plan_has_pair (frequency, frequency + size)
         || tb_band_plan_has_pair (frequency, frequency - size);
}

static gboolean
take_shift (Reading *self, const TbToken *token)
{
  g_autofree char *text = g_strconcat (token->text, token->unit, NULL);
  TbDuplex duplex = { 0 };
  gboolean vouched = self->label == LABEL_SHIFT || (token->sign != 0 && *token->unit != '\0');
  gboolean awaits_shift = self->as != TB_READ_AS_ACCESS && !self->found->duplex.has_size
                          && self->label <= LABEL_SHIFT && !g_str_equal (token->unit, "hz");

  if (!awaits_shift || !tb_spelling_parse_duplex (text, &duplex) || duplex.size >= 30 * TB_MHZ)
    return FALSE;
  if (!vouched && !is_likely_shift (self, token, duplex.size))
    return FALSE;

  duplex.direction = token->sign == 0 ? self->found->duplex.direction : get_direction (token);
  self->found->duplex = duplex;
  return TRUE;
}

static void
add_squelch (Reading *self, TbSquelch squelch)
{
  TbFreeText *found = self->found;
  /* "TX 145.600 88.5, RX 145.000 123.0": each tone goes with its frequency. */
  TbWay way = self->way != TB_WAY_UNSAID || self->n_frequencies == 2 ? self->way : self->last_way;

  if (way == TB_WAY_UNSAID && found->heard.kind != TB_SQUELCH_NONE && found->tones_are_rx_tx)
    way = self->last_way;
  found->tones_are_rx_tx |= way == TB_WAY_RX || way == TB_WAY_TX;
  if (way == TB_WAY_DOWN || way == TB_WAY_RX || found->sent.kind != TB_SQUELCH_NONE)
    found->heard = found->heard.kind == TB_SQUELCH_NONE ? squelch : found->heard;
  else
    found->sent = squelch;
}

static gboolean
could_be_tone (TbSquelch squelch, const TbToken *token)
{
  return squelch.kind == TB_SQUELCH_TONE && squelch.value >= 600 && squelch.value <= 2600
         && token->decimals > 0;
}

static gboolean
expects_tone (const Reading *self, const TbToken *token)
{
  if (self->as == TB_READ_AS_CHANNEL)
    return self->n_frequencies > 0 && token->decimals <= 2;
  return self->as == TB_READ_AS_ACCESS;
}

static gboolean
take_squelch (Reading *self, const TbToken *token)
{
  TbSquelch squelch = { self->label == LABEL_DCS ? TB_SQUELCH_DCS : TB_SQUELCH_TONE,
                        .inverted = g_str_equal (token->unit, "i") };
  gboolean vouched = self->label == LABEL_TONE || self->label == LABEL_DCS
                     || g_str_equal (token->unit, "hz") || g_str_equal (token->unit, "pl");
  gboolean is_burst;
  gboolean has_unit_of_frequency = strlen (token->unit) == strlen ("mhz");

  if (has_unit_of_frequency
      || !tb_decimal_parse (token->text, squelch.kind == TB_SQUELCH_TONE, &squelch.value))
    return FALSE;
  is_burst = squelch.kind == TB_SQUELCH_TONE && squelch.value == TONE_BURST;
  if (is_burst && (vouched || self->as != TB_READ_AS_REMARK))
    {
      self->found->has_burst = TRUE;
      return TRUE;
    }
  if (squelch.kind == TB_SQUELCH_DCS && strlen (token->text) != 3)
    return FALSE;
  /* A tone that no radio has is still a tone, if the text says so. */
  if (!tb_squelch_is_standard (squelch) && !(vouched && could_be_tone (squelch, token)))
    return FALSE;
  if (!vouched && !expects_tone (self, token))
    return FALSE;
  add_squelch (self, squelch);
  return TRUE;
}

static gboolean
take_number (Reading *self, const TbToken *token)
{
  if (self->label == LABEL_COLOUR_CODE || self->label == LABEL_DTMF)
    {
      self->found->has_colour_code |= self->label == LABEL_COLOUR_CODE;
      return TRUE;
    }
  return take_frequency (self, token) || take_shift (self, token) || take_squelch (self, token);
}

/* A sign by itself after the frequency. A loose dash is one only where repeaters shift down. */
static void
take_sign (Reading *self, const TbToken *token)
{
  gint64 frequency = self->frequencies[0];
  gboolean awaits_sign =
      self->after_frequency && self->n_frequencies == 1 && !self->found->duplex.has_size;
  gboolean sure;
  gboolean shifts_down = tb_band_plan_has_pair (
      frequency, frequency - tb_band_plan_guess_offset (TB_ALL_REGIONS, frequency, -1, &sure));
  gboolean is_surely_a_sign = token->sign > 0 || !token->sign_is_loose || shifts_down;

  if (awaits_sign && is_surely_a_sign)
    self->found->duplex.direction = get_direction (token);
}

/* Words */

static void
take_plain_word (Reading *self, const TbToken *token)
{
  TbFreeText *found = self->found;
  gboolean is_call_sign = !self->name_is_call_sign && tb_spelling_is_call_sign (token->text);

  found->says_more |= found->name != NULL && (self->name_is_closed || is_call_sign);
  if (is_call_sign || found->name == NULL)
    found->name = token->start;
  if (is_call_sign || !self->name_is_closed)
    found->name_length = (gsize) (token->end - found->name);
  self->name_is_call_sign |= is_call_sign;
  self->name_is_closed |= is_call_sign;
}

/* Before anything but a number, "in" and "D" are plain words. */
static gboolean
can_be_label (const TbToken *token, TbWay way)
{
  return strlen (token->text) > 2 || token->precedes_number || way >= TB_WAY_RX
         || tb_spelling_is (token->text, "|pl|");
}

/* FALSE for a word that says nothing of the channel. */
static gboolean
take_word (Reading *self, const TbToken *token)
{
  TbFreeText *found = self->found;
  Label label = find_word (token->text, labels, G_N_ELEMENTS (labels));
  TbWay way = find_word (token->text, ways, G_N_ELEMENTS (ways));

  if ((label != LABEL_NONE || way != TB_WAY_UNSAID) && can_be_label (token, way))
    {
      self->label = label != LABEL_NONE ? label : self->label;
      self->way = way != TB_WAY_UNSAID ? way : self->way;
      found->tells_access |= label == LABEL_DTMF;
      return TRUE;
    }
  if (tb_spelling_is (token->text, "|code|mhz|khz|hz|"))
    return TRUE;
  self->label = LABEL_NONE;
  self->way = TB_WAY_UNSAID;
  if (tb_spelling_is (token->text, "|simplex|"))
    found->duplex.direction = TB_DIRECTION_SIMPLEX;
  else if (tb_spelling_is (token->text, "|carrier|porteuse|csq|none|open|"))
    found->tells_access = TRUE;
  else if (!found->located && strlen (token->text) >= 6
           && tb_locator_parse (token->text, &found->location))
    found->located = TRUE;
  else
    return tb_modes_find (token->text) != 0;
  return TRUE;
}

static void
take_token (Reading *self, const TbToken *token)
{
  guint n_frequencies = self->n_frequencies;
  gboolean taken = token->kind == TB_TOKEN_SIGN;

  if (token->kind == TB_TOKEN_WORD)
    taken = take_word (self, token);
  else if (token->kind == TB_TOKEN_NUMBER)
    {
      taken = take_number (self, token);
      self->found->says_more |= !taken;
      self->label = LABEL_NONE;
      self->way = TB_WAY_UNSAID;
    }
  if (token->sign != 0 && self->n_frequencies == n_frequencies)
    take_sign (self, token);
  if (!taken && token->kind == TB_TOKEN_WORD)
    take_plain_word (self, token);
  else
    self->name_is_closed |= self->found->name != NULL;
  self->after_frequency = self->n_frequencies > n_frequencies;
}

static gboolean
gives_input_first (TbWay first, TbWay second)
{
  if (first == TB_WAY_UP || first == TB_WAY_TX || second == TB_WAY_DOWN)
    return TRUE;
  return second == TB_WAY_RX && first != TB_WAY_DOWN;
}

static void
order_frequencies (Reading *self)
{
  TbFreeText *found = self->found;
  guint first = self->n_frequencies == 2 && gives_input_first (self->ways[0], self->ways[1]);

  found->receive = self->frequencies[first];
  found->transmit = self->frequencies[!first];
  found->way = self->ways[!first] == TB_WAY_UP ? TB_WAY_DOWN : self->ways[first];
  if (found->transmit != 0 && !found->duplex.has_size)
    found->duplex.direction = TB_DIRECTION_UNSAID;
}

static gboolean
has_squelch (const TbFreeText *found)
{
  return tb_squelch_is_set (found->sent) || tb_squelch_is_set (found->heard);
}

void
tb_free_text_read (const char *text, TbReadAs as, TbFreeText *found)
{
  Reading self;
  TbToken token;

  g_return_if_fail (text != NULL && found != NULL);

  self = (Reading){ found, as };
  token = (TbToken){ .end = text };
  *found = (TbFreeText){ .modes = tb_modes_find (text) };
  for (const char *gap = text; tb_token_next (text, &token); gap = token.end)
    {
      /* What follows an ampersand is another port, and no input. */
      if (memchr (gap, '&', (gsize) (token.start - gap)) != NULL)
        self.after_frequency = FALSE;
      take_token (&self, &token);
    }
  order_frequencies (&self);
  /* "Output 145.600 88.5" gives the way in, since there is no other. */
  if (found->sent.kind == TB_SQUELCH_NONE && self.n_frequencies < 2 && as == TB_READ_AS_CHANNEL)
    {
      found->sent = found->heard;
      found->heard = (TbSquelch){ TB_SQUELCH_NONE };
    }
  found->tells_access |=
      found->has_burst || found->has_colour_code || found->modes != 0 || has_squelch (found);
}

gboolean
tb_free_text_read_access (const char *text, TbFreeText *found)
{
  g_return_val_if_fail (text != NULL && found != NULL, FALSE);

  *found = (TbFreeText){ 0 };
  if (tb_spelling_parse_squelch (text, &found->sent))
    return TRUE;
  tb_free_text_read (text, TB_READ_AS_ACCESS, found);
  if (found->has_burst && found->sent.kind == TB_SQUELCH_NONE)
    found->sent.kind = TB_SQUELCH_BURST;
  return found->tells_access && (!found->says_more || tb_squelch_is_set (found->sent));
}

void
tb_free_text_turn (TbFreeText *self)
{
  TbFreeText was;

  g_return_if_fail (self != NULL);

  was = *self;
  if (self->transmit == 0 || self->way == TB_WAY_DOWN)
    return;
  self->receive = was.transmit;
  self->transmit = was.receive;
  if (self->tones_are_rx_tx)
    {
      self->sent = was.heard;
      self->heard = was.sent;
    }
}
