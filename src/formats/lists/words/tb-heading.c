/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-heading.h"

#include <string.h>

#include "formats/lists/words/tb-modes.h"

#define MAX_HEADING 80
#define RANKS_PER_ROW 1000
#define PLACES                                                                                     \
  "|qth|city|ville|lieu|site|standort|nearestcity|where|town|ort|local|localidad|localita|"        \
  "sitename"                                                                                       \
  "|place|commune|"

/* Whole headings, simplified, the surest first. Failing those, any heading with one of the stems.
 */
static const struct
{
  TbRole role;
  TbRole otherwise;
  const char *names;
  const char *stems;
} headings[] = {
  /* clang-format off */
  /* First, since a keeper has a call sign too. */
  { TB_ROLE_IGNORE, TB_ROLE_IGNORE, "",
    "|keeper|owner|trustee|sysop|licensee|responsable|titulaire|betreiber|verantwort|" },
  { TB_FIELD_NAME, TB_FIELD_COMMENT,
    "|name|mname|nom|displayname|channelname|alphatag|alpha|tag|label|libelle|call|callsign|indicatif"
    "|rufzeichen|repeater|relais|station|channelrepeatername|indicativo|nominativo|nome|nombre|naam"
    "|nazwa|znak|znacka|kutsu|kallesignal|roepnaam|satellite|repeatername|",
    "|callsign|" },
  { TB_ROLE_NUMBER, TB_FIELD_NAME,
    "|channelnumber|chno|no|nr|num|numero|number|#|slot|ch|channel|canal|kanal|n|mem|memory|memoire"
    "|speicher|channelno|" },
  { TB_ROLE_NUMBER, TB_FIELD_COMMENT, "|location|" },
  { TB_ROLE_IGNORE, TB_ROLE_IGNORE,
    "|id|erp|band|bande|timeslot|ts|utc|masl|magl|hasl|asl|agl|haat|alt|km|watt|watts|sequencenumber"
    "|utcoffset|zone|dtmf|",
    "|altitud|height|elevat|hohe|distan|entfern|bearing|azimut|node|timezone|updated|dmrid|antenn"
    "|powerw|watt|pwr|" },
  { TB_FIELD_OFFSET, TB_FIELD_SHIFT, "|offset|offsetfrequency|ecart|ablage|" },
  { TB_FIELD_SHIFT, TB_FIELD_OFFSET,
    "|duplex|dup|offsetdirection|shiftsplit|shift|decalage|sens|direction|dir|",
    "|shift|offset|duplex|decalage|ablage|desplaz|desvio|odskok|erotus|" },
  { TB_FIELD_SPLIT, TB_ROLE_IGNORE, "|split|" },
  { TB_FIELD_TONE_MODE, TB_FIELD_TONE,
    "|tonemode|tctdcs|tonetype|modedetonalite|modetonalite|tone|tonalite|ton|" },
  { TB_FIELD_DCS, TB_FIELD_TONE, "|dcs|dtcscode|dcscode|dtcs|codedcs|dcscdcss|cdcss|dpl|" },
  { TB_FIELD_DTSS, TB_ROLE_IGNORE, "|dtss|" },
  { TB_FIELD_DTSS_CODE, TB_ROLE_IGNORE, "|dtsscode|codedtss|" },
  { TB_FIELD_STEP, TB_ROLE_IGNORE, "|step|tstep|rxstep|tuningstep|pas|raster|" },
  { TB_FIELD_SPLIT_STEP, TB_ROLE_IGNORE, "|splitstep|txstep|" },
  { TB_FIELD_REVERSE, TB_ROLE_IGNORE, "|reverse|rev|inverse|" },
  { TB_FIELD_MODE, TB_ROLE_IGNORE, "|am|" },
  { TB_FIELD_LOCKOUT, TB_ROLE_IGNORE, "|skip|lockout|lout|exclu|exclusion|" },
  { TB_FIELD_POWER, TB_ROLE_IGNORE, "|power|txpower|transmitpower|puissance|leistung|" },
  { TB_FIELD_SCAN, TB_ROLE_IGNORE, "|scan|balayage|" },
  { TB_FIELD_COMMENT, TB_ROLE_IGNORE,
    "|comment|comments|commentaire|commentaires|remarks|remarque|remarques|notes|note|description"
    "|kommentar|bemerkung|info" PLACES },
  { TB_ROLE_MODE, TB_ROLE_IGNORE,
    "|mode|operatingmode|modes|modulation|betriebsart|channeltype|modo|modos|tryb|modenode|" },
  { TB_ROLE_WIDTH, TB_ROLE_IGNORE, "|nw|bandwidth|width|txnarrow|narrow|" },
  { TB_ROLE_POLARITY, TB_ROLE_IGNORE, "|dtcspolarity|dcspolarity|" },
  { TB_ROLE_CROSS_MODE, TB_ROLE_IGNORE, "|crossmode|" },
  { TB_ROLE_RECEIVE_DCS, TB_ROLE_IGNORE, "|rxdtcscode|rxdcs|" },
  { TB_ROLE_COLOUR_CODE, TB_ROLE_IGNORE, "|cc|", "|colorcode|colourcode|codecouleur|" },
  { TB_ROLE_LATITUDE, TB_ROLE_IGNORE, "|lat|latitude|breite|", "|latitud|breitengrad|szerokosc|" },
  { TB_ROLE_LONGITUDE, TB_ROLE_IGNORE, "|lon|long|lng|longitude|lange|laenge|",
    "|longitud|langengrad|dlugosc|" },
  { TB_ROLE_POSITION, TB_ROLE_IGNORE, "|qra|loc|qthr|gps|position|wwl|",
    "|locator|grid|maidenhead|coord|lokator|" },
  { TB_ROLE_STATUS, TB_ROLE_IGNORE, "|state|etat|s|stato|estado|active|actif|aktiv|onair|operational|",
    "|status|statut|" },
  /* clang-format on */
};

/* A short stem must be a whole word. */
#define SHORTEST_STEM 4

/* clang-format off */
#define TONES "|tone|ctcs|subton|tonalit|subtom|subaud|acces|encode|decode|tono|toon|ton|tom|pl|tcs|ct|cts" \
              "|tsq|tsql|enc|dec|"
#define FREQUENCIES "|freq|frek|frec|qrg|mhz|khz|czestot|taajuus|"
#define REPEATERS "|repeater|relais|repetid|rpt|rptr|"
#define USERS "|user|your|mobile|radio|utilisateur|"

static const char *const ways[] = {
  [TB_WAY_DOWN] = ("|output|downlink|sortie|descente|ausgabe|salida|saida|uscita|uitgang|utfrek|wyjsc"
                   "|vystup|lahto|out|ut|dl|tsq|tsql|"),
  [TB_WAY_UP] = ("|input|uplink|entree|montee|eingabe|entrada|ingresso|ingang|infrek|wejsc|vstup|acces"
                 "|in|ul|"),
  [TB_WAY_RX] = "|receiv|recep|empfang|ricez|mottag|odbior|ontvang|listen|decode|dec|rx|",
  [TB_WAY_TX] = "|transm|emiss|emision|sende|trasm|nadaw|zend|encode|enc|tx|",
};
/* clang-format on */

char *
tb_heading_simplify (const char *text)
{
  static const char *const units[] = { "mhz", "khz", "hz" };
  g_autofree char *ascii = g_str_to_ascii (strlen (text) <= MAX_HEADING ? text : "", "C");
  GString *name = g_string_new ("|");

  for (const char *p = ascii; *p != '\0' && (name->len <= 2 || strchr ("([,", *p) == NULL); p++)
    if (g_ascii_isalnum (*p) || g_str_equal (text, "#"))
      g_string_append_c (name, g_ascii_tolower (*p));
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_has_suffix (name->str, units[i]))
      g_string_truncate (name, name->len - strlen (units[i]));
  return g_string_free (g_string_append_c (name, '|'), FALSE);
}

static gboolean
is_hump (const char *letter)
{
  return g_ascii_islower (letter[-1]) && g_ascii_isupper (*letter);
}

static gboolean
starts_word (const char *text, const char *letter)
{
  gboolean after_rx_tx =
      letter - text == 2
      && (g_ascii_strncasecmp (text, "rx", 2) == 0 || g_ascii_strncasecmp (text, "tx", 2) == 0);
  gboolean at_rx_tx =
      g_ascii_strcasecmp (letter, "rx") == 0 || g_ascii_strcasecmp (letter, "tx") == 0;

  return letter > text && (after_rx_tx || at_rx_tx || is_hump (letter));
}

/* "txMHz" gives "|tx|mhz|", and "CTCSS_IN1" gives "|ctcss|in|". */
static char *
cut_into_words (const char *text)
{
  g_autofree char *ascii = g_str_to_ascii (strlen (text) <= MAX_HEADING ? text : "", "C");
  GString *words = g_string_new ("|");

  for (const char *p = ascii; *p != '\0'; p++)
    {
      if (!g_ascii_isalpha (*p) || starts_word (ascii, p))
        g_string_append_c (words, '|');
      if (g_ascii_isalpha (*p))
        g_string_append_c (words, g_ascii_tolower (*p));
    }
  g_string_replace (g_string_append_c (words, '|'), "|k|hz|", "|khz|", 0);
  /* "Frequency in MHz" is no input. */
  g_string_replace (words, "|in|mhz|", "|mhz|", 0);
  g_string_replace (words, "|in|hz|", "|hz|", 0);
  return g_string_free (words, FALSE);
}

static gboolean
contains (const char *text, const char *part, gsize length)
{
  for (; (text = strchr (text, *part)) != NULL; text++)
    if (strncmp (text, part, length) == 0)
      return TRUE;
  return FALSE;
}

static gboolean
has_stem (const char *words, const char *stems)
{
  for (const char *stem = stems; stem != NULL && stem[1] != '\0'; stem = strchr (stem + 1, '|'))
    {
      gsize length = strcspn (stem + 1, "|");

      if (length < SHORTEST_STEM ? contains (words, stem, length + 2)
                                 : contains (words, stem + 1, length))
        return TRUE;
    }
  return FALSE;
}

static void
read_way (TbHeading *self, const char *words)
{
  for (TbWay way = TB_WAY_DOWN; self->way == TB_WAY_UNSAID && way <= TB_WAY_TX; way++)
    if (has_stem (words, ways[way]))
      self->way = way;
  if (self->way != TB_WAY_RX && self->way != TB_WAY_TX)
    return;
  self->is_repeaters = has_stem (words, REPEATERS);
  if (self->is_repeaters || has_stem (words, USERS))
    self->way = (self->way == TB_WAY_TX) == self->is_repeaters ? TB_WAY_DOWN : TB_WAY_UP;
}

static gboolean
look_up (TbHeading *self, const char *name, gboolean by_stem)
{
  for (guint i = 0; strlen (name) > 2 && i < G_N_ELEMENTS (headings); i++)
    {
      const char *found = by_stem ? NULL : strstr (headings[i].names, name);

      if (found == NULL && !(by_stem && has_stem (name, headings[i].stems)))
        continue;
      self->role = headings[i].role;
      self->otherwise = headings[i].otherwise;
      self->rank =
          i * RANKS_PER_ROW + (by_stem ? RANKS_PER_ROW - 1 : (guint) (found - headings[i].names));
      return TRUE;
    }
  return FALSE;
}

TbHeading
tb_heading_read (const char *text)
{
  g_autofree char *name = tb_heading_simplify (text);
  g_autofree char *words = cut_into_words (text);
  TbHeading self = { TB_N_ROLES, TB_ROLE_IGNORE, G_MAXUINT - 1 };
  TbModes modes = strlen (text) <= MAX_HEADING ? tb_modes_find (text) : 0;

  read_way (&self, words);
  self.is_place = strstr (PLACES "location|", name) != NULL;
  if (look_up (&self, name, FALSE) || look_up (&self, name, TRUE))
    return self;
  if (has_stem (words, TONES))
    self.role = TB_FIELD_TONE;
  else if (self.way != TB_WAY_UNSAID || has_stem (words, FREQUENCIES))
    self.role = TB_FIELD_FREQUENCY;
  else if (modes != 0)
    self.role = tb_modes_are_foreign (modes) ? TB_ROLE_HAS_DIGITAL : TB_ROLE_HAS_FM;
  return self;
}
