/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The menus of the TM-V71 and the TM-D710, which are the columns of one line. Nobody is sure what
 * columns 25 and 29 to 34 mean, so they have no row here and are left as the radio has them.
 *
 * A setting has the key of another radio's only if its values mean the same, since a conversion
 * carries it over. */

#include "model/radios/tb-tm-v71-menus.h"

#include <glib/gi18n.h>

/* clang-format off */
#define MENU(title, n) \
  .section = TB_SECTION_MENU, .group = (title), .column = (n), .n_columns = 42
#define AUDIO(n)    MENU (N_("Audio"), n)
#define TX_RX(n)    MENU (N_("Transmit and receive"), n)
#define MEMORY(n)   MENU (N_("Memory"), n)
#define DTMF(n)     MENU ("DTMF", n)
#define REPEATER(n) MENU (N_("Repeater"), n)
#define DISPLAY(n)  MENU (N_("Display"), n)
#define AUX(n)      MENU (N_("Auxiliary"), n)

#define TOGGLE           "MU", TB_SETTING_TOGGLE
#define CHOICE(...)      "MU", TB_SETTING_CHOICE, (const char *const[]){ __VA_ARGS__, NULL }
#define NUMBER(from, to) "MU", TB_SETTING_NUMBER, .min = (from), .max = (to)

const TbSetting tb_tm_v71_menus[] = {
  { "key-beep", N_("Key beep"), TOGGLE, AUDIO (1) },
  { "beep-level", N_("Beep volume"), NUMBER (0, 6), AUDIO (2) },
  { "speakers", N_("External speakers"), CHOICE (N_("Mode 1"), N_("Mode 2")), AUDIO (3) },
  { "announce", N_("Voice announcements"),
    CHOICE (N_("Off"), N_("Automatic"), N_("Manual")), AUDIO (4) },
  { "voice-language", N_("Voice language"), CHOICE (N_("English"), N_("Japanese")), AUDIO (5) },
  { "voice-level", N_("Voice volume"), NUMBER (0, 6), AUDIO (6) },
  { "voice-speed", N_("Voice speed"), NUMBER (0, 4), AUDIO (7) },
  { "playback-repeat", N_("Repeat playback"), TOGGLE, AUDIO (8) },
  { "playback-interval", N_("Pause between playbacks"), NUMBER (0, 60), .width = 2, AUDIO (9) },
  { "continuous-recording", N_("Continuous recording"), TOGGLE, AUDIO (10) },

  { "vhf-aip", N_("Advanced intercept point on VHF"), TOGGLE, TX_RX (11) },
  { "uhf-aip", N_("Advanced intercept point on UHF"), TOGGLE, TX_RX (12) },
  { "squelch-hang", N_("S-meter squelch hang time"),
    CHOICE (N_("Off"), "125 ms", "250 ms", "500 ms"), TX_RX (13) },
  { "mute-hang", N_("Mute hang time"),
    CHOICE (N_("Off"), "125 ms", "250 ms", "500 ms", "750 ms", "1000 ms"), TX_RX (14) },
  { "beat-shift", N_("Beat shift"), TOGGLE, TX_RX (15) },
  { "time-out", N_("Time-out timer"), CHOICE ("3 min", "5 min", "10 min"), TX_RX (16) },

  { "recall-method", N_("Memories offered by the dial"),
    CHOICE (N_("All bands"), N_("Current band")), MEMORY (17) },
  { "echolink-speed", N_("EchoLink speed"), CHOICE (N_("Fast"), N_("Slow")), MEMORY (18) },

  { "dtmf-hold", N_("Keep transmitting between DTMF digits"), TOGGLE, DTMF (19) },
  { "dtmf-pace", N_("DTMF speed"), CHOICE (N_("Fast"), N_("Slow")), DTMF (20) },
  { "dtmf-pause", N_("DTMF pause"),
    CHOICE ("100 ms", "250 ms", "500 ms", "750 ms", "1000 ms", "1500 ms", "2000 ms"), DTMF (21) },
  { "dtmf-lock", N_("Lock the DTMF keys"), TOGGLE, DTMF (22) },

  { "auto-offset", N_("Automatic repeater offset"), TOGGLE, REPEATER (23) },
  { "burst-hold", N_("Keep transmitting after 1750 Hz"), TOGGLE, REPEATER (24) },

  { "brightness", N_("Brightness"), NUMBER (0, 8), DISPLAY (26) },
  { "auto-brightness", N_("Automatic brightness"), TOGGLE, DISPLAY (27) },
  { "backlight", N_("Backlight colour"), CHOICE (N_("Amber"), N_("Green")), DISPLAY (28) },
  { "partition-bar", N_("Bar between the sides"), TOGGLE, DISPLAY (42) },

  { "microphone-lock", N_("Lock the microphone’s keys"), TOGGLE, AUX (35) },
  { "scan-resume", N_("Scan resume"), CHOICE (N_("Time"), N_("Carrier"), N_("Seek")), AUX (36) },
  { "power-off-after", N_("Automatic power off"),
    CHOICE (N_("Off"), "30 min", "60 min", "90 min", "120 min", "180 min"), AUX (37) },
  { "external-data-band", N_("Data band of the DATA socket"),
    CHOICE ("A", "B", N_("Transmit on A, receive on B"), N_("Transmit on B, receive on A")), AUX (38) },
  { "data-speed", N_("Speed of the DATA socket"), CHOICE (N_("1200 baud"), N_("9600 baud")), AUX (39) },
  { "sqc-output", N_("What the SQC pin signals"),
    CHOICE (N_("Off"), N_("Busy"), N_("Squelch"), N_("Transmitting"), N_("Busy or transmitting"),
            N_("Squelch or transmitting")), AUX (40) },
  { "pm-auto-store", N_("Store changes in the programmable memory"), TOGGLE, AUX (41) },
  { 0 },
};
/* clang-format on */
