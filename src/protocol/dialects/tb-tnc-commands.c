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
tb_tnc_shield (void)
{
  return tb_command_new_raw ("\x04", NULL);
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

static const struct
{
  const char *name;
  const char *for_kiss;
  const char *for_connection;
} parameters[TB_N_TNC_PARAMETERS] = {
  [TB_TNC_MONITOR] = { "MONITOR", "OFF", "OFF" },
  [TB_TNC_BEACON] = { "BEACON", "EVERY 0", "EVERY 0" },
  [TB_TNC_POSITION_BEACON] = { "LOCATION", "EVERY 0", "EVERY 0" },
  [TB_TNC_DIGIPEAT] = { "DIGIPEAT", "OFF", "OFF" },
  [TB_TNC_TAKES_CALLS] = { "CONOK", "OFF", "OFF" },
  [TB_TNC_SOFTWARE_FLOW] = { "XFLOW", "OFF", "OFF" },
  [TB_TNC_FULL_DUPLEX] = { "FULLDUP", "OFF", "OFF" },
  [TB_TNC_AIR_SPEED] = { "HBAUD" },
  [TB_TNC_ECHO] = { "ECHO", NULL, "OFF" },
  [TB_TNC_TYPING_FLOW] = { "FLOW", NULL, "OFF" },
  [TB_TNC_STAYS_IN_MODE] = { "NOMODE", NULL, "ON" },
  [TB_TNC_MODE_ON_CONNECTING] = { "CONMODE", NULL, "CONVERSE" },
  [TB_TNC_CALL_SIGN] = { "MYCALL" },
  [TB_TNC_KISS_ON_RESTART] = { "KISS", "ON", NULL },
};

GPtrArray *
tb_tnc_choose_parameters (guint speed, const char *call_sign)
{
  GPtrArray *values = g_ptr_array_new_with_free_func (g_free);

  for (TbTncParameter i = 0; i < TB_N_TNC_PARAMETERS; i++)
    g_ptr_array_add (values, g_strdup (call_sign != NULL ? parameters[i].for_connection
                                                         : parameters[i].for_kiss));
  values->pdata[TB_TNC_AIR_SPEED] = g_strdup_printf ("%u", speed);
  values->pdata[TB_TNC_CALL_SIGN] = g_strdup (call_sign);
  return values;
}

const char *
tb_tnc_parameter_get_name (TbTncParameter parameter)
{
  g_return_val_if_fail (parameter < TB_N_TNC_PARAMETERS, "");

  return parameters[parameter].name;
}

TbCommand *
tb_tnc_access_parameter (TbTncParameter parameter, const char *value)
{
  g_autofree char *text = g_strjoin (" ", tb_tnc_parameter_get_name (parameter), value, NULL);

  return tb_command_new_raw (text, NULL);
}

/* Such as "HBAUD    is 1200". The name may be cut short, and "is" may be missing. */
char *
tb_tnc_parse_parameter (TbTncParameter parameter, const char *line)
{
  g_autoptr (GRegex) shape = g_regex_new (
      "^([A-Z]{2,8})[ :=]+(?:IS |NOW )? *(?!WAS )([A-Z0-9][A-Z0-9 -]{0,15}?) *$", 0, 0, NULL);
  g_autofree char *capitals = g_ascii_strup (line, -1);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *name = NULL;

  if (!g_regex_match (shape, capitals, 0, &match))
    return NULL;
  name = g_match_info_fetch (match, 1);
  return g_str_has_prefix (tb_tnc_parameter_get_name (parameter), name)
             ? g_match_info_fetch (match, 2)
             : NULL;
}

gboolean
tb_tnc_is_complaint (const char *line)
{
  g_return_val_if_fail (line != NULL, FALSE);

  return line[0] == '?' && g_ascii_isalpha (line[1]);
}

/* The CR clears a Ctrl-C that came at the prompt, which would spoil the next command. */
TbCommand *
tb_tnc_leave_converse (void)
{
  return tb_command_new_raw ("\x03", NULL);
}

TbCommand *
tb_tnc_leave_converse_and_take_port (void)
{
  return tb_command_new_raw ("\x03\rTC 1", "TS");
}

TbCommand *
tb_tnc_converse (void)
{
  return tb_command_new_raw ("K", NULL);
}

TbCommand *
tb_tnc_connect (const char *peer, const char *const *digipeaters)
{
  g_autofree char *path = g_strjoinv (",", (GStrv) digipeaters);
  g_autofree char *text = g_strconcat ("C ", peer, *path != '\0' ? " VIA " : "", path, NULL);

  return tb_command_new_raw (text, NULL);
}

TbCommand *
tb_tnc_line (const char *text)
{
  return tb_command_add_flags (tb_command_new_raw (text, NULL), TB_COMMAND_FOR_THE_AIR);
}

/* A connection may have been made this very moment, and have put the TNC in converse mode. */
TbCommand *
tb_tnc_disconnect (void)
{
  return tb_command_new_raw ("\x03\rD", NULL);
}

TbTncNews
tb_tnc_parse_news (const char *line)
{
  /* What the radio says may cut into what the TNC was saying. */
  static const struct
  {
    const char *pattern;
    TbTncNews news;
  } kinds[] = {
    { "*TS 1", TB_TNC_NEWS_PORT_TAKEN },
    { "TS 0", TB_TNC_NEWS_PORT_GIVEN },
    { "TC ?", TB_TNC_NEWS_HANDOVER_ECHOED },
    { "*ID T?-*", TB_TNC_NEWS_RADIO_NAME },
  };
  g_autofree char *capitals = g_ascii_strup (line, -1);

  if (g_str_equal (line, "N") || g_str_equal (line, "?"))
    return TB_TNC_NEWS_RADIO_REFUSAL;
  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (g_pattern_match_simple (kinds[i].pattern, line))
      return kinds[i].news;
  if (!g_str_has_prefix (line, "***"))
    return TB_TNC_NEWS_NONE;
  if (strstr (capitals, "DISCONNECTED") != NULL)
    return TB_TNC_NEWS_DISCONNECTED;
  return strstr (capitals, "CONNECTED TO") != NULL ? TB_TNC_NEWS_CONNECTED
                                                   : TB_TNC_NEWS_LINK_TROUBLE;
}

static gboolean
data_matches (GBytes *data, const char *pattern)
{
  g_autoptr (GString) text = g_string_new (NULL);
  gsize length;
  const char *bytes = g_bytes_get_data (data, &length);

  /* Whoever reads them may skip these two. */
  for (gsize i = 0; i < length; i++)
    if (bytes[i] != '\0' && bytes[i] != '\n')
      g_string_append_c (text, g_ascii_toupper (bytes[i]));
  return g_regex_match_simple (pattern, text->str, G_REGEX_RAW, 0);
}

/* The radio takes TC for its own wherever it stands. The other commands would count only if it has
 * the port unknown to us, as after it was switched off and on: they transmit, reset it, or write.
 */
gboolean
tb_tnc_data_may_command_radio (GBytes *data)
{
  g_return_val_if_fail (data != NULL, TRUE);

  return data_matches (data, "TC [01]"
                             "|\\r(TX|TT|BE|SR|DT|BCN|REP|RPT|RC|TNC|TN|PM|DTX|DIG|AMR)( \\d+)?\\r"
                             "|\\r([A-Z]{2,4} \\d+,|0[MG] )");
}

/* Converse and transparent mode, a connection, the beacons, a new call sign, and a test tone; and
 * last, a setting of the radio. */
gboolean
tb_tnc_frame_has_command_line (GBytes *data)
{
  g_return_val_if_fail (data != NULL, TRUE);

  return data_matches (data, "[\\r\\x03] *(K|CONV[A-Z]*|T|TRA[A-Z]*|CAL[A-Z]*|RESET"
                             "|(C|CON[A-Z]*|MY[A-Z]*) +[A-Z0-9-]+( +V[^\\r]*)?"
                             "|(B|BEA[A-Z]*|LOC[A-Z]*) +[EA][A-Z]* +\\d+"
                             "|[A-Z]{2,4} \\d{1,2}) *\\r");
}
