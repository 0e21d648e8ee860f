/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the emulated radios can tune. */

#include "emulator/tb-emulator-private.h"

const TbEmulatorBand *
tb_emulator_get_band (TbEmulator *self, guint index)
{
  const TbEmulatorBand *bands = tb_emulator_has_quirk (self, self->spec->bands_quirk)
                                    ? self->spec->quirky_bands
                                    : self->spec->bands;

  return bands[index].vfo != 0 ? &bands[index] : NULL;
}

const TbEmulatorBand *
tb_emulator_find_vfo (TbEmulator *self, gint64 vfo)
{
  const TbEmulatorBand *band = tb_emulator_get_band (self, 0);

  while (band->vfo != 0 && band->vfo != vfo)
    band++;
  return band->vfo != 0 ? band : NULL;
}

const TbEmulatorBand *
tb_emulator_find_band (TbEmulator *self, int side, gint64 frequency)
{
  for (const TbEmulatorBand *band = tb_emulator_get_band (self, 0); band->vfo != 0; band++)
    if ((side == TB_EITHER_SIDE || side == band->side) && frequency / 1000000 >= band->low
        && frequency / 1000000 <= band->high)
      return band;
  return NULL;
}

gboolean
tb_emulator_is_uhf (const char *record)
{
  return g_ascii_strtoll (record, NULL, 10) >= 300000000;
}

gint64
tb_emulator_get_step (const char *step)
{
  static const gint64 hertz[] = { 5000,  6250,  10000, 12500, 15000,
                                  20000, 25000, 30000, 50000, 100000 };
  gint64 index = tb_emulator_number (step, 1, 9);

  return index >= 0 ? hertz[index] : 0;
}

gboolean
tb_emulator_can_tune (TbEmulator *self, int side, const char *frequency, const char *step)
{
  gint64 hertz = tb_emulator_number (frequency, 11, G_MAXINT64);
  gint64 grid = tb_emulator_get_step (step);

  if (hertz >= 800000000 && (*step == '0' || *step == '1' || *step == '4'))
    return FALSE;
  return grid != 0 && hertz % grid == 0 && tb_emulator_find_band (self, side, hertz) != NULL;
}

static gboolean
is_tone (const char *text)
{
  gint64 code = tb_emulator_number (text, 2, 39);

  return code == 1 || code >= 3;
}

static gboolean
is_multiple (const char *text, gsize width, gint64 min, gint64 max, gint64 step)
{
  gint64 number = tb_emulator_number (text, width, max);

  return number >= min && number % step == 0;
}

static gboolean
is_code (TbCodeColumns kind, const char *on, const char *code)
{
  if (kind == TB_CODE_IGNORED && g_str_equal (on, "0") && g_str_equal (code, "000"))
    return TRUE;
  if (kind == TB_CODE_EMPTY || kind == TB_CODE_IGNORED)
    return *on == '\0' && *code == '\0';
  if (tb_emulator_number (on, 1, 1) < 0)
    return FALSE;
  return kind == TB_CODE_DCS ? is_multiple (code, 4, 10, 1040, 10)
                             : tb_emulator_number (code, 3, 999) >= 0;
}

gboolean
tb_emulator_check_body (TbEmulator *self, int side, GStrv fields, guint n_fields,
                        TbOffsetShape shape)
{
  guint expected = 10U + (shape != TB_OFFSET_ABSENT) + self->spec->has_am;
  gint64 tone_modes = 0;

  if (tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING))
    return n_fields >= expected;
  if (n_fields != expected || !tb_emulator_can_tune (self, side, fields[0], fields[1]))
    return FALSE;
  if (tb_emulator_number (fields[2], 1, g_str_has_prefix (fields[0], "004") ? 3 : 2) < 0)
    return FALSE;
  for (guint i = 3; i <= 5; i++)
    if (tb_emulator_number (fields[i], 1, 1) < 0)
      return FALSE;
  /* Tone, CTCSS and DCS exclude each other. DTSS goes with any. */
  for (guint i = 4; i <= (self->spec->code == TB_CODE_DCS ? 6U : 5U); i++)
    tone_modes += *fields[i] == '1';
  if (tone_modes > 1 || !is_tone (fields[7]) || !is_tone (fields[9]))
    return FALSE;

  if (shape == TB_OFFSET_BLANK && *fields[10] != '\0')
    return FALSE;
  if (shape == TB_OFFSET_GIVEN && !is_multiple (fields[10], 9, 0, 29950000, 50000))
    return FALSE;
  return is_code (self->spec->code, fields[6], fields[8])
         && (!self->spec->has_am || tb_emulator_number (fields[expected - 1], 1, 1) >= 0);
}

char *
tb_emulator_join_record (TbEmulator *self, GStrv fields)
{
  g_auto (GStrv) kept = g_strdupv (fields);

  if (self->spec->code == TB_CODE_IGNORED && g_strv_length (kept) > 8)
    *kept[6] = *kept[8] = '\0';
  return g_strjoinv (",", kept);
}

gboolean
tb_emulator_write_vfo (TbEmulator *self, const TbEmulatorBand *band, GStrv fields, guint n_fields)
{
  const char *limits = tb_kept_get (self->kept, "PV %d", band->vfo);
  gint64 low = limits != NULL ? g_ascii_strtoll (limits, NULL, 10) : band->low;
  gint64 high = limits != NULL ? g_ascii_strtoll (limits + 6, NULL, 10) : band->high;
  g_autofree char *body = tb_emulator_join_record (self, fields);
  gint64 mhz = g_ascii_strtoll (body, NULL, 10) / 1000000;

  if (!tb_emulator_check_body (self, band->side, fields, n_fields, TB_OFFSET_GIVEN)
      || ((mhz < low || mhz > high) && !tb_emulator_has_quirk (self, TB_QUIRK_STORES_ANYTHING)))
    return FALSE;
  tb_kept_set (self->kept, body, "VR %d", band->vfo);
  return TRUE;
}
