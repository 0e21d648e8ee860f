/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the tables of the TM-V71 and the TM-D710 mean for checks, edits and conversions. */

#include "support/tb-test.h"

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/check/tb-diff.h"
#include "model/edit/tb-edit.h"
#include "model/edit/tb-satellites.h"
#include "model/edit/tb-take.h"

#define V71 (&tb_radio_model_tm_v71)
#define D710 (&tb_radio_model_tm_d710)
#define D700 (&tb_radio_model_tm_d700)

static void
assert_choices (const TbRadioModel *model, TbField field, const char *expected)
{
  const TbValues *choices = tb_radio_model_get_choices (model, field);
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < choices->length; i++)
    {
      g_autofree char *word = tb_field_format (field, choices->values[i], TB_STYLE_FILE);

      g_string_append_printf (text, "%s%s", i > 0 ? " " : "", word);
    }
  g_assert_cmpstr (text->str, ==, expected);
}

static void
test_choices (void)
{
  const TbValues *tones = tb_radio_model_get_choices (V71, TB_FIELD_TONE);

  assert_choices (V71, TB_FIELD_STEP, "5 6.25 10 12.5 15 20 25 30 50");
  assert_choices (D700, TB_FIELD_STEP, "5 6.25 10 12.5 15 20 25 30 50 100");
  assert_choices (V71, TB_FIELD_SHIFT, "simplex + -");
  assert_choices (V71, TB_FIELD_MODE, "fm nfm am");
  assert_choices (D700, TB_FIELD_MODE, "fm am");
  assert_choices (&tb_radio_model_any, TB_FIELD_MODE, "fm nfm am");
  g_assert_cmpuint (tones->length, ==, 42);
  g_assert_cmpint (tones->values[8], ==, 885);
  g_assert_cmpint (tones->values[12], ==, 1000);
  g_assert_cmpint (tones->values[33], ==, 2065);
  g_assert_true (tb_radio_model_has_choice (&tb_radio_model_any, TB_FIELD_CTCSS, 2291));
  g_assert_false (tb_radio_model_has_choice (D700, TB_FIELD_CTCSS, 2291));
  g_assert_null (tb_radio_model_get_setting_for (V71, TB_PURPOSE_BAND_LIMITS));
}

static void
test_problems (void)
{
  static const struct
  {
    const char *radio;
    const char *body;
    const char *problem; /* NULL if there is none */
    const char *fixed;   /* memory 001 after the fix */
  } cases[] = {
    /* clang-format off */
    { "tm-v71", "[Memory 000];frequency=145.5;modulation=nfm;tone-mode=tone;tone=69.3" },
    { "tm-v71", "[Memory 999];frequency=1297.5;step=10" },
    { "tm-v71", "[Memory 001];frequency=1297.5", "step of 5 kHz", "step=25" },
    { "tm-v71", "[Memory 001];frequency=145.5;step=100" },
    { "tm-v71", "[Memory 001];frequency=118.00833;step=8.33;modulation=am" },
    { "tm-v71", "[Memory 001];frequency=118.005;step=8.33", "step of 8.33 kHz", "step=5" },
    { "tm-v71", "[Memory 001];frequency=145.8;split=437.8" },
    { "tm-v71", "[Memory 001];frequency=145.8;split=437.8;offset=0.6", "only with no shift", "offset=0.000;tx=437.800" },
    { "tm-v71", "[Memory 001];frequency=145.8;shift=+;offset=0.61", "steps of 50 kHz", "shift=simplex;offset=0.000;split=146.410" },
    { "tm-v71", "[Memory 001];frequency=439;shift=-7.6", "no −7.6", "shift=-;offset=7.600;tx=431.400" },
    { "tm-v71", "[Memory 001];frequency=145.5;tone-mode=tone+dcs", "one tone mode", "tone-mode=dcs" },
    { "tm-v71", "[Call A];frequency=1297.5;step=25;[Call B];frequency=120" },
    { "tm-v71", "[VFO A];frequency=441.5;[VFO B];frequency=1297.5;step=25" },
    { "tm-v71", "[VFO B];frequency=120", "Side B has no band" },
    { "tm-v71", "[VFO A];frequency=1297.5;step=25", "Side A has no band" },
    { "tm-v71", "[Settings];vfo-limits-9=430-439;[VFO A];frequency=445" },
    { "tm-v71", "[Settings];vfo-limits-9=430-439;[VFO B];frequency=445", "only covers 430-439" },
    { "tm-v71", "[Settings];vfo-limits-6=430-439", "only covers 136-199" },
    { "tm-d700", "[Memory 001];frequency=145.5;modulation=nfm", "no narrow FM", "modulation=fm" },
    { "tm-d700", "[Memory 001];frequency=145.5;tone-mode=tone;tone=69.3", "no tone of 69.3" },
    /* clang-format on */
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (cases[i].radio, cases[i].body);
      g_autoptr (GPtrArray) problems = tb_check_codeplug (codeplug);
      g_autoptr (GPtrArray) left = NULL;

      g_test_message ("%s", cases[i].body);
      g_assert_cmpuint (problems->len, ==, cases[i].problem != NULL);
      if (cases[i].problem != NULL)
        tb_assert_contains (tb_problems_get_first (problems)->message, cases[i].problem);
      if (cases[i].fixed == NULL)
        continue;
      tb_problem_fix (tb_problems_get_first (problems), codeplug);
      tb_assert_channel (codeplug, "Memory 001", cases[i].fixed);
      left = tb_check_codeplug (codeplug);
      g_assert_cmpuint (left->len, ==, 0);
    }
}

static void
test_edits (void)
{
  g_autoptr (TbCodeplug) v71 =
      tb_test_codeplug ("tm-v71", "[Memory 0];frequency=439;shift=+;offset=5");
  g_autoptr (TbCodeplug) d700 = tb_test_codeplug ("tm-d700", "[Memory 1];frequency=439");
  TbPlace at = tb_test_place (v71, "Memory 0");

  g_assert_true (tb_edit_set_transmit (v71, at, "145.2", NULL));
  tb_assert_channel (v71, "Memory 0", "split=145.200;shift=simplex;offset=0.000");
  g_assert_true (tb_edit_set_field (v71, at, TB_FIELD_SHIFT, "-7.6", TB_REGION_1, NULL));
  tb_assert_channel (v71, "Memory 0", "split=;shift=-;offset=7.600");
  g_assert_true (tb_edit_set_field (v71, at, TB_FIELD_SPLIT, "145.2", TB_REGION_1, NULL));
  tb_assert_channel (v71, "Memory 0", "split=145.200;shift=simplex;offset=0.000");
  g_assert_true (tb_edit_set_field (v71, at, TB_FIELD_MODE, "narrow", TB_REGION_1, NULL));
  tb_assert_channel (v71, "Memory 0", "modulation=nfm");
  g_assert_false (tb_edit_set_field (v71, at, TB_FIELD_STEP, "100", TB_REGION_1, NULL));
  g_assert_false (tb_edit_set_field (d700, tb_test_place (d700, "Memory 1"), TB_FIELD_MODE, "nfm",
                                     TB_REGION_1, NULL));

  g_assert_true (tb_satellite_add (tb_satellite_find ("SO-50"), v71, FALSE, NULL));
  tb_assert_channel (v71, "Memory 3", "frequency=436.795;split=145.850;offset=0.000");
}

static void
test_vfos (void)
{
  g_autoptr (TbCodeplug) v71 =
      tb_test_codeplug ("tm-v71", "[VFO A];frequency=441.5;offset=1.6;[VFO B];frequency=145.09");
  TbPlace b = tb_test_place (v71, "VFO B");
  g_autoptr (GPtrArray) settings = tb_radio_model_list_settings_at (V71, b);

  g_assert_cmpint (tb_codeplug_get_vfo_band (v71, tb_test_place (v71, "VFO A")), ==, 4);
  g_assert_cmpint (tb_codeplug_get_vfo_band (v71, b), ==, 5);
  g_assert_cmpint (tb_codeplug_get_band_offset (v71, 435 * TB_MHZ), ==, 1600 * TB_KHZ);
  g_assert_cmpint (tb_codeplug_get_band_offset (v71, 146 * TB_MHZ), ==, 600 * TB_KHZ);
  g_assert_cmpint (tb_codeplug_get_band_offset (v71, 120 * TB_MHZ), ==, 600 * TB_KHZ);
  g_assert_cmpuint (settings->len, ==, 6);
  g_assert_cmpstr (((TbSetting *) settings->pdata[0])->address, ==, "5");
  g_assert_cmpstr (((TbSetting *) settings->pdata[5])->key, ==, "power-1");
  g_assert_true (tb_place_equal (tb_radio_model_get_limited_vfo (V71, settings->pdata[4]), b));
}

static void
test_what_is_read_back (void)
{
  g_autoptr (TbCodeplug) v71 = tb_test_codeplug (
      "tm-v71",
      "[Memory 1];frequency=145.8;split=437.8;split-step=25;shift=-;offset=0.6;name=Iss, up;"
      "[Memory 2];frequency=145.5;step=100;split-step=25");
  g_autoptr (TbChannel) split = tb_convert_channel_to_radio (
      v71, tb_test_place (v71, "Memory 1"), tb_test_channel (v71, "Memory 1"), NULL);
  g_autoptr (TbChannel) plain = tb_convert_channel_to_radio (
      v71, tb_test_place (v71, "Memory 2"), tb_test_channel (v71, "Memory 2"), NULL);

  tb_codeplug_set_channel (v71, tb_test_place (v71, "Memory 1"), split);
  tb_codeplug_set_channel (v71, tb_test_place (v71, "Memory 2"), plain);
  tb_assert_channel (v71, "Memory 1",
                     "split=437.800;split-step=25;shift=simplex;offset=0.000;name=ISS  U");
  tb_assert_channel (v71, "Memory 2", "step=100;split-step=5");
}

static void
test_upgrade (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) d700 = tb_test_codeplug (
      "tm-d700", "[Settings];dtmf-3=12*#;dtmf-name-3=Gate;power-1=low;power-on-message=HI F4ABC;"
                 "time-out=5 min;speaker-mode=mode 1;dtmf-speed=fast;vfo-limits-2=144-145;"
                 "[Memory 1];frequency=439;shift=-7.6;step=100;name=Tower 1;"
                 "[Memory 200];frequency=145.8;split=437.8;offset=0.6;[Edge L0];frequency=144;"
                 "[Call B];frequency=433.5;[VFO 2];frequency=145.3;[VFO 7];frequency=433.1;[VFO "
                 "4];frequency=223");
  g_autoptr (TbCodeplug) v71 = tb_convert (d700, V71, TB_FIT_ALL, report);
  g_autoptr (TbCodeplug) planned = tb_convert (d700, D710, TB_FIT_NONE, NULL);

  tb_assert_channel (v71, "Memory 0", NULL);
  tb_assert_channel (v71, "Memory 1", "shift=-;offset=7.600;step=25;name=TOWER");
  tb_assert_channel (planned, "Memory 1", "shift=-;offset=7.600;step=25;name=Tower 1");
  tb_assert_channel (v71, "Memory 200", "split=437.800;offset=0.000");
  tb_assert_channel (v71, "Call B", "frequency=433.500");
  tb_assert_channel (v71, "VFO A", "frequency=145.300");
  tb_assert_channel (v71, "VFO B", "frequency=433.100");
  g_assert_cmpstr (tb_codeplug_lookup (v71, "dtmf-3"), ==, "12*#");
  g_assert_cmpstr (tb_codeplug_lookup (v71, "power-1"), ==, "low");
  g_assert_cmpstr (tb_codeplug_lookup (v71, "time-out"), ==, "1");
  g_assert_cmpstr (tb_codeplug_lookup (v71, "power-on-message"), ==, "HI F4A");
  g_assert_null (tb_codeplug_lookup (v71, "vfo-limits-2"));
  tb_assert_reported (report, "Scan edge L0: 144.000 MHz is left out");
  tb_assert_reported (report, "223.000 MHz is left out");
  tb_assert_reported (report, "DTMF name 3: Left out");
  tb_assert_reported (report, "“HI F4ABC” becomes “HI F4A”");
  tb_assert_reported (report, "Step 100 kHz → 25 kHz");
  tb_assert_reported (report, "Only the menu settings that both radios have");
}

static void
test_downgrade (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) d710 =
      tb_test_codeplug ("tm-d710", "[Settings];serial-number=B1234567,K01;vfo-limits-2=144-145;"
                                   "[Memory 0];frequency=145.5;modulation=nfm;[Memory "
                                   "1];frequency=433.5;step=100;[Memory 999];frequency=146;"
                                   "[VFO A];frequency=441.5;[VFO B];frequency=145.09");
  g_autoptr (TbCodeplug) d700 = tb_convert (d710, D700, TB_FIT_ALL, report);
  g_autoptr (TbCodeplug) v7 = tb_convert (d710, &tb_radio_model_tm_v7, TB_FIT_ALL, NULL);
  g_autoptr (TbCodeplug) v71 = tb_convert (d710, V71, TB_FIT_ALL, NULL);

  tb_assert_channel (d700, "Memory 1", "frequency=433.500");
  tb_assert_channel (d700, "Memory 2", "frequency=145.500;modulation=fm");
  tb_assert_channel (d700, "Memory 3", "frequency=146.000");
  tb_assert_channel (d700, "VFO 8", "frequency=441.500");
  tb_assert_channel (d700, "VFO 3", "frequency=145.090");
  tb_assert_reported (report, "Memory 002: Moved here from Memory 000");
  tb_assert_reported (report, "Memory 002: These radios have no narrow FM");
  tb_assert_channel (v7, "VFO UHF", "frequency=441.500");
  tb_assert_channel (v7, "VFO VHF", "frequency=145.090");

  tb_assert_channel (v71, "Memory 0", "modulation=nfm");
  tb_assert_channel (v71, "Memory 1", "step=100");
  tb_assert_channel (v71, "Memory 999", "frequency=146.000");
  tb_assert_channel (v71, "VFO A", "frequency=441.500");
  g_assert_cmpstr (tb_codeplug_lookup (v71, "vfo-limits-2"), ==, "144-145");
  g_assert_null (tb_codeplug_lookup (v71, "serial-number"));
}

static void
test_serial_number (void)
{
  g_autoptr (TbCodeplug) mine = tb_test_codeplug ("tm-v71", "[Settings];serial-number=B1");
  g_autoptr (TbCodeplug) other = tb_test_codeplug ("tm-v71", "[Settings];serial-number=B2");
  g_autoptr (TbCodeplug) taken = tb_take_all (mine, other, FALSE, NULL);
  g_autoptr (GPtrArray) changes = tb_diff (mine, other);
  const TbSetting *serial = tb_radio_model_get_setting_for (V71, TB_PURPOSE_SERIAL_NUMBER);
  const TbSetting *greeting = tb_radio_model_find_setting (V71, "power-on-message");

  g_assert_cmpuint (changes->len, ==, 0);
  g_assert_cmpstr (tb_codeplug_get_value (taken, serial), ==, "B1");
  g_assert_cmpint (tb_place_get_group (TB_SETTING (serial)), ==, TB_GROUP_FILE_ONLY);
  g_assert_cmpint (tb_place_get_group (TB_SETTING (greeting)), ==, TB_GROUP_STATION);
}

/* A conversion carries a menu over by its key. */
static void
test_shared_keys (void)
{
  const GPtrArray *settings = tb_radio_model_get_settings (D710);
  g_autoptr (GString) keys = g_string_new (NULL);

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *ours = settings->pdata[i];
      const TbSetting *theirs = tb_radio_model_find_setting (D700, "%s", ours->key);

      if (ours->section != TB_SECTION_MENU || theirs == NULL)
        continue;
      g_string_append_printf (keys, "%s ", ours->key);
      g_assert_cmpint (ours->type, ==, theirs->type);
      g_assert_cmpint (ours->min, ==, theirs->min);
      g_assert_cmpint (ours->max, ==, theirs->max);
      g_assert_true (ours->choices == NULL || g_strv_equal (ours->choices, theirs->choices));
    }
  g_assert_cmpstr (keys->str, ==,
                   "power-on-message key-beep squelch-hang time-out dtmf-pause auto-offset "
                   "scan-resume data-speed ");
}

static gboolean
is_noted (TbReport *report, TbPlace place, TbField field)
{
  for (guint i = 0; i < report->len; i++)
    {
      const TbNote *note = report->pdata[i];

      if (note->kind == TB_NOTE_LOST && tb_place_equal (note->place, place)
          && note->fields & TB_BIT (field))
        return TRUE;
    }
  return FALSE;
}

/* The comment, which every radio's file keeps, tells where a memory came from. */
static void
label_memories (TbCodeplug *codeplug, GPtrArray *originals)
{
  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbChannel *channel = tb_channel_copy (tb_codeplug_get_channel (codeplug, at));
      g_autofree char *label = g_strdup_printf ("%u", originals->len);

      tb_channel_set_text (channel, TB_FIELD_COMMENT, label);
      tb_codeplug_set_channel (codeplug, at, channel);
      g_ptr_array_add (originals, channel);
    }
}

static void
assert_same_on_air (TbChannel *before, TbChannel *after, TbPlace place, TbReport *report)
{
  g_assert_cmpint (tb_channel_get (after, TB_FIELD_FREQUENCY), ==,
                   tb_channel_get (before, TB_FIELD_FREQUENCY));
  g_assert_cmpint (tb_channel_get_on_air (after), ==, tb_channel_get_on_air (before));
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    {
      gint64 old = tb_channel_uses (before, field) ? tb_channel_get (before, field) : 0;
      gint64 new = tb_channel_uses (after, field) ? tb_channel_get (after, field) : 0;

      g_assert_true (old == new || is_noted (report, place, field));
    }
  g_assert_true (tb_channel_get (before, TB_FIELD_MODE) == tb_channel_get (after, TB_FIELD_MODE)
                 || is_noted (report, place, TB_FIELD_MODE));
}

static void
convert_at_random (GRand *random, const TbRadioModel *from, const TbRadioModel *to)
{
  g_autoptr (TbCodeplug) source = tb_test_random_codeplug (random, from, g_rand_boolean (random));
  g_autoptr (GPtrArray) originals = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) result = NULL;

  label_memories (source, originals);
  result = tb_convert (source, to, TB_FIT_ALL, report);
  g_assert_cmpuint (tb_codeplug_count_memories (result), ==, originals->len);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (result, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbChannel *after = tb_codeplug_get_channel (result, at);
      guint64 origin = g_ascii_strtoull (tb_channel_get_text (after, TB_FIELD_COMMENT), NULL, 10);

      assert_same_on_air (originals->pdata[origin], after, at, report);
      g_assert_false (tb_check_split_needs_clearing (to, after));
    }
}

static void
test_every_pair (void)
{
  guint first;
  guint last;

  tb_test_get_seeds (6, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);

      g_test_message ("Seed %u", seed);
      for (const TbRadioModel *const *from = tb_radio_models; *from != NULL; from++)
        for (const TbRadioModel *const *to = tb_radio_models; *to != NULL; to++)
          convert_at_random (random, *from, *to);
    }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/tm-v71/choices", test_choices);
  g_test_add_func ("/tm-v71/problems", test_problems);
  g_test_add_func ("/tm-v71/edits", test_edits);
  g_test_add_func ("/tm-v71/vfos", test_vfos);
  g_test_add_func ("/tm-v71/what-is-read-back", test_what_is_read_back);
  g_test_add_func ("/tm-v71/upgrade", test_upgrade);
  g_test_add_func ("/tm-v71/downgrade", test_downgrade);
  g_test_add_func ("/tm-v71/serial-number", test_serial_number);
  g_test_add_func ("/tm-v71/shared-keys", test_shared_keys);
  g_test_add_func ("/tm-v71/every-pair", test_every_pair);
  return g_test_run ();
}
