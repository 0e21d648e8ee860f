/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A TNC moves between command and converse mode by itself, and the other station can imitate all
 * that it says. So its mode is never assumed: each request starts from the prompt, by a Ctrl-C. */

#include "radio/tnc/tb-terminal.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"
#include "packet/tb-ax25.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-modem-private.h"

#define MAX_LINE_LENGTH 250
#define MAX_WAITING 50
#define MAX_KNOCKS 3

/* Waits, in hundredths of the link's timeout. */
#define PROMPT_WAIT 100
#define COMPLAINT_WAIT 10
#define CONNECTING_WAIT 18000
#define DISCONNECTING_WAIT 1000

typedef struct
{
  TbCommand *command; /* for the prompt */
  gboolean converses; /* that command enters converse mode */
  char *text;         /* to send then, or NULL */
} Request;

typedef enum
{
  STEP_NONE,
  STEP_KNOCKING,   /* for the prompt */
  STEP_COMMANDING, /* and waiting for any complaint */
} Step;

struct _TbTerminal
{
  GObject parent_instance;

  TbModem *modem;
  TbSharedPort *port; /* NULL until the modem is ready */
  TbTerminalState state;
  char *peer;
  guint patience_id;

  GQueue requests; /* the first is under way, unless the step is STEP_NONE */
  Step step;
  guint step_id;
  guint knocks;
  gboolean complained;
  gboolean conversing;
};

G_DEFINE_FINAL_TYPE (TbTerminal, tb_terminal, G_TYPE_OBJECT)

static guint changed_signal;
static guint line_signal;

static void
request_free (gpointer data)
{
  Request *request = data;

  g_clear_pointer (&request->command, tb_command_free);
  g_free (request->text);
  g_free (request);
}

static void
start_timer (TbTerminal *self, guint *id, guint wait, GSourceFunc func)
{
  TbRadio *radio = tb_panel_get_radio (tb_modem_get_panel (self->modem));

  g_clear_handle_id (id, g_source_remove);
  *id = g_timeout_add_full (G_PRIORITY_DEFAULT + 1, tb_radio_get_timeout (radio) * wait / 100, func,
                            self, NULL);
}

static void
show (TbTerminal *self, TbLineKind kind, const char *text)
{
  g_autoptr (GString) shown = g_string_new (NULL);

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (shown,
                             g_unichar_iscntrl (g_utf8_get_char (p)) ? ' ' : g_utf8_get_char (p));
  g_signal_emit (self, line_signal, 0, kind, shown->str);
}

static void
set_state (TbTerminal *self, TbTerminalState state)
{
  self->state = state;
  g_clear_handle_id (&self->patience_id, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
}

static void
drop_requests (TbTerminal *self)
{
  g_queue_clear_full (&self->requests, request_free);
  g_clear_handle_id (&self->step_id, g_source_remove);
  self->step = STEP_NONE;
}

static void
add_request (TbTerminal *self, Request request)
{
  g_queue_push_tail (&self->requests, g_memdup2 (&request, sizeof request));
}

static void work (TbTerminal *self);

static void
end (TbTerminal *self, const char *why)
{
  drop_requests (self);
  if (self->port != NULL)
    {
      g_autoptr (TbSharedPort) port = g_steal_pointer (&self->port);

      g_signal_handlers_disconnect_by_data (port, self);
      tb_shared_port_set_engaged (port, FALSE);
    }
  self->conversing = FALSE;
  if (why != NULL)
    show (self, TB_LINE_STATUS, why);
  set_state (self, TB_TERMINAL_IDLE);
  tb_modem_close_terminal (self->modem);
}

/* Requests */

static void
finish_request (TbTerminal *self)
{
  Request *request = g_queue_pop_head (&self->requests);

  self->step = STEP_NONE;
  self->conversing = request->converses;
  request_free (request);
  work (self);
}

static gboolean
on_no_complaint (gpointer data)
{
  g_autoptr (TbTerminal) self = g_object_ref (data);
  const Request *request = g_queue_peek_head (&self->requests);
  g_autofree char *text = g_strdup (request->text);

  self->step_id = 0;
  if (self->complained)
    {
      end (self, _ ("The radio’s TNC did not take the command."));
      return G_SOURCE_REMOVE;
    }
  if (text != NULL)
    tb_shared_port_send (self->port, tb_tnc_line (text));
  if (self->step == STEP_COMMANDING)
    finish_request (self);
  if (text != NULL)
    show (self, TB_LINE_SENT, text);
  return G_SOURCE_REMOVE;
}

static void
on_prompt (TbTerminal *self)
{
  Request *request = g_queue_peek_head (&self->requests);

  if (self->step != STEP_KNOCKING)
    return;
  g_clear_handle_id (&self->step_id, g_source_remove);
  self->step = STEP_COMMANDING;
  self->complained = FALSE;
  start_timer (self, &self->step_id, COMPLAINT_WAIT, on_no_complaint);
  tb_shared_port_send (self->port, g_steal_pointer (&request->command));
}

static gboolean
knock (gpointer data)
{
  TbTerminal *self = data;

  self->step_id = 0;
  if (self->knocks++ == MAX_KNOCKS)
    {
      end (self, _ ("The radio’s TNC does not answer."));
      return G_SOURCE_REMOVE;
    }
  start_timer (self, &self->step_id, PROMPT_WAIT, knock);
  tb_shared_port_send (self->port, tb_tnc_leave_converse ());
  return G_SOURCE_REMOVE;
}

/* Between requests it rests in converse mode while connected, and else at the prompt. */
static void
work (TbTerminal *self)
{
  if (self->port == NULL || self->step != STEP_NONE || !tb_shared_port_is_with_tnc (self->port))
    return;
  /* Taking the port ends converse mode. */
  if (self->requests.length == 0 && tb_shared_port_is_wanted (self->port))
    {
      self->conversing = FALSE;
      tb_shared_port_set_engaged (self->port, FALSE);
      return;
    }
  tb_shared_port_set_engaged (self->port, TRUE);
  if (self->requests.length == 0 && self->state == TB_TERMINAL_CONNECTED && !self->conversing)
    add_request (self, (Request){ tb_tnc_converse (), TRUE });
  if (self->requests.length == 0)
    return;
  self->step = STEP_KNOCKING;
  self->knocks = 0;
  knock (self);
}

/* The connection */

static void
on_line (TbTerminal *self, const char *line)
{
  TbTncNews news = tb_tnc_parse_news (line);
  gboolean is_complaint = self->step != STEP_NONE && tb_tnc_is_complaint (line);
  gboolean is_status =
      news >= TB_TNC_NEWS_CONNECTED || is_complaint || self->state != TB_TERMINAL_CONNECTED;

  self->complained |= is_complaint;
  if (is_complaint && self->step == STEP_KNOCKING)
    return;
  show (self, is_status ? TB_LINE_STATUS : TB_LINE_RECEIVED, line);
  if (news == TB_TNC_NEWS_DISCONNECTED)
    end (self, NULL);
  else if (news == TB_TNC_NEWS_CONNECTED && self->state == TB_TERMINAL_CONNECTING)
    {
      set_state (self, TB_TERMINAL_CONNECTED);
      work (self);
    }
}

static gboolean
lose_patience (gpointer data)
{
  TbTerminal *self = data;

  self->patience_id = 0;
  end (self, _ ("The other station does not answer."));
  return G_SOURCE_REMOVE;
}

static void
take_port (TbTerminal *self, TbSharedPort *port)
{
  self->port = g_object_ref (port);
  g_signal_connect_object (port, "line", G_CALLBACK (on_line), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (port, "prompt", G_CALLBACK (on_prompt), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (port, "wanted", G_CALLBACK (work), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (port, "regained", G_CALLBACK (work), self, G_CONNECT_SWAPPED);
  start_timer (self, &self->patience_id, CONNECTING_WAIT, lose_patience);
  work (self);
}

/* A connection that has been broken off is never made again by itself. */
static void
on_modem_changed (TbTerminal *self)
{
  TbSharedPort *port = tb_modem_get_terminal_port (self->modem);
  TbModemState state = tb_modem_get_state (self->modem);
  TbRadio *radio = tb_panel_get_radio (tb_modem_get_panel (self->modem));
  gboolean is_ours = tb_modem_get_use (self->modem) == TB_MODEM_USE_TERMINAL
                     && state != TB_MODEM_OFF && state != TB_MODEM_STOPPING;
  gboolean is_cut = !tb_radio_is_connected (radio) || (self->port != NULL && self->port != port);

  if (self->state == TB_TERMINAL_IDLE)
    return;
  if (!is_ours || is_cut)
    end (self, _ ("The connection was broken off."));
  else if (!tb_modem_may_transmit (self->modem))
    tb_terminal_disconnect (self);
  else if (self->port == NULL && port != NULL)
    take_port (self, port);
}

static GStrv
parse_digipeaters (const char *text, GError **error)
{
  g_autofree char *capitals = g_ascii_strup (text != NULL ? text : "", -1);
  g_auto (GStrv) words = g_strsplit_set (capitals, ", ", -1);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  guint count = 0;

  for (char **word = words; *word != NULL; word++)
    {
      if (**word == '\0')
        continue;
      if (!tb_address_parse (*word, &(TbAddress){ 0 }, error))
        return NULL;
      g_strv_builder_add (builder, *word);
      count++;
    }
  if (count <= TB_MAX_DIGIPEATERS)
    return g_strv_builder_end (builder);
  tb_fail (error, TB_ERROR_BAD_VALUE, _ ("A connection goes through at most %d digipeaters."),
           TB_MAX_DIGIPEATERS);
  return NULL;
}

/* Takes @command, and gives it back if it is safe to send. */
static TbCommand *
check_command (TbCommand *command, GError **error)
{
  g_autofree char *line = g_strconcat ("\r", command->text, "\r", NULL);
  g_autoptr (GBytes) bytes = g_bytes_new (line, strlen (line));

  if (!tb_tnc_data_may_command_radio (bytes))
    return command;
  tb_command_free (command);
  tb_fail (error, TB_ERROR_BAD_VALUE,
           _ ("That was not sent, because the radio could take part of it, such as “TC 1”, for a "
              "command."));
  return NULL;
}

gboolean
tb_terminal_connect (TbTerminal *self, const TbTerminalOptions *options, GError **error)
{
  g_autofree char *call_sign = NULL;
  g_autofree char *peer = NULL;
  g_auto (GStrv) digipeaters = NULL;
  TbCommand *command;

  g_return_val_if_fail (TB_IS_TERMINAL (self) && options != NULL, FALSE);
  g_return_val_if_fail (options->call_sign != NULL && options->peer != NULL, FALSE);

  call_sign = g_strstrip (g_ascii_strup (options->call_sign, -1));
  peer = g_strstrip (g_ascii_strup (options->peer, -1));
  if (self->state != TB_TERMINAL_IDLE)
    return tb_fail (error, TB_ERROR_BUSY, _ ("End the connection first."));
  if (!tb_modem_may_transmit (self->modem))
    return tb_fail (error, TB_ERROR_REFUSED,
                    _ ("Nothing was sent, because transmitting is not allowed."));
  if (!tb_call_sign_check (call_sign, error) || !tb_address_parse (peer, &(TbAddress){ 0 }, error))
    return FALSE;
  digipeaters = parse_digipeaters (options->digipeaters, error);
  command = digipeaters != NULL
                ? check_command (tb_tnc_connect (peer, (const char *const *) digipeaters), error)
                : NULL;
  if (command == NULL)
    return FALSE;

  g_free (self->peer);
  self->peer = g_steal_pointer (&peer);
  add_request (self, (Request){ command });
  tb_modem_open_terminal (self->modem, call_sign, options->speed);
  set_state (self, TB_TERMINAL_CONNECTING);
  on_modem_changed (self);
  return TRUE;
}

void
tb_terminal_disconnect (TbTerminal *self)
{
  g_return_if_fail (TB_IS_TERMINAL (self));

  if (self->state == TB_TERMINAL_IDLE || self->state == TB_TERMINAL_DISCONNECTING)
    return;
  if (self->port == NULL)
    {
      end (self, NULL);
      return;
    }
  drop_requests (self);
  add_request (self, (Request){ tb_tnc_disconnect () });
  set_state (self, TB_TERMINAL_DISCONNECTING);
  start_timer (self, &self->patience_id, DISCONNECTING_WAIT, lose_patience);
  work (self);
}

static gboolean
is_plain_latin_1 (const char *text)
{
  if (!g_utf8_validate (text, -1, NULL))
    return FALSE;
  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    if (g_utf8_get_char (p) > 0xff || g_unichar_iscntrl (g_utf8_get_char (p)))
      return FALSE;
  return TRUE;
}

gboolean
tb_terminal_send (TbTerminal *self, const char *text, GError **error)
{
  g_autoptr (TbCommand) line = NULL;

  g_return_val_if_fail (TB_IS_TERMINAL (self) && text != NULL, FALSE);

  if (self->state != TB_TERMINAL_CONNECTED)
    return tb_fail (error, TB_ERROR_REFUSED,
                    _ ("Nothing was sent, because there is no connection."));
  if (!is_plain_latin_1 (text) || g_utf8_strlen (text, -1) > MAX_LINE_LENGTH)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("A line has at most %d characters, from Western European alphabets."),
                    MAX_LINE_LENGTH);
  if (self->requests.length >= MAX_WAITING)
    return tb_fail (error, TB_ERROR_BUSY, _ ("Too many packets are waiting to be sent."));
  line = check_command (tb_tnc_line (text), error);
  if (line == NULL)
    return FALSE;
  add_request (self, (Request){ tb_tnc_converse (), TRUE, g_strdup (text) });
  work (self);
  return TRUE;
}

TbTerminalState
tb_terminal_get_state (TbTerminal *self)
{
  g_return_val_if_fail (TB_IS_TERMINAL (self), TB_TERMINAL_IDLE);

  return self->state;
}

const char *
tb_terminal_get_peer (TbTerminal *self)
{
  g_return_val_if_fail (TB_IS_TERMINAL (self), NULL);

  return self->peer;
}

static void
tb_terminal_dispose (GObject *object)
{
  TbTerminal *self = TB_TERMINAL (object);

  if (self->state != TB_TERMINAL_IDLE)
    end (self, NULL);
  G_OBJECT_CLASS (tb_terminal_parent_class)->dispose (object);
}

static void
tb_terminal_finalize (GObject *object)
{
  TbTerminal *self = TB_TERMINAL (object);

  g_free (self->peer);
  g_object_unref (self->modem);
  G_OBJECT_CLASS (tb_terminal_parent_class)->finalize (object);
}

static void
tb_terminal_class_init (TbTerminalClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_terminal_finalize;
  G_OBJECT_CLASS (klass)->dispose = tb_terminal_dispose;
  changed_signal = g_signal_new ("changed", TB_TYPE_TERMINAL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  line_signal = g_signal_new ("line", TB_TYPE_TERMINAL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_STRING);
}

static void
tb_terminal_init (TbTerminal *self)
{
}

TbTerminal *
tb_terminal_new (TbModem *modem)
{
  TbTerminal *self;

  g_return_val_if_fail (TB_IS_MODEM (modem), NULL);

  self = g_object_new (TB_TYPE_TERMINAL, NULL);
  self->modem = g_object_ref (modem);
  g_signal_connect_object (modem, "changed", G_CALLBACK (on_modem_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
