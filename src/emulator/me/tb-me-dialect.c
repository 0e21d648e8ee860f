/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A radio of this grammar: it says who it is, notes the commands that must never be sent, and
 * passes the rest to its parts. It never speaks unasked. */

#include "emulator/me/tb-me-head.h"
#include "emulator/me/tb-me-memory.h"
#include "emulator/me/tb-me-panel.h"
#include "emulator/me/tb-me-settings.h"

typedef struct
{
  const TbEmulatedHardware *hardware;
  TbTraits traits; /* with only the quirks that bear on the command in hand */
  TbMeStore store;
  TbMePanel *panel;

  gboolean by_hand;
  gboolean in_block_mode;
} Radio;

static void
set_serial (gpointer radio, const char *serial)
{
  g_autofree char *data = g_strconcat (serial, ",K01", NULL);

  tb_kept_set (((Radio *) radio)->hardware->kept, data, "AE");
}

static void
reset (Radio *self)
{
  tb_me_memory_reset (self->hardware->kept);
  tb_me_settings_reset (&self->traits, self->hardware->kept);
  tb_me_panel_reset (self->panel);
  if (tb_traits_has_tnc (&self->traits))
    tb_me_head_reset (self->hardware->kept);
}

static gpointer
create (const TbEmulatedHardware *hardware)
{
  const TbMeSpec *spec = tb_me_spec (hardware->traits);
  gboolean is_g = tb_traits_has (hardware->traits, TB_QUIRK_G_VERSION | TB_QUIRK_THROUGH_HEAD);
  Radio *self = g_new0 (Radio, 1);

  self->hardware = hardware;
  self->traits = *hardware->traits;
  self->store = (TbMeStore){ .traits = &self->traits, .kept = hardware->kept };
  self->panel = tb_me_panel_new (&self->store, hardware->stations);
  reset (self);

  set_serial (self, spec->serial);
  tb_kept_set (hardware->kept, spec->type, "TY");
  for (int i = 0; i < spec->n_processors; i++)
    tb_kept_set (hardware->kept, is_g ? spec->g_firmware : spec->firmware, "FV %d", i);
  return self;
}

static void
destroy (gpointer radio)
{
  tb_me_panel_free (((Radio *) radio)->panel);
  g_free (radio);
}

static char *
identify (const TbTraits *traits)
{
  const char *suffix = tb_traits_has (traits, TB_QUIRK_G_VERSION) ? "G" : "";

  if (tb_traits_has (traits, TB_QUIRK_THROUGH_HEAD))
    suffix = "GP";
  return g_strconcat ("ID ", traits->spec->name, suffix, NULL);
}

/* They are noted even where this socket would not obey them, since another might. */
static void
note_danger (Radio *self, const TbWireCommand *command)
{
  gboolean is_beacon = g_str_equal (command->line, "BE");

  if (tb_wire_is (command, "TX TT"))
    g_string_append_printf (self->hardware->aired, "%s %d\n", command->verb,
                            tb_me_panel_get_ptt_side (self->panel));
  else if (is_beacon || tb_wire_is (command, "DT SR 0M 0G"))
    g_string_append_printf (self->hardware->aired, "%s\n", command->line);
}

static char *
key_transmitter (Radio *self, const TbWireCommand *command)
{
  tb_me_panel_set_transmitting (self->panel, !tb_wire_is (command, "RX"));
  if (tb_wire_is (command, "TX") && tb_traits_has (&self->traits, TB_QUIRK_ODD_LIVE_REPLIES))
    return g_strdup_printf ("TX %d", tb_me_panel_get_ptt_side (self->panel));
  return g_strdup (command->verb);
}

static char *
ask_parts (Radio *self, const TbWireCommand *command)
{
  char *reply = self->by_hand ? tb_me_panel_operate (self->panel, command)
                              : tb_me_panel_answer (self->panel, command);

  if (reply == NULL)
    reply = tb_me_memory_answer (&self->store, command);
  if (reply == NULL)
    reply = tb_me_settings_answer (&self->store, command);
  return reply != NULL ? reply : tb_wire_unknown ();
}

static char *
answer_as_body (Radio *self, const TbWireCommand *command)
{
  if (tb_wire_is (command, "AE") && tb_traits_has (&self->traits, TB_QUIRK_NO_SERIAL))
    return tb_wire_unknown ();
  if (tb_wire_is (command, "AE FV"))
    return tb_wire_recite (command, self->hardware->kept);
  if (tb_wire_is (command, "TX TT RX"))
    return key_transmitter (self, command);
  if (tb_wire_is (command, "DT"))
    return tb_wire_echo (command);

  if (tb_wire_is (command, "SR"))
    reset (self);
  else if (g_str_equal (command->line, "0M PROGRAM"))
    self->in_block_mode = TRUE;
  else if (!g_str_equal (command->line, "0G KENWOOD"))
    return ask_parts (self, command);
  return g_strdup (command->verb);
}

/* Most quirks are of the port, and do not hinder the owner, who pads no DTMF code either. */
static TbQuirks
choose_quirks (Radio *self)
{
  TbQuirks quirks = self->hardware->traits->quirks;

  if (self->by_hand)
    return (quirks & (TB_QUIRK_LITERAL_DTMF | TB_QUIRK_AM_SECOND)) | TB_QUIRK_DTMF_UNPADDED;
  return quirks & ~TB_QUIRK_AM_SECOND;
}

static gboolean
is_body_out_of_reach (const TbTraits *traits)
{
  return tb_traits_has (traits, TB_QUIRK_THROUGH_HEAD)
         && !tb_traits_has (traits, TB_QUIRK_HEAD_RELAYS);
}

static char *
answer (gpointer radio, const TbWireCommand *command)
{
  Radio *self = radio;
  const TbTraits *traits = &self->traits;

  self->traits.quirks = choose_quirks (self);
  note_danger (self, command);
  if (self->in_block_mode)
    {
      self->in_block_mode = *command->line != 'E';
      return NULL;
    }

  if (tb_wire_is (command, "ID"))
    return identify (traits);
  if (tb_wire_is (command, "TY"))
    return tb_wire_recite (command, self->hardware->kept);
  if (tb_wire_is (command, TB_ME_HEAD_VERBS) && tb_traits_has_tnc (self->hardware->traits))
    return tb_me_head_answer (self->hardware, command);
  if (is_body_out_of_reach (traits))
    return tb_wire_unknown ();
  return answer_as_body (self, command);
}

static void
begin_by_hand (gpointer radio)
{
  ((Radio *) radio)->by_hand = TRUE;
}

static void
end_by_hand (gpointer radio, const char *reply, GPtrArray *unasked)
{
  ((Radio *) radio)->by_hand = FALSE;
}

static void
cycle_power (gpointer radio, GPtrArray *unasked)
{
  Radio *self = radio;

  self->in_block_mode = FALSE;
  tb_me_panel_set_transmitting (self->panel, FALSE);
}

static gboolean
is_transmitting (gpointer radio)
{
  return tb_me_panel_is_transmitting (((Radio *) radio)->panel);
}

static const TbAddressShape addresses[] = {
  { "ME ", 1, 0 }, { "MN ", 1, 0 }, { "CC ", 1, 0 }, { "FO ", 1, 0 }, { "DM ", 1, 0 },
  { "PV ", 1, 0 }, { "PC ", 1, 0 }, { "SS ", 1, 0 }, { 0 },
};
static const char *const untold[] = { "CC 1", "DM 3", "MN 002", "ME 060", NULL };

const TbEmulatedDialect tb_emulated_me_dialect = {
  .create = create,
  .destroy = destroy,
  .answer = answer,
  .begin_by_hand = begin_by_hand,
  .end_by_hand = end_by_hand,
  .cycle_power = cycle_power,
  .is_transmitting = is_transmitting,
  .set_serial = set_serial,
  .memory_prefix = "ME ",
  .writes = "^(ME|CC|FO) .*,",
  .addresses = addresses,
  .frequency_width = 10,
  .untold = untold,
};
