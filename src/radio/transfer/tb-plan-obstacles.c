/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What keeps a channel or a setting out of a plan. */

#include "radio/transfer/tb-plan-private.h"

#include <glib/gi18n.h>

#define MAX_RAW_LENGTH 100

gboolean
tb_raw_text_is_sendable (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (g_utf8_get_char (p) < ' ' || g_utf8_get_char (p) > 0xff)
      return FALSE;
  return *text != '\0' && g_utf8_strlen (text, -1) <= MAX_RAW_LENGTH;
}

void
tb_plan_block (TbPlan *self, TbPlace place, const char *reason)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (reason != NULL);

  tb_report_add (self->blocked, TB_NOTE_LEFT_OUT, place, 0, "%s", reason);
}

void
tb_plan_block_unknown (TbPlan *self, TbPlace place)
{
  tb_plan_block (self, place,
                 _ ("What the radio holds here could not be backed up, so it is not replaced"));
}
