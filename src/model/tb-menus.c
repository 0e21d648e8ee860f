/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-menus.h"

#include <glib/gi18n.h>

/* clang-format off */
#define MENU(number, title) .section = TB_SECTION_MENU, .menu = (number), .group = (title)
#define DISPLAY  MENU ("1-1", N_("Display"))
#define AUDIO    MENU ("1-2", N_("Audio"))
#define TX_RX    MENU ("1-3", N_("Transmit and receive"))
#define MEMORY   MENU ("1-4", N_("Memory"))
#define DTMF     MENU ("1-5", "DTMF")
#define TNC      MENU ("1-6", "TNC")
#define REPEATER MENU ("1-7", N_("Repeater"))
#define MIC      MENU ("1-8", N_("Microphone"))
#define AUX      MENU ("1-9", N_("Auxiliary"))
#define REMOTE   MENU ("1-A", N_("Remote control"))
#define SSTV     MENU ("2", "SSTV")
#define STATION  MENU ("3", N_("APRS station"))
#define SENDING  MENU ("3", N_("APRS sending"))
#define SKY      MENU ("4", "Sky Command")

#define TOGGLE            TB_SETTING_TOGGLE
#define CHOICE(...)       TB_SETTING_CHOICE, (const char *const[]){ __VA_ARGS__, NULL }
#define LIST(list)        TB_SETTING_CHOICE, (list)
#define NUMBER(from, to)  TB_SETTING_NUMBER, .min = (from), .max = (to)
#define TEXT(length)      TB_SETTING_TEXT, .max = (length)
#define CALL_SIGN         TEXT (9), .charset = ALPHANUMERIC "-"
#define PATH(length)      TEXT (length), .charset = ALPHANUMERIC "-,*"
#define SSTV_TEXT(length) TEXT (length), .charset = ALPHANUMERIC " !?-/"
#define TRANSMITS(values) .danger = TB_DANGER_TRANSMITS, .dangerous_values = (values)
#define LOCKS(values)     .danger = TB_DANGER_LOCKS, .dangerous_values = (values)
#define ALPHANUMERIC      "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"
#define UNLESS_OFF        (~1U)

static const char *const data_bands[] = {
  "A", "B", N_("Transmit on A, receive on B"), N_("Transmit on B, receive on A"), NULL,
};

static const char *const colours[] = {
  N_("Black"), N_("Blue"), N_("Red"), N_("Magenta"), N_("Green"), N_("Cyan"), N_("Yellow"),
  N_("White"), NULL,
};

static const char *const key_functions[] = {
  N_("Power switch"), "A/B", N_("Monitor"), N_("Enter"), N_("Voice"), "1750 Hz", "PM", N_("Menu"),
  "VFO", "MR", "CALL", "MHz", N_("Tone"), N_("Reverse"), N_("Power"), N_("Mute"), N_("Control"),
  "PM IN", "ABC", "M>V", "M.IN", "C.IN", N_("Lock"), N_("Tone select"), N_("Shift"), N_("Step"),
  N_("Visual scan"), N_("Dimmer"), N_("Sub-band"), "DX", "TNC", N_("Station list"),
  N_("Packet monitor"), N_("Beacon"), N_("Message"), N_("Position"), NULL,
};

static const char *const position_comments[] = {
  N_("Off duty"), N_("En route"), N_("In service"), N_("Returning"), N_("Committed"),
  N_("Special"), N_("Priority"), N_("Custom 0"), N_("Custom 1"), N_("Custom 2"), N_("Custom 3"),
  N_("Custom 4"), N_("Custom 5"), N_("Custom 6"), N_("Emergency"), NULL,
};

const TbSetting tb_tm_d700_menus[] = {
  { "power-on-message", N_("Power-on message"), "MES", TEXT (8), DISPLAY },
  { "contrast", N_("Contrast"), "CNT", NUMBER (1, 16), .width = 2, DISPLAY },
  { "display-mode", N_("Display mode"), "NP", CHOICE (N_("Positive"), N_("Negative")), DISPLAY },
  { "auto-dimmer", N_("Automatic dimmer"), "AD", TOGGLE, DISPLAY },
  { "key-layout", N_("Key layout"), "FUNC", NUMBER (1, 3), DISPLAY },

  { "beep-volume", N_("Beep volume"), "BVOL", NUMBER (0, 7), AUDIO },
  { "key-beep", N_("Key beep"), "BEP", TOGGLE, AUDIO },
  { "speaker-mode", N_("Speaker mode"), "SSEL", NUMBER (1, 2), AUDIO },
  { "voice", N_("Voice (needs the VS-3)"), "VOM",
    CHOICE (N_("Off"), N_("English"), N_("APRS only"), N_("Japanese")), AUDIO },
  { "voice-volume", N_("Voice volume (needs the VS-3)"), "VS3", NUMBER (1, 7), AUDIO },

  { "meter-squelch-0", N_("S-meter squelch, side A"), "SSQ", TOGGLE, .address = "0", TX_RX },
  { "meter-squelch-1", N_("S-meter squelch, side B"), "SSQ", TOGGLE, .address = "1", TX_RX },
  { "squelch-hang", N_("Squelch hang time"), "SHT",
    CHOICE (N_("Off"), "125 ms", "250 ms", "500 ms"), TX_RX },
  { "aip", N_("Advanced intercept point"), "AIP", TOGGLE, TX_RX },

  /* Sources disagree on which value is on, so the bare number is shown. */
  { "auto-pm-store", N_("Automatic PM store (0 or 1)"), "PMM", NUMBER (0, 1), MEMORY },
  { "channel-display", N_("Channel display"), "CH", TOGGLE, LOCKS (UNLESS_OFF), MEMORY },

  { "dtmf-speed", N_("DTMF speed"), "TSP", CHOICE (N_("Slow"), N_("Fast")), DTMF },
  { "dtmf-pause", N_("DTMF pause"), "PT",
    CHOICE ("100 ms", "250 ms", "500 ms", "750 ms", "1000 ms", "1500 ms", "2000 ms"), DTMF },

  { "data-band", N_("Data band"), "DTB", LIST (data_bands), TNC },
  { "carrier-sense", N_("Carrier sense"), "DS", CHOICE (N_("Data band"), N_("Both bands")), TNC },
  { "time-zone", N_("Time zone"), "TZ", TB_SETTING_TIME_ZONE, .width = 2, TNC },

  { "auto-offset", N_("Automatic repeater offset"), "ARO", TOGGLE, REPEATER },
  { "call-key", N_("CALL key"), "CKEY", CHOICE (N_("Call channel"), "1750 Hz"), REPEATER },
  { "tone-burst-hold", N_("Keep transmitting after 1750 Hz"), "TH", TOGGLE, REPEATER },
  { "repeater-hold", N_("Repeater hold"), "REPH", TOGGLE, REPEATER },
  { "repeater", N_("Repeater mode"), "REP", CHOICE (N_("Off"), N_("Locked-band"), N_("Cross-band")),
    TRANSMITS (UNLESS_OFF), REPEATER },

  { "mic-key-1", N_("PF key"), "PF", LIST (key_functions), .address = "1", .width = 2, MIC },
  { "mic-key-2", N_("MR key"), "PF", LIST (key_functions), .address = "2", .width = 2, MIC },
  { "mic-key-3", N_("VFO key"), "PF", LIST (key_functions), .address = "3", .width = 2, MIC },
  { "mic-key-4", N_("CALL key on the microphone"), "PF", LIST (key_functions), .address = "4",
    .width = 2, MIC },
  { "mic-control", N_("Control by microphone"), "MCNT", TOGGLE, MIC },
  { "dtmf-monitor", N_("DTMF monitor"), "DTM", TOGGLE, MIC },

  { "scan-resume", N_("Scan resume"), "SCR", CHOICE (N_("Time"), N_("Carrier"), N_("Seek")), AUX },
  { "visual-scan", N_("Channels in a visual scan"), "VSM", CHOICE ("31", "61", "91", "181"),
    .min = 1, AUX },
  { "auto-power-off", N_("Automatic power off"), "APO", TOGGLE, .on_text = "1,0", AUX },
  { "time-out", N_("Time-out timer"), "TOT", CHOICE ("3 min", "5 min", "10 min"), AUX },
  { "port-speed", N_("Serial port speed"), "CP", CHOICE ("9600", "19200", "38400", "57600"),
    LOCKS (~0U), MENU ("1-9-5", N_("Auxiliary")) },
  { "data-speed", N_("Data socket speed"), "DATP", CHOICE ("1200", "9600"), AUX },

  { "remote-code", N_("Secret code"), "RCC", TEXT (3), .min = 3, .charset = "0123456789", REMOTE },
  { "remote-answer", N_("Answer back"), "RCA", TOGGLE, REMOTE },
  { "remote-control", N_("Remote control"), "RC", TOGGLE, TRANSMITS (UNLESS_OFF),
    MENU ("1-A-3", N_("Remote control")) },

  { "sstv-call", N_("SSTV call sign"), "SMY", SSTV_TEXT (8), SSTV },
  { "sstv-call-colour", N_("Call sign colour"), "MAC", LIST (colours), SSTV },
  { "sstv-message", N_("SSTV message"), "SMSG", SSTV_TEXT (9), SSTV },
  { "sstv-message-colour", N_("Message colour"), "SMC", LIST (colours), SSTV },
  { "sstv-report", N_("RSV report"), "RSV", SSTV_TEXT (10), SSTV },
  { "sstv-report-colour", N_("Report colour"), "RSC", LIST (colours), SSTV },
  { "sstv-shutter", N_("VC-H1 shutter"), "VCS", TOGGLE, SSTV },

  { "aprs-call", N_("APRS call sign"), "MYC", CALL_SIGN, STATION },
  { "gps", N_("GPS receiver"), "GU", CHOICE (N_("Off"), "NMEA", "NMEA 9600"), STATION },
  { "waypoint", N_("Waypoint output"), "WAY",
    CHOICE (N_("Off"), "NMEA 6", "NMEA 7", "NMEA 8", "NMEA 9", "Magellan", "DGPS"), STATION },
  { "position", N_("Position"), "MP", TB_SETTING_POSITION, .first = 1, .count = 5, STATION },
  { "position-name", N_("Name of position"), "MPNA", TEXT (8), .first = 1, .count = 5, STATION },
  { "ambiguity", N_("Position digits to hide"), "PAMB", NUMBER (0, 4), STATION },
  { "position-comment", N_("Position comment"), "POSC", LIST (position_comments), .width = 2,
    TRANSMITS (1U << 14), STATION },
  { "position-limit", N_("Reception limit (miles or km, 0 for none)"), "ARL", NUMBER (0, 2500),
    .step = 10, .width = 4, STATION },
  { "icon", N_("Station icon"), "ICO", TB_SETTING_ICON, STATION },
  { "status", N_("Status text"), "STAT", TEXT (28), .first = 1, .count = 5, STATION },
  { "status-in-use", N_("Status text in use"), "UMSG", NUMBER (1, 5), STATION },
  { "status-rate", N_("Beacons for each status (0 for never)"), "STXR", NUMBER (0, 8), STATION },

  { "packet-path", N_("Packet path"), "PP", PATH (79), SENDING },
  { "beacon-method", N_("Beacon method"), "DTX", CHOICE (N_("Manual"), "PTT", N_("Automatic")),
    TRANSMITS (UNLESS_OFF), SENDING },
  { "beacon", N_("Beacon"), "BCN", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING },
  { "beacon-interval", N_("Beacon interval"), "TXI",
    CHOICE ("12 s", "30 s", "1 min", "2 min", "3 min", "5 min", "10 min", "20 min", "30 min"),
    SENDING },
  { "unproto", N_("Group code"), "UPR", CALL_SIGN, SENDING },
  { "aprs-beep", N_("Beep on reception"), "BEPT",
    CHOICE (N_("Off"), N_("Mine"), N_("All new"), N_("All")), SENDING },
  { "distance-unit", N_("Distance unit"), "KILO", CHOICE (N_("Miles"), N_("Kilometres")), SENDING },
  { "temperature-unit", N_("Temperature unit"), "TEMP", CHOICE ("°F", "°C"), SENDING },
  { "aprs-band", N_("APRS data band"), "DTBA", LIST (data_bands), SENDING },
  { "aprs-speed", N_("APRS packet speed"), "PKSA", CHOICE ("1200", "9600"), SENDING },
  { "digipeater", N_("Digipeater"), "DIG", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING },
  { "digipeater-paths", N_("Digipeater paths"), "UDIG", PATH (39), SENDING },
  { "auto-reply", N_("Automatic reply"), "AMR", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING },
  { "reply-message", N_("Reply message"), "ARLM", TEXT (64), SENDING },
  { "bulletin-groups", N_("Bulletin groups"), "ABLG", PATH (29), SENDING },
  { "message-groups", N_("Message groups"), "AMGG", PATH (59), SENDING },

  { "commander-call", N_("Commander call sign"), "SCC", CALL_SIGN, SKY },
  { "transporter-call", N_("Transporter call sign"), "SCT", CALL_SIGN, SKY },
  { "sky-tone", N_("Sky Command tone (Hz)"), "SKTN", TB_SETTING_TONE, .width = 2, SKY },
  { 0 },
};
/* clang-format on */
