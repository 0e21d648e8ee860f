/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any bytes from a client that may not transmit. Each command gets one whole reply, and the radio
 * keeps its memories. The same bytes in a web page's request are no command. */

#include "fuzz/tb-fuzz.h"

#include "emulator/tb-demo.h"
#include "share/tb-rigctl-reader.h"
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
answer (TbRig *rig, TbRemote *remote, const TbRigctlCommand *command)
{
  g_autofree char *reply = NULL;

  tb_remote_begin (remote);
  for (int tries = 0; (reply = tb_rigctl_answer (remote, command)) == NULL; tries++)
    {
      g_assert_cmpint (tries, <, 3);
      tb_rig_settle (rig);
    }
  g_assert_true (g_str_has_suffix (reply, "\n"));
}

static void
send_as_web_page (const char *bytes, gsize size)
{
  g_autofree char *start = g_strndup (bytes, size);
  g_autofree char *request = g_strconcat (g_strdelimit (start, "\r\n", ' '), " HTTP/1.1\r\n", NULL);
  g_autoptr (TbRigctlReader) reader = tb_rigctl_reader_new ();

  tb_rigctl_reader_feed (reader, request, strlen (request));
  tb_rigctl_reader_feed (reader, bytes, size);
  g_assert_null (tb_rigctl_reader_take (reader, TRUE));
  g_assert_true (tb_rigctl_reader_is_foreign (reader));
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  TbRig *rig = get_rig ((guint) size);
  TbRemote *remote = tb_remote_new (rig->panel, 0);
  g_autoptr (TbRigctlReader) reader = tb_rigctl_reader_new ();
  TbRigctlCommand *command;

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  send_as_web_page ((const char *) data, size);
  for (gsize i = 0; i < size; i++)
    {
      tb_rigctl_reader_feed (reader, (const char *) data + i, 1);
      while ((command = tb_rigctl_reader_take (reader, i == size / 2 || i == size - 1)) != NULL)
        {
          answer (rig, remote, command);
          tb_rigctl_command_free (command);
        }
    }
  tb_remote_free (remote);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
  g_assert_false (
      g_regex_match_simple ("^(MW|CW|MNA .*,.*,)", rig->sent->str, G_REGEX_MULTILINE, 0));
  return 0;
}
