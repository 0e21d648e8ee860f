/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Tells the kinds of APRS packet apart, and reads those that are little more than a prefix.
 *
 *   ;LEADER   *092345z4903.50N/07201.75W>   an object, which "_" in place of "*" kills
 *   )AID #2!4903.50N/07201.75WA             an item, which "_" in place of "!" kills
 *   >092345zNet tonight                     a status, whose time is optional
 *   }N0CALL>APRS,TCPIP,N0GATE*:>Hello       a whole packet, relayed from another network
 */

#include "packet/tb-aprs-private.h"

#include <math.h>
#include <string.h>

#define NAME_LENGTH 9
#define TIME_LENGTH 7
#define MAX_RELAYS 3
/* Some nodes put a text of their own before the "!" of a position. */
#define MAX_PREFIX 40

static void
clear (gpointer data)
{
  TbAprs *self = data;

  g_free (self->source);
  g_free (self->path);
  g_free (self->gateway);
  g_free (self->comment);
  g_free (self->name);
  g_free (self->weather);
  g_clear_object (&self->channel);
  g_free (self->addressee);
  g_free (self->message_id);
  g_free (self->reply_ack);
}

TbAprs *
tb_aprs_ref (TbAprs *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_rc_box_acquire (self);
}

void
tb_aprs_unref (TbAprs *self)
{
  g_return_if_fail (self != NULL);

  g_rc_box_release_full (self, clear);
}

const char *
tb_aprs_type_get_key (TbAprsType type)
{
  static const char *const keys[] = {
    [TB_APRS_UNKNOWN] = "unknown",
    [TB_APRS_POSITION] = "position",
    [TB_APRS_OBJECT] = "object",
    [TB_APRS_ITEM] = "item",
    [TB_APRS_MESSAGE] = "message",
    [TB_APRS_BULLETIN] = "bulletin",
    [TB_APRS_ACK] = "ack",
    [TB_APRS_REJECT] = "reject",
    [TB_APRS_STATUS] = "status",
    [TB_APRS_WEATHER] = "weather",
    [TB_APRS_TELEMETRY] = "telemetry",
    [TB_APRS_CAPABILITIES] = "capabilities",
    [TB_APRS_QUERY] = "query",
  };

  g_return_val_if_fail (type < G_N_ELEMENTS (keys), NULL);

  return keys[type];
}

/* Takes the first @length characters, which say that this is a @type. */
static gboolean
take_type (TbAprs *self, GString *text, TbAprsType type, gsize length)
{
  self->type = type;
  g_string_erase (text, 0, (gssize) length);
  return TRUE;
}

static gboolean
take_name (TbAprs *self, GString *text, TbAprsType type, gsize length)
{
  self->name = tb_aprs_dup_trimmed (text->str + 1, length);
  self->is_killed = text->str[1 + length] == '_';
  return *self->name != '\0' && take_type (self, text, type, 1 + length + 1);
}

static gboolean
take_object (TbAprs *self, GString *text)
{
  const char *state = text->str + 1 + NAME_LENGTH;

  return text->len > 1 + NAME_LENGTH && (*state == '*' || *state == '_')
         && take_name (self, text, TB_APRS_OBJECT, NAME_LENGTH)
         && tb_aprs_take_timed_position (self, text);
}

static gboolean
take_item (TbAprs *self, GString *text)
{
  gsize length = strcspn (text->str + 1, "!_");

  return length <= NAME_LENGTH && text->str[1 + length] != '\0'
         && take_name (self, text, TB_APRS_ITEM, length) && tb_aprs_take_position (self, text);
}

static gboolean
take_late_position (TbAprs *self, GString *text)
{
  const char *mark = memchr (text->str, '!', MIN (text->len, MAX_PREFIX));

  return mark != NULL && take_type (self, text, TB_APRS_POSITION, mark + 1 - text->str)
         && tb_aprs_take_plain_position (self, text);
}

static gboolean
take_packet (TbAprs *self, GString *text, const char *destination)
{
  const char *start = text->str;

  if (g_str_has_prefix (start, "!!"))
    return take_type (self, text, TB_APRS_WEATHER, 2) && tb_aprs_take_ultimeter_log (self, text);
  if (g_str_has_prefix (start, "$ULTW"))
    return take_type (self, text, TB_APRS_WEATHER, 5) && tb_aprs_take_ultimeter_packet (self, text);
  if (g_str_has_prefix (start, "T#"))
    return take_type (self, text, TB_APRS_TELEMETRY, 2);

  switch (*start)
    {
    case '!':
    case '=':
      return take_type (self, text, TB_APRS_POSITION, 1) && tb_aprs_take_position (self, text);
    case '/':
    case '@':
      return take_type (self, text, TB_APRS_POSITION, 1)
             && tb_aprs_take_timed_position (self, text);
    case '`':
    case '\'':
    case 0x1c:
    case 0x1d:
      return take_type (self, text, TB_APRS_POSITION, 1)
             && tb_aprs_take_mic_e (self, text, destination);
    case '$':
      return take_type (self, text, TB_APRS_POSITION, 1)
             && tb_aprs_take_nmea (self, text, destination);
    case ';':
      return take_object (self, text);
    case ')':
      return take_item (self, text);
    case ':':
      return tb_aprs_take_message (self, text);
    case '>':
      return take_type (self, text, TB_APRS_STATUS,
                        tb_aprs_matches (start, ">999999z") ? 1 + TIME_LENGTH : 1);
    case '_':
      /* The month, day, hour and minute come first. */
      return tb_aprs_matches (start + 1, "99999999") && take_type (self, text, TB_APRS_WEATHER, 9)
             && tb_aprs_take_weather (self, text);
    case '<':
      return take_type (self, text, TB_APRS_CAPABILITIES, 1);
    case '?':
      return take_type (self, text, TB_APRS_QUERY, 1);
    case '}': /* relayed too often, or with a broken header */
    case '{': /* a format of the sender's own */
      return FALSE;
    default:
      return take_late_position (self, text);
    }
}

/* Other networks allow longer names than AX.25. */
static gsize
measure_name (const char *text)
{
  gsize length = 0;

  while (g_ascii_isalnum (text[length]) || text[length] == '-')
    length++;
  return length <= NAME_LENGTH ? length : 0;
}

/* Takes the header of a third-party packet. Both names have room for NAME_LENGTH characters. */
static gboolean
take_relay (GString *text, char *source, char *destination)
{
  const char *from = text->str + 1;
  const char *to;
  const char *colon;

  if (text->str[0] != '}' || measure_name (from) == 0 || from[measure_name (from)] != '>')
    return FALSE;
  to = from + measure_name (from) + 1;
  colon = strchr (to, ':');
  if (colon == NULL)
    return FALSE;

  g_strlcpy (source, from, measure_name (from) + 1);
  g_strlcpy (destination, to, measure_name (to) + 1);
  g_string_erase (text, 0, colon + 1 - text->str);
  return TRUE;
}

static TbAprs *
new_packet (const TbFrame *frame, const char *source, gboolean is_relayed)
{
  TbAprs *self = g_rc_box_new0 (TbAprs);

  self->source = g_strdup (source);
  self->path = tb_frame_format_path (frame);
  self->gateway = is_relayed ? g_strdup (frame->source.call) : NULL;
  self->course = self->speed = self->altitude = NAN;
  return self;
}

static GString *
dup_text (const TbFrame *frame)
{
  gsize length;
  const char *info = g_bytes_get_data (frame->info, &length);

  while (length > 0 && strchr ("\r\n", info[length - 1]) != NULL) /* or NUL */
    length--;
  return g_string_new_len (info, (gssize) length);
}

static gboolean
may_announce_frequency (const TbAprs *self)
{
  return self->type == TB_APRS_POSITION || self->type == TB_APRS_OBJECT
         || self->type == TB_APRS_ITEM || self->type == TB_APRS_STATUS
         || self->type == TB_APRS_WEATHER;
}

TbAprs *
tb_aprs_decode (const TbFrame *frame)
{
  g_autoptr (GString) whole = NULL;
  g_autoptr (GString) text = NULL;
  char source[NAME_LENGTH + 1];
  char destination[NAME_LENGTH + 1];
  guint n_relays = 0;
  gboolean is_text;
  TbAprs *self;

  g_return_val_if_fail (frame != NULL, NULL);

  is_text = tb_frame_is_ui (frame) && frame->pid == TB_PID_TEXT;
  whole = dup_text (frame);
  g_strlcpy (source, frame->source.call, sizeof source);
  g_strlcpy (destination, frame->destination.call, sizeof destination);
  while (is_text && n_relays < MAX_RELAYS && take_relay (whole, source, destination))
    n_relays++;

  text = g_string_new_len (whole->str, (gssize) whole->len);
  self = new_packet (frame, source, n_relays > 0);
  if (!is_text || !take_packet (self, text, destination))
    {
      tb_aprs_unref (self);
      self = new_packet (frame, source, n_relays > 0);
      self->comment = tb_air_text_escape (whole->str, whole->len);
      return self;
    }

  self->comment = tb_aprs_dup_trimmed (text->str, text->len);
  if (may_announce_frequency (self))
    self->channel = tb_aprs_find_channel (self);
  return self;
}
