/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/mr/tb-mr-rules.h"

#include <string.h>

#define LOWEST_COARSE_FREQUENCY 800000000

gint64
tb_mr_get_step (const char *step)
{
  static const gint64 hertz[] = { 5000,  6250,  10000, 12500, 15000,
                                  20000, 25000, 30000, 50000, 100000 };
  gint64 index = tb_wire_number (step, 1, 9);

  return index >= 0 ? hertz[index] : 0;
}

gboolean
tb_mr_can_tune (const TbTraits *traits, int side, const char *frequency, const char *step)
{
  gint64 hertz = tb_wire_number (frequency, 11, G_MAXINT64);
  gint64 grid = tb_mr_get_step (step);
  gboolean is_fine_step = grid == 5000 || grid == 6250 || grid == 15000;

  if (grid == 0 || (hertz >= LOWEST_COARSE_FREQUENCY && is_fine_step))
    return FALSE;
  return hertz % grid == 0 && tb_traits_find_band (traits, side, hertz) != NULL;
}

static gboolean
is_tone (const char *text)
{
  gint64 code = tb_wire_number (text, 2, 39);

  return code == 1 || code >= 3;
}

static gboolean
is_multiple (const char *text, gsize width, gint64 min, gint64 max, gint64 step)
{
  gint64 number = tb_wire_number (text, width, max);

  return number >= min && number % step == 0;
}

static gboolean
is_code (TbCodeColumns kind, const char *on, const char *code)
{
  if (kind == TB_CODE_IGNORED && g_str_equal (on, "0") && g_str_equal (code, "000"))
    return TRUE;
  if (kind == TB_CODE_EMPTY || kind == TB_CODE_IGNORED)
    return *on == '\0' && *code == '\0';
  if (tb_wire_number (on, 1, 1) < 0)
    return FALSE;
  return kind == TB_CODE_DCS ? is_multiple (code, 4, 10, 1040, 10)
                             : tb_wire_number (code, 3, 999) >= 0;
}

static gboolean
check_tones (TbCodeColumns code, GStrv fields)
{
  gboolean has_dcs = code == TB_CODE_DCS && *fields[TB_MR_CODE_ON] == '1';
  /* Tone, CTCSS and DCS exclude each other. DTSS goes with any. */
  int n_modes = (*fields[TB_MR_TONE_ON] == '1') + (*fields[TB_MR_CTCSS_ON] == '1') + has_dcs;

  return n_modes <= 1 && is_tone (fields[TB_MR_TONE]) && is_tone (fields[TB_MR_CTCSS])
         && is_code (code, fields[TB_MR_CODE_ON], fields[TB_MR_CODE]);
}

gboolean
tb_mr_check_body (const TbTraits *traits, int side, GStrv fields, guint n_fields,
                  TbOffsetShape shape)
{
  const TbMrSpec *spec = tb_mr_spec (traits);
  guint expected = (guint) TB_MR_OFFSET + (shape != TB_OFFSET_ABSENT) + spec->has_am;
  gboolean has_fixed_shift;

  if (tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING))
    return n_fields >= expected;
  if (n_fields != expected)
    return FALSE;
  if (!tb_mr_can_tune (traits, side, fields[TB_MR_FREQUENCY], fields[TB_MR_STEP]))
    return FALSE;
  has_fixed_shift = g_str_has_prefix (fields[TB_MR_FREQUENCY], "004");
  if (tb_wire_number (fields[TB_MR_SHIFT], 1, has_fixed_shift ? 3 : 2) < 0)
    return FALSE;
  for (guint i = TB_MR_REVERSE; i <= TB_MR_CTCSS_ON; i++)
    if (tb_wire_number (fields[i], 1, 1) < 0)
      return FALSE;

  if (shape == TB_OFFSET_BLANK && *fields[TB_MR_OFFSET] != '\0')
    return FALSE;
  if (shape == TB_OFFSET_GIVEN && !is_multiple (fields[TB_MR_OFFSET], 9, 0, 29950000, 50000))
    return FALSE;
  if (spec->has_am && tb_wire_number (fields[expected - 1], 1, 1) < 0)
    return FALSE;
  return check_tones (spec->code, fields);
}

char *
tb_mr_join_record (const TbTraits *traits, GStrv fields)
{
  g_auto (GStrv) kept = g_strdupv (fields);

  if (tb_mr_spec (traits)->code == TB_CODE_IGNORED && g_strv_length (kept) > TB_MR_CODE)
    *kept[TB_MR_CODE_ON] = *kept[TB_MR_CODE] = '\0';
  return g_strjoinv (",", kept);
}
