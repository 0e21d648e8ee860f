/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-air-status.h"

#include "formats/lists/words/tb-spelling.h"

static gboolean
says_off_air (const char *text)
{
  return tb_spelling_is_no (text)
         || tb_spelling_is (
             text, "|off-air|offair|qrt|qrx|inactive|notoperational|closed|plan|planned|planning|p|"
                   "down|hs|horsservice|inactif|arr?t|projet|inaktiv|geplant|offline|");
}

static gboolean
says_on_air (const char *text)
{
  return tb_spelling_is_yes (text)
         || tb_spelling_is (text, "|on-air|onair|qrv|active|operational|operating|op|o|ok|working|"
                                  "actif|enservice|aktiv|inbetrieb|attivo|activo|ativo|online|");
}

TbAirStatus
tb_air_status_parse (const char *text)
{
  g_return_val_if_fail (text != NULL, 0);

  if (*text == '\0')
    return TB_AIR_UNKNOWN;
  if (says_on_air (text))
    return TB_AIR_ON;
  if (says_off_air (text))
    return TB_AIR_OFF;
  return TB_AIR_UNKNOWN;
}
