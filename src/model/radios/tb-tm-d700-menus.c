/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/radios/tb-tm-d700-menus.h"

#include <glib/gi18n.h>

/* clang-format off */
#define MENU(number, title, n) \
  .section = TB_SECTION_MENU, .menu = (number), .group = (title), .item = (n)
#define DISPLAY(n)      MENU ("1-1", N_("Display"), n)
#define AUDIO(n)        MENU ("1-2", N_("Audio"), n)
#define TX_RX(n)        MENU ("1-3", N_("Transmit and receive"), n)
#define MEMORY(n)       MENU ("1-4", N_("Memory"), n)
#define DTMF(n)         MENU ("1-5", "DTMF", n)
#define TNC(n)          MENU ("1-6", "TNC", n)
#define REPEATER(n)     MENU ("1-7", N_("Repeater"), n)
#define MIC(n)          MENU ("1-8", N_("Microphone"), n)
#define AUX(n)          MENU ("1-9", N_("Auxiliary"), n)
#define REMOTE(n)       MENU ("1-A", N_("Remote control"), n)
#define SSTV(n)         MENU ("2", "SSTV", n)
#define STATION(n)      MENU ("3", N_("APRS station"), n)
#define SENDING(n)      MENU ("3", N_("APRS sending"), n)
#define SKY(n)          MENU ("4", "Sky Command", n)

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
#define PERSONAL          .personal = TRUE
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
  { "power-on-message", N_("Power-on message"), "MES", TEXT (8), PERSONAL, DISPLAY ("1") },
  { "contrast", N_("Contrast"), "CNT", NUMBER (1, 16), .width = 2, DISPLAY ("2") },
  { "display-mode", N_("Display mode"), "NP", CHOICE (N_("Positive"), N_("Negative")), DISPLAY ("3") },
  { "auto-dimmer", N_("Automatic dimmer"), "AD", TOGGLE, DISPLAY ("4") },
  { "key-layout", N_("Keys under the display"), "FUNC",
    CHOICE (N_("Mode 1: the usual keys"), N_("Mode 2"), N_("Mode 3")), .min = 1, DISPLAY ("5") },

  { "beep-volume", N_("Beep volume"), "BVOL", NUMBER (0, 7), AUDIO ("1") },
  { "key-beep", N_("Key beep"), "BEP", TOGGLE, AUDIO ("2") },
  { "speaker-mode", N_("External speakers"), "SSEL",
    CHOICE (N_("Mode 1: side B on jack 2"), N_("Mode 2: side A on jack 2")), .min = 1, AUDIO ("3") },
  { "voice", N_("Voice (needs the VS-3)"), "VOM",
    CHOICE (N_("Off"), N_("English"), N_("APRS only"), N_("Japanese")), AUDIO ("4") },
  { "voice-volume", N_("Voice volume (needs the VS-3)"), "VS3", NUMBER (1, 7), AUDIO ("5") },

  { "meter-squelch-0", N_("S-meter squelch, side A"), "SSQ", TOGGLE, .address = "0", TX_RX ("2") },
  { "meter-squelch-1", N_("S-meter squelch, side B"), "SSQ", TOGGLE, .address = "1", TX_RX ("2") },
  { "squelch-hang", N_("Squelch hang time"), "SHT",
    CHOICE (N_("Off"), "125 ms", "250 ms", "500 ms"), TX_RX ("3") },
  { "aip", N_("Advanced intercept point"), "AIP", TOGGLE, TX_RX ("5") },

  /* Sources disagree on which value is on, so the bare number is shown. */
  { "auto-pm-store", N_("Automatic PM store (0 or 1)"), "PMM", NUMBER (0, 1), MEMORY ("1") },
  { "channel-display", N_("Channel display"), "CH", TOGGLE, LOCKS (UNLESS_OFF), MEMORY ("2") },

  { "dtmf-speed", N_("DTMF speed"), "TSP", CHOICE (N_("Slow"), N_("Fast")), DTMF ("2") },
  { "dtmf-pause", N_("DTMF pause"), "PT",
    CHOICE ("100 ms", "250 ms", "500 ms", "750 ms", "1000 ms", "1500 ms", "2000 ms"), DTMF ("3") },

  { "data-band", N_("Data band"), "DTB", LIST (data_bands), TNC ("1") },
  { "carrier-sense", N_("Carrier sense"), "DS", CHOICE (N_("Data band"), N_("Both bands")), TNC ("2") },
  { "time-zone", N_("Time zone"), "TZ", TB_SETTING_TIME_ZONE, .width = 2, TNC ("5") },

  { "auto-offset", N_("Automatic repeater offset"), "ARO", TOGGLE, REPEATER ("2") },
  { "call-key", N_("CALL key"), "CKEY", CHOICE (N_("Call channel"), "1750 Hz"), REPEATER ("3") },
  { "tone-burst-hold", N_("Keep transmitting after 1750 Hz"), "TH", TOGGLE, REPEATER ("4") },
  { "repeater-hold", N_("Repeater hold"), "REPH", TOGGLE, REPEATER ("5") },
  { "repeater", N_("Repeater mode"), "REP", CHOICE (N_("Off"), N_("Locked-band"), N_("Cross-band")),
    TRANSMITS (UNLESS_OFF), REPEATER ("6") },

  { "mic-key-1", N_("PF key"), "PF", LIST (key_functions), .address = "1", .width = 2, MIC ("1") },
  { "mic-key-2", N_("MR key"), "PF", LIST (key_functions), .address = "2", .width = 2, MIC ("2") },
  { "mic-key-3", N_("VFO key"), "PF", LIST (key_functions), .address = "3", .width = 2, MIC ("3") },
  { "mic-key-4", N_("CALL key on the microphone"), "PF", LIST (key_functions), .address = "4",
    .width = 2, MIC ("4") },
  { "mic-control", N_("Control by microphone"), "MCNT", TOGGLE, MIC ("5") },
  { "dtmf-monitor", N_("DTMF monitor"), "DTM", TOGGLE, MIC ("6") },

  { "scan-resume", N_("Scan resume"), "SCR", CHOICE (N_("Time"), N_("Carrier"), N_("Seek")), AUX ("1") },
  { "visual-scan", N_("Width of a visual scan"), "VSM",
    CHOICE (N_("31 channels"), N_("61 channels"), N_("91 channels"), N_("181 channels")),
    .min = 1, AUX ("2") },
  { "auto-power-off", N_("Automatic power off"), "APO", TOGGLE, .on_text = "1,0", AUX ("3") },
  { "time-out", N_("Time-out timer"), "TOT", CHOICE ("3 min", "5 min", "10 min"), AUX ("4") },
  { "port-speed", N_("Serial port speed"), "CP",
    CHOICE (N_("9600 baud"), N_("19200 baud"), N_("38400 baud"), N_("57600 baud")),
    LOCKS (~0U), .purpose = TB_PURPOSE_PORT_SPEED, AUX ("5") },
  { "data-speed", N_("Data socket speed"), "DATP", CHOICE (N_("1200 baud"), N_("9600 baud")), AUX ("6") },

  { "remote-code", N_("Secret code"), "RCC", TEXT (3), .min = 3, .charset = "0123456789", REMOTE ("1") },
  { "remote-answer", N_("Answer back"), "RCA", TOGGLE, REMOTE ("2") },
  { "remote-control", N_("Remote control"), "RC", TOGGLE, TRANSMITS (UNLESS_OFF),
    REMOTE ("3") },

  { "sstv-call", N_("SSTV call sign"), "SMY", SSTV_TEXT (8), PERSONAL, SSTV ("1") },
  { "sstv-call-colour", N_("Call sign colour"), "MAC", LIST (colours), SSTV ("2") },
  { "sstv-message", N_("SSTV message"), "SMSG", SSTV_TEXT (9), PERSONAL, SSTV ("3") },
  { "sstv-message-colour", N_("Message colour"), "SMC", LIST (colours), SSTV ("4") },
  { "sstv-report", N_("RSV report"), "RSV", SSTV_TEXT (10), PERSONAL, SSTV ("5") },
  { "sstv-report-colour", N_("Report colour"), "RSC", LIST (colours), SSTV ("6") },
  { "sstv-shutter", N_("VC-H1 shutter"), "VCS", TOGGLE, SSTV ("9") },

  { "aprs-call", N_("APRS call sign"), "MYC", CALL_SIGN, .purpose = TB_PURPOSE_CALL_SIGN, PERSONAL, STATION ("1") },
  { "gps", N_("GPS receiver"), "GU", CHOICE (N_("Off"), "NMEA", "NMEA 9600"),
    .purpose = TB_PURPOSE_GPS, STATION ("2") },
  { "waypoint", N_("Waypoint output"), "WAY",
    CHOICE (N_("Off"), "NMEA 6", "NMEA 7", "NMEA 8", "NMEA 9", "Magellan", "DGPS"), STATION ("3") },
  { "position", N_("Position"), "MP", TB_SETTING_POSITION, .first = 1, .count = 5, PERSONAL, STATION ("4") },
  { "position-name", N_("Name of position"), "MPNA", TEXT (8), .first = 1, .count = 5, PERSONAL, STATION ("4") },
  { "ambiguity", N_("Position digits to hide"), "PAMB", NUMBER (0, 4), STATION ("5") },
  { "position-comment", N_("Position comment"), "POSC", LIST (position_comments), .width = 2,
    TRANSMITS (1U << 14), STATION ("6") },
  { "position-limit", N_("Reception limit (miles or km, 0 for none)"), "ARL", NUMBER (0, 2500),
    .step = 10, .width = 4, STATION ("7") },
  { "icon", N_("Station icon"), "ICO", TB_SETTING_ICON, PERSONAL, STATION ("8") },
  { "status", N_("Status text"), "STAT", TEXT (28), .first = 1, .count = 5, PERSONAL, STATION ("9") },
  { "status-in-use", N_("Status text in use"), "UMSG", NUMBER (1, 5), STATION ("9") },
  { "status-rate", N_("Beacons for each status (0 for never)"), "STXR", NUMBER (0, 8), STATION ("A") },

  { "packet-path", N_("Packet path"), "PP", PATH (79), SENDING ("B") },
  { "beacon-method", N_("Beacon method"), "DTX", CHOICE (N_("Manual"), "PTT", N_("Automatic")),
    TRANSMITS (UNLESS_OFF), SENDING ("C") },
  { "beacon", N_("Beacon"), "BCN", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING (NULL) },
  { "beacon-interval", N_("Beacon interval"), "TXI",
    CHOICE ("12 s", "30 s", "1 min", "2 min", "3 min", "5 min", "10 min", "20 min", "30 min"),
    SENDING ("D") },
  { "unproto", N_("Group code"), "UPR", CALL_SIGN, SENDING ("E") },
  { "aprs-beep", N_("Beep on reception"), "BEPT",
    CHOICE (N_("Off"), N_("Mine"), N_("All new"), N_("All")), SENDING ("F") },
  { "distance-unit", N_("Distance unit"), "KILO", CHOICE (N_("Miles"), N_("Kilometres")), SENDING ("G") },
  { "temperature-unit", N_("Temperature unit"), "TEMP", CHOICE ("°F", "°C"), SENDING ("H") },
  { "aprs-band", N_("APRS data band"), "DTBA", LIST (data_bands), SENDING ("I") },
  { "aprs-speed", N_("APRS packet speed"), "PKSA", CHOICE (N_("1200 baud"), N_("9600 baud")), 
    .purpose = TB_PURPOSE_APRS_SPEED, SENDING ("J") },
  { "digipeater", N_("Digipeater"), "DIG", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING ("K") },
  { "digipeater-paths", N_("Digipeater paths"), "UDIG", PATH (39), SENDING ("L") },
  { "auto-reply", N_("Automatic reply"), "AMR", TOGGLE, TRANSMITS (UNLESS_OFF), SENDING ("M") },
  { "reply-message", N_("Reply message"), "ARLM", TEXT (64), PERSONAL, SENDING ("N") },
  { "bulletin-groups", N_("Bulletin groups"), "ABLG", PATH (29), SENDING ("O") },
  { "message-groups", N_("Message groups"), "AMGG", PATH (59), SENDING ("P") },

  { "commander-call", N_("Commander call sign"), "SCC", CALL_SIGN, PERSONAL, SKY ("1") },
  { "transporter-call", N_("Transporter call sign"), "SCT", CALL_SIGN, PERSONAL, SKY ("2") },
  { "sky-tone", N_("Sky Command tone (Hz)"), "SKTN", TB_SETTING_TONE, .width = 2, SKY ("3") },
  { 0 },
};
/* clang-format on */
