/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-column-role.h"

#include "formats/lists/tb-spelling.h"

#include <glib/gi18n.h>

#define MAX_HEADING 80

static const struct
{
  const char *key;
  const char *label;
} extra_roles[] = {
  { "number", N_ ("Slot number") },
  { "transmit", N_ ("Transmit") },
  { "mode", N_ ("Mode") },
  { "width", N_ ("Bandwidth") },
  { "polarity", N_ ("DCS polarity") },
  { "cross-mode", N_ ("Cross mode") },
  { "receive-dcs", N_ ("Receive DCS") },
  { "ignore", N_ ("Not used") },
};

/* Headings without case, accents, spaces or units, each between bars, the surest first. */
static const struct
{
  TbRole role;
  TbRole otherwise;
  const char *names;
} headings[] = {
  /* clang-format off */
  { TB_FIELD_FREQUENCY, TB_ROLE_IGNORE,
    "|receivefrequency|outputfreq|outputfrequency|output|out|downlink|repeateroutput|repeatertx"
    "|rpttx|txrepeater|sortie|frequencedesortie|frequencesortie|sortierelais|txrelais|relaistx"
    "|emissionrelais|emissiondurelais|descente|ausgabe|ausgabefrequenz|rxfreq|rxfrequency|freqrx"
    "|frequencerx|frequencedereception|frequencereception|rx|receive|reception|empfang"
    "|empfangsfrequenz|frequency|frequence|frequenz|freq|qrg|" },
  { TB_ROLE_TRANSMIT, TB_ROLE_IGNORE,
    "|transmitfrequency|inputfreq|inputfrequency|input|in|uplink|repeaterinput|repeaterrx|rptrx"
    "|rxrepeater|entree|frequencedentree|frequenceentree|entreerelais|rxrelais|relaisrx"
    "|receptionrelais|receptiondurelais|montee|eingabe|eingabefrequenz|txfreq|txfrequency|freqtx"
    "|frequencetx|frequencedemission|frequenceemission|tx|transmit|emission|senden"
    "|sendefrequenz|" },
  { TB_FIELD_NAME, TB_FIELD_COMMENT,
    "|name|mname|nom|displayname|channelname|alphatag|alpha|tag|label|libelle|call|callsign"
    "|indicatif|rufzeichen|repeater|relais|station|channelrepeatername|" },
  { TB_ROLE_NUMBER, TB_FIELD_NAME,
    "|slot|channelnumber|ch|chno|channel|canal|kanal|no|nr|n|num|numero|number|mem|memory|memoire"
    "|speicher|#|" },
  { TB_ROLE_NUMBER, TB_FIELD_COMMENT, "|location|" },
  { TB_FIELD_SHIFT, TB_FIELD_OFFSET,
    "|duplex|offsetdirection|shiftsplit|direction|dir|sens|shift|decalage|" },
  { TB_FIELD_OFFSET, TB_FIELD_SHIFT, "|offset|offsetfrequency|ecart|ablage|" },
  { TB_FIELD_SPLIT, TB_ROLE_IGNORE, "|split|" },
  { TB_FIELD_TONE_MODE, TB_FIELD_TONE,
    "|tonemode|tctdcs|tonetype|modedetonalite|modetonalite|tone|tonalite|ton|" },
  { TB_FIELD_TONE, TB_ROLE_IGNORE,
    "|rtonefreq|tofreq|uplinktone|txtone|tonetx|txctcss|ctcsstx|inputtone|tonein|ctcssin|encode"
    "|tonalitetx|tonalitedemission|pl|pltone|plin|tonefreq|tonefrequency|accesstone|access|acces"
    "|subton|subtone|tcs|ctcssdcs|ctcsstone|plctcss|ctcsspl|" },
  { TB_FIELD_TONE, TB_FIELD_CTCSS, "|ctcss|" },
  { TB_FIELD_CTCSS, TB_ROLE_IGNORE,
    "|ctonefreq|ctfreq|downlinktone|rxtone|tonerx|rxctcss|ctcssrx|outputtone|toneout|ctcssout"
    "|plout|decode|tsq|tonaliterx|tonalitedereception|" },
  { TB_FIELD_DCS, TB_ROLE_IGNORE, "|dcs|dtcscode|dcscode|dtcs|codedcs|" },
  { TB_FIELD_DTSS, TB_ROLE_IGNORE, "|dtss|" },
  { TB_FIELD_DTSS_CODE, TB_ROLE_IGNORE, "|dtsscode|codedtss|" },
  { TB_FIELD_STEP, TB_ROLE_IGNORE, "|step|tstep|rxstep|tuningstep|pas|raster|" },
  { TB_FIELD_SPLIT_STEP, TB_ROLE_IGNORE, "|splitstep|txstep|" },
  { TB_FIELD_REVERSE, TB_ROLE_IGNORE, "|reverse|rev|inverse|" },
  { TB_FIELD_AM, TB_ROLE_IGNORE, "|am|" },
  { TB_FIELD_LOCKOUT, TB_ROLE_IGNORE, "|skip|lockout|lout|exclu|exclusion|" },
  { TB_FIELD_POWER, TB_ROLE_IGNORE, "|power|txpower|puissance|leistung|" },
  { TB_FIELD_SCAN, TB_ROLE_IGNORE, "|scan|balayage|" },
  { TB_FIELD_COMMENT, TB_ROLE_IGNORE,
    "|comment|comments|commentaire|commentaires|remarks|remarque|remarques|notes|note|description"
    "|kommentar|bemerkung|qth|city|ville|lieu|site|standort|" },
  { TB_ROLE_MODE, TB_ROLE_IGNORE, "|mode|operatingmode|modes|modulation|betriebsart|" },
  { TB_ROLE_WIDTH, TB_ROLE_IGNORE, "|nw|bandwidth|width|txnarrow|narrow|" },
  { TB_ROLE_POLARITY, TB_ROLE_IGNORE, "|dtcspolarity|dcspolarity|" },
  { TB_ROLE_CROSS_MODE, TB_ROLE_IGNORE, "|crossmode|" },
  { TB_ROLE_RECEIVE_DCS, TB_ROLE_IGNORE, "|rxdtcscode|rxdcs|" },
  /* clang-format on */
};

const char *
tb_role_get_key (TbRole role)
{
  return role < TB_N_FIELDS ? tb_field_get_key (role) : extra_roles[role - TB_N_FIELDS].key;
}

const char *
tb_role_get_label (TbRole role)
{
  return role < TB_N_FIELDS ? tb_field_get_label (role) : _ (extra_roles[role - TB_N_FIELDS].label);
}

TbRole
tb_role_from_key (const char *key)
{
  TbRole role = 0;

  if (*key == '\0' || g_str_equal (key, "-"))
    return TB_ROLE_IGNORE;
  if (g_ascii_strcasecmp (key, "rx") == 0 || g_ascii_strcasecmp (key, "tx") == 0)
    return g_ascii_tolower (*key) == 'r' ? TB_FIELD_FREQUENCY : TB_ROLE_TRANSMIT;
  while (role < TB_N_ROLES && g_ascii_strcasecmp (key, tb_role_get_key (role)) != 0)
    role++;
  return role;
}

/* "Fréquence RX (MHz)" gives "|frequencerx|". */
static GString *
simplify (const char *text)
{
  static const char *const units[] = { "mhz", "khz", "hz" };
  g_autofree char *ascii = g_str_to_ascii (text, "C");
  GString *name = g_string_new ("|");

  for (const char *p = ascii; *p != '\0' && (name->len == 1 || strchr ("([,", *p) == NULL); p++)
    if (g_ascii_isalnum (*p) || g_str_equal (text, "#"))
      g_string_append_c (name, g_ascii_tolower (*p));
  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_has_suffix (name->str, units[i]))
      {
        g_string_truncate (name, name->len - strlen (units[i]));
        if (name->len == 1 && i == 0)
          g_string_append (name, "freq");
      }
  return g_string_append_c (name, '|');
}

static gboolean
is_bare_rx_tx (const char *name)
{
  static const char *const directions[] = { "rx",        "tx",       "receive", "transmit",
                                            "reception", "emission", "empfang", "sende" };
  gboolean found = FALSE;

  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    found |= strstr (name, directions[i]) != NULL;
  /* RT Systems' words, and those that name the repeater, leave no doubt. */
  return found && strstr ("|receivefrequency|transmitfrequency|", name) == NULL
         && strstr (name, "relais") == NULL && strstr (name, "repeater") == NULL
         && strstr (name, "rpt") == NULL;
}

TbHeading
tb_heading_read (const char *text)
{
  g_autoptr (GString) name = simplify (strlen (text) <= MAX_HEADING ? text : "");

  for (guint i = 0; name->len > 2 && i < G_N_ELEMENTS (headings); i++)
    {
      const char *found = strstr (headings[i].names, name->str);

      if (found != NULL)
        return (TbHeading){ headings[i].role, i * 1000 + (guint) (found - headings[i].names),
                            headings[i].otherwise, i < 2 && is_bare_rx_tx (name->str) };
    }
  return (TbHeading){ TB_ROLE_IGNORE, G_MAXUINT, TB_ROLE_IGNORE };
}

gboolean
tb_role_accepts (TbRole role, const char *text)
{
  TbDuplex duplex = { 0 };
  TbSquelch squelch;
  gint64 value;

  switch (role)
    {
    case TB_FIELD_FREQUENCY:
    case TB_ROLE_TRANSMIT:
      return tb_spelling_parse_frequency (text, &value, &duplex);
    case TB_ROLE_NUMBER:
      return tb_spelling_parse_number (text, &value);
    case TB_FIELD_TONE_MODE:
      return tb_spelling_parse_tone_mode (text, &value);
    case TB_FIELD_TONE:
      return tb_spelling_parse_squelch (text, &squelch);
    case TB_FIELD_SHIFT:
    case TB_FIELD_OFFSET:
      return tb_spelling_parse_duplex (text, &duplex);
    default:
      return TRUE;
    }
}
