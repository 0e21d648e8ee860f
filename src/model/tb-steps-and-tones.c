/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-steps-and-tones.h"

#include "model/tb-number.h"

#define DCS_BITS 23

static const gint64 steps[] = {
  5000, 6250, 10000, 12500, 15000, 20000, 25000, 30000, 50000, 100000
};

static const gint64 tones[] = { 670,  719,  744,  770,  797,  825,  854,  885,  915,  948,
                                974,  1000, 1035, 1072, 1109, 1148, 1188, 1230, 1273, 1318,
                                1365, 1413, 1462, 1514, 1567, 1622, 1679, 1738, 1799, 1862,
                                1928, 2035, 2107, 2181, 2257, 2336, 2418, 2503 };

static const gint64 more_tones[] = { 670,  693,  719,  744,  770,  797,  825,  854,  885,
                                     915,  948,  974,  1000, 1035, 1072, 1109, 1148, 1188,
                                     1230, 1273, 1318, 1365, 1413, 1462, 1514, 1567, 1622,
                                     1679, 1738, 1799, 1862, 1928, 2035, 2065, 2107, 2181,
                                     2257, 2291, 2336, 2418, 2503, 2541 };

static const gint64 dcs_codes[] = {
  23,  25,  26,  31,  32,  36,  43,  47,  51,  53,  54,  65,  71,  72,  73,  74,  114, 115,
  116, 122, 125, 131, 132, 134, 143, 145, 152, 155, 156, 162, 165, 172, 174, 205, 212, 223,
  225, 226, 243, 244, 245, 246, 251, 252, 255, 261, 263, 265, 266, 271, 274, 306, 311, 315,
  325, 331, 332, 343, 346, 351, 356, 364, 365, 371, 411, 412, 413, 423, 431, 432, 445, 446,
  452, 454, 455, 462, 464, 465, 466, 503, 506, 516, 523, 526, 532, 546, 565, 606, 612, 624,
  627, 631, 632, 654, 662, 664, 703, 712, 723, 731, 732, 734, 743, 754
};

const TbValues tb_ten_steps = { steps, G_N_ELEMENTS (steps) };
const TbValues tb_38_tones = { tones, G_N_ELEMENTS (tones) };
const TbValues tb_42_tones = { more_tones, G_N_ELEMENTS (more_tones) };
const TbValues tb_standard_dcs_codes = { dcs_codes, G_N_ELEMENTS (dcs_codes) };

int
tb_values_find (const TbValues *table, gint64 value)
{
  g_return_val_if_fail (table != NULL, 0);

  for (guint i = 0; i < table->length; i++)
    if (table->values[i] == value)
      return (int) i;
  return -1;
}

gboolean
tb_values_have (const TbValues *table, gint64 value)
{
  return tb_values_find (table, value) >= 0;
}

guint
tb_tone_to_code (gint64 tone)
{
  int index = tb_values_find (&tb_38_tones, tone);

  return (guint) (index <= 0 ? index + 1 : index + 2);
}

gint64
tb_tone_from_code (gint64 code)
{
  if (code == 1)
    return tones[0];
  return code >= 3 && code - 2 < tb_38_tones.length ? tones[code - 2] : 0;
}

/* What is sent over and over: the code's three octal digits under the bits 100, and the eleven
 * check bits of the Golay (23, 12) code. */
static guint32
get_dcs_word (gint64 code)
{
  const guint32 generator = 0xc75;
  guint32 data = (guint32) (04000 + code / 100 * 0100 + code / 10 % 10 * 010 + code % 10) << 11;
  guint32 check = data;

  for (int bit = DCS_BITS - 1; bit >= 11; bit--)
    if (check & 1U << bit)
      check ^= generator << (bit - 11);
  return data | check;
}

/* Nothing marks where the word starts, so a receiver takes any rotation of it. */
gint64
tb_dcs_invert (gint64 code)
{
  const guint32 mask = (1U << DCS_BITS) - 1;
  guint32 word;

  if (tb_values_find (&tb_standard_dcs_codes, code) < 0)
    return 0;
  word = ~get_dcs_word (code) & mask;
  for (guint i = 0; i < DCS_BITS; i++)
    {
      gint64 twin = (word >> 17 & 7) * 100 + (word >> 14 & 7) * 10 + (word >> 11 & 7);

      if (get_dcs_word (twin) == word && tb_values_find (&tb_standard_dcs_codes, twin) >= 0)
        return twin;
      word = (word << 1 | word >> (DCS_BITS - 1)) & mask;
    }
  return 0;
}

gint64
tb_step_round (gint64 step, gint64 frequency)
{
  return (frequency + step / 2) / step * step;
}

gint64
tb_frequency_restore (gint64 frequency, gint64 step)
{
  gint64 nearest = tb_step_round (step, frequency);
  gboolean may_be_cut = frequency % TB_KHZ == 0 && ABS (nearest - frequency) < TB_KHZ;

  return may_be_cut && nearest > 0 && tb_values_have (&tb_ten_steps, step) ? nearest : frequency;
}
