/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-panel.h"

#include <string.h>

#include "emulator/mr/tb-mr-rules.h"
#include "emulator/mr/tb-mr-setup.h"

/* As VMC has them. */
enum
{
  MODE_VFO = 0,
  MODE_MEMORY = 2,
  MODE_CALL = 3
};

typedef struct
{
  int mode;
  int vfo;
  char slot[4];
} Side;

struct _TbMrPanel
{
  const TbTraits *traits;
  const TbMrSpec *spec;
  TbKept *kept;
  TbMrMemory *memory;

  Side sides[TB_MAX_SIDES];
  int control;
  int ptt;
  int sub_band;
  int dual;
  int set_up; /* the PM in use */
};

TbMrPanel *
tb_mr_panel_new (const TbTraits *traits, TbKept *kept, TbMrMemory *memory)
{
  TbMrPanel *self = g_new (TbMrPanel, 1);

  *self =
      (TbMrPanel){ .traits = traits, .spec = tb_mr_spec (traits), .kept = kept, .memory = memory };
  self->dual = !tb_traits_has (traits, TB_QUIRK_SINGLE_BAND);
  for (int i = 0; i < self->spec->n_sides; i++)
    {
      self->sides[i].vfo = self->spec->first_vfos[i];
      g_snprintf (self->sides[i].slot, sizeof self->sides[i].slot, "%03d", self->spec->first_slot);
    }
  return self;
}

void
tb_mr_panel_free (TbMrPanel *self)
{
  g_free (self);
}

char *
tb_mr_panel_dup_tuning (TbMrPanel *self, int side)
{
  const Side *state = &self->sides[side];
  const char *vfo = tb_kept_get (self->kept, "VR %d", state->vfo);
  int call = self->spec->calls_by_band ? tb_wire_is_uhf (vfo) : side;
  const char *record = state->mode == MODE_CALL
                           ? tb_kept_get (self->kept, "CR %d,0", call)
                           : tb_mr_memory_recall (self->memory, side, state->slot);
  g_auto (GStrv) own = NULL;
  g_auto (GStrv) tuning = NULL;

  if (state->mode == MODE_VFO || record == NULL)
    return g_strdup (vfo);

  /* A record without an offset borrows the VFO's. */
  own = g_strsplit (record, ",", -1);
  tuning = g_strsplit (vfo, ",", -1);
  for (guint i = 0; own[i] != NULL && tuning[i] != NULL; i++)
    {
      gboolean is_early_am = i == TB_MR_OFFSET && strlen (own[i]) == 1 && tuning[TB_MR_AM] != NULL;
      guint to = is_early_am ? TB_MR_AM : i;

      if (*own[i] != '\0')
        g_strlcpy (tuning[to], own[i], strlen (tuning[to]) + 1);
    }
  return g_strjoinv (",", tuning);
}

const char *
tb_mr_panel_get_slot (TbMrPanel *self, int side)
{
  return self->sides[side].mode == MODE_MEMORY ? self->sides[side].slot : NULL;
}

int
tb_mr_panel_get_ptt_side (TbMrPanel *self)
{
  return self->ptt;
}

int
tb_mr_panel_find_side (TbMrPanel *self, const TbWireCommand *command)
{
  int side = command->n_args > 0
                 ? (int) tb_wire_number (command->args[0], 1, self->spec->n_sides - 1)
                 : -1;

  return self->dual || side == self->control ? side : -1;
}

char *
tb_mr_access_digit (const TbWireCommand *command, int *value, int max)
{
  gint64 wanted = command->n_args == 1 ? tb_wire_number (command->args[0], 1, max) : *value;

  if (command->n_args > 1 || wanted < 0)
    return tb_wire_refuse ();
  *value = (int) wanted;
  return g_strdup_printf ("%s %d", command->verb, *value);
}

static char *
access_control (TbMrPanel *self, const TbWireCommand *command)
{
  guint n_digits = self->spec->ptt_follows_control ? 1 : 2;

  if (command->n_args > 0)
    {
      gboolean names_sides = tb_wire_number (command->args[0], 1, 1) >= 0
                             && tb_wire_number (command->args[command->n_args - 1], 1, 1) >= 0;

      if (command->n_args > n_digits || !names_sides)
        return tb_wire_refuse ();
      self->control = *command->args[0] - '0';
      self->ptt = *command->args[command->n_args - 1] - '0';
    }
  if (n_digits == 1)
    return g_strdup_printf ("BC %d", self->control);
  return g_strdup_printf ("BC %d,%d", self->control, self->ptt);
}

/* Goes to the next memory that @side can tune, up or down. */
static gboolean
seek_memory (TbMrPanel *self, int side, int direction)
{
  int first = self->spec->first_slot;
  int count = (int) tb_mr_memory_count_slots (self->memory, side);
  int number = (int) g_ascii_strtoll (self->sides[side].slot, NULL, 10);

  for (int i = 0; i < count; i++)
    {
      char slot[4];

      number = (number - first + direction + count) % count + first;
      g_snprintf (slot, sizeof slot, "%03d", number);
      if (tb_mr_memory_recall (self->memory, side, slot) != NULL)
        return g_strlcpy (self->sides[side].slot, slot, sizeof slot) > 0;
    }
  return FALSE;
}

static gboolean
settle_on_memory (TbMrPanel *self, int side)
{
  return tb_mr_memory_recall (self->memory, side, self->sides[side].slot) != NULL
         || seek_memory (self, side, 1);
}

static char *
access_mode (TbMrPanel *self, const TbWireCommand *command)
{
  int side = tb_mr_panel_find_side (self, command);
  gint64 mode = command->n_args == 2 ? tb_wire_number (command->args[1], 1, MODE_CALL) : 0;
  gboolean is_mode = mode >= 0 && mode != 1;

  if (side < 0 || command->n_args > 2 || !is_mode)
    return tb_wire_refuse ();
  if (mode == MODE_MEMORY && !settle_on_memory (self, side))
    return tb_wire_refuse ();
  if (command->n_args == 2)
    self->sides[side].mode = (int) mode;
  return g_strdup_printf ("VMC %d,%d", side, self->sides[side].mode);
}

static char *
access_memory (TbMrPanel *self, const TbWireCommand *command)
{
  int side = tb_mr_panel_find_side (self, command);

  if (side < 0 || command->n_args > 2 || self->sides[side].mode != MODE_MEMORY)
    return tb_wire_refuse ();
  if (command->n_args == 2)
    {
      if (tb_mr_memory_recall (self->memory, side, command->args[1]) == NULL)
        return tb_wire_refuse ();
      g_strlcpy (self->sides[side].slot, command->args[1], sizeof self->sides[side].slot);
    }
  return g_strdup_printf ("MC %d,%s", side, self->sides[side].slot);
}

static gboolean
tune_vfo (TbMrPanel *self, const Side *side, GStrv fields)
{
  return side->mode == MODE_VFO
         && tb_mr_setup_write_vfo (self->traits, self->kept, side->vfo, fields);
}

static char *
access_buffer (TbMrPanel *self, const TbWireCommand *command)
{
  int side = tb_mr_panel_find_side (self, command);
  g_autofree char *tuning = NULL;

  if (side < 0)
    return tb_wire_refuse ();
  if (command->n_args > 1 && !tune_vfo (self, &self->sides[side], command->args + 1))
    return tb_wire_refuse ();
  tuning = tb_mr_panel_dup_tuning (self, side);
  return g_strdup_printf ("BUF %d,%s", side, tuning);
}

static gboolean
retune (TbMrPanel *self, const char *frequency, const char *step)
{
  const TbEmulatorBand *band =
      tb_traits_find_band (self->traits, self->control, g_ascii_strtoll (frequency, NULL, 10));
  g_autofree char *body = NULL;
  g_auto (GStrv) fields = NULL;

  if (band == NULL || self->sides[self->control].mode != MODE_VFO)
    return FALSE;
  body = g_strjoin (",", frequency, step,
                    tb_kept_get (self->kept, "VR %d", band->vfo) + strlen ("00144000000,0,"), NULL);
  fields = g_strsplit (body, ",", -1);
  if (!tb_mr_setup_write_vfo (self->traits, self->kept, band->vfo, fields))
    return FALSE;
  self->sides[self->control].vfo = band->vfo;
  return TRUE;
}

static char *
access_frequency (TbMrPanel *self, const TbWireCommand *command)
{
  g_autofree char *tuning = NULL;

  if (command->n_args != 0 && command->n_args != 2)
    return tb_wire_refuse ();
  if (command->n_args == 2 && !retune (self, command->args[0], command->args[1]))
    return tb_wire_refuse ();
  tuning = tb_mr_panel_dup_tuning (self, self->control);
  return g_strdup_printf ("FQ %.13s", tuning);
}

/* FM or AM, which is the last column. */
static char *
access_modulation (TbMrPanel *self, const TbWireCommand *command)
{
  const Side *side = &self->sides[self->control];
  g_autofree char *tuning = tb_mr_panel_dup_tuning (self, self->control);
  char *am = strrchr (tuning, ',');

  if (am == NULL || strlen (am) != 2 || command->n_args > 1)
    return tb_wire_refuse ();
  if (command->n_args == 1)
    {
      if (side->mode != MODE_VFO || tb_wire_number (command->args[0], 1, 1) < 0)
        return tb_wire_refuse ();
      am[1] = *command->args[0];
      tb_kept_set (self->kept, tuning, "VR %d", side->vfo);
    }
  return g_strconcat ("MD ", am + 1, NULL);
}

static char *
turn_dial (TbMrPanel *self, const TbWireCommand *command)
{
  int direction = g_str_equal (command->verb, "UP") ? 1 : -1;
  g_autofree char *tuning = tb_mr_panel_dup_tuning (self, self->control);
  g_auto (GStrv) fields = g_strsplit (tuning, ",", 3);
  g_autofree char *frequency =
      g_strdup_printf ("%011" G_GINT64_FORMAT, g_ascii_strtoll (fields[0], NULL, 10)
                                                   + direction * tb_mr_get_step (fields[1]));
  gboolean done = self->sides[self->control].mode == MODE_MEMORY
                      ? seek_memory (self, self->control, direction)
                      : retune (self, frequency, fields[1]);

  return done ? g_strdup (command->verb) : tb_wire_refuse ();
}

static int
get_rbn (const TbEmulatorBand *band)
{
  return band->rbn != 0 ? band->rbn : band->vfo;
}

static const TbEmulatorBand *
find_rbn (TbMrPanel *self, gint64 rbn)
{
  for (const TbEmulatorBand *band = tb_traits_get_bands (self->traits); band->high != 0; band++)
    if (get_rbn (band) == rbn)
      return band;
  return NULL;
}

static char *
access_vfo_choice (TbMrPanel *self, const TbWireCommand *command)
{
  Side *side = &self->sides[self->control];
  const TbEmulatorBand *band = command->n_args == 1
                                   ? find_rbn (self, tb_wire_number (command->args[0], 1, 9))
                                   : tb_traits_find_vfo (self->traits, side->vfo);

  if (side->mode != MODE_VFO || band == NULL || band->side != self->control)
    return tb_wire_refuse ();
  side->vfo = band->vfo;
  return g_strdup_printf ("RBN %d", get_rbn (band));
}

/* NULL if PV names its VFO, so that the panel has no say. */
static char *
access_limits (TbMrPanel *self, const TbWireCommand *command)
{
  const Side *side = &self->sides[self->control];
  gboolean is_write;

  if (tb_traits_has (self->traits, TB_QUIRK_LIMITS_NEED_VFO) && side->mode != MODE_VFO)
    return tb_wire_refuse ();
  if (self->spec->limits != TB_LIMITS_IN_USE)
    return NULL;
  if (command->n_args != 0 && command->n_args != 2)
    return tb_wire_refuse ();
  is_write = command->n_args == 2;
  if (is_write && !tb_mr_setup_limit_vfo (self->traits, self->kept, side->vfo, command->args))
    return tb_wire_refuse ();
  return g_strconcat ("PV ", tb_kept_get (self->kept, "PV %d", side->vfo), NULL);
}

char *
tb_mr_panel_answer (TbMrPanel *self, const TbWireCommand *command)
{
  if (tb_wire_is (command, "SUB"))
    return tb_mr_access_digit (command, &self->sub_band, 1);
  if (tb_wire_is (command, "DL"))
    return tb_mr_access_digit (command, &self->dual, 1);
  if (tb_wire_is (command, "PM"))
    return tb_mr_access_digit (command, &self->set_up, 5);
  if (tb_wire_is (command, "BC"))
    return access_control (self, command);
  if (tb_wire_is (command, "VMC"))
    return access_mode (self, command);
  if (tb_wire_is (command, "MC"))
    return access_memory (self, command);
  if (tb_wire_is (command, "BUF"))
    return access_buffer (self, command);
  if (tb_wire_is (command, "FQ"))
    return access_frequency (self, command);
  if (tb_wire_is (command, "MD"))
    return access_modulation (self, command);
  if (tb_wire_is (command, "UP DW"))
    return turn_dial (self, command);
  if (tb_wire_is (command, "RBN"))
    return access_vfo_choice (self, command);
  if (tb_wire_is (command, "PV"))
    return access_limits (self, command);
  return NULL;
}
