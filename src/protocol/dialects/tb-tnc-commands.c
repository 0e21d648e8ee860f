/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/dialects/tb-tnc-commands.h"

#include <string.h>

#define ESCAPE "\x03\x03\x03"
#define COMPLAINT "?EH"

static const char *const settings[] = { "0", "1", "2" };

static gboolean
says (const TbReply *reply, const char *data)
{
  return reply->kind == TB_REPLY_DATA && g_str_equal (reply->data, data);
}

TbCommand *
tb_tnc_query_setting (void)
{
  return tb_command_new ("TNC", NULL, NULL);
}

TbCommand *
tb_tnc_change_setting (TbTncSetting setting)
{
  g_return_val_if_fail (setting < TB_TNC_SETTING_UNKNOWN, NULL);

  return tb_command_add_flags (tb_command_new ("TNC", NULL, settings[setting]), TB_COMMAND_STORE);
}

TbTncSetting
tb_tnc_parse_setting (const TbReply *reply)
{
  TbTncSetting setting = 0;

  while (setting < TB_TNC_SETTING_UNKNOWN && !says (reply, settings[setting]))
    setting++;
  return setting;
}

TbCommand *
tb_tnc_query_aprs_speed (void)
{
  return tb_command_add_flags (tb_command_new ("PKSA", NULL, NULL), TB_COMMAND_PROBE);
}

TbCommand *
tb_tnc_change_aprs_speed (guint speed)
{
  return tb_command_add_flags (tb_command_new ("PKSA", NULL, speed == 9600 ? "1" : "0"),
                               TB_COMMAND_PROBE);
}

guint
tb_tnc_parse_aprs_speed (const TbReply *reply)
{
  if (says (reply, "0"))
    return 1200;
  return says (reply, "1") ? 9600 : 0;
}

/* The answer may be TS 0, the prompt, or nothing. */
TbCommand *
tb_tnc_give_port (void)
{
  return tb_command_new_raw ("TC 0", "TS");
}

TbCommand *
tb_tnc_escape (void)
{
  return tb_command_add_flags (tb_command_new_raw (ESCAPE, NULL), TB_COMMAND_NO_CR);
}

TbCommand *
tb_tnc_safe_opening (void)
{
  return tb_command_new_raw (TB_KISS_EXIT ESCAPE, NULL);
}

TbCommand *
tb_tnc_take_port (void)
{
  return tb_command_new_raw ("TC 1", "TS");
}

TbCommand *
tb_tnc_query_speed (void)
{
  return tb_command_new_raw ("HB", "HBAUD");
}

TbCommand *
tb_tnc_change_speed (guint speed)
{
  g_autofree char *text = g_strdup_printf ("HB %u", speed);

  return tb_command_new_raw (text, NULL);
}

guint
tb_tnc_parse_speed (const TbReply *reply)
{
  g_return_val_if_fail (reply != NULL, 0);

  if (reply->kind != TB_REPLY_DATA)
    return 0;
  if (strstr (reply->data, "1200") != NULL)
    return 1200;
  return strstr (reply->data, "9600") != NULL ? 9600 : 0;
}

TbCommand *
tb_tnc_prepare_kiss (guint nth)
{
  static const char *const commands[] = { "XFLOW OFF", "FULLDUP OFF", "KISS ON" };

  return nth < G_N_ELEMENTS (commands) ? tb_command_new_raw (commands[nth], COMPLAINT) : NULL;
}

TbCommand *
tb_tnc_restart (void)
{
  return tb_command_new_raw ("RESTART", COMPLAINT);
}
