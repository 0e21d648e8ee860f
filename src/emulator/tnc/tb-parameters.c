/* SPDX-License-Identifier: GPL-3.0-or-later */

/* No text of the oldest of these TNCs is known. Names and wording are those of its relatives. */

#include "emulator/tnc/tb-parameters.h"

#include <string.h>

#include "emulator/tb-wire.h"
#include "emulator/tnc/tb-emulated-frame.h"

#define SWITCH "ON|OFF"
#define UP_TO_250 "(250|2[0-4][0-9]|1?[0-9]{1,2})"
#define INTERVAL "(EVERY|AFTER) " UP_TO_250
#define TEXT ".{1,159}"

typedef struct
{
  const char *spelling;
  const char *pattern;
  const char *usual;
  const char *odd; /* the default with tnc-odd-defaults, if that differs */
  gboolean is_optional;
} Parameter;

static const Parameter parameters[] = {
  { "AUtolf", SWITCH, "ON" },
  { "Beacon", INTERVAL, "EVERY 0", "EVERY 1" },
  { "BText", TEXT, "", "Left on by the owner" },
  { "CONMode", "CONVERSE|TRANS", "CONVERSE", "TRANS", .is_optional = TRUE },
  { "CONOk", SWITCH, "ON" },
  { "DIGipeat", SWITCH, "ON" },
  { "Echo", SWITCH, "ON", "OFF" },
  { "Flow", SWITCH, "ON" },
  { "FUlldup", SWITCH, "OFF", "ON" },
  { "HBaud", "1200|9600", "1200", "9600" },
  { "HEaderln", SWITCH, "OFF", .is_optional = TRUE },
  { "KISS", SWITCH, "OFF" },
  { "LOCation", INTERVAL, "EVERY 0", .is_optional = TRUE },
  { "MCOM", SWITCH, "OFF", "ON", .is_optional = TRUE },
  { "MCon", SWITCH, "OFF", "ON", .is_optional = TRUE },
  { "Monitor", SWITCH, "OFF", "ON" },
  { "MYcall", TB_CALL_PATTERN, "NOCALL" },
  { "NEwmode", SWITCH, "OFF", .is_optional = TRUE },
  { "NOmode", SWITCH, "OFF", .is_optional = TRUE },
  { "Paclen", "25[0-5]|" UP_TO_250, "128" },
  { "REtry", "1[0-5]|[0-9]", "10" },
  { "TXdelay", "120|1[01][0-9]|[0-9]{1,2}", "50" },
  { "Xflow", SWITCH, "ON" },
};

struct _TbParameters
{
  const TbTraits *traits;
  char *values[G_N_ELEMENTS (parameters)];
};

TbParameters *
tb_parameters_new (const TbTraits *traits)
{
  TbParameters *self;

  g_return_val_if_fail (traits != NULL, NULL);

  self = g_new0 (TbParameters, 1);
  self->traits = traits;
  tb_parameters_reset (self);
  return self;
}

void
tb_parameters_free (TbParameters *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    g_free (self->values[i]);
  g_free (self);
}

static gboolean
is_known (TbParameters *self, gsize index)
{
  return !parameters[index].is_optional
         || !tb_traits_has (self->traits, TB_QUIRK_TNC_FEWER_COMMANDS);
}

static void
store (TbParameters *self, gsize index, const char *value)
{
  g_free (self->values[index]);
  self->values[index] = g_strdup (value);
}

void
tb_parameters_reset (TbParameters *self)
{
  g_return_if_fail (self != NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    {
      gboolean is_odd = tb_traits_has (self->traits, TB_QUIRK_TNC_ODD_DEFAULTS)
                        && parameters[i].odd != NULL && is_known (self, i);

      store (self, i, is_odd ? parameters[i].odd : parameters[i].usual);
    }
}

static gsize
find (const char *name)
{
  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    if (g_ascii_strcasecmp (parameters[i].spelling, name) == 0)
      return i;
  g_return_val_if_reached (0);
}

const char *
tb_parameters_get (TbParameters *self, const char *name)
{
  g_return_val_if_fail (self != NULL && name != NULL, "");

  return self->values[find (name)];
}

gboolean
tb_parameters_is_on (TbParameters *self, const char *name)
{
  return g_str_equal (tb_parameters_get (self, name), "ON");
}

guint
tb_parameters_get_number (TbParameters *self, const char *name)
{
  const char *value = tb_parameters_get (self, name);

  return (guint) g_ascii_strtoull (value + strcspn (value, "0123456789"), NULL, 10);
}

void
tb_parameters_set (TbParameters *self, const char *name, const char *value)
{
  g_return_if_fail (self != NULL && name != NULL && value != NULL);

  store (self, find (name), value);
}

gboolean
tb_parameters_abbreviates (const char *word, const char *spelling)
{
  gsize length;

  g_return_val_if_fail (word != NULL && spelling != NULL, FALSE);

  length = strlen (word);
  return g_ascii_strncasecmp (word, spelling, length) == 0 && !g_ascii_isupper (spelling[length]);
}

/* The value as it is kept: "e 0" is "EVERY 0". */
static char *
spell_out (const Parameter *parameter, const char *value)
{
  g_auto (GStrv) words = g_strsplit (value, " ", 2);

  if (g_str_equal (parameter->pattern, TEXT))
    return g_strdup (value);
  if (g_str_equal (parameter->pattern, INTERVAL) && words[1] != NULL)
    {
      if (tb_parameters_abbreviates (words[0], "Every"))
        return g_strconcat ("EVERY ", words[1], NULL);
      if (tb_parameters_abbreviates (words[0], "After"))
        return g_strconcat ("AFTER ", words[1], NULL);
    }
  return g_ascii_strup (value, -1);
}

static char *
tell (TbParameters *self, gsize index, const char *verb)
{
  g_autofree char *name = g_ascii_strup (parameters[index].spelling, -1);
  g_autofree char *terse = g_strjoin (" ", name, self->values[index], NULL);

  if (tb_traits_has (self->traits, TB_QUIRK_TNC_OTHER_WORDING))
    return g_ascii_strdown (terse, -1);
  return g_strdup_printf ("%-8s %s %s", name, verb, self->values[index]);
}

static char *
change (TbParameters *self, gsize index, const char *value)
{
  g_autofree char *spelled = spell_out (&parameters[index], value);
  char *reply;

  if (!tb_wire_matches (parameters[index].pattern, spelled))
    return g_strdup ("?BAD");
  reply = tell (self, index, "was");
  store (self, index, spelled);
  return reply;
}

char *
tb_parameters_answer (TbParameters *self, const char *word, const char *value)
{
  g_return_val_if_fail (self != NULL && word != NULL && value != NULL, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    if (is_known (self, i) && tb_parameters_abbreviates (word, parameters[i].spelling))
      return *value == '\0' ? tell (self, i, "is") : change (self, i, value);
  return NULL;
}

void
tb_parameters_dump (TbParameters *self, GString *dump)
{
  g_return_if_fail (self != NULL && dump != NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (parameters); i++)
    {
      g_autofree char *name = g_ascii_strup (parameters[i].spelling, -1);

      g_string_append_printf (dump, "%s %s\n", name, self->values[i]);
    }
}
