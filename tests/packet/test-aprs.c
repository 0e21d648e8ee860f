/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The untidy packets of real traffic, and what Dire Wolf does not decode. Tidy ones are compared
 * with it in test_direwolf.py. */

#include "formats/tb-frame-json.h"
#include "model/geo/tb-band-plan.h"
#include "packet/tb-aprs-encode.h"
#include "packet/tb-symbols.h"
#include "support/tb-test.h"

#define HERE "4903.50N/07201.75W"
#define AT_HERE "latitude:49.058333,longitude:-72.029167"

/* @expected is the JSON from the type up to the raw line, without its quotes. */
static void
assert_sent_to (const char *destination, const char *text, const char *expected)
{
  g_autofree char *line = g_strconcat ("N0CALL-9>", destination, ":", text, NULL);
  g_autoptr (TbFrame) frame = tb_frame_new_from_line (line, NULL);
  g_autofree char *json = tb_frame_format_json (frame, 0);
  g_autoptr (GString) reading = g_string_new (strstr (json, "\"type\":") + strlen ("\"type\":"));

  g_string_truncate (reading, strstr (reading->str, ",\"raw\"") - reading->str);
  g_string_replace (reading, "\"", "", 0);
  g_assert_cmpstr (reading->str, ==, expected);
}

static void
assert_read (const char *text, const char *expected)
{
  assert_sent_to ("APRS", text, expected);
}

static void
assert_unknown (const char *destination, const char *text)
{
  g_autofree char *expected = g_strconcat ("unknown,text:", text, NULL);

  assert_sent_to (destination, text, expected);
}

static void
test_untidy_positions (void)
{
  assert_read ("!" HERE ">Hi\r\n", "position," AT_HERE ",symbol:/>,text:Hi");
  assert_read ("!4903.50n/07201.75w>", "position," AT_HERE ",symbol:/>");
  assert_read ("!" HERE, "position," AT_HERE);
  assert_read ("!4903.50N 07201.75W#", "position," AT_HERE);
  assert_read ("TheNet X1J (NODE)!" HERE "#", "position," AT_HERE ",symbol:/#");
  assert_read ("@______z" HERE "-", "position," AT_HERE ",symbol:/-");
  assert_read ("!" HERE ">.../...", "position," AT_HERE ",symbol:/>");
  assert_read ("!" HERE ">000/010/A=-00100",
               "position," AT_HERE ",symbol:/>,speed:18.5,altitude:-30.5");
  assert_read ("!" HERE "-20\xb0\rx", "position," AT_HERE ",symbol:/-,text:20<0xb0><0x0d>x");
  assert_read ("!4903.  N/07201.  W>",
               "position,latitude:49.050000,longitude:-72.016667,ambiguity:2,symbol:/>");
  assert_read ("!" HERE ">!W52!", "position,latitude:49.058417,longitude:-72.029200,symbol:/>");
}

static void
test_no_position (void)
{
  const char *malformed[] = {
    "!4963.50N/07201.75W>",
    "!9103.50N/07201.75W>",
    "!4903.50N/18101.75W>",
    "!4903.5N/07201.75W>text",
    "!4903.50N/7201.75W>text",
    "!4903.50E/07201.75N>",
    "!4903,50N/07201,75W>",
    "!4903.50N/072",
    "!/4903.50N/07201.75W>",
    "!N4903.50/W07201.75>",
    "@4903.50N/07201.75W>comment",
    "@0923451h4903.50N/07201.75W>",
    "@09234z//L5!!<*e7>7P[text",
    "!/{{{{<*e7>7P[",
    "!/5L!!<*e7>",
    ";SHORT*092345z" HERE ">",
    ")NO END OF THE NAME",
    "Hello!Wonderful-weather",
    "$GPRMC,063909,A,3349.4302,N,11700.3721,W,43.022,89.3,291099,13.6,E*53",
    "$GPRMC,063909,A,3349.4302,N,117",
    "$GPGGA,102705,5157.9762,N,029.3256,W,1,04",
  };

  for (gsize i = 0; i < G_N_ELEMENTS (malformed); i++)
    assert_unknown ("APRS", malformed[i]);
  assert_read ("!0000.00NP00000.00W#Digi", "position,symbol:P#,text:Digi");
  assert_read ("!0000.00N/00000.00W>!W55!", "position,symbol:/>");
  assert_read ("!/NN!!NN!!> sT", "position,symbol:/>");
  assert_read ("!/!!!!!!!!> sT", "position,symbol:/>");
  assert_read ("$GPRMC,063909,V,3349.4302,N,11700.3721,W,,,291099,,", "position,symbol:/>");
  assert_read ("$GPGGA,,,,,,0,00,,,M,,M,,", "position,symbol:/>");
}

#define MIC_E "position,latitude:33.427333,longitude:-112.129000,symbol:/j,"

static void
test_mic_e (void)
{
  assert_sent_to ("S32UVT-2", "`(_fn\"Oj/]\"4T}Hello=\r",
                  MIC_E "course:251,speed:37.0,altitude:61.0,mic_e_status:Returning,text:Hello");
  assert_sent_to ("332UVT", "'(_f\x1c\x1c\x1cj/]\r", MIC_E "speed:0.0,mic_e_status:Emergency");
  assert_sent_to ("DD2UVT", "\x1c(_fl \x1cj/`Hi_ ", MIC_E "speed:0.0,text:Hi");
  assert_sent_to ("000PP0", "`vX\x1cl \x1cj/",
                  "position,symbol:/j,speed:0.0,mic_e_status:Emergency");

  /* With a byte missing, or cut short, or with a destination that is no latitude. */
  assert_unknown ("S32UVT", "`(_l Oj/]Hello=");
  assert_unknown ("S32UVT", "`(_fn");
  assert_unknown ("APRS", "`(_fn!Oj/");
  assert_unknown ("S37UVT", "`(_fn!Oj/");
  assert_unknown ("S3LUVT", "`(_fn!Oj/");
}

static void
test_nmea_symbols (void)
{
  const char *cases[][2] = {
    { "GPSMV", "/>" }, { "GPSC30", "/>" }, { "SPCNV3", "3>" }, { "GPSPO", "/O" }
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *expected = g_strconcat ("position," AT_HERE ",symbol:", cases[i][1], NULL);

      assert_sent_to (cases[i][0], "$GNGLL,4903.50,N,07201.75,W,225444,A", expected);
    }
}

static void
test_messages (void)
{
  assert_read (":F4ABC    :Hi{AB}12\r", "message,addressee:F4ABC,id:AB,reply_ack:12,text:Hi");
  assert_read (":F4ABC    :Hi{AB}", "message,addressee:F4ABC,id:AB,text:Hi");
  assert_read (":F4ABC    :ackAB}12", "ack,addressee:F4ABC,id:AB");
  assert_read (":F4ABC    :acknowledged{3", "message,addressee:F4ABC,id:3,text:acknowledged");
  assert_read (":F4ABC    :a {long one}", "message,addressee:F4ABC,text:a {long one}");
  assert_read (":N0CALL-9 :PARM.Volts", "telemetry,addressee:N0CALL-9,text:PARM.Volts");
  assert_unknown ("APRS", ":F4ABC:Hi");
}

static void
test_third_party (void)
{
  assert_read ("}WHO-IS>APRS,TCPIP,N0CALL-9*::F4ABC    :Hi{1",
               "message,origin:WHO-IS,addressee:F4ABC,id:1,text:Hi");
  assert_read ("}A>X:}B>X:}C>X:>Hi", "status,origin:C,text:Hi");
  assert_read ("}A>X:}B>X:}C>X:}D>X:!" HERE ">", "unknown,origin:C,text:}D>X:!" HERE ">");
  assert_unknown ("APRS", "}no header!" HERE ">");
}

static void
test_weather (void)
{
  g_autoptr (TbFrame) frame = tb_frame_new_from_line ("A>B:_01220044c270s010g...t032h50", NULL);
  g_autoptr (TbAprs) aprs = tb_aprs_decode (frame);
  g_autofree char *description = tb_weather_describe (aprs->weather);

  g_assert_cmpstr (description, ==, "0.0 °C, wind 16 km/h from 270°, humidity 50%");
  assert_read ("!" HERE "_.../...g...t-04s010h00b.....l010wRSW",
               "weather," AT_HERE ",symbol:/_,"
               "weather:{temperature:-20.0,humidity:100,luminosity:1010},text:wRSW");
  assert_read ("!" HERE "_Home", "position," AT_HERE ",symbol:/_,text:Home");
  assert_read ("$ULTW00640040FFD80069279F000086A0000101F4011901CC000A0032",
               "weather,weather:{wind_direction:90,wind_speed:5.0,wind_gust:10.0,"
               "temperature:-20.0,rain_today:2.5,humidity:50,pressure:1014.3}");
}

static void
assert_announces (const char *comment, const char *expected)
{
  g_autofree char *text = g_strconcat (">", comment, NULL);
  g_autofree char *reading = g_strconcat ("status,", expected, "text:", comment, NULL);

  assert_read (text, reading);
}

static void
test_frequencies (void)
{
  assert_announces ("145.787MHz c088 -060", "frequency:145787500,offset:-600000,ctcss:88.5,");
  assert_announces ("QRV 145,500 mhz", "frequency:145500000,");
  assert_announces ("146.940MHz T100 -600", "frequency:146940000,offset:-600000,tone:100.0,");
  assert_announces ("145.300MHz 435.300rx 1750", "frequency:145300000,offset:290000000,");
  assert_announces ("146.520MHz T999 Net +060", "frequency:146520000,");
  assert_announces ("13.80V 146.52 and MHz", "");

  tb_region_set_home (TB_REGION_2);
  assert_read (";146.94-AB*111111z" HERE "rT100",
               "object,name:146.94-AB," AT_HERE ",symbol:/r,"
               "frequency:146940000,offset:-600000,tone:100.0,text:T100");
  assert_read (";12.50 km *111111z" HERE "m", "object,name:12.50 km," AT_HERE ",symbol:/m");
}

static void
test_other_frames (void)
{
  g_autoptr (TbFrame) frame = tb_frame_new_from_line ("A>B:!" HERE ">", NULL);
  g_autoptr (TbAprs) numbered = NULL;
  g_autoptr (TbAprs) net_rom = NULL;

  frame->pid = 0xcf;
  net_rom = tb_aprs_decode (frame);
  frame->pid = TB_PID_TEXT;
  frame->control = 0;
  numbered = tb_aprs_decode (frame);
  g_assert_false (net_rom->has_position || numbered->has_position);
  g_assert_cmpstr (numbered->comment, ==, "!" HERE ">");
  assert_read ("", "unknown");
}

static void
test_refusals (void)
{
  g_autofree char *longest = g_strnfill (67, 'x');
  g_autofree char *too_long = g_strnfill (68, 'x');
  g_autoptr (GBytes) fits = tb_aprs_encode_message ("f4abc", longest, "1", NULL);
  const char *cases[][3] = {
    { "F4ABC", too_long, "67" },    { "F4ABC", "a{b", "“{”" },
    { "F4ABC", "a|b", "“|”" },      { "F4ABC", "a~b", "“~”" },
    { "F4ABC", "a\rb", "control" }, { "F4ABC", "\xff", "control" },
    { "F4ABC", " ", "empty" },      { "F4ABC", "acknowledged", "“ack”" },
    { "", "Hi", "call sign" },      { "F4ABC:", "Hi", "call sign" },
    { "ABCDEFGHIJ", "Hi", "nine" },
  };

  g_assert_cmpuint (g_bytes_get_size (fits), ==, 11 + 67 + 2);
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GError) error = NULL;

      g_assert_null (tb_aprs_encode_message (cases[i][0], cases[i][1], "1", &error));
      tb_assert_contains (error->message, cases[i][2]);
    }
  g_assert_null (tb_aprs_encode_position ((TbCoordinates){ 0, 0 }, "/-", "", NULL));
  g_assert_null (tb_aprs_encode_position ((TbCoordinates){ 91, 0 }, "/-", "", NULL));
  g_assert_null (tb_aprs_encode_position ((TbCoordinates){ 1, 1 }, "x-", "", NULL));
  g_assert_null (tb_aprs_encode_position ((TbCoordinates){ 1, 1 }, "/-", longest, NULL));
}

static void
test_symbols (void)
{
  g_assert_cmpstr (tb_symbol_get_name ("/>"), ==, "Car");
  g_assert_cmpstr (tb_symbol_get_name ("I&"), ==, "Gateway");
  g_assert_null (tb_symbol_get_name ("/~"));
  g_assert_null (tb_symbol_get_name (""));
  for (guint i = 0; i < tb_symbols_get_count (); i++)
    g_assert_nonnull (tb_symbol_get_name (tb_symbols_get (i)));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/aprs/untidy-positions", test_untidy_positions);
  g_test_add_func ("/aprs/no-position", test_no_position);
  g_test_add_func ("/aprs/mic-e", test_mic_e);
  g_test_add_func ("/aprs/nmea-symbols", test_nmea_symbols);
  g_test_add_func ("/aprs/messages", test_messages);
  g_test_add_func ("/aprs/third-party", test_third_party);
  g_test_add_func ("/aprs/weather", test_weather);
  g_test_add_func ("/aprs/frequencies", test_frequencies);
  g_test_add_func ("/aprs/other-frames", test_other_frames);
  g_test_add_func ("/aprs/refusals", test_refusals);
  g_test_add_func ("/aprs/symbols", test_symbols);
  return g_test_run ();
}
