/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-emulator.h"

#include <glib/gi18n.h>
#include <string.h>

#include "emulator/tb-canned.h"
#include "emulator/tb-emulated-dialect.h"
#include "emulator/tnc/tb-emulated-frame.h"
#include "emulator/tnc/tb-town.h"
#include "model/tb-error.h"

#define LIFE_INTERVAL_MS 400

struct _TbEmulator
{
  GObject parent_instance;
  TbTraits traits;
  TbEmulatedHardware hardware;
  const TbEmulatedDialect *dialect;
  gpointer radio; /* the dialect's own state */
  TbCanned *canned;
  guint life_id;
  TbTown *town;
};

G_DEFINE_FINAL_TYPE (TbEmulator, tb_emulator, G_TYPE_OBJECT)

static guint unasked_signal;

static void
tb_emulator_finalize (GObject *object)
{
  TbEmulator *self = TB_EMULATOR (object);

  g_clear_handle_id (&self->life_id, g_source_remove);
  g_clear_pointer (&self->town, tb_town_free);
  self->dialect->destroy (self->radio);
  tb_canned_free (self->canned);
  tb_kept_free (self->hardware.kept);
  tb_stations_free (self->hardware.stations);
  g_object_unref (self->hardware.tnc);
  g_string_free (self->hardware.aired, TRUE);
  G_OBJECT_CLASS (tb_emulator_parent_class)->finalize (object);
}

static void
tb_emulator_class_init (TbEmulatorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_emulator_finalize;
  unasked_signal = g_signal_new ("unasked", TB_TYPE_EMULATOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
tb_emulator_init (TbEmulator *self)
{
  self->traits.second_ms = 1000;
  self->canned = tb_canned_new ();
  self->hardware.traits = &self->traits;
  self->hardware.kept = tb_kept_new ();
  self->hardware.stations = tb_stations_new ();
  self->hardware.aired = g_string_new (NULL);
}

static void
plant_all (TbEmulator *self, const char *const *pairs)
{
  for (; *pairs != NULL; pairs += 2)
    tb_emulator_plant (self, pairs[0], pairs[1]);
}

/* What a real radio may hold, or refuse to tell, that no table foresees. */
static void
add_oddities (TbEmulator *self)
{
  if (tb_traits_has (&self->traits, TB_QUIRK_ODD_RECORDS))
    plant_all (self, self->traits.spec->odd_records);
  if (tb_traits_has (&self->traits, TB_QUIRK_WONT_TELL))
    for (const char *const *question = self->dialect->untold; *question != NULL; question++)
      tb_emulator_override (self, *question, "?");
}

TbEmulator *
tb_emulator_new (const TbRadioModel *model, TbQuirks quirks)
{
  const TbEmulatorSpec *spec = model != NULL ? tb_emulator_spec_find (model->id) : NULL;
  TbEmulator *self;

  g_return_val_if_fail (spec != NULL, NULL);

  self = g_object_new (TB_TYPE_EMULATOR, NULL);
  self->traits.spec = spec;
  self->traits.quirks = quirks;
  self->hardware.tnc = tb_emulated_tnc_new (&self->traits, self->hardware.aired);
  self->dialect = spec->dialect;
  self->radio = self->dialect->create (&self->hardware);
  add_oddities (self);
  return self;
}

TbEmulator *
tb_emulator_new_from_transcript (const char *transcript, GError **error)
{
  g_auto (GStrv) lines = NULL;
  const char *command = NULL;
  TbEmulator *self = NULL;

  g_return_val_if_fail (transcript != NULL, NULL);

  lines = g_strsplit_set (transcript, "\r\n", -1);
  for (char **line = lines; *line != NULL && self == NULL; line++)
    if (g_str_has_prefix (*line, "< ID ") && tb_radio_model_find (*line + 5) != NULL)
      self = tb_emulator_new (tb_radio_model_find (*line + 5), 0);
  if (self == NULL)
    {
      tb_fail (error, TB_ERROR_BAD_FILE,
               _ ("This is not a transcript: no radio gives its name in it."));
      return NULL;
    }

  for (char **line = lines; *line != NULL; line++)
    if (g_str_has_prefix (*line, "> "))
      command = *line + 2;
    else if (g_str_has_prefix (*line, "< ") && command != NULL)
      {
        tb_canned_add_recorded (self->canned, command, *line + 2);
        command = NULL;
      }
  return self;
}

const TbEmulatedDialect *
tb_emulator_get_dialect (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), NULL);

  return self->dialect;
}

TbQuirks
tb_emulator_get_quirks (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), 0);

  return self->traits.quirks;
}

void
tb_emulator_add_quirks (TbEmulator *self, TbQuirks quirks)
{
  g_return_if_fail (TB_IS_EMULATOR (self));

  self->traits.quirks |= quirks;
  add_oddities (self);
}

void
tb_emulator_set_ratio (TbEmulator *self, guint vhf_slots, guint uhf_slots)
{
  g_return_if_fail (TB_IS_EMULATOR (self));

  if (self->dialect->set_ratio != NULL)
    self->dialect->set_ratio (self->radio, vhf_slots, uhf_slots);
}

gboolean
tb_emulator_set_serial (TbEmulator *self, const char *serial)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), FALSE);
  g_return_val_if_fail (serial != NULL, FALSE);

  if (self->dialect->set_serial == NULL || !tb_wire_matches ("[A-Za-z0-9]{1,16}", serial))
    return FALSE;
  self->dialect->set_serial (self->radio, serial);
  return TRUE;
}

void
tb_emulator_set_second (TbEmulator *self, guint milliseconds)
{
  g_return_if_fail (TB_IS_EMULATOR (self));

  self->traits.second_ms = milliseconds;
}

guint
tb_emulator_get_second (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), 0);

  return self->traits.second_ms;
}

void
tb_emulator_plant (TbEmulator *self, const char *question, const char *data)
{
  g_return_if_fail (TB_IS_EMULATOR (self));
  g_return_if_fail (question != NULL);

  tb_kept_set (self->hardware.kept, data, "%s", question);
}

void
tb_emulator_override (TbEmulator *self, const char *pattern, const char *reply)
{
  g_return_if_fail (TB_IS_EMULATOR (self));
  g_return_if_fail (pattern != NULL);

  tb_canned_add_pattern (self->canned, pattern, reply);
}

void
tb_emulator_store_by_hand (TbEmulator *self)
{
  g_return_if_fail (TB_IS_EMULATOR (self));

  plant_all (self, self->traits.spec->stored_by_hand);
}

char *
tb_emulator_answer (TbEmulator *self, const char *line)
{
  g_auto (TbWireCommand) command = { 0 };
  char *reply;

  g_return_val_if_fail (TB_IS_EMULATOR (self), NULL);
  g_return_val_if_fail (line != NULL, NULL);

  if (tb_canned_answer (self->canned, line, &reply))
    return reply;
  command = tb_wire_parse (line);
  return self->dialect->answer (self->radio, &command);
}

static void
say (TbEmulator *self, GPtrArray *unasked)
{
  for (guint i = 0; i < unasked->len && !tb_emulated_tnc_has_port (self->hardware.tnc); i++)
    g_signal_emit (self, unasked_signal, 0, unasked->pdata[i]);
}

gboolean
tb_emulator_operate (TbEmulator *self, const char *line)
{
  g_autoptr (GPtrArray) unasked = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *reply = NULL;
  gboolean is_done;

  g_return_val_if_fail (TB_IS_EMULATOR (self), FALSE);
  g_return_val_if_fail (line != NULL, FALSE);

  self->dialect->begin_by_hand (self->radio);
  reply = tb_emulator_answer (self, line);
  /* Every error is one character. */
  is_done = reply != NULL && strlen (reply) != 1;
  self->dialect->end_by_hand (self->radio, is_done ? reply : NULL, unasked);
  say (self, unasked);
  return is_done;
}

void
tb_emulator_cycle_power (TbEmulator *self)
{
  g_autoptr (GPtrArray) unasked = g_ptr_array_new_with_free_func (g_free);

  g_return_if_fail (TB_IS_EMULATOR (self));

  self->dialect->cycle_power (self->radio, unasked);
  tb_emulated_tnc_cycle_power (self->hardware.tnc);
  say (self, unasked);
}

static void
report_signals (TbEmulator *self)
{
  g_autoptr (GPtrArray) unasked = g_ptr_array_new_with_free_func (g_free);

  if (self->dialect->report_signals != NULL)
    self->dialect->report_signals (self->radio, unasked);
  say (self, unasked);
}

void
tb_emulator_set_signal (TbEmulator *self, gint64 frequency, guint strength)
{
  g_return_if_fail (TB_IS_EMULATOR (self));

  tb_stations_set_strength (self->hardware.stations, frequency, strength);
  report_signals (self);
}

static gboolean
live_a_moment (gpointer data)
{
  TbEmulator *self = data;
  g_autoptr (GPtrArray) records = tb_kept_list (self->hardware.kept, self->dialect->memory_prefix);

  for (guint i = 0; i < records->len; i++)
    tb_stations_drift (self->hardware.stations, tb_wire_frequency (records->pdata[i]));
  report_signals (self);
  tb_town_live_a_moment (self->town);
  return G_SOURCE_CONTINUE;
}

void
tb_emulator_enliven (TbEmulator *self)
{
  g_return_if_fail (TB_IS_EMULATOR (self));
  g_return_if_fail (self->life_id == 0);

  self->town = tb_town_new (self->hardware.tnc);
  self->life_id = g_timeout_add (LIFE_INTERVAL_MS, live_a_moment, self);
}

gboolean
tb_emulator_feed_tnc (TbEmulator *self, guint8 byte, GString *output)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), FALSE);
  g_return_val_if_fail (output != NULL, FALSE);

  return tb_emulated_tnc_feed (self->hardware.tnc, byte, output);
}

TbEmulatedTnc *
tb_emulator_get_tnc (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), NULL);

  return self->hardware.tnc;
}

gboolean
tb_emulator_hear (TbEmulator *self, const char *line)
{
  g_autoptr (GBytes) frame = tb_emulated_frame_build (line);

  return tb_emulator_hear_bytes (self, frame);
}

gboolean
tb_emulator_hear_bytes (TbEmulator *self, GBytes *frame)
{
  return tb_emulated_tnc_hear (tb_emulator_get_tnc (self), frame);
}

char *
tb_emulator_dump_tnc (TbEmulator *self)
{
  return tb_emulated_tnc_dump (tb_emulator_get_tnc (self));
}

char *
tb_emulator_dump (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), NULL);

  return tb_kept_dump (self->hardware.kept);
}

const char *
tb_emulator_get_aired (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), NULL);

  return self->hardware.aired->str;
}

gboolean
tb_emulator_is_transmitting (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), FALSE);

  return self->dialect->is_transmitting (self->radio);
}

guint
tb_emulator_get_packet_speed (TbEmulator *self)
{
  g_return_val_if_fail (TB_IS_EMULATOR (self), 0);

  return tb_emulated_tnc_get_speed (self->hardware.tnc);
}
