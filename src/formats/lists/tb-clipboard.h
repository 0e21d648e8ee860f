/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* Channels as tab-separated text under a row of headings, which spreadsheets take and give back. */

/* @slots is an array of guint. */
char *tb_clipboard_format (TbBank *bank, GArray *slots);
/* Which of the clipboard's two forms to read: @html, decoded, if it has a table with channels,
 * and else @text. Either may be empty. */
char *tb_clipboard_choose (const char *text, GBytes *html);
/* An array of TbChannel in the order of the text, with NULL for an empty slot. */
GPtrArray *tb_clipboard_parse (const char *text, TbReport *report, GError **error);
/* An empty array of that kind, which owns its channels. */
GPtrArray *tb_clipboard_new_rows (void);
