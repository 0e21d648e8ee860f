/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any lines from a client that may not transmit. Each gets one whole reply, or ends the connection,
 * and the radio keeps its memories. */

#include "fuzz/tb-fuzz.h"

#include "emulator/tb-demo.h"
#include "radio/live/tb-rigctl.h"
#include "support/tb-test.h"

static TbRig *
get_rig (guint round)
{
  static TbRig *rigs[2];
  TbRig **rig = &rigs[round % G_N_ELEMENTS (rigs)];

  if (*rig == NULL)
    {
      *rig = tb_rig_new (tb_demo_new (tb_test_get_model (round % G_N_ELEMENTS (rigs)), 0));
      tb_rig_connect (*rig);
      tb_panel_follow ((*rig)->panel);
    }
  tb_rig_settle (*rig);
  g_string_truncate ((*rig)->sent, 0);
  g_string_truncate ((*rig)->notices, 0);
  return *rig;
}

static void
answer (TbRig *rig, TbRemote *remote, const TbRigctlLine *line)
{
  g_autofree char *reply = NULL;

  g_assert_cmpuint (g_strv_length (line->arguments), <=, TB_RIGCTL_MAX_ARGUMENTS);
  tb_remote_begin (remote);
  for (int tries = 0; (reply = tb_rigctl_answer (remote, line)) == NULL; tries++)
    {
      g_assert_cmpint (tries, <, 3);
      tb_rig_settle (rig);
    }
  g_assert_true (*line->command == '\0' || g_str_has_suffix (reply, "\n"));
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  TbRig *rig = get_rig ((guint) size);
  TbRemote *remote = tb_remote_new (rig->panel, 0);
  const char *rest = (const char *) data;
  const char *end;

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  while ((end = memchr (rest, '\n', size - (gsize) (rest - (const char *) data))) != NULL)
    {
      g_autoptr (TbRigctlLine) line = tb_rigctl_line_parse (rest, (gsize) (end - rest));

      if (line == NULL)
        break;
      answer (rig, remote, line);
      rest = end + 1;
    }
  tb_remote_free (remote);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
  g_assert_false (
      g_regex_match_simple ("^(MW|CW|MNA .*,.*,)", rig->sent->str, G_REGEX_MULTILINE, 0));
  return 0;
}
