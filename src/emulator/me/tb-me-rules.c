/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/me/tb-me-rules.h"

#include <string.h>

#define LOWEST_OF_HIGH_BAND 800000000
#define AIR_STEP 8330
#define MAX_OFFSET 29950000

gint64
tb_me_get_step (const char *step)
{
  static const gint64 hertz[] = { 5000,  6250,  AIR_STEP, 10000, 12500, 15000,
                                  20000, 25000, 30000,    50000, 100000 };
  gint64 index = tb_wire_is_made_of (step, "0123456789A") ? tb_wire_hex (step, 1, 10) : -1;

  return index >= 0 ? hertz[index] : 0;
}

/* The air band's step is a third of 25 kHz, which no whole number of hertz is. */
static gboolean
is_on_grid (gint64 hertz, gint64 step)
{
  gint64 beyond = hertz % 25000;

  if (step != AIR_STEP)
    return hertz % step == 0;
  return beyond == 0 || ABS (beyond - 8333) < 10 || ABS (beyond - 16667) < 10;
}

static gboolean
can_tune (const TbTraits *traits, int side, const char *frequency, const char *step_code)
{
  gint64 hertz = tb_wire_number (frequency, 10, G_MAXINT64);
  gint64 step = tb_me_get_step (step_code);
  gboolean suits_high_band = step >= 10000 && !tb_traits_has (traits, TB_QUIRK_HIGH_BAND_REFUSED);

  if (step == 0 || (*step_code == 'A' && tb_traits_has (traits, TB_QUIRK_STEP_A_REFUSED)))
    return FALSE;
  if (hertz >= LOWEST_OF_HIGH_BAND && !suits_high_band)
    return FALSE;
  return is_on_grid (hertz, step) && tb_traits_find_band (traits, side, hertz) != NULL;
}

/* Any mix of the three tone switches is taken. */
static gboolean
check_body (const TbTraits *traits, int side, GStrv fields)
{
  gint64 last_tone = tb_traits_has (traits, TB_QUIRK_MORE_TONES) ? 49 : 41;
  const struct
  {
    gsize width;
    gint64 max;
  } columns[] = {
    [TB_ME_SHIFT] = { 1, 2 },           [TB_ME_REVERSE] = { 1, 1 },
    [TB_ME_TONE_ON] = { 1, 1 },         [TB_ME_CTCSS_ON] = { 1, 1 },
    [TB_ME_DCS_ON] = { 1, 1 },          [TB_ME_TONE] = { 2, last_tone },
    [TB_ME_CTCSS] = { 2, last_tone },   [TB_ME_DCS] = { 3, 103 },
    [TB_ME_OFFSET] = { 8, MAX_OFFSET }, [TB_ME_MODE] = { 1, 2 },
  };

  for (guint i = TB_ME_SHIFT; i <= TB_ME_MODE; i++)
    if (tb_wire_number (fields[i], columns[i].width, columns[i].max) < 0)
      return FALSE;
  return can_tune (traits, side, fields[TB_ME_FREQUENCY], fields[TB_ME_STEP]);
}

static gboolean
has_shift_or_offset (GStrv fields)
{
  return !tb_wire_is_made_of (fields[TB_ME_SHIFT], "0")
         || !tb_wire_is_made_of (fields[TB_ME_OFFSET], "0");
}

static gboolean
check_split (const TbTraits *traits, int side, GStrv fields)
{
  gint64 hertz = tb_wire_number (fields[TB_ME_TX_FREQUENCY], 10, G_MAXINT64);

  if (hertz == 0)
    return g_str_equal (fields[TB_ME_TX_STEP], "0");
  if (has_shift_or_offset (fields))
    return FALSE;
  if (tb_traits_has (traits, TB_QUIRK_TX_STEP_UNUSED))
    return tb_traits_find_band (traits, side, hertz) != NULL;
  return can_tune (traits, side, fields[TB_ME_TX_FREQUENCY], fields[TB_ME_TX_STEP]);
}

static gboolean
check_record (const TbTraits *traits, int side, GStrv fields, guint length)
{
  if (tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING))
    return TRUE;
  if (g_strv_length (fields) != length || !check_body (traits, side, fields))
    return FALSE;
  if (length > TB_ME_TX_STEP && !check_split (traits, side, fields))
    return FALSE;
  return length <= TB_ME_LOCKOUT || tb_wire_number (fields[TB_ME_LOCKOUT], 1, 1) >= 0;
}

static void
alter_record (const TbTraits *traits, GStrv fields, guint length)
{
  char *mode = fields[TB_ME_MODE];
  gboolean has_tx_step;

  if (tb_traits_has (traits, TB_QUIRK_SHIFT_3_STORED) && g_str_equal (fields[TB_ME_SHIFT], "3"))
    *fields[TB_ME_SHIFT] = '0';
  has_tx_step = length > TB_ME_TX_STEP && *fields[TB_ME_TX_STEP] != '\0';
  if (tb_traits_has (traits, TB_QUIRK_TX_STEP_UNUSED) && has_tx_step)
    *fields[TB_ME_TX_STEP] = '0';
  if (tb_traits_has (traits, TB_QUIRK_AM_SECOND) && tb_wire_number (mode, 1, 2) > 0)
    *mode = *mode == '1' ? '2' : '1';
}

char *
tb_me_accept_record (const TbTraits *traits, int side, GStrv fields, guint length)
{
  g_auto (GStrv) kept = g_strdupv (fields);

  if (g_strv_length (kept) < length)
    return NULL;
  alter_record (traits, kept, length);
  return check_record (traits, side, kept, length) ? g_strjoinv (",", kept) : NULL;
}

char *
tb_me_accept_name (const TbTraits *traits, const char *name)
{
  const TbMeSpec *spec = tb_me_spec (traits);
  g_autofree char *kept = g_strndup (name, spec->name_length);

  if (!tb_wire_is_printable (name))
    return NULL;
  if (tb_traits_has (traits, TB_QUIRK_STORES_ANYTHING))
    return g_steal_pointer (&kept);

  g_strdelimit (kept, ",", '+');
  for (char *p = kept; spec->capitals_only && *p != '\0'; p++)
    *p = g_ascii_toupper (*p);
  if (tb_traits_has (traits, TB_QUIRK_STRICT_NAMES) && !g_str_equal (kept, name))
    return NULL;
  return g_steal_pointer (&kept);
}

char *
tb_me_cut_to_vfo (const char *record)
{
  g_auto (GStrv) fields = g_strsplit (record, ",", TB_ME_VFO_LENGTH + 1);

  if (g_strv_length (fields) > TB_ME_VFO_LENGTH)
    g_clear_pointer (&fields[TB_ME_VFO_LENGTH], g_free);
  return g_strjoinv (",", fields);
}
