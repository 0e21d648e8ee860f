/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Ways in which real radios may differ from the plain emulator. There are more than an enum holds.
 */
typedef guint64 TbQuirks;
#define TB_QUIRK(bit) ((TbQuirks) 1 << (bit))
#define TB_QUIRK_ERASE_REFUSED TB_QUIRK (0)
#define TB_QUIRK_ERASE_IGNORED TB_QUIRK (1)
#define TB_QUIRK_WRITE_KEEPS_NAME TB_QUIRK (2)
#define TB_QUIRK_WRITE_KEEPS_SPLIT TB_QUIRK (3)
#define TB_QUIRK_UNNAMED_REFUSED TB_QUIRK (4)
#define TB_QUIRK_CALL_WITH_OFFSET TB_QUIRK (5)
#define TB_QUIRK_LITERAL_DTMF TB_QUIRK (6)
#define TB_QUIRK_RATIO_ERROR TB_QUIRK (7)
#define TB_QUIRK_MENU_REFUSALS TB_QUIRK (8)
#define TB_QUIRK_SPLIT_WITHOUT_OFFSET TB_QUIRK (9)
#define TB_QUIRK_CHATTER TB_QUIRK (10)
#define TB_QUIRK_NUL_PREFIX TB_QUIRK (11)
#define TB_QUIRK_WIDE_UHF TB_QUIRK (12)
#define TB_QUIRK_SINGLE_BAND TB_QUIRK (13)
#define TB_QUIRK_STRICT_SPEED TB_QUIRK (14)
#define TB_QUIRK_TNC_PACKET TB_QUIRK (15)
#define TB_QUIRK_TNC_CONVERSE TB_QUIRK (16)
#define TB_QUIRK_TNC_KISS TB_QUIRK (17)
#define TB_QUIRK_ODD_RECORDS TB_QUIRK (18)
#define TB_QUIRK_STORES_ANYTHING TB_QUIRK (19)
#define TB_QUIRK_WONT_TELL TB_QUIRK (20)
#define TB_QUIRK_MORE_BANDS TB_QUIRK (21)
#define TB_QUIRK_FEWER_BANDS TB_QUIRK (22)
#define TB_QUIRK_SLOW_WRITES TB_QUIRK (23)
#define TB_QUIRK_SLOW_REPLIES TB_QUIRK (24)
#define TB_QUIRK_LIMITS_NEED_VFO TB_QUIRK (25)
#define TB_QUIRK_SLOW_WAKE TB_QUIRK (26)
#define TB_QUIRK_VFOS_SWAPPED TB_QUIRK (27)
#define TB_QUIRK_HANDOVER_SILENT TB_QUIRK (28)
#define TB_QUIRK_HANDOVER_PROMPT TB_QUIRK (29)
#define TB_QUIRK_SLOW_TNC TB_QUIRK (30)
#define TB_QUIRK_TNC_TRANSPARENT TB_QUIRK (31)
#define TB_QUIRK_TNC_HUNG TB_QUIRK (32)
/* The first command draws "?". */
#define TB_QUIRK_NOISY_START TB_QUIRK (33)

/* These are for the radios that write a memory with ME. */

/* The later version of the radio, with a G in its name. */
#define TB_QUIRK_G_VERSION TB_QUIRK (34)
/* That version, on the socket of its head: the TNC is there, and the body is not. */
#define TB_QUIRK_THROUGH_HEAD TB_QUIRK (35)
/* On the socket of the head, which has the TNC and passes the rest to the body. */
#define TB_QUIRK_HEAD_RELAYS TB_QUIRK (36)
/* AE draws "?". */
#define TB_QUIRK_NO_SERIAL TB_QUIRK (37)
/* A write is answered by its verb alone. */
#define TB_QUIRK_BARE_REPLIES TB_QUIRK (38)
/* A bad write draws "?" and not "N". */
#define TB_QUIRK_REFUSAL_UNKNOWN TB_QUIRK (39)
/* A bad write is acknowledged, and does nothing. */
#define TB_QUIRK_BAD_WRITES_IGNORED TB_QUIRK (40)
/* So is every third good write. */
#define TB_QUIRK_SOME_WRITES_IGNORED TB_QUIRK (41)
/* So is every write to a memory whose number ends in 3. */
#define TB_QUIRK_STUCK_SLOTS TB_QUIRK (42)
/* Only "ME ccc," erases. */
#define TB_QUIRK_ERASE_NEEDS_COMMA TB_QUIRK (43)
/* Only "ME ccc,C" erases. */
#define TB_QUIRK_ERASE_NEEDS_C TB_QUIRK (44)
/* An erasure is done, and answered by "N". */
#define TB_QUIRK_ERASE_ANSWERS_N TB_QUIRK (45)
/* There is no step of 100 kHz. */
#define TB_QUIRK_STEP_A_REFUSED TB_QUIRK (46)
/* Shift 3 is taken, and stored as 0. */
#define TB_QUIRK_SHIFT_3_STORED TB_QUIRK (47)
/* Nothing from 800 MHz up can be written. */
#define TB_QUIRK_HIGH_BAND_REFUSED TB_QUIRK (48)
/* Call channel 0 is VHF and 1 is UHF, whatever the side. */
#define TB_QUIRK_CALLS_BY_BAND TB_QUIRK (49)
/* A split's step is not checked, and is stored as 0. */
#define TB_QUIRK_TX_STEP_UNUSED TB_QUIRK (50)
/* FO has the 16 fields of a memory. */
#define TB_QUIRK_LONG_VFO TB_QUIRK (51)
/* FO reads what the side is tuned to, in any mode. */
#define TB_QUIRK_VFO_SHOWS_MEMORY TB_QUIRK (52)
/* What the owner stores as AM is mode 1, and narrow FM is 2. */
#define TB_QUIRK_AM_SECOND TB_QUIRK (53)
/* There are 50 tones. */
#define TB_QUIRK_MORE_TONES TB_QUIRK (54)
/* A name that would be altered is refused. */
#define TB_QUIRK_STRICT_NAMES TB_QUIRK (55)
/* A DTMF code needs no padding and is read without, and an empty one draws "N". */
#define TB_QUIRK_DTMF_UNPADDED TB_QUIRK (56)
/* MR answers without the side, and SQ and TX with it. */
#define TB_QUIRK_ODD_LIVE_REPLIES TB_QUIRK (57)

/* The rest are for a TNC at work. */

/* Its parameters are told in lower case, without "is" or "was", and its lines end in CR alone. */
#define TB_QUIRK_TNC_OTHER_WORDING TB_QUIRK (58)
/* It starts with no echo, with the monitor and a beacon on, at 9600 baud, and with transparent
 * connections. */
#define TB_QUIRK_TNC_ODD_DEFAULTS TB_QUIRK (59)
/* NOMODE, NEWMODE, CONMODE, LOCATION, MCON, MCOM and HEADERLN draw "?EH". */
#define TB_QUIRK_TNC_FEWER_COMMANDS TB_QUIRK (60)
/* After every fifth frame that it hears in KISS mode, it hangs until TC 1 and TC 0. */
#define TB_QUIRK_KISS_HANGS TB_QUIRK (61)
/* TC 1 always comes in the middle of a frame, whose end is lost. */
#define TB_QUIRK_FRAMES_CUT TB_QUIRK (62)

/* In the order of their bits, ending in NULL. */
extern const char *const tb_quirk_names[];
