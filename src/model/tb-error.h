/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

#define TB_ERROR (tb_error_quark ())

/* Things the user can do something about. Each message says what to try. */
typedef enum
{
  TB_ERROR_BAD_VALUE,
  TB_ERROR_BAD_FILE,
  TB_ERROR_NEWER_FILE,
  TB_ERROR_TOO_LARGE,
  TB_ERROR_AMBIGUOUS,
  TB_ERROR_NO_ROOM,
  TB_ERROR_NO_PORT,
  TB_ERROR_NO_PERMISSION,
  TB_ERROR_PORT_IN_USE,
  TB_ERROR_SILENCE,
  TB_ERROR_GARBAGE,
  TB_ERROR_OTHER_MODEL,
  TB_ERROR_LINK_LOST,
  TB_ERROR_REFUSED,
  TB_ERROR_BUSY,
  TB_ERROR_NO_BACKUP,
  TB_ERROR_RADIO_CHANGED,
  TB_ERROR_INCOMPLETE,
  TB_ERROR_OTHER_RADIO,
} TbError;

GQuark tb_error_quark (void);

/* Sets @error and returns FALSE, for `return tb_fail (…)`. */
gboolean tb_fail (GError **error, TbError code, const char *format, ...) G_GNUC_PRINTF (3, 4);
