/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that work an emulated radio's front panel. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

enum
{
  MODE_VFO = 0,
  MODE_MEMORY = 2,
  MODE_CALL = 3
};

void
tb_emulator_reset_live (TbEmulator *self)
{
  self->power = TRUE;
  self->dual = !tb_emulator_has_quirk (self, TB_QUIRK_SINGLE_BAND);
  for (int i = 0; i < self->spec->n_sides; i++)
    {
      TbEmulatorSide *side = &self->sides[i];

      *side = (TbEmulatorSide){ .vfo = self->spec->first_vfos[i],
                                .volume = 10,
                                .squelch = tb_emulator_get_squelch_per_bar (self) };
      g_snprintf (side->memory, sizeof side->memory, "%03d", self->spec->first_slot);
    }
}

static int
get_bank (TbEmulator *self, int side)
{
  return self->spec->n_banks > 1 ? side : 0;
}

static const char *
recall_memory (TbEmulator *self, int side, const char *slot)
{
  const char *record = tb_kept_get (self->kept, "MR %d,0,%s", get_bank (self, side), slot);

  return record != NULL
                 && tb_emulator_find_band (self, side, g_ascii_strtoll (record, NULL, 10)) != NULL
             ? record
             : NULL;
}

char *
tb_emulator_dup_tuning (TbEmulator *self, int side)
{
  const TbEmulatorSide *state = &self->sides[side];
  const char *vfo = tb_kept_get (self->kept, "VR %d", state->vfo);
  int call = self->spec->calls_by_band ? tb_emulator_is_uhf (vfo) : side;
  const char *record = state->mode == MODE_CALL ? tb_kept_get (self->kept, "CR %d,0", call)
                                                : recall_memory (self, side, state->memory);
  g_auto (GStrv) own = NULL;
  g_auto (GStrv) tuning = NULL;

  if (state->mode == MODE_VFO || record == NULL)
    return g_strdup (vfo);

  /* A record without an offset borrows the VFO's. */
  own = g_strsplit (record, ",", -1);
  tuning = g_strsplit (vfo, ",", -1);
  for (guint i = 0; own[i] != NULL && tuning[i] != NULL; i++)
    {
      guint to = i == 10 && strlen (own[i]) == 1 && tuning[11] != NULL ? 11 : i;

      if (*own[i] != '\0')
        g_strlcpy (tuning[to], own[i], strlen (tuning[to]) + 1);
    }
  return g_strjoinv (",", tuning);
}

/* The side that the first argument names, or -1. */
static int
get_side (TbEmulator *self, GStrv args, guint n_args)
{
  int side = n_args > 0 ? (int) tb_emulator_number (args[0], 1, self->spec->n_sides - 1) : -1;

  return !self->dual && side != self->control ? -1 : side;
}

static char *
access_switch (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int *value = &self->sub_band;

  if (*verb == 'A')
    value = &self->auto_info;
  else if (*verb == 'P')
    value = &self->power;
  else if (*verb == 'D')
    value = &self->dual;
  if (n_args > 1 || (n_args == 1 && tb_emulator_number (args[0], 1, 1) < 0))
    return REFUSE ();
  if (n_args == 1)
    *value = *args[0] - '0';
  self->transmitting = self->transmitting && self->power;
  return g_strdup_printf ("%s %d", verb, *value);
}

static char *
access_set_up (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args > 1 || (n_args == 1 && tb_emulator_number (args[0], 1, 5) < 0))
    return REFUSE ();
  if (n_args == 1)
    self->set_up = *args[0] - '0';
  return g_strdup_printf ("PM %d", self->set_up);
}

static char *
access_control (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  guint n_digits = self->spec->ptt_follows_control ? 1 : 2;

  if (n_args > 0)
    {
      if (n_args > n_digits || tb_emulator_number (args[0], 1, 1) < 0
          || tb_emulator_number (args[n_args - 1], 1, 1) < 0)
        return REFUSE ();
      self->control = *args[0] - '0';
      self->ptt = *args[n_args - 1] - '0';
    }
  if (n_digits == 1)
    return g_strdup_printf ("BC %d", self->control);
  return g_strdup_printf ("BC %d,%d", self->control, self->ptt);
}

/* Goes to the next memory that @side can tune, up or down. */
static gboolean
seek_memory (TbEmulator *self, int side, int direction)
{
  int first = self->spec->first_slot;
  int count = (int) self->slots[get_bank (self, side)];
  int number = (int) g_ascii_strtoll (self->sides[side].memory, NULL, 10);

  for (int i = 0; i < count; i++)
    {
      char slot[4];

      number = (number - first + direction + count) % count + first;
      g_snprintf (slot, sizeof slot, "%03d", number);
      if (recall_memory (self, side, slot) != NULL)
        return g_strlcpy (self->sides[side].memory, slot, sizeof slot) > 0;
    }
  return FALSE;
}

static char *
access_mode (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int side = get_side (self, args, n_args);
  gint64 mode = n_args == 2 ? tb_emulator_number (args[1], 1, MODE_CALL) : 0;

  if (side < 0 || n_args > 2 || mode < 0 || mode == 1)
    return REFUSE ();
  if (mode == MODE_MEMORY && recall_memory (self, side, self->sides[side].memory) == NULL
      && !seek_memory (self, side, 1))
    return REFUSE ();
  if (n_args == 2)
    self->sides[side].mode = (int) mode;
  return g_strdup_printf ("VMC %d,%d", side, self->sides[side].mode);
}

static char *
access_memory (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int side = get_side (self, args, n_args);

  if (side < 0 || n_args > 2 || self->sides[side].mode != MODE_MEMORY
      || (n_args == 2 && recall_memory (self, side, args[1]) == NULL))
    return REFUSE ();
  if (n_args == 2)
    g_strlcpy (self->sides[side].memory, args[1], sizeof self->sides[side].memory);
  return g_strdup_printf ("MC %d,%s", side, self->sides[side].memory);
}

static char *
access_buffer (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int side = get_side (self, args, n_args);
  g_autofree char *tuning = NULL;

  if (side < 0)
    return REFUSE ();
  if (n_args > 1)
    {
      if (self->sides[side].mode != MODE_VFO
          || !tb_emulator_write_vfo (self, tb_emulator_find_vfo (self, self->sides[side].vfo),
                                     args + 1, n_args - 1))
        return REFUSE ();
      self->sides[side].reported_busy = FALSE;
    }
  tuning = tb_emulator_dup_tuning (self, side);
  return g_strdup_printf ("BUF %d,%s", side, tuning);
}

static gboolean
retune (TbEmulator *self, const char *frequency, const char *step)
{
  const TbEmulatorBand *band =
      tb_emulator_find_band (self, self->control, g_ascii_strtoll (frequency, NULL, 10));
  g_autofree char *body = NULL;
  g_auto (GStrv) fields = NULL;

  if (band == NULL || self->sides[self->control].mode != MODE_VFO)
    return FALSE;
  body = g_strjoin (",", frequency, step,
                    tb_kept_get (self->kept, "VR %d", band->vfo) + strlen ("00144000000,0,"), NULL);
  fields = g_strsplit (body, ",", -1);
  if (!tb_emulator_write_vfo (self, band, fields, g_strv_length (fields)))
    return FALSE;
  self->sides[self->control].vfo = band->vfo;
  return TRUE;
}

static char *
access_frequency (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  g_autofree char *tuning = NULL;

  if (n_args != 0 && (n_args != 2 || !retune (self, args[0], args[1])))
    return REFUSE ();
  tuning = tb_emulator_dup_tuning (self, self->control);
  return g_strdup_printf ("FQ %.13s", tuning);
}

/* FM or AM, which is the last column. */
static char *
access_modulation (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  const TbEmulatorSide *side = &self->sides[self->control];
  g_autofree char *tuning = tb_emulator_dup_tuning (self, self->control);
  char *am = strrchr (tuning, ',');

  if (am == NULL || strlen (am) != 2 || n_args > 1)
    return REFUSE ();
  if (n_args == 1)
    {
      if (side->mode != MODE_VFO || tb_emulator_number (args[0], 1, 1) < 0)
        return REFUSE ();
      am[1] = *args[0];
      tb_kept_set (self->kept, tuning, "VR %d", side->vfo);
    }
  return g_strconcat ("MD ", am + 1, NULL);
}

static char *
turn_dial (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int direction = g_str_equal (verb, "UP") ? 1 : -1;
  g_autofree char *tuning = tb_emulator_dup_tuning (self, self->control);
  g_auto (GStrv) fields = g_strsplit (tuning, ",", 3);
  g_autofree char *frequency =
      g_strdup_printf ("%011" G_GINT64_FORMAT, g_ascii_strtoll (fields[0], NULL, 10)
                                                   + direction * tb_emulator_get_step (fields[1]));
  gboolean done = self->sides[self->control].mode == MODE_MEMORY
                      ? seek_memory (self, self->control, direction)
                      : retune (self, frequency, fields[1]);

  return done ? g_strdup (verb) : REFUSE ();
}

static int
get_rbn (const TbEmulatorBand *band)
{
  return band->rbn != 0 ? band->rbn : band->vfo;
}

static const TbEmulatorBand *
find_rbn (TbEmulator *self, gint64 rbn)
{
  for (const TbEmulatorBand *band = tb_emulator_get_band (self, 0); band->vfo != 0; band++)
    if (get_rbn (band) == rbn)
      return band;
  return NULL;
}

static char *
access_vfo_choice (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  TbEmulatorSide *side = &self->sides[self->control];
  const TbEmulatorBand *band = n_args == 1 ? find_rbn (self, tb_emulator_number (args[0], 1, 9))
                                           : tb_emulator_find_vfo (self, side->vfo);

  if (side->mode != MODE_VFO || band == NULL || band->side != self->control)
    return REFUSE ();
  side->vfo = band->vfo;
  return g_strdup_printf ("RBN %d", get_rbn (band));
}

static char *
access_level (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  gboolean is_volume = g_str_equal (verb, "AG");
  int side = get_side (self, args, n_args);
  guint64 wanted;
  int *level;

  if (side < 0 || n_args > 2)
    return REFUSE ();
  level = is_volume ? &self->sides[side].volume : &self->sides[side].squelch;
  if (n_args == 2)
    {
      if (strlen (args[1]) != 2
          || !g_ascii_string_to_unsigned (
              args[1], 16, 0,
              (guint64) (is_volume ? self->spec->max_volume : self->spec->max_squelch), &wanted,
              NULL))
        return REFUSE ();
      *level = (int) wanted;
    }
  return g_strdup_printf ("%s %d,%02X", verb, side, (guint) *level);
}

static char *
read_signal (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int side = get_side (self, args, n_args);

  if (side < 0)
    return REFUSE ();
  if (g_str_equal (verb, "BY"))
    {
      self->sides[side].reported_busy = tb_emulator_is_busy (self, side);
      return g_strdup_printf ("BY %d,%d", side, self->sides[side].reported_busy);
    }
  self->sides[side].reported_strength = tb_emulator_get_strength (self, side);
  return g_strdup_printf ("SM %d,%02d", side, self->sides[side].reported_strength);
}

static char *
key_transmitter (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  self->transmitting = !g_str_equal (verb, "RX");
  if (self->transmitting)
    g_string_append_printf (self->aired, "%s %d\n", verb, self->ptt);
  return g_strdup (verb);
}

const TbVerb tb_emulator_live_verbs[] = {
  { "AI", access_switch },      { "PS", access_switch },
  { "SUB", access_switch },     { "DL", access_switch },
  { "PM", access_set_up },      { "BC", access_control },
  { "VMC", access_mode },       { "MC", access_memory },
  { "BUF", access_buffer },     { "FQ", access_frequency },
  { "UP", turn_dial },          { "DW", turn_dial },
  { "RBN", access_vfo_choice }, { "AG", access_level },
  { "SQ", access_level },       { "SM", read_signal },
  { "BY", read_signal },        { "TX", key_transmitter },
  { "TT", key_transmitter },    { "RX", key_transmitter },
  { "MD", access_modulation },  { 0 },
};
