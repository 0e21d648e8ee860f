/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that read and write what an emulated radio remembers. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

#define OFFSET_FIELD 10

static char *
recite (TbEmulator *self, const char *verb, GStrv args)
{
  g_autofree char *address = g_strjoinv (",", args);
  const char *data = tb_kept_get (self->kept, "%s %s", verb, address);

  return data != NULL ? g_strdup_printf ("%s %s,%s", verb, address, data) : REFUSE ();
}

static char *
echo (const char *verb, GStrv args)
{
  g_autofree char *rest = g_strjoinv (",", args);

  return g_strconcat (verb, " ", rest, NULL);
}

static gboolean
is_edge (const char *slot)
{
  return *slot == 'L' || *slot == 'U';
}

/* The error for a slot that the radio lacks, or NULL. */
static char *
check_slot (TbEmulator *self, const char *bank_text, const char *slot)
{
  const TbEmulatorSpec *spec = self->spec;
  gint64 bank = tb_emulator_number (bank_text, 1, spec->n_banks - 1);
  gint64 number = tb_emulator_number (slot, 3, 999);

  if (bank < 0)
    return REFUSE ();
  if (g_strcmp0 (slot, spec->priority_slot) == 0)
    return NULL;
  if (is_edge (slot))
    return tb_emulator_number (slot + 1, 1, spec->last_edge) >= spec->first_edge ? NULL : REFUSE ();
  if (number < spec->first_slot)
    return REFUSE ();
  if (number - spec->first_slot < self->slots[bank])
    return NULL;
  return g_strdup (tb_emulator_has_quirk (self, TB_QUIRK_RATIO_ERROR) ? "E" : "N");
}

static int
get_side (TbEmulator *self, const char *bank)
{
  return self->spec->n_banks > 1 ? *bank - '0' : TB_EITHER_SIDE;
}

static char *
read_memory (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  gboolean hides_offset =
      self->spec->split_hides_offset || tb_emulator_has_quirk (self, TB_QUIRK_SPLIT_WITHOUT_OFFSET);
  char *reply = n_args == 3 ? check_slot (self, args[0], args[2]) : REFUSE ();
  g_auto (GStrv) fields = NULL;

  if (reply != NULL)
    return reply;
  reply = recite (self, verb, args);
  if (!hides_offset || !g_str_equal (args[1], "0")
      || tb_kept_get (self->kept, "MR %s,1,%s", args[0], args[2]) == NULL)
    return reply;

  fields = g_strsplit (reply, ",", -1);
  g_free (reply);
  if (g_strv_length (fields) > 3 + OFFSET_FIELD)
    *fields[3 + OFFSET_FIELD] = '\0';
  return g_strjoinv (",", fields);
}

static char *
erase_memory (TbEmulator *self, const char *bank, const char *slot)
{
  if (tb_emulator_has_quirk (self, TB_QUIRK_ERASE_REFUSED))
    return REFUSE ();
  if (!tb_emulator_has_quirk (self, TB_QUIRK_ERASE_IGNORED))
    {
      tb_kept_set (self->kept, NULL, "MR %s,0,%s", bank, slot);
      tb_kept_set (self->kept, NULL, "MR %s,1,%s", bank, slot);
      tb_kept_set (self->kept, NULL, "MNA %s,%s", bank, slot);
    }
  return g_strdup ("MW");
}

static char *
write_memory (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  char *error = n_args >= 3 ? check_slot (self, args[0], args[2]) : REFUSE ();
  g_autofree char *data = NULL;

  if (error != NULL)
    return error;
  data = tb_emulator_join_record (self, args + 3);

  if (g_str_equal (args[1], "1"))
    {
      if (n_args != 5 || (self->spec->plain_edges && is_edge (args[2]))
          || tb_kept_get (self->kept, "MR %s,0,%s", args[0], args[2]) == NULL
          || !tb_emulator_can_tune (self, get_side (self, args[0]), args[3], args[4]))
        return REFUSE ();
      tb_kept_set (self->kept, data, "MR %s,1,%s", args[0], args[2]);
      return g_strdup (verb);
    }

  if (!g_str_equal (args[1], "0"))
    return REFUSE ();
  if (n_args == 3)
    return erase_memory (self, args[0], args[2]);
  if ((tb_emulator_number (args[n_args - 1], 1, 1) < 0
       && !tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING))
      || !tb_emulator_check_body (self, get_side (self, args[0]), args + 3, n_args - 4,
                                  self->spec->memory_offset))
    return REFUSE ();

  tb_kept_set (self->kept, data, "MR %s,0,%s", args[0], args[2]);
  if (!tb_emulator_has_quirk (self, TB_QUIRK_WRITE_KEEPS_SPLIT))
    tb_kept_set (self->kept, NULL, "MR %s,1,%s", args[0], args[2]);
  if (!tb_emulator_has_quirk (self, TB_QUIRK_WRITE_KEEPS_NAME))
    tb_kept_set (self->kept, NULL, "MNA %s,%s", args[0], args[2]);
  return g_strdup (verb);
}

static gboolean
is_name (const char *text, gsize length)
{
  for (const char *p = text; *p != '\0'; p++)
    if (!g_ascii_isprint (*p))
      return FALSE;
  return strlen (text) <= length;
}

static gboolean
is_in_alphabet (TbEmulator *self, const char *name)
{
  const char *alphabet = self->spec->name_alphabet;

  return alphabet == NULL || name[strspn (name, alphabet)] == '\0'
         || tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING);
}

static char *
name_memory (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  gboolean takes_commas = tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING);
  char *error = n_args >= 2 && (n_args <= 3 || takes_commas) ? check_slot (self, args[0], args[1])
                                                             : REFUSE ();
  g_autofree char *name = n_args >= 3 ? g_strjoinv (",", args + 2) : NULL;

  if (error != NULL)
    return error;
  if (tb_kept_get (self->kept, "MR %s,0,%s", args[0], args[1]) == NULL
      || (self->spec->plain_edges && is_edge (args[1])))
    return REFUSE ();

  if (name != NULL)
    {
      if (!is_name (name, self->spec->name_length) || !is_in_alphabet (self, name))
        return REFUSE ();
      tb_kept_set (self->kept, *name != '\0' ? name : NULL, "MNA %s,%s", args[0], args[1]);
      return echo (verb, args);
    }
  if (tb_kept_get (self->kept, "MNA %s,%s", args[0], args[1]) == NULL
      && !tb_emulator_has_quirk (self, TB_QUIRK_UNNAMED_REFUSED))
    return g_strdup_printf ("MNA %s,%s,", args[0], args[1]);
  return recite (self, verb, args);
}

static char *
read_record (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  return recite (self, verb, args);
}

static char *
read_call (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  char *reply = recite (self, verb, args);
  char *last_comma = strrchr (reply, ',');

  if (self->spec->split_hides_offset && last_comma != NULL && n_args == 2
      && g_str_equal (args[1], "0") && tb_kept_get (self->kept, "CR %s,1", args[0]) != NULL)
    *last_comma = '\0';
  return reply;
}

static TbOffsetShape
get_call_shape (TbEmulator *self)
{
  return tb_emulator_has_quirk (self, TB_QUIRK_CALL_WITH_OFFSET) ? TB_OFFSET_GIVEN
                                                                 : self->spec->call_offset;
}

static gboolean
check_call (TbEmulator *self, int call, gboolean split, GStrv fields, guint n_fields)
{
  int side = self->spec->calls_by_band ? TB_EITHER_SIDE : call;

  if (split)
    return n_fields == 2 && tb_emulator_can_tune (self, side, fields[0], fields[1]);
  if (self->spec->calls_by_band && tb_emulator_is_uhf (fields[0]) != call
      && !tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING))
    return FALSE;
  return tb_emulator_check_body (self, side, fields, n_fields, get_call_shape (self));
}

static char *
write_call (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  int call = n_args >= 4 ? (int) tb_emulator_number (args[0], 1, 1) : -1;
  gint64 split = call >= 0 ? tb_emulator_number (args[1], 1, 1) : -1;
  g_autofree char *data = NULL;

  if (split < 0 || !check_call (self, call, split == 1, args + 2, n_args - 2))
    return REFUSE ();

  data = tb_emulator_join_record (self, args + 2);
  /* A call channel cannot be erased, so nothing but a write could ever clear its split. */
  tb_kept_set (self->kept, NULL, "CR %d,1", call);
  tb_kept_set (self->kept, data, "CR %d,%s", call, args[1]);
  return g_strdup (verb);
}

static char *
write_vfo (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  const TbEmulatorBand *band =
      n_args > 1 ? tb_emulator_find_vfo (self, tb_emulator_number (args[0], 1, 9)) : NULL;

  return band != NULL && tb_emulator_write_vfo (self, band, args + 1, n_args - 1) ? g_strdup (verb)
                                                                                  : REFUSE ();
}

static gboolean
set_limits (TbEmulator *self, gint64 vfo, GStrv ends)
{
  const TbEmulatorBand *band = tb_emulator_find_vfo (self, vfo);
  gint64 low = band != NULL ? tb_emulator_number (ends[0], 5, band->high) : -1;
  g_autofree char *limits = g_strjoinv (",", ends);

  if (band == NULL || low < band->low || tb_emulator_number (ends[1], 5, band->high) < low)
    return FALSE;
  tb_kept_set (self->kept, limits, "PV %d", band->vfo);
  return TRUE;
}

static char *
limit_vfo (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  const TbEmulatorSide *side = &self->sides[self->control];

  if (tb_emulator_has_quirk (self, TB_QUIRK_LIMITS_NEED_VFO) && side->mode != 0)
    return REFUSE ();
  if (self->spec->limits == TB_LIMITS_IN_USE)
    {
      if (n_args != 0 && (n_args != 2 || !set_limits (self, side->vfo, args)))
        return REFUSE ();
      return g_strconcat ("PV ", tb_kept_get (self->kept, "PV %d", side->vfo), NULL);
    }
  if (n_args != 3 || self->spec->limits == TB_LIMITS_NONE)
    return recite (self, verb, args);
  return set_limits (self, tb_emulator_number (args[0], 1, 9), args + 1) ? echo (verb, args)
                                                                         : REFUSE ();
}

static char *
access_dtmf (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  gboolean is_code = g_str_equal (verb, "DM");
  const char *keys =
      tb_emulator_has_quirk (self, TB_QUIRK_LITERAL_DTMF) ? "0123456789ABCD*#" : "0123456789ABCDEF";

  if (n_args != 2)
    return recite (self, verb, args);
  if (tb_emulator_number (args[0], 2, 9) < 0 || !is_name (args[1], is_code ? 16 : 8)
      || (is_code && !tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING)
          && args[1][strspn (args[1], keys)] != '\0'))
    return REFUSE ();
  tb_kept_set (self->kept, *args[1] != '\0' ? args[1] : NULL, "%s %s", verb, args[0]);
  return echo (verb, args);
}

static char *
access_power (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args != 2)
    return recite (self, verb, args);
  if (tb_emulator_number (args[0], 1, 1) < 0 || strlen (args[1]) != 1
      || strchr (self->spec->powers, *args[1]) == NULL)
    return REFUSE ();
  tb_kept_set (self->kept, args[1], "PC %s", args[0]);
  return echo (verb, args);
}

static char *
identify (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  return g_strconcat ("ID ", self->spec->name, NULL);
}

static char *
list_bands (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  GString *reply = g_string_new ("FL");

  for (const TbEmulatorBand *band = tb_emulator_get_band (self, 0); band->vfo != 0; band++)
    g_string_append_printf (reply, "%c%05d,%05d", reply->len == 2 ? ' ' : ',', band->low,
                            band->high);
  if (tb_emulator_has_quirk (self, TB_QUIRK_MORE_BANDS))
    g_string_append (reply, ",01300,01309");
  if (tb_emulator_has_quirk (self, TB_QUIRK_FEWER_BANDS))
    g_string_truncate (reply, reply->len - strlen (",00000,00000"));
  return g_string_free (reply, FALSE);
}

const TbVerb tb_emulator_memory_verbs[] = {
  { "MR", read_memory },  { "MW", write_memory },
  { "MNA", name_memory }, { "CR", read_call },
  { "CW", write_call },   { "VR", read_record },
  { "VW", write_vfo },    { "PV", limit_vfo },
  { "DM", access_dtmf },  { "DMN", access_dtmf },
  { "PC", access_power }, { "ID", identify },
  { "FL", list_bands },   { 0 },
};

static char *
make_factory_body (TbEmulator *self, int mhz, TbOffsetShape shape)
{
  static const char *const codes[] = { [TB_CODE_DTSS] = "0,09,000",
                                       [TB_CODE_DCS] = "0,09,0010",
                                       [TB_CODE_EMPTY] = ",09,",
                                       [TB_CODE_IGNORED] = ",09," };
  const char *am = mhz < 136 ? ",1" : ",0";
  const char *offset = mhz < 300 ? ",000600000" : ",005000000";

  if (shape != TB_OFFSET_GIVEN)
    offset = shape == TB_OFFSET_BLANK ? "," : "";
  return g_strdup_printf ("%05d000000,%d,0,0,0,0,%s,09%s%s", mhz, mhz < 300 ? 0 : 6,
                          codes[self->spec->code], offset, self->spec->has_am ? am : "");
}

void
tb_emulator_reset_memory (TbEmulator *self)
{
  static const int home_mhz[TB_MAX_SIDES] = { 144, 440 };

  tb_emulator_set_ratio (self, self->spec->n_slots, self->spec->n_slots);
  for (const TbEmulatorBand *band = tb_emulator_get_band (self, 0); band->vfo != 0; band++)
    {
      int home = home_mhz[band->high > 400];
      g_autofree char *body = make_factory_body (
          self, home >= band->low && home <= band->high ? home : band->low, TB_OFFSET_GIVEN);
      g_autofree char *limits = g_strdup_printf ("%05d,%05d", band->low, band->high);

      tb_kept_set (self->kept, body, "VR %d", band->vfo);
      tb_kept_set (self->kept, self->spec->limits != TB_LIMITS_NONE ? limits : NULL, "PV %d",
                   band->vfo);
    }
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_autofree char *body = make_factory_body (self, home_mhz[side], get_call_shape (self));

      tb_kept_set (self->kept, body, "CR %d,0", side);
      tb_kept_set (self->kept, "0", "PC %d", side);
    }
}
