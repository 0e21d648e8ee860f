/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-panel.h"

#include <string.h>

#include "emulator/me/tb-me-memory.h"
#include "emulator/me/tb-me-rules.h"

#define MAX_SQUELCH 0x1f
#define SQUELCH_PER_BAR 4
#define SIDE_VERBS "FO VM MR SQ BY AS"
#define WEATHER_CHANNEL "0162550000,7,0,0,0,0,0,08,08,000,00000000,0"

/* As VM has them. */
typedef enum
{
  MODE_VFO,
  MODE_MEMORY,
  MODE_CALL,
  MODE_WEATHER,
} Mode;

typedef struct
{
  Mode mode;
  int slot;
  int squelch;
  gboolean swapped; /* AS has turned round the memory or call channel that is shown */
} Side;

struct _TbMePanel
{
  TbMeStore *store;
  TbStations *stations;

  Side sides[TB_MAX_SIDES];
  int control;
  int ptt;
  gboolean single_band;
  gboolean transmitting;
};

TbMePanel *
tb_me_panel_new (TbMeStore *store, TbStations *stations)
{
  TbMePanel *self = g_new (TbMePanel, 1);

  *self = (TbMePanel){ .store = store, .stations = stations };
  tb_me_panel_reset (self);
  return self;
}

void
tb_me_panel_free (TbMePanel *self)
{
  g_free (self);
}

static gboolean
has_quirk (TbMePanel *self, TbQuirks quirk)
{
  return tb_traits_has (self->store->traits, quirk);
}

void
tb_me_panel_reset (TbMePanel *self)
{
  *self = (TbMePanel){ .store = self->store,
                       .stations = self->stations,
                       .single_band = has_quirk (self, TB_QUIRK_SINGLE_BAND) };
  for (int side = 0; side < TB_MAX_SIDES; side++)
    self->sides[side].squelch = SQUELCH_PER_BAR;
  tb_kept_set (self->store->kept, "0144000000,0,0,0,0,0,0,08,08,000,00600000,0", "FO 0");
  tb_kept_set (self->store->kept, "0440000000,7,0,0,0,0,0,08,08,000,05000000,0", "FO 1");
}

int
tb_me_panel_get_ptt_side (TbMePanel *self)
{
  return self->ptt;
}

gboolean
tb_me_panel_is_transmitting (TbMePanel *self)
{
  return self->transmitting;
}

void
tb_me_panel_set_transmitting (TbMePanel *self, gboolean transmitting)
{
  self->transmitting = transmitting;
}

/* A test may have planted anything here, or nothing. */
static const char *
get_vfo (TbMePanel *self, int side)
{
  const char *record = tb_kept_get (self->store->kept, "FO %d", side);

  return record != NULL ? record : "";
}

static const TbEmulatorBand *
find_band (TbMePanel *self, int side, const char *record)
{
  return tb_traits_find_band (self->store->traits, side, tb_wire_frequency (record));
}

/* NULL if @slot holds nothing that @side can tune. */
static const char *
recall (TbMePanel *self, int side, int slot)
{
  const char *record = tb_kept_get (self->store->kept, "ME %03d", slot);

  return record != NULL && find_band (self, side, record) != NULL ? record : NULL;
}

/* The record that @side shows, of whichever kind. */
static const char *
get_shown (TbMePanel *self, int side)
{
  const char *vfo = get_vfo (self, side);
  int call = has_quirk (self, TB_QUIRK_CALLS_BY_BAND) ? tb_wire_is_uhf (vfo) : side;
  const char *record = NULL;

  if (self->sides[side].mode == MODE_MEMORY)
    record = recall (self, side, self->sides[side].slot);
  else if (self->sides[side].mode == MODE_CALL)
    record = tb_kept_get (self->store->kept, "CC %d", call);
  else if (self->sides[side].mode == MODE_WEATHER)
    record = WEATHER_CHANNEL;
  return record != NULL ? record : vfo;
}

static gboolean
is_within_limits (TbMePanel *self, const TbEmulatorBand *band, const char *record)
{
  const char *limits = tb_kept_get (self->store->kept, "PV %d", band->vfo);
  const char *comma = limits != NULL ? strchr (limits, ',') : NULL;
  gint64 mhz = tb_wire_frequency (record) / 1000000;

  return comma == NULL
         || (mhz >= g_ascii_strtoll (limits, NULL, 10)
             && mhz <= g_ascii_strtoll (comma + 1, NULL, 10));
}

/* Whether @side's VFO can go to @record without a change of band. */
static gboolean
can_reach (TbMePanel *self, int side, const char *record)
{
  const TbEmulatorBand *band = find_band (self, side, record);

  return band != NULL && band == find_band (self, side, get_vfo (self, side))
         && is_within_limits (self, band, record);
}

static char *
accept_vfo (TbMePanel *self, int side, GStrv fields)
{
  guint length = has_quirk (self, TB_QUIRK_LONG_VFO) ? TB_ME_MEMORY_LENGTH : TB_ME_VFO_LENGTH;
  g_autofree char *record = tb_me_accept_record (self->store->traits, side, fields, length);

  return record != NULL && self->sides[side].mode == MODE_VFO ? tb_me_cut_to_vfo (record) : NULL;
}

static char *
access_vfo (TbMePanel *self, int side, const TbWireCommand *command)
{
  g_autofree char *record = NULL;

  if (command->n_args > 1)
    {
      record = accept_vfo (self, side, command->args + 1);
      if (record == NULL || !can_reach (self, side, record))
        return tb_me_store_refuse (self->store, command);
      return tb_me_store_write (self->store, command, record);
    }

  if (self->sides[side].mode != MODE_VFO && has_quirk (self, TB_QUIRK_VFO_SHOWS_MEMORY))
    record = tb_me_cut_to_vfo (get_shown (self, side));
  else
    record = g_strdup (get_vfo (self, side));
  return g_strdup_printf ("FO %d,%s%s", side, record,
                          has_quirk (self, TB_QUIRK_LONG_VFO) ? ",0000000000,0,0" : "");
}

static gboolean
select_memory (TbMePanel *self, int side, int slot)
{
  if (recall (self, side, slot) == NULL)
    return FALSE;
  self->sides[side].slot = slot;
  self->sides[side].swapped = FALSE;
  return TRUE;
}

/* Goes to the next memory that @side can tune, up or down. */
static gboolean
seek_memory (TbMePanel *self, int side, int direction)
{
  for (int distance = 1; distance <= TB_ME_N_SLOTS; distance++)
    if (select_memory (self, side,
                       (self->sides[side].slot + direction * distance + TB_ME_N_SLOTS)
                           % TB_ME_N_SLOTS))
      return TRUE;
  return FALSE;
}

static gboolean
enter_mode (TbMePanel *self, int side, gint64 mode)
{
  gboolean needs_memory =
      mode == MODE_MEMORY && recall (self, side, self->sides[side].slot) == NULL;

  if (mode < 0 || (needs_memory && !seek_memory (self, side, 1)))
    return FALSE;
  self->sides[side].mode = (Mode) mode;
  self->sides[side].swapped = FALSE;
  self->control = side;
  return TRUE;
}

static char *
access_mode (TbMePanel *self, int side, const char *value)
{
  if (value != NULL && !enter_mode (self, side, tb_wire_number (value, 1, MODE_WEATHER)))
    return tb_wire_refuse ();
  return g_strdup_printf ("VM %d,%d", side, (int) self->sides[side].mode);
}

static gboolean
select_slot (TbMePanel *self, int side, const char *digits)
{
  return select_memory (self, side, (int) tb_wire_number (digits, 3, TB_ME_N_SLOTS - 1));
}

static char *
access_slot (TbMePanel *self, int side, const char *value)
{
  if (self->sides[side].mode != MODE_MEMORY)
    return tb_wire_refuse ();
  if (value != NULL && !select_slot (self, side, value))
    return tb_wire_refuse ();
  if (value == NULL && has_quirk (self, TB_QUIRK_ODD_LIVE_REPLIES))
    return g_strdup_printf ("MR %03d", self->sides[side].slot);
  return g_strdup_printf ("MR %d,%03d", side, self->sides[side].slot);
}

static char *
access_squelch (TbMePanel *self, int side, const char *value)
{
  gint64 level = value != NULL ? tb_wire_hex (value, 2, MAX_SQUELCH) : self->sides[side].squelch;

  if (level < 0)
    return tb_wire_refuse ();
  self->sides[side].squelch = (int) level;
  if (value == NULL && !has_quirk (self, TB_QUIRK_ODD_LIVE_REPLIES))
    return g_strdup_printf ("SQ %02X", (guint) level);
  return g_strdup_printf ("SQ %d,%02X", side, (guint) level);
}

static char *
read_busy (TbMePanel *self, int side)
{
  int strength =
      tb_stations_get_strength (self->stations, tb_wire_frequency (get_shown (self, side)));
  gboolean is_busy = !self->transmitting && strength * SQUELCH_PER_BAR >= self->sides[side].squelch;

  return g_strdup_printf ("BY %d,%d", side, is_busy);
}

/* A VFO keeps its reverse, but a stored channel is only turned round while it is shown. */
static char *
access_reverse (TbMePanel *self, int side, const char *value)
{
  g_auto (GStrv) fields = g_strsplit (get_shown (self, side), ",", -1);
  gint64 stored =
      g_strv_length (fields) > TB_ME_REVERSE ? tb_wire_number (fields[TB_ME_REVERSE], 1, 1) : -1;
  gint64 wanted = value != NULL ? tb_wire_number (value, 1, 1) : stored ^ self->sides[side].swapped;
  g_autofree char *record = NULL;

  if (stored < 0 || wanted < 0)
    return tb_wire_refuse ();
  if (self->sides[side].mode == MODE_VFO)
    {
      *fields[TB_ME_REVERSE] = wanted ? '1' : '0';
      record = g_strjoinv (",", fields);
      tb_kept_set (self->store->kept, record, "FO %d", side);
    }
  else
    self->sides[side].swapped = wanted != stored;
  return g_strdup_printf ("AS %d,%d", side, (int) wanted);
}

static char *
answer_for_side (TbMePanel *self, int side, const TbWireCommand *command)
{
  const char *value = command->args[1];

  if (tb_wire_is (command, "FO"))
    return access_vfo (self, side, command);
  if (command->n_args > 2)
    return tb_wire_refuse ();
  if (tb_wire_is (command, "VM"))
    return access_mode (self, side, value);
  if (tb_wire_is (command, "MR"))
    return access_slot (self, side, value);
  if (tb_wire_is (command, "SQ"))
    return access_squelch (self, side, value);
  if (tb_wire_is (command, "AS"))
    return access_reverse (self, side, value);
  return value == NULL ? read_busy (self, side) : tb_wire_refuse ();
}

static char *
access_control (TbMePanel *self, const TbWireCommand *command)
{
  if (command->rest != NULL)
    {
      if (!tb_wire_matches ("[01],[01]", command->rest))
        return tb_wire_refuse ();
      self->control = *command->args[0] - '0';
      self->ptt = *command->args[1] - '0';
    }
  return g_strdup_printf ("BC %d,%d", self->control, self->ptt);
}

static char *
access_single_band (TbMePanel *self, const TbWireCommand *command)
{
  if (command->rest != NULL)
    {
      if (tb_wire_number (command->rest, 1, 1) < 0)
        return tb_wire_refuse ();
      self->single_band = *command->rest == '1';
    }
  return g_strdup_printf ("DL %d", self->single_band);
}

static gboolean
step_vfo (TbMePanel *self, int side, int direction)
{
  const char *vfo = get_vfo (self, side);
  g_auto (GStrv) fields = g_strsplit (vfo, ",", -1);
  gint64 step = g_strv_length (fields) > TB_ME_STEP ? tb_me_get_step (fields[TB_ME_STEP]) : 0;
  g_autofree char *record = NULL;

  if (step == 0)
    return FALSE;
  record = g_strdup_printf ("%010" G_GINT64_FORMAT "%s", tb_wire_frequency (vfo) + direction * step,
                            strchr (vfo, ','));
  if (!can_reach (self, side, record))
    return FALSE;
  tb_kept_set (self->store->kept, record, "FO %d", side);
  return TRUE;
}

static gboolean
turn_dial (TbMePanel *self, int direction)
{
  if (self->sides[self->control].mode == MODE_MEMORY)
    return seek_memory (self, self->control, direction);
  return self->sides[self->control].mode == MODE_VFO && step_vfo (self, self->control, direction);
}

/* The side that @command is about, or -1. */
static int
find_side (const TbWireCommand *command)
{
  return tb_wire_is (command, SIDE_VERBS) && command->n_args > 0
             ? (int) tb_wire_number (command->args[0], 1, 1)
             : -1;
}

char *
tb_me_panel_answer (TbMePanel *self, const TbWireCommand *command)
{
  int side = find_side (command);
  gboolean is_hidden = self->single_band && side != self->control;
  gboolean bars_limits =
      has_quirk (self, TB_QUIRK_LIMITS_NEED_VFO) && self->sides[self->control].mode != MODE_VFO;

  if (side >= 0)
    return is_hidden ? tb_wire_refuse () : answer_for_side (self, side, command);
  if (tb_wire_is (command, "BC"))
    return access_control (self, command);
  if (tb_wire_is (command, "DL"))
    return access_single_band (self, command);
  if (tb_wire_is (command, "UP DW"))
    {
      int direction = tb_wire_is (command, "UP") ? 1 : -1;

      return turn_dial (self, direction) ? g_strdup (command->verb) : tb_wire_refuse ();
    }
  if (tb_wire_is (command, "PV") && bars_limits)
    return tb_wire_refuse ();
  return NULL;
}

char *
tb_me_panel_operate (TbMePanel *self, const TbWireCommand *command)
{
  int side = find_side (command);
  g_autofree char *record = NULL;

  if (side < 0)
    return tb_me_panel_answer (self, command);
  if (!tb_wire_is (command, "FO") || command->n_args == 1)
    return answer_for_side (self, side, command);
  record = accept_vfo (self, side, command->args + 1);
  return tb_me_store_write (self->store, command, record);
}
