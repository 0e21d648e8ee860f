/* SPDX-License-Identifier: GPL-3.0-or-later */

/* KISS and AX.25, against bytes worked out by hand. */

#include "packet/tb-ax25.h"
#include "packet/tb-kiss.h"
#include "support/tb-test.h"

#define APRS "\x82\xa0\xa4\xa6\x40\x40\xe0"
#define N0CALL_7 "\x9c\x60\x86\x82\x98\x98\x6e"
#define N0CALL_7_LAST "\x9c\x60\x86\x82\x98\x98\x6f"
#define DIGI_USED "\x88\x92\x8e\x92\x40\x40\xe0"
#define WIDE2_1_LAST "\xae\x92\x88\x8a\x64\x40\x63"
#define UI "\x03\xf0"

#define BYTES(literal) literal, sizeof (literal) - 1

static void
assert_read (const char *wire, gsize length, const char *expected)
{
  g_autoptr (GString) frames = g_string_new (NULL);
  TbKissReader reader = { 0 };

  for (gsize i = 0; i < length; i++)
    {
      g_autoptr (GBytes) frame = tb_kiss_reader_feed (&reader, wire[i]);

      if (frame == NULL)
        continue;
      g_string_append_len (frames, g_bytes_get_data (frame, NULL),
                           (gssize) g_bytes_get_size (frame));
      g_string_append_c (frames, '|');
    }
  g_assert_cmpstr (frames->str, ==, expected);
}

static void
test_kiss_reading (void)
{
  assert_read (BYTES ("\xc0\0one\xc0\0two\xc0\xc0\xc0\0x\xdb\xdc\xdb\xdd\xc0"),
               "one|two|x\xc0\xdb|");
  assert_read (BYTES ("\0half\xc0\0one\xc0\0unfinished"), "one|");
  assert_read (BYTES ("\xc0\x01\x28\xc0\xc0\x10other port\xc0\xff\xc0\0\xc0"), "");
  assert_read (BYTES ("\xc0\0wrong\xdbx\xc0\0cut\xdb\xc0\0one\xc0"), "one|");
}

static void
test_kiss_limit (void)
{
  for (gsize length = TB_KISS_MAX_FRAME; length <= TB_KISS_MAX_FRAME + 1; length++)
    {
      g_autofree char *text = g_strnfill (length, 'x');
      g_autofree char *wire = g_strconcat ("\xc0_", text, "\xc0_one\xc0", NULL);
      g_autofree char *both = g_strconcat (text, "|one|", NULL);
      gsize size = strlen (wire);

      assert_read (g_strdelimit (wire, "_", '\0'), size,
                   length > TB_KISS_MAX_FRAME ? "one|" : both);
    }
}

static void
test_kiss_encoding (void)
{
  static const char expected[] = "\xc0\0x\xdb\xdc\xdb\xdd\xdc\xc0";
  g_autoptr (GBytes) frame = g_bytes_new_static (BYTES ("x\xc0\xdb\xdc"));
  g_autoptr (GBytes) wire = tb_kiss_encode (frame);

  g_assert_cmpmem (g_bytes_get_data (wire, NULL), g_bytes_get_size (wire), expected,
                   sizeof expected - 1);
}

static void
assert_shown (const char *wire, gsize length, const char *expected)
{
  g_autoptr (GBytes) bytes = g_bytes_new (wire, length);
  g_autoptr (TbFrame) frame = tb_frame_parse (bytes);
  g_autofree char *line = frame != NULL ? tb_frame_format (frame) : NULL;

  g_assert_cmpstr (line, ==, expected);
}

static void
test_parsing (void)
{
  assert_shown (BYTES (APRS N0CALL_7_LAST UI ">Hi"), "N0CALL-7>APRS:>Hi");
  assert_shown (BYTES (APRS N0CALL_7 DIGI_USED DIGI_USED WIDE2_1_LAST UI),
                "N0CALL-7>APRS,DIGI,DIGI*,WIDE2-1:");
  assert_shown (BYTES (APRS N0CALL_7_LAST "\x13\xf0poll"), "N0CALL-7>APRS:poll");
  assert_shown (BYTES (APRS "\x82\x5a\x6e\x40\x40\x40\x61" UI), "A-7-0>APRS:");
  assert_shown (BYTES (APRS N0CALL_7_LAST "\x3f"), "N0CALL-7>APRS <SABM>:");
  assert_shown (BYTES (APRS N0CALL_7_LAST "\x61"), "N0CALL-7>APRS <RR R3>:");
  assert_shown (BYTES (APRS N0CALL_7_LAST "\x24\xf0text\r"), "N0CALL-7>APRS <I S2 R1>:text<0x0d>");

  assert_shown (BYTES (APRS N0CALL_7_LAST), NULL);
  assert_shown (BYTES (APRS N0CALL_7 UI "no last address"), NULL);
  assert_shown (BYTES ("cmd:plain text from a TNC"), NULL);
  assert_shown (BYTES (APRS "\x36\x60\x86\x82\x98\x98\x6f" UI "an escape in the call"), NULL);
  assert_shown (BYTES (APRS N0CALL_7 DIGI_USED DIGI_USED DIGI_USED DIGI_USED DIGI_USED DIGI_USED
                           DIGI_USED DIGI_USED WIDE2_1_LAST UI),
                NULL);
}

static void
test_text_stays_text (void)
{
  /* Good UTF-8, then an escape, NUL, Latin-1, a C1 control, a reversal, U+FFFF and a cut letter. */
  assert_shown (BYTES (APRS N0CALL_7_LAST UI "é\x1b[2J\0\xb0\xc2\x9b\xe2\x80"
                                             "\xae\xef\xbf\xbf\xc3"),
                "N0CALL-7>APRS:é<0x1b>[2J<0x00><0xb0><0xc2><0x9b><0xe2><0x80><0xae>"
                "<0xef><0xbf><0xbf><0xc3>");
}

static void
test_building (void)
{
  static const char expected[] = APRS N0CALL_7 DIGI_USED WIDE2_1_LAST UI ">a:b";
  g_autoptr (TbFrame) frame = tb_frame_new_from_line ("n0call-7>APRS-0,DIGI*,wide2-1:>a:b", NULL);
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);
  g_autofree char *too_long = g_strdup_printf ("N0CALL>APRS:%257s", "");
  g_autoptr (GError) error = NULL;

  g_assert_cmpmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), expected,
                   sizeof expected - 1);
  g_assert_null (tb_frame_new_from_line (too_long, &error));
  tb_assert_contains (error->message, "too long");
  g_assert_null (tb_frame_new_from_line ("N0CALL:text", NULL));
}

static void
test_call_signs (void)
{
  const char *good[] = { "N0CALL", "f4abc-15", "W1AW-0", "2E0ABC" };
  const char *bad[] = { NULL,        "",       "NOCALL",  "nocall-1", "123456",  "N0CALLS",
                        "N0CALL-16", "F4ABC-", "F4ABC/P", "F4 ABC",   "F4ABC\r", "-1" };

  for (gsize i = 0; i < G_N_ELEMENTS (good); i++)
    g_assert_true (tb_call_sign_check (good[i], NULL));
  for (gsize i = 0; i < G_N_ELEMENTS (bad); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_false (tb_call_sign_check (bad[i], &error));
      tb_assert_contains (error->message, "call sign");
    }
  g_assert_true (tb_path_check ("", NULL));
  g_assert_true (tb_path_check ("A,B C, D,E,F,G,H", NULL));
  g_assert_false (tb_path_check ("A,B,C,D,E,F,G,H,I", NULL));
  g_assert_false (tb_path_check ("WIDE1*", NULL));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/kiss/reading", test_kiss_reading);
  g_test_add_func ("/kiss/limit", test_kiss_limit);
  g_test_add_func ("/kiss/encoding", test_kiss_encoding);
  g_test_add_func ("/ax25/parsing", test_parsing);
  g_test_add_func ("/ax25/text-stays-text", test_text_stays_text);
  g_test_add_func ("/ax25/building", test_building);
  g_test_add_func ("/ax25/call-signs", test_call_signs);
  return g_test_run ();
}
