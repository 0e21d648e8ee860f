/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The handhelds: their real replies, their panels, and their channels to and from other radios. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "formats/tb-format.h"
#include "formats/tb-import.h"
#include "model/check/tb-convert.h"
#include "protocol/tb-record-commands.h"

static void
test_real_records (void)
{
  static const char *const cases[][4] = {
    { "th-d7", "VFO 2", "00156800000,0,0,0,0,0,,23,,23,000000000,0",
      "frequency=156.800;step=5;tone-mode=off;tone=141.3;ctcss=141.3;offset=0.000;modulation=fm" },
    { "th-g71", "Memory 000", "00146980000,0,2,0,1,0,,27,,09,000600000,0",
      "tx=146.380;tone-mode=tone;tone=162.2;ctcss=88.5;lockout=off" },
    { "th-g71", "Memory 000", "00146400000,0,0,0,0,0,,27,,09,,0", "tx=146.400;offset=?" },
    { "th-g71", "Call UHF", "00446000000,6,0,0,0,0,,09,,09,005000000",
      "frequency=446.000;step=25;offset=5.000" },
    { "th-g71", "Call UHF", "00446050000,8,0,0,1,0,,27,,06",
      "frequency=446.050;step=50;tone-mode=tone;tone=162.2;ctcss=79.7;offset=?" },
    { "th-g71", "VFO 1", "00118625000,0,0,0,0,0,,09,,09,000000000", "frequency=118.625" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (cases[i][0], "");
      TbPlace place = tb_test_place (codeplug, cases[i][1]);
      TbLayout layout = tb_layout_for (tb_codeplug_get_model (codeplug), place.bank);
      g_autoptr (TbChannel) channel = tb_record_parse_body (layout, cases[i][2]);
      g_autofree char *again =
          tb_record_format_body (tb_layout_match (layout, cases[i][2]), channel);

      g_assert_false (tb_channel_has_raw (channel));
      tb_codeplug_set_channel (codeplug, place, channel);
      tb_assert_channel (codeplug, cases[i][1], cases[i][3]);
      g_assert_cmpstr (again, ==, cases[i][2]);
    }
}

static void
assert_written_as (TbCodeplug *codeplug, const char *name, TbPart part, const char *expected)
{
  TbPlace place = tb_test_place (codeplug, name);
  g_autoptr (TbCommand) command =
      tb_record_write (place, part, tb_layout_for (tb_codeplug_get_model (codeplug), place.bank),
                       tb_codeplug_get_channel (codeplug, place));

  g_assert_cmpstr (command->text, ==, expected);
}

static void
test_real_radio (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_emulator_new (&tb_radio_model_th_g71, 0));
  g_autoptr (TbCodeplug) read = NULL;
  g_autoptr (TbReport) warnings = NULL;

  tb_emulator_plant (rig->emulator, "MR 0,0,000", "00146400000,0,0,0,0,0,,27,,09,,0");
  tb_emulator_plant (rig->emulator, "MR 0,1,000", "00445000000,6");
  tb_emulator_plant (rig->emulator, "MR 0,0,023", "00146980000,0,2,0,1,0,,27,,09,000600000,0");
  tb_emulator_plant (rig->emulator, "MNA 0,023", "7MOT12");
  read = tb_rig_read (rig);
  warnings = tb_read_make_warnings (read);

  g_assert_cmpuint (warnings->len, ==, 0);
  tb_assert_channel (read, "Memory 000", "frequency=146.400;tx=445.000;split-step=25");
  tb_assert_channel (read, "VFO 3", NULL);
  g_assert_cmpstr (tb_codeplug_lookup (read, "band-limits"), ==, "118-135 136-173 400-469");
  assert_written_as (read, "Memory 000", TB_PART_SPLIT, "MW 0,1,000,00445000000,6");
  assert_written_as (read, "Memory 023", TB_PART_NAME, "MNA 0,023,7MOT12");
}

static void
test_conversion (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) mobile = tb_test_codeplug (
      "tm-d700",
      "[Settings];power-0=mid;vfo-limits-4=220-225;[Memory "
      "001];frequency=145.6;shift=-;offset=0.6;name=Col #2;"
      "tone-mode=dcs;dcs=023;[Memory 200];frequency=433.5;power=mid;[Edge L3];frequency=144");
  g_autoptr (TbCodeplug) g71 = tb_convert (mobile, &tb_radio_model_th_g71, TB_FIT_ALL, report);
  g_autoptr (TbCodeplug) d7 = tb_convert (mobile, &tb_radio_model_th_d7, TB_FIT_ALL, NULL);
  g_autoptr (TbCodeplug) back = tb_convert (g71, &tb_radio_model_tm_d700, TB_FIT_ALL, NULL);

  tb_assert_channel (g71, "Memory 001", "tx=145.000;name=COL  2;tone-mode=off");
  tb_assert_channel (g71, "Memory 000", "frequency=433.500;power=low");
  tb_assert_channel (g71, "Edge L3", "frequency=144.000");
  g_assert_cmpstr (tb_codeplug_lookup (g71, "power-0"), ==, "low");
  tb_assert_reported (report, "DCS (023) is dropped");
  tb_assert_reported (report, "Memory 000: Moved here from Memory 200");
  g_assert_null (tb_codeplug_lookup (d7, "vfo-limits-4"));
  tb_assert_channel (back, "Memory 001", "tx=145.000");
  tb_assert_channel (back, "Memory 002", "frequency=433.500");
}

static gint64
add_up_transmit (TbCodeplug *codeplug)
{
  gint64 sum = 0;

  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    sum += tb_channel_get_transmit (tb_codeplug_get_channel (codeplug, at));
  return sum;
}

static void
test_every_pair (void)
{
  for (const TbRadioModel *const *from = tb_radio_models; *from != NULL; from++)
    for (const TbRadioModel *const *to = tb_radio_models; *to != NULL; to++)
      {
        g_autoptr (GRand) random = g_rand_new_with_seed ((guint32) (to - tb_radio_models));
        g_autoptr (TbCodeplug) source = tb_test_random_codeplug (random, *from, FALSE);
        g_autoptr (TbRig) rig = tb_rig_new (tb_emulator_new (*to, 0));
        g_autoptr (GError) error = NULL;
        g_autoptr (TbOutcome) outcome = tb_rig_write (rig, source, &error);
        g_autoptr (TbCodeplug) read = tb_rig_read (rig);

        g_test_message ("%s to %s: %u changes", (*from)->id, (*to)->id, outcome->results->len);
        g_assert_no_error (error);
        g_assert_cmpuint (tb_codeplug_count_memories (read), ==,
                          tb_codeplug_count_memories (source));
        g_assert_cmpint (add_up_transmit (read), ==, add_up_transmit (source));
      }
}

static void
test_chirp_keeps_slot_zero (void)
{
  g_autoptr (TbCodeplug) radio =
      tb_test_codeplug ("th-d7", "[Memory 000];frequency=145.5;[Memory 007];frequency=433.5");
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GBytes) csv = tb_format_export (tb_format_find ("chirp"), radio, FALSE, report, NULL);
  g_autoptr (TbImport) import = tb_import_new (csv, NULL, NULL);
  g_autoptr (TbCodeplug) list = NULL;
  g_autoptr (TbCodeplug) back = NULL;

  g_assert_cmpuint (report->len, ==, 0);
  tb_assert_contains ((const char *) g_bytes_get_data (csv, NULL), "\n0,,145.500000,");
  g_assert_true (tb_import_read (import, NULL));
  list = tb_import_make_codeplug (import, &(TbImportChoice){ &tb_radio_model_th_d7 }, NULL, NULL);
  back = tb_convert (list, &tb_radio_model_th_d7, TB_FIT_ALL, NULL);
  tb_assert_same (back, radio);
}

static void
test_panel (gconstpointer data)
{
  const TbRadioModel *model = data;
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (model, 0));
  const TbPanelState *state = tb_panel_get_state (rig->panel);
  int last = (int) model->n_sides - 1;

  tb_rig_connect (rig);
  tb_panel_follow (rig->panel);
  tb_rig_settle (rig);
  g_assert_cmpint (
      g_ascii_strcasecmp (tb_channel_get_text (state->sides[0].tuning, TB_FIELD_NAME), "Summit"),
      ==, 0);

  g_assert_true (tb_panel_edit (rig->panel, last, TB_FIELD_FREQUENCY, "433.5", NULL));
  tb_panel_set_power (rig->panel, last, TB_POWER_ECONOMY);
  tb_panel_set_squelch (rig->panel, last, 5);
  tb_panel_step (rig->panel, last, 1);
  tb_rig_settle (rig);
  g_assert_cmpstr (rig->notices->str, ==, "");
  g_assert_cmpint (tb_channel_get (state->sides[last].tuning, TB_FIELD_FREQUENCY), >, 433500000);
  g_assert_cmpint (state->sides[last].power, ==, TB_POWER_ECONOMY);
  g_assert_cmpint (state->control, ==, 0);
  tb_assert_answers (rig->emulator, "PC 1", "PC 1,3");
  tb_assert_answers (rig->emulator, "PC 0", "PC 0,0");
  g_assert_null (strstr (rig->sent->str, "AG "));

  tb_panel_recall (rig->panel, 0, "000");
  tb_rig_settle (rig);
  g_assert_cmpint (tb_channel_get (state->sides[0].tuning, TB_FIELD_FREQUENCY), ==, 146520000);
  g_assert_cmpint (state->sides[0].power, ==, TB_POWER_HIGH);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/handhelds/real-records", test_real_records);
  g_test_add_func ("/handhelds/real-radio", test_real_radio);
  g_test_add_func ("/handhelds/conversion", test_conversion);
  g_test_add_func ("/handhelds/every-pair", test_every_pair);
  g_test_add_func ("/handhelds/chirp-keeps-slot-zero", test_chirp_keeps_slot_zero);
  g_test_add_data_func ("/handhelds/panel/th-d7", &tb_radio_model_th_d7, test_panel);
  g_test_add_data_func ("/handhelds/panel/th-d7g", &tb_radio_model_th_d7g, test_panel);
  g_test_add_data_func ("/handhelds/panel/th-g71", &tb_radio_model_th_g71, test_panel);
  return g_test_run ();
}
