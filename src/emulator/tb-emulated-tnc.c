/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-emulated-tnc.h"

#include <string.h>

#include "emulator/tb-wire.h"
#include "emulator/tnc/tb-emulated-frame.h"
#include "emulator/tnc/tb-parameters.h"

#define CTRL_C 0x03
#define XON 0x11
#define XOFF 0x13
#define KISS_END 0xc0
#define KISS_ESCAPE 0xdb
#define KISS_ESCAPED_END 0xdc
#define KISS_ESCAPED_ESCAPE 0xdd
#define KISS_RETURN 0xff
#define KISS_LAST_PARAMETER 6
#define CONNECT_REQUEST 0x2f
#define POLL 0x10
#define ESCAPE_LENGTH 3
#define HANDOVER_LENGTH 4 /* of "TC 1" */
#define SLOW_START_SECONDS 9
#define BEACON_UNIT_SECONDS 10
#define FRAMES_TO_HANG 5
#define MAX_LINE 1024
#define PROMPT "cmd:"
#define BANNER "\rEmulated packet modem\r" PROMPT

typedef enum
{
  STATE_COMMAND,
  STATE_CONVERSE,
  STATE_KISS,
  STATE_TRANSPARENT,
} State;

typedef enum
{
  LINK_NONE,
  LINK_CONNECTING,
  LINK_UP,
  LINK_DISCONNECTING,
} Link;

struct _TbEmulatedTnc
{
  GObject parent_instance;
  const TbTraits *traits;
  GString *aired;
  TbParameters *parameters;

  TbEmulatedTncMode mode;
  State state;
  gboolean has_port;
  gboolean is_hung;
  gint64 ready_at;
  gboolean forgets_speed;

  char watched[HANDOVER_LENGTH + 1]; /* the last bytes on the line */
  gint64 last_byte_at;
  guint escapes; /* Ctrl-C that may yet prove to be the way out of transparent mode */
  GString *line; /* or KISS frame, so far */
  GString *held; /* text that waits for the port, or for the end of typing */
  guint held_id;

  GBytes *last_passed; /* as it went over the line */
  guint n_passed;
  guint beacon_id;

  Link link;
  char *called;
  char *peer;
  guint link_id;
};

G_DEFINE_FINAL_TYPE (TbEmulatedTnc, tb_emulated_tnc, G_TYPE_OBJECT)

static guint output_signal;
static guint frame_signal;
static guint connected_signal;
static guint line_signal;

static gboolean
is_on (TbEmulatedTnc *self, const char *name)
{
  return tb_parameters_is_on (self->parameters, name);
}

static const char *
get_call (TbEmulatedTnc *self)
{
  return tb_parameters_get (self->parameters, "MYCALL");
}

static gboolean
is_awake (TbEmulatedTnc *self)
{
  return self->has_port && !self->is_hung && !tb_emulated_tnc_is_starting (self);
}

static gboolean
acts_by_itself (TbEmulatedTnc *self)
{
  return is_awake (self) && self->state != STATE_KISS && !g_str_equal (get_call (self), "NOCALL");
}

/* Text */

static void
print (TbEmulatedTnc *self, GString *output, const char *text)
{
  gboolean adds_lf =
      is_on (self, "AUTOLF") && !tb_traits_has (self->traits, TB_QUIRK_TNC_OTHER_WORDING);

  for (; *text != '\0'; text++)
    {
      g_string_append_c (output, *text);
      if (*text == '\r' && adds_lf)
        g_string_append_c (output, '\n');
    }
}

static gboolean
release_held (gpointer data)
{
  TbEmulatedTnc *self = data;
  gboolean is_typing = self->line->len > 0 && is_on (self, "FLOW");
  g_autoptr (GBytes) bytes = NULL;

  self->held_id = 0;
  if (!is_awake (self) || is_typing)
    return G_SOURCE_REMOVE;
  bytes = g_bytes_new (self->held->str, self->held->len);
  g_string_truncate (self->held, 0);
  g_signal_emit (self, output_signal, 0, bytes);
  return G_SOURCE_REMOVE;
}

/* Not at once, so that it follows the echo or the reply that is being made. */
static void
release_held_soon (TbEmulatedTnc *self)
{
  if (self->held->len > 0 && self->held_id == 0)
    self->held_id = g_timeout_add (0, release_held, self);
}

static void
announce (TbEmulatedTnc *self, const char *text)
{
  print (self, self->held, text);
  release_held_soon (self);
}

/* Connections */

static void
set_link (TbEmulatedTnc *self, Link link)
{
  g_clear_handle_id (&self->link_id, g_source_remove);
  self->link = link;
}

static void
begin_link (TbEmulatedTnc *self)
{
  g_autofree char *news = g_strdup_printf ("*** CONNECTED to %s\r", self->called);

  set_link (self, LINK_UP);
  if (!is_on (self, "NOMODE"))
    self->state = STATE_CONVERSE;
  announce (self, news);
  g_signal_emit (self, connected_signal, 0);
}

/* Without NEWMODE it stays in converse mode, where what is typed still goes on the air. */
static void
end_link (TbEmulatedTnc *self)
{
  set_link (self, LINK_NONE);
  if (is_on (self, "NEWMODE") && !is_on (self, "NOMODE"))
    self->state = STATE_COMMAND;
  announce (self, "*** DISCONNECTED\r");
  if (self->state == STATE_COMMAND)
    announce (self, PROMPT);
}

static gboolean
on_link_settled (gpointer data)
{
  TbEmulatedTnc *self = data;

  self->link_id = 0;
  if (self->link == LINK_CONNECTING && g_strcmp0 (self->called, self->peer) == 0)
    {
      begin_link (self);
      return G_SOURCE_REMOVE;
    }
  if (self->link == LINK_CONNECTING)
    announce (self, "*** retry count exceeded\r");
  end_link (self);
  return G_SOURCE_REMOVE;
}

/* An answer takes half a second, and each try that gets none takes a whole one. */
static void
await_link (TbEmulatedTnc *self, Link link)
{
  gboolean is_answered = link == LINK_DISCONNECTING || g_strcmp0 (self->called, self->peer) == 0;
  guint tries = tb_parameters_get_number (self->parameters, "RETRY") + 1;
  guint second_ms = self->traits->second_ms;

  set_link (self, link);
  self->link_id =
      g_timeout_add (is_answered ? second_ms / 2 : tries * second_ms, on_link_settled, self);
}

static char *
tell_link (TbEmulatedTnc *self)
{
  static const char *const names[] = { "DISCONNECTED", "CONNECT in progress", "CONNECTED to ",
                                       "DISCONNECT in progress" };

  return g_strconcat ("Link state is: ", names[self->link],
                      self->link == LINK_UP ? self->called : "", NULL);
}

static char *
call (TbEmulatedTnc *self, const char *argument)
{
  g_autofree char *route = g_ascii_strup (argument, -1);
  g_auto (GStrv) words = g_strsplit_set (route, " ,", -1);

  if (*route == '\0' || self->link != LINK_NONE)
    return tell_link (self);
  if (!tb_wire_matches (
          TB_CALL_PATTERN "( V(IA)? " TB_CALL_PATTERN "([ ,]" TB_CALL_PATTERN "){0,7})?", route))
    return g_strdup ("?BAD");

  g_free (self->called);
  self->called = g_strdup (words[0]);
  g_string_append_printf (self->aired, "Connect %s>%s", get_call (self), self->called);
  for (guint i = 2; i < g_strv_length (words); i++)
    g_string_append_printf (self->aired, ",%s", words[i]);
  g_string_append_c (self->aired, '\n');
  if (is_on (self, "NEWMODE") && !is_on (self, "NOMODE"))
    self->state = STATE_CONVERSE;
  await_link (self, LINK_CONNECTING);
  return NULL;
}

static char *
hang_up (TbEmulatedTnc *self)
{
  if (self->link == LINK_NONE)
    return tell_link (self);
  /* Asked again, it no longer waits for an answer. */
  if (self->link == LINK_DISCONNECTING)
    {
      end_link (self);
      return NULL;
    }
  g_string_append_printf (self->aired, "Disconnect %s\n", self->called);
  await_link (self, LINK_DISCONNECTING);
  return NULL;
}

static void
converse (TbEmulatedTnc *self, const char *line)
{
  if (self->link == LINK_NONE)
    g_string_append_printf (self->aired, "Packet: %s\n", line);
  else
    g_string_append_printf (self->aired, "Line to %s: %s\n", self->called, line);
  if (self->link == LINK_UP)
    g_signal_emit (self, line_signal, 0, line);
}

void
tb_emulated_tnc_set_peer (TbEmulatedTnc *self, const char *call_sign)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  g_free (self->peer);
  self->peer = g_strdup (call_sign);
}

void
tb_emulated_tnc_peer_says (TbEmulatedTnc *self, const char *text)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));
  g_return_if_fail (text != NULL);

  if (self->link == LINK_UP)
    announce (self, text);
}

void
tb_emulated_tnc_peer_leaves (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  if (self->link == LINK_UP)
    end_link (self);
}

/* Commands */

static gboolean
on_beacon_due (gpointer data)
{
  TbEmulatedTnc *self = data;

  if (acts_by_itself (self))
    g_string_append_printf (self->aired, "Beacon %s\n", get_call (self));
  return G_SOURCE_CONTINUE;
}

static void
schedule_beacon (TbEmulatedTnc *self)
{
  guint units = tb_parameters_get_number (self->parameters, "BEACON");

  if (units == 0)
    units = tb_parameters_get_number (self->parameters, "LOCATION");
  g_clear_handle_id (&self->beacon_id, g_source_remove);
  if (units > 0)
    self->beacon_id =
        g_timeout_add (units * BEACON_UNIT_SECONDS * self->traits->second_ms, on_beacon_due, self);
}

static void
restart (TbEmulatedTnc *self, State state)
{
  self->state = state;
  self->is_hung = FALSE;
  self->escapes = 0;
  tb_parameters_set (self->parameters, "KISS", state == STATE_KISS ? "ON" : "OFF");
  set_link (self, LINK_NONE);
  g_string_truncate (self->line, 0);
  g_string_truncate (self->held, 0);
}

static char *
access_parameter (TbEmulatedTnc *self, const char *word, const char *value)
{
  char *reply = tb_parameters_answer (self->parameters, word, value);

  if (reply == NULL)
    return g_strdup ("?EH");
  if (*value == '\0')
    return reply;
  if (self->forgets_speed && tb_parameters_abbreviates (word, "HBaud"))
    {
      tb_parameters_set (self->parameters, "HBAUD", "1200");
      self->forgets_speed = FALSE;
    }
  schedule_beacon (self);
  return reply;
}

static void
obey (TbEmulatedTnc *self, char *line, GString *output)
{
  g_autofree char *word = g_strndup (line, strcspn (line, " "));
  const char *value = g_strchug (line + strlen (word));
  gboolean resets = tb_parameters_abbreviates (word, "RESET");
  g_autofree char *reply = NULL;

  if (resets)
    tb_parameters_reset (self->parameters);
  if (resets || tb_parameters_abbreviates (word, "RESTART"))
    {
      restart (self, is_on (self, "KISS") ? STATE_KISS : STATE_COMMAND);
      print (self, output, self->state == STATE_KISS ? "" : BANNER);
      return;
    }

  if (tb_parameters_abbreviates (word, "K") || tb_parameters_abbreviates (word, "CONVerse"))
    self->state = STATE_CONVERSE;
  else if (tb_parameters_abbreviates (word, "Trans"))
    self->state = STATE_TRANSPARENT;
  else if (tb_parameters_abbreviates (word, "Connect"))
    reply = call (self, value);
  else if (tb_parameters_abbreviates (word, "Disconne"))
    reply = hang_up (self);
  else if (*word != '\0')
    reply = access_parameter (self, word, value);

  if (reply != NULL)
    {
      g_string_append (output, reply);
      print (self, output, "\r");
    }
  if (self->state == STATE_COMMAND)
    print (self, output, PROMPT);
}

/* From the serial line */

static void
collect (TbEmulatedTnc *self, guint8 byte)
{
  if (self->line->len < MAX_LINE)
    g_string_append_c (self->line, (char) byte);
}

static void
feed_text (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  g_autofree char *line = NULL;

  if (byte != CTRL_C && is_on (self, "ECHO"))
    print (self, output, (char[]){ (char) byte, '\0' });
  if (byte != CTRL_C && byte != '\r')
    {
      collect (self, byte);
      return;
    }

  line = g_strdup (self->line->str);
  g_string_truncate (self->line, 0);
  release_held_soon (self);
  if (byte == CTRL_C)
    {
      self->state = STATE_COMMAND;
      print (self, output, "\r" PROMPT);
    }
  else if (self->state == STATE_CONVERSE)
    converse (self, line);
  else
    obey (self, g_strstrip (line), output);
}

static GByteArray *
unescape (const GString *escaped)
{
  const guint8 *bytes = (const guint8 *) escaped->str;
  GByteArray *frame = g_byte_array_new ();

  for (gsize i = 0; i < escaped->len; i++)
    {
      guint8 byte = bytes[i];

      if (byte == KISS_ESCAPE && ++i < escaped->len)
        byte = bytes[i] == KISS_ESCAPED_END ? KISS_END : KISS_ESCAPE;
      g_byte_array_append (frame, &byte, 1);
    }
  return frame;
}

/* Whatever is not clearly a command for the TNC is taken to go on the air. */
static void
end_frame (TbEmulatedTnc *self, GString *output)
{
  g_autoptr (GByteArray) frame = unescape (self->line);
  g_autoptr (GBytes) sent = NULL;

  g_string_truncate (self->line, 0);
  if (frame->len == 0 || (*frame->data != 0 && *frame->data <= KISS_LAST_PARAMETER))
    return;
  if (frame->len == 1 && *frame->data == KISS_RETURN)
    {
      restart (self, STATE_COMMAND);
      print (self, output, BANNER);
      return;
    }

  g_string_append (self->aired, "KISS frame ");
  for (guint i = 0; i < frame->len; i++)
    g_string_append_printf (self->aired, "%02x", frame->data[i]);
  g_string_append_c (self->aired, '\n');
  sent = g_bytes_new (frame->data + 1, frame->len - 1);
  g_signal_emit (self, frame_signal, 0, sent);
}

/* Every byte goes on the air, but for three Ctrl-C with quiet before and after. FALSE if that quiet
 * has just ended, so that @byte is the start of a command. */
static gboolean
feed_transparent (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gint64 now = g_get_monotonic_time ();
  gboolean after_quiet = now - self->last_byte_at >= (gint64) self->traits->second_ms * 1000;
  gboolean goes_on_escaping = !after_quiet && self->escapes > 0 && self->escapes < ESCAPE_LENGTH;

  self->last_byte_at = now;
  if (after_quiet && self->escapes == ESCAPE_LENGTH)
    {
      self->state = STATE_COMMAND;
      self->escapes = 0;
      g_string_append (output, PROMPT);
      return FALSE;
    }
  if (byte != CTRL_C || !goes_on_escaping)
    for (; self->escapes > 0; self->escapes--)
      g_string_append_printf (self->aired, "Transparent byte %02x\n", CTRL_C);
  if (byte == CTRL_C && (after_quiet || goes_on_escaping))
    self->escapes++;
  else
    g_string_append_printf (self->aired, "Transparent byte %02x\n", byte);
  return TRUE;
}

static void
feed (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gboolean is_flow_control = (byte == XON || byte == XOFF) && is_on (self, "XFLOW");

  if (self->is_hung || (self->state == STATE_TRANSPARENT && feed_transparent (self, byte, output)))
    return;
  if (is_flow_control)
    return;
  if (self->state != STATE_KISS)
    feed_text (self, byte, output);
  else if (byte == KISS_END)
    end_frame (self, output);
  else
    collect (self, byte);
}

static void
add_cut_frame (TbEmulatedTnc *self, GString *output)
{
  gsize length;
  const char *bytes = g_bytes_get_data (self->last_passed, &length);

  g_string_append_len (output, bytes, (gssize) (length * 3 / 4));
}

/* The radio has seen "TC 0" or "TC 1", and now the CR. Owners warn that in converse mode the words
 * go on the air as well, and that "TC 0" takes the port away too if it comes amid other data. */
static void
end_handover (TbEmulatedTnc *self, gboolean asks_for_radio, GString *output)
{
  gboolean is_amid_data = self->state != STATE_COMMAND && self->line->len > HANDOVER_LENGTH;

  if (self->is_hung || self->state == STATE_KISS)
    g_string_truncate (self->line, self->line->len - MIN (self->line->len, HANDOVER_LENGTH));
  else if (self->state == STATE_COMMAND && asks_for_radio)
    {
      g_string_truncate (self->line, 0);
      print (self, output, is_on (self, "ECHO") ? "\r" : "");
    }
  else
    feed (self, '\r', output);

  if (!asks_for_radio && !is_amid_data)
    return;
  if (self->state == STATE_KISS && self->last_passed != NULL
      && tb_traits_has (self->traits, TB_QUIRK_FRAMES_CUT))
    add_cut_frame (self, output);
  self->has_port = FALSE;
  g_string_append (output, "TS 1\r");
}

gboolean
tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gboolean asks_for_radio;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);
  g_return_val_if_fail (output != NULL, FALSE);

  if (!self->has_port)
    return FALSE;
  if (tb_emulated_tnc_is_starting (self))
    return TRUE;

  asks_for_radio = g_str_equal (self->watched, "TC 1");
  if (byte == '\r' && (asks_for_radio || g_str_equal (self->watched, "TC 0")))
    end_handover (self, asks_for_radio, output);
  else
    feed (self, byte, output);
  memmove (self->watched, self->watched + 1, HANDOVER_LENGTH - 1);
  self->watched[HANDOVER_LENGTH - 1] = (char) byte;
  return TRUE;
}

/* From the air */

static void
pass_on (TbEmulatedTnc *self, GBytes *frame)
{
  gsize length;
  const guint8 *bytes = g_bytes_get_data (frame, &length);
  GString *escaped = g_string_new_len ("\xc0\x00", 2);

  for (gsize i = 0; i < length; i++)
    if (bytes[i] == KISS_END || bytes[i] == KISS_ESCAPE)
      g_string_append_printf (escaped, "%c%c", KISS_ESCAPE,
                              bytes[i] == KISS_END ? KISS_ESCAPED_END : KISS_ESCAPED_ESCAPE);
    else
      g_string_append_c (escaped, (char) bytes[i]);
  g_string_append_c (escaped, (char) KISS_END);

  g_clear_pointer (&self->last_passed, g_bytes_unref);
  self->last_passed = g_string_free_to_bytes (escaped);
  self->is_hung =
      ++self->n_passed % FRAMES_TO_HANG == 0 && tb_traits_has (self->traits, TB_QUIRK_KISS_HANGS);
  g_signal_emit (self, output_signal, 0, self->last_passed);
}

static void
react (TbEmulatedTnc *self, const TbEmulatedFrame *frame)
{
  gboolean is_called = frame->next == NULL && (frame->control & ~POLL) == CONNECT_REQUEST
                       && g_str_equal (frame->destination, get_call (self));

  if (is_on (self, "DIGIPEAT") && g_strcmp0 (frame->next, get_call (self)) == 0)
    g_string_append_printf (self->aired, "Digipeat %s\n", frame->source);
  if (is_called && is_on (self, "CONOK") && self->link == LINK_NONE)
    {
      g_string_append_printf (self->aired, "Accept %s\n", frame->source);
      g_free (self->called);
      self->called = g_strdup (frame->source);
      begin_link (self);
    }
}

static gboolean
monitor (TbEmulatedTnc *self, const TbEmulatedFrame *frame)
{
  gboolean is_monitoring =
      is_on (self, "MONITOR") && (self->link == LINK_NONE || is_on (self, "MCON"));
  g_autofree char *line = NULL;

  if (!is_monitoring || frame->control != TB_EMULATED_UI)
    return FALSE;
  line = g_strdup_printf ("%s>%s%s%s:%s%s\r", frame->source, frame->destination, frame->path,
                          is_on (self, "MCOM") ? " <UI>" : "", is_on (self, "HEADERLN") ? "\r" : "",
                          frame->text->str);
  announce (self, line);
  return TRUE;
}

gboolean
tb_emulated_tnc_hear (TbEmulatedTnc *self, GBytes *frame)
{
  g_autoptr (TbEmulatedFrame) parsed = NULL;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);
  g_return_val_if_fail (frame != NULL, FALSE);

  if (!is_awake (self))
    return FALSE;
  if (self->state == STATE_KISS)
    {
      pass_on (self, frame);
      return TRUE;
    }
  parsed = tb_emulated_frame_new (frame);
  if (parsed != NULL && acts_by_itself (self))
    react (self, parsed);
  return parsed != NULL && monitor (self, parsed);
}

/* As the radio sees it */

TbEmulatedTncMode
tb_emulated_tnc_get_mode (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), TB_EMULATED_TNC_OFF);

  return self->mode;
}

void
tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  if (mode != self->mode)
    restart (self, STATE_COMMAND);
  self->mode = mode;
  self->has_port &= mode == TB_EMULATED_TNC_PACKET;
}

void
tb_emulated_tnc_cycle_power (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  restart (self, STATE_COMMAND);
  if (tb_emulated_tnc_take_port (self))
    announce (self, BANNER);
}

guint
tb_emulated_tnc_get_speed (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), 0);

  return tb_parameters_get_number (self->parameters, "HBAUD");
}

gboolean
tb_emulated_tnc_take_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  if (self->mode != TB_EMULATED_TNC_PACKET)
    return FALSE;
  self->has_port = TRUE;
  self->is_hung = FALSE;
  release_held_soon (self);
  return TRUE;
}

gboolean
tb_emulated_tnc_has_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  return self->has_port;
}

char *
tb_emulated_tnc_hand_over (TbEmulatedTnc *self, const char *argument)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), NULL);

  if (g_strcmp0 (argument, "1") == 0)
    return g_strdup ("TS 1");
  if (g_strcmp0 (argument, "0") != 0 || !tb_emulated_tnc_take_port (self))
    return g_strdup ("N");
  if (tb_traits_has (self->traits, TB_QUIRK_HANDOVER_SILENT))
    return NULL;
  if (tb_traits_has (self->traits, TB_QUIRK_HANDOVER_PROMPT))
    return self->state == STATE_COMMAND ? g_strdup (PROMPT) : NULL;
  return g_strdup ("TS 0");
}

void
tb_emulated_tnc_start_slowly (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  self->ready_at =
      g_get_monotonic_time () + (gint64) SLOW_START_SECONDS * 1000 * self->traits->second_ms;
  self->forgets_speed = TRUE;
}

gboolean
tb_emulated_tnc_is_starting (TbEmulatedTnc *self)
{
  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);

  return g_get_monotonic_time () < self->ready_at;
}

char *
tb_emulated_tnc_dump (TbEmulatedTnc *self)
{
  static const char *const modes[] = { "off", "aprs", "packet" };
  static const char *const states[] = { "command", "converse", "kiss", "transparent" };
  static const char *const links[] = { "none", "connecting", "up", "disconnecting" };
  GString *dump;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), NULL);

  dump = g_string_new (NULL);
  g_string_printf (dump, "mode %s\nport %s\nstate %s\nlink %s\n", modes[self->mode],
                   self->has_port ? "tnc" : "radio", self->is_hung ? "hung" : states[self->state],
                   links[self->link]);
  tb_parameters_dump (self->parameters, dump);
  return g_string_free (dump, FALSE);
}

static void
tb_emulated_tnc_finalize (GObject *object)
{
  TbEmulatedTnc *self = TB_EMULATED_TNC (object);

  g_clear_handle_id (&self->held_id, g_source_remove);
  g_clear_handle_id (&self->beacon_id, g_source_remove);
  g_clear_handle_id (&self->link_id, g_source_remove);
  g_clear_pointer (&self->last_passed, g_bytes_unref);
  tb_parameters_free (self->parameters);
  g_string_free (self->line, TRUE);
  g_string_free (self->held, TRUE);
  g_free (self->called);
  g_free (self->peer);
  G_OBJECT_CLASS (tb_emulated_tnc_parent_class)->finalize (object);
}

static guint
add_signal (const char *name, GType argument)
{
  return g_signal_new (name, TB_TYPE_EMULATED_TNC, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                       G_TYPE_NONE, argument != G_TYPE_NONE, argument);
}

static void
tb_emulated_tnc_class_init (TbEmulatedTncClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_emulated_tnc_finalize;
  output_signal = add_signal ("output", G_TYPE_BYTES);
  frame_signal = add_signal ("frame", G_TYPE_BYTES);
  connected_signal = add_signal ("connected", G_TYPE_NONE);
  line_signal = add_signal ("line", G_TYPE_STRING);
}

static void
tb_emulated_tnc_init (TbEmulatedTnc *self)
{
  self->line = g_string_new (NULL);
  self->held = g_string_new (NULL);
}

/* As another program, or the owner's hand, has left it. */
static void
start_with_port (TbEmulatedTnc *self)
{
  self->mode = TB_EMULATED_TNC_PACKET;
  self->has_port = TRUE;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_CONVERSE))
    self->state = STATE_CONVERSE;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_KISS))
    {
      tb_parameters_set (self->parameters, "XFLOW", "OFF");
      tb_parameters_set (self->parameters, "FULLDUP", "OFF");
      restart (self, STATE_KISS);
    }
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_TRANSPARENT))
    self->state = STATE_TRANSPARENT;
  if (tb_traits_has (self->traits, TB_QUIRK_TNC_HUNG))
    {
      self->state = STATE_COMMAND;
      self->is_hung = TRUE;
    }
}

TbEmulatedTnc *
tb_emulated_tnc_new (const TbTraits *traits, GString *aired)
{
  const TbQuirks with_port = TB_QUIRK_TNC_PACKET | TB_QUIRK_TNC_CONVERSE | TB_QUIRK_TNC_KISS
                             | TB_QUIRK_TNC_TRANSPARENT | TB_QUIRK_TNC_HUNG;
  TbEmulatedTnc *self;

  g_return_val_if_fail (traits != NULL && aired != NULL, NULL);

  self = g_object_new (TB_TYPE_EMULATED_TNC, NULL);
  self->traits = traits;
  self->aired = aired;
  self->parameters = tb_parameters_new (traits);
  if (tb_traits_has_tnc (traits) && tb_traits_has (traits, with_port))
    start_with_port (self);
  return self;
}
