/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* The sets of steps, tones and codes that the radios' tables are made from. To know what a radio
 * has, ask its TbTuner. */
typedef struct
{
  const gint64 *values;
  guint length;
} TbValues;

extern const TbValues tb_ten_steps;          /* hertz, as the older radios and files number them */
extern const TbValues tb_38_tones;           /* tenths of a hertz */
extern const TbValues tb_42_tones;           /* the same, with 69.3, 206.5, 229.1 and 254.1 Hz */
extern const TbValues tb_standard_dcs_codes; /* as written: 023 is 23 */

/* The position of @value, or -1. */
int tb_values_find (const TbValues *table, gint64 value);
gboolean tb_values_have (const TbValues *table, gint64 value);

/* The older radios and files number the 38 tones 1 and 3 to 39. Both return 0 for any other. */
guint tb_tone_to_code (gint64 tone);
gint64 tb_tone_from_code (gint64 code);

/* The normal code that is the same signal as @code inverted, or 0 if there is none. */
gint64 tb_dcs_invert (gint64 code);

/* The multiple of @step that is nearest to @frequency. */
gint64 tb_step_round (gint64 step, gint64 frequency);

/* The frequency on the grid of @step that @frequency is a three-decimal cut of, else @frequency. */
gint64 tb_frequency_restore (gint64 frequency, gint64 step);
