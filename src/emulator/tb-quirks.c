/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-quirks.h"

const char *const tb_quirk_names[] = {
  "erase-refused",    "erase-ignored",
  "write-keeps-name", "write-keeps-split",
  "unnamed-refused",  "call-with-offset",
  "literal-dtmf",     "ratio-error",
  "menu-refusals",    "split-without-offset",
  "chatter",          "nul-prefix",
  "wide-uhf",         "single-band",
  "strict-speed",     "tnc-packet",
  "tnc-converse",     "tnc-kiss",
  "odd-records",      "stores-anything",
  "wont-tell",        "more-bands",
  "fewer-bands",      "slow-writes",
  "slow-replies",     "limits-need-vfo",
  "slow-wake",        "vfos-swapped",
  "handover-silent",  "handover-prompt",
  "slow-tnc",         "tnc-transparent",
  "tnc-hung",         NULL,
};
