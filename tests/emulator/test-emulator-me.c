/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The emulated TM-V71 and TM-D710, with none of the product's grammar in between. */

#include "emulator/tb-cable.h"
#include "emulator/tb-demo.h"
#include "support/tb-test.h"

#define V71 (&tb_radio_model_tm_v71)
#define D710 (&tb_radio_model_tm_d710)

/* Pairs of a command and its reply. */
#define TALK(emulator, ...) talk (emulator, (const char *const[]){ __VA_ARGS__, NULL })
#define DIALOGUE(model, quirks, ...)                                                               \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autoptr (TbEmulator) fresh = tb_emulator_new (model, quirks);                                \
    TALK (fresh, __VA_ARGS__);                                                                     \
  }                                                                                                \
  G_STMT_END
#define ECHOED(line) line, line
#define READ_BACK(question, data) ECHOED (question "," data), question, question "," data

#define PLAIN "0,0,0,0,08,08,000"
#define BODY "0146520000,0,0," PLAIN ",00600000,0"
#define UHF_BODY "0446000000,7,0," PLAIN ",05000000,0"
#define NO_SPLIT ",0000000000,0"
#define MEMORY BODY NO_SPLIT ",0"
#define OFF_GRID "0146520000,7,0," PLAIN ",00600000,0" NO_SPLIT ",0"
#define STORED ECHOED ("ME 001," MEMORY), ECHOED ("MN 001,A")
#define REAL_MU                                                                                    \
  "MU 0,4,0,1,0,4,1,0,10,0,0,0,0,0,0,2,0,0,0,0,2,0,1,0,0,8,0,0,00,02,14,15,0C,0E,0,1,0,1,0,4,1,1"

static void
talk (TbEmulator *emulator, const char *const *dialogue)
{
  for (; *dialogue != NULL; dialogue += 2)
    {
      g_test_message ("%s", dialogue[0]);
      tb_assert_answers (emulator, dialogue[0], dialogue[1]);
    }
}

/* clang-format off */
static void
test_real_replies (void)
{
  g_autoptr (TbEmulator) v71 = tb_emulator_new (V71, 0);
  g_autoptr (TbEmulator) d710 = tb_emulator_new (D710, 0);

  g_assert_true (tb_emulator_operate (v71, "FO 1," BODY));
  TALK (v71,
    "ID", "ID TM-V71", "TY", "TY K,0,0,1,0", "FV 0", "FV 0,1.00,2.10,A,1", "TC 1", "?",
    READ_BACK ("FO 1", "0145090000,0,0,0,0,0,0,08,08,000,00000000,0"),
    READ_BACK ("ME 001", "0146820000,0,2,0,1,0,0,23,23,000,00600000,0,0000000000,0,0"),
    READ_BACK ("CC 0", "0146520000,0,0,0,0,0,0,08,08,000,00600000,0,0000000000,0"));
  g_assert_true (tb_emulator_operate (d710, "FO 0," UHF_BODY));
  TALK (d710,
    "ID", "ID TM-D710", "TY", "TY K,0,3,1,0", "BC", "BC 0,0",
    READ_BACK ("ME 000", "0447275000,0,2,0,0,1,0,12,12,000,05000000,0,0000000000,0,0"),
    READ_BACK ("MN 000", "N0CALL"),
    READ_BACK ("ME 007", "0147360000,0,1,0,0,1,0,12,12,000,00600000,0,0000000000,0,0"),
    READ_BACK ("FO 0", "0441500000,0,0,0,0,0,0,13,41,051,05000000,1"),
    ECHOED (REAL_MU), "MU", REAL_MU);
  DIALOGUE (D710, TB_QUIRK_G_VERSION, "ID", "ID TM-D710G", "FV 0", "FV 0,1.00,1.00,A,1");
  DIALOGUE (D710, TB_QUIRK_THROUGH_HEAD, "ID", "ID TM-D710GP");
}

static void
test_records (void)
{
  static const char *const refused[] = {
    OFF_GRID,
    BODY NO_SPLIT,
    MEMORY ",0",
    "146520000,0,0," PLAIN ",00600000,0" NO_SPLIT ",0",
    "0600000000,7,0," PLAIN ",00600000,0" NO_SPLIT ",0",
    "1294500000,0,0," PLAIN ",00600000,0" NO_SPLIT ",0",
    "0146500000,B,0," PLAIN ",00600000,0" NO_SPLIT ",0",
    "0146520000,0,3," PLAIN ",00600000,0" NO_SPLIT ",0",
    "0146520000,0,0,0,0,0,0,42,08,000,00600000,0" NO_SPLIT ",0",
    "0146520000,0,0,0,0,0,0,08,42,000,00600000,0" NO_SPLIT ",0",
    "0146520000,0,0,0,0,0,0,08,08,104,00600000,0" NO_SPLIT ",0",
    "0146520000,0,0," PLAIN ",30000000,0" NO_SPLIT ",0",
    "0146520000,0,0," PLAIN ",00600000,3" NO_SPLIT ",0",
    BODY NO_SPLIT ",2",
    BODY ",0000000000,4,0",                                /* a step without a split */
    BODY ",0146000000,0,0",                                /* a split and an offset */
    "0146520000,0,1," PLAIN ",00000000,0,0146000000,0,0",  /* a split and a shift */
    "0146520000,0,0," PLAIN ",00000000,0,0145987500,0,0",  /* a split off its grid */
  };

  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    {
      g_autofree char *write = g_strconcat ("ME 001,", refused[i], NULL);

      DIALOGUE (D710, 0, STORED, write, "N", "ME 001", "ME 001," MEMORY, "MN 001", "MN 001,A");
    }
  DIALOGUE (V71, 0,
    "ME 999", "N", "ME 1000", "?", "ME", "?", "MN", "?", "CC 2", "?",
    READ_BACK ("ME 999", "0146520000,0,0," PLAIN ",00000000,0,0145987500,4,1"),
    READ_BACK ("ME 000", "1294500000,3,2,1,1,1,1,41,00,103,29950000,1" NO_SPLIT ",0"),
    READ_BACK ("ME 002", "0118008330,2,0," PLAIN ",00000000,2" NO_SPLIT ",0"),
    READ_BACK ("ME 003", "0146500000,A,0," PLAIN ",00000000,0" NO_SPLIT ",0"),
    READ_BACK ("CC 0", UHF_BODY NO_SPLIT),
    "CC 0," MEMORY, "N");
}

static void
test_names (void)
{
  DIALOGUE (D710, 0,
    "MN 001", "N", "MN 001,A", "N", STORED,
    ECHOED ("MN 001,Nine,char"), "MN 001", "MN 001,Nine+cha",
    ECHOED ("MN 001,"),          "MN 001", "MN 001,",
    "MN 001,\t", "N");
  DIALOGUE (V71, 0, STORED, ECHOED ("MN 001,Seventh"), "MN 001", "MN 001,SEVENT");
  DIALOGUE (V71, TB_QUIRK_STRICT_NAMES, STORED, "MN 001,low", "N", "MN 001,SEVENTH", "N", "MN 001,A,B", "N");
  DIALOGUE (V71, 0, STORED, ECHOED ("ME 001," MEMORY), "MN 001", "MN 001,");
  DIALOGUE (V71, TB_QUIRK_WRITE_KEEPS_NAME, STORED, ECHOED ("ME 001," MEMORY), "MN 001", "MN 001,A");
  DIALOGUE (V71, TB_QUIRK_UNNAMED_REFUSED, ECHOED ("ME 001," MEMORY), "MN 001", "N");
}

static void
test_erasure (void)
{
#define GONE "ME 001", "N", "MN 001", "N"
#define KEPT "ME 001", "ME 001," MEMORY, "MN 001", "MN 001,A"
  DIALOGUE (V71, 0, STORED, ECHOED ("ME 001,"), GONE, STORED, ECHOED ("ME 001,C"), GONE);
  DIALOGUE (V71, TB_QUIRK_ERASE_NEEDS_C, STORED, "ME 001,", "N", KEPT, ECHOED ("ME 001,C"), GONE);
  DIALOGUE (V71, TB_QUIRK_ERASE_NEEDS_COMMA, STORED, "ME 001,C", "N", KEPT, ECHOED ("ME 001,"), GONE);
  DIALOGUE (V71, TB_QUIRK_ERASE_ANSWERS_N, STORED, "ME 001,", "N", GONE);
  DIALOGUE (V71, TB_QUIRK_ERASE_REFUSED, STORED, "ME 001,", "N", KEPT);
  DIALOGUE (V71, TB_QUIRK_ERASE_IGNORED, STORED, ECHOED ("ME 001,C"), KEPT);
}

static void
test_write_quirks (void)
{
  DIALOGUE (V71, TB_QUIRK_BARE_REPLIES, "ME 001," MEMORY, "ME", "MN 001,A", "MN", KEPT);
  DIALOGUE (V71, TB_QUIRK_REFUSAL_UNKNOWN, "ME 001," OFF_GRID, "?", GONE);
  DIALOGUE (V71, TB_QUIRK_BAD_WRITES_IGNORED, STORED, ECHOED ("ME 001," OFF_GRID), KEPT, ECHOED ("MU 1"));
  DIALOGUE (V71, TB_QUIRK_SOME_WRITES_IGNORED, STORED, ECHOED ("MN 001,B"), KEPT, READ_BACK ("MN 001", "B"));
  DIALOGUE (V71, TB_QUIRK_STUCK_SLOTS, ECHOED ("ME 013," MEMORY), "ME 013", "N", STORED, KEPT);
  DIALOGUE (V71, TB_QUIRK_STORES_ANYTHING, READ_BACK ("ME 001", OFF_GRID ",7"), READ_BACK ("MN 001", "a,b"));
  DIALOGUE (V71, TB_QUIRK_STEP_A_REFUSED, "ME 001,0146500000,A,0," PLAIN ",00000000,0" NO_SPLIT ",0", "N");
  DIALOGUE (V71, TB_QUIRK_HIGH_BAND_REFUSED, "ME 001,1294500000,7,0," PLAIN ",00000000,0" NO_SPLIT ",0", "N");
  DIALOGUE (V71, TB_QUIRK_SHIFT_3_STORED,
    ECHOED ("ME 001,0146520000,0,3," PLAIN ",00600000,0" NO_SPLIT ",0"), "ME 001", "ME 001," MEMORY);
  DIALOGUE (V71, TB_QUIRK_TX_STEP_UNUSED,
    ECHOED ("ME 001,0146520000,0,0," PLAIN ",00000000,0,0145987500,4,0"),
    "ME 001", "ME 001,0146520000,0,0," PLAIN ",00000000,0,0145987500,0,0");
  DIALOGUE (V71, TB_QUIRK_MORE_TONES, ECHOED ("FO 0,0146520000,0,0,0,1,0,0,49,08,000,00600000,0"));
  DIALOGUE (V71, TB_QUIRK_CALLS_BY_BAND, "CC 0," UHF_BODY NO_SPLIT, "N", ECHOED ("CC 1," UHF_BODY NO_SPLIT));
  DIALOGUE (V71, TB_QUIRK_LONG_VFO, "FO 0," BODY, "N", READ_BACK ("FO 0", MEMORY));
  DIALOGUE (V71, TB_QUIRK_ODD_RECORDS | TB_QUIRK_WONT_TELL, "MN 041", "MN 041,A,B", "ME 060", "?");
}

static void
test_settings (void)
{
  DIALOGUE (V71, 0,
    "DM 9", "DM 9,                ", "DM 9,12", "N", "DM 9,*               ", "N", "DM 10", "?",
    READ_BACK ("DM 9", "E12F            "), READ_BACK ("DM 9", "                "),
    "PV 9", "PV 9,0800,1299", "PV 1,0130,0146", "N", "PV 1,0146,0144", "N", "PV 1,0144", "N",
    READ_BACK ("PV 1", "0144,0145"), "FO 0," BODY, "N",
    ECHOED ("MS Greeting"), "MS", "MS GREETI", ECHOED ("MS "), "MS", "MS ",
    READ_BACK ("PC 1", "2"), "PC 1,3", "N", READ_BACK ("SS 0", "1"), ECHOED ("LK 1"), "LK", "LK 1", "CD 2", "N",
    "MU 0,4", "?", REAL_MU ",0", "?",
    "MU 0,7,0,1,0,4,1,0,10,0,0,0,0,0,0,2,0,0,0,0,2,0,1,0,0,8,0,0,00,02,14,15,0C,0E,0,1,0,1,0,4,1,1", "?",
    "MU 0,4,0,1,0,4,1,0,10,0,0,0,0,0,0,2,0,0,0,0,2,0,1,0,0,8,0,0,0B,02,14,15,0C,0E,0,1,0,1,0,4,1,1", "?");
  DIALOGUE (V71, TB_QUIRK_MENU_REFUSALS, REAL_MU, "?");
  DIALOGUE (V71, TB_QUIRK_DTMF_UNPADDED, "DM 0", "N", ECHOED ("DM 0,12              "), "DM 0", "DM 0,12");
  DIALOGUE (V71, TB_QUIRK_LITERAL_DTMF, "DM 0,E               ", "N", ECHOED ("DM 0,*               "));
  DIALOGUE (V71, TB_QUIRK_LIMITS_NEED_VFO, ECHOED ("VM 0,2"), "PV 1", "N");
}

static void
test_live (void)
{
#define TWO_MEMORIES STORED, ECHOED ("ME 900," UHF_BODY NO_SPLIT ",0")
  DIALOGUE (V71, 0,
    "AI 1", "?", "SM 0", "?", "AG 0", "?", "PS", "?", "FL", "?", "", "?",
    "VM 0,1", "N", TWO_MEMORIES, "MR 0", "N", "MR 0,001", "N",
    "FO 0," UHF_BODY, "N", ECHOED ("FO 0," BODY), ECHOED ("UP"),
    "FO 0", "FO 0,0146525000,0,0," PLAIN ",00600000,0",
    ECHOED ("AS 0,1"), "FO 0", "FO 0,0146525000,0,0,1,0,0,0,08,08,000,00600000,0",
    ECHOED ("VM 1,1"), "BC", "BC 1,0", "MR 1", "MR 1,001", "MR 1,002", "N", "MR 1,x", "N",
    ECHOED ("DW"), "MR 1", "MR 1,900", "FO 1," UHF_BODY, "N",
    "FO 1", "FO 1,0440000000,7,0," PLAIN ",05000000,0",
    ECHOED ("AS 1,1"), "AS 1", "AS 1,1", ECHOED ("MR 1,001"), "AS 1", "AS 1,0",
    ECHOED ("VM 0,3"), "VM 0,4", "N", ECHOED ("SQ 1,1F"), "SQ 1", "SQ 1F", "SQ 1,20", "N",
    "DL", "DL 0", ECHOED ("BC 1,1"), "BC 1", "N");
  DIALOGUE (V71, TB_QUIRK_SINGLE_BAND, "DL", "DL 1", "FO 1", "N", ECHOED ("DL 0"), "VM 1", "VM 1,0");
  DIALOGUE (V71, TB_QUIRK_VFO_SHOWS_MEMORY, STORED, ECHOED ("VM 1,1"), "FO 1", "FO 1," BODY);
  DIALOGUE (V71, TB_QUIRK_ODD_LIVE_REPLIES, STORED, ECHOED ("VM 0,1"), "MR 0", "MR 001", ECHOED ("SQ 0,07"),
    "SQ 0", "SQ 0,07", "TX", "TX 0");
}
/* clang-format on */

static void
test_never_speaks (void)
{
  g_autoptr (TbEmulator) emulator = tb_demo_new (V71, TB_QUIRK_CHATTER);
  g_autoptr (GString) heard = g_string_new (NULL);

  g_signal_connect_swapped (emulator, "unasked", G_CALLBACK (g_string_append), heard);
  TALK (emulator, "BY 0", "BY 0,0");
  tb_emulator_set_signal (emulator, 146940000, 3);
  TALK (emulator, "BY 0", "BY 0,1", "BY 1", "BY 1,0", ECHOED ("SQ 0,1F"), "BY 0", "BY 0,0");
  g_assert_true (tb_emulator_operate (emulator, "UP"));
  tb_emulator_store_by_hand (emulator);
  tb_emulator_cycle_power (emulator);
  TALK (emulator, "MR 0", "MR 0,003", "MN 050", "MN 050,");
  g_assert_cmpstr (heard->str, ==, "");
}

static void
test_serial (void)
{
  g_autoptr (TbEmulator) emulator = tb_emulator_new (V71, 0);
  g_autoptr (TbEmulator) older = tb_emulator_new (&tb_radio_model_tm_v7, 0);

  g_assert_true (tb_emulator_set_serial (emulator, "C1234567"));
  g_assert_false (tb_emulator_set_serial (emulator, "1\rTX"));
  g_assert_false (tb_emulator_set_serial (older, "C1234567"));
  TALK (emulator, "AE", "AE C1234567,K01");
  tb_emulator_plant (emulator, "AE", "1,2");
  TALK (emulator, "AE", "AE 1,2");
  DIALOGUE (V71, TB_QUIRK_NO_SERIAL, "AE", "?");
}

static void
test_dangers (void)
{
  g_autoptr (TbEmulator) emulator = tb_demo_new (D710, 0);

  TALK (emulator, ECHOED ("BC 0,1"), ECHOED ("TX"));
  g_assert_true (tb_emulator_is_transmitting (emulator));
  TALK (emulator, ECHOED ("RX"), ECHOED ("TT"), ECHOED ("RX"), ECHOED ("DT 0,1"), "BE", "?",
        "0G KENWOOD", "0G", "0M PROGRAM", "0M", "ID", NULL, "E", NULL, "MN 000", "MN 000,2m CALL",
        ECHOED ("SR"), "ME 000", "N");
  g_assert_false (tb_emulator_is_transmitting (emulator));
  g_assert_cmpstr (tb_emulator_get_aired (emulator), ==,
                   "TX 1\nTT 1\nDT 0,1\nBE\n0G KENWOOD\n0M PROGRAM\nSR\n");
}

static void
test_head (void)
{
  g_autoptr (TbEmulator) body = tb_emulator_new (D710, TB_QUIRK_TNC_PACKET);
  g_autoptr (TbEmulator) head = tb_demo_new (D710, TB_QUIRK_THROUGH_HEAD);
  g_autoptr (GString) output = g_string_new (NULL);

  g_assert_false (tb_emulator_feed_tnc (body, 'I', output));
  TALK (body, "TN 2,0", "?", "TC 1", "?");
  TALK (head, "ME 000", "?", "FO 0", "?", "AE", "?", "TY", "TY K,0,3,1,0", ECHOED ("TN 1,3"), "TN",
        "TN 1,3", "TN 2,0", "TN 2,0\rcmd:");
  for (const char *p = "TC 1\r"; *p != '\0'; p++)
    g_assert_true (tb_emulator_feed_tnc (head, (guint8) *p, output));
  g_assert_cmpstr (output->str, ==, "TC 1\r\nTS 1\r");
  g_assert_false (tb_emulator_feed_tnc (head, 'I', output));
  DIALOGUE (D710, TB_QUIRK_HEAD_RELAYS, "ID", "ID TM-D710", "TC 1", "TS 1", STORED);
  DIALOGUE (V71, TB_QUIRK_THROUGH_HEAD, "ID", "ID TM-V71", "TC 1", "?", STORED);
}

/* Both spellings of a DTMF code are in a script, and a radio takes one. */
static void
test_demos (void)
{
  const TbRadioModel *const models[] = { V71, D710 };

  for (gsize i = 0; i < G_N_ELEMENTS (models); i++)
    {
      g_autofree char *path = g_strdup_printf ("%s/data/demo/%s.txt", TB_SOURCE_DIR, models[i]->id);
      g_autoptr (TbEmulator) plain = tb_emulator_new (models[i], 0);
      g_autoptr (TbEmulator) awkward =
          tb_demo_new (models[i], TB_QUIRK_SOME_WRITES_IGNORED | TB_QUIRK_STUCK_SLOTS
                                      | TB_QUIRK_HIGH_BAND_REFUSED | TB_QUIRK_LONG_VFO
                                      | TB_QUIRK_MENU_REFUSALS | TB_QUIRK_SINGLE_BAND);
      g_autofree char *text = NULL;
      g_autofree char *expected = NULL;
      g_autofree char *dump = tb_emulator_dump (awkward);
      g_auto (GStrv) lines = NULL;

      g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
      lines = g_strsplit (text, "\n", -1);
      for (char **line = lines; *line != NULL; line++)
        if (**line != '\0' && strpbrk (*line, "*#") == NULL)
          {
            g_test_message ("%s", *line);
            g_assert_true (tb_emulator_operate (plain, *line));
            if (g_str_has_prefix (*line, "MN "))
              {
                g_autofree char *question = g_strndup (*line, strlen ("MN 000"));

                tb_assert_answers (plain, question, *line);
              }
          }
      expected = tb_emulator_dump (plain);
      g_assert_cmpstr (dump, ==, expected);
    }
}

static void
test_am_second (void)
{
  g_autoptr (TbEmulator) emulator = tb_demo_new (V71, TB_QUIRK_AM_SECOND);

  TALK (emulator, "ME 020", "ME 020,0121500000,7,0," PLAIN ",00000000,1" NO_SPLIT ",1",
        READ_BACK ("ME 020", "0121500000,7,0," PLAIN ",00000000,2" NO_SPLIT ",1"));
}

/* Sends @command and its CR, and waits for as many bytes as @expected has. */
static void
assert_carried (GIOStream *stream, const char *command, const char *expected)
{
  g_autofree char *line = g_strconcat (command, "\r", NULL);
  char reply[256] = "";

  tb_test_write (stream, line, strlen (line));
  tb_test_wait_until (tb_test_read (stream, reply, sizeof reply - 1) > 0);
  g_assert_cmpstr (reply, ==, expected);
}

static void
test_cable (void)
{
  g_autoptr (TbEmulator) emulator = tb_emulator_new (V71, TB_QUIRK_NOISY_START | TB_QUIRK_CHATTER);
  TbCable *cable;
  g_autoptr (GIOStream) stream = tb_cable_open_stream (emulator, &cable);

  assert_carried (stream, "ID", "?\r");
  assert_carried (stream, "ID", "ID TM-V71\r");
  tb_cable_set_fault (cable, TB_FAULT_SLOT_GARBLED, 0);
  assert_carried (stream, "ME 010," MEMORY, "ME 011," MEMORY "\r");
  tb_cable_set_fault (cable, TB_FAULT_VALUE_GARBLED, 0);
  assert_carried (stream, "ME 011", "ME 011,0146420000,0,0," PLAIN ",00600000,0" NO_SPLIT ",0\r");
  TALK (emulator, "ME 010", "N", "ME 011", "ME 011," MEMORY);
}

/* However a command is cut short or a record spoiled, there is a reply. */
static void
test_broken_commands (void)
{
  static const char *const commands[] = {
    "ME 001," MEMORY,
    "MN 001,A,B",
    "CC 0," BODY NO_SPLIT,
    "FO 0," MEMORY,
    "DM 0,1               ",
    "PV 1,0144,0146",
    "MS A,B",
    REAL_MU,
    "PC 0,1,1",
    "SS 0,1",
    "LK 1,1",
    "BC 0,0,0",
    "VM 0,1,1",
    "MR 0,001",
    "SQ 0,01",
    "BY 0,1",
    "AS 0,1",
    "DL 0,0",
    "UP 1",
    "FV 0,1",
    "TN 1,0",
    "TC 1,1",
    "CS A",
    "RT 1",
    "BL 1",
    "ME 001,,,,,,,,,,,,,,,",
    "FO 0,,,,,,,,,,,,,,,",
  };

  for (guint bit = 0; tb_quirk_names[bit] != NULL; bit++)
    {
      g_autoptr (TbEmulator) emulator = tb_demo_new (D710, TB_QUIRK (bit));

      tb_emulator_plant (emulator, "FO 0", bit % 2 ? "1" : NULL);
      tb_emulator_plant (emulator, "PV 1", "");
      for (gsize i = 0; i < G_N_ELEMENTS (commands); i++)
        for (gsize length = 0; length <= strlen (commands[i]); length++)
          {
            g_autofree char *line = g_strndup (commands[i], length);
            g_autofree char *reply = tb_emulator_answer (emulator, line);

            g_assert_nonnull (reply);
          }
    }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/emulator/me/real-replies", test_real_replies);
  g_test_add_func ("/emulator/me/records", test_records);
  g_test_add_func ("/emulator/me/names", test_names);
  g_test_add_func ("/emulator/me/erasure", test_erasure);
  g_test_add_func ("/emulator/me/write-quirks", test_write_quirks);
  g_test_add_func ("/emulator/me/settings", test_settings);
  g_test_add_func ("/emulator/me/live", test_live);
  g_test_add_func ("/emulator/me/never-speaks", test_never_speaks);
  g_test_add_func ("/emulator/me/serial", test_serial);
  g_test_add_func ("/emulator/me/dangers", test_dangers);
  g_test_add_func ("/emulator/me/head", test_head);
  g_test_add_func ("/emulator/me/demos", test_demos);
  g_test_add_func ("/emulator/me/am-second", test_am_second);
  g_test_add_func ("/emulator/me/cable", test_cable);
  g_test_add_func ("/emulator/me/broken-commands", test_broken_commands);
  return g_test_run ();
}
