/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-modes.h"

#include <string.h>

#include "formats/lists/words/tb-spelling.h"

#define MAX_WORD 16

/* clang-format off */
static const struct
{
  TbModes modes;
  const char *words;
  const char *abbreviations;
} names[] = {
  { TB_MODES_ANALOGUE,
    "|fm|fmw|analog|analogue|analogique|analogico|analogic|analoog|echolink|allstar|irlp|svxlink|svx|f3e|",
    "|a|m|mixed|ams|av|" },
  { TB_MODES_ANALOGUE | TB_MODES_NARROW, "|nfm|fmn|nbfm|fmnarrow|narrowfm|fmetroite|", "|narrow|" },
  { TB_MODES_ANALOGUE | TB_MODES_AM, "", "|am|nam|" },
  { TB_MODES_DIGITAL,
    "|dmr|dstar|c4fm|fusion|ysf|nxdn|m17|tetra|p25|apco|apco25|dpmr|digital|digitale|numerique|mototrbo"
    "|brandmeister|pocsag|dapnet|",
    "|d|dv|dn|dd|vw|dig|" },
  { TB_MODES_OTHER, "|atv|datv|",
    "|usb|lsb|ssb|cw|cwr|ncw|ncwr|wfm|rtty|rttyr|fsk|fskr|pkt|" },
};
/* clang-format on */

static gboolean
is_name_of (gsize i, const char *barred, gboolean in_column)
{
  return strstr (names[i].words, barred) != NULL
         || (in_column && strstr (names[i].abbreviations, barred) != NULL);
}

static TbModes
look_up (const char *word, gboolean in_column)
{
  char barred[MAX_WORD + 3];

  g_snprintf (barred, sizeof barred, "|%s|", word);
  for (gsize i = 0; i < G_N_ELEMENTS (names); i++)
    if (is_name_of (i, barred, in_column))
      return names[i].modes;
  return 0;
}

/* Copies the next word, in lower case and without accents, and returns what follows it. */
static const char *
take_word (const char *text, char word[MAX_WORD + 1])
{
  gsize length = 0;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      gunichar letters[G_UNICHAR_MAX_DECOMPOSITION_LENGTH] = { (guchar) *text };

      if ((guchar) *text >= 0x80)
        g_unichar_fully_decompose (g_utf8_get_char (text), TRUE, letters, G_N_ELEMENTS (letters));
      if (!g_unichar_isalnum (letters[0]) && length > 0)
        break;
      if (g_unichar_isalnum (letters[0]) && length < MAX_WORD)
        word[length++] = (char) (letters[0] < 0x80 ? g_ascii_tolower ((char) letters[0]) : '?');
    }
  word[length] = '\0';
  return text;
}

/* The names of networks, such as FreeDMR or YSFlink. One with a digit may be a call sign. */
static gboolean
is_digital_compound (const char *word)
{
  static const char *const stems[] = { "dmr", "dstar", "ysf", "nxdn" };

  for (gsize i = 0; i < G_N_ELEMENTS (stems); i++)
    if (g_str_has_prefix (word, stems[i]) || g_str_has_suffix (word, stems[i]))
      return strpbrk (word, G_CSET_DIGITS) == NULL;
  return FALSE;
}

static TbModes
read_words (const char *text, gboolean in_column)
{
  TbModes modes = 0;

  while (*text != '\0')
    {
      char word[MAX_WORD + 1];
      char joined[MAX_WORD + 1];
      char next[MAX_WORD + 1];
      const char *after_next;

      text = take_word (text, word);
      after_next = take_word (text, next);
      g_strlcpy (joined, word, sizeof joined);
      g_strlcat (joined, next, sizeof joined);
      /* D-STAR, P 25, FM-N. */
      if (*next != '\0' && look_up (joined, FALSE) != 0)
        text = after_next;
      modes |= look_up (*next != '\0' && text == after_next ? joined : word, in_column);
      if (is_digital_compound (word))
        modes |= TB_MODES_DIGITAL;
    }
  return modes;
}

TbModes
tb_modes_find (const char *text)
{
  g_return_val_if_fail (text != NULL, 0);

  return read_words (text, FALSE);
}

TbModes
tb_modes_read_cell (const char *text)
{
  g_return_val_if_fail (text != NULL, 0);

  /* In a sentence, a and d are words. Anytone's "A+D TX A" is a channel with both. */
  return read_words (text, strlen (text) <= strlen ("A+D TX A"));
}

gboolean
tb_modes_are_foreign (TbModes self)
{
  return self != 0 && !(self & TB_MODES_ANALOGUE);
}
