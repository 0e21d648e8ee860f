/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-tnc.h"
#include "emulator/tb-stations.h"
#include "emulator/tb-traits.h"
#include "emulator/tb-wire.h"

/* All of an emulated radio that depends on its grammar. Each dialect has a folder. */

/* What the emulator lends to its dialect, for as long as that lives. */
typedef struct
{
  const TbTraits *traits;
  TbKept *kept;
  TbStations *stations;
  TbEmulatedTnc *tnc; /* idle in a radio that has none */
  GString *aired;
} TbEmulatedHardware;

/* The fields with which a command says where it acts. */
typedef struct
{
  const char *start; /* of the line; NULL ends a list */
  guint n_fields;
  guint slot_field;
} TbAddressShape;

/* A function that is given @unasked adds a new string to it for each line that the radio says of
 * its own accord. */
struct _TbEmulatedDialect
{
  /* Makes the @radio of the other functions, and keeps what the factory stores. */
  gpointer (*create) (const TbEmulatedHardware *hardware);
  GDestroyNotify destroy;

  /* A new string, or NULL for silence. */
  char *(*answer) (gpointer radio, const TbWireCommand *command);

  /* These surround an answer to the owner's hand. @reply is NULL if nothing was done. */
  void (*begin_by_hand) (gpointer radio);
  void (*end_by_hand) (gpointer radio, const char *reply, GPtrArray *unasked);

  void (*cycle_power) (gpointer radio, GPtrArray *unasked);
  gboolean (*is_transmitting) (gpointer radio);

  /* Each may be NULL. */
  void (*report_signals) (gpointer radio, GPtrArray *unasked);
  void (*set_ratio) (gpointer radio, guint vhf_slots, guint uhf_slots);
  void (*set_serial) (gpointer radio, const char *serial);

  const char *memory_prefix; /* of the questions that read a memory */
  const char *writes;        /* a regular expression for the commands that slow-writes delays */
  const TbAddressShape *addresses;
  gsize frequency_width;

  /* Each ends in NULL. */
  const char *const *untold;  /* the questions that wont-tell leaves unanswered */
  const char *const *chatter; /* or is NULL, if the radio never speaks unasked */
};
