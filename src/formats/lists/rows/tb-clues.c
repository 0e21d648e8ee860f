/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/rows/tb-clues.h"

#include <math.h>
#include <string.h>

#include "formats/lists/words/tb-spelling.h"
#include "model/geo/tb-band-plan.h"

#define MAX_WORD 12
#define MAX_DIGITS 12
#define WIDEST_SHIFT (30 * TB_MHZ)

#define OTHER_UNITS "|m|km|mi|miles|ft|feet|w|watt|watts|db|dbi|dbd|dbm|dbw|cm|deg|v|h|min|"
#define TONE_WORDS "|pl|ct|ctcss|tcs|tsq|tsql|tone|ton|tono|tom|toon|subton|subtone|subtono|enc|"
#define CODE_WORDS "|d|dcs|dpl|dtcs|cdcss|dcg|"

/* The words on either side of a number, between bars. */
typedef struct
{
  char before[MAX_WORD + 3];
  char after[MAX_WORD + 3];
  gsize n_digits;
  gboolean is_among_words; /* and whole, such as a 100 that is then seldom a tone */
} Setting;

static char
simplify_letter (gunichar c)
{
  c = tb_spelling_narrow (c);
  if (c < 0x80)
    return g_ascii_tolower ((char) c);
  if (g_unichar_isdigit (c))
    return (char) ('0' + g_unichar_digit_value (c));
  /* The middle dot and the Arabic decimal mark. */
  if (c == 0xb7 || c == 0x66b)
    return '.';
  return g_unichar_isspace (c) ? ' ' : '?';
}

void
tb_clues_simplify (const char *text, GString *plain)
{
  gsize length = 0;

  g_return_if_fail (text != NULL && plain != NULL);

  g_string_set_size (plain, strlen (text));
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if ((guchar) *p < 0x80)
      plain->str[length++] = g_ascii_tolower (*p);
    else
      plain->str[length++] = simplify_letter (g_utf8_get_char (p));
  g_string_truncate (plain, length);
}

static void
copy_word (char word[MAX_WORD + 3], const char *start)
{
  gsize length = 0;

  *word++ = '|';
  while (length < MAX_WORD && g_ascii_isalpha (start[length]))
    *word++ = start[length++];
  *word++ = '|';
  *word = '\0';
}

static const char *
find_word_before (const char *plain, const char *p)
{
  while (p > plain && strchr (" :=-(", p[-1]) != NULL)
    p--;
  if (p == plain || !g_ascii_isalpha (p[-1]))
    return "";
  while (p > plain && g_ascii_isalpha (p[-1]))
    p--;
  /* The end of a call sign is no label. */
  return p > plain && g_ascii_isdigit (p[-1]) ? "" : p;
}

/* There, any word could mean "tone". */
static gboolean
follows_other_script (const char *plain, const char *p)
{
  return p - plain >= 2 && p[-2] == '?' && strchr ("? :", p[-1]) != NULL;
}

/* The dash of F1ZAA-5 is no sign, and a loose one may only part two things. */
static int
find_sign (const char *plain, const char *p, const TbClue *clue)
{
  gboolean is_suffix;

  if (p - plain >= 2 && p[-1] == ' ' && p[-2] == '+')
    return 1;
  if (p == plain || (p[-1] != '+' && p[-1] != '-'))
    return 0;
  is_suffix =
      p - plain >= 2 && g_ascii_isalnum (p[-2]) && clue->decimals == 0 && clue->number < 100;
  if (is_suffix)
    return 0;
  return p[-1] == '+' ? 1 : -1;
}

static gboolean
looks_like_tone (const TbClue *clue, const Setting *setting)
{
  TbSquelch tone = { TB_SQUELCH_TONE, llround (clue->number * 10) };

  if (clue->number < 60 || clue->number > 260 || strstr ("|mhz|khz|", setting->after) != NULL)
    return FALSE;
  if (clue->decimals > 2 || fabs (clue->number * 10 - (double) tone.value) > 0.01)
    return FALSE;
  return strstr (TONE_WORDS, setting->before) != NULL
         || strstr ("|hz" TONE_WORDS, setting->after) != NULL
         || (!setting->is_among_words && tb_squelch_is_standard (tone));
}

static gboolean
looks_like_code (const TbClue *clue, const Setting *setting)
{
  gboolean is_labelled = strstr (CODE_WORDS, setting->before) != NULL
                         || strstr ("|n|i" CODE_WORDS, setting->after) != NULL;

  return is_labelled && (setting->n_digits == 3 || strlen (setting->before) > strlen ("|d|"))
         && tb_squelch_is_standard ((TbSquelch){ TB_SQUELCH_DCS, (gint64) clue->number });
}

/* A latitude or a node's number is seldom both in a band and on a step. */
static gboolean
looks_like_frequency (const TbClue *clue, gint64 receive)
{
  gboolean is_near = ABS (clue->hertz - receive) < WIDEST_SHIFT / 3;
  gboolean is_in_band = clue->hertz >= 144 * TB_MHZ && tb_amateur_band_find (clue->hertz) != NULL;

  if (clue->decimals == 0)
    return is_near && clue->number > 10000
           && tb_tuner_choose_step (&tb_any_tuner, clue->hertz) != 0;
  return (is_near || is_in_band)
         && tb_tuner_choose_step (&tb_any_tuner, tb_spelling_restore_frequency (clue->hertz)) != 0;
}

static gboolean
is_planned_offset (gint64 receive, const TbClue *clue)
{
  return tb_band_plan_has_pair (receive, receive + clue->hertz)
         || tb_band_plan_has_pair (receive, receive - clue->hertz);
}

static gboolean
looks_like_shift (const TbClue *clue, const Setting *setting, gint64 receive)
{
  gboolean has_unit = strstr ("|mhz|khz|k|", setting->after) != NULL;

  if (clue->hertz < 100 * TB_KHZ || clue->hertz > WIDEST_SHIFT)
    return FALSE;
  if (clue->sign != 0 && (has_unit || clue->hertz == 600 * TB_KHZ))
    return TRUE;
  return (clue->sign != 0 || has_unit || clue->decimals > 0) && is_planned_offset (receive, clue);
}

static gint64
guess_hertz (const TbClue *clue, const Setting *setting)
{
  gboolean could_be_mhz = clue->number < 100 || (clue->decimals > 0 && clue->number < 1300);
  gboolean is_in_megahertz = strstr ("|khz|k|", setting->after) == NULL
                             && (could_be_mhz || g_str_equal (setting->after, "|mhz|"));

  if (is_in_megahertz)
    return llround (clue->number * TB_MHZ);
  return llround (clue->number < 500000 ? clue->number * TB_KHZ : clue->number);
}

static TbClueKind
classify (const TbClue *clue, const Setting *setting, gint64 receive)
{
  if (strstr (OTHER_UNITS, setting->after) != NULL)
    return TB_CLUE_NUMBER;
  if (clue->decimals == 0 && looks_like_code (clue, setting))
    return TB_CLUE_CODE;
  if (looks_like_tone (clue, setting))
    return TB_CLUE_TONE;
  if (looks_like_frequency (clue, receive))
    return TB_CLUE_FREQUENCY;
  return looks_like_shift (clue, setting, receive) ? TB_CLUE_SHIFT : TB_CLUE_NUMBER;
}

static gboolean
has_room_for_decimals (const char *p, const TbClue *clue)
{
  return clue->decimals == 0 || (clue->decimals == 3 && !g_ascii_isdigit (p[2]));
}

static gboolean
starts_decimals (const char *p, TbClue *clue)
{
  return (*p == '.' || *p == ',') && g_ascii_isdigit (p[1]) && has_room_for_decimals (p, clue);
}

static const char *
scan_number (const char *p, TbClue *clue)
{
  double scale = 1;

  *clue = (TbClue){ TB_CLUE_NUMBER };
  for (; g_ascii_isdigit (*p); p++)
    clue->number = 10 * clue->number + (*p - '0');
  /* The second mark is that of 145.612.5. */
  while (starts_decimals (p, clue))
    for (p++; g_ascii_isdigit (*p); p++, clue->decimals++)
      clue->number += (*p - '0') * (scale /= 10);
  return p;
}

static gboolean
has_latin_words (const char *plain, const char *p)
{
  return !follows_other_script (plain, p) && strpbrk (plain, G_CSET_a_2_z "?") != NULL;
}

gboolean
tb_clues_next (const char *plain, const char **at, gint64 receive, TbClue *clue)
{
  g_return_val_if_fail (clue != NULL, FALSE);

  for (const char *p; (p = strpbrk (*at, G_CSET_DIGITS)) != NULL;)
    {
      Setting setting = { .n_digits = strspn (p, G_CSET_DIGITS) };
      gboolean lacks_zero = p > plain && p[-1] == '.' && (p - 1 == plain || strchr ("+- ", p[-2]));

      p -= lacks_zero;
      *at = scan_number (p, clue);
      if (clue->number == 0 || setting.n_digits > MAX_DIGITS)
        continue;
      copy_word (setting.before, find_word_before (plain, p));
      copy_word (setting.after, *at + (**at == ' '));
      setting.is_among_words = clue->decimals == 0 && has_latin_words (plain, p);
      clue->sign = find_sign (plain, p, clue);
      clue->hertz = guess_hertz (clue, &setting);
      clue->kind = classify (clue, &setting, receive);
      return TRUE;
    }
  return FALSE;
}

/* A stem that starts with a space must start a word. */
static gboolean
has_stem (const char *plain, const char *const *stems)
{
  for (; *stems != NULL; stems++)
    {
      gboolean starts_word = **stems == ' ';

      for (const char *p = plain; (p = strstr (p, *stems + starts_word)) != NULL; p++)
        if (!starts_word || p == plain || !g_ascii_isalnum (p[-1]))
          return TRUE;
    }
  return FALSE;
}

gboolean
tb_clues_say_digital (const char *plain)
{
  static const char *const stems[] = { "dmr",    "dstar", "d-star",  " d star", "d*star",
                                       "c4fm",   " ysf",  "nxdn",    " fusion", " p25",
                                       " p-25",  " apco", "trbo",    " m17",    " tetra",
                                       "freedv", "mmdvm", " digita", NULL };

  for (const char *p = plain; (p = strstr (p, "cc")) != NULL; p++)
    if ((p == plain || !g_ascii_isalnum (p[-1])) && g_ascii_isdigit (p[2 + strspn (p + 2, " :=")]))
      return TRUE;
  return has_stem (plain, stems);
}

gboolean
tb_clues_say_simplex (const char *plain)
{
  static const char *const stems[] = { "simpl", "simpx", "s?mplex",  "sympl",   " splx",
                                       " dire", " talk", " hotspot", " parrot", NULL };

  return has_stem (plain, stems);
}
