/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-meters.h"

#define FIRST_VOLUME 10

typedef struct
{
  int volume;
  int squelch;
  int reported_strength;
  gboolean reported_busy;
} Side;

struct _TbMrMeters
{
  const TbMrSpec *spec;
  TbStations *stations;
  GString *aired;
  TbMrPanel *panel;

  Side sides[TB_MAX_SIDES];
  gboolean transmitting;
};

static int
get_squelch_per_bar (TbMrMeters *self)
{
  return (self->spec->max_squelch + 1) / (self->spec->max_strength + 1);
}

TbMrMeters *
tb_mr_meters_new (const TbEmulatedHardware *hardware, TbMrPanel *panel)
{
  TbMrMeters *self = g_new0 (TbMrMeters, 1);

  self->spec = tb_mr_spec (hardware->traits);
  self->stations = hardware->stations;
  self->aired = hardware->aired;
  self->panel = panel;
  for (int i = 0; i < self->spec->n_sides; i++)
    self->sides[i] = (Side){ .volume = FIRST_VOLUME, .squelch = get_squelch_per_bar (self) };
  return self;
}

void
tb_mr_meters_free (TbMrMeters *self)
{
  g_free (self);
}

gboolean
tb_mr_meters_is_transmitting (TbMrMeters *self)
{
  return self->transmitting;
}

void
tb_mr_meters_stop_transmitting (TbMrMeters *self)
{
  self->transmitting = FALSE;
}

void
tb_mr_meters_forget_busy (TbMrMeters *self, int side)
{
  self->sides[side].reported_busy = FALSE;
}

static int
get_strength (TbMrMeters *self, int side)
{
  g_autofree char *tuning = tb_mr_panel_dup_tuning (self->panel, side);
  int strength = tb_stations_get_strength (self->stations, tb_wire_frequency (tuning));

  if (self->transmitting && side == tb_mr_panel_get_ptt_side (self->panel))
    return self->spec->max_strength;
  return MIN (strength, self->spec->max_strength);
}

static gboolean
is_busy (TbMrMeters *self, int side)
{
  return !self->transmitting
         && get_strength (self, side) * get_squelch_per_bar (self) >= self->sides[side].squelch;
}

static char *
tell_busy (TbMrMeters *self, int side)
{
  self->sides[side].reported_busy = is_busy (self, side);
  return g_strdup_printf ("BY %d,%d", side, self->sides[side].reported_busy);
}

static char *
tell_strength (TbMrMeters *self, int side)
{
  self->sides[side].reported_strength = get_strength (self, side);
  return g_strdup_printf ("SM %d,%02d", side, self->sides[side].reported_strength);
}

void
tb_mr_meters_report (TbMrMeters *self, GPtrArray *unasked)
{
  for (int side = 0; side < self->spec->n_sides; side++)
    {
      if (is_busy (self, side) != self->sides[side].reported_busy)
        g_ptr_array_add (unasked, tell_busy (self, side));
      if (get_strength (self, side) != self->sides[side].reported_strength)
        g_ptr_array_add (unasked, tell_strength (self, side));
    }
}

static char *
access_level (const TbWireCommand *command, int *level, int max)
{
  gint64 wanted = command->n_args == 2 ? tb_wire_hex (command->args[1], 2, max) : *level;

  if (command->n_args > 2 || wanted < 0)
    return tb_wire_refuse ();
  *level = (int) wanted;
  return g_strdup_printf ("%s %s,%02X", command->verb, command->args[0], (guint) *level);
}

static char *
answer_for_side (TbMrMeters *self, const TbWireCommand *command)
{
  int side = tb_mr_panel_find_side (self->panel, command);

  if (side < 0)
    return tb_wire_refuse ();
  if (tb_wire_is (command, "AG"))
    return access_level (command, &self->sides[side].volume, self->spec->max_volume);
  if (tb_wire_is (command, "SQ"))
    return access_level (command, &self->sides[side].squelch, self->spec->max_squelch);
  return tb_wire_is (command, "BY") ? tell_busy (self, side) : tell_strength (self, side);
}

static char *
key_transmitter (TbMrMeters *self, const TbWireCommand *command)
{
  self->transmitting = !tb_wire_is (command, "RX");
  if (self->transmitting)
    g_string_append_printf (self->aired, "%s %d\n", command->verb,
                            tb_mr_panel_get_ptt_side (self->panel));
  return g_strdup (command->verb);
}

char *
tb_mr_meters_answer (TbMrMeters *self, const TbWireCommand *command)
{
  if (tb_wire_is (command, "AG SQ BY SM"))
    return answer_for_side (self, command);
  if (tb_wire_is (command, "TX TT RX"))
    return key_transmitter (self, command);
  return NULL;
}
