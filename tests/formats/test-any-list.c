/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Known channels, written under a random layout, point of view, spelling and language, among decoy
 * columns. They must come back, or there must be a doubt or a question.
 *
 * TB_SEEDS=FIRST-LAST runs other seeds than the few that are quick. */

#include "formats/tb-separated-text.h"
#include "model/check/tb-report-groups.h"
#include "model/tb-error.h"
#include "support/tb-test.h"

#define QUICK_SEEDS (1800 / TB_SAMPLING)
#define MAX_CHANNELS 12
#define MAX_COLUMNS 16
#define ONE_OF(...) pick (self, (const char *const[]){ __VA_ARGS__, NULL })

typedef struct
{
  gint64 receive;
  gint64 transmit;
  gint64 sent; /* as tb_test_get_tone_sent() has it */
  gint64 heard;
  gboolean is_digital;
} Channel;

typedef struct
{
  const char *heading;
  char *cells[MAX_CHANNELS];
} Column;

typedef struct
{
  GRand *random;
  Channel channels[MAX_CHANNELS];
  guint n_channels;
  Column columns[MAX_COLUMNS];
  guint n_columns;
  char decimal_mark;
  gboolean repeaters_view;
} Trial;

static guint
below (Trial *self, guint limit)
{
  return (guint) g_rand_int_range (self->random, 0, (gint32) limit);
}

static const char *
pick (Trial *self, const char *const *choices)
{
  return choices[below (self, g_strv_length ((GStrv) choices))];
}

static void
draw_channels (Trial *self)
{
  /* The first output, the spacing and the shift in hertz, and how many there are. */
  static const gint64 plans[][3][4] = {
    { { 145600000, 12500, -600000, 15 },
      { 438650000, 12500, -7600000, 60 },
      { 145500000, 25000, 0, 3 } },
    { { 145600000, 12500, -600000, 15 },
      { 430025000, 12500, 1600000, 28 },
      { 433400000, 25000, 0, 7 } },
    { { 145600000, 12500, -600000, 15 },
      { 434600000, 25000, -2000000, 15 },
      { 433000000, 25000, 1600000, 15 } },
    { { 146610000, 15000, -600000, 25 },
      { 442000000, 25000, 5000000, 100 },
      { 147015000, 15000, 600000, 25 } },
    { { 447000000, 25000, -5000000, 100 },
      { 145110000, 20000, -600000, 19 },
      { 146520000, 30000, 0, 3 } },
  };
  guint country = below (self, G_N_ELEMENTS (plans));

  self->n_channels = 2 + below (self, MAX_CHANNELS - 1);
  for (Channel *channel = self->channels; channel < self->channels + self->n_channels; channel++)
    {
      const gint64 *plan = plans[country][below (self, 3)];

      channel->receive = plan[0] + plan[1] * below (self, (guint) plan[3]);
      channel->transmit = channel->receive + plan[2];
      /* With no tone sent and no headings, nothing could tell a lone column of heard ones. */
      channel->sent = channel > self->channels && below (self, 4) == 0
                          ? 0
                          : tb_38_tones.values[below (self, tb_38_tones.length)];
      channel->heard = below (self, 3) == 0 ? tb_38_tones.values[below (self, tb_38_tones.length)]
                                            : channel->sent;
      if (below (self, 12) == 0)
        channel->sent = channel->heard =
            -tb_standard_dcs_codes.values[below (self, tb_standard_dcs_codes.length)];
    }
}

/* Spellings */

static char *
spell (Trial *self, const char *before, gint64 value, guint scale, guint decimals,
       const char *after)
{
  g_autofree char *number = g_strdelimit (tb_decimal_format (value, scale, decimals, TB_STYLE_FILE),
                                          ".", self->decimal_mark);

  return g_strconcat (before, number, after, NULL);
}

static char *
spell_frequency (Trial *self, gint64 hertz, guint style)
{
  static const struct
  {
    guint scale;
    guint decimals;
    const char *unit;
  } styles[] = { { 6, 3, "" },     { 6, 4, "" }, { 6, 6, "" }, { 6, 1, "" },
                 { 6, 3, " MHz" }, { 3, 0, "" }, { 0, 0, "" } };

  style %= G_N_ELEMENTS (styles);
  return spell (self, "", hertz, styles[style].scale, styles[style].decimals, styles[style].unit);
}

static char *
spell_shift (Trial *self, gint64 shift, guint style)
{
  const char *sign = shift > 0 ? "+" : style % 2 == 0 ? "-" : "−";

  if (shift == 0)
    return g_strdup (style % 3 == 0 ? "0" : "");
  return style % 3 == 1
             ? spell (self, sign, ABS (shift), 3, 0, " kHz")
             : spell (self, sign, ABS (shift), 6, style % 3, style % 4 == 0 ? " MHz" : "");
}

static char *
spell_tone (Trial *self, gint64 tone, guint style)
{
  static const char *const styles[][3] = { { "", "", "" },       { "", " Hz", "None" },
                                           { "PL ", "", "CSQ" }, { "1750 / ", "", "1750" },
                                           { "", "", "-" },      { "T", "", "Carrier" } };
  const char *const *words = styles[style % G_N_ELEMENTS (styles)];

  if (tone <= 0)
    return tone < 0 ? g_strdup_printf ("D%03d", (int) -tone) : g_strdup (words[2]);
  return spell (self, words[0], tone, 1, 1, words[1]);
}

/* Columns */

static char **
add_column (Trial *self, const char *heading)
{
  self->columns[self->n_columns].heading = heading;
  return self->columns[self->n_columns++].cells;
}

static void
add_pair (Trial *self)
{
  static const char *const named[][2] = { { "Output", "Input" },
                                          { "Sortie", "Entrée" },
                                          { "Ausgabe", "Eingabe" },
                                          { "Downlink", "Uplink" },
                                          { "QRG", "Eingabe" },
                                          { "Lähtö", "Tulo" },
                                          { "f1", "f2" } };
  static const char *const bare[][2] = { { "RX", "TX" },
                                         { "rxMHz", "txMHz" },
                                         { "Réception", "Émission" },
                                         { "RX Frequency", "TX Frequency" },
                                         { "rx1", "tx1" } };
  gboolean is_bare = below (self, 2) == 0;
  const char *const *headings =
      is_bare ? bare[below (self, G_N_ELEMENTS (bare))] : named[below (self, G_N_ELEMENTS (named))];
  guint style = below (self, 100);
  char **receive;
  char **transmit;

  self->repeaters_view = is_bare && below (self, 2) == 0;
  receive = add_column (self, headings[self->repeaters_view]);
  transmit = add_column (self, headings[!self->repeaters_view]);
  for (guint i = 0; i < self->n_channels; i++)
    {
      receive[i] = spell_frequency (self, self->channels[i].receive, style);
      transmit[i] = spell_frequency (self, self->channels[i].transmit, style);
    }
}

static void
add_frequency_and_shift (Trial *self)
{
  char **frequency =
      add_column (self, ONE_OF ("Frequency", "Fréquence", "output", "QRG", "Kanava"));
  char **shift = add_column (self, ONE_OF ("Offset", "Décalage", "tx_shift", "Ablage", "Xyz"));
  char **sign = below (self, 3) == 0 ? add_column (self, ONE_OF ("Duplex", "Sens", "Dup")) : NULL;
  guint style = below (self, 100);

  for (guint i = 0; i < self->n_channels; i++)
    {
      gint64 difference = self->channels[i].transmit - self->channels[i].receive;

      frequency[i] = spell_frequency (self, self->channels[i].receive, style);
      shift[i] = sign != NULL ? spell (self, "", ABS (difference), 6, 1, "")
                              : spell_shift (self, difference, style / 7);
      if (sign != NULL)
        sign[i] = g_strdup (difference == 0  ? ""
                            : difference > 0 ? (style % 2 ? "+" : "DUP+")
                                             : (style % 2 ? "-" : "DUP-"));
    }
}

static void
add_tones (Trial *self)
{
  static const char *const pairs[][2] = { { "Uplink Tone", "Downlink Tone" },
                                          { "CTCSS_IN", "CTCSS_OUT" },
                                          { "TX CTCSS", "RX CTCSS" },
                                          { "Tonalité TX", "Tonalité RX" } };
  guint kind = below (self, 2 * G_N_ELEMENTS (pairs));
  gboolean turned = kind >= 2 && self->repeaters_view;
  char **sent =
      add_column (self, kind < G_N_ELEMENTS (pairs)
                            ? pairs[kind][turned]
                            : ONE_OF ("Tone", "CTCSS", "PL", "access", "Subton", "Tom", "Qwe"));
  char **heard = kind < G_N_ELEMENTS (pairs) ? add_column (self, pairs[kind][!turned]) : NULL;
  guint style = below (self, 100);

  for (guint i = 0; i < self->n_channels; i++)
    {
      sent[i] = spell_tone (self, self->channels[i].sent, style);
      if (heard != NULL)
        heard[i] = spell_tone (self, self->channels[i].heard, style);
    }
}

static void
add_free_text (Trial *self)
{
  char **cells = add_column (self, ONE_OF ("Description", "Info"));
  guint style = below (self, 100);

  for (guint i = 0; i < self->n_channels; i++)
    {
      const Channel *channel = &self->channels[i];
      g_autofree char *frequency = spell_frequency (self, channel->receive, style % 2 == 0 ? 4 : 1);
      g_autofree char *shift =
          channel->transmit != channel->receive
              ? spell_shift (self, channel->transmit - channel->receive, style / 2)
              : g_strdup ("");
      g_autofree char *tone = spell_tone (self, channel->sent, style % 4);

      cells[i] = g_strjoin (" ", frequency, shift, tone, NULL);
    }
}

static char *
make_decoy (Trial *self, guint kind, guint row)
{
  switch (kind)
    {
    case 0:
      return g_strdup_printf ("F%uZ%c%c", 1 + below (self, 5), 'A' + below (self, 26),
                              'A' + (int) row);
    case 1:
      return g_strdup_printf ("%u", 10 * below (self, 36));
    case 2:
      return g_strdup_printf ("%u", 2080001 + below (self, 9999));
    case 3:
      return spell (self, "", 43000001 + below (self, 9000000), 6, 6, "");
    case 4:
      return g_strdup_printf ("%u", 20 + below (self, 900));
    case 5:
      return g_strdup (ONE_OF ("Tone Hill", "Le Col", "St. Simplex", "Sud, 2 km"));
    default:
      return g_strdup_printf ("%u", 1 + below (self, 2));
    }
}

static void
add_decoys (Trial *self)
{
  static const char *const headings[] = {
    "Call", "dir", "Id", "Latitude", "Altitude", "QTH", "Slot"
  };

  for (guint kind = 0; kind < G_N_ELEMENTS (headings); kind++)
    if (below (self, 3) == 0)
      {
        char **cells = add_column (self, headings[kind]);

        for (guint i = 0; i < self->n_channels; i++)
          cells[i] = make_decoy (self, kind, i);
      }
}

static void
add_modes (Trial *self)
{
  char **cells = add_column (self, ONE_OF ("Mode", "Modes", "Betriebsart", "Typ"));

  for (guint i = 0; i < self->n_channels; i++)
    {
      self->channels[i].is_digital = i > 0 && below (self, 4) == 0;
      cells[i] =
          g_strdup (self->channels[i].is_digital ? ONE_OF ("DMR", "D-STAR", "dmr, c4fm")
                                                 : ONE_OF ("FM", "fm, c4fm", "Analog", "DMR/FM"));
    }
}

static void
shuffle (Trial *self)
{
  for (guint i = self->n_columns; i > 1; i--)
    {
      guint other = below (self, i);
      Column column = self->columns[other];

      self->columns[other] = self->columns[i - 1];
      self->columns[i - 1] = column;
    }
}

static char *
write_list (Trial *self)
{
  guint kind = below (self, 8);
  char separator = *ONE_OF (",", ";", "\t");
  GString *text = g_string_new (kind == 0 ? "[" : below (self, 4) == 0 ? "Our repeaters\n\n" : "");

  for (int row = kind <= 1 ? 0 : -1; row < (int) self->n_channels; row++)
    for (guint i = 0; i < self->n_columns; i++)
      {
        const Column *column = &self->columns[i];
        gboolean is_last = i + 1 == self->n_columns;

        if (kind == 0)
          g_string_append_printf (text, "%s\"%s\": \"%s\"%s",
                                  i > 0     ? ""
                                  : row > 0 ? ", {"
                                            : "{",
                                  column->heading, column->cells[row], is_last ? "}" : ", ");
        else
          tb_separated_text_append (text, row < 0 ? column->heading : column->cells[row], separator,
                                    is_last ? "\n" : (char[]){ separator, '\0' });
      }
  return g_string_free (g_string_append (text, kind == 0 ? "]" : ""), FALSE);
}

/* The trial */

static gboolean
came_back (const Trial *self, TbCodeplug *codeplug)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (const Channel *wanted = self->channels; wanted < self->channels + self->n_channels; wanted++)
    {
      gboolean found = wanted->is_digital;

      for (TbPlace at = TB_NOWHERE; !found && tb_codeplug_next (codeplug, &at);)
        {
          TbChannel *channel = tb_codeplug_get_channel (codeplug, at);

          found = tb_channel_get (channel, TB_FIELD_FREQUENCY) == wanted->receive
                  && tb_channel_get_transmit (channel) == wanted->transmit
                  && tb_test_get_tone_sent (channel) == wanted->sent
                  && g_hash_table_add (seen, channel);
        }
      if (!found)
        {
          g_test_message ("Channel %d did not come back", (int) (wanted - self->channels) + 1);
          return FALSE;
        }
    }
  return g_hash_table_size (seen) == tb_codeplug_count_memories (codeplug);
}

static char *
draw_list (Trial *self)
{
  guint layout = below (self, 5);
  char *text;

  self->decimal_mark = *ONE_OF (".", ".", ",");
  draw_channels (self);
  (layout == 0 ? add_free_text : layout <= 2 ? add_pair : add_frequency_and_shift) (self);
  if (layout != 0)
    add_tones (self);
  if (below (self, 3) == 0)
    add_modes (self);
  add_decoys (self);
  shuffle (self);
  text = write_list (self);
  for (guint i = 0; i < self->n_columns; i++)
    for (guint row = 0; row < self->n_channels; row++)
      g_free (self->columns[i].cells[row]);
  return text;
}

/* TRUE if the channels came back with no doubt. */
static gboolean
run_trial (guint seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  Trial self = { random };
  g_autofree char *text = draw_list (&self);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) codeplug = tb_test_import (text, report, &error);
  g_autofree char *notes = tb_report_format (report);
  gboolean doubted =
      g_error_matches (error, TB_ERROR, TB_ERROR_AMBIGUOUS) || g_str_has_prefix (notes, "Doubt: ");

  if (!doubted && (codeplug == NULL || !came_back (&self, codeplug)))
    g_test_fail_printf ("Seed %u:\n%s\n%s", seed, text, error != NULL ? error->message : notes);
  return !doubted;
}

static void
test_any_list (void)
{
  guint first;
  guint last;
  guint n_sure = 0;

  tb_test_get_seeds (QUICK_SEEDS, &first, &last);
  for (guint seed = first; seed <= last && !g_test_failed (); seed++)
    n_sure += run_trial (seed);
  /* Doubting everything would keep the promise too. */
  g_test_message ("%u of %u lists were read with no doubt", n_sure, last - first + 1);
  if (!g_test_failed ())
    g_assert_cmpuint (n_sure, >=, (last - first) * 3 / 4);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/any-list", test_any_list);
  return g_test_run ();
}
