/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A radio of this grammar: it passes each command to one of its parts, unless it is switched off or
 * locked, and says what changes under AI 1. */

#include "emulator/mr/tb-mr-menus.h"
#include "emulator/mr/tb-mr-meters.h"
#include "emulator/mr/tb-mr-setup.h"
#include "emulator/mr/tb-mr-tnc.h"

#define CALLS_TO_WAKE 4

typedef struct
{
  const TbEmulatedHardware *hardware;
  const TbMrSpec *spec;
  TbMrMemory *memory;
  TbMrPanel *panel;
  TbMrMeters *meters;

  int auto_info;
  int power;
  guint wake_calls;
  char *before_hand[TB_MAX_SIDES]; /* each side's tuning, before the owner last touched the radio */
} Radio;

static gpointer
create (const TbEmulatedHardware *hardware)
{
  Radio *self = g_new0 (Radio, 1);

  self->hardware = hardware;
  self->spec = tb_mr_spec (hardware->traits);
  self->memory = tb_mr_memory_new (hardware->traits, hardware->kept);
  self->panel = tb_mr_panel_new (hardware->traits, hardware->kept, self->memory);
  self->meters = tb_mr_meters_new (hardware, self->panel);
  self->power = TRUE;
  tb_mr_setup_reset (hardware->traits, hardware->kept);
  tb_mr_menus_reset (hardware);
  return self;
}

static void
destroy (gpointer radio)
{
  Radio *self = radio;

  tb_mr_meters_free (self->meters);
  tb_mr_panel_free (self->panel);
  tb_mr_memory_free (self->memory);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    g_free (self->before_hand[side]);
  g_free (self);
}

/* As a repeater, under remote control or switched off, a radio takes little but the way out. */
static gboolean
is_locked_against (Radio *self, const TbWireCommand *command)
{
  static const char *const modes[] = { "REP", "RC" };

  if (!self->power)
    return !tb_wire_is (command, "PS");
  for (gsize i = 0; i < G_N_ELEMENTS (modes); i++)
    {
      const char *mode = tb_kept_get (self->hardware->kept, "%s", modes[i]);

      if (mode != NULL && !g_str_equal (mode, "0"))
        return !tb_wire_is (command, modes[i]) && !tb_wire_is (command, "RX");
    }
  return FALSE;
}

/* TRUE while a radio that is off says nothing at all. */
static gboolean
sleep_through (Radio *self, const char *line)
{
  if (self->power || !tb_traits_has (self->hardware->traits, TB_QUIRK_SLOW_WAKE))
    return FALSE;
  return !g_str_equal (line, "PS 1") || ++self->wake_calls % CALLS_TO_WAKE != 0;
}

static char *
access_power (Radio *self, const TbWireCommand *command)
{
  char *reply = tb_mr_access_digit (command, &self->power, 1);

  if (!self->power)
    tb_mr_meters_stop_transmitting (self->meters);
  return reply;
}

static char *
ask_panel (Radio *self, const TbWireCommand *command)
{
  char *reply = tb_mr_panel_answer (self->panel, command);
  gboolean is_retune = tb_wire_is (command, "BUF") && command->n_args > 1;

  if (is_retune && !g_str_equal (reply, "N"))
    tb_mr_meters_forget_busy (self->meters, tb_mr_panel_find_side (self->panel, command));
  return reply;
}

static char *
answer (gpointer radio, const TbWireCommand *command)
{
  Radio *self = radio;
  char *reply;

  if (sleep_through (self, command->line))
    return NULL;
  if (*command->verb != '\0' && is_locked_against (self, command))
    return tb_wire_refuse ();
  if (!tb_wire_is (command, self->spec->verbs))
    return tb_mr_menus_answer (self->hardware, command);
  if (tb_wire_is (command, TB_MR_TNC_VERBS))
    return tb_mr_tnc_answer (self->hardware, command);
  if (tb_wire_is (command, "AI"))
    return tb_mr_access_digit (command, &self->auto_info, 1);
  if (tb_wire_is (command, "PS"))
    return access_power (self, command);

  reply = tb_mr_memory_answer (self->memory, command);
  if (reply == NULL)
    reply = ask_panel (self, command);
  if (reply == NULL)
    reply = tb_mr_meters_answer (self->meters, command);
  if (reply == NULL)
    reply = tb_mr_setup_answer (self->hardware->traits, self->hardware->kept, command);
  return reply;
}

/* Under AI 0 the readings still count as given, so that AI 1 brings no old news. */
static void
report_signals (gpointer radio, GPtrArray *unasked)
{
  Radio *self = radio;

  if (self->power)
    tb_mr_meters_report (self->meters, unasked);
  if (!self->auto_info)
    g_ptr_array_set_size (unasked, 0);
}

static void
begin_by_hand (gpointer radio)
{
  Radio *self = radio;

  for (int side = 0; side < self->spec->n_sides; side++)
    {
      g_free (self->before_hand[side]);
      self->before_hand[side] = tb_mr_panel_dup_tuning (self->panel, side);
    }
}

static void
end_by_hand (gpointer radio, const char *reply, GPtrArray *unasked)
{
  Radio *self = radio;

  if (reply == NULL)
    return;
  g_ptr_array_add (unasked, g_strdup (reply));
  for (int side = 0; side < self->spec->n_sides; side++)
    {
      g_autofree char *tuning = tb_mr_panel_dup_tuning (self->panel, side);
      const char *slot = tb_mr_panel_get_slot (self->panel, side);

      if (g_str_equal (tuning, self->before_hand[side]))
        continue;
      if (slot != NULL)
        g_ptr_array_add (unasked, g_strdup_printf ("MC %d,%s", side, slot));
      g_ptr_array_add (unasked, g_strdup_printf ("BUF %d,%s", side, tuning));
      tb_mr_meters_forget_busy (self->meters, side);
    }
  report_signals (self, unasked);
}

static void
cycle_power (gpointer radio, GPtrArray *unasked)
{
  Radio *self = radio;

  self->auto_info = FALSE;
  self->power = TRUE;
  tb_mr_meters_stop_transmitting (self->meters);
  if (self->spec->greeting != NULL)
    g_ptr_array_add (unasked, g_strdup (self->spec->greeting));
}

static gboolean
is_transmitting (gpointer radio)
{
  return tb_mr_meters_is_transmitting (((Radio *) radio)->meters);
}

static void
set_ratio (gpointer radio, guint vhf_slots, guint uhf_slots)
{
  tb_mr_memory_set_ratio (((Radio *) radio)->memory, vhf_slots, uhf_slots);
}

static const TbAddressShape addresses[] = {
  { "MR ", 3, 2 },   { "MW ", 3, 2 }, { "MNA ", 2, 1 }, { "CR ", 2, 0 },  { "CW ", 2, 0 },
  { "VR ", 1, 0 },   { "VW ", 1, 0 }, { "DM ", 1, 0 },  { "DMN ", 1, 0 }, { "PC ", 1, 0 },
  { "PV ", 1, 0 },   { "PF ", 1, 0 }, { "SSQ ", 1, 0 }, { "MP ", 1, 0 },  { "MPNA ", 1, 0 },
  { "STAT ", 1, 0 }, { 0 },
};
static const char *const untold[] = { "VR 6", "DM 03", "MNA 0,002", "MR 0,0,060", NULL };
static const char *const chatter[] = { "BY 0,1",   "SM 1,03", "BC 0,0",         "RX",
                                       "MC 0,001", "VMC 1,0", "LIST 01,N0CALL", NULL };

const TbEmulatedDialect tb_emulated_mr_dialect = {
  .create = create,
  .destroy = destroy,
  .answer = answer,
  .begin_by_hand = begin_by_hand,
  .end_by_hand = end_by_hand,
  .cycle_power = cycle_power,
  .is_transmitting = is_transmitting,
  .report_signals = report_signals,
  .set_ratio = set_ratio,
  .memory_prefix = "MR ",
  .writes = "^.W ",
  .addresses = addresses,
  .frequency_width = 11,
  .untold = untold,
  .chatter = chatter,
};
