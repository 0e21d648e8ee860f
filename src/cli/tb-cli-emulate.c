/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "cli/tb-cli.h"

#include "emulator/tb-cable.h"
#include "emulator/tb-demo.h"
#include "formats/tb-text.h"

#include <glib/gi18n.h>

#define MAX_FAULT_POSITION 1000000

static char *radio_name;
static gboolean empty;
static gboolean signals;
static int speed;
static char **quirk_names;
static char *ratio;
static char **faults;
static char *replay;
static char *serial;

/* The index of @name, or -1 after saying what there is. */
static int
find_name (const char *const *names, const char *name)
{
  g_autofree char *all = g_strjoinv (", ", (GStrv) names);

  for (int i = 0; names[i] != NULL; i++)
    if (g_str_equal (names[i], name))
      return i;
  tb_cli_misuse (_ ("“%s” is not one of: %s."), name, all);
  return -1;
}

static TbEmulator *
make_from_transcript (GError **error)
{
  g_autoptr (GBytes) bytes = tb_text_load (replay, error);
  g_autofree char *text = bytes != NULL ? tb_text_decode (bytes, NULL, NULL, error) : NULL;

  return text != NULL ? tb_emulator_new_from_transcript (text, error) : NULL;
}

/* Of whichever radio has it, since one that has none ignores the option. */
static const TbRatio *
find_ratio (const char *name)
{
  g_autoptr (GError) error = NULL;

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    {
      const TbSetting *setting = tb_radio_model_get_setting_for (*model, TB_PURPOSE_RATIO);
      GError **first_error = error == NULL ? &error : NULL;
      g_autofree char *text =
          setting != NULL ? tb_setting_parse (setting, name, first_error) : NULL;
      g_autoptr (TbValue) value = text != NULL ? tb_value_new (setting, text) : NULL;

      if (value != NULL)
        return value->ratio;
    }
  tb_cli_misuse ("%s", error != NULL ? error->message : name);
  return NULL;
}

static TbEmulator *
make_from_options (void)
{
  const TbRadioModel *model = tb_cli_find_model (radio_name);
  TbQuirks quirks = 0;
  const TbRatio *slots = model != NULL && ratio != NULL ? find_ratio (ratio) : NULL;
  TbEmulator *emulator;

  if (model == NULL || (ratio != NULL && slots == NULL))
    return NULL;
  for (char **name = quirk_names; name != NULL && *name != NULL; name++)
    {
      int bit = find_name (tb_quirk_names, *name);

      if (bit < 0)
        return NULL;
      quirks |= TB_QUIRK (bit);
    }
  emulator = empty ? tb_emulator_new (model, quirks) : tb_demo_new (model, quirks);
  if (slots != NULL && tb_radio_model_get_ratios (model) != NULL)
    tb_emulator_set_ratio (emulator, slots->slots[0], slots->slots[1]);
  return emulator;
}

static gboolean
parse_range (GStrv ends, gint64 *first, gint64 *last)
{
  return ends[0] != NULL && tb_digits_parse (ends[0], MAX_FAULT_POSITION, first)
         && tb_digits_parse (ends[ends[1] != NULL], MAX_FAULT_POSITION, last) && *first <= *last;
}

static gboolean
arm_fault (TbCable *cable, const char *fault)
{
  g_auto (GStrv) parts = g_strsplit (fault, "@", 2);
  g_auto (GStrv) ends = g_strsplit (g_strv_length (parts) == 2 ? parts[1] : "", "-", 2);
  gint64 first;
  gint64 last;
  int kind;

  if (!parse_range (ends, &first, &last))
    {
      tb_cli_misuse (_ ("Write a fault as in reply-lost@20 or refused@20-31."));
      return FALSE;
    }
  kind = find_name (tb_fault_names, parts[0]);
  for (gint64 position = first; kind >= 0 && position <= last; position++)
    tb_cable_set_fault (cable, (TbFault) kind, (guint) position);
  return kind >= 0;
}

/* Prints what is new since @printed bytes of it were, and returns how many there are now. */
static gsize
print_aired (TbEmulator *emulator, gsize printed)
{
  const char *news = tb_emulator_get_aired (emulator) + printed;

  fputs (news, stdout);
  fflush (stdout);
  return printed + strlen (news);
}

static int
run_emulate (char **operands)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbEmulator) emulator =
      replay != NULL ? make_from_transcript (&error) : make_from_options ();
  g_autoptr (TbCable) cable = emulator != NULL ? tb_cable_new_pty (emulator, &error) : NULL;
  GCancellable *stop = tb_cli_get_cancellable ();
  gsize printed = 0;

  if (cable == NULL)
    return error != NULL ? tb_cli_fail (error) : TB_EXIT_USAGE;
  if (speed < 0)
    return tb_cli_misuse (_ ("The speed is 9600, 19200, 38400 or 57600."));
  for (char **fault = faults; fault != NULL && *fault != NULL; fault++)
    if (!arm_fault (cable, *fault))
      return TB_EXIT_USAGE;
  if (serial != NULL && !tb_emulator_set_serial (emulator, serial))
    return tb_cli_misuse (
        _ ("A serial number is up to 16 letters and digits, for a radio that can tell its own."));
  tb_cable_set_speed (cable, (guint) speed);
  if (signals)
    tb_emulator_enliven (emulator);

  tb_cli_print ("%s", tb_cable_get_path (cable));
  fflush (stdout);
  while (!g_cancellable_is_cancelled (stop))
    {
      g_main_context_iteration (NULL, TRUE);
      printed = print_aired (emulator, printed);
    }
  tb_cli_remark (_ ("Commands: %u. Bytes: %zu."), tb_cable_count_commands (cable),
                 tb_cable_count_bytes (cable));
  return TB_EXIT_DONE;
}

const TbCliCommand tb_cli_emulate = {
  "emulate",
  NULL,
  N_ ("Be a radio on a pseudo-terminal, whose path is printed first"),
  .options =
      (const GOptionEntry[]){
          { "radio", 0, 0, G_OPTION_ARG_STRING, &radio_name, N_ ("The radio to be"), N_ ("RADIO") },
          { "empty", 0, 0, G_OPTION_ARG_NONE, &empty, N_ ("Start with no channels") },
          { "baud", 0, 0, G_OPTION_ARG_INT, &speed, N_ ("Be as slow as a line at this speed"),
            "N" },
          { "quirk", 0, 0, G_OPTION_ARG_STRING_ARRAY, &quirk_names,
            N_ ("Behave in this way; may be repeated"), N_ ("NAME") },
          TB_CLI_RATIO_OPTION (&ratio),
          { "serial", 0, 0, G_OPTION_ARG_STRING, &serial, N_ ("Have this serial number"),
            N_ ("TEXT") },
          { "signals", 0, 0, G_OPTION_ARG_NONE, &signals,
            N_ ("Make stations come and go, and let the TNC hear a town") },
          { "fault", 0, 0, G_OPTION_ARG_STRING_ARRAY, &faults,
            N_ ("Go wrong at command N, or from N to M; may be repeated"), N_ ("NAME@N[-M]") },
          { "replay", 0, 0, G_OPTION_ARG_FILENAME, &replay,
            N_ ("Answer as in a transcript from diagnose"), N_ ("FILE") },
          G_OPTION_ENTRY_NULL,
      },
  .run = run_emulate,
};
