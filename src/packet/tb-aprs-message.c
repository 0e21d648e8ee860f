/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A message has an addressee of nine characters between colons. If it ends in "{" and an ID, the
 * sender repeats it until that ID is acknowledged or rejected.
 *
 *   :N0CALL-7 :Hello{12
 *   :N0CALL-9 :ack12
 *   :N0CALL-9 :Hello yourself{AB}12   a reply that is also the acknowledgement
 *   :BLN1     :Net tonight            a bulletin, for everyone
 */

#include "packet/tb-aprs-private.h"

#include <string.h>

#define ADDRESSEE_LENGTH 9
#define MAX_ID 5

static gsize
measure_id (const char *text)
{
  gsize length = 0;

  while (g_ascii_isalnum (text[length]))
    length++;
  return length;
}

/* Whether all of @text is "12", "12}" or "12}AB". */
static gboolean
read_ids (TbAprs *self, const char *text)
{
  gsize length = measure_id (text);
  const char *reply = text + length + (text[length] == '}');
  gsize reply_length = measure_id (reply);
  const char *rest = reply + reply_length;

  if (length == 0 || length > MAX_ID || reply_length > MAX_ID || rest[strspn (rest, " ")] != '\0')
    return FALSE;

  self->message_id = g_strndup (text, length);
  self->reply_ack = reply_length > 0 ? g_strndup (reply, reply_length) : NULL;
  return TRUE;
}

static gboolean
starts_with_any (const char *text, const char *const *prefixes)
{
  for (; *prefixes != NULL; prefixes++)
    if (g_str_has_prefix (text, *prefixes))
      return TRUE;
  return FALSE;
}

static TbAprsType
classify (const char *addressee, const char *text)
{
  if (starts_with_any (addressee, (const char *[]){ "BLN", "NWS-", "NWS_", NULL }))
    return TB_APRS_BULLETIN;
  /* A station explains its telemetry in messages to itself. */
  if (starts_with_any (text, (const char *[]){ "PARM.", "UNIT.", "EQNS.", "BITS.", NULL }))
    return TB_APRS_TELEMETRY;
  return TB_APRS_MESSAGE;
}

gboolean
tb_aprs_take_message (TbAprs *self, GString *text)
{
  const char *brace;

  if (!tb_aprs_matches (text->str, ":?????????:"))
    return FALSE;
  self->addressee = tb_aprs_dup_trimmed (text->str + 1, ADDRESSEE_LENGTH);
  g_string_erase (text, 0, 1 + ADDRESSEE_LENGTH + 1);

  if (starts_with_any (text->str, (const char *[]){ "ack", "rej", NULL })
      && read_ids (self, text->str + 3))
    {
      self->type = text->str[0] == 'a' ? TB_APRS_ACK : TB_APRS_REJECT;
      /* What follows "}" here only echoes our own packet. */
      g_clear_pointer (&self->reply_ack, g_free);
      g_string_truncate (text, 0);
      return TRUE;
    }

  self->type = classify (self->addressee, text->str);
  brace = strrchr (text->str, '{');
  if (brace != NULL && read_ids (self, brace + 1))
    g_string_truncate (text, brace - text->str);
  return TRUE;
}
