/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The radio watches the port for the two commands that move it, whatever mode the TNC is in, and
 * the TNC stays in its mode meanwhile. What comes from the air can imitate the radio's answers, but
 * only inside a frame, and so it is not believed there. */

#include "radio/tnc/tb-shared-port.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"
#include "packet/tb-kiss.h"
#include "protocol/dialects/tb-common-commands.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "protocol/tb-lines.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-handover.h"

/* Waits, in hundredths of the link's timeout. */
#define FRAME_WAIT 50 /* for the end of a frame that is coming in */
#define CUT_FRAME_WAIT 5
#define TAKING_WAIT 100
#define GIVING_WAIT 15    /* some radios do not answer */
#define PART_LINE_WAIT 30 /* a mailbox's prompt has no CR */
/* Taking the port shows a cable that is out, and revives a TNC that has hung. */
#define KEEP_ALIVE_WAIT 3000

#define MAX_TAKES 6

typedef enum
{
  WITH_TNC,
  AWAITING_GAP, /* between frames */
  TAKING,
  WITH_RADIO,
  GIVING,
  ENDED,
} State;

struct _TbSharedPort
{
  GObject parent_instance;

  TbRadio *radio;
  TbLink *link;
  gboolean is_kiss;
  State state;
  guint timer_id;
  guint part_line_id;
  guint takes;
  gboolean held;
  gboolean engaged;

  TbKissReader frames;
  TbLines lines;
};

G_DEFINE_FINAL_TYPE (TbSharedPort, tb_shared_port, G_TYPE_OBJECT)

static guint frame_signal;
static guint line_signal;
static guint prompt_signal;
static guint wanted_signal;
static guint regained_signal;
static guint lost_signal;

static gboolean on_timer (gpointer data);

static guint
start_timer (TbSharedPort *self, guint wait, GSourceFunc func)
{
  /* Below the link's reader, so that an answer which has come is seen first. */
  return g_timeout_add_full (G_PRIORITY_DEFAULT + 1,
                             tb_radio_get_timeout (self->radio) * wait / 100, func, self, NULL);
}

static void
enter (TbSharedPort *self, State state, guint wait)
{
  if (self->state == ENDED)
    return;
  self->state = state;
  g_clear_handle_id (&self->timer_id, g_source_remove);
  self->timer_id = start_timer (self, wait, on_timer);
}

static void
write_command (TbSharedPort *self, TbCommand *owned)
{
  g_autoptr (TbCommand) command = owned;
  g_autofree char *text = tb_command_encode (command);
  g_autoptr (GBytes) bytes = text != NULL ? g_bytes_new (text, strlen (text)) : NULL;

  g_return_if_fail (bytes != NULL);

  tb_link_write (self->link, bytes);
}

static void
forget_input (TbSharedPort *self)
{
  self->frames = (TbKissReader){ .opened = TRUE };
  tb_lines_reset (&self->lines);
}

/* Moving the port */

/* Only some radios are known to confirm that they have the port. Any of them gives its name. */
static gboolean
confirms_handover (TbSharedPort *self)
{
  return tb_radio_get_model (self->radio)->has_tnc;
}

static void
take (TbSharedPort *self)
{
  g_autoptr (GError) error = NULL;

  if (self->takes++ == MAX_TAKES)
    {
      tb_fail (&error, TB_ERROR_LINK_LOST,
               _ ("The radio stopped answering. Check its power and the cable, then try again."));
      tb_link_abandon (self->link, error);
      return;
    }
  /* There has been time to move the cable to another radio. */
  if (self->takes > 2)
    tb_link_doubt (self->link);
  enter (self, TAKING, TAKING_WAIT);
  forget_input (self);
  write_command (self,
                 self->is_kiss ? tb_tnc_take_port () : tb_tnc_leave_converse_and_take_port ());
  if (confirms_handover (self))
    return;
  if (self->is_kiss)
    write_command (self, tb_tnc_shield ());
  write_command (self, tb_command_new_identify ());
}

static void
on_taken (TbSharedPort *self)
{
  self->takes = 0;
  enter (self, WITH_RADIO, 0);
  tb_port_owners_take_from_tnc (tb_radio_get_port_owners (self->radio));
}

static void
give (TbSharedPort *self)
{
  enter (self, GIVING, GIVING_WAIT);
  forget_input (self);
  tb_port_owners_return_to_tnc (tb_radio_get_port_owners (self->radio),
                                self->is_kiss ? TB_PORT_OWNER_KISS : TB_PORT_OWNER_CONVERSE);
  write_command (self, tb_tnc_give_port ());
}

/* It says nothing when it has done so, and frames may come at once. */
static void
restart_in_kiss_mode (TbSharedPort *self)
{
  enter (self, GIVING, TB_TNC_RESTART_TIMEOUTS * 100);
  tb_port_owners_enter_kiss (tb_radio_get_port_owners (self->radio));
  write_command (self, tb_tnc_restart ());
}

static void
reconsider (TbSharedPort *self)
{
  gboolean is_wanted = tb_link_has_commands (self->link);
  gboolean is_tncs_turn = self->state == WITH_TNC || self->state == AWAITING_GAP;

  /* Not at once, since a reply often leads to the next command. */
  if (self->state == WITH_RADIO && !is_wanted && !self->held)
    enter (self, WITH_RADIO, 0);
  if (!is_tncs_turn || !is_wanted)
    return;
  if (self->engaged)
    g_signal_emit (self, wanted_signal, 0);
  else if (!tb_kiss_reader_is_in_frame (&self->frames))
    take (self);
  else if (self->state == WITH_TNC)
    enter (self, AWAITING_GAP, FRAME_WAIT);
}

static void
on_given (TbSharedPort *self)
{
  enter (self, WITH_TNC, KEEP_ALIVE_WAIT);
  g_signal_emit (self, regained_signal, 0);
  reconsider (self);
}

static gboolean
on_timer (gpointer data)
{
  g_autoptr (TbSharedPort) self = g_object_ref (data);

  self->timer_id = 0;
  if (self->state == WITH_TNC)
    tb_link_send_async (self->link, tb_command_new_identify (), NULL, NULL);
  else if (self->state == AWAITING_GAP || self->state == TAKING)
    take (self);
  else if (self->state == GIVING)
    on_given (self);
  else if (!self->held && !tb_link_has_commands (self->link))
    give (self);
  return G_SOURCE_REMOVE;
}

/* Listening */

static gboolean
has_radio_kept_port (TbSharedPort *self, TbTncNews news)
{
  if (self->state == GIVING)
    return news == TB_TNC_NEWS_RADIO_REFUSAL || news == TB_TNC_NEWS_PORT_TAKEN;
  return news == TB_TNC_NEWS_RADIO_REFUSAL && self->state != TAKING && self->is_kiss;
}

static void
on_line (TbSharedPort *self, const char *line)
{
  TbTncNews news = tb_tnc_parse_news (line);
  TbTncNews confirmation =
      confirms_handover (self) ? TB_TNC_NEWS_PORT_TAKEN : TB_TNC_NEWS_RADIO_NAME;
  gboolean is_of_handover = self->state == TAKING || self->state == GIVING;
  gboolean is_radios = news != TB_TNC_NEWS_NONE && news < TB_TNC_NEWS_CONNECTED;

  if (self->state == TAKING && news == confirmation)
    on_taken (self);
  else if (self->state == GIVING && news == TB_TNC_NEWS_PORT_GIVEN)
    on_given (self);
  else if (has_radio_kept_port (self, news))
    g_signal_emit (self, lost_signal, 0);
  else if (!self->is_kiss && !(is_of_handover && is_radios))
    g_signal_emit (self, line_signal, 0, line);
}

static void
take_text (TbSharedPort *self, guint8 byte)
{
  TbLinesEvent event = tb_lines_feed (&self->lines, byte);

  if (event == TB_LINES_LINE)
    on_line (self, self->lines.text);
  else if (event == TB_LINES_PROMPT)
    g_signal_emit (self, self->is_kiss ? lost_signal : prompt_signal, 0);
}

static void
take_kiss (TbSharedPort *self, guint8 byte)
{
  g_autoptr (GBytes) frame = tb_kiss_reader_feed (&self->frames, byte);

  if (frame != NULL)
    g_signal_emit (self, frame_signal, 0, frame);
  if (byte == TB_KISS_FEND)
    self->lines = (TbLines){ 0 };
  else if (!tb_kiss_reader_is_in_frame (&self->frames))
    take_text (self, byte);
}

static gboolean
end_part_line (gpointer data)
{
  g_autoptr (TbSharedPort) self = g_object_ref (data);

  self->part_line_id = 0;
  if (self->state == WITH_TNC)
    take_text (self, '\r');
  return G_SOURCE_REMOVE;
}

static gboolean
is_listening (TbSharedPort *self)
{
  return self->state != WITH_RADIO && self->state != ENDED;
}

static void
on_received (TbSharedPort *port, GBytes *received)
{
  g_autoptr (TbSharedPort) self = g_object_ref (port);
  gsize length;
  const guint8 *bytes = g_bytes_get_data (received, &length);

  for (gsize i = 0; i < length && is_listening (self); i++)
    (self->is_kiss ? take_kiss : take_text) (self, bytes[i]);

  g_clear_handle_id (&self->part_line_id, g_source_remove);
  if (!self->is_kiss && is_listening (self))
    self->part_line_id = start_timer (self, PART_LINE_WAIT, end_part_line);
  if (self->state == WITH_TNC)
    enter (self, WITH_TNC, KEEP_ALIVE_WAIT);
  if (self->state == AWAITING_GAP)
    reconsider (self);
  /* The answer may have cut into the frame, so once that stops the radio is asked again. */
  else if (self->state == TAKING && tb_kiss_reader_is_in_frame (&self->frames))
    enter (self, TAKING, CUT_FRAME_WAIT);
}

/* Its users */

void
tb_shared_port_set_held (TbSharedPort *self, gboolean held)
{
  g_return_if_fail (TB_IS_SHARED_PORT (self));

  self->held = held;
  if (self->state == WITH_RADIO)
    reconsider (self);
}

void
tb_shared_port_set_engaged (TbSharedPort *self, gboolean engaged)
{
  g_return_if_fail (TB_IS_SHARED_PORT (self));

  self->engaged = engaged;
  if (!engaged)
    reconsider (self);
}

gboolean
tb_shared_port_is_wanted (TbSharedPort *self)
{
  g_return_val_if_fail (TB_IS_SHARED_PORT (self), FALSE);

  return tb_link_has_commands (self->link);
}

gboolean
tb_shared_port_is_with_tnc (TbSharedPort *self)
{
  g_return_val_if_fail (TB_IS_SHARED_PORT (self), FALSE);

  return self->state == WITH_TNC;
}

void
tb_shared_port_write (TbSharedPort *self, GBytes *bytes)
{
  g_return_if_fail (tb_shared_port_is_with_tnc (self));

  tb_link_write (self->link, bytes);
}

void
tb_shared_port_send (TbSharedPort *self, TbCommand *command)
{
  g_return_if_fail (tb_shared_port_is_with_tnc (self) && command != NULL);

  write_command (self, command);
}

void
tb_shared_port_end (TbSharedPort *self)
{
  g_return_if_fail (TB_IS_SHARED_PORT (self));

  if (self->state == ENDED)
    return;
  self->state = ENDED;
  g_clear_handle_id (&self->timer_id, g_source_remove);
  g_clear_handle_id (&self->part_line_id, g_source_remove);
  g_signal_handlers_disconnect_by_data (self->link, self);
  if (tb_radio_get_link (self->radio) == self->link)
    tb_port_owners_set_shared (tb_radio_get_port_owners (self->radio), FALSE);
}

static void
tb_shared_port_finalize (GObject *object)
{
  TbSharedPort *self = TB_SHARED_PORT (object);

  tb_shared_port_end (self);
  g_object_unref (self->link);
  g_object_unref (self->radio);
  G_OBJECT_CLASS (tb_shared_port_parent_class)->finalize (object);
}

static void
tb_shared_port_class_init (TbSharedPortClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_shared_port_finalize;
  frame_signal = g_signal_new ("frame", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_BYTES);
  line_signal = g_signal_new ("line", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_STRING);
  prompt_signal = g_signal_new ("prompt", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  wanted_signal = g_signal_new ("wanted", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  regained_signal = g_signal_new ("regained", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
  lost_signal = g_signal_new ("lost", TB_TYPE_SHARED_PORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);
}

static void
tb_shared_port_init (TbSharedPort *self)
{
}

TbSharedPort *
tb_shared_port_new (TbRadio *radio, gboolean is_kiss)
{
  TbSharedPort *self;

  g_return_val_if_fail (TB_IS_RADIO (radio) && tb_radio_is_port_lent (radio), NULL);

  self = g_object_new (TB_TYPE_SHARED_PORT, NULL);
  self->radio = g_object_ref (radio);
  self->link = g_object_ref (tb_radio_get_link (radio));
  self->is_kiss = is_kiss;
  forget_input (self);
  enter (self, WITH_TNC, KEEP_ALIVE_WAIT);
  tb_port_owners_set_shared (tb_radio_get_port_owners (radio), TRUE);
  g_signal_connect_swapped (self->link, "received", G_CALLBACK (on_received), self);
  g_signal_connect_swapped (self->link, "queue-changed", G_CALLBACK (reconsider), self);
  if (is_kiss)
    restart_in_kiss_mode (self);
  return self;
}
