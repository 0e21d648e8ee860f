/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-code-page.h"

#include <glib/gi18n.h>
#include <string.h>
#include <uchardet.h>

#define MAX_SAMPLE 16384

/* With fewer letters than this outside ASCII, uchardet cannot tell one Latin page from another. */
#define ENOUGH_LETTERS 30

const TbCodePage tb_code_pages[] = {
  { TB_USUAL_CODE_PAGE, N_ ("Western European") },
  { "WINDOWS-1250", N_ ("Central European") },
  { "ISO-8859-2", N_ ("Central European") },
  { "WINDOWS-1251", N_ ("Cyrillic") },
  { "KOI8-R", N_ ("Cyrillic") },
  { "WINDOWS-1253", N_ ("Greek") },
  { "WINDOWS-1254", N_ ("Turkish") },
  { "WINDOWS-1257", N_ ("Baltic") },
  { "CP932", N_ ("Japanese") },
  { "GB18030", N_ ("Chinese") },
  { "BIG5", N_ ("Chinese") },
  { "CP949", N_ ("Korean") },
  { "CP850", N_ ("Western European") },
  { "MACINTOSH", N_ ("Western European") },
  { 0 },
};

typedef struct
{
  GString *words; /* those that are not ASCII, since figures and call signs only mislead */
  guint n_high;   /* bytes */
  guint n_runs;   /* of such bytes */
  guint n_odd;    /* inside a word, and no letter of a western language */
} Sample;

static gboolean
is_word_byte (char byte)
{
  return (guchar) byte >= '@';
}

static gboolean
is_odd_in_the_west (guchar byte)
{
  return byte < 0xc0
             ? strchr ("\x80\x85\x91\x92\x93\x94\x96\x97\x9c\xa0\xaa\xab\xb0\xb4\xb7\xba\xbb", byte)
                   == NULL
             : byte == 0xfd || byte == 0xfe;
}

static gboolean
is_in_a_word (const char *data, gsize size, gsize start, gsize end)
{
  return end > start || (end + 1 < size && is_word_byte (data[end + 1]));
}

static void
take_sample (Sample *self, const char *data, gsize size)
{
  for (gsize start = 0, end; start < size && self->words->len < MAX_SAMPLE; start = end + 1)
    {
      guint n_high = self->n_high;

      for (end = start; end < size && is_word_byte (data[end]); end++)
        if ((guchar) data[end] >= 0x80)
          {
            self->n_high++;
            self->n_runs += end == start || (guchar) data[end - 1] < 0x80;
            self->n_odd +=
                is_in_a_word (data, size, start, end) && is_odd_in_the_west ((guchar) data[end]);
          }
      if (self->n_high > n_high)
        g_string_append_c (g_string_append_len (self->words, data + start, (gssize) (end - start)),
                           ' ');
    }
}

static char *
detect (const GString *words)
{
  uchardet_t detector = uchardet_new ();
  char *name;

  uchardet_handle_data (detector, words->str, words->len);
  uchardet_data_end (detector);
  name = g_ascii_strup (uchardet_get_charset (detector), -1);
  uchardet_delete (detector);
  return name;
}

static gboolean
decodes (const char *name, const char *data, gsize size)
{
  gsize read = 0;
  g_autofree char *text =
      *name != '\0' ? g_convert (data, (gssize) size, "UTF-8", name, &read, NULL, NULL) : NULL;

  /* The ISO pages have control characters where those of Windows have letters. */
  return text != NULL && read == size && !g_regex_match_simple ("[\\x{80}-\\x{9f}]", text, 0, 0);
}

static gboolean
is_telling (const Sample *sample)
{
  return sample->n_odd > 0 || sample->n_high >= ENOUGH_LETTERS;
}

char *
tb_code_page_guess (const char *data, gsize size)
{
  static const char *const western[] = {
    "", "ISO-8859-1", "ISO-8859-3", "ISO-8859-15", TB_USUAL_CODE_PAGE, "UTF-8", NULL
  };
  static const char *const central[] = { "WINDOWS-1250", "ISO-8859-2",  "ISO-8859-9",
                                         "WINDOWS-1257", "ISO-8859-13", NULL };
  g_autoptr (GString) words = g_string_new (NULL);
  Sample sample = { words };
  g_autofree char *detected = NULL;
  const char *candidates[] = { "", "", TB_USUAL_CODE_PAGE, "WINDOWS-1250" };
  gboolean is_latin;

  take_sample (&sample, data, size);
  detected = detect (words);
  /* Latin alphabets put their accents among plain letters; others fill whole words. */
  is_latin = sample.n_high < 2 * sample.n_runs || sample.n_high < 4;
  if (!is_latin && !g_strv_contains (western, detected))
    candidates[0] = g_str_equal (detected, "SHIFT_JIS") ? "CP932" : detected;
  else if (g_strv_contains (central, detected) && is_telling (&sample))
    candidates[0] = detected;
  if (!is_latin)
    candidates[1] = sample.n_odd > 0 && decodes ("CP932", data, size) ? "CP932" : "WINDOWS-1251";
  else if (4 * sample.n_odd > sample.n_high)
    candidates[1] = "WINDOWS-1250";

  for (gsize i = 0; i < G_N_ELEMENTS (candidates); i++)
    if (decodes (candidates[i], data, size))
      return g_strdup (candidates[i]);
  return g_strdup ("ISO-8859-1");
}
