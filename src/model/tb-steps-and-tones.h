/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* The values that the radios' synthesizer and tone generator offer, in the radios' order. */
typedef struct
{
  const gint64 *values;
  guint length;
} TbValues;

extern const TbValues tb_steps;     /* hertz */
extern const TbValues tb_tones;     /* tenths of a hertz */
extern const TbValues tb_dcs_codes; /* as written: 023 is 23 */

/* The position of @value, or -1. */
int tb_values_find (const TbValues *table, gint64 value);

/* Kenwood numbers its tones 1 and 3 to 39. Both return 0 for a tone that does not exist. */
guint tb_tone_to_code (gint64 tone);
gint64 tb_tone_from_code (gint64 code);

/* The normal code that is the same signal as @code inverted, or 0 if there is none. */
gint64 tb_dcs_invert (gint64 code);

gboolean tb_step_fits (gint64 step, gint64 frequency);
/* The multiple of @step that is nearest to @frequency. */
gint64 tb_step_round (gint64 step, gint64 frequency);

/* The customary step for @frequency that has it on its grid, or 0 if none does. */
gint64 tb_step_for (gint64 frequency);

/* The frequency nearest to @frequency that some step reaches. */
gint64 tb_frequency_round (gint64 frequency);

/* The frequency on the grid of @step that @frequency is a three-decimal cut of, else @frequency. */
gint64 tb_frequency_restore (gint64 frequency, gint64 step);
