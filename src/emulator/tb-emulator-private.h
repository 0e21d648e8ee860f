/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/radios/tb-emulator-spec.h"
#include "emulator/tb-canned.h"
#include "emulator/tb-emulated-tnc.h"
#include "emulator/tb-kept.h"
#include "emulator/tb-stations.h"

typedef struct
{
  int mode; /* as VMC has it */
  int vfo;
  char memory[4];
  int volume;
  int squelch;
  int reported_strength;
  gboolean reported_busy;
} TbEmulatorSide;

struct _TbEmulator
{
  GObject parent_instance;
  const TbEmulatorSpec *spec;
  TbQuirks quirks;
  guint slots[TB_MAX_SIDES];
  TbKept *kept;
  TbCanned *canned;
  guint second_ms;

  TbEmulatorSide sides[TB_MAX_SIDES];
  int control;
  int ptt;
  int auto_info;
  int power;
  int sub_band;
  int dual;
  int set_up; /* the PM in use */
  guint wake_calls;
  gboolean transmitting;
  TbStations *stations;
  guint life_id;

  TbEmulatedTnc *tnc; /* idle in a radio that has none */
  GString *aired;
};

/* A handler is given what follows the verb, cut at the commas, and returns the reply. */
typedef char *(*TbHandler) (TbEmulator *self, const char *verb, GStrv args, guint n_args);
typedef struct
{
  const char *verb;
  TbHandler handle;
} TbVerb;

extern const TbVerb tb_emulator_memory_verbs[];
extern const TbVerb tb_emulator_live_verbs[];
extern const TbVerb tb_emulator_tnc_verbs[];

#define REFUSE() g_strdup ("N")

gboolean tb_emulator_has_quirk (TbEmulator *self, TbQuirks quirk);

void tb_emulator_say (TbEmulator *self, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* The number in exactly @width digits, if it is at most @max; else -1. */
gint64 tb_emulator_number (const char *text, gsize width, gint64 max);

/* NULL past the last. */
const TbEmulatorBand *tb_emulator_get_band (TbEmulator *self, guint index);
const TbEmulatorBand *tb_emulator_find_vfo (TbEmulator *self, gint64 vfo);

/* @side may be TB_EITHER_SIDE. */
const TbEmulatorBand *tb_emulator_find_band (TbEmulator *self, int side, gint64 frequency);
gboolean tb_emulator_can_tune (TbEmulator *self, int side, const char *frequency, const char *step);
gboolean tb_emulator_is_uhf (const char *record);
gint64 tb_emulator_get_step (const char *step);

gboolean tb_emulator_check_body (TbEmulator *self, int side, GStrv fields, guint n_fields,
                                 TbOffsetShape shape);

/* A new string: @fields as the radio keeps them. */
char *tb_emulator_join_record (TbEmulator *self, GStrv fields);
gboolean tb_emulator_write_vfo (TbEmulator *self, const TbEmulatorBand *band, GStrv fields,
                                guint n_fields);

void tb_emulator_reset_memory (TbEmulator *self);
void tb_emulator_reset_live (TbEmulator *self);
void tb_emulator_reset_menus (TbEmulator *self);
void tb_emulator_reset_oddities (TbEmulator *self);

/* NULL if @verb is no menu's. */
char *tb_emulator_answer_menu (TbEmulator *self, const char *verb, const char *rest);

/* What @side is tuned to, as in a BUF line. */
char *tb_emulator_dup_tuning (TbEmulator *self, int side);
int tb_emulator_get_strength (TbEmulator *self, int side);
int tb_emulator_get_squelch_per_bar (TbEmulator *self);
gboolean tb_emulator_is_busy (TbEmulator *self, int side);
void tb_emulator_report_signals (TbEmulator *self);
