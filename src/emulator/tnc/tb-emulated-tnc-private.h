/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-tnc.h"
#include "emulator/tnc/tb-emulated-frame.h"
#include "emulator/tnc/tb-parameters.h"

#define KISS_END 0xc0
#define KISS_ESCAPE 0xdb
#define KISS_ESCAPED_END 0xdc
#define KISS_ESCAPED_ESCAPE 0xdd
#define HANDOVER_LENGTH 4 /* of "TC 1" */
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

static inline gboolean
is_on (TbEmulatedTnc *self, const char *name)
{
  return tb_parameters_is_on (self->parameters, name);
}

/* Whether it has the port, and has neither hung nor yet to start. */
gboolean tb_emulated_tnc_is_awake (TbEmulatedTnc *self);
/* Lines of @text end in CR, to which it may add LF. */
void tb_emulated_tnc_print (TbEmulatedTnc *self, GString *output, const char *text);
/* The same for what is no reply, and so may be held. */
void tb_emulated_tnc_announce (TbEmulatedTnc *self, const char *text);
void tb_emulated_tnc_release_held_soon (TbEmulatedTnc *self);

void tb_emulated_tnc_set_link (TbEmulatedTnc *self, Link link);
void tb_emulated_tnc_restart (TbEmulatedTnc *self, State state);
/* A line typed at the prompt, and one typed in converse mode. */
void tb_emulated_tnc_obey (TbEmulatedTnc *self, char *line, GString *output);
void tb_emulated_tnc_converse (TbEmulatedTnc *self, const char *line);
/* It may repeat @frame, or accept the connection that it asks for. */
void tb_emulated_tnc_react (TbEmulatedTnc *self, const TbEmulatedFrame *frame);
