/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading and writing the radios that keep a memory with ME, the TM-V71 and the TM-D710. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "model/tb-error.h"
#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/tb-diagnose.h"

#define V71 (&tb_radio_model_tm_v71)
#define D710 (&tb_radio_model_tm_d710)
#define SUMMIT "ME 002,0146940000,0,2,0,1,0,0,12,08,000,00600000,0,0000000000,0,0"

static TbRig *
new_rig (const TbRadioModel *model, TbQuirks quirks)
{
  tb_test_empty_home ();
  return tb_rig_new (tb_demo_new (model, quirks));
}

static void
edit (TbCodeplug *codeplug, const char *name, TbField field, const char *text)
{
  g_autoptr (TbChannel) channel = tb_channel_copy (tb_test_channel (codeplug, name));

  g_assert_true (tb_channel_parse (channel, field, text, NULL));
  tb_codeplug_set_channel (codeplug, tb_test_place (codeplug, name), channel);
}

static void
set (TbCodeplug *codeplug, const char *key, const char *value)
{
  tb_codeplug_set_value (
      codeplug, tb_radio_model_find_setting (tb_codeplug_get_model (codeplug), "%s", key), value);
}

static void
assert_writes (TbRig *rig, TbCodeplug *document)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = tb_rig_write (rig, document, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (outcome->plan->blocked->len, ==, 0);
}

/* As owners' radios gave them. */
static void
test_real_records (void)
{
  static const char *const cases[][3] = {
    { "VFO B", "FO 1,0145090000,0,0,0,0,0,0,08,08,000,00000000,0",
      "frequency=145.090;step=5;shift=simplex;tone-mode=off;tone=88.5;ctcss=88.5;dcs=023;"
      "modulation=fm" },
    { "Memory 001", "ME 001,0146820000,0,2,0,1,0,0,23,23,000,00600000,0,0000000000,0,0",
      "frequency=146.820;tx=146.220;tone-mode=tone;tone=146.2;ctcss=146.2;lockout=off" },
    { "Call A", "CC 0,0146520000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0",
      "frequency=146.520;tx=146.520;offset=0.600" },
    { "Memory 000", "ME 000,0447275000,0,2,0,0,1,0,12,12,000,05000000,0,0000000000,0,0",
      "frequency=447.275;tx=442.275;tone-mode=ctcss;ctcss=100.0" },
    { "Memory 007", "ME 007,0147360000,0,1,0,0,1,0,12,12,000,00600000,0,0000000000,0,0",
      "frequency=147.360;tx=147.960;tone-mode=ctcss;ctcss=100.0" },
    { "VFO A", "FO 0,0441500000,0,0,0,0,0,0,13,41,051,05000000,1",
      "frequency=441.500;tone=103.5;ctcss=254.1;dcs=306;offset=5.000;modulation=nfm" },
  };
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (D710);

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      TbPlace place = tb_test_place (codeplug, cases[i][0]);
      TbLayout layout = tb_layout_for (D710, place.bank);
      g_autoptr (TbCommand) query = tb_place_query (D710, place, TB_PART_BODY);
      g_autoptr (TbChannel) channel =
          tb_record_parse_body (layout, tb_command_match (query, cases[i][1]));
      g_autoptr (TbCommand) write = tb_record_write (place, TB_PART_BODY, layout, channel);

      g_assert_false (tb_channel_has_raw (channel));
      g_assert_cmpstr (write->text, ==, cases[i][1]);
      tb_codeplug_set_channel (codeplug, place, channel);
      tb_assert_channel (codeplug, cases[i][0], cases[i][2]);
    }
}

static void
test_real_menus (void)
{
  const char *line =
      "0,4,0,1,0,4,1,0,10,0,0,0,0,0,0,2,0,0,0,0,2,0,1,0,0,8,0,0,00,02,14,15,0C,0E,0,1,0,1,0,4,1,1";
  static const char *const shown[][2] = {
    { "key-beep", "Off" },
    { "announce", "Automatic" },
    { "playback-interval", "10" },
    { "time-out", "10 min" },
    { "dtmf-pause", "500 ms" },
    { "auto-offset", "On" },
    { "brightness", "8" },
    { "backlight", "Amber" },
    { "scan-resume", "Carrier" },
    { "external-data-band", "B" },
    { "sqc-output", "Busy or transmitting" },
  };
  const GPtrArray *settings = tb_radio_model_get_settings (D710);
  guint n_columns = 0;

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      g_autofree char *value = NULL;
      g_autofree char *text = NULL;
      g_autofree char *again = NULL;

      if (setting->column == 0)
        continue;
      value = tb_setting_parse_reply (setting, line);
      text = tb_setting_encode (D710, setting, value, FALSE);
      again = tb_setting_replace_column (setting, line, text);
      g_assert_cmpstr (again, ==, line);
      g_assert_null (tb_setting_parse_reply (setting, line + strlen ("0,")));
      g_assert_null (tb_setting_replace_column (setting, line, "0,0"));
      n_columns++;
    }
  g_assert_cmpuint (n_columns, ==, 42 - 7);
  for (gsize i = 0; i < G_N_ELEMENTS (shown); i++)
    {
      const TbSetting *setting = tb_radio_model_find_setting (D710, "%s", shown[i][0]);
      g_autofree char *value = tb_setting_parse_reply (setting, line);
      g_autofree char *text = tb_setting_format (setting, value);

      g_assert_cmpstr (text, ==, shown[i][1]);
    }
}

static void
test_read_only_asks (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, TB_QUIRK_NOISY_START);
  g_autoptr (TbCodeplug) read = tb_rig_read (rig);

  tb_assert_channel (read, "Memory 000", "frequency=146.520;name=2M SPX");
  tb_assert_channel (read, "Memory 005", "frequency=145.800;tx=144.490");
  tb_assert_channel (read, "Memory 950", "frequency=1294.500");
  tb_assert_channel (read, "Call B", "tx=446.500;split-step=25");
  g_assert_cmpstr (tb_codeplug_lookup (read, "dtmf-0"), ==, "*5550100#");
  tb_assert_contains (rig->sent->str, "\nME 999\n");
  g_assert_null (strchr (rig->sent->str, ','));
}

/* Each way in which the sources differ, alone. */
static void
test_quirks (void)
{
  static const TbQuirks quirks[] = {
    0,
    TB_QUIRK_NO_SERIAL,
    TB_QUIRK_BARE_REPLIES,
    TB_QUIRK_REFUSAL_UNKNOWN,
    TB_QUIRK_BAD_WRITES_IGNORED,
    TB_QUIRK_SOME_WRITES_IGNORED,
    TB_QUIRK_ERASE_NEEDS_COMMA,
    TB_QUIRK_ERASE_NEEDS_C,
    TB_QUIRK_ERASE_ANSWERS_N,
    TB_QUIRK_STEP_A_REFUSED,
    TB_QUIRK_SHIFT_3_STORED,
    TB_QUIRK_CALLS_BY_BAND,
    TB_QUIRK_VFO_SHOWS_MEMORY,
    TB_QUIRK_STRICT_NAMES,
    TB_QUIRK_DTMF_UNPADDED,
    TB_QUIRK_LITERAL_DTMF,
    TB_QUIRK_WRITE_KEEPS_NAME,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_autoptr (TbRig) rig = new_rig (V71, quirks[i]);
      g_autoptr (TbCodeplug) document = tb_rig_read (rig);

      g_test_message ("quirk %#" G_GINT64_MODIFIER "x", quirks[i]);
      g_assert_true (tb_emulator_operate (rig->emulator, "BC 1,0"));
      edit (document, "Memory 001", TB_FIELD_SPLIT, "147.5");
      edit (document, "Memory 001", TB_FIELD_NAME, "Quay");
      edit (document, "Memory 011", TB_FIELD_SHIFT, "-7.6");
      edit (document, "VFO A", TB_FIELD_FREQUENCY, "145.5");
      tb_codeplug_set_channel (document, tb_test_place (document, "Memory 003"), NULL);
      set (document, "brightness", "3");
      set (document, "dtmf-1", "*12#");
      set (document, "dtmf-3", "");
      assert_writes (rig, document);

      tb_assert_answers (rig->emulator, "ME 001",
                         "ME 001,0147060000,0,0,0,1,0,0,15,08,000,00000000,0,0147500000,0,0");
      tb_assert_answers (rig->emulator, "MN 001", "MN 001,QUAY");
      tb_assert_answers (rig->emulator, "ME 011",
                         "ME 011,0442100000,7,2,0,1,0,0,40,08,000,07600000,0,0000000000,0,0");
      tb_assert_answers (rig->emulator, "MN 011", "MN 011,LAKE");
      tb_assert_answers (rig->emulator, "ME 003", "N");
      tb_assert_answers (rig->emulator, "MU",
                         "MU "
                         "1,2,0,0,0,4,1,0,10,0,0,0,0,0,0,1,0,0,0,0,2,0,1,0,0,3,0,1,01,02,14,0D,0C,"
                         "0E,0,1,0,1,0,4,1,1");
      /* The radio is left as it was found. */
      tb_assert_answers (rig->emulator, "VM 0", "VM 0,1");
      tb_assert_answers (rig->emulator, "BC", "BC 1,0");
      g_assert_true (tb_emulator_operate (rig->emulator, "VM 0,0"));
      tb_assert_answer_starts (rig->emulator, "FO 0", "FO 0,0145500000,");
      g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
    }
}

static void
test_ignored_write_keeps_old_name (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, 0);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (GError) error = NULL;

  tb_emulator_override (rig->emulator, "ME 002,*", "ME");
  edit (document, "Memory 002", TB_FIELD_FREQUENCY, "146.97");
  edit (document, "Memory 002", TB_FIELD_NAME, "OTHER");
  outcome = tb_rig_write (rig, document, &error);

  g_assert_error (error, TB_ERROR, TB_ERROR_INCOMPLETE);
  g_assert_cmpuint (tb_outcome_count (outcome, TB_RESULT_REFUSED), ==, 1);
  tb_assert_answers (rig->emulator, "ME 002", SUMMIT);
  tb_assert_answers (rig->emulator, "MN 002", "MN 002,SUMMIT");
}

static void
test_vfo_on_other_band (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, 0);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbCodeplug) current = tb_codeplug_copy (document);
  g_autoptr (TbPlan) plan = NULL;

  edit (document, "VFO A", TB_FIELD_FREQUENCY, "433.5");
  plan = tb_plan_new (current, document, FALSE);
  g_assert_cmpuint (plan->changes->len, ==, 0);
  tb_assert_reported (plan->adapted, "only the radio’s own keys");
}

static void
test_hidden_vfo_is_backed_up (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, TB_QUIRK_VFO_SHOWS_MEMORY);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (TbCodeplug) backup = NULL;
  g_autoptr (GError) error = NULL;

  edit (document, "VFO A", TB_FIELD_FREQUENCY, "145.5");
  outcome = tb_rig_write (rig, document, &error);
  g_assert_no_error (error);
  backup = tb_import_file (outcome->backups->pdata[outcome->backups->len - 1], NULL, NULL);
  tb_assert_channel (backup, "VFO A", "frequency=146.580");
}

/* The garbled digit is in another column than the one that is set. */
static void
test_garbled_menu_line (void)
{
  guint n_commands = 1;

  for (guint position = 0; position < n_commands; position++)
    {
      g_autoptr (TbRig) rig = new_rig (V71, 0);
      g_autoptr (GError) error = NULL;
      guint before;

      tb_rig_connect (rig);
      before = tb_cable_count_commands (rig->cable);
      tb_cable_set_fault (rig->cable, TB_FAULT_VALUE_GARBLED, position);
      tb_radio_set_async (rig->radio, tb_radio_model_find_setting (V71, "brightness"), "3",
                          tb_test_on_ready, NULL);
      tb_test_wait_for_radio (rig->radio, &error);
      g_assert_no_error (error);
      tb_assert_answers (rig->emulator, "MU",
                         "MU "
                         "1,2,0,0,0,4,1,0,10,0,0,0,0,0,0,1,0,0,0,0,2,0,1,0,0,3,0,1,01,02,14,0D,0C,"
                         "0E,0,1,0,1,0,4,1,1");
      n_commands = MAX (n_commands, tb_cable_count_commands (rig->cable) - before);
    }
  g_assert_cmpuint (n_commands, >=, 5);
}

static void
test_refuses_all_but_its_name (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, 0);
  g_autoptr (GError) error = NULL;

  tb_rig_connect (rig);
  tb_emulator_override (rig->emulator, "M*", "N");
  tb_emulator_override (rig->emulator, "TY", "N");
  g_assert_null (tb_rig_try_read (rig, TB_READ_PLAIN, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_REFUSED);
}

static void
test_sockets (void)
{
  g_autoptr (TbRig) head = new_rig (D710, TB_QUIRK_THROUGH_HEAD);
  g_autoptr (TbRig) relay = new_rig (D710, TB_QUIRK_HEAD_RELAYS | TB_QUIRK_TNC_CONVERSE);
  g_autoptr (TbRig) later = new_rig (D710, TB_QUIRK_G_VERSION);
  g_autoptr (GError) error = NULL;

  g_assert_false (tb_rig_try_connect (head, FALSE, &error));
  tb_assert_contains (error->message, "Move the cable");
  tb_rig_connect (relay);
  g_assert_true (tb_radio_get_model (relay->radio) == D710);
  g_assert_cmpstr (tb_emulator_get_aired (relay->emulator), ==, "");
  tb_rig_connect (later);
  g_assert_true (tb_radio_get_model (later->radio) == D710);
}

static char *
dup_id_after_read (TbEmulator *emulator)
{
  g_autoptr (TbRig) rig = tb_rig_new (g_object_ref (emulator));

  g_object_unref (tb_rig_read (rig));
  return g_strdup (tb_radio_get_id (rig->radio));
}

static void
test_serial_number (void)
{
  g_autoptr (TbEmulator) first = tb_demo_new (V71, 0);
  g_autoptr (TbEmulator) twin = tb_demo_new (V71, 0);
  g_autoptr (TbEmulator) wiped = tb_emulator_new (V71, 0);
  g_autofree char *first_id = NULL;
  g_autofree char *twin_id = NULL;
  g_autofree char *wiped_id = NULL;

  tb_test_empty_home ();
  tb_emulator_set_serial (first, "B1000001");
  tb_emulator_set_serial (twin, "B1000002");
  tb_emulator_set_serial (wiped, "B1000001");
  first_id = dup_id_after_read (first);
  twin_id = dup_id_after_read (twin);
  wiped_id = dup_id_after_read (wiped);
  g_assert_cmpstr (twin_id, !=, first_id);
  g_assert_cmpstr (wiped_id, ==, first_id);
}

typedef struct
{
  TbRig *rig;
  TbEmulator *twin;
} Swap;

static void
move_at_first_write (Swap *self, const char *line)
{
  if (g_pattern_match_simple ("ME 001,*", line) && self->twin != NULL)
    tb_cable_move (self->rig->cable, g_steal_pointer (&self->twin));
}

/* Without a serial number, an exact twin cannot be told apart. */
static void
test_cable_moves_to_twin (void)
{
  g_autoptr (TbRig) rig = new_rig (V71, 0);
  g_autoptr (TbEmulator) twin = tb_demo_new (V71, 0);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (GError) error = NULL;
  Swap swap = { rig, twin };

  tb_emulator_set_serial (twin, "B1000002");
  edit (document, "Memory 001", TB_FIELD_LOCKOUT, "on");
  edit (document, "Memory 002", TB_FIELD_LOCKOUT, "on");
  g_signal_connect_swapped (rig->cable, "command", G_CALLBACK (move_at_first_write), &swap);
  outcome = tb_rig_write (rig, document, &error);
  g_assert_error (error, TB_ERROR, TB_ERROR_OTHER_RADIO);
  tb_assert_contains (error->message, "Serial number");
  tb_assert_answers (twin, "ME 002", SUMMIT);
}

static void
test_diagnosis (void)
{
  static const char *const private_words[] = { "SUMMIT", "B0000071", "5550100", "DEMO" };
  g_autoptr (TbRig) rig = new_rig (V71, 0);
  g_autoptr (GString) transcript = g_string_new (NULL);
  g_autoptr (TbRig) replay = NULL;
  g_autoptr (TbCodeplug) read = NULL;

  tb_rig_connect (rig);
  tb_radio_diagnose_async (rig->radio, transcript, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  g_assert_null (strchr (rig->sent->str, ','));
  tb_assert_contains (transcript->str, "< " SUMMIT "\n> MN 002\n< MN 002,XXXXXX\n");
  tb_assert_contains (transcript->str, "# Found: MU has 42 fields");
  for (gsize i = 0; i < G_N_ELEMENTS (private_words); i++)
    g_assert_null (strstr (transcript->str, private_words[i]));

  replay = tb_rig_new (tb_emulator_new_from_transcript (transcript->str, NULL));
  read = tb_rig_read (replay);
  tb_assert_channel (read, "Memory 007", "frequency=147.325;tone=69.3;modulation=nfm");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/me/real-records", test_real_records);
  g_test_add_func ("/me/real-menus", test_real_menus);
  g_test_add_func ("/me/read-only-asks", test_read_only_asks);
  g_test_add_func ("/me/quirks", test_quirks);
  g_test_add_func ("/me/ignored-write-keeps-old-name", test_ignored_write_keeps_old_name);
  g_test_add_func ("/me/vfo-on-other-band", test_vfo_on_other_band);
  g_test_add_func ("/me/hidden-vfo-is-backed-up", test_hidden_vfo_is_backed_up);
  g_test_add_func ("/me/garbled-menu-line", test_garbled_menu_line);
  g_test_add_func ("/me/refuses-all-but-its-name", test_refuses_all_but_its_name);
  g_test_add_func ("/me/sockets", test_sockets);
  g_test_add_func ("/me/serial-number", test_serial_number);
  g_test_add_func ("/me/cable-moves-to-twin", test_cable_moves_to_twin);
  g_test_add_func ("/me/diagnosis", test_diagnosis);
  return g_test_run ();
}
