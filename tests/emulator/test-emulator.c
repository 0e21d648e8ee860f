/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-demo.h"
#include "protocol/tb-setting-commands.h"
#include "support/tb-test.h"

static guint
replay (TbEmulator *emulator, const char *path)
{
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  guint count = 0;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    if (**line == '>')
      {
        tb_assert_answers (emulator, *line + MIN (strlen (*line), 2), line[1] + 2);
        count++;
      }
  return count;
}

static void
test_captures (void)
{
  g_autofree char *writing = tb_test_find_real ("captures/tm-v7-write.txt");
  g_autofree char *reading = tb_test_find_real ("captures/tm-v7-read.txt");
  g_autoptr (TbRig) rig = tb_rig_new (tb_emulator_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbCodeplug) codeplug = NULL;

  if (writing == NULL || reading == NULL)
    return;
  g_assert_cmpuint (replay (rig->emulator, writing), >, 50);
  g_assert_cmpuint (replay (rig->emulator, reading), >, 200);
  codeplug = tb_rig_read (rig);
  tb_assert_channel (codeplug, "VHF 001",
                     "frequency=145.190;tx=144.590;tone-mode=tone;tone=156.7;name=GRA_Ral");
}

static void
run_dialogue (const TbRadioModel *model, TbQuirks quirks, const char *const *dialogue)
{
  g_autoptr (TbEmulator) emulator = tb_emulator_new (model, quirks);

  for (; *dialogue != NULL; dialogue += 2)
    {
      g_test_message ("%s", dialogue[0]);
      tb_assert_answers (emulator, dialogue[0], dialogue[1]);
    }
}

/* The script is run without a look at the replies, so a refused line would go unseen. */
static void
assert_demo_is_taken (const TbRadioModel *model)
{
  g_autofree char *path = g_strdup_printf ("%s/data/demo/%s.txt", TB_SOURCE_DIR, model->id);
  g_autoptr (TbEmulator) emulator = tb_emulator_new (model, 0);
  g_autoptr (TbEmulator) demo = tb_demo_new (model, 0);
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);
  for (char **line = lines; *line != NULL; line++)
    if (**line != '#' && **line != '\0')
      {
        g_test_message ("%s", *line);
        g_assert_true (tb_emulator_operate (emulator, *line));
      }
  tb_assert_answers (demo, "MC 0", "MC 0,002");
}

#define DIALOGUE(model, quirks, ...)                                                               \
  run_dialogue (&(model), quirks, (const char *const[]){ __VA_ARGS__, NULL })
#define V7_BODY "00146520000,0,0,0,0,0,0,09,000,09,,0"
#define D700_TUNING "00145500000,0,0,0,0,0,0,09,0010,09"

/* clang-format off */
static void
test_refusals (void)
{
  DIALOGUE (tb_radio_model_tm_v7, 0,
    "MW 0,0,001,00146520000,6,0,0,0,0,0,09,000,09,,0", "N", /* off the 25 kHz grid */
    "MW 0,0,001,00446000000,0,0,0,0,0,0,09,000,09,,0", "N", /* UHF in the VHF bank */
    "MW 1,0,001,00409000000,0,0,0,0,0,0,09,000,09,,0", "N",
    "MW 0,0,001,00146520000,0,0,0,1,0,0,02,000,09,,0", "N",
    "MW 0,0,001,00146520000,0,0,0,0,0,0,09,000,09,0",  "N",
    "MW 0,0,091," V7_BODY,                             "N",
    "MR 0,0,001",                                      "N",
    "MW 0,0,001," V7_BODY,                             "MW",
    "MNA 0,001,TOOLONG8",                              "N",
    "MNA 0,001,Just 7.",                               "MNA 0,001,Just 7.",
    "VR 0",                                            "N",
    "NOPE",                                            "?");
  DIALOGUE (tb_radio_model_tm_d700, 0,
    "MW 0,0,201," D700_TUNING ",000600000,0,0",        "N",
    "MW 0,0,001," D700_TUNING ",000610000,0,0",        "N",
    "MW 0,0,001,00145500000,0,0,0,1,1,0,09,0010,09,000600000,0,0", "N",
    "MW 0,0,001,00600000000,6,0,0,0,0,0,09,0010,09,000600000,0,0", "N",
    "MW 0,0,001," D700_TUNING ",000600000,0,0",        "MW",
    "MNA 0,001,NINECHARS",                             "N",
    "CNT 17",                                          "N",
    "REP 2",                                           "REP 2",
    "MR 0,0,001",                                      "N");
}

static void
test_quirks (void)
{
#define STORED "MW 0,0,001," V7_BODY, "MW", "MW 0,1,001,00146000000,0", "MW", "MNA 0,001,A", "MNA 0,001,A"
  DIALOGUE (tb_radio_model_tm_v7, 0, STORED, "MW 0,0,001", "MW", "MR 0,0,001", "N");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_ERASE_REFUSED, STORED, "MW 0,0,001", "N");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_ERASE_IGNORED, STORED, "MW 0,0,001", "MW",
            "MR 0,0,001", "MR 0,0,001," V7_BODY);
  DIALOGUE (tb_radio_model_tm_v7, 0, STORED, "MW 0,0,001," V7_BODY, "MW",
            "MNA 0,001", "MNA 0,001,", "MR 0,1,001", "N");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_WRITE_KEEPS_NAME | TB_QUIRK_WRITE_KEEPS_SPLIT, STORED,
            "MW 0,0,001," V7_BODY, "MW",
            "MNA 0,001", "MNA 0,001,A", "MR 0,1,001", "MR 0,1,001,00146000000,0");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_UNNAMED_REFUSED, "MW 0,0,001," V7_BODY, "MW", "MNA 0,001", "N");
  DIALOGUE (tb_radio_model_tm_v7, 0, "DM 00,*1", "N", "DM 00,E1", "DM 00,E1");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_LITERAL_DTMF, "DM 00,E1", "N", "DM 00,*1", "DM 00,*1");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_RATIO_ERROR, "MR 0,0,090", "N", "MR 0,0,091", "E");
  DIALOGUE (tb_radio_model_tm_d700, 0, "CW 0,0," D700_TUNING ",000600000,0", "N");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_CALL_WITH_OFFSET, "CW 0,0," D700_TUNING ",0", "N");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_MENU_REFUSALS, "VOM", "N", "CH 1", "N", "CH", "CH 1");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_ODD_RECORDS, "MNA 0,041", "MNA 0,041,A,B", "MNA 0,041,A,B", "N");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_STORES_ANYTHING, "DM 05,1 2", "DM 05,1 2");
  DIALOGUE (tb_radio_model_tm_v7, TB_QUIRK_WONT_TELL | TB_QUIRK_FEWER_BANDS, "VR 6", "?", "FL", "FL 00118,00173");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_LIMITS_NEED_VFO, "VMC 0,3", "VMC 0,3", "PV 1", "N");
  DIALOGUE (tb_radio_model_tm_d700, 0, "RBN 5", "N", "RBN 6", "RBN 6");
  DIALOGUE (tb_radio_model_tm_d700, TB_QUIRK_VFOS_SWAPPED, "RBN 6", "N", "RBN 5", "RBN 5");
}

#define ECHOED(line) line, line
#define HANDHELD_TUNING "00146520000,0,0,0,0,0,,09,,09,000600000"

static const TbRadioModel th_d7 = { .id = "th-d7" };
static const TbRadioModel th_d7g = { .id = "th-d7g" };

static void
test_th_d7 (void)
{
  /* As a real radio answered. */
  DIALOGUE (th_d7, 0,
    "ID",                                     "ID TH-D7",
    ECHOED ("BUF 0,00156800000,0,0,0,0,0,,23,,23,000000000,0"),
    "MW 0,0,000," HANDHELD_TUNING ",0,0",     "MW",
    "MR 0,1,000",                             "N",
    ECHOED ("MNA 0,000, Ab.c/! "),
    "MNA 0,000",                              "MNA 0,000, Ab.c/! ",
    "MNA 0,000,A,B",                          "N",
    "PC 0,1",                                 "N",
    ECHOED ("PC 0,3"),
    ECHOED ("DL 0"),
    "BUF 1",                                  "N");
  DIALOGUE (th_d7g, 0,
    "ID",                                     "ID TH-D7G",
    "FL",                                     "FL 00118,00135,00136,00173,00144,00147,00400,00479",
    "MW 0,0,199," HANDHELD_TUNING ",0,0",     "MW",
    "MW 0,0,200," HANDHELD_TUNING ",0,0",     "N",
    "MW 0,0,001," HANDHELD_TUNING ",0",       "N",
    "MW 0,0,001," D700_TUNING ",000600000,0,0", "N",
    "MW 0,0,U9," HANDHELD_TUNING ",0,0",      "MW",
    ECHOED ("MNA 0,U9,Top"),
    "MNA 0,U9,NINECHARS",                     "N",
    "CW 0,0," HANDHELD_TUNING ",0",           "CW",
    "CW 1,0," HANDHELD_TUNING ",0",           "N",
    "VR 4",                                   "N",
    ECHOED ("PV 6,00430,00439"),
    ECHOED ("MD 1"),
    "VR 2",                                   "VR 2,00144000000,0,0,0,0,0,,09,,09,000600000,1",
    ECHOED ("BC 1"),
    "BC 1,1",                                 "N",
    ECHOED ("RBN 3"),
    ECHOED ("SQ 0,05"),
    "SQ 0,06",                                "N",
    "AG 0",                                   "?",
    "TC 1",                                   "TS 1");
  DIALOGUE (th_d7, TB_QUIRK_ERASE_REFUSED | TB_QUIRK_ODD_RECORDS | TB_QUIRK_SINGLE_BAND,
    "MW 0,0,041", "N", "MNA 0,041", "MNA 0,041,A,B", "BUF 1", "N");
  assert_demo_is_taken (&th_d7);
  assert_demo_is_taken (&th_d7g);
}

static void
test_th_d7_tnc (void)
{
  g_autoptr (TbEmulator) emulator = tb_emulator_new (&th_d7, TB_QUIRK_TNC_PACKET);
  g_autoptr (GString) output = g_string_new (NULL);

  for (const char *p = "ID\rTC 1\r"; *p != '\0'; p++)
    g_assert_true (tb_emulator_feed_tnc (emulator, (guint8) *p, output));
  g_assert_cmpstr (output->str, ==, "ID\r\n?EH\r\ncmd:TC 1\r\nTS 1\r");
  g_assert_false (tb_emulator_feed_tnc (emulator, 'I', output));
}

static const TbRadioModel th_g71 = { .id = "th-g71" };

static void
test_th_g71 (void)
{
  /* Each read is as a real radio answered. */
  DIALOGUE (th_g71, 0,
    "FL",         "FL 00118,00135,00136,00173,00400,00469",
    "MW 0,0,000,00146980000,0,2,0,1,0,,27,,09,000600000,0", "MW",
    "MR 0,0,000", "MR 0,0,000,00146980000,0,2,0,1,0,,27,,09,000600000,0",
    "MW 0,0,000,00146400000,0,0,0,0,0,,27,,09,000600000,0", "MW",
    "MW 0,1,000,00445000000,6", "MW",
    "MR 0,0,000", "MR 0,0,000,00146400000,0,0,0,0,0,,27,,09,,0",
    "MR 0,1,000", "MR 0,1,000,00445000000,6",
    "MW 0,0,023," HANDHELD_TUNING ",0", "MW",
    ECHOED ("MNA 0,023,7MOT12"),
    "MNA 0,023",  "MNA 0,023,7MOT12",
    "CW 1,0,00446000000,6,0,0,0,0,,09,,09,005000000", "CW",
    "CR 1,0",     "CR 1,0,00446000000,6,0,0,0,0,,09,,09,005000000",
    "CW 1,0,00446050000,8,0,0,1,0,,27,,06,005000000", "CW",
    "CW 1,1,00446500000,6", "CW",
    "CR 1,0",     "CR 1,0,00446050000,8,0,0,1,0,,27,,06",
    "VW 1,00118625000,0,0,0,0,0,,09,,09,000000000", "VW",
    "VR 1",       "VR 1,00118625000,0,0,0,0,0,,09,,09,000000000");
  DIALOGUE (th_g71, 0,
    "ID",                                "ID TH-G71",
    "MW 0,0,Pr," HANDHELD_TUNING ",0,0", "N",
    "MW 0,0,Pr," HANDHELD_TUNING ",0",   "MW",
    "MNA 0,Pr,lower",                    "N",
    "MNA 0,Pr,SEVEN77",                  "N",
    ECHOED ("MNA 0,Pr,A-B/ 1"),
    "VR 5", "N", "VR 8", "N", "RBN 6", "N", "BUF 1", "N", "PC 1,1", "N",
    "BC", "?", "DMN 00", "?", "AG 0", "?", "TC 1", "?",
    ECHOED ("RBN 5"),
    "FQ",                                "FQ 00440000000,6",
    "PV",                                "PV 00400,00469",
    ECHOED ("PV 00430,00449"),
    "PV 6",                              "N",
    "FQ 00450000000,6",                  "N");
  DIALOGUE (th_g71, TB_QUIRK_WIDE_UHF,
    "FL", "FL 00118,00135,00136,00173,00320,00399,00400,00469,00800,00949",
    ECHOED ("RBN 6"),
    "FQ 00850000000,0",                  "N",
    ECHOED ("FQ 00850000000,3"),
    "VR 8", "VR 8,00850000000,3,0,0,0,0,,09,,09,005000000");
  assert_demo_is_taken (&th_g71);
}

static void
test_th_g71_greets (void)
{
  g_autoptr (TbEmulator) emulator = tb_emulator_new (&th_g71, 0);
  g_autoptr (GString) heard = g_string_new (NULL);

  g_signal_connect_swapped (emulator, "unasked", G_CALLBACK (g_string_append), heard);
  tb_emulator_cycle_power (emulator);
  g_assert_cmpstr (heard->str, ==, "TS 1");
}

/* clang-format on */

/* The two tables were written apart: each must take all that the other has. */
static void
test_menus_agree (void)
{
  g_autoptr (TbEmulator) factory = tb_emulator_new (&tb_radio_model_tm_d700, 0);
  const GPtrArray *settings = tb_radio_model_get_settings (&tb_radio_model_tm_d700);

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      g_autoptr (TbCommand) query = NULL;
      g_auto (GStrv) values = tb_setting_list_values (setting);
      g_autoptr (TbEmulator) emulator = NULL;
      g_autofree char *reply = NULL;

      if (setting->section != TB_SECTION_MENU)
        continue;
      query = tb_setting_query (setting);
      reply = tb_emulator_answer (factory, query->text);
      g_assert_nonnull (tb_command_match (query, reply));

      emulator = tb_emulator_new (&tb_radio_model_tm_d700, 0);
      for (char **value = values; value != NULL && *value != NULL; value++)
        {
          g_autofree char *text =
              tb_setting_encode (&tb_radio_model_tm_d700, setting, *value, FALSE);
          g_autoptr (TbCommand) write = tb_setting_write (setting, text);

          tb_assert_answers (emulator, write->text, write->text);
        }
    }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/emulator/captures", test_captures);
  g_test_add_func ("/emulator/refusals", test_refusals);
  g_test_add_func ("/emulator/quirks", test_quirks);
  g_test_add_func ("/emulator/th-d7", test_th_d7);
  g_test_add_func ("/emulator/th-d7-tnc", test_th_d7_tnc);
  g_test_add_func ("/emulator/th-g71", test_th_g71);
  g_test_add_func ("/emulator/th-g71-greets", test_th_g71_greets);
  g_test_add_func ("/emulator/menus-agree", test_menus_agree);
  return g_test_run ();
}
