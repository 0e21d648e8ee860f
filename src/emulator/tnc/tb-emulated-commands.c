/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What an emulated TNC does outside KISS mode: its commands, its connections, and what it sends of
 * its own accord. */

#include "emulator/tnc/tb-emulated-tnc-private.h"

#include <string.h>

#include "emulator/tb-wire.h"

#define CONNECT_REQUEST 0x2f
#define POLL 0x10
#define BEACON_UNIT_SECONDS 10

static const char *
get_call (TbEmulatedTnc *self)
{
  return tb_parameters_get (self->parameters, "MYCALL");
}

static gboolean
acts_by_itself (TbEmulatedTnc *self)
{
  return tb_emulated_tnc_is_awake (self) && self->state != STATE_KISS
         && !g_str_equal (get_call (self), "NOCALL");
}

/* Connections */

static State
get_state_for_link (TbEmulatedTnc *self)
{
  gboolean is_transparent = g_str_equal (tb_parameters_get (self->parameters, "CONMODE"), "TRANS");

  return is_transparent ? STATE_TRANSPARENT : STATE_CONVERSE;
}

static void
begin_link (TbEmulatedTnc *self)
{
  g_autofree char *news = g_strdup_printf ("*** CONNECTED to %s\r", self->called);

  tb_emulated_tnc_set_link (self, LINK_UP);
  if (!is_on (self, "NOMODE"))
    self->state = get_state_for_link (self);
  tb_emulated_tnc_announce (self, news);
  g_signal_emit_by_name (self, "connected");
}

/* Without NEWMODE it stays in converse mode, where what is typed still goes on the air. */
static void
end_link (TbEmulatedTnc *self)
{
  tb_emulated_tnc_set_link (self, LINK_NONE);
  if (is_on (self, "NEWMODE") && !is_on (self, "NOMODE"))
    self->state = STATE_COMMAND;
  tb_emulated_tnc_announce (self, "*** DISCONNECTED\r");
  if (self->state == STATE_COMMAND)
    tb_emulated_tnc_announce (self, PROMPT);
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
    tb_emulated_tnc_announce (self, "*** retry count exceeded\r");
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

  tb_emulated_tnc_set_link (self, link);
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
    self->state = get_state_for_link (self);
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

void
tb_emulated_tnc_converse (TbEmulatedTnc *self, const char *line)
{
  if (self->link == LINK_NONE)
    g_string_append_printf (self->aired, "Packet: %s\n", line);
  else
    g_string_append_printf (self->aired, "Line to %s: %s\n", self->called, line);
  if (self->link == LINK_UP)
    g_signal_emit_by_name (self, "line", line);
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
    tb_emulated_tnc_announce (self, text);
}

void
tb_emulated_tnc_peer_leaves (TbEmulatedTnc *self)
{
  g_return_if_fail (TB_IS_EMULATED_TNC (self));

  if (self->link == LINK_UP)
    end_link (self);
}

void
tb_emulated_tnc_react (TbEmulatedTnc *self, const TbEmulatedFrame *frame)
{
  gboolean is_called = frame->next == NULL && (frame->control & ~POLL) == CONNECT_REQUEST
                       && g_str_equal (frame->destination, get_call (self));

  if (!acts_by_itself (self))
    return;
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

void
tb_emulated_tnc_obey (TbEmulatedTnc *self, char *line, GString *output)
{
  g_autofree char *word = g_strndup (line, strcspn (line, " "));
  const char *value = g_strchug (line + strlen (word));
  gboolean resets = tb_parameters_abbreviates (word, "RESET");
  g_autofree char *reply = NULL;

  if (resets)
    tb_parameters_reset (self->parameters);
  if (resets || tb_parameters_abbreviates (word, "RESTART"))
    {
      tb_emulated_tnc_restart (self, is_on (self, "KISS") ? STATE_KISS : STATE_COMMAND);
      tb_emulated_tnc_print (self, output, self->state == STATE_KISS ? "" : BANNER);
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
      tb_emulated_tnc_print (self, output, "\r");
    }
  if (self->state == STATE_COMMAND)
    tb_emulated_tnc_print (self, output, PROMPT);
}
