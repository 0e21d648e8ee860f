/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tnc/tb-town.h"

#include <string.h>

#include "emulator/tnc/tb-emulated-frame.h"
#include "tb-demo-resources.h"

#define SCRIPT "/io/github/twinband/Twinband/demo/town.txt"
/* So many frames come at once to whoever starts listening, and then one in so many moments. */
#define OPENING_FRAMES 14
#define MOMENTS_PER_FRAME 5
#define MAX_ANSWERS 16
#define MAILBOX_PROMPT "(H)elp, (L)ist, (R)ead, (B)ye >\r"

struct _TbTown
{
  TbEmulatedTnc *tnc;
  GQueue script;  /* of frames, which go round */
  GQueue answers; /* the frames that go first */
  guint n_heard;
  guint moments_to_wait;
  char *last_message;
  guint n_replies;
};

static const struct
{
  const char *sender;
  const char *subject;
  const char *text;
} letters[] = {
  { "Q2HAM", "Hill race", "We need three more stations along the course on Sunday.\r73" },
  { "Q0DIG", "New antenna", "The digipeater on the ridge now reaches the lake.\rReports welcome." },
};

/* Messages */

static void
send_message (TbTown *self, const char *addressee, const char *text)
{
  g_autofree char *line =
      g_strdup_printf (TB_TOWN_CORRESPONDENT ">APZTWN,Q0DIG*::%-9s:%s", addressee, text);
  GBytes *frame = self->answers.length < MAX_ANSWERS ? tb_emulated_frame_build (line) : NULL;

  if (frame != NULL)
    g_queue_push_tail (&self->answers, frame);
}

static void
on_frame (TbTown *self, GBytes *bytes)
{
  g_autoptr (TbEmulatedFrame) frame = tb_emulated_frame_new (bytes);
  g_autofree char *start = g_strdup_printf (":%-9s:", TB_TOWN_CORRESPONDENT);
  g_autofree char *reply = NULL;
  const char *text;
  const char *number;

  if (frame == NULL || !g_str_has_prefix (frame->text->str, start))
    return;
  text = frame->text->str + strlen (start);
  number = strchr (text, '{');
  if (number != NULL)
    {
      g_autofree char *ack = g_strconcat ("ack", number + 1, NULL);

      send_message (self, frame->source, ack);
      /* A retry is acknowledged again, but has had its reply. */
      if (g_strcmp0 (text, self->last_message) == 0)
        return;
    }
  else if (g_str_has_prefix (text, "ack") || g_str_has_prefix (text, "rej"))
    return;

  g_free (self->last_message);
  self->last_message = g_strdup (text);
  reply = g_strdup_printf ("Hello %s, your message came through. 73{%u", frame->source,
                           ++self->n_replies);
  send_message (self, frame->source, reply);
}

/* The mailbox */

static void
on_connected (TbTown *self)
{
  tb_emulated_tnc_peer_says (self->tnc, "Welcome to the mailbox of the valley.\r" MAILBOX_PROMPT);
}

static void
on_line (TbTown *self, const char *line)
{
  guint64 number = g_ascii_strtoull (line + strcspn (line, "0123456789"), NULL, 10);
  g_autoptr (GString) reply = g_string_new (NULL);

  switch (g_ascii_toupper (*line))
    {
    case 'B':
      tb_emulated_tnc_peer_says (self->tnc, "73, and come again.\r");
      tb_emulated_tnc_peer_leaves (self->tnc);
      return;
    case 'L':
      for (guint i = 0; i < G_N_ELEMENTS (letters); i++)
        g_string_append_printf (reply, "%u  %s  %s\r", i + 1, letters[i].sender,
                                letters[i].subject);
      break;
    case 'R':
      if (number >= 1 && number <= G_N_ELEMENTS (letters))
        g_string_printf (reply, "From %s: %s\r%s\r", letters[number - 1].sender,
                         letters[number - 1].subject, letters[number - 1].text);
      else
        g_string_assign (reply, "There is no such message.\r");
      break;
    default:
      g_string_assign (reply, "L lists the messages, R 1 reads the first, and B says goodbye.\r");
    }
  tb_emulated_tnc_peer_says (self->tnc, g_string_append (reply, MAILBOX_PROMPT)->str);
}

/* The town */

void
tb_town_live_a_moment (TbTown *self)
{
  g_return_if_fail (self != NULL);

  if (self->answers.length > 0)
    {
      if (tb_emulated_tnc_hear (self->tnc, g_queue_peek_head (&self->answers)))
        g_bytes_unref (g_queue_pop_head (&self->answers));
    }
  else if (self->moments_to_wait > 0)
    self->moments_to_wait--;
  else if (tb_emulated_tnc_hear (self->tnc, g_queue_peek_head (&self->script)))
    {
      g_queue_push_tail (&self->script, g_queue_pop_head (&self->script));
      self->moments_to_wait = ++self->n_heard < OPENING_FRAMES ? 0 : MOMENTS_PER_FRAME - 1;
    }
  else
    self->n_heard = 0;
}

TbTown *
tb_town_new (TbEmulatedTnc *tnc)
{
  g_autoptr (GBytes) script = g_resource_lookup_data (tb_demo_get_resource (), SCRIPT, 0, NULL);
  g_auto (GStrv) lines = g_strsplit (g_bytes_get_data (script, NULL), "\n", -1);
  TbTown *self;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (tnc), NULL);

  self = g_new0 (TbTown, 1);
  self->tnc = tnc;
  for (char **line = lines; *line != NULL; line++)
    if (**line != '#' && **line != '\0')
      g_queue_push_tail (&self->script, tb_emulated_frame_build (*line));
  tb_emulated_tnc_set_peer (tnc, TB_TOWN_MAILBOX);
  g_signal_connect_swapped (tnc, "frame", G_CALLBACK (on_frame), self);
  g_signal_connect_swapped (tnc, "connected", G_CALLBACK (on_connected), self);
  g_signal_connect_swapped (tnc, "line", G_CALLBACK (on_line), self);
  return self;
}

void
tb_town_free (TbTown *self)
{
  g_signal_handlers_disconnect_by_data (self->tnc, self);
  g_queue_clear_full (&self->script, (GDestroyNotify) g_bytes_unref);
  g_queue_clear_full (&self->answers, (GDestroyNotify) g_bytes_unref);
  g_free (self->last_message);
  g_free (self);
}
