/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* The files of the TM-V7's old programs: titled sections, of rows whose cells go by position. */

gboolean tb_legacy_recognise (const char *text);
TbCodeplug *tb_legacy_read (const char *text, TbReport *report, GError **error);
