/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A row is right, or is doubted or reported as left out; and a plain row is not doubted.
 *
 * TB_SEEDS=FIRST-LAST spoils other cells than the few that are quick. */

#include "formats/tb-separated-text.h"
#include "model/check/tb-report-groups.h"
#include "support/tb-test.h"

#define QUICK_SEEDS (3000 / TB_SAMPLING)
#define N_ROWS 6
#define DIGITAL "digital"

typedef struct
{
  const char *text;
  const char *truth; /* of its last row: "receive transmit tone", where a code is negative */
} Case;

static TbImport *
read_list (const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (GError) error = NULL;
  TbImport *import = tb_import_new (bytes, NULL, &error);

  if (import == NULL || !tb_import_read (import, &error))
    g_error ("%s\n%s", text, error->message);
  return import;
}

static char *
describe (TbChannel *channel)
{
  gint64 tone = tb_test_get_tone_sent (channel);

  return g_strdup_printf ("%d %d %d", (int) (tb_channel_get (channel, TB_FIELD_FREQUENCY) / TB_KHZ),
                          (int) (tb_channel_get_transmit (channel) / TB_KHZ), (int) tone);
}

static TbEntry *
find_entry (const TbDirectory *directory, guint line)
{
  for (guint i = 0; i < directory->entries->len; i++)
    if (TB_ENTRY (directory->entries->pdata[i])->line == line)
      return directory->entries->pdata[i];
  return NULL;
}

static gboolean
is_left_out (const TbDirectory *directory, guint line)
{
  for (guint i = 0; i < directory->notes->len; i++)
    if (((TbNote *) directory->notes->pdata[i])->line == line
        && ((TbNote *) directory->notes->pdata[i])->kind == TB_NOTE_LEFT_OUT)
      return TRUE;
  return FALSE;
}

static gboolean
check_row (const TbDirectory *directory, guint line, const char *truth, const char *text)
{
  TbEntry *entry = find_entry (directory, line);
  g_autofree char *found = entry != NULL ? describe (entry->channel) : g_strdup ("nothing");

  if (entry == NULL ? is_left_out (directory, line)
                    : tb_entry_is_doubted (entry) || g_str_equal (found, truth))
    return TRUE;
  g_test_message ("Line %u gave %s for %s, with no doubt:\n%s", line, found, truth, text);
  g_test_fail ();
  return FALSE;
}

static guint
count_lines (const char *text)
{
  guint count = 1;

  for (const char *p = text; (p = strchr (p, '\n')) != NULL; p++)
    count++;
  return count;
}

#define EUROPE "Call;Output;Shift;Tone;Notes\nZZ1A;145.600;-0.6;88.5;\nZZ1B;438.700;-7.6;123.0;\n"
#define AMERICA                                                                                    \
  "Call,Output,Input,PL,Notes\nN0A,146.940,146.340,100.0,\nN0B,442.100,447.100,88.5,\n"
#define LINES "ZZ1A 145.600 -0.6 88.5\nZZ1B 438.700 -7.6 123.0\n"

static void
test_odd_lists (void)
{
  static const Case cases[] = {
    { EUROPE "ZZ1C;145.725;;;", "145725 145125 0" },
    { EUROPE "ZZ1C;145.725;↓;77.0;", "145725 145125 770" },
    { EUROPE "ZZ1C;145.300;#N/A;77.0;", "145300 144700 770" },
    { EUROPE "ZZ1C;145.725;-0.6;#N/A;", "145725 145125 770" },
    { EUROPE "ZZ1C;145.725;-0.6;;subtoon 71,9", "145725 145125 719" },
    { EUROPE "ZZ1C;145.725;-0.6;1750;auch mit 67Hz", "145725 145125 670" },
    { EUROPE "ZZ1C;145.725;-0.6;FM tone B;", "145725 145125 719" },
    { EUROPE "ZZ1C;433.650;;;ingång 431,650", "433650 431650 0" },
    { EUROPE "ZZ1C;145.725;-;;entrée 144.925", "145725 144925 0" },
    { EUROPE "ZZ1C;439.500;-7.6;;BM-DMRplus TS2", DIGITAL },
    { EUROPE "ZZ1C;439.500;-7.6;;CC1 TG208", DIGITAL },
    { AMERICA "N0C,147.060,147.660,,DPL-023", "147060 147660 -23" },
    { AMERICA "N0C,147.060,147.660,,needs 131.8 now", "147060 147660 1318" },
    { AMERICA "N0C,147.450,,,odd split +1 MHz", "147450 148450 0" },
    { AMERICA "N0C,147.060,#REF!,100.0,", "147060 147660 1000" },
    { AMERICA "N0C 107.2,147.060,147.660,,", "147060 147660 1072" },
    { LINES "ZZ1C 145.725 вход 145.125 тон77", "145725 145125 770" },
    { LINES "ZZ1C 145.6625 out, 145.0625 in", "145662 145062 0" },
    { EUROPE "ZZ1C;430.125;+1 6;;", "430125 431725 0" },
    { EUROPE "ZZ1C;438.500;-7.6;;MMDVM", DIGITAL },
    { "Znak,Wyjście,Wejście,Aktywacja\nSR5A,145.600,145.000,CTCSS "
      "127.3\nSR5B,438.700,431.100,nośna\n"
      "SR5C,439.000,431.400,kluczem\nSR5E,145.700,145.100,77/77",
      "145700 145100 770" },
    { LINES "ZZ1C 145.300 -600k 77.0", "145300 144700 770" },
    { LINES "ZZ1C 145.725 -0.6 88.5enc", "145725 145125 885" },
    { LINES "ZZ1C 145.725 -.6 94·8", "145725 145125 948" },
    { LINES "ZZ1C 145.725 -0.6 023N", "145725 145125 -23" },
    { "呼号,频率,备注\nBR1A,439.750,下差5 亚音88.5\nBR1B,439.500,-5MHz 亚音８８．５",
      "439500 434500 885" },
    { "Позывной;Частота;Разнос;Субтон\nRR1A;145,600;-600;77\nRR1B;145,625;-600;нет\n"
      "RR1C;145,650;-600;88,5 Гц",
      "145650 145050 885" },
    { "Çağrı;Frekans;Açıklama\nYM1A;145.600;Kayma -0.6 MHz\nYM1B;145.700;giriş 145.100, ton 88.5",
      "145700 145100 885" },
    { "Hívójel;Lejövő;Felmenő;Üzemmód\nHG1A;145.600;145.000;FM\nHG1B;145.625;145.025;FM\n"
      "HG1C;438.500;430.900;digitális",
      DIGITAL },
    { "Name,Output,Input,Mode\nA,145.600,145.000,FM\nB,145.625,145.025,FM\nC,438.500,430.900,цифра",
      DIGITAL },
    { "| Call | Freq | Access |\n|---|---|---|\n| N0A | 146.940- | 100.0 |\n"
      "| N0B | 147.060 (pos) | 88.5 |",
      "147060 147660 885" },
    { "Call\tOutput\tShift\tx\nZZ1A\t145.600\t-0.6\t\nZZ1B\t145.625\t-0.6\tsee web\n"
      "ZZ1C\t145.650\t-0.6\tlow\nZZ1D\t145.675\t-0.6\tQRV 94.8",
      "145675 145075 948" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbImport) import = read_list (cases[i].text);

      check_row (import->directory, count_lines (cases[i].text), cases[i].truth, cases[i].text);
    }
}

static void
test_quoting (void)
{
  g_autoptr (TbImport) import = read_list (AMERICA "N0C,147.450,,,listens on 146.450 at times");
  TbEntry *entry = find_entry (import->directory, 4);

  tb_assert_reported (entry->notes, "“listens on 146.450 at times” in column 5 (“Notes”)");
  g_assert_cmpstr (entry->source, ==, "N0C | 147.450 | listens on 146.450 at times");
  g_assert_null (find_entry (import->directory, 3)->source);
}

static void
assert_no_doubted_row (const TbDirectory *directory, const char *what)
{
  for (guint i = 0; i < directory->entries->len; i++)
    {
      TbEntry *entry = directory->entries->pdata[i];

      if (tb_entry_is_doubted (entry))
        {
          g_test_message ("%s\nLine %u: %s", what, entry->line, tb_entry_get_mark (entry)->message);
          g_test_fail ();
        }
    }
}

static void
test_plain_lists (void)
{
  static const char *const lists[] = {
    EUROPE "ZZ1C;145.500;;;calling",
    EUROPE "ZZ1C;145.2375;;77.0;link",
    EUROPE "ZZ1C;145.725;0;;",
    EUROPE "ZZ1C;145.725;;;Simplexe",
    EUROPE "ZZ1C-5;145.725;-0.6;1750;123.0 m, 88.5 km, 25 W, since 2019-05-07",
    EUROPE "ZZ1C;145.725;-0.6;;FM and C4FM, EchoLink 145987",
    EUROPE "ZZ1C;145.725;-0.6;;diffusion du bulletin à 20.30, tél. 01-23-45",
    EUROPE "ZZ1C 145.7;145.725;-0.6;77.0 / CC 1;DMR too",
    AMERICA "N0C,146.760,146.760,,",
    AMERICA "N0C,147.060,147.660,100.0,linked to 444.500; Hwy 101; node 2560",
    AMERICA "N0C,147.060,147.660,88.5/100.0,+600 kHz",
    LINES "ZZ1C 145.725 -600 kHz 77 Hz JN18DU 350 m",
    "Call;Output;Shift;Korkeus;x;y\nZZ1A;145.600;-0.6;88.5;145.1234;-1.6\n"
    "ZZ1B;145.625;-0.6;312.4;145.9871;-2.31\nZZ1C;145.650;-0.6;45.1;146.0113;-3.77",
    "Call;Output;Shift;Moc\nZZ1A;145.600;-0.6;100\nZZ1B;145.625;-0.6;15\nZZ1C;145.650;-0.6;40",
    "Call,Output,Shift,Altitude,Lat,Lon\nVK3A,146.700,-0.6,100.0,-37.5,145.125\n"
    "VK3B,146.800,-0.6,123.0,-37.6,146.2",
    "Name,Frequency,Duplex,Offset,Tone,rToneFreq\nA,146.940,,0.6,,88.5\nB,147.060,+,0.6,Tone,100.0",
    "Name,Frequency\nDistress,156.800\nPort,156.600\nLock,157.000\n77,156.875",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      g_autoptr (TbImport) import = read_list (lists[i]);

      g_assert_nonnull (find_entry (import->directory, count_lines (lists[i])));
      assert_no_doubted_row (import->directory, lists[i]);
    }
}

/* The readers have doubts of their own about a few of these rows. */
static gboolean
is_from_audit (const TbNote *note)
{
  return note->kind == TB_NOTE_DOUBT
         && (strstr (note->format, " in column ") != NULL
             || strstr (note->format, "on a repeater’s output") != NULL);
}

static void
assert_no_false_alarm (const char *folder)
{
  g_autoptr (GDir) dir = folder != NULL ? g_dir_open (folder, 0, NULL) : NULL;
  guint count = 0;

  for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);
      g_autoptr (TbReport) report = tb_report_new ();
      g_autoptr (TbCodeplug) codeplug =
          g_str_has_prefix (name, "EXPECTED") ? NULL : tb_import_file (path, report, NULL);

      count += codeplug != NULL;
      for (guint i = 0; i < report->len; i++)
        if (is_from_audit (report->pdata[i]))
          g_test_fail_printf ("%s: %s", name, ((TbNote *) report->pdata[i])->message);
    }
  g_assert_true (folder == NULL || count > 5);
}

static void
test_own_files (void)
{
  assert_no_false_alarm (TB_SOURCE_DIR "/tests/data");
}

static void
test_real_files (gconstpointer name)
{
  g_autofree char *folder = tb_test_find_real (name);

  assert_no_false_alarm (folder);
}

/* Spoiling one cell */

enum
{
  NAME,
  OUTPUT,
  INPUT,
  SHIFT,
  TONE,
  MODE,
  NOTES,
  N_COLUMNS,
};

#define ONE_OF(...) pick (random, (const char *const[]){ __VA_ARGS__, NULL })

static const char *
pick (GRand *random, const char *const *choices)
{
  return choices[g_rand_int_range (random, 0, (gint32) g_strv_length ((GStrv) choices))];
}

/* The value in some strange dress, or else something that stands in its place. */
static char *
spoil (GRand *random, const char *value)
{
  GString *text = g_string_new (value);

  switch (g_rand_int_range (random, 0, 5))
    {
    case 0:
      g_string_assign (text,
                       ONE_OF ("#N/A", "#REF!", "#NAME?", "#WERT!", "####", "см. сайт", "同上",
                               "〃", "ditto", "std", "ask", "↓", "see FM list", "open, ask"));
      break;
    case 1:
      g_string_replace (text, ".", ONE_OF ("·", "'", "٫", " ", "_", "．", ":", ". ", ".."), 1);
      break;
    case 2:
      g_string_prepend (text,
                        ONE_OF ("~", "ca. ", "тон", "亚音", "q", "sub=", "→", "FM ", "[", "#"));
      break;
    case 3:
      g_string_append (text,
                       ONE_OF ("Гц", " МГц", "x", "mc", " (new)", "?", "enc", "¹", " FM", "/"));
      break;
    default:
      g_string_append (g_string_prepend (text, ONE_OF ("(", "«", "<b>", "{", "\"")),
                       ONE_OF (")", "»", "</b>", "}", "\""));
    }
  return g_string_free (text, FALSE);
}

/* Returns the truth about the row. */
static char *
draw_row (GRand *random, guint plan, guint row, char *cells[N_COLUMNS])
{
  static const int plans[][2] = { { 145600, -600 }, { 438700, -7600 }, { 430025, 1600 },
                                  { 146625, -600 }, { 147025, 600 },   { 442100, 5000 } };
  int receive = plans[plan][0] + 25 * (int) row;
  int shift = plans[plan][1];
  gboolean has_code = g_rand_int_range (random, 0, 6) == 0;
  const TbValues *values = has_code ? &tb_standard_dcs_codes : &tb_38_tones;
  int tone = (int) values->values[g_rand_int_range (random, 0, (gint32) values->length)];

  cells[NAME] = g_strdup_printf ("ZZ1A%c", 'A' + row);
  cells[OUTPUT] = g_strdup_printf ("%d.%03d", receive / 1000, receive % 1000);
  cells[INPUT] = g_strdup_printf ("%d.%03d", (receive + shift) / 1000, (receive + shift) % 1000);
  cells[SHIFT] = g_strdup_printf ("%c%d.%d", shift < 0 ? '-' : '+', ABS (shift) / 1000,
                                  ABS (shift) / 100 % 10);
  cells[TONE] =
      has_code ? g_strdup_printf ("D%03d", tone) : g_strdup_printf ("%d.%d", tone / 10, tone % 10);
  cells[MODE] = g_strdup ("FM");
  cells[NOTES] = g_strdup (ONE_OF ("", "Hill", "Town hall"));
  return g_strdup_printf ("%d %d %d", receive, receive + shift, has_code ? -tone : tone);
}

static void
replace (char **cell, char *text)
{
  g_free (*cell);
  *cell = text;
}

static void
spoil_row (GRand *random, guint column, char *cells[N_COLUMNS], char **truth)
{
  if (column == MODE)
    {
      replace (&cells[MODE],
               g_strdup (ONE_OF ("xDMRx", "цифра", "数字", "DMO", "Wires-X", "#N/A")));
      replace (&cells[TONE], g_strdup (""));
      replace (truth, g_strdup (DIGITAL));
    }
  else if (column != OUTPUT && g_rand_int_range (random, 0, 5) == 0)
    {
      /* The value has strayed among the remarks. */
      replace (&cells[NOTES],
               g_strconcat (ONE_OF ("", "now ", "käytä ", "用"), cells[column], NULL));
      replace (&cells[column], g_strdup (""));
    }
  else
    replace (&cells[column], spoil (random, cells[column]));
}

static void
append_row (GString *text, const char *const *cells, guint absent)
{
  for (guint column = 0; column < N_COLUMNS; column++)
    if (column != absent)
      tb_separated_text_append (text, cells[column], ';', column == NOTES ? "\n" : ";");
}

static gboolean
run_trial (guint seed)
{
  static const char *const headings[][N_COLUMNS] = {
    { "Call", "Output", "Input", "Offset", "Tone", "Mode", "Notes" },
    { "Indicatif", "Sortie", "Entrée", "Décalage", "CTCSS", "Mode", "Remarques" },
    { "Kutsu", "Lähtö", "Tulo", "Erotus", "Aliääni", "Tyyppi", "Muuta" },
  };
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GPtrArray) truths = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (TbImport) import = NULL;
  guint absent = (guint[]){ INPUT, SHIFT, N_COLUMNS }[g_rand_int_range (random, 0, 3)];
  guint plan = (guint) g_rand_int_range (random, 0, 6);
  guint spoilt_row = (guint) g_rand_int_range (random, 0, N_ROWS);
  guint column = (guint) g_rand_int_range (random, OUTPUT, NOTES);
  gboolean is_sound = TRUE;

  append_row (text, headings[seed % G_N_ELEMENTS (headings)], absent);
  for (guint row = 0; row < N_ROWS; row++)
    {
      char *cells[N_COLUMNS];
      char *truth = draw_row (random, plan, row, cells);

      if (row == spoilt_row)
        spoil_row (random, column == absent ? TONE : column, cells, &truth);
      append_row (text, (const char *const *) cells, absent);
      g_ptr_array_add (truths, truth);
      for (guint i = 0; i < N_COLUMNS; i++)
        g_free (cells[i]);
    }
  import = read_list (text->str);
  for (guint row = 0; is_sound && row < N_ROWS; row++)
    is_sound = check_row (import->directory, row + 2, truths->pdata[row], text->str);
  return is_sound;
}

static void
test_spoilt_cell (void)
{
  guint first;
  guint last;

  tb_test_get_seeds (QUICK_SEEDS, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    if (!run_trial (seed))
      g_test_fail_printf ("Seed %u", seed);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/audit/odd-lists", test_odd_lists);
  g_test_add_func ("/audit/quoting", test_quoting);
  g_test_add_func ("/audit/plain-lists", test_plain_lists);
  g_test_add_func ("/audit/own-files", test_own_files);
  g_test_add_data_func ("/audit/real-lists", "samples/lists", test_real_files);
  g_test_add_data_func ("/audit/hard-lists", "samples/hard-lists", test_real_files);
  g_test_add_func ("/audit/spoilt-cell", test_spoilt_cell);
  return g_test_run ();
}
