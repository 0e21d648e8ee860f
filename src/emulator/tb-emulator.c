/* SPDX-License-Identifier: GPL-3.0-or-later */

#include <glib/gi18n.h>
#include <string.h>

#include "emulator/tb-emulator-private.h"
#include "model/tb-error.h"

#define CALLS_TO_WAKE 4

G_DEFINE_FINAL_TYPE (TbEmulator, tb_emulator, G_TYPE_OBJECT)

const char *const tb_quirk_names[] = { "erase-refused",    "erase-ignored",
                                       "write-keeps-name", "write-keeps-split",
                                       "unnamed-refused",  "call-with-offset",
                                       "literal-dtmf",     "ratio-error",
                                       "menu-refusals",    "split-without-offset",
                                       "chatter",          "nul-prefix",
                                       "wide-uhf",         "single-band",
                                       "strict-speed",     "tnc-packet",
                                       "tnc-converse",     "tnc-kiss",
                                       "odd-records",      "stores-anything",
                                       "wont-tell",        "more-bands",
                                       "fewer-bands",      "slow-writes",
                                       "slow-replies",     "limits-need-vfo",
                                       "slow-wake",        "vfos-swapped",
                                       "handover-silent",  "handover-prompt",
                                       "slow-tnc",         "tnc-transparent",
                                       "tnc-hung",         NULL };

static guint unasked_signal;

static void
tb_emulator_finalize (GObject *object)
{
  TbEmulator *self = TB_EMULATOR (object);

  g_clear_handle_id (&self->life_id, g_source_remove);
  tb_kept_free (self->kept);
  tb_canned_free (self->canned);
  tb_stations_free (self->stations);
  tb_emulated_tnc_free (self->tnc);
  g_string_free (self->aired, TRUE);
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
  self->kept = tb_kept_new ();
  self->canned = tb_canned_new ();
  self->second_ms = 1000;
  self->stations = tb_stations_new ();
  self->aired = g_string_new (NULL);
}

TbEmulator *
tb_emulator_new (const TbRadioModel *model, TbQuirks quirks)
{
  const TbEmulatorSpec *spec = tb_emulator_spec_find (model->id);
  TbEmulator *self;

  g_return_val_if_fail (spec != NULL, NULL);

  self = g_object_new (TB_TYPE_EMULATOR, NULL);
  self->spec = spec;
  self->quirks = quirks;
  self->tnc = tb_emulated_tnc_new (spec->has_tnc ? quirks : 0, self->aired);
  tb_emulator_reset_memory (self);
  tb_emulator_reset_menus (self);
  tb_emulator_reset_live (self);
  tb_emulator_reset_oddities (self);
  return self;
}

TbEmulator *
tb_emulator_new_from_transcript (const char *transcript, GError **error)
{
  g_auto (GStrv) lines = g_strsplit_set (transcript, "\r\n", -1);
  const char *command = NULL;
  TbEmulator *self = NULL;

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

TbQuirks
tb_emulator_get_quirks (TbEmulator *self)
{
  return self->quirks;
}

gboolean
tb_emulator_has_quirk (TbEmulator *self, TbQuirks quirk)
{
  return (self->quirks & ~self->spec->immune_to & quirk) != 0;
}

void
tb_emulator_set_second (TbEmulator *self, guint milliseconds)
{
  self->second_ms = milliseconds;
}

guint
tb_emulator_get_second (TbEmulator *self)
{
  return self->second_ms;
}

void
tb_emulator_set_ratio (TbEmulator *self, guint vhf_slots, guint uhf_slots)
{
  self->slots[0] = vhf_slots;
  self->slots[1] = uhf_slots;
}

void
tb_emulator_say (TbEmulator *self, const char *format, ...)
{
  g_autofree char *line = NULL;
  va_list args;

  va_start (args, format);
  line = g_strdup_vprintf (format, args);
  va_end (args);
  if (self->auto_info && !tb_emulated_tnc_has_port (self->tnc))
    g_signal_emit (self, unasked_signal, 0, line);
}

gint64
tb_emulator_number (const char *text, gsize width, gint64 max)
{
  gint64 number = g_ascii_strtoll (text, NULL, 10);

  return strlen (text) == width && strspn (text, "0123456789") == width && number <= max ? number
                                                                                         : -1;
}

static TbHandler
find_handler (TbEmulator *self, const char *verb)
{
  const TbVerb *tables[] = { tb_emulator_memory_verbs, tb_emulator_live_verbs,
                             tb_emulator_tnc_verbs, NULL };
  g_auto (GStrv) known = g_strsplit (self->spec->verbs, " ", -1);

  if (!g_strv_contains ((const char *const *) known, verb))
    return NULL;
  for (const TbVerb **table = tables; *table != NULL; table++)
    for (const TbVerb *entry = *table; entry->verb != NULL; entry++)
      if (g_str_equal (entry->verb, verb))
        return entry->handle;
  return NULL;
}

/* As a repeater, under remote control or switched off, a radio takes little but the way out. */
static gboolean
is_locked_against (TbEmulator *self, const char *verb)
{
  static const char *const modes[] = { "REP", "RC" };

  if (!self->power)
    return !g_str_equal (verb, "PS");
  for (gsize i = 0; i < G_N_ELEMENTS (modes); i++)
    {
      const char *mode = tb_kept_get (self->kept, "%s", modes[i]);

      if (mode != NULL && !g_str_equal (mode, "0"))
        return !g_str_equal (verb, modes[i]) && !g_str_equal (verb, "RX");
    }
  return FALSE;
}

/* TRUE while a radio that is off says nothing at all. */
static gboolean
sleep_through (TbEmulator *self, const char *line)
{
  if (self->power || !tb_emulator_has_quirk (self, TB_QUIRK_SLOW_WAKE))
    return FALSE;
  return !g_str_equal (line, "PS 1") || ++self->wake_calls % CALLS_TO_WAKE != 0;
}

char *
tb_emulator_answer (TbEmulator *self, const char *line)
{
  const char *space = strchr (line, ' ');
  g_autofree char *verb = g_strndup (line, strcspn (line, " "));
  g_auto (GStrv) args = g_strsplit (space != NULL ? space + 1 : "", ",", -1);
  TbHandler handle = find_handler (self, verb);
  char *reply;

  if (tb_canned_answer (self->canned, line, &reply))
    return reply;
  if (sleep_through (self, line))
    return NULL;
  if (*verb != '\0' && is_locked_against (self, verb))
    return REFUSE ();
  if (handle != NULL)
    return handle (self, verb, args, g_strv_length (args));
  reply = tb_emulator_answer_menu (self, verb, space != NULL ? space + 1 : NULL);
  return reply != NULL ? reply : g_strdup ("?");
}

gboolean
tb_emulator_operate (TbEmulator *self, const char *line)
{
  g_autofree char *before_0 = tb_emulator_dup_tuning (self, 0);
  g_autofree char *before_1 = self->spec->n_sides > 1 ? tb_emulator_dup_tuning (self, 1) : NULL;
  g_autofree char *reply = tb_emulator_answer (self, line);

  if (reply == NULL || strlen (reply) == 1)
    return FALSE;
  tb_emulator_say (self, "%s", reply);
  for (int side = 0; side < self->spec->n_sides; side++)
    {
      g_autofree char *tuning = tb_emulator_dup_tuning (self, side);

      if (g_str_equal (tuning, side == 0 ? before_0 : before_1))
        continue;
      if (self->sides[side].mode == 2)
        tb_emulator_say (self, "MC %d,%s", side, self->sides[side].memory);
      tb_emulator_say (self, "BUF %d,%s", side, tuning);
      self->sides[side].reported_busy = FALSE;
    }
  tb_emulator_report_signals (self);
  return TRUE;
}

void
tb_emulator_cycle_power (TbEmulator *self)
{
  self->auto_info = FALSE;
  self->transmitting = FALSE;
  self->power = TRUE;
  if (self->spec->greeting != NULL)
    g_signal_emit (self, unasked_signal, 0, self->spec->greeting);
}

char *
tb_emulator_dump (TbEmulator *self)
{
  return tb_kept_dump (self->kept);
}

const char *
tb_emulator_get_aired (TbEmulator *self)
{
  return self->aired->str;
}

gboolean
tb_emulator_is_transmitting (TbEmulator *self)
{
  return self->transmitting;
}

guint
tb_emulator_get_packet_speed (TbEmulator *self)
{
  return tb_emulated_tnc_get_speed (self->tnc);
}

gboolean
tb_emulator_feed_tnc (TbEmulator *self, guint8 byte, GString *output)
{
  return tb_emulated_tnc_feed (self->tnc, byte, self->second_ms, output);
}
