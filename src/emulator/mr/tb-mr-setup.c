/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-setup.h"

#include <string.h>

#include "emulator/mr/tb-mr-rules.h"

static char *
read_call (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  char *reply = tb_wire_recite (command, kept);
  char *last_comma = strrchr (reply, ',');
  gboolean has_split = command->n_args == 2 && g_str_equal (command->args[1], "0")
                       && tb_kept_get (kept, "CR %s,1", command->args[0]) != NULL;

  if (tb_mr_spec (traits)->split_hides_offset && has_split && last_comma != NULL)
    *last_comma = '\0';
  return reply;
}

static TbOffsetShape
get_call_shape (const TbTraits *traits)
{
  return tb_traits_has (traits, TB_QUIRK_CALL_WITH_OFFSET) ? TB_OFFSET_GIVEN
                                                           : tb_mr_spec (traits)->call_offset;
}

static gboolean
check_call (const TbTraits *traits, int call, gboolean split, GStrv fields)
{
  gboolean by_band = tb_mr_spec (traits)->calls_by_band;
  gboolean is_in_other_band = by_band && tb_wire_is_uhf (fields[0]) != call;
  int side = by_band ? TB_EITHER_SIDE : call;

  if (split)
    return g_strv_length (fields) == 2 && tb_mr_can_tune (traits, side, fields[0], fields[1]);
  if (is_in_other_band && !tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING))
    return FALSE;
  return tb_mr_check_body (traits, side, fields, g_strv_length (fields), get_call_shape (traits));
}

static char *
write_call (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  GStrv args = command->args;
  int call = command->n_args >= 4 ? (int) tb_wire_number (args[0], 1, 1) : -1;
  gint64 split = call >= 0 ? tb_wire_number (args[1], 1, 1) : -1;
  g_autofree char *data = NULL;

  if (split < 0 || !check_call (traits, call, split == 1, args + 2))
    return tb_wire_refuse ();

  data = tb_mr_join_record (traits, args + 2);
  /* A call channel cannot be erased, so nothing but a write could ever clear its split. */
  tb_kept_set (kept, NULL, "CR %d,1", call);
  tb_kept_set (kept, data, "CR %d,%s", call, args[1]);
  return g_strdup (command->verb);
}

static gboolean
is_within_limits (TbKept *kept, const TbEmulatorBand *band, const char *body)
{
  const char *limits = tb_kept_get (kept, "PV %d", band->vfo);
  gint64 low = limits != NULL ? g_ascii_strtoll (limits, NULL, 10) : band->low;
  gint64 high =
      limits != NULL ? g_ascii_strtoll (limits + strlen ("00144,"), NULL, 10) : band->high;
  gint64 mhz = tb_wire_frequency (body) / 1000000;

  return mhz >= low && mhz <= high;
}

gboolean
tb_mr_setup_write_vfo (const TbTraits *traits, TbKept *kept, gint64 vfo, GStrv fields)
{
  const TbEmulatorBand *band = tb_traits_find_vfo (traits, vfo);
  g_autofree char *body = tb_mr_join_record (traits, fields);

  if (band == NULL)
    return FALSE;
  if (!tb_mr_check_body (traits, band->side, fields, g_strv_length (fields), TB_OFFSET_GIVEN))
    return FALSE;
  if (!is_within_limits (kept, band, body) && !tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING))
    return FALSE;
  tb_kept_set (kept, body, "VR %d", band->vfo);
  return TRUE;
}

static char *
write_vfo (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  gint64 vfo = command->n_args > 1 ? tb_wire_number (command->args[0], 1, 9) : -1;

  if (vfo < 0 || !tb_mr_setup_write_vfo (traits, kept, vfo, command->args + 1))
    return tb_wire_refuse ();
  return g_strdup (command->verb);
}

gboolean
tb_mr_setup_limit_vfo (const TbTraits *traits, TbKept *kept, gint64 vfo, GStrv ends)
{
  const TbEmulatorBand *band = tb_traits_find_vfo (traits, vfo);
  gint64 low = band != NULL ? tb_wire_number (ends[0], 5, band->high) : -1;
  g_autofree char *limits = g_strjoinv (",", ends);

  if (band == NULL || low < band->low || tb_wire_number (ends[1], 5, band->high) < low)
    return FALSE;
  tb_kept_set (kept, limits, "PV %d", band->vfo);
  return TRUE;
}

static char *
access_limits (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  if (command->n_args != 3 || tb_mr_spec (traits)->limits == TB_LIMITS_NONE)
    return tb_wire_recite (command, kept);
  if (!tb_mr_setup_limit_vfo (traits, kept, tb_wire_number (command->args[0], 1, 9),
                              command->args + 1))
    return tb_wire_refuse ();
  return tb_wire_echo (command);
}

static gboolean
is_dtmf_code (const TbTraits *traits, const char *text)
{
  const char *keys =
      tb_traits_has (traits, TB_QUIRK_LITERAL_DTMF) ? "0123456789ABCD*#" : "0123456789ABCDEF";

  return strlen (text) <= 16
         && (tb_wire_is_made_of (text, keys) || tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING));
}

static char *
access_dtmf (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  GStrv args = command->args;
  gboolean fits;

  if (command->n_args != 2)
    return tb_wire_recite (command, kept);
  fits = tb_wire_is (command, "DM") ? is_dtmf_code (traits, args[1]) : strlen (args[1]) <= 8;
  if (tb_wire_number (args[0], 2, 9) < 0 || !tb_wire_is_printable (args[1]) || !fits)
    return tb_wire_refuse ();
  tb_kept_set (kept, *args[1] != '\0' ? args[1] : NULL, "%s %s", command->verb, args[0]);
  return tb_wire_echo (command);
}

static char *
access_power (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  GStrv args = command->args;
  gboolean is_level;

  if (command->n_args != 2)
    return tb_wire_recite (command, kept);
  is_level = strlen (args[1]) == 1 && tb_wire_is_made_of (args[1], tb_mr_spec (traits)->powers);
  if (tb_wire_number (args[0], 1, 1) < 0 || !is_level)
    return tb_wire_refuse ();
  tb_kept_set (kept, args[1], "PC %s", args[0]);
  return tb_wire_echo (command);
}

static char *
list_bands (const TbTraits *traits)
{
  GString *reply = g_string_new ("FL");

  for (const TbEmulatorBand *band = tb_traits_get_bands (traits); band->high != 0; band++)
    g_string_append_printf (reply, "%c%05d,%05d", reply->len == 2 ? ' ' : ',', band->low,
                            band->high);
  if (tb_traits_has (traits, TB_QUIRK_MORE_BANDS))
    g_string_append (reply, ",01300,01309");
  if (tb_traits_has (traits, TB_QUIRK_FEWER_BANDS))
    g_string_truncate (reply, reply->len - strlen (",00000,00000"));
  return g_string_free (reply, FALSE);
}

char *
tb_mr_setup_answer (const TbTraits *traits, TbKept *kept, const TbWireCommand *command)
{
  if (tb_wire_is (command, "ID"))
    return g_strconcat ("ID ", traits->spec->name, NULL);
  if (tb_wire_is (command, "FL"))
    return list_bands (traits);
  if (tb_wire_is (command, "CR"))
    return read_call (traits, kept, command);
  if (tb_wire_is (command, "CW"))
    return write_call (traits, kept, command);
  if (tb_wire_is (command, "VR"))
    return tb_wire_recite (command, kept);
  if (tb_wire_is (command, "VW"))
    return write_vfo (traits, kept, command);
  if (tb_wire_is (command, "PV"))
    return access_limits (traits, kept, command);
  if (tb_wire_is (command, "DM DMN"))
    return access_dtmf (traits, kept, command);
  if (tb_wire_is (command, "PC"))
    return access_power (traits, kept, command);
  return NULL;
}

static char *
make_factory_body (const TbMrSpec *spec, int mhz, TbOffsetShape shape)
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
                          codes[spec->code], offset, spec->has_am ? am : "");
}

void
tb_mr_setup_reset (const TbTraits *traits, TbKept *kept)
{
  static const int home_mhz[TB_MAX_SIDES] = { 144, 440 };
  const TbMrSpec *spec = tb_mr_spec (traits);

  for (const TbEmulatorBand *band = tb_traits_get_bands (traits); band->high != 0; band++)
    {
      int home = home_mhz[band->high > 400];
      int mhz = home >= band->low && home <= band->high ? home : band->low;
      g_autofree char *body = make_factory_body (spec, mhz, TB_OFFSET_GIVEN);
      g_autofree char *limits = g_strdup_printf ("%05d,%05d", band->low, band->high);

      tb_kept_set (kept, body, "VR %d", band->vfo);
      tb_kept_set (kept, spec->limits != TB_LIMITS_NONE ? limits : NULL, "PV %d", band->vfo);
    }
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_autofree char *body = make_factory_body (spec, home_mhz[side], get_call_shape (traits));

      tb_kept_set (kept, body, "CR %d,0", side);
      tb_kept_set (kept, "0", "PC %d", side);
    }
}
