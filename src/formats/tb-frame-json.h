/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A frame, and what APRS makes of it, as one line of JSON for scripts. */

#pragma once

#include "packet/tb-aprs.h"

/* @time is as g_get_real_time() gives it. Whatever the frame does not tell has no key. */
char *tb_frame_format_json (const TbFrame *frame, gint64 time);
