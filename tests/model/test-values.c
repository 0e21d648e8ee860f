/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/check/tb-check.h"
#include "model/check/tb-report-groups.h"
#include "model/edit/tb-presets.h"
#include "model/geo/tb-band-plan.h"

static void
test_typed_values (void)
{
  static const struct
  {
    TbField field;
    const char *text;
    gint64 value; /* -2 if it is refused */
  } cases[] = {
    { TB_FIELD_FREQUENCY, "146.52", 146520000 },
    { TB_FIELD_FREQUENCY, "146,52", 146520000 },
    { TB_FIELD_FREQUENCY, "146520", 146520000 },
    { TB_FIELD_FREQUENCY, " 446.00625 MHz", 446006250 },
    { TB_FIELD_FREQUENCY, "1.297,500", 1297500000 },
    { TB_FIELD_FREQUENCY, "-145", -2 },
    { TB_FIELD_FREQUENCY, "1.4652E+08", 146520000 },
    { TB_FIELD_OFFSET, "6e-1", 600000 },
    { TB_FIELD_FREQUENCY, "1e99", -2 },
    { TB_FIELD_FREQUENCY, "145e", -2 },
    { TB_FIELD_FREQUENCY, "99999999999999999999", -2 },
    { TB_FIELD_OFFSET, "600", 600000 },
    { TB_FIELD_OFFSET, "0.5999999999", 600000 },
    { TB_FIELD_STEP, "6,25", 6250 },
    { TB_FIELD_TONE, "110.9 Hz", 1109 },
    { TB_FIELD_DCS, "1000", -2 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      gint64 value;

      g_test_message ("%s", cases[i].text);
      g_assert_cmpint (tb_field_parse (cases[i].field, cases[i].text, &value, NULL) ? value : -2,
                       ==, cases[i].value);
    }
}

static void
test_tables (void)
{
  g_assert_cmpuint (tb_38_tones.length, ==, 38);
  g_assert_cmpint (tb_tone_from_code (2), ==, 0);
  g_assert_cmpint (tb_tone_from_code (16), ==, 1109);
  g_assert_cmpuint (tb_standard_dcs_codes.length, ==, 104);
  g_assert_false (tb_tuner_step_fits (tb_radio_model_tm_d700.tuner, 25000, 146520000));
  g_assert_false (tb_tuner_step_fits (tb_radio_model_tm_d700.tuner, 5000, 1297500000));
}

static void
test_settings (void)
{
  /* JN18du is the square from 48°50′N 2°15′E, 2.5′ high and 5′ wide. */
  static const char *const cases[][3] = {
    { "position-1", "JN18du", "48512500002175000" },
    { "position-1", "33.5 S 70.25 W", "33300001070150001" },
    { "position-1", "-33.5, -70.25", "33300001070150001" },
    { "position-1", "91 N 0 E", NULL },
    { "contrast", "17", NULL },
    { "position-limit", "25", NULL },
    { "aprs-call", "n0call-9", "N0CALL-9" },
    { "status-1", "a\rTX", NULL },
    { "dtmf-0", "12ef", "12*#" },
    { "vfo-limits-1", "146-144", NULL },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *value = tb_setting_parse (
          tb_radio_model_find_setting (&tb_radio_model_tm_d700, "%s", cases[i][0]), cases[i][1],
          NULL);

      g_assert_cmpstr (value, ==, cases[i][2]);
    }
}

static void
test_fixes (void)
{
  static const char *const cases[][3] = {
    { "[VHF 001];frequency=146.52;step=25", "VHF 001", "frequency=146.520;step=5" },
    { "[VHF 001];frequency=147.435;shift=-;offset=1.035", "VHF 001",
      "shift=simplex;split=146.400" },
    { "[VHF 005];frequency=446", "UHF 001", "frequency=446.000" },
    { "[Settings];ratio=50:130;[VHF 051];frequency=146", "VHF 001", "frequency=146.000" },
    { "[VHF 001];frequency=146;tone-mode=tone+ctcss", "VHF 001", "tone-mode=ctcss" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug ("tm-v7", cases[i][0]);
      g_autoptr (GPtrArray) before = tb_check_codeplug (codeplug);
      g_autoptr (GPtrArray) after = NULL;

      g_assert_cmpuint (tb_problems_count (before), ==, 1);
      tb_problem_fix (tb_problems_get_first (before), codeplug);
      after = tb_check_codeplug (codeplug);
      g_assert_cmpuint (after->len, ==, 0);
      g_assert_cmpuint (tb_codeplug_count_memories (codeplug), ==, 1);
      tb_assert_channel (codeplug, cases[i][1], cases[i][2]);
    }
}

static void
test_hints (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (
      "tm-v7", "[VHF 001];frequency=146;name=Élan du nord;[VHF 002];frequency=146");
  g_autoptr (GPtrArray) problems = tb_check_codeplug (codeplug);

  g_assert_cmpuint (tb_problems_count (problems), ==, 0);
  g_assert_cmpstr (((TbProblem *) problems->pdata[0])->message, ==,
                   "The radio will show “Elan du”");
  tb_assert_contains (((TbProblem *) problems->pdata[1])->message, "VHF 001");
}

static void
test_presets (void)
{
  g_autoptr (TbCodeplug) pmr = tb_preset_load (tb_presets_count () - 1);

  tb_assert_channel (pmr, "Channel 016", "frequency=446.19375");
  g_assert_true (tb_preset_is_listen_only (tb_presets_count () - 1));
  for (guint i = 0; i < tb_presets_count (); i++)
    {
      g_autoptr (TbCodeplug) list = tb_preset_load (i);
      g_autoptr (TbCodeplug) fitted = tb_convert (list, &tb_radio_model_tm_v7, TB_FIT_TUNING, NULL);
      g_autoptr (GPtrArray) problems = tb_check_codeplug (fitted);

      g_assert_cmpuint (problems->len, ==, 0);
    }
}

/* Each line is a key, and the words for its values in the radio's order, from the given number. */
static void
assert_setting_words (const TbRadioModel *model, const char *path)
{
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  lines = g_strsplit (g_strchomp (text), "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    {
      g_auto (GStrv) words = g_strsplit (*line, "|", -1);
      const TbSetting *setting = tb_radio_model_find_setting (model, "%s", words[0]);

      for (int i = 2; words[i] != NULL; i++)
        {
          g_autofree char *number =
              g_strdup_printf ("%d", (int) g_ascii_strtoll (words[1], NULL, 10) + i - 2);
          g_autofree char *from_word = tb_setting_parse (setting, words[i], NULL);
          g_autofree char *from_number = tb_setting_parse (setting, number, NULL);
          g_autofree char *spelled = tb_setting_spell (setting, from_number);

          g_assert_cmpstr (from_word, ==, from_number);
          g_assert_cmpstr (spelled, ==, words[i]);
        }
    }
}

static void
test_setting_words (void)
{
  assert_setting_words (&tb_radio_model_tm_d700, TB_SOURCE_DIR "/tests/data/setting-words.txt");
  assert_setting_words (&tb_radio_model_tm_v71,
                        TB_SOURCE_DIR "/tests/data/setting-words-tm-v71.txt");
}

/* What a row with only a sign becomes, for users in several countries. */
static void
test_band_plans (void)
{
  static const struct
  {
    const char *locale;
    TbRegion preference;
    const char *row;
    const char *expected;
    gboolean is_doubted;
  } cases[] = {
    { "sv_SE", 0, "434.650,-", "tx=432.650", TRUE },
    { "fr_FR.UTF-8", 0, "430.100,+", "tx=431.700", FALSE },
    { "fr_BE.UTF-8", 0, "430.100,+", "tx=431.700", TRUE },
    { "it_IT", 0, "430.100,+,F1ZAA", "tx=431.700", FALSE },
    { "fr_FR", 0, "430.100,+,IR1ABC", "tx=431.700", TRUE },
    { "it_IT", 0, "430.025,+", "tx=431.625", TRUE },
    { "C", 0, "430.375,+", "tx=431.975", TRUE },
    { "de_DE", 0, "438.700,-", "tx=431.100", TRUE },
    { "en_AU", 0, "438.700,-", "tx=433.700", TRUE },
    { "ja_JP", 0, "439.100,-", "tx=434.100", TRUE },
    { "en_US", TB_REGION_3, "438.700,-", "tx=433.700", TRUE },
    { "en_AU", TB_REGION_1, "438.700,-", "tx=431.100", TRUE },
    /* The list's other rows outrank the user's region. */
    { "en_AU", 0, "438.700,-\n433.100,+", "tx=431.100", FALSE },
  };

  g_assert_cmpint (tb_band_plan_get_shift (TB_REGION_1, 434600000), ==, -2000000);
  g_assert_true (tb_band_plan_has_pair (434600000, 433000000));
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strconcat ("Output,Shift,Name\n", cases[i].row, "\n", NULL);
      g_autoptr (TbReport) report = tb_report_new ();
      g_autoptr (TbCodeplug) codeplug = NULL;
      g_autofree char *notes = NULL;

      g_setenv ("LC_ALL", cases[i].locale, TRUE);
      tb_region_set_home (cases[i].preference);
      codeplug = tb_test_import (text, report, NULL);
      notes = tb_report_format (report);
      tb_assert_channel (codeplug, "Channel 001", cases[i].expected);
      g_assert_cmpint (strstr (notes, "do not settle it") != NULL, ==, cases[i].is_doubted);
    }
  g_setenv ("LC_ALL", "C.UTF-8", TRUE);
  tb_region_set_home (0);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/values/typed", test_typed_values);
  g_test_add_func ("/values/tables", test_tables);
  g_test_add_func ("/values/settings", test_settings);
  g_test_add_func ("/values/fixes", test_fixes);
  g_test_add_func ("/values/hints", test_hints);
  g_test_add_func ("/values/presets", test_presets);
  g_test_add_func ("/values/setting-words", test_setting_words);
  g_test_add_func ("/values/band-plans", test_band_plans);
  return g_test_run ();
}
