/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-cable.h"
#include "formats/tb-import.h"
#include "model/radios/tb-radios.h"
#include "radio/identity/tb-identity.h"
#include "radio/live/tb-station.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write.h"
#include "support/tb-system.h"

/* Gives the tests a home folder of their own, and makes warnings fatal. */
void tb_test_init (int *argc, char ***argv);
void tb_test_empty_home (void);
void tb_test_empty_folder (const char *path);
/* From 1 to @usual, or the range in TB_SEEDS. */
void tb_test_get_seeds (guint usual, guint *first, guint *last);

/* A file of the real captures and samples, or NULL after marking the test as skipped. */
char *tb_test_find_real (const char *name);

#define tb_assert_contains(text, part)                                                             \
  G_STMT_START                                                                                     \
  {                                                                                                \
    if (strstr (text, part) == NULL)                                                               \
      g_error ("“%s” is not in “%s”", part, text);                                                 \
  }                                                                                                \
  G_STMT_END

/* Codeplugs */

/* From the body of a .twinband file, in which ";" stands for a line end. */
TbCodeplug *tb_test_codeplug (const char *radio, const char *body);
/* From a name such as "VHF 001". */
TbPlace tb_test_place (TbCodeplug *codeplug, const char *name);
TbChannel *tb_test_channel (TbCodeplug *codeplug, const char *name);
/* @expected is "key=value;key=value", where "tx" is the transmit frequency, or NULL for empty. */
void tb_assert_channel (TbCodeplug *codeplug, const char *name, const char *expected);
/* In tenths of a hertz; a DCS code is negative, and none is 0. */
gint64 tb_test_get_tone_sent (TbChannel *channel);
void tb_assert_same (TbCodeplug *a, TbCodeplug *b);
void tb_assert_reported (TbReport *report, const char *part);
/* Each radio in turn. */
const TbRadioModel *tb_test_get_model (guint round);
/* Every part of a codeplug, at random. With @odd, also values that no radio takes. */
TbCodeplug *tb_test_random_codeplug (GRand *random, const TbRadioModel *model, gboolean odd);
TbCodeplug *tb_test_import (const char *text, TbReport *report, GError **error);

/* A radio joined to an emulator. No timeout can fire while a reply is on its way, so they are
 * short. */

#define TB_RIG_TIMEOUT_MS 5

typedef struct
{
  TbEmulator *emulator;
  char *port;
  TbCable *cable; /* of the latest connection */
  TbStation *station;
  TbRadio *radio;
  TbPanel *panel;
  GString *sent; /* every command that arrived, each ending in LF */
  GString *notices;
  gboolean unplugged; /* the port cannot be opened */
} TbRig;

/* Takes @emulator. */
TbRig *tb_rig_new (TbEmulator *emulator);
void tb_rig_free (TbRig *self);
gboolean tb_rig_try_connect (TbRig *self, gboolean unlock, GError **error);
void tb_rig_connect (TbRig *self);
void tb_rig_disconnect (TbRig *self);
TbCodeplug *tb_rig_try_read (TbRig *self, TbReadFlags flags, GError **error);
TbCodeplug *tb_rig_read (TbRig *self);
/* Reads, plans and writes, as the command line does. */
TbOutcome *tb_rig_write (TbRig *self, TbCodeplug *document, GError **error);
gboolean tb_rig_carry_out (TbRig *self, TbOutcome *outcome, gboolean just_read, GError **error);
/* Whether the radio last connected is known to have an unfinished write. */
gboolean tb_rig_has_journal (TbRig *self);
/* Until the panel has nothing left to do. */
void tb_rig_settle (TbRig *self);
/* Asks the emulator behind the cable's back. */
void tb_assert_answers (TbEmulator *emulator, const char *command, const char *reply);
void tb_assert_answer_starts (TbEmulator *emulator, const char *command, const char *start);

/* Neither waits. */
void tb_test_write (GIOStream *stream, gconstpointer bytes, gsize size);
gssize tb_test_read (GIOStream *stream, gpointer bytes, gsize size);

/* A client of the server at @address. */
GSocketConnection *tb_test_call (const char *address);
/* A polite close keeps its port for a minute, and thousands of seeds would use them all up. */
void tb_test_hang_up (GSocketConnection **client);
char *tb_test_ask_server (GSocketConnection *client, const char *line);
void tb_assert_served (GSocketConnection *client, const char *line, const char *reply);

void tb_test_on_ready (GObject *source, GAsyncResult *result, gpointer unused);
GAsyncResult *tb_test_wait (void);
gboolean tb_test_wait_for_radio (TbRadio *radio, GError **error);
void tb_test_run_for (guint milliseconds);
/* Fails the test if @condition does not come true. */
#define tb_test_wait_until(condition)                                                              \
  G_STMT_START                                                                                     \
  {                                                                                                \
    gint64 waiting_since = g_get_monotonic_time ();                                                \
                                                                                                   \
    while (!(condition))                                                                           \
      tb_test_iterate (waiting_since, G_STRLOC ": " #condition);                                   \
  }                                                                                                \
  G_STMT_END
void tb_test_iterate (gint64 waiting_since, const char *what);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRig, tb_rig_free)
